//! Results and progress on a terminal.

use std::io::{ErrorKind, Write};

use indicatif::{ProgressBar, ProgressStyle};

use crate::answer::Backtest;
use crate::contract::{JobResult, LearntView, Moment, Request, name_of};
use crate::formats::{DirectionName, ReadAs, ReadGraph, ReadList, excerpt, excerpts};
use crate::report::words::{self, amount};
use crate::report::{backtest as replayed, settings, verdict};

/// Text from a file, with whatever could steer a terminal or reorder its line written out instead.
pub fn inert(text: &str) -> String {
    let is_active =
        |letter: char| letter.is_control() || matches!(letter, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    text.chars()
        .map(|letter| if is_active(letter) { letter.escape_default().to_string() } else { letter.to_string() })
        .collect()
}

/// A reader such as `head` that has seen enough is no error.
pub fn print(text: &str) -> anyhow::Result<()> {
    match std::io::stdout().write_all(text.as_bytes()) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => Err(error.into()),
        _ => Ok(()),
    }
}

/// Writes to standard error. Unlike `eprint!`, it does not panic when nobody reads that.
pub fn remark(text: &str) {
    std::io::stderr().write_all(text.as_bytes()).ok();
}

pub fn warn(warnings: &[String]) {
    warnings.iter().for_each(|warning| remark(&format!("warning: {}\n", inert(warning))));
}

/// It shows only when standard error is a terminal.
pub fn progress_bar(length: u64) -> ProgressBar {
    let style =
        ProgressStyle::with_template("{elapsed:>4} {bar:30} {pos}/{len} {wide_msg}").expect("the template is valid");
    let bar = ProgressBar::new(length).with_style(style).with_finish(indicatif::ProgressFinish::AndClear);
    bar.enable_steady_tick(std::time::Duration::from_millis(200));
    bar
}

/// How a file was read, with its first arc in words.
pub fn reading(ReadGraph { graph, read_as, first_arcs, .. }: &ReadGraph) -> String {
    if let Some(LearntView { hop_time, fit }) = graph.learnt().map(LearntView::of) {
        let ReadAs { item, account, time, parent, .. } = read_as;
        let columns = [("item", item), ("account", account), ("time", time), ("parent", parent)];
        let columns =
            columns.into_iter().filter_map(|(meaning, name)| Some(format!("{meaning} {}", excerpt(name.as_ref()?))));
        return format!(
            "read a share log as {} ({})\nlearnt {} accounts and {} arcs; hop time: {}\n{}",
            name_of(read_as.format),
            inert(&columns.collect::<Vec<_>>().join(", ")),
            graph.node_count(),
            graph.arc_count(),
            words::hop_time(hop_time),
            fit.map_or(String::new(), |fit| fit.summary + "\n")
        );
    }
    let rule = serde_json::json!(read_as.probability);
    let mut lines = format!(
        "read {} nodes and {} arcs as {}, direction {}, probability {}\n",
        graph.node_count(),
        graph.arc_count(),
        name_of(read_as.format),
        name_of(read_as.direction),
        rule.as_str().map_or_else(|| rule.to_string(), String::from)
    );
    if let Some(arc) = first_arcs.first() {
        let probability: f64 = format!("{:.2e}", arc.probability).parse().unwrap_or(arc.probability);
        let back = if read_as.direction == DirectionName::Both { ", and each edge runs both ways" } else { "" };
        let (source, target) = (inert(&arc.source), inert(&arc.target));
        lines += &format!("for example, {source} influences {target} with probability {probability}{back}\n");
    }
    lines
}

/// Which times a list of shares has.
pub fn shares(list: &ReadList) -> String {
    let times = || list.shared_at.values().map(|&time| Moment::from(time));
    let Some((first, last)) = times().min().zip(times().max()) else {
        return "no times were read, so the list's accounts count as having just shared\n".into();
    };
    let columns =
        if list.columns.is_empty() { String::new() } else { inert(&format!(" ({})", excerpts(&list.columns))) };
    let span = if first == last { format!("at {first}") } else { format!("from {first} to {last}") };
    format!("read the shares of {}{columns}, {span}\n", words::accounts(times().len()))
}

pub fn summary(request: &Request, result: &JobResult) -> String {
    let spread = result.spread();
    let estimates = [("unchecked", spread.unchecked), ("remaining", spread.remaining), ("saved", spread.saved)];
    let mut parts = vec![
        verdict::headline(request, result).replace(". ", ".\n") + "\n",
        table(
            ["", "mean", "95% interval"],
            estimates.map(|(name, estimate)| [name.into(), amount(estimate.mean), words::range(estimate)]),
        ),
    ];
    if !spread.by_delay.is_empty() {
        let rows = spread
            .by_delay
            .iter()
            .map(|at| [words::delay(at.delay_seconds), amount(at.saved.mean), words::range(at.saved)]);
        parts.push(table(["if the plan takes effect", "it saves", "95% interval"], rows));
    }
    match result {
        JobResult::Recommendation(result) if !result.seeds.is_empty() => {
            parts.push(table(
                ["account", "rank", "adds"],
                result
                    .seeds
                    .iter()
                    .zip(1..)
                    .map(|(seed, rank)| [inert(&seed.id), format!("{rank}"), amount(seed.gain)]),
            ));
        }
        JobResult::Evaluation(result) if !result.alternatives.is_empty() => {
            let rows = result
                .alternatives
                .iter()
                .map(|other| [inert(&other.name), amount(other.saved.mean), words::difference(other.difference)]);
            parts.push(table(["alternative", "saves", "against the plan"], rows));
        }
        _ => {}
    }
    let situation = request.situation();
    if situation.deadline_seconds.is_some() {
        parts.push(
            settings::timing(&situation, spread).iter().map(|(name, value)| format!("{name}: {value}\n")).collect(),
        );
    }
    let assumptions = spread.assumptions.as_ref().filter(|assumptions| !assumptions.is_empty());
    parts.extend(
        assumptions.map(|assumptions| assumptions.iter().map(|it| format!("Assumed: {}\n", inert(it))).collect()),
    );
    parts.extend(situation.random_seed.map(|seed| format!("Repeat this with --random-seed {seed}\n")));
    parts.join("\n")
}

pub fn backtest(backtest: &Backtest) -> String {
    let round = |round| {
        let rows = replayed::prevented(round).map(|(name, count, share)| [name.into(), amount(count as f64), share]);
        let table = table(["chosen by", "prevents", "of all"], rows);
        format!("\n{}\n{}\n{}\n\n{table}", replayed::title(round), replayed::forecasts(round), replayed::verdict(round))
    };
    replayed::opening(backtest).replace(". ", ".\n") + "\n" + &backtest.rounds.iter().map(round).collect::<String>()
}

fn table(header: [&str; 3], rows: impl IntoIterator<Item = [String; 3]>) -> String {
    let rows: Vec<[String; 3]> = [header.map(String::from)].into_iter().chain(rows).collect();
    let [first, second, third] =
        [0, 1, 2].map(|column| rows.iter().map(|row| row[column].chars().count().min(60)).max().unwrap_or(0));
    rows.iter().map(|[name, one, other]| format!("{name:first$}  {one:>second$}  {other:>third$}\n")).collect()
}
