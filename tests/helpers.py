"""Shared by the tests."""

import random
from functools import cache

import networkx as nx
import pytest

from algorithms.primitives.standalone import PRIMITIVES
from algorithms.running import input_kind
from tests.sample_runs import sample_scenes
from viz_app.graphs import Document
from viz_app.lessons import FORMS, LESSONS

PAPERS = [name for name in LESSONS if name not in PRIMITIVES]
ON_GRAPHS = [name for name in LESSONS if input_kind(name) == "graph"]


def form_name(lesson):
    """Such as "broadcast primitives=paper"."""
    return " ".join([lesson.algorithm, *map("=".join, lesson.setting.items())])


WITH_FORMS = {form_name(lesson): lesson for lesson in (*LESSONS.values(), *FORMS)}
# For `parametrize`. The further forms of the papers' long lessons wait for the thorough run.
EVERY_FORM = [
    pytest.param(name, marks=[pytest.mark.slow] * bool(form.setting and form.algorithm in PAPERS))
    for name, form in WITH_FORMS.items()
]


def drive(rounds):
    """Run a generator of rounds and return its value."""
    while True:
        try:
            next(rounds)
        except StopIteration as end:
            return end.value


def shuffled(graph, seed, name=lambda v: v):
    """The same graph with its vertices in another order, and perhaps under other names."""
    nodes = list(graph)
    random.Random(seed).shuffle(nodes)
    other = nx.Graph()
    other.add_nodes_from(map(name, nodes))
    other.add_edges_from((name(u), name(v)) for u, v in graph.edges)
    return other


@cache
def _whole_atlas():
    return nx.graph_atlas_g()


def atlas(n):
    """All unlabelled graphs with n vertices, from Read and Wilson's atlas."""
    return [graph.copy() for graph in _whole_atlas() if len(graph) == n]


def g6(code):
    return nx.from_graph6_bytes(code.encode())


def permutation_graph(n, seed):
    order = random.Random(seed).sample(range(n), n)
    graph = nx.empty_graph(n)
    graph.add_edges_from((i, j) for j in range(n) for i in range(j) if order[i] > order[j])
    return graph


def document(graph):
    return Document(nx.relabel_nodes(graph, str), "test")


def step_ends(algorithm, sample, *path, **options):
    """The frames that end the steps under a path, in a sample's lesson."""
    frames = sample_scenes(LESSONS[algorithm], sample, **options)
    return [f for f in frames if f.ends_step and f.path[: len(path)] == path]


def marked(panel, meaning):
    """The nodes' labels and the edges' (source, target) whose legend entry starts so."""
    things = [
        t for t in panel.things if hasattr(t, "style") and t.style.meaning.startswith(meaning)
    ]
    labels = {t.id: t.label for t in panel.things if hasattr(t, "id")}
    return {t.label if hasattr(t, "id") else (labels[t.source], labels[t.target]) for t in things}


def threshold_graph(n):
    """Each even vertex is joined to all later ones, so the cotree is as deep as can be."""
    graph = nx.empty_graph(n)
    graph.add_edges_from((i, j) for i in range(0, n, 2) for j in range(i + 1, n))
    return graph


def mixed_name(v):
    return [(v, "x"), f"v{v}", v][int(v) % 3]
