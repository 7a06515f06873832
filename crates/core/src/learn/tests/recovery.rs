//! Learns simulated platforms back from their logs.

use rand::seq::SliceRandom;

use super::*;

/// Over the true arcs: the sum of the learnt probabilities over that of the true ones, and the error as a share of it.
fn errors_of(learnt: &Graph, truth: &Graph) -> (f64, f64) {
    let found = |source: Node, target: Node| {
        let [source, target] = [source, target].map(|node| learnt.labels().find(truth.labels().get(node)));
        learnt.outgoing().arcs_of(source?).find(|arc| Some(arc.0) == target).map(|arc| arc.1.probability())
    };
    let pairs = || truth.outgoing().arcs().map(|(u, v, chance)| (found(u, v).unwrap_or(0.0), chance.probability()));
    let total: f64 = pairs().map(|pair| pair.1).sum();
    (pairs().map(|pair| pair.0).sum::<f64>() / total, pairs().map(|pair| (pair.0 - pair.1).abs()).sum::<f64>() / total)
}

fn without_parents(rows: Vec<Row>) -> Vec<Row> {
    rows.into_iter().map(|(item, account, time, _)| (item, account, time, String::new())).collect()
}

#[test]
fn the_hop_time_is_found_although_the_log_ends_before_many_hops_do() {
    for (median, spread, hours_apart) in [(1800.0, 1.5, 5.0), (20.0, 0.3, 1.0), (36_000.0, 2.0, 0.02)] {
        let world = World {
            hop_time: LogNormal { median, spread },
            outside: [20.0, 0.0],
            hours_apart,
            ..World::new(50, 0, 0.0)
        };
        let graph = learnt_from(&world.log(2000, 1), None);
        let learnt = graph.learnt().unwrap();
        assert_near(learnt.hop_time.median, median, 0.15);
        assert_near(learnt.hop_time.spread, spread, 0.05);
        assert_near(learnt.rates_by_account[0].outside[0].into(), 20.0, 0.15);
    }
}

#[test]
fn hops_of_no_time_count_only_where_the_clock_is_coarse() {
    // Posts come at all minutes of the hour.
    let world = World { outside: [20.0, 0.0], hours_apart: 5.013, ..World::new(50, 0, 0.0) };
    let rows = world.log(500, 1);
    let by_the_hour = rows.iter().map(|row| (row.0, row.1.clone(), (row.2 / HOUR).round() * HOUR, row.3.clone()));
    let dated_by_reshare = rows.iter().enumerate().map(|(at, row)| match row.0 as f64 * world.hours_apart * HOUR {
        start if at % 4 == 0 => (row.0, row.1.clone(), start, row.3.clone()),
        _ => row.clone(),
    });
    for rows in [Vec::from_iter(by_the_hour), Vec::from_iter(dated_by_reshare)] {
        assert_near(learnt_from(&rows, None).learnt().unwrap().hop_time.median, 1800.0, 0.15);
    }
}

#[test]
fn a_log_whose_times_are_all_the_same_keeps_its_rates() {
    let mut rows = World { outside: [20.0, 0.0], ..World::new(5, 0, 0.0) }.log(200, 1);
    rows.iter_mut().for_each(|row| row.2 = 0.0);
    let graph = learnt_from(&rows, None);
    assert_near(graph.learnt().unwrap().account_rates(graph.labels().find("1").unwrap()).outside[0].into(), 20.0, 0.15);
}

#[test]
fn an_audience_that_comes_back_gets_arcs_and_a_crowd_is_outside() {
    let world = World { outside: [3.0, 0.2], ..World::new(100, 6, 0.25) };
    let graph = learnt_from(&world.log(20_000, 1), None);
    let learnt = graph.learnt().unwrap();
    let (ratio, error) = errors_of(&graph, &world.graph);
    assert!((0.85..1.1).contains(&ratio) && error < 0.3, "{ratio} {error}");
    let rates_by_account =
        world.graph.labels().iter().map(|label| learnt.account_rates(graph.labels().find(label).unwrap()));
    assert_near(
        rates_by_account.map(|account_rates| f64::from(account_rates.outside[1])).sum::<f64>() / 100.0,
        0.2,
        0.9,
    );

    let crowd = learnt_from(&World { outside: [30.0, 0.2], ..World::new(20, 0, 0.0) }.log(400, 1), None);
    let learnt = crowd.learnt().unwrap();
    let poster = crowd.labels().find("7").unwrap();
    assert_near(learnt.account_rates(poster).outside[0].into(), 30.0, 0.15);
    assert_near(learnt.newcomer.outside[1].into(), 0.2, 0.1);
    assert_near(learnt.onward, 0.2, 0.1);
    let fit = learnt.fit.unwrap();
    assert!(fit.known_arc_share == 0.0 && (0.75..0.85).contains(&fit.known_sender_share), "{fit:?}");
}

#[test]
fn a_follow_graph_gets_its_probabilities_with_parents_or_without() {
    let world = World { outside: [1.0, 0.1], ..World::new(200, 12, 0.15) };
    let rows = world.log(20_000, 1);
    for rows in [rows.clone(), without_parents(rows)] {
        let graph = learnt_from(&rows, Some(&world.graph));
        let learnt = graph.learnt().unwrap();
        let (ratio, error) = errors_of(&graph, &world.graph);
        assert!((0.95..1.05).contains(&ratio) && error < 0.12, "{ratio} {error}");
        assert_eq!(graph.arc_count(), world.graph.arc_count());
        assert_near(learnt.hop_time.median, 1800.0, 0.1);
        assert_near(learnt.rates_by_account[0].post_scale.into(), 1.0, 0.05);
        let outside = |role: usize| {
            learnt.rates_by_account[..200]
                .iter()
                .map(|account_rates| f64::from(account_rates.outside[role]))
                .sum::<f64>()
                / 200.0
        };
        assert_near(outside(0), 1.0, 0.15);
        assert_near(outside(1), 0.1, 0.35);
        assert_near(learnt.fit.unwrap().forecast_ratio, 1.0, 0.2);
    }
}

#[test]
fn ties_that_are_mutual_get_a_factor_of_their_own() {
    // Each account is followed by ten on either side, and by twenty across the ring whom it does not follow back.
    const ACCOUNTS: Node = 400;
    let arcs_of = |account: Node| {
        let mutual = (1..=10).flat_map(|step| [step, ACCOUNTS - step]).map(|step| (step, 0.03));
        mutual
            .chain((100..120).map(|step| (step, 0.006)))
            .map(move |(step, chance)| (account, (account + step) % ACCOUNTS, chance))
    };
    let graph = crate::engine::oracle::graph_of(ACCOUNTS as usize, &Vec::from_iter((0..ACCOUNTS).flat_map(arcs_of)));
    let world = World { graph, ..World::new(0, 0, 0.0) };
    let (ratio, error) = errors_of(&learnt_from(&world.log(3000, 1), Some(&world.graph)), &world.graph);
    assert!((0.9..1.1).contains(&ratio) && error < 0.15, "{ratio} {error}");
}

#[test]
fn a_follow_graph_that_is_turned_round_or_of_other_accounts_shows() {
    let world = World::new(200, 12, 0.15);
    let log = log_of(&without_parents(world.log(1000, 1)));
    let turned = Graph::new(world.graph.labels().clone(), world.graph.incoming().clone());
    let Following { reshares, along, against, .. } = learn(&log.whole(), Some(&turned)).unwrap().following.unwrap();
    assert!(against == reshares && along * 4 < reshares, "{along} {against} {reshares}");
    assert_eq!(learn(&log.whole(), Some(&World::new(2, 0, 0.0).graph)).err(), Some(FitError::NobodyFollows));
}

#[test]
fn the_shape_tells_how_much_items_differ() {
    let prior = |variety| {
        let rows = World { outside: [20.0, 0.0], variety, ..World::new(10, 0, 0.0) }.log(1500, 1);
        learnt_from(&rows, None).learnt().unwrap().priors[0]
    };
    let [alike, unlike] = [prior(0.0), prior(1.5)];
    assert!(alike.shape == 2.0 && (0.4..0.8).contains(&unlike.shape), "{alike:?} {unlike:?}");
}

#[test]
fn the_fit_is_good_on_a_steady_platform_poor_on_one_that_changes_and_absent_on_a_short_log() {
    let world = World { outside: [30.0, 0.2], variety: 0.5, ..World::new(20, 0, 0.0) };
    let judged = |rows: &[Row]| {
        let graph = learnt_from(rows, None);
        (graph.learnt().unwrap().fit, doubt(graph.learnt().unwrap()).unwrap_or_default())
    };
    let rows = world.log(500, 1);
    let (Some(fit), doubt) = judged(&rows) else { panic!("it has a fit") };
    assert_eq!((fit.items, fit.shares as usize, fit.held_out_items, &doubt[..]), (500, rows.len(), 100, ""));
    assert!((0.9..1.1).contains(&fit.forecast_ratio) && fit.typical_factor < 1.5, "{fit:?}");

    let is_early = |row: &Row| row.0 < 400 || row.2 < (row.0 as f64 * 5.0 + 1.0) * HOUR;
    let (fit, doubt) = judged(&Vec::from_iter(rows.iter().filter(|row| is_early(row)).cloned()));
    assert!(fit.unwrap().forecast_ratio > 10.0 && doubt.contains("poor fit"), "{fit:?}");
    let (fit, doubt) = judged(&world.log(10, 1));
    assert!(fit.is_none() && doubt.contains("too short"));
}

#[test]
fn the_order_of_the_rows_changes_nothing() {
    let world = World { outside: [2.0, 0.2], ..World::new(100, 6, 0.25) };
    // Times that are rounded to ten minutes make many ties.
    let mut rows = world.log(300, 1);
    rows.iter_mut().for_each(|row| row.2 = (row.2 / 600.0).round() * 600.0);
    let mut shuffled = rows.clone();
    shuffled.shuffle(&mut Pcg64Mcg::seed_from_u64(1));
    for follows in [None, Some(&world.graph)] {
        let [one, other] = [&rows, &shuffled].map(|rows| learnt_from(rows, follows));
        assert!(one.labels().iter().eq(other.labels().iter()) && one.outgoing() == other.outgoing());
        assert_eq!(one.learnt(), other.learnt());
        assert!(one.nodes().all(|node| one.labels().find(one.labels().get(node)) == Some(node)));
    }
}
