//! A bounded load run on loopback: no job is lost, memory stays flat, and reads stay prompt while the cores are busy.

use std::sync::Mutex;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::time::{Duration, Instant};

use serde_json::json;

use crate::support::*;

const CLIENTS: usize = 64;
const JOBS: usize = 5000;

pub fn run() {
    let app = TestApp::embedded(&[]);
    app.upload("name=example", graphs::EXAMPLE);
    let request = |index: usize| evaluation(json!({"runs": 1000, "random_seed": index % 16}));
    let expected: Vec<_> = (0..16).map(|index| app.result(&request(index))).collect();
    let hog = app.keep_busy(500);

    let next = AtomicUsize::new(0);
    let reads = Mutex::new(Vec::new());
    let megabytes = Mutex::new(Vec::new());
    let started = Instant::now();
    let work = || {
        let client = Client::new(&app.url);
        while let index @ ..JOBS = next.fetch_add(1, Relaxed) {
            let path = client.submit(&request(index));
            let job = loop {
                let asked_at = Instant::now();
                let reply = client.get(&path);
                reads.lock().unwrap().push(asked_at.elapsed());
                match reply.json(200) {
                    job if job["finished_at"].is_null() => std::thread::sleep(Duration::from_millis(100)),
                    job => break job,
                }
                assert!(started.elapsed() < Duration::from_secs(600));
            };
            assert_eq!(job["result"], expected[index % 16]);
            if index % 1000 == 999 {
                megabytes.lock().unwrap().push(app.process.megabytes("VmRSS").round());
            }
        }
    };
    std::thread::scope(|scope| (0..CLIENTS).for_each(|_| _ = scope.spawn(work)));

    let mut reads = reads.into_inner().unwrap();
    let megabytes = megabytes.into_inner().unwrap();
    reads.sort_unstable();
    let p99 = reads[reads.len() * 99 / 100];
    println!(
        "{JOBS} jobs in {:.0?}; p99 of {} reads {p99:.1?}; MB after each thousand {megabytes:?}",
        started.elapsed(),
        reads.len()
    );
    assert_eq!(app.get(&hog).json(200)["status"], "running", "the cores were busy throughout");
    assert!(megabytes[4] < megabytes[1] + 10.0 && p99 < Duration::from_millis(50));
}
