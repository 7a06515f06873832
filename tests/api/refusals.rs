use serde_json::json;

use crate::support::*;

#[test]
fn a_bad_field_is_named() {
    let app = TestApp::with_example(&[]);
    for (changes, mention) in [
        (json!({"kk": 1}), "`kk`"),
        (json!({"graph": null}), "`graph`"),
        (json!({"k": null}), "`k`"),
        (json!({"k": 0}), "`k`"),
        (json!({"k": "5"}), "`k`"),
        (json!({"budget": 3}), "`budget`"),
        (json!({"costs": {}}), "`costs`"),
        (json!({"k": null, "budget": 3, "costs": {"n4": -1}}), "`costs.n4`"),
        (json!({"deadline": 0}), "`deadline`"),
        (json!({"delay": -1}), "`delay`"),
        (json!({"negative_seeds": []}), "`negative_seeds`"),
        (json!({"negative_seeds": ["n1", 1.5]}), "`negative_seeds[1]`"),
        (json!({"negative_seeds": {"top": 401}}), "400 nodes"),
        (json!({"negative_seeds": {"top": 1, "by": "luck"}}), "pagerank"),
        (json!({"tie_break": "coin"}), "`tie_break`"),
        (json!({"priority": ["n4"]}), "`priority`"),
        (json!({"confidence": 1}), "`confidence`"),
        (json!({"target_ratio": 1.1}), "`target_ratio`"),
        (json!({"time_limit_seconds": 0}), "`time_limit_seconds`"),
        (json!({"forward_samples": 10}), "`forward_samples`"),
        (json!({"action": "suspend", "target_ratio": 0}), "`target_ratio`"),
        (json!({"correction_strength": 1.5}), "`correction_strength`"),
        (json!({"correction_strength": 0.5, "action": "suspend"}), "`action: counter`"),
        (json!({"correction_strength": 0.5, "algorithm": "greedy"}), "`greedy` cannot honour"),
        (json!({"suspend_sources": true}), "`action: suspend`"),
        (json!({"suspend_sources": true, "action": "suspend", "algorithm": "degree"}), "`degree` cannot honour"),
        (json!({"algorithm": "degree", "delay": 1}), "`delay`"),
        (json!({"algorithm": "bis_paper", "node_values": {}}), "`node_values`"),
        (json!({"runs": 10}), "`runs`"),
    ] {
        app.post("/v1/jobs", &question(changes)).assert_problem(422, "invalid_field", mention);
    }
    for (changes, mention) in [
        (json!({"k": 1}), "`k`"),
        (json!({"positive_seeds": ["n1"]}), "`n1`"),
        (json!({"positive_seeds": ["n1"], "action": "suspend", "suspend_sources": false}), "`suspend_sources`"),
        (json!({"runs": 0}), "`runs`"),
    ] {
        app.post("/v1/evaluations", &evaluation(changes)).assert_problem(422, "invalid_field", mention);
    }
    app.post("/v1/jobs", &question(json!({"negative_seeds": ["@N 1"]}))).assert_problem(
        422,
        "unknown_node",
        "did you mean `n1`",
    );
    app.post("/v1/jobs", &question(json!({"graph": "no\0ne"}))).assert_problem(404, "graph_not_found", "no");
    assert_eq!(app.get("/v1/jobs").json(200)["items"], json!([]));
}

#[test]
fn every_other_refusal_is_a_problem_too() {
    let app = TestApp::start(&[]);
    app.send("POST", "/v1/jobs", &[], "{\"k\": ").assert_problem(400, "unreadable_request", "line 1");
    app.get("/v2").assert_problem(404, "route_not_found", "/v2");
    app.get("/v1/jobs/%00").assert_problem(400, "unreadable_request", "path");
    let reply = app.send("PUT", "/v1/graphs", &[], "");
    reply.assert_problem(405, "method_not_allowed", "PUT");
    assert!(reply.header("allow").contains("GET") && reply.header("allow").contains("POST"));
    for (query, mention) in [
        ("limit=0", "`limit`"),
        ("limit=x", "`limit`"),
        ("status=done", "`status`"),
        ("cursor=x", "`cursor`"),
        ("page=2", "`page`"),
    ] {
        app.get(&format!("/v1/jobs?{query}")).assert_problem(422, "invalid_field", mention);
    }
    for (query, mention) in [
        ("direction=up", "`direction`"),
        ("probability=1.5", "`probability`"),
        ("directed=1", "`directed`"),
        ("name=", "`name`"),
    ] {
        app.try_upload(query, "a b\n").assert_problem(422, "invalid_field", mention);
    }
    app.try_upload("", "a b\nb c\nd\n").assert_problem(422, "invalid_graph", "line 3");
    app.try_upload("", "").assert_problem(400, "unreadable_graph", "empty");
    assert_eq!(app.get("/v1/graphs").json(200)["items"], json!([]));
}

#[test]
fn two_values_for_one_id_are_refused() {
    let app = TestApp::with_example(&[]);
    let post = |field: &str, first: &str, second: &str| {
        let start = r#"{"graph": "example", "negative_seeds": ["n1"], "budget": 1, "deadline_seconds": 60"#;
        app.send("POST", "/v1/jobs", WAIT, format!(r#"{start}, "{field}": {{"n1": {first}, "n\u0031": {second}}}}}"#))
    };
    for (field, first, second) in [
        ("node_values", "100", "1"),
        ("costs", "1", "2"),
        ("shared_at", r#""2026-01-01T10:00:00Z""#, r#""2026-01-01T11:00:00Z""#),
        ("shared_from", r#""n2""#, r#""n3""#),
    ] {
        post(field, first, second).assert_problem(422, "invalid_field", &format!("`{field}`: `n1` is given two"));
        post(field, first, first).json(201);
    }
}

#[test]
fn a_long_unknown_id_gets_its_hint() {
    let app = TestApp::start(&[]);
    // Compared letter by letter with every label, it would take hours.
    app.upload("name=g", graphs::edge_list((0..100_000).map(|node| (node, node + 1))));
    let request = json!({"graph": "g", "negative_seeds": ["@".repeat(5_000_000) + "99999"], "k": 1});
    app.post("/v1/jobs", &request).assert_problem(422, "unknown_node", "did you mean `99999`?");
}
