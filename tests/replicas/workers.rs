//! Workers that start, stall, stop and die.

use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::time::Duration;

use serde_json::{Value, json};

use crate::cluster::*;
use crate::support::*;

#[test]
fn replicas_that_start_together_are_one_service() {
    let cluster = Cluster::new();
    let [first, second, worker, other] = std::thread::scope(|scope| {
        ["api", "api", "worker", "worker"]
            .map(|role| {
                scope.spawn({
                    let cluster = &cluster;
                    move || cluster.start(role, &[])
                })
            })
            .map(|start| start.join().unwrap())
    });
    first.upload("name=example", graphs::EXAMPLE);
    let post = |api: &Process| api.send("POST", "/v1/evaluations", &[("Idempotency-Key", "k")], slow().to_string());
    let job = post(&first).header("location").to_owned();
    assert_eq!(post(&second).header("location"), job);
    second.delete("/v1/graphs/example").assert_problem(409, "graph_in_use", "unfinished");
    assert!(second.get(&format!("{job}/events")).text.contains("scoring"));
    cluster.assert_done_once(&second, &job, || worker.log() + &other.log());

    let long = first.submit(&endless(json!({})));
    second.wait_until_running(&long);
    second.cancel(&long).json(200);
    eventually("the work stops", || (worker.log() + &other.log()).contains("job stopped"));
    (0..8).for_each(|seed| _ = second.run(&quick(seed)));
    assert!([&worker, &other].iter().all(|worker| worker.metric("counterseed_graph_cache_misses_total") <= 1.0));
    assert_eq!(second.delete("/v1/graphs/example").status, 204);
    first.post("/v1/jobs", &question(json!({}))).assert_problem(404, "graph_not_found", "example");
}

#[test]
fn a_killed_workers_job_is_taken_over() {
    let cluster = Cluster::new();
    let api = cluster.api();
    let mut first = cluster.start("worker", &[]);
    let job = api.submit(&slow());
    api.wait_until_running(&job);
    first.kill();
    let second = cluster.start("worker", &[]);
    eventually("it is taken over", || second.log().contains("job started"));
    cluster.assert_done_once(&api, &job, || first.log() + &second.log());
}

#[test]
fn a_worker_that_was_paused_past_its_lease_overwrites_nothing_and_works_on() {
    let cluster = Cluster::new();
    let api = cluster.api();
    let paused = cluster.start("worker", SHORT_LEASE);
    let [finished, canceled] = [(); 2].map(|()| api.submit(&slow()));
    [&finished, &canceled].iter().for_each(|job| api.wait_until_running(job));
    paused.signal("STOP");
    let before = api.cancel(&canceled).json(200);
    let mut other = cluster.start("worker", SHORT_LEASE);
    let ended = api.wait(&finished);
    paused.signal("CONT");
    eventually("both stale attempts end", || paused.log().matches("job stopped").count() == 2);
    assert_eq!(cluster.assert_done_once(&api, &finished, || paused.log() + &other.log()), ended);
    assert_eq!(api.get(&canceled).json(200), before);

    // The queue has written this worker off. What it takes on now must still be recovered if it dies.
    other.signal("TERM");
    other.exit_status();
    let job = api.submit(&slow());
    api.wait_until_running(&job);
    drop(paused);
    let last = cluster.start("worker", SHORT_LEASE);
    cluster.assert_done_once(&api, &job, || last.log());
}

#[test]
fn a_database_restart_gives_503_and_then_heals() {
    let cluster = Cluster::new();
    let api = cluster.api();
    let worker = cluster.start("worker", SHORT_LEASE);
    let jobs = [slow(), slow(), quick(1), quick(2)].map(|request| api.submit(&request));
    api.wait_until_running(&jobs[0]);
    assert!(cluster.postgres.stop());
    api.get(&jobs[0]).assert_problem(503, "unavailable", "database");
    assert_eq!([api.get("/readyz").status, worker.get("/readyz").status, api.get("/healthz").status], [503, 503, 200]);
    cluster.postgres.start();
    eventually("it is ready again", || api.get("/readyz").status == 200);
    for job in jobs.iter().chain([&api.submit(&quick(3))]) {
        cluster.assert_done_once(&api, job, || worker.log());
    }
}

#[test]
fn a_store_outage_gives_503_and_delays_jobs() {
    let cluster = Cluster::new();
    let api = cluster.api();
    let worker = cluster.start("worker", &[]);
    cluster.store.cut();
    let job = api.submit(&quick(1));
    api.try_upload("", "a b\n").assert_problem(503, "unavailable", "graph store");
    assert_eq!(api.get("/readyz").status, 503);
    eventually("the worker has failed to fetch it", || worker.log().matches("storage failed").count() > 3);
    cluster.store.mend();
    cluster.assert_done_once(&api, &job, || worker.log());
    assert_eq!((api.get("/readyz").status, ids(&api.get("/v1/graphs").json(200)["items"]).len()), (200, 1));
}

#[test]
fn a_cancel_that_races_a_finish_has_one_winner() {
    let cluster = Cluster::new();
    let api = cluster.api();
    let worker = cluster.start("worker", &[]);
    // The pause grows after each cancel that wins and shrinks after each that loses, so it homes in on the finish.
    let mut pause = Duration::from_millis(20);
    let mut canceled = Vec::new();
    for seed in 0..80 {
        let job = api.submit(&quick(seed));
        std::thread::sleep(pause);
        let reply = api.cancel(&job);
        pause = pause.mul_f64(if reply.status == 200 { 1.2 } else { 0.8 });
        match reply.status {
            200 => canceled.push((job, reply.json(200))),
            _ => _ = cluster.assert_done_once(&api, &job, || worker.log()),
        }
    }
    assert!((10..70).contains(&canceled.len()), "{} cancels won", canceled.len());
    eventually("the queue empties", || cluster.queued() == "0");
    for (job, reply) in canceled {
        assert_eq!((api.get(&job).json(200), &reply["result"]), (reply.clone(), &Value::Null));
    }
}

#[test]
fn a_rolling_restart_under_load_loses_nothing() {
    let cluster = Cluster::new();
    let is_over = AtomicBool::new(false);
    let start = || cluster.start("all", &["--drain-time", "50ms"]);
    let mut replicas = [start(), start()];
    let mut old_logs = String::new();
    replicas[0].upload("name=example", graphs::EXAMPLE);
    let clients = std::sync::Mutex::new(replicas.each_ref().map(|replica| replica.client.clone()));
    let long = replicas[0].submit(&slow());
    // A client behind a balancer: it repeats a request, under its key, until some replica acknowledges it.
    let submit = |seed: usize| {
        let post = |turn: usize| {
            std::thread::sleep(Duration::from_millis(20));
            let client = clients.lock().unwrap()[turn % 2].clone();
            client
                .try_send("POST", "/v1/evaluations", &[("Idempotency-Key", &seed.to_string())], quick(seed).to_string())
                .ok()
        };
        (seed..seed + 500).filter_map(post).find(|reply| reply.status < 300).unwrap().header("location").to_owned()
    };
    let jobs = std::thread::scope(|scope| {
        let load = scope.spawn(|| (0..2000).take_while(|_| !is_over.load(Relaxed)).map(submit).collect::<Vec<_>>());
        for turn in [0, 1, 0, 1, 0, 1] {
            let count = || sql(&cluster.database, "SELECT COUNT(*) FROM jobs").parse::<u32>().unwrap();
            let before = count();
            eventually("some more jobs have come", || count() >= before + 4);
            replicas[turn].signal("TERM");
            assert!(replicas[turn].exit_status().success());
            old_logs += &std::mem::replace(&mut replicas[turn], start()).log();
            clients.lock().unwrap()[turn] = replicas[turn].client.clone();
        }
        is_over.store(true, Relaxed);
        load.join().unwrap()
    });
    assert!(jobs.len() > 20 && old_logs.contains("job given back"));
    assert_eq!(sql(&cluster.database, "SELECT COUNT(*) - 1 FROM jobs"), jobs.len().to_string());
    for job in jobs.iter().chain([&long]) {
        cluster.assert_done_once(&replicas[0], job, || old_logs.clone() + &replicas[0].log() + &replicas[1].log());
    }
}

#[test]
fn a_drain_lets_the_end_of_a_job_be_written() {
    let cluster = Cluster::new();
    let api = cluster.api();
    let mut worker = cluster.start("worker", &["--drain-time", "10ms"]);
    // The write of a success stalls until no other job runs, which here is when the drain has given up waiting.
    sql(
        &cluster.database,
        "CREATE FUNCTION stall() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
             WHILE EXISTS (SELECT FROM jobs WHERE status = 'running' AND id <> NEW.id) LOOP
                 PERFORM pg_sleep(0.01);
             END LOOP;
             RETURN NEW;
         END $$;
         CREATE TRIGGER stall BEFORE UPDATE ON jobs FOR EACH ROW WHEN (NEW.status = 'succeeded')
         EXECUTE FUNCTION stall()",
    );
    api.wait_until_running(&api.submit(&endless(json!({}))));
    let job = api.submit(&quick(1));
    let stalled = "SELECT COUNT(*) FROM pg_stat_activity WHERE wait_event = 'PgSleep'";
    eventually("its end is being written", || sql(&cluster.database, stalled) == "1");
    worker.signal("TERM");
    assert!(worker.exit_status().success());
    assert_eq!(worker.log().matches("job given back").count(), 1, "only the endless one");
    cluster.assert_done_once(&api, &job, || worker.log());
}

#[test]
fn a_job_that_keeps_killing_its_worker_fails_after_three_tries() {
    let cluster = Cluster::new();
    let api = cluster.api();
    let job = api.submit(&endless(json!({})));
    for _ in 0..3 {
        let doomed = cluster.start("worker", SHORT_LEASE);
        eventually("it runs here", || doomed.log().contains("job started"));
    }
    let _survivor = cluster.start("worker", SHORT_LEASE);
    assert_eq!(api.wait(&job)["error"]["code"], "crashed_repeatedly");
    api.run(&quick(1));
}

#[test]
fn a_worker_claims_only_what_it_can_run() {
    let cluster = Cluster::new();
    let api = cluster.api();
    let _busy = cluster.start("worker", &["--max-running-jobs", "1"]);
    api.wait_until_running(&api.submit(&endless(json!({}))));
    let job = api.submit(&quick(1));
    let free = cluster.start("worker", &[]);
    cluster.assert_done_once(&api, &job, || free.log());
}

#[test]
fn migrate_copies_graphs_results_and_unfinished_jobs() {
    let cluster = Cluster::new();
    let mut old = TestApp::embedded(&[]);
    let graph = old.upload("name=example", graphs::EXAMPLE);
    let finished = old.run(&question(json!({"title": "Flood"})));
    let unfinished = old.submit(&slow());
    let mut migrate = cluster.command();
    migrate.args(["migrate", "--data-dir"]).arg(old.folder.path());
    assert_fails(&mut migrate, "another counterseed process");
    old.process.kill();
    assert_eq!(
        [output_of(&mut migrate), output_of(&mut migrate)],
        ["copied 1 graphs, 0 feeds and 2 jobs\n", "copied 0 graphs, 0 feeds and 0 jobs\n"]
    );
    let replica = cluster.start("all", &[]);
    assert_eq!(ids(&replica.get("/v1/jobs?q=flood").json(200)["items"]), [id(&finished)]);
    assert_eq!(
        (replica.get("/v1/graphs/example").json(200), replica.wait(&format!("/v1/jobs/{}", id(&finished)))),
        (graph, finished)
    );
    cluster.assert_done_once(&replica, &unfinished, || replica.log());
}
