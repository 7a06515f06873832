//! Character entities, such as `&#233;` and `&eacute;`.

use std::borrow::Cow;

/// Decodes the entities of HTML, which GML and scraped names use. A bare ampersand is left as it is.
pub fn decode(text: &str) -> Cow<'_, str> {
    match join_surrogates(text) {
        Cow::Borrowed(text) => html_escape::decode_html_entities(text),
        Cow::Owned(text) => html_escape::decode_html_entities(&text).into_owned().into(),
    }
}

/// Java writes an emoji as two references to halves of it, which no parser takes. A lone half is kept as text.
pub fn join_surrogates(text: &str) -> Cow<'_, str> {
    let mut joined = String::new();
    let mut rest = text;
    while let Some((at, (first, after))) = rest.match_indices("&#").find_map(|(at, _)| Some((at, half(&rest[at..])?))) {
        joined += &rest[..at];
        let whole =
            half(after).and_then(|(second, end)| Some((char::decode_utf16([first, second]).next()?.ok()?, end)));
        let (letters, end) = whole.map_or(("&amp;".into(), &rest[at + 1..]), |(letter, end)| (letter.to_string(), end));
        joined += &letters;
        rest = end;
    }
    if joined.is_empty() { text.into() } else { (joined + rest).into() }
}

/// The surrogate that the text starts with, and what follows it.
fn half(text: &str) -> Option<(u16, &str)> {
    let reference = text.strip_prefix("&#")?;
    let end = reference.bytes().take(10).position(|byte| byte == b';')?;
    let unit = match reference[..end].strip_prefix(['x', 'X']) {
        Some(digits) => u16::from_str_radix(digits, 16).ok()?,
        None => reference[..end].parse().ok()?,
    };
    (0xD800..0xE000).contains(&unit).then_some((unit, &reference[end + 1..]))
}
