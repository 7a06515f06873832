//! Draws the sets of one block of subgraphs.

use super::earliest_arrival::EarliestArrival;
use super::path_sets::PathSets;
use super::rules::Rules;
use super::subgraph::{PathNode, Subgraph};
use super::subgraph_sampler::SubgraphSampler;
use crate::engine::cover::Slot;
use crate::engine::question::Scenario;
use crate::engine::worlds::block::Block;
use crate::engine::worlds::drawing::{Drawn, Incumbent, PLAN_PENALTY, SamplingParameters, SetKind, Singles};
use crate::engine::worlds::importance::live_paths::LivePaths;
use crate::engine::worlds::importance::searcher::IMPORTANCE_SAMPLES_PER_BLOCK;
use crate::graph::Node;

/// Each dominator takes a search to confirm. A path set with more members is only a guide, and stands as it is.
const MOST_CONFIRMED: usize = 24;

pub struct SubgraphSetSampler<'a> {
    live_paths: &'a LivePaths,
    subgraph_sampler: SubgraphSampler<'a>,
    finder: Finder<'a>,
    singles: Singles,
    listed: Vec<Slot>,
}

struct Finder<'a> {
    rules: Rules<'a>,
    earliest_arrival: EarliestArrival,
    path_sets: PathSets,
    path: Vec<PathNode>,
    members: Vec<Node>,
    chosen: Vec<Node>,
}

impl<'a> SubgraphSetSampler<'a> {
    pub fn new(scenario: &'a Scenario<'a>, live_paths: &'a LivePaths) -> Self {
        let finder = Finder {
            rules: Rules::new(scenario),
            earliest_arrival: EarliestArrival::default(),
            path_sets: PathSets::default(),
            path: Vec::new(),
            members: Vec::new(),
            chosen: Vec::new(),
        };
        let singles = Singles::new(scenario.graph.node_count());
        Self {
            live_paths,
            subgraph_sampler: SubgraphSampler::new(scenario, live_paths),
            finder,
            singles,
            listed: Vec::new(),
        }
    }

    #[inline(always)]
    pub fn draw(&mut self, block: &Block, SamplingParameters { incumbent, slots, .. }: SamplingParameters) -> Drawn {
        let Self { live_paths, subgraph_sampler, finder, singles, listed } = self;
        let sure: f64 = incumbent.plan.iter().map(|&node| live_paths.surely_saved(block.scenario, node)).sum();
        let mut shared = block.sets();
        let mut saved = sure * IMPORTANCE_SAMPLES_PER_BLOCK as f64;
        let work = subgraph_sampler.sample(block, IMPORTANCE_SAMPLES_PER_BLOCK, u64::MAX, |subgraph| {
            let is_saved = finder.find(subgraph, incumbent, |members| {
                singles.credit_set(members, subgraph.weight, slots, listed);
                if listed.len() > 1 {
                    shared.add(listed, subgraph.weight);
                }
            });
            saved += subgraph.weight * f64::from(is_saved);
        });
        let work = work + std::mem::take(&mut finder.earliest_arrival.work);
        Drawn { singles: singles.take(), shared, saved, notable: Vec::new(), work }
    }
}

impl Finder<'_> {
    /// Passes a subgraph's sets to `add`. Returns whether the incumbent saves its end.
    #[inline(always)]
    fn find(&mut self, subgraph: &Subgraph, incumbent: &Incumbent, mut add: impl FnMut(&[Node])) -> bool {
        let scenario = self.rules.scenario;
        let is_chosen = |node| incumbent.penalty(node) == PLAN_PENALTY;
        let is_unopposed = incumbent.kind == SetKind::Paths && incumbent.plan.is_empty();
        if scenario.is_even_contest() || is_unopposed || subgraph.has_one_way() {
            let members = self.set_of_live_path(subgraph);
            add(members);
            return members.iter().copied().any(is_chosen);
        }
        if incumbent.kind == SetKind::Paths {
            let cost = self.earliest_arrival.cheapest(&self.rules, subgraph, |node| incumbent.penalty(node), u8::MAX);
            add(if cost.is_some() { self.set_of_winner(subgraph) } else { self.set_of_live_path(subgraph) });
            return cost.is_none_or(|cost| cost >= PLAN_PENALTY);
        }
        if self.find_dominators(subgraph, is_chosen) {
            add(&self.members);
            return false;
        }
        // Each pick that the end depends on shows who could stand in for it. If there is none, the live path shows what
        // removing several would cost.
        self.chosen.clear();
        self.chosen.extend(subgraph.places.iter().map(|place| place.node).filter(|&node| is_chosen(node)));
        self.chosen.sort_unstable();
        self.chosen.dedup();
        let mut has_set = false;
        while let Some(lifted) = self.chosen.pop() {
            if self.find_dominators(subgraph, |node| node != lifted && is_chosen(node)) {
                add(&self.members);
                has_set = true;
            }
        }
        if !has_set {
            add(self.set_of_live_path(subgraph));
        }
        true
    }

    /// Whether the rumour gets past a plan. If so, `members` are the nodes any one of which would stop it too.
    fn find_dominators(&mut self, subgraph: &Subgraph, is_chosen: impl Fn(Node) -> bool) -> bool {
        if self.earliest_arrival.arrival(&self.rules, subgraph, &is_chosen).is_none() {
            return false;
        }
        let is_confirmed = self.set_of_winner(subgraph).len() <= MOST_CONFIRMED;
        let Self { rules, earliest_arrival, members, .. } = self;
        let mut stops_it =
            |added| earliest_arrival.arrival(rules, subgraph, |node| node == added || is_chosen(node)).is_none();
        members.retain(|&node| !is_chosen(node) && (!is_confirmed || stops_it(node)));
        true
    }

    #[inline(always)]
    fn set_of_live_path(&mut self, subgraph: &Subgraph) -> &[Node] {
        self.path_sets.find(&self.rules, subgraph, &subgraph.live_path, &mut self.members);
        &self.members
    }

    fn set_of_winner(&mut self, subgraph: &Subgraph) -> &[Node] {
        self.earliest_arrival.path(&mut self.path);
        self.path_sets.find(&self.rules, subgraph, &self.path, &mut self.members);
        &self.members
    }
}
