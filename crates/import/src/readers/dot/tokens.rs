//! The words, strings and marks of DOT.

use std::io::BufRead;

use crate::error::{ReadError, damaged};
use crate::text::Text;

#[derive(PartialEq)]
pub enum Token {
    /// It may be a keyword.
    Word(String),
    Quoted(String),
    /// `->` or `--`.
    Edge {
        is_directed: bool,
    },
    Mark(u8),
    End,
}

pub fn next(text: &mut Text) -> Result<Token, ReadError> {
    loop {
        text.record.finish();
        text.take_until(|byte| !byte.is_ascii_whitespace())?;
        let Some(first) = text.peek()? else { return Ok(Token::End) };
        let is_in_word = |byte: u8| byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'.' | 0x80..);
        if is_in_word(first) {
            // Some writers put small numbers such as `1e-05` without the quotes that the grammar asks for.
            let is_number = first.is_ascii_digit();
            let mut previous = first;
            let is_end = |byte| {
                !is_in_word(byte) & !(std::mem::replace(&mut previous, byte) == b'e' && is_number && byte == b'-')
            };
            return text.take_until(is_end).map(Token::Word);
        }
        text.consume(1);
        return Ok(match (first, text.peek()?) {
            (b'#', _) | (b'/', Some(b'/')) => {
                text.take_until(|byte| byte == b'\n')?;
                continue;
            }
            (b'/', Some(b'*')) => {
                let mut previous = b' ';
                text.consume(1);
                enclosed(text, |byte| std::mem::replace(&mut previous, byte) == b'*' && byte == b'/')?;
                continue;
            }
            (b'-', Some(second @ (b'>' | b'-'))) => {
                text.consume(1);
                Token::Edge { is_directed: second == b'>' }
            }
            (b'-', _) => Token::Word(format!("-{}", text.take_until(|byte| !is_in_word(byte))?)),
            (b'"', _) => {
                let mut is_escaped = false;
                let is_end = |byte| {
                    let was_escaped = is_escaped;
                    is_escaped = byte == b'\\' && !was_escaped;
                    byte == b'"' && !was_escaped
                };
                Token::Quoted(enclosed(text, is_end)?.replace("\\\n", "").replace("\\\"", "\""))
            }
            (b'<', _) => {
                let mut depth = 1;
                Token::Quoted(enclosed(text, |byte| {
                    depth += i64::from(byte == b'<') - i64::from(byte == b'>');
                    depth == 0
                })?)
            }
            _ => Token::Mark(first),
        });
    }
}

/// Takes the text up to its closing mark, and the mark.
fn enclosed(text: &mut Text, is_end: impl FnMut(u8) -> bool) -> Result<String, ReadError> {
    let inner = text.take_until(is_end)?;
    text.peek()?.ok_or_else(|| damaged("a quote or a comment is not closed"))?;
    text.consume(1);
    Ok(inner)
}
