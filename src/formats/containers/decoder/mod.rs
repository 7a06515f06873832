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

pub use protocol::{Book, Layout, Request, TOO_LONG, UNCALCULATED};

use crate::formats::error::{ReadError, damaged};
use protocol::{Outcome, Refusal};

/// The first argument that makes the program a decoder. It is no part of the public interface.
pub const DECODER_COMMAND: &str = "internal-decoder";

const MOST_BYTES: u64 = 2 << 30;
const MOST_SECONDS: u64 = 600;

/// A running child, which ends when this is dropped. Children share the file's position, so only one may run.
pub struct Records {
    child: Child,
    reader: csv::Reader<ChildStdout>,
    record: StringRecord,
}

pub fn start(file: &File, request: &Request) -> Result<Records, ReadError> {
    let mut child = Command::new(this_program()?)
        .args([DECODER_COMMAND, &serde_json::to_string(request).map_err(io::Error::other)?])
        .env_clear()
        .stdin(file.try_clone()?)
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()?;
    let output = child.stdout.take().expect("it is piped");
    let reader = csv::ReaderBuilder::new().has_headers(false).flexible(true).from_reader(output);
    Ok(Records { child, reader, record: StringRecord::new() })
}

impl Records {
    pub fn next(&mut self) -> Result<Option<&StringRecord>, ReadError> {
        if self.reader.read_record(&mut self.record).map_err(damaged)? {
            return Ok(Some(&self.record));
        }
        let mut complaint = String::new();
        if let Some(errors) = &mut self.child.stderr {
            errors.read_to_string(&mut complaint)?;
        }
        match self.child.wait()?.code() {
            Some(0) => Ok(None),
            Some(1) => Err(damaged(complaint)),
            Some(2) => Err(ReadError::unreadable(complaint)),
            _ => Err(ReadError::unreadable(format!(
                "the file is damaged, or takes more than {} GiB or {MOST_SECONDS} s to decode; save it as CSV",
                MOST_BYTES >> 30
            ))),
        }
    }

    pub fn stop(&mut self) {
        self.child.kill().and_then(|()| self.child.wait()).ok();
    }
}

impl Drop for Records {
    fn drop(&mut self) {
        self.stop();
    }
}

/// The child's side. `request` is the JSON of a [`Request`].
pub fn run_decoder(request: &str) -> ExitCode {
    std::panic::set_hook(Box::new(|_| {}));
    let Err(error) = decode(request) else { return ExitCode::SUCCESS };
    write!(io::stderr(), "{:.300}", error.to_string()).ok();
    ExitCode::from(if error.is::<Refusal>() { 2 } else { 1 })
}

fn decode(request: &str) -> Outcome {
    let mut file = confine()?;
    io::Seek::rewind(&mut file)?;
    let mut output = csv::WriterBuilder::new().flexible(true).from_writer(io::stdout().lock());
    match serde_json::from_str(request)? {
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
fn confine() -> io::Result<File> {
    use rustix::process::{Resource, Rlimit, setrlimit};
    for (resource, most) in [(Resource::Data, MOST_BYTES), (Resource::Cpu, MOST_SECONDS), (Resource::Core, 0)] {
        // This fails only where the operator has set a lower limit already.
        setrlimit(resource, Rlimit { current: Some(most), maximum: Some(most) }).ok();
    }
    std::os::fd::AsFd::as_fd(&io::stdin()).try_clone_to_owned().map(File::from)
}

#[cfg(windows)]
fn confine() -> io::Result<File> {
    std::os::windows::io::AsHandle::as_handle(&io::stdin()).try_clone_to_owned().map(File::from)
}
