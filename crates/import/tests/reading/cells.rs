//! Values and names, as programs and spreadsheets write them into cells and attributes.

use super::town::Expect::{Arcs, Probabilities, Refusal, Warning};
use super::town::{NAMES, NUMBERS, check, neighbours, rows, table};
use super::{arcs_of, try_read};

fn graphml(keys: &str, data: &str) -> String {
    let edges = rows(&format!(r#"<edge source="{{u}}" target="{{v}}">{data}</edge>"#));
    format!(r#"<graphml>{keys}<graph edgedefault="directed">{edges}</graph></graphml>"#)
}

fn gexf(attributes: &str, values: &str) -> String {
    let edges = rows(&format!(r#"<edge source="{{u}}" target="{{v}}" type="{{~reply/quote}}">{values}</edge>"#));
    format!(
        r#"<gexf><graph defaultedgetype="directed"><attributes class="edge">{attributes}</attributes>{edges}</graph></gexf>"#
    )
}

/// The graph in every format that has attributes, with the probability under this name and a count beside it.
fn with_attribute(name: &str) -> [String; 10] {
    let filled = |pattern: &str| rows(&pattern.replace("KEY", name));
    let list = |pattern| filled(pattern).trim().replace('\n', ",");
    [
        graphml(&format!(r#"<key id="a" for="edge" attr.name="{name}"/>"#), r#"<data key="a">{p}</data>"#),
        gexf(&format!(r#"<attribute id="0" title="{name}"/>"#), r#"<attvalue for="0" value="{p}"/>"#),
        format!("graph [ directed 1\n{}]", filled(r#"edge [ source "{u}" target "{v}" KEY {p} ]"#)),
        format!("digraph {{\n{}}}", filled("{u} -> {v} [KEY={p}]")),
        format!("edgedef>node1 VARCHAR,node2 VARCHAR,directed BOOLEAN,{name} DOUBLE\n{}", filled("{u},{v},true,{p}")),
        filled("{u} {v} {'KEY': {p}}"),
        filled("('{u}', '{v}', {'KEY': {p}})"),
        format!("[{}]", list(r#"["{u}", "{v}", {"KEY": {p}}]"#)),
        format!(
            r#"{{"elements": {{"edges": [{}]}}}}"#,
            list(r#"{"data": {"source": "{u}", "target": "{v}", "KEY": {p}}}"#)
        ),
        format!(r#"{{"edges": [{}]}}"#, list(r#"{"source": "{u}", "target": "{v}", "attributes": {"KEY": {p}}}"#)),
    ]
}

#[test]
fn attributes_hold_probabilities_in_every_format() {
    for name in ["probability", "p", "act_prob", "Weight"] {
        check(&with_attribute(name).map(|file| (file, "", Probabilities)));
    }
    check(&with_attribute("trust").map(|file| (file, "weight=trust", Probabilities)));
    check(&with_attribute("trust").map(|file| (file, "", Warning("`trust` was not used"))));
    check(&with_attribute("trust").map(|file| (file, "weight=truth", Refusal(&["`truth`", "`trust`"]))));
    let mixed = r#"[{"from": "a", "to": "b", "p": 0.5}, {"from": "b", "to": "c", "weight": 1}]"#;
    check(&[(mixed.into(), "", Refusal(&["`p`", "`weight`", "edge 2"]))]);
}

#[test]
fn declared_defaults_fill_the_gaps() {
    let without_one = |file: String, value: &str| file.replace(value, "");
    let key = r#"<key id="a" for="edge" attr.name="p"><default>0.35</default></key>"#;
    let attribute = r#"<attribute id="0" title="probability"><default>0.35</default></attribute>"#;
    let gdf = "edgedef>node1,node2,directed BOOLEAN default true,weight DOUBLE DEFAULT 0.35";
    check(&[
        (without_one(graphml(key, r#"<data key="a">{p}</data>"#), r#"<data key="a">0.35</data>"#), "", Probabilities),
        (
            without_one(gexf(attribute, r#"<attvalue for="0" value="{p}"/>"#), r#"<attvalue for="0" value="0.35"/>"#),
            "",
            Probabilities,
        ),
        (format!("{gdf}\n{}", without_one(rows("{u},{v},,{p}"), "0.35")), "", Probabilities),
        (
            format!("digraph {{ edge [p=0.35]\n{}}}", without_one(rows("{u} -> {v} [p={p}]"), "p=0.35")),
            "",
            Probabilities,
        ),
    ]);
}

/// The shares of two weights into one account, in thousandths, beside a third weight that is only evidence.
fn shares(separator: char, name: &str, [first, second, third]: [&str; 3], query: &str) -> Result<[u32; 2], String> {
    let file = format!("from|to|{name}\na|x|\"{first}\"\nb|x|\"{second}\"\nc|y|\"{third}\"\n")
        .replace('|', &separator.to_string());
    let arcs = arcs_of(&try_read(file.as_bytes(), query).map_err(|error| error.to_string())?.graph);
    Ok([arcs[0].2, arcs[1].2])
}

#[test]
fn a_column_shows_its_thousands_and_decimals() {
    for (separator, cells) in [
        (';', ["1.500", "500", "7"]),
        (',', ["1,500", "500", "7"]),
        (';', ["1,500", "500", "7"]),
        ('\t', ["1.503", "501", "1.000.000"]),
        (';', ["1.503", "501", "2,5"]),
        (',', ["1,503", "501", "2.5"]),
        (';', ["1 500", "500", "7"]),
        (';', ["1\u{202f}500,0", "500", "7"]),
        (';', ["1'500", "500", "7"]),
        (',', ["1,50,000", "50000", "7"]),
        (',', ["1.875", "0.625", "7"]),
        (';', ["1,875", "0,625", "7"]),
        (',', ["３", "１", "7"]),
    ] {
        assert_eq!(shares(separator, "weight", cells, ""), Ok([750, 250]), "{cells:?}");
    }
    let doubtful = ["1.503", "501", "7"];
    assert!(shares(';', "count", doubtful, "").unwrap_err().contains("`decimal=comma`"));
    assert_eq!(shares(';', "count", doubtful, "decimal=comma"), Ok([750, 250]));
    assert_eq!(shares(';', "count", doubtful, "decimal=point"), Ok([3, 997]));
    assert!(shares(',', "weight", ["=B2/C2", "1", "1"], "").unwrap_err().contains("formula"));
    assert!(shares(',', "weight", ["#DIV/0!", "1", "1"], "").unwrap_err().contains("formula"));
    assert!(shares(',', "weight", ["1,2,3", "1", "1"], "").unwrap_err().contains("not a number"));
}

#[test]
fn several_accounts_in_a_cell_are_parted() {
    let listed = |names, header: &str, write: fn(Vec<&str>) -> String| {
        format!("{header}\n{}", neighbours(names, |account, others| format!("{account},\"{}\"", write(others))))
    };
    check(&[
        (listed(NAMES, "source,target", |others| others.join("; ")), "", Arcs),
        (listed(NAMES, "source,target", |others| others.join(",")), "", Arcs),
        (listed(NAMES, "source,target", |others| others.join(" ")), "", Arcs),
        (listed(NUMBERS, "source,target", |others| others.join("|")), "", Arcs),
        (listed(NUMBERS, "source,target", |others| others.join(",")), "", Arcs),
        (listed(NUMBERS, "user_id,followers", |others| format!("[{}]", others.join(", "))), "", Arcs),
        (listed(NAMES, "from,to", |others| format!("{{{}}}", others.join(","))), "", Arcs),
        (listed(NAMES, "from,to", |others| format!("c('{}')", others.join("', '"))), "", Arcs),
        (listed(NAMES, "from,to", |others| format!("['{}']", others.join("' '"))) + "ada,[]\n", "", Arcs),
        (listed(NAMES, "source,target", |others| others.join("+")), "split=%2B", Arcs),
        (neighbours(NAMES, |account, others| format!("{account}\t{}", others.join(","))), "", Arcs),
        (neighbours(NAMES, |account, others| format!(r#"{{"user": "{account}", "followers": {others:?}}}"#)), "", Arcs),
    ]);
    let file = table("source,target", "{u},{v}") + "ada,\"Lee, Anna\"\nada,\"Ray, Bob\"\nada,Rock;Roll\n";
    assert_eq!(try_read(file.as_bytes(), "").unwrap().graph.node_count(), 11);
    let late = table("source,target", "{u},{v}").repeat(100) + "ada,elif;femi\n";
    assert!(try_read(late.as_bytes(), "").unwrap().warnings.concat().contains("`elif;femi` was read as one account"));
}

#[test]
fn placeholders_are_no_accounts() {
    let with = |pattern, word: &str| format!("{}ada,{word}\n{word},hiro\n", rows(pattern));
    check(
        &["\\N", "[deleted]", "[removed]", "<NA>", "#N/A", "(null)", "Deleted Account"]
            .map(|word| (with("{u},{v}", word), "", Warning("2 rows"))),
    );
    check(&[
        (rows("{U},{V}") + "5021,NULL\nnan,9164\n", "", Warning("`NULL` stands for no account")),
        (with("{u},{v}", "None"), "missing=None,other", Arcs),
    ]);
    for (word, query) in [("None", ""), ("unknown", ""), ("[deleted]", "ids=verbatim")] {
        let read = try_read(with("{u},{v}", word).as_bytes(), query).unwrap();
        assert!(read.graph.node_count() == 9 && read.warnings.concat().contains(&format!("`missing={word}`")));
    }
}

#[test]
fn names_that_look_alike_stay_apart_with_a_warning() {
    for (first, second, mention) in [
        ("Bruno", "BRUNO", "case"),
        ("@bruno", "bruno", "`@`"),
        ("zo\u{eb}", "zoe\u{308}", "Unicode"),
        ("ｂruno", "bruno", "Unicode"),
        ("bruno\u{200b}", "bruno", "Unicode"),
        ("r&amp;d", "r&d", "entity"),
        ("-1001408200001", "1408200001", "prefix"),
        ("t2_9xk3f", "9xk3f", "prefix"),
        ("https://example.org/bruno", "bruno", "prefix"),
        ("id40277", "40277", "prefix"),
        ("bruno@example.org", "bruno", "suffix"),
        ("1650000000123450000", "1650000000123456789", "rounded"),
    ] {
        let read = try_read(format!("source,target\n{first},x\nx,{second}\n").as_bytes(), "").unwrap();
        let warnings = read.warnings.concat();
        assert!(
            read.graph.node_count() == 3 && warnings.contains(mention) && warnings.contains(first),
            "{first}: {warnings}"
        );
    }
    assert_eq!(try_read(rows("{id},{id}3").as_bytes(), "").unwrap().warnings, [""; 0]);
}

#[test]
fn character_entities_are_decoded() {
    let written = "Zo&#235; &amp; &#xD83C;&#xDF3F;";
    for (file, query) in [
        (
            r#"graph [ node [ id 1 label "Zo&euml; & &#55356;&#57151;" ] node [ id 2 ] edge [ source 1 target 2 ] ]"#
                .into(),
            "",
        ),
        (format!(r#"<gexf><graph><node id="{written}"/><edge source="{written}" target="b"/></graph></gexf>"#), ""),
        (
            format!(
                r#"<graphml><key id="name"/><graph><node id="1"><data key="name">{written}</data></node><edge source="1" target="2"/></graph></graphml>"#
            ),
            "node_names=label",
        ),
    ] {
        assert_eq!(try_read(file.as_bytes(), query).unwrap().graph.labels().get(0), "Zoë & 🌿");
    }
}
