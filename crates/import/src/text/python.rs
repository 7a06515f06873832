//! Python's dicts and tuples, as `print` and networkx write them.

use std::borrow::Cow;

/// The keys and values of a dict such as `{'weight': 0.5, 'note': 'a, b'}`.
pub fn entries(dict: &str) -> impl Iterator<Item = (Cow<'_, str>, Cow<'_, str>)> {
    let pairs = items(dict).filter_map(|entry| {
        let mut scanner = Scanner::default();
        entry.split_once(move |letter| scanner.is_outside(letter) && letter == ':')
    });
    pairs.map(|(key, value)| (plain(key), plain(value)))
}

/// What stands between the commas of something in brackets.
pub fn items(bracketed: &str) -> impl Iterator<Item = &str> {
    let mut scanner = Scanner::default();
    let inner = bracketed.get(1..bracketed.len().saturating_sub(1)).unwrap_or_default();
    inner.split(move |letter| scanner.is_outside(letter) && letter == ',')
}

/// A value without its quotes and escapes, or the `np.float64(…)` that NumPy puts round it.
pub fn plain(value: &str) -> Cow<'_, str> {
    let value = value.trim();
    let call = value.strip_prefix("np.").and_then(|call| Some(call.strip_suffix(')')?.split_once('(')?.1));
    let value = call.unwrap_or(value);
    let string = value.strip_prefix('u').unwrap_or(value);
    match ['\'', '"'].into_iter().find_map(|quote| string.strip_prefix(quote)?.strip_suffix(quote)) {
        Some(inner) if inner.contains('\\') => {
            let parts = inner.split("\\\\").map(|part| part.replace("\\'", "'").replace("\\\"", "\""));
            parts.collect::<Vec<_>>().join("\\").into()
        }
        inner => inner.unwrap_or(value).into(),
    }
}

/// The length of the brackets that the text starts with, and of all between them.
pub fn bracketed_length(text: &str) -> Option<usize> {
    let mut scanner = Scanner::default();
    text.char_indices().find(|&(_, letter)| scanner.is_outside(letter)).map(|(at, letter)| at + letter.len_utf8())
}

#[derive(Default)]
struct Scanner {
    depth: usize,
    quote: Option<char>,
    is_escaped: bool,
}

impl Scanner {
    /// Takes a letter, and tells whether all quotes and brackets are closed after it.
    fn is_outside(&mut self, letter: char) -> bool {
        match (self.quote, letter) {
            _ if std::mem::take(&mut self.is_escaped) => {}
            (Some(_), '\\') => self.is_escaped = true,
            (Some(open), _) => self.quote = Some(open).filter(|&open| open != letter),
            (None, '\'' | '"') => self.quote = Some(letter),
            (None, '(' | '[' | '{') => self.depth += 1,
            (None, ')' | ']' | '}') => self.depth = self.depth.saturating_sub(1),
            _ => {}
        }
        self.depth == 0 && self.quote.is_none()
    }
}
