#!/usr/bin/env python3
"""Prints graph.csv: 400 made-up accounts in five communities, where the well-followed gain followers fastest."""

import random

ACCOUNTS, COMMUNITIES = 400, 5


def main() -> None:
    generator = random.Random(7)
    followers = [0] * ACCOUNTS
    arcs: dict[tuple[int, int], float] = {}
    for account in range(1, ACCOUNTS):
        pull = [
            (1 + followers[other]) ** 0.7 * (12 if (account - other) % COMMUNITIES == 0 else 1)
            for other in range(account)
        ]
        for followed in generator.choices(range(account), pull, k=3):
            followers[followed] += 1
            arcs[followed, account] = generator.uniform(0.08, 0.4)
            if generator.random() < 0.2:
                arcs[account, followed] = generator.uniform(0.02, 0.15)
    print("source,target,probability")
    for (source, target), probability in sorted(arcs.items()):
        print(f"n{source + 1},n{target + 1},{probability:.2f}")


if __name__ == "__main__":
    main()
