//! What-ifs and explanations, against every world of a tiny graph.

use std::cell::OnceCell;

use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg64Mcg;
use serde_json::{Value, json};

use crate::support::*;

const NODES: usize = 8;
const ARCS: usize = 11;

/// One bit a node. The rumour starts at node 0.
type Set = u32;

#[derive(Clone)]
struct Case {
    arcs: Vec<(usize, usize, f64)>,
    is_suspension: bool,
    steps: usize,
    request: Value,
    worlds: OnceCell<Vec<World>>,
}

#[derive(Clone)]
struct World {
    weight: f64,
    /// For each set of senders, those who hear any of them.
    heard: Vec<Set>,
}

fn all_worlds(arcs: &[(usize, usize, f64)]) -> Vec<World> {
    let mut worlds = vec![World { weight: 1.0, heard: vec![0; 1 << NODES] }];
    for &(source, target, chance) in arcs {
        let mut with_arc = worlds.clone();
        for world in &mut with_arc {
            world.weight *= chance;
            for (senders, heard) in (0..).zip(&mut world.heard) {
                *heard |= (senders >> source & 1) << target;
            }
        }
        worlds.iter_mut().for_each(|world| world.weight *= 1.0 - chance);
        worlds.append(&mut with_arc);
    }
    worlds
}

/// Each graph is asked about with a correction, with suspension, and by a clock that leaves time for every hop.
fn cases(app: &TestApp) -> Vec<Case> {
    let of_graph = |seed: u64| {
        let mut generator = Pcg64Mcg::seed_from_u64(seed);
        let mut arcs = Vec::new();
        while arcs.len() < ARCS {
            let target = if arcs.len() + 1 < NODES { arcs.len() + 1 } else { generator.random_range(1..NODES) };
            let source = generator.random_range(0..if arcs.len() + 1 < NODES { target.div_ceil(2) } else { NODES });
            if source != target && arcs.iter().all(|&(from, to, _)| (from, to) != (source, target)) {
                arcs.push((source, target, f64::from(generator.random_range(2..9)) / 10.0));
            }
        }
        let rows: String =
            arcs.iter().map(|(source, target, chance)| format!("{source},{target},{chance}\n")).collect();
        let graph = app.upload("", format!("source,target,probability\n{rows}"));
        let case = |is_suspension, steps, fields| {
            let request = changed(json!({"graph": id(&graph), "negative_seeds": [0], "random_seed": seed}), fields);
            Case { arcs: arcs.clone(), is_suspension, steps, request, worlds: OnceCell::new() }
        };
        [
            case(false, 3, json!({"deadline": 3})),
            case(true, 2, json!({"deadline": 2, "action": "suspend", "suspend_sources": false})),
            case(true, NODES, json!({"deadline_seconds": 1e12, "action": "suspend", "suspend_sources": false})),
        ]
    };
    (1..=4).flat_map(of_graph).collect()
}

impl Case {
    fn asking(&self, fields: Value) -> Value {
        changed(self.request.clone(), fields)
    }

    fn scaled(&self, scale: f64) -> Self {
        let arcs = self.arcs.iter().map(|&(source, target, chance)| (source, target, 1.0 - (1.0 - chance).powf(scale)));
        Self { arcs: arcs.collect(), worlds: OnceCell::new(), request: self.request.clone(), ..*self }
    }

    /// Each node's chance of turning negative.
    fn chances(&self, plan: Set) -> [f64; NODES] {
        let mut chances_by_set = [0.0; 1 << NODES];
        for world in self.worlds.get_or_init(|| all_worlds(&self.arcs)) {
            let mut negative: Set = 1;
            let mut positive: Set = plan;
            for _ in 0..self.steps {
                negative |= world.heard[negative as usize] & !positive;
                positive |= if self.is_suspension { 0 } else { world.heard[positive as usize] & !negative };
            }
            chances_by_set[negative as usize] += world.weight;
        }
        let mut chances = [0.0; NODES];
        for (negative, chance) in (0..).zip(chances_by_set) {
            members(negative & !1).for_each(|node| chances[node] += chance);
        }
        chances
    }

    fn reached(&self, plan: Set) -> f64 {
        self.chances(plan).iter().sum()
    }

    fn saved(&self, plan: Set) -> f64 {
        self.reached(0) - self.reached(plan)
    }

    /// The most that any plan of this size saves.
    fn best(&self, size: u32) -> f64 {
        plans().filter(|plan| plan.count_ones() == size).map(|plan| self.saved(plan)).fold(0.0, f64::max)
    }

    fn audience(&self, node: usize) -> usize {
        self.arcs.iter().filter(|arc| arc.0 == node).count()
    }

    fn hops(&self, node: usize) -> usize {
        let further = |set: &Set| Some(self.arcs.iter().fold(*set, |next, arc| next | (set >> arc.0 & 1) << arc.1));
        std::iter::successors(Some(1), further).position(|set| set >> node & 1 == 1).unwrap()
    }
}

fn plans() -> impl Iterator<Item = Set> {
    (0..1 << NODES).step_by(2)
}

fn members(set: Set) -> impl Iterator<Item = usize> {
    (0..NODES).filter(move |node| set >> node & 1 == 1)
}

fn node(entry: &Value) -> usize {
    entry.as_str().unwrap_or_else(|| id(entry)).parse().unwrap()
}

fn set(list: &Value) -> Set {
    list.as_array().unwrap().iter().fold(0, |set, entry| set | 1 << node(entry))
}

/// Within two and a half times the interval's half width, which is five standard errors.
#[track_caller]
fn assert_estimates(estimate: &Value, truth: f64) {
    let [mean, low, high] = ["mean", "low", "high"].map(|part| number(&estimate[part]));
    assert!((mean - truth).abs() <= 1.25 * (high - low) + 1e-6 && high - low < 0.25, "{estimate} is not {truth}");
}

#[test]
fn a_scaled_rumour_spreads_and_is_blocked_as_enumeration_says() {
    let app = TestApp::start(&[]);
    for case in cases(&app) {
        for scale in [0.3, 2.5] {
            let result = app.result(&case.asking(json!({"k": 2, "probability_scale": scale})));
            let truth = case.scaled(scale);
            let plan = set(&result["seeds"]);
            assert_estimates(&result["unchecked"], truth.reached(0));
            assert_estimates(&result["saved"], truth.saved(plan));
            assert!(truth.saved(plan) >= 0.95 * truth.best(2), "{result}");
            let scored = app.result(&case.asking(json!({"positive_seeds": [1, 5], "probability_scale": scale})));
            assert_estimates(&scored["remaining"], truth.reached(1 << 1 | 1 << 5));
        }
    }
}

#[test]
fn sensitivity_compares_the_plan_with_the_best_at_each_scale() {
    let app = TestApp::start(&[]);
    let mut lost_picks = 0;
    for case in cases(&app) {
        let asked = case.asking(json!({"k": 2, "probability_scale": 0.8, "target_ratio": 0.99}));
        let result = app.result(&changed(asked.clone(), json!({"sensitivity": true})));
        assert_eq!(result["seeds"], app.result(&asked)["seeds"]);
        let plan = set(&result["seeds"]);
        let rows = result["sensitivity"].as_array().unwrap();
        assert_eq!(Vec::from_iter(rows.iter().map(|row| number(&row["probability_scale"]))), [0.4, 1.6]);
        for row in rows {
            let truth = case.scaled(number(&row["probability_scale"]));
            let kept = set(&row["seeds_kept"]);
            let best = truth.best(2);
            assert_estimates(&row["unchecked"], truth.reached(0));
            assert_estimates(&row["saved"], truth.saved(plan));
            assert!((number(&row["share_of_best"]) - truth.saved(plan) / best).abs() < 0.02, "{row}");
            let is_rival =
                |rival: Set| rival.count_ones() <= 2 && rival & plan == kept && truth.saved(rival) >= 0.98 * best;
            assert!(plans().any(is_rival), "{row}");
            lost_picks += (plan & !kept).count_ones();
        }
    }
    assert!(lost_picks > 0);
}

#[test]
fn a_target_is_met_by_the_cheapest_plan_that_can() {
    let app = TestApp::start(&[]);
    let prices = [0.0, 3.0, 2.5, 1.0, 0.5, 0.0, 1.0, 1.5];
    let costs: Value = (0..NODES).map(|node| (node.to_string(), prices[node])).collect();
    for case in cases(&app) {
        let unchecked = case.reached(0);
        let savings = Vec::from_iter(plans().map(|plan| (plan, case.saved(plan))));
        for (share, has_costs) in [(0.3, false), (0.8, false), (1.0, false), (0.5, true), (0.9, true)] {
            let cost = |plan: Set| members(plan).map(|node| if has_costs { prices[node] } else { 1.0 }).sum::<f64>();
            let least = |share: f64| {
                let enough = savings.iter().filter(|plan| plan.1 >= share.min(1.0) * unchecked - 1e-9);
                enough.map(|plan| cost(plan.0)).fold(f64::INFINITY, f64::min)
            };
            let costs = if has_costs { costs.clone() } else { Value::Null };
            let result =
                app.result(&case.asking(json!({"target_saving": share, "costs": costs, "target_ratio": 0.99})));
            let plan = set(&result["seeds"]);
            assert_eq!(result["target_met"], true, "{result}");
            assert!(case.saved(plan) >= (share - 0.02) * unchecked, "{share}: {result}");
            assert!(cost(plan) <= least(share + 0.02), "{share}: {result}");
        }
    }
}

#[test]
fn a_target_out_of_reach_gives_the_best_plan_within_the_cap() {
    let app = TestApp::start(&[]);
    for case in cases(&app) {
        let capped = app.result(&case.asking(json!({"target_saving": 0.99, "k": 1})));
        assert!(case.best(1) < 0.95 * case.reached(0));
        assert_eq!((&capped["target_met"], ids(&capped["seeds"]).len()), (&json!(false), 1));
        assert!(case.saved(set(&capped["seeds"])) >= 0.95 * case.best(1));

        let narrow = app.result(&case.asking(json!({"target_saving": 0.99, "candidates": [5, 6, 7]})));
        assert_eq!(narrow["target_met"], false);
        assert_estimates(&narrow["saved"], case.saved(0b1110_0000));
    }
}

#[test]
fn the_explanation_is_what_leaving_each_pick_out_does() {
    let app = TestApp::start(&[]);
    let mut protected = 0;
    for case in cases(&app) {
        let job = app.run(&case.asking(json!({"k": 2, "exclude": [2]})));
        let explanation = app.get(&format!("/v1/jobs/{}/explanation", id(&job))).json(200);
        assert_eq!(ids(&explanation["seeds"]), ids(&job["result"]["seeds"]));
        let plan = set(&explanation["seeds"]);
        for seed in explanation["seeds"].as_array().unwrap() {
            let pick = node(seed);
            let is_near = |told: &Value, truth: f64| (number(told) - truth).abs() < 0.02;
            assert_eq!(
                (&seed["hops_from_source"], &seed["audience"]),
                (&json!(case.hops(pick)), &json!(case.audience(pick)))
            );
            assert!(is_near(&seed["reached"], case.chances(0)[pick]), "{seed}");
            let with = case.chances(plan);
            let without = case.chances(plan & !(1 << pick));
            let lost = case.saved(plan) - case.saved(plan & !(1 << pick));
            assert!((number(&seed["lost_without"]) - lost).abs() < 0.06, "{seed} loses {lost}");
            let listed = seed["protects"].as_array().unwrap();
            let rise = |node: usize| without[node] - with[node];
            assert!(
                listed.iter().all(|other| rise(node(other)) > 0.0 && is_near(&other["chance"], rise(node(other)))),
                "{seed}"
            );
            assert!(listed.is_sorted_by(|a, b| number(&a["chance"]) >= number(&b["chance"])));
            let floor = listed.get(4).map_or(0.0, |last| number(&last["chance"]));
            assert!(members(!set(&seed["protects"]) & !(1 << pick)).all(|node| rise(node) < floor + 0.02), "{seed}");
            protected += listed.len();
        }
        let rule = &explanation["largest_accounts"];
        let largest = set(&explanation["largest_accounts"]["seeds"]);
        let smallest = members(largest).map(|node| case.audience(node)).min().unwrap();
        assert!(largest.count_ones() == 2 && largest & 0b101 == 0);
        assert!(members(!largest & !0b101).all(|node| case.audience(node) <= smallest));
        assert_estimates(&rule["saved"], case.saved(largest));
        assert_estimates(&rule["difference"], case.saved(largest) - case.saved(plan));
    }
    assert!(protected > 20);
}
