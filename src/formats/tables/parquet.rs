//! Parquet: a table whose columns always have names.

use std::fs::File;

use crate::formats::containers::decoder::{self, Rows};
use crate::formats::containers::{Unpacker, damaged};
use crate::formats::error::ReadError;
use crate::formats::options::Format;
use crate::formats::readers::sink::Sink;
use crate::formats::tables::columns::Columns;

pub fn read(file: &File, unpacker: &Unpacker, sink: &mut Sink) -> Result<(), ReadError> {
    (sink.read_as.format, sink.place_name) = (Format::Parquet, "row");
    let mut names = Vec::new();
    decoder::for_each(file, &Rows::Columns, |record| {
        unpacker.admit(record[0].parse().map_err(damaged)?).map_err(damaged)?;
        names.extend(record.iter().skip(1).map(String::from));
        Ok(true)
    })?;
    let columns = Columns::named(&names, sink)?;
    let mut used: Vec<usize> =
        [Some(columns.source), Some(columns.target), columns.weight, columns.kind].into_iter().flatten().collect();
    used.sort_unstable();
    used.dedup();

    let mut place = 0;
    decoder::for_each(file, &Rows::OfColumns { columns: used.clone(), weight: columns.weight }, |record| {
        place += 1;
        let cell = |column| used.binary_search(&column).ok().and_then(|at| record.get(at)).unwrap_or_default();
        let locate = |error: ReadError| error.at(format_args!("row {place}"), &Vec::from_iter(record).join(" "));
        columns.add(cell, place, sink).map(|()| true).map_err(locate)
    })
}
