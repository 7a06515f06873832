//! Decodes workbooks and Parquet files into rows of text, in a child process whose memory and time are limited.
//!
//! The crates for these formats allocate and recurse by numbers in the file, so a few crafted bytes could abort the
//! process that calls them. The child is this same program. It gets the file as its input, and writes CSV.

mod parquet;
mod workbook;

use std::error::Error;
use std::fs::File;
use std::io::{self, Read, Write};
use std::path::PathBuf;
use std::process::{Command, ExitCode, Stdio};

use csv::StringRecord;
use serde::{Deserialize, Serialize};

use crate::formats::containers::damaged;
use crate::formats::error::ReadError;

/// The first argument that makes the program a decoder. It is no part of the public interface.
pub const DECODER_COMMAND: &str = "internal-decoder";

const MOST_BYTES: u64 = 2 << 30;
const MOST_SECONDS: u64 = 600;

/// Which rows to write.
#[derive(Serialize, Deserialize)]
pub enum Rows {
    /// One for each sheet of a workbook, with its name.
    Sheets,
    /// The rows of a sheet that are not empty, each led by its number.
    OfSheet(usize),
    /// One row: a Parquet file's decompressed size, and then the names of its flat columns.
    Columns,
    /// The rows of some of those columns.
    OfColumns { columns: Vec<usize>, weight: Option<usize> },
}

type Output = csv::Writer<io::StdoutLock<'static>>;
type Outcome = Result<(), Box<dyn Error>>;

/// Visits the rows for as long as `visit` returns true.
pub fn for_each(
    file: &File,
    rows: &Rows,
    mut visit: impl FnMut(&StringRecord) -> Result<bool, ReadError>,
) -> Result<(), ReadError> {
    let mut child = Command::new(this_program()?)
        .args([DECODER_COMMAND, &serde_json::to_string(rows).map_err(io::Error::other)?])
        .env_clear()
        .stdin(file.try_clone()?)
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()?;
    let output = child.stdout.take().expect("it is piped");
    let mut reader = csv::ReaderBuilder::new().has_headers(false).flexible(true).from_reader(output);
    let mut record = StringRecord::new();
    while reader.read_record(&mut record).unwrap_or(false) {
        match visit(&record) {
            Ok(true) => {}
            outcome => return child.kill().and(child.wait()).map_err(ReadError::from).and(outcome.map(drop)),
        }
    }
    drop(reader);
    let mut complaint = String::new();
    child.stderr.take().expect("it is piped").read_to_string(&mut complaint)?;
    match child.wait()?.code() {
        Some(0) => Ok(()),
        Some(1) => Err(damaged(complaint)),
        _ => Err(ReadError::unreadable(format!(
            "the file is damaged, or takes more than {} GiB or {MOST_SECONDS} s to decode; save it as CSV",
            MOST_BYTES >> 30
        ))),
    }
}

/// The child's side. `rows` is the JSON of a [`Rows`].
pub fn run_decoder(rows: &str) -> ExitCode {
    std::panic::set_hook(Box::new(|_| {}));
    let Err(error) = decode(rows) else { return ExitCode::SUCCESS };
    write!(io::stderr(), "{:.300}", error.to_string()).ok();
    ExitCode::FAILURE
}

fn decode(rows: &str) -> Outcome {
    let mut file = confine()?;
    io::Seek::rewind(&mut file)?;
    let mut output = csv::WriterBuilder::new().flexible(true).from_writer(io::stdout().lock());
    match serde_json::from_str(rows)? {
        Rows::Sheets => workbook::write_sheets(file, &mut output),
        Rows::OfSheet(sheet) => workbook::write_rows(file, sheet, &mut output),
        Rows::Columns => parquet::write_columns(file, &mut output),
        Rows::OfColumns { columns, weight } => parquet::write_rows(file, &columns, weight, &mut output),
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
