//! A feed of half a million shares and one of five million: intake, the queue, a restart and the memory.

use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::thread::sleep;
use std::time::{Duration, Instant};

use rand::SeedableRng;
use rand_pcg::Pcg64Mcg;
use serde_json::{Value, json};

use crate::fastest_of;
use crate::learn::{Period, Share, cascades, random_arcs};
use crate::support::*;

const HEADER: &str = "item,account,time,parent\n";
const BATCH: usize = 1000;
const TARGETS: [&str; 3] = ["post", "account", "item"];

/// The last so many batches are each followed by one queue.
const TIMED_QUEUES: usize = 300;

struct Figures {
    intake_seconds: f64,
    restart_seconds: f64,
    megabytes: f64,
}

pub fn run() {
    let [small, large] = [500_000, 5_000_000].map(measure);
    println!(
        "ten times the shares take {:.1}x the time to take in, {:.1}x to restart, and {:.1}x the memory",
        large.intake_seconds / small.intake_seconds,
        large.restart_seconds / small.restart_seconds,
        large.megabytes / small.megabytes
    );
}

fn measure(shares: usize) -> Figures {
    let batches = batches(shares);
    let (first, last) = batches.split_at(batches.len() - TIMED_QUEUES);
    let mut app = TestApp::embedded(&[]);
    app.put_feed("f", json!({})).json(201);
    let add = |batch: &String| assert_eq!(app.add_shares("f", format!("{HEADER}{batch}"))["added"], BATCH);

    let is_over = AtomicBool::new(false);
    let mut intake_seconds = std::thread::scope(|scope| {
        scope.spawn(|| {
            for target in TARGETS.iter().cycle().take_while(|_| !is_over.load(Relaxed)) {
                app.queue("f", &format!("target={target}"));
                sleep(Duration::from_secs(1));
            }
        });
        let (seconds, ()) = fastest_of(1, || first.iter().for_each(add));
        is_over.store(true, Relaxed);
        seconds
    });
    let mut queue_seconds = TARGETS.map(|_| Vec::new());
    for (batch, target) in last.iter().zip((0..TARGETS.len()).cycle()) {
        intake_seconds += fastest_of(1, || add(batch)).0;
        let (seconds, queue) = fastest_of(1, || app.queue("f", &format!("target={}&min_prevents=0", TARGETS[target])));
        assert_eq!(queue.len(), 20);
        queue_seconds[target].push(seconds);
    }
    let has_learnt = |feed: Value| 1.1 * number(&feed["learnt_shares"]) >= shares as f64;
    eventually("it has learnt", || has_learnt(app.feed("f")));
    let megabytes = app.process.megabytes("VmHWM");
    println!("{shares} shares: {:.0} a second; peak {megabytes:.0} MB", shares as f64 / intake_seconds);
    for (target, mut seconds) in TARGETS.into_iter().zip(queue_seconds) {
        seconds.sort_unstable_by(f64::total_cmp);
        let [median, slow] = [50, 99].map(|percent| 1000.0 * seconds[(seconds.len() * percent).div_ceil(100) - 1]);
        println!("  a queue by {target}: {median:.0} ms, and {slow:.0} ms at the 99th percentile");
    }

    app.process.kill();
    let log = HEADER.to_owned() + &batches.concat();
    let upload = || {
        let fresh = TestApp::embedded(&[]);
        fastest_of(1, || fresh.upload("", &log)).0
    };
    let upload_seconds = upload().min(upload());
    let started = Instant::now();
    app.restart(&[]);
    eventually("it is ready", || app.get("/readyz").status == 200);
    app.queue("f", "");
    let restart_seconds = started.elapsed().as_secs_f64();
    assert!(app.feed("f")["shares"] == shares && has_learnt(app.feed("f")));
    println!(
        "  an upload takes {upload_seconds:.2} s; after a restart the feed answers in {:.2}x that",
        restart_seconds / upload_seconds
    );
    Figures { intake_seconds, restart_seconds, megabytes }
}

/// Of the thirty days up to now, in the order of time.
fn batches(shares: usize) -> Vec<String> {
    let mut random = Pcg64Mcg::seed_from_u64(1);
    let accounts = shares / 10;
    let arcs = random_arcs(shares, accounts, &mut random);
    let seconds = 30 * 86_400;
    let period = Period { start: chrono::Utc::now().timestamp() - seconds, seconds };
    let row = |&Share { time, item, account, parent }: &Share| {
        format!("{item},{account},{time},{}\n", parent.map(|parent| parent.to_string()).unwrap_or_default())
    };
    cascades(&arcs, accounts, period, &mut random).chunks(BATCH).map(|rows| rows.iter().map(row).collect()).collect()
}
