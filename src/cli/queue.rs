//! `counterseed queue`.

use clap::Args;
use counterseed_core::feed::View;

use super::clock::{as_of, length_of_time};
use super::local::{GraphFile, described_as_log};
use super::terminal::{self, inert, table};
use crate::answer::queue;
use crate::contract::{Moment, QueueEntryView, QueueRequest, QueueView, TargetName, name_of};
use crate::report::words::{amount, duration, likely_range};

#[derive(Args)]
#[command(mut_arg("path", described_as_log))]
#[command(mut_arg("target", |flag| flag.long("target-column")))]
pub struct Queue {
    /// Whether to rank posts, accounts or items
    #[arg(long = "target", value_name = "TARGET", default_value = "post")]
    acted_on: TargetName,
    /// How far ahead to count prevented shares, such as 30m, 6h or 2d [default: 24h]
    #[arg(long, value_parser = length_of_time, value_name = "TIME")]
    within: Option<f64>,
    /// The moment to ask about: a date and time, or `now`. Later shares do not count [default: the latest share that is
    /// not in the future]
    #[arg(long, value_name = "DATE")]
    as_of: Option<String>,
    /// The part of the shares that the action stops: 1 for a removal, less for a label or a limit [default: 1]
    #[arg(long, value_name = "SHARE")]
    strength: Option<f64>,
    /// Leave out the entries that would prevent fewer shares than this on average [default: 1]
    #[arg(long, value_name = "NUMBER")]
    min_prevents: Option<f64>,
    /// The most entries to list, up to 1000 [default: 20]
    #[arg(long, value_name = "N")]
    limit: Option<usize>,
    /// Print the queue as JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    log: GraphFile,
}

impl Queue {
    pub fn run(self) -> anyhow::Result<()> {
        let request = QueueRequest {
            target: Some(self.acted_on),
            within_seconds: self.within,
            as_of: as_of(self.as_of.as_deref(), &self.log.list_options())?,
            strength: self.strength,
            min_prevents: self.min_prevents,
            limit: self.limit,
            course: None,
        };
        let now = Moment::now();
        // A wrong flag should not wait for a long file.
        request.question(now)?;
        let feed = self.log.read_feed()?;
        let latest = feed.forest().latest_share(now.nanoseconds()).map_or(now, Moment::of_nanoseconds);
        let question = request.question(latest)?;
        let model = feed.snapshot(&[]).learn(question.now);
        let queue = queue(View { feed: &feed, actions: &[], model: &model }, &question);
        if self.json {
            return terminal::print_json(&queue);
        }
        queue.assumptions.iter().cloned().for_each(terminal::warn);
        terminal::print(&self.summary(&queue, question.horizon, question.least_mean))
    }

    fn summary(&self, QueueView { as_of, items, .. }: &QueueView, horizon: f64, least_mean: f64) -> String {
        let target = name_of(self.acted_on);
        let within = duration(horizon);
        if items.is_empty() {
            let least = amount(least_mean);
            return format!(
                "As of {as_of}, acting on no {target} would prevent {least} or more shares on average within {within}.\n\
                 `--as-of` asks about another moment, and `--min-prevents 0` lists them all.\n"
            );
        }
        let row = |QueueEntryView { item, account, shares, last_hour, prevents, .. }: &QueueEntryView| {
            let names = Vec::from_iter([account, item].into_iter().flatten().map(|name| inert(name)));
            let [shares, last_hour] = [shares, last_hour].map(|&count| amount(count as f64));
            let likely = prevents.likely;
            [names.join(" in "), shares, last_hour, amount(likely.typical), likely_range(likely), amount(prevents.mean)]
        };
        let table = table([&target, "shares", "last hour", "prevents", "likely", "mean"], items.iter().map(row));
        format!("As of {as_of}, acting on each would prevent so many shares within {within}.\n\n{table}")
    }
}
