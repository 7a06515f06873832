//! Users' text in a CSV file that a spreadsheet may open.

use super::controls::{with_raw_controls, with_visible_controls};

/// Where a spreadsheet that does not split at commas may start a new cell. It then overlooks our quotes too.
const OTHER_SEPARATORS: [char; 4] = [';', '\t', '\n', '\r'];

/// The texts at the start of a row, with an apostrophe wherever a formula could begin and no raw control character.
pub fn spreadsheet_cells<const N: usize>(texts: [&str; N]) -> [String; N] {
    // Split in another way, the row is one cell, so a minus sign is harmless only with nothing but numbers after it.
    let are_numbers = texts.iter().all(|text| text.parse::<i64>().is_ok());
    texts.map(|text| if are_numbers { text.into() } else { guarded(&with_visible_controls(text)) })
}

fn guarded(text: &str) -> String {
    let is_formula = |part: &str| {
        part.trim_start_matches(|letter: char| letter.is_whitespace() || letter == '"')
            .starts_with(['=', '+', '-', '@'])
    };
    let mut cell = String::from(if text.starts_with(['\t', '\r']) { "'" } else { "" });
    for part in text.split_inclusive(OTHER_SEPARATORS) {
        cell.extend(is_formula(part).then_some('\''));
        cell += part;
    }
    cell
}

/// The text that [`spreadsheet_cells`] made this cell of.
pub fn unguarded(cell: &str) -> String {
    with_raw_controls(cell)
        .split_inclusive(OTHER_SEPARATORS)
        .map(|part| part.strip_prefix('\'').unwrap_or(part))
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_cell_is_a_formula_under_any_separator() {
        let texts = ["a", "-5", "=1", " +1", "x;=1+1;", "x; @a", "x;\"=1", "x\t-a", "x\n=1", "\t=1", ";;=1", "a,=1"];
        for (source, target) in texts.iter().flat_map(|source| texts.map(|target| (*source, target))) {
            let mut table = csv::Writer::from_writer(Vec::new());
            table.write_record(spreadsheet_cells([source, target])).unwrap();
            let file = table.into_inner().unwrap();
            for separator in [b',', b';', b'\t'] {
                let mut reader = csv::ReaderBuilder::new();
                let rows = reader.delimiter(separator).has_headers(false).flexible(true).from_reader(&file[..]);
                for cell in rows.into_records().flat_map(|row| Vec::from_iter(row.unwrap().iter().map(String::from))) {
                    let is_formula = cell.trim_start().starts_with(['=', '+', '-', '@']);
                    assert!(!is_formula || [source, target] == ["-5"; 2], "{source:?} and {target:?} give {cell:?}");
                }
            }
        }
        assert_eq!(spreadsheet_cells(["a;b", "c-d"]), ["a;b", "c-d"]);
    }
}
