//! Says what a plan does for the end of each patch.

use super::patch::{END, Patch};
use super::race::Race;
use super::rules::Rules;
use super::surveyor::Surveyor;
use crate::engine::question::{Scenario, WAIT};
use crate::engine::worlds::block::Block;
use crate::engine::worlds::traces::chains::Chains;
use crate::engine::worlds::traces::ledger::Ledger;
use crate::engine::worlds::traces::tracer::TRACES_PER_BLOCK;

pub struct Referee<'a> {
    surveyor: Surveyor<'a>,
    rules: Rules<'a>,
    race: Race,
    /// The ranks of the plan's nodes in the patch at hand.
    present: Vec<u32>,
}

impl<'a> Referee<'a> {
    pub fn new(scenario: &'a Scenario<'a>, chains: &'a Chains) -> Self {
        let surveyor = Surveyor::new(scenario, chains);
        let rules = Rules::new(scenario);
        Self { surveyor, rules, race: Race::default(), present: Vec::new() }
    }

    /// `ranks` has each node's place in the plan, counted from the end and from 1, or 0.
    #[inline(always)]
    pub fn judge(&mut self, block: &Block, ranks: &[u32], ledger: &mut Ledger) {
        let Self { surveyor, rules, race, present } = self;
        let clock = block.scenario.clock.as_ref();
        let period = |time: f64| clock.map_or_else(|| time as usize - 1, |clock| clock.period_of(time));
        surveyor.survey(block, TRACES_PER_BLOCK, u64::MAX, |patch: &Patch| {
            let node = patch.places[END as usize].node;
            let unchecked = period(patch.arrival());
            present.clear();
            present.extend(patch.places.iter().map(|place| ranks[place.node as usize]).filter(|&rank| rank > 0));
            if present.is_empty() {
                return ledger.enter(node, patch.weight, [unchecked; 2], 0);
            }
            let mut arrival =
                |rules: &Rules, lowest: u32| race.arrival(rules, patch, |node| ranks[node as usize] >= lowest);
            if let Some(time) = arrival(rules, 1) {
                ledger.enter(node, patch.weight, [unchecked, period(time)], 0);
            } else {
                // The gain is that of the first pick with which the plan saves the end.
                present.sort_unstable();
                let saviour = present[1..].partition_point(|&rank| arrival(rules, rank).is_none());
                ledger.enter(node, patch.weight, [unchecked; 2], present[saviour]);
            }
            for (saved, start) in ledger.retimed.iter_mut().zip([0.0, rules.start + WAIT]).filter(|_| clock.is_some()) {
                *saved += patch.weight * f64::from(arrival(&rules.starting_at(start), 1).is_none());
            }
        });
    }
}
