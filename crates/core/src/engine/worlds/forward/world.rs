//! Draws the subgraphs of one block's worlds. An arc is drawn only when the kernel gets to one of its ends.

use super::flips::Flips;
use crate::engine::question::{Clock, Growth, Scenario};
use crate::engine::worlds::block::{Block, Interrupted};
use crate::engine::worlds::coins::{LiveArcs, prefetch};
use crate::engine::worlds::kernel::{Arc, Direction, Pick, Place, Rules, Sampled, Subgraph, Undrawn};
use crate::engine::worlds::node_set::NodeSet;
use crate::engine::worlds::work::{WORK_PER_ARC, WORK_PER_VISIT, work_of_list};
use crate::graph::Node;

/// The negative seeds are flipped this many at a time.
const SEEDS_PER_BATCH: usize = 64;

/// What it costs to begin and end a world, however small its cascade.
const WORK_PER_WORLD: u64 = 200;

/// The memory that the kernel needs for each place and arc of a subgraph, and that a flipped arc takes.
const BYTES_PER_PLACE: usize = 160;
const BYTES_PER_ARC: usize = 24;
const BYTES_PER_FLIP: usize = 12;

/// So much is taken without a word.
const BYTES_ANYWAY: usize = 1 << 19;

pub struct Worlds<'a> {
    subgraph: Subgraph,
    world: World<'a>,
    /// The negative seeds, each with the worlds of the block in which it has a live arc.
    speakers: LiveArcs,
}

struct World<'a> {
    rules: Rules<'a>,
    seeds: NodeSet,
    /// For each direction.
    flips: [Flips; 2],
    /// Its number in the block.
    number: usize,
    nodes: Vec<Node>,
    reported_bytes: usize,
}

impl<'a> Worlds<'a> {
    pub fn new(scenario: &'a Scenario<'a>) -> Self {
        let node_count = scenario.graph.node_count();
        let rules = Rules::new(scenario);
        let world = World {
            rules,
            seeds: scenario.negative_seeds.iter().copied().collect(),
            flips: [
                Flips::new(Direction::Outgoing, node_count),
                Flips::new(Direction::Incoming, if rules.is_suspension { 0 } else { node_count }),
            ],
            number: 0,
            nodes: Vec::new(),
            reported_bytes: BYTES_ANYWAY,
        };
        let mut subgraph = Subgraph::new(node_count);
        subgraph.horizon = rules.deadline;
        Self { subgraph, world, speakers: LiveArcs::default() }
    }

    pub fn begin_block(&mut self, block: &Block) -> Result<(), Interrupted> {
        let World { seeds, flips, .. } = &mut self.world;
        flips.iter_mut().for_each(Flips::forget);
        self.speakers.truncate(0);
        let outgoing = &mut flips[Direction::Outgoing as usize];
        for batch in block.scenario.negative_seeds.chunks(SEEDS_PER_BATCH) {
            outgoing.learn(block, seeds, batch)?;
            batch.iter().for_each(|&seed| self.speakers.push(seed, outgoing.worlds_of(seed)));
        }
        Ok(())
    }

    /// One of the block's worlds, with only its sources so far.
    pub fn world<'w>(&'w mut self, block: &'w Block, number: usize) -> Result<Sampled<'w>, Interrupted> {
        let Self { subgraph, world, speakers } = self;
        world.number = number;
        subgraph.clear();
        block.coins.simd.for_each_live(speakers.slices(0..speakers.len()), number, |seed| {
            let place = subgraph.place_of(seed, 0.0);
            subgraph.sources.push(place);
        });
        block.spend(WORK_PER_WORLD + work_of_list(speakers.len()))?;
        Ok(Sampled { rules: world.rules, block, subgraph, undrawn: Some(world) })
    }
}

/// Replaces `picks` by those of a plan. The cascade must have spread. Without `has_ranks` all picks get the same.
pub fn place_plan(sampled: &mut Sampled, plan: &[Node], has_ranks: bool, picks: &mut Vec<Pick>) {
    picks.clear();
    for (&node, rank) in plan.iter().zip((1..=plan.len() as u32).rev()) {
        let place = match sampled.rules.is_suspension {
            true => sampled.subgraph.find(node),
            false => Some(sampled.subgraph.place_of(node, 0.0)),
        };
        picks.extend(place.map(|place| Pick { place, rank: if has_ranks { rank } else { 1 } }));
    }
}

impl Undrawn for World<'_> {
    fn draw(
        &mut self,
        block: &Block,
        subgraph: &mut Subgraph,
        places: &[Place],
        direction: Direction,
    ) -> Result<(), Interrupted> {
        let Self { rules, seeds, flips, number, nodes, .. } = self;
        let flips = &mut flips[direction as usize];
        nodes.clear();
        nodes.extend(places.iter().map(|&place| subgraph.node(place)));
        flips.learn(block, seeds, nodes)?;
        let speaks = |node| flips.worlds_of(node) >> *number & 1 == 1;
        nodes.iter().filter(|&&node| speaks(node)).for_each(|&node| prefetch(flips.arcs_of(node)));

        // The far ends are nodes at first. They get their places together, so that those reads from memory overlap.
        let first = subgraph.arcs.len();
        let dice = block.coins.dice(*number);
        let sharing = block.coins.others();
        let mut work = WORK_PER_VISIT * places.len() as u64;
        for (&place, &node) in places.iter().zip(&*nodes) {
            if subgraph.is_drawn(place, direction) {
                continue;
            }
            let start = subgraph.arcs.len();
            if speaks(node) {
                let clock = rules.scenario.clock.as_ref();
                let window = |clock: &Clock| if seeds.contains(node) { clock.window_of(node) } else { clock.fresh() };
                let timing = clock.map(|clock| (clock, window(clock)));
                let arcs = flips.arcs_of(node);
                work += work_of_list(arcs.0.len());
                block.coins.simd.for_each_live(arcs, *number, |far_end| {
                    let (source, target) =
                        if direction == Direction::Outgoing { (node, far_end) } else { (far_end, node) };
                    subgraph.expect(far_end);
                    subgraph.arcs.push(Arc {
                        far_end,
                        is_shared: rules
                            .is_shared(|strength| sharing.live(source, target, strength) >> *number & 1 == 1),
                        takes: timing.map_or(1.0, |(clock, window)| clock.hop(window, dice.roll(source, target))),
                    });
                });
            }
            subgraph.close_list(place, direction, start);
        }
        for index in first..subgraph.arcs.len() {
            subgraph.arcs[index].far_end = subgraph.place_of(subgraph.arcs[index].far_end, 0.0);
        }
        self.report_growth(block, subgraph);
        block.spend(work + 2 * WORK_PER_ARC * (subgraph.arcs.len() - first) as u64)
    }
}

impl World<'_> {
    fn report_growth(&mut self, block: &Block, subgraph: &Subgraph) {
        let flips: usize = self.flips.iter().map(Flips::arc_count).sum();
        let bytes =
            BYTES_PER_PLACE * subgraph.places().len() + BYTES_PER_ARC * subgraph.arcs.len() + BYTES_PER_FLIP * flips;
        if bytes > self.reported_bytes {
            self.reported_bytes = bytes + bytes / 4;
            (block.control.on_growth)(Growth::Cascade(self.reported_bytes));
        }
    }
}
