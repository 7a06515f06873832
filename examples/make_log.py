#!/usr/bin/env python3
"""Prints log.csv: 120 made-up stories that spread over graph.csv and to passers-by. The last is an hour old."""

import csv
import heapq
import math
import random
from collections import defaultdict
from datetime import UTC, datetime, timedelta
from pathlib import Path

STORIES, HOURS_APART = 120, 6
START = datetime(2026, 2, 11, 14, tzinfo=UTC)
END = ((STORIES - 1) * HOURS_APART + 1) * 3600
Share = tuple[float, str, str]  # seconds from the start, account, parent


def spread(followers: dict[str, dict[str, float]], first: Share, appeal: float, rng: random.Random) -> list[Share]:
    events, shares, seen = [first], [], set()
    while events:
        time, account, _ = share = heapq.heappop(events)
        if account in seen or time > END:
            continue
        seen.add(account)
        shares.append(share)
        audience = followers.get(account, {})
        passers_by = {f"guest{rng.randrange(100_000)}": 0.04 for _ in range(len(audience) + 1)}
        for other, probability in (audience | passers_by).items():
            if rng.random() < appeal * probability:
                heapq.heappush(events, (time + 1 + rng.lognormvariate(math.log(2400), 1.8), other, account))
    return shares


def main() -> None:
    rng = random.Random(7)
    followers: dict[str, dict[str, float]] = defaultdict(dict)
    with Path(__file__).with_name("graph.csv").open() as graph:
        for arc in csv.DictReader(graph):
            followers[arc["source"]][arc["target"]] = float(arc["probability"])
    posters = rng.choices(list(followers), [len(audience) ** 1.5 for audience in followers.values()], k=STORIES)
    print("item,account,time,parent")
    for story, poster in enumerate(posters):
        is_last = story == STORIES - 1
        first = (story * HOURS_APART * 3600.0, "n2" if is_last else poster, "")
        for time, account, parent in spread(followers, first, 1.3 if is_last else rng.uniform(0.2, 0.9), rng):
            print(f"story{story + 1},{account},{START + timedelta(seconds=time):%Y-%m-%dT%H:%M:%SZ},{parent}")


if __name__ == "__main__":
    main()
