//! Parquet. Only the columns in use are decoded, a row at a time.

use std::fs::File;

use parquet::file::reader::{FileReader, SerializedFileReader};
use parquet::record::Field;
use parquet::schema::types::Type;

use super::container::{Unpacker, damaged};
use super::error::ReadError;
use super::options::Format;
use super::sink::Sink;
use super::table::columns::Columns;
use super::values::whole_or_rounded;

pub fn read(file: File, unpacker: &Unpacker, sink: &mut Sink) -> Result<(), ReadError> {
    (sink.read_as.format, sink.place_name) = (Format::Parquet, "row");
    let reader = SerializedFileReader::new(file).map_err(damaged)?;
    let chunks = reader.metadata().row_groups().iter().flat_map(|group| group.columns());
    unpacker
        .admit(chunks.fold(0u64, |size, chunk| size.saturating_add(chunk.uncompressed_size() as u64)))
        .map_err(damaged)?;

    let schema = reader.metadata().file_metadata().schema();
    let is_flat = |field: &&std::sync::Arc<Type>| field.is_primitive() && field.name() != "__index_level_0__";
    let fields: Vec<_> = schema.get_fields().iter().filter(is_flat).collect();
    let columns = Columns::named(&fields.iter().map(|field| field.name()).collect::<Vec<_>>(), sink)?;
    let mut used: Vec<usize> =
        [Some(columns.source), Some(columns.target), columns.weight, columns.kind].into_iter().flatten().collect();
    used.sort_unstable();
    used.dedup();
    let projection = Type::group_type_builder(schema.name())
        .with_fields(used.iter().map(|&column| fields[column].clone()).collect());

    let mut cells = vec![String::new(); fields.len()];
    for (row, place) in reader.get_row_iter(Some(projection.build().map_err(damaged)?)).map_err(damaged)?.zip(1..) {
        for ((_, field), &column) in row.map_err(damaged)?.into_columns().into_iter().zip(&used) {
            cells[column] = text(field, Some(column) == columns.weight);
        }
        let added = columns.add(|column| &cells[column], place, sink);
        added.map_err(|error| error.at(format_args!("row {place}"), cells.join(" ").trim()))?;
    }
    Ok(())
}

fn text(field: Field, is_weight: bool) -> String {
    match field {
        Field::Null => String::new(),
        Field::Str(text) => text,
        Field::Bytes(bytes) => String::from_utf8_lossy(bytes.data()).into_owned(),
        Field::Float(number) if is_weight => number.to_string(),
        Field::Double(number) if is_weight => number.to_string(),
        Field::Float(number) => whole_or_rounded(number.into(), f64::from(1 << 24)),
        Field::Double(number) => whole_or_rounded(number, (1u64 << 53) as f64),
        other => other.to_string(),
    }
}
