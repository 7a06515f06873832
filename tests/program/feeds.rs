//! Feeds through kills, restarts, a full disk and a small budget, and on the command line.

use std::time::Duration;

use rand::seq::{IndexedRandom, SliceRandom};
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg64Mcg;
use serde_json::{Value, json};

use crate::support::*;

const HEADER: &str = "item,account,time,parent\n";
const AS_OF: &str = "2026-03-13T08:52:33Z";

/// So many shares of an item of their own.
fn batch(item: usize, shares: usize) -> String {
    let row = |fan| format!("{item},fan{item}.{fan},{},author{}\n", 1_773_387_600 + 600 * item + fan, item % 7);
    HEADER.to_owned() + &String::from_iter((0..shares).map(row))
}

#[test]
fn counts_and_queues_do_not_depend_on_batches_order_or_a_restart() {
    let mut app = TestApp::embedded(&[]);
    let answers = |app: &TestApp, name: &str| {
        let feed = changed(app.learnt_feed(name), json!({"name": null, "created_at": null}));
        let queue = |target| app.queue(name, &format!("target={target}&as_of={AS_OF}&min_prevents=0&limit=200"));
        (feed, ["post", "account", "item"].map(queue))
    };
    app.feed_with("whole", graphs::EXAMPLE_LOG);
    let expected = answers(&app, "whole");
    for seed in 0..4 {
        let mut random = Pcg64Mcg::seed_from_u64(seed);
        let mut rows = Vec::from_iter(graphs::EXAMPLE_LOG.lines().skip(1));
        rows.extend(Vec::from_iter(rows.sample(&mut random, 300).copied()));
        rows.shuffle(&mut random);
        let name = &seed.to_string();
        app.put_feed(name, json!({})).json(201);
        while !rows.is_empty() {
            let batch = rows.split_off(rows.len().saturating_sub(random.random_range(1..150)));
            app.add_shares(name, format!("{HEADER}{}\n", batch.join("\n")));
            if random.random_bool(0.1) {
                app.restart(&[]);
            }
        }
        assert_eq!(answers(&app, name), expected, "seed {seed}");
    }
    assert_eq!(answers(&app, "whole"), expected);
}

#[test]
fn kills_lose_no_batch_or_action_that_was_acknowledged_and_leave_none_in_part() {
    let mut app = TestApp::embedded(&[]);
    let mut random = Pcg64Mcg::seed_from_u64(1);
    app.put_feed("f", json!({})).json(201);
    let mut items = 0..;
    let mut acknowledged = Vec::new();
    let mut actions = Vec::new();
    // The larger batches are stored in several parts.
    let size = |item: usize| if item.is_multiple_of(10) { 5000 } else { 50 };
    for kill in 0..100 {
        if kill >= 15 && actions.len() >= 20 {
            break;
        }
        let client = app.process.client.clone();
        let mut send = || {
            let item = items.next()?;
            client.try_send("POST", "/v1/feeds/f/shares", &[], batch(item, size(item))).ok()?.json(200);
            acknowledged.push(item);
            let action = json!({"target": "item", "item": item, "strength": 0.1}).to_string();
            actions.push(client.try_send("POST", "/v1/feeds/f/actions", &[], action).ok()?.json(201));
            Some(())
        };
        std::thread::scope(|scope| {
            scope.spawn(|| while send().is_some() {});
            std::thread::sleep(Duration::from_millis(random.random_range(0..150 + 20 * kill)));
            app.process.kill();
        });
        app.restart(&[]);
    }
    let queue = app.queue("f", "target=item&min_prevents=0&limit=1000");
    let item_of = |entry: &Value| entry["item"].as_str().unwrap().parse().unwrap();
    assert!(actions.len() >= 20 && queue.iter().all(|entry| entry["shares"] == size(item_of(entry))));
    acknowledged.iter().for_each(|&item| assert_eq!(app.add_shares("f", batch(item, size(item)))["added"], 0));
    let listed = app.get("/v1/feeds/f/actions?limit=1000").json(200)["items"].take();
    assert!(actions.iter().all(|action| ids(&listed).contains(&id(action))));
}

#[test]
fn a_batch_that_does_not_fit_on_the_disk_is_refused_whole() {
    let folder = tempfile::tempdir().unwrap();
    let mut process = Process::serve_within("-f 600", folder.path(), &[]);
    process.put_feed("f", json!({})).json(201);
    let replies = (0..200).map(|item| process.try_add_shares("f", batch(item, 500)));
    let (stored, refusal) = replies.enumerate().find(|(_, reply)| reply.status != 200).unwrap();
    refusal.assert_problem(507, "storage_full", "full");
    assert!(stored > 0 && process.feed("f")["shares"] == 500 * stored);
    process.kill();
    let process = Process::serve(folder.path(), &[]);
    assert_eq!(process.feed("f")["shares"], 500 * stored);
    assert_eq!(process.add_shares("f", batch(stored, 500))["added"], 500);

    // Deleting the feed gives its room back to the disk.
    process.add_shares("f", batch(1000, 50_000));
    process.delete("/v1/feeds/f");
    let bytes = |name| std::fs::metadata(folder.path().join(name)).unwrap().len();
    assert!(bytes("records.sqlite") + bytes("records.sqlite-wal") < 400_000);
}

#[test]
fn a_feed_that_outgrows_the_budget_is_refused_more_and_can_be_read_and_deleted() {
    let mut app = TestApp::embedded(&["--max-memory", "128MiB"]);
    app.upload("name=example", graphs::EXAMPLE);
    app.feed_with("small", batch(0, 2000));
    app.put_feed("f", json!({})).json(201);
    let replies = (0..1000).map(|item| app.try_add_shares("f", batch(item, 2000)));
    let (stored, refusal) = replies.enumerate().find(|(_, reply)| reply.status != 200).unwrap();
    refusal.assert_problem(413, "feed_full", "--max-memory");
    assert_eq!(app.add_shares("f", batch(0, 2000))["repeated"], 2000);
    let is_usable = |app: &TestApp| {
        assert!(!app.queue("f", "target=item&min_prevents=0").is_empty());
        app.act("f", json!({"target": "item", "item": "1"}));
        app.run(&question(json!({})));
    };
    is_usable(&app);
    let feed = app.learnt_feed("f");
    assert!(stored > 20 && feed["shares"] == 2000 * stored && feed["warnings"] == json!([]), "{feed}");

    app.restart(&["--max-memory", "64MiB"]);
    let part = app.feed("f");
    assert!((1.0..2000.0 * stored as f64).contains(&number(&part["shares"])), "{part}");
    assert!(part["latest_share_at"] == feed["latest_share_at"] && part["warnings"].to_string().contains("outgrown"));
    app.try_add_shares("f", batch(5000, 1)).assert_problem(413, "feed_full", "Nothing was stored");
    is_usable(&app);
    assert_eq!(app.delete("/v1/feeds/f").status, 204);
    eventually("the other is whole", || app.feed("small")["warnings"] == json!([]));
    assert_eq!(app.add_shares("small", batch(0, 2001))["added"], 1);
    app.delete("/v1/feeds/small");
    eventually("their memory is free", || app.reserved("feeds") == 0.0);
}

#[test]
fn an_erased_account_is_overwritten_in_the_records_and_leaves_the_graphs_of_jobs() {
    let app = TestApp::embedded(&[]);
    let log = graphs::EXAMPLE_LOG.replace("n23,", "forget-me,").replace("n23\n", "forget-me\n");
    app.put_feed("f", json!({})).json(201);
    for rows in Vec::from_iter(log.lines().skip(1)).chunks(100) {
        app.add_shares("f", format!("{HEADER}{}\n", rows.join("\n")));
    }
    app.learnt_feed("f");
    app.act("f", json!({"target": "account", "account": "forget-me", "strength": 0.5}));
    for item in ["story120", "story119", "story100"] {
        app.run(&json!({"feed": "f", "item": item, "as_of": AS_OF, "k": 1, "action": "counter"}));
    }
    let files_with_it = || {
        let has_it = |path: &_| std::fs::read(path).is_ok_and(|bytes| bytes.windows(9).any(|it| it == b"forget-me"));
        let files = [app.folder.path(), &app.folder.path().join("graphs")].map(crate::files_in).concat();
        files.into_iter().filter(has_it).count()
    };
    assert!(files_with_it() >= 2);
    assert_eq!(app.delete("/v1/feeds/f/accounts/forget-me").status, 204);
    assert_eq!(files_with_it(), 0);
    assert!(!app.process.log().contains("forget-me"));
}

#[test]
fn the_command_line_gives_the_queue_of_the_service_and_replays_a_shift() {
    let app = TestApp::embedded(&[]);
    app.feed_with("f", graphs::EXAMPLE_LOG);
    let json_of = |arguments: &[&str]| -> Value {
        serde_json::from_str(&output_of(program().args(arguments).args(["examples/log.csv", "--json"]))).unwrap()
    };
    let served = app.get(&format!("/v1/feeds/f/queue?target=account&within_seconds=7200&as_of={AS_OF}")).json(200);
    assert_eq!(json_of(&["queue", "--target", "account", "--within", "2h"]), served);
    assert!(output_of(program().args(["queue", "examples/log.csv"])).contains("n2 in story120"));
    assert_fails(program().args(["queue", "examples/log.csv", "--strength", "2"]), "--strength");

    let shift = json_of(&["backtest", "--actions-per-hour", "0.5"]);
    for figures in shift["targets"].as_array().unwrap() {
        let [shares, prevented, came] = ["shares", "prevented", "came"].map(|field| number(&figures[field]));
        assert!(0.0 < came && came <= prevented && prevented < shares, "{figures}");
    }
    assert_eq!((&shift["actions"], &shift["targets"][2]["target"]), (&json!(219), &json!("item")));
    assert_eq!(json_of(&["backtest", "--actions-per-hour", "0.5", "--threads", "1"]), shift);
}

#[test]
fn after_an_erasure_the_records_are_rebuilt_in_the_background_and_at_a_clean_stop() {
    for stops in [false, true] {
        // Housekeeping comes round four times in the retention of jobs.
        let retention = if stops { "30d" } else { "1s" };
        let mut app = TestApp::embedded(&[]);
        app.feed_with("f", batch(0, 10));
        // A start empties SQLite's log into the file.
        app.restart(&[]);
        app.process.kill();
        let records = app.folder.path().join("records.sqlite");
        let mut bytes = std::fs::read(&records).unwrap();
        // Like SQLite now and then, this leaves a stray copy in the spare room of a page. It is one of an empty table.
        let empty_table = bytes.chunks_mut(4096).find(|page| page[..5] == [13, 0, 0, 0, 0]).unwrap();
        empty_table[2000..][..7].copy_from_slice(b"author0");
        std::fs::write(&records, bytes).unwrap();

        app.restart(&["--job-retention", retention, "--unready-time", "1ms"]);
        assert_eq!(app.delete("/v1/feeds/f/accounts/author0").status, 204);
        if stops {
            app.process.signal("TERM");
            assert!(app.process.exit_status().success());
        }
        eventually("it is gone", || !std::fs::read(&records).unwrap().windows(7).any(|it| it == b"author0"));
    }
}
