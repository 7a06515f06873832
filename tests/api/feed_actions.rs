//! Actions on a feed, jobs on its items, and erasure.

use serde_json::{Value, json};

use crate::feeds::{AS_OF, HEADER, ago, burst, names};
use crate::support::*;

fn with_burst() -> TestApp {
    let app = TestApp::start(&[]);
    app.feed_with("f", format!("{HEADER}{}", burst("x", "ann", 30)));
    app
}

fn with_example() -> TestApp {
    let app = TestApp::start(&[]);
    app.feed_with("f", graphs::EXAMPLE_LOG);
    app
}

fn on_story(changes: Value) -> Value {
    changed(json!({"feed": "f", "item": "story120", "as_of": AS_OF, "k": 2, "random_seed": 1}), changes)
}

fn is_queued(app: &TestApp, query: &str) -> bool {
    names(&app.queue("f", &format!("min_prevents=0&limit=1000&{query}"))).contains(&"x ann".into())
}

#[test]
fn an_action_hides_its_entry_by_its_strength_and_its_times_until_it_is_taken_back() {
    let app = with_burst();
    let post = |changes| app.act("f", changed(json!({"item": "x", "account": "ann"}), changes));
    let take_back = |action: Value| assert_eq!(app.delete(&format!("/v1/feeds/f/actions/{}", id(&action))).status, 204);

    let removal = post(json!({"time": ago(10), "until": ago(5)}));
    assert_eq!([12, 7, 2].map(|minutes| is_queued(&app, &format!("as_of={}", ago(minutes)))), [true, false, true]);
    take_back(removal.clone());
    app.delete(&format!("/v1/feeds/f/actions/{}", id(&removal))).assert_problem(404, "action_not_found", "taken back");

    let label = post(json!({"strength": 0.5}));
    assert_eq!(["0.3", "0.5", "0.6"].map(|it| is_queued(&app, &format!("strength={it}"))), [false, false, true]);
    take_back(label);
    assert!(is_queued(&app, "strength=0.3"));

    assert_eq!(post(json!({"strength": 0}))["shares"], 29);
    let fans = |range: std::ops::Range<u32>| String::from_iter(range.map(|fan| format!("x,new{fan},{},ann\n", ago(1))));
    app.add_shares("f", format!("{HEADER}{}", fans(0..28)));
    assert!(!is_queued(&app, ""));
    app.add_shares("f", format!("{HEADER}{}", fans(28..29)));
    assert!(is_queued(&app, ""));
}

#[test]
fn an_action_is_listed_with_what_was_expected_and_what_came() {
    let app = with_example();
    let time = "2026-03-13T08:10:00Z";
    let queue = app.queue("f", &format!("as_of={time}&strength=0.5"));
    let entry = queue.iter().find(|entry| entry["account"] == "n2").unwrap();
    let body = json!({"item": "story120", "account": "n2", "time": time, "strength": 0.5, "note": "<b>\n\u{0}é"});
    let send = |body: &Value| app.send("POST", "/v1/feeds/f/actions", &[("Idempotency-Key", "k")], body.to_string());
    let action = send(&body).json(201);
    // Only n132 had it from n2 afterwards.
    assert_eq!([&action["expected"], &action["came"], &action["note"]], [&entry["prevents"], &json!(1), &body["note"]]);
    assert_eq!(send(&body).json(201), action);
    send(&changed(body, json!({"strength": 1}))).assert_problem(422, "idempotency_key_reused", id(&action));

    let late =
        "story120,a,2026-03-13T09:00:00Z,n2\nstory120,b,2026-03-13T09:01:00Z,a\nstory120,c,2026-03-15T00:00:00Z,n2\n";
    app.add_shares("f", format!("{HEADER}{late}"));
    let unknown = app.act("f", json!({"target": "item", "item": "stroy120"}));
    assert!(unknown["warnings"].to_string().contains("`item`") && unknown["expected"]["mean"] == 0.0);
    let listed = app.get("/v1/feeds/f/actions").json(200)["items"].take();
    assert_eq!((ids(&listed), &listed[1]["came"]), (vec![id(&unknown), id(&action)], &json!(3)));
}

#[test]
fn a_wrong_action_is_refused_by_its_field() {
    let app = with_burst();
    for (action, field) in [
        (json!({"item": "x"}), "account"),
        (json!({"target": "account", "item": "x", "account": "ann"}), "item"),
        (json!({"target": "item", "item": ""}), "item"),
        (json!({"target": "item", "item": "x", "strength": 1.5}), "strength"),
        (json!({"target": "item", "item": "x", "until": ago(1)}), "until"),
        (json!({"target": "item", "item": "x", "time": "0001-01-01T00:00:00Z"}), "time"),
        (json!({"target": "item", "item": "x", "reason": "spam"}), "reason"),
    ] {
        app.post("/v1/feeds/f/actions", &action).assert_problem(422, "invalid_field", &format!("`{field}`"));
    }
    assert_eq!(app.get("/v1/feeds/f/actions").json(200)["items"], json!([]));
}

#[test]
fn a_job_on_an_item_is_the_one_on_an_upload_and_keeps_what_it_started_with() {
    let app = with_example();
    let job = app.run(&on_story(json!({})));
    let request = &job["request"];
    assert_eq!([&request["action"], &request["deadline_seconds"]], [&json!("suspend"), &json!(86_400.0)]);
    assert_eq!(request["shared_from"], json!({"n23": "n2", "n132": "n2", "n133": "n23", "n390": "n23"}));
    let graph = app.upload("", graphs::EXAMPLE_LOG);
    let by_upload = app.result(&changed(request.clone(), json!({"graph": graph["id"], "feed": null, "item": null})));
    assert_eq!(ids(&job["result"]["seeds"]), ids(&by_upload["seeds"]));
    assert!((number(&job["result"]["saved"]["mean"]) / number(&by_upload["saved"]["mean"]) - 1.0).abs() < 0.05);

    assert_eq!(app.delete("/v1/feeds/f").status, 204);
    let again = app.run(request);
    assert_eq!(again["result"], job["result"]);
    assert_eq!(ids(&app.get("/v1/jobs?feed=f").json(200)["items"]), [id(&again), id(&job)]);
    assert_eq!(ids(&app.get("/v1/graphs").json(200)["items"]), [id(&graph)]);
    let kept = format!("/v1/graphs/{}", job["graph_id"].as_str().unwrap());
    for (job, status) in [(&job, 200), (&again, 404)] {
        app.get(&format!("/v1/jobs/{}/explanation", id(job))).json(200);
        app.delete(&format!("/v1/jobs/{}", id(job)));
        assert_eq!(app.get(&kept).status, status);
    }
}

#[test]
fn a_job_on_a_feed_takes_steps_and_newcomers_and_says_what_it_lacks() {
    let app = with_example();
    assert!(app.run(&on_story(json!({"deadline": 2})))["request"].get("shared_at").is_none());
    app.add_shares("f", format!("{HEADER}other,newcomer,2026-03-13T08:00:00Z,\n"));
    app.run(&on_story(json!({"exclude": ["newcomer"]})));
    app.post("/v1/jobs", &on_story(json!({"item": "story0"}))).assert_problem(422, "invalid_field", "story0");
    app.post("/v1/jobs", &on_story(json!({"item": null}))).assert_problem(422, "invalid_field", "`item`");
    app.post("/v1/jobs", &on_story(json!({"feed": "g"}))).assert_problem(404, "feed_not_found", "g");
    app.post("/v1/jobs", &on_story(json!({"negative_seeds": ["a"]}))).assert_problem(422, "invalid_field", "feed");
    app.post("/v1/jobs", &on_story(json!({"exclude": ["nobody"]}))).assert_problem(422, "unknown_node", "nobody");

    app.feed_with("new", format!("{HEADER}x,ann,{},\n", ago(1)));
    assert_eq!(ids(&app.result(&json!({"feed": "new", "item": "x", "k": 1}))["seeds"]), ["ann"]);
}

#[test]
fn actions_apply_in_jobs() {
    let app = with_example();
    let forecast = || app.result(&on_story(json!({"k": null, "positive_seeds": []})));
    let unchecked = || number(&forecast()["unchecked"]["mean"]);
    let near = |found: f64, expected: f64| assert!((found / expected - 1.0).abs() < 0.1, "{found} for {expected}");
    let before = unchecked();
    let without_n2 = app.result(&on_story(json!({"k": null, "positive_seeds": ["n2"]})));
    assert!(ids(&app.result(&on_story(json!({})))["seeds"]).contains(&"n2"));

    let remaining = number(&without_n2["remaining"]["mean"]);
    for (action, expected) in [
        (json!({"item": "story120", "account": "n2", "strength": 0.5}), (before + remaining) / 2.0),
        (json!({"item": "story7", "account": "n23"}), (before + remaining) / 2.0),
        (json!({"target": "account", "account": "n2"}), remaining),
    ] {
        app.act("f", changed(action, json!({"time": AS_OF})));
        near(unchecked(), expected);
    }
    assert!(!ids(&app.result(&on_story(json!({})))["seeds"]).contains(&"n2"));
    app.act("f", json!({"target": "item", "item": "story120", "time": AS_OF}));
    assert_eq!([&forecast()["unchecked"]["mean"], &forecast()["whole_item"]["mean"]], [0.0; 2]);
}

#[test]
fn an_erased_account_is_in_no_reply_and_does_not_come_back() {
    let app = TestApp::start(&[]);
    let log = format!("{HEADER}{}x,deep,{},x-fan1\n{}", burst("x", "a/b c", 10), ago(1), burst("7", "bob", 5));
    app.feed_with("f", &log);
    let [named, other] = ["x", "7"].map(|item| app.run(&json!({"feed": "f", "item": item, "k": 1})));
    app.act("f", json!({"target": "account", "account": "a/b c"}));
    let kept = app.act("f", json!({"target": "item", "item": "x", "strength": 0}));
    // The last two are no accounts, but the names of an item and of a field.
    for account in ["a%2Fb%20c", "a%2Fb%20c", "7", "mean"] {
        assert_eq!(app.delete(&format!("/v1/feeds/f/accounts/{account}")).status, 204);
    }

    let again = app.add_shares("f", &log);
    assert!(
        again["added"] == 0 && again["repeated"] == 15 && again["warnings"].to_string().contains("erased"),
        "{again}"
    );
    assert_eq!([&app.feed("f")["shares"], &app.feed("f")["accounts"]], [15; 2]);
    assert_eq!(ids(&app.get("/v1/feeds/f/actions").json(200)["items"]), [id(&kept)]);
    assert_eq!(ids(&app.get("/v1/jobs").json(200)["items"]), [id(&other)]);
    assert_eq!(app.get(&format!("/v1/graphs/{}", named["graph_id"].as_str().unwrap())).status, 404);
    let posts = app.queue("f", "min_prevents=0");
    assert_eq!(posts.iter().find(|entry| entry["account"] == "x-fan1").unwrap()["shares"], 1);
    let job = app.run(&json!({"feed": "f", "item": "x", "k": 3}));
    let replies = json!([posts, app.queue("f", "target=account&min_prevents=0"), job]).to_string();
    assert!(!replies.contains("a/b c") && !app.process.log().contains("a%2Fb"));
    app.post("/v1/feeds/f/actions", &json!({"target": "account", "account": "a/b c"})).assert_problem(
        422,
        "invalid_field",
        "erased",
    );

    app.delete("/v1/feeds/f");
    assert_eq!(app.delete("/v1/feeds/f/accounts/bob").status, 204);
    assert_eq!(ids(&app.get("/v1/jobs").json(200)["items"]), [id(&job)]);
}

#[test]
fn an_account_is_erased_from_a_deleted_feed_whose_only_job_is_kept_with_another() {
    let app = with_burst();
    let graph = app.upload("", "a b\nb c\n");
    let owner = app.run(&json!({"graph": graph["id"], "negative_seeds": ["a"], "k": 1}));
    let kept = app.run(&json!({"feed": "f", "item": "x", "positive_seeds": ["ann"], "for_job": id(&owner)}));
    assert_eq!(app.delete("/v1/feeds/f").status, 204);

    assert_eq!(app.delete("/v1/feeds/f/accounts/ann").status, 204);
    assert_eq!(app.get(&format!("/v1/jobs/{}", id(&kept))).status, 404);
    assert_eq!(app.get(&format!("/v1/jobs/{}", id(&owner))).status, 200);
    app.delete("/v1/feeds/f/accounts/ann").assert_problem(404, "feed_not_found", "`f`");
}

#[test]
fn an_erased_author_leaves_the_names_of_its_bluesky_posts_too() {
    let app = TestApp::start(&[]);
    let item = "at://did:plc:gone/app.bsky.feed.post/1";
    let log = format!("{HEADER}{item},bob,{},ann\n{item},cy,{},bob\n", ago(2), ago(1));
    app.feed_with("f", &log);
    app.run(&json!({"feed": "f", "item": item, "k": 1}));
    app.act("f", json!({"target": "item", "item": item, "strength": 0.5}));
    assert_eq!(app.delete("/v1/feeds/f/accounts/did:plc:gone").status, 204);
    assert_eq!(app.add_shares("f", &log)["repeated"], 2);
    let replies =
        ["jobs", "feeds/f/actions", "feeds/f/queue?min_prevents=0"].map(|it| app.get(&format!("/v1/{it}")).text);
    assert!(!replies.concat().contains("gone") && replies[2].contains("/app.bsky.feed.post/1"), "{replies:?}");
    assert_eq!(app.feed("f")["items"], 1);
    assert!(app.queue("f", "target=item&strength=0.5&min_prevents=0").is_empty());

    let by_post = format!("id,user,time,parent_id\nat://did:plc:bob/2,did:plc:bob,{},at://did:plc:gone/1\n", ago(1));
    app.feed_with("by-post", by_post);
    app.delete("/v1/feeds/by-post/accounts/did:plc:gone");
    assert!(!names(&app.queue("by-post", "target=item&min_prevents=0"))[0].contains("gone"));
}
