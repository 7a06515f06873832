//! Delays, candidates, budgets, values and suspension, on a graph small enough to work out by hand.

use serde_json::{Value, json};

use crate::support::*;

/// The rumour goes from s to a, b and c, and on to 3, 2 and 1 leaves. The outsider o can reach a and b too.
const GRAPH: &str = "s a\ns b\ns c\na a1\na a2\na a3\nb b1\nb b2\nc c1\no a\no b\n";

#[test]
fn each_field_changes_the_plan_as_worked_out() {
    let app = TestApp::start(&[]);
    app.upload("name=example&probability=1", GRAPH);
    let cases: [(Value, &[&str], f64); 18] = [
        (json!({}), &["a"], 4.0),
        (json!({"k": 9}), &["a", "b", "c"], 9.0),
        (json!({"tie_break": "positive"}), &["o"], 7.0),
        (json!({"tie_break": "fixed", "priority": ["o"]}), &["o"], 7.0),
        (json!({"tie_break": "fixed", "priority": ["s"]}), &["a"], 4.0),
        (json!({"tie_break": "positive", "action": "suspend", "suspend_sources": false}), &["a"], 4.0),
        (json!({"tie_break": "positive", "delay": 1}), &["a"], 4.0),
        (json!({"action": "suspend", "suspend_sources": true, "k": 3}), &["s"], 9.0),
        (json!({"action": "suspend", "suspend_sources": true, "exclude": ["s"]}), &["a"], 4.0),
        (json!({"action": "suspend", "suspend_sources": true, "tie_break": "positive", "delay": 1}), &["a"], 4.0),
        (
            json!({"action": "suspend", "suspend_sources": true, "k": null, "budget": 2, "costs": {"s": 3}}),
            &["a", "b"],
            7.0,
        ),
        (json!({"tie_break": "positive", "correction_strength": 0}), &["a"], 4.0),
        (json!({"tie_break": "positive", "correction_strength": 1, "algorithm": "bis"}), &["o"], 7.0),
        (json!({"exclude": ["a"]}), &["b"], 3.0),
        (json!({"candidates": ["c", "o", "s"]}), &["c"], 2.0),
        (json!({"node_values": {"c1": 10}, "default_value": 0.5}), &["c"], 10.5),
        (json!({"k": null, "budget": 10, "costs": {"a": 10, "c": 1}, "default_cost": 11}), &["a"], 4.0),
        (json!({"k": null, "budget": 1, "costs": {"c": 0}}), &["c", "a"], 6.0),
    ];
    for (mut changes, plan, saved) in cases {
        changes["negative_seeds"] = json!(["s"]);
        changes["k"] = changes.get("k").cloned().unwrap_or(json!(1));
        let result = app.result(&question(changes.clone()));
        assert_eq!(
            (&ids(&result["seeds"])[..], &result["saved"]),
            (
                plan,
                &json!({"typical": saved, "likely_low": saved, "likely_high": saved, "mean": saved, "low": saved, "high": saved})
            ),
            "{changes}"
        );
        assert!(number(&result["guarantee"]["ratio"]) >= 0.95, "{changes}");
    }
}

#[test]
fn a_weak_correction_is_planned_and_scored_at_its_strength() {
    let app = TestApp::start(&[]);
    app.upload("name=example&probability=1", GRAPH);
    // The outsider gets to a and to b each with the correction's strength, and is beaten by a alone below 4/7.
    for (strength, best, saved) in [(0.75, "o", 5.25), (0.5, "a", 4.0)] {
        let situation = json!({"negative_seeds": ["s"], "tie_break": "positive", "correction_strength": strength});
        let planned = app.result(&question(changed(situation.clone(), json!({"k": 1}))));
        assert_eq!((ids(&planned["seeds"]), number(&planned["saved"]["mean"])), (vec![best], saved));
        let scored = app.result(&evaluation(changed(situation, json!({"positive_seeds": ["o"]}))));
        assert!((number(&scored["saved"]["mean"]) - 7.0 * strength).abs() < 0.1, "{scored}");
    }
}

#[test]
fn a_suspension_takes_a_target_and_says_when_a_source_would_be_best() {
    let app = TestApp::with_example(&[]);
    let asked = json!({"action": "suspend", "suspend_sources": false, "target_ratio": 0.97, "confidence": 0.99});
    let barred = app.run(&question(asked.clone()));
    let guarantee = &barred["result"]["guarantee"];
    assert!(number(&guarantee["ratio"]) > 0.9 && guarantee["confidence"] == 0.99, "{guarantee}");

    let open = app.run(&question(changed(asked, json!({"suspend_sources": true, "k": 1}))));
    let best = ids(&open["result"]["seeds"])[0];
    assert!(barred["warnings"][0].as_str().unwrap().contains(&format!("the source `{best}`")), "{barred}");
    assert_eq!(open["warnings"], json!([]));
    assert!(app.get(&format!("/v1/jobs/{}/report", id(&open))).text.contains("Has the rumour, and is in the plan"));

    let sources = json!({"action": "suspend", "suspend_sources": true, "positive_seeds": ["n1", "n2", "n3"]});
    assert_eq!(app.result(&evaluation(sources.clone()))["remaining"]["mean"], 0.0);
    let late = app.run(&evaluation(changed(sources, json!({"delay": 1}))));
    assert!(late["result"]["saved"]["mean"] == 0.0 && late["warnings"][0].as_str().unwrap().contains("`delay`"));
}

#[test]
fn a_plan_that_comes_too_late_is_empty_and_says_why() {
    let app = TestApp::with_example(&[]);
    for action in ["counter", "suspend"] {
        let job = app.run(&question(json!({"delay": 3, "action": action})));
        assert!(
            job["result"]["seeds"] == json!([]) && job["warnings"][0].as_str().unwrap().contains("`delay` of 3"),
            "{job}"
        );
    }
}

#[test]
fn unknown_ids_are_skipped_on_request() {
    let app = TestApp::with_example(&[]);
    let job = app.run(&question(
        json!({"negative_seeds": ["n1", "n2", "n3", "n3", "gone"], "exclude": ["lost"], "ignore_unknown": true}),
    ));
    assert_eq!(job["result"], app.result(&question(json!({}))));
    assert!(
        job["warnings"][0].as_str().unwrap().contains("gone") && job["warnings"][1].as_str().unwrap().contains("lost")
    );
}

#[test]
fn a_budget_buys_nobody_whom_a_dearer_pick_makes_useless() {
    let app = TestApp::start(&[]);
    app.upload("name=example&probability=1", "s a\na b\na c\na d\na e\na f\n");
    for action in ["counter", "suspend"] {
        let changes = json!({"negative_seeds": ["s"], "k": null, "budget": 100, "costs": {"a": 10}, "action": action,
            "suspend_sources": false});
        assert_eq!(ids(&app.result(&question(changes))["seeds"]), ["a"]);
    }
}

#[test]
fn a_huge_value_drowns_no_small_one() {
    let app = TestApp::start(&[]);
    app.upload("name=g&probability=0.5", "s a\ns b\n");
    let clock = json!({"deadline_seconds": 1e6, "hop_time": {"median_seconds": 1, "spread": 1}});
    let actions =
        [json!({}), json!({"correction_strength": 0.5}), json!({"action": "suspend", "suspend_sources": false})];
    let is_small = |estimate: &Value| (number(&estimate["mean"]) / 0.005 - 1.0).abs() < 0.1;
    for (time, action) in
        [json!({"deadline": 2}), clock].iter().flat_map(|time| actions.each_ref().map(|it| (time, it)))
    {
        let case = json!({"graph": "g", "negative_seeds": ["s"], "node_values": {"a": 1e15}, "default_value": 0.01,
            "random_seed": 1});
        let result = |ask| app.result(&[time.clone(), action.clone(), ask].into_iter().fold(case.clone(), changed));
        let found = result(json!({"k": 1, "exclude": ["a"]}));
        assert!(is_small(&found["saved"]), "{time} {action}: {}", found["saved"]);
        assert!((number(&found["saved"]["mean"]) - number(&found["seeds"][0]["gain"])).abs() < 1e-12);
        for runs in [2000, 10_000] {
            let small = result(json!({"positive_seeds": ["b"], "runs": runs}));
            let large =
                result(json!({"positive_seeds": ["a"], "alternatives": [{"name": "b", "seeds": ["b"]}], "runs": runs}));
            for estimate in [&small["saved"], &large["remaining"], &large["alternatives"][0]["saved"]] {
                assert!(is_small(estimate), "{time} {action} {runs}: {estimate}");
            }
        }
    }
}
