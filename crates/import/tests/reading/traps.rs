//! Files that invite a misreading: each is read as its author meant it, or refused with the way to settle it.

use counterseed_import::Format;

use super::{arcs_of, try_read};

/// `expected` gives arcs as `a>b`, or as `a>b=500` with a probability in thousandths. `warning` is part of one.
#[track_caller]
fn reads(file: &str, query: &str, expected: &str, warning: &str) {
    let read = try_read(file.as_bytes(), query).unwrap();
    let write = |(u, v, p)| if expected.contains('=') { format!("{u}>{v}={p}") } else { format!("{u}>{v}") };
    assert_eq!(arcs_of(&read.graph).into_iter().map(write).collect::<Vec<_>>().join(" "), expected);
    assert!(
        read.warnings.join("\n").contains(warning) && read.warnings.is_empty() == warning.is_empty(),
        "{:?}",
        read.warnings
    );
}

#[track_caller]
fn refuses(file: &str, query: &str, mentions: &[&str]) {
    let message = try_read(file.as_bytes(), query).unwrap_err().to_string();
    assert!(mentions.iter().all(|mention| message.contains(mention)), "{message}");
}

#[test]
fn directions() {
    reads("a b\n", "direction=reverse", "b>a", "");
    reads("a b 0.2\nb a 0.4\nb c 0.1\n", "direction=both", "a>b=200 b>a=400 b>c=100 c>b=100", "");
    reads("% sym unweighted\n1 2\n", "", "1>2 2>1", "");
    reads("% sym unweighted\n1 2\n", "direction=forward", "1>2", "");
    reads("# Undirected graph: g\n1\t2\n", "", "1>2 2>1", "");
    reads("Source,Target,Type\na,b,Undirected\nb,c,Directed\n", "", "a>b b>a b>c", "undirected");
    reads("follower,followee\na,b\n", "", "b>a", "direction=forward");
    reads("%%MatrixMarket matrix coordinate pattern symmetric\n2 2 1\n2 1\n", "", "1>2 2>1", "");
    reads("*Vertices 3\n*Arcs\n1 2\n*Edges\n2 3\n", "", "1>2 2>3 3>2", "undirected");
    reads(r#"{"directed": false, "links": [{"source": 1, "target": 2}]}"#, "", "1>2 2>1", "");
}

#[test]
fn pairs_in_a_json_graph_are_neither_taken_for_edges_nor_dropped() {
    refuses(
        r#"{"graph": [["name", "club"]], "links": [{"source": "a", "target": "b"}]}"#,
        "",
        &["`graph`", "remove it"],
    );
    reads(r#"{"graph": [], "links": [{"source": "a", "target": "b"}]}"#, "", "a>b", "");
}

#[test]
fn probabilities() {
    reads("a c\nb c\nc c\n", "", "a>c=500 b>c=500", "1 self-loop");
    reads("a c 1\nb c 1\nb c 2\n", "", "a>c=250 b>c=750", "1 repeated arc");
    reads("a b 0.5\na b 0.5\n", "", "a>b=750", "1 repeated arc");
    reads("a c 1\nb c 1\n", "", "a>c=500 b>c=500", "");
    reads("a b 0.5\nb c 0.2\nc d 1.5\n", "", "a>b=1000 b>c=1000 c>d=1000", "line 3 has 1.5");
    reads("a,b,0,5\nb,c,0,25\n", "source=1&target=2", "a>b=0 b>c=0", "after column 3");
    reads("a b 7\n", "probability=0.3", "a>b=300", "");
    refuses("a b 0.5\nb c 1.5\n", "probability=column", &["line 2", "outside [0, 1]"]);
    refuses("source,target,probability\na,b,2\n", "", &["line 2", "weight_share"]);
    refuses("a b 2\nb c -1\n", "", &["line 2", "negative"]);
    refuses("a b 0.5\nb c nan\n", "", &["line 2"]);
    refuses("source\ttarget\tweight\na\tb\t1,234\n", "", &["line 2", "decimals or thousands"]);
    let star: String = (0..60).map(|leaf| format!("hub leaf{leaf}\n")).collect();
    let arcs = arcs_of(&try_read(star.as_bytes(), "probability=trivalency").unwrap().graph);
    assert_eq!(arcs.iter().map(|arc| arc.2).collect::<std::collections::BTreeSet<_>>(), [1, 10, 100].into());
}

#[test]
fn ids_and_times_are_not_weights() {
    reads("1 3 1600000000\n2 3 1600000900\n", "", "1>3=500 2>3=500", "timestamps");
    reads("% asym unweighted\n1 3 1 1600000000\n2 3 5 1600000900\n", "", "1>3=500 2>3=500", "");
    reads("a,b,2024-01-01\nb,c,2024-01-02\n", "", "a>b b>c", "dates");
    refuses("post1,a,2024-01-01\npost1,b,2024-01-02\n", "", &["`source`"]);
    reads("source,target,likes\na,c,1\nb,c,3\n", "", "a>c=500 b>c=500", "`likes` was not used");
    reads("source,target,likes\na,c,1\nb,c,3\n", "weight=likes", "a>c=250 b>c=750", "");
}

#[test]
fn first_rows() {
    reads("3 2\n0 1\n1 2\n", "", "0>1 1>2", "numbers of nodes and edges");
    reads("3 2\n0 1\n1 2\n", "header=false", "0>1 1>2 3>2", "");
    let chain: String = (1..=3000).map(|node| format!("{node} {}\n", node + 1)).collect();
    let arcs =
        |first: &str| try_read(format!("{first}\n{chain}").as_bytes(), "direction=forward").unwrap().graph.arc_count();
    assert_eq!([arcs("3001 3000"), arcs("3001 2999")], [3000, 3001]);
    reads("3 9\n0 1\n1 2\n", "", "0>1 1>2 3>9", "");
    refuses("Here are the edges\n{\"src\": 1, \"dst\": 2}\n", "", &["looks like JSON"]);
    refuses("5 7\nsource target p\n", "", &["no edges"]);
    reads("fan,idol\n1,2\n2,3\n", "", "1>2 2>3", "taken as a header");
    reads("fan,idol\na,b\nc,b\n", "", "a>b c>b fan>idol", "`header=true`");
    reads("user1,user2\nuser2,user3\n", "", "user1>user2 user2>user3", "");
    reads("a b\n#b c\n", "", "#b>c a>b", "line 2 was read as an edge");
    reads("#tag,@name\n@name,x\n", "", "#tag>@name @name>x", "");
    reads("who,whom,when,why\na,b,c,d\n", "source=who&target=whom", "a>b", "");
    refuses("who,whom,when,why\na,b,c,d\n", "header=true", &["`who`", "`source`", "`target`"]);
}

#[test]
fn different_accounts_stay_apart() {
    reads("% bip unweighted\n1 1\n", "", "left:1>right:1 right:1>left:1", "bipartite");
    reads("7 007\n007 18446744073709551616\n", "", "007>18446744073709551616 7>007", "");
    reads("a b,c\na\u{a0}b,c\n", "", "a b>c a\u{a0}b>c", "differ only in their spaces");
    reads(r#""the ""Bard""" "b c""#, "", r#"the "Bard">b c"#, "");
    reads("src,dst\na,NaN\n", "", "a>NaN", "missing value");
    reads("src,dst\n12.0,13\n12,14\n", "", "12>13 12>14", "floats");
    reads("src,dst\n12.0,12\n", "ids=verbatim", "12.0>12", "");
    refuses("src,dst\n1,2\n1.23457E+18,3\n", "", &["line 3", "1.23457E+18", "ids=verbatim"]);
    refuses("big news small talk\nsmall talk big news\n", "", &["quotes"]);
    reads(r#"{"nodes": [{"name": "x"}, {"name": "x"}], "links": [[0, 1]]}"#, "", "0>1", "named by their ids");
    let late = format!(r#"{{"links": [{}[1, 0]], "nodes": [{{"id": "a"}}, {{"id": "b"}}]}}"#, "[0, 1], ".repeat(1000));
    refuses(&late, "", &["put `nodes` before them"]);
    let twins = r#"graph [ directed 1 node [ id 1 label "x" ] node [ id 2 label "x" ] edge [ source 1 target 2 ] ]"#;
    reads(twins, "", "1>2", "named by their ids");
    refuses(twins, "node_names=label", &["`x`", "node_names=id"]);
}

#[test]
fn ids_or_labels_name_the_nodes() {
    let nodes = r#"<node id="1" label="a"/><node id="2" label="b"/>"#;
    let file =
        format!(r#"<gexf><graph defaultedgetype="directed">{nodes}<edge source="1" target="2"/></graph></gexf>"#);
    reads(&file, "", "1>2", "");
    reads(&file, "node_names=label", "a>b", "");
    reads("*Vertices 2\n1 \"a\"\n2 \"b\"\n*Arcs\n1 2\n", "node_names=id", "1>2", "");
}

#[test]
fn entities_are_neither_fetched_nor_expanded() {
    for entity in [r#""many""#, r#"SYSTEM "file:///dev/null""#] {
        let file = format!(
            r#"<?xml version="1.0"?><!DOCTYPE g [<!ENTITY e {entity}>]><graphml><graph><node id="&e;"/></graph></graphml>"#
        );
        refuses(&file, "", &["never expanded"]);
    }
}

#[test]
fn files_that_are_cut_short_are_refused() {
    refuses("%%MatrixMarket matrix coordinate pattern general\n3 3 2\n1 2\n", "", &["cut short"]);
    refuses(r#"<graphml><graph><edge source="a" target="b"/>"#, "", &["not closed"]);
    refuses("graph [ edge [ source 1 target 2 ]", "", &["not closed"]);
    refuses(r#"{"edges": [["a", "b"]"#, "", &["not well formed"]);
    refuses("source,target\na,b\n\"c,d\n", "", &["line 3", "never closed"]);
    let packed = zstd::encode_all(&b"a b\nb c\n"[..], 1).unwrap();
    assert!(try_read(&packed[..packed.len() - 1], "").unwrap_err().to_string().contains("cut short"));
}

#[test]
fn bytes_that_are_not_utf8_are_refused_until_their_encoding_is_named() {
    let file = [&b"a,b\n".repeat(100_000)[..], b"caf\xE9,b\n"].concat();
    let refusal = try_read(&file, "").unwrap_err().to_string();
    assert!(refusal.starts_with("line 100001") && refusal.contains("`encoding`"), "{refusal}");
    let read = try_read(&file, "encoding=windows-1252").unwrap();
    assert_eq!((read.graph.labels().get(2), read.read_as.encoding.as_deref()), ("café", Some("windows-1252")));
    assert!(try_read(b"a,b\n\x81 ,b\n", "encoding=shift_jis").unwrap_err().to_string().contains("not valid Shift_JIS"));
    let marked = try_read("\u{feff}café,b\n".as_bytes(), "encoding=shift_jis").unwrap();
    assert_eq!(marked.graph.labels().get(0), "café");
}

#[test]
fn missing_skips_edges_in_dot_and_in_adjacency_lists() {
    let dot = "digraph { a -> b; a -> gone; gone -> b }";
    reads(dot, "missing=gone", "a>b", "2 rows were skipped");
    assert_eq!(try_read(dot.as_bytes(), "missing=gone").unwrap().graph.node_count(), 2);
    let list = "a: b, gone\ngone: a, b\nb: c\n";
    reads(list, "missing=gone&direction=forward", "a>b b>c", "2 rows were skipped because `gone`");
}

#[test]
fn weights_that_are_not_wanted_are_not_judged() {
    reads("*Vertices 2\n*Arcs\n1 2 1.2.3\n", "weight=none", "1>2", "");
    reads("%%MatrixMarket matrix coordinate real general\n2 2 1\n1 2 1.2.3\n", "weight=none", "1>2", "");
}

#[test]
fn rows_that_are_skipped_for_many_reasons_are_counted_right() {
    let words = Vec::from_iter((0..11).map(|number| format!("gone{number}")));
    let rows: String = words.iter().map(|word| format!("a,{word}\n")).collect();
    let file = format!("source,target\na,b\n{rows}");
    let query = format!("missing={}", words.join(","));
    reads(&file, &query, "a>b", "1 row was skipped because `gone0`");
    reads(&file, &query, "a>b", "3 rows were skipped for other reasons");
}

#[test]
fn an_adjacency_list_says_when_a_remark_doubles_it() {
    reads("# this graph is undirected\na: b, c\nb: c\n", "", "a>b a>c b>a b>c c>a c>b", "run both ways");
}

#[test]
fn a_cell_that_speaks_of_a_graph_does_not_make_gml() {
    let read = try_read(b"source,target,text\na,b,see this graph [1]\nb,c,\"a graph [2]\"\n", "").unwrap();
    assert_eq!((read.read_as.format, arcs_of(&read.graph).len()), (Format::Csv, 2));
    let gml =
        b"Creator \"a graph [ tool\"\nVersion 1\ngraph\n[ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 ] ]";
    assert_eq!(try_read(gml, "").unwrap().read_as.format, Format::Gml);
}
