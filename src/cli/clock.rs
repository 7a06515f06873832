//! The flags that ask for clock time.

use std::collections::BTreeMap;

use anyhow::{Context, bail};
use clap::Args;
use counterseed_core::engine::NO_DEADLINE;
use counterseed_import::{ListOptions, excerpt, read_time};

use super::local::items;
use super::terminal;
use crate::contract::{HopTimeRequest, Moment};

#[derive(Args)]
#[command(next_help_heading = "Clock time, in place of steps")]
pub struct Clock {
    /// The deadline, such as 6h; or --deadline STEPS
    ///
    /// What counts is who has the rumour this long after --as-of. A length of time has a unit, as in 90s, 30m, 6h or
    /// 1d. The default is 24h if the shares have times, or if --act-in, --hop-time or --as-of is given. Otherwise the
    /// spread is counted in steps.
    #[arg(help_heading = None)]
    #[arg(long, value_parser = length_of_time, value_name = "TIME", conflicts_with = "deadline")]
    within: Option<f64>,
    /// The same as --within, as a number of seconds
    #[arg(long, value_parser = seconds, value_name = "SECONDS", conflicts_with_all = ["deadline", "within"])]
    deadline_seconds: Option<f64>,
    /// How long after --as-of the plan takes effect, such as 30m [default: at once]
    #[arg(long, value_parser = length_of_time, value_name = "TIME")]
    act_in: Option<f64>,
    /// The same as --act-in, as a number of seconds
    #[arg(long, value_parser = seconds, value_name = "SECONDS", conflicts_with = "act_in")]
    delay_seconds: Option<f64>,
    /// How long it takes to cross an arc: the median time, and the standard deviation of its natural logarithm
    /// [default: as learnt from a share log, or else 1h,2.5]
    #[arg(long, value_parser = hop_time, value_name = "MEDIAN[,SPREAD]")]
    pub hop_time: Option<HopTimeRequest>,
    /// When accounts shared, as id=date with commas. --negative-file may have a column of these instead
    #[arg(long, value_delimiter = ',', value_name = "PAIRS")]
    shared_at: Option<Vec<String>>,
    /// The moment of asking: a date and time, or `now`. All who had shared by then must be listed [default: the latest
    /// share that is listed; with --item, the end of the log]
    #[arg(long, value_name = "DATE")]
    as_of: Option<String>,
    /// The column of --negative-file that says when each shared; `none` ignores the times
    #[arg(long, value_name = "COLUMN", requires = "negative_file")]
    pub time_column: Option<String>,
}

impl Clock {
    pub fn deadline(&self) -> Option<f64> {
        self.within.or(self.deadline_seconds)
    }

    pub fn delay(&self) -> Option<f64> {
        self.act_in.or(self.delay_seconds)
    }

    /// Adds the times in `--shared-at` to those from a file.
    pub fn add_times(&self, shared_at: &mut BTreeMap<String, Moment>, options: &ListOptions) -> anyhow::Result<()> {
        for item in items(&self.shared_at) {
            let problem = || format!("{} is not an id and a time, like `a=2026-03-01T09:30Z`", excerpt(item));
            let (id, time) = item.rsplit_once('=').with_context(problem)?;
            let time = moment("--shared-at", time.trim(), options)?;
            let earlier = shared_at.insert(id.trim().into(), time);
            if let Some(earlier) = earlier.filter(|&earlier| earlier != time) {
                bail!("`--shared-at` gives {} the time {time}, but it already has {earlier}", excerpt(id));
            }
        }
        Ok(())
    }

    pub fn as_of(&self, options: &ListOptions) -> anyhow::Result<Option<Moment>> {
        as_of(self.as_of.as_deref(), options)
    }
}

pub fn as_of(given: Option<&str>, options: &ListOptions) -> anyhow::Result<Option<Moment>> {
    match given {
        Some("now") => Ok(Some(Moment::now())),
        given => given.map(|time| moment("--as-of", time, options)).transpose(),
    }
}

fn moment(flag: &str, text: &str, options: &ListOptions) -> anyhow::Result<Moment> {
    let (time, warnings) = read_time(text, options).with_context(|| format!("cannot read `{flag}`"))?;
    warnings.into_iter().for_each(|warning| terminal::warn(warning.at(flag)));
    Ok(time.into())
}

/// `none` lets the spread run to its end.
pub fn last_step(text: &str) -> Result<u32, &'static str> {
    if text == "none" { Ok(NO_DEADLINE) } else { steps(text) }
}

pub fn steps(text: &str) -> Result<u32, &'static str> {
    text.parse().map_err(|_| "write a number of steps; for a length of time, use `--within` and `--act-in`")
}

/// In seconds. Whoever writes a small number with no unit hardly means those.
pub fn length_of_time(text: &str) -> Result<f64, &'static str> {
    match text.parse::<f64>() {
        Ok(number) if 0.0 < number && number < 100.0 => Err("give it a unit, like 30s, 30m, 6h or 1d"),
        _ => seconds(text),
    }
}

/// A bare number is seconds. The request's own checks judge its size.
fn seconds(text: &str) -> Result<f64, &'static str> {
    // humantime takes `M` for months, but whoever writes `6H` means minutes by `30M`.
    if text.split(|letter: char| !letter.is_alphabetic()).any(|unit| unit == "M") {
        return Err("`M` could be minutes or months; write 30m or 30months");
    }
    let spelt = || humantime::parse_duration(&text.replace('H', "h")).ok().map(|time| time.as_secs_f64());
    text.parse().ok().or_else(spelt).ok_or("write a length of time, like 30m, 6h or 1d")
}

fn hop_time(text: &str) -> Result<HopTimeRequest, &'static str> {
    let Some((median, spread)) = text.split_once(',') else {
        return Ok(HopTimeRequest { median_seconds: length_of_time(text)?, ..HopTimeRequest::default() });
    };
    let spread = spread.trim().parse().map_err(|_| "write a length of time and a number, like 40m,2.5")?;
    Ok(HopTimeRequest { median_seconds: length_of_time(median.trim())?, spread })
}
