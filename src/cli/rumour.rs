//! The flags that say who has shared the rumour.

use std::path::{Path, PathBuf};

use anyhow::{Context, anyhow};
use chrono::Utc;
use clap::Args;
use counterseed_import::{ListKind, ListOptions, ReadGraph, excerpt};

use super::clock::Clock;
use super::local::{GraphFile, Lists, items};
use super::terminal;
use crate::contract::{Id, Moment, NegativeSeeds, Situation, SoFar, Top, TopBy};
use crate::report::words::accounts;

#[derive(Args)]
pub struct Rumour {
    /// Who has shared the rumour, with commas
    #[arg(long, value_delimiter = ',', value_name = "IDS")]
    negative: Option<Vec<String>>,
    /// The same, from a list or a table
    ///
    /// A table may also say when each account shared, and from whom.
    #[arg(long, value_name = "FILE")]
    negative_file: Option<PathBuf>,
    /// The column of --negative-file that has the accounts
    #[arg(long, value_name = "COLUMN", requires = "negative_file")]
    account_column: Option<String>,
    /// The column of --negative-file that says from whom each had the rumour; `none` ignores the parents
    #[arg(long, value_name = "COLUMN", requires = "negative_file")]
    parent_column: Option<String>,
    /// With a share log: from whom accounts had the rumour, as account=parent with commas
    #[arg(long, value_delimiter = ',', value_name = "PAIRS")]
    shared_from: Option<Vec<String>>,
    /// Or take the shares of this item of the log
    ///
    /// The graph is then learnt from the other items.
    #[arg(long, conflicts_with_all = ["negative", "negative_file", "top", "by"], value_name = "ID")]
    item: Option<String>,
    /// In place of --negative: let the N most central accounts start the rumour
    #[arg(long, conflicts_with_all = ["negative", "negative_file"], value_name = "N")]
    top: Option<u64>,
    /// What --top ranks by [default: degree]
    #[arg(long, conflicts_with_all = ["negative", "negative_file"])]
    by: Option<TopBy>,
}

impl Rumour {
    /// The graph, and a situation that has only the rumour. They come together since `--item` takes both from one file.
    pub fn read(&self, file: &GraphFile, clock: &Clock, keeps_times: bool) -> anyhow::Result<(ReadGraph, Situation)> {
        let as_of = clock.as_of(&file.list_options())?;
        let (read, mut so_far) = match &self.item {
            Some(item) => of_item(item, file, as_of, keeps_times)?,
            None => {
                let read = file.read()?;
                let listed = self
                    .negative_file
                    .as_ref()
                    .map(|path| self.of_list(path, &file.lists(&read.graph), clock, keeps_times));
                (read, listed.transpose()?.unwrap_or_default())
            }
        };
        so_far.ids.splice(..0, items(&self.negative).map(|id| Id(id.into())));
        clock.add_times(&mut so_far.shared_at, &file.list_options())?;
        if self.shared_from.is_some() {
            let pair = |item: &str| {
                let problem = || format!("{} is not an account and its parent, like `b=a`", excerpt(item));
                item.split_once('=')
                    .map(|(id, parent)| (id.trim().into(), Id(parent.trim().into())))
                    .with_context(problem)
            };
            let pairs: Vec<(String, Id)> = items(&self.shared_from).map(pair).collect::<Result<_, _>>()?;
            so_far.shared_from.get_or_insert_default().extend(pairs);
        }
        // `--shared-at` may tell of shares after the log's end.
        let end = so_far.as_of.filter(|end| so_far.shared_at.values().all(|time| time <= end));
        let mut situation = Situation { as_of: as_of.or(end), ..so_far.situation(file.name()) };
        if let Some(top) = self.top {
            situation.negative_seeds = NegativeSeeds::Top(Top { top, by: self.by.unwrap_or_default() });
        }
        Ok((read, situation))
    }

    fn of_list(&self, path: &Path, lists: &Lists, clock: &Clock, keeps_times: bool) -> anyhow::Result<SoFar> {
        let file = lists.open(path)?;
        let is_learnt = lists.graph.learnt().is_some();
        let shares = ListOptions {
            kind: Some(ListKind::Shares),
            account_column: self.account_column.clone(),
            time_column: clock.time_column.clone(),
            parent_column: self.parent_column.clone(),
            ..lists.file.list_options()
        };
        let untimed =
            ListOptions { kind: shares.kind.filter(|_| is_learnt), time_column: Some("none".into()), ..shares.clone() };
        let list = file.read(if keeps_times { shares.clone() } else { untimed })?;
        if clock.deadline().is_some() || !list.shared_at.is_empty() {
            terminal::remark(&terminal::shares(&list));
        } else if !keeps_times && file.peek(shares).is_ok_and(|list| !list.shared_at.is_empty()) {
            terminal::warn(format!("in steps the times in {} do not count", path.display()));
        }
        if let Some((id, time)) = list.shared_at.iter().find(|share| *share.1 > Utc::now()) {
            terminal::warn(format!("{} shared at {}, which is in the future", excerpt(id), Moment::from(*time)));
        }
        let parents = list.shared_from.filter(|_| is_learnt);
        Ok(SoFar {
            ids: list.entries.into_iter().map(|entry| Id(entry.0)).collect(),
            shared_at: list.shared_at.into_iter().map(|(id, time)| (id, time.into())).collect(),
            shared_from: parents.map(|parents| parents.into_iter().map(|(id, parent)| (id, Id(parent))).collect()),
            as_of: None,
        })
    }
}

/// Nothing that comes after `as_of` is learnt from.
fn of_item(
    label: &str,
    file: &GraphFile,
    as_of: Option<Moment>,
    keeps_times: bool,
) -> anyhow::Result<(ReadGraph, SoFar)> {
    let opened = file.read_log()?;
    let (mut so_far, others) = SoFar::of_item(&opened.read.log, opened.follows.as_ref(), label, as_of)
        .map_err(|problem| anyhow!("`--item`: {problem}"))?;
    let mut read = file.fit(&opened, &as_of.map_or(others.clone(), |now| others.until(now.nanoseconds())))?;
    read.read_as.left_out = Some(label.into());

    let latest = so_far.shared_at.values().max();
    let until = latest.map_or(String::new(), |latest| format!(", the latest at {latest}"));
    let sharers = accounts(so_far.ids.len());
    let item = terminal::inert(&excerpt(label));
    terminal::remark(&format!("took the shares of {sharers} from the item {item}{until}\n"));
    if !keeps_times {
        so_far.shared_at.clear();
        so_far.as_of = None;
        terminal::warn("in steps all of the item's sharers have just shared; its times do not count");
    }
    Ok((read, so_far))
}
