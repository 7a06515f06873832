//! What suspending each single node would save in one cascade, exactly, with or without a deadline.
//!
//! Let D(v, t) be the nodes that lie on *every* path of at most t arcs from the rumour to v. Suspending u saves v
//! just when u is in D(v, deadline). D(v, t) is v together with the intersection of D(u, t − 1) over v's senders,
//! so it is computed step by step along with the spread. With no deadline it settles on v's dominators; with one,
//! it also holds the nodes whose loss only leaves paths that are too long, which a dominator tree misses.
//!
//! Each set lies along v's first path, so it is a linked list in falling order of arrival, and lists share tails.

use super::cascade::Cascade;

/// The end of a list. It is also the cell of the negative seeds.
const END: u32 = 0;
const UNREACHED: u32 = u32::MAX;

/// A graph built for it can make the lists change over and over. Past this many cells a node, they are left as
/// they are, which overrates some gains but bounds the work.
const MOST_CELLS_PER_NODE: usize = 64;

#[derive(Clone, Default)]
pub struct Savings {
    /// The value that the rumour reaches.
    pub reached: f64,
    /// For each of the cascade's suspendable nodes, the part of it that suspending the node would save.
    pub gains: Vec<f64>,
}

#[derive(Clone, Copy)]
struct Cell {
    place: u32,
    /// The place's position in the order of arrival.
    order: u32,
    next: u32,
}

#[derive(Clone, Copy)]
struct Visit {
    /// D(v) without v.
    above: u32,
    order: u32,
    /// The cell that heads D(v).
    head: u32,
    changed_at: u32,
}

#[derive(Default)]
pub struct Chokepoints {
    cells: Vec<Cell>,
    visits: Vec<Visit>,
    front: Vec<u32>,
    changed: Vec<u32>,
    common: Vec<Cell>,
    weights: Vec<f64>,
}

impl Chokepoints {
    /// `is_suspended` and `values` are indexed by the numbers in `cascade.nodes`.
    pub fn savings(&mut self, cascade: &Cascade, is_suspended: &[bool], values: &[f64], deadline: u32) -> Savings {
        self.spread(cascade, is_suspended, deadline);
        self.weights.clear();
        self.weights.resize(self.cells.len(), 0.0);
        for (visit, &node) in self.visits[1..].iter().zip(&cascade.nodes).filter(|(visit, _)| visit.above != UNREACHED)
        {
            self.weights[visit.head as usize] = values[node as usize];
        }
        // A cell is younger than the rest of its list, so one backward pass carries each value to all of D(v).
        let mut gains = vec![0.0; cascade.suspendable().len()];
        for (index, cell) in self.cells.iter().enumerate().skip(1).rev() {
            let weight = self.weights[index];
            self.weights[cell.next as usize] += weight;
            if let Some(position) = (cell.place as usize).checked_sub(1 + cascade.too_early) {
                gains[position] += weight;
            }
        }
        Savings { reached: self.weights[END as usize], gains }
    }

    fn spread(&mut self, cascade: &Cascade, is_suspended: &[bool], deadline: u32) {
        self.cells.clear();
        self.cells.push(Cell { place: 0, order: 0, next: END });
        self.visits.clear();
        self.visits.resize(cascade.nodes.len() + 1, Visit { above: UNREACHED, order: 0, head: END, changed_at: 0 });
        self.front.clear();
        self.front.push(0);
        let (mut step, mut reached, most_cells) = (0, 0, MOST_CELLS_PER_NODE * self.visits.len());
        while step < deadline && !self.front.is_empty() {
            step += 1;
            for index in 0..self.front.len() {
                let list = self.visits[self.front[index] as usize].head;
                for &place in cascade.arcs.of(self.front[index]).0 {
                    let mut visit = self.visits[place as usize];
                    let above = match visit.above {
                        UNREACHED
                            if place as usize > cascade.too_early
                                && is_suspended[cascade.nodes[place as usize - 1] as usize] =>
                        {
                            continue;
                        }
                        UNREACHED => {
                            reached += 1;
                            visit.order = reached;
                            list
                        }
                        above if above == END || self.cells.len() > most_cells => continue,
                        above => self.intersect(above, list),
                    };
                    if above != visit.above {
                        if visit.changed_at != step {
                            self.changed.push(place);
                        }
                        self.visits[place as usize] = Visit { above, changed_at: step, ..visit };
                    }
                }
            }
            // Heads move only now, so that a list travels one arc a step.
            for &place in &self.changed {
                let visit = &mut self.visits[place as usize];
                visit.head = self.cells.len() as u32;
                self.cells.push(Cell { place, order: visit.order, next: visit.above });
            }
            std::mem::swap(&mut self.front, &mut self.changed);
            self.changed.clear();
        }
    }

    /// Returns `first` itself if it loses nothing.
    fn intersect(&mut self, first: u32, second: u32) -> u32 {
        let (mut a, mut b, mut is_whole) = (first, second, [true; 2]);
        self.common.clear();
        while a != b {
            let (in_first, in_second) = (self.cells[a as usize], self.cells[b as usize]);
            if in_first.order == in_second.order {
                self.common.push(in_first);
                (a, b) = (in_first.next, in_second.next);
            } else if in_first.order > in_second.order {
                (a, is_whole[0]) = (in_first.next, false);
            } else {
                (b, is_whole[1]) = (in_second.next, false);
            }
        }
        match is_whole {
            [true, _] => first,
            [_, true] => second,
            _ => self.common.iter().rev().fold(a, |next, &cell| {
                self.cells.push(Cell { next, ..cell });
                self.cells.len() as u32 - 1
            }),
        }
    }
}
