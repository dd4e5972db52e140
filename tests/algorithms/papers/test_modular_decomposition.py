import json

import networkx as nx
import pytest

import algorithms
from tests.algorithms.papers.modules import check_tree, random_tree, shape
from tests.helpers import g6, mixed_name, shuffled, threshold_graph


def tree_of(graph, model=None):
    return algorithms.run("modular-decomposition", graph, model).result["tree"]


@pytest.mark.every(4)
@pytest.mark.parametrize(("n", "primes"), list(enumerate([0, 0, 0, 1, 4, 26, 260], 1)))
def test_all_small_graphs(n, primes, sweep):
    found, (graphs, is_whole) = 0, sweep(n)
    for seed, graph in enumerate(graphs):
        graph = shuffled(graph, seed, mixed_name)
        tree = tree_of(graph)
        check_tree(graph, tree)
        found += tree.get("type") == "prime" and len(tree["children"]) == n
    if is_whole:
        assert found == primes


@pytest.mark.every(8)
@pytest.mark.parametrize("seed", range(24))
def test_a_random_tree_comes_back_from_its_graph(seed):
    tree, graph = random_tree(8 + 2 * seed, seed, primes=True)
    assert shape(tree_of(graph, ["crcw-priority", None][seed % 3 > 0])) == shape(tree)


def test_children_are_listed_by_their_first_vertex():
    series = {"type": "series", "children": [{"vertex": "0"}, {"vertex": "3"}]}
    parallel = {"type": "parallel", "children": [series, {"vertex": "2"}]}
    rest = [{"vertex": v} for v in "145"]
    assert tree_of(g6("ECRo")) == {"type": "prime", "children": [parallel, *rest]}


def test_the_deepest_tree_can_be_written():
    run = algorithms.run("cograph", threshold_graph(256))
    assert json.dumps(run.to_dict()).count("children") == 255


def test_the_karate_club_has_two_sets_of_twins():
    inner = shape(tree_of(nx.karate_club_graph()))
    twins = {tuple(sorted(map(int, part))) for kind, part in inner if kind == "parallel"}
    assert twins == {(17, 21), (14, 15, 18, 20, 22)}
