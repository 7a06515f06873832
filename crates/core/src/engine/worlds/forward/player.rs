//! Plays the unchecked rumour and some plans on one block, a world at a time.

use super::world::{Worlds, place_plan};
use crate::engine::question::Scenario;
use crate::engine::worlds::block::{Block, Interrupted};
use crate::engine::worlds::coins::each_bit;
use crate::engine::worlds::kernel::{Kernel, Pick};
use crate::engine::worlds::outcomes::{Course, Outcomes, checkpoint_of};
use crate::engine::worlds::played::{Played, Tally, Wanted};
use crate::engine::worlds::totals::Totals;
use crate::graph::Node;

pub struct WorldPlayer<'a> {
    worlds: Worlds<'a>,
    kernel: Kernel,
    picks: Vec<Pick>,
}

impl<'a> WorldPlayer<'a> {
    pub fn new(scenario: &'a Scenario<'a>) -> Self {
        Self { worlds: Worlds::new(scenario), kernel: Kernel::default(), picks: Vec::new() }
    }

    pub fn play(&mut self, block: &Block, plans: &[&[Node]], wanted: Wanted, tally: &mut Tally) -> Played {
        let Self { worlds, kernel, picks } = self;
        let mut totals = Totals::new(block.scenario, plans[0].len());
        let mut others = vec![0.0; plans.len() - 1];
        let mut others_here = others.clone();
        let mut outcomes = Outcomes::default();
        let mut course = Course::default();
        let mut count = 0;
        let mut play_worlds = || {
            worlds.begin_block(block)?;
            for number in each_bit(block.worlds).take_while(|_| block.has_time_for_another_world()) {
                let sampled = &mut worlds.world(block, number)?;
                kernel.spread(sampled)?;
                for (saved, plan) in others_here.iter_mut().zip(&plans[1..]) {
                    place_plan(sampled, plan, false, picks);
                    kernel.play(sampled, picks)?;
                    *saved = kernel.saved(sampled);
                }
                place_plan(sampled, plans[0], wanted == Wanted::Gains, picks);
                match wanted {
                    Wanted::Exposure => kernel.play(sampled, picks)?,
                    _ => totals.enter_retimed(kernel.play_retimed(sampled, picks)?),
                }
                // Nothing interrupts the rest, so a world counts wholly or not at all.
                for fate in kernel.fates() {
                    tally.add(sampled.subgraph.node(fate.place), [1, u32::from(fate.rank == 0)]);
                    if block.keeps_outcomes {
                        let checkpoint = |time| checkpoint_of(sampled.rules.period_of(time));
                        let value = sampled.weight(fate.place);
                        let unchecked = checkpoint(fate.times[0]);
                        course.add(unchecked, 0, value);
                        if fate.rank == 0 {
                            course.add(
                                if fate.times[1] == fate.times[0] { unchecked } else { checkpoint(fate.times[1]) },
                                1,
                                value,
                            );
                        }
                    }
                    if wanted != Wanted::Exposure {
                        totals.enter_fate(sampled, fate);
                    }
                }
                if block.keeps_outcomes {
                    outcomes.push(&mut course, &others_here);
                }
                others.iter_mut().zip(&others_here).for_each(|(sum, saved)| *sum += saved);
                count += 1;
            }
            Ok::<(), Interrupted>(())
        };
        play_worlds().ok();
        let mut played = Played { outcomes, ..totals.close(count) };
        played.saved.extend(others);
        if wanted != Wanted::Gains {
            played.gains.clear();
        }
        played
    }
}
