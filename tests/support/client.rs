use std::io::{Read, Write};
use std::net::TcpStream;
use std::time::Duration;

use serde_json::{Value, json};
use ureq::http::{HeaderMap, Request};
use ureq::{Agent, AsSendBody};

use super::{endless, eventually, graphs, id};

pub const WAIT: &[(&str, &str)] = &[("Prefer", "wait=60")];

#[derive(Clone)]
pub struct Client {
    pub url: String,
    agent: Agent,
}

#[derive(Debug)]
pub struct Reply {
    pub status: u16,
    pub headers: HeaderMap,
    pub text: String,
}

impl Reply {
    #[track_caller]
    pub fn json(&self, status: u16) -> Value {
        assert_eq!(self.status, status, "{}", self.text);
        serde_json::from_str(&self.text).unwrap()
    }

    pub fn header(&self, name: &str) -> &str {
        self.headers.get(name).map_or("", |value| value.to_str().unwrap())
    }

    #[track_caller]
    pub fn assert_problem(&self, status: u16, code: &str, mention: &str) {
        let problem = self.json(status);
        assert_eq!(
            (self.header("content-type"), &problem["code"], &problem["status"]),
            ("application/problem+json", &code.into(), &status.into()),
            "{problem}"
        );
        assert!(problem["detail"].as_str().unwrap().contains(mention), "{problem} does not mention {mention}");
    }
}

impl Client {
    pub fn new(url: &str) -> Self {
        let config = Agent::config_builder()
            .http_status_as_error(false)
            .proxy(None)
            .timeout_global(Some(Duration::from_secs(600)));
        Self { url: url.into(), agent: config.build().into() }
    }

    pub fn try_send(
        &self,
        method: &str,
        path: &str,
        headers: &[(&str, &str)],
        body: impl AsSendBody,
    ) -> Result<Reply, ureq::Error> {
        let request = Request::builder().method(method).uri(format!("{}{path}", self.url));
        let request = headers.iter().fold(request, |request, (name, value)| request.header(*name, *value));
        let (parts, mut body) = self.agent.run(request.body(body)?)?.into_parts();
        Ok(Reply {
            status: parts.status.as_u16(),
            headers: parts.headers,
            text: body.with_config().limit(1 << 30).read_to_string()?,
        })
    }

    #[track_caller]
    pub fn send(&self, method: &str, path: &str, headers: &[(&str, &str)], body: impl AsSendBody) -> Reply {
        self.try_send(method, path, headers, body).unwrap()
    }

    #[track_caller]
    pub fn get(&self, path: &str) -> Reply {
        self.send("GET", path, &[], ())
    }

    pub fn delete(&self, path: &str) -> Reply {
        self.send("DELETE", path, &[], ())
    }

    pub fn post(&self, path: &str, body: &Value) -> Reply {
        self.send("POST", path, &[], body.to_string())
    }

    pub fn try_upload(&self, query: &str, file: impl AsSendBody) -> Reply {
        self.send("POST", &format!("/v1/graphs?{query}"), &[], file)
    }

    #[track_caller]
    pub fn upload(&self, query: &str, file: impl AsSendBody) -> Value {
        self.try_upload(query, file).json(201)
    }

    /// Makes a feed, or replaces its settings.
    pub fn put_feed(&self, name: &str, settings: Value) -> Reply {
        self.send("PUT", &format!("/v1/feeds/{name}"), &[], settings.to_string())
    }

    /// Makes a feed that has these shares, and has learnt from them.
    #[track_caller]
    pub fn feed_with(&self, name: &str, log: impl AsSendBody) -> Value {
        self.put_feed(name, json!({})).json(201);
        self.add_shares(name, log);
        self.learnt_feed(name)
    }

    #[track_caller]
    pub fn feed(&self, name: &str) -> Value {
        self.get(&format!("/v1/feeds/{name}")).json(200)
    }

    /// The feed, once it has learnt from all its shares.
    #[track_caller]
    pub fn learnt_feed(&self, name: &str) -> Value {
        eventually("the feed has learnt", || {
            let feed = self.feed(name);
            feed["learnt_shares"] == feed["shares"]
        });
        self.feed(name)
    }

    pub fn try_add_shares(&self, feed: &str, log: impl AsSendBody) -> Reply {
        self.send("POST", &format!("/v1/feeds/{feed}/shares"), &[], log)
    }

    #[track_caller]
    pub fn add_shares(&self, feed: &str, log: impl AsSendBody) -> Value {
        self.try_add_shares(feed, log).json(200)
    }

    /// Its entries.
    #[track_caller]
    pub fn queue(&self, feed: &str, query: &str) -> Vec<Value> {
        serde_json::from_value(self.get(&format!("/v1/feeds/{feed}/queue?{query}")).json(200)["items"].take()).unwrap()
    }

    #[track_caller]
    pub fn act(&self, feed: &str, action: Value) -> Value {
        self.post(&format!("/v1/feeds/{feed}/actions"), &action).json(201)
    }

    /// Submits either kind of job without waiting, and returns its path.
    #[track_caller]
    pub fn submit(&self, request: &Value) -> String {
        let reply = self.post(route(request), request);
        assert!(matches!(reply.status, 201 | 202), "{}", reply.text);
        format!("/v1/jobs/{}", id(&reply.json(reply.status)))
    }

    /// Runs either kind of job to its success, and returns the job.
    #[track_caller]
    pub fn run(&self, request: &Value) -> Value {
        let reply = self.send("POST", route(request), WAIT, request.to_string());
        let job = if reply.status == 202 { self.wait(reply.header("location")) } else { reply.json(201) };
        assert_eq!(job["status"], "succeeded", "{job}");
        job
    }

    #[track_caller]
    pub fn result(&self, request: &Value) -> Value {
        self.run(request)["result"].take()
    }

    /// The job once it has ended, within five minutes.
    #[track_caller]
    pub fn wait(&self, job: &str) -> Value {
        (0..5)
            .map(|_| self.send("GET", job, WAIT, ()).json(200))
            .find(|job| !job["finished_at"].is_null())
            .expect("the job ends")
    }

    #[track_caller]
    pub fn wait_until_running(&self, job: &str) {
        eventually("the job runs", || {
            self.get(job).json(200)["progress"]["phase"].as_str().is_some_and(|phase| phase != "loading")
        });
    }

    pub fn cancel(&self, job: &str) -> Reply {
        self.send("POST", &format!("{job}/cancel"), &[], "")
    }

    /// The value of one line of `/metrics`, which must be there.
    #[track_caller]
    pub fn metric(&self, name: &str) -> f64 {
        let text = self.get("/metrics").text;
        let value = text.lines().find_map(|line| line.strip_prefix(name)?.strip_prefix(' ')?.parse().ok());
        value.unwrap_or_else(|| panic!("there is no metric {name}"))
    }

    /// The bytes that are reserved for one purpose.
    pub fn reserved(&self, purpose: &str) -> f64 {
        self.metric(&format!("counterseed_memory_reserved_bytes{{for=\"{purpose}\"}}"))
    }

    /// Starts a job that takes hours, on a chain of 500 in a graph of so many nodes. It finds the same few sets again
    /// and again, so its memory stays flat and no budget ends it early.
    pub fn keep_busy(&self, nodes: u64) -> String {
        let chain = graphs::edge_list((1..500).map(|node| (node, node + 1)));
        self.upload("name=chain&probability=0.99", format!("*Vertices {nodes}\n*Arcs\n{chain}"));
        let job = self.submit(&endless(json!({"graph": "chain", "negative_seeds": [1], "deadline": null})));
        self.wait_until_running(&job);
        job
    }

    /// Starts such a job that reserves all that it can of a budget of up to 400 MiB, and uses little of it.
    pub fn hog(&self) -> String {
        let job = self.keep_busy(1_500_000);
        eventually("the job has its memory", || self.reserved("jobs") > 1e8);
        job
    }

    /// Opens a connection and sends some bytes, for tests of clients that misbehave.
    pub fn open(&self, start: &str) -> TcpStream {
        let mut stream = TcpStream::connect(self.url.trim_start_matches("http://")).unwrap();
        stream.set_read_timeout(Some(Duration::from_secs(30))).unwrap();
        stream.write_all(start.as_bytes()).unwrap();
        stream
    }

    /// Opens a connection for one GET, and leaves its reply unread.
    pub fn open_get(&self, path: &str) -> TcpStream {
        self.open(&format!("GET {path} HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n\r\n"))
    }

    /// All that the server says on such a connection before it closes it.
    pub fn hear_out(mut stream: TcpStream) -> String {
        let mut reply = String::new();
        stream.read_to_string(&mut reply).unwrap();
        reply
    }
}

fn route(request: &Value) -> &'static str {
    if request.get("positive_seeds").is_some() { "/v1/evaluations" } else { "/v1/jobs" }
}
