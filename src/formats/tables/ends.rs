//! Which two columns are an edge's ends, and which way influence runs between them.
//!
//! The user's word comes first, then names that the cells do not contradict, then the cells alone. Where two
//! readings remain, the table is refused with both.

use std::collections::BTreeSet;

use super::evidence::{Affinity, Evidence};
use super::pairs::known_pairs;
use super::vocabulary::{Property, Role, names_accounts, naming, plain, property, relation, role};
use crate::formats::error::{ReadError, excerpt, excerpts};
use crate::formats::options::Format;
use crate::formats::reading::Reading;
use crate::formats::text::kinds::Kind;

/// Pairs are compared among this many columns at most.
const MOST_CANDIDATES: usize = 48;

#[derive(Clone, Copy)]
pub struct Ends {
    pub columns: [usize; 2],
    /// The names say that the first listens to the second.
    pub is_backward: bool,
    /// The column between them that says how they are related.
    pub between: Option<usize>,
}

impl Ends {
    fn at(columns: [usize; 2]) -> Self {
        Self { columns, is_backward: false, between: None }
    }

    pub fn choose(evidence: &Evidence, reading: &Reading) -> Result<Self, ReadError> {
        let options = reading.options;
        let asked = [
            asked("source", options.source.as_deref(), evidence)?,
            asked("target", options.target.as_deref(), evidence)?,
        ];
        let candidates = candidates(evidence, reading);
        let known = by_known_names(evidence, &candidates, options.is_verbatim());
        if asked != [None, None] {
            let usual = known.map(|ends| ends.columns).or(candidates.first_chunk().copied()).unwrap_or([0, 1]);
            let columns = [asked[0].unwrap_or(usual[0]), asked[1].unwrap_or(usual[1])];
            return match columns[0] == columns[1] {
                true => Err(ReadError::invalid("`source` and `target` are the same column; set both")),
                false => Ok(Self::at(columns)),
            };
        }
        if options.format == Some(Format::Sif) {
            return Ok(Self { between: Some(1), ..Self::at([0, 2]) });
        }
        let named = known.map_or_else(|| by_roles(evidence, &candidates, reading), |ends| Ok(Some(ends)))?;
        let Some(ends) = named else { return by_cells(evidence, &candidates, reading) };
        if options.direction.is_none() && (ends.is_backward || known.is_none()) {
            let [first, second] = ends.columns.map(|column| excerpt(evidence.names.cell(column)));
            let [from, to, other] =
                if ends.is_backward { [&second, &first, "forward"] } else { [&first, &second, "reverse"] };
            reading.warn(format!("influence was taken to run from {from} to {to}; `direction={other}` turns it round"));
        }
        Ok(ends)
    }
}

/// The column that an option gives by name or, failing that, by position from 1.
pub fn asked(option: &str, value: Option<&str>, evidence: &Evidence) -> Result<Option<usize>, ReadError> {
    let Some(value) = value else { return Ok(None) };
    let names = || evidence.names.cells();
    let named = names().position(|name| name == value);
    let named = named.or_else(|| names().position(|name| !name.is_empty() && plain(name) == plain(value)));
    let numbered = || {
        value
            .parse()
            .ok()
            .filter(|position| (1..=evidence.width).contains(position))
            .map(|position: usize| position - 1)
    };
    named.or_else(numbered).map(Some).ok_or_else(|| {
        let known = match evidence.has_names() {
            true => format!("there are {}", excerpts(names())),
            false => format!("the file has no header, so give a position from 1 to {}", evidence.width),
        };
        ReadError::invalid(format!("`{option}`: there is no column {}; {known}", excerpt(value)))
    })
}

/// The columns that could hold accounts.
fn candidates(evidence: &Evidence, reading: &Reading) -> Vec<usize> {
    let could_hold = |&column: &usize| {
        let name = evidence.names.cell(column);
        let is_weight = matches!(property(name, reading.options), Property::Weight { .. });
        // Long titles and ids like `0704.0001` are accounts if they come at both ends, whatever the column is called.
        let beside = [column.wrapping_sub(1), column + 1];
        let is_shared = || beside.iter().any(|&other| evidence.affinity(column, other) == Affinity::Shared);
        match evidence.kind(column) {
            Kind::Name => role(name) != Role::Detail || is_shared(),
            Kind::Integer => role(name) != Role::Detail && !is_weight,
            Kind::Text | Kind::Fraction => !is_weight && column < 2 && is_shared(),
            Kind::Empty => evidence.rows.is_empty() || !name.is_empty() && matches!(role(name), Role::Origin { .. }),
            _ => false,
        }
    };
    let mut candidates: Vec<usize> = evidence.positions().filter(could_hold).take(MOST_CANDIDATES).collect();
    // pandas writes its index first, with no name.
    let is_index = match &plain(evidence.names.cell(0))[..] {
        "" | "unnamed0" => evidence.has_names(),
        "id" => {
            evidence.column(0).distinct == evidence.column(0).filled && evidence.affinity(0, 1) != Affinity::Shared
                || evidence.counts_rows(0)
        }
        _ => false,
    };
    if is_index && candidates.len() > 2 && candidates[0] == 0 {
        candidates.remove(0);
    }
    candidates
}

fn by_known_names(evidence: &Evidence, candidates: &[usize], is_verbatim: bool) -> Option<Ends> {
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
fn by_roles(evidence: &Evidence, candidates: &[usize], reading: &Reading) -> Result<Option<Ends>, ReadError> {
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
            readings.push((
                verb,
                (!is_unseen, affinity, fit, is_named_alike, names_accounts(name(listener))),
                [origin, listener],
            ));
        }
    }
    readings.sort_by_key(|reading| std::cmp::Reverse(reading.1));
    let Some(&(verb, merit, [origin, listener])) = readings.first() else { return Ok(None) };
    let mut rivals = vec![[origin, listener]];
    let mut verbs = vec![verb, ""];
    for &(other_verb, other_merit, columns) in &readings[1..] {
        let is_other_verb = !verbs.contains(&other_verb) && other_merit.0 && columns[0] != listener;
        let is_tie = other_merit == merit
            && (columns[0] == origin) != (columns[1] == listener)
            && !evidence.is_copy(columns[0], origin) == (columns[0] != origin);
        if is_other_verb || is_tie && !(columns[0] == origin && evidence.is_copy(columns[1], listener)) {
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

fn by_cells(evidence: &Evidence, candidates: &[usize], reading: &Reading) -> Result<Ends, ReadError> {
    let is_between = |&column: &usize| {
        let is_flanked = candidates.contains(&(column - 1)) && candidates.contains(&(column + 1));
        let known = evidence.cells(column).filter(|cell| relation(cell).is_some()).count();
        let is_account_too =
            [column - 1, column + 1].iter().any(|&end| evidence.affinity(column, end) == Affinity::Shared);
        // SIF has words of its own, and rows of any length.
        let is_of_sif = column == 1
            && !evidence.has_names()
            && evidence.kind(1) == Kind::Name
            && evidence.is_handful(1)
            && evidence.affinity(0, 2) == Affinity::Shared
            && evidence.rows.iter().any(|row| row.len() != evidence.rows[0].len());
        is_flanked && (known * 2 > evidence.rows.len() || is_of_sif) && !is_account_too
    };
    let columns = match evidence.positions().skip(1).find(is_between) {
        Some(between) => [between - 1, between + 1],
        None => likeliest_pair(evidence, candidates)?,
    };
    let between =
        Some(columns[0] + 1).filter(|&between| between + 1 == columns[1] && !evidence.kind(between).is_number());
    let between = between.filter(|&between| matches!(evidence.kind(between), Kind::Name | Kind::Empty));
    let is_arrow =
        between.is_some_and(|between| evidence.cells(between).all(|cell| !cell.contains(char::is_alphabetic)));
    if evidence.has_names() || columns != [0, 1] && !is_arrow {
        let [first, second] = columns.map(|column| evidence.title(column));
        let skipped = (0..columns[1]).find(|column| !columns.contains(column) && !evidence.has_names());
        let skipped =
            skipped.and_then(|column| Some((evidence.title(column), excerpt(evidence.cells(column).next()?))));
        let reason =
            skipped.map(|(title, cell)| format!(", since {title} holds {cell} and the like")).unwrap_or_default();
        reading.warn(format!(
            "{first} and {second} were taken as source and target{reason}; `source` and `target` name others"
        ));
    } else if evidence.width > 2 && evidence.counts_rows(0) && evidence.kind(2) == Kind::Integer {
        reading.warn("column 1 counts the rows, and columns 1 and 2 were taken as the ends; `source` and `target` give other positions");
    }
    Ok(Ends { between, ..Ends::at(columns) })
}

fn likeliest_pair(evidence: &Evidence, candidates: &[usize]) -> Result<[usize; 2], ReadError> {
    let affinity = |[first, second]: [usize; 2]| evidence.affinity(first, second);
    let Some(&usual) = candidates.first_chunk::<2>() else {
        // Two columns of long titles, or so few rows that they show nothing.
        let is_title = |cell: &str| !cell.ends_with(['.', '!', '?']);
        let are_titles = evidence.width == 2
            && (0..2)
                .all(|end| matches!(evidence.kind(end), Kind::Text | Kind::Name) && evidence.cells(end).all(is_title));
        let is_too_short = evidence.rows.len() < 3 && evidence.kind(0) != Kind::Time && evidence.kind(1) != Kind::Time;
        return if (are_titles || is_too_short) && !evidence.has_names() {
            Ok([0, 1])
        } else {
            Err(no_ends(evidence, candidates))
        };
    };
    let pairs = candidates
        .iter()
        .enumerate()
        .flat_map(|(at, &first)| candidates[at + 1..].iter().map(move |&second| [first, second]));
    let pairs: Vec<[usize; 2]> = pairs.filter(|&pair| pair != usual).collect();
    let are_names = |pair: [usize; 2]| pair.iter().all(|&column| evidence.kind(column) == Kind::Name);
    let is_long = |pair: &[usize; 2]| pair.iter().all(|&column| evidence.cells(column).all(|cell| cell.len() > 3));
    // Numbers displace the first two columns only where one of those is plainly something else. Long ones do not
    // come in two columns by chance.
    let may_displace = |&pair: &[usize; 2]| {
        let is_explained = |&column: &usize| {
            evidence.holds_unix_times(column)
                || evidence.counts_rows(column)
                || evidence.is_unique(column)
                    && (affinity(usual) == Affinity::Unlike || affinity(pair) == Affinity::Shared && is_long(&pair))
                    && evidence.kind(column) == Kind::Integer
                || evidence.is_handful(column) && evidence.kind(column) == Kind::Name
        };
        let mut displaced = usual.iter().filter(|column| !pair.contains(column));
        are_names(pair) && affinity(pair) == Affinity::Shared || displaced.all(is_explained)
    };
    let with = |least: Affinity| pairs.iter().copied().filter(move |&pair| affinity(pair) >= least);
    let is_wide = evidence.has_names() && evidence.width - usual[0] > 3;
    let mut readings: Vec<[usize; 2]> = match affinity(usual) {
        Affinity::Shared => [usual].into_iter().chain(with(Affinity::Shared).filter(|_| is_wide)).collect(),
        _ => with(Affinity::Shared).filter(|pair| is_wide || may_displace(pair)).collect(),
    };
    if readings.is_empty() {
        if is_table_of_nodes(evidence, candidates) {
            return Err(no_ends(evidence, candidates));
        }
        let is_varied =
            |pair: &[usize; 2]| pair.iter().all(|&column| !evidence.is_handful(column) || usual[0] == column);
        readings.extend(
            with(Affinity::Alike).filter(|pair| {
                is_varied(pair) && (are_names(*pair) || is_long(pair)) && (is_wide || may_displace(pair))
            }),
        );
        // Among many columns, two that share nothing are the ends only if both are called so, or both are well filled.
        let could_be_ends = |pair: &[usize; 2]| {
            let is_filled =
                |column| evidence.column(column).distinct * 4 > evidence.rows.len() && evidence.rows.len() > 50;
            pair.iter().all(|&column| role(evidence.names.cell(column)) != Role::Unknown || is_filled(column))
        };
        if is_wide && !could_be_ends(&usual) {
            readings.retain(could_be_ends);
        } else if affinity(usual) == Affinity::Alike || !readings.iter().any(|&pair| are_names(pair)) {
            readings.insert(0, usual);
        }
    }
    match readings[..] {
        [] => Err(no_ends(evidence, candidates)),
        [only] => Ok(only),
        _ => Err(several_readings(&readings, evidence)),
    }
}

/// Each row is about another account, and what stands beside it is no account. No two columns share any.
fn is_table_of_nodes(evidence: &Evidence, candidates: &[usize]) -> bool {
    let is_unlike = |&column: &usize| evidence.affinity(candidates[0], column) == Affinity::Unlike;
    let is_label =
        |column| ["label", "name", "displayname", "fullname"].contains(&&plain(evidence.names.cell(column))[..]);
    let [key, next] = [candidates[0], candidates[1]];
    let is_another_name =
        evidence.is_unique(next) && (is_label(key) || is_label(next) || is_unlike(&next) && candidates.len() == 2);
    let is_a_detail = candidates[1..].iter().all(is_unlike)
        && (evidence.kind(next) != evidence.kind(key) && (evidence.has_names() || evidence.kind(next).is_number()));
    let is_labelled = is_label(key) && evidence.has_names() && plain(evidence.names.cell(0)) == "id";
    evidence.is_unique(key)
        && (evidence.has_names() || evidence.kind(key) != evidence.kind(next))
        && (is_another_name
            || is_labelled
            || is_a_detail && candidates.len() == 2
            || is_a_detail && evidence.kind(key) == Kind::Name)
}

fn no_ends(evidence: &Evidence, candidates: &[usize]) -> ReadError {
    let holds = |column| {
        let example = evidence
            .cells(column)
            .next()
            .map(|cell| format!(", such as {}", excerpt(&cell[..cell.floor_char_boundary(30)])));
        format!("{} holds {}{}", evidence.title(column), evidence.kind(column).plural(), example.unwrap_or_default())
    };
    let what = match candidates.first() {
        Some(&key) if evidence.is_unique(key) => {
            "this looks like a table of nodes, with one account a row and no edges"
        }
        _ => "no two columns hold accounts, so this table has no edges",
    };
    ReadError::invalid(format!(
        "{what}: {}; export the table of edges, with two accounts a row, or name the ends with `source` and `target`",
        evidence.positions().take(4).map(holds).collect::<Vec<_>>().join("; ")
    ))
}

fn several_readings(readings: &[[usize; 2]], evidence: &Evidence) -> ReadError {
    let option = |columns: &[usize; 2]| {
        let [source, target] = columns.map(|column| excerpt(&evidence.key(column)));
        let example =
            evidence.rows.iter().map(|row| columns.map(|column| row.cell(column))).find(|cells| !cells.contains(&""));
        let example = example.map(|cells| cells.map(|cell| excerpt(&cell[..cell.floor_char_boundary(24)])));
        let example = example.map(|[from, to]| format!(" if {from} influences {to}")).unwrap_or_default();
        format!("`source={}` and `target={}`{example}", source.trim_matches('`'), target.trim_matches('`'))
    };
    let options: Vec<String> = readings.iter().take(4).map(option).collect();
    let columns: BTreeSet<usize> = readings.iter().flatten().copied().collect();
    ReadError::invalid(format!(
        "the columns {} can be read as an edge in more than one way, so `source` and `target` must choose: set {}",
        excerpts(columns.into_iter().map(|column| evidence.key(column))),
        options.join(", or ")
    ))
}
