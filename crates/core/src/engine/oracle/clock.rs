//! Clock time played event by event, on worlds that owe nothing to the engine's coins or its table of times.

use std::f64::consts::TAU;

use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg64Mcg;

use super::{Cases, subsets};
use crate::engine::question::{Action, Allowance, Clock, HopTime, Scenario};
use crate::graph::{Chance, Graph, Node};

/// A live arc, the time that it takes or has still to take, and whether the correction can cross it too.
pub type TimedArc = (Node, Node, f64, bool);

/// Plays both campaigns together with the plan taking effect at `delay`, and returns who turns negative when.
pub fn play(scenario: &Scenario, live: &[TimedArc], plan: &[Node], delay: f64) -> Vec<(Node, f64)> {
    let deadline = scenario.clock.as_ref().unwrap().deadline;
    let is_suspension = matches!(scenario.action, Action::Suspend { .. });
    // Each event is a time, whether it is the plan's, and a node. Among equal times the rumour's come first.
    let mut events: Vec<(f64, bool, Node)> = scenario.negative_seeds.iter().map(|&seed| (0.0, false, seed)).collect();
    events.extend(plan.iter().map(|&node| (delay, true, node)));
    let mut is_taken = vec![false; scenario.graph.node_count()];
    let mut negatives = Vec::new();
    while let Some(first) = (0..events.len()).min_by(|&a, &b| events[a].partial_cmp(&events[b]).unwrap()) {
        let (now, is_plan, node) = events.swap_remove(first);
        if now > deadline || std::mem::replace(&mut is_taken[node as usize], true) {
            continue;
        }
        if !is_plan && !scenario.is_negative_seed(node) {
            negatives.push((node, now));
        }
        for &(_, target, time, is_shared) in live.iter().filter(|arc| arc.0 == node) {
            let is_silenced = is_suspension && plan.contains(&node) && now + time > delay;
            if !is_silenced && (is_shared || !is_plan) {
                events.push((now + time, is_plan, target));
            }
        }
    }
    negatives
}

pub fn reached(scenario: &Scenario, live: &[TimedArc], plan: &[Node], delay: f64) -> f64 {
    play(scenario, live, plan, delay).iter().map(|&(node, _)| scenario.values.of(node)).sum()
}

/// A scenario by the clock, with the numbers that its clock was made from.
pub struct Timed<'a> {
    pub scenario: Scenario<'a>,
    median: f64,
    spread: f64,
    /// For each negative seed.
    ages: Vec<f64>,
}

impl<'a> Timed<'a> {
    /// Often with a delay, seeds of some age, and unequal values.
    pub fn random(cases: &mut Cases, graph: &'a Graph, action: Action) -> Self {
        let Scenario { negative_seeds, values, random_seed, .. } = cases.rich_scenario(graph, action);
        let median = [0.5, 3600.0][cases.0.random_range(0..2)];
        let mut one_of = |choices: &[f64]| choices[cases.0.random_range(0..choices.len())];
        let spread = one_of(&[0.5, 1.0, 2.5]);
        let deadline = one_of(&[1.5, 4.0, 30.0]);
        let delay = one_of(&[0.0, 0.3, 1.0]);
        let ages: Vec<f64> = negative_seeds.iter().map(|_| median * one_of(&[0.0, 0.4, 2.0])).collect();
        let aged = negative_seeds.iter().copied().zip(ages.iter().copied());
        let clock = Some(Clock::new(deadline * median, delay * median, HopTime::new(median, spread), aged));
        Self {
            scenario: Scenario { action, values, clock, ..Scenario::new(graph, negative_seeds, random_seed) },
            median,
            spread,
            ages,
        }
    }

    /// The mean and the standard error of what each plan saves, on so many worlds.
    pub fn saved(&self, plans: &[&[Node]], worlds: usize) -> Vec<(f64, f64)> {
        let scenario = &self.scenario;
        let count = worlds as f64;
        let mut random = Pcg64Mcg::seed_from_u64(count.to_bits() ^ scenario.random_seed);
        let mut sums = vec![(0.0, 0.0); plans.len()];
        for _ in 0..worlds {
            let live = self.world(&mut random);
            let delay = scenario.clock.as_ref().unwrap().delay;
            let unchecked = reached(scenario, &live, &[], delay);
            for (plan, (sum, squares)) in plans.iter().zip(&mut sums).filter(|_| unchecked > 0.0) {
                let saved = unchecked - reached(scenario, &live, plan, delay);
                *sum += saved;
                *squares += saved * saved;
            }
        }
        sums.into_iter()
            .map(|(sum, squares)| (sum / count, (squares - sum * sum / count).max(0.0).sqrt() / count))
            .collect()
    }

    /// The allowed plan that saves the most on so many worlds.
    pub fn best_plan(&self, allowance: &Allowance, worlds: usize) -> Vec<Node> {
        let admitted: Vec<Node> = allowance.admitted(&self.scenario).collect();
        let has_room_for = |plan: &[Node], node| !plan.contains(&node) && allowance.affords(&[plan, &[node]].concat());
        let is_full =
            |plan: &Vec<Node>| allowance.affords(plan) && !admitted.iter().any(|&node| has_room_for(plan, node));
        let plans: Vec<Vec<Node>> = subsets(&admitted).filter(is_full).collect();
        let saved = self.saved(&plans.iter().map(Vec::as_slice).collect::<Vec<_>>(), worlds);
        plans.into_iter().zip(saved).max_by(|a, b| a.1.0.total_cmp(&b.1.0)).unwrap().0
    }

    fn world(&self, random: &mut Pcg64Mcg) -> Vec<TimedArc> {
        let strength = self.scenario.strength().probability();
        let draw = |(source, target, chance): (Node, Node, Chance)| {
            let age = self.scenario.negative_seeds.binary_search(&source).map_or(0.0, |seed| self.ages[seed]);
            // An arc that would have fired already is known not to have, and is drawn again.
            loop {
                let coin = random.random::<f64>() / chance.probability();
                if coin >= 1.0 {
                    return None;
                }
                let normal = (-2.0 * random.random::<f64>().ln()).sqrt() * (TAU * random.random::<f64>()).cos();
                let time = self.median * (self.spread * normal).exp();
                if time > age {
                    return Some((source, target, time - age, coin < strength));
                }
            }
        };
        self.scenario.graph.outgoing().arcs().filter_map(draw).collect()
    }
}
