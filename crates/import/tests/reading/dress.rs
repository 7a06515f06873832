//! Random graphs in random dress. Each is read back the same or refused, and few are refused.

use std::collections::BTreeMap;

use counterseed_import::ReadError;
use rand::prelude::*;
use rand_pcg::Pcg64;
use serde_json::json;

use super::{arcs_of, try_read};

/// The names of the influencing and the influenced column, which say so wherever they stand.
const TELLING_HEADERS: [[&str; 2]; 7] = [
    ["source", "target"],
    ["From", "To"],
    ["from_user_id", "to_user_id"],
    ["followee", "follower"],
    ["retweeted_user", "user"],
    ["in_reply_to_screen_name", "screen_name"],
    ["Forwarded From", "Channel"],
];
const OTHER_HEADERS: [[&str; 2]; 6] = [
    ["user_a", "user_b"],
    ["V1", "V2"],
    ["node1", "node2"],
    ["Absender", "Empfänger"],
    ["kişi_1", "kişi_2"],
    ["送信者", "受信者"],
];

#[test]
fn random_graphs_in_random_dress_are_read_back_or_refused() {
    let seeds = if std::env::var_os("LONG_AUDITS").is_some() { 750..3000 } else { 0..750 };
    let mut faults = Vec::new();
    let mut refusals = Vec::new();
    for seed in seeds.clone() {
        let mut case = Case::new(seed);
        let text = case.write();
        let shown = || text.lines().take(4).map(|line| format!("    {line:.160}\n")).collect::<String>();
        let file = case.save(&text);
        let outcome = match try_read(&file, "") {
            Err(ReadError::Invalid(question)) if !question.columns.is_empty() && !case.answer.is_empty() => {
                try_read(&file, &case.answer)
            }
            outcome => outcome,
        };
        match outcome {
            Err(error) => refusals.push(format!("seed {seed}: {error}\n{}", shown())),
            Ok(read) if arcs_of(&read.graph) == case.expected() => {}
            Ok(read) => {
                faults.push(format!("seed {seed}: {:?} {:?}\n{}", read.first_arcs.first(), read.warnings, shown()))
            }
        }
    }
    assert!(faults.is_empty(), "{} were misread:\n{}", faults.len(), faults[..faults.len().min(12)].concat());
    assert!(refusals.len() <= seeds.count() / 50, "{} were refused:\n{}", refusals.len(), refusals[..12].concat());
}

struct Case {
    random: Pcg64,
    names: Vec<String>,
    /// Positions among the names, and a probability in thousandths.
    arcs: Vec<(usize, usize, u32)>,
    has_probabilities: bool,
    /// The options to give if asked. It is empty where names or the width should be enough.
    answer: String,
}

/// A name for its header, and its cells.
type Column = (String, Vec<String>);

impl Case {
    /// Every account has an arc to or from an earlier one, so the graph is in one piece.
    fn new(seed: u64) -> Self {
        let mut random = Pcg64::seed_from_u64(seed);
        let style = random.random_range(0..7);
        let count = *[6, 12, 40, 150].choose(&mut random).unwrap();
        let mut names: Vec<String> = Vec::new();
        while names.len() < count {
            let name = name(style, names.len(), &mut random);
            names.extend(Some(name).filter(|name| !names.contains(name)));
        }
        let mut arcs = BTreeMap::new();
        for later in (1..count).chain(1..count).chain(count / 2..count) {
            let earlier = random.random_range(0..later);
            arcs.insert(
                if random.random() { (earlier, later) } else { (later, earlier) },
                random.random_range(1..1000),
            );
        }
        let mut arcs: Vec<_> = arcs.into_iter().map(|((u, v), p)| (u, v, p)).collect();
        if random.random() {
            arcs.shuffle(&mut random);
        }
        Self { has_probabilities: random.random(), random, names, arcs, answer: String::new() }
    }

    fn expected(&self) -> Vec<(String, String, u32)> {
        let heard = |target| self.arcs.iter().filter(|arc| arc.1 == target).count() as f64;
        let chance = |v, p| if self.has_probabilities { p } else { (1e3 / heard(v) + 1e-3).round() as u32 };
        let arcs = self.arcs.iter().map(|&(u, v, p)| (self.names[u].clone(), self.names[v].clone(), chance(v, p)));
        let mut arcs: Vec<_> = arcs.collect();
        arcs.sort_unstable();
        arcs
    }

    fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        *choices.choose(&mut self.random).unwrap()
    }

    fn write(&mut self) -> String {
        match self.random.random_range(0..10) {
            0..6 => {
                let (columns, has_header) = self.columns();
                self.table(&columns, has_header)
            }
            6 => self.matrix(),
            7 => self.neighbours(),
            _ => self.with_attributes(),
        }
    }

    fn save(&mut self, text: &str) -> Vec<u8> {
        let text = text.replace('\n', self.pick(&["\n", "\n", "\r\n", "\r"]));
        let bytes = match self.random.random_range(0..6) {
            0 => format!("\u{feff}{text}").into_bytes(),
            1 => format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect(),
            2 => text.trim_end().into(),
            _ => text.into_bytes(),
        };
        if self.random.random_ratio(1, 8) { zstd::encode_all(&bytes[..], 1).unwrap() } else { bytes }
    }

    /// The ends, perhaps the probabilities, and other things that exports put beside them.
    fn columns(&mut self) -> (Vec<Column>, bool) {
        let (has_header, is_telling) = self.pick(&[(true, true), (true, true), (true, false), (false, false)]);
        let [from, to] = self.pick(if is_telling { &TELLING_HEADERS } else { &OTHER_HEADERS });
        let weight = self.pick(&["probability", "Weight", "p", "influence_prob"]);
        let column = |name: &str, cell: &dyn Fn(usize, (usize, usize, u32)) -> String| -> Column {
            (name.into(), self.arcs.iter().enumerate().map(|(row, &arc)| cell(row, arc)).collect())
        };
        let mut columns = vec![
            column(from, &|_, arc| self.names[arc.0].clone()),
            column(to, &|_, arc| self.names[arc.1].clone()),
            column(weight, &|_, arc| probability(arc.2)),
        ];
        columns.truncate(2 + usize::from(self.has_probabilities));
        let texts =
            ["did you hear about the old mill", "so they say, but is it \"true\"?", "no; not a word of it holds"];
        let others = [
            column("created_at", &|row, _| format!("2024-03-{:02}T09:{:02}:00Z", row % 28 + 1, row % 60)),
            column("tweet_id", &|row, _| (1_650_000_000_000_000_017 + row * 7_919_113).to_string()),
            column("text", &|row, _| texts[row % 3].into()),
            column("lang", &|row, _| ["en", "de", "en"][row % 3].into()),
        ];
        for other in others {
            if self.random.random_ratio(1, 4) {
                columns.insert(if self.random.random() { 0 } else { columns.len() }, other);
            }
        }
        if is_telling {
            columns.shuffle(&mut self.random);
        } else if columns.len() > 2 + usize::from(self.has_probabilities) {
            let source = 1 + columns.iter().position(|column| column.0 == from).unwrap();
            self.answer = format!("source={source}&target={}", source + 1);
        }
        (columns, has_header)
    }

    fn table(&mut self, columns: &[Column], has_header: bool) -> String {
        let header = has_header.then(|| columns.iter().map(|column| &column.0[..]).collect::<Vec<_>>());
        let body = (0..self.arcs.len()).map(|row| columns.iter().map(|column| &column.1[row][..]).collect());
        let rows: Vec<Vec<&str>> = header.into_iter().chain(body).collect();
        let lines = |write: &dyn Fn(&[&str]) -> String| rows.iter().map(|row| write(row) + "\n").collect::<Vec<_>>();
        let ruled = |mut lines: Vec<String>, rule: String| {
            lines.splice(1..1, has_header.then_some(rule + "\n"));
            lines.concat()
        };
        let barred = lines(&|row| format!("| {} |", row.join(" | ")));
        let dashes = vec!["-----"; columns.len()];
        match self.random.random_range(0..10) {
            0 => ruled(barred, format!("|{}|", dashes.join("|"))),
            1 => {
                let rule = format!("+{}+", dashes.join("+"));
                format!("{rule}\n{}{rule}\n", ruled(barred, rule.clone()))
            }
            2 => ruled(lines(&|row| format!(" {}", row.join(" | "))), dashes.join("+")) + "(9 rows)\n",
            3 => lines(&|row| format!("('{}')", row.join("', '"))).concat(),
            _ => {
                let separator = self.pick(&[",", ",", ";", "\t", "|", " "]);
                let quotes_all = self.random.random_ratio(1, 4);
                let written = |cell: &&str| match cell.strip_prefix("0.").filter(|_| separator == ";") {
                    Some(decimals) => format!("0,{decimals}"),
                    None if quotes_all || cell.contains(separator) || cell.contains('"') => {
                        format!("\"{}\"", cell.replace('"', "\"\""))
                    }
                    None => (*cell).into(),
                };
                let above = self.pick(&["", "", "", "# saved on Monday\n", "\n", "Export\n\n"]);
                let lines = lines(&|row| row.iter().map(written).collect::<Vec<_>>().join(separator));
                above.to_owned() + &lines.concat()
            }
        }
    }

    fn matrix(&mut self) -> String {
        let separator = self.pick(&[",", ";", "\t"]);
        let zero = self.pick(&["0", "0.0", ""]);
        let corner = self.pick(&["", "id"]);
        let mut entries = vec![vec![zero.to_owned(); self.names.len()]; self.names.len()];
        for &(u, v, p) in &self.arcs {
            entries[u][v] = if self.has_probabilities { probability(p) } else { "1".into() };
        }
        let line = |name: &str, cells: &[String]| format!("{name}{separator}{}\n", cells.join(separator));
        line(corner, &self.names)
            + &self.names.iter().zip(&entries).map(|(name, row)| line(name, row)).collect::<String>()
    }

    fn neighbours(&mut self) -> String {
        self.has_probabilities = false;
        let lists = self.names.iter().enumerate().map(|(u, name)| {
            let heard = self.arcs.iter().filter(|arc| arc.0 == u);
            (&name[..], heard.map(|arc| &self.names[arc.1][..]).collect::<Vec<_>>())
        });
        let lines = |write: fn(&str, &[&str]) -> String| -> String {
            lists.clone().map(|(name, others)| write(name, &others) + "\n").collect()
        };
        match self.random.random_range(0..4) {
            0 => json!(lists.clone().collect::<BTreeMap<_, _>>()).to_string(),
            1 => {
                self.answer = "format=adjacency_list".into();
                lines(|name, others| [&[name], others].concat().join("\t"))
            }
            2 => "source,target\n".to_owned() + &lines(|name, others| format!("{name},{}", others.join(";"))),
            _ => {
                "user,followers\n".to_owned() + &lines(|name, others| format!("{name},\"['{}']\"", others.join("', '")))
            }
        }
    }

    /// `U` and `V` are the ends in double quotes, and what stands between `«` and `»` is there for a probability `P`.
    fn with_attributes(&mut self) -> String {
        let [start, edge, between, end] = self.pick(&[
            ["digraph g {\n", "U -> V« [KEY=P]»;", "\n", "\n}\n"],
            ["graph [ directed 1\n", "edge [ source U target V« KEY P» ]", "\n", "\n]\n"],
            ["edgedef>node1,node2,directed BOOLEAN«,KEY DOUBLE»\n", "U,V,true«,P»", "\n", "\n"],
            ["", "U V {«'KEY': P»}", "\n", "\n"],
            ["", "U -> V« P»", "\n", "\n"],
            ["", r#"{"from": U, "to": V«, "KEY": P»}"#, "\n", "\n"],
            [r#"{"elements": {"edges": ["#, r#"{"data": {"source": U, "target": V«, "KEY": P»}}"#, ",\n", "]}}"],
            [r#"{"edges": ["#, r#"{"source": U, "target": V, "attributes": {«"KEY": P»}}"#, ", ", "]}"],
            [
                r#"<graphml>«<key id="k" for="edge" attr.name="KEY"/>»<graph edgedefault="directed">"#,
                r#"<edge source=U target=V>«<data key="k">P</data>»</edge>"#,
                "\n",
                "</graph></graphml>",
            ],
        ]);
        let key = self.pick(&["probability", "weight", "p", "activation_probability"]);
        let fill = |pattern: &str, (u, v, p): (usize, usize, u32)| -> String {
            let pattern = pattern.replace("KEY", key);
            let parts = pattern.split(['«', '»']).step_by(if self.has_probabilities { 1 } else { 2 });
            let letters = parts.flat_map(str::chars).map(|letter| match letter {
                'U' | 'V' if pattern.contains('V') => format!("\"{}\"", self.names[if letter == 'U' { u } else { v }]),
                'P' => probability(p),
                _ => letter.into(),
            });
            letters.collect()
        };
        let edges: Vec<String> = self.arcs.iter().map(|&arc| fill(edge, arc)).collect();
        fill(start, self.arcs[0]) + &edges.join(between) + end
    }
}

fn probability(thousandths: u32) -> String {
    (f64::from(thousandths) / 1e3).to_string()
}

fn name(style: u32, position: usize, random: &mut Pcg64) -> String {
    let mut word = |syllables: &[&str]| (0..3).map(|_| *syllables.choose(random).unwrap()).collect::<String>();
    let latin = ["ba", "ke", "li", "mo", "ru", "sha", "ti", "ven"];
    match style {
        0 => word(&latin),
        1 => format!("@{}_{position}", word(&latin)),
        2 => format!("Mr{} O{}", word(&latin), word(&latin)),
        3 => word(&["zoë", "ła", "ми", "ра", "ño", "ü", "ça"]),
        4 => (position + 1).to_string(),
        5 => random.random_range(1000..100_000_000).to_string(),
        _ => random.random_range(1u64 << 59..1 << 61).to_string(),
    }
}
