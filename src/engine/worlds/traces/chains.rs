//! The *mass* of the chains that go on from each node after each step: their chances times their last nodes' values.
//!
//! A chain starts at a node that a negative seed turns, and goes on through nodes that none does.

use std::sync::{Mutex, PoisonError};

use super::reach::Reach;
use crate::engine::question::{Canceled, Control, Scenario, Scratch, TieBreak};
use crate::graph::Node;

/// Each step takes a table, and lets more chains overlap.
pub const MOST_STEPS: usize = 8;

/// The tables may have this many entries for each arc of the graph, which makes them as large as the graph.
const ENTRIES_PER_ARC: usize = 4;

/// On a small graph they may have this many in all.
const ENTRIES_ANYWAY: usize = 1 << 24;

/// Positions among the arcs and the entries are 32-bit numbers, with a bit to spare for a leap.
const MOST_POSITIONS: usize = 1 << 31;

/// A task fills in about this many entries.
const PIECE: usize = 32_768;

pub struct Chains {
    pub(super) reach: Reach,
    /// The first nodes with some mass, each with the mass up to and including its own.
    pub(super) starts: Vec<(f64, Node)>,
    /// One for each step from the second.
    pub(super) tables: Vec<Table>,
    /// Masses are in units of the highest value, so that they fit in an `f32`.
    per_value: f64,
    /// A node that turns in the first step can be saved by others, so it is traced like the rest.
    pub(super) traces_first_step: bool,
    /// The value of all chains that are traced. No trace counts for more.
    pub total: f64,
}

pub(super) struct Table {
    /// For each sender, where its sums start.
    pub starts: Vec<u32>,
    /// For each of a sender's arcs, the mass that goes on through it and those before it.
    pub sums: Vec<f32>,
}

impl Chains {
    /// `None` if the scenario cannot be traced, or if its tables are too large.
    pub(super) fn of(scenario: &Scenario, control: &Control) -> Result<Option<Self>, Canceled> {
        let arcs = scenario.graph.arc_count();
        if !Self::suit(scenario) || arcs >= MOST_POSITIONS {
            return Ok(None);
        }
        let most_entries = (ENTRIES_PER_ARC * arcs).clamp(ENTRIES_ANYWAY, MOST_POSITIONS);
        let Some(reach) = control.alone(|| Reach::of(scenario, most_entries))? else { return Ok(None) };
        let chains = Self::within(reach, scenario, control)?;
        Ok((chains.total > 0.0 && chains.total.is_finite()).then_some(chains))
    }

    /// One node must be able to save another alone, by being nearer to it than the rumour is.
    fn suit(scenario: &Scenario) -> bool {
        scenario.clock.is_none()
            && scenario.is_even_contest()
            && !matches!(scenario.tie_break, TieBreak::Fixed(_))
            && scenario.deadline as usize <= MOST_STEPS
            && !scenario.is_certain()
            && !scenario.is_too_late()
    }

    /// Fills in the tables from the last step back.
    fn within(reach: Reach, scenario: &Scenario, control: &Control) -> Result<Self, Canceled> {
        let values = &scenario.values;
        let highest = values.above_default().map(|node| values.of(node)).fold(values.usual(), f64::max);
        let mut chains = Self {
            reach,
            starts: Vec::new(),
            tables: Vec::new(),
            per_value: 1.0 / highest.max(f64::MIN_POSITIVE),
            traces_first_step: scenario.delay == 0 && matches!(scenario.tie_break, TieBreak::Positive),
            total: 0.0,
        };
        let (mut beyond, mut later_senders) = (vec![0.0f32; scenario.graph.node_count()], &[][..]);
        for senders in chains.reach.senders.iter().rev() {
            let (table, masses) = chains.table(scenario, control, senders, &beyond)?;
            later_senders.iter().for_each(|&node: &Node| beyond[node as usize] = 0.0);
            senders.iter().zip(masses.iter().flatten()).for_each(|(&node, &mass)| beyond[node as usize] = mass);
            later_senders = senders;
            chains.tables.insert(0, table);
        }
        for &node in &chains.reach.first_nodes {
            let onward = chains.own_mass(scenario, node, 1) + beyond[node as usize];
            let mass = f64::from(chains.reach.exposed[node as usize]) * f64::from(onward);
            chains.total += mass;
            if mass > 0.0 {
                chains.starts.push((chains.total, node));
            }
        }
        chains.total /= chains.per_value;
        Ok(chains)
    }

    /// One step's table and each sender's mass, piece by piece. `beyond` is each node's mass in the next step.
    fn table(
        &self,
        scenario: &Scenario,
        control: &Control,
        senders: &[Node],
        beyond: &[f32],
    ) -> Result<(Table, Vec<Vec<f32>>), Canceled> {
        let (outgoing, exposed) = (scenario.graph.outgoing(), &self.reach.exposed);
        let (mut starts, mut entries) = (vec![0; beyond.len()], 0);
        for &sender in senders {
            starts[sender as usize] = entries as u32;
            entries += outgoing.degree(sender);
        }
        // A node with no arcs reads the first entry, and ignores it.
        let mut sums = vec![0.0; entries.max(1)];
        let mut rest = &mut sums[..];
        let piece_of = |&sender: &Node| starts[sender as usize] as usize / PIECE;
        let cut_off = |senders| {
            let entries = <[Node]>::iter(senders).map(|&sender| outgoing.degree(sender)).sum();
            Mutex::new((senders, rest.split_off_mut(..entries).unwrap_or_default()))
        };
        let pieces: Vec<_> = senders.chunk_by(|one, next| piece_of(one) == piece_of(next)).map(cut_off).collect();

        let masses = control.map(pieces.len(), &Scratch::new(|| ()), |_, piece| {
            let (senders, sums) = &mut *pieces[piece].lock().unwrap_or_else(PoisonError::into_inner);
            let mut sums = sums.iter_mut();
            let fill_in = |&sender: &Node| {
                outgoing.arcs_of(sender).zip(&mut sums).fold(0.0, |before, ((node, chance), sum)| {
                    let onward = self.own_mass(scenario, node, 2) + beyond[node as usize];
                    let mass = before + chance.probability() * f64::from((1.0 - exposed[node as usize]) * onward);
                    *sum = mass as f32;
                    mass
                }) as f32
            };
            senders.iter().map(fill_in).collect()
        })?;
        drop(pieces);
        Ok((Table { starts, sums }, masses))
    }

    /// The mass of ending a chain at a node, after so many steps.
    #[inline(always)]
    pub(super) fn own_mass(&self, scenario: &Scenario, node: Node, steps: usize) -> f32 {
        if steps > 1 || self.traces_first_step { (scenario.values.of(node) * self.per_value) as f32 } else { 0.0 }
    }

    /// The arcs that the rumour could try, counted again in each step.
    pub fn arcs(&self) -> usize {
        self.reach.first_nodes.len() + self.reach.arcs
    }

    /// The nodes that could turn in the first step.
    pub fn first_nodes(&self) -> &[Node] {
        &self.reach.first_nodes
    }

    /// The value that a node loses in the first step, as far as traces leave that out.
    #[inline]
    pub(super) fn untraced(&self, scenario: &Scenario, node: Node) -> f64 {
        let chance = if self.traces_first_step { 0.0 } else { self.reach.exposed[node as usize] };
        f64::from(chance) * scenario.values.of(node)
    }

    /// What a node saves of that by being chosen. Nobody else could.
    #[inline]
    pub fn surely_saved(&self, scenario: &Scenario, node: Node) -> f64 {
        if scenario.first_savable_step() > 1 { 0.0 } else { self.untraced(scenario, node) }
    }
}
