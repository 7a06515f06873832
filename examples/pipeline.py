#!/usr/bin/env python3
"""Uploads a graph, asks which accounts should answer some flagged ones, and prints the plan.

    examples/pipeline.py examples/graph.csv n1 n2 n3

It needs only the standard library. If the service wants a key, put it in COUNTERSEED_API_KEY.
"""

import argparse
import json
import os
import sys
import time
import uuid
from http.client import HTTPException
from pathlib import Path
from typing import Any
from urllib.error import HTTPError
from urllib.request import Request, urlopen

ATTEMPTS = 6
WORTH_RETRYING = {429, 502, 503, 504}
WAIT = {"Prefer": "wait=30"}


def call(url: str, headers: dict[str, str], body: bytes | None = None) -> Any:
    """Sends a request, and again while the service is busy or away."""
    if key := os.environ.get("COUNTERSEED_API_KEY"):
        headers = {**headers, "Authorization": f"Bearer {key}"}
    for attempt in range(ATTEMPTS):
        pause = 2.0**attempt / 2
        try:
            with urlopen(Request(url, body, headers), timeout=300) as reply:
                return json.load(reply)
        except HTTPError as error:
            if error.code not in WORTH_RETRYING:
                sys.exit(f"refused: {json.load(error)['detail']}")
            pause, cause = float(error.headers.get("Retry-After", pause)), str(error)
        except (OSError, HTTPException) as error:
            cause = str(error)
        print(f"{cause}; trying again in {pause:g} s", file=sys.stderr)
        time.sleep(pause)
    sys.exit(f"gave up on {url}")


def main() -> None:
    parser = argparse.ArgumentParser(description="Prints the accounts that should carry a correction.")
    parser.add_argument("graph", type=Path)
    parser.add_argument("flagged", nargs="+", help="the accounts that started the rumour")
    parser.add_argument("-k", type=int, default=5)
    parser.add_argument("--deadline", type=int, default=3)
    parser.add_argument("--url", default="http://127.0.0.1:8080")
    options = parser.parse_args()

    graph = call(f"{options.url}/v1/graphs", {}, options.graph.read_bytes())
    question = {"graph": graph["id"], "negative_seeds": options.flagged, "k": options.k, "deadline": options.deadline}
    # Every attempt carries the same key, so a lost reply cannot make a second job.
    headers = {**WAIT, "Content-Type": "application/json", "Idempotency-Key": str(uuid.uuid4())}
    job = call(f"{options.url}/v1/jobs", headers, json.dumps(question).encode())
    while job["status"] in {"queued", "running"}:
        job = call(f"{options.url}/v1/jobs/{job['id']}", WAIT)
    if job["status"] != "succeeded":
        sys.exit(job["error"]["detail"] if job["error"] else "the job was canceled")

    for warning in graph["warnings"] + job["warnings"]:
        print(f"warning: {warning!r}", file=sys.stderr)
    result = job["result"]
    print(f"The plan saves {result['saved']['mean']:.1f} of the {result['unchecked']['mean']:.1f} accounts at risk:")
    for seed in result["seeds"]:
        print(f"{seed['gain']:8.2f}  {seed['id']!r}")


if __name__ == "__main__":
    main()
