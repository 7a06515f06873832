//! How a client sees what was understood: dry runs, first arcs, all arcs, and lists of accounts.

use std::collections::BTreeMap;

use serde_json::{Value, json};

use crate::support::*;

const RETWEETS: &str = "time,user,retweeted_user,chance\n09:00,b,a,0.25\n09:01,=c,a,0.5\n09:02,=c,\"d,\"\"e\",0.1\n";

#[test]
fn a_dry_run_tells_what_an_upload_would_and_stores_nothing() {
    let app = TestApp::start(&[]);
    let preview = app.try_upload("dry_run=true&name=g", RETWEETS).json(200);
    assert_eq!(app.get("/v1/graphs").json(200)["items"], json!([]));
    assert_eq!(preview["first_arcs"][0], json!({"source": "a", "target": "b", "probability": 0.25}));
    let columns = ["source", "target", "weight", "direction"].map(|field| preview["read_as"][field].clone());
    assert_eq!(columns, ["user", "retweeted_user", "chance", "reverse"]);

    let mut graph = app.upload("dry_run=false&name=g", RETWEETS);
    assert_eq!(app.get("/v1/graphs/g").json(200), graph);
    graph.as_object_mut().unwrap().retain(|field, _| field != "id" && field != "created_at");
    assert_eq!(graph, preview);
    app.try_upload("dry_run=true", "a,b,0.5\nb,c,-1\n").assert_problem(422, "invalid_graph", "line 2");
}

#[test]
fn the_first_arcs_come_in_the_order_of_the_file() {
    let graph = TestApp::start(&[]).upload("", "z z\nz y\nz y\nx y\ny w\nz v\nv u\nu t\n");
    let arcs = [("z", "y", 0.5), ("x", "y", 0.5), ("y", "w", 1.0), ("z", "v", 1.0), ("v", "u", 1.0)];
    assert_eq!(graph["first_arcs"], json!(arcs.map(|(u, v, p)| json!({"source": u, "target": v, "probability": p}))));
}

#[test]
fn all_arcs_upload_to_the_same_arcs() {
    let app = TestApp::start(&[]);
    let download = |name: &str| app.get(&format!("/v1/graphs/{name}/arcs")).text;
    let parse = |lines: &str| -> BTreeMap<String, f64> {
        let arcs = lines.lines().map(|line| serde_json::from_str::<Value>(line).unwrap());
        arcs.map(|arc| (format!("{} {}", arc["source"], arc["target"]), number(&arc["probability"]))).collect()
    };
    // The large one takes several chunks.
    for file in
        [graphs::power_law(3000, 20_000, 1), RETWEETS.into(), r#"[["12.0", "[deleted]"], ["12", "a;b"]]"#.into()]
    {
        let graph = app.upload("name=first", file);
        let lines = download("first");
        assert_eq!(json!([lines.lines().count(), parse(&lines).len()]), json!([graph["arcs"], graph["arcs"]]));
        app.upload("name=second", lines.clone());
        assert_eq!(parse(&download("second")), parse(&lines));
    }
    app.get("/v1/graphs/other/arcs").assert_problem(404, "graph_not_found", "other");
}

#[test]
fn arcs_as_csv_are_safe_in_a_spreadsheet() {
    let app = TestApp::start(&[]);
    app.upload("name=g", RETWEETS);
    let reply = app.get("/v1/graphs/g/arcs?format=csv");
    assert_eq!(reply.text, "source,target,probability\na,b,0.25\na,'=c,0.5\n\"d,\"\"e\",'=c,0.1\n");
    assert!(reply.header("content-type").starts_with("text/csv"));
}

#[test]
fn a_list_is_read_against_its_graph() {
    let app = TestApp::with_example(&["--max-json-bytes", "1000"]);
    let read = |query: &str, list: &str| app.send("POST", &format!("/v1/graphs/example/lists?{query}"), &[], list);
    assert_eq!(read("", "rank;account\n1;n7\n2;nobody\n").json(200)["ids"], json!(["n7", "nobody"]));
    assert_eq!(read("kind=costs", "cost;id\n2,5;n7\n").json(200)["amounts"], json!({"n7": 2.5}));
    read("kind=values", "n7\t1,250\n").assert_problem(422, "invalid_field", "`decimal=point`");
    assert_eq!(read("kind=values&decimal=point", "n7\t1,250\n").json(200)["amounts"], json!({"n7": 1250.0}));
    for empty in ["", "id,cost\n"] {
        assert_eq!(read("kind=costs", empty).json(200)["warnings"], json!(["the list names no account"]));
    }
    assert_eq!(read("", &"n7\n".repeat(400)).status, 413);
}
