"""Records what a release promises, for the compatibility tests. Run both of these once for each release:

python3 tests/releases/record.py PROGRAM            # its API, its flags and a data directory
python3 tests/releases/record.py PROGRAM DATABASE   # a dump of what it writes to this empty PostgreSQL database
"""

import json
import re
import subprocess
import sys
import urllib.request
from contextlib import contextmanager
from pathlib import Path

PROGRAM = sys.argv[1]
HERE = Path(__file__).parent
VERSION = subprocess.check_output([PROGRAM, "--version"], text=True).split()[1]
COMMANDS = ["serve", "recommend", "evaluate", "compare", "backtest", "queue", "migrate", "health", "completions"]
GRAPH = b"source,target,probability\ns,a,0.5\ns,b,1\na,c,0.5\nb,c,0.25\nb,d,0.75\no,a,1\no,d,0.5\n"
BASE = {"graph": "small", "negative_seeds": ["s"], "deadline": 2, "random_seed": 1}
LOG = (HERE.parents[1] / "examples/log.csv").read_bytes()
CLOCK = {"deadline": None, "deadline_seconds": 21600, "delay_seconds": 1800, "shared_at": {"s": "2026-03-14T08:00:00Z"}}
LEARNT = {
    "graph": "learnt",
    "negative_seeds": ["n2", "n23", "newcomer"],
    "shared_at": {"n2": "2026-03-14T08:00:00Z", "n23": "2026-03-14T08:10:00Z", "newcomer": "2026-03-14T08:40:00Z"},
    "shared_from": {"n23": "n2", "newcomer": "n2"},
    "action": "suspend",
    "suspend_sources": True,
}
SAMPLES = [
    ("/v1/jobs", {"k": 2}),
    ("/v1/jobs", {"k": 1, "negative_seeds": {"top": 1, "by": "pagerank"}, "target_ratio": 0.9, "confidence": 0.99}),
    ("/v1/jobs", {"budget": 3, "costs": {"a": 2}, "default_cost": 1.5, "candidates": ["a", "b"], "exclude": ["o"]}),
    ("/v1/jobs", {"k": 1, "delay": 1, "tie_break": "fixed", "priority": ["o"], "node_values": {"c": 4}}),
    ("/v1/jobs", {"k": 1, "action": "suspend", "deadline": None, "default_value": 2, "time_limit_seconds": 60}),
    ("/v1/jobs", {"k": 1, "algorithm": "bis_paper", "forward_samples": 100, "reverse_samples": 10}),
    ("/v1/jobs", {"k": 1, "algorithm": "bis_paper", "accuracy": {"epsilon": 0.5, "gamma": 0.5, "delta": 0.1}}),
    (
        "/v1/evaluations",
        {"positive_seeds": ["a", 7], "ignore_unknown": True, "alternatives": [{"name": "x", "seeds": []}]},
    ),
    ("/v1/jobs", {"k": 1, "correction_strength": 0.5, "sensitivity": True, "title": "Flood"}),
    ("/v1/jobs", {"target_saving": 0.5, "probability_scale": 2}),
    ("/v1/jobs", CLOCK | {"k": 1, "hop_time": {"median_seconds": 2400, "spread": 2}, "as_of": "2026-03-14T09:00:00Z"}),
    ("/v1/jobs", CLOCK | LEARNT | {"k": 2}),
    ("/v1/evaluations", CLOCK | LEARNT | {"positive_seeds": ["n2"]}),
]
CENTURY = 99 * 365 * 86400
NOW = "2026-03-13T09:00:00Z"
ACTIONS = [
    {"item": "story120", "account": "n2", "time": NOW, "note": "removed, «as agreed»"},
    {"target": "account", "account": "n133", "time": NOW, "until": "2026-03-14T09:00:00Z", "strength": 0.5},
    {"target": "item", "item": "story119", "time": NOW, "strength": 0},
]
# One feed names its parents, one links its rows by their posts' ids, and one needs its follow graph.
FEEDS = {
    "stories": ({}, LOG.decode()),
    "threads": ({}, "id,parent_id,account,time\np1,,ann,1773392000\np2,p1,bob,1773392060\np3,p2,cy,1773392120\n"),
    "followed": ({"follows": "small"}, "item,account,time\nx,s,1773392000\nx,a,1773392060\nx,c,1773392120\n"),
}


def call(path, body=None, method=None, **headers):
    data = json.dumps(body).encode() if isinstance(body, dict) else body
    with urllib.request.urlopen(urllib.request.Request(url + path, data, headers, method=method)) as reply:
        return json.loads(reply.read() or "null")


def flags(command):
    text = subprocess.check_output([PROGRAM, command, "--help"], text=True)
    return " ".join(dict.fromkeys(re.findall(r"(?<= )(?:--?[a-z][a-z-]*(?=[ ,\n])|COUNTERSEED_\w+)", text)))


@contextmanager
def serving(*settings):
    global url
    command = [PROGRAM, "--listen", "127.0.0.1:0", "--drain-time", "1ms", *settings]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            url = re.search(r"http://\S+", server.stdout.readline()).group()
            yield server
        finally:
            server.terminate()


def fill_feeds():
    """Leaves feeds with actions, an erased account and a job. What is learnt or forecast may change, and is left out."""
    for name, (settings, shares) in FEEDS.items():
        call(f"/v1/feeds/{name}", settings | {"retention_seconds": CENTURY}, "PUT")
        call(f"/v1/feeds/{name}/shares", shares.encode())
    call("/v1/feeds/stories/accounts/n183", method="DELETE")
    actions = []
    for number, request in enumerate(ACTIONS):
        key = f"action-{number}"
        reply = call("/v1/feeds/stories/actions", request, **{"Idempotency-Key": key})
        actions.append({"key": key, "request": request, "id": reply["id"]})
    job = call("/v1/jobs", {"feed": "stories", "item": "story120", "as_of": NOW, "k": 1}, Prefer="wait=60")
    assert job["status"] == "succeeded", job
    reads = {path: call(path) for path in ["/v1/feeds/stories/actions", f"/v1/jobs/{job['id']}"]}
    for name in FEEDS:
        feed = call(f"/v1/feeds/{name}")
        reads[f"/v1/feeds/{name}"] = {
            field: it for field, it in feed.items() if field not in ["fit", "hop_time", "learnt_shares"]
        }
        queue = f"/v1/feeds/{name}/queue?as_of={NOW}&min_prevents=0&limit=1000"
        entries = [entry for entry in call(queue)["items"] if entry["last_hour"]]
        assert entries, name
        reads[queue] = {"items": [{field: it[field] for field in ["item", "account", "shares"]} for it in entries]}
    batches = {f"/v1/feeds/{name}/shares": shares for name, (_, shares) in FEEDS.items()}
    return reads, {"batches": batches, "actions": actions}


def fill():
    """Leaves graphs, feeds, finished jobs, a canceled one and a running one, and returns what the service said of them."""
    paths, posts = [f"/v1/graphs/{call('/v1/graphs?name=small', GRAPH)['id']}", "/v1/graphs/small/nodes"], []
    learnt = call("/v1/graphs?name=learnt&probability=learned&rumour=story120", LOG, **{"Idempotency-Key": "log"})
    paths += [f"/v1/graphs/{learnt['id']}", "/v1/graphs/learnt/nodes"]
    for number, (route, fields) in enumerate(SAMPLES):
        key, request = f"sample-{number}", BASE | fields
        reply = call(route, request, **{"Prefer": "wait=60", "Idempotency-Key": key})
        assert reply["status"] == "succeeded", reply
        posts.append({"route": route, "key": key, "request": request, "reply": reply})
        paths += [f"/v1/jobs/{reply['id']}", f"/v1/jobs/{reply['id']}/exposure"]
    slow = BASE | {"k": 1, "algorithm": "bis_paper", "reverse_samples": 10_000_000, "time_limit_seconds": 1}
    paths.append(f"/v1/jobs/{call('/v1/jobs', slow)['id']}")
    call(paths[-1] + "/cancel", b"")
    paths.append("/v1/jobs?q=flood")
    reads, feeds = fill_feeds()
    reads |= {path: call(path) for path in paths}
    return {"reads": reads, "posts": posts, "feeds": feeds, "unfinished": f"/v1/jobs/{call('/v1/jobs', slow)['id']}"}


def write(path, content, indent=None):
    path.write_text(json.dumps(content, indent=indent) + "\n")


def record_alone(folder):
    folder.mkdir()
    with serving("--data-dir", folder / "data"):
        write(folder / "openapi.json", call("/openapi.json"))
        write(folder / "replies.json", fill())
    for name in ["ballast", "lock"]:
        (folder / "data" / name).unlink()
    write(folder / "flags.json", {name: flags(name) for name in COMMANDS}, indent=1)


def record_replicas(folder, database):
    folder.mkdir(parents=True)
    settings = ["--database-url", database, "--graph-store", (folder / "graphs").resolve().as_uri()]
    with serving(*settings) as server:
        replies = fill()
        # The dump is to hold a job whose worker died, too.
        while call(replies["unfinished"])["status"] == "queued":
            pass
        server.kill()
    with serving(*settings, "--role", "api"):
        replies["queued"] = [f"/v1/jobs/{call(route, BASE | fields)['id']}" for route, fields in SAMPLES]
    write(folder / "replies.json", replies)
    dump = subprocess.check_output(["pg_dump", "--no-owner", "--no-privileges", database], text=True)
    # Older versions of psql do not know these lines.
    (folder / "database.sql").write_text(re.sub(r"^\\(un)?restrict .*\n", "", dump, flags=re.MULTILINE))


if len(sys.argv) > 2:
    record_replicas(HERE / "postgres" / VERSION, sys.argv[2])
else:
    record_alone(HERE / VERSION)
