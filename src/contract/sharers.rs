//! Those who have shared a rumour, between a request and a learnt graph.

use std::collections::BTreeMap;

use counterseed_core::engine::NO_DEADLINE;
use counterseed_core::graph::{Graph, Labels, Learnt, LogNormal, Node};
use counterseed_core::learn::{
    Asked, Expanded, Forecast, Log, MOST_ONWARD, Origin, Period, RangeBasis, Replayer, Rumour, Share, Sharer, UNDATED,
    doubt, expand,
};
use counterseed_import::{Message, excerpt, excerpts, plain_link};
use foldhash::HashMap;
use serde::Serialize;
use utoipa::ToSchema;

use super::acted::Acted;
use super::ids::listed;
use super::{HopTimeRequest, Id, Moment, NegativeSeeds, Situation, Timing};

/// The parent of a reshare whose parent is not known.
const NO_NAME: &str = "[deleted]";

/// An item's shares so far, as the fields of a job's request.
#[derive(Clone, Debug, Default, Serialize, ToSchema)]
#[schema(as = Shares)]
pub struct SoFar {
    /// The accounts that have shared it.
    #[serde(rename = "negative_seeds")]
    pub ids: Vec<Id>,
    /// For each of them, when it shared.
    pub shared_at: BTreeMap<String, Moment>,
    /// For each that reshared, the account that it had the item from. It is left out if that is not known of any share.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub shared_from: Option<BTreeMap<String, Id>>,
    /// The end of the log: up to then, nobody else has shared.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub as_of: Option<Moment>,
}

impl SoFar {
    /// Each sharer has one of the `accounts` for its node, and comes with its time.
    pub fn of(sharers: &[(Sharer, Option<i64>)], accounts: &Labels) -> Self {
        let mut so_far = Self::default();
        for &(Sharer { node, origin, .. }, time) in sharers {
            let id = accounts.get(node);
            so_far.ids.push(Id(id.into()));
            so_far.shared_at.extend(time.map(|time| (id.into(), Moment::of_nanoseconds(time))));
            let parent = match origin {
                Origin::Unknown => continue,
                Origin::Itself => None,
                Origin::Sharer(position) => Some(accounts.get(sharers[position].0.node)),
                Origin::Elsewhere => Some(NO_NAME),
            };
            so_far.shared_from.get_or_insert_default().extend(parent.map(|parent| (id.into(), Id(parent.into()))));
        }
        so_far
    }

    /// An item's shares up to `as_of` or the log's end, and the period to learn from. That leaves the item out, or its
    /// shares would count twice.
    pub fn of_item<'a>(
        log: &'a Log,
        follows: Option<&'a Graph>,
        label: &str,
        as_of: Option<Moment>,
    ) -> Result<(Self, Period<'a>), String> {
        let (position, item) = find_item(log, label).ok_or_else(|| {
            let latest = excerpts(log.items().rev().take(5).map(|item| item.0));
            format!("the log has no item {}; its latest are {latest}", excerpt(label))
        })?;
        let replay = Replayer::new(log, follows).at(item, as_of.map_or(UNDATED, Moment::nanoseconds), 0.0);
        let mut so_far = Self::of(&replay.sharers(), &log.accounts);
        if so_far.ids.is_empty() {
            return Err(format!("no named account had shared {} by then", excerpt(label)));
        }
        // That nobody has shared it for a while is evidence too.
        let end = log.complete_until(Moment::now().nanoseconds()).map(Moment::of_nanoseconds);
        let latest = so_far.shared_at.values().max();
        so_far.as_of = as_of.or(latest.and_then(|&latest| end.max(Some(latest))));
        let mut others = log.whole();
        others.items.remove(position);
        Ok((so_far, others))
    }

    pub fn situation(self, graph: String) -> Situation {
        let shared_at = Some(self.shared_at).filter(|times| !times.is_empty());
        let negative_seeds = NegativeSeeds::Listed(self.ids);
        Situation {
            graph,
            negative_seeds,
            shared_at,
            shared_from: self.shared_from,
            as_of: self.as_of,
            ..Situation::default()
        }
    }
}

/// With its position. A link may be given with the tracking parameters that the log has dropped.
pub fn find_item<'a>(log: &'a Log, label: &str) -> Option<(usize, &'a [Share])> {
    let find = |label: &str| log.items().enumerate().find(|(_, item)| item.0 == label);
    find(label).or_else(|| find(&plain_link(label))).map(|(position, (_, item))| (position, item))
}

pub struct Sharers<'a> {
    situation: &'a Situation,
    graph: &'a Graph,
    learnt: &'a Learnt,
    /// The graph's, and then the newcomers'.
    labels: Labels,
    sharers: Vec<Sharer>,
    /// The parents that are no negative seeds.
    stray_parents: Vec<&'a str>,
    acted: Acted,
}

impl<'a> Sharers<'a> {
    pub fn new(seeds: &[Id], situation: &'a Situation, graph: &'a Graph, learnt: &'a Learnt) -> Self {
        // In order, so that a result does not depend on that of the list.
        let mut ids: Vec<&str> = seeds.iter().map(|id| &id.0[..]).filter(|id| !id.is_empty()).collect();
        ids.sort_unstable();
        ids.dedup();
        let positions: HashMap<&str, usize> = ids.iter().copied().zip(0..).collect();
        let mut labels = graph.labels().clone();
        let mut stray_parents = Vec::new();
        let parents = situation.shared_from.as_ref().filter(|_| learnt.knows_senders);
        let mut sharer = |&id: &&str| {
            let origin = match parents.map(|parents| parents.get(id)) {
                None => Origin::Unknown,
                Some(Some(Id(parent))) if parent != id => positions.get(&parent[..]).copied().map_or_else(
                    || {
                        stray_parents.push(&parent[..]);
                        Origin::Elsewhere
                    },
                    Origin::Sharer,
                ),
                Some(_) => Origin::Itself,
            };
            let time = situation.shared_at.as_ref().and_then(|times| times.get(id));
            let age = situation.as_of.zip(time).map(|(as_of, &time)| as_of.seconds_since(time));
            Sharer { node: labels.intern(id), age, origin, was_open: 1.0 }
        };
        let mut sharers = Vec::from_iter(ids.iter().map(&mut sharer));
        let acted = Acted::new(situation, &labels, learnt.hop_time);
        sharers.iter_mut().for_each(|sharer| sharer.was_open = acted.was_open(sharer));
        stray_parents.retain(|&parent| parent != NO_NAME);
        stray_parents.sort_unstable();
        stray_parents.dedup();
        Self { situation, graph, learnt, labels, sharers, stray_parents, acted }
    }

    /// `labels` are all that the log has.
    pub fn warnings(&self, labels: &Labels) -> Vec<Message> {
        let mut warnings = Vec::from_iter(doubt(self.learnt).map(Message::from));
        let newcomers = self.newcomers();
        if !self.stray_parents.is_empty() {
            warnings.push(Message::new(format!(
                "`shared_from`: ignored the parent {}, not among the `negative_seeds`; list it there if it shared too",
                listed(&self.stray_parents)
            )).hint("shared_from"));
        }
        // Among many sharers some are always new. If all are, they may just be spelt in another way.
        let first = newcomers.first().filter(|_| newcomers.len() == self.sharers.len());
        if let Some((id, label)) = first.and_then(|id| Some((id, labels.similar(id)?))) {
            let [id, label] = [id, label].map(excerpt);
            warnings.push(format!("`negative_seeds`: {id} counts as a new account; did you mean {label}?").into());
        }
        warnings
    }

    pub fn forecast(&self) -> Forecast {
        let horizon = match self.situation.timing() {
            Timing::Clock { deadline, .. } => Some(deadline),
            Timing::Steps { .. } => None,
        };
        let now = self.situation.as_of.map(Moment::nanoseconds);
        let mut forecast = Forecast::new(self.graph, self.learnt, &Asked { sharers: &self.sharers, now, horizon });
        let open = self.acted.open_of_item();
        forecast.expected *= open;
        forecast.from_new_posts = forecast.from_new_posts.map(|mean| mean * open);
        forecast
    }

    pub fn assumptions(&self, forecast: &Forecast) -> Vec<Message> {
        let situation = self.situation;
        let has_aged = self.sharers.iter().any(|sharer| sharer.age.is_some_and(|age| age > 0.0));
        let newcomers = self.newcomers();
        let is_timeless =
            |sharer: &Sharer| matches!(sharer.origin, Origin::Sharer(parent) if self.sharers[parent].age.is_none());
        let assumptions = [
            by_chance_alone(forecast.basis()),
            (situation.shared_from.is_none() && self.learnt.knows_senders).then(|| {
                let catchiness = match has_aged {
                    true => "their times tell how catchy the rumour is but not who spreads it",
                    false => "the rumour is as catchy as the log's usual item: no rate was updated",
                };
                Message::new(format!(
                    "With no `shared_from` for those who have shared, {catchiness}, and each of them posted or \
                     reshared it as they usually do."
                ))
                .hint("shared_from")
            }),
            self.sharers.iter().any(is_timeless).then(|| {
                Message::new(
                    "Where `shared_at` does not say when an account shared, its reshares can raise its rate but not \
                     lower it.",
                )
                .hint("shared_at")
            }),
            (!newcomers.is_empty() && self.learnt.knows_senders).then(|| {
                format!(
                    "Accounts that the log never saw have the usual audience, all of it outside: {}.",
                    listed(&newcomers)
                )
                .into()
            }),
            situation.actions.as_ref().filter(|actions| !actions.is_empty()).map(|_| {
                "The `actions` that were taken already count, with and without the plan. A label or a limit \
                 stops only a part of the shares."
                    .into()
            }),
            (situation.scale() > 1.0 && self.learnt.onward * situation.scale() > MOST_ONWARD).then(|| {
                format!(
                    "So catchy a rumour may reach far more than this says. To keep the spread finite, the model gives \
                     each stranger at most {MOST_ONWARD} reshares."
                )
                .into()
            }),
        ];
        assumptions.into_iter().flatten().collect()
    }

    pub fn expand(self, HopTimeRequest { median_seconds, spread }: HopTimeRequest, forecast: &Forecast) -> Expanded {
        let rumour = Rumour {
            labels: self.labels,
            sharers: &self.sharers,
            hop_time: LogNormal { median: median_seconds, spread },
            steps: self.situation.deadline.unwrap_or(NO_DEADLINE),
            factor: forecast.factor,
            scale: self.situation.scale() * self.acted.open_of_item(),
            open: self.acted.open_of_accounts(&self.sharers),
        };
        expand(self.graph, self.learnt, rumour)
    }

    fn newcomers(&self) -> Vec<&str> {
        (self.graph.node_count()..self.labels.len()).map(|node| self.labels.get(node as Node)).collect()
    }
}

fn by_chance_alone(basis: RangeBasis) -> Option<Message> {
    let why = match basis {
        RangeBasis::Outcomes => return None,
        RangeBasis::ShortLog => "The log is too short to show the model's own error",
        RangeBasis::Uncalibrated => {
            "This graph was stored with no measure of the model's own error, which a new upload of its log would add"
        }
    };
    Some(
        format!("{why}. So the likely ranges hold only the chance within the model, and real outcomes stray further.")
            .into(),
    )
}
