//! The range of what will really happen, and the forecast of a whole item.

use serde_json::{Value, json};

use crate::support::*;

fn range(figure: &Value) -> [f64; 3] {
    ["likely_low", "typical", "likely_high"].map(|part| number(&figure[part]))
}

fn timed(changes: Value) -> Value {
    let case = json!({"negative_seeds": ["n2"], "deadline": null, "k": 1, "shared_from": {},
        "shared_at": {"n2": "2026-03-14T08:00:00Z"}, "as_of": "2026-03-14T08:10:00Z"});
    changed(question(case), changes)
}

fn report(app: &TestApp, job: &Value) -> String {
    app.get(&format!("/v1/jobs/{}/report", id(job))).text
}

/// Every other story of the example is told again by the next one's sharers, six hours later.
fn log_with_second_posts() -> String {
    let (header, rows) = graphs::EXAMPLE_LOG.split_once('\n').unwrap();
    let merged = |row: &str| {
        let [item, account, time, parent]: [&str; 4] = Vec::from_iter(row.split(',')).try_into().unwrap();
        let story: usize = item.trim_start_matches("story").parse().unwrap();
        let named =
            |account: &str| if story % 2 == 1 || account.is_empty() { account.into() } else { format!("x{account}") };
        format!("{},{},{time},{}\n", story.div_ceil(2), named(account), named(parent))
    };
    format!("{header}\n{}", rows.lines().map(merged).collect::<String>())
}

#[test]
fn a_star_has_the_binomials_range_for_every_action_and_both_kinds_of_time() {
    let app = TestApp::start(&[]);
    app.upload("name=example&probability=0.6", (0..12).map(|leaf| format!("hub leaf{leaf}\n")).collect::<String>());
    let actions =
        [json!({}), json!({"correction_strength": 0.5}), json!({"action": "suspend", "suspend_sources": false})];
    let plans = [json!({"k": 3}), json!({"k": null, "positive_seeds": ["leaf0", "leaf1", "leaf2"]})];
    for time in [json!({"deadline": 2}), json!({"deadline": null, "deadline_seconds": 1e12})] {
        for (action, plan) in actions.iter().flat_map(|action| plans.iter().map(move |plan| (action, plan))) {
            let changes = [action, plan, &time].into_iter().cloned().fold(json!({"negative_seeds": ["hub"]}), merged);
            let result = app.result(&question(changes));
            // Of 12 tries, at most 4 succeed with a chance of 0.06, 5 with 0.16, 6 with 0.33, 7 with 0.56, 8 with 0.77 and
            // 9 with 0.92. Of 3, none does with 0.06, at most 1 with 0.35, and at most 2 with 0.78.
            assert_eq!(
                [range(&result["unchecked"]), range(&result["saved"])],
                [[5.0, 7.0, 9.0], [1.0, 2.0, 3.0]],
                "{result}"
            );
            let last = result["bands"].as_array().unwrap().last().unwrap();
            assert_eq!(
                ["unchecked", "remaining"].map(|it| range(&last[it])),
                ["unchecked", "remaining"].map(|it| range(&result[it]))
            );
            assert!(result.get("whole_item").is_none());
        }
    }
}

/// Unlike [`changed`], it keeps a null, which takes the field out of the question later.
fn merged(mut fields: Value, more: Value) -> Value {
    fields.as_object_mut().unwrap().extend(more.as_object().unwrap().clone());
    fields
}

#[test]
fn the_range_leads_in_the_report_and_sampling_error_is_a_detail() {
    let app = TestApp::with_example(&[]);
    let job = app.run(&question(json!({})));
    let [low, typical, high] = range(&job["result"]["unchecked"]);
    let page = report(&app, &job);
    assert!(page.contains(&format!("about {typical} accounts by step 3, likely {low} to {high}.")), "{page}");
    assert_eq!(page.matches("<polygon class=\"band").count(), 2);
    assert!(page.find("95% interval").unwrap() > page.find("<details id=\"sampling-error\"").unwrap());
}

#[test]
fn a_whole_item_counts_new_posts_and_says_that_no_plan_touches_them() {
    let app = TestApp::start(&[]);
    app.upload("name=example", graphs::EXAMPLE_LOG);
    let alone = app.result(&timed(json!({})));
    assert_eq!(
        (range(&alone["whole_item"]), &alone["whole_item"]["from_new_posts"]),
        (range(&alone["unchecked"]), &json!(0.0))
    );
    assert!(app.result(&question(json!({}))).get("whole_item").is_none(), "steps have none");

    app.upload("name=example", log_with_second_posts());
    let job = app.run(&timed(json!({})));
    let whole = &job["result"]["whole_item"];
    let from_new_posts = number(&whole["mean"]) - number(&job["result"]["unchecked"]["mean"]);
    // A story of the example has 8.8 shares on average.
    assert!((6.0..12.0).contains(&from_new_posts), "{whole}");
    assert!((number(&whole["from_new_posts"]) * number(&whole["mean"]) - from_new_posts).abs() < 1e-9);
    assert!(report(&app, &job).contains("come from new posts, which no plan can touch"));

    let valued = app.result(&timed(json!({"default_value": 10})));
    assert_eq!(range(&valued["unchecked"]), range(&job["result"]["unchecked"]).map(|accounts| 10.0 * accounts));
    assert_eq!(range(&valued["whole_item"]), range(whole));
}

#[test]
fn a_short_log_says_that_its_ranges_hold_only_chance() {
    let app = TestApp::start(&[]);
    for (rows, is_short) in [(60, true), (usize::MAX, false)] {
        app.upload("name=example", Vec::from_iter(graphs::EXAMPLE_LOG.lines().take(rows)).join("\n"));
        let result = app.result(&timed(json!({})));
        let [low, typical, high] = range(&result["unchecked"]);
        assert!(low < typical && typical < high, "{result}");
        assert_eq!(result["assumptions"].to_string().contains("too short to show the model's own error"), is_short);
    }
}

#[test]
fn a_log_with_no_parents_forecasts_whole_items_and_refuses_plans() {
    let app = TestApp::start(&[]);
    let log: String = graphs::EXAMPLE_LOG.lines().map(|row| format!("{}\n", row.rsplit_once(',').unwrap().0)).collect();
    let graph = app.upload("name=example", log);
    assert!(graph["warnings"][0].as_str().unwrap().contains("no plans") && number(&graph["fit"]["in_range"]) > 0.6);

    let after_an_hour = |sharers: usize| {
        let ids = Vec::from_iter((0..sharers).map(|sharer| format!("s{sharer}")));
        let times =
            ids.iter().zip(0..).map(|(id, minute)| (id.clone(), format!("2026-03-14T08:{:02}:00Z", 4 * minute)));
        let changes = json!({"k": null, "positive_seeds": [], "negative_seeds": ids, "shared_from": null,
            "shared_at": Value::from_iter(times), "as_of": "2026-03-14T09:00:00Z"});
        app.result(&timed(changes))["whole_item"].take()
    };
    let [quiet, busy] = [1, 12].map(after_an_hour);
    assert!(number(&busy["typical"]) > 2.0 * number(&quiet["typical"]) && busy.get("from_new_posts").is_none());

    let why = "does not show who passes a rumour on";
    app.post("/v1/jobs", &timed(json!({}))).assert_problem(422, "invalid_field", why);
    let with_plan = timed(json!({"k": null, "positive_seeds": ["n2"]}));
    app.post("/v1/evaluations", &with_plan).assert_problem(422, "invalid_field", why);
}
