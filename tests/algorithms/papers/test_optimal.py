"""With the paper's primitives: the same definitions hold, and so do the published bounds."""

import networkx as nx
import pytest

import algorithms
from tests.algorithms.papers.modules import check_comparability, check_tree
from tests.algorithms.papers.p4_definitions import check_certificate
from tests.helpers import atlas, mixed_name, permutation_graph, shuffled
from tests.lessons.costs import over_published

CHECKS = {
    "p4-comparability": check_certificate,
    "comparability": check_comparability,
    "modular-decomposition": lambda graph, result: check_tree(graph, result["tree"]),
}


def check(name, graph):
    result = algorithms.run(name, graph, primitives="paper").result
    if name in CHECKS:
        CHECKS[name](graph, result)
    return result


@pytest.mark.every(3)
@pytest.mark.parametrize("name", CHECKS)
def test_all_small_graphs(name, thorough):
    graphs = [g for n in range(1, 8 if thorough else 7) for g in atlas(n)]
    for seed, graph in enumerate(graphs[:: 1 if thorough else 7]):
        check(name, shuffled(graph, seed))


@pytest.mark.every(3)
@pytest.mark.parametrize("name", [*CHECKS, "cograph", "components", "biconnected-components"])
@pytest.mark.parametrize("seed", range(4))
def test_random_graphs_with_isolated_vertices_get_the_same_result(name, seed):
    graph = permutation_graph(12, seed) if seed % 2 else nx.gnp_random_graph(20, 0.12, seed)
    graph = shuffled(nx.disjoint_union(graph, nx.empty_graph(3)), seed, mixed_name)
    assert (
        algorithms.run(name, graph, primitives="paper").result == algorithms.run(name, graph).result
    )


def test_a_tour_numbers_the_tree_alike():
    tree = nx.random_labeled_tree(200, seed=1)
    assert check("euler-tour", tree) == algorithms.run("euler-tour", tree).result


def rise(name, family, sizes, primitives):
    """The greater of the factors by which rounds and work grow over their published bounds."""
    ratios = [over_published(name, family, n, primitives) for n in sizes]
    return max(after / before for before, after in zip(*ratios, strict=True))


@pytest.mark.every(4)
@pytest.mark.parametrize("family", ["path", "matching", "lone P4", "dense"])
@pytest.mark.parametrize("name", CHECKS)
def test_the_published_bounds_hold_over_a_sixteenfold_growth(name, family, thorough):
    is_heavy = family == "dense" or name == "modular-decomposition"
    small = (8 if is_heavy else 16) * (2 if thorough else 1)
    assert rise(name, family, (small, 16 * small), "paper") <= 1.2


@pytest.mark.parametrize(
    ("name", "family"), [("comparability", "path"), ("p4-comparability", "lone P4")]
)
def test_the_simple_primitives_miss_them(name, family):
    assert rise(name, family, (16, 256), "simple") > 1.2


@pytest.mark.parametrize(("name", "value"), [("comparability", "fast"), ("interval", "paper")])
def test_a_bad_setting_is_refused(name, value):
    with pytest.raises(algorithms.InputError, match="primitives"):
        algorithms.run(name, nx.path_graph(3), primitives=value)
