//! What a request gets when it sets nothing optional, and the settings that ask for something else.

use serde_json::{Value, json};

use crate::support::*;

/// The source reaches all six others for certain: four through `a`, and two through `b`.
const FORK: &str = "s a\ns b\na a1\na a2\na a3\nb b1\n";

fn plan_and_saving(result: &Value) -> (Vec<&str>, f64) {
    (ids(&result["seeds"]), number(&result["saved"]["mean"]))
}

#[test]
fn a_suspension_may_take_the_sources_unless_told_not_to_or_too_late() {
    let app = TestApp::start(&[]);
    app.upload("name=g&probability=1", FORK);
    let request =
        |changes| changed(json!({"graph": "g", "negative_seeds": ["s"], "action": "suspend", "k": 1}), changes);

    let usual = app.run(&request(json!({})));
    assert_eq!(plan_and_saving(&usual["result"]), (vec!["s"], 6.0));
    assert_eq!((&usual["request"]["suspend_sources"], &usual["warnings"]), (&json!(true), &json!([])));
    assert_eq!(app.result(&request(json!({"k": null, "positive_seeds": ["s"]})))["saved"]["mean"], 6.0);

    let spared = app.run(&request(json!({"suspend_sources": false})));
    assert_eq!(plan_and_saving(&spared["result"]), (vec!["a"], 4.0));
    assert_eq!(app.result(&spared["request"]), spared["result"], "the echoed request repeats the result");

    let late = app.run(&request(json!({"delay": 1})));
    assert_eq!((&late["request"]["suspend_sources"], &late["warnings"]), (&json!(false), &json!([])));
}

#[test]
fn a_plan_on_a_learnt_graph_is_a_suspension_unless_the_request_needs_a_correction() {
    let app = TestApp::with_example(&[]);
    app.upload("name=log&probability=learned", graphs::EXAMPLE_LOG);
    let run = |changes| app.run(&changed(question(json!({"graph": "log", "negative_seeds": ["n2"], "k": 1})), changes));

    let usual = run(json!({}));
    assert_eq!(plan_and_saving(&usual["result"]), (vec!["n2"], number(&usual["result"]["unchecked"]["mean"])));
    assert_eq!(run(json!({"k": null, "positive_seeds": ["n2"]}))["result"]["remaining"]["mean"], 0.0);
    for changes in [
        json!({"action": "counter"}),
        json!({"correction_strength": 1}),
        json!({"algorithm": "degree"}),
        json!({"graph": "example"}),
    ] {
        assert_eq!(run(changes.clone())["request"]["action"], "counter", "{changes}");
    }
}

#[test]
fn times_with_no_deadline_ask_for_the_next_24_hours() {
    let app = TestApp::with_example(&[]);
    let request = |fields| changed(question(json!({"deadline": null})), fields);
    for fields in [
        json!({"shared_at": {"n1": "2026-03-13T08:00:00Z"}}),
        json!({"as_of": "2026-03-13T08:00:00Z"}),
        json!({"delay_seconds": 600}),
        json!({"hop_time": {"median_seconds": 60}}),
    ] {
        let stated = app.result(&changed(request(fields.clone()), json!({"deadline_seconds": 86_400})));
        assert_eq!(app.result(&request(fields.clone())), stated);
        assert_eq!(stated["by_time"][119]["seconds"], 86_400.0);
        let in_steps = changed(request(fields), json!({"deadline": 3}));
        app.post("/v1/jobs", &in_steps).assert_problem(422, "invalid_field", "either in steps or in seconds");
    }
    assert_eq!(app.result(&request(json!({}))).get("by_time"), None);
}

#[test]
fn an_idempotency_key_tells_a_default_from_its_opposite() {
    let app = TestApp::start(&[]);
    app.upload("name=example&probability=learned", graphs::EXAMPLE_LOG);
    let post = |changes| app.send("POST", "/v1/jobs", &[("Idempotency-Key", "k")], question(changes).to_string());
    let first = post(json!({}));
    for changes in [json!({"action": "counter"}), json!({"suspend_sources": false})] {
        post(changes).assert_problem(422, "idempotency_key_reused", "another body");
    }
    app.wait(first.header("location"));
    assert_eq!(app.delete("/v1/graphs/example").status, 204);
    assert_eq!(post(json!({})).header("location"), first.header("location"), "it needs no graph");
}
