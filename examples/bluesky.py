#!/usr/bin/env python3
"""Reads Bluesky's reposts from Jetstream into a feed, and writes the feed's queue to Ozone as priority scores.

    pip install websockets
    examples/bluesky.py --account triage.example.com --labeler did:plc:...

The account must be on the labeler's Ozone team. Put its app password in BLUESKY_PASSWORD, and the service's key, if it
wants one, in COUNTERSEED_API_KEY. A score measures spread, not harm: it orders the moderators' work and acts on nobody.
"""

import argparse
import json
import math
import os
import re
import signal
import sys
import time
from contextlib import suppress
from http.client import HTTPException
from typing import Any
from urllib.error import HTTPError
from urllib.parse import quote
from urllib.request import Request, urlopen

from websockets.exceptions import WebSocketException
from websockets.sync.client import ClientConnection, connect

DID = r"did:[a-z]+:[A-Za-z0-9._:%-]{1,250}"
KEY = r"[A-Za-z0-9._:~-]{1,512}"
ITEM = rf"at://({DID})/app\.bsky\.feed\.post/({KEY}) [A-Za-z0-9]{{8,256}}"
VIA = rf"at://({DID})/app\.bsky\.feed\.repost/{KEY}"
TID_DIGITS = str.maketrans("234567abcdefghijklmnopqrstuvwxyz", "0123456789abcdefghijklmnopqrstuv")
EARLIEST = 1.6e9  # Before Bluesky had any posts.


def call(method: str, url: str, token: str = "", body: Any = None, proxy: str = "") -> Any:
    is_csv = isinstance(body, str)
    headers = {"Content-Type": "text/csv" if is_csv else "application/json"}
    headers |= {"Authorization": f"Bearer {token}"} if token else {}
    headers |= {"atproto-proxy": proxy} if proxy else {}
    data = None if body is None else (body if is_csv else json.dumps(body)).encode()
    with urlopen(Request(url, data, headers, method=method), timeout=120) as reply:
        return json.loads(reply.read() or "null")


def checked(pattern: str, text: str) -> re.Match[str]:
    """Anybody can write any record. No pattern here lets through a character that CSV would have to quote."""
    if match := re.fullmatch(pattern, text):
        return match
    raise ValueError(text)


def rows_of(account: str, seconds: float, repost: Any) -> list[str]:
    # Ozone wants a post's CID too. As part of the item it needs no table, and a false one only makes a lone item.
    item, author, key = checked(ITEM, "{uri} {cid}".format_map(repost["subject"])).group(0, 1, 2)
    via = checked(VIA, repost["via"]["uri"])[1] if "via" in repost else author
    rows = [f"{item},{account},{seconds:.6f},{author if via == account else via}\n"]
    # A key is usually a TID: microseconds, then ten other bits. Failing that, the feed infers the post.
    posted = (int(key.translate(TID_DIGITS), 32) >> 10) / 1e6 if re.fullmatch("[2-7a-z]{13}", key) else 0
    return [f"{item},{author},{posted:.6f},\n", *rows] if EARLIEST < posted <= seconds else rows


def ingest(stream: ClientConnection, feed: str, key: str, every: float) -> float:
    """Stores one batch, and returns the time of its last event. If this fails, Jetstream can replay the batch."""
    rows: list[str] = []
    deleted: set[str] = set()
    latest = 0.0
    deadline = time.monotonic() + every
    while len(rows) + len(deleted) < 50_000 and (left := deadline - time.monotonic()) > 0:
        with suppress(TimeoutError, ValueError, LookupError, TypeError, OverflowError, RecursionError):
            event = json.loads(stream.recv(left, decode=False))
            account = checked(DID, event["did"])[0]
            seconds = event["time_us"] / 1e6  # Not `createdAt`, which the client chooses.
            if not EARLIEST < seconds < time.time() + 3600:
                continue
            latest = seconds
            if event["kind"] == "account" and event["account"]["status"] == "deleted":
                deleted.add(account)
            elif event["kind"] == "commit" and event["commit"]["operation"] == "create":
                rows += rows_of(account, seconds, event["commit"]["record"])
    if rows:
        call("POST", f"{feed}/shares", key, "item,account,time,parent\n" + "".join(dict.fromkeys(rows)))
    for account in deleted:
        call("DELETE", f"{feed}/accounts/{quote(account, safe='')}", key)
    return latest


class Ozone:
    def __init__(self, pds: str, account: str, password: str, labeler: str) -> None:
        self.xrpc = f"{pds}/xrpc"
        self.login = {"identifier": account, "password": password}
        self.proxy = f"{labeler}#atproto_labeler"
        self.session: Any = None
        self.sent: dict[str, tuple[str, int]] = {}

    def publish(self, queue: list[Any]) -> None:
        """Five points for each doubling of the shares at stake, so that a small change adds no event to the log."""
        wanted = {uri: (cid, 0) for uri, (cid, _) in self.sent.items()}
        for entry in reversed(queue):  # Of two versions of one post, the higher has the last word.
            with suppress(ValueError):
                uri, cid = checked(ITEM, entry["item"])[0].split()
                wanted[uri] = (cid, min(100, 5 * math.ceil(math.log2(1 + entry["prevents"]["mean"]))))
        for uri, (cid, score) in wanted.items():
            if score != self.sent.get(uri, (cid, 0))[1] and self.emit(uri, cid, score):
                self.sent[uri] = (cid, score)
                if not score:
                    del self.sent[uri]

    def emit(self, uri: str, cid: str, score: int, may_log_in_again: bool = True) -> bool:
        self.session = self.session or call("POST", f"{self.xrpc}/com.atproto.server.createSession", body=self.login)
        body = {
            "event": {"$type": "tools.ozone.moderation.defs#modEventPriorityScore", "score": score},
            "subject": {"$type": "com.atproto.repo.strongRef", "uri": uri, "cid": cid},
            "createdBy": self.session["did"],
        }
        try:
            call("POST", f"{self.xrpc}/tools.ozone.moderation.emitEvent", self.session["accessJwt"], body, self.proxy)
        except HTTPError as error:
            if error.code != 400:
                raise
            if b"ExpiredToken" in (reason := error.read()) and may_log_in_again:
                self.session = None
                return self.emit(uri, cid, score, may_log_in_again=False)
            print(f"no score for {uri}: {reason!r}", file=sys.stderr)
            return False
        return True


def report(error: Exception) -> None:
    if isinstance(error, HTTPError) and error.code < 500 and error.code not in {408, 429}:
        sys.exit(f"{error.url} refused: {error.code} {error.read()!r}")
    print(f"{error}; will try again", file=sys.stderr)


def run(options: argparse.Namespace, key: str, ozone: Ozone) -> None:
    """Goes on until a signal comes, or until a refusal that no retry can mend."""
    feed = f"{options.url}/v1/feeds/{options.feed}"
    source = f"{options.jetstream}?wantedCollections=app.bsky.feed.repost&maxMessageSizeBytes=100000"
    latest = time.time()

    stop: list[int] = []  # A signal lets the batch finish, so that no score is in flight.
    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, lambda received, _: stop.append(received))
    while not stop:
        try:
            try:
                call("GET", feed, key)
            except HTTPError as error:
                if error.code != 404:
                    raise
                call("PUT", feed, key, {})  # Only now, as it would replace a feed's settings.
            # Going back a little leaves no gap, and the feed ignores repeats.
            with connect(f"{source}&cursor={(latest - 5) * 1e6:.0f}") as stream:
                while not stop:
                    latest = max(latest, ingest(stream, feed, key, options.every))
                    if time.time() - latest > options.every + 120:
                        continue  # While catching up, every post would seem to have gone quiet.
                    try:
                        ozone.publish(call("GET", f"{feed}/queue?target=item&limit=50", key)["items"])
                    except (OSError, HTTPException) as error:
                        report(error)
        except (OSError, HTTPException, WebSocketException) as error:
            report(error)
            time.sleep(options.every)


def main() -> None:
    parser = argparse.ArgumentParser(description="Scores Bluesky's fastest-spreading posts in Ozone.")
    parser.add_argument("--account", required=True, help="the handle or DID that writes the scores")
    parser.add_argument("--labeler", required=True, help="the DID of the labeler that runs Ozone")
    parser.add_argument("--pds", default="https://bsky.social", help="the account's server")
    parser.add_argument("--jetstream", default="wss://jetstream2.us-east.bsky.network/subscribe")
    parser.add_argument("--url", default="http://127.0.0.1:8080")
    parser.add_argument("--feed", default="bluesky")
    parser.add_argument("--every", type=float, default=10, help="seconds between batches")
    options = parser.parse_args()
    password = os.environ.get("BLUESKY_PASSWORD") or sys.exit("set BLUESKY_PASSWORD")
    key = os.environ.get("COUNTERSEED_API_KEY", "").strip()
    ozone = Ozone(options.pds, options.account, password, options.labeler)
    try:
        run(options, key, ozone)
    except SystemExit:
        with suppress(OSError, HTTPException):  # It may be Ozone that refused.
            ozone.publish([])
        raise
    ozone.publish([])  # The next run could not know which scores to take back.


if __name__ == "__main__":
    main()
