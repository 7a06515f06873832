//! Chooses what to read from an archive: one file, or the parts that Spark, Hive or Dask cut one table into.

use crate::error::{ReadError, excerpt, excerpts};
use crate::message::Message;
use crate::reading::Reading;

/// A file, or a folder of parts.
struct Choice<'a> {
    name: &'a str,
    members: Vec<usize>,
}

/// The positions of the members that hold the data, in the order in which to read them.
pub fn choose(names: &[String], reading: &Reading) -> Result<Vec<usize>, ReadError> {
    let mut data = data_files(names);
    let asked = reading.options.member.as_deref();
    let files = |is_wanted: &dyn Fn(&str) -> bool| -> Vec<Choice> {
        let wanted = names.iter().enumerate().filter(|(_, name)| is_wanted(name));
        wanted.map(|(index, name)| Choice { name, members: vec![index] }).collect()
    };
    let listed = excerpts(data.iter().take(10).map(|choice| choice.name));
    let count = data.len();
    let is_workbook = |choice: &Choice| [".xlsx", ".xls", ".ods"].iter().any(|end| choice.name.ends_with(end));
    let is_edges = |choice: &Choice| {
        ["out.", "edge", "links", ".mtx"].iter().any(|part| base(choice.name).to_lowercase().contains(part))
    };
    let is_folder = |choice: &Choice, asked: &str| {
        is_part(base(&names[choice.members[0]]))
            && [choice.name, base(choice.name)].contains(&asked.trim_end_matches('/'))
    };
    match asked {
        Some(asked) if data.iter().any(|choice| is_folder(choice, asked)) => {
            data.retain(|choice| is_folder(choice, asked))
        }
        Some(asked) if names.iter().any(|name| name == asked) => data = files(&|name| name == asked),
        // `member` then names a sheet.
        Some(_) if count == 1 && is_workbook(&data[0]) => {}
        Some(asked) => data = files(&|name| base(name) == asked),
        None => data.retain(|choice| count == 1 || is_edges(choice)),
    }
    let Some(Choice { name, members }) = data.pop().filter(|_| data.is_empty()) else {
        return Err(match count {
            0 => ReadError::invalid("the archive holds no data file"),
            _ => ReadError::invalid(format!("set `member` to the file of the archive that holds the edges: {listed}"))
                .hint("member"),
        });
    };
    if asked.is_none() && count > 1 {
        reading.warn(
            Message::new(format!(
                "of the archive's {count} data files only {} was read; `member` chooses another",
                excerpt(name)
            ))
            .hint("member"),
        );
    }
    let name = if let [only] = members[..] { &names[only] } else { name };
    reading.read_as().member = Some(name.replace('\0', ""));
    Ok(members)
}

fn data_files(names: &[String]) -> Vec<Choice<'_>> {
    let has_parts = names.iter().any(|name| is_part(base(name)));
    let is_data = |&index: &usize| {
        let name = base(&names[index]).to_lowercase();
        let stem = name.split('.').next().unwrap_or_default();
        let starts = [".", "readme", "meta.", "ent.", "rel."];
        let ends = [".md", ".html", ".pdf", ".bib", ".png", ".jpg", ".py"];
        // Such as `_SUCCESS`, and the unfinished parts under `_temporary`.
        let is_bookkeeping = has_parts && names[index].split('/').any(|step| step.starts_with('_'));
        !name.is_empty()
            && !is_bookkeeping
            && !["license", "licence", "copying", "citation"].contains(&stem)
            && !starts.iter().any(|start| name.starts_with(start))
            && !ends.iter().any(|end| name.ends_with(end))
    };
    let (mut parts, files): (Vec<usize>, Vec<usize>) =
        (0..names.len()).filter(is_data).partition(|&index| is_part(base(&names[index])));
    parts.sort_by_key(|&index| (table_folder(&names[index]), names[index].len(), &names[index]));
    let folders = parts.chunk_by(|&a, &b| table_folder(&names[a]) == table_folder(&names[b]));
    let folders = folders.map(|parts| Choice { name: table_folder(&names[parts[0]]), members: parts.to_vec() });
    files.into_iter().map(|index| Choice { name: &names[index], members: vec![index] }).chain(folders).collect()
}

/// Such as `part-00000-….csv`, `part-r-00000`, `part.0.parquet`, `0.part` and `000000_0`.
fn is_part(name: &str) -> bool {
    let is_digits = |text: &str| !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
    let words: Vec<&str> = name.split(['-', '.', '_']).take(3).collect();
    match words[..] {
        ["part", "r" | "m", number] | ["part", number, ..] | [number, "part", ..] => is_digits(number),
        [task, attempt, ..] => task.len() == 6 && task.starts_with('0') && is_digits(task) && is_digits(attempt),
        _ => false,
    }
}

/// The folder of a part, above any partitions such as `day=3`.
fn table_folder(mut path: &str) -> &str {
    loop {
        path = path.rsplit_once('/').map_or(".", |(folder, _)| folder);
        if !base(path).contains('=') {
            return path;
        }
    }
}

fn base(path: &str) -> &str {
    path.rsplit('/').next().unwrap_or_default()
}
