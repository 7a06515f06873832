#!/usr/bin/env python3
"""Sends shares to a feed as they come, and prints the head of its queue.

The shares come on standard input as CSV, under a header such as `item,account,time,parent`. To try it:

    examples/pipeline.py < examples/log.csv

It needs only the standard library. If the service wants a key, put it in COUNTERSEED_API_KEY.
"""

import argparse
import io
import json
import os
import sys
import time
from http.client import HTTPException
from typing import Any
from urllib.error import HTTPError
from urllib.request import Request, urlopen


def call(method: str, url: str, body: bytes | None = None) -> Any:
    """Tries again while the service is busy or away. A batch that arrives twice counts once."""
    headers = {"Content-Type": "text/csv", "X-API-Key": os.environ.get("COUNTERSEED_API_KEY", "")}
    for pause in (0.5, 1, 2, 4, 8, 16):
        try:
            with urlopen(Request(url, body, headers, method=method), timeout=300) as reply:
                return json.load(reply)
        except (OSError, HTTPException) as error:
            if isinstance(error, HTTPError) and error.code < 500 and error.code != 429:
                sys.exit(f"refused: {json.load(error)['detail']}")
            print(f"{error}; trying again in {pause} s", file=sys.stderr)
            time.sleep(pause)
    sys.exit(f"gave up on {url}")


def main() -> None:
    parser = argparse.ArgumentParser(description="Prints what is most worth acting on, whenever new shares come in.")
    parser.add_argument("--url", default="http://127.0.0.1:8080")
    parser.add_argument("--feed", default="pipeline", help="it is made with the default settings, or set to them")
    options = parser.parse_args()
    feed = f"{options.url}/v1/feeds/{options.feed}"
    call("PUT", feed)

    with io.BufferedReader(io.FileIO(sys.stdin.fileno()), 1 << 20) as shares:
        header = shares.readline()
        # A batch is whatever has come since the last, up to the end of a line.
        while rows := shares.read1():
            rows += b"" if rows.endswith(b"\n") else shares.readline()
            for warning in call("POST", f"{feed}/shares", header + rows)["warnings"]:
                print(f"warning: {warning!r}", file=sys.stderr)
            # A live pipeline leaves `as_of` out. With it, an old log is shown as it stood at its end.
            latest = call("GET", feed)["latest_share_at"]
            queue = call("GET", f"{feed}/queue?limit=3" + (f"&as_of={latest}" if latest else ""))
            head = [(post["item"], post["account"], round(post["prevents"]["mean"])) for post in queue["items"]]
            print(f"{queue['as_of']} {json.dumps(head)}", flush=True)


if __name__ == "__main__":
    main()
