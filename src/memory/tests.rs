use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::sync::{Arc, Mutex};
use std::time::Duration;

use counterseed_core::memory::Need;
use futures_util::FutureExt;
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg64Mcg;
use tokio::time::{sleep, timeout};

use super::*;

async fn reserve(budget: &Arc<Budget>, purpose: Purpose, bytes: u64) -> Share {
    budget.wait(purpose, || budget.take(purpose, bytes)).await
}

#[tokio::test]
async fn jobs_keep_their_order_and_requests_overtake() {
    let budget = Budget::new(1 << 30);
    let running = reserve(&budget, Purpose::Job, budget.capacity() / 2).await;
    let mut large = Box::pin(reserve(&budget, Purpose::Job, budget.capacity()));
    let mut small = Box::pin(reserve(&budget, Purpose::Job, 1));
    assert!((&mut large).now_or_never().is_none() && (&mut small).now_or_never().is_none());
    assert!(reserve(&budget, Purpose::Request, budget.capacity() / 2).now_or_never().is_some());
    drop(running);
    let large = large.await;
    assert!((&mut small).now_or_never().is_none());
    assert!(reserve(&budget, Purpose::Request, 1 << 20).now_or_never().is_some());
    drop(large);
    small.await;
}

#[tokio::test]
async fn a_stream_of_requests_does_not_starve_a_job() {
    let budget = Budget::new(1 << 30);
    // Each request begins before the last has ended.
    let mut held = reserve(&budget, Purpose::Request, budget.capacity() / 3).await;
    let mut job = Box::pin(reserve(&budget, Purpose::Job, budget.capacity()));
    assert!((&mut job).now_or_never().is_none());
    for _ in 0..100 {
        let Some(next) = reserve(&budget, Purpose::Request, held.bytes()).now_or_never() else { break };
        held = next;
    }
    assert!(reserve(&budget, Purpose::Request, held.bytes()).now_or_never().is_none());
    drop(held);
    job.await;
}

#[test]
fn idle_graphs_make_way_and_a_refusal_says_what_would_do() {
    let budget = Budget::new(1 << 30);
    let half = budget.capacity() / 2;
    let idle = Arc::new(Mutex::new(budget.take(Purpose::Graph, 1 << 29)));
    let cache = idle.clone();
    budget.make_room_with(move |bytes| cache.lock().unwrap().take_if(|graph| graph.bytes() >= bytes).is_some());
    let [first, second] = [(); 2].map(|()| Reservation::new(budget.take(Purpose::Job, 1).unwrap(), 0));
    assert!(first.grants(Need::exactly(half + 1)) && idle.lock().unwrap().is_none());
    assert!(!second.grants(Need::exactly(half)) && second.shortfall() == Some(Shortfall::Wants(half + half / 2)));
    drop(second);
    assert!(first.grants(Need::up_to(u64::MAX)) && first.shortfall().is_none());
    assert!(!first.grants(Need::exactly(3 << 30)) && first.shortfall() == Some(Shortfall::TooLarge(3 << 30)));
    assert!(Budget::new(Budget::limit_for(3 << 30) + (1 << 20)).capacity() >= 3 << 30);
}

#[tokio::test(flavor = "multi_thread")]
async fn work_that_grows_at_random_all_ends_and_never_holds_more_than_the_budget() {
    let budget = Budget::new(1 << 30);
    let held = Arc::new(AtomicU64::new(0));
    let mut generator = Pcg64Mcg::seed_from_u64(1);
    let work = |index: usize| {
        let budget = budget.clone();
        let held = held.clone();
        let purpose = [Purpose::Job, Purpose::Reading, Purpose::Request][index % 3];
        let step = generator.random_range(0..budget.capacity() / 4);
        tokio::spawn(async move {
            let mut wanted = 0;
            let mut starts = 1;
            loop {
                let memory = Reservation::new(reserve(&budget, purpose, wanted).await, 0);
                let mut used = 0;
                while used < 4 * step && memory.grants(Need::exactly(used + step)) {
                    used += step;
                    assert!(held.fetch_add(step, Relaxed) + step < budget.limit);
                    sleep(Duration::from_millis(1)).await;
                }
                held.fetch_sub(used, Relaxed);
                let Some(Shortfall::Wants(bytes)) = memory.shortfall() else { return starts };
                wanted = bytes.min(budget.capacity());
                starts += 1;
            }
        })
    };
    let all = futures_util::future::try_join_all((0..90).map(work));
    let starts = timeout(Duration::from_secs(120), all).await.expect("no deadlock").unwrap();
    assert!((2..=4).contains(starts.iter().max().unwrap()), "{starts:?}");
}
