"""Times CyNetDiff or igraph on an edge list of two columns, and prints the time and the answer as JSON."""

import gzip
import json
import statistics
import sys
import time
from array import array
from collections import Counter
from itertools import accumulate

import igraph
from cynetdiff.models import IndependentCascadeModel

RUNS = 10_000
DEADLINE = 3


def spread(path: str, direction: str, *seeds: str) -> dict[str, float]:
    with gzip.open(path, "rt") if path.endswith(".gz") else open(path) as file:
        rows = [line.replace(",", " ").split()[:2] for line in file if line[0] not in "#%"]
    nodes = {label: node for node, label in enumerate(dict.fromkeys(label for row in rows for label in row))}
    forward = {(nodes[u], nodes[v]) for u, v in rows if u != v}
    reverse = {(v, u) for u, v in forward}
    arcs = sorted({"forward": forward, "reverse": reverse, "both": forward | reverse}[direction])
    out_degrees, in_degrees = Counter(u for u, _ in arcs), Counter(v for _, v in arcs)
    model = IndependentCascadeModel(
        array("I", accumulate((out_degrees[node] for node in range(len(nodes) - 1)), initial=0)),
        array("I", (v for _, v in arcs)),
        activation_probs=array("f", (1 / in_degrees[v] for _, v in arcs)),
        rng=1,
    )
    model.set_seeds([nodes[seed] for seed in seeds])
    reached, started = [], time.perf_counter()
    for _ in range(RUNS):
        model.reset_model()
        for _ in range(DEADLINE):
            model.advance_model()
        reached.append(model.get_num_activated_nodes() - len(seeds))
    seconds = time.perf_counter() - started
    return {"seconds": seconds, "mean": statistics.mean(reached), "error": statistics.stdev(reached) / RUNS**0.5}


def read(path: str) -> dict[str, float]:
    times = []
    for _ in range(3):
        started = time.perf_counter()
        graph = igraph.Graph.Read_Ncol(path, weights=False, directed=True)
        times.append(time.perf_counter() - started)
    return {"seconds": min(times), "nodes": graph.vcount(), "arcs": graph.simplify().ecount()}


if __name__ == "__main__":
    print(json.dumps(spread(*sys.argv[2:]) if sys.argv[1] == "spread" else read(sys.argv[2])))
