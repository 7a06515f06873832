//! From a log that has been read to a graph, with what its user should know of that.

use counterseed_core::graph::{Direction, Graph, Labels};
use counterseed_core::learn::{FEW_HOPS, FitError, FittedModel, Following, Log, Period, doubt, learn};
use counterseed_core::memory::Need;

use super::collection::warn_of_gaps;
use crate::error::{ReadError, count_was};
use crate::limits::ReadLimits;
use crate::message::Message;
use crate::options::{ProbabilityRule, ReadAs, ReadGraph, ReadOptions};
use crate::readers::names::check_names;
use crate::readers::sink::{FIRST_ARCS, first_arcs};
use crate::reading::Reading;
use crate::workspace::Workspace;

pub struct ReadLog {
    pub log: Log,
    pub read_as: ReadAs,
    pub warnings: Vec<Message>,
}

impl ReadLog {
    /// Learns from some of the log, such as [`Log::whole`].
    pub fn fit(
        &self,
        period: &Period,
        follows: Option<&Graph>,
        limits: &ReadLimits,
        workspace: Workspace,
    ) -> Result<ReadGraph, ReadError> {
        if !workspace.grants(need_to_learn(period.shares(), &self.log.accounts, follows)) {
            return Err(ReadError::NoRoom);
        }
        let FittedModel { graph, timed_hops, collection, following } =
            learn(period, follows).map_err(|why| match why {
                FitError::NoReshares => ReadError::invalid("the log holds no reshare to learn from"),
                FitError::NobodyFollows => ReadError::invalid(
                    "no reshare is by an account that follows an earlier sharer; check that the log and `follows` name \
                     accounts in the same way, and that graph's `direction`",
                )
                .hint("follows")
                .hint("direction"),
            })?;
        let (arcs, _, warnings) = Reading::run(&ReadOptions::default(), limits, workspace, |reading| {
            if !self.log.has_parents && follows.is_none() {
                reading.warn(self.lack_of_parents());
            }
            if let Some(learnt) = graph.learnt() {
                doubt(learnt).into_iter().for_each(|doubt| reading.warn(doubt));
                warn_of_gaps(&collection, learnt, reading);
            }
            if timed_hops < FEW_HOPS {
                reading.warn(format!(
                    "{} seen to take any time, so the hop time is mostly a guess",
                    count_was(timed_hops, "reshare")
                ));
            }
            following.iter().for_each(|following| warn_of(following, reading));
            check_names(graph.labels(), reading);
            let arcs: Vec<_> =
                graph.outgoing().arcs().take(FIRST_ARCS).map(|(source, target, _)| (source, target)).collect();
            Ok(first_arcs(&graph, &arcs, Direction::Forward))
        })?;
        let read_as = ReadAs { probability: ProbabilityRule::Learned, ..self.read_as.clone() };
        Ok(ReadGraph { graph, read_as, first_arcs: arcs, warnings: [&self.warnings[..], &warnings].concat() })
    }

    fn lack_of_parents(&self) -> Message {
        let lack = if self.read_as.parent.is_some() {
            "no share names a parent"
        } else {
            "no column was found that says from whom each share came"
        };
        Message::new(format!(
            "{lack}, so this log gives forecasts of whole items but no plans; for those, name that column with \
             `parent`, or give a graph of who follows whom with `follows`"
        ))
        .hint("follows")
    }
}

/// The peak of holding a log and learning from it, with the test on its latest items running beside.
pub fn need_to_learn(shares: usize, accounts: &Labels, follows: Option<&Graph>) -> Need {
    // Calibration asks about a bounded number of moments.
    let of_moments = (4000 * shares).min(12 << 20);
    let of_log = 104 * shares + 64 * accounts.len() + 2 * accounts.bytes() + of_moments;
    let of_follows =
        follows.map_or(0, |graph| 48 * graph.arc_count() + 96 * graph.node_count() + graph.labels().bytes());
    // The more earlier sharers an account follows, the more there is to weigh for each of its shares.
    let suspects = if follows.is_some() { 500 * shares } else { 0 };
    let usual = (of_log + of_follows) as u64;
    Need { least: usual / 4 * 3, likely: usual / 3 * 4 + suspects as u64 }
}

fn warn_of(&Following { strangers, reshares, along, against }: &Following, reading: &Reading) {
    if strangers > 0 {
        reading.warn(format!(
            "{} in the log but not in the follow graph, and added with no arcs",
            count_was(strangers, "account")
        ));
    }
    if against > along + along / 2 {
        reading.warn(
            Message::new(format!(
                "{along} of the {reshares} reshares run along the follow graph's arcs, but {against} against them; \
                 if its rows mean \"u follows v\", read it again with the opposite `direction`"
            ))
            .hint("direction"),
        );
    } else if 2 * along < reshares {
        reading.warn(format!(
            "only {along} of the {reshares} reshares are by a follower of an earlier sharer; the others are outside \
             audience"
        ));
    }
}
