//! One feed through several replicas.

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use serde_json::{Value, json};

use crate::cluster::Cluster;
use crate::support::*;

const HEADER: &str = "item,account,time,parent\n";
const AS_OF: &str = "2026-03-13T08:52:33Z";

fn queues(client: &Client) -> [Vec<Value>; 3] {
    client.learnt_feed("f");
    ["post", "account", "item"]
        .map(|target| client.queue("f", &format!("target={target}&as_of={AS_OF}&min_prevents=0")))
}

#[test]
fn a_feed_that_is_written_through_two_replicas_loses_nothing_when_one_is_killed() {
    let cluster = Cluster::new();
    let [survivor, mut doomed] = [(); 2].map(|()| cluster.start("all", &[]));
    survivor.put_feed("f", json!({})).json(201);
    let rows = Vec::from_iter(graphs::EXAMPLE_LOG.lines().skip(1));
    let batches = Vec::from_iter(rows.chunks(6).map(|rows| format!("{HEADER}{}\n", rows.join("\n"))));
    let doomed_client = doomed.client.clone();
    let through_doomed = AtomicUsize::new(0);
    std::thread::scope(|scope| {
        scope.spawn(|| batches.iter().step_by(2).for_each(|batch| _ = survivor.add_shares("f", batch)));
        scope.spawn(|| {
            for batch in batches.iter().skip(1).step_by(2) {
                let Ok(reply) = doomed_client.try_send("POST", "/v1/feeds/f/shares", &[], batch) else {
                    // Like a pipeline, it sends again what was not acknowledged.
                    survivor.add_shares("f", batch);
                    continue;
                };
                assert_eq!(reply.json(200)["repeated"], 0);
                assert_eq!(survivor.add_shares("f", batch)["added"], 0);
                if through_doomed.fetch_add(1, Relaxed) == 60 {
                    eventually("it is dead", || doomed_client.try_send("GET", "/healthz", &[], ()).is_err());
                }
            }
        });
        eventually("it has taken some", || through_doomed.load(Relaxed) >= 20);
        doomed.kill();
    });
    cluster.alone.feed_with("f", graphs::EXAMPLE_LOG);
    assert_eq!(survivor.feed("f")["shares"], rows.len());
    assert_eq!(queues(&survivor), queues(&cluster.alone));
    assert_eq!(queues(&cluster.start("api", &[])), queues(&cluster.alone));
}

#[test]
fn each_replica_shows_at_once_what_another_has_acknowledged() {
    let cluster = Cluster::new();
    let replicas = [(); 2].map(|()| cluster.start("api", &[]));
    replicas[0].put_feed("f", json!({})).json(201);
    let query = "target=account&min_prevents=0&limit=1000";
    for turn in 0..12 {
        let [writer, reader] = [turn, turn + 1].map(|turn| &replicas[turn % 2]);
        let account = format!("person-{turn}-");
        let is_queued = || reader.queue("f", query).iter().any(|entry| entry["account"] == account);
        let batch = format!("{HEADER}x{turn},{account},1773387600,\nx{turn},fan,1773387660,{account}\n");
        writer.add_shares("f", &batch);
        assert!(is_queued());
        let action = writer.act("f", json!({"target": "account", "account": account}));
        assert!(!is_queued());
        writer.delete(&format!("/v1/feeds/f/actions/{}", id(&action)));
        assert!(is_queued());
        writer.delete(&format!("/v1/feeds/f/accounts/{account}"));
        assert!(reader.add_shares("f", &batch)["added"] == 0 && !is_queued());
    }
    let holding = |text: &str| {
        sql(&cluster.database, &format!("SELECT COUNT(*) FROM feed_batches WHERE position('{text}' IN content) > 0"))
    };
    assert_eq!([holding("person"), holding("fan")], ["0", "12"]);
    replicas[0].delete("/v1/feeds/f");
    assert_eq!(replicas[1].get("/v1/feeds/f/queue").status, 404);
    eventually("the other lets its copy go", || replicas[1].reserved("feeds") == 0.0);
}

#[test]
fn migrate_carries_a_feed_over_with_its_actions_erasures_and_jobs() {
    let cluster = Cluster::new();
    let mut old = TestApp::embedded(&[]);
    old.feed_with("f", graphs::EXAMPLE_LOG);
    old.delete("/v1/feeds/f/accounts/n1");
    old.act("f", json!({"item": "story120", "account": "n23", "time": AS_OF}));
    old.restart(&[]);
    let expected = (queues(&old), old.feed("f"), old.get("/v1/feeds/f/actions").json(200));
    let job = old.run(&json!({"feed": "f", "item": "story120", "as_of": AS_OF, "k": 1}));
    old.process.kill();
    let mut migrate = cluster.command();
    migrate.args(["migrate", "--data-dir"]).arg(old.folder.path());
    assert!(output_of(&mut migrate).contains("1 feeds") && output_of(&mut migrate).contains("0 feeds"));

    let replica = cluster.start("all", &[]);
    assert_eq!((queues(&replica), replica.feed("f"), replica.get("/v1/feeds/f/actions").json(200)), expected);
    assert_eq!(replica.add_shares("f", graphs::EXAMPLE_LOG)["added"], 0);
    assert_eq!(replica.result(&job["request"]), job["result"]);
}
