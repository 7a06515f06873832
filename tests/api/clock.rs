//! Requests in clock time.

use serde_json::{Value, json};

use crate::support::*;

/// Every arc is certain and takes about an hour, so the rumour gets to a after one, to b after two, and so on.
const CHAIN: &str = "s a\na b\nb c\nc d\nt x\n";

fn timed(changes: Value) -> Value {
    let shared_at = json!({"n1": "2026-03-13T06:00:00Z", "n2": "2026-03-13T10:30:00+01:00"});
    changed(question(json!({"deadline": null, "deadline_seconds": 21_600, "shared_at": shared_at})), changes)
}

fn on_chain(changes: Value) -> Value {
    let case = json!({"negative_seeds": ["s"], "k": 1, "deadline": null, "deadline_seconds": 12_600,
        "hop_time": {"median_seconds": 3600, "spread": 0.001}});
    changed(question(case), changes)
}

fn column(rows: &Value, field: impl Fn(&Value) -> &Value) -> Vec<f64> {
    rows.as_array().unwrap().iter().map(|row| number(field(row))).collect()
}

#[test]
fn each_field_changes_the_plan_as_worked_out() {
    let app = TestApp::start(&[]);
    app.upload("name=example&probability=1", CHAIN);
    let sources = json!({"action": "suspend", "suspend_sources": true, "exclude": ["a"]});
    let aged = json!({"shared_at": {"s": "2026-03-13T09:00:00Z"}, "as_of": "2026-03-13T09:45:00Z"});
    let cases: [(Value, &str, [f64; 2]); 10] = [
        (json!({}), "a", [3.0, 3.0]),
        (json!({"deadline_seconds": 9000}), "a", [2.0, 2.0]),
        (json!({"delay_seconds": 5400}), "b", [3.0, 2.0]),
        (json!({"delay_seconds": 5400, "correction_strength": 0.5}), "b", [3.0, 2.0]),
        (json!({"delay_seconds": 5400, "action": "suspend", "candidates": ["a", "c"]}), "a", [3.0, 2.0]),
        (changed(sources, json!({"delay_seconds": 1800})), "s", [3.0, 3.0]),
        (aged.clone(), "a", [4.0, 4.0]),
        (changed(aged, json!({"delay_seconds": 1800})), "b", [4.0, 3.0]),
        (json!({"negative_seeds": ["s", "t"], "node_values": {"x": 7}}), "x", [10.0, 7.0]),
        (json!({"k": null, "budget": 1, "costs": {"a": 2}}), "b", [3.0, 2.0]),
    ];
    for (changes, plan, figures) in cases {
        let result = app.result(&on_chain(changes.clone()));
        let found = ["unchecked", "saved"].map(|name| number(&result[name]["mean"]));
        assert_eq!((ids(&result["seeds"]), found), (vec![plan], figures), "{changes}");
        assert!(number(&result["guarantee"]["ratio"]) >= 0.95, "{changes}");
    }
}

#[test]
fn the_course_the_exposure_and_the_cost_of_waiting_are_told() {
    let app = TestApp::start(&[]);
    app.upload("name=example&probability=1", CHAIN);
    let plan = json!({"k": null, "positive_seeds": ["a"], "action": "suspend", "delay_seconds": 5400});
    let job = app.run(&on_chain(plan));
    let result = &job["result"];
    let course = &result["by_time"];
    assert_eq!(result["by_step"], json!([]));
    assert_eq!(course[59], json!({"seconds": 6300.0, "unchecked": 1.0, "remaining": 1.0}));
    assert_eq!(course[119], json!({"seconds": 12_600.0, "unchecked": 3.0, "remaining": 1.0}));
    assert_eq!(column(&result["by_delay"], |at| &at["delay_seconds"]), [0.0, 5400.0, 9000.0]);
    assert_eq!(column(&result["by_delay"], |at| &at["saved"]["mean"]), [3.0, 2.0, 0.0]);
    let exposure = &app.get(&format!("/v1/jobs/{}/exposure", id(&job))).json(200)["items"];
    assert_eq!(
        (ids(exposure), column(exposure, |node| &node["remaining"])),
        (vec!["a", "b", "c"], vec![1.0, 0.0, 0.0])
    );
    let report = app.get(&format!("/v1/jobs/{}/report", id(&job))).text;
    for words in [
        "within 3.5 hours. Suspending 1 account in 90 minutes saves about 2",
        "the plan takes effect</text>",
        "at once, this plan would save about 3 on average. An hour later than planned, it would save about 0 on average.",
    ] {
        assert!(report.contains(words), "{words}");
    }
}

#[test]
fn a_plan_that_comes_too_late_says_so() {
    let app = TestApp::with_example(&[]);
    let job = app.run(&timed(json!({"delay_seconds": 21_600})));
    assert_eq!(job["result"]["seeds"], json!([]));
    assert!(job["warnings"][0].as_str().unwrap().contains("too late"), "{job}");
    let job = app.run(&timed(json!({"delay_seconds": 21_600, "k": null, "positive_seeds": ["n4"]})));
    assert!(job["warnings"][0].as_str().unwrap().contains("too late"), "{job}");
}

#[test]
fn one_share_long_after_the_others_is_doubted() {
    let app = TestApp::with_example(&[]);
    let job = app.run(&timed(json!({"shared_at": {"n1": "2026-03-13T06:00:00Z", "n2": "2062-03-13T06:00:00Z"}})));
    assert!(job["warnings"][0].as_str().unwrap().starts_with("`n2` shared at 2062"), "{job}");
    assert_eq!(app.run(&timed(json!({})))["warnings"], json!([]));
}

#[test]
fn an_echoed_request_repeats_on_any_threads_and_kernel() {
    let app = TestApp::with_example(&["--threads", "3"]);
    let other = TestApp::with_example(&["--threads", "1", "--kernel", "portable"]);
    for action in
        [json!({}), json!({"correction_strength": 0.5}), json!({"action": "suspend", "suspend_sources": true})]
    {
        let job = app.run(&timed(changed(action, json!({"delay_seconds": 1800, "random_seed": null}))));
        assert_eq!(job["request"]["as_of"], "2026-03-13T10:30:00+01:00");
        assert_eq!(other.result(&changed(job["request"].clone(), json!({"graph": "example"}))), job["result"]);
    }
}

#[test]
fn the_extremes_of_each_field_are_answered() {
    let app = TestApp::with_example(&[]);
    for changes in [
        json!({"deadline_seconds": 1e-9}),
        json!({"deadline_seconds": 1e12, "delay_seconds": 1e11, "hop_time": {"median_seconds": 1e-9, "spread": 10}}),
        json!({"hop_time": {"median_seconds": 1e12, "spread": 1e-300}}),
        json!({"hop_time": {"spread": 1e-300}, "action": "suspend"}),
        json!({"shared_at": {"n1": "0001-01-01T00:00:00Z"}, "as_of": "9999-12-31T23:59:60Z"}),
    ] {
        let job = app.run(&timed(changed(changes.clone(), json!({"time_limit_seconds": 1}))));
        let [unchecked, saved] = ["unchecked", "saved"].map(|name| number(&job["result"][name]["mean"]));
        assert!(0.0 <= saved && saved <= unchecked && unchecked < 400.0, "{changes}");
        let report = app.get(&format!("/v1/jobs/{}/report", id(&job))).text;
        assert!(report.contains("Spread by the hour") && !report.contains("NaN"), "{changes}");
    }
}

#[test]
fn a_bad_field_is_named() {
    let app = TestApp::with_example(&[]);
    for (changes, mention) in [
        (json!({"deadline": 3}), "`deadline`"),
        (json!({"delay": 1}), "`delay`"),
        (json!({"tie_break": "positive"}), "`tie_break`"),
        (json!({"deadline_seconds": null, "deadline": 3}), "`shared_at`"),
        (json!({"deadline_seconds": 0}), "`deadline_seconds`"),
        (json!({"delay_seconds": -1}), "`delay_seconds`"),
        (json!({"hop_time": {"median_seconds": 0}}), "`hop_time.median_seconds`"),
        (json!({"hop_time": {"spread": -1}}), "`hop_time.spread`"),
        (json!({"as_of": "2026-03-13T09:00:00Z"}), "`shared_at`: `n2` shared at"),
        (json!({"as_of": "2026-03-13 09:00"}), "`as_of`"),
        (json!({"shared_at": {"n9": "2026-03-13T09:00:00Z"}}), "`shared_at`: `n9`"),
        (json!({"shared_at": {"n1": 1_773_394_200}}), "`shared_at.n1`"),
        (json!({"negative_seeds": {"top": 3}}), "`shared_at`"),
        (json!({"algorithm": "bis_paper"}), "`bis_paper` works in steps only"),
        (json!({"algorithm": "degree"}), "`degree` works in steps only"),
    ] {
        app.post("/v1/jobs", &timed(changes)).assert_problem(422, "invalid_field", mention);
    }
    for (field, value) in
        [("delay_seconds", json!(60)), ("hop_time", json!({})), ("as_of", json!("2026-03-13T09:00:00Z"))]
    {
        let request = question(json!({field: value}));
        app.post("/v1/jobs", &request).assert_problem(422, "invalid_field", &format!("`{field}`: applies only"));
    }
}

#[test]
fn times_are_read_from_workbooks_and_parquet() {
    let app = TestApp::with_example(&[]);
    let expected = json!({"n1": "2026-03-13T09:30:00Z", "n2": "2026-03-13T21:05:10Z"});
    for (file, has_zone) in [
        ("shares.xlsx", false),
        ("shares-apart.xlsx", false),
        ("shares-apart.ods", false),
        ("shares-naive.parquet", false),
        ("shares-zoned.parquet", true),
    ] {
        let bytes = std::fs::read(format!("{}/tests/fixtures/cells/{file}", env!("CARGO_MANIFEST_DIR"))).unwrap();
        let list = app.send("POST", "/v1/graphs/example/lists?kind=shares", &[], bytes).json(200);
        assert_eq!((&list["shared_at"], list["warnings"] == json!([])), (&expected, has_zone), "{file}: {list}");
    }
}

#[test]
fn a_workbooks_times_keep_their_milliseconds() {
    let app = TestApp::with_example(&[]);
    let read = |file: Vec<u8>| app.send("POST", "/v1/graphs/example/lists?kind=shares", &[], file).json(200);
    let path = format!("{}/tests/fixtures/cells/shares-milliseconds.xlsx", env!("CARGO_MANIFEST_DIR"));
    let of_workbook = read(std::fs::read(path).unwrap());
    let of_text = read("account,time\nn1,2026-03-13 09:30:00\nn2,2026-03-13 21:05:10.075\n".into());
    assert_eq!(of_workbook["shared_at"], of_text["shared_at"]);
    assert_eq!(of_workbook["shared_at"]["n2"], "2026-03-13T21:05:10.075Z");
}
