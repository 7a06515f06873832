//! What an answer says beside its figures, and how it is found again.

use serde_json::{Value, json};

use crate::support::*;

fn report(app: &TestApp, job: &Value) -> String {
    let reply = app.get(&format!("/v1/jobs/{}/report", id(job)));
    assert_eq!(reply.status, 200, "{}", reply.text);
    reply.text
}

#[test]
fn each_guess_is_listed_until_it_is_given() {
    let app = TestApp::with_example(&[]);
    app.upload("name=guessed&weight=none", graphs::EXAMPLE);
    let timed = json!({"deadline": null, "deadline_seconds": 3600, "action": "suspend"});
    let times = json!({"n1": "2026-03-01T09:00:00Z", "n2": "2026-03-01T09:00:00Z", "n3": "2026-03-01T09:00:00Z"});
    let given = changed(timed.clone(), json!({"hop_time": {"median_seconds": 60, "spread": 1}, "shared_at": times}));
    for (changes, mentions) in [
        (json!({"graph": "guessed"}), &["probabilities are a guess", "as catchy"][..]),
        (json!({"correction_strength": 0.5}), &[]),
        (timed, &["`hop_time`", "`shared_at`"]),
        (given, &[]),
    ] {
        let job = app.run(&changed(question(changes), json!({"deadline": null})));
        let listed = job["result"]["assumptions"].as_array().unwrap();
        assert_eq!(listed.len(), mentions.len(), "{listed:?}");
        assert!(listed.iter().zip(mentions).all(|(it, mention)| it.as_str().unwrap().contains(mention)), "{listed:?}");
        let page = report(&app, &job);
        assert!(page.contains("promises no outcome") && page.contains("What this assumes") != listed.is_empty());
    }
}

#[test]
fn no_interval_goes_beyond_what_can_be_reached() {
    let app = TestApp::start(&[]);
    app.upload("name=g", "source,target,probability\ns,a,0.9999\na,b,0.9999\nb,c,1\nx,y,1\n");
    let asked = json!({"graph": "g", "negative_seeds": ["s"], "deadline": 2, "random_seed": 1});
    let job = app.run(&changed(asked.clone(), json!({"k": 1})));
    assert!(number(&job["result"]["guarantee"]["upper_bound"]) <= 2.0);
    for result in [&job["result"], &app.result(&changed(asked.clone(), json!({"positive_seeds": ["a"], "runs": 10})))] {
        for name in ["unchecked", "remaining", "saved"] {
            assert!(number(&result[name]["low"]) >= 0.0 && number(&result[name]["high"]) <= 2.0, "{result}");
        }
    }
    assert!(report(&app, &app.run(&changed(asked, json!({"k": 1, "deadline": 1})))).contains("about 1 account by"));
}

#[test]
fn a_target_that_the_limit_on_seeds_puts_out_of_reach_says_so() {
    let app = TestApp::with_example(&["--max-seeds", "3"]);
    let job = app.run(&question(json!({"k": null, "target_saving": 0.9})));
    assert_eq!((&job["result"]["target_met"], ids(&job["result"]["seeds"]).len()), (&json!(false), 3));
    assert!(job["warnings"].to_string().contains("`--max-seeds`"));
}

#[test]
fn a_free_plan_is_compared_only_with_free_ones() {
    let app = TestApp::start(&[]);
    app.upload("name=g&probability=1", "s a\na b\na c\na d\ns f\nf g\n");
    let asked = json!({"graph": "g", "negative_seeds": ["s"], "action": "suspend", "suspend_sources": false, "target_saving": 0.3,
        "default_cost": 100, "budget": 1, "sensitivity": true});
    for (costs, plan) in [(json!({"f": 0}), json!(["f"])), (json!({}), json!([]))] {
        let job = app.run(&changed(asked.clone(), json!({"costs": costs})));
        let explanation = app.get(&format!("/v1/jobs/{}/explanation", id(&job))).json(200);
        assert_eq!((&json!(ids(&job["result"]["seeds"])), &explanation["largest_accounts"]["seeds"]), (&plan, &plan));
        assert_eq!(job["result"]["sensitivity"][0]["share_of_best"], 1.0);
    }
}

#[test]
fn a_learnt_rumour_reaches_further_the_catchier_it_is() {
    let app = TestApp::start(&[]);
    app.upload("name=log&probability=learned", graphs::EXAMPLE_LOG);
    let asked = json!({"graph": "log", "negative_seeds": ["n2"], "k": 2, "deadline": 1, "random_seed": 1});
    let job = app.run(&changed(asked.clone(), json!({"sensitivity": true})));
    assert!(job["warnings"].to_string().contains("at a scale of 2: So catchy a rumour"), "{job}");
    let result = &job["result"];
    let outside = |result: &Value| number(&result["outside_audience"]["unchecked"]);
    for (row, scale) in [(0, 0.5), (1, 2.0)] {
        let scaled = app.result(&changed(asked.clone(), json!({"probability_scale": scale})));
        assert!((outside(&scaled) / outside(result) / scale - 1.0).abs() < 0.1, "{scaled}");
        let told = number(&result["sensitivity"][row]["unchecked"]["mean"]);
        assert!((told / number(&scaled["unchecked"]["mean"]) - 1.0).abs() < 0.05);
    }
}

#[test]
fn the_report_records_the_graph_the_time_and_every_setting() {
    let app = TestApp::with_example(&[]);
    let job = app.run(&question(json!({
        "title": "Flood <i>hoax</i>", "k": null, "budget": 9.5, "target_saving": 0.99, "costs": {"n4": 2.25},
        "exclude": ["n77"], "node_values": {"n5": 3.5}, "probability_scale": 1.75, "correction_strength": 0.625,
        "delay": 1, "sensitivity": true, "time_limit_seconds": 90, "confidence": 0.9, "random_seed": 4242,
    })));
    app.get(&format!("/v1/jobs/{}/explanation", id(&job))).json(200);
    let page = report(&app, &job);
    let (top, facts) = page.split_once("What was asked").unwrap();
    for part in [
        "<title>Flood &lt;i&gt;hoax",
        "No plan was found that saves 99% within a budget of 9.50",
        "twice as catchy",
        "accounts allowed would save",
        "chiefly protects",
    ] {
        assert!(top.contains(part), "{part}");
    }
    let (facts, whole) = facts.split_once("<pre>").unwrap();
    let asked_at = job["created_at"].as_str().unwrap()[..19].replace('T', " ");
    let named = [id(&job), job["graph_id"].as_str().unwrap(), &asked_at, "400 accounts", "n1, n2, n3", "n4: 2.25"];
    for part in named.into_iter().chain(["n77", "n5: 3.5", "1.75", "62.5%", "step 1", "90 seconds", "90%", "4242"]) {
        assert!(facts.contains(part), "{part}");
    }
    let whole = html_escape::decode_html_entities(whole.split_once("</pre>").unwrap().0);
    assert_eq!(serde_json::from_str::<Value>(&whole).unwrap(), job["request"]);
}

#[test]
fn an_explanation_outlives_its_graph_once_it_has_been_asked_for() {
    let app = TestApp::with_example(&[]);
    let [asked, unasked] = [1, 2].map(|k| app.run(&question(json!({"k": k}))));
    let explanation = |job: &Value| app.get(&format!("/v1/jobs/{}/explanation", id(job)));
    let running = app.submit(&endless(json!({})));
    app.get(&format!("{running}/explanation")).assert_problem(409, "job_not_finished", "still");
    app.delete(&running);
    let first = explanation(&asked).json(200);
    assert_eq!(app.delete("/v1/graphs/example").status, 204);
    assert_eq!(explanation(&asked).json(200), first);
    explanation(&unasked).assert_problem(404, "graph_not_found", "deleted");
    assert!(report(&app, &unasked).contains("graph was deleted"));
}

#[test]
fn lists_find_titles_and_names_in_any_letter_case() {
    let app = TestApp::with_example(&[]);
    let titles = ["ÜBER 100% fake", "über 1000 fakes", "a_b!", "axb ΟΔΟΣΤΡΩΜΑ"];
    titles.iter().for_each(|title| drop(app.run(&question(json!({"title": title, "k": 1})))));
    app.run(&question(json!({})));
    let listed = |path: &str, pointer: &str| {
        let mut found = Vec::new();
        let mut cursor = String::new();
        loop {
            let page = app.get(&format!("/v1/{path}&limit=1{cursor}")).json(200);
            found.extend(page["items"].as_array().unwrap().iter().map(|item| item.pointer(pointer).cloned()));
            let Some(next) = page["next_cursor"].as_str() else { return json!(found) };
            cursor = format!("&cursor={next}");
        }
    };
    let jobs = |text: &str| listed(&format!("jobs?q={text}"), "/request/title");
    assert_eq!(jobs("%C3%9Cber"), json!([titles[1], titles[0]]));
    assert_eq!(
        [jobs("100%25"), jobs("a_b"), jobs("!"), jobs("'")],
        [json!([titles[0]]), json!([titles[2]]), json!([titles[2]]), json!([])]
    );
    assert_eq!(jobs("%CE%9F%CE%A3"), json!([titles[3]]));
    assert_eq!(jobs("").as_array().unwrap().len(), 5);

    (0..120).for_each(|number| drop(app.upload(&format!("name=Other{number}"), "a b\n")));
    assert_eq!(listed("graphs?q=AMPL", "/name"), json!(["example"]));
    assert_eq!(listed("graphs?q=other10", "/name").as_array().unwrap().len(), 11);
    for title in ["a\nb".into(), "x".repeat(201)] {
        app.post("/v1/jobs", &question(json!({"title": title}))).assert_problem(422, "invalid_field", "`title`");
    }
}

#[test]
fn a_comparison_is_kept_with_its_job_and_goes_with_it() {
    let app = TestApp::with_example(&[]);
    let job = app.run(&question(json!({})));
    let other = app.run(&evaluation(json!({})));
    let kept = app.run(&evaluation(json!({"for_job": id(&job)})));
    let deeper = app.run(&evaluation(json!({"for_job": id(&kept)})));
    assert_eq!(ids(&app.get("/v1/jobs").json(200)["items"]), [id(&other), id(&job)]);
    assert_eq!(ids(&app.get(&format!("/v1/jobs?for_job={}", id(&job))).json(200)["items"]), [id(&kept)]);
    assert_eq!(app.delete(&format!("/v1/jobs/{}", id(&job))).status, 204);
    assert_eq!([&kept, &deeper, &other].map(|it| app.get(&format!("/v1/jobs/{}", id(it))).status), [404, 404, 200]);
    app.post("/v1/evaluations", &kept["request"]).assert_problem(404, "job_not_found", id(&job));
}

#[test]
fn a_mistyped_name_gets_a_suggestion() {
    let app = TestApp::start(&[]);
    app.upload("name=g", "truthhawk 100200\n");
    let ask = |id: &str| app.post("/v1/jobs", &json!({"graph": "g", "negative_seeds": [id], "k": 1}));
    for typo in ["truthawk", "truthhawks", "truthhwak", "trothhawk"] {
        ask(typo).assert_problem(422, "unknown_node", "did you mean `truthhawk`");
    }
    for other in ["100201", "trothawk"] {
        ask(other).assert_problem(422, "unknown_node", "`ignore_unknown`");
    }
}

#[test]
fn no_rounding_error_is_left_where_a_plan_saves_all_or_none() {
    let app = TestApp::start(&[]);
    app.upload("name=log&probability=learned", graphs::EXAMPLE_LOG);
    let nodes = app.get("/v1/graphs/log/nodes?limit=1000").json(200);
    let deaf = nodes["items"].as_array().unwrap().iter().rfind(|node| node["in_degree"] == 0).unwrap();
    let sharers = ["n1", "n2", "n3", "n5", "n15"];
    for seed in 1..=4 {
        let result = app.result(&json!({"graph": "log", "negative_seeds": sharers, "deadline_seconds": 21_600,
            "action": "suspend", "suspend_sources": true, "positive_seeds": sharers, "random_seed": seed,
            "default_value": 0.1, "alternatives": [{"name": "deaf", "seeds": [id(deaf)]}]}));
        assert_eq!([&result["remaining"], &result["alternatives"][0]["saved"]].map(|it| number(&it["mean"])), [0.0; 2]);
    }
}
