//! Forecasts and their ranges, against what later comes on simulated platforms.

use super::*;
use crate::engine::Likely;
use crate::graph::{AccountRates, Calibrations, Learnt, Prior};
use crate::learn::regression::{Loss, Regression};

/// For the descendants and for the whole item, on the latest fifth of the items.
fn trials(rows: &[Row], after: f64, horizon: f64, is_calibrated: bool) -> [Accuracy; 2] {
    let log = log_of(rows);
    let whole = log.whole();
    let (earlier, later) = whole.split().unwrap();
    let graph = learn(&earlier, None).unwrap().graph;
    let mut learnt = graph.learnt().unwrap().clone();
    if !is_calibrated {
        learnt.calibrations = Calibrations::default();
    }
    let mut replayer = Replayer::new(&log, None);
    let trial = |item: &&[Share]| {
        let replay = replayer.at(item, seconds_on(item[0].time, after), horizon);
        let node = |account| graph.labels().find(log.accounts.get(account)).unwrap_or(NOBODY);
        let sharers = Vec::from_iter(replay.sharers().into_iter().map(|(it, _)| Sharer { node: node(it.node), ..it }));
        let asked = Asked { sharers: &sharers, now: Some(replay.now), horizon: Some(horizon) };
        let forecast = Forecast::new(&graph, &learnt, &asked);
        let mean = forecast.expected;
        let of_new_posts = forecast.from_new_posts.unwrap_or(0.0);
        let trial = |mean, likely, outcome: usize| Trial { mean, likely, outcome: outcome as f64, had_spread: true };
        [
            trial(mean, forecast.range(mean, None), replay.outcome()),
            trial(mean + of_new_posts, forecast.range_of_item(mean, of_new_posts), replay.coming()),
        ]
    };
    let trials = Vec::from_iter(later.iter().map(trial));
    [0, 1].map(|figure| Accuracy::of(&Vec::from_iter(trials.iter().map(|both| both[figure]))).unwrap())
}

/// Of some 300 items, 80% give or take three and a half standard errors. Whole numbers hold a little more.
#[track_caller]
fn assert_holds(accuracy: Accuracy) {
    assert!((0.72..0.9).contains(&accuracy.in_range) && (0.8..1.25).contains(&accuracy.forecast_ratio), "{accuracy:?}");
}

fn platform() -> World {
    World { outside: [80.0, 0.2], variety: 0.8, hours_apart: 5.013, ..World::new(10, 0, 0.0) }
}

#[test]
fn ranges_hold_four_times_in_five_where_the_model_is_wrong() {
    // Each item has a pace of its own, which the model does not know of.
    let mut rows = platform().log(1500, 1);
    let mut random = Pcg64Mcg::seed_from_u64(2);
    for item in rows.chunk_by_mut(|a, b| a.0 == b.0) {
        let start = item[0].2;
        let pace = draw(&mut random, LogNormal { median: 1.0, spread: 1.0 });
        item.iter_mut().for_each(|row| row.2 = start + (row.2 - start) * pace);
    }
    for (after, horizon) in [(0.2, 24.0), (1.0, 24.0), (1.0, 2.0)] {
        let [calibrated, _] = trials(&rows, after * HOUR, horizon * HOUR, true);
        let [plain, _] = trials(&rows, after * HOUR, horizon * HOUR, false);
        assert_holds(calibrated);
        assert!(calibrated.mean_factor < plain.mean_factor && plain.in_range < 0.7, "{calibrated:?} {plain:?}");
    }
}

#[test]
fn calibration_does_no_harm_where_the_model_is_right() {
    let rows = platform().log(300, 1);
    let [[calibrated, _], [plain, _]] =
        [true, false].map(|is_calibrated| trials(&rows, HOUR, 24.0 * HOUR, is_calibrated));
    assert!(calibrated.mean_factor < 1.03 * plain.mean_factor, "{calibrated:?} {plain:?}");
}

#[test]
fn the_time_of_day_is_learnt() {
    // Reshares are made only in the first twelve hours of each day.
    let mut rows = World { outside: [160.0, 0.0], variety: 0.3, ..platform() }.log(1000, 1);
    rows.retain(|row| row.3.is_empty() || row.2 % (24.0 * HOUR) < 12.0 * HOUR);
    let graph = learnt_from(&rows, None);
    let expected_at = |hour: f64| {
        let sharers = [Sharer {
            node: graph.labels().find("1").unwrap(),
            age: Some(30.0),
            origin: Origin::Itself,
            was_open: 1.0,
        }];
        let asked = Asked { sharers: &sharers, now: Some(seconds_on(0, hour * HOUR)), horizon: Some(24.0 * HOUR) };
        Forecast::new(&graph, graph.learnt().unwrap(), &asked).expected
    };
    assert!(expected_at(4.0) > 3.0 * expected_at(16.0), "{} {}", expected_at(4.0), expected_at(16.0));
}

#[test]
fn a_whole_item_is_forecast_with_parents_or_without() {
    // Each item is posted three times, five hours apart.
    let told_again = |(item, account, time, parent): Row| {
        let named = |account: String| if account.is_empty() { account } else { format!("{account}.{}", item % 3) };
        (item / 3, named(account), time, named(parent))
    };
    let rows = Vec::from_iter(World { outside: [30.0, 0.2], ..platform() }.log(3600, 1).into_iter().map(told_again));
    let [descendants, whole_item] = trials(&rows, HOUR, 24.0 * HOUR, true);
    assert_holds(descendants);
    assert_holds(whole_item);

    let without_parents = Vec::from_iter(rows.into_iter().map(|row| (row.0, row.1, row.2, String::new())));
    assert_holds(trials(&without_parents, HOUR, 24.0 * HOUR, true)[1]);
    let graph = learnt_from(&without_parents, None);
    assert!(graph.arc_count() == 0 && !graph.learnt().unwrap().knows_senders);
}

#[test]
fn with_no_calibration_the_range_is_that_of_worlds_of_single_people() {
    let learnt = Learnt {
        hop_time: LogNormal::USUAL,
        bot_seconds: 0.0,
        rates_by_account: Vec::new(),
        newcomer: AccountRates { outside: [30.0, 0.25], post_scale: 1.0, posting: 0.1 },
        priors: [Prior { shape: 2.0, recency: 0.0 }; 2],
        onward: 0.25,
        knows_senders: true,
        calibrations: Calibrations::default(),
        fit: None,
    };
    let mut random = Pcg64Mcg::seed_from_u64(1);
    let world = |_| {
        // A Gamma of shape 2 is the sum of two exponentials.
        let rate = -15.0 * (random.random::<f64>() * random.random::<f64>()).ln();
        let first = poisson(&mut random, rate);
        let generations =
            std::iter::successors(Some(first), |&size| (size > 0).then(|| poisson(&mut random, 0.25 * size as f64)));
        generations.sum::<usize>()
    };
    let mut worlds = Vec::from_iter((0..20_000).map(world));
    worlds.sort_unstable();

    let sharers = [Sharer { node: 0, age: None, origin: Origin::Itself, was_open: 1.0 }];
    let graph = Graph::new(Labels::default(), Adjacency::with_capacity(0));
    let forecast = Forecast::new(&graph, &learnt, &Asked { sharers: &sharers, now: None, horizon: None });
    assert_eq!(forecast.basis(), RangeBasis::Uncalibrated);
    assert_near(forecast.expected, 40.0, 1e-3);
    for (found, level) in forecast.range(40.0, None).quantiles().into_iter().zip(Likely::LEVELS) {
        assert!((found - worlds[(level * 20_000.0) as usize] as f64).abs() <= 1.0, "{found} at {level}");
    }
}

#[test]
fn posts_that_nobody_reshares_do_not_flatter_the_fit() {
    let mut rows = platform().log(400, 1);
    let plain = learnt_from(&rows, None).learnt().unwrap().fit.unwrap();
    rows.extend(
        (0..4000).map(|post| (1000 + post, format!("idle{}", post % 50), post as f64 * 0.5 * HOUR, String::new())),
    );
    let padded = learnt_from(&rows, None).learnt().unwrap().fit.unwrap();
    assert_near(padded.typical_factor, plain.typical_factor, 0.1);
    assert!(padded.in_range.unwrap() < plain.in_range.unwrap() + 0.08, "{padded:?} {plain:?}");
}

#[test]
fn a_log_whose_latest_items_are_all_young_still_gets_a_fit() {
    let rows = World { hours_apart: 0.005, ..platform() }.log(1000, 1);
    assert_eq!(learnt_from(&rows, None).learnt().unwrap().fit.unwrap().asked_after, 600.0);
}

#[test]
fn outcomes_that_the_closed_form_rules_out_do_not_pull_on_the_mean() {
    let row =
        |forecast: f64, outcome: f64| regression::Row { terms: [1.0], offset: forecast.ln(), outcome, weight: 1.0 };
    let rows = [[row(10.0, 20.0); 100], [row(1e-12, 500.0); 100]].concat();
    assert_near(Regression::fit(&rows, Loss::Mean { most_times: f64::INFINITY }, 1.0).at(&[1.0]).exp(), 2.0, 0.01);
}
