//! The flags that ask for clock time.

use std::collections::BTreeMap;
use std::path::PathBuf;

use anyhow::{Context, bail};
use chrono::Utc;
use clap::Args;

use super::local::{Lists, items};
use super::terminal;
use crate::contract::{HopTimeRequest, Id, Moment};
use crate::formats::{DateOrder, ListKind, ListOptions, excerpt, read_time};

#[derive(Args)]
#[command(next_help_heading = "Clock time, in place of steps")]
pub struct Clock {
    /// The deadline, such as 6h or 1d, counted from `--as-of`
    #[arg(long, visible_alias = "deadline-seconds", value_parser = seconds, value_name = "TIME", conflicts_with = "deadline")]
    pub within: Option<f64>,
    /// When the plan takes effect, such as 30m [default: at once]
    #[arg(long, visible_alias = "delay-seconds", value_parser = seconds, value_name = "TIME", requires = "within")]
    pub act_in: Option<f64>,
    /// How long a hop takes: the median, and the deviation of its logarithm [default: 1h,2.5]
    #[arg(long, value_parser = hop_time, value_name = "MEDIAN[,SPREAD]", requires = "within")]
    pub hop_time: Option<HopTimeRequest>,
    /// When accounts shared, as id=date. `--negative-file` may have a column of these instead
    #[arg(long, value_delimiter = ',', value_name = "PAIRS", requires = "within")]
    shared_at: Option<Vec<String>>,
    /// Up to when all who have shared are listed: a date and time, or `now` [default: the latest share]
    #[arg(long, value_name = "DATE", requires = "within")]
    as_of: Option<String>,
    /// The column of `--negative-file` that says when each shared; `none` ignores all
    #[arg(long, value_name = "COLUMN", requires_all = ["within", "negative_file"])]
    time_column: Option<String>,
    /// What a date such as 01/02/2026 means
    #[arg(long, value_name = "ORDER")]
    dates: Option<DateOrder>,
    /// The zone of times that have none, such as -05:00 or CET [default: UTC]
    #[arg(long, value_name = "OFFSET", allow_hyphen_values = true)]
    zone: Option<String>,
}

pub type SharedAt = BTreeMap<String, Moment>;

impl Clock {
    /// The accounts in `--negative-file`, and the times there and in `--shared-at`.
    pub fn shares(
        &self,
        lists: &Lists,
        path: &Option<PathBuf>,
        account_column: &Option<String>,
    ) -> anyhow::Result<(Vec<Id>, Option<SharedAt>)> {
        let (mut ids, mut shared_at) = (Vec::new(), SharedAt::new());
        if let Some(path) = path {
            let (file, timed) =
                (lists.open(path)?, ListOptions { account_column: account_column.clone(), ..self.options() });
            let list = file.read(ListOptions { kind: self.within.and(timed.kind), ..timed.clone() })?;
            if self.within.is_some() {
                eprint!("{}", terminal::shares(&list));
            } else if file.peek(timed).is_ok_and(|list| !list.shared_at.is_empty()) {
                terminal::warn(&[format!("the times in {} count only with `--within`", path.display())]);
            }
            if let Some((id, time)) = list.shared_at.iter().find(|share| *share.1 > Utc::now()) {
                terminal::warn(&[format!("{} shared at {}, which is in the future", excerpt(id), Moment::from(*time))]);
            }
            ids.extend(list.entries.into_iter().map(|entry| Id(entry.0)));
            shared_at.extend(list.shared_at.into_iter().map(|(id, time)| (id, time.into())));
        }
        for item in items(&self.shared_at) {
            let problem = || format!("{} is not an id and a time, like `a=2026-03-01T09:30Z`", excerpt(item));
            let (id, time) = item.rsplit_once('=').with_context(problem)?;
            let time = self.moment("--shared-at", time.trim())?;
            let earlier = shared_at.insert(id.trim().into(), time);
            if let Some(earlier) = earlier.filter(|&earlier| earlier != time) {
                bail!("`--shared-at` gives {} the time {time}, but it already has {earlier}", excerpt(id));
            }
        }
        Ok((ids, Some(shared_at).filter(|times| !times.is_empty())))
    }

    pub fn as_of(&self) -> anyhow::Result<Option<Moment>> {
        match self.as_of.as_deref() {
            Some("now") => Ok(Some(Utc::now().into())),
            given => given.map(|time| self.moment("--as-of", time)).transpose(),
        }
    }

    fn options(&self) -> ListOptions {
        let (time_column, zone) = (self.time_column.clone(), self.zone.clone());
        ListOptions { kind: Some(ListKind::Shares), time_column, dates: self.dates, zone, ..ListOptions::default() }
    }

    fn moment(&self, flag: &str, text: &str) -> anyhow::Result<Moment> {
        let (time, warnings) = read_time(text, &self.options()).with_context(|| format!("cannot read `{flag}`"))?;
        terminal::warn(&Vec::from_iter(warnings.iter().map(|warning| format!("{flag}: {warning}"))));
        Ok(time.into())
    }
}

pub fn steps(text: &str) -> Result<u32, &'static str> {
    text.parse().map_err(|_| "write a number of steps; for a length of time, use `--within` and `--act-in`")
}

/// A bare number is seconds. The request's own checks judge its size.
fn seconds(text: &str) -> Result<f64, &'static str> {
    let spelt = || humantime::parse_duration(&text.replace('H', "h")).ok().map(|time| time.as_secs_f64());
    text.parse().ok().or_else(spelt).ok_or("write a length of time, like 30m, 6h or 1d")
}

fn hop_time(text: &str) -> Result<HopTimeRequest, &'static str> {
    let Some((median, spread)) = text.split_once(',') else {
        return Ok(HopTimeRequest { median_seconds: seconds(text)?, ..HopTimeRequest::default() });
    };
    let spread = spread.trim().parse().map_err(|_| "write a length of time and a number, like 40m,2.5")?;
    Ok(HopTimeRequest { median_seconds: seconds(median.trim())?, spread })
}
