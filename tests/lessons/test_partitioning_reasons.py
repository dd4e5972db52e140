"""What the sequential lessons claim, against the definitions."""

from collections import Counter
from itertools import combinations, pairwise, permutations, product

import networkx as nx
import pytest

import algorithms
from tests.helpers import document, permutation_graph, shuffled, threshold_graph
from tests.teaching.checks import check_reasons
from viz_app.graphs import samples
from viz_app.lessons import LESSONS, scenes
from viz_app.lessons.partitioning import SEQUENTIAL_LESSONS
from viz_app.scene.model import Edge

NAMES = [lesson.algorithm for lesson in SEQUENTIAL_LESSONS]


@pytest.fixture
def graphs(thorough):
    """Their vertices are 0, 1, … in that order."""
    seeds = range(30 if thorough else 5)
    found = [nx.gnp_random_graph(7, 0.45, seed) for seed in seeds]
    return [*found, *(permutation_graph(7, seed) for seed in seeds), threshold_graph(5)]


def rounds(name, G, *path, **options):
    return [s for s in algorithms.steps(name, G, **options) if s.path[-len(path) :] == path]


def arcs_along(G, order):
    return {(u, v) for u, v in combinations(order, 2) if G.has_edge(u, v)}


def is_transitive(arcs):
    return all((x, z) in arcs for (x, y), (w, z) in product(arcs, arcs) if y == w)


def transitive_orientations(G):
    """Edge by edge, as long as no two arcs in a row have ends that are not adjacent."""
    found = [set()]
    for edge in G.edges:
        found = [
            arcs | {(u, v)}
            for arcs in found
            for u, v in (edge, edge[::-1])
            if all((y != u or G.has_edge(x, v)) and (x != v or G.has_edge(u, y)) for x, y in arcs)
        ]
    return list(filter(is_transitive, found))


def modules(G):
    subsets = (set(s) for k in range(1, len(G) + 1) for s in combinations(G, k))
    return [M for M in subsets if all(M & {*G[x]} in (M, set()) for x in G if x not in M)]


def row_of(snapshot):
    return snapshot.memory["row"][: (snapshot.memory["place"] >= 0).sum()].tolist()


@pytest.mark.parametrize("complement", [False, True])
def test_the_passes(graphs, complement):
    checked = 0
    for G in graphs:
        passes = {}
        for s in rounds("vertex-partitioning", G, "pivot", complement=complement):
            passes.setdefault((s.about["node"], s.path[1]), []).append(s)
        for (_, name), pivots in passes.items():
            row = row_of(pivots[-1])
            assert 2 ** max(Counter(s.about["vertex"] for s in pivots).values()) <= len(row)
            H = (nx.complement(G) if complement else G).subgraph(row)
            for arcs in transitive_orientations(H):
                checked += 1
                if name == "pass 1":
                    assert len({(row[-1], v) in arcs for v in H[row[-1]]}) == 1
                elif all(v != row[0] for _, v in arcs):
                    assert arcs == arcs_along(H, row)
        result = algorithms.run("vertex-partitioning", G, complement=complement).result
        H = nx.complement(G) if complement else G
        assert result["member"] == bool(transitive_orientations(H))
    assert checked


@pytest.mark.parametrize("options", [{}, {"complement": "1"}])
def test_a_pivot_names_and_draws_arcs_that_the_order_has(graphs, options, wording):
    pattern = r"^We have (.)→(.), and (.)–(.) .* forces (.)→(.)"
    for G in graphs:
        source = document(G)
        H = nx.complement(source.graph) if options else source.graph
        result = algorithms.run(
            "vertex-partitioning", source.graph, complement=bool(options)
        ).result
        arcs = arcs_along(H, result["order"])
        for frame in scenes(LESSONS["vertex-partitioning"](source, options)):
            if told := wording.search(pattern, frame.why):
                have, ends, forced = (told.groups()[k : k + 2] for k in (0, 2, 4))
                assert {have, forced} <= arcs and not H.has_edge(*ends)
                label = {t.id: t.label for t in frame.idea.things if not isinstance(t, Edge)}
                drawn = (t for t in frame.idea.things if isinstance(t, Edge))
                right = {(label[t.source], label[t.target]) for t in drawn if t.source[1] == "1"}
                assert right == {have, forced}


def test_modules_and_the_six_sets(graphs):
    for G in graphs:
        for s in rounds("p4-tree", G, "sets"):
            letter, p4 = s.memory["set"], {*s.about["p4"]}
            H = G.subgraph(v for v in G if letter[v] >= 0)
            for M in modules(H):
                if len(M & p4) <= 1:
                    assert len({letter[v] for v in M}) == 1
                else:
                    assert {v for v in H if letter[v] < 5} <= M
        assert len(rounds("p4-tree", G, "cycle")) <= 20
        for H in (G, nx.complement(G)):
            for M in modules(G):
                parts = [part for part in nx.connected_components(H) if part & M]
                assert len(parts) == 1 or set().union(*parts) == M


def test_predecessors_are_the_intervals_that_end_first(graphs):
    members = [G for G in graphs if algorithms.run("interval", G).result["member"]]
    for G in members:
        memory = rounds("interval", G, "verify")[0].memory
        arcs = arcs_along(nx.complement(G), memory["co_order"].tolist())
        for v in G:
            before = {u for u in G if (u, v) in arcs}
            assert before == {*memory["ends"][: len(before)].tolist()}
    assert members


def test_the_moved_order_is_transitive_and_nothing_crosses_the_chosen_chord(graphs):
    found = [s for G in graphs for s in rounds("circular-permutation", G, "sort turns")]
    for s in found:
        first, head = (s.memory[name].tolist() for name in ("H_first", "H_head"))
        H = nx.Graph({u: head[a:b] for u, (a, b) in enumerate(pairwise(first))})
        assert is_transitive(arcs_along(H, s.memory["H_order"].tolist()))
        assert nx.number_of_isolates(H)
    assert found


def test_the_search_leaves_cliques_just_on_chordal_graphs(graphs):
    seen = set()
    for G in graphs:
        for s in rounds("chordal-comparability", G, "search")[-1:]:
            row = row_of(s)
            left = [{*G[v]} & {*row[:k]} for k, v in enumerate(row)]
            are_cliques = all(G.has_edge(*pair) for own in left for pair in permutations(own, 2))
            assert are_cliques == nx.is_chordal(G)
            assert all(own or not nx.cut_size(G, row[:k]) for k, own in enumerate(left))
            seen.add(are_cliques)
    assert seen == {False, True}


@pytest.mark.parametrize("name", ["clique-coloring", "independent-set"])
def test_a_level_is_a_longest_path_and_only_a_graph_without_an_orientation_fails(graphs, name):
    for G in [*graphs, nx.cycle_graph(5)]:
        (s,) = rounds(name, G, "verify")
        H, order = (G, "order") if name == "clique-coloring" else (nx.complement(G), "co_order")
        D = nx.empty_graph(G, nx.DiGraph)
        D.add_edges_from(arcs_along(H, s.memory[order].tolist()))
        for v in G:
            below = D.subgraph({v} | nx.descendants(D, v))
            assert s.memory["level"][v] == len(nx.dag_longest_path(below))
        assert not (s.about["fault"] and transitive_orientations(H))


@pytest.mark.every(2)
@pytest.mark.parametrize("name", NAMES)
def test_each_phase_opens_with_a_drawn_idea_and_closes_with_what_is_known(name, thorough):
    lesson = LESSONS[name]
    sources = [samples()[sample] for sample in lesson.samples]
    more = (shuffled(nx.gnp_random_graph(2 + k % 8, 0.5, k), k) for k in range(12 * thorough))
    for source in [*sources, document(nx.empty_graph(1)), *map(document, more)]:
        frames = list(scenes(lesson(source, {})))
        check_reasons(frames)
        assert all(f.why and len(f.why) <= 190 for f in frames)
        phases = {}
        for frame in (frame for frame in frames[1:] if frame.ends_step):
            phases.setdefault(lesson.outline.phases[frame.line], []).append(frame)
        for own in phases.values():
            assert any(getattr(t, "id", "").startswith("d0.") for t in own[0].idea.things)
            assert own[-1].closes_phase or own[-1].verdict
