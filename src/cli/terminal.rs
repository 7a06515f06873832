//! Writing to a terminal: remarks, tables, and how files were read.

use std::io::{ErrorKind, Write};

use counterseed_import::{DirectionName, Message, ReadAs, ReadGraph, ReadList, excerpt, excerpts};
use serde::Serialize;

use super::hints::with_flags;
use crate::answer::{Backtest, Round};
use crate::contract::{LearntView, Moment, name_of};
use crate::report::backtest as replayed;
use crate::report::words::{self, amount, counted};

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

pub fn print_json(value: &impl Serialize) -> anyhow::Result<()> {
    print(&(serde_json::to_string_pretty(value)? + "\n"))
}

/// Writes to standard error. Unlike `eprint!`, it does not panic when nobody reads that.
pub fn remark(text: &str) {
    std::io::stderr().write_all(text.as_bytes()).ok();
}

pub fn warn(warning: impl Into<Message>) {
    remark(&format!("warning: {}\n", inert(&with_flags(&warning.into()))));
}

pub fn report_error(error: &Message) {
    remark(&format!("error: {}\n", inert(&with_flags(error))));
}

/// How a file was read, with its first arc in words.
pub fn reading(ReadGraph { graph, read_as, first_arcs, .. }: &ReadGraph) -> String {
    if let Some(LearntView { hop_time, fit }) = graph.learnt().map(LearntView::of) {
        return format!(
            "{}learnt {} and {}; hop time: {}\n{}",
            reading_of_log(read_as),
            counted(graph.node_count(), "account"),
            counted(graph.arc_count(), "arc"),
            words::hop_time(hop_time),
            fit.map_or(String::new(), |fit| fit.summary + "\n")
        );
    }
    let mut lines = format!(
        "read {} and {} as {}, direction {}, probability {}\n",
        counted(graph.node_count(), "node"),
        counted(graph.arc_count(), "arc"),
        name_of(read_as.format),
        name_of(read_as.direction),
        read_as.probability
    );
    if let Some(arc) = first_arcs.first() {
        let probability: f64 = format!("{:.2e}", arc.probability).parse().unwrap_or(arc.probability);
        let back = if read_as.direction == DirectionName::Both { ", and each edge runs both ways" } else { "" };
        let source = inert(&arc.source);
        let target = inert(&arc.target);
        lines += &format!("for example, {source} influences {target} with probability {probability}{back}\n");
    }
    lines
}

pub fn reading_of_log(ReadAs { format, item, account, time, parent, .. }: &ReadAs) -> String {
    let columns = [("item", item), ("account", account), ("time", time), ("parent", parent)];
    let named = |(meaning, name): (&str, &Option<String>)| Some(format!("{meaning} {}", excerpt(name.as_ref()?)));
    let columns = Vec::from_iter(columns.into_iter().filter_map(named));
    format!("read a share log as {} ({})\n", name_of(format), inert(&columns.join(", ")))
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

pub fn backtest(backtest: &Backtest) -> String {
    let round = |round: &Round| {
        let forecasts = replayed::forecasts(round).join("\n").replace(". ", ".\n");
        let plans = round.prevented.map(|prevented| {
            let ways = replayed::ways(prevented, round.coming);
            let rows = ways.map(|(name, count, share)| [name.into(), amount(count as f64), share]);
            let table = table(["chosen by", "prevents", "of all"], rows);
            format!("{}\n\n{table}", replayed::verdict(prevented, round.coming))
        });
        format!("\n{}\n{forecasts}\n{}", replayed::title(round), plans.unwrap_or_default())
    };
    replayed::opening(backtest).replace(". ", ".\n") + "\n" + &backtest.rounds.iter().map(round).collect::<String>()
}

/// The first column is text, and the others are figures.
pub fn table<const N: usize>(header: [&str; N], rows: impl IntoIterator<Item = [String; N]>) -> String {
    let rows: Vec<[String; N]> = [header.map(String::from)].into_iter().chain(rows).collect();
    let width = |column: usize| rows.iter().map(|row| row[column].chars().count().min(60)).max().unwrap_or(0);
    let widths: [usize; N] = std::array::from_fn(width);
    let line = |row: &[String; N]| {
        let figures: String = row.iter().zip(widths).skip(1).map(|(cell, width)| format!("  {cell:>width$}")).collect();
        format!("{:width$}{}\n", row[0], figures.trim_end(), width = widths[0])
    };
    rows.iter().map(line).collect()
}
