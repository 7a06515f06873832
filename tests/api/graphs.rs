use serde_json::json;

use crate::support::*;

#[test]
fn a_graph_is_stored_listed_found_by_name_and_deleted() {
    let app = TestApp::start(&[]);
    let reply = app.try_upload("name=g&direction=both", "a b\nb c\nc c\n");
    let older = reply.json(201);
    assert_eq!(
        (&older["nodes"], &older["arcs"], &older["warnings"]),
        (&json!(3), &json!(4), &json!(["1 self-loop was dropped"]))
    );
    assert_eq!(
        older["read_as"],
        json!({"format": "edge_list", "direction": "both", "probability": "weighted_cascade"})
    );
    assert_eq!(app.get(reply.header("location")).json(200), older);

    let newer = app.upload("name=g&probability=0.25", &graphs::gzip(b"1 2\n")[..]);
    assert_eq!((app.get("/v1/graphs/g").json(200), &newer["read_as"]["probability"]), (newer.clone(), &json!(0.25)));
    let first = app.get("/v1/graphs?limit=1").json(200);
    let second = app.get(&format!("/v1/graphs?limit=1&cursor={}", first["next_cursor"].as_str().unwrap())).json(200);
    assert_eq!((&first["items"], second), (&json!([newer]), json!({"items": [older], "next_cursor": null})));

    assert_eq!(app.delete("/v1/graphs/g").status, 204);
    assert_eq!(app.get("/v1/graphs/g").json(200), older);
    app.get(&format!("/v1/graphs/{}", id(&newer))).assert_problem(404, "graph_not_found", id(&newer));
}

#[test]
fn a_form_carries_the_file_and_options() {
    let app = TestApp::start(&[]);
    let part =
        |disposition, content| format!("--x\r\nContent-Disposition: form-data; {disposition}\r\n\r\n{content}\r\n");
    let post = |form: String| {
        app.send("POST", "/v1/graphs?name=g", &[("Content-Type", "multipart/form-data; boundary=x")], form)
    };
    let (file, option) = (part("name=\"file\"; filename=\"g.txt\"", "a b\nb c"), part("name=\"direction\"", "both"));
    assert_eq!(post(format!("{file}{option}--x--")).json(201)["arcs"], 4);
    post(format!("{option}--x--")).assert_problem(422, "invalid_field", "no file");
    post(format!("{file}{file}--x--")).assert_problem(422, "invalid_field", "second file");
    post(file).assert_problem(400, "unreadable_request", "multipart");
}

#[test]
fn labels_survive_unchanged() {
    let app = TestApp::start(&[]);
    app.upload(
        "name=g&probability=1",
        r##"{"edges": [[123456789012345678901234, "007"], ["007", "did:plc:abc"], [7, "#tag"], ["#tag", "@name"]]}"##,
    );
    let request = r#"{"graph": "g", "negative_seeds": [123456789012345678901234, 7], "k": 5}"#;
    let job = app.send("POST", "/v1/jobs", &[("Prefer", "wait=60")], request).json(201);
    assert_eq!(job["request"]["negative_seeds"], json!(["123456789012345678901234", "7"]));
    let mut seeds = ids(&job["result"]["seeds"]);
    seeds.sort_unstable();
    assert_eq!(seeds, ["#tag", "007"]);
}

#[test]
fn a_graph_in_use_stays_and_its_finished_jobs_outlive_it() {
    let app = TestApp::with_example(&[]);
    let (finished, running) = (app.run(&question(json!({}))), app.submit(&endless(json!({}))));
    app.delete("/v1/graphs/example").assert_problem(409, "graph_in_use", "unfinished job");
    app.cancel(&running).json(200);
    assert_eq!(app.delete("/v1/graphs/example").status, 204);
    for route in ["", "/seeds", "/exposure", "/report"] {
        assert_eq!(app.get(&format!("/v1/jobs/{}{route}", id(&finished))).status, 200);
    }
}

#[test]
fn nodes_are_found_by_any_part_of_their_label() {
    let app = TestApp::start(&[]);
    app.upload("name=g", "Anna x\nAnna y\nhanna x\nann z\n");
    assert_eq!(ids(&app.get("/v1/graphs/g/nodes?q=ann").json(200)["items"]), ["ann", "Anna", "hanna"]);
    let page = app.get("/v1/graphs/g/nodes?limit=1&cursor=1").json(200);
    assert_eq!(page, json!({"items": [{"id": "hanna", "out_degree": 1, "in_degree": 0}], "next_cursor": "2"}));
}
