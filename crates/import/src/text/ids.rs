//! Ids of accounts, and what happens to them on the way into a file.

use unicode_normalization::UnicodeNormalization;

use super::entities;

/// The decimal numeral at the start of `bytes` and its length, if writing the number out gives the same text.
#[inline]
pub fn numeral(bytes: &[u8]) -> Option<(u64, usize)> {
    let mut number = 0u64;
    let mut length = 0;
    while let Some(digit @ 0..=9) = bytes.get(length).map(|byte| byte.wrapping_sub(b'0')) {
        number = number.wrapping_mul(10).wrapping_add(digit.into());
        length += 1;
    }
    ((1..=19).contains(&length) && (length == 1 || bytes[0] != b'0')).then_some((number, length))
}

pub fn is_integer(text: &str) -> bool {
    is_digits(text.strip_prefix('-').unwrap_or(text))
}

pub fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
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
    let (sign, cell) = cell.split_at(usize::from(cell.starts_with('-')));
    if !cell.starts_with(|first: char| first.is_ascii_digit()) || is_digits(cell) {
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
        if whole.len() + shifted.len() > 15 {
            FloatId::Rounded
        } else {
            FloatId::Whole([sign, whole, shifted].concat())
        }
    })
}

/// A number is more likely an id than a gap, so `-1` does not count here.
pub fn is_doubtful_word(id: &str) -> bool {
    id != "-1" && DOUBTFUL_PLACEHOLDERS.contains(&id)
}

/// Words that stand for a missing or deleted account in many files, and that some accounts really are called.
pub const DOUBTFUL_PLACEHOLDERS: [&str; 24] = [
    "NaN",
    "nan",
    "NAN",
    "NA",
    "null",
    "NULL",
    "Null",
    "None",
    "none",
    "NONE",
    "nil",
    "undefined",
    "unknown",
    "Unknown",
    "UNKNOWN",
    "missing",
    "deleted",
    "Deleted",
    "anonymous",
    "Anonymous",
    "-",
    "?",
    ".",
    "-1",
];

/// Whether the text stands for a missing or deleted account, in a spelling that no platform allows as a name.
pub fn is_placeholder(text: &str) -> bool {
    let is_one_of = |text: &str, words: &[&str]| words.iter().any(|word| text.eq_ignore_ascii_case(word));
    match text.as_bytes() {
        [b'[', .., b']'] | [b'<', .., b'>'] | [b'(', .., b')'] => is_one_of(
            &text[1..text.len() - 1],
            &[
                "deleted",
                "removed",
                "suspended",
                "redacted",
                "unavailable",
                "unknown",
                "missing",
                "null",
                "none",
                "nil",
                "na",
                "n/a",
                "blank",
                "empty",
                "not set",
                "deleted user",
                "deleted account",
            ],
        ),
        _ => is_one_of(text, &["\\N", "N/A", "#N/A", "#NV", "Deleted Account", "Deleted User"]),
    }
}

/// Whether the text is what a platform shows in place of a name, such as `Hidden user`.
#[inline]
pub fn is_hidden_account(text: &str) -> bool {
    let is_one_of = |word: &str, words: &[&str]| words.iter().any(|known| word.eq_ignore_ascii_case(known));
    text.split_once(' ').is_some_and(|(how, who)| {
        is_one_of(who, &["user", "account", "sender", "author"])
            && is_one_of(how, &["hidden", "unknown", "anonymous", "private", "removed", "suspended"])
    })
}

/// Whether the text is empty, or is how a program writes that. A word for a deleted account is not.
#[inline]
pub fn is_blank(text: &str) -> bool {
    const WORDS: [&str; 9] = ["", "n/a", "#n/a", "<na>", "nan", "null", "none", "\\n", "-"];
    text.len() < 10
        && (["NA", "nil", "undefined"].contains(&text)
            || WORDS.iter().any(|word| text.eq_ignore_ascii_case(word)) && text != "Nan")
}

/// A post's id without the `t1_` or `t3_` that Reddit puts before it in some columns and not in others.
pub fn bare_post_id(id: &str) -> &str {
    id.strip_prefix("t1_").or_else(|| id.strip_prefix("t3_")).unwrap_or(id)
}

/// An id without what two spellings of one account differ in: case, `@`, spaces, Unicode form and entities.
pub fn essence(id: &str) -> String {
    let is_invisible = |letter: &char| matches!(letter, '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{feff}');
    let folded: String = match id.is_ascii() && !id.contains('&') {
        true => id.to_ascii_lowercase(),
        false => {
            entities::decode(id).nfkc().filter(|letter| !is_invisible(letter)).flat_map(char::to_lowercase).collect()
        }
    };
    let bare = folded.trim_start_matches(['@', '\'', '"', ' ']).trim_end_matches(['.', ',', ':', '\'', '"', ' ']);
    match bare.contains(char::is_whitespace) {
        true => bare.split_whitespace().collect::<Vec<_>>().join(" "),
        false if bare.is_empty() => folded,
        false => bare.into(),
    }
}

/// The items of a list as Python, JSON, PostgreSQL or R writes one into a cell: `['a', 'b']`, `{1,2}` or `c("a")`.
pub fn bracketed_list(cell: &str) -> Option<Vec<&str>> {
    let inner = match cell.as_bytes() {
        [b'[', .., b']'] | [b'{', .., b'}'] => cell[1..cell.len() - 1].trim(),
        [b'c', b'(', .., b')'] => cell[2..cell.len() - 1].trim(),
        _ => return None,
    };
    let mut items = Vec::new();
    let mut rest = inner;
    while !rest.is_empty() {
        let (item, after) = match rest.as_bytes()[0] {
            quote @ (b'\'' | b'"') => rest[1..].split_once(char::from(quote))?,
            _ => rest.split_at(rest.find(',').unwrap_or(rest.len())),
        };
        // numpy parts its items by spaces alone. Anything else after an item makes it a dict or a nested list.
        if !(after.is_empty() || after.starts_with([',', ' ', '\n'])) || item.starts_with(['[', '{', '(']) {
            return None;
        }
        items.push(item.trim());
        rest = after.trim_start_matches([',', ' ', '\n']);
    }
    Some(items)
}
