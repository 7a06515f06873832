//! One small graph, written in many ways. A table of cases lists all that fail, not just the first.

use counterseed_import::ReadError;

use super::{arcs_of, try_read};

pub const NAMES: [&str; 8] = ["ada", "bruno", "carla", "dmitri", "elif", "femi", "greta", "hiro"];
pub const NUMBERS: [&str; 8] = ["5021", "88310", "40277", "9164", "73005", "12948", "66412", "30581"];

/// Positions among the names, and a probability in thousandths.
pub const ARCS: [(usize, usize, u32); 12] = [
    (0, 1, 500),
    (0, 2, 250),
    (0, 5, 40),
    (1, 2, 750),
    (1, 3, 120),
    (2, 4, 600),
    (3, 4, 300),
    (3, 7, 80),
    (4, 5, 900),
    (5, 6, 150),
    (6, 3, 350),
    (7, 0, 450),
];

/// One line an arc. `{u}` influences `{v}` with probability `{p}`; `{U}` and `{V}` are their numbers. `{n}` is the
/// row's number, `{id}` a post's id, `{t}` and `{s}` its time, `{c}` a count, and `{~a/b}` takes turns.
pub fn rows(pattern: &str) -> String {
    let line = |(row, &(u, v, p)): (usize, &(usize, usize, u32))| {
        let fields = [
            ("u", NAMES[u].into()),
            ("v", NAMES[v].into()),
            ("U", NUMBERS[u].into()),
            ("V", NUMBERS[v].into()),
            ("p", (f64::from(p) / 1e3).to_string()),
            ("n", row.to_string()),
            ("id", (1_650_000_000_000_000_017 + row * 7_919_113).to_string()),
            ("t", format!("2024-05-{:02} 08:{:02}:00", row + 1, row * 4)),
            ("s", (1_714_550_000 + row * 4001).to_string()),
            ("c", (p / 10).to_string()),
        ];
        let mut line =
            fields.iter().fold(pattern.to_owned(), |line, (key, value)| line.replace(&format!("{{{key}}}"), value));
        while let Some((start, end)) = line.find("{~").and_then(|start| Some((start, start + line[start..].find('}')?)))
        {
            let turns: Vec<&str> = line[start + 2..end].split('/').collect();
            line = [&line[..start], turns[row % turns.len()], &line[end + 1..]].concat();
        }
        line + "\n"
    };
    ARCS.iter().enumerate().map(line).collect()
}

/// One line an account, with those that it influences.
pub fn neighbours(names: [&str; 8], write: impl Fn(&str, Vec<&str>) -> String) -> String {
    let of = |u| ARCS.iter().filter(|arc| arc.0 == u).map(|arc| names[arc.1]).collect();
    (0..names.len()).map(|u| write(names[u], of(u)) + "\n").collect()
}

pub fn table(header: &str, pattern: &str) -> String {
    format!("{header}\n{}", rows(pattern))
}

#[derive(Clone, Copy)]
pub enum Expect<'a> {
    Arcs,
    Probabilities,
    BothWays,
    /// The arcs, and a warning with this text.
    Warning(&'a str),
    Refusal(&'a [&'a str]),
    /// A refusal that lists the columns, and the arcs with these options.
    Asks(&'a str),
}

/// Each case is a file, its query, and what should come of it.
#[track_caller]
pub fn check(cases: &[(String, &str, Expect)]) {
    let faults = cases.iter().filter_map(|(file, query, expect)| {
        let start: Vec<&str> = file.lines().take(3).collect();
        fault(file, query, *expect).map(|fault| format!("{start:?} ?{query}\n    {fault}\n"))
    });
    let faults: String = faults.collect();
    assert!(faults.is_empty(), "\n{faults}");
}

fn fault(file: &str, query: &str, expect: Expect) -> Option<String> {
    let read = match (try_read(file.as_bytes(), query), expect) {
        (Err(error), Expect::Refusal(parts)) if parts.iter().all(|part| error.to_string().contains(part)) => {
            return None;
        }
        (Err(ReadError::Invalid(question)), Expect::Asks(answer)) if !question.columns.is_empty() => {
            return fault(file, answer, Expect::Arcs);
        }
        (Err(error), _) => return Some(format!("refused: {error}")),
        (Ok(read), _) => read,
    };
    let mut found = arcs_of(&read.graph);
    let names = if found.first().is_some_and(|arc| NUMBERS.contains(&&arc.0[..])) { NUMBERS } else { NAMES };
    let opposites = ARCS.iter().map(|&(u, v, p)| (v, u, p)).filter(|_| matches!(expect, Expect::BothWays));
    let mut wanted: Vec<_> =
        ARCS.into_iter().chain(opposites).map(|(u, v, p)| (names[u].to_owned(), names[v].to_owned(), p)).collect();
    wanted.sort_unstable();
    if !matches!(expect, Expect::Probabilities) {
        found.iter_mut().chain(&mut wanted).for_each(|arc| arc.2 = 0);
    }
    let is_told = match expect {
        Expect::Warning(part) => read.warnings.iter().any(|warning| warning.contains(part)),
        Expect::Refusal(_) | Expect::Asks(_) => false,
        _ => true,
    };
    (found != wanted || read.graph.node_count() != names.len() || !is_told).then(|| {
        format!("read {} nodes, {:?}…, {:?}", read.graph.node_count(), &found[..found.len().min(3)], read.warnings)
    })
}
