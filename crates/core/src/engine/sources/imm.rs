//! IMM (Tang, Shi and Xiao 2015): the nodes that together reach the most by the deadline, to within 1 − 1/e − ε,
//! with probability 1 − 1/n.
//!
//! The first phase halves a guess at the optimum until a sample confirms it. The second draws as many sets as that
//! lower bound calls for. They are fresh ones, since reusing the first phase's breaks the proof (Chen 2018).

use std::f64::consts::{E, LN_2, SQRT_2};

use statrs::function::factorial::ln_binomial;

use crate::engine::paper::ReverseSets;
use crate::engine::question::{Allowance, Canceled, Choice, Control, Scenario, StopReason};
use crate::graph::Graph;

const EPSILON: f64 = 0.1;

pub fn imm(graph: &Graph, count: usize, deadline: u32, control: &Control) -> Result<Choice, Canceled> {
    let scenario = Scenario { deadline, ..Scenario::new(graph, Vec::new(), 0) };
    let n = graph.node_count() as f64;
    let allowance = Allowance::at_most(count);
    // ℓ·ln n with ℓ = 1 + ln 2 / ln n, so that both phases together fail with probability 1/n.
    let surprise = n.ln() + LN_2;
    let choices = ln_binomial(graph.node_count() as u64, count as u64);

    let loose = SQRT_2 * EPSILON;
    let per_guess = (2.0 + 2.0 / 3.0 * loose) * (choices + surprise + n.log2().max(1.0).ln()) * n / (loose * loose);
    let mut sets = ReverseSets::new(&scenario);
    let mut guess = n / 2.0;
    let mut optimum = count as f64;
    let guessing = control.with_share_of_time(0.4);
    while guess > count as f64 {
        let stop = sets.draw_plain(&guessing, sets.drawn..(per_guess / guess).ceil() as usize)?;
        let reach = n * sets.cover(&allowance, control)?.1 / sets.drawn as f64;
        if reach >= (1.0 + loose) * guess || stop != StopReason::Completed {
            optimum = optimum.max(reach / (1.0 + loose));
            break;
        }
        guess /= 2.0;
    }

    let alpha = (surprise + LN_2).sqrt();
    let beta = ((1.0 - 1.0 / E) * (choices + surprise + LN_2)).sqrt();
    let needed = 2.0 * n * ((1.0 - 1.0 / E) * alpha + beta).powi(2) / (EPSILON * EPSILON * optimum);
    let used = sets.drawn;
    sets = ReverseSets::new(&scenario);
    let stop = sets.draw_plain(&control.with_share_of_time(0.7), used..used + needed.ceil() as usize)?;
    let mut plan = sets.cover(&allowance, control)?.0;
    // Fewer nodes may already reach everything, but the caller asked for this many.
    let chosen: foldhash::HashSet<_> = plan.iter().copied().collect();
    plan.extend(graph.nodes().filter(|node| !chosen.contains(node)).take(count - chosen.len()));
    Ok(Choice { plan, stop })
}
