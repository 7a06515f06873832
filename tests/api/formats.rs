//! The fixtures, as the service reads them. The readers' own tests are beside the readers.

use std::collections::BTreeSet;
use std::fs;

use serde_json::{Value, json};

use crate::support::*;

const FOLDER: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/fixtures/formats");
const CELLS: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/fixtures/cells");

/// With each probability in 64ths, which one block of worlds measures exactly.
const ARCS: [(usize, usize, u32); 7] =
    [(1, 2, 32), (1, 3, 16), (2, 3, 48), (3, 4, 8), (4, 1, 32), (4, 5, 16), (5, 2, 40)];

/// The files that are refused with no options.
const NEEDED_OPTIONS: &[(&str, &str)] = &[
    ("names-windows-1252.csv", "encoding=windows-1252"),
    ("names-utf16-no-bom.csv", "encoding=utf-16be"),
    ("names-unweighted.sif", "format=sif"),
];

#[test]
fn one_graph_in_every_format_and_saved_form_is_the_same_graph() {
    let app = TestApp::start(&[]);
    let mut formats = BTreeSet::new();
    for entry in fs::read_dir(FOLDER).unwrap().map(Result::unwrap) {
        let file = entry.file_name().into_string().unwrap();
        let names = match file.starts_with("names") {
            true => ["Zoë fan club", "did:plc:abc", "#tag", "@name", "007"],
            false => ["1", "2", "3", "4", "5"],
        };
        let options = NEEDED_OPTIONS.iter().find(|needed| needed.0 == file).map_or("", |needed| needed.1);
        if !options.is_empty() {
            assert_ne!(app.try_upload("", fs::read(entry.path()).unwrap()).status, 201, "{file}");
        }
        let reply = app.try_upload(&format!("name=g&{options}"), fs::read(entry.path()).unwrap());
        assert_eq!(reply.status, 201, "{file}: {}", reply.text);
        let graph = reply.json(201);
        let mut arcs = Vec::new();
        for (source, name) in (1..).zip(names) {
            let job = app.run(
                &json!({"graph": "g", "negative_seeds": [name], "positive_seeds": [], "deadline": 1, "runs": 2048}),
            );
            for node in app.get(&format!("/v1/jobs/{}/exposure", id(&job))).json(200)["items"].as_array().unwrap() {
                let target = names.iter().position(|name| *name == id(node)).unwrap() + 1;
                arcs.push((source, target, (number(&node["unchecked"]) * 64.0) as u32));
            }
        }
        arcs.sort_unstable();
        let mut expected = ARCS;
        if file.contains("unweighted") {
            arcs.iter_mut().chain(&mut expected).for_each(|arc| arc.2 = 0);
        }
        assert_eq!((&graph["nodes"], &arcs[..]), (&json!(5), &expected[..]), "{file}");
        formats.insert(graph["read_as"]["format"].as_str().unwrap().to_owned());
    }
    let known = app.get("/openapi.json").json(200)["components"]["schemas"]["Format"]["enum"].take();
    assert_eq!(formats, serde_json::from_value(known).unwrap(), "every format has a fixture");
}

#[test]
fn a_workbooks_sheet_can_be_chosen() {
    let app = TestApp::start(&[]);
    let file = fs::read(format!("{FOLDER}/names.xlsx")).unwrap();
    assert_eq!(app.upload("member=Edges", &file[..])["read_as"]["member"], "Edges");
    app.try_upload("member=Other", &file[..]).assert_problem(422, "invalid_graph", "`Edges`");
}

#[test]
fn parquets_ids_are_read_as_people_write_them() {
    let app = TestApp::start(&[]);
    let uuid = |number| format!("00000000-0000-0000-0000-00000000000{number}");
    for (file, expected) in [
        ("decimal", "100>1650000000123456789012 1650000000123456789012>7".into()),
        ("scaled-decimal", "100>20 20>7".into()),
        ("uuid", format!("{}>{1} {1}>{2}", uuid(1), uuid(2), uuid(3))),
        ("binary", "ff00>ff01 ff01>plain".into()),
        ("lists", "a>b a>c b>c".into()),
    ] {
        let graph = app.upload("", fs::read(format!("{CELLS}/{file}.parquet")).unwrap());
        let ends = |arc: &Value| ["source", "target"].map(|end| arc[end].as_str().unwrap().to_owned()).join(">");
        assert_eq!(graph["first_arcs"].as_array().unwrap().iter().map(ends).collect::<Vec<_>>().join(" "), expected);
    }
}

#[test]
fn a_changed_byte_in_parquet_fails_its_checksum() {
    let app = TestApp::start(&[]);
    let mut file = fs::read(format!("{CELLS}/checksum.parquet")).unwrap();
    assert_eq!(app.upload("", &file[..])["first_arcs"][0]["source"], "mossfern");
    let name = file.windows(8).position(|bytes| bytes == b"mossfern").unwrap();
    file[name] = b'b';
    app.try_upload("", file).assert_problem(400, "unreadable_graph", "checksum");
}

#[test]
fn a_formula_with_no_value_is_refused() {
    let app = TestApp::start(&[]);
    let file = fs::read(format!("{CELLS}/formula.xlsx")).unwrap();
    app.try_upload("", &file[..]).assert_problem(422, "invalid_graph", "never calculated");
    assert_eq!(app.upload("weight=none", file)["arcs"], 2);
}

#[test]
fn a_workbooks_long_cell_is_not_cut_in_silence() {
    let app = TestApp::start(&[]);
    let file = fs::read(format!("{CELLS}/long.xlsx")).unwrap();
    app.try_upload("", file).assert_problem(422, "invalid_graph", "too long");
}

#[test]
fn parquet_that_would_abort_its_reader_harms_only_the_decoder() {
    // A footer whose schema is 300,000 groups, each inside the last: version 1, then a list of that many elements.
    let mut footer = vec![0x15, 0x02, 0x19, 0xFC, 0xE0, 0xA7, 0x12];
    footer.extend([0x35, 0x00, 0x18, 0x01, b'g', 0x15, 0x02, 0x00].repeat(300_000));
    footer.extend([0x16, 0x00, 0x19, 0x0C, 0x00]);
    let file = [b"PAR1", &footer[..], &(footer.len() as u32).to_le_bytes(), b"PAR1"].concat();
    let app = TestApp::start(&[]);
    app.try_upload("", file).assert_problem(400, "unreadable_graph", "GiB");
    let whole = fs::read(format!("{FOLDER}/names.parquet")).unwrap();
    app.try_upload("", &whole[..200]).assert_problem(400, "unreadable_graph", "cut short");
    app.upload("", whole);
}
