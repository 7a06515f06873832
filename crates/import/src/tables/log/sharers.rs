//! The columns that say who shared, and from whom, by their plain names.
//!
//! A row is written in one of two ways. Either it is the sharer's, and may name a parent. Or it is about a post and its
//! author, and may name somebody who reshared that.

use foldhash::HashSet;

use super::{Purpose, Request, ask_for};
use crate::error::ReadError;
use crate::tables::question::{Choice, ask};
use crate::tables::vocabulary::{Named, Names, Naming, Part, alike};
use crate::text::ids::{bracketed_list, is_blank};
use crate::text::kinds::Kind;

/// With fewer reshares than this, a log may look the wrong way round by chance.
const ENOUGH_RESHARES: usize = 10;

pub struct Sharers {
    pub account: usize,
    pub parent: Option<usize>,
    /// Who posted, in a table of the second kind.
    pub author: Option<usize>,
}

impl Sharers {
    /// `sources` are the columns that hold posts, although their names could be those of parents.
    pub fn find(names: &Names, sources: &[usize], request: &Request) -> Result<Self, ReadError> {
        let own = names.own();
        let resharers = names.resharers();
        let (mut accounts, mut authors) = match names.ends() {
            _ if !resharers.is_empty() => (resharers, own.clone()),
            Some([starts, ends]) if own.is_empty() => (ends, starts),
            _ => (own.clone(), Part::new()),
        };
        let given = |column, parts: &[&Part]| {
            let known = parts.iter().copied().flatten().find(|named| named.column == column);
            vec![known.copied().unwrap_or(Named { column, naming: Naming::Unsaid })]
        };
        if let Some(column) = request.account {
            authors.retain(|_| accounts.iter().any(|named| named.column == column));
            accounts = given(column, &[&accounts, &own]);
        } else if accounts.iter().any(|named| (request.is_usable)(named.column)) {
            accounts.retain(|named| (request.is_usable)(named.column));
        }
        let is_free = |named: &Named| !sources.contains(&named.column) && request.item != Some(named.column);
        let mut parents = names.parents();
        parents.retain(is_free);
        let mut doubtful = names.doubtful_parents();
        doubtful.retain(|named| is_free(named) && request.account != Some(named.column));
        let is_doubtful =
            request.parent == Choice::Open && parents.is_empty() && authors.is_empty() && sources.is_empty();
        let parents = match request.parent {
            Choice::Column(column) if !sources.contains(&column) => given(column, &[&parents, &authors]),
            Choice::Open if is_doubtful => doubtful,
            Choice::Open => parents,
            _ => Part::new(),
        };
        let (account, other) = pair(&accounts, if parents.is_empty() { &authors } else { &parents }, names, request)?;
        let author = match parents[..] {
            [] => other,
            _ => alike(&given(account, &[&accounts]), &authors).first().map(|pair| pair[1]),
        };
        let sharers = Self { account, parent: other.filter(|_| request.parent != Choice::None), author };
        sharers.check(is_doubtful, request).map(|()| sharers)
    }

    /// Refuses columns that do not behave as a sharer and its parent do.
    fn check(&self, is_doubtful: bool, request: &Request) -> Result<(), ReadError> {
        let evidence = request.evidence;
        let account = self.account;
        let title = evidence.title(account);
        let is_batch = request.purpose == Purpose::Batch;
        if evidence.cells(account).next().is_none() && self.author.is_none() && !is_batch {
            return Err(ask_for("account", format_args!("{title} is empty"), request));
        }
        if evidence.cells(account).any(|cell| bracketed_list(cell).is_some_and(|accounts| accounts.len() > 1)) {
            return Err(ask_for(
                "account",
                format_args!("{title} holds lists, and a log has one row for each share"),
                request,
            ));
        }
        if matches!(evidence.kind(account), Kind::Time | Kind::Flag) && request.account.is_none() {
            return Err(ask_for("account", evidence.holding(account), request));
        }
        let is_told = request.account.is_some() && request.parent != Choice::Open;
        let Some(parent) = self.parent.filter(|_| !is_told) else { return Ok(()) };
        // A batch's parents may all have shared in earlier ones, and be few.
        let problem = if !is_batch && evidence.are_unlike(account, parent) {
            "name accounts in different ways"
        } else if !is_batch && is_doubtful && evidence.column(parent).filled > 0 && !evidence.overlap(account, parent) {
            "have no account in common"
        } else if self.seem_swapped(parent, request) {
            "seem to be the wrong way round, since few accounts would then share each item from many"
        } else {
            return Ok(());
        };
        let problem = format!("{title} (who shared) and {} (from whom) {problem}", evidence.title(parent));
        Err(ask_for_both(problem, request))
    }

    fn seem_swapped(&self, parent: usize, request: &Request) -> bool {
        let Some(item) = request.item else { return false };
        let rows = request.evidence.rows.iter();
        let reshares: Vec<_> =
            rows.filter(|row| !is_blank(row.cell(parent)) && !is_blank(row.cell(self.account))).collect();
        let distinct =
            |column| reshares.iter().map(|row| (row.cell(item), row.cell(column))).collect::<HashSet<_>>().len();
        reshares.len() >= ENOUGH_RESHARES && distinct(parent) > 2 * distinct(self.account)
    }
}

/// One column of accounts, and one of `others` that names them in the same way, if there are any.
fn pair(accounts: &Part, others: &Part, names: &Names, request: &Request) -> Result<(usize, Option<usize>), ReadError> {
    let evidence = request.evidence;
    let Some(best) = accounts.first() else { return Err(ask_for("account", "no column says who shared", request)) };
    let documented = names.among("account");
    let mut pairs: Vec<(usize, Option<usize>)> = match (&accounts[..], &others[..]) {
        (_, []) => {
            let serves = |named: &&Named| named.naming == best.naming || documented.contains(&named.column);
            accounts.iter().filter(serves).map(|named| (named.column, None)).collect()
        }
        ([account], [other]) if request.parent.column().is_some() => vec![(account.column, Some(other.column))],
        _ => alike(accounts, others).into_iter().map(|[account, other]| (account, Some(other))).collect(),
    };
    if pairs.iter().any(|pair| documented.contains(&pair.0)) {
        pairs.retain(|pair| documented.contains(&pair.0));
    }
    pairs.dedup_by(|one, other| {
        evidence.are_same(one.0, other.0) && one.1.zip(other.1).is_none_or(|(one, other)| evidence.are_same(one, other))
    });
    match pairs[..] {
        [pair] => Ok(pair),
        [] => {
            Err(ask_for_both("the columns of sharers and of parents name accounts in different ways".into(), request))
        }
        _ if others.is_empty() => Err(ask_for("account", "more than one column could say who shared", request)),
        _ => Err(ask_for_both("more than one pair of columns could say who shared, and from whom".into(), request)),
    }
}

fn ask_for_both(problem: String, request: &Request) -> ReadError {
    let [account, parent] = ["account", "parent"].map(|option| request.option(option));
    let question = format!("{problem}; name both with `{account}` and `{parent}`, or set `{parent}=none`");
    ask(question, &[&account, &parent], request.evidence)
}
