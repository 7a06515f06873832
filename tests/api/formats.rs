//! The fixtures, as the service reads them. The readers' own tests are beside the readers.

use std::collections::BTreeSet;
use std::fs;

use serde_json::json;

use crate::support::*;

const FOLDER: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/fixtures/formats");

/// With each probability in 64ths, which one block of worlds measures exactly.
const ARCS: [(usize, usize, u32); 7] =
    [(1, 2, 32), (1, 3, 16), (2, 3, 48), (3, 4, 8), (4, 1, 32), (4, 5, 16), (5, 2, 40)];

#[test]
fn one_graph_in_every_format_and_saved_form_is_the_same_graph() {
    let (app, mut formats) = (TestApp::start(&[]), BTreeSet::new());
    for entry in fs::read_dir(FOLDER).unwrap().map(Result::unwrap) {
        let file = entry.file_name().into_string().unwrap();
        let names = match file.starts_with("names") {
            true => ["Zoë fan club", "did:plc:abc", "#tag", "@name", "007"],
            false => ["1", "2", "3", "4", "5"],
        };
        let reply = app.try_upload("name=g", fs::read(entry.path()).unwrap());
        assert_eq!(reply.status, 201, "{file}: {}", reply.text);
        let (graph, mut arcs) = (reply.json(201), Vec::new());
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
        assert_eq!((&graph["nodes"], &arcs[..]), (&json!(5), &ARCS[..]), "{file}");
        formats.insert(graph["read_as"]["format"].as_str().unwrap().to_owned());
    }
    let known = app.get("/openapi.json").json(200)["components"]["schemas"]["Format"]["enum"].take();
    assert_eq!(formats, serde_json::from_value(known).unwrap(), "every format has a fixture");
}

#[test]
fn a_workbooks_sheet_can_be_chosen() {
    let (app, file) = (TestApp::start(&[]), fs::read(format!("{FOLDER}/names.xlsx")).unwrap());
    assert_eq!(app.upload("member=Edges", &file[..])["read_as"]["member"], "Edges");
    app.try_upload("member=Other", &file[..]).assert_problem(422, "invalid_graph", "`Edges`");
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
