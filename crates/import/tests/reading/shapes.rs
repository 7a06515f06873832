//! Tables in their wrappings, the formats that are no list of edges, and files that are no graph.

use std::io::{Cursor, Write};

use super::town::Expect::{Arcs, Asks, BothWays, Probabilities, Refusal, Warning};
use super::town::{ARCS, NAMES, NUMBERS, check, neighbours, rows, table};
use super::{arcs_of, try_read};

#[test]
fn printed_tables_lose_their_dress() {
    let rule = "+------+------+";
    check(&[
        (table(" kto | komu \n-----+------", " {u} | {v}") + "(12 rows)\n\n", "", Arcs),
        (table("src|dst", "{u}|{v}") + "(12 rows)\n", "", Arcs),
        (
            table(&format!("mysql> select * from f;\n{rule}\n| kto | komu |\n{rule}"), "| {u} | {v} |")
                + rule
                + "\n12 rows in set (0.00 sec)\n",
            "",
            Arcs,
        ),
        (table(rule, "| {U} | {V} |") + rule, "", Arcs),
        (table(&format!("{rule}\n| from | to |\n+======+======+"), &format!("| {{u}} | {{v}} |\n{rule}")), "", Arcs),
        (
            table(
                "# Who hears whom\n\nWe asked them, twice.\n\n| From | To | p |\n|:--|:-:|--:|",
                "| `{u}` | `{v}` | {p} |",
            ) + "\nThat is all.\n",
            "",
            Probabilities,
        ),
        (table("source | target\n--- | ---", "{u} | {v}"), "", Arcs),
        (
            table("┌───┬───┐\n│ src │ dst │\n│ varchar │ varchar │\n├───┼───┤", "│ {u} │ {v} │") + "└───┴───┘\n",
            "",
            Arcs,
        ),
        (table("source  target\n------  ------", "{u}  {v}"), "", Arcs),
        (table("    source target", "{n}   {u}  {v}"), "", Arcs),
        (table("```csv\nsep=;\nsource;target", "{u};{v}") + "```\n", "", Arcs),
        (table("| a | b |\n|---|---|", "| {u} | {v} |") + "\nAnd:\n| c | d |\n", "", Refusal(&["second table"])),
        (
            table(&format!("{rule}\n|src|dst|\n{rule}"), "|{u}|{v}|") + rule + "\nonly showing top 12 rows\n",
            "",
            Refusal(&["leaves rows out"]),
        ),
        (
            table("    source target", "{n}   {u}  {v}") + "..  ...  ...\n99 ada hiro\n",
            "",
            Refusal(&["leaves rows out"]),
        ),
    ]);
}

#[test]
fn tuples_and_doubled_quotes_are_taken_off() {
    let joined = |pattern| rows(pattern).trim().replace('\n', ", ");
    check(&[
        (rows("({U}, {V}, {p})"), "", Probabilities),
        (table("edges = [", "    (\"{u}\", \"{v}\"),") + "]\n", "", Arcs),
        (format!("[{}]", joined("('{u}', '{v}')")), "", Arcs),
        (format!("OutEdgeView([{}])", joined("(np.int64({U}), np.int64({V}))")), "", Arcs),
        (rows("['{u}', '{v}']"), "", Arcs),
        (table("source,target", r#""""{u}""","""{v}""""#), "", Warning("quotes")),
        (rows("'{u}','{v}'"), "", Arcs),
        (rows("'{u}' '{v}'"), "", Arcs),
        (rows("b'{u}',b'{v}'"), "", Arcs),
        (table("source,target", r#"="{U}",="{V}""#), "", Arcs),
        (table("\"source,target,p\"", r#""""{u}"",{v},{p}""#), "", Probabilities),
    ]);
    let grid = try_read(b"(0, 0)\t(0, 1)\n(0, 1)\t(1, 1)\n", "").unwrap().graph;
    assert_eq!(grid.labels().iter().collect::<Vec<_>>(), ["(0, 0)", "(0, 1)", "(1, 1)"]);
}

fn zip(members: &[(&str, &[u8])]) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, content) in members {
        archive.start_file(*name, zip::write::SimpleFileOptions::default()).unwrap();
        archive.write_all(content).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

#[test]
fn a_folder_of_parts_is_one_table() {
    let packed = zstd::encode_all(&b"who,whom\nc,a\n"[..], 1).unwrap();
    let file = zip(&[
        ("out/edges/_SUCCESS", b""),
        ("out/edges/day=2/part-00001-x.csv.zst", &packed),
        ("out/edges/day=1/part-00000-x.csv", b"who,whom\na,b\nb,c"),
        ("out/edges/day=1/part-00002-x.csv", b""),
        ("out/edges/_temporary/0/part-00003-x.csv", b"who,whom\nx,y\n"),
        ("out/people/part-00000-x.csv", b"source,target\nd,e\n"),
    ]);
    let arcs = |query| {
        arcs_of(&try_read(&file, query).unwrap().graph)
            .iter()
            .map(|arc| format!("{}{}", arc.0, arc.1))
            .collect::<Vec<_>>()
    };
    assert_eq!(arcs(""), ["ab", "bc", "ca"]);
    assert_eq!(arcs("member=people"), ["de"]);
    assert_eq!(arcs("member=part-00001-x.csv.zst&header=true"), ["ca"]);
}

/// Each row is written by `write`, from its account's position and its entries.
fn matrix(zero: &str, separator: &str, write: impl Fn(usize, String) -> String) -> String {
    let entry = |u, v| {
        ARCS.iter().find(|arc| (arc.0, arc.1) == (u, v)).map_or(zero.into(), |arc| (f64::from(arc.2) / 1e3).to_string())
    };
    (0..8).map(|u| write(u, (0..8).map(|v| entry(u, v)).collect::<Vec<_>>().join(separator)) + "\n").collect()
}

#[test]
fn matrices() {
    let labelled = |corner: &str, names: [&str; 8], zero, separator| {
        format!(
            "{corner}{}\n{}",
            names.join(separator),
            matrix(zero, separator, |u, row| format!("{}{separator}{row}", names[u]))
        )
    };
    let without_last = |file: String| file.trim_end().rsplit_once('\n').unwrap().0.to_owned();
    check(&[
        (labelled(",", NAMES, "0", ","), "", Probabilities),
        (labelled("name;", NAMES, "", ";").replace('.', ","), "", Probabilities),
        (labelled("\t", NUMBERS, "0.0", "\t"), "", Probabilities),
        (labelled("", NAMES, "0", " "), "", Probabilities),
        (format!("Who hears whom\n{}", labelled(",", NAMES, "0", ",")), "", Probabilities),
        (format!("{}\n{}", NAMES.join(","), matrix("0", ",", |_, row| row)), "", Probabilities),
        (matrix("0", ",", |u, row| format!("{},{row}", NAMES[u])), "", Probabilities),
        (
            labelled(",", ["V1", "V2", "V3", "V4", "V5", "V6", "V7", "V8"], "0", ",")
                .lines()
                .take(1)
                .chain(labelled(",", NAMES, "0", ",").lines().skip(1))
                .collect::<Vec<_>>()
                .join("\n"),
            "",
            Probabilities,
        ),
        (without_last(labelled(",", NAMES, "0", ",")), "", Refusal(&["after 7 rows", "cut short"])),
        (without_last(matrix("0", " ", |_, row| row)), "", Refusal(&["matrix", "cut short"])),
        (
            labelled(",", NAMES, "0", ",").trim_end().strip_suffix(",0,0").unwrap().into(),
            "",
            Refusal(&["line 9", "cut short"]),
        ),
        (",red,green,blue\nada,1,0,1\nbruno,0,1,0\n".into(), "", Refusal(&["matrix", "different"])),
        ("0 4 2\n5 0 1\n7 3 0\n".into(), "", Refusal(&["`format=adjacency_matrix`", "`source=1`"])),
        (
            "%%MatrixMarket matrix array real symmetric\n3 3\n0\n1\n1\n0\n".into(),
            "",
            Refusal(&["6 entries", "cut short"]),
        ),
        ("*Vertices 3\n*Matrix\n0 1 0\n0 0\n*Partition p\n".into(), "", Refusal(&["5 entries", "cut short"])),
    ]);
    for file in [matrix("0", " ", |_, row| row), matrix("0.000e+00", ",", |_, row| row)] {
        let expected = ARCS.map(|(u, v, p)| ((u + 1).to_string(), (v + 1).to_string(), p));
        assert_eq!(arcs_of(&try_read(file.as_bytes(), "").unwrap().graph), expected);
    }
    let arcs = |file: &str, query| try_read(file.as_bytes(), query).unwrap().graph.arc_count();
    assert_eq!([arcs("0 4 2\n5 0 1\n7 3 0\n", "format=adjacency_matrix"), arcs("1 2 4\n2 3 6\n3 1 2\n", "")], [6, 3]);
}

#[test]
fn adjacency_lists() {
    let list = |names, first: &str, separator: &str| {
        neighbours(names, |account, others| format!("{account}{first}{}", others.join(separator)))
    };
    let counted = |end: &str| {
        neighbours(NAMES, |account, others| {
            format!("{account} {}\n{}{end}", others.len(), others.join(&format!("{end}\n")))
        })
    };
    let object = |write: fn(Vec<&str>) -> String| {
        format!(
            "{{{}}}",
            neighbours(NAMES, |account, others| format!("\"{account}\": {}", write(others))).trim().replace('\n', ",")
        )
    };
    check(&[
        (list(NAMES, " ", " "), "format=adjacency_list", Warning("`direction=reverse`")),
        (list(NUMBERS, " ", " "), "", Asks("format=adjacency_list")),
        (list(NAMES, ",", ","), "", Asks("format=adjacency_list")),
        (list(NUMBERS, ";", ";"), "", Asks("format=adjacency_list")),
        (list(NAMES, ": ", ", "), "", Arcs),
        (list(NUMBERS, ": ", " "), "", Arcs),
        (list(NAMES, " -> ", ", "), "", Arcs),
        (list(NAMES, " pp ", " "), "", Arcs),
        (list(NAMES, "\tknows\t", "\t") + "ada\n", "format=sif", Arcs),
        (counted(" {}"), "", Arcs),
        (counted(""), "", Arcs),
        (counted(" {}").trim_end().strip_suffix("ada {}").unwrap().into(), "", Refusal(&["cut short"])),
        (object(|others| format!("{others:?}")), "", Arcs),
        (object(|others| format!("{{\"{}\": {{}}}}", others.join("\": {}, \""))), "", Arcs),
        ("1 2 3\n2 3\n3 4 1\n4 1\n".into(), "", Refusal(&["`format=adjacency_list`", "`source`"])),
        (r#"{"source": ["a", "b"], "target": ["b", "c"]}"#.into(), "", Refusal(&["no `edges`"])),
    ]);
}

#[test]
fn dot_and_gdf() {
    let grouped = neighbours(NAMES, |account, others| format!("\"{account}\":n -> {{{}}}", others.join(" ")));
    let nodes: String =
        NAMES.iter().zip(NUMBERS).map(|(name, id)| format!("{id} [label=\"{name}\", shape=box];\n")).collect();
    check(&[
        (
            format!(
                "/* made by hand */\nstrict digraph \"a {{ b\" {{\n node [shape=box]; rankdir=LR\n subgraph cluster_0 {{\n{grouped}}} // done\n}}"
            ),
            "",
            Arcs,
        ),
        (format!("graph{{{}}}", rows("{u}--{v};")), "", BothWays),
        (format!("digraph {{ edge [dir=both]\n{}}}", rows("{u} -> {v}")), "", BothWays),
        (format!("digraph {{\n{}}}", rows("{v} -> {u} [dir=back, label=<<b>x</b>>]")), "", Arcs),
        (format!("digraph G {{\n{nodes}{}}}", rows("{U} -> {V}")), "node_names=label", Arcs),
        (
            format!(
                "digraph {{\n{}}}",
                rows("{u} -> {v}").replace("carla -> elif\n", "").replace("ada -> carla", "ada -> carla -> elif")
            ),
            "",
            Arcs,
        ),
        (format!("digraph {{\n{}", rows("{u} -> {v}")), "", Refusal(&["cut short"])),
        (format!("digraph {{{}", "{".repeat(100_000)), "", Refusal(&["too deeply"])),
        (
            table(
                "nodedef> name VARCHAR,label VARCHAR\nada,'Ada, the first'\nedgedef> node1 VARCHAR,node2 VARCHAR,color VARCHAR",
                "'{u}','{v}','1,2,3'",
            ),
            "",
            BothWays,
        ),
        ("nodedef>name VARCHAR\nada\n".into(), "", Refusal(&["`edgedef>`"])),
    ]);
}

#[test]
fn the_json_of_d3_cytoscape_and_graphology() {
    let nodes = |pattern: &str| NAMES.map(|name| pattern.replace('?', name)).join(",");
    let list = |pattern| rows(pattern).trim().replace('\n', ",");
    let positions = ARCS.map(|(u, v, _)| format!(r#"{{"source": {u}, "target": {v}}}"#)).join(",");
    let pairs = ARCS.map(|(u, v, _)| format!("[{u}, {v}]")).join(",");
    let plain = list(r#"{"source": "{u}", "target": "{v}"}"#);
    let wrapped = list(r#"{"data": {"id": "e{n}", "source": "{u}", "target": "{v}"}}"#);
    check(&[
        (format!(r#"{{"links": [{positions}], "nodes": [{}]}}"#, nodes(r#"{"name": "?"}"#)), "", Arcs),
        (format!(r#"{{"nodes": [{}], "links": [{positions}]}}"#, nodes(r#"{"id": "?"}"#)), "", Warning("positions")),
        (format!(r#"{{"nodes": [{}], "links": [{pairs}]}}"#, nodes(r#"{"name": "?"}"#)), "", Arcs),
        (format!(r#"{{"nodes": [{}], "links": [{pairs}]}}"#, nodes(r#"{"id": "?"}"#)), "", Warning("positions")),
        (format!(r#"{{"nodes": [{}], "links": [{plain}]}}"#, nodes(r#"{"name": "?"}"#)), "", Arcs),
        (
            format!(
                r#"{{"links": [{}]}}"#,
                list(r#"{"source": {"id": "{u}", "x": 1}, "target": {"id": "{v}", "x": 2}}"#)
            ),
            "",
            Arcs,
        ),
        (format!(r#"{{"elements": [{},{wrapped}]}}"#, nodes(r#"{"data": {"id": "?"}}"#)), "", Arcs),
        (format!("[{},{wrapped}]", nodes(r#"{"group": "nodes", "data": {"id": "?"}}"#)), "", Arcs),
        (
            format!(
                r#"{{"options": {{"type": "undirected"}}, "nodes": [{}], "edges": [{plain}]}}"#,
                nodes(r#"{"key": "?"}"#)
            ),
            "",
            BothWays,
        ),
        (
            format!(r#"{{"edges": [{}]}}"#, list(r#"{"source": "{u}", "target": "{v}", "undirected": true}"#)),
            "",
            BothWays,
        ),
        (
            format!(r#"{{"graph": {{"directed": true, "nodes": {{{}}}, "edges": [{plain}]}}}}"#, nodes(r#""?": {}"#)),
            "",
            Arcs,
        ),
        (format!(r#"[["source", "target"], {}]"#, list(r#"["{u}", "{v}"]"#)), "", Arcs),
    ]);
}

#[test]
fn json_that_is_not_well_formed_is_refused() {
    let edges =
        |end: &str| rows(&(r#"{"source": "{u}", "target": "{v}", "p": {p}, "url": "a\"//b,]"#.to_owned() + end));
    check(&[
        (format!("```json\n{{\"edges\": [\n{}]}}\n```", edges("\",},")), "", Refusal(&["other text above it"])),
        (format!("[\n{}]", edges(r#"", "age": NaN},"#)), "", Refusal(&["not well formed", "line 2"])),
        (format!("[\n{}]", edges("\"},,")), "", Refusal(&["not well formed"])),
        (format!("[\n{}]", edges("\", \"w\": 1//2\n},")), "", Refusal(&["line 2"])),
        (format!("[\n{}", edges("\"},")), "", Refusal(&["not well formed"])),
    ]);
}

#[test]
fn what_is_no_graph_is_refused_by_name() {
    let people = |header: &str, pattern: &str| {
        let row = |at: usize| {
            pattern
                .replace('?', NAMES[at])
                .replace('#', NUMBERS[at])
                .replace('N', &at.to_string())
                .replace('T', ["red", "blue"][at % 2])
        };
        format!("{header}{}", (0..8).map(|at| row(at) + "\n").collect::<String>())
    };
    check(&[
        ("\n<HTML><BODY>Sign in</BODY></HTML>".into(), "", Refusal(&["HTML"])),
        ("version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 1\n".into(), "", Refusal(&["git lfs pull"])),
        ("IGRAPH DN-- 2 1 --\n+ edges:\na->b\n".into(), "", Refusal(&["write_graph"])),
        ("dl n = 2 format = fullmatrix\ndata:\n0 1\n0 0\n".into(), "", Refusal(&["UCINET"])),
        ("-- a dump\nCREATE TABLE f (a int, b int);\n".into(), "", Refusal(&["SQL dump"])),
        ("We thank all who helped with the study, and those who did not.\nThe data may be used, within reason.\n".into(), "", Refusal(&["The columns are"])),
        ("Notes\n\nThe accounts were renamed before we\nshared them and the list of edges is\nin the second file of this folder.\n".into(), "", Refusal(&["The columns are"])),
        (people("Id,Label\n", "?,?"), "", Refusal(&["table of nodes"])),
        (people("id,name\n", "#,?"), "", Refusal(&["The columns are"])),
        (people("screen_name,followers_count,verified\n", "?,#,false"), "", Refusal(&["The columns are"])),
        (people("konto,obserwujący\n", "?,#"), "", Refusal(&["The columns are"])),
        (people("id,name,team,joined\n", "N,?,T,2024-01-0N"), "", Refusal(&["The columns are"])),
        (people("", "?,#"), "", Refusal(&["The columns are"])),
        (people("", "?"), "", Refusal(&["edge"])),
        (table("user,message", "{u},{~so it goes/what now}"), "", Refusal(&["does not seem to hold accounts"])),
        (table("time,temperature", "{t},{p}"), "", Refusal(&["does not seem to hold accounts"])),
    ]);
    let packed = |bytes: &[u8]| zstd::encode_all(bytes, 1).unwrap();
    for (file, mention) in [
        (b"\x80\x05\x95\x10\0\0\0".to_vec(), "write_graphml"),
        (packed(b"X\n\0\0\0\x03\0\x04"), "write.csv"),
        (packed(b"RDX3\nX\n"), "RData"),
        (b"\x93NUMPY\x01\0".to_vec(), "numpy.savetxt"),
        (zip(&[("indices.npy", b""), ("data.npy", b"")]), "scipy.io.mmwrite"),
        (zip(&[("word/document.xml", b"<w/>")]), "Word"),
        (b"SQLite format 3\0\x10\0".to_vec(), "sqlite3 -csv"),
    ] {
        let message = try_read(&file, "").unwrap_err().to_string();
        assert!(message.contains(mention), "{message}");
    }
}
