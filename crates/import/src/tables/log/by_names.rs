//! Finds a log's columns by their plain names.

use foldhash::{HashMap, HashSet};

use super::record::{Item, Record, Test};
use super::sharers::Sharers;
use super::{Purpose, Request, ask_for};
use crate::error::ReadError;
use crate::reading::Reading;
use crate::tables::evidence::Evidence;
use crate::tables::question::{Choice, ask};
use crate::tables::vocabulary::{Names, Timing, posts};
use crate::tables::when::When;
use crate::text::ids::is_blank;

pub fn records(names: &Names, request: &Request, reading: &Reading) -> Result<Vec<Record>, ReadError> {
    let evidence = request.evidence;
    let post = match request.post {
        Choice::Open => names.among(posts::POSTS).into_iter().find(|&column| request.item != Some(column)),
        post => post.column(),
    };
    let sources = sources(names, request);
    let Sharers { account, parent, author } = Sharers::find(names, &sources, request)?;
    let mut record = Record { account, parents: Vec::from_iter(parent), post, sources, ..Record::default() };
    record.parents.extend(author.filter(|_| parent.is_some() && parent != author && request.parent == Choice::Open));
    if request.purpose != Purpose::List {
        settle_item(&mut record, names, request)?;
        check_posts(&record, request)?;
    }
    record.times = When::find(evidence, request.time, &request.option("time"), reading)?;
    if record.times.is_empty() && request.purpose == Purpose::Batch && request.time == Choice::Open {
        record.times.extend(When::unfilled(evidence));
    }
    if record.times.is_empty() && request.purpose != Purpose::List {
        return Err(ask_for("time", "no column says when each share was made", request));
    }
    record.source_time = When::named(Timing::Source, evidence).next();
    let Some(author) = author else { return Ok(vec![record]) };
    // Beside the time of the reshare, the plain one is that of the post.
    let posted = record.times.get(1).copied();
    let times = posted.map_or_else(|| record.times.clone(), |posted| vec![posted]);
    let post = Record { account: author, parents: Vec::new(), times, source_time: None, ..record.clone() };
    record.source_time = record.source_time.or(posted.filter(|_| parent == Some(author)));
    record.tests.push(Test::IsFilled(vec![account]));
    Ok(vec![record, post])
}

/// The columns that say which post a row reshared.
fn sources(names: &Names, request: &Request) -> Vec<usize> {
    let mut sources = names.among(posts::SOURCES);
    sources.splice(0..0, names.parent_post().filter(|_| request.post != Choice::None));
    match request.parent {
        Choice::Column(column) if request.post.column().is_some() || sources.contains(&column) => vec![column],
        _ => sources,
    }
}

fn settle_item(record: &mut Record, names: &Names, request: &Request) -> Result<(), ReadError> {
    let root = names.among(posts::ROOTS).first().copied();
    let is_of_source = |column| root == Some(column) || names.among(posts::SOURCES).contains(&column);
    if record.sources.is_empty() && record.parents.is_empty() {
        record.sources.extend(root);
    }
    let has_no_parents = request.parent == Choice::None;
    record.item = match request.item.or(root) {
        // An id of what was reshared is empty in the post itself.
        Some(column) if is_of_source(column) => Item::FirstOf([column].into_iter().chain(record.post).collect()),
        Some(column) => Item::FirstOf(vec![column]),
        None if record.sources.is_empty() => Item::FirstOf(vec![doubtful_item(record.account, names, request)?]),
        None if has_no_parents => Item::FirstOf(record.sources.iter().copied().chain(record.post).collect()),
        None => Item::Root,
    };
    if !matches!(record.item, Item::Root) && (has_no_parents || !record.parents.is_empty() || record.sources.is_empty())
    {
        record.sources.clear();
        record.post = None;
    }
    Ok(())
}

fn doubtful_item(account: usize, names: &Names, request: &Request) -> Result<usize, ReadError> {
    let evidence = request.evidence;
    let problem = match names.among(posts::DOUBTFUL_ITEMS)[..] {
        [item] if request.purpose == Purpose::Batch || is_shared_by_several(item, account, evidence) => {
            return Ok(item);
        }
        [item] => format!("no two accounts have the same cell in {}, so it names each share", evidence.title(item)),
        [] => "no column says what was shared".into(),
        _ => "more than one column could say what was shared".into(),
    };
    Err(ask_for("item", problem, request))
}

pub fn is_shared_by_several(item: usize, account: usize, evidence: &Evidence) -> bool {
    let mut first_sharers = HashMap::default();
    let mut rows = evidence.rows.iter().filter(|row| !is_blank(row.cell(item)));
    rows.any(|row| *first_sharers.entry(row.cell(item)).or_insert(row.cell(account)) != row.cell(account))
}

/// Refuses to take parents for accounts where they seem to be posts, and the other way round.
fn check_posts(record: &Record, request: &Request) -> Result<(), ReadError> {
    let evidence = request.evidence;
    let Some(&column) = record.parents.first().or(record.sources.first()).filter(|_| request.post == Choice::Open)
    else {
        return Ok(());
    };
    let share_found_in = |other: usize| {
        let others: HashSet<&str> = evidence.cells(other).collect();
        let found = evidence.cells(column).filter(|cell| !is_blank(cell) && others.contains(cell)).count();
        found as f64 / evidence.column(column).filled.max(1) as f64
    };
    let as_accounts = share_found_in(record.account);
    let title = evidence.title(column);
    let question = if record.parents.is_empty() {
        let is_likelier = as_accounts > 0.5 && as_accounts >= record.post.map_or(0.0, share_found_in);
        let advice = "set `post=none` for accounts, or else name the column of each row's own id with `post`";
        is_likelier.then(|| format!("{title} may hold accounts or posts; {advice}"))
    } else {
        let may_be_own =
            |&other: &usize| other != column && !record.item_columns().contains(&other) && evidence.is_unique(other);
        let own =
            evidence.positions().filter(may_be_own).find(|&other| as_accounts == 0.0 && share_found_in(other) > 0.5);
        let advice = "if it holds posts, name it with `parent` and that column with `post`, or else set `post=none`";
        own.map(|own| format!("{title} names no sharer, and seems to point to {}; {advice}", evidence.title(own)))
    };
    question.map_or(Ok(()), |question| Err(ask(question, &["post"], evidence)))
}
