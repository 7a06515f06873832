//! Graphs that are learnt from share logs, and questions about them.

use serde_json::{Value, json};

use crate::support::*;

const LEARNT: &str = "name=example&probability=learned";

fn timed(changes: Value) -> Value {
    let case = json!({"negative_seeds": ["n2"], "deadline": null, "deadline_seconds": 21_600, "k": 2,
        "action": "suspend", "suspend_sources": true});
    changed(question(case), changes)
}

fn unchecked(result: &Value) -> f64 {
    number(&result["unchecked"]["mean"])
}

#[test]
fn a_log_becomes_a_graph_with_a_hop_time_and_a_fit() {
    let app = TestApp::start(&[]);
    let graph = app.upload(LEARNT, graphs::EXAMPLE_LOG);
    let fit = &graph["fit"];
    let read_as = &graph["read_as"];
    assert!((2000.0..2900.0).contains(&number(&graph["hop_time"]["median_seconds"])), "the log was made with 2400");
    assert_eq!(
        [&fit["items"], &fit["held_out_items"], &fit["shares"]],
        [120, 24, graphs::EXAMPLE_LOG.lines().count() - 1]
    );
    assert!(fit["summary"].as_str().unwrap().contains(&format!("{:.2} times", number(&fit["forecast_ratio"]))));
    assert_eq!([&read_as["probability"], &read_as["item"], &read_as["parent"]], ["learned", "item", "parent"]);
    assert_eq!((&graph["warnings"], app.get("/v1/graphs/example").json(200)), (&json!([]), graph.clone()));
    let preview = app.try_upload(&format!("{LEARNT}&dry_run=true"), graphs::EXAMPLE_LOG).json(200);
    assert_eq!([&preview["fit"], &preview["first_arcs"]], [fit, &graph["first_arcs"]]);
    assert_eq!(app.get("/v1/graphs/example/arcs").text.lines().count(), graph["arcs"]);

    for query in ["", "item=item"] {
        let unasked = app.upload(query, graphs::EXAMPLE_LOG);
        assert_eq!([&unasked["fit"], &unasked["read_as"]], [fit, read_as]);
    }
    let as_arcs = app.upload("probability=weighted_cascade", graphs::EXAMPLE_LOG);
    assert_eq!((as_arcs.get("fit"), &as_arcs["read_as"]["probability"]), (None, &json!("weighted_cascade")));
    let by_columns = app.upload("source=parent&target=account", graphs::EXAMPLE_LOG);
    assert!(by_columns.get("fit").is_none() && by_columns["warnings"].to_string().contains("log of shares"));
    let faulty = graphs::EXAMPLE_LOG.to_owned() + "story1,n9,soon,n2\n";
    app.try_upload("", faulty).assert_problem(422, "invalid_graph", "`soon` is not a time");
    app.try_upload("item=item&probability=0.1", graphs::EXAMPLE_LOG).assert_problem(
        422,
        "invalid_field",
        "only to a share log",
    );
    app.try_upload(&format!("{LEARNT}&direction=both"), graphs::EXAMPLE_LOG).assert_problem(
        422,
        "invalid_field",
        "`direction`",
    );
    let question = app.try_upload(LEARNT, graphs::EXAMPLE).json(422);
    assert_eq!(question["options"], json!(["item"]));
    assert_eq!(question["columns"][1], json!({"name": "target", "sample": "n2"}));
}

#[test]
fn a_follow_graph_takes_the_place_of_parents_and_is_not_needed_afterwards() {
    let app = TestApp::start(&[]);
    let log: String = graphs::EXAMPLE_LOG.lines().map(|row| format!("{}\n", row.rsplit_once(',').unwrap().0)).collect();
    app.try_upload(&format!("{LEARNT}&follows=f"), &log).assert_problem(404, "graph_not_found", "`follows`");
    let follows = app.upload("name=f", graphs::EXAMPLE);
    let graph = app.upload(&format!("{LEARNT}&follows=f"), &log);
    assert_eq!([&graph["arcs"], &graph["read_as"]["follows"]], [&follows["arcs"], &follows["id"]]);
    let before = app.result(&timed(json!({})));
    assert_eq!(app.delete("/v1/graphs/f").status, 204);
    assert_eq!(app.result(&timed(json!({}))), before);

    app.upload("name=f&direction=reverse", graphs::EXAMPLE);
    let turned = app.upload("probability=learned&follows=f", &log);
    assert!(turned["warnings"].to_string().contains("the opposite `direction`"), "{turned}");
}

#[test]
fn a_learnt_graph_answers_alike_after_a_restart() {
    let mut app = TestApp::embedded(&[]);
    let graph = app.upload(LEARNT, graphs::EXAMPLE_LOG);
    let request = timed(json!({"shared_from": {}}));
    let before = app.result(&request);
    app.restart(&["--threads", "1"]);
    assert_eq!((app.get("/v1/graphs/example").json(200), app.result(&request)), (graph, before));
}

#[test]
fn the_rumour_in_hand_updates_its_sharers_rates() {
    let app = TestApp::start(&[]);
    app.upload(LEARNT, graphs::EXAMPLE_LOG);
    let after_an_hour = |reshares: usize, has_parents: bool| {
        let fans = || (0..reshares).map(|fan| format!("fan{fan}"));
        let times = fans().map(|fan| (fan, "2026-03-13T08:40:00Z")).chain([("n2".into(), "2026-03-13T08:00:00Z")]);
        app.result(&timed(json!({
            "negative_seeds": Vec::from_iter(fans().chain(["n2".into()])), "shared_at": Value::from_iter(times),
            "as_of": "2026-03-13T09:00:00Z", "shared_from": has_parents.then(|| Value::from_iter(fans().map(|fan| (fan, "n2")))),
        })))
    };
    let [quiet, idle, busy, loud] =
        [(0, true), (0, false), (40, false), (40, true)].map(|(count, has)| after_an_hour(count, has));
    assert!(unchecked(&loud) > 5.0 * unchecked(&quiet) && unchecked(&busy) > 5.0 * unchecked(&idle));
    assert!(
        idle["assumptions"][0].as_str().unwrap().contains("not who spreads it") && quiet["assumptions"] == json!([])
    );
    assert!(app.result(&timed(json!({})))["assumptions"][0].as_str().unwrap().contains("no rate was updated"));
    assert!(loud["assumptions"][0].as_str().unwrap().contains("`fan0`") && ids(&loud["seeds"])[0] == "n2");

    let stray = app.run(&timed(json!({"shared_from": {"n2": 7}})));
    assert!(stray["warnings"][0].as_str().unwrap().contains("ignored the parent `7`"), "{stray}");
    app.post("/v1/jobs", &timed(json!({"shared_from": {"n3": "n2"}}))).assert_problem(
        422,
        "invalid_field",
        "`n3` is not one of",
    );
    app.upload("name=example", graphs::EXAMPLE);
    let unlearnt = app.run(&timed(json!({"shared_from": {}})));
    assert!(
        unlearnt["warnings"].to_string().contains("was not used")
            && unlearnt["result"].get("outside_audience").is_none()
    );
}

#[test]
fn a_sharer_that_the_log_never_saw_is_a_node_for_every_field() {
    let app = TestApp::start(&[]);
    app.upload(LEARNT, graphs::EXAMPLE_LOG);
    let new = |changes| changed(timed(json!({"negative_seeds": ["new", "n2"], "shared_from": {}})), changes);
    let plan = |changes| ids(&app.result(&new(changes))["seeds"]).join(" ");
    assert_eq!(plan(json!({"candidates": ["new"]})), "new");
    assert!(!plan(json!({"exclude": ["new"]})).contains("new") && plan(json!({})).contains("new"));
    assert!(!plan(json!({"k": null, "budget": 2, "costs": {"new": 3}})).contains("new"));
    assert!(number(&app.result(&new(json!({"k": null, "positive_seeds": ["new"]})))["saved"]["mean"]) > 1.0);
    app.post("/v1/jobs", &new(json!({"exclude": ["other"]}))).assert_problem(422, "unknown_node", "`other`");
    assert!(app.run(&timed(json!({"negative_seeds": ["@N2"]})))["warnings"].to_string().contains("did you mean `n2`"));
}

#[test]
fn the_outside_audience_is_counted_and_never_named() {
    let app = TestApp::start(&[]);
    let graph = app.upload(LEARNT, graphs::EXAMPLE_LOG);
    let job = app.run(&timed(json!({"k": 50, "suspend_sources": false})));
    let result = &job["result"];
    let outside = &result["outside_audience"];
    assert!(number(&outside["remaining"]) < number(&outside["unchecked"]) && number(&outside["remaining"]) > 1.0);
    let page = app.get(&format!("/v1/jobs/{}/report", id(&job))).text;
    assert!(result["hop_time"] == graph["hop_time"] && page.contains("outside audience") && page.contains("(learnt)"));

    // Only an evaluation counts exposure and totals on the same worlds.
    let played = app.run(&timed(json!({"k": null, "positive_seeds": ids(&result["seeds"])})));
    let exposure = app.get(&format!("/v1/jobs/{}/exposure?limit=1000", id(&played))).json(200);
    let named: f64 = exposure["items"].as_array().unwrap().iter().map(|node| number(&node["unchecked"])).sum();
    let unnamed = number(&played["result"]["outside_audience"]["unchecked"]);
    assert!((named + unnamed - unchecked(&played["result"])).abs() < 1e-9 && named > 1.0);
    assert!((number(&outside["unchecked"]) / unnamed - 1.0).abs() < 0.05, "{job} {played}");

    // A newcomer has no other audience, so in steps each generation is the same share of the one before.
    let job = app.run(&question(json!({"negative_seeds": ["new"], "deadline": 4, "action": "counter"})));
    let totals =
        Vec::from_iter(job["result"]["by_step"].as_array().unwrap().iter().map(|step| number(&step["unchecked"])));
    let shares = [(totals[1] - totals[0]) / totals[0], (totals[2] - totals[1]) / (totals[1] - totals[0])];
    assert!(
        (shares[0] - shares[1]).abs() < 1e-6 && job["result"]["outside_audience"]["share"].as_f64() > Some(0.999),
        "{job}"
    );
    assert!(job["warnings"][0].as_str().unwrap().contains("only its outside audience"), "{job}");
    let doubled = app.result(&changed(job["request"].clone(), json!({"default_value": 2})));
    assert_eq!(unchecked(&doubled), 2.0 * unchecked(&job["result"]));
}

#[test]
fn every_algorithm_and_rule_works_on_a_learnt_graph() {
    let app = TestApp::start(&[]);
    app.upload(LEARNT, graphs::EXAMPLE_LOG);
    let algorithms = ["bis", "bis_paper", "degree", "forward", "reverse", "greedy", "ssr_pea", "pcmcc"];
    let others = [
        json!({"correction_strength": 0.5}),
        json!({"deadline": null}),
        json!({"negative_seeds": {"top": 3, "by": "imm"}}),
    ];
    for changes in algorithms.map(|algorithm| json!({"algorithm": algorithm})).into_iter().chain(others) {
        let result =
            app.result(&question(changed(json!({"tie_break": "fixed", "action": "counter"}), changes.clone())));
        assert!(ids(&result["seeds"]).len() == 5 && number(&result["saved"]["mean"]) > 0.0, "{changes}");
    }
}

#[test]
fn a_poor_or_untested_fit_is_a_warning_on_the_graph_and_on_its_jobs() {
    let app = TestApp::start(&[]);
    // Each post gets twenty reshares after two hours, but those from the fortieth on get none.
    let item = |item: u64| {
        let reshares = (0..if item < 40 { 20 } else { 0 })
            .map(move |fan| format!("{item},f{fan},{},n2\n", 1_700_007_200 + item * 99_999 + fan));
        format!("{item},n2,{},\n", 1_700_000_000 + item * 99_999) + &reshares.collect::<String>()
    };
    for (items, has_fit, warning) in [(50, true, "poor fit"), (3, false, "too short")] {
        let graph =
            app.upload(LEARNT, "item,account,time,parent\n".to_owned() + &(0..items).map(item).collect::<String>());
        assert_eq!(graph.get("fit").map(Value::is_object), Some(has_fit));
        for warnings in [&graph["warnings"], &app.run(&timed(json!({})))["warnings"]] {
            assert!(warnings[0].as_str().unwrap().contains(warning), "{warnings}");
        }
    }
}

#[test]
fn a_list_of_shares_gives_its_parents() {
    let app = TestApp::start(&[]);
    app.upload(LEARNT, graphs::EXAMPLE_LOG);
    let list = "user,time,retweeted_user\nnew,2026-03-13T08:05Z,n2\nn2,2026-03-13T08:00Z,\nnew,2026-03-13T09:00Z,n3\n";
    let read = app.send("POST", "/v1/graphs/example/lists?kind=shares", &[], list).json(200);
    assert_eq!(
        (&read["shared_from"], &read["shared_at"]["new"]),
        (&json!({"new": "n2"}), &json!("2026-03-13T08:05:00Z"))
    );
}
