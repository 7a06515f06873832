//! A part of one world, as a small graph of its own: live arcs, each with the time that it takes.

use std::ops::Range;

use super::rules::Rules;
use crate::engine::worlds::block::{Block, Interrupted};
use crate::engine::worlds::coins::prefetch_item;
use crate::graph::Node;

/// A node's number within a subgraph.
pub type Place = u32;

#[derive(Clone, Copy, PartialEq)]
pub enum Direction {
    Outgoing,
    Incoming,
}

#[derive(Clone, Copy)]
pub struct Arc {
    pub far_end: Place,
    /// Whether the correction can cross it too.
    pub is_shared: bool,
    pub takes: f64,
}

/// Whose fate counts.
#[derive(Clone, Copy)]
pub enum Heads {
    /// Every node's, by its value.
    All,
    /// Only that of place 0, which stands for this much value.
    First(f64),
}

struct Vertex {
    node: Node,
    /// Where its arcs are, for each direction.
    spans: [[u32; 2]; 2],
    /// No way from here to a head takes less.
    to_head: f64,
}

/// No slice has this span.
const UNDRAWN: [u32; 2] = [1, 0];

/// Invariant: no arc leads to a source.
pub struct Subgraph {
    vertices: Vec<Vertex>,
    pub arcs: Vec<Arc>,
    /// The negative seeds that have a live arc.
    pub sources: Vec<Place>,
    pub heads: Heads,
    /// Nothing that gets to a head later than this matters.
    pub horizon: f64,
    /// For each node of the graph, 1 + its place, or 0.
    places: Vec<u32>,
}

/// The rest of a world, whose arcs are drawn only when a search gets to them.
pub trait Undrawn {
    /// Gives each of the places its arcs in one direction, unless it has them.
    fn draw(
        &mut self,
        block: &Block,
        subgraph: &mut Subgraph,
        places: &[Place],
        direction: Direction,
    ) -> Result<(), Interrupted>;
}

/// A subgraph, with all that the kernel needs to work on it.
pub struct Sampled<'a> {
    pub rules: Rules<'a>,
    pub block: &'a Block<'a>,
    pub subgraph: &'a mut Subgraph,
    /// `None` if the subgraph has all the arcs that matter.
    pub undrawn: Option<&'a mut dyn Undrawn>,
}

impl Sampled<'_> {
    #[inline]
    pub fn draw(&mut self, places: &[Place], direction: Direction) -> Result<(), Interrupted> {
        match &mut self.undrawn {
            Some(undrawn) if places.iter().any(|&place| !self.subgraph.is_drawn(place, direction)) => {
                undrawn.draw(self.block, self.subgraph, places, direction)
            }
            _ => Ok(()),
        }
    }

    /// What it costs us if the rumour gets to a place that is no source.
    #[inline]
    pub fn weight(&self, place: Place) -> f64 {
        match self.subgraph.heads {
            Heads::All => self.rules.scenario.values.of(self.subgraph.node(place)),
            Heads::First(weight) if place == 0 => weight,
            Heads::First(_) => 0.0,
        }
    }

    /// Whether there is time for a further hop.
    #[inline]
    pub fn can_send(&self, time: f64) -> bool {
        time + self.rules.least_hop <= self.subgraph.horizon
    }

    /// Under fixed ties, whether the receiver heeds one sender before the other.
    pub fn outranks(&self, receiver: Place, [sender, other]: [Place; 2]) -> bool {
        let node = |place| self.subgraph.node(place);
        self.rules.priority.is_some_and(|priority| {
            let rank = |sender| priority.rank(self.rules.scenario.graph, node(receiver), node(sender));
            rank(sender) < rank(other)
        })
    }
}

impl Subgraph {
    pub fn new(node_count: usize) -> Self {
        Self {
            vertices: Vec::new(),
            arcs: Vec::new(),
            sources: Vec::new(),
            heads: Heads::All,
            horizon: 0.0,
            places: vec![0; node_count],
        }
    }

    #[inline]
    pub fn clear(&mut self) {
        self.vertices.drain(..).for_each(|vertex| self.places[vertex.node as usize] = 0);
        self.arcs.clear();
        self.sources.clear();
    }

    #[inline]
    pub fn places(&self) -> Range<Place> {
        0..self.vertices.len() as Place
    }

    /// Its places and arcs together.
    pub fn size(&self) -> usize {
        self.vertices.len() + self.arcs.len()
    }

    #[inline(always)]
    pub fn node(&self, place: Place) -> Node {
        self.vertices[place as usize].node
    }

    #[inline(always)]
    pub fn find(&self, node: Node) -> Option<Place> {
        self.places[node as usize].checked_sub(1)
    }

    /// The node's place. If it has none it gets one, from which a head is so far.
    #[inline(always)]
    pub fn place_of(&mut self, node: Node, to_head: f64) -> Place {
        let place = &mut self.places[node as usize];
        if *place == 0 {
            self.vertices.push(Vertex { node, spans: [UNDRAWN; 2], to_head });
            *place = self.vertices.len() as u32;
        }
        *place - 1
    }

    /// Starts to fetch what [`Self::place_of`] will read.
    #[inline(always)]
    pub fn expect(&self, node: Node) {
        prefetch_item(self.places.as_ptr().wrapping_add(node as usize));
    }

    #[inline(always)]
    pub fn to_head(&self, place: Place) -> f64 {
        self.vertices[place as usize].to_head
    }

    #[inline(always)]
    pub fn set_to_head(&mut self, place: Place, time: f64) {
        self.vertices[place as usize].to_head = time;
    }

    /// Whether what gets to a place at this time could still matter.
    #[inline(always)]
    pub fn is_in_time(&self, place: Place, time: f64) -> bool {
        time + self.to_head(place) <= self.horizon
    }

    #[inline(always)]
    pub fn is_drawn(&self, place: Place, direction: Direction) -> bool {
        self.vertices[place as usize].spans[direction as usize] != UNDRAWN
    }

    /// None if they have not been drawn.
    #[inline(always)]
    pub fn arcs_of(&self, place: Place, direction: Direction) -> &[Arc] {
        let [start, end] = self.vertices[place as usize].spans[direction as usize];
        self.arcs.get(start as usize..end as usize).unwrap_or_default()
    }

    /// Makes the arcs from `start` on those of a place.
    #[inline(always)]
    pub fn close_list(&mut self, place: Place, direction: Direction, start: usize) {
        self.vertices[place as usize].spans[direction as usize] = [start as u32, self.arcs.len() as u32];
    }

    /// Lists every arc by its sender too. So far all must be listed by their receivers alone.
    pub fn transpose(&mut self) {
        const OUTGOING: usize = Direction::Outgoing as usize;
        let Self { vertices, arcs, .. } = self;
        // A span starts out as `UNDRAWN`, and ends at 0.
        arcs.iter().for_each(|arc| vertices[arc.far_end as usize].spans[OUTGOING][1] += 1);
        let mut start = arcs.len() as u32;
        for vertex in vertices.iter_mut() {
            start += std::mem::replace(&mut vertex.spans[OUTGOING], [start; 2])[1];
        }
        arcs.extend_from_within(..);
        for receiver in 0..vertices.len() {
            let [start, end] = vertices[receiver].spans[Direction::Incoming as usize];
            for index in start..end {
                let arc = arcs[index as usize];
                let next = &mut vertices[arc.far_end as usize].spans[OUTGOING][1];
                arcs[*next as usize] = Arc { far_end: receiver as Place, ..arc };
                *next += 1;
            }
        }
    }
}
