"""The Bluesky example, between the service and loopback stand-ins for Jetstream and for a PDS in front of Ozone."""

import base64
import hashlib
import json
import os
import random
import subprocess
import sys
import threading
import time
from contextlib import ExitStack, suppress
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import parse_qs, urlsplit
from urllib.request import Request, urlopen

import pytest
from websockets.exceptions import ConnectionClosed
from websockets.sync.server import serve as serve_websockets

KEY = "5f0c1d7e9a3b4c62" * 4
PASSWORD = "abcd-efgh-ijkl-mnop"
LABELER = "did:web:labeler.test"
MODERATOR = "did:web:triage.test"
REPOST = "app.bsky.feed.repost"


def base32(text):
    return base64.b32encode(hashlib.sha256(text.encode()).digest()).decode().lower()


def did(name):
    return f"did:plc:{base32(name)[:24]}"


def tid(seconds):
    number = int(seconds * 1e6) << 10
    return "".join("234567abcdefghijklmnopqrstuvwxyz"[number >> shift & 31] for shift in range(60, -1, -5))


def reference(account, key, collection="app.bsky.feed.post"):
    uri = f"at://{account}/{collection}/{key}"
    cid = base64.b32encode(b"\x01\x71\x12\x20" + hashlib.sha256(uri.encode()).digest())
    return {"uri": uri, "cid": "b" + cid.decode().lower().rstrip("=")}


def item(post):
    return f"{post['uri']} {post['cid']}"


def repost(account, seconds, subject, **more):
    record = {"$type": REPOST, "subject": subject, "createdAt": "2001-01-01T00:00:00Z", **more}
    commit = {"rev": tid(seconds), "operation": "create", "collection": REPOST, "rkey": tid(seconds), "record": record}
    commit["cid"] = reference(account, tid(seconds), REPOST)["cid"]
    return {"did": account, "time_us": int(seconds * 1e6), "kind": "commit", "commit": commit}


def departure(account, status):
    details = {"did": account, "seq": 1, "time": "2001-01-01T00:00:00Z", "active": False, "status": status}
    return {"did": account, "time_us": int(time.time() * 1e6), "kind": "account", "account": details}


def cascade(rng, name, start, size, end):
    """A post and those of its reposts that come before the end. About a tenth come through an earlier repost."""
    post = reference(did(name), tid(start))
    events = []
    seen = []
    times = sorted(start + rng.lognormvariate(6.5, 1.2) for _ in range(size))
    for number, seconds in enumerate(seconds for seconds in times if seconds < end):
        account = did(f"{name} {number}")
        via = {"via": rng.choice(seen)} if seen and rng.random() < 0.1 else {}
        events.append(repost(account, seconds, post, **via))
        seen.append(reference(account, tid(seconds), REPOST))
    return post, events


class Network:
    """What the example meets. It reaches the service through a relay that notes its calls, and can refuse them."""

    def __init__(self, service):
        self.service = service
        self.events = []
        self.cursors = []
        self.streams = []
        self.calls = []
        self.rows = set()
        self.scores = {}
        self.logins = 0
        self.token = None
        self.refusals = {}
        self.bad_posts = set()
        self.faults = []

    def feed(self, method="GET", path="", body=None):
        headers = {"Authorization": f"Bearer {KEY}", "Content-Type": "application/json"}
        data = None if body is None else json.dumps(body).encode()
        with urlopen(Request(f"{self.service}/v1/feeds/bluesky{path}", data, headers, method=method)) as reply:
            return json.load(reply)

    def jetstream(self, stream):
        """The first connection gets the history too. A later one gets only what its cursor asks for."""
        query = parse_qs(urlsplit(stream.request.path).query)
        if query["wantedCollections"] != [REPOST]:
            self.faults.append(query)
        self.cursors.append(int(query["cursor"][0]))
        since = 0 if self.cursors[-1] == self.cursors[0] else self.cursors[-1]
        self.streams.append(stream)
        position = 0
        with suppress(ConnectionClosed):
            while True:
                for event in self.events[position:]:
                    position += 1
                    if isinstance(event, bytes):
                        stream.send(event, text=True)
                    elif event["time_us"] >= since:
                        stream.send(json.dumps(event))
                with suppress(TimeoutError):
                    self.faults.append(stream.recv(0.02))

    def answer(self, method, path, headers, body):
        if waiting := self.refusals.get(path.rpartition("/")[2]):
            return waiting.pop(), {"error": "NotNow"}
        if path.startswith("/v1/"):
            return self.relay(method, path, headers, body)
        assert (method, headers["Content-Type"]) == ("POST", "application/json")
        body = json.loads(body)
        if path == "/xrpc/com.atproto.server.createSession":
            assert "Authorization" not in headers and "atproto-proxy" not in headers
            if body != {"identifier": "triage.test", "password": PASSWORD}:
                return 401, {"error": "AuthenticationRequired"}
            self.logins += 1
            self.token = f"access-{self.logins}"
            return 200, {"accessJwt": self.token, "refreshJwt": "refresh", "handle": "triage.test", "did": MODERATOR}
        assert path == "/xrpc/tools.ozone.moderation.emitEvent"
        assert headers["atproto-proxy"] == f"{LABELER}#atproto_labeler"
        assert headers["Authorization"].startswith("Bearer access-")
        if headers["Authorization"] != f"Bearer {self.token}":
            return 400, {"error": "ExpiredToken"}
        return self.emit(**body)

    def emit(self, event, subject, createdBy):
        score = event["score"]
        assert event == {"$type": "tools.ozone.moderation.defs#modEventPriorityScore", "score": score}
        assert type(score) is int and 0 <= score <= 100
        author, collection, key = subject["uri"].removeprefix("at://").split("/")
        assert subject == {"$type": "com.atproto.repo.strongRef", **reference(author, key, collection)}
        assert createdBy == MODERATOR
        if subject["uri"] in self.bad_posts:
            return 400, {"error": "InvalidRequest"}
        assert score != self.score(subject), "an event that changes nothing"
        self.scores[subject["uri"]] = score
        view = {"event": event, "subject": subject, "subjectBlobCids": [], "createdBy": createdBy}
        return 200, {"id": 1, "createdAt": "2001-01-01T00:00:00Z", **view}

    def relay(self, method, path, headers, body):
        passed = {name: headers[name] for name in ("Authorization", "Content-Type")}
        try:
            reply = urlopen(Request(self.service + path, body or None, passed, method=method))
        except OSError as error:
            reply = error
        with reply:
            answer = json.loads(reply.read() or "null")
        if path.endswith("/shares") and reply.status == 200:
            self.rows = self.rows | {tuple(row.split(",")) for row in body.decode().splitlines()[1:]}
        self.calls.append((method, path, reply.status))
        return reply.status, answer

    def score(self, post):
        return self.scores.get(post["uri"], 0)

    def until(self, condition):
        deadline = time.monotonic() + 90
        while not condition():
            assert not self.faults
            assert self.process.poll() is None, self.printed.read_text()
            assert time.monotonic() < deadline, self.printed.read_text()
            time.sleep(0.05)


@pytest.fixture
def network(serve, example, tmp_path, monkeypatch):
    monkeypatch.setenv("COUNTERSEED_API_KEY", KEY)
    monkeypatch.setenv("no_proxy", "*")
    network = Network(serve())
    network.printed = tmp_path / "printed"

    class Handler(BaseHTTPRequestHandler):
        def respond(self):
            body = self.rfile.read(int(self.headers.get("Content-Length", 0)))
            try:
                status, reply = network.answer(self.command, self.path, self.headers, body)
            except Exception as error:  # noqa: BLE001 - the test's own thread reports it
                network.faults.append(error)
                status = 500
                reply = None
            with suppress(ConnectionError):
                self.send_response(status)
                self.end_headers()
                self.wfile.write(b"" if reply is None else json.dumps(reply).encode())

        do_GET = do_PUT = do_POST = do_DELETE = respond

    with ExitStack() as stack:
        web = stack.enter_context(ThreadingHTTPServer(("127.0.0.1", 0), Handler))
        jetstream = serve_websockets(network.jetstream, "127.0.0.1", 0)
        for server in (web, jetstream):
            threading.Thread(target=server.serve_forever, daemon=True).start()
            stack.callback(server.shutdown)
        url = f"http://127.0.0.1:{web.server_port}"
        command = [sys.executable, example.with_name("bluesky.py"), "--account", "triage.test", "--labeler", LABELER]
        command += ["--url", url, "--pds", url, "--every", "0.5"]
        command += ["--jetstream", f"ws://127.0.0.1:{jetstream.socket.getsockname()[1]}/subscribe"]

        def start(password=PASSWORD):
            output = stack.enter_context(network.printed.open("w"))
            environment = os.environ | {"BLUESKY_PASSWORD": password}
            process = subprocess.Popen(command, env=environment, stdout=output, stderr=output)
            network.process = stack.enter_context(process)
            stack.callback(process.kill)

        network.start = start
        yield network
    assert not network.faults
    assert not any(secret in network.printed.read_text() for secret in (KEY, PASSWORD, "access-"))


def spreading(network):
    """Six hours of posts to learn from, and then three that are spreading now, the fastest first."""
    rng = random.Random(1)
    now = time.time()
    starts = [now - rng.uniform(3600, 6 * 3600) for _ in range(80)]
    old = [cascade(rng, f"old {n}", start, 2 + int(rng.lognormvariate(2, 1.2)), now) for n, start in enumerate(starts)]
    new = [cascade(rng, f"new {size}", now - 600, size, now) for size in (600, 200, 40)]
    network.events += sorted((event for _, events in old + new for event in events), key=lambda e: e["time_us"])
    return [post for post, _ in new]


def test_scores_follow_the_queue_through_refusals_and_an_expired_token_and_are_taken_back_at_the_end(network):
    fast, refused, slow = spreading(network)
    network.bad_posts.add(refused["uri"])
    network.refusals = {"shares": [429, 503, 507], "tools.ozone.moderation.emitEvent": [429, 502]}
    network.start()
    network.until(lambda: len(network.rows) == len(network.events) + 83)  # Each of the 83 posts has a row too.
    network.until(lambda: network.score(fast) > network.score(slow) > 0)
    assert not any(network.refusals.values())
    assert network.logins == 1

    network.token = None
    network.feed("POST", "/actions", {"target": "item", "item": item(fast)})
    network.until(lambda: network.score(fast) == 0)
    assert network.logins == 2

    network.until(lambda: network.score(slow) > 0)
    network.process.terminate()
    assert network.process.wait(60) == 0
    assert not any(network.scores.values())
    assert f"no score for {refused['uri']}" in network.printed.read_text()


def test_rows_are_right_despite_malformed_records_and_a_lost_connection_and_a_deleted_account_is_erased(network):
    network.feed("PUT", body={"retention_seconds": 86400})
    now = int(time.time())
    ann, bob, cat, eve = map(did, ["ann", "bob", "cat", "eve"])
    dan = "did:web:localhost%3A8443"
    post = reference(ann, tid(now - 60))
    undated = [reference(ann, key) for key in ("self", tid(0), tid(now + 9999))]
    good = repost(eve, now, post)
    subjects = [None, 7, "text", [], {}, {"uri": post["uri"]}, post | {"cid": 'a,"b\n'}, post | {"uri": [1]}]
    subjects += [reference(ann, "a,b"), reference(ann, "k" * 3000), reference(ann, "k", "app.bsky.graph.list")]
    malformed = [repost(eve, now, subject) for subject in subjects]
    malformed += [repost(eve, now, post, via=via) for via in (3, {}, {"uri": "at://\ud800"})]
    malformed += [good | {"did": "a\nb"}, good | {"commit": None}, good | {"kind": "identity"}]
    malformed += [json.dumps(good | {"time_us": us}).encode() for us in (None, "1", -1, 10**18, 10**400)]
    malformed += [b"", b"{", b"null", b"[]", b"\xff", b"[" * 50_000]
    undone = good | {"commit": {"rev": tid(now), "operation": "delete", "collection": REPOST, "rkey": tid(now)}}
    network.events += [*malformed, undone, repost(bob, now, post), *(repost(bob, now, other) for other in undated)]
    network.events += [repost(cat, now + 1, post, via=reference(bob, tid(now), REPOST))]
    network.start()
    network.until(lambda: len(network.rows) >= 6)

    network.streams[-1].close()
    network.events += [repost(dan, now + 1, post, via=reference(dan, tid(now), REPOST))]
    network.until(lambda: len(network.rows) >= 7)
    assert network.cursors[-1] == max(network.cursors[0], (now + 1 - 5) * 10**6)
    assert {(name, account, float(seconds), parent) for name, account, seconds, parent in network.rows} == {
        (item(post), ann, now - 60, ""),
        (item(post), bob, now, ann),
        (item(post), cat, now + 1, bob),
        (item(post), dan, now + 1, ann),
        *((item(other), bob, now, ann) for other in undated),
    }
    network.until(lambda: network.feed()["accounts"] == 4)

    network.events += [departure(cat, "deactivated"), departure(dan, "deleted")]
    erased = ("DELETE", "/v1/feeds/bluesky/accounts/did%3Aweb%3Alocalhost%253A8443", 204)
    network.until(lambda: erased in network.calls and network.feed()["accounts"] == 3)
    assert {call for call in network.calls if call[0] in {"PUT", "DELETE"}} == {erased}
    assert network.feed()["retention_seconds"] == 86400


def test_a_refusal_by_the_service_ends_the_run_and_takes_the_scores_back(network):
    fast = spreading(network)[0]
    network.start()
    network.until(lambda: network.score(fast) > 0)
    network.relay = lambda *_: (403, {})
    assert network.process.wait(90) == 1
    assert not any(network.scores.values())


def test_a_wrong_password_ends_the_run(network):
    spreading(network)
    network.start(password=f"{PASSWORD}-wrong")
    assert network.process.wait(90) == 1
    assert "createSession refused: 401" in network.printed.read_text()
