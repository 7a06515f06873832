//! Draws the sets of one block of patches.

use super::patch::{Patch, Stop};
use super::path_sets::PathSets;
use super::race::Race;
use super::rules::Rules;
use super::surveyor::Surveyor;
use crate::engine::cover::Slot;
use crate::engine::question::Scenario;
use crate::engine::worlds::block::Block;
use crate::engine::worlds::drawing::{Brief, Drawn, Focus, PLAN_TOLL, SetKind, Singles};
use crate::engine::worlds::traces::chains::Chains;
use crate::engine::worlds::traces::tracer::TRACES_PER_BLOCK;
use crate::graph::Node;

/// Each chokepoint takes a race to confirm. A path set with more members is only a guide, and stands as it is.
const MOST_CONFIRMED: usize = 24;

pub struct PatchSampler<'a> {
    chains: &'a Chains,
    surveyor: Surveyor<'a>,
    finder: Finder<'a>,
    singles: Singles,
    listed: Vec<Slot>,
}

struct Finder<'a> {
    rules: Rules<'a>,
    race: Race,
    path_sets: PathSets,
    path: Vec<Stop>,
    members: Vec<Node>,
    chosen: Vec<Node>,
}

impl<'a> PatchSampler<'a> {
    pub fn new(scenario: &'a Scenario<'a>, chains: &'a Chains) -> Self {
        let finder = Finder {
            rules: Rules::new(scenario),
            race: Race::default(),
            path_sets: PathSets::default(),
            path: Vec::new(),
            members: Vec::new(),
            chosen: Vec::new(),
        };
        let singles = Singles::new(scenario.graph.node_count());
        Self { chains, surveyor: Surveyor::new(scenario, chains), finder, singles, listed: Vec::new() }
    }

    #[inline(always)]
    pub fn draw(&mut self, block: &Block, Brief { focus, slots, .. }: Brief) -> Drawn {
        let Self { chains, surveyor, finder, singles, listed } = self;
        let sure: f64 = focus.plan.iter().map(|&node| chains.surely_saved(block.scenario, node)).sum();
        let mut shared = block.sets();
        let mut saved = sure * TRACES_PER_BLOCK as f64;
        let work = surveyor.survey(block, TRACES_PER_BLOCK, u64::MAX, |patch| {
            let is_saved = finder.find(patch, focus, |members| {
                singles.credit_set(members, patch.weight, slots, listed);
                if listed.len() > 1 {
                    shared.add(listed, patch.weight);
                }
            });
            saved += patch.weight * f64::from(is_saved);
        });
        let work = work + std::mem::take(&mut finder.race.work);
        Drawn { singles: singles.take(), shared, saved, notable: Vec::new(), work }
    }
}

impl Finder<'_> {
    /// Passes a patch's sets to `add`. Returns whether the plan in focus saves its end.
    #[inline(always)]
    fn find(&mut self, patch: &Patch, focus: &Focus, mut add: impl FnMut(&[Node])) -> bool {
        let scenario = self.rules.scenario;
        let is_chosen = |node| focus.toll(node) == PLAN_TOLL;
        let is_unopposed = focus.kind == SetKind::Paths && focus.plan.is_empty();
        if scenario.is_even_contest() || is_unopposed || patch.has_one_way() {
            let members = self.set_of_chain(patch);
            add(members);
            return members.iter().copied().any(is_chosen);
        }
        if focus.kind == SetKind::Paths {
            let cost = self.race.cheapest(&self.rules, patch, |node| focus.toll(node), u8::MAX);
            add(if cost.is_some() { self.set_of_winner(patch) } else { self.set_of_chain(patch) });
            return cost.is_none_or(|cost| cost >= PLAN_TOLL);
        }
        if self.find_chokepoints(patch, is_chosen) {
            add(&self.members);
            return false;
        }
        // Each pick that the end depends on shows who could stand in for it. If there is none, the chain shows what
        // removing several would cost.
        self.chosen.clear();
        self.chosen.extend(patch.places.iter().map(|place| place.node).filter(|&node| is_chosen(node)));
        self.chosen.sort_unstable();
        self.chosen.dedup();
        let mut has_set = false;
        while let Some(lifted) = self.chosen.pop() {
            if self.find_chokepoints(patch, |node| node != lifted && is_chosen(node)) {
                add(&self.members);
                has_set = true;
            }
        }
        if !has_set {
            add(self.set_of_chain(patch));
        }
        true
    }

    /// Whether the rumour gets past a plan. If so, `members` are the nodes any one of which would stop it too.
    fn find_chokepoints(&mut self, patch: &Patch, is_chosen: impl Fn(Node) -> bool) -> bool {
        if self.race.arrival(&self.rules, patch, &is_chosen).is_none() {
            return false;
        }
        let is_confirmed = self.set_of_winner(patch).len() <= MOST_CONFIRMED;
        let Self { rules, race, members, .. } = self;
        let mut stops_it = |added| race.arrival(rules, patch, |node| node == added || is_chosen(node)).is_none();
        members.retain(|&node| !is_chosen(node) && (!is_confirmed || stops_it(node)));
        true
    }

    #[inline(always)]
    fn set_of_chain(&mut self, patch: &Patch) -> &[Node] {
        self.path_sets.find(&self.rules, patch, &patch.chain, &mut self.members);
        &self.members
    }

    fn set_of_winner(&mut self, patch: &Patch) -> &[Node] {
        self.race.path(&mut self.path);
        self.path_sets.find(&self.rules, patch, &self.path, &mut self.members);
        &self.members
    }
}
