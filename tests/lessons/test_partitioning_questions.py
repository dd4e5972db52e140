"""The questions on the P4 tree and the applications, against the definitions."""

import networkx as nx
import pytest

from tests.helpers import document, permutation_graph, shuffled
from tests.teaching.questions import asked, names, split, subject
from viz_app.graphs import samples
from viz_app.lessons import LESSONS


def directed(G, frame, complement):
    order = [list(G)[v] for v in frame["co_order" if complement else "order"]]
    edges = (nx.complement(G) if complement else G).edges
    D = nx.empty_graph(G, nx.DiGraph)
    D.add_edges_from(sorted(edge, key=order.index) for edge in edges)
    return D


def one_set(G, question, frame, earlier):
    x, *p4 = subject(question)

    def can_replace(v):
        path = [v if u == x else u for u in p4]
        return nx.is_path(G, path) and G.subgraph(path).size() == 3

    return set(filter(can_replace, question.candidates.values()))


def left_of(G, question, frame, earlier):
    (v,) = subject(question)
    return {u for co in (False, True) for u in directed(G, frame, co).predecessors(v)}


def starting(G, question, frame, earlier):
    ended = (earlier["high"] >= 0).sum()
    D = directed(G, frame, frame.get("co_order") is not None)
    return {v for v in G if D.in_degree(v) == ended}


def switched(G, question, frame, earlier):
    v, u = subject(question)
    return {w for w in G if w != u and G.has_edge(u, w) == (w in G[v])}


def front_class(G, question, frame, earlier):
    row = [list(G)[v] for v in frame["row"]]
    k = row.index(*subject(question)) + 1
    label = {v: [G.has_edge(v, x) for x in row[:k]] for v in row[k:]}
    return {v for v in label if label[v] == max(label.values())}


def longest_path(G, question, frame, earlier):
    (v,), D = subject(question), directed(G, frame, frame.get("co_order") is not None)
    return {str(len(nx.dag_longest_path(D.subgraph({v} | nx.descendants(D, v)))))}


def right_part(G, question, frame, earlier):
    return next(iter(split(G, question, frame, earlier)[1]))


CASES = [
    ("p4-tree", "one set", one_set),
    ("p4-tree", "split", right_part),
    ("permutation", "left of", left_of),
    ("interval", "starting", starting),
    ("cointerval", "starting", starting),
    ("circular-permutation", "switched", switched),
    ("chordal-comparability", "front class", front_class),
    ("clique-coloring", "longest path", longest_path),
    ("independent-set", "longest path", longest_path),
]


@pytest.mark.parametrize(("algorithm", "kind", "definition"), CASES)
def test_the_answers_are_those_of_the_definitions(algorithm, kind, definition, thorough):
    lesson, count = LESSONS[algorithm], 0
    for seed in range(40 if thorough else 8):
        graph = permutation_graph(8, seed) if seed % 4 else nx.gnp_random_graph(8, 0.4, seed)
        source = document(shuffled(graph, seed, "v{}".format))
        for question, frame, earlier in asked(lesson(source, {})):
            if question.kind == kind:
                count += 1
                defined = definition(source.graph, question, frame, earlier)
                assert names(question) == {frozenset(defined)}, (seed, question.prompt)
    assert count >= 3
    assert kind in {q.kind for q, *_ in asked(lesson(samples()[lesson.samples[0]], {}))}
