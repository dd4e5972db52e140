"""What the lesson on P4-comparability claims, against the definitions."""

import re
from itertools import chain, combinations, pairwise, permutations, product

import networkx as nx
import pytest

import algorithms
from tests.algorithms.papers.p4_definitions import forcing_graph, p4_components, p4s
from tests.helpers import document, g6, marked, permutation_graph, shuffled, step_ends
from tests.teaching.questions import asked
from viz_app.graphs import samples
from viz_app.lessons import LESSONS, scenes
from viz_app.teaching.rounds import attempted_rounds, frame_of, with_next

NAME, DEFAULT = "p4-comparability", "house-on-pyramid"
SPECIAL = [g6("E}Y_"), g6("DUw"), nx.complement(nx.path_graph(8)), nx.cycle_graph(5)]
SPECIAL += [nx.complement(nx.cycle_graph(7)), nx.complete_graph(4), nx.path_graph(2)]


@pytest.fixture
def graphs(thorough):
    seeds = range(40 if thorough else 1)
    drawn = [g for s in seeds for g in (nx.gnp_random_graph(7, 0.5, s), permutation_graph(9, s))]
    return [shuffled(graph, k, "v{}".format) for k, graph in enumerate(SPECIAL + drawn)]


def steps_of(graph, algorithm=NAME, **options):
    return [f for f in scenes(LESSONS[algorithm](document(graph), options)) if f.ends_step]


def memories(graph, **options):
    """The frames that end steps, without their pictures."""
    lesson = LESSONS[NAME](document(graph), options)
    frames = (frame_of(lesson, *pair) for pair in with_next(attempted_rounds(lesson)))
    return [frame for frame in frames if frame.ends_step]


def directed(graph, bits):
    arcs = [(u, v) for u in graph for v in graph if graph.has_edge(u, v)]
    return nx.DiGraph(arc for arc, bit in zip(arcs, bits, strict=True) if bit)


def test_the_default_has_an_inversion_a_short_cut_and_a_free_edge_and_asks_in_every_phase():
    steps = step_ends(NAME, DEFAULT)
    assert nx.is_connected(samples()[DEFAULT].graph)
    assert max(len(marked(f.main, "just inverted")) for f in steps) == 15
    assert {arc for f in steps for arc in marked(f.main, "just queued")} == {("k", "h")}
    assert marked(steps[-1].main, "free edge") == {("e", "f")}
    ideas = [" ".join(getattr(t, "label", "") for t in f.idea.things) for f in steps if f.idea]
    assert sum("An example" in text for text in ideas) == 2  # the sort, and a long cycle
    assert any("With C₃ flipped: the cycle a→b→c→a" in text for text in ideas)
    flipped = step_ends(NAME, DEFAULT, "TRO_ALL_P4C", flip="0-2")
    assert "removes the cycle a→b→c→a" in flipped[-1].narration
    lesson = LESSONS[NAME](samples()[DEFAULT], {})
    content = lesson.question_kinds
    phases = {frame.path[0] for question, frame, _ in asked(lesson) if question.kind in content}
    assert phases == {procedure.name for procedure in lesson.outline.procedures[1:]}


def test_the_levels_and_strings_are_as_the_reasons_say(graphs):
    for graph in graphs:
        away = dict(nx.all_pairs_shortest_path_length(nx.complement(graph)))
        paths = set(p4s(graph))
        assert all(
            (away[b][d], away[b][a]) == (1, 2) and away[b][c] in (2, 3) for a, b, c, d in paths
        )
        for v in graph:
            level_1 = {w for w, k in away[v].items() if k == 1}
            for x, y in (ends for ends in combinations(graph[v], 2) if not graph.has_edge(*ends)):
                extends = any(path[:3] in ((x, v, y), (y, v, x)) for path in paths)
                assert extends == bool(({*graph[x]} ^ {*graph[y]}) & level_1)


def test_the_named_p4s_cycles_and_free_edges_are_those_of_the_graph(graphs, thorough, wording):
    told = 0
    for graph in graphs if thorough else [*graphs[::3], graphs[4]]:  # the last has a cycle
        steps, paths = steps_of(graph), set(p4s(graph))
        for f in steps:
            lines = [t.label for t in (f.idea.things if f.idea else ()) if hasattr(t, "label")]
            for p4 in wording.findall(
                r"(?<!the path )\b(?:v\d+–){3}v\d+", " ".join([f.narration, *lines])
            ):
                assert tuple(p4.split("–")) in paths
                told += 1
            for cycle in wording.findall(r"cycle ((?:v\d+→)+v\d+)", f.narration):
                assert nx.is_path(graph, cycle.split("→"))
        said = any(re.search("free edge", f"{f.narration} {f.why}", re.IGNORECASE) for f in steps)
        assert said == bool(marked(steps[-1].main, "free edge"))
    assert told > 4


def test_hooking_at_least_halves_the_unfinished_groups(graphs):
    pairs = []
    for graph in [*graphs, *(shuffled(nx.path_graph(24), seed) for seed in range(2))]:
        looks = [f for f in memories(graph) if f.path[-1] == "look"]
        pairs += pairwise(len({*f["Ĉ"][f["offer"] < len(f["offer"])]}) for f in looks)
    assert all(2 * after <= before for before, after in pairs)
    assert any(after for _, after in pairs)


@pytest.mark.parametrize("choice", range(8))
def test_inversion_leaves_no_cycle_however_the_pyramid_starts(choice):
    firsts = [edge for k, edge in enumerate(["0-1", "0-2", "1-2"]) if choice >> k & 1]
    graph = g6("E}Y_")
    own = [f for f in memories(graph, flip=",".join(firsts)) if f.path[0] == "TRO_ALL_P4C"]
    before, after = (directed(graph, f["oriented"]) for f in (own[0], own[-1]))
    assert nx.is_directed_acyclic_graph(before) == (choice not in (2, 5))
    assert nx.is_directed_acyclic_graph(after)
    assert [arc for arc in after.edges if arc[0] in (0, 1, 4, 5) and arc[1] in (2, 3)] == []


def test_components_make_a_cycle_only_by_a_triangle_of_three_that_hang_on_each_other(thorough):
    def hangs(part, other):
        return all(len({*arc} & {*chain(*other)}) == 1 for arc in part)

    graphs, cycles = [samples()[DEFAULT].graph], 0
    for seed in range(3000 if thorough else 30):
        graphs.append(nx.gnp_random_graph(7 + seed % 3, 0.6, seed))
        graphs[-1].remove_edges_from(combinations(range(6), 2))
        graphs[-1].add_edges_from(g6("E}Y_").edges)
    for graph in graphs:
        parts = list(nx.connected_components(forcing_graph(graph)))
        if not all(nx.is_directed_acyclic_graph(nx.DiGraph(list(part))) for part in parts):
            continue
        twins = [[p for p in parts if {*map(frozenset, p)} == c] for c in p4_components(graph)]
        for choice in product(*twins):
            owner = {arc: part for part in choice for arc in part}
            if not nx.is_directed_acyclic_graph(oriented := nx.DiGraph(list(owner))):
                x, y, z = next(nx.simple_cycles(oriented, 3))
                three = owner[x, y], owner[y, z], owner[z, x]
                assert all(hangs(*pair) for pair in permutations(three, 2))
                cycles += 1
    assert cycles


def test_a_pass_cuts_a_third_off_every_path_and_cycle_and_ancestors_grow(graphs):
    longest = 0
    for graph in [*graphs, nx.complement(nx.path_graph(14)), nx.complement(nx.cycle_graph(19))]:
        frames = memories(graph)
        passes = [directed(graph, f["E′"]) for f in frames if f.path == ("DDC_P4C", "2.1")]
        for old, new in pairwise(passes):
            now = dict(nx.all_pairs_shortest_path_length(new))
            for x, reached in nx.all_pairs_shortest_path_length(old):
                assert all(now[x][z] <= k - k // 3 for z, k in reached.items())
                assert reached.keys() == now[x].keys()
                longest = max(longest, *reached.values())
        if passes and frames[-1].path[0] == "ATRO_P4G":
            lengths = nx.all_pairs_shortest_path_length(passes[-1])
            assert max(k for _, reached in lengths for k in reached.values()) <= 2
            count = dict(zip(graph, frames[-1]["indegree"], strict=True))
            assert all(count[x] < count[y] for x, y in passes[-1].edges)
    assert longest >= 6


def forcings(links):
    found = (re.search(r"The P\d (\S+) .* so (\S+) forces (\S+)\.", k.narration) for k in links)
    return [[tuple(re.split("[–→]", word)) for word in match.groups()] for match in found]


@pytest.mark.parametrize(
    ("algorithm", "graph"),
    [
        (NAME, nx.cycle_graph(5)),
        (NAME, nx.complement(nx.cycle_graph(7))),
        ("comparability", g6("E}Y_")),
    ],
)
def test_each_link_is_forced_by_its_path_and_an_earlier_arc(algorithm, graph):
    graph = shuffled(graph, 1, str)
    last, witness = (
        steps_of(graph, algorithm)[-1],
        algorithms.run(algorithm, graph).result["witness"],
    )
    links = forcings(last.links)
    known = [links[0][1]]
    for path, cause, effect in links:
        assert nx.is_path(graph, path) and graph.subgraph(path).size() == len(path) - 1
        assert len(path) == (4 if algorithm == NAME else 3) and {*cause, *effect} <= {*path}
        assert cause in known and (cause[0] == effect[0]) != (cause[1] == effect[1])
        assert algorithm != NAME or forcing_graph(graph).has_edge(cause, effect)
        known.append(effect)
    if witness["kind"] == "cycle":
        cycle = set(pairwise([*witness["vertices"], witness["vertices"][0]]))
        assert marked(last.links[-1].main, "directed cycle") == cycle <= {*known}
    else:
        assert known == [tuple(arc) for arc in witness["arcs"]]


def test_a_long_chain_has_fewer_links_and_says_so():
    last = steps_of(nx.cycle_graph(27), "comparability")[-1]
    assert len(last.links) == 24 and "24 of its 27 forcings" in last.main.note
    assert [k.narration[:19] for k in last.links if "skip" in k.narration] == [
        "We skip 3 forcings."
    ]
    assert "contradiction" in last.links[-1].narration
