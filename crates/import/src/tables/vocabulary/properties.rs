//! The names of what stands beside an edge: its weight, its direction, and whether it exists.

use super::relations::directedness;
use super::{has, is_in, plain, words};
use crate::options::ReadOptions;

const PROBABILITIES: [&str; 4] = ["probability", "prob", "p", "chance"];
const WEIGHTS: [&str; 14] = [
    "weight",
    "edgeweight",
    "weights",
    "w",
    "value",
    "count",
    "strength",
    "frequency",
    "interactions",
    "gewicht",
    "poids",
    "peso",
    "вес",
    "权重",
];

/// What a column or an attribute beside the ends says about an edge.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Property {
    /// Of several, the one of the lowest rank serves.
    Weight {
        rank: usize,
        is_probability: bool,
    },
    /// Yes or no, where this answer means that the edge runs both ways.
    MutualIf(bool),
    /// Yes or no: whether there is an edge at all.
    Existence,
    /// Its values may be words for directed or undirected.
    Kind,
    Other,
}

pub fn property(name: &str, options: &ReadOptions) -> Property {
    let plain_name = plain(name);
    let words = words(name);
    let is_asked = |asked: &str| asked == name || !plain_name.is_empty() && plain(asked) == plain_name;
    let is_long_probability = words.iter().any(|word| is_probability_word(word))
        && words.iter().all(|word| {
            is_probability_word(word)
                || is_in(
                    word,
                    "of edge arc link act activation influence transmission infection propagation spread diffusion",
                )
        });
    let is_probability = PROBABILITIES.contains(&&plain_name[..]) || is_long_probability;
    // Any long name for a probability ranks after the short ones, and before the weights.
    let ranked = PROBABILITIES.iter().map(|known| *known == plain_name).chain([is_long_probability]);
    let known = ranked.chain(WEIGHTS.iter().map(|known| *known == plain_name)).position(|is_it| is_it);
    let rank = match options.weight.as_deref() {
        Some("none") => None,
        Some(asked) => is_asked(asked).then_some(0),
        None => known,
    };
    let bare =
        words.iter().map(String::as_str).filter(|word| !is_in(word, "is are has does still edge")).collect::<String>();
    let is_condition = match options.edge_if.as_deref() {
        Some("none") => false,
        Some(asked) => is_asked(condition(asked).0),
        None => {
            is_in(&plain_name, "edge isedge hasedge edgeexists isfollowing")
                || is_in(&bare, "follows exists link linked connected adjacent present friend friends")
        }
    };
    match rank {
        Some(rank) => Property::Weight { rank, is_probability },
        None if is_condition => Property::Existence,
        None if directedness(&bare) == Some(true) => Property::MutualIf(false),
        None if directedness(&bare) == Some(false) || is_in(&bare, "reciprocal reciprocated symmetric") => {
            Property::MutualIf(true)
        }
        None if is_in(&bare, "type typ tipo тип 类型 kind direction") => Property::Kind,
        None => Property::Other,
    }
}

/// The column and the value in `edge_if=COLUMN=VALUE`.
pub fn condition(option: &str) -> (&str, Option<&str>) {
    option.split_once('=').map_or((option, None), |(column, value)| (column, Some(value)))
}

pub fn is_probability_word(word: &str) -> bool {
    word.starts_with("probabil") || is_in(word, "prob probs proba wahrscheinlichkeit вероятность 概率")
}

/// Whether a name promises whole numbers.
pub fn is_count(name: &str) -> bool {
    has(&words(name), "count counts n num number total frequency interactions shares retweets messages anzahl nombre")
}
