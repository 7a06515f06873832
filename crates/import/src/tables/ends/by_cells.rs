//! The ends that the cells show, where the columns have no names or none that tell.

use super::pair::Ends;
use super::refusals::{no_ends, several_readings};
use crate::error::{ReadError, excerpt};
use crate::message::Message;
use crate::reading::Reading;
use crate::tables::evidence::{Affinity, Evidence, HANDFUL};
use crate::tables::vocabulary::{Role, is_bare_handle, plain, points_back, relation, role};
use crate::text::kinds::Kind;

pub fn by_cells(evidence: &Evidence, candidates: &[usize], reading: &Reading) -> Result<Ends, ReadError> {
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
    let is_backward =
        between.is_none() && points_back(evidence.names.cell(columns[0]), evidence.names.cell(columns[1]));
    if evidence.has_names() || columns != [0, 1] && !is_arrow {
        let [first, second] = columns.map(|column| evidence.title(column));
        let skipped = (0..columns[1]).find(|column| !columns.contains(column) && !evidence.has_names());
        let skipped =
            skipped.and_then(|column| Some((evidence.title(column), excerpt(evidence.cells(column).next()?))));
        let reason =
            skipped.map(|(title, cell)| format!(", since {title} holds {cell} and the like")).unwrap_or_default();
        let [from, to, other] = if is_backward { [&second, &first, "forward"] } else { [&first, &second, "reverse"] };
        let warning = Message::new(format!(
            "{first} and {second} were taken as the ends{reason}; `source` and `target` name others"
        ));
        let way = format!(". Influence was taken to run from {from} to {to}; `direction={other}` turns it round");
        reading.warn(match reading.options.direction.is_some() || between.is_some() {
            true => warning,
            false => warning.followed_by(&way).hint_value("direction", other),
        });
    } else if evidence.width > 2 && evidence.counts_rows(0) && evidence.kind(2) == Kind::Integer {
        reading.warn(
            "column 1 counts the rows, and columns 1 and 2 were taken as the ends; `source` and `target` give other \
             positions",
        );
    }
    Ok(Ends { columns, is_backward, between })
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
        // A few hubs share their small ids with small weights.
        let is_telling =
            are_names(pair) || is_long(&pair) || pair.iter().all(|&end| evidence.column(end).distinct > HANDFUL);
        let is_row_id = |column| {
            let is_apart = affinity(usual) == Affinity::Unlike || affinity(pair) == Affinity::Shared && is_long(&pair);
            evidence.counts_rows(column)
                || evidence.is_unique(column) && evidence.kind(column) == Kind::Integer && is_apart
        };
        let is_explained = |&column: &usize| {
            evidence.holds_unix_times(column)
                || evidence.holds_years(column)
                || is_row_id(column) && (is_telling || evidence.holds_long_numbers(column))
                || evidence.is_handful(column) && evidence.kind(column) == Kind::Name
        };
        let mut displaced = usual.iter().filter(|column| !pair.contains(column));
        are_names(pair) && affinity(pair) == Affinity::Shared || displaced.all(is_explained)
    };
    let with = |least: Affinity| pairs.iter().copied().filter(move |&pair| affinity(pair) >= least);
    let is_wide = evidence.has_names() && evidence.width - usual[0] > 3;
    let mut readings: Vec<[usize; 2]> = match affinity(usual) {
        // Row numbers overlap with small ids by chance.
        Affinity::Shared if usual == [0, 1] && evidence.counts_rows(0) && evidence.are_closely_knit(1, 2) => {
            vec![[1, 2]]
        }
        Affinity::Shared => [usual].into_iter().chain(with(Affinity::Shared).filter(|_| is_wide)).collect(),
        _ => with(Affinity::Shared).filter(|pair| is_wide || may_displace(pair)).collect(),
    };
    if readings.is_empty() {
        if is_table_of_nodes(evidence, candidates) {
            return Err(no_ends(evidence, candidates));
        }
        // A cascade may have only a few sources, which come first.
        let is_first = |column| column == usual[0] || column == usual[1] && affinity(usual) == Affinity::Unlike;
        let is_varied =
            |pair: &[usize; 2]| !evidence.is_handful(pair[1]) && (!evidence.is_handful(pair[0]) || is_first(pair[0]));
        readings.extend(with(Affinity::Alike).filter(|pair| {
            let has_times = pair.iter().any(|&column| evidence.holds_unix_times(column));
            is_varied(pair) && !has_times && (are_names(*pair) || is_long(pair)) && (is_wide || may_displace(pair))
        }));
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
    let key = candidates[0];
    let next = candidates[1];
    let is_another_name =
        evidence.is_unique(next) && (is_label(key) || is_label(next) || is_unlike(&next) && candidates.len() == 2);
    let is_a_detail = candidates[1..].iter().all(is_unlike)
        && (evidence.kind(next) != evidence.kind(key) && (evidence.has_names() || evidence.kind(next).is_number()));
    let is_labelled = is_label(key) && evidence.has_names() && plain(evidence.names.cell(0)) == "id";
    let is_described = is_bare_handle(evidence.names.cell(key))
        && evidence.kind(key) == Kind::Name
        && candidates[1..].iter().all(|&column| role(evidence.names.cell(column)) == Role::Unknown);
    evidence.is_unique(key)
        && (evidence.has_names() || evidence.kind(key) != evidence.kind(next))
        && (is_another_name
            || is_labelled
            || is_described
            || is_a_detail && candidates.len() == 2
            || is_a_detail && evidence.kind(key) == Kind::Name)
}
