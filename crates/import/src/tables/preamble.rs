//! What the comments and titles above a table declare.

use super::vocabulary::{directedness, words};
use crate::error::excerpt;
use crate::message::Message;
use crate::options::Format;
use crate::reading::Reading;
use crate::text::kinds::answer;

#[derive(Default)]
pub struct Preamble {
    /// KONECT, SNAP or networkx's adjacency list, if it is one of them.
    pub format: Option<Format>,
    /// The file declares it in the way that its format provides.
    is_undirected: bool,
    /// Another remark that calls the graph undirected.
    undirected_by: Option<String>,
    /// A remark calls it directed.
    pub is_directed: bool,
    /// The two columns number different kinds of node, both from 1.
    pub is_bipartite: bool,
    /// KONECT says so when a third column only stands in front of timestamps.
    pub is_unweighted: bool,
}

impl Preamble {
    /// Whether all rows run both ways. It warns where that rests on a mere remark.
    pub fn settle_mutual(&self, reading: &Reading) -> bool {
        let is_open = reading.options.direction.is_none() && !self.is_undirected;
        if let Some(remark) = self.undirected_by.as_deref().filter(|_| is_open).map(excerpt) {
            if self.is_directed {
                reading.warn(
                    Message::new(format!(
                        "the file calls the graph both directed and undirected ({remark}), and its rows run one \
                         way; `direction=both` makes them run both"
                    ))
                    .hint_value("direction", "both"),
                );
            } else {
                reading.warn(
                    Message::new(format!(
                        "the rows run both ways, since the file says {remark}; `direction=forward` makes them run one"
                    ))
                    .hint_value("direction", "forward"),
                );
            }
        }
        self.is_undirected || self.undirected_by.is_some() && !self.is_directed
    }

    pub fn take(&mut self, remark: &str) {
        let words = words(&remark[..remark.floor_char_boundary(1000)].to_lowercase());
        let words: Vec<&str> = words.iter().map(String::as_str).collect();
        match (remark.starts_with('%'), &words[..]) {
            (true, [kind @ ("sym" | "asym" | "bip"), rest @ ..]) => {
                self.format = Some(Format::Konect);
                self.is_undirected = *kind != "asym";
                self.is_directed |= *kind == "asym";
                self.is_bipartite = *kind == "bip";
                self.is_unweighted = rest.first() == Some(&"unweighted");
            }
            (false, ["nodes" | "fromnodeid", ..]) if remark.starts_with('#') => {
                self.format = self.format.or(Some(Format::Snap));
            }
            (false, ["gmt", "mon" | "tue" | "wed" | "thu" | "fri" | "sat" | "sun", ..]) => {
                self.format = Some(Format::AdjacencyList);
            }
            _ => {}
        }
        let mut at = 0;
        while at < words.len() {
            // Many languages say it in two words, of which the second alone means the opposite.
            let two = words.get(at..at + 2).and_then(|two| directedness(&two.concat()));
            let end = at + if two.is_some() { 2 } else { 1 };
            if let Some(is_directed) = two.or_else(|| directedness(words[at])) {
                let value = remark.to_lowercase().split_once(words[end - 1]).and_then(|(_, after)| {
                    answer(
                        after
                            .trim_start_matches([' ', '"'])
                            .strip_prefix([':', '=', '?'])?
                            .split([',', ';'])
                            .next()?
                            .trim(),
                    )
                });
                let is_denied = value == Some(false) || words[..at].iter().rev().take(2).any(|word| *word == "not");
                match is_directed != is_denied {
                    true => self.is_directed = true,
                    false if at == 0 && remark.starts_with(['#', '%']) => self.is_undirected = true,
                    false => _ = self.undirected_by.get_or_insert_with(|| remark.into()),
                }
            }
            at = end;
        }
    }
}
