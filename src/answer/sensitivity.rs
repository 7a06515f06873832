//! Whether a plan holds if the rumour is half or twice as catchy.

use counterseed_core::engine::{self, Control, Scorer, StopReason, WorldCost};
use counterseed_import::Message;
use foldhash::HashSet;

use super::ranges::Ranges;
use super::setting::{Setting, ids, nodes};
use crate::contract::{Failure, Recommendation, Resolver, Sensitivity, Task};

/// Each factor on the scale, with its share of the time that is left. A catchier rumour takes longer.
const FACTORS: [(f64, f64); 2] = [(0.5, 0.4), (2.0, 1.0)];

/// The share of a job's time that is left to its own plan.
pub const TIME_FOR_THE_PLAN: f64 = 0.4;

/// Each row needs a copy of the graph, which cannot be cut short. So many arcs are copied in a second, and so many
/// whatever the time.
const ARCS_PER_SECOND: f64 = 5e6;
const ARCS_ANYWAY: f64 = 2e5;

/// `None` if there is no time for it. Also returns warnings: that a limit cut the work short, and what was assumed only
/// at another scale.
pub fn sensitivity(
    setting: &Setting,
    found: &Recommendation,
    copied_arcs: usize,
    control: &Control,
) -> Result<(Option<Vec<Sensitivity>>, Vec<Message>), Failure> {
    if copied_arcs as f64 > ARCS_ANYWAY + ARCS_PER_SECOND * control.time_left().as_secs_f64() {
        return Ok((None, vec!["`sensitivity`: it is left out, since the time limit left too little for it".into()]));
    }
    let mut is_cut_short = false;
    let mut warnings = Vec::new();
    let mut at = |(factor, share_of_time): (f64, f64)| {
        let probability_scale = setting.request.situation.scale() * factor;
        let control = &control.with_share_of_time(share_of_time);
        let request = &setting.request.at_scale(probability_scale);
        let scaled = Setting { request, picked: found.spread.negative_seeds.as_deref(), ..*setting };
        scaled.resolve(control, |scenario, task, Resolver { assumptions, forecast, .. }| {
            let is_new =
                |assumption: &&Message| !found.spread.assumptions.iter().flatten().any(|own| own == *assumption);
            let at_scale = |assumption: &Message| assumption.clone().at(format!("at a scale of {probability_scale}"));
            warnings.extend(assumptions.iter().filter(is_new).map(at_scale));
            let Task::Recommend { allowance, algorithm, target_saving, .. } = task else {
                return Err(Failure::internal("an evaluation has no sensitivity"));
            };
            let mut plan = nodes(scenario.graph, found.seeds.iter().map(|seed| &seed.id));
            // A plan that meets the target at another scale has another size, and would be no fair match.
            let allowance = if target_saving.is_some() { allowance.cut_down_to(&plan) } else { allowance };
            let rival = engine::choose(scenario, &allowance, algorithm, &control.with_share_of_time(0.7))?;
            is_cut_short |= matches!(rival.stop, StopReason::TimeLimit | StopReason::MemoryLimit);
            let runs = WorldCost::of(scenario, control)?.runs(scenario, 1);
            let scorer = Scorer::new(scenario).with_ranges();
            let scores = scorer.score(control, &[&plan, &rival.plan], &runs)?.within_reach(scenario);
            let ranges = Ranges::new(scenario, &scores, forecast.as_ref());
            let [_, saved] = ranges.remaining_and_saved(0);
            let [own, rivals] = [0, 1].map(|plan| scores.saved(plan).mean);
            let rival = HashSet::from_iter(rival.plan);
            plan.retain(|node| rival.contains(node));
            Ok(Sensitivity {
                probability_scale,
                unchecked: ranges.unchecked(),
                saved,
                share_of_best: if own < rivals { own / rivals } else { 1.0 },
                seeds_kept: ids(scenario.graph, &plan),
            })
        })
    };
    let rows = FACTORS.into_iter().map(&mut at).collect::<Result<_, _>>()?;
    let warning =
        "`sensitivity`: a limit on time or memory cut it short, so the plan may hold less well than it seems to";
    warnings.extend(is_cut_short.then(|| warning.into()));
    Ok((Some(rows), warnings))
}
