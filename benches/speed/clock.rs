//! Plans in clock time.

use serde_json::{Value, json};

use crate::support::*;
use crate::{Input, every_action, fastest_of, usual_plan, verify};

const SHARES: usize = 100_000;

fn by_clock(changes: Value) -> Value {
    changed(changed(usual_plan(), json!({"deadline": null, "deadline_seconds": 6 * 3600})), changes)
}

/// Six hours beside three steps. How soon a job may stop depends on its luck, so the times are totals over five seeds.
pub fn against_steps(input: &Input) {
    let app = TestApp::embedded(&[]);
    input.upload(&app);
    let mut totals = [0.0; 2];
    let mut ratios = Vec::new();
    let mut guarantee = 1.0f64;
    for seed in 1..=5 {
        let requests =
            [usual_plan(), by_clock(json!({}))].map(|request| changed(request, json!({"random_seed": seed})));
        let [(steps, _), (clock, result)] = requests.each_ref().map(|request| fastest_of(2, || app.result(request)));
        assert_eq!(result["stopped_because"], "target_reached");
        verify(&app, &requests[1], &result);
        totals = [totals[0] + steps, totals[1] + clock];
        ratios.push(format!("{:.1}", clock / steps));
        guarantee = guarantee.min(number(&result["guarantee"]["ratio"]));
    }
    let [steps, clock] = totals.map(|total| total / 5.0);
    let name = &input.name;
    let times = clock / steps;
    let ratios = ratios.join(", ");
    println!(
        "{name}: {steps:.2} s in steps, {clock:.2} s by the clock, {times:.1}x ({ratios}); guarantee {guarantee:.3}"
    );
}

/// The graph's largest nodes have shared it over the last day. Each action has a process of its own.
pub fn many_shares(input: &Input) {
    for action in every_action() {
        let app = TestApp::embedded(&[]);
        input.upload(&app);
        let ranking = json!({"negative_seeds": {"top": SHARES}, "k": null, "positive_seeds": [], "runs": 1});
        let seeds = app.result(&changed(usual_plan(), ranking))["negative_seeds"].take();
        let time = |rank: usize| json!(format!("2026-03-13T{:02}:{:02}:{:02}Z", rank % 24, rank % 59, rank % 53));
        let labels = seeds.as_array().unwrap().iter().filter_map(Value::as_str);
        let shared_at: Value = labels.zip((0..).map(time)).collect();
        let shares = json!({"negative_seeds": seeds, "shared_at": shared_at, "delay_seconds": 1800});
        let request = by_clock(changed(shares, action.clone()));
        let before = app.process.megabytes("VmRSS");
        let (seconds, result) = fastest_of(1, || app.result(&request));
        let peak = app.process.megabytes("VmHWM");
        let ratio = number(&result["guarantee"]["ratio"]);
        let name = &input.name;
        let stop = &result["stopped_because"];
        println!(
            "{name}, {action}: {seconds:.1} s, {before:.0} MB before, peak {peak:.0} MB; guarantee {ratio:.3}, {stop}"
        );
        assert_ne!(stop, "memory_limit");
        verify(&app, &request, &result);
    }
}
