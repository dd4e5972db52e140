"""Run all benchmarks, or those named."""

import os
import platform
import sys

from . import (
    checking,
    classroom,
    export,
    given_trees,
    idle_tabs,
    large_graphs,
    leaving,
    machine,
    opening,
    over_bounds,
    partitioning,
    peer,
    pivot_rules,
    procedures,
    reading,
    refusing,
    scenes,
    stepping,
)

BENCHMARKS = {
    "machine": machine,
    "peer": peer,
    "procedures": procedures,
    "bounds": over_bounds,
    "scenes": scenes,
    "stepping": stepping,
    "opening": opening,
    "classroom": classroom,
    "checking": checking,
    "leaving": leaving,
    "tabs": idle_tabs,
    "large": large_graphs,
    "trees": given_trees,
    "partitioning": partitioning,
    "pivots": pivot_rules,
    "export": export,
    "reading": reading,
    "refusing": refusing,
}

if unknown := set(sys.argv[1:]) - set(BENCHMARKS):
    sys.exit(f"There is no benchmark {unknown.pop()!r}. Choose from: {', '.join(BENCHMARKS)}.")
print(f"Python {platform.python_version()} on {platform.machine()}, {os.cpu_count()} cores")
for name in sys.argv[1:] or BENCHMARKS:
    for figure in BENCHMARKS[name].measure():
        print(figure, flush=True)
