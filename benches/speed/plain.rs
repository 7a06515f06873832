//! The small, plain questions that a newcomer asks first: k = 5, one source or five, and often no deadline.

use serde_json::{Value, json};

use crate::support::*;
use crate::{Input, fastest_of, usual_plan, verify};

/// Twelve questions a graph. Each time is also given beside the graph's plan against 100 sources in three steps.
pub fn run(inputs: &[Input]) {
    let mut times = Vec::new();
    for input in inputs {
        let app = TestApp::embedded(&[]);
        input.upload(&app);
        let usual = changed(usual_plan(), json!({"action": "counter"}));
        let (usual_seconds, _) = fastest_of(3, || app.result(&usual));
        for (question, changes) in questions(&app) {
            let request = changed(json!({"graph": "g", "k": 5, "random_seed": 1}), changes);
            let (seconds, result) = fastest_of(1, || app.result(&request));
            verify(&app, &request, &result);
            let name = format!("{}, {question}", input.name);
            let guarantee = number(&result["guarantee"]["ratio"]);
            let times_usual = seconds / usual_seconds;
            println!("{name}: {seconds:.3} s, {times_usual:.1}x the usual plan; guarantee {guarantee:.3}");
            times.push((seconds, name));
        }
    }
    times.sort_by(|a, b| a.0.total_cmp(&b.0));
    for (rank, (seconds, name)) in
        [("best", &times[0]), ("median", &times[times.len() / 2]), ("worst", &times[times.len() - 1])]
    {
        println!("{rank}: {seconds:.3} s ({name})");
    }
}

fn questions(app: &Client) -> Vec<(String, Value)> {
    let largest = app.get("/v1/graphs/g/nodes?limit=500").json(200);
    let largest = ids(&largest["items"]);
    let middling = Vec::from_iter((1..=5).map(|fifth| largest[largest.len() * fifth / 5 - 1]));
    let mut questions = Vec::new();
    for (who, seeds) in [("the largest account", &largest[..1]), ("five middling ones", &middling)] {
        for (when, deadline) in [
            ("no deadline", json!({})),
            ("5 steps", json!({"deadline": 5})),
            ("24 hours", json!({"deadline_seconds": 86_400})),
        ] {
            for (how, action) in [
                ("correction", json!({"action": "counter"})),
                ("suspension", json!({"action": "suspend", "suspend_sources": false})),
            ] {
                let changes = changed(changed(json!({"negative_seeds": seeds}), deadline.clone()), action);
                questions.push((format!("{who}, {when}, {how}"), changes));
            }
        }
    }
    questions
}
