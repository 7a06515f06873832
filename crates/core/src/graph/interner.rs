//! Numbers the labels of a file as they come, within the limits.

use super::{BuildError, GraphLimits, Labels, Node};

pub struct Interner {
    limits: GraphLimits,
    labels: Labels,
    /// Node + 1 of the labels that are small decimal numerals. It spares most edge lists the hashing, and never
    /// outgrows a small multiple of the nodes seen, however large the numbers are.
    numerals: Vec<u32>,
}

impl Interner {
    pub fn new(limits: GraphLimits) -> Self {
        Self { limits, labels: Labels::default(), numerals: Vec::new() }
    }

    pub fn labels(&self) -> &Labels {
        &self.labels
    }

    pub fn bytes(&self) -> usize {
        self.labels.bytes() + size_of_val(&self.numerals[..])
    }

    pub fn into_labels(self) -> Labels {
        self.labels
    }

    /// Gives the nodes other labels, in the same order. No node may be looked up afterwards.
    pub fn rename(&mut self, labels: Labels) {
        assert_eq!(labels.len(), self.labels.len());
        self.labels = labels;
    }

    pub fn node(&mut self, label: &str) -> Result<Node, BuildError> {
        if label.is_empty() {
            return Err(BuildError::EmptyLabel);
        }
        if label.len() > self.limits.label_bytes {
            return Err(BuildError::LabelTooLong);
        }
        let node = self.labels.intern(label);
        if self.labels.len() > self.limits.nodes {
            return Err(BuildError::TooManyNodes);
        }
        if self.labels.bytes() > self.limits.total_label_bytes {
            return Err(BuildError::LabelsTooLarge);
        }
        Ok(node)
    }

    /// The node whose label is `number` in decimal.
    #[inline]
    pub fn numbered_node(&mut self, number: u64) -> Result<Node, BuildError> {
        match self.numerals.get(number as usize) {
            Some(&known) if known != 0 => Ok(known - 1),
            _ => self.uncached_numbered_node(number),
        }
    }

    #[cold]
    fn uncached_numbered_node(&mut self, number: u64) -> Result<Node, BuildError> {
        let node = self.node(itoa::Buffer::new().format(number))?;
        if number < (1 << 22) + 8 * self.labels.len() as u64 {
            let slot = number as usize;
            self.numerals.resize(self.numerals.len().max(slot + 1), 0);
            self.numerals[slot] = node + 1;
        }
        Ok(node)
    }
}
