"""Graphs and definitions for the tests of the path cover lessons."""

import re
from itertools import pairwise

import networkx as nx

from algorithms.path_cover.tree import S
from tests.algorithms.papers.covers import Trees, fewest_paths, graph_of
from tests.algorithms.papers.p4_definitions import p4s
from tests.helpers import document, shuffled
from viz_app.graphs import samples
from viz_app.lessons import LESSONS
from viz_app.lessons.path_cover.forest import inorder
from viz_app.lessons.path_cover.trees import leaves_under

Lesson = LESSONS["path-cover"]
DEFAULT = samples()[Lesson.samples[0]]


def named(graph, seed=0):
    return document(shuffled(nx.convert_node_labels_to_integers(graph), seed, "v{}".format))


def tidy(thorough):
    trees = [Trees().spider("thick", 3, {"vertex": "r"})]
    trees += [Trees(seed).mixed(5 + seed % 5) for seed in range(60 if thorough else 9)]
    graphs = [DEFAULT.graph, *map(graph_of, trees)]
    return [DEFAULT, *(named(G, seed) for seed, G in enumerate(graphs) if len(G) <= 11)]


def unsplit(G):
    """The vertices that are left in parts which are neither unions nor joins."""
    for H in (G, nx.complement(G)):
        if len(parts := list(nx.connected_components(H))) > 1:
            return {v for part in parts for v in unsplit(G.subgraph(part))}
    return set(G) if len(G) > 1 else set()


def sets_in(text):
    return [set(found.split(", ")) for found in re.findall(r"\{(.*?)\}", text)]


def defined(lesson, question, earlier):
    G, labels, drawn = lesson.document.graph, lesson.G.labels, lesson.G
    match question.kind:
        case "under primes":
            return unsplit(G)
        case "feet":  # the ends of P4s that miss a middle of one
            H = G.subgraph(question.candidates.values())
            paths = list(p4s(H))
            ends = {v for p in paths for v in (p[0], p[3])}
            body = {v for p in paths for v in p[1:3]}
            return {v for v in ends if not body - {v} <= {*H[v]}}
        case "swaps":
            sizes = {
                label: [
                    len(leaves_under(drawn, earlier["child"], c))
                    for c in earlier["child"][int(ref[1:])]
                ]
                for ref, label in question.candidates.items()
            }
            return {label for label, (left, right) in sizes.items() if left < right}
        case "bridges":  # as many as the paths that the block saves
            (block,) = sets_in(question.prompt)
            sides = (
                [{labels[v] for v in leaves_under(drawn, earlier["child"], c)} for c in pair]
                for pair in earlier["child"][earlier["type"] == S]
            )
            left = next(left for left, right in sides if right == block)
            return {str(fewest_paths(G.subgraph(left)) - fewest_paths(G.subgraph(left | block)))}
        case "neighbours":
            v = re.search(r"next to (\w+)", question.prompt)[1]
            trees = inorder(earlier["strip"].tolist())
            paths = [[labels[x] for x, _ in tree if x < drawn.n] for tree in trees]
            found = {u for path in paths for pair in pairwise(path) if v in pair for u in pair}
            assert found - {v} <= {*G[v]}
            return found - {v}
