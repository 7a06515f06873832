//! Reverse-reachable sets, each in a world of its own: what `bis_paper`, `reverse` and IMM sample.

use std::ops::{ControlFlow, Range};

use crate::engine::cover::{Cover, Rule, Selection, Sets};
use crate::engine::question::{
    Allowance, Canceled, Control, Phase, Scenario, Scratch, StopReason, Stream, Sweep, TieBreak,
};
use crate::engine::worlds::{Coins, LiveArcs};
use crate::graph::Node;

/// Sets are drawn in batches of this many.
const BATCH: usize = 128;

/// A batch ends early when the time is up, once its sets have had this many members.
const MEMBERS_ANYWAY: usize = 20_000;

/// A breadth-first search along live in-arcs, one level at a time.
pub struct ReverseSearch {
    is_seen: Vec<bool>,
    /// What has been found, level after level.
    pub found: Vec<Node>,
    /// Where the last level starts in `found`.
    pub level_start: usize,
    live: LiveArcs,
}

impl ReverseSearch {
    pub fn start(&mut self, head: Node) {
        self.found.drain(..).for_each(|node| self.is_seen[node as usize] = false);
        self.found.push(head);
        self.is_seen[head as usize] = true;
        self.level_start = 0;
    }

    /// Adds a level and returns it. Under fixed ties each node's senders come in order of priority. A giant set ends
    /// early when the time is up.
    pub fn deepen(&mut self, scenario: &Scenario, Draw { coins, control, .. }: &Draw) -> &[Node] {
        let level = std::mem::replace(&mut self.level_start, self.found.len())..self.found.len();
        for index in level {
            if index % MEMBERS_ANYWAY == MEMBERS_ANYWAY - 1 && control.should_stop() {
                self.level_start = self.found.len();
                break;
            }
            let receiver = self.found[index];
            let before = self.found.len();
            coins.flip_incoming(scenario.graph, receiver, 1, &mut self.live);
            let senders = self.live.iter().map(|(sender, _)| sender);
            self.found.extend(senders.filter(|&sender| !std::mem::replace(&mut self.is_seen[sender as usize], true)));
            self.live.truncate(0);
            if let TieBreak::Fixed(priority) = &scenario.tie_break {
                self.found[before..].sort_by_key(|&sender| priority.rank(scenario.graph, receiver, sender));
            }
        }
        &self.found[self.level_start..]
    }
}

/// A growing collection of reverse sets over the graph's own node numbers.
pub struct ReverseSets<'a> {
    scenario: &'a Scenario<'a>,
    searches: Scratch<'a, ReverseSearch>,
    pub sets: Sets,
    /// How many were drawn, kept or not.
    pub drawn: usize,
}

/// One set to draw: its number and its world.
pub struct Draw<'a> {
    control: &'a Control<'a>,
    pub number: usize,
    coins: Coins,
}

impl<'a> ReverseSets<'a> {
    pub fn new(scenario: &'a Scenario<'a>) -> Self {
        let searches = Scratch::new(|| ReverseSearch {
            is_seen: vec![false; scenario.graph.node_count()],
            found: Vec::new(),
            level_start: 0,
            live: LiveArcs::default(),
        });
        Self { scenario, searches, sets: Sets::default(), drawn: 0 }
    }

    /// Draws sets of all that reaches a uniformly drawn node within the deadline.
    pub fn draw_plain(&mut self, control: &Control, numbers: Range<usize>) -> Result<StopReason, Canceled> {
        let scenario = self.scenario;
        self.draw(control, numbers, |search, draw, sets| {
            let key = scenario.key(Stream::Subsampling, draw.number as u64);
            search.start(((u128::from(key) * scenario.graph.node_count() as u128) >> 64) as Node);
            let mut depth = 0;
            while depth < scenario.deadline && !search.deepen(scenario, &draw).is_empty() {
                depth += 1;
            }
            sets.add(&search.found, 1.0);
        })
    }

    /// The greedy cover of the sets, and the weight that it covers.
    pub fn cover(&self, allowance: &Allowance, control: &Control) -> Result<(Vec<Node>, f64), Canceled> {
        let Self { scenario, sets, .. } = self;
        control.report(Phase::Choosing, 0, 1);
        let cover = Cover::of_size(sets, scenario.graph.node_count(), allowance.k());
        let mut selection = Selection::empty(&cover);
        selection.fill(Rule::Gain, allowance.admitted(scenario));
        control.check()?;
        Ok((selection.chosen().to_vec(), selection.value()))
    }

    /// Calls `draw` for each of the numbers, unless time or memory runs out first. It adds what it keeps.
    pub fn draw(
        &mut self,
        control: &Control,
        numbers: Range<usize>,
        draw: impl Fn(&mut ReverseSearch, Draw, &mut Sets) + Sync,
    ) -> Result<StopReason, Canceled> {
        let scenario = self.scenario;
        let sets = &mut self.sets;
        let batches = numbers.len().div_ceil(BATCH);
        let mut done = 0;
        control.sweep(
            Sweep { phase: Some(Phase::Sampling), items: 0..batches, at_least: 1 },
            &self.searches,
            |search, batch| {
                let mut kept = Sets::default();
                let mut drawn = 0;
                let mut members = 0;
                for number in numbers.clone().skip(batch * BATCH).take(BATCH) {
                    if members > MEMBERS_ANYWAY && control.should_stop() {
                        break;
                    }
                    let coins = Coins::new(scenario.key(Stream::Reverse, number as u64), control.simd);
                    draw(search, Draw { control, number, coins }, &mut kept);
                    drawn += 1;
                    members += search.found.len();
                }
                (kept, drawn)
            },
            |(kept, drawn)| {
                sets.absorb(&kept);
                done += drawn;
                control.note_samples(sets.bytes());
                if sets.outgrows(control.memory) { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
            },
        )?;
        self.drawn += done;
        Ok(match done < numbers.len() {
            false => StopReason::Completed,
            true if self.sets.outgrows(control.memory) => StopReason::MemoryLimit,
            true => StopReason::TimeLimit,
        })
    }
}
