from math import factorial

import networkx as nx
import pytest

import algorithms
from tests.algorithms.papers.modules import check_comparability, count_orientations
from tests.helpers import g6, mixed_name, permutation_graph, shuffled


def checked(graph, model=None):
    result = algorithms.run("comparability", graph, model).result
    check_comparability(graph, result)
    return result


@pytest.mark.parametrize(("n", "members"), list(enumerate([1, 2, 4, 11, 33, 144, 824], 1)))
def test_all_small_graphs_and_their_numbers_of_orientations(n, members, sweep):
    found, (graphs, is_whole) = 0, sweep(n)
    for seed, graph in enumerate(graphs):
        result = checked(shuffled(graph, seed, mixed_name))
        assert result["orientation_count"] == count_orientations(graph)
        found += result["member"]
    if is_whole:
        assert found == members


@pytest.mark.parametrize(
    ("graph", "count"),
    [
        (nx.complete_graph(22), factorial(22)),
        (nx.complete_multipartite_graph(3, 1, 4, 2), 24),
        (nx.disjoint_union_all([nx.complete_graph(k) for k in (3, 4, 5)]), 6 * 24 * 120),
        (nx.path_graph(30), 2),
        (g6("DQg"), 12),
        (nx.karate_club_graph(), 0),
    ],
)
def test_known_counts(graph, count):
    assert checked(graph)["orientation_count"] == count


@pytest.mark.every(3)
@pytest.mark.parametrize("seed", range(12))
def test_the_result_does_not_depend_on_which_write_wins(seed):
    graph = shuffled(permutation_graph(8 + 2 * seed, seed), seed)
    assert checked(graph)["member"] and checked(graph) == checked(graph, "crcw-priority")


def test_concurrent_writes_are_really_needed():
    with pytest.raises(algorithms.Conflict, match="both write"):
        algorithms.run("comparability", nx.star_graph(4), "crew")
