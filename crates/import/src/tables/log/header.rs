//! Where a log's rows start.

use crate::reading::Reading;
use crate::tables::evidence::counts_rows;
use crate::tables::heading::{Heading, MOST_TITLE_ROWS, warn_of_titles};
use crate::tables::row::Row;
use crate::tables::table::Table;
use crate::tables::vocabulary::logs::{item_rank, meaning};
use crate::tables::vocabulary::{Timing, plain, timing};
use crate::text::kinds::Kind;

/// The header, which is empty if there is none, and the position of the first share.
pub fn heading(table: &Table, reading: &Reading) -> (Row, usize) {
    let options = reading.options;
    let rows = &table.sample;
    let asked = [&options.item, &options.account, &options.time, &options.parent];
    let is_known = |name: &str| {
        asked.into_iter().flatten().any(|asked| plain(asked) == plain(name) && !plain(name).is_empty())
            || timing(name) >= Timing::Some
            || item_rank(name).is_some()
            || meaning(name).is_some()
    };
    let is_header = |row: &Row| {
        row.cells().all(|cell| matches!(Kind::of(cell), Kind::Name | Kind::Text | Kind::Empty))
            && row.cells().filter(|name| is_known(name)).count() >= 2
    };
    let may_have_one = table.setting.names.is_none() && options.header != Some(false);
    let known = rows.iter().take(MOST_TITLE_ROWS).position(|row| may_have_one && is_header(row));
    let titles =
        known.filter(|&at| rows[..at].iter().all(|title| title.filled() < rows[at].filled() || title.filled() < 3));
    // R writes no name above its row numbers, which the general search knows of.
    match titles
        .filter(|&at| !counts_rows(&rows[at + 1..], 0) || rows[at + 1..].iter().all(|row| row.len() <= rows[at].len()))
    {
        Some(at) => {
            warn_of_titles(&rows[..at], reading);
            (rows[at].clone(), at + 1)
        }
        None => match table.setting.comment.clone().filter(|comment| may_have_one && is_header(comment)) {
            Some(comment) => (comment, 0),
            None => {
                let Heading { names, start, .. } = Heading::find(rows, &table.setting, reading);
                (names, start)
            }
        },
    }
}
