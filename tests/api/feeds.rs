//! Feeds: their settings, their intake and their queues.

use chrono::{SecondsFormat, TimeDelta, Utc};
use serde_json::{Value, json};

use crate::support::*;

pub const HEADER: &str = "item,account,time,parent\n";

/// That of the example log's latest share, at which `story120` is spreading.
pub const AS_OF: &str = "2026-03-13T08:52:33Z";

pub fn ago(minutes: i64) -> String {
    (Utc::now() - TimeDelta::minutes(minutes)).to_rfc3339_opts(SecondsFormat::Secs, true)
}

/// A post so many minutes ago, and a reshare of it in each minute since.
pub fn burst(item: &str, author: &str, minutes: i64) -> String {
    let reshares = (1..minutes).map(|fan| format!("{item},{item}-fan{fan},{},{author}\n", ago(minutes - fan)));
    format!("{item},{author},{},\n{}", ago(minutes), String::from_iter(reshares))
}

pub fn names(queue: &[Value]) -> Vec<String> {
    let name =
        |entry: &Value| Vec::from_iter(["item", "account"].iter().filter_map(|field| entry[field].as_str())).join(" ");
    queue.iter().map(name).collect()
}

fn counts(feed: &Value) -> [f64; 3] {
    ["shares", "items", "accounts"].map(|field| number(&feed[field]))
}

#[test]
fn a_feed_is_made_listed_changed_and_deleted() {
    let app = TestApp::start(&[]);
    let made = app.put_feed("a%20b", json!({})).json(201);
    assert_eq!(
        (&made["name"], &made["retention_seconds"], counts(&made)),
        (&json!("a b"), &json!(2_592_000), [0.0; 3])
    );
    app.add_shares("a%20b", format!("{HEADER}{}", burst("x", "ann", 3)));
    let changed = app.put_feed("a%20b", json!({"retention_seconds": 600})).json(200);
    assert_eq!((&changed["retention_seconds"], counts(&changed)), (&json!(600), [3.0, 1.0, 3.0]));
    assert_eq!(app.put_feed("a%20b", json!({})).json(200)["retention_seconds"], 2_592_000);

    app.put_feed("later", json!({})).json(201);
    let page = app.get("/v1/feeds?limit=1").json(200);
    let rest = app.get(&format!("/v1/feeds?cursor={}", page["next_cursor"].as_str().unwrap())).json(200);
    assert_eq!(
        [&page["items"][0]["name"], &rest["items"][0]["name"], &rest["next_cursor"]],
        [&json!("later"), &json!("a b"), &Value::Null]
    );

    assert_eq!(app.delete("/v1/feeds/a%20b").status, 204);
    app.get("/v1/feeds/a%20b/queue").assert_problem(404, "feed_not_found", "a b");
    app.try_add_shares("a%20b", HEADER).assert_problem(404, "feed_not_found", "PUT");
    assert_eq!(counts(&app.put_feed("a%20b", json!({})).json(201)), [0.0; 3]);
}

#[test]
fn a_story_that_is_unlike_the_earlier_ones_has_a_range_on_both_sides() {
    let app = TestApp::start(&[]);
    app.put_feed("f", json!({})).json(201);
    app.add_shares("f", graphs::EXAMPLE_LOG);
    app.add_shares("f", include_str!("../../examples/live.csv"));
    eventually("it has learnt", || app.get("/v1/feeds/f").json(200)["learnt_shares"] == 1179);
    let queue = app.get("/v1/feeds/f/queue?target=item&as_of=2026-03-13T11:57:32Z&limit=5&course=true").json(200);
    for entry in (0..5).map(|rank| &queue["items"][rank]) {
        let [low, typical, high] = ["likely_low", "typical", "likely_high"].map(|it| number(&entry["prevents"][it]));
        // Even a Poisson count strays so far.
        assert!(low < typical - typical.sqrt() && high > typical + typical.sqrt(), "{entry}");
        assert_eq!(number(&entry["course"]["ahead"][5]["likely_high"]), high);
    }
}

#[test]
fn wrong_settings_and_questions_are_refused_by_name() {
    let app = TestApp::start(&[]);
    app.put_feed("f", json!({"retention": 1})).assert_problem(422, "invalid_field", "retention_seconds");
    app.put_feed("f", json!({"retention_seconds": 0})).assert_problem(422, "invalid_field", "retention_seconds");
    app.put_feed("f", json!({"follows": "none"})).assert_problem(404, "graph_not_found", "follows");
    app.put_feed("f", json!({})).json(201);
    for query in [
        "target=link",
        "strength=2",
        "strength=NaN",
        "within_seconds=0",
        "min_prevents=-1",
        "limit=0",
        "as_of=today",
        "as_of=9999-01-01T00:00:00Z",
    ] {
        let field = query.split('=').next().unwrap();
        app.get(&format!("/v1/feeds/f/queue?{query}")).assert_problem(422, "invalid_field", field);
    }
    let add = |query: &str| app.send("POST", &format!("/v1/feeds/f/shares?{query}"), &[], HEADER);
    add("follows=g").assert_problem(422, "invalid_field", "PUT");
    add("direction=both").assert_problem(422, "invalid_field", "direction");
}

#[test]
fn any_few_rows_are_a_batch_and_each_share_is_added_once() {
    let app = TestApp::start(&[]);
    app.put_feed("f", json!({})).json(201);
    let posts = String::from_iter((0..30).map(|item| format!("post{item},ann,1773387600,\n")));
    for (rows, added, repeated) in [
        ("", 0, 0),
        ("x,7,1773387900,ann\n", 1, 0),
        ("x,7,1773387900,ann\nx,7,1773388000,cy\n", 0, 2),
        // Until now `ann` was only implied.
        ("x,ann,1773387600,\n", 1, 0),
        ("x,7,1773387700,ann\n", 0, 1),
        ("x,,1773387800,ann\nx,dee,,ann\n", 2, 0),
        ("x,,1773387800,ann\nx,dee,,ann\n", 0, 2),
        (&posts, 30, 0),
    ] {
        let reply = app.add_shares("f", format!("{HEADER}{rows}"));
        assert_eq!([&reply["added"], &reply["repeated"]], [added, repeated], "{rows}");
    }
    let feed = app.feed("f");
    assert_eq!((counts(&feed), &feed["latest_share_at"]), ([34.0, 31.0, 4.0], &json!("2026-03-13T07:43:20Z")));
    assert_eq!(app.metric("counterseed_feed_shares_total{outcome=\"added\"}"), 34.0);
}

#[test]
fn a_batch_may_have_no_time_at_all_unless_another_column_seems_to() {
    let app = TestApp::start(&[]);
    app.put_feed("f", json!({})).json(201);
    let reply = app.add_shares("f", format!("{HEADER}x,dee,,ann\n"));
    assert_eq!(reply["added"], 1);
    assert!(reply["warnings"].to_string().contains("missing time"), "{reply}");

    let misplaced = "item,account,time,parent,extra\nx,cy,,ann,2026-03-13T09:00:00Z\n";
    app.try_add_shares("f", misplaced).assert_problem(422, "invalid_graph", "`time`");
    app.try_add_shares("f", "item,account,parent\nx,cy,ann\n").assert_problem(422, "invalid_graph", "`time`");
}

#[test]
fn a_bad_batch_is_refused_whole_with_its_line() {
    let app = TestApp::start(&[]);
    app.put_feed("f", json!({})).json(201);
    let rows = format!("{HEADER}{}x,zed,soon,ann\n", burst("x", "ann", 5));
    app.try_add_shares("f", rows).assert_problem(422, "invalid_graph", "line 7");
    app.try_add_shares("f", "a b\nb c\n").assert_problem(422, "invalid_graph", "item");
    let form = [("Content-Type", "application/x-www-form-urlencoded")];
    let joined = app.send("POST", "/v1/feeds/f/shares", &form, "item,account,time,parentx,ann,1773387600,");
    joined.assert_problem(422, "invalid_graph", "--data-binary");
    assert_eq!(app.feed("f")["shares"], 0);
}

#[test]
fn marks_post_ids_and_times_of_posts_mean_the_same_one_row_at_a_time() {
    let app = TestApp::start(&[]);
    let logs = [
        (HEADER, "1,ann,T0,ROOT 1,bob,T1,ann 1,cy,T2,bob"),
        (HEADER, "1,0,T0, 1,bob,T1,0 1,cy,T2,bob"),
        ("id,user,created_at,retweeted_status_id\n", "1,ann,T0, 2,bob,T1,1 3,cy,T2,2"),
        (
            "retweeted_status_id,user,created_at,retweeted_user,retweeted_status_created_at\n",
            "1,ann,T0,, 1,bob,T1,ann,T0 1,cy,T2,bob,T1",
        ),
    ];
    for (number, (header, rows)) in logs.into_iter().enumerate() {
        let name = &format!("f{number}");
        app.put_feed(name, json!({})).json(201);
        for row in rows.split(' ').rev() {
            let dated = (0..3).fold(row.to_owned(), |row, minute| {
                row.replace(&format!("T{minute}"), &format!("2026-03-13 08:0{minute}Z"))
            });
            assert_eq!(app.add_shares(name, format!("{header}{dated}\n"))["added"], 1, "{row}");
        }
        assert_eq!(counts(&app.feed(name)), [3.0, 1.0, 3.0], "{rows}");
        let queue = app.queue(name, "min_prevents=0&as_of=2026-03-13T08:03:00Z");
        let mut found = Vec::from_iter(names(&queue).into_iter().zip(queue.iter().map(|it| it["shares"].clone())));
        found.sort_by_key(|(name, _)| name.clone());
        let author = if number == 1 { "1 0" } else { "1 ann" };
        assert_eq!(json!(found), json!([[author, 1], ["1 bob", 1], ["1 cy", 0]]), "{rows}");
    }
}

#[test]
fn a_new_feed_answers_from_its_first_shares_and_says_what_it_assumes() {
    let app = TestApp::start(&[]);
    app.put_feed("f", json!({})).json(201);
    assert!(app.queue("f", "").is_empty());
    app.add_shares("f", format!("{HEADER}{}{}", burst("hot", "ann", 30), burst("mild", "bob", 3)));
    for (target, head, shares) in [("post", "hot ann", 29), ("account", "ann", 30), ("item", "hot", 30)] {
        let reply = app.get(&format!("/v1/feeds/f/queue?target={target}")).json(200);
        let queue = reply["items"].as_array().unwrap();
        assert_eq!(
            (&names(queue)[0][..], &queue[0]["shares"], &queue[0]["last_hour"]),
            (head, &json!(shares), &json!(shares))
        );
        let [low, typical, high] = ["likely_low", "typical", "likely_high"].map(|it| number(&queue[0]["prevents"][it]));
        assert!(0.0 < low && low < typical && typical < high, "{reply}");
        assert!(queue.iter().all(|entry| number(&entry["prevents"]["mean"]) >= 1.0));
        assert!(reply["assumptions"].to_string().contains("too few earlier shares"), "{reply}");
    }
}

#[test]
fn it_learns_as_an_upload_does_and_a_share_dated_in_2076_harms_nothing() {
    let app = TestApp::start(&[]);
    let graph = app.upload("", graphs::EXAMPLE_LOG);
    let clean = app.feed_with("clean", graphs::EXAMPLE_LOG);
    assert_eq!(
        [&clean["fit"], &clean["hop_time"], &clean["latest_share_at"]],
        [&graph["fit"], &graph["hop_time"], &json!(AS_OF)]
    );

    let odd = app.feed_with("odd", format!("{}story120,early,2076-01-01T00:00:00Z,n2\n", graphs::EXAMPLE_LOG));
    assert_eq!([&odd["fit"], &odd["latest_share_at"]], [&clean["fit"], &clean["latest_share_at"]]);
    for target in ["post", "account", "item"] {
        let [clean, odd] = ["clean", "odd"].map(|feed| app.queue(feed, &format!("target={target}&as_of={AS_OF}")));
        assert!(
            clean == odd && clean.is_sorted_by(|a, b| number(&a["prevents"]["mean"]) >= number(&b["prevents"]["mean"]))
        );
        assert!(["story120 n2", "n2", "story120"].contains(&&names(&clean)[0][..]), "{clean:?}");
    }
    // Now, all those stories are long over.
    let today = app.get("/v1/feeds/clean/queue").json(200);
    assert!(today["items"] == json!([]) && today["assumptions"].to_string().contains(AS_OF), "{today}");
}

#[test]
fn with_no_parents_the_item_queue_works_and_a_follow_graph_gives_the_others() {
    let app = TestApp::start(&[]);
    let log =
        String::from_iter(graphs::EXAMPLE_LOG.lines().map(|row| row.rsplit_once(',').unwrap().0.to_owned() + "\n"));
    app.feed_with("f", log);
    let query = |target: &str| format!("target={target}&as_of={AS_OF}");
    assert_eq!(names(&app.queue("f", &query("item")))[0], "story120");
    let posts = app.get(&format!("/v1/feeds/f/queue?{}", query("post"))).json(200);
    assert!(posts["items"] == json!([]) && posts["assumptions"].to_string().contains("target=item"));

    let graph = app.upload("name=example", graphs::EXAMPLE);
    assert_eq!(app.put_feed("f", json!({"follows": "example"})).json(200)["follows"], graph["id"]);
    let queue = app.queue("f", &query("post"));
    assert!(names(&queue).contains(&"story120 n2".into()) && queue.iter().any(|it| it["shares"] != 0), "{queue:?}");
    app.delete("/v1/graphs/example").assert_problem(409, "graph_in_use", "follows");
    app.put_feed("f", json!({})).json(200);
    assert_eq!(app.delete("/v1/graphs/example").status, 204);
    assert!(app.queue("f", &query("post")).is_empty());
}

#[test]
fn batches_that_overlap_and_come_at_once_add_each_share_once() {
    let app = TestApp::start(&[]);
    app.put_feed("f", json!({})).json(201);
    let rows = Vec::from_iter(graphs::EXAMPLE_LOG.lines().skip(1));
    let send = |size: usize| -> f64 {
        rows.chunks(size)
            .map(|rows| number(&app.add_shares("f", format!("{HEADER}{}\n", rows.join("\n")))["added"]))
            .sum()
    };
    let added: f64 = std::thread::scope(|scope| {
        [37, 50, 64, 101].map(|size| scope.spawn(move || send(size))).into_iter().map(|it| it.join().unwrap()).sum()
    });
    assert_eq!([added, number(&app.feed("f")["shares"])], [rows.len() as f64; 2]);
}

#[test]
fn shares_leave_by_their_arrival_and_lasting_actions_stay() {
    let app = TestApp::start(&[]);
    app.feed_with("f", graphs::EXAMPLE_LOG);
    let lasting = app.act("f", json!({"target": "account", "account": "n2"}));
    app.act("f", json!({"target": "account", "account": "n3", "time": ago(9), "until": ago(8)}));
    app.put_feed("f", json!({"retention_seconds": 1})).json(200);
    eventually("all has left", || counts(&app.feed("f")) == [0.0; 3]);
    eventually("the action that ended has left", || {
        ids(&app.get("/v1/feeds/f/actions").json(200)["items"]) == [id(&lasting)]
    });
    assert!(app.learnt_feed("f")["fit"].is_null());
    app.put_feed("f", json!({})).json(200);
    assert_eq!(app.add_shares("f", graphs::EXAMPLE_LOG)["repeated"], 0);
}

#[test]
fn a_read_only_key_reads_a_feed_and_changes_nothing() {
    let app = TestApp::start(&["--api-key", "full", "--read-only-api-key", "look"]);
    let send = |key, method, path: &str| app.send(method, &format!("/v1/feeds/f{path}"), &[("X-API-Key", key)], "{}");
    assert_eq!(send("full", "PUT", "").status, 201);
    for path in ["", "/queue", "/actions"] {
        let get = |key| app.send("GET", &format!("/v1/feeds/f{path}"), &[("X-API-Key", key)], ()).status;
        assert_eq!([get("look"), get("wrong")], [200, 401]);
    }
    for (method, path) in
        [("PUT", ""), ("DELETE", ""), ("POST", "/shares"), ("POST", "/actions"), ("DELETE", "/accounts/a")]
    {
        send("look", method, path).assert_problem(403, "read_only_key", "full key");
    }
}
