//! How much memory a job starts with, and how it makes do when there can never be enough.
//!
//! Fewer threads give the same result, so those go first. Only then are the samples cut, and the job says so.

use std::sync::{Mutex, PoisonError};

use counterseed_core::engine::{Arrays, Growth};
use counterseed_core::learn::bytes_to_expand;
use counterseed_core::memory::Need;

use crate::contract::SMALL_GRAPH_BYTES;
use crate::memory::{Reservation, Shortfall};
use crate::store::GraphFacts;

/// Room for the samples of most jobs, which then never have to ask for more.
const USUAL_SAMPLES: u64 = 8 << 20;

/// A list is copied whenever it outgrows its place.
const CASCADE_COPIES: f64 = 1.5;

#[derive(Clone, Copy, Debug)]
pub struct MemoryEstimate {
    /// What to reserve at the start.
    pub bytes: u64,
    pub threads: usize,
    /// The most that the samples may take.
    pub samples: u64,
    /// For the request.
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
    cascade: u64,
    samples: u64,
}

/// For looking a request up in its graph, beside the request itself.
pub fn need_to_check(graph: &GraphFacts, needs_whole_graph: bool) -> Need {
    let expanding = match graph.learnt {
        Some(_) if needs_whole_graph || graph.bytes <= SMALL_GRAPH_BYTES => {
            Need { least: graph.bytes, likely: bytes_to_expand(graph.bytes, graph.nodes) }
        }
        // Only the nodes that it names are copied.
        Some(_) => return Need::up_to(bytes_to_expand(0, 0)),
        None => Need::default(),
    };
    // Values and costs may be kept for every node.
    expanding + Need::up_to(16 * graph.nodes)
}

impl MemoryEstimate {
    pub fn new(setting_up: Need, graph: &GraphFacts, JobCaps { memory: most, threads, samples }: JobCaps) -> Self {
        let on_whole_graph = Arrays::for_size(graph.nodes, graph.arcs);
        let fitting = most.saturating_sub(setting_up.likely + on_whole_graph.shared) / on_whole_graph.per_thread;
        let threads = threads.min(fitting as usize).max(1);
        // How much of the graph it can touch is known only once it runs, and it then asks for that.
        let bytes = setting_up.likely + threads as u64 * Arrays::for_size(0, 0).per_thread + USUAL_SAMPLES;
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
            Growth::Cascade(bytes) => taken.cascade = taken.cascade.max(bytes as u64),
            Growth::SamplesLeave(bytes) => {
                taken.samples = taken.samples.max(estimate.samples.saturating_sub(bytes as u64))
            }
        }
        let threads =
            estimate.threads as u64 * (taken.arrays.per_thread + (CASCADE_COPIES * taken.cascade as f64) as u64);
        // With one thread there is no other way left, so the job goes on until it surely does not fit.
        let least = if estimate.threads > 1 { threads } else { taken.cascade / 4 * 3 };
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
