use crate::support::*;

#[test]
fn keys_guard_all_but_the_open_pages_and_are_never_logged() {
    let app = TestApp::start(&[
        "--api-key",
        "full-secret,next-secret",
        "--read-only-api-key",
        "read-secret",
        "--log-level",
        "debug",
    ]);
    for open in ["/", "/console/main.js", "/docs", "/openapi.json", "/healthz", "/readyz"] {
        assert_eq!(app.get(open).status, 200, "{open}");
    }
    for guarded in ["/v1/graphs", "/v1/jobs/x/report", "/v1/jobs/x/events", "/metrics"] {
        app.get(guarded).assert_problem(401, "key_required", "Bearer");
    }
    let upload = |header| app.send("POST", "/v1/graphs", &[header], "a b\n");
    upload(("Authorization", "bearer full-secret")).json(201);
    upload(("X-API-Key", "next-secret")).json(201);
    upload(("X-API-Key", "read-secret")).assert_problem(403, "read_only_key", "only read");
    assert_eq!(upload(("X-API-Key", "full-secre")).header("www-authenticate"), "Bearer");
    assert_eq!(ids(&app.send("GET", "/v1/graphs", &[("X-API-Key", "read-secret")], ()).json(200)["items"]).len(), 2);
    assert!(app.process.log().contains("answered") && !app.process.log().contains("secre"));
}

#[test]
fn with_no_key_other_origins_are_refused() {
    let app = TestApp::start(&[]);
    let upload = |headers: &[_]| app.send("POST", "/v1/graphs", headers, "a b\n");
    for foreign in [
        ("Origin", "https://elsewhere.example"),
        ("Origin", "null"),
        ("Origin", "http://127.0.0.1:1"),
        ("Sec-Fetch-Site", "same-site"),
    ] {
        let refusal = upload(&[foreign]);
        refusal.assert_problem(403, "foreign_origin", "--cors-origin");
        assert_eq!(refusal.header("access-control-allow-origin"), "");
    }
    upload(&[("Host", "rebound.example"), ("Sec-Fetch-Site", "same-origin")]).assert_problem(
        403,
        "foreign_origin",
        "localhost",
    );
    upload(&[("Origin", &app.url)]).json(201);
    app.send("GET", "/v1/graphs", &[("Sec-Fetch-Site", "cross-site"), ("Sec-Fetch-Dest", "document")], ()).json(200);
}

#[test]
fn a_configured_origin_may_call() {
    let app = TestApp::start(&["--cors-origin", "https://tools.example/"]);
    let origin = ("Origin", "https://tools.example");
    let preflight = app.send("OPTIONS", "/v1/graphs", &[origin, ("Access-Control-Request-Method", "POST")], ());
    let upload = app.send("POST", "/v1/graphs", &[origin, ("Sec-Fetch-Site", "cross-site")], "a b\n");
    assert_eq!(
        [preflight, upload].map(|reply| (reply.status, reply.header("access-control-allow-origin") == origin.1)),
        [(200, true), (201, true)]
    );
}

#[test]
fn spaces_round_keys_are_no_part_of_them() {
    let app = TestApp::start(&["--api-key", "first, second\n", "--read-only-api-key", " third\r\n"]);
    ["first", "second", "third"]
        .iter()
        .for_each(|key| _ = app.send("GET", "/v1/jobs", &[("X-API-Key", key)], ()).json(200));
}

#[test]
fn allowed_hosts_keep_the_check_against_rebinding_on() {
    let hosts = ["localhost:1", "plans.example:8080", "10.0.0.7", "rebound.example"];
    for (flags, expected) in [
        (&["--allowed-host", "Plans.Example"][..], [200, 200, 403, 403]),
        (&["--allow-anonymous", "--allowed-host", "other, plans.example"], [200, 200, 200, 403]),
        (&["--allow-anonymous"], [200; 4]),
    ] {
        let app = TestApp::start(flags);
        assert_eq!(
            hosts.map(|host| app.send("GET", "/v1/graphs", &[("Host", host)], ()).status),
            expected,
            "{flags:?}"
        );
    }
}
