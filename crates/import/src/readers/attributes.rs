//! What an edge's named attributes say about it, in every format that has them.

use super::sink::Sink;
use crate::error::{ReadError, excerpt};
use crate::tables::vocabulary::{Property, condition, row_directedness};
use crate::text::kinds::answer;
use crate::text::numbers::{self, LONGEST_NUMBER, Notation, is_number};

/// Numbers under these names are known not to be weights.
const BOOKKEEPING: [&str; 8] = ["id", "key", "index", "suid", "networkx_key", "time", "timestamp", "edge id"];

#[derive(Clone, Default)]
pub struct Attributes {
    weight: Option<Weight>,
    is_mutual: Option<bool>,
    /// The attribute that says whether there is an edge, if it says no.
    denial: Option<String>,
    is_confirmed: bool,
}

#[derive(Clone)]
struct Weight {
    rank: usize,
    is_probability: bool,
    name: String,
    value: String,
}

impl Attributes {
    pub fn set(&mut self, name: &str, value: &str, sink: &mut Sink) {
        self.set_as(sink.property(name), name, value, sink);
    }

    /// A later value replaces an earlier one, so defaults are set first.
    pub fn set_as(&mut self, property: Property, name: &str, value: &str, sink: &mut Sink) {
        match property {
            _ if value.is_empty() => {}
            Property::Weight { rank, is_probability } if self.weight.as_ref().is_none_or(|best| rank <= best.rank) => {
                self.weight = Some(Weight { rank, is_probability, name: short(name), value: short(value) });
            }
            Property::MutualIf(yes) => self.is_mutual = answer(value).map(|answer| answer == yes).or(self.is_mutual),
            Property::Kind => {
                self.is_mutual = row_directedness(value).map(|is_directed| !is_directed).or(self.is_mutual)
            }
            Property::Existence => {
                let wanted = sink.options.edge_if.as_deref().and_then(|option| condition(option).1);
                let verdict = wanted.map(|wanted| wanted == value).or(answer(value));
                self.is_confirmed = verdict == Some(true);
                self.denial = (verdict == Some(false)).then(|| short(name));
            }
            Property::Other if sink.unused_number.is_none() && is_number(value) => {
                let is_bookkeeping = BOOKKEEPING.iter().any(|known| name.eq_ignore_ascii_case(known));
                sink.unused_number = (!is_bookkeeping).then(|| name.into());
            }
            _ => {}
        }
    }

    pub fn forget_weight(&mut self) {
        self.weight = None;
    }

    /// `usual` is what the rest of the file says.
    pub fn is_mutual(&self, usual: bool) -> bool {
        self.is_mutual.unwrap_or(usual)
    }

    pub fn weight(&self, sink: &mut Sink) -> Result<Option<f64>, ReadError> {
        let Some(Weight { is_probability, name, value, .. }) = &self.weight else { return Ok(None) };
        sink.note_weight(name, *is_probability)?;
        numbers::weight(value, Notation::asked(sink.options))
    }

    /// Whether the attributes say that there is no edge, which is then counted as skipped.
    pub fn deny_edge(&self, place: u64, sink: &mut Sink) -> bool {
        let asked = sink.options.edge_if.as_deref().filter(|&option| option != "none" && !self.is_confirmed);
        let name = self.denial.as_deref().or(asked.map(|option| condition(option).0));
        name.inspect(|name| sink.skip(&denied_by(name), place)).is_some()
    }

    pub fn add_edge(&self, ends: [&str; 2], is_mutual: bool, place: u64, sink: &mut Sink) -> Result<(), ReadError> {
        if self.deny_edge(place, sink) {
            return Ok(());
        }
        let weight = self.weight(sink)?;
        sink.add_edge(ends, weight, self.is_mutual(is_mutual), place)
    }
}

/// A default is copied to every edge, so it must not be long. No number is, and one that is cut is refused.
pub fn short(text: &str) -> String {
    let start = &text[..text.floor_char_boundary(LONGEST_NUMBER)];
    if start.len() == text.len() { text.into() } else { format!("{start}…") }
}

/// The reason for [`Sink::skip`] where a column or an attribute denies an edge.
pub fn denied_by(name: &str) -> String {
    format!("because {} says that there is no edge (`edge_if=none` keeps such rows)", excerpt(name))
}
