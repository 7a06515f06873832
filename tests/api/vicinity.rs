//! A small rumour on a large graph, whose job runs on only the part that it can touch.

use serde_json::{Value, json};

use crate::support::*;

/// The example, and then pairs of accounts that have nothing to do with it.
fn padded_example() -> String {
    graphs::EXAMPLE.to_owned() + &String::from_iter((0..200_000).map(|pair| format!("far{pair},away{pair},0.5\n")))
}

fn assert_agree(one: &Value, other: &Value) {
    let width = |estimate: &Value| number(&estimate["high"]) - number(&estimate["low"]);
    assert!((number(&one["mean"]) - number(&other["mean"])).abs() <= width(one) + width(other), "{one} {other}");
}

#[test]
fn its_answer_is_that_of_the_graph_without_the_rest_and_it_can_still_name_any_node() {
    let app = TestApp::with_example(&[]);
    app.upload("name=padded", padded_example());
    let padded = json!({"graph": "padded", "exclude": ["far7"], "node_values": {"away9": 50}});
    for action in ["counter", "suspend"] {
        let alone = question(json!({"action": action}));
        let [alone, padded] = [alone.clone(), changed(alone, padded.clone())].map(|request| app.result(&request));
        ["unchecked", "saved"].into_iter().for_each(|figure| assert_agree(&alone[figure], &padded[figure]));
    }
    let useless = app.result(&evaluation(json!({"graph": "padded", "positive_seeds": ["far7"]})));
    assert_eq!(useless["saved"]["mean"], 0.0);
    let misspelt = question(json!({"graph": "padded", "exclude": ["FAR7"]}));
    app.post("/v1/jobs", &misspelt).assert_problem(422, "unknown_node", "did you mean `far7`");
}

#[test]
fn it_reserves_no_more_than_on_a_small_graph() {
    let app = TestApp::embedded(&[]);
    let reserved = [800, 30_000].map(|items| {
        app.upload("name=log&probability=learned", graphs::separate_cascades(items));
        let seeds = ["p1", "r1_0"];
        // By the clock these runs take seconds. In steps they could end between two looks.
        let job = app.submit(&json!({
            "graph": "log", "negative_seeds": seeds, "positive_seeds": [], "deadline_seconds": 86_400, "runs": 10_000_000,
        }));
        eventually("it plays worlds", || app.get(&job).json(200)["progress"]["phase"] == "scoring");
        let reserved = app.reserved("jobs");
        app.cancel(&job).json(200);
        eventually("it has ended", || app.reserved("jobs") == 0.0);
        reserved
    });
    assert!(reserved[1] <= reserved[0], "{reserved:?}");
}
