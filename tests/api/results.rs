use serde_json::{Value, json};

use crate::support::*;

#[test]
fn a_plan_is_certified_and_an_evaluation_confirms_it() {
    let app = TestApp::with_example(&[]);
    let job = app.run(&question(json!({})));
    let result = &job["result"];
    let saved = number(&result["saved"]["mean"]);
    assert_eq!((&result["stopped_because"], &job["warnings"]), (&json!("target_reached"), &json!([])));
    assert!(number(&result["guarantee"]["ratio"]) >= 0.95 && number(&result["guarantee"]["upper_bound"]) >= saved);
    assert!(
        (result["seeds"].as_array().unwrap().iter().map(|seed| number(&seed["gain"])).sum::<f64>() - saved).abs()
            < 1e-9
    );
    assert!((number(&result["by_step"][2]["remaining"]) - number(&result["remaining"]["mean"])).abs() < 1e-9);
    assert_eq!(app.get(&format!("/v1/jobs/{}/seeds", id(&job))).json(200), json!({"seeds": result["seeds"]}));

    let plan = ids(&result["seeds"]);
    let alternatives = json!([{"name": "same", "seeds": plan}, {"name": "none", "seeds": []}]);
    let check =
        app.result(&evaluation(json!({"positive_seeds": plan, "alternatives": alternatives, "random_seed": 2})));
    assert!((number(&check["saved"]["mean"]) / saved - 1.0).abs() < 0.04);
    assert_eq!(number(&check["alternatives"][0]["difference"]["mean"]), 0.0);
    assert_eq!(number(&check["alternatives"][1]["difference"]["mean"]), -number(&check["saved"]["mean"]));
}

#[test]
fn exposure_gives_each_nodes_chances() {
    let app = TestApp::start(&[]);
    app.upload("name=g", "s a 0.5\na b 0.5\ns c 0.25\n");
    let job = app
        .run(&json!({"graph": "g", "negative_seeds": ["s"], "positive_seeds": ["a"], "runs": 8192, "random_seed": 1}));
    let exposure = |query| app.get(&format!("/v1/jobs/{}/exposure?{query}", id(&job))).json(200);
    assert_eq!(
        exposure("limit=1"),
        json!({"items": [{"id": "a", "unchecked": 0.5, "remaining": 0.0}], "next_cursor": "1"})
    );
    assert_eq!(exposure("by=remaining")["items"][0], json!({"id": "c", "unchecked": 0.25, "remaining": 0.25}));
    assert_eq!(job["result"]["by_step"][0], json!({"step": 1, "unchecked": 0.75, "remaining": 0.25}));
}

#[test]
fn every_algorithm_plans_under_every_tie_rule() {
    let app = TestApp::with_example(&[]);
    for tie_break in ["negative", "positive", "fixed"] {
        let run = |algorithm| {
            app.result(&question(json!({"algorithm": algorithm, "tie_break": tie_break, "k": 2, "deadline": 2})))
        };
        let best = number(&run("bis")["saved"]["high"]);
        for algorithm in ["bis_paper", "degree", "forward", "reverse", "greedy", "ssr_pea", "pcmcc"] {
            let result = run(algorithm);
            assert_eq!(
                (ids(&result["seeds"]).len(), &result["guarantee"], &result["stopped_because"]),
                (2, &Value::Null, &json!("completed"))
            );
            assert!(number(&result["saved"]["low"]) > 0.0 && number(&result["saved"]["low"]) < best, "{algorithm}");
        }
    }
}

#[test]
fn a_rule_picks_the_negative_seeds_and_they_are_listed() {
    let app = TestApp::start(&[]);
    app.upload("name=g&probability=1", "hub a\nhub b\nhub c\nboss hub\n");
    for (by, picked) in [("degree", "hub"), ("pagerank", "boss"), ("imm", "boss")] {
        assert_eq!(
            app.result(&json!({"graph": "g", "negative_seeds": {"top": 1, "by": by}, "k": 1}))["negative_seeds"],
            json!([picked])
        );
    }
}

#[test]
fn accuracy_sets_the_papers_counts_or_is_refused() {
    let app = TestApp::with_example(&[]);
    let request = |epsilon: f64| {
        question(json!({"algorithm": "bis_paper", "accuracy": {"epsilon": epsilon, "gamma": 0.3, "delta": 0.1}}))
    };
    let samples = &app.result(&request(0.3))["samples"];
    assert!(
        number(&samples["forward_samples"]) > 1000.0
            && number(&samples["reverse_samples"]) > 100.0
            && number(&samples["optimum_lower_bound"]) > 0.0
    );
    app.post("/v1/jobs", &request(0.0001)).assert_problem(422, "over_limit", "--max-runs");
}

#[test]
fn seeds_that_reach_nobody_suggest_the_other_direction() {
    let app = TestApp::start(&[]);
    app.upload("name=g", "a star\nb star\nc star\n");
    let job = app.run(&json!({"graph": "g", "negative_seeds": ["star"], "k": 1}));
    assert!(job["warnings"].to_string().contains("direction") && job["result"]["seeds"] == json!([]));
}

#[test]
fn a_reversed_direction_is_told_from_the_graphs_shape_whoever_starts_the_rumour() {
    let app = TestApp::start(&[]);
    // Fans follow three stars, and one star follows another. Among peers, each follows the next two.
    let fans = graphs::edge_list((10..400).map(|fan| (fan, fan % 3)).chain([(0, 1), (1, 10)]));
    let peers = graphs::edge_list((0..400).flat_map(|peer| [(peer, peer + 1), (peer, peer + 2)]));
    for (file, direction, is_due) in
        [(&fans, "forward", true), (&fans, "reverse", false), (&peers, "forward", false), (&peers, "reverse", false)]
    {
        let is_warned = |reply: Value| reply["warnings"].to_string().contains("`direction`");
        assert_eq!(is_warned(app.upload(&format!("name=g&direction={direction}"), file)), is_due);
        for seeds in [json!([0]), json!([399]), json!({"top": 3, "by": "degree"})] {
            let job = app.run(&json!({"graph": "g", "negative_seeds": seeds, "k": 1, "random_seed": 1}));
            assert_eq!(is_warned(job), is_due, "{direction} {seeds}");
        }
    }
}

#[test]
fn labels_stay_text_in_the_report_and_the_csv() {
    let app = TestApp::start(&[]);
    app.upload(
        "name=%3Cb%3E&probability=1",
        r#"[["s", "<script>x</script>"], ["<script>x</script>", "t"], ["s", "=1+1,\"x\""]]"#,
    );
    let job = app.run(&json!({"graph": "<b>", "negative_seeds": ["s"], "k": 2}));
    let report = app.get(&format!("/v1/jobs/{}/report", id(&job)));
    let page = report.text.replace(r#"xmlns="http://www.w3.org/2000/svg""#, "");
    assert!(page.contains("&lt;script&gt;x"));
    for unwanted in ["<script", "<b>", "://"] {
        assert!(!page.contains(unwanted), "{unwanted}");
    }
    assert!(report.header("content-security-policy").starts_with("default-src 'none'"));
    assert_eq!(
        app.get(&format!("/v1/jobs/{}/seeds?format=csv", id(&job))).text,
        "id,gain\n<script>x</script>,2\n\"'=1+1,\"\"x\"\"\",1\n"
    );
}

#[test]
fn the_report_and_the_csv_have_the_costs() {
    let app = TestApp::start(&[]);
    app.upload("name=g&probability=1", "s a\ns b\na c\n");
    let job = app.run(&json!({"graph": "g", "negative_seeds": ["s"], "action": "suspend", "suspend_sources": false,
        "budget": 5, "costs": {"a": 1.5, "b": 2}}));
    assert!(app.get(&format!("/v1/jobs/{}/report", id(&job))).text.contains("it costs <strong>3.50</strong>"));
    assert_eq!(app.get(&format!("/v1/jobs/{}/seeds?format=csv", id(&job))).text, "id,gain,cost\na,2,1.5\nb,1,2\n");
}

#[test]
fn the_report_has_its_plans_comparisons_and_words_for_fields_but_not_for_accounts() {
    let app = TestApp::start(&[]);
    app.upload("name=g&probability=1", "budget a\nbudget b\na c\n");
    let asked = json!({"graph": "g", "negative_seeds": ["budget"], "action": "suspend", "suspend_sources": false,
        "deadline_seconds": 1e6});
    let job = app.run(&changed(asked.clone(), json!({"k": 1})));
    for (plan, name) in [("a", "Beside this plan"), ("c", "Beside another")] {
        let scored =
            json!({"for_job": id(&job), "positive_seeds": [plan], "alternatives": [{"name": name, "seeds": ["b"]}]});
        app.run(&changed(asked.clone(), scored));
    }
    let page = app.get(&format!("/v1/jobs/{}/report", id(&job))).text;
    assert!(page.contains("Beside this plan") && !page.contains("Beside another"));
    assert!(page.contains("“Hop time” sets it") && page.contains("the source “budget”") && !page.contains('`'));
}

#[test]
fn an_interval_has_no_width_only_where_there_is_no_doubt() {
    let app = TestApp::start(&[]);
    app.upload("name=g", "source,target,probability\na,b,0.000001\nc,d,0\n");
    for (seed, more, is_possible) in [
        ("a", json!({}), true),
        ("a", json!({"deadline_seconds": 60}), true),
        ("b", json!({}), false),
        ("c", json!({}), false),
    ] {
        let request =
            json!({"graph": "g", "negative_seeds": [seed], "positive_seeds": [], "runs": 1000, "random_seed": 1});
        let unchecked = &app.result(&changed(request, more))["unchecked"];
        assert_eq!((number(&unchecked["mean"]), number(&unchecked["high"]) > 0.000001), (0.0, is_possible), "{seed}");
    }
}

#[test]
fn control_characters_are_written_out_in_pages_and_in_csv() {
    let app = TestApp::start(&[]);
    let name = "a\u{1b}[31m\0\u{9b}z";
    app.upload("name=g", json!([["s", name], [name, "b"]]).to_string());
    let job = format!("/v1/jobs/{}", id(&app.run(&json!({"graph": "g", "negative_seeds": ["s"], "k": 1}))));
    let plan = format!("{job}/seeds?format=csv");
    for path in [&plan[..], &format!("{job}/report"), "/v1/graphs/g/arcs?format=csv"] {
        let text = app.get(path).text;
        assert!(text.contains(r"a\u{1b}[31m\u{0}\u{9b}z") && !text.contains(['\u{1b}', '\0', '\u{9b}']), "{path}");
    }
    let listed = app.send("POST", "/v1/graphs/g/lists", &[], app.get(&plan).text).json(200);
    assert_eq!(listed["ids"], json!([name]), "a plan's CSV still serves as a list");
}

#[test]
fn deleting_a_job_ends_its_explanation() {
    let app = TestApp::with_example(&["--threads", "1"]);
    // A hundred picks are each left out of a cascade that reaches nearly all.
    app.upload("name=giant&probability=0.5", graphs::power_law(50_000, 500_000, 1));
    let plan = Vec::from_iter(100..200);
    let giant = json!({"graph": "giant", "negative_seeds": [1], "positive_seeds": plan, "action": "suspend",
        "deadline_seconds": 1e6, "runs": 1, "random_seed": 1});
    let job = format!("/v1/jobs/{}", id(&app.run(&giant)));
    let small = app.run(&question(json!({})));
    std::thread::scope(|scope| {
        let explanation = scope.spawn(|| app.get(&format!("{job}/explanation")));
        eventually("it is being explained", || app.reserved("requests") > 8e6);
        assert_eq!(app.delete(&job).status, 204);
        explanation.join().unwrap().assert_problem(404, "job_not_found", "deleted");
    });
    app.get(&format!("/v1/jobs/{}/explanation", id(&small))).json(200);
}
