//! How much memory a job starts with, and how it makes do when there can never be enough.
//!
//! Fewer threads give the same result, so those go first. Only then are the samples cut, and the job says so.

use std::sync::{Mutex, PoisonError};

use counterseed_core::engine::{Arrays, Growth};
use counterseed_core::memory::Need;

use crate::memory::{Reservation, Shortfall};
use crate::store::GraphFacts;

/// Room for the samples of most jobs, which then never have to ask for more.
const USUAL_SAMPLES: u64 = 8 << 20;

/// Beside the rumour's arrivals a thread keeps a plan's, and a list is copied whenever it outgrows its place.
const ARRIVAL_COPIES: u64 = 3;

#[derive(Clone, Copy, Debug)]
pub struct MemoryEstimate {
    /// What to reserve at the start.
    pub bytes: u64,
    pub threads: usize,
    /// The most that the samples may take.
    pub samples: u64,
    /// For the request, and for expanding a learnt graph.
    setting_up: Need,
    /// The most that the job can ever have beside its graph.
    most: u64,
}

/// The most that a job may have.
pub struct JobCaps {
    /// In bytes, beside its graph.
    pub memory: u64,
    pub threads: usize,
    /// In bytes, of that memory.
    pub samples: u64,
}

/// Follows one run, and reserves ahead of it.
pub struct Meter {
    pub estimate: MemoryEstimate,
    taken: Mutex<Taken>,
}

#[derive(Default)]
struct Taken {
    arrays: Arrays,
    arrivals: u64,
    samples: u64,
}

/// For looking a request up in a graph, when it takes this much parsed.
pub fn need_to_resolve(request: Need, graph: &GraphFacts) -> Need {
    let expanding = match graph.learnt {
        // A copy, with up to one more node for each account and a few for each generation.
        Some(_) => Need { least: graph.bytes, likely: graph.bytes + 256 * graph.nodes + (4 << 20) },
        None => Need::default(),
    };
    // Values and costs may be kept for every node.
    request + expanding + Need::up_to(16 * graph.nodes)
}

impl MemoryEstimate {
    pub fn new(setting_up: Need, graph: &GraphFacts, JobCaps { memory: most, threads, samples }: JobCaps) -> Self {
        let arrays = Arrays::in_steps(graph.nodes, graph.arcs);
        let fitting = most.saturating_sub(setting_up.likely + arrays.shared) / arrays.per_thread;
        let threads = threads.min(fitting as usize).max(1);
        let bytes = setting_up.likely + arrays.shared + threads as u64 * arrays.per_thread + USUAL_SAMPLES;
        Self { bytes, threads, samples: samples.min(most / 3 * 2), setting_up, most }
    }
}

impl Meter {
    pub fn new(estimate: MemoryEstimate) -> Self {
        Self { estimate, taken: Mutex::default() }
    }

    /// If the memory is refused, that halts the run.
    pub fn note(&self, growth: Growth, memory: &Reservation) {
        let estimate = self.estimate;
        let mut taken = self.taken.lock().unwrap_or_else(PoisonError::into_inner);
        match growth {
            Growth::Arrays(arrays) => taken.arrays = arrays,
            Growth::Cascade(bytes) => taken.arrivals = taken.arrivals.max(bytes as u64),
            Growth::SamplesLeave(bytes) => {
                taken.samples = taken.samples.max(estimate.samples.saturating_sub(bytes as u64))
            }
        }
        let threads = estimate.threads as u64 * (taken.arrays.per_thread + ARRIVAL_COPIES * taken.arrivals);
        // With one thread there is no other way left, so the job goes on until it surely does not fit.
        let least = if estimate.threads > 1 { threads } else { taken.arrivals + taken.arrivals / 2 };
        let likely = taken.arrays.shared + threads + taken.samples + taken.samples / 2;
        memory.grants(estimate.setting_up + Need { least, likely });
    }

    /// The estimate with which to start again, or else the least that the job needs.
    pub fn after(&self, shortfall: Shortfall) -> Result<MemoryEstimate, u64> {
        let estimate = self.estimate;
        let samples = self.taken.lock().unwrap_or_else(PoisonError::into_inner).samples;
        match shortfall {
            // Samples grow for long, so a job that was stopped for them gets room for all that it may draw.
            Shortfall::Wants(bytes) if samples > USUAL_SAMPLES => {
                Ok(MemoryEstimate { bytes: bytes + estimate.samples, ..estimate })
            }
            Shortfall::Wants(bytes) => Ok(MemoryEstimate { bytes, ..estimate }),
            Shortfall::TooLarge(_) if estimate.threads > 1 => {
                Ok(MemoryEstimate { bytes: estimate.most, threads: estimate.threads / 2, ..estimate })
            }
            Shortfall::TooLarge(_) if samples > estimate.most / 16 => {
                Ok(MemoryEstimate { bytes: estimate.most, samples: samples / 3, ..estimate })
            }
            Shortfall::TooLarge(least) => Err(least),
        }
    }
}
