//! What a result rests on that was neither given nor learnt.

use counterseed_core::graph::Probability;
use counterseed_import::{Message, ProbabilityRule};

use crate::contract::{NegativeSeeds, Situation};

/// The weightiest comes first. `of_learning` are those of a learnt graph.
pub fn assumptions(situation: &Situation, rule: ProbabilityRule, of_learning: Vec<Message>) -> Vec<Message> {
    let is_learnt = rule == ProbabilityRule::Learned;
    let is_timed = situation.timing().is_clock();
    let hop_time = (is_timed && !is_learnt && situation.hop_time.is_none()).then(|| {
        Message::new(
            "The time that a hop takes is a guess: about an hour, though some take seconds and some days. \
             `hop_time` sets it.",
        )
        .hint("hop_time")
    });
    let correction = (!situation.is_suspension() && situation.correction_strength.is_none()).then(|| {
        let model = if is_learnt { "the log's usual reshare" } else { "the rumour" };
        Message::new(format!(
            "A correction is as catchy as {model}, which few are. `correction_strength` sets it lower."
        ))
        .hint("correction_strength")
    });
    let others = [hop_time, is_timed.then(|| share_times(situation)).flatten(), correction];
    probabilities(rule).into_iter().chain(of_learning).chain(others.into_iter().flatten()).collect()
}

fn probabilities(rule: ProbabilityRule) -> Option<Message> {
    let guess = match rule {
        ProbabilityRule::Learned | ProbabilityRule::OfArcs(Probability::Column) => return None,
        ProbabilityRule::OfArcs(Probability::WeightedCascade) => {
            "1 over the number of accounts that the listener hears"
        }
        ProbabilityRule::OfArcs(Probability::WeightShare) => "its share of all the weight that the listener hears",
        ProbabilityRule::OfArcs(Probability::Trivalency) => "0.1, 0.01 or 0.001, at random",
        ProbabilityRule::OfArcs(Probability::Uniform(chance)) => &format!("the same, {chance}"),
    };
    Some(format!(
        "The probabilities are a guess: each arc's is {guess}. Other guesses can change these figures many times over."
    ).into())
}

fn share_times(situation: &Situation) -> Option<Message> {
    let times = situation.shared_at.as_ref().filter(|times| !times.is_empty());
    match (times, &situation.negative_seeds) {
        (Some(times), NegativeSeeds::Listed(ids)) => ids.iter().any(|id| !times.contains_key(&id.0)).then(|| {
            Message::new("Those who have no time in `shared_at` shared just now, so all their reach is still to come.")
                .hint("shared_at")
        }),
        _ => Some(
            Message::new(
                "With no `shared_at`, all who have the rumour shared it just now, so all their reach is still to come.",
            )
            .hint("shared_at"),
        ),
    }
}
