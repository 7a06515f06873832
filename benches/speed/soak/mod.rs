//! Ten minutes of uploads, jobs, feeds, cancels, deletes, hang-ups and `kill -9` under a budget of 1 GiB, all on loopback.
//!
//! The kills and each client's choices are seeded. How they fall together is up to the machine.

mod clients;
mod feeds;
mod ledger;

use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{Mutex, RwLock};
use std::thread::sleep;
use std::time::{Duration, Instant};

use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg64Mcg;

use crate::support::*;
use clients::Work;
use ledger::Ledger;

const SECONDS: f64 = 600.0;
const KILLS: usize = 220;
const FLAGS: &[&str] = &["--max-memory", "1GiB"];
const BUDGET_MEGABYTES: f64 = 1073.7;

/// What the clients share.
pub struct Soak {
    work: Work,
    ledger: Mutex<Ledger>,
    /// The process that is up, and how many came before it.
    target: RwLock<Option<(usize, Client)>>,
    is_over: AtomicBool,
}

pub fn run() {
    let soak = Soak { work: Work::new(), ledger: Mutex::default(), target: RwLock::default(), is_over: false.into() };
    let mut app = TestApp::embedded(FLAGS);
    feeds::make(&app);
    let began = Instant::now();
    let mut peak = 0f64;
    let mut logs = String::new();
    let (probes, slowest) = std::thread::scope(|scope| {
        let _ends_the_clients = SetOnDrop(&soak.is_over);
        for (seed, act) in (0..).zip(clients::ALL) {
            let soak = &soak;
            let mut generator = Pcg64Mcg::seed_from_u64(seed);
            scope.spawn(move || soak.until_over(|_, client| _ = act(soak, client, &mut generator)));
        }
        let prober = scope.spawn(|| soak.probe());
        for (life, lifetime) in lifetimes().into_iter().enumerate() {
            *soak.target.write().unwrap() = Some((life, app.process.client.clone()));
            sleep(lifetime);
            peak = peak.max(app.process.megabytes("VmHWM"));
            *soak.target.write().unwrap() = None;
            app.process.kill();
            logs += &app.process.log();
            app.restart(FLAGS);
        }
        soak.is_over.store(true, Relaxed);
        prober.join().unwrap()
    });
    println!("{KILLS} kills in {:.0?}; the slowest of {probes} probes took {slowest:.2?}", began.elapsed());
    soak.ledger.lock().unwrap().verify(&app, &soak.work, &logs);
    peak = peak.max(app.process.megabytes("VmHWM"));
    let [restarts, halts] =
        ["job waits for more memory", "more memory than it reserved"].map(|line| logs.matches(line).count());
    println!(
        "peak {:.0}% of the budget; {restarts} jobs started again with more, {halts} halts",
        100.0 * peak / BUDGET_MEGABYTES
    );
    assert!(!logs.contains(" ERROR "), "{:?}", logs.lines().find(|line| line.contains(" ERROR ")));
    assert!(peak < 1.1 * BUDGET_MEGABYTES && slowest < Duration::from_secs(1));
}

/// Most lives are short. One in twelve is long enough for the memory to fill.
fn lifetimes() -> Vec<Duration> {
    let mut generator = Pcg64Mcg::seed_from_u64(100);
    let drawn: Vec<f64> =
        (0..KILLS).map(|life| generator.random_range(if life % 12 == 0 { 12.0..24.0 } else { 0.0..2.5 })).collect();
    drawn.iter().map(|seconds| Duration::from_secs_f64(seconds * SECONDS / drawn.iter().sum::<f64>())).collect()
}

impl Soak {
    fn until_over(&self, mut act: impl FnMut(usize, &Client)) {
        while !self.is_over.load(Relaxed) {
            let target = self.target.read().unwrap().clone();
            target.into_iter().for_each(|(life, client)| act(life, &client));
            sleep(Duration::from_millis(40));
        }
    }

    /// Returns how many probes it made, and the time of the slowest. Each is on a new connection, as a supervisor's is.
    fn probe(&self) -> (usize, Duration) {
        let mut count = 0;
        let mut slowest = Duration::ZERO;
        self.until_over(|life, client| {
            let path = ["/healthz", "/readyz"][count % 2];
            let asked_at = Instant::now();
            let reply = Client::new(&client.url).try_send("GET", path, &[], ());
            count += 1;
            slowest = slowest.max(asked_at.elapsed());
            let is_still_up = self.target.read().unwrap().as_ref().is_some_and(|target| target.0 == life);
            let is_right = |reply: &Reply| reply.status == 200 || reply.text.contains("feeds are still being read");
            assert!(!is_still_up || reply.as_ref().is_ok_and(is_right), "{path}: {reply:?}");
        });
        (count, slowest)
    }
}

struct SetOnDrop<'a>(&'a AtomicBool);

impl Drop for SetOnDrop<'_> {
    fn drop(&mut self) {
        self.0.store(true, Relaxed);
    }
}
