use super::*;
use crate::engine::oracle::{Cases, graph_of};

const BLOCKS: u64 = 20_000;

fn coins(block: u64) -> Coins {
    Coins::new(block, Simd::Portable)
}

/// Asserts that an event's frequency over all blocks is within 4.5 standard errors of `expected`.
fn assert_frequency(expected: f64, happens: impl Fn(u64) -> bool) {
    let found = (0..BLOCKS).filter(|&block| happens(block)).count() as f64 / BLOCKS as f64;
    assert!(
        (found - expected).abs() <= 4.5 * (expected * (1.0 - expected) / BLOCKS as f64).sqrt(),
        "{found} for {expected}"
    );
}

#[test]
fn every_instruction_set_flips_as_single_arcs_do() {
    let graph = Cases::new(1).graph(300, 9000, 8000);
    for simd in Simd::available() {
        for node in graph.nodes() {
            let strength = Chance::new([1.0, 0.4][node as usize % 2]);
            let coins = Coins::new(node.into(), simd).weakened(strength);
            let worlds = scramble(node.into());
            let cut = |(end, live): (Node, Worlds)| Some((end, live & worlds)).filter(|arc| arc.1 != 0);
            let outgoing = graph.outgoing().arcs_of(node).map(|(end, chance)| (end, coins.live(node, end, chance)));
            let incoming = graph.incoming().arcs_of(node).map(|(end, chance)| (end, coins.live(end, node, chance)));
            let mut flipped = LiveArcs::default();
            let mut all = LiveArcs::default();
            coins.flip_outgoing(&graph, node, worlds, &mut flipped);
            coins.flip_incoming(&graph, node, Worlds::MAX, &mut all);
            let world = node as usize % 64;
            let mut in_world = Vec::new();
            simd.for_each_live(all.slices(0..all.len()), world, |end| in_world.push(end));
            assert!(all.iter().filter(|arc| arc.1 >> world & 1 == 1).map(|arc| arc.0).eq(in_world), "{simd:?}");
            assert!(flipped.iter().eq(outgoing.filter_map(cut)), "{simd:?}");
            assert!(all.iter().eq(incoming.filter(|arc| arc.1 != 0)), "{simd:?}");
        }
    }
}

#[test]
fn each_bit_sees_the_arcs_own_probability() {
    for probability in [0.0, 0.001, 0.02, 0.3, 0.5, 0.97, 1.0] {
        for world in [0, 17, 63] {
            assert_frequency(probability, |block| coins(block).live(3, 4, Chance::new(probability)) >> world & 1 == 1);
        }
    }
}

#[test]
fn arcs_are_independent_even_when_their_ends_form_a_pattern() {
    let half = Chance::new(0.5);
    let patterns: [&[(Node, Node)]; 5] = [
        &[(1, 2), (2, 1)],
        &[(0, 1), (0, 2), (0, 3)],
        &[(1, 0), (2, 0)],
        &[(0, 2), (0, 3), (1, 2), (1, 3)],
        &[(0, 1), (1 << 20, 1)],
    ];
    for arcs in patterns {
        let live = |block| arcs.iter().map(move |&(u, v)| coins(block).live(u, v, half) & 1);
        assert_frequency(0.5f64.powi(arcs.len() as i32), |block| live(block).all(|bit| bit == 1));
        assert_frequency(0.5, |block| live(block).sum::<u64>() % 2 == 0);
    }
}

#[test]
fn weakened_coins_are_nested_in_the_whole_ones_and_have_their_own_probability() {
    let chance = Chance::new(0.4);
    let strength = Chance::new(0.3);
    let weak = |block| coins(block).weakened(strength).live(3, 4, chance);
    assert_frequency(0.12, |block| weak(block) & 1 == 1);
    assert!((0..BLOCKS).all(|block| weak(block) & !coins(block).live(3, 4, chance) == 0));
}

#[test]
fn blocks_are_independent_and_stratified() {
    let live = |block| coins(block).live(5, 6, Chance::new(0.3));
    assert_frequency(0.09, |block| live(2 * block) & live(2 * block + 1) & 1 == 1);
    assert!((0..BLOCKS).all(|block| matches!(live(block).count_ones(), 19 | 20)));
}

#[test]
fn wide_coins_are_as_fair_independent_nested_and_stratified() {
    let is_live = |live: Wide, world: usize| live[world / 64] >> (world % 64) & 1 == 1;
    for probability in [0.0, 0.001, 0.3, 0.97, 1.0] {
        let live = |block| coins(block).live_wide(3, 4, Chance::new(probability));
        [0, 100, 255].into_iter().for_each(|world| assert_frequency(probability, |block| is_live(live(block), world)));
        let size = |block| f64::from(live(block).iter().map(|word| word.count_ones()).sum::<u32>());
        assert!((0..BLOCKS).all(|block| (size(block) - 256.0 * probability).abs() < 1.0));
    }
    let half = Chance::new(0.5);
    let square = |block| [(0, 2), (0, 3), (1, 2), (1, 3)].map(|(u, v)| is_live(coins(block).live_wide(u, v, half), 9));
    assert_frequency(1.0 / 16.0, |block| square(block) == [true; 4]);
    assert_frequency(0.5, |block| square(block).iter().filter(|&&is_live| is_live).count() % 2 == 0);
    for block in 0..BLOCKS {
        let [weak, whole] = [coins(block).weakened(half), coins(block)].map(|coins| coins.live_wide(3, 4, half));
        assert!(weak.iter().zip(whole).all(|(weak, whole)| weak & !whole == 0));
    }
}

#[test]
fn an_exponential_is_minus_the_logarithm_of_its_bits() {
    for bits in (0..100_000).map(|index| scramble(index) as u32 >> (index % 32)).chain([0, u32::MAX]) {
        let found = f64::from(skips::exponential(bits));
        let truth = -(f64::from(bits >> 1 | 1) / 2f64.powi(31)).ln();
        assert!(found > 0.0 && (found - truth).abs() < 3e-7 * truth.max(1.0), "{bits}: {found} for {truth}");
    }
}

#[test]
fn every_instruction_set_leaps_alike_even_where_sums_overflow() {
    for index in 0..20_000 {
        let exponentials = std::array::from_fn(|lane| skips::exponential(scramble(8 * index + lane as u64) as u32));
        let gap = [0.0, 0.7, 40.0, 1e6, 2e9, f32::MAX][index as usize % 6];
        let arcs = [0..0, 5..6, 10..300, 0..(1 << 31) - 1, (1 << 31) - 900..(1 << 31) - 1][index as usize % 5].clone();
        let leap = |simd: Simd| {
            let (live, count) = simd.leap(exponentials, gap, arcs.clone());
            live[..count].to_vec()
        };
        assert!(Simd::available().into_iter().all(|simd| leap(simd) == leap(Simd::Portable)), "{index}");
    }
}

#[test]
fn skips_find_each_arc_with_its_own_probability_and_independently() {
    let lists: [&[f64]; 7] = [
        &[0.3; 40],
        &[0.5; 3],
        &[0.2, 0.05, 0.1, 0.2],
        &[1.0; 20],
        &[0.0; 3],
        &[0.002; 9],
        &[0.9, 0.01, 0.0, 0.5, 0.9, 0.2],
    ];
    for chances in lists {
        let arcs: Vec<_> = chances.iter().zip(1..).map(|(&chance, sender)| (sender, 0, chance)).collect();
        let graph = graph_of(chances.len() + 1, &arcs);
        let live = |block| {
            let mut heard = Heard::new();
            let inbox = Inbox::of(graph.incoming(), graph.ceilings(), 0);
            Skips::new(&coins(block)).listen(&graph, &[inbox; 2], usize::MAX, &mut heard);
            heard.arcs[heard.span(1..2)].iter().fold(0u64, |live, arc| live | 1 << arc)
        };
        let live_by_key = |key| {
            let mut live = 0u64;
            let mut coins = NodeCoins::new(scramble(key), 0);
            coins.each_live_sender(&graph, 0, |sender, _| live |= 1 << (sender - 1));
            live
        };
        for live in [Vec::from_iter((0..BLOCKS).map(live)), Vec::from_iter((0..BLOCKS).map(live_by_key))] {
            for (arc, &chance) in chances.iter().enumerate() {
                assert_frequency(chance, |block| live[block as usize] >> arc & 1 == 1);
            }
            assert_frequency(chances[0] * chances[1], |block| live[block as usize] & 3 == 3);
        }
    }
}
