//! Neighbour lists in compressed sparse rows.

use std::ops::Range;

use super::{Chance, Node};

/// Each node's neighbours, with a value on each arc.
///
/// Invariants: `offsets` starts at 0, never falls and ends at the number of arcs; `neighbours` and `values` have
/// one item an arc. They are separate arrays so that a vector register loads eight of either at once.
#[derive(Clone, Debug, PartialEq)]
pub struct Adjacency<T = Chance> {
    offsets: Vec<u32>,
    neighbours: Vec<Node>,
    values: Vec<T>,
}

impl<T: Copy + Default> Adjacency<T> {
    /// Groups `(node, neighbour, value)` by node, keeping their order. The iterator is run twice.
    pub fn group(node_count: usize, arcs: impl Iterator<Item = (Node, Node, T)> + Clone) -> Self {
        let mut offsets = vec![0u32; node_count + 2];
        arcs.clone().for_each(|(node, ..)| offsets[node as usize + 2] += 1);
        for index in 2..offsets.len() {
            offsets[index] += offsets[index - 1];
        }
        let arc_count = offsets[node_count + 1] as usize;
        let mut neighbours = vec![0; arc_count];
        let mut values = vec![T::default(); arc_count];
        // Slot `node + 1` holds the node's start now and its end afterwards, which is the next node's start.
        arcs.for_each(|(node, neighbour, value)| {
            let next = &mut offsets[node as usize + 1];
            neighbours[*next as usize] = neighbour;
            values[*next as usize] = value;
            *next += 1;
        });
        offsets.pop();
        Self { offsets, neighbours, values }
    }

    /// Takes stored arrays back. `None` unless they form ascending lists with no self-loops or repeats.
    pub fn from_arrays(offsets: Vec<u32>, neighbours: Vec<Node>, values: Vec<T>) -> Option<Self> {
        let is_framed = offsets.first() == Some(&0)
            && offsets.is_sorted()
            && offsets.last().map(|&end| end as usize) == Some(neighbours.len())
            && neighbours.len() == values.len();
        let lists = Self { offsets, neighbours, values };
        let is_simple = |node: Node| {
            let list = lists.of(node).0;
            list.is_sorted_by(|a, b| a < b)
                && list.last().is_none_or(|&last| (last as usize) < lists.node_count())
                && list.binary_search(&node).is_err()
        };
        (is_framed && (0..lists.node_count() as Node).all(is_simple)).then_some(lists)
    }

    /// No nodes yet, and room for so many arcs.
    pub fn with_capacity(arcs: usize) -> Self {
        Self { offsets: vec![0], neighbours: Vec::with_capacity(arcs), values: Vec::with_capacity(arcs) }
    }

    /// Adds the next node, with its arcs.
    pub fn push(&mut self, arcs: impl IntoIterator<Item = (Node, T)>) {
        for (neighbour, value) in arcs {
            self.neighbours.push(neighbour);
            self.values.push(value);
        }
        self.offsets.push(self.neighbours.len() as u32);
    }

    pub fn node_count(&self) -> usize {
        self.offsets.len() - 1
    }

    #[inline]
    pub fn degree(&self, node: Node) -> usize {
        self.span(node).len()
    }

    /// A node's neighbours and, in the same order, its arcs' values.
    #[inline]
    pub fn of(&self, node: Node) -> (&[Node], &[T]) {
        let span = self.span(node);
        (&self.neighbours[span.clone()], &self.values[span])
    }

    #[inline(always)]
    pub fn arcs_of(&self, node: Node) -> impl Iterator<Item = (Node, T)> + Clone {
        let (neighbours, values) = self.of(node);
        neighbours.iter().copied().zip(values.iter().copied())
    }

    pub fn arcs(&self) -> impl Iterator<Item = (Node, Node, T)> + Clone {
        (0..self.node_count() as Node)
            .flat_map(|node| self.arcs_of(node).map(move |(neighbour, value)| (node, neighbour, value)))
    }

    pub fn offsets(&self) -> &[u32] {
        &self.offsets
    }

    pub fn neighbours(&self) -> &[Node] {
        &self.neighbours
    }

    pub fn values(&self) -> &[T] {
        &self.values
    }

    pub fn bytes(&self) -> usize {
        size_of_val(self.offsets()) + size_of_val(self.neighbours()) + size_of_val(self.values())
    }

    /// The same arcs, listed by their other end. The lists come out in ascending order.
    pub fn transposed(&self) -> Self {
        Self::group(self.node_count(), self.arcs().map(|(node, neighbour, value)| (neighbour, node, value)))
    }

    /// Sorts each list and folds the arcs that it repeats into one, in their original order.
    pub(super) fn merge_repeats(&mut self, merge: impl Fn(T, T) -> T) {
        let mut start = 0;
        let mut kept = 0;
        let mut list = Vec::new();
        for node in 0..self.node_count() {
            let span = start..self.offsets[node + 1] as usize;
            start = span.end;
            if self.neighbours[span.clone()].is_sorted_by(|a, b| a < b) {
                self.neighbours.copy_within(span.clone(), kept);
                self.values.copy_within(span.clone(), kept);
                kept += span.len();
            } else {
                list.clear();
                list.extend(span.map(|arc| (self.neighbours[arc], self.values[arc])));
                list.sort_by_key(|&(neighbour, _)| neighbour);
                for repeats in list.chunk_by(|a, b| a.0 == b.0) {
                    self.neighbours[kept] = repeats[0].0;
                    self.values[kept] = repeats[1..].iter().fold(repeats[0].1, |sum, arc| merge(sum, arc.1));
                    kept += 1;
                }
            }
            self.offsets[node + 1] = kept as u32;
        }
        self.neighbours.truncate(kept);
        self.values.truncate(kept);
        self.neighbours.shrink_to_fit();
        self.values.shrink_to_fit();
    }

    /// Replaces each value by `convert(node, neighbour, value)`.
    pub fn map<U>(self, mut convert: impl FnMut(Node, Node, T) -> U) -> Adjacency<U> {
        let Self { offsets, neighbours, values } = self;
        let mut node = 0;
        let values = values.into_iter().enumerate().map(|(arc, value)| {
            while offsets[node + 1] as usize <= arc {
                node += 1;
            }
            convert(node as Node, neighbours[arc], value)
        });
        Adjacency { values: values.collect(), offsets, neighbours }
    }

    /// Where a node's arcs stand among all.
    #[inline]
    pub fn span(&self, node: Node) -> Range<usize> {
        self.offsets[node as usize] as usize..self.offsets[node as usize + 1] as usize
    }
}
