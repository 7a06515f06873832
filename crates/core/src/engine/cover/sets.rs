//! Weighted sets of candidates, with equal sets merged.

use foldhash::HashMap;

use crate::graph::scramble;

/// A candidate's index within one coverage problem.
pub type Slot = u32;

/// Invariant: no set lists a member twice, and no two sets have the same members.
///
/// Sets are told apart by a 64-bit hash that ignores order, which spares sorting them. Among ten million sets the
/// chance of any wrong merge is three in a million, and it would misplace one set's weight.
#[derive(Default)]
pub struct Sets {
    ends: Vec<usize>,
    members: Vec<Slot>,
    weights: Vec<f64>,
    hashes: Vec<u64>,
    by_hash: HashMap<u64, u32>,
    most_bytes: Option<usize>,
}

impl Sets {
    /// Once they take this much, further sets are left out.
    pub fn within(bytes: usize) -> Self {
        Self { most_bytes: Some(bytes), ..Self::default() }
    }

    #[inline]
    pub fn is_full(&self) -> bool {
        self.most_bytes.is_some_and(|most| self.bytes() > most)
    }

    pub fn len(&self) -> usize {
        self.weights.len()
    }

    #[inline]
    pub fn members(&self, set: u32) -> &[Slot] {
        let start = set.checked_sub(1).map_or(0, |previous| self.ends[previous as usize]);
        &self.members[start..self.ends[set as usize]]
    }

    #[inline]
    pub fn weight(&self, set: u32) -> f64 {
        self.weights[set as usize]
    }

    pub fn add(&mut self, members: &[Slot], weight: f64) {
        if self.is_full() {
            return;
        }
        let hash = members.iter().fold(0u64, |sum, &slot| sum.wrapping_add(scramble(slot.into())));
        self.add_hashed(hash, members, weight);
    }

    pub fn absorb(&mut self, other: &Self) {
        for (set, &hash) in (0..).zip(&other.hashes) {
            self.add_hashed(hash, other.members(set), other.weight(set));
        }
    }

    /// The memory that the sets take, with the index and multipliers that solving adds.
    pub fn bytes(&self) -> usize {
        self.members.len() * 8 + self.len() * 80
    }

    pub fn outgrows(&self, bytes: usize) -> bool {
        // The index counts memberships in 32 bits, which also caps them.
        self.bytes() > bytes || self.members.len() > 1 << 31
    }

    fn add_hashed(&mut self, hash: u64, members: &[Slot], weight: f64) {
        let next = self.len() as u32;
        let set = *self.by_hash.entry(hash).or_insert(next);
        if set == next {
            self.members.extend_from_slice(members);
            self.ends.push(self.members.len());
            self.hashes.push(hash);
            self.weights.push(0.0);
        }
        self.weights[set as usize] += weight;
    }
}
