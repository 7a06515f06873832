//! One platform's history, as collectors of several kinds record it.

use std::collections::HashSet;

use super::*;
use crate::graph::Learnt;

/// Ten accounts whose posts get 20 reshares each, after a median of 30 minutes.
fn history(items: usize, hours_apart: f64) -> Vec<Row> {
    World { outside: [20.0, 0.0], hours_apart, ..World::new(10, 0, 0.0) }.log(items, 1)
}

fn is_post(row: &Row) -> bool {
    row.3.is_empty()
}

#[track_caller]
fn assert_recovered(rows: &[Row]) -> (Collection, Learnt) {
    let FittedModel { graph, collection, .. } = learn(&log_of(rows).whole(), None).unwrap();
    let learnt = graph.learnt().unwrap();
    let rate = |poster: usize| learnt.account_rates(graph.labels().find(&poster.to_string()).unwrap()).outside[0];
    assert_near(learnt.hop_time.median, 1800.0, 0.15);
    assert_near(learnt.hop_time.spread, 1.5, 0.1);
    assert_near(f64::from((0..10).map(rate).sum::<f32>()) / 10.0, 20.0, 0.15);
    (collection, learnt.clone())
}

#[test]
fn a_complete_log_shows_no_gaps() {
    let (collection, learnt) = assert_recovered(&history(600, 5.013));
    assert_eq!((collection.followed_for, collection.cap, collection.tick, learnt.bot_seconds), (None, None, 0.0, 0.0));
}

#[test]
fn collection_may_begin_in_mid_stream_whether_or_not_posts_came_steadily() {
    let steady = history(4000, 0.005);
    // Here posting nearly stopped two hours before the collector started.
    let is_early = |row: &Row| (row.0 as f64) * 0.005 < 16.0 || row.0.is_multiple_of(8);
    let after_a_burst = Vec::from_iter(steady.iter().filter(|row| is_early(row)).cloned());
    for rows in [steady, after_a_burst] {
        let seen: HashSet<usize> = rows.iter().filter(|row| row.2 > 18.0 * HOUR).map(|row| row.0).collect();
        let is_recorded = |row: &Row| row.2 > 18.0 * HOUR || is_post(row) && seen.contains(&row.0);
        assert_recovered(&Vec::from_iter(rows.into_iter().filter(is_recorded)));
    }
}

#[test]
fn each_item_may_be_followed_for_a_fixed_time() {
    let mut rows = history(1500, 5.013);
    rows.retain(|row| row.2 <= (row.0 as f64 * 5.013 + 1.0) * HOUR);
    assert_near(assert_recovered(&rows).0.followed_for.unwrap(), HOUR, 0.01);
}

#[test]
fn only_the_first_or_the_latest_reshares_may_be_kept() {
    let rows = history(1500, 5.013);
    for keeps_latest in [false, true] {
        let capped = |item: &[Row]| {
            let lost = item.len().saturating_sub(1 + 18);
            let kept = if keeps_latest { &item[1 + lost..] } else { &item[1..item.len() - lost] };
            [&item[..1], kept].concat()
        };
        let rows = Vec::from_iter(rows.chunk_by(|a, b| a.0 == b.0).flat_map(capped));
        assert_eq!(assert_recovered(&rows).0.cap.map(|cap| cap.reshares), Some(18));
    }
}

#[test]
fn bots_and_slips_of_the_date_change_nothing() {
    let mut rows = history(600, 5.013);
    let bots_of = |post: Row| {
        (0..15).map(move |bot| (post.0, format!("bot{bot}"), post.2 + 1.0 + f64::from(bot) / 2.0, post.1.clone()))
    };
    let amplified = Vec::from_iter(rows.iter().filter(|row| is_post(row) && row.0.is_multiple_of(3)).cloned());
    rows.extend(amplified.into_iter().flat_map(bots_of));
    for slip in [5, 500, 5000] {
        rows[slip].2 += 50.0 * 365.0 * 24.0 * HOUR;
    }
    assert!((8.0..=32.0).contains(&assert_recovered(&rows).1.bot_seconds));
}

#[test]
fn a_platform_whose_people_are_all_quick_has_no_bots() {
    for (median, spread) in [(5.0, 1.0), (20.0, 2.5), (300.0, 2.5)] {
        let world = World { outside: [20.0, 0.0], hop_time: LogNormal { median, spread }, ..World::new(10, 0, 0.0) };
        assert_eq!(learnt_from(&world.log(300, 1), None).learnt().unwrap().bot_seconds, 0.0, "{median}");
    }
}

#[test]
fn a_clock_may_be_coarser_than_most_hops() {
    let mut rows = history(1500, 5.013);
    rows.iter_mut().for_each(|row| row.2 = (row.2 / HOUR).floor() * HOUR);
    assert_eq!(assert_recovered(&rows).0.tick, HOUR);
}

#[test]
fn a_follow_graph_is_learnt_from_what_was_recorded() {
    let world = World { hours_apart: 5.013, ..World::new(200, 30, 0.03) };
    let mut rows = world.log(30_000, 1);
    rows.retain(|row| row.2 <= (row.0 as f64 * 5.013 + 1.0) * HOUR);
    let total = |graph: &Graph| graph.outgoing().values().iter().map(|chance| chance.probability()).sum::<f64>();
    let graph = learnt_from(&rows, Some(&world.graph));
    assert_near(
        total(&graph) * f64::from(graph.learnt().unwrap().rates_by_account[0].post_scale),
        total(&world.graph),
        0.12,
    );
}

fn shares(log: &Log) -> Vec<Row> {
    let name = |node: Node| if is_account(node) { log.accounts.get(node).into() } else { node.to_string() };
    let rows = log.items().enumerate().flat_map(|(item, (_, shares))| shares.iter().map(move |share| (item, share)));
    rows.map(|(item, share)| (item, name(share.account), share.time as f64, name(share.parent))).collect()
}

fn without_stand_ins(rows: &[Row]) -> (Log, StandIns) {
    let (log, mut tidied) = tidied_log_of(rows);
    log.without_stand_ins(&mut tidied)
}

#[test]
fn a_row_that_starts_every_item_is_dropped_but_a_lone_author_is_not() {
    let rows = history(30, 5.013);
    let rooted = |row: &Row| match is_post(row) {
        true => vec![(row.0, "start".into(), row.2, String::new()), (row.0, row.1.clone(), row.2, "start".into())],
        false => vec![row.clone()],
    };
    let (log, found) = without_stand_ins(&Vec::from_iter(rows.iter().flat_map(rooted)));
    assert_eq!((shares(&log), found.root.as_deref()), (shares(&log_of(&rows)), Some("start")));

    let of_one_author = World { outside: [20.0, 0.0], ..World::new(1, 0, 0.0) }.log(30, 1);
    assert_eq!(without_stand_ins(&of_one_author).1.root, None);
}

#[test]
fn a_parent_that_never_shares_is_nobody_unless_posts_are_often_missing() {
    let mut rows = history(30, 5.013);
    rows.iter_mut().step_by(4).filter(|row| !is_post(row)).for_each(|row| row.3 = "veiled".into());
    let (log, found) = without_stand_ins(&rows);
    assert_eq!(found.parents, ["veiled"]);
    assert!(learn(&log.whole(), None).unwrap().graph.labels().find("veiled").is_none());

    rows.iter_mut()
        .skip(1)
        .step_by(8)
        .filter(|row| !is_post(row))
        .zip(0..)
        .for_each(|(row, other)| row.3 = format!("o{other}"));
    assert!(without_stand_ins(&rows).1.parents.is_empty());
}

#[test]
fn a_backdated_post_starts_when_it_is_first_reshared() {
    let mut rows = history(30, 5.013);
    assert_eq!(without_stand_ins(&rows).1.backdated.count, 0);
    let post = rows.iter().position(|row| row.0 == 20).unwrap();
    let mut redated = rows.clone();
    redated[post].2 = rows[post + 1].2;
    rows[post].2 = -1000.0 * HOUR;
    let (log, found) = without_stand_ins(&rows);
    assert_eq!((shares(&log), found.backdated.count), (shares(&log_of(&redated)), 1));
}
