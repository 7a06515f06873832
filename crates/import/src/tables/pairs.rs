//! The pairs of columns that a header names as the two ends of an edge.

use super::vocabulary::{Names, alike};

#[derive(Clone, Copy)]
pub struct Pair {
    pub influencer: usize,
    pub listener: usize,
    /// The names say who heard whom. `source` and `target` do not: programs write them above friendships too.
    pub is_hearing: bool,
}

/// More than one if the names leave a choice.
pub fn named_pairs(names: &Names) -> Vec<Pair> {
    let pairs = |found: Vec<[usize; 2]>, is_hearing| {
        found.into_iter().map(move |[influencer, listener]| Pair { influencer, listener, is_hearing })
    };
    if let Some([starts, ends]) = names.ends() {
        return pairs(alike(&starts, &ends), false).collect();
    }
    let own = names.own();
    let resharers = names.resharers();
    let followers = names.followers();
    let listeners = [&resharers, &followers].into_iter().find(|part| !part.is_empty());
    let mut origins: Vec<_> = [names.parents()].into_iter().chain(names.heard()).collect();
    origins.push(names.following(listeners.is_some()));
    origins.retain(|part| !part.is_empty());
    let found = match listeners {
        Some(_) if origins.is_empty() && own.is_empty() => alike(&names.bare_reshared(), &resharers),
        Some(listeners) if origins.is_empty() => alike(&own, listeners),
        None if origins.is_empty() => alike(&own, &names.lists_of_followers()),
        _ => origins.iter().flat_map(|origin| alike(origin, listeners.unwrap_or(&own))).collect(),
    };
    pairs(found, true).collect()
}
