//! Any encoding and any line ending in; UTF-8 with `\n` out, in records of bounded length.

pub mod controls;
pub mod entities;
pub mod ids;
pub mod kinds;
pub mod links;
pub mod numbers;
pub mod python;
pub mod spreadsheet;
pub mod times;

use std::cell::Cell;
use std::io::{self, BufRead, Read};
use std::rc::Rc;

use encoding_rs::{Decoder, DecoderResult, Encoding, UTF_8};

use crate::error::{ReadError, damaged, excerpt};
use crate::reading::Reading;

const CHUNK: usize = 128 << 10;

/// Decodes `stream` as its byte-order mark says, or else as the option does, or else as UTF-8, and hands the text to
/// `read`. Bad bytes are never replaced, since different names would then merge.
pub fn decode<T>(
    stream: &mut dyn Read,
    reading: &Reading,
    read: impl FnOnce(&mut Text) -> Result<T, ReadError>,
) -> Result<T, ReadError> {
    let mut text = Text {
        stream,
        decoder: asked_encoding(reading)?.new_decoder(),
        raw: Vec::new(),
        buffer: String::new(),
        position: 0,
        is_finished: false,
        follows_return: false,
        lines_before: 0,
        line_number: 0,
        record: Record::default(),
        most_record_bytes: reading.limits.max_line_bytes,
        fault: None,
    };
    let outcome = text.refill().map_err(damaged).and_then(|()| match text.head() {
        "" => Err(ReadError::unreadable("the file is empty")),
        _ => read(&mut text),
    });
    let encoding = text.decoder.encoding();
    reading.read_as().encoding = (encoding != UTF_8).then(|| encoding.name().to_lowercase());
    // Parsers wrap the stream's errors in their own, so the cause is picked up here.
    let Some((fault, line)) = text.fault else { return outcome };
    let error = match fault {
        Fault::Malformed => ReadError::unreadable(format!(
            "the bytes are not valid {}; save the file as UTF-8, or set `encoding` to its own, such as windows-1252 \
             or shift_jis",
            encoding.name()
        ))
        .hint("encoding"),
        Fault::Binary => ReadError::unreadable(
            "there is a zero byte, so the file is damaged text, or in a binary format that is not read. If it is \
             UTF-16, set `encoding` to utf-16le or utf-16be",
        )
        .hint("encoding"),
        Fault::TooLong => ReadError::TooLarge(reading.limits.too_long("a line or record")),
        Fault::Stream(error) => return Err(damaged(error)),
    };
    Err(error.at_line(line, ""))
}

fn asked_encoding(reading: &Reading) -> Result<&'static Encoding, ReadError> {
    let Some(name) = &reading.options.encoding else { return Ok(UTF_8) };
    let by_name = |name: &str| Encoding::for_label_no_replacement(name.as_bytes());
    // Python writes `latin-1` and `utf_8`.
    by_name(name).or_else(|| by_name(&name.replace(['-', '_'], ""))).ok_or_else(|| {
        ReadError::invalid(format!("`encoding`: {} is not known; try utf-8, utf-16 or windows-1252", excerpt(name)))
            .hint("encoding")
    })
}

enum Fault {
    Malformed,
    Binary,
    TooLong,
    Stream(String),
}

/// Counts the bytes read since a parser last finished a record, so that no record can fill the memory.
#[derive(Clone, Default)]
pub struct Record(Rc<Cell<u64>>);

impl Record {
    pub fn finish(&self) {
        self.0.set(0);
    }
}

pub struct Text<'a> {
    stream: &'a mut dyn Read,
    decoder: Decoder,
    raw: Vec<u8>,
    buffer: String,
    position: usize,
    is_finished: bool,
    follows_return: bool,
    /// The line ends in what has been dropped from the buffer.
    lines_before: u64,
    /// The number of the line last taken.
    line_number: u64,
    pub record: Record,
    most_record_bytes: u64,
    fault: Option<(Fault, u64)>,
}

impl Text<'_> {
    /// The start of the text, before anything is taken: some 128 kB, or all of it.
    pub fn head(&self) -> &str {
        &self.buffer
    }

    /// The whole lines of [`Self::head`].
    pub fn head_lines(&self) -> &str {
        self.buffer.rsplit_once('\n').filter(|_| !self.is_finished).map_or(&self.buffer, |(lines, _)| lines)
    }

    /// Whether [`Self::head`] is the whole text.
    pub fn is_all_in_head(&self) -> bool {
        self.is_finished
    }

    /// The next line without its end, and its number.
    #[inline]
    pub fn next_line(&mut self) -> Result<Option<(u64, &str)>, ReadError> {
        loop {
            let rest = &self.buffer.as_bytes()[self.position..];
            let end = memchr::memchr(b'\n', rest);
            let length = end.unwrap_or(rest.len());
            if length as u64 > self.most_record_bytes {
                return Err(damaged(self.fail(Fault::TooLong, self.position)));
            }
            if end.is_some() || self.is_finished && length > 0 {
                let start = self.position;
                self.position = (start + length + 1).min(self.buffer.len());
                self.line_number += 1;
                return Ok(Some((self.line_number, &self.buffer[start..start + length])));
            }
            if self.is_finished {
                return Ok(None);
            }
            self.refill().map_err(damaged)?;
        }
    }

    /// Offers the buffer to a fast reader of whole lines. `take` returns the length of a line that it has dealt with,
    /// or `None` to leave the line to [`Self::next_line`].
    #[inline]
    pub fn take_lines(&mut self, mut take: impl FnMut(&[u8]) -> Option<usize>) {
        let mut position = self.position;
        let mut line_number = self.line_number;
        while let Some(length) = take(&self.buffer.as_bytes()[position..]) {
            position += length;
            line_number += 1;
        }
        self.position = position;
        self.line_number = line_number;
    }

    /// The line that a parser of bytes has reached.
    pub fn current_line(&self) -> u64 {
        self.line_number + 1
    }

    /// The next byte, which is left to be taken.
    pub fn peek(&mut self) -> Result<Option<u8>, ReadError> {
        Ok(self.fill_buf().map_err(damaged)?.first().copied())
    }

    /// Takes the text up to a byte that ends it, or up to the end of the file.
    pub fn take_until(&mut self, mut is_end: impl FnMut(u8) -> bool) -> Result<String, ReadError> {
        let mut taken = Vec::new();
        loop {
            let bytes = self.fill_buf().map_err(damaged)?;
            let end = bytes.iter().position(|&byte| is_end(byte));
            let count = end.unwrap_or(bytes.len());
            taken.extend_from_slice(&bytes[..count]);
            self.consume(count);
            if end.is_some() || count == 0 {
                return Ok(String::from_utf8_lossy(&taken).into_owned());
            }
        }
    }

    /// What has been decoded and not taken.
    pub fn rest(&self) -> &str {
        &self.buffer[self.buffer.floor_char_boundary(self.position)..]
    }

    /// Makes [`Self::rest`] twice as long, for a record that goes on beyond it. Returns false at the end of the text.
    pub fn double_rest(&mut self) -> Result<bool, ReadError> {
        let length = self.rest().len();
        if length as u64 > self.most_record_bytes {
            return Err(damaged(self.fail(Fault::TooLong, self.position)));
        }
        let has_more = !self.is_finished;
        while !self.is_finished && self.rest().len() <= (2 * length).min(self.most_record_bytes as usize) {
            self.refill().map_err(damaged)?;
        }
        Ok(has_more)
    }

    /// Drops what has been taken and decodes one more chunk.
    fn refill(&mut self) -> io::Result<()> {
        let taken = self.buffer.floor_char_boundary(self.position);
        self.lines_before += count_lines(&self.buffer.as_bytes()[..taken]);
        self.buffer.drain(..taken);
        self.position -= taken;
        self.raw.clear();
        if let Err(error) = self.stream.take(CHUNK as u64).read_to_end(&mut self.raw) {
            return Err(self.fail(Fault::Stream(error.to_string()), 0));
        }
        self.is_finished = self.raw.len() < CHUNK;
        let start = self.buffer.len();
        self.buffer.reserve(3 * CHUNK + 16);
        let (result, _) =
            self.decoder.decode_to_string_without_replacement(&self.raw, &mut self.buffer, self.is_finished);
        if self.follows_return || memchr::memchr(b'\r', &self.buffer.as_bytes()[start..]).is_some() {
            let chunk = self.buffer.split_off(start);
            let rest = chunk.strip_prefix('\n').filter(|_| self.follows_return).unwrap_or(&chunk);
            let mut from = 0;
            for at in memchr::memchr_iter(b'\r', rest.as_bytes()) {
                self.buffer.push_str(&rest[from..at]);
                self.buffer.push('\n');
                from = at + 1 + usize::from(rest.as_bytes().get(at + 1) == Some(&b'\n'));
            }
            self.buffer.push_str(&rest[from..]);
            self.follows_return = chunk.ends_with('\r');
        }
        match memchr::memchr(0, &self.buffer.as_bytes()[start..]) {
            Some(zero) => Err(self.fail(Fault::Binary, start + zero)),
            None if result != DecoderResult::InputEmpty => Err(self.fail(Fault::Malformed, self.buffer.len())),
            None => Ok(()),
        }
    }

    #[cold]
    fn fail(&mut self, fault: Fault, position: usize) -> io::Error {
        self.fault.get_or_insert((fault, 1 + self.lines_before + count_lines(&self.buffer.as_bytes()[..position])));
        io::Error::other("unreadable text")
    }
}

impl BufRead for Text<'_> {
    #[inline]
    fn fill_buf(&mut self) -> io::Result<&[u8]> {
        if self.record.0.get() > self.most_record_bytes {
            return Err(self.fail(Fault::TooLong, self.position));
        }
        while self.position == self.buffer.len() && !self.is_finished {
            self.refill()?;
        }
        Ok(&self.buffer.as_bytes()[self.position..])
    }

    #[inline]
    fn consume(&mut self, count: usize) {
        self.line_number += count_lines(&self.buffer.as_bytes()[self.position..][..count]);
        self.position += count;
        self.record.0.set(self.record.0.get() + count as u64);
    }
}

impl Read for Text<'_> {
    #[inline]
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.fill_buf()?.read(buffer)?;
        self.consume(count);
        Ok(count)
    }
}

#[inline]
fn count_lines(bytes: &[u8]) -> u64 {
    if bytes.len() < 16 {
        bytes.iter().filter(|&&byte| byte == b'\n').count() as u64
    } else {
        memchr::memchr_iter(b'\n', bytes).count() as u64
    }
}
