"""Checks of witnesses against their definitions, and graphs that have long ones."""

from itertools import pairwise

import networkx as nx

HOLE, TRIPLE, CHAIN = "hole", "asteroidal-triple", "forcing-chain"
# What no member has, as (kind, of, whether it is in a switched graph).
RULES_OUT = {
    "interval": {(HOLE, "graph", False), (TRIPLE, "graph", False)},
    "cointerval": {(CHAIN, "graph", False), (HOLE, "complement", False)},
    "chordal-comparability": {(HOLE, "graph", False), (CHAIN, "graph", False)},
    "permutation": {
        (TRIPLE, "graph", False),
        (CHAIN, "graph", False),
        (CHAIN, "complement", False),
    },
    "circular-permutation": {
        (CHAIN, "graph", False),
        (TRIPLE, "graph", True),
        (CHAIN, "complement", True),
    },
}
NET = nx.Graph(["ab", "bc", "ca", "ax", "by", "cz"])


def host_of(graph, witness):
    host = nx.relabel_nodes(graph, str)
    if "switched_at" in witness:
        near = set(host[witness["switched_at"]])
        cut = nx.empty_graph(host)
        cut.add_edges_from((u, v) for u in near for v in set(host) - near)
        host = nx.symmetric_difference(host, cut)
    return nx.complement(host) if witness["of"] == "complement" else host


def forced_by(graph, x, y):
    yield from ((x, z) for z in graph[x] if z != y and z not in graph[y])
    yield from ((z, y) for z in graph[y] if z != x and z not in graph[x])


def check_witness(name, graph, witness):
    """Gives its vertices."""
    assert (witness["kind"], witness["of"], "switched_at" in witness) in RULES_OUT[name]
    host = host_of(graph, witness)
    if witness["kind"] == HOLE:
        hole = witness["vertices"]
        assert len(set(hole)) == len(hole) == host.subgraph(hole).number_of_edges() >= 4
        assert nx.is_path(host, [*hole, hole[0]])
        return set(hole)
    if witness["kind"] == TRIPLE:
        a, b, c = witness["vertices"]
        assert len({a, b, c}) == 3
        turns = (a, b, c), (b, c, a), (c, a, b)
        for path, (start, goal, third) in zip(witness["paths"], turns, strict=True):
            assert (path[0], path[-1]) == (start, goal) and nx.is_simple_path(host, path)
            assert not {third, *host[third]} & set(path)
        return set().union(*witness["paths"])
    arcs = [*map(tuple, witness["arcs"])]
    assert host.has_edge(*arcs[0]) and arcs[-1] == arcs[0][::-1]
    assert all(effect in forced_by(host, *cause) for cause, effect in pairwise(arcs))
    if len(host) <= 20:
        reached = {arcs[0]}
        for _ in arcs[2:]:
            reached |= {effect for cause in reached for effect in forced_by(host, *cause)}
        assert arcs[-1] not in reached
    return set().union(*arcs)
