//! Turns JSON as people and Python write it into strict JSON, with its lines where they were.
//!
//! Code fences, `//` comments and trailing commas are dropped, and `NaN` becomes `null`. Anything else that is wrong is
//! left for the parser to refuse.

use std::collections::VecDeque;
use std::io::{self, BufRead, Read};

/// The same for a text that is all in hand.
pub fn tidy(text: &str) -> String {
    let mut tidied = String::new();
    Tidy::new(text.as_bytes()).read_to_string(&mut tidied).map_or_else(|_| text.into(), |_| tidied)
}

pub struct Tidy<R> {
    loose: R,
    state: State,
    /// A number or a name such as `true`, which is still being read.
    word: Vec<u8>,
    /// A comma is held back until what follows it shows.
    has_comma: bool,
    ready: VecDeque<u8>,
}

#[derive(Clone, Copy, PartialEq)]
enum State {
    Outside,
    String,
    Escape,
    Comment,
}

impl<R: BufRead> Tidy<R> {
    pub fn new(loose: R) -> Self {
        Self { loose, state: State::Outside, word: Vec::new(), has_comma: false, ready: VecDeque::new() }
    }

    fn take(&mut self, byte: u8) {
        match (self.state, byte) {
            (State::Comment, b'\n') | (State::String, b'"') => self.state = State::Outside,
            (State::Comment, _) => return,
            (State::String, b'\\') => self.state = State::Escape,
            (State::String | State::Escape, _) => self.state = State::String,
            (State::Outside, b' ' | b'\t' | b'\n') => self.end_word(),
            (State::Outside, b']' | b'}') => {
                self.end_word();
                self.has_comma = false;
            }
            (State::Outside, b',' | b':' | b'[' | b'{' | b'"') => {
                self.end_word();
                self.release_comma();
                self.state = if byte == b'"' { State::String } else { State::Outside };
                self.has_comma = byte == b',';
                if self.has_comma {
                    return;
                }
            }
            (State::Outside, _) => {
                self.word.push(byte);
                if matches!(&self.word[..], b"//" | b"```") {
                    self.word.clear();
                    self.state = State::Comment;
                }
                return;
            }
        }
        self.ready.push_back(byte);
    }

    fn end_word(&mut self) {
        if !self.word.is_empty() {
            self.release_comma();
            self.ready.extend(if self.word == b"NaN" { b"null" } else { &self.word[..] });
            self.word.clear();
        }
    }

    fn release_comma(&mut self) {
        self.ready.extend(std::mem::take(&mut self.has_comma).then_some(b','));
    }
}

impl<R: BufRead> Read for Tidy<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        while self.ready.len() < buffer.len() {
            let Some(&byte) = self.loose.fill_buf()?.first() else {
                self.end_word();
                break;
            };
            self.loose.consume(1);
            self.take(byte);
        }
        self.ready.read(buffer)
    }
}
