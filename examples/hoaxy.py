#!/usr/bin/env python3
"""Prints the share log that docs/performance.md calls Hoaxy, given a clone of https://github.com/jlt10/hoaxy-misinfo."""

import csv
import sys
from datetime import datetime
from pathlib import Path

FEWEST_SHARES = 3


def rows(path: Path) -> list[dict[str, str]]:
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def shares(networks: Path, article: str) -> dict[str, tuple[int, str]]:
    """Each account's first share of the article, as its time and parent, in order of time."""
    # The edge of a reply or a mention runs to someone who was addressed, and who shared nothing.
    times = {
        tweet["id"]: int(datetime.fromisoformat(tweet["created_at"]).timestamp())
        for tweet in rows(networks / f"{article}_tweets.csv")
        if tweet["type"] in ("retweet", "quote") and tweet["is_mention"] == "False"
    }
    reshares = sorted(
        (times[edge["tweet_id"]], edge["from_user_id"], edge["to_user_id"])
        for edge in rows(networks / f"{article}_edges.csv")
        if edge["tweet_id"] in times and edge["from_user_id"] != edge["to_user_id"]
    )
    first: dict[str, tuple[int, str]] = {}
    for time, parent, account in reshares:
        first.setdefault(parent, (time, ""))  # A plain post names no author here, so its first reshare dates it.
        first.setdefault(account, (time, parent))
    return first


def main() -> None:
    if len(sys.argv) != 2:
        sys.exit("usage: hoaxy.py CLONE > hoaxy.csv")
    networks = Path(sys.argv[1], "data", "networks")
    articles = sorted(path.name.removesuffix("_edges.csv") for path in networks.glob("*_edges.csv"))
    if not articles:
        sys.exit(f"{networks} has no *_edges.csv; give the path of a clone of jlt10/hoaxy-misinfo")
    print("item,account,time,parent")
    for article in articles:
        first = shares(networks, article)
        if len(first) >= FEWEST_SHARES:
            for account, (time, parent) in first.items():
                print(f"{article},{account},{time},{parent}")


if __name__ == "__main__":
    main()
