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

    app.delete("/v1/graphs/g").assert_problem(409, "ambiguous_name", id(&newer));
    assert_eq!(app.delete(&format!("/v1/graphs/{}", id(&newer))).status, 204);
    assert_eq!(app.get("/v1/graphs/g").json(200), older);
    app.get(&format!("/v1/graphs/{}", id(&newer))).assert_problem(404, "graph_not_found", id(&newer));
    assert_eq!([(); 2].map(|()| app.delete("/v1/graphs/g").status), [204, 404]);
}

#[test]
fn a_form_carries_the_file_and_options() {
    let app = TestApp::start(&[]);
    let part =
        |disposition, content| format!("--x\r\nContent-Disposition: form-data; {disposition}\r\n\r\n{content}\r\n");
    let post = |form: String| {
        app.send("POST", "/v1/graphs?name=g", &[("Content-Type", "multipart/form-data; boundary=x")], form)
    };
    let file = part("name=\"file\"; filename=\"g.txt\"", "a b\nb c");
    let option = part("name=\"direction\"", "both");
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
    let finished = app.run(&question(json!({})));
    let running = app.submit(&endless(json!({})));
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

#[test]
fn an_upload_that_is_repeated_under_its_key_makes_one_graph() {
    let app = TestApp::start(&[]);
    let post = |query: &str, file: &str| {
        app.send("POST", &format!("/v1/graphs?{query}"), &[("Idempotency-Key", "once")], file)
    };
    let graphs = std::thread::scope(|scope| {
        [(); 3]
            .map(|()| scope.spawn(|| post("name=g&direction=both", graphs::EXAMPLE).json(201)))
            .map(|it| it.join().unwrap())
    });
    assert!(graphs.iter().all(|graph| *graph == post("direction=both&name=g", graphs::EXAMPLE).json(201)));
    post("name=g&direction=both", "a b\n").assert_problem(422, "idempotency_key_reused", id(&graphs[0]));
    post("name=g", graphs::EXAMPLE).assert_problem(422, "idempotency_key_reused", "other options");
    assert_eq!(ids(&app.get("/v1/graphs").json(200)["items"]), [id(&graphs[0])]);
    assert_eq!(app.delete("/v1/graphs/g").status, 204);
    assert_eq!(post("", "a b\n").json(201)["arcs"], 1);
}

#[test]
fn a_client_that_accepts_no_encoding_still_hears_what_was_stored() {
    let app = TestApp::start(&[]);
    for (accepted, encoding) in [("identity;q=0", ""), ("*;q=0, gzip;q=0.0", ""), ("br, GZIP;q=0.5", "gzip")] {
        let request = format!(
            "POST /v1/graphs HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\nAccept-Encoding: {accepted}\r\n"
        );
        let mut reply = Vec::new();
        std::io::Read::read_to_end(&mut app.open(&(request + "Content-Length: 4\r\n\r\na b\n")), &mut reply).unwrap();
        let reply = String::from_utf8_lossy(&reply);
        assert!(
            reply.starts_with("HTTP/1.1 201") && reply.contains("content-encoding: gzip") != encoding.is_empty(),
            "{reply}"
        );
    }
}

#[test]
fn a_file_that_has_lost_its_line_breaks_is_told_so() {
    let app = TestApp::with_example(&[]);
    let post = |path, file: &str| {
        app.send("POST", path, &[("Content-Type", "application/x-www-form-urlencoded")], file.replace('\n', ""))
    };
    post("/v1/graphs", graphs::EXAMPLE).assert_problem(422, "invalid_graph", "--data-binary");
    for (path, file, is_warned) in [
        ("/v1/graphs", "a b\n1 2\n", true),
        ("/v1/graphs", "[[1,\n2]]", false),
        ("/v1/graphs/example/lists", "n1\nn2\n", true),
    ] {
        let reply = post(path, file);
        assert!(reply.status < 300 && reply.text.contains("--data-binary") == is_warned, "{}", reply.text);
    }
}

#[test]
fn a_large_form_is_read_whole() {
    let app = TestApp::start(&[]);
    let file = graphs::power_law(50_000, 300_000, 1);
    let form = format!("--x\r\nContent-Disposition: form-data; name=\"file\"\r\n\r\n{file}\r\n--x--\r\n");
    let graph = app.send("POST", "/v1/graphs", &[("Content-Type", "multipart/form-data; boundary=x")], form).json(201);
    assert_eq!(graph["arcs"], app.upload("", file)["arcs"]);
}
