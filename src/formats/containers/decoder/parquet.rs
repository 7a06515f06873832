//! A Parquet file's cells as text. Only the columns in use are decoded, a row at a time.

use std::fs::File;

use parquet::file::reader::{FileReader, SerializedFileReader};
use parquet::record::Field;
use parquet::schema::types::{Type, TypePtr};

use super::{Outcome, Output};
use crate::formats::text::values::whole_or_rounded;

const MOST_COLUMNS: usize = 4096;
const LONGEST_CELL: usize = 1 << 20;

pub fn write_columns(file: File, output: &mut Output) -> Outcome {
    let reader = SerializedFileReader::new(file)?;
    let chunks = reader.metadata().row_groups().iter().flat_map(|group| group.columns());
    let size = chunks.fold(0u64, |size, chunk| size.saturating_add(chunk.uncompressed_size() as u64));
    let names = flat_columns(&reader).into_iter().map(|column| format!("{:.256}", column.name()));
    Ok(output.write_record([size.to_string()].into_iter().chain(names))?)
}

pub fn write_rows(file: File, columns: &[usize], weight: Option<usize>, output: &mut Output) -> Outcome {
    let reader = SerializedFileReader::new(file)?;
    let (flat, root) = (flat_columns(&reader), reader.metadata().file_metadata().schema().name());
    let projection = Type::group_type_builder(root).with_fields(columns.iter().map(|&at| flat[at].clone()).collect());
    for row in reader.get_row_iter(Some(projection.build()?))? {
        let fields = row?.into_columns().into_iter().zip(columns);
        let cells: Vec<String> = fields.map(|((_, field), &column)| text(field, Some(column) == weight)).collect();
        if cells.iter().any(|cell| cell.len() > LONGEST_CELL) {
            return Err("a cell is longer than 1 MiB".into());
        }
        output.write_record(cells)?;
    }
    Ok(())
}

/// pandas stores its index as one more column.
fn flat_columns(reader: &SerializedFileReader<File>) -> Vec<TypePtr> {
    let fields = reader.metadata().file_metadata().schema().get_fields().iter();
    fields
        .filter(|field| field.is_primitive() && field.name() != "__index_level_0__")
        .take(MOST_COLUMNS)
        .cloned()
        .collect()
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
