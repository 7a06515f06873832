"""Records what a release promises, for the compatibility test: its API, its flags, and a data directory.

Run it once for each release, from the project's root: python3 tests/releases/record.py target/release/counterseed
"""

import json
import re
import subprocess
import sys
import urllib.request
from pathlib import Path

PROGRAM = sys.argv[1]
FOLDER = Path(__file__).parent / subprocess.check_output([PROGRAM, "--version"], text=True).split()[1]
GRAPH = b"source,target,probability\ns,a,0.5\ns,b,1\na,c,0.5\nb,c,0.25\nb,d,0.75\no,a,1\no,d,0.5\n"
BASE = {"graph": "small", "negative_seeds": ["s"], "deadline": 2, "random_seed": 1}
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
]


def call(path, body=None, **headers):
    data = json.dumps(body).encode() if isinstance(body, dict) else body
    with urllib.request.urlopen(urllib.request.Request(url + path, data, headers)) as reply:
        return json.load(reply)


def flags(command):
    text = subprocess.check_output([PROGRAM, command, "--help"], text=True)
    return " ".join(dict.fromkeys(re.findall(r"(?<= )(?:--?[a-z][a-z-]*(?=[ ,\n])|COUNTERSEED_\w+)", text)))


FOLDER.mkdir()
settings = ["--listen", "127.0.0.1:0", "--data-dir", FOLDER / "data", "--drain-time", "1ms"]
with subprocess.Popen([PROGRAM, *settings], stdout=subprocess.PIPE, text=True) as server:
    try:
        url = re.search(r"http://\S+", server.stdout.readline()).group()
        document, posts = call("/openapi.json"), []
        paths = [f"/v1/graphs/{call('/v1/graphs?name=small', GRAPH)['id']}", "/v1/graphs/small/nodes"]
        for number, (route, fields) in enumerate(SAMPLES):
            key, request = f"sample-{number}", BASE | fields
            reply = call(route, request, **{"Prefer": "wait=60", "Idempotency-Key": key})
            posts.append({"route": route, "key": key, "request": request, "reply": reply})
            paths += [f"/v1/jobs/{reply['id']}", f"/v1/jobs/{reply['id']}/exposure"]
        slow = BASE | {"k": 1, "algorithm": "bis_paper", "reverse_samples": 10_000_000, "time_limit_seconds": 1}
        paths.append(f"/v1/jobs/{call('/v1/jobs', slow)['id']}")
        call(paths[-1] + "/cancel", b"")
        reads = {path: call(path) for path in paths}
        replies = {"reads": reads, "posts": posts, "unfinished": f"/v1/jobs/{call('/v1/jobs', slow)['id']}"}
    finally:
        server.terminate()
commands = {name: flags(name) for name in ["serve", "recommend", "evaluate", "compare", "migrate", "health"]}
for name, content in [("openapi", document), ("replies", replies), ("flags", commands)]:
    (FOLDER / f"{name}.json").write_text(json.dumps(content, indent=1 if name == "flags" else None) + "\n")
