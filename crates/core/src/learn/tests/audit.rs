//! Holds the guarantees on tiny learnt graphs against every plan, played by a [`Crowd`].

use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg64Mcg;

use super::crowd::{Crowd, Seed};
use crate::engine::oracle::{audit_seeds, control};
use crate::engine::{
    self, Action, Algorithm, Allowance, Clock, HopTime, NO_DEADLINE, Recommendation, Scenario, TieBreak,
};
use crate::graph::{Adjacency, Chance, Graph, Labels, Node};
use crate::learn::{Log, NOBODY, ORIGINAL, Origin, Rumour, Share, Sharer, expand, learn};

const ACCOUNTS: Node = 6;
const NEWCOMER: Node = ACCOUNTS;

/// Learnt from forty items among six accounts and some deleted ones, half of the time with a follow graph.
fn tiny_graph(random: &mut Pcg64Mcg) -> Graph {
    let mut accounts = Labels::default();
    let mut item_labels = Labels::default();
    (0..ACCOUNTS).for_each(|account| _ = accounts.intern(&account.to_string()));
    let pairs = (0..ACCOUNTS * ACCOUNTS).map(|pair| (pair / ACCOUNTS, pair % ACCOUNTS, Chance::new(0.5)));
    let arcs: Vec<_> = pairs.filter(|arc| arc.0 != arc.1 && (arc.1 == arc.0 + 1 || random.random_bool(0.25))).collect();
    let follows = Graph::new(accounts.clone(), Adjacency::group(ACCOUNTS as usize, arcs.into_iter()));
    let crowds = [0; ACCOUNTS as usize].map(|_| *[0, 2, 8].choose(random).unwrap());
    let mut items = Vec::new();
    let mut shares = Vec::new();
    for item in 0..40 {
        let mut done = shares.len();
        shares.push(Share { time: i64::from(item) * 100_000_000_000_000, account: item % ACCOUNTS, parent: ORIGINAL });
        let start = done;
        while let Some(&Share { time, account: parent, .. }) = shares.get(done) {
            done += 1;
            let Some(&crowd) = crowds.get(parent as usize) else { continue };
            for account in follows.outgoing().of(parent).0.iter().copied().chain(vec![NOBODY; crowd]) {
                if random.random_bool(0.4)
                    && (account == NOBODY || shares[start..].iter().all(|share| share.account != account))
                {
                    shares.push(Share {
                        time: time + (1e12 * random.random_range(-2.0..3.0f64).exp()) as i64,
                        account,
                        parent,
                    });
                }
            }
        }
        items.resize(shares.len(), item_labels.intern(&item.to_string()));
    }
    learn(&Log::new(accounts, item_labels, items, shares).0.whole(), random.random_bool(0.5).then_some(&follows))
        .unwrap()
        .graph
}

fn case<'a>(graph: &'a Graph, is_by_clock: bool, random: &mut Pcg64Mcg) -> Crowd<'a> {
    let unit = if is_by_clock { graph.learnt().unwrap().hop_time.median } else { 1.0 };
    let age = if is_by_clock { (unit * random.random_range(0.2..2.0)).round() } else { 0.0 };
    let poster = random.random_range(0..ACCOUNTS);
    let other = *[NEWCOMER, random.random_range(0..ACCOUNTS)].choose(random).unwrap();
    let mut seeds = vec![Seed { node: poster, age, parent: None }];
    seeds.extend((other != poster).then(|| Seed {
        node: other,
        age: (age / 3.0).round(),
        parent: random.random_bool(0.7).then_some(poster),
    }));
    let mut one_of = |choices: &[f64]| *choices.choose(random).unwrap();
    let deadline = unit * one_of(&[2.0, 3.0, 8.0]);
    let delay = unit * one_of(if is_by_clock { &[0.0, 0.5] } else { &[0.0, 0.0, 1.0] });
    Crowd {
        graph,
        seeds,
        is_by_clock,
        deadline,
        delay,
        strength: Some(one_of(&[1.0, 0.5, -1.0, -1.0])).filter(|&strength| strength > 0.0),
    }
}

struct Question {
    k: usize,
    may_suspend_sources: bool,
    random_seed: u64,
}

fn recommend(crowd: &Crowd, Question { k, may_suspend_sources, random_seed }: Question) -> Recommendation {
    let learnt = crowd.graph.learnt().unwrap();
    let mut labels = crowd.graph.labels().clone();
    if crowd.seeds.iter().any(|seed| seed.node == NEWCOMER) {
        labels.intern("newcomer");
    }
    let sharer = |seed: &Seed| Sharer {
        node: seed.node,
        age: crowd.is_by_clock.then_some(seed.age),
        // The poster comes first.
        origin: seed.parent.map_or(Origin::Itself, |_| Origin::Sharer(0)),
        was_open: 1.0,
    };
    let sharers = Vec::from_iter(crowd.seeds.iter().map(sharer));
    let steps = if crowd.is_by_clock { NO_DEADLINE } else { crowd.deadline as u32 };
    let rumour = Rumour {
        labels,
        sharers: &sharers,
        hop_time: learnt.hop_time,
        steps,
        factor: 1.0,
        scale: 1.0,
        open: Default::default(),
    };
    let expanded = expand(crowd.graph, learnt, rumour);

    let mut scenario = Scenario::new(&expanded.graph, crowd.seeds.iter().map(|seed| seed.node).collect(), random_seed);
    scenario.values = scenario.values.with_multiples(expanded.graph.labels().len(), &expanded.sizes);
    scenario.action = match crowd.strength {
        Some(strength) => Action::Counter { strength },
        None => Action::Suspend { sources: may_suspend_sources },
    };
    let scenario = if crowd.is_by_clock {
        let hop_time = HopTime::new(learnt.hop_time.median, learnt.hop_time.spread);
        let ages = crowd.seeds.iter().map(|seed| (seed.node, seed.age));
        scenario.by_clock(Clock::new(crowd.deadline, crowd.delay, hop_time, ages))
    } else {
        scenario.in_steps(steps, crowd.delay as u32, TieBreak::Negative)
    };
    let found = engine::recommend(&scenario, &Allowance::at_most(k), Algorithm::default(), &control(1)).unwrap();
    found.within_reach(&scenario)
}

/// The truth is simulated too, so what is within two of its standard errors is not refuted. Many of the engine's
/// intervals are far narrower than that, so the simulation alone would refute one in twenty. A case that seems refuted is
/// therefore judged again, on ten times as many new worlds.
fn audit(is_by_clock: bool) {
    let mut cases = 0;
    let mut false_guarantees = 0;
    let mut missed = 0;
    let mut sums = [0.0; 7];
    let seeds = audit_seeds(120);
    for seed in seeds.clone() {
        let mut random = Pcg64Mcg::seed_from_u64(seed);
        let graph = tiny_graph(&mut random);
        let crowd = case(&graph, is_by_clock, &mut random);
        let k = random.random_range(1..3);
        let has_sources = crowd.strength.is_none() && random.random();
        let found = recommend(&crowd, Question { k, may_suspend_sources: has_sources, random_seed: seed });

        let is_seed = |node: &Node| crowd.seeds.iter().any(|seed| seed.node == *node);
        let allowed = || (0..=NEWCOMER).filter(|node| if is_seed(node) { has_sources } else { *node != NEWCOMER });
        let pairs = allowed().flat_map(|first| allowed().map(move |second| vec![first, second]));
        let plans: Vec<Vec<Node>> =
            pairs.filter(|pair| if k == 1 { pair[0] == pair[1] } else { pair[0] < pair[1] }).collect();
        let rough = crowd.play(&plans, 1500, random.random());
        let best = plans.iter().zip(&rough[2..]).max_by(|a, b| a.1.0.total_cmp(&b.1.0)).unwrap().0.clone();
        let plans = [found.plan.clone(), best];
        let mut judged = |worlds| {
            let [unchecked, outside, saved, best] = crowd.play(&plans, worlds, random.random())[..] else {
                unreachable!()
            };
            let optimum = if best.0 > saved.0 { best } else { saved };
            let is_false = found.guarantee.is_some_and(|guarantee| {
                optimum.0 - 2.0 * optimum.1 > guarantee.upper_bound
                    || saved.0 + 2.0 * saved.1 < guarantee.ratio * optimum.0
            });
            let intervals = [(found.scores.saved(0), saved), (found.scores.unchecked(), unchecked)].into_iter();
            let misses = intervals.filter(|(interval, (truth, error))| {
                truth + 2.0 * error < interval.low || truth - 2.0 * error > interval.high
            });
            ([unchecked, outside, saved, optimum], [usize::from(is_false), misses.count()])
        };
        let ([unchecked, outside, saved, optimum], [is_false, misses]) = match judged(25_000) {
            clean @ (_, [0, 0]) => clean,
            _ => judged(250_000),
        };
        let Some(guarantee) = found.guarantee.filter(|_| !found.plan.is_empty()) else {
            assert!(optimum.0 < 2e-3, "case {seed} has no plan, but one saves {optimum:?}");
            continue;
        };
        cases += 1;
        false_guarantees += is_false;
        missed += misses;
        let claimed = found.scores.nameless[0];
        let amounts =
            [saved.0, optimum.0, claimed, outside.0, found.scores.unchecked().mean, unchecked.0, guarantee.ratio];
        sums = std::array::from_fn(|at| sums[at] + amounts[at]);
    }
    let [saved, optimum, claimed_outside, outside, claimed, unchecked, ratios] = sums;
    let facts = format!("{cases} cases, {false_guarantees} false, {missed} missed, {sums:?}");
    assert!(4 * cases >= 3 * seeds.count() && false_guarantees * 20 <= cases && missed * 20 <= 2 * cases, "{facts}");
    assert!(saved > 0.99 * optimum && ratios > 0.93 * cases as f64, "{facts}");
    assert!((claimed_outside / outside - 1.0).abs() < 0.005 && (claimed / unchecked - 1.0).abs() < 0.005, "{facts}");
    assert!((0.3..0.9).contains(&(outside / unchecked)), "both kinds of account matter: {facts}");
}

#[test]
fn guarantees_hold_on_learnt_graphs_in_steps() {
    audit(false);
}

#[test]
fn guarantees_hold_on_learnt_graphs_by_the_clock() {
    audit(true);
}
