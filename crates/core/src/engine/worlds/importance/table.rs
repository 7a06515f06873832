//! One hop's table: for each arc of some senders, the mass that goes on through it and those before it.

use std::ops::ControlFlow;
use std::sync::{Mutex, PoisonError};

use crate::engine::question::{Canceled, Control, Scratch, Sweep};
use crate::graph::{Adjacency, Node};

/// A task fills in about this many entries.
const PIECE: usize = 32_768;

pub struct Table {
    /// For each sender, where its sums start.
    pub starts: Vec<u32>,
    pub sums: Vec<f32>,
}

impl Table {
    /// A table with room for the arcs of `senders`.
    pub fn new(outgoing: &Adjacency, senders: &[Node]) -> Self {
        let mut starts = vec![0; outgoing.node_count()];
        let mut entries = 0;
        for &sender in senders {
            starts[sender as usize] = entries as u32;
            entries += outgoing.degree(sender);
        }
        // A node with no arcs reads the first entry, and ignores it.
        Self { starts, sums: vec![0.0; entries.max(1)] }
    }

    /// Fills it in from the mass that goes `onward` from each arc's far end. Returns each sender's whole mass, unless
    /// the time ran out.
    pub fn fill(
        &mut self,
        outgoing: &Adjacency,
        senders: &[Node],
        control: &Control,
        onward: impl Fn(Node) -> f32 + Sync,
    ) -> Result<Option<Vec<f32>>, Canceled> {
        let mut rest = &mut self.sums[..];
        let piece_of = |&sender: &Node| self.starts[sender as usize] as usize / PIECE;
        let cut_off = |senders| {
            let entries = <[Node]>::iter(senders).map(|&sender| outgoing.degree(sender)).sum();
            Mutex::new((senders, rest.split_off_mut(..entries).unwrap_or_default()))
        };
        let pieces: Vec<_> = senders.chunk_by(|one, next| piece_of(one) == piece_of(next)).map(cut_off).collect();

        let fill_piece = |(): &mut (), piece: usize| {
            let (senders, sums) = &mut *pieces[piece].lock().unwrap_or_else(PoisonError::into_inner);
            let mut sums = sums.iter_mut();
            let fill_in = |&sender: &Node| {
                outgoing.arcs_of(sender).zip(&mut sums).fold(0.0, |before, ((node, chance), sum)| {
                    let mass = before + chance.probability() * f64::from(onward(node));
                    *sum = mass as f32;
                    mass
                }) as f32
            };
            senders.iter().map(fill_in).collect::<Vec<f32>>()
        };
        let mut masses = Vec::with_capacity(senders.len());
        let sweep = Sweep { phase: None, items: 0..pieces.len(), at_least: 1 };
        control.sweep(sweep, &Scratch::new(|| ()), fill_piece, |piece| {
            masses.extend(piece);
            ControlFlow::Continue(())
        })?;
        Ok((masses.len() == senders.len()).then_some(masses))
    }
}
