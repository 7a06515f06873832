use serde_json::Value;

use crate::support::*;

#[test]
fn the_committed_openapi_document_is_the_one_served() {
    let served = TestApp::start(&[]).get("/openapi.json").text;
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/openapi/openapi.json");
    if std::env::var_os("UPDATE_OPENAPI").is_some() {
        std::fs::write(path, &served).unwrap();
    }
    assert!(
        served == std::fs::read_to_string(path).unwrap(),
        "run this test again with UPDATE_OPENAPI=1, and review the change"
    );
}

/// Does what a reader of `/docs` would: each operation as its examples fill it in.
#[test]
fn every_operation_has_a_summary_errors_and_an_example_that_works() {
    let app = TestApp::start(&[]);
    let document = app.get("/openapi.json").json(200);
    let mut operations: Vec<(&String, &String, &Value)> = document["paths"]
        .as_object()
        .unwrap()
        .iter()
        .flat_map(|(path, item)| {
            item.as_object().unwrap().iter().map(move |(method, operation)| (path, method, operation))
        })
        .collect();
    operations.sort_by_key(|(path, method, _)| {
        let makes_one = *method == "put" || *method == "post" && !path.contains('{');
        (*method == "delete", !makes_one, *path != "/v1/graphs", *path == "/v1/feeds/{name}")
    });
    let mut job = String::new();
    let mut action = String::new();
    for (path, method, operation) in operations {
        assert!(operation["summary"].is_string() && operation["responses"]["500"].is_object(), "{path}");
        let mut url =
            path.replace("jobs/{id}", &format!("jobs/{job}")).replace("actions/{id}", &format!("actions/{action}"))
                + "?";
        let mut headers = Vec::new();
        for parameter in operation["parameters"].as_array().unwrap() {
            match (
                parameter["in"].as_str().unwrap(),
                parameter["name"].as_str().unwrap(),
                parameter["example"].as_str(),
            ) {
                ("path", name, Some(example)) => url = url.replace(&format!("{{{name}}}"), example),
                ("query", name, Some(example)) => url += &format!("{name}={example}&"),
                ("header", name, Some(example)) => headers.push((name, example)),
                _ => {}
            }
        }
        let content = operation["requestBody"]["content"].as_object().and_then(|content| content.values().next());
        let body = content.map_or(String::new(), |content| {
            let schema = document.pointer(&content["schema"]["$ref"].as_str().unwrap()[1..]).unwrap();
            schema["examples"][0].as_str().map_or_else(|| schema["examples"][0].to_string(), String::from)
        });
        let reply = app.send(&method.to_uppercase(), &url, &headers, body);
        // The example job has ended by now, which is one of the answers to a cancel.
        assert!(
            reply.status < 300 || path.ends_with("/cancel") && reply.status == 409,
            "{method} {url}: {}",
            reply.text
        );
        assert!(operation["responses"][reply.status.to_string()].is_object());
        if path == "/v1/jobs" && method == "post" {
            job = id(&reply.json(201)).into();
        } else if path.ends_with("/actions") && method == "post" {
            action = id(&reply.json(201)).into();
        }
    }
}

#[test]
fn replies_carry_a_request_id_and_pages_a_policy() {
    let app = TestApp::start(&[]);
    assert_eq!(app.send("GET", "/healthz", &[("X-Request-Id", "mine")], ()).header("x-request-id"), "mine");
    assert_eq!(app.get("/nowhere").header("x-request-id").len(), 36);
    for page in ["/", "/docs/"] {
        assert!(app.get(page).header("content-security-policy").contains("script-src 'self';"));
    }
    assert!(app.get("/docs/swagger-initializer.js").text.contains(r#""validatorUrl": "none""#));
    assert_eq!(
        app.send("HEAD", "/openapi.json", &[("Accept-Encoding", "gzip")], ()).header("content-encoding"),
        "gzip"
    );
}
