//! Whatever a request does that grows with its input. It runs off the async threads, and within the memory budget.
//!
//! A blocking task takes a turn, then its memory and its graph, and then a thread. That thread keeps all three until
//! the work ends, even if the client hangs up. No blocking task waits for a client.

use std::any::Any;
use std::sync::Arc;
use std::thread;
use std::time::Duration;

use counterseed_core::memory::Need;
use tokio::runtime::Handle;
use tokio::sync::{Semaphore, oneshot};
use tokio::time::{Instant, timeout_at};

use crate::contract::{Code, Failure};
use crate::memory::{Purpose, Shortfall};
use crate::registry::{Lease, Registry};
use crate::store::{GraphRecord, patiently};

/// How long a blocking task waits for memory before its client is told to come back.
pub const PATIENCE: Duration = Duration::from_secs(20);

/// Blocking tasks that need more than this take turns among themselves, so that small ones never wait behind them.
const LARGE_BYTES: u64 = 8 << 20;
const SMALL_AT_ONCE: usize = 32;

/// This leaves some of the database's connections to the others.
const LARGE_AT_ONCE: usize = 3;

/// What even the smallest blocking task may take.
const LEAST_BYTES: u64 = 128 << 10;

/// Work and its output are boxed, so that what runs them is compiled once and not for every caller.
type Output = Box<dyn Any + Send>;
type Work = Box<dyn FnMut(&Lease) -> Result<Output, Failure> + Send>;

#[derive(Clone)]
pub struct BlockingTasks {
    registry: Arc<Registry>,
    small: Arc<Semaphore>,
    large: Arc<Semaphore>,
}

pub struct BlockingTask<'a> {
    /// Such as "this list", for a refusal.
    pub what: &'static str,
    pub need: Need,
    pub graph: Option<&'a GraphRecord>,
    pub patience: Duration,
    /// Uploads take long, so they have turns of their own and overtake nobody.
    pub upload_turns: Option<&'a Arc<Semaphore>>,
}

impl<'a> BlockingTask<'a> {
    pub fn new(what: &'static str, need: Need) -> Self {
        Self { what, need, graph: None, patience: PATIENCE, upload_turns: None }
    }

    pub fn on(self, graph: &'a GraphRecord) -> Self {
        Self { graph: Some(graph), ..self }
    }
}

impl BlockingTasks {
    pub fn new(registry: Arc<Registry>) -> Self {
        Self { registry, small: Semaphore::new(SMALL_AT_ONCE).into(), large: Semaphore::new(LARGE_AT_ONCE).into() }
    }

    /// If `work` fails because its memory fell short, it is run again with more.
    pub async fn run<T: Send + 'static>(
        &self,
        task: BlockingTask<'_>,
        mut work: impl FnMut(&Lease) -> Result<T, Failure> + Send + 'static,
    ) -> Result<T, Failure> {
        self.run_any(task, Box::new(move |lease| Ok(Box::new(work(lease)?)))).await.map(unbox)
    }

    async fn run_any(
        &self,
        BlockingTask { what, need, graph, mut patience, upload_turns }: BlockingTask<'_>,
        mut work: Work,
    ) -> Result<Output, Failure> {
        let registry = &self.registry;
        let mut bytes = need.likely + LEAST_BYTES;
        let (purpose, code) = if upload_turns.is_some() {
            (Purpose::Reading, Code::TooLarge)
        } else {
            (Purpose::Request, Code::OverLimit)
        };
        let too_large = |bytes| code.because(registry.budget.too_small_for(what, bytes));
        registry.room_beside(graph, need).map_err(too_large)?;
        if graph.is_some_and(|graph| !registry.has_loaded(&graph.id)) {
            // A download may take minutes, and should cost no turn. The graph then stays unless room is short.
            within(&mut patience, registry.lease(Purpose::Request, graph, 0)).await?.ready().await?;
        }
        loop {
            let turns = upload_turns.unwrap_or(if bytes > LARGE_BYTES { &self.large } else { &self.small });
            let turn = turns.clone().acquire_owned().await;
            let lease = within(&mut patience, registry.lease(purpose, graph, bytes)).await?;
            lease.ready().await?;
            let outcome;
            let shortfall;
            (outcome, shortfall, work) = on_blocking_thread(move || {
                let _turn = turn;
                let outcome = work(&lease);
                (outcome, lease.memory.shortfall(), work)
            })
            .await?;
            match shortfall.filter(|_| outcome.is_err()) {
                None => return outcome,
                Some(Shortfall::Wants(more)) => bytes = more,
                Some(Shortfall::TooLarge(least)) => return Err(too_large(least)),
            }
        }
    }
}

/// Runs work on a new thread. A panic ends only that, and comes back as an internal error.
///
/// A pool would not do: the allocator keeps some megabytes for each thread that has done such work, until it ends.
pub async fn on_blocking_thread<T: Send + 'static>(work: impl FnOnce() -> T + Send + 'static) -> Result<T, Failure> {
    any_on_blocking_thread(Box::new(|| Box::new(work()))).await.map(unbox)
}

async fn any_on_blocking_thread(work: Box<dyn FnOnce() -> Output + Send>) -> Result<Output, Failure> {
    let span = tracing::Span::current();
    let runtime = Handle::current();
    let (sender, receiver) = oneshot::channel();
    let run = move || {
        let _runtime = runtime.enter();
        sender.send(span.in_scope(work)).ok();
    };
    thread::Builder::new().name("work".into()).spawn(run).map_err(Failure::internal)?;
    receiver.await.map_err(|_| Failure::internal("the work panicked"))
}

fn unbox<T: 'static>(output: Output) -> T {
    *output.downcast().expect("it is what the work returned")
}

/// On such a thread: runs a query there, so that its rows are copied there too.
pub fn query<T>(query: impl Future<Output = Result<T, Failure>>) -> Result<T, Failure> {
    Handle::current().block_on(patiently(query))
}

async fn within(patience: &mut Duration, lease: impl Future<Output = Lease>) -> Result<Lease, Failure> {
    let end = Instant::now() + *patience;
    let lease = timeout_at(end, lease).await;
    *patience = end.saturating_duration_since(Instant::now());
    lease.map_err(|_| {
        Code::MemoryBusy.because("other work has the memory that `--max-memory` allows; try again shortly")
    })
}
