//! How a table is written as text, told from its first lines.

use super::cells::{BARS, Separator, find_arrow, split_number};
use crate::options::Format;
use crate::tables::table::SAMPLE_ROWS;
use crate::text::ids::is_digits;
use crate::text::numbers::is_number;
use crate::text::python::{bracketed_length, items};

#[derive(Clone, Copy, Debug)]
pub struct Dialect {
    pub separator: Separator,
    pub quote: Option<u8>,
    /// Lines end in a Python dict, as networkx writes them.
    pub has_attributes: bool,
    /// A spreadsheet took each line for one cell, and put quotes round it.
    pub has_quoted_lines: bool,
    /// A line is drawn between the first row and the second.
    pub is_ruled: bool,
}

impl Dialect {
    pub fn plain(separator: Separator) -> Self {
        Self { separator, quote: Some(b'"'), has_attributes: false, has_quoted_lines: false, is_ruled: false }
    }

    /// `format` is the one that the user asked for, and `declared` the one that the file's comments declare.
    pub fn detect(head: &str, format: Option<Format>, declared: Option<Format>) -> Self {
        let lines = || head.lines().filter(|line| !line.trim().is_empty() && !is_remark(line)).take(SAMPLE_ROWS);
        let is_row = |line: &&str| !is_decoration(line);
        let rows: Vec<&str> = lines().filter(is_row).collect();
        let has_attributes = rows.iter().rev().take(2).any(|row| split_attributes(row).1.is_some());
        let bare: Vec<&str> = rows.iter().map(|row| split_attributes(row).0).collect();
        let has_rule = lines().take(40).any(is_rule);
        let inner: Vec<String> = bare.iter().map_while(|row| unquote_line(row)).collect();
        let inner = (inner.len() == bare.len() && bare.len() > 1)
            .then(|| separator(&Vec::from_iter(inner.iter().map(|row| &row[..]))));
        let inner = inner.filter(|separator| matches!(separator, Separator::Byte(_)));
        let stated = lines().next().and_then(stated_separator).map(Separator::Byte);
        let detected = stated
            .or_else(|| bars(&bare, has_rule))
            .or_else(|| are_tuples(&rows).then_some(Separator::Tuple))
            .or(inner)
            .or_else(|| arrow(&bare))
            .or_else(|| are_neighbours_after_colons(&bare).then_some(Separator::Colon))
            .unwrap_or_else(|| separator(&bare));
        let separator = match (format, detected) {
            (Some(Format::Tsv), _) => Separator::Byte(b'\t'),
            (Some(Format::Csv), Separator::Byte(byte)) if byte != b'\t' => detected,
            (Some(Format::Csv), _) => Separator::Byte(b','),
            (Some(Format::EdgeList | Format::Snap | Format::Konect), _) => Separator::Spaces,
            (_, Separator::Byte(b'\t')) if matches!(declared, Some(Format::Snap | Format::Konect)) => Separator::Spaces,
            _ => detected,
        };
        let is_in_table =
            |line: &&str| is_row(line) && (!matches!(separator, Separator::Bars { .. }) || line.contains(BARS));
        let mut below_first = lines().skip_while(|line| !is_in_table(line)).skip(1);
        let is_ruled = below_first.by_ref().take(2).any(is_rule) && below_first.any(|line| is_in_table(&line));
        let is_single = |row: &&str| row.starts_with('\'') && row.matches('\'').count() > 3;
        let has_single_quotes = separator == Separator::Spaces && !bare.is_empty() && bare.iter().all(is_single);
        Self {
            separator,
            quote: Some(if has_single_quotes { b'\'' } else { b'"' }),
            has_attributes: has_attributes && separator != Separator::Tuple,
            has_quoted_lines: inner == Some(separator),
            is_ruled,
        }
    }
}

/// A comment beyond doubt, unlike `#tag`.
pub fn is_remark(line: &str) -> bool {
    let line = line.trim_start();
    let rest = line.strip_prefix(['#', '%']).or_else(|| line.strip_prefix("//"));
    rest.is_some_and(|rest| rest.is_empty() || rest.starts_with(char::is_whitespace) || rest.starts_with(['#', '%']))
}

/// A line that belongs to the table's dress: a rule, a code fence, a count of rows, or Excel's `sep=;`.
#[inline]
pub fn is_decoration(line: &str) -> bool {
    let line = line.trim_start();
    match line.as_bytes().first() {
        Some(b'`') => line.starts_with("```"),
        Some(b's') => stated_separator(line).is_some(),
        Some(b'(' | b'[') => line[1..].split_once(' ').is_some_and(|(count, rest)| {
            is_digits(count) && ["row", "Zeile", "ligne", "fila"].iter().any(|word| rest.starts_with(word))
        }),
        Some(b'-' | b'+' | b'=' | b'|' | b':' | 0xE2) => is_rule(line),
        _ => false,
    }
}

fn is_rule(line: &str) -> bool {
    let is_drawn = |letter: char| "-+=|:, \t".contains(letter) || ('\u{2500}'..'\u{2580}').contains(&letter);
    line.chars().all(is_drawn)
        && ["---", "===", "──", "━━", "══", "|-", "-|", "|:-"].iter().any(|part| line.contains(part))
}

fn stated_separator(line: &str) -> Option<u8> {
    match line.strip_prefix("sep=")?.as_bytes() {
        &[byte] => Some(byte),
        _ => None,
    }
}

/// Parts a line of networkx from the dict of attributes at its end, if it has one.
pub fn split_attributes(line: &str) -> (&str, Option<&str>) {
    match line.trim_end().ends_with('}').then(|| attributes_start(line)).flatten() {
        Some(start) => (&line[..start - 1], Some(line[start..].trim_end())),
        None => (line, None),
    }
}

pub fn attributes_start(line: &str) -> Option<usize> {
    line.match_indices('{').map(|found| found.0).find(|&start| {
        matches!(line.as_bytes().get(start + 1), Some(b'\'' | b'"' | b'}'))
            && line[..start].ends_with([' ', '\t', ',', ';'])
    })
}

/// What stands inside a line that is one quoted cell.
pub fn unquote_line(line: &str) -> Option<String> {
    let inner = line.trim().trim_end_matches([';', ',']).strip_prefix('"')?.strip_suffix('"')?;
    (!inner.replace("\"\"", "").contains('"')).then(|| inner.replace("\"\"", "\""))
}

/// The first tuple of a line that holds only tuples and the brackets of a list round them, and what follows it.
pub fn next_tuple(line: &str) -> Option<(&str, &str)> {
    let mut rest = line.trim_start_matches([',', ' ', '\t']);
    // Such as `EdgeView([` or `edges = [`.
    if rest.starts_with(char::is_alphabetic)
        && let Some((name, list)) = rest.split_once('[')
    {
        rest = if name.trim_end().ends_with(['(', '=']) { list.trim_start() } else { return None };
    }
    rest = rest
        .strip_prefix(['[', '{'])
        .map(str::trim_start)
        .filter(|inner| inner.starts_with(['(', '[']))
        .unwrap_or(rest);
    let is_tuple = rest.starts_with(['(', '[']) && !rest[1..].starts_with(['(', '[']);
    Some(rest.split_at(bracketed_length(rest).filter(|_| is_tuple)?))
}

/// What may stand before the first tuple or after the last.
pub fn is_end_of_list(text: &str) -> bool {
    let rest = text.trim_matches([' ', '\t', ',', '[', ']', ')', '}']);
    rest.is_empty() || rest.ends_with('=') && text.trim_end().ends_with('[')
}

fn are_tuples(rows: &[&str]) -> bool {
    // In `(0, 0) (0, 1)` the tuples are the names of two nodes.
    let is_list = rows.first().is_some_and(|row| !row.trim_start().starts_with('('));
    let is_tuple = |row: &&str| {
        next_tuple(row).is_some_and(|(tuple, rest)| {
            items(tuple).nth(1).is_some()
                && (is_end_of_list(rest) || (is_list || rows.len() == 1) && rest.starts_with(','))
        })
    };
    rows.iter().any(is_tuple) && rows.iter().all(|row| is_tuple(row) || is_end_of_list(row))
}

fn bars(rows: &[&str], has_rule: bool) -> Option<Separator> {
    let barred: Vec<&str> = rows.iter().map(|row| row.trim()).filter(|row| row.contains(BARS)).collect();
    let is_framed = barred.iter().all(|row| row.starts_with(BARS) && row.ends_with(BARS));
    let is_table = if has_rule {
        barred.len() > 1 && (is_framed || barred.len() * 2 > rows.len())
    } else {
        is_framed && barred.len() == rows.len()
    };
    (is_table && !barred.is_empty()).then_some(Separator::Bars { is_framed })
}

fn arrow(rows: &[&str]) -> Option<Separator> {
    let is_edge = |&[before, arrow, after]: &[&str; 3]| {
        // `--` and dashes come in names too, where the line goes on after them.
        let could_be_name = !arrow.contains(['<', '>', '→', '←', '↔', '⇒']) && after.contains([',', ';', '\t']);
        !before.is_empty() && !after.is_empty() && !before.contains([',', ';', '\t', '|']) && !could_be_name
    };
    let is_spaced_or_alone = |row: &&&str| {
        !row.trim().contains(' ')
            || find_arrow(row).is_some_and(|[_, arrow, _]| {
                arrow.contains(['>', '<', '→', '←']) || row.contains(&format!(" {arrow} "))
            })
    };
    let edges: Vec<_> =
        rows.iter().filter(is_spaced_or_alone).filter_map(|row| find_arrow(row)).filter(is_edge).collect();
    // The first line may be a header. In `Agent 46 -> Agent 47` the numbers belong to the names.
    let body = &edges[usize::from(edges.len() > 3)..];
    let are_numbered = body.iter().all(|edge| split_number(edge[0]).is_some());
    let has_number = body
        .iter()
        .all(|edge| split_number(edge[2]).is_some_and(|[name, _]| !are_numbered || split_number(name).is_some()));
    (edges.len() * 3 > rows.len() * 2).then_some(Separator::Arrow { has_number })
}

fn are_neighbours_after_colons(rows: &[&str]) -> bool {
    let is_listing = |row: &&str| {
        row.split_whitespace().next().is_some_and(|first| first.ends_with(':') && !first.contains([',', ';']))
            && !row.contains('\t')
    };
    rows.len() > 1 && rows.iter().all(is_listing)
}

fn separator(lines: &[&str]) -> Separator {
    let count =
        |line: &str, byte: u8| line.split('"').step_by(2).flat_map(str::bytes).filter(|&other| other == byte).count();
    let counts =
        [b'\t', b';', b',', b'|'].map(|byte| (byte, lines.iter().filter(|line| count(line, byte) > 0).count()));
    let most = counts.iter().map(|count| count.1).max().unwrap_or(0);
    let mut common = counts.iter().filter(|count| most > 0 && count.1 * 10 >= most * 9).map(|count| count.0);
    // A mark between several accounts in a cell comes unevenly. Among equals the first wins, since semicolons come
    // with decimal commas and not the other way round.
    let is_even = |&byte: &u8| byte == b'\t' || lines.iter().all(|line| count(line, byte) == count(lines[0], byte));
    let Some(byte) = common.clone().find(is_even).or(common.next()) else { return spaces(lines) };
    let is_quote_open = lines.iter().any(|line| line.matches('"').count() % 2 == 1);
    let rows = &lines[lines.len() / 4..];
    let is_spaced = |line: &&str| match byte {
        // KONECT mixes tabs and spaces between numbers.
        b'\t' => line.split_ascii_whitespace().all(is_number),
        // Here the comma is a decimal mark or part of a name, not a separator.
        _ => {
            let words: Vec<&str> = line.split_ascii_whitespace().collect();
            words.len() > 2
                && words[2..].iter().all(|word| is_number(word))
                && !words[..2].iter().any(|word| word.contains(char::from(byte)))
        }
    };
    let has_inner_space = |line: &&str| line.split('\t').any(|cell| cell.trim().contains(' '));
    let is_mixed = byte != b'\t' || rows.iter().any(has_inner_space);
    if most * 2 < lines.len() && !is_quote_open || is_mixed && rows.iter().all(is_spaced) {
        spaces(lines)
    } else {
        Separator::Byte(byte)
    }
}

/// Gaps part the cells if they give all lines the same number, and single spaces stand within names.
fn spaces(lines: &[&str]) -> Separator {
    let cells = |line: &str| line.split("  ").filter(|cell| !cell.trim().is_empty()).count();
    let has_spaced_name =
        |line: &&str| line.split("  ").any(|cell| cell.trim().contains(' ') && !cell.split_whitespace().any(is_number));
    let is_even = lines.iter().all(|line| cells(line) > 1 && cells(line) == cells(lines[0]) && !line.contains('"'));
    let is_ragged = lines.iter().any(|line| line.split_whitespace().count() != lines[0].split_whitespace().count());
    if is_even && is_ragged && lines.iter().any(has_spaced_name) { Separator::Gaps } else { Separator::Spaces }
}
