//! Numbers as programs, spreadsheets and people write them.

use unicode_normalization::UnicodeNormalization;

use crate::containers::decoder::{OTHER_ERROR, TOO_LONG, UNCALCULATED};
use crate::error::{ReadError, excerpt};
use crate::options::{DecimalMark, ReadOptions};

/// In bytes. One number may serve many edges, and is read anew for each.
pub const LONGEST_NUMBER: usize = 256;

/// What `1.800` and `1,800` mean in a column. Any other number shows its own marks.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Notation {
    /// As programs write: the first has decimals, and the second is refused.
    Usual,
    Decimal(DecimalMark),
    /// Both have decimals, as is usual where semicolons part the cells.
    EitherDecimal,
    /// Both are refused.
    Doubtful,
}

impl Notation {
    /// For numbers that stand in no column.
    pub fn asked(options: &ReadOptions) -> Self {
        options.decimal.map_or(Self::Usual, Self::Decimal)
    }

    /// What a sample of a column shows. `has_semicolons` is for files from lands of the decimal comma, and
    /// `is_count` for a column whose name promises whole numbers.
    pub fn of<'a>(cells: impl Iterator<Item = &'a str>, has_semicolons: bool, is_count: bool) -> Self {
        let mut shown = Vec::new();
        let mut doubtful = Vec::new();
        let mut wholes = Vec::new();
        for written in cells.filter_map(Written::new) {
            match written.marks() {
                Marks::None => wholes.extend(written.digits.parse::<f64>()),
                Marks::Decimal(mark) if !shown.contains(&mark) => shown.push(mark),
                Marks::Decimal(_) => {}
                Marks::Either(mark) => doubtful.push((mark, written.digits.ends_with('0'))),
            }
        }
        let fits_thousands = wholes.iter().all(|whole| whole.abs() < 1000.0);
        let is_one_mark = doubtful.iter().all(|cell| cell.0 == doubtful[0].0);
        // Decimals are written with a fixed length or with no zeros at the end, so `400` and `1.800` cannot both be.
        let padded =
            doubtful.iter().find(|cell| cell.1).filter(|_| !wholes.is_empty() && fits_thousands && is_one_mark);
        let could_be_counts = fits_thousands && (is_count || wholes.iter().any(|&whole| whole >= 100.0));
        match (&shown[..], padded) {
            (&[mark], _) => Self::Decimal(mark),
            ([], Some(&(mark, _))) => Self::Decimal(other(mark)),
            ([], None) if has_semicolons && could_be_counts => Self::Doubtful,
            ([], None) if is_count && fits_thousands && doubtful.iter().any(|cell| cell.1) => Self::Doubtful,
            _ if has_semicolons => Self::EitherDecimal,
            _ => Self::Usual,
        }
    }
}

/// Whether the text is a finite number in any notation.
pub fn is_number(text: &str) -> bool {
    value(text).is_some()
}

/// The finite number, for a glance at a sample, where any reading of a doubtful one will do.
pub fn value(text: &str) -> Option<f64> {
    let number = text.parse().ok().or_else(|| Written::new(text)?.value(None));
    number.filter(|number| number.is_finite())
}

/// Reads a number; `None` for a cell that is empty or says so.
pub fn number(cell: &str, notation: Notation) -> Result<Option<f64>, ReadError> {
    parse(cell, notation, "")
}

/// The same for an edge's weight.
#[inline]
pub fn weight(cell: &str, notation: Notation) -> Result<Option<f64>, ReadError> {
    if !matches!(notation, Notation::Doubtful | Notation::Decimal(DecimalMark::Comma))
        && cell.len() <= LONGEST_NUMBER
        && let Ok(number) = cell.parse()
    {
        return Ok(Some(number));
    }
    parse(cell, notation, "; name the right column with `weight`, or set `weight=none`")
}

fn parse(cell: &str, notation: Notation, advice: &str) -> Result<Option<f64>, ReadError> {
    let not_a_number = || {
        let what = if cell.starts_with('=') { "a formula with no value" } else { "not a number" };
        ReadError::invalid(format!("{} is {what}{advice}", excerpt(cell)))
    };
    let missing = ["", "na", "n/a", "#n/a", "<na>", "null", "none", "\\n"];
    if missing.iter().any(|missing| cell.eq_ignore_ascii_case(missing)) {
        return Ok(None);
    }
    check_calculated(cell)?;
    if cell.len() > LONGEST_NUMBER {
        return Err(not_a_number());
    }
    let Some(written) = Written::new(cell) else { return cell.parse().map(Some).map_err(|_| not_a_number()) };
    let mark = match (written.marks(), notation) {
        (Marks::Either(_), Notation::Decimal(mark)) => Some(mark),
        (Marks::Either(mark @ DecimalMark::Comma), Notation::Usual) | (Marks::Either(mark), Notation::Doubtful) => {
            let [name, other] = if mark == DecimalMark::Comma { ["comma", "point"] } else { ["point", "comma"] };
            return Err(ReadError::invalid(format!(
                "the {name} in {} could mark decimals or thousands; set `decimal={name}` for decimals, or \
                 `decimal={other}` for thousands",
                excerpt(cell)
            ))
            .hint_value("decimal", name)
            .hint_value("decimal", other));
        }
        _ => None,
    };
    written.value(mark).map(Some).ok_or_else(not_a_number)
}

/// Excel's errors in English, but for `#N/A`, which marks a missing value. calamine writes `#GETTING_DATA` as `#DATA!`.
const FORMULA_ERRORS: [&str; 16] = [
    "#BLOCKED!",
    "#BUSY!",
    "#CALC!",
    "#CONNECT!",
    "#DATA!",
    "#DIV/0!",
    "#FIELD!",
    "#GETTING_DATA",
    "#NAME?",
    "#NULL!",
    "#NUM!",
    "#PYTHON!",
    "#REF!",
    "#SPILL!",
    "#UNKNOWN!",
    "#VALUE!",
];

/// Refuses a cell in which a spreadsheet has no value to give.
pub fn check_calculated(cell: &str) -> Result<(), ReadError> {
    match cell {
        UNCALCULATED => Err(ReadError::invalid(
            "a cell holds a formula that was never calculated; open the file in a spreadsheet and save it again",
        )),
        TOO_LONG => Err(ReadError::invalid("a cell is too long to be read from a workbook; save the sheet as CSV")),
        _ if !cell.starts_with('#') => Ok(()),
        _ => match cell.strip_prefix(OTHER_ERROR).or(FORMULA_ERRORS.contains(&cell).then_some(cell)) {
            Some(error) => Err(ReadError::invalid(format!("a formula gave the error {}", excerpt(error)))),
            None => Ok(()),
        },
    }
}

/// A number without its currency, percent sign, and the spaces or apostrophes between its thousands.
struct Written {
    digits: String,
    divisor: f64,
}

enum Marks {
    None,
    /// The marks show which of them is for decimals, even if only the other is there.
    Decimal(DecimalMark),
    /// One mark before three digits.
    Either(DecimalMark),
}

impl Written {
    fn new(cell: &str) -> Option<Self> {
        if cell.len() > LONGEST_NUMBER || cell.starts_with(|first: char| first.is_ascii_alphabetic()) {
            return None;
        }
        let cell: String = cell.nfkc().map(|letter| if letter == '\u{2212}' { '-' } else { letter }).collect();
        let (cell, divisor) = cell.strip_suffix('%').map_or((&cell[..], 1.0), |digits| (digits, 100.0));
        let mut groups = cell.trim_matches(['$', '€', '£', '¥', ' ']).split([' ', '\'', '\u{2019}']);
        let mut digits = groups.next()?.to_owned();
        for group in groups {
            if group.bytes().take_while(u8::is_ascii_digit).count() != 3 || digits.contains(['.', ',']) {
                return None;
            }
            digits += group;
        }
        let written = Self { digits, divisor };
        written.value(None).map(|_| written)
    }

    fn marks(&self) -> Marks {
        let Some(last) = self.digits.rfind(['.', ',']) else { return Marks::None };
        let before = self.digits[..last].trim_start_matches(['-', '+']);
        let after = &self.digits[last + 1..];
        let mark = if self.digits[last..].starts_with('.') { DecimalMark::Point } else { DecimalMark::Comma };
        let is_digits = |text: &str| text.bytes().all(|byte| byte.is_ascii_digit());
        let could_group = (1..=3).contains(&before.len()) && !before.starts_with('0') && after.len() == 3;
        if before.contains(symbol(mark)) {
            Marks::Decimal(other(mark))
        } else if could_group && is_digits(before) && is_digits(after) && self.divisor == 1.0 {
            Marks::Either(mark)
        } else {
            Marks::Decimal(mark)
        }
    }

    /// With no `mark`, one that could be either is for decimals.
    fn value(&self, mark: Option<DecimalMark>) -> Option<f64> {
        let mark = mark.unwrap_or(match self.marks() {
            Marks::None => DecimalMark::Point,
            Marks::Decimal(mark) | Marks::Either(mark) => mark,
        });
        let (whole, fraction) = self.digits.split_once(symbol(mark)).unwrap_or((&self.digits, ""));
        // India has groups of two before the last.
        let groups: Vec<&str> = whole.split(symbol(other(mark))).collect();
        let is_grouped = groups[1..]
            .iter()
            .rev()
            .enumerate()
            .all(|(at, group)| group.len() == 3 || at > 0 && group.len() == 2 && mark == DecimalMark::Point);
        let plain = groups.concat() + if self.digits.contains(symbol(mark)) { "." } else { "" } + fraction;
        plain.parse::<f64>().ok().filter(|_| is_grouped).map(|number| number / self.divisor)
    }
}

fn symbol(mark: DecimalMark) -> char {
    if mark == DecimalMark::Point { '.' } else { ',' }
}

fn other(mark: DecimalMark) -> DecimalMark {
    if mark == DecimalMark::Point { DecimalMark::Comma } else { DecimalMark::Point }
}
