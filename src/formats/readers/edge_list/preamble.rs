//! What the comments above an edge list declare.

use crate::formats::options::Format;

#[derive(Default)]
pub struct Preamble {
    /// KONECT or SNAP, if it is either.
    pub format: Option<Format>,
    pub is_undirected: bool,
    /// The two columns number different kinds of node, both from 1.
    pub is_bipartite: bool,
    /// KONECT says so when a third column only stands in front of timestamps.
    pub is_unweighted: bool,
}

impl Preamble {
    pub fn of(head: &str) -> Self {
        let mut preamble = Self::default();
        let lines = head.lines().map(str::trim).filter(|line| !line.is_empty());
        for comment in lines.take_while(|line| line.starts_with(['#', '%'])).take(100) {
            let text = comment.to_lowercase();
            let mut words = text.split(|letter: char| !letter.is_alphanumeric()).filter(|word| !word.is_empty());
            match (comment.starts_with('%'), words.next()) {
                (true, Some(kind @ ("sym" | "asym" | "bip"))) => {
                    preamble.format = Some(Format::Konect);
                    preamble.is_undirected = kind != "asym";
                    preamble.is_bipartite = kind == "bip";
                    preamble.is_unweighted = words.next() == Some("unweighted");
                }
                (_, Some("undirected")) => preamble.is_undirected = true,
                (false, Some("nodes" | "fromnodeid")) => preamble.format = preamble.format.or(Some(Format::Snap)),
                _ => {}
            }
        }
        preamble
    }
}
