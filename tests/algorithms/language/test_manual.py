"""The examples and the figures of docs/students/programs.md."""

import re
from dataclasses import asdict
from itertools import accumulate

import networkx as nx
import pytest

from algorithms.language import LIMITS, limits, parse
from tests.algorithms.language.manual import EXAMPLES, MANUAL
from tests.algorithms.language.running import run

VALUES = [[5], [3, 1, 4, 1, 5], [2, -7, 7, 0, 7, 1, 1, 3]]
GRAPHS = [nx.empty_graph(1), nx.empty_graph(3), nx.path_graph(12), nx.gnm_random_graph(9, 9, 1)]


def levels(graph):
    return [nx.shortest_path_length(graph, 0).get(v, -1) for v in graph]


DEFINITIONS = {
    "Prefix sums by doubling.": (VALUES, lambda values: list(accumulate(values))),
    "The maximum in two rounds.": (VALUES, max),
    "Distances from vertex 0.": (GRAPHS, levels),
}


@pytest.mark.parametrize("source", EXAMPLES, ids=range(len(EXAMPLES)))
def test_an_example_is_right_on_its_model_and_gets_no_warning(source):
    parsed = parse(source)
    inputs, definition = DEFINITIONS[parsed.about]
    assert [run(parsed, given)[0] for given in inputs] == list(map(definition, inputs))
    assert parsed.warnings == ()


def test_every_example_is_found():
    assert len(EXAMPLES) == len(DEFINITIONS)


def test_every_limit_is_stated():
    of_text = [value for name, value in vars(limits).items() if name.startswith("MAX_")]
    stated = re.findall(r"\d+(?:,\d+)*", MANUAL.partition("## Limits")[2].partition("\n## ")[0])
    assert {f"{value:,}" for value in (*asdict(LIMITS).values(), *of_text)} <= set(stated)
