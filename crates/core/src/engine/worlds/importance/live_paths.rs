//! The *mass* of the live paths that go on from each node: their chances times their last nodes' values.
//!
//! A live path starts at a node that a negative seed turns. In steps it goes on through nodes that none does. Up to a
//! near deadline, each step has a table of its own. Any other live paths are *endless*, and one table serves all their
//! hops.

use std::sync::OnceLock;

use super::reach::Reach;
use super::table::Table;
use crate::engine::question::{Canceled, Control, SamplerKind, Scenario};
use crate::graph::{Adjacency, Chance, Node};

/// Each step takes a table, and lets more live paths overlap.
pub const MOST_STEPS: usize = 8;

/// The tables may have this many entries for each arc of the graph, which makes them as large as the graph.
const ENTRIES_PER_ARC: usize = 4;

/// On a small graph they may have this many in all.
const ENTRIES_ANYWAY: usize = 1 << 24;

/// Positions among the arcs and the entries are 32-bit numbers, with a bit to spare for a leap.
const MOST_POSITIONS: usize = 1 << 31;

/// The table of endless live paths is filled in from itself, and each round looks one hop further ahead. Where a cascade
/// is near critical that never ends, since the table also counts paths that go in circles. So the rounds end once no
/// node's mass grows by more than this factor, and a live path makes up for what is missing by its weight.
const MOST_MASS_GROWTH: f32 = 1.3;
const MOST_ROUNDS: usize = 32;

/// A table that looks further ahead splits fewer paths. So on a small graph the rounds go on to this factor, until they
/// have read so many arcs.
const FINE_MASS_GROWTH: f32 = 1.1;
const CHEAP_READS: usize = 3_000_000;

/// Endless live paths with this many times the value of all nodes overlap too much to be of use.
const MOST_OVERLAP: f64 = 2.0;

pub struct LivePaths {
    pub(super) reach: Reach,
    /// The first nodes with some mass, each with the mass up to and including its own.
    pub(super) starts: Vec<(f64, Node)>,
    /// One for each step from the second, or the one for endless live paths.
    tables: Vec<Table>,
    /// For endless live paths: what a live path's weight is multiplied by when it hops to each node.
    corrections: Option<Vec<f32>>,
    /// For each node, the negative seeds that point to it. Only subgraphs ask.
    first_hops: OnceLock<Adjacency>,
    /// Masses are in units of the highest value, so that they fit in an `f32`.
    pub(super) per_value: f64,
    /// A node that turns in the first step can be saved by others, so it is sampled by importance like the rest.
    pub(super) samples_first_step: bool,
    /// The value of all live paths in the tables, which is what an importance sample of weight 1 counts for.
    pub total: f64,
    /// How many importance samples a block has. They share out the mass, so only whole blocks are independent.
    pub per_block: usize,
    /// Whether the fast path serves.
    pub need_only_reverse_search: bool,
    /// For subgraphs: about how many nodes the rumour reaches, or fewer if their values differ.
    pub usual_reach: Option<f64>,
}

impl LivePaths {
    /// `None` if the scenario cannot be sampled by importance, or if its tables are too large or too slow.
    pub(super) fn of(scenario: &Scenario, control: &Control) -> Result<Option<Self>, Canceled> {
        let arcs = scenario.graph.arc_count();
        if scenario.is_certain() || scenario.is_too_late() || arcs >= MOST_POSITIONS {
            return Ok(None);
        }
        let is_endless = scenario.deadline as usize > MOST_STEPS;
        let values = &scenario.values;
        let most_entries = (ENTRIES_PER_ARC * arcs).clamp(ENTRIES_ANYWAY, MOST_POSITIONS);
        let reach = if is_endless {
            Reach::endless(scenario, control)
        } else {
            Reach::by_step(scenario, control, most_entries)
        };
        let Some(reach) = reach else { return control.check().map(|()| None) };

        let highest = values.above_default().map(|node| values.of(node)).fold(values.usual(), f64::max);
        let wins_ties = !scenario.plan_loses_ties() && scenario.delay == 0;
        let mut live_paths = Self {
            reach,
            starts: Vec::new(),
            tables: Vec::new(),
            corrections: None,
            first_hops: OnceLock::new(),
            per_value: 1.0 / highest.max(f64::MIN_POSITIVE),
            samples_first_step: wins_ties || scenario.can_stop_sources() || scenario.clock.is_some(),
            total: 0.0,
            per_block: 0,
            need_only_reverse_search: Self::suit_reverse_searches(scenario)
                && control.sampler != Some(SamplerKind::Subgraphs),
            usual_reach: None,
        };
        if is_endless {
            live_paths.fill_in_rounds(scenario, control)?;
        } else {
            live_paths.fill_from_last_step(scenario, control)?;
        }
        Ok((live_paths.total > 0.0 && live_paths.total.is_finite()).then_some(live_paths))
    }

    /// Whether the scenario's importance samples need only their reverse searches, which are far quicker to draw than
    /// subgraphs.
    pub fn suit_reverse_searches(scenario: &Scenario) -> bool {
        scenario.is_even_contest() && scenario.deadline as usize <= MOST_STEPS && scenario.priority().is_none()
    }

    /// About the most arcs that filling in the scenario's tables would read.
    pub fn likely_reads(scenario: &Scenario) -> f64 {
        scenario.graph.arc_count() as f64 * f64::from(scenario.deadline).min(MOST_ROUNDS as f64 / 4.0)
    }

    /// Leaves no mass at all if the time runs out.
    fn fill_from_last_step(&mut self, scenario: &Scenario, control: &Control) -> Result<(), Canceled> {
        let outgoing = scenario.graph.outgoing();
        let exposed = &self.reach.exposed;
        let mut beyond = vec![0.0f32; exposed.len()];
        let mut later_senders = &[][..];
        for senders in self.reach.senders.iter().rev() {
            let mut table = Table::new(outgoing, senders);
            let masses = table.fill(outgoing, senders, control, |node| {
                (1.0 - exposed[node as usize]) * (self.own_mass(scenario, node, 2) + beyond[node as usize])
            })?;
            let Some(masses) = masses else { return Ok(()) };
            later_senders.iter().for_each(|&node: &Node| beyond[node as usize] = 0.0);
            senders.iter().zip(masses).for_each(|(&node, mass)| beyond[node as usize] = mass);
            later_senders = senders;
            self.tables.insert(0, table);
        }
        self.line_up(scenario, &beyond);
        Ok(())
    }

    /// Leaves no mass at all if the rounds do not settle.
    fn fill_in_rounds(&mut self, scenario: &Scenario, control: &Control) -> Result<(), Canceled> {
        let outgoing = scenario.graph.outgoing();
        let nodes = scenario.graph.nodes();
        let own: Vec<f32> = nodes.clone().map(|node| self.own_mass(scenario, node, 2)).collect();
        let hop = scenario.fresh_chance(Chance::ALWAYS).probability() as f32;
        // By the clock a live path may go on through a node that a seed turns, since that hop can be the slower.
        let mut passing: Vec<f32> = match scenario.clock {
            Some(_) => vec![hop; own.len()],
            None => self.reach.exposed.iter().map(|exposed| hop * (1.0 - exposed)).collect(),
        };
        scenario.negative_seeds.iter().for_each(|&seed| passing[seed as usize] = 0.0);
        let most_total = MOST_OVERLAP * nodes.map(|node| scenario.values.of(node)).sum::<f64>();

        let mut table = Table::new(outgoing, &self.reach.senders[0]);
        let mut assumed = vec![0.0f32; own.len()];
        let mut beyond = vec![0.0f32; own.len()];
        let mut onward = vec![0.0f32; own.len()];
        for round in 1..=MOST_ROUNDS {
            let is_cheap = round < MOST_ROUNDS / 2 && round * self.reach.arcs < CHEAP_READS;
            let most_growth = if is_cheap { FINE_MASS_GROWTH } else { MOST_MASS_GROWTH };
            std::mem::swap(&mut assumed, &mut beyond);
            (0..own.len()).for_each(|node| onward[node] = passing[node] * (own[node] + assumed[node]));
            let senders = &self.reach.senders[0];
            let Some(masses) = table.fill(outgoing, senders, control, |node| onward[node as usize])? else { break };
            let mut has_settled = true;
            for (node, mass) in senders.iter().map(|&node| node as usize).zip(masses) {
                beyond[node] = mass;
                has_settled &= own[node] + mass <= most_growth * (own[node] + assumed[node]);
            }
            self.line_up(scenario, &beyond);
            if self.total > most_total {
                break;
            } else if has_settled {
                let correction = |node: usize| (own[node] + beyond[node]) / (own[node] + assumed[node]);
                self.tables = vec![table];
                self.corrections = Some((0..own.len()).map(correction).collect());
                return Ok(());
            }
        }
        self.total = 0.0;
        Ok(())
    }

    /// Lays the first nodes' masses side by side.
    fn line_up(&mut self, scenario: &Scenario, beyond: &[f32]) {
        let mut sum = 0.0;
        self.starts.clear();
        for &node in &self.reach.first_nodes {
            let onward = self.own_mass(scenario, node, 1) + beyond[node as usize];
            let mass = f64::from(self.reach.exposed[node as usize]) * f64::from(onward);
            sum += mass;
            if mass > 0.0 {
                self.starts.push((sum, node));
            }
        }
        self.total = sum / self.per_value;
    }

    /// The table for the next hop of a live path of so many steps, if it may take one.
    #[inline]
    pub(super) fn table_after(&self, steps: usize) -> Option<&Table> {
        self.tables.get(if self.corrections.is_some() { 0 } else { steps - 1 })
    }

    #[inline]
    pub(super) fn correction(&self, node: Node) -> f32 {
        self.corrections.as_ref().map_or(1.0, |corrections| corrections[node as usize])
    }

    #[inline]
    pub(super) fn first_hops(&self, scenario: &Scenario) -> &Adjacency {
        self.first_hops.get_or_init(|| Adjacency::group(scenario.graph.node_count(), scenario.first_hops()))
    }

    /// The mass of ending a live path at a node, after so many steps.
    #[inline(always)]
    pub(super) fn own_mass(&self, scenario: &Scenario, node: Node, steps: usize) -> f32 {
        if steps > 1 || self.samples_first_step { (scenario.values.of(node) * self.per_value) as f32 } else { 0.0 }
    }

    /// The arcs that the rumour could try, counted again in each step.
    pub fn arcs(&self) -> usize {
        self.reach.first_nodes.len() + self.reach.arcs
    }

    /// The nodes that could turn in the first step.
    pub fn first_nodes(&self) -> &[Node] {
        &self.reach.first_nodes
    }

    /// The value that a node loses in the first step, as far as importance samples leave that out.
    #[inline]
    pub(super) fn untraced(&self, scenario: &Scenario, node: Node) -> f64 {
        let chance = if self.samples_first_step { 0.0 } else { self.reach.exposed[node as usize] };
        f64::from(chance) * scenario.values.of(node)
    }

    /// What a node saves of that by being chosen. Nobody else could.
    #[inline]
    pub fn surely_saved(&self, scenario: &Scenario, node: Node) -> f64 {
        if scenario.first_savable_step() > 1 { 0.0 } else { self.untraced(scenario, node) }
    }
}
