//! Lists whose shape puts their direction in doubt.

use std::collections::BTreeSet;

use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg64Mcg;

use super::*;

const PAIRS: usize = 1500;

/// Distinct pairs of 300 accounts, the smaller first.
fn friendships() -> Vec<(u32, u32)> {
    let mut random = Pcg64Mcg::seed_from_u64(1);
    let mut pairs = BTreeSet::new();
    while pairs.len() < PAIRS {
        let first = random.random_range(0..299);
        pairs.insert((first, random.random_range(first + 1..300)));
    }
    pairs.into_iter().collect()
}

/// `U` and `V` in the `row` stand for a pair's ids.
fn written(row: &str, pairs: impl IntoIterator<Item = (u32, u32)>) -> String {
    pairs.into_iter().map(|(u, v)| row.replace('U', &u.to_string()).replace('V', &v.to_string()) + "\n").collect()
}

fn arcs(file: &str, query: &str) -> Result<usize, String> {
    try_read(file.as_bytes(), query).map(|read| read.graph.arc_count()).map_err(|error| error.to_string())
}

#[test]
fn friendships_that_are_listed_once_need_a_direction() {
    let as_text = friendships().into_iter().map(|(u, v)| if u.to_string() < v.to_string() { (u, v) } else { (v, u) });
    for file in [
        written("U V", friendships()),
        written("V U", friendships()),
        written("U V", as_text),
        written("nU\tnV", friendships()),
        written("U V 3", friendships()),
        "source,target\n".to_owned() + &written("U,V", friendships()),
        written(r#"{"source": U, "target": V}"#, friendships()),
        format!("[{}]", written("[U, V],", friendships()).trim_end().trim_end_matches(',')),
    ] {
        for query in ["", "probability=0.1"] {
            assert!(arcs(&file, query).unwrap_err().contains("listed once"), "{}", &file[..40]);
        }
        assert_eq!([arcs(&file, "direction=both"), arcs(&file, "direction=forward")], [Ok(2 * PAIRS), Ok(PAIRS)]);
    }
}

#[test]
fn a_list_that_gives_its_direction_or_has_another_shape_is_read_as_it_is() {
    let under = |head: &str, row| format!("{head}\n{}", written(row, friendships()));
    let mut turned = friendships();
    turned[700] = (turned[700].1, turned[700].0);
    let children = || 1..=PAIRS as u32;
    for file in [
        written("U V 0.25", friendships()),
        written("U -> V", friendships()),
        under("# Directed graph", "U V"),
        under("% asym unweighted", "U V"),
        under("followed,follower", "U,V"),
        under("follower,followed", "U,V"),
        under("digraph {", "U -> V") + "}",
        under(r#"{"directed": true, "edges": ["#, "[U, V],").trim_end().trim_end_matches(',').to_owned() + "]}",
        written("U V", turned),
        written("U V", children().map(|child| ((child - 1) / 3, child))),
        written("U V", children().map(|child| (child - 1, child))),
        written("authorU readerV", children().map(|row| (row % 7, row / 2 + 1000))),
    ] {
        assert_eq!(arcs(&file, ""), Ok(PAIRS), "{}", &file[..60]);
    }
    assert_eq!(arcs(&written("U V", friendships()), "source=1&target=2"), Ok(PAIRS));
    assert_eq!(arcs(&written("U V", friendships().into_iter().take(200)), ""), Ok(200));
}

#[test]
fn a_list_in_which_a_few_hear_from_all_others_needs_a_direction() {
    let mentions = || (0..PAIRS as u32).map(|row| (row + 10, row % 5 * 1000 + row % 2));
    let file = written("aU aV", mentions().filter(|(u, v)| u != v));
    assert!(arcs(&file, "").unwrap_err().contains("`direction=reverse`"));
    let turned = try_read(file.as_bytes(), "direction=reverse").unwrap();
    assert!(turned.warnings.is_empty() && turned.graph.nodes().any(|node| turned.graph.outgoing().degree(node) >= 149));
    assert!(try_read(file.as_bytes(), "direction=forward").unwrap().warnings[0].contains("hear from nobody"));
}
