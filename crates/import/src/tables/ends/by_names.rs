//! The ends that a header names, unless the cells contradict it.

use super::pair::Ends;
use super::refusals::several_readings;
use crate::error::ReadError;
use crate::reading::Reading;
use crate::tables::evidence::{Affinity, Evidence};
use crate::tables::pairs::known_pairs;
use crate::tables::vocabulary::{Role, may_be_tally, names_accounts, naming, plain, role};
use crate::text::kinds::Kind;

/// How much a pair of columns looks like the two ends. The weightiest sign comes first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Merit {
    is_seen: bool,
    affinity: Affinity,
    fit: u8,
    is_named_alike: bool,
    names_accounts: bool,
}

pub fn by_known_names(evidence: &Evidence, candidates: &[usize], is_verbatim: bool) -> Option<Ends> {
    let is_contradicted = |[first, second]: [usize; 2]| {
        let is_value = |column| matches!(evidence.kind(column), Kind::Time | Kind::Flag);
        let is_shared = evidence.affinity(first, second) == Affinity::Shared;
        // Twitter's `source` is the posting app.
        let has_better = |column, other| {
            let is_rival = |&rival: &usize| rival != other && evidence.affinity(rival, other) == Affinity::Shared;
            let rival =
                candidates.iter().filter(|&&rival| evidence.kind(rival) == Kind::Name).find(|rival| is_rival(rival));
            !is_shared
                && evidence.is_handful(column)
                && evidence.cells(column).any(|cell| cell.contains(' '))
                && rival.is_some()
        };
        (is_value(first) || is_value(second)) && plain(evidence.names.cell(second)) != "target"
            || has_better(first, second)
    };
    let pair = known_pairs(evidence.names).into_iter().find(|pair| is_verbatim || !is_contradicted(pair.columns))?;
    Some(Ends { is_backward: pair.is_backward, ..Ends::at(pair.columns) })
}

/// Exports of retweets, replies, forwards and mentions name one end by what was done, and the other as any account.
pub fn by_roles(evidence: &Evidence, candidates: &[usize], reading: &Reading) -> Result<Option<Ends>, ReadError> {
    let name = |column| evidence.names.cell(column);
    let roles: Vec<(usize, Role)> = candidates.iter().map(|&column| (column, role(name(column)))).collect();
    // Each is a verb, a merit, and the columns of the origin and the listener.
    let mut readings = Vec::new();
    for (&(origin, origin_role), &(listener, listener_role)) in
        roles.iter().flat_map(|a| roles.iter().map(move |b| (a, b)))
    {
        let (verb, fit) = match (origin_role, listener_role) {
            (Role::Origin { verb, .. }, Role::Listener) => (verb, 3),
            (Role::Origin { verb: "original", .. }, Role::Origin { is_sure: false, .. }) => ("original", 1),
            (Role::Origin { verb, .. }, Role::Account) => (verb, 2),
            (Role::Origin { verb, .. }, Role::Unknown) => (verb, 0),
            (Role::Account, Role::Listener) => ("", 2),
            (Role::Unknown, Role::Listener) => ("", 0),
            _ => continue,
        };
        let affinity = evidence.affinity(origin, listener);
        let is_unseen = evidence.kind(origin) == Kind::Empty;
        // `retweets` and `followers` may be counts, and `reply_id` the id of a post.
        let marked = if verb.is_empty() { listener } else { origin };
        let is_vague = evidence.kind(marked) == Kind::Integer
            && !names_accounts(name(marked))
            && (name(marked).ends_with('s') || matches!(origin_role, Role::Origin { is_sure: false, .. }));
        if affinity == Affinity::Shared || !is_vague && (affinity == Affinity::Alike || is_unseen) {
            let is_named_alike = naming(name(origin)) == naming(name(listener));
            let names_accounts = names_accounts(name(listener));
            let merit = Merit { is_seen: !is_unseen, affinity, fit, is_named_alike, names_accounts };
            readings.push((verb, merit, [origin, listener]));
        }
    }
    // An account's number of followers comes again wherever the account does, so two such columns share their cells.
    let is_tally = |&column: &usize| evidence.kind(column) == Kind::Integer && may_be_tally(name(column));
    if readings.iter().any(|reading| !reading.2.iter().any(is_tally)) {
        readings.retain(|reading| !reading.2.iter().any(is_tally));
    }
    readings.sort_by_key(|reading| std::cmp::Reverse(reading.1));
    let Some(&(verb, merit, [origin, listener])) = readings.first() else { return Ok(None) };
    let mut rivals = vec![[origin, listener]];
    let mut verbs = vec![verb, ""];
    for &(other_verb, other_merit, columns) in &readings[1..] {
        let is_other_verb = !verbs.contains(&other_verb) && other_merit.is_seen && columns[0] != listener;
        let differs_at_one_end = match [columns[0] == origin, columns[1] == listener] {
            [true, false] => !evidence.is_copy(columns[1], listener),
            [false, true] => !evidence.is_copy(columns[0], origin),
            _ => false,
        };
        if is_other_verb || other_merit == merit && differs_at_one_end {
            verbs.push(other_verb);
            rivals.push(columns);
        }
    }
    // `reply_author` is as often the one who replies.
    if matches!(role(name(origin)), Role::Origin { verb: "repl", is_sure: false })
        && reading.options.direction.is_none()
    {
        rivals.push([listener, origin]);
    }
    if rivals.len() > 1 {
        return Err(several_readings(&rivals, evidence));
    }
    Ok(Some(Ends { is_backward: listener < origin, ..Ends::at([origin.min(listener), origin.max(listener)]) }))
}
