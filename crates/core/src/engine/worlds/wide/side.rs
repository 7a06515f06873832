//! The rumour or the plan, as it spreads over one wide block.

use crate::engine::worlds::block::{Block, LOOKAHEAD};
use crate::engine::worlds::coins::{ArcBatch, Coins, Ground, Wide, each_bit, prefetch};
use crate::graph::Node;

pub const NOWHERE: Wide = [0; 4];

/// Flags are read this many at a time.
const PAGE: usize = 64;

pub struct Side {
    /// For each node, the worlds in which this side has it.
    pub held: Vec<Wide>,
    /// The nodes that it took in some world in its last move, in ascending order unless they were few.
    pub taken: Vec<Node>,
    /// The nodes to spread from next, and their worlds. Spreading again in a world that did so before changes nothing.
    front: Vec<Node>,
    front_worlds: Vec<Wide>,
    arc_batch: Box<ArcBatch>,
    /// One flag a node, all 0 between moves.
    is_hit: Vec<u8>,
}

impl Side {
    pub fn new(node_count: usize) -> Self {
        Self {
            held: vec![NOWHERE; node_count],
            taken: Vec::new(),
            front: Vec::new(),
            front_worlds: Vec::new(),
            arc_batch: Box::new(ArcBatch::new()),
            is_hit: vec![0; node_count.next_multiple_of(PAGE)],
        }
    }

    /// Spreads one step from the nodes that were last taken, except where the node is `barred`. After an interruption
    /// nothing spreads any further.
    #[inline(always)]
    pub fn advance(&mut self, block: &Block, coins: &Coins, barred: Option<&[Wide]>) {
        let Self { held, taken, front, front_worlds, arc_batch, is_hit } = self;
        let outgoing = block.scenario.graph.outgoing();
        let mut senders = 0;
        let mut arcs = 0;
        front.resize(taken.len(), 0);
        for &node in taken.iter() {
            let degree = outgoing.degree(node);
            front[senders] = node;
            senders += usize::from(degree > 0);
            arcs += degree;
        }
        front.truncate(senders);
        front_worlds.clear();
        front_worlds.extend(front.iter().map(|&node| held[node as usize]));

        for (sender, &node) in front.iter().enumerate() {
            if let Some(&coming) = front.get(sender + LOOKAHEAD) {
                prefetch(outgoing.of(coming));
            }
            let mut span = outgoing.span(node);
            if block.spend(4 + span.len() as u64).is_err() {
                break;
            }
            while !span.is_empty() {
                arc_batch.load(coins, outgoing, node, sender as u32, &mut span);
                if arc_batch.is_full() {
                    arc_batch.land(coins.simd, front_worlds, Ground { held, barred, is_hit });
                }
            }
        }
        arc_batch.land(coins.simd, front_worlds, Ground { held, barred, is_hit });

        taken.clear();
        if arcs < is_hit.len() / PAGE {
            let targets = front.iter().flat_map(|&node| outgoing.of(node).0);
            taken.extend(targets.filter(|&&node| std::mem::take(&mut is_hit[node as usize]) != 0));
        } else {
            take_flags(is_hit, taken);
        }
    }
}

/// Lists the flags that are set, and clears them.
#[inline(always)]
fn take_flags(flags: &mut [u8], nodes: &mut Vec<Node>) {
    // The product gathers the lowest bits of eight bytes in its top byte.
    let bits_of = |eight: &[u8; 8]| u64::from_le_bytes(*eight).wrapping_mul(0x0102_0408_1020_4080) >> 56;
    for (page, flags) in flags.as_chunks_mut::<PAGE>().0.iter_mut().enumerate() {
        if flags.iter().fold(0, |any, flag| any | flag) != 0 {
            let bits = flags.as_chunks().0.iter().rev().fold(0, |later, eight| later << 8 | bits_of(eight));
            nodes.extend(each_bit(bits).map(|bit| (page * PAGE + bit) as Node));
            *flags = [0; PAGE];
        }
    }
}
