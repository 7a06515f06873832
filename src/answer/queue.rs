//! A feed's queue, with what its figures rest on.

use counterseed_core::feed::{QueueQuestion, SURVEYED_SHARES, Target, View};
use counterseed_core::learn::seconds;
use counterseed_import::{Message, excerpts};

use crate::contract::{Moment, QueueView};

/// With the latest share this many seconds before the moment of asking, that moment is more likely a slip than meant.
const STALE: f64 = 86_400.0;

pub fn queue(view: View, question: &QueueQuestion) -> QueueView {
    QueueView {
        as_of: Moment::of_nanoseconds(question.now),
        items: view.queue(question).into_iter().map(Into::into).collect(),
        assumptions: assumptions(view, question),
    }
}

fn assumptions(view: View, &QueueQuestion { target, now, .. }: &QueueQuestion) -> Vec<Message> {
    let View { feed, model, .. } = view;
    let forest = feed.forest();
    if target != Target::Item && !view.knows_senders() {
        let why = "No share names a parent and there is no follow graph, so nothing shows who passes an item on. The \
                   queue of `target=item` needs neither.";
        return vec![Message::new(why).hint_value("target", "item")];
    }
    let latest = forest.latest_share(now);
    let stand_ins =
        Vec::from_iter(model.stand_ins.iter().map(String::as_str).filter(|label| forest.knows_account(label)));
    let assumptions = [
        latest.is_none().then(|| Message::new("No share is dated up to `as_of`.").hint("as_of")),
        latest.filter(|&latest| seconds(latest, now) > STALE).map(|latest| {
            let latest = Moment::of_nanoseconds(latest);
            let advice = "so all has been quiet since. To see the queue as it was then, set `as_of`";
            Message::new(format!("The latest share is of {latest}, {advice}.")).hint("as_of")
        }),
        model.forecaster.has_usual_pace().then(|| {
            "It has not been learnt yet how long reshares take. Half of them are taken to come within an hour, as on \
             other platforms."
                .into()
        }),
        (!model.forecaster.is_calibrated(target)).then(|| {
            "There are too few earlier shares to test these forecasts on, so the width of their ranges is assumed."
                .into()
        }),
        feed.follows().is_some().then(|| {
            "In an item where no share names a parent, each is credited to the latest earlier sharer that its account follows.".into()
        }),
        model.nobody_follows.then(|| {
            let advice = "check that it names accounts as the shares do, and its `direction`";
            Message::new(format!("No reshare runs along the graph in `follows`; {advice}.")).hint("follows")
        }),
        (!stand_ins.is_empty() && target != Target::Item).then(|| {
            format!(
                "These seem to be a collector's stand-ins and no accounts, and are left out: {}.",
                excerpts(&stand_ins)
            )
            .into()
        }),
        (forest.shares() > SURVEYED_SHARES as u64).then(|| {
            format!("The forecasts go by the latest {SURVEYED_SHARES} shares. What has none among those is left out.")
                .into()
        }),
    ];
    assumptions.into_iter().flatten().collect()
}
