//! What a replay counts, and what it lets be known.

use super::*;

fn row(account: &str, hours: f64, parent: &str) -> Row {
    (1, account.into(), hours * HOUR, parent.into())
}

#[test]
fn a_share_is_prevented_by_its_own_account_or_one_that_it_still_had_to_come_through() {
    let log = log_of(&[
        row("a", 0.0, ""),
        row("b", 0.5, "a"),
        row("c", 2.0, "b"),
        row("d", 3.0, "c"),
        row("e", 3.0, "a"),
        row("other", 2.0, ""),
        row("f", 3.0, "other"),
        row("late", 30.0, "a"),
    ]);
    let replay = Replayer::new(&log, None).at(log.whole().items[0], (HOUR * 1e9) as i64, 24.0 * HOUR);
    let prevented = |names: &[&str]| replay.prevented_by(names.iter().map(|name| log.accounts.find(name).unwrap()));
    assert_eq!([&["a"][..], &["b"], &["c"], &["a", "b"], &["late"]].map(prevented), [1, 2, 2, 3, 0]);
    assert_eq!((replay.coming(), replay.outcome()), (5, 3));
    assert_eq!(Vec::from_iter(replay.reshared().iter().map(|pair| pair.1)), [1, 0]);
}

#[test]
fn a_parent_whose_own_share_is_dated_later_is_known_only_as_a_poster() {
    let log = log_of(&[row("a", 0.0, ""), row("c", 0.5, "b"), row("b", 2.0, "a")]);
    let known = |hours: f64| {
        let replay = Replayer::new(&log, None).at(log.whole().items[0], (hours * HOUR * 1e9) as i64, HOUR);
        Vec::from_iter(replay.sharers().iter().map(|(sharer, _)| (log.accounts.get(sharer.node), sharer.origin)))
    };
    assert_eq!(known(1.0), [("a", Origin::Itself), ("b", Origin::Itself), ("c", Origin::Sharer(1))]);
    assert_eq!(known(2.0), [("a", Origin::Itself), ("c", Origin::Sharer(2)), ("b", Origin::Sharer(0))]);
}

#[test]
fn the_earlier_items_model_owes_nothing_to_what_came_after() {
    let world = World { outside: [2.0, 0.2], hours_apart: 0.2, ..World::new(100, 6, 0.25) };
    let rows = world.log(200, 1);
    let cut = 160.0 * 0.2 * HOUR;
    let is_kept = |row: &Row| row.2 < cut || row.3.is_empty();
    let changed = |(at, row): (usize, &Row)| match is_kept(row) {
        true => row.clone(),
        false => (row.0, format!("new{}", at % 50), row.2 + 99.0, (at % 100).to_string()),
    };
    let other: Vec<Row> = rows.iter().enumerate().rev().map(changed).collect();
    assert!(rows.iter().any(|row| row.0 < 160 && !is_kept(row)), "some earlier items are still spreading");
    for follows in [None, Some(&world.graph)] {
        let [one, other] =
            [&rows, &other].map(|rows| learn(&log_of(rows).whole().split().unwrap().0, follows).unwrap().graph);
        assert!(one.labels().iter().eq(other.labels().iter()) && one.outgoing() == other.outgoing());
        assert_eq!(one.learnt(), other.learnt());
    }
}
