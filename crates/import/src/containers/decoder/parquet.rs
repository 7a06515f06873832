//! A Parquet file's cells as text. Only the columns that are asked for are decoded, a row at a time.

use std::fs::File;
use std::io::Read;

use bytes::Bytes;
use chrono::DateTime;
use parquet::basic::{ConvertedType, LogicalType, TimeUnit, TimestampType};
use parquet::file::reader::{FileReader, SerializedFileReader};
use parquet::record::Field;
use parquet::schema::types::{Type, TypePtr};

use super::protocol::{Layout, Outcome, Output, Refusal, whole_or_rounded};

const MOST_COLUMNS: usize = 4096;
const LONGEST_CELL: usize = 1 << 20;

pub fn write_size(file: File, layout: Layout, output: &mut Output) -> Outcome {
    let mut size = 0u64;
    for_each_part(file, layout, &mut |part| {
        let chunks = part.metadata().row_groups().iter().flat_map(|group| group.columns());
        size = chunks.fold(size, |size, chunk| size.saturating_add(chunk.uncompressed_size() as u64));
        Ok(())
    })?;
    Ok(output.write_record([size.to_string()])?)
}

pub fn write_rows(file: File, layout: Layout, wanted: &[usize], output: &mut Output) -> Outcome {
    let mut first_names = None;
    for_each_part(file, layout, &mut |part| {
        let columns = columns(part);
        let names: Vec<String> = columns.iter().map(|column| format!("{:.256}", column.name())).collect();
        if first_names.is_none() {
            output.write_record(&names)?;
        }
        if *first_names.get_or_insert_with(|| names.clone()) != names {
            return Err(Refusal("the parts do not all have the same columns; `member` chooses one".into()).into());
        }
        let wanted: Vec<usize> = wanted.iter().copied().filter(|&column| column < columns.len()).collect();
        let Some(width) = wanted.iter().max().map(|last| last + 1) else { return Ok(()) };
        let root = Type::group_type_builder(part.metadata().file_metadata().schema().name());
        let projection = root.with_fields(wanted.iter().map(|&column| columns[column].clone()).collect()).build()?;
        let mut cells = vec![String::new(); width];
        for row in part.get_row_iter(Some(projection))? {
            for ((_, field), &column) in row?.into_columns().into_iter().zip(&wanted) {
                cells[column] = text(field, columns[column].get_basic_info().logical_type_ref());
                let end = cells[column].floor_char_boundary(LONGEST_CELL);
                cells[column].truncate(end);
            }
            output.write_record(&cells)?;
        }
        Ok(())
    })
}

fn for_each_part(mut file: File, layout: Layout, visit: &mut dyn FnMut(&dyn FileReader) -> Outcome) -> Outcome {
    if let Layout::Single = layout {
        return visit(&SerializedFileReader::new(file)?);
    }
    let mut length = [0; 8];
    while file.read_exact(&mut length).is_ok() {
        let mut part = Vec::new();
        (&file).take(u64::from_le_bytes(length)).read_to_end(&mut part)?;
        visit(&SerializedFileReader::new(Bytes::from(part))?)?;
    }
    Ok(())
}

/// The flat columns, and after them the lists. pandas stores its index as one more column.
fn columns(reader: &dyn FileReader) -> Vec<TypePtr> {
    let fields = reader.metadata().file_metadata().schema().get_fields().iter();
    let is_kind = |field: &TypePtr, kind| field.get_basic_info().converted_type() == kind;
    let flat = fields.clone().filter(|field| {
        field.is_primitive() && field.name() != "__index_level_0__" && !is_kind(field, ConvertedType::INTERVAL)
    });
    flat.chain(fields.filter(|field| is_kind(field, ConvertedType::LIST))).take(MOST_COLUMNS).cloned().collect()
}

fn text(field: Field, kind: Option<&LogicalType>) -> String {
    let is_uuid = kind == Some(&LogicalType::Uuid);
    if let (
        Some(LogicalType::Timestamp(kind)),
        Field::Long(count) | Field::TimestampMillis(count) | Field::TimestampMicros(count),
    ) = (kind, &field)
    {
        return timestamp(*count, kind).unwrap_or_else(|| count.to_string());
    }
    match field {
        Field::Null => String::new(),
        Field::Str(text) => text,
        Field::Bytes(bytes) => match std::str::from_utf8(bytes.data()) {
            Ok(text) if !is_uuid && !text.contains(char::is_control) => text.into(),
            _ => hexadecimal(bytes.data(), is_uuid),
        },
        Field::Float(number) => whole_or_rounded(number, f64::from(1 << 24)),
        Field::Double(number) => whole_or_rounded(number, (1u64 << 53) as f64),
        // The crate always writes a decimal point.
        Field::Decimal(_) => field.to_string().trim_end_matches('0').trim_end_matches('.').into(),
        Field::ListInternal(list) => {
            serde_json::Value::from_iter(list.elements().iter().map(|item| text(item.clone(), None))).to_string()
        }
        other => other.to_string(),
    }
}

/// The crate would call every time UTC, even one that was stored with no zone.
fn timestamp(count: i64, kind: &TimestampType) -> Option<String> {
    let time = match kind.unit {
        TimeUnit::MILLIS => DateTime::from_timestamp_millis(count)?,
        TimeUnit::MICROS => DateTime::from_timestamp_micros(count)?,
        TimeUnit::NANOS => DateTime::from_timestamp_nanos(count),
    };
    Some(format!("{}{}", time.naive_utc(), if kind.is_adjusted_to_u_t_c { " +00:00" } else { "" }))
}

fn hexadecimal(bytes: &[u8], is_uuid: bool) -> String {
    let hyphen = |position| if is_uuid && matches!(position, 4 | 6 | 8 | 10) { "-" } else { "" };
    let bytes = bytes.iter().take(LONGEST_CELL).enumerate();
    bytes.map(|(position, byte)| format!("{}{byte:02x}", hyphen(position))).collect()
}
