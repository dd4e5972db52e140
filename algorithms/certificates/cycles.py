"""Directed cycles."""

import networkx as nx

from ..pram.memory import Values


def shortest_cycle(tails: Values, heads: Values) -> list[int] | None:
    """The vertices of a shortest directed cycle among these arcs, if they have one."""
    arcs: nx.DiGraph[int] = nx.DiGraph(list(zip(tails.tolist(), heads.tolist(), strict=True)))
    if nx.is_directed_acyclic_graph(arcs):
        return None
    best: list[int] | None = None
    for v in sorted(arcs):
        paths = nx.single_source_shortest_path(arcs, v, cutoff=len(best) - 2 if best else None)
        best = min((paths[u] for u in arcs.pred[v] if u in paths), key=len, default=best)
    return best
