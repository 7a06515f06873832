//! The algorithm that a request asks for, with its settings.

use counterseed_core::engine::{Accuracy, Algorithm, Allowance, SampleCounts, Scenario, Target, needed_samples};

use super::choices::AlgorithmName;
use super::request::{AccuracyRequest, RecommendationRequest};
use super::validate::USUAL_TARGET;
use super::{Failure, Samples};
use crate::limits::{Exceeded, Limits};

pub fn algorithm(
    request: &RecommendationRequest,
    scenario: &Scenario,
    allowance: &Allowance,
    limits: &Limits,
) -> Result<(Algorithm, Option<Samples>), Failure> {
    let algorithm = match request.algorithm {
        // A suspension that release 0.1.0 left in the queue has neither field.
        AlgorithmName::Bis => Algorithm::Bis(Target {
            ratio: request.target_ratio.unwrap_or(USUAL_TARGET),
            confidence: request.confidence.unwrap_or(USUAL_TARGET),
        }),
        AlgorithmName::BisPaper => {
            let samples = samples(request, scenario, allowance, limits)?;
            let counts = SampleCounts { forward: samples.forward as usize, reverse: samples.reverse as usize };
            return Ok((Algorithm::BisPaper(counts), Some(samples)));
        }
        AlgorithmName::Degree => Algorithm::Degree,
        AlgorithmName::Forward => Algorithm::Forward,
        AlgorithmName::Reverse => Algorithm::Reverse,
        AlgorithmName::Greedy => Algorithm::Greedy,
        AlgorithmName::SsrPea => Algorithm::SsrPea,
        AlgorithmName::Pcmcc => Algorithm::Pcmcc,
    };
    Ok((algorithm, None))
}

fn samples(
    request: &RecommendationRequest,
    scenario: &Scenario,
    allowance: &Allowance,
    limits: &Limits,
) -> Result<Samples, Failure> {
    let Some(AccuracyRequest { epsilon, gamma, delta }) =
        request.accuracy.filter(|_| !scenario.negative_seeds.is_empty())
    else {
        let [forward, reverse] = [request.forward_samples, request.reverse_samples].map(Option::unwrap_or_default);
        return Ok(Samples { forward, reverse, optimum_lower_bound: None, susceptibility_floor: None });
    };
    let needed = needed_samples(scenario, allowance, Accuracy { epsilon, gamma, delta }).ok_or_else(|| {
        Failure::field(
            "accuracy",
            "the rumour reaches no candidate in one step, so the optimum has no lower bound; give the sample counts \
             instead",
        )
    })?;
    if needed.forward.max(needed.reverse) > limits.max_runs.into() {
        let what = format!(
            "`accuracy`: these values need {:.3e} forward runs and {:.3e} reverse sets a node (a larger `gamma` and \
             `epsilon` need fewer), which",
            needed.forward, needed.reverse
        );
        return Err(Failure::over_limit(Exceeded::new(what, limits.max_runs, "--max-runs")));
    }
    Ok(Samples {
        forward: needed.forward as u64,
        reverse: needed.reverse as u64,
        optimum_lower_bound: Some(needed.optimum_lower_bound),
        susceptibility_floor: Some(needed.susceptibility_floor),
    })
}
