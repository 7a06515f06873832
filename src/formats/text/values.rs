//! Numbers and ids as programs, spreadsheets and people write them.

use crate::formats::error::{ReadError, excerpt};

/// The decimal numeral at the start of `bytes` and its length, if writing the number out gives the same text.
#[inline]
pub fn numeral(bytes: &[u8]) -> Option<(u64, usize)> {
    let (mut number, mut length) = (0u64, 0);
    while let Some(digit @ 0..=9) = bytes.get(length).map(|byte| byte.wrapping_sub(b'0')) {
        number = number.wrapping_mul(10).wrapping_add(digit.into());
        length += 1;
    }
    ((1..=19).contains(&length) && (length == 1 || bytes[0] != b'0')).then_some((number, length))
}

pub fn is_integer(text: &str) -> bool {
    is_digits(text.strip_prefix('-').unwrap_or(text))
}

/// Whether the text is a finite number, with either decimal mark or a percent sign.
pub fn is_number(text: &str) -> bool {
    weight(text, true).is_ok_and(|weight| weight.is_some_and(f64::is_finite))
}

/// `2024-03-01`, `01/03/2024`, `12:30` and the like.
pub fn is_date_or_time(text: &str) -> bool {
    text.starts_with(|first: char| first.is_ascii_digit())
        && (text.contains([':', '/']) || text.matches(['-', '.']).count() >= 2)
}

/// Reads a weight; `None` for an empty cell. `1,234` is refused unless commas are known to be decimal marks.
pub fn weight(cell: &str, has_decimal_commas: bool) -> Result<Option<f64>, ReadError> {
    if let Ok(number) = cell.parse() {
        return Ok(Some(number));
    }
    if ["", "na", "n/a", "null", "none"].iter().any(|missing| cell.eq_ignore_ascii_case(missing)) {
        return Ok(None);
    }
    let (digits, divisor) = cell.strip_suffix('%').map_or((cell, 1.0), |digits| (digits.trim_end(), 100.0));
    let plain = match (digits.rfind(','), digits.rfind('.')) {
        (None, _) => digits.to_owned(),
        (Some(comma), Some(point)) if point > comma => digits.replace(',', ""),
        (Some(_), Some(_)) => digits.replace('.', "").replace(',', "."),
        (Some(comma), None) if digits.find(',') != Some(comma) => digits.replace(',', ""),
        (Some(comma @ 1..=3), None)
            if !has_decimal_commas
                && digits.len() == comma + 4
                && !digits.starts_with('0')
                && digits.split(',').all(is_digits) =>
        {
            return Err(ReadError::invalid(format!(
                "the comma in {} could mark decimals or thousands; write the number with a decimal point, or separate the cells with semicolons",
                excerpt(cell)
            )));
        }
        (Some(_), None) => digits.replace(',', "."),
    };
    plain.parse::<f64>().map(|number| Some(number / divisor)).map_err(|_| {
        ReadError::invalid(format!(
            "the weight {} is not a number; name the right column with `weight`, or set `weight=none`",
            excerpt(cell)
        ))
    })
}

/// An integer id that has been through a float.
#[derive(Debug, PartialEq)]
pub enum FloatId {
    /// Every digit is still there.
    Whole(String),
    Rounded,
}

/// A float holds 15 digits for sure, and an exponent can stand for digits that were not written.
pub fn float_id(cell: &str) -> Option<FloatId> {
    if !cell.starts_with(|first: char| first.is_ascii_digit()) {
        return None;
    }
    let (mantissa, exponent) = match cell.split_once("E+").or_else(|| cell.split_once("e+")) {
        Some((mantissa, exponent)) => (mantissa, Some(exponent.parse::<u8>().ok()?)),
        None => (cell, None),
    };
    let (whole, fraction) = mantissa.split_once(['.', ',']).or(exponent.map(|_| (mantissa, "")))?;
    if !is_digits(whole) || !(is_digits(fraction) || fraction.is_empty() && exponent.is_some()) {
        return None;
    }
    let Some((shifted, rest)) = fraction.split_at_checked(exponent.unwrap_or(0).into()) else {
        return Some(FloatId::Rounded);
    };
    // `12.000` is as likely to be twelve thousand.
    let is_whole = rest.bytes().all(|digit| digit == b'0') && (exponent.is_some() || rest.len() != 3);
    is_whole.then(|| {
        if whole.len() + shifted.len() > 15 { FloatId::Rounded } else { FloatId::Whole([whole, shifted].concat()) }
    })
}

fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// Writes a stored float as text. From `exact_below` on it has lost digits, and is written so that it shows.
pub fn whole_or_rounded(number: f64, exact_below: f64) -> String {
    if number.abs() < exact_below { number.to_string() } else { format!("{number:.5E}").replace('E', "E+") }
}
