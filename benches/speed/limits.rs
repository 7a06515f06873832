//! How closely time limits hold on a giant cascade, and how much such a job holds up a short one.

use serde_json::{Value, json};

use crate::support::*;
use crate::{every_action, fastest_of};

const LIMIT: f64 = 1.0;

fn giant(changes: Value) -> Value {
    changed(
        json!({"graph": "giant", "negative_seeds": {"top": 20}, "k": 50, "action": "counter", "random_seed": 1}),
        changes,
    )
}

fn kinds() -> Vec<Value> {
    let by_clock = every_action().map(|action| changed(action, json!({"deadline_seconds": 7 * 86_400})));
    let baselines = ["bis_paper", "degree", "forward", "reverse", "greedy", "ssr_pea", "pcmcc"]
        .map(|name| json!({"algorithm": name}));
    let others = [
        json!({"tie_break": "fixed"}),
        json!({"k": 5000}),
        json!({"k": null, "target_saving": 0.5}),
        json!({"sensitivity": true}),
        json!({"negative_seeds": {"top": 20, "by": "imm"}}),
        json!({"k": null, "positive_seeds": [], "runs": 1_000_000}),
        json!({"k": null, "positive_seeds": [], "runs": 1_000_000, "deadline_seconds": 7 * 86_400}),
    ];
    every_action().into_iter().chain(by_clock).chain(baselines).chain(others).collect()
}

pub fn run() {
    let app = TestApp::embedded(&["--threads", "1"]);
    app.upload("name=giant&probability=0.3", graphs::power_law(200_000, 2_000_000, 1));
    app.upload("name=example", graphs::EXAMPLE);
    let short = || fastest_of(1, || app.result(&question(json!({})))).0;
    let slowest_of_ten = || (0..10).map(|_| short()).fold(0.0, f64::max);
    let alone = slowest_of_ten();
    let mut worst = [0.0f64; 2];
    for kind in kinds() {
        let limited = changed(giant(kind.clone()), json!({"time_limit_seconds": LIMIT}));
        let (seconds, result) = fastest_of(1, || app.result(&limited));
        assert_eq!(result["stopped_because"], "time_limit", "{kind}");
        let job = app.submit(&giant(kind.clone()));
        app.wait_until_running(&job);
        let beside = slowest_of_ten();
        app.cancel(&job);
        println!(
            "{kind}: {:.2}x its limit; a short job beside it takes {beside:.3} s, {:.1}x",
            seconds / LIMIT,
            beside / alone
        );
        worst = [worst[0].max(seconds / LIMIT), worst[1].max(beside)];
    }
    println!("at worst {:.2}x the limit, and {:.3} s for a job of {alone:.3} s", worst[0], worst[1]);
}
