import random
from collections import Counter
from itertools import pairwise, product

import networkx as nx
import pytest

import algorithms
from algorithms.path_cover import repair
from algorithms.path_cover.brackets import GLYPHS, ROLES
from tests.algorithms.papers.covers import (
    Trees,
    check_cover,
    class_of,
    fewest_paths,
    formula,
    graph_of,
)
from tests.algorithms.papers.modules import is_module
from tests.helpers import g6, mixed_name, shuffled
from tests.selection import slow_except

NEEDS_SECOND_SWAP = g6("Z~~~~~~~~~_???????o?J????Fw?No?No?Fw?@}F~~~~~~}~~~{~~~{^~~}?")


BOTH = pytest.mark.parametrize("primitives", ["simple", "paper"])


def cover(source, primitives="simple"):
    return algorithms.run("path-cover", source, primitives=primitives).result


def check_tree_cover(tree, primitives="simple"):
    paths = cover(tree, primitives)["paths"]
    check_cover(graph_of(tree), paths)
    assert len(paths) == formula(tree)


@BOTH
@pytest.mark.parametrize("n", slow_except(range(1, 8), 1, 4))
def test_all_small_graphs(n, primitives, sweep, thorough):
    classes, (graphs, is_whole) = Counter(), sweep(n)
    if primitives == "paper" and n > 4 and not thorough:
        graphs = random.Random(n).sample(graphs, 8)
    for seed, graph in enumerate(graphs):
        expected = class_of(graph)
        classes[expected] += 1
        graph = shuffled(graph, seed, mixed_name)
        result = cover(graph, primitives)
        assert result.get("class") == expected and result["member"] == bool(expected)
        if expected:
            check_cover(graph, result["paths"])
            assert len(result["paths"]) == fewest_paths(graph)
        else:
            named, module = nx.relabel_nodes(graph, str), set(result["witness"]["vertices"])
            assert result["witness"]["kind"] == "prime-module" and is_module(named, module)
            assert class_of(named.subgraph(module)) is None
    if n == 7 and is_whole:
        assert (1044 - classes[None], classes["cograph"] + classes["p4-sparse"]) == (284, 218)


@pytest.mark.every(6)
@pytest.mark.parametrize(
    ("shape", "legs"), [*product(["thin"], range(2, 6)), *product(["thick"], (3, 4))]
)
def test_every_kind_of_spider(shape, legs):
    twins = [None, *product({0, 3, 2 * legs - 2}, ["series", "parallel"])]
    for twin, d in product(twins, (0, 1, 2, 4)):
        trees = Trees()
        tree = trees.spider(shape, legs, d and trees.flat("parallel", d), twin)
        check_tree_cover(tree)
        if 2 * legs + d <= 8:
            assert formula(tree) == fewest_paths(graph_of(tree))


@pytest.mark.every(6)
@pytest.mark.parametrize("seed", range(30))
def test_random_trees(seed):
    check_tree_cover(Trees(seed).mixed(6 + 6 * seed))
    check_tree_cover(Trees(seed).nested_joins(2 + seed % 3))


@pytest.mark.every(3)
@pytest.mark.parametrize("seed", range(10))
def test_larger_graphs_have_their_prime_nodes_recognised(seed):
    tree = Trees(seed).mixed(20 + 3 * seed)
    graph = shuffled(graph_of(tree), seed)
    result = cover(graph)
    check_cover(graph, result["paths"])
    assert (len(result["paths"]), result["class"]) == (formula(tree), cover(tree)["class"])


@pytest.mark.parametrize(("shape", "legs"), [("thin", 4), ("thick", 4)])
def test_a_spider_with_one_pair_changed_is_judged_by_the_definition(shape, legs):
    trees = Trees()
    spider = graph_of(trees.spider(shape, legs, trees.leaf(), (1, "series")))
    for u, v in list(nx.complete_graph(spider).edges)[::2]:
        graph = spider.copy()
        (graph.remove_edge if graph.has_edge(u, v) else graph.add_edge)(u, v)
        assert cover(graph).get("class") == class_of(graph)


@pytest.mark.parametrize(
    ("graph", "paths"),
    [(g6("FBnWW"), 1), (g6("GCSwww"), 2), (g6("Efz_"), 1), (NEEDS_SECOND_SWAP, 1)],
)
def test_the_graphs_that_simpler_rules_get_wrong(graph, paths):
    result = cover(graph)
    check_cover(graph, result["paths"])
    assert len(result["paths"]) == paths


def test_the_second_swap_is_what_those_tests_exercise(monkeypatch):
    """With the wrong place swapped, some of the nested trees must come out wrong."""
    monkeypatch.setattr(repair, "LEFT_PLACE", repair.RIGHT_PLACE)
    with pytest.raises(AssertionError):
        for seed in range(30):
            check_tree_cover(Trees(seed).nested_joins(2 + seed % 3))


def test_the_brackets_of_a_worked_example():
    snapshots = list(algorithms.steps("path-cover", g6("GhB~vo")))
    strip = next(s for s in snapshots if "match" in s.path).memory["strip"]
    told = " ".join(
        f"{GLYPHS[c % 4]}{c // 12 if c < 96 else 'z'}{ROLES[c // 4 % 3]}" for c in strip
    )
    assert told == (
        "[0p ]1l [1p ]2l [2p ]3l (0l (0r (1r (2r [3p (3r [4p (4l (4r "
        "]5r ]5l [5p )6p )7p )zp )zp (zr (zr (6l (6r (7l (7r"
    )
    assert cover(g6("GhB~vo"))["paths"] == [list("01273546")]


def test_the_parts_are_counted_apart():
    cost = algorithms.run("path-cover", g6("GhB~vo")).to_dict()["cost"]
    assert [(part["name"], part["model"]) for part in cost["parts"]] == [
        ("modular-decomposition", "CRCW-arbitrary"),
        ("prime-nodes", "CRCW-arbitrary"),
        ("path-cover", "EREW"),
    ]
    given = algorithms.run("path-cover", Trees().caterpillar(9)).to_dict()["cost"]
    assert (given["model"], len(given["parts"])) == ("EREW", 1)


def test_rounds_grow_by_a_constant_for_each_doubling_of_a_deep_tree():
    rounds = [
        algorithms.run("path-cover", Trees().caterpillar(2**k)).cost.rounds for k in range(6, 12)
    ]
    added = [b - a for a, b in pairwise(rounds)]
    assert max(added) - min(added) <= 4


LEAF, PAIR = {"vertex": "a"}, Trees().flat("series", 2)
ITSELF = {"type": "series", "children": [LEAF]}
ITSELF["children"].append(ITSELF)


@pytest.mark.parametrize(
    ("tree", "cause"),
    [
        ({}, 'needs a "vertex"'),
        ({"type": "series", "children": [LEAF]}, "two or more"),
        ({"type": "series", "children": [LEAF, "b"]}, 'needs a "vertex"'),
        ({"type": "series", "children": [LEAF, LEAF]}, "written 'a'"),
        (Trees().flat("prime", 4), 'needs a "shape"'),
        ({**Trees().flat("prime", 4), "shape": "c5"}, "five children"),
        (Trees().spider("thick", 2), "at least 3 legs"),
        (
            {"type": "prime", "shape": "thin", "children": [PAIR, PAIR, LEAF, LEAF]},
            "at most one pair",
        ),
        (ITSELF, "limit of 65,536"),
    ],
    ids=range(9),
)
def test_a_bad_tree_is_refused(tree, cause):
    with pytest.raises(algorithms.InputError, match=cause):
        algorithms.steps("path-cover", tree)
