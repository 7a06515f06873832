//! One generation on one island: crossover with the best, then local search on the best.

use foldhash::HashSet;
use rand::RngExt;
use rand::seq::IndexedRandom;
use rand_pcg::Pcg64Mcg;

use super::region::Region;
use crate::engine::paper::dpadv::{Dpadv, Individual, sort_fittest_first};
use crate::engine::paper::draw::draw_unused;
use crate::engine::question::{Control, Scenario};
use crate::graph::Node;

const INDIVIDUALS: usize = 20;
const CROSSOVER: f64 = 0.3;
const TWO_WAY_CROSSOVER: f64 = 0.3;
const OUTSIDERS_PER_SEED: usize = 6;

/// Fittest first. It is empty before its first generation, and has no fitness (NaN) just after a merge.
pub type Island = Vec<Individual>;

/// A community as one of its islands sees it.
pub struct Habitat<'a> {
    pub scenario: &'a Scenario<'a>,
    pub control: &'a Control<'a>,
    pub region: &'a Region,
    pub parts: u32,
    /// Best score first.
    pub candidates: &'a [Node],
    pub budget: usize,
    pub dpadv: &'a mut Dpadv,
    pub generator: Pcg64Mcg,
}

impl Habitat<'_> {
    pub fn evolve(mut self, island: &Island) -> Island {
        let mut island = island.clone();
        while island.len() < INDIVIDUALS {
            let plan = self.candidates.sample(&mut self.generator, self.budget).copied().collect();
            island.push(Individual { plan, fitness: f64::NAN });
        }
        for individual in island.iter_mut().filter(|individual| individual.fitness.is_nan()) {
            *individual = self.rate(std::mem::take(&mut individual.plan));
        }
        sort_fittest_first(&mut island);
        for rank in (1..INDIVIDUALS).take_while(|_| !self.control.should_stop()) {
            let children = self.cross(&island[0].plan, &island[rank].plan);
            for (parent, child) in [0, rank].into_iter().zip(children) {
                if child != island[parent].plan {
                    island[parent].challenge(self.rate(child));
                }
            }
        }
        sort_fittest_first(&mut island);
        while !self.control.should_stop()
            && let Some(neighbour) = self.neighbour(&island[0].plan)
            && island[0].challenge(self.rate(neighbour))
        {}
        island
    }

    /// Once the time is up, plans are rated as unfit without being evaluated.
    fn rate(&mut self, plan: Vec<Node>) -> Individual {
        let inside = |node| self.region.is_in(node, self.parts);
        let fitness = if self.control.should_stop() {
            f64::MAX / 2.0
        } else {
            self.dpadv.evaluate(self.scenario, self.control, &plan, inside)
        };
        Individual { plan, fitness }
    }

    fn cross(&mut self, best: &[Node], other: &[Node]) -> [Vec<Node>; 2] {
        let mut children = [best.to_vec(), other.to_vec()];
        for position in 0..best.len() {
            if self.generator.random_bool(CROSSOVER) {
                children[1][position] = best[position];
                if self.generator.random_bool(TWO_WAY_CROSSOVER) {
                    children[0][position] = other[position];
                }
            }
        }
        for child in &mut children {
            let mut seen = HashSet::default();
            for position in 0..child.len() {
                if !seen.insert(child[position]) {
                    let unused =
                        draw_unused(self.candidates, child, |node| self.region.score(node), &mut self.generator);
                    child[position] = unused.expect("a budget never exceeds the candidates");
                }
            }
        }
        children
    }

    /// The plan with its weakest member swapped for the best of the top-scored outsiders.
    fn neighbour(&self, plan: &[Node]) -> Option<Vec<Node>> {
        let mut members: HashSet<Node> = plan.iter().copied().collect();
        // A node's score is discounted by the chance that another member passes the correction to it anyway.
        let discounted = |node: Node, members: &HashSet<Node>| {
            let from_members =
                self.scenario.graph.incoming().arcs_of(node).filter(|(sender, _)| members.contains(sender));
            from_members.fold(self.region.score(node), |score, (_, chance)| score * (1.0 - chance.probability()))
        };
        let by_score = |a: &(usize, f64), b: &(usize, f64)| a.1.total_cmp(&b.1);
        let (weakest, _) = plan.iter().map(|&node| discounted(node, &members)).enumerate().min_by(by_score)?;
        let outsiders: Vec<Node> = self
            .candidates
            .iter()
            .copied()
            .filter(|node| !members.contains(node))
            .take(OUTSIDERS_PER_SEED * self.budget)
            .collect();
        members.remove(&plan[weakest]);
        let (strongest, _) = outsiders.iter().map(|&node| discounted(node, &members)).enumerate().max_by(by_score)?;
        let mut neighbour = plan.to_vec();
        neighbour[weakest] = outsiders[strongest];
        Some(neighbour)
    }
}
