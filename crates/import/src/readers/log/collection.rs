//! What a user should know of how a log was collected.

use counterseed_core::graph::Learnt;
use counterseed_core::learn::{Cap, Collection, StandIns};

use crate::error::{count_was, excerpt};
use crate::message::Message;
use crate::reading::Reading;

/// It is worth a warning that so large a share of the hops was too slow to be recorded, or too quick to be timed.
const MANY_CUT_OFF: f64 = 0.1;
const MANY_UNTIMED: f64 = 0.3;

pub fn warn_of_stand_ins(StandIns { root, parents, backdated }: StandIns, reading: &Reading) {
    let undo = "`ids=verbatim` keeps it as an account";
    if let Some(root) = root.as_deref().map(excerpt) {
        let warning =
            format!("{root} starts every item at the moment of its post, and was dropped as a stand-in; {undo}");
        reading.warn(Message::new(warning).hint_value("ids", "verbatim"));
    }
    for parent in parents.iter().map(|parent| excerpt(parent)) {
        let warning = format!(
            "{parent} is the parent in many items but never shares one, and was taken for a stand-in whose reshares \
             are credited to nobody; {undo}"
        );
        reading.warn(Message::new(warning).hint_value("ids", "verbatim"));
    }
    if let Some([item, account]) = backdated.example.map(|example| example.map(|label| excerpt(&label))) {
        reading.warn(format!(
            "{} dated before the log's period and long before any reshare, and taken to start when first reshared, \
             such as that of {account} in the item {item}",
            count_was(backdated.count, "post")
        ));
    }
}

pub fn warn_of_gaps(collection: &Collection, learnt: &Learnt, reading: &Reading) {
    let within = |seconds: f64| learnt.hop_time.share_within(seconds);
    if let Some(seconds) = collection.followed_for.filter(|&seconds| within(seconds) < 1.0 - MANY_CUT_OFF) {
        reading.warn(format!(
            "every item stops at the same age, so each seems to have been followed for only {}; what is forecast \
             beyond that age is extrapolated",
            length_of_time(seconds)
        ));
    }
    if let Some(Cap { reshares, items, .. }) = collection.cap {
        reading.warn(format!(
            "{items} items have exactly {reshares} reshares and none has more, so the log seems capped, as where a \
             platform gives only the latest; what it lacks cannot be learnt, and forecasts may be far off"
        ));
    }
    if within(collection.tick) > MANY_UNTIMED {
        reading.warn(format!(
            "the times are coarse: they are rounded to {}, and many hops take less, so the hop time and short \
             forecasts are rough",
            length_of_time(collection.tick)
        ));
    }
    if learnt.bot_seconds > 0.0 {
        reading.warn(format!(
            "far more reshares come within {} than the others explain; they were taken for bots', and say nothing \
             of what is to come",
            length_of_time(learnt.bot_seconds)
        ));
    }
}

fn length_of_time(seconds: f64) -> String {
    let units = [(86_400.0, "days"), (3600.0, "hours"), (60.0, "minutes")];
    let (length, unit) = units.into_iter().find(|unit| seconds >= 2.0 * unit.0).unwrap_or((1.0, "seconds"));
    format!("{:.0} {unit}", seconds / length)
}
