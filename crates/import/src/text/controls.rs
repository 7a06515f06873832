//! Control characters in users' text, which could steer a terminal or cut a file short where it is opened.

use std::borrow::Cow;

/// With each written out, like `\u{1b}`. Tabs and line breaks stay.
pub fn with_visible_controls(text: &str) -> Cow<'_, str> {
    if !text.contains(is_active) {
        return text.into();
    }
    let mut visible = String::with_capacity(text.len());
    for letter in text.chars() {
        if is_active(letter) { visible.extend(letter.escape_unicode()) } else { visible.push(letter) }
    }
    visible.into()
}

/// The text that [`with_visible_controls`] was given.
pub fn with_raw_controls(text: &str) -> String {
    let mut parts = text.split("\\u{");
    let mut raw = String::from(parts.next().unwrap_or_default());
    for part in parts {
        let control = |(digits, rest)| {
            let letter = char::from_u32(u32::from_str_radix(digits, 16).ok()?)?;
            is_active(letter).then(|| format!("{letter}{rest}"))
        };
        raw += &part.split_once('}').and_then(control).unwrap_or_else(|| format!("\\u{{{part}"));
    }
    raw
}

fn is_active(letter: char) -> bool {
    letter.is_control() && !matches!(letter, '\t' | '\n' | '\r')
}
