//! Plays the rumour against whole plans on one wide block, the two sides moving in turn.
//!
//! A correction that is as catchy as the rumour leaves it no way round. The rumour is then let through the correction's
//! nodes, so that one game shows both what it would reach and what it does. Any other plan takes a second game.

use std::array::from_fn;

use super::side::{NOWHERE, Side};
use crate::engine::certify::difference;
use crate::engine::question::Scenario;
use crate::engine::worlds::block::{Block, Interrupted};
use crate::engine::worlds::coins::{Wide, first_worlds};
use crate::engine::worlds::outcomes::{Outcomes, WorldSums, is_checkpoint};
use crate::engine::worlds::played::{Played, Tally};
use crate::graph::Node;

pub struct Game {
    rumour: Side,
    plan: Side,
    /// For each node, in how many worlds the rumour has got there, and in how many of those before the plan.
    counts: Vec<[u16; 2]>,
    /// The nodes that the rumour got to, its seeds aside.
    reached: Vec<Node>,
    /// Those that it gets to with no plan, each with its number of worlds.
    unchecked: Vec<(Node, u16)>,
    /// The nodes that the plan got to, some more than once.
    protected: Vec<Node>,
    /// For the tally, which gets them only once all the games of a block have ended.
    exposure: Vec<(Node, [u16; 2])>,
    /// The last game's, if the block keeps them. They are those of the two `counts`.
    outcomes: Outcomes,
}

impl Game {
    pub fn suits(scenario: &Scenario) -> bool {
        scenario.clock.is_none() && scenario.priority().is_none()
    }

    pub fn new(scenario: &Scenario, has_plan: bool) -> Self {
        let node_count = scenario.graph.node_count();
        let rumour = Side::new(node_count);
        let plan = Side::new(if has_plan { node_count } else { 0 });
        Self {
            rumour,
            plan,
            counts: vec![[0; 2]; node_count],
            reached: Vec::new(),
            unchecked: Vec::new(),
            protected: Vec::new(),
            exposure: Vec::new(),
            outcomes: Outcomes::default(),
        }
    }

    /// Plays the first so many `worlds` of the block.
    #[inline(always)]
    pub fn play(
        &mut self,
        block: &Block,
        worlds: usize,
        plans: &[&[Node]],
        tally: &mut Tally,
    ) -> Result<Played, Interrupted> {
        self.exposure.clear();
        let needs_two = !block.scenario.is_even_contest() && !plans[0].is_empty();
        let mut periods = Vec::new();
        let mut saved = Vec::new();
        let mut outcomes = Outcomes::default();
        // The rumour can go round such a plan, so its unchecked spread takes a game of its own, with no plan.
        let unchecked_game: Option<&[Node]> = needs_two.then_some(&[]);
        for (game, &plan) in unchecked_game.iter().chain(plans).enumerate() {
            let steps = self.spread(block, worlds, plan);
            // Whether this game tells what happens without the first plan, and with it.
            let tells = [game == 0, game == usize::from(needs_two)];
            if tells != [false; 2] {
                periods.resize(periods.len().max(steps.len()), [0.0; 2]);
                for (period, step) in periods.iter_mut().zip(&steps) {
                    *period = from_fn(|side| if tells[side] { step[side] } else { period[side] });
                }
                let told = |node: Node| from_fn(|side| self.counts[node as usize][side] * u16::from(tells[side]));
                self.exposure.extend(self.reached.iter().map(|&node| (node, told(node))));
            }
            if game == 0 {
                self.unchecked.clear();
                self.unchecked.extend(self.reached.iter().map(|&node| (node, self.counts[node as usize][0])));
            }
            if game >= usize::from(needs_two) {
                saved.push(if plan.is_empty() { 0.0 } else { self.spared(block.scenario) });
            }
            if block.keeps_outcomes {
                self.tell_outcomes(tells, &mut outcomes);
            }
            self.clear(block.scenario);
            // If the spread was cut short, so is this.
            block.spend(0)?;
        }
        self.exposure.iter().for_each(|&(node, counts)| tally.add(node, counts.map(u32::from)));
        let unchecked = periods.iter().fold(0.0, |sum, period| sum + period[0]);
        Ok(Played { worlds: worlds as f64, unchecked, saved, periods, outcomes, ..Played::default() })
    }

    /// Hands over the sides that the last game `tells` of, or else what its plan saved.
    fn tell_outcomes(&mut self, tells: [bool; 2], outcomes: &mut Outcomes) {
        let mut own = std::mem::take(&mut self.outcomes);
        match tells {
            [true, _] => *outcomes = own,
            [false, true] => {
                own.lengthen(outcomes.course.len());
                outcomes.lengthen(own.course.len());
                outcomes.course.iter_mut().zip(own.course).for_each(|(sides, [_, remaining])| sides[1] = remaining);
            }
            [false, false] => {
                let [unchecked, _] = outcomes.ends();
                let [_, remaining] = own.ends();
                outcomes
                    .others_saved
                    .push(unchecked.iter().zip(remaining).map(|(&all, left)| difference(all, left)).collect());
            }
        }
    }

    /// The value that the rumour reaches unchecked, but not in this game.
    fn spared(&self, scenario: &Scenario) -> f64 {
        let spared = |&(node, worlds): &(Node, u16)| {
            scenario.values.of(node) * (f64::from(worlds) - f64::from(self.counts[node as usize][1]))
        };
        self.unchecked.iter().map(spared).fold(0.0, |sum, value| sum + value)
    }

    /// Returns the value that the rumour gets to in each step, and how much of that before the plan.
    #[inline(always)]
    fn spread(&mut self, block: &Block, world_count: usize, plan: &[Node]) -> Vec<[f64; 2]> {
        let scenario = block.scenario;
        let worlds = first_worlds(world_count);
        self.outcomes = Outcomes { worlds: world_count, ..Outcomes::default() };
        if scenario.delay == 0 {
            self.place(plan, worlds);
        }
        for &seed in &scenario.negative_seeds {
            self.rumour.held[seed as usize] = worlds;
            if plan.is_empty() || self.plan.held[seed as usize] == NOWHERE {
                self.rumour.taken.push(seed);
            }
        }
        let mut steps = Vec::new();
        let lag = u32::from(scenario.plan_loses_ties());
        for step in 1..=scenario.deadline {
            if step - lag == scenario.delay && scenario.delay > 0 {
                self.place(plan, worlds);
            } else if step - lag > scenario.delay && scenario.plan_spreads() && !self.plan.taken.is_empty() {
                self.plan.advance(block, &block.coins.weakened(scenario.strength()), Some(&self.rumour.held));
                self.protected.extend(&self.plan.taken);
            }
            let stands_in_the_way = !plan.is_empty() && !scenario.is_even_contest();
            self.rumour.advance(block, &block.coins, stands_in_the_way.then_some(&self.plan.held));
            if self.rumour.taken.is_empty() {
                break;
            }
            steps.push(self.count(scenario));
            if block.keeps_outcomes && is_checkpoint(steps.len()) {
                self.add_checkpoint(scenario);
            }
        }
        if block.keeps_outcomes && !is_checkpoint(steps.len()) {
            self.add_checkpoint(scenario);
        }
        steps
    }

    #[inline(always)]
    fn place(&mut self, plan: &[Node], worlds: Wide) {
        for &node in plan {
            self.plan.held[node as usize] = from_fn(|word| worlds[word] & !self.rumour.held[node as usize][word]);
        }
        self.plan.taken.extend(plan);
        self.protected.extend(plan);
    }

    /// Brings the counts up to date with the rumour's last move, and returns the value of what they gained.
    #[inline(always)]
    fn count(&mut self, scenario: &Scenario) -> [f64; 2] {
        let Self { rumour, plan, counts, reached, protected, .. } = self;
        let shielded = if protected.is_empty() || !scenario.is_even_contest() { &[] } else { &plan.held[..] };
        let size = |worlds: Wide| worlds.iter().map(|word| word.count_ones() as u16).sum();
        let mut gained = [0.0; 2];
        let mut len = reached.len();
        reached.resize(len + rumour.taken.len(), 0);
        let reached_room = &mut reached[..];
        let counts = &mut counts[..];
        let held = &rumour.held[..];
        for &node in &rumour.taken {
            let all = held[node as usize];
            let unshielded = |shielded: &Wide| size(from_fn(|word| all[word] & !shielded[word]));
            let now = [size(all), shielded.get(node as usize).map_or(size(all), unshielded)];
            let before = std::mem::replace(&mut counts[node as usize], now);
            reached_room[len] = node;
            len += usize::from(before[0] == 0);
            let value = scenario.values.of(node);
            gained = from_fn(|side| gained[side] + value * f64::from(now[side] - before[side]));
        }
        reached.truncate(len);
        gained
    }

    #[inline(always)]
    fn add_checkpoint(&mut self, scenario: &Scenario) {
        let mut reached = WorldSums::new(&scenario.values);
        let mut spared = WorldSums::new(&scenario.values);
        // Where most arcs are certain, most nodes count alike in all worlds, which their counts show at less cost.
        let mut everywhere = 0.0;
        for &node in &self.reached {
            let [worlds, unshielded] = self.counts[node as usize];
            let held = &self.rumour.held[node as usize];
            if usize::from(worlds) == self.outcomes.worlds {
                everywhere += scenario.values.of(node);
            } else {
                reached.add(node, *held);
            }
            if unshielded < worlds {
                let shielded = self.plan.held[node as usize];
                let worlds: Wide = from_fn(|word| held[word] & shielded[word]);
                spared.add(node, worlds);
            }
        }
        let reached = Vec::from_iter(reached.so_far(self.outcomes.worlds).into_iter().map(|sum| sum + everywhere));
        let spared = spared.so_far(reached.len());
        let unshielded = reached.iter().zip(spared).map(|(&all, spared)| difference(all, spared)).collect();
        self.outcomes.course.push([reached, unshielded]);
    }

    #[inline(always)]
    fn clear(&mut self, scenario: &Scenario) {
        for node in self.reached.drain(..).chain(scenario.negative_seeds.iter().copied()) {
            self.rumour.held[node as usize] = NOWHERE;
            self.counts[node as usize] = [0; 2];
        }
        self.protected.drain(..).for_each(|node| self.plan.held[node as usize] = NOWHERE);
        self.rumour.taken.clear();
        self.plan.taken.clear();
    }
}
