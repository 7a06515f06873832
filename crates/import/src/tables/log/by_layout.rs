//! Finds the fields of a known export among a table's columns.

use super::Request;
use super::record::{Item, Record, Test};
use crate::tables::evidence::Evidence;
use crate::tables::layouts::{Fields, Layout};
use crate::tables::question::{Choice, named};
use crate::tables::when::When;

/// `None` if the table lacks what the layout needs to tell a reshare, or the user names other accounts than it has.
pub fn records(layout: &Layout, request: &Request) -> Option<Vec<Record>> {
    let evidence = request.evidence;
    let naming = naming(layout, request)?;
    // An option that names one of the layout's own fields leaves each kind of record its own.
    let is_new = |column: usize, list: fn(&Fields) -> &'static str| {
        !layout.records.iter().any(|fields| columns(list(fields), evidence).contains(&column))
    };
    let item = request.item.filter(|&column| is_new(column, |fields| fields.item));
    let time = match request.time {
        Choice::Column(column) if !is_new(column, |fields| fields.time) => Choice::Open,
        time => time,
    };
    let request = &Request { item, time, ..*request };
    let mut records: Vec<Record> = layout.records.iter().filter_map(|fields| record(fields, naming, request)).collect();
    // To remember every post takes memory, and the author of a source is needed only where no field names it.
    let names_parents = |record: &Record| record.parents.iter().any(|&column| evidence.column(column).filled > 0);
    let has_reshares = records.iter().any(|record| !record.parents.is_empty() || !record.sources.is_empty());
    if request.parent == Choice::None || records.iter().all(|record| record.sources.is_empty() || names_parents(record))
    {
        for record in &mut records {
            record.post = None;
            record.sources.clear();
            record.parents.retain(|_| request.parent != Choice::None);
            record.is_reshare &= request.parent != Choice::None;
        }
    }
    has_reshares.then_some(records)
}

/// Which of the ways to name accounts serves: the one that the user picks, or else the first that the table has.
fn naming(layout: &Layout, request: &Request) -> Option<usize> {
    let evidence = request.evidence;
    let accounts = || layout.records.iter().map(|fields| fields.account);
    let parents = || layout.records.iter().map(|fields| fields.parent);
    let sources = || layout.records.iter().map(|fields| fields.source);
    let is_filled = |field| named(field, evidence).is_some_and(|column| evidence.column(column).filled > 0);
    let serves = |&naming: &usize| {
        let column = |list| named(way(list, naming), evidence);
        let is_whole = |list: &'static str| is_filled(way(list, naming)) || !list.split('|').any(is_filled);
        request.account.is_none_or(|asked| accounts().any(|list| column(list) == Some(asked)))
            && request
                .parent
                .column()
                .is_none_or(|asked| parents().chain(sources()).any(|list| column(list) == Some(asked)))
            && accounts().chain(parents()).all(is_whole)
    };
    let ways =
        0..accounts().map(|list| list.split('|').count()).chain(parents().map(|list| list.split('|').count())).max()?;
    let is_usable =
        |&naming: &usize| accounts().filter_map(|list| named(way(list, naming), evidence)).any(request.is_usable);
    ways.clone().filter(serves).find(is_usable).or_else(|| ways.clone().find(serves))
}

/// A list of one field has it for every way.
fn way(list: &'static str, naming: usize) -> &'static str {
    list.split('|').nth(naming).unwrap_or(list)
}

fn record(fields: &Fields, naming: usize, request: &Request) -> Option<Record> {
    let evidence = request.evidence;
    let times = |list| columns(list, evidence).into_iter().map(|column| When::at(column, evidence));
    Some(Record {
        tests: fields.when.split_terminator(' ').map(|test| self::test(test, evidence)).collect::<Option<_>>()?,
        item: request.item.map_or_else(|| item(fields.item, evidence), |column| Some(Item::FirstOf(vec![column])))?,
        account: named(way(fields.account, naming), evidence)?,
        parents: columns(way(fields.parent, naming), evidence),
        is_reshare: !fields.parent.is_empty(),
        post: columns(fields.post, evidence).pop(),
        sources: columns(fields.source, evidence),
        times: match request.time {
            Choice::Column(column) => vec![When::at(column, evidence)],
            Choice::None => Vec::new(),
            Choice::Open => Some(Vec::from_iter(times(fields.time))).filter(|times| !times.is_empty())?,
        },
        source_time: times(fields.source_time).next(),
    })
}

fn test(test: &'static str, evidence: &Evidence) -> Option<Test> {
    match (test.split_once('='), test.split_once('~')) {
        (Some((field, values)), _) => Some(Test::IsOneOf(named(field, evidence)?, values)),
        (_, Some((field, text))) => Some(Test::Holds(named(field, evidence)?, text)),
        _ => Some(columns(test, evidence)).filter(|columns| !columns.is_empty()).map(Test::IsFilled),
    }
}

fn item(fields: &'static str, evidence: &Evidence) -> Option<Item> {
    if !fields.contains('{') {
        return Some(columns(fields, evidence)).filter(|columns| !columns.is_empty()).map(Item::FirstOf);
    }
    let pieces = fields.split_terminator('}').filter_map(|piece| piece.split_once('{'));
    pieces.map(|(text, field)| Some((text, named(field, evidence)?))).collect::<Option<_>>().map(Item::Joined)
}

fn columns(list: &str, evidence: &Evidence) -> Vec<usize> {
    list.split_terminator('|').filter_map(|field| named(field, evidence)).collect()
}
