#!/usr/bin/env python3
"""Learns from a share log, and then plans again whenever new shares of one rumour come in.

The shares come on standard input, as rows of `item,account,time,parent` with RFC 3339 times. This replays one story:

    grep ^story120, examples/log.csv | while read -r row; do echo "$row"; sleep 1; done |
      examples/pipeline.py examples/log.csv --rumour story120 --hours 6 -k 2

It needs only the standard library. If the service wants a key, put it in COUNTERSEED_API_KEY.
"""

import argparse
import csv
import json
import os
import sys
import threading
import time
import uuid
from collections.abc import Iterator
from http.client import HTTPException
from pathlib import Path
from queue import SimpleQueue
from typing import Any
from urllib.error import HTTPError
from urllib.parse import urlencode
from urllib.request import Request, urlopen

ATTEMPTS = 6
WORTH_RETRYING = {429, 502, 503, 504}
WAIT = {"Prefer": "wait=30"}
COLUMNS = ["item", "account", "time", "parent"]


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


def create(url: str, body: bytes) -> Any:
    """Every attempt carries the same key, so a lost reply cannot make a second graph or job."""
    return call(url, {**WAIT, "Idempotency-Key": str(uuid.uuid4())}, body)


def plan(url: str, question: dict[str, Any]) -> Any:
    job = create(f"{url}/v1/jobs", json.dumps(question).encode())
    while job["status"] in {"queued", "running"}:
        job = call(f"{url}/v1/jobs/{job['id']}", WAIT)
    if job["status"] != "succeeded":
        sys.exit(job["error"]["detail"] if job["error"] else "the job was canceled")
    warn(job)
    return job["result"]


def warn(reply: Any) -> None:
    for warning in reply["warnings"]:
        print(f"warning: {warning!r}", file=sys.stderr)


def batches() -> Iterator[list[list[str]]]:
    """The rows that have come since the last batch. So a burst makes one plan, and no plan is for stale shares."""
    lines: SimpleQueue[str] = SimpleQueue()

    def listen() -> None:
        try:
            for line in sys.stdin:
                lines.put(line)
        finally:
            lines.put("")

    threading.Thread(target=listen, daemon=True).start()
    while True:
        batch = [lines.get()]
        batch += [lines.get() for _ in range(lines.qsize())]
        if rows := [row for row in csv.reader(batch) if row and row != COLUMNS]:
            yield rows
        if not batch[-1]:
            return


def main() -> None:
    parser = argparse.ArgumentParser(description="Prints whom to suspend, each time that new shares come in.")
    parser.add_argument("log", type=Path, help="earlier shares, to learn from")
    parser.add_argument("--rumour", help="its item, if the log holds it already; otherwise that of the first row")
    parser.add_argument("--hours", type=float, default=24, help="the deadline, counted from the latest share")
    parser.add_argument("-k", type=int, default=5)
    parser.add_argument("--url", default="http://127.0.0.1:8080")
    options = parser.parse_args()

    query = {"probability": "learned"} | ({"rumour": options.rumour} if options.rumour else {})
    graph = create(f"{options.url}/v1/graphs?{urlencode(query)}", options.log.read_bytes())
    warn(graph)

    shared_at: dict[str, str] = {}
    shared_from: dict[str, str] = {}
    for rows in batches():
        known = len(shared_at)
        for row in rows:
            if len(row) != len(COLUMNS):
                sys.exit(f"this row is not {','.join(COLUMNS)}: {row!r}")
            item, account, moment, parent = row
            options.rumour = options.rumour or item
            if item == options.rumour and account not in shared_at:
                shared_at[account] = moment
                shared_from |= {account: parent} if parent else {}
        if len(shared_at) == known:
            continue
        question = {
            "graph": graph["id"],
            "negative_seeds": list(shared_at),
            "shared_at": shared_at,
            "shared_from": shared_from,
            "deadline_seconds": options.hours * 3600,
            "k": options.k,
        }
        result = plan(options.url, question)
        saving = f"about {result['saved']['typical']:.0f} of the next {result['unchecked']['typical']:.0f}"
        accounts = json.dumps([seed["id"] for seed in result["seeds"]])
        print(f"{len(shared_at)} shared so far; to save {saving}, suspend {accounts}", flush=True)


if __name__ == "__main__":
    main()
