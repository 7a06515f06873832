//! The columns of a share log: what was shared, by whom, when, and from whom. They come from the options, a known
//! layout or plain names, in that order. Otherwise the user is asked.

mod by_layout;
mod by_names;
mod recognition;
mod record;
mod sharers;

use std::fmt::Display;

pub use recognition::{hint_of_log, is_log};
pub use record::{Item, Record};

use super::evidence::Evidence;
use super::layouts::Layout;
use super::question::{Choice, ask, asked};
use super::row::Row;
use super::vocabulary::{Names, posts};
use super::when::When;
use crate::error::ReadError;
use crate::options::ReadOptions;
use crate::reading::Reading;
use crate::text::kinds::Kind;

pub struct LogColumns {
    /// The name of the export, if it is a known one.
    pub layout: Option<&'static str>,
    pub records: Vec<Record>,
    /// They may say that a row is no share at all, but a like.
    events: Vec<usize>,
}

/// A table, and the columns that the user has named in it.
#[derive(Clone, Copy)]
pub struct Request<'a> {
    pub evidence: &'a Evidence<'a>,
    pub purpose: Purpose,
    pub item: Option<usize>,
    pub account: Option<usize>,
    pub time: Choice,
    pub parent: Choice,
    pub post: Choice,
    /// Whether a column names accounts in the way that is wanted, should there be several ways.
    pub is_usable: &'a dyn Fn(usize) -> bool,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Purpose {
    Log,
    /// Some rows of a log, which may be too few to show what their columns hold.
    Batch,
    /// The shares of one item, which need no times.
    List,
}

impl<'a> Request<'a> {
    pub fn for_log(evidence: &'a Evidence<'a>, purpose: Purpose, options: &ReadOptions) -> Result<Self, ReadError> {
        Ok(Self {
            evidence,
            purpose,
            item: asked("item", options.item.as_deref(), evidence)?,
            account: asked("account", options.account.as_deref(), evidence)?,
            time: asked("time", options.time.as_deref(), evidence)?.map_or(Choice::Open, Choice::Column),
            parent: Choice::of("parent", options.parent.as_deref(), evidence)?,
            post: Choice::of("post", options.post.as_deref(), evidence)?,
            is_usable: &|_| true,
        })
    }

    /// What the option for a column is called.
    fn option(&self, column: &str) -> String {
        if self.purpose == Purpose::List { format!("{column}_column") } else { column.into() }
    }
}

impl LogColumns {
    pub fn find(request: &Request, reading: &Reading) -> Result<Self, ReadError> {
        let evidence = request.evidence;
        let names = Names::of(evidence.names);
        let items = names.among(posts::ITEMS);
        if let Some(layout) = Layout::of(&names).filter(|_| request.post == Choice::Open)
            && let Some(records) =
                by_layout::records(layout, &Request { item: request.item.or(items.first().copied()), ..*request })
        {
            return Ok(Self { layout: Some(layout.name), records, events: Vec::new() });
        }
        let item = match items[..] {
            _ if request.item.is_some() || request.purpose == Purpose::List => request.item,
            [item, ..] if evidence.kind(item) == Kind::Flag => {
                return Err(ask_for("item", evidence.holding(item), request));
            }
            [_, _, ..] if !names.has("item") => {
                return Err(ask_for("item", "more than one column could say what was shared", request));
            }
            _ => items.first().copied(),
        };
        let records = by_names::records(&names, &Request { item, ..*request }, reading)?;
        let events = names.among(posts::EVENTS).into_iter().filter(|&column| evidence.kind(column) == Kind::Name);
        Ok(Self { layout: None, records, events: events.collect() })
    }

    /// `None` for a row that is no share.
    #[inline]
    pub fn record_of(&self, row: &Row) -> Option<&Record> {
        let is_unshared = self.events.iter().any(|&column| posts::is_unshared(row.cell(column)));
        self.records.iter().find(|record| !is_unshared && record.fits(row))
    }

    /// The names of the columns for the item, the account, the time and the parent.
    pub fn named(&self, evidence: &Evidence) -> [Option<String>; 4] {
        let listed = |columns_of: fn(&Record) -> Vec<usize>| {
            let mut keys = Vec::new();
            for column in self.records.iter().flat_map(columns_of).filter(|&column| column < evidence.width) {
                keys.extend(Some(evidence.key(column)).filter(|key| !keys.contains(key)));
            }
            (!keys.is_empty()).then(|| keys.join(", "))
        };
        [
            listed(Record::item_columns),
            listed(|record| vec![record.account]),
            listed(|record| record.times.iter().flat_map(When::columns).collect()),
            listed(|record| if record.parents.is_empty() { &record.sources } else { &record.parents }.clone()),
        ]
    }

    /// The columns, if every row is a share and nothing else in it matters.
    pub fn plain(&self) -> Option<PlainColumns> {
        let [record @ Record { item: Item::FirstOf(items), account, .. }] = &self.records[..] else { return None };
        let parent = record.parents.first().copied();
        let plain =
            PlainColumns { item: items[0], account: *account, time: record.times.first()?.columns().next()?, parent };
        (self.events.is_empty() && record.columns().len() == 3 + usize::from(parent.is_some())).then_some(plain)
    }

    pub fn used(&self) -> Vec<usize> {
        let mut used: Vec<usize> = self.records.iter().flat_map(Record::columns).chain(self.events.clone()).collect();
        used.sort_unstable();
        used.dedup();
        used
    }
}

#[derive(Clone, Copy)]
pub struct PlainColumns {
    pub item: usize,
    pub account: usize,
    pub time: usize,
    pub parent: Option<usize>,
}

fn ask_for(column: &str, problem: impl Display, request: &Request) -> ReadError {
    let option = request.option(column);
    let question = match request.purpose {
        Purpose::Log | Purpose::Batch => format!(
            "{problem}; name that column with `{option}`. A share log has one row for each share, with its `item`, \
             `account`, `time` and perhaps `parent`"
        ),
        Purpose::List => format!("{problem}; name that column with `{option}`"),
    };
    ask(question, &[&option], request.evidence)
}
