#!/usr/bin/env python3
"""Prints log.csv: 120 made-up stories that spread over graph.csv and to passers-by. The last is an hour old.

With `--live` it prints live.csv instead: six more stories, which break in the next three hours.
"""

import csv
import heapq
import math
import random
import sys
from collections import defaultdict
from collections.abc import Iterator
from datetime import UTC, datetime, timedelta
from pathlib import Path

STORIES, HOURS_APART = 120, 6
START = datetime(2026, 2, 11, 14, tzinfo=UTC)
END = ((STORIES - 1) * HOURS_APART + 1) * 3600
LIVE_END = END + 3 * 3600
# Each has its age in minutes, its appeal, and the accounts that post it.
LIVE_STORIES = {
    "dam-has-burst": (170, 1.1, ["n5", "n31", "n12"]),
    "bank-stops-withdrawals": (110, 1.3, ["n1", "n44"]),
    "polls-close-early": (75, 1.4, ["n4", "n9"]),
    "tap-water-unsafe": (50, 1.6, ["n3"]),
    "schools-shut-tomorrow": (35, 1.2, ["n7", "n18"]),
    "free-fuel-voucher": (12, 1.5, ["n6"]),
}
Followers = dict[str, dict[str, float]]
Share = tuple[float, str, str]  # seconds from the start, account, parent


def spread(followers: Followers, posts: list[Share], appeal: float, end: float, rng: random.Random) -> list[Share]:
    events = sorted(posts)
    shares = []
    seen = set()
    while events:
        time, account, _ = share = heapq.heappop(events)
        if account in seen or time > end:
            continue
        seen.add(account)
        shares.append(share)
        audience = followers.get(account, {})
        passers_by = {f"guest{rng.randrange(100_000)}": 0.04 for _ in range(len(audience) + 1)}
        for other, probability in (audience | passers_by).items():
            if rng.random() < appeal * probability:
                heapq.heappush(events, (time + 1 + rng.lognormvariate(math.log(2400), 1.8), other, account))
    return shares


def past_stories(followers: Followers, rng: random.Random) -> Iterator[tuple[str, list[Share]]]:
    posters = rng.choices(list(followers), [len(audience) ** 1.5 for audience in followers.values()], k=STORIES)
    for story, poster in enumerate(posters):
        is_last = story == STORIES - 1
        first = (story * HOURS_APART * 3600.0, "n2" if is_last else poster, "")
        yield f"story{story + 1}", spread(followers, [first], 1.3 if is_last else rng.uniform(0.2, 0.9), END, rng)


def live_stories(followers: Followers, rng: random.Random) -> Iterator[tuple[str, list[Share]]]:
    for name, (minutes, appeal, posters) in LIVE_STORIES.items():
        ages = [60.0 * minutes * (1 - rank / len(posters)) for rank in range(len(posters))]
        posts = [(LIVE_END - age, poster, "") for age, poster in zip(ages, posters, strict=True)]
        yield f"news.example/{name}", spread(followers, posts, appeal, LIVE_END, rng)


def main() -> None:
    followers: Followers = defaultdict(dict)
    with Path(__file__).with_name("graph.csv").open() as graph:
        for arc in csv.DictReader(graph):
            followers[arc["source"]][arc["target"]] = float(arc["probability"])
    stories = live_stories if "--live" in sys.argv else past_stories
    print("item,account,time,parent")
    for item, shares in stories(followers, random.Random(7)):
        for time, account, parent in shares:
            print(f"{item},{account},{START + timedelta(seconds=time):%Y-%m-%dT%H:%M:%SZ},{parent}")


if __name__ == "__main__":
    main()
