//! Decodes workbooks and Parquet files into rows of text, in a child process whose memory and time are limited.
//!
//! The crates for these formats allocate and recurse by numbers in the file, so a few crafted bytes could abort the
//! process that calls them. The child is this same program. It gets the file as its input, and writes CSV.

mod parquet;
mod protocol;
mod workbook;

use std::fs::File;
use std::io::{self, Read, Write};
use std::path::PathBuf;
use std::process::{Child, ChildStdout, Command, ExitCode, Stdio};

use csv::StringRecord;

pub use protocol::{Book, Layout, OTHER_ERROR, Request, TOO_LONG, UNCALCULATED};

use counterseed_core::memory::Need;

use crate::error::{ReadError, damaged};
use crate::limits::Exceeded;
use crate::reading::Reading;
use protocol::{Outcome, Refusal};

/// The first argument that makes the program a decoder. It is no part of the public interface.
pub const DECODER_COMMAND: &str = "internal-decoder";

/// What a decoder needs cannot be told beforehand. So it gets the first of these, and the next each time that it runs out.
const ALLOWANCES: [u64; 3] = [96 << 20, 512 << 20, 2 << 30];
const MOST_SECONDS: u64 = 600;

/// The rows of a child, which ends when this is dropped. Children share the file's position, so only one may run.
pub struct Records<'a> {
    reading: &'a Reading<'a>,
    file: File,
    request: Request,
    child: Child,
    reader: csv::Reader<ChildStdout>,
    record: StringRecord,
    ahead: StringRecord,
    /// How many records have been handed on.
    count: u64,
}

pub fn start<'a>(file: &File, request: &Request, reading: &'a Reading<'a>) -> Result<Records<'a>, ReadError> {
    let first = ALLOWANCES[if reading.workspace.memory.is_some() { 0 } else { 2 }];
    reading.decoder_bytes.update(|bytes| bytes.max(first).min(most_bytes(reading)));
    let (child, reader) = spawn(file, request, reading)?;
    let file = file.try_clone()?;
    Ok(Records {
        reading,
        file,
        request: request.clone(),
        child,
        reader,
        record: StringRecord::new(),
        ahead: StringRecord::new(),
        count: 0,
    })
}

fn spawn(file: &File, request: &Request, reading: &Reading) -> Result<(Child, csv::Reader<ChildStdout>), ReadError> {
    reading.reserve(Need::default())?;
    let order = serde_json::to_string(&(request, reading.decoder_bytes.get())).map_err(io::Error::other)?;
    let mut child = Command::new(this_program()?)
        .args([DECODER_COMMAND, &order])
        .env_clear()
        // The limit counts addresses, and the allocator would set most of them aside in areas that it then cannot use.
        .env("MIMALLOC_DISALLOW_ARENA_ALLOC", "1")
        .stdin(file.try_clone()?)
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()?;
    let output = child.stdout.take().expect("it is piped");
    Ok((child, csv::ReaderBuilder::new().has_headers(false).flexible(true).from_reader(output)))
}

/// A quarter of the memory is left for the graph that the rows make.
fn most_bytes(reading: &Reading) -> u64 {
    reading.workspace.memory.map_or(u64::MAX, |memory| memory.most() / 4 * 3).min(ALLOWANCES[2])
}

impl Records<'_> {
    pub fn next(&mut self) -> Result<Option<&StringRecord>, ReadError> {
        loop {
            // A child that dies leaves its last record cut short. So one counts only when more follows, or the end.
            std::mem::swap(&mut self.record, &mut self.ahead);
            let number = self.reader.position().record();
            let has_more = self.reader.read_record(&mut self.ahead).map_err(damaged)?;
            if !has_more && !self.has_ended_well()? {
                self.start_again_with_more()?;
            } else if number > self.count {
                self.count = number;
                return Ok(Some(&self.record));
            } else if !has_more {
                return Ok(None);
            }
        }
    }

    /// False if it ran out of memory.
    fn has_ended_well(&mut self) -> Result<bool, ReadError> {
        let mut complaint = String::new();
        if let Some(errors) = &mut self.child.stderr {
            errors.read_to_string(&mut complaint)?;
        }
        match self.child.wait()?.code() {
            Some(0) => Ok(true),
            code if is_out_of_memory(code, &complaint) && self.reading.decoder_bytes.get() < ALLOWANCES[2] => Ok(false),
            Some(1) => Err(damaged(complaint)),
            Some(2) => Err(ReadError::unreadable(complaint)),
            _ => Err(ReadError::unreadable(format!(
                "the file is damaged, or takes more than {} GiB or {MOST_SECONDS} s to decode; save it as CSV",
                ALLOWANCES[2] >> 30
            ))),
        }
    }

    fn start_again_with_more(&mut self) -> Result<(), ReadError> {
        let bytes = self.reading.decoder_bytes.get();
        let mut allowed = ALLOWANCES.into_iter().map(|allowance| allowance.min(most_bytes(self.reading)));
        let more = allowed.find(|&allowance| allowance > bytes).ok_or_else(|| {
            let what = "the memory that decoding this file needs, unless it is damaged,";
            ReadError::TooLarge(Exceeded::new(what, format_args!("{} MiB", bytes >> 20), "--max-memory"))
        })?;
        self.reading.decoder_bytes.set(more);
        (self.child, self.reader) = spawn(&self.file, &self.request, self.reading)?;
        Ok(())
    }

    pub fn stop(&mut self) {
        self.child.kill().and_then(|()| self.child.wait()).ok();
    }
}

/// A complaint may quote the file, so only the very words of those who allocate count.
fn is_out_of_memory(exit_code: Option<i32>, complaint: &str) -> bool {
    // Those of zstd, of `try_reserve` and of `io`.
    const ERRORS: [&str; 3] =
        ["Allocation error : not enough memory", "the memory allocator returned an error", "out of memory"];
    match exit_code {
        Some(1 | 2) => ERRORS.iter().any(|error| complaint.contains(error)),
        // Rust says this, and aborts.
        _ => complaint.starts_with("memory allocation of"),
    }
}

impl Drop for Records<'_> {
    fn drop(&mut self) {
        self.stop();
    }
}

/// The child's side. `order` is the JSON of a request and the most bytes to use.
pub fn run_decoder(order: &str) -> ExitCode {
    std::panic::set_hook(Box::new(|_| {}));
    let Err(error) = decode(order) else { return ExitCode::SUCCESS };
    write!(io::stderr(), "{:.300}", error.to_string()).ok();
    ExitCode::from(if error.is::<Refusal>() { 2 } else { 1 })
}

fn decode(order: &str) -> Outcome {
    let (request, most_bytes) = serde_json::from_str(order)?;
    let mut file = confine(most_bytes)?;
    io::Seek::rewind(&mut file)?;
    let mut output = csv::WriterBuilder::new().flexible(true).from_writer(io::stdout().lock());
    match request {
        Request::Sheets(book) => workbook::write_sheets(file, book, &mut output),
        Request::Sheet(book, sheet) => workbook::write_rows(file, book, sheet, &mut output),
        Request::ParquetSize(layout) => parquet::write_size(file, layout, &mut output),
        Request::ParquetRows(layout, columns) => parquet::write_rows(file, layout, &columns, &mut output),
    }
    .and(output.flush().map_err(Into::into))
}

/// On Linux this name holds even after an upgrade has replaced the program's file.
fn this_program() -> io::Result<PathBuf> {
    Some(PathBuf::from("/proc/self/exe")).filter(|path| path.exists()).map_or_else(std::env::current_exe, Ok)
}

/// Limits this process, and returns its input as a file.
#[cfg(unix)]
fn confine(most_bytes: u64) -> io::Result<File> {
    use rustix::process::{Resource, Rlimit, setrlimit};
    for (resource, most) in [(Resource::Data, most_bytes), (Resource::Cpu, MOST_SECONDS), (Resource::Core, 0)] {
        // This fails only where the operator has set a lower limit already.
        setrlimit(resource, Rlimit { current: Some(most), maximum: Some(most) }).ok();
    }
    std::os::fd::AsFd::as_fd(&io::stdin()).try_clone_to_owned().map(File::from)
}

#[cfg(windows)]
fn confine(_: u64) -> io::Result<File> {
    std::os::windows::io::AsHandle::as_handle(&io::stdin()).try_clone_to_owned().map(File::from)
}
