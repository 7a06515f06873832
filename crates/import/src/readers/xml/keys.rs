//! The attributes that a file declares for its edges, with their defaults.

use foldhash::HashMap;

use crate::readers::attributes::Attributes;
use crate::readers::sink::Sink;
use crate::tables::vocabulary::{Property, property};

const MOST_KEYS: usize = 4096;

#[derive(Default)]
pub struct Keys {
    /// The name and meaning of each id. A file may declare one name for each type of number.
    by_id: HashMap<String, (String, Property)>,
    best_rank: Option<usize>,
    defaults: Attributes,
}

impl Keys {
    pub fn declare(&mut self, id: &str, name: &str, sink: &Sink) {
        // `weight` may give the id, too.
        let name = if sink.options.weight.as_deref() == Some(id) { id } else { name };
        if self.by_id.len() >= MOST_KEYS || id.len() + name.len() > 1024 {
            return;
        }
        let property = property(name, sink.options);
        if let Property::Weight { rank, .. } = property
            && self.best_rank.is_none_or(|best| rank < best)
        {
            self.best_rank = Some(rank);
            self.defaults.forget_weight();
        }
        self.by_id.insert(id.into(), (name.into(), property));
    }

    /// Whether the edges' weights come from this attribute.
    pub fn is_weight(&self, id: &str) -> bool {
        self.by_id
            .get(id)
            .is_some_and(|key| matches!(key.1, Property::Weight { rank, .. } if Some(rank) == self.best_rank))
    }

    pub fn defaults(&self) -> Attributes {
        self.defaults.clone()
    }

    pub fn set_default(&mut self, id: &str, value: &str, sink: &mut Sink) {
        let mut defaults = self.defaults();
        self.set(id, value, &mut defaults, sink);
        self.defaults = defaults;
    }

    pub fn set(&self, id: &str, value: &str, attributes: &mut Attributes, sink: &mut Sink) {
        if let Some((name, property)) = self.by_id.get(id) {
            let is_outranked = matches!(property, Property::Weight { .. }) && !self.is_weight(id);
            attributes.set_as(if is_outranked { Property::Other } else { *property }, name, value, sink);
        }
    }
}
