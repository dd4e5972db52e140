import math
import random
from collections import Counter
from itertools import combinations

import networkx as nx
import numpy as np
import pytest

import algorithms
from tests.algorithms.papers.p4_definitions import check_certificate, p4s
from tests.helpers import g6, mixed_name, permutation_graph, shuffled

NAME = "p4-comparability"
PYRAMID = g6("E}Y_")


def checked(graph, **options):
    result = algorithms.run(NAME, graph, **options).result
    check_certificate(graph, result)
    return result


def last_of(graph, *path, **options):
    """The snapshot at the end of the last step with this path."""
    return [s for s in algorithms.steps(NAME, graph, **options) if s.path[: len(path)] == path][-1]


def arcs_in(snapshot, name):
    memory = snapshot.memory
    return {(memory["tail"][a], memory["head"][a]) for a in np.flatnonzero(memory[name])}


@pytest.mark.parametrize(
    ("n", "members", "conflicts", "cycles"),
    [
        (1, 1, 0, 0),
        (2, 2, 0, 0),
        (3, 4, 0, 0),
        (4, 11, 0, 0),
        (5, 33, 1, 0),
        (6, 145, 11, 0),
        (7, 840, 203, 1),
    ],
)
def test_all_small_graphs(n, members, conflicts, cycles, sweep):
    graphs, is_whole = sweep(n)
    results = [checked(shuffled(graph, seed)) for seed, graph in enumerate(graphs)]
    kinds = Counter("yes" if r["member"] else r["witness"]["kind"] for r in results)
    if is_whole:
        assert kinds == Counter({"yes": members, "forcing-chain": conflicts, "cycle": cycles})


@pytest.mark.every(4)
@pytest.mark.parametrize("seed", range(30))
def test_random_graphs_under_any_names(seed):
    rng = random.Random(seed)
    graph = nx.gnp_random_graph(rng.randint(8, 14), rng.choice([0.12, 0.2, 0.8, 0.9]), seed)
    other = shuffled(graph, seed, name=mixed_name)
    assert checked(graph)["member"] == checked(other)["member"]


@pytest.mark.every(4)
@pytest.mark.parametrize("seed", range(8))
def test_nested_pyramids_need_their_inversions(seed):
    """Substitution keeps the class, and gives many components of type (B)."""
    rng, graph = random.Random(seed), PYRAMID
    for _ in range(3):
        v, inner = rng.choice(list(graph)), rng.choice([PYRAMID, g6("DUw"), g6("F?qjw")])
        both = nx.disjoint_union(graph, inner)
        both.add_edges_from((u, len(graph) + w) for u in graph[v] for w in inner)
        both.remove_node(v)
        graph = nx.convert_node_labels_to_integers(shuffled(both, seed))
    flip = [edges[0] for edges in checked(graph)["p4_components"] if rng.random() < 0.5]
    assert checked(graph, flip=flip)["member"]


@pytest.mark.parametrize(
    "graph",
    [
        nx.empty_graph(5),
        nx.complete_graph(9),
        nx.complete_multipartite_graph(2, 3, 4),
        nx.disjoint_union_all([PYRAMID, nx.empty_graph(2), nx.path_graph(5), g6("DyK")]),
        permutation_graph(40, 1),
    ],
)
def test_members(graph):
    assert checked(graph)["member"]


def test_the_karate_club_has_a_forcing_chain():
    assert checked(nx.karate_club_graph())["witness"]["kind"] == "forcing-chain"


@pytest.mark.parametrize("seed", range(10))
def test_m_holds_exactly_the_p3s_of_p4s(seed):
    graph = nx.gnp_random_graph(9 if seed else 36, 0.3 + 0.06 * seed, seed)
    memory = last_of(graph, "COMPUTE_P3s").memory
    found = {(memory["head"][a], memory["tail"][a], y) for a, y in np.argwhere(memory["M"])}
    assert found == {p3 for a, b, c, _ in p4s(graph) for p3 in ((a, b, c), (c, b, a))}
    for v in graph:
        depth = nx.single_source_shortest_path_length(nx.complement(graph), v, cutoff=3)
        assert memory["level"][v].tolist() == [depth.get(x, -1) for x in graph]


def test_two_of_the_pyramids_eight_starts_are_cyclic_until_inverted():
    firsts, cyclic = [(0, 1), (0, 2), (1, 2)], []
    for flip in (list(c) for k in range(4) for c in combinations(firsts, k)):
        start = arcs_in(last_of(PYRAMID, "COMPUTE_TRO_P4C", flip=flip), "oriented")
        if not nx.is_directed_acyclic_graph(nx.DiGraph(start)):
            cyclic.append(flip)
        assert checked(PYRAMID, flip=flip)["member"]
    assert cyclic == [[(0, 2)], [(0, 1), (1, 2)]]


@pytest.mark.parametrize(
    ("flip", "message"),
    [
        ([(4, 1)], "first edge, 0-1"),
        ([(3, 4)], "No edge joins '3' and '4'"),
        ([(0, 9)], "no vertex '9'"),
        ((0, 2), "list of edges"),
    ],
)
def test_a_bad_flip_is_refused(flip, message):
    with pytest.raises(algorithms.InputError, match=message):
        algorithms.run(NAME, PYRAMID, flip=flip)


@pytest.mark.parametrize(
    ("n", "substep", "iteration"),
    [(7, "2.2", 1), (9, "2.2", 1), (10, "2.3.1", 1), (13, "2.5", 1), (19, "2.2", 2)],
)
def test_each_exit_of_ddc(n, substep, iteration):
    graph = nx.complement(nx.cycle_graph(n))
    last = last_of(graph)
    assert (last.path[:2], last.stack[1].about["iteration"]) == (("DDC_P4C", substep), iteration)
    assert checked(graph)["witness"]["kind"] == "cycle"


@pytest.mark.parametrize(("n", "passes"), [(4, 1), (8, 2), (11, 3), (28, 3), (29, 4)])
def test_ddc_orients_exactly_the_forced_edges(n, passes):
    graph = nx.complement(nx.path_graph(n))
    last = last_of(graph, "DDC_P4C", "2.5")
    closure = nx.transitive_closure(nx.DiGraph(arcs_in(last, "oriented")))
    assert arcs_in(last, "E′") == {arc for arc in closure.edges if graph.has_edge(*arc)}
    assert last.stack[1].about["iteration"] == passes


def test_only_substep_2_4_finds_the_long_chord():
    snapshots = list(algorithms.steps(NAME, nx.complement(nx.path_graph(8))))
    k = next(k for k, s in enumerate(snapshots) if s.path[:2] == ("DDC_P4C", "2.5"))
    before = next(s for s in snapshots if s.path[:2] == ("DDC_P4C", "2.4"))
    assert arcs_in(snapshots[k], "Q") - arcs_in(before, "Q") == {(0, 7)}


@pytest.mark.every(3)
@pytest.mark.parametrize(
    "family",
    [
        lambda n: shuffled(nx.path_graph(n), 1),
        lambda n: nx.disjoint_union_all([nx.path_graph(4)] * (n // 4)),
        lambda n: nx.complement(nx.path_graph(n)),
    ],
)
def test_rounds_grow_polylogarithmically(family):
    small, large = (algorithms.run(NAME, family(n)).cost.rounds for n in (16, 128))
    assert large / small <= (math.log(128) / math.log(16)) ** 3 < 128 / 16
