//! What the names of columns and the words in cells mean.

mod accounts;
mod headers;
pub mod posts;
mod properties;
mod relations;
mod times;

pub use accounts::{Named, Names, Naming, Part, alike};
pub use headers::{is_bare_name, is_column_name, is_detail, speaks_of_direction};
pub use properties::{Property, condition, is_count, is_probability_word, property};
pub use relations::{ARROWS, Arrow, arrow, directedness, is_denial, is_hearing, row_directedness};
pub use times::{Timing, is_creation, names_zone, timing};

#[inline]
pub fn is_total(cell: &str) -> bool {
    const TOTALS: [&str; 12] =
        ["Total", "TOTAL", "Totals", "Grand Total", "Sum", "SUM", "Summe", "Gesamt", "Totale", "Итого", "合计", "合計"];
    !cell.starts_with(|first: char| first.is_ascii_lowercase() || first.is_ascii_digit())
        && TOTALS.contains(&cell.trim_end_matches(':'))
}

/// The types that DuckDB and others print below the names.
pub fn is_type_name(cell: &str) -> bool {
    let stem = cell.trim_matches(['<', '>']).trim_end_matches(|last: char| last.is_ascii_digit());
    is_in(stem, "varchar int uint integer bigint double float boolean date timestamp str i f u chr dbl ---")
}

/// A name without its case, spaces and punctuation.
pub fn plain(name: &str) -> String {
    name.chars().filter(|letter| letter.is_alphanumeric()).flat_map(char::to_lowercase).collect()
}

/// The words of `fromUserID` or `from_user_id`, in lower case. A number is a word.
pub fn words(name: &str) -> Vec<String> {
    let mut words = Vec::<String>::new();
    let mut previous = ' ';
    for letter in name.chars().take(1000) {
        let is_start = !previous.is_alphanumeric()
            || previous.is_lowercase() && letter.is_uppercase()
            || previous.is_numeric() != letter.is_numeric();
        match words.last_mut() {
            _ if !letter.is_alphanumeric() => {}
            Some(word) if !is_start => word.extend(letter.to_lowercase()),
            _ => words.push(letter.to_lowercase().collect()),
        }
        previous = letter;
    }
    words
}

fn is_in(word: &str, list: &str) -> bool {
    list.split(' ').any(|listed| listed == word)
}

fn has(words: &[String], list: &str) -> bool {
    words.iter().any(|word| is_in(word, list))
}
