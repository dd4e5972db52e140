"""The lesson shows and says what the machine did."""

import re
from functools import partial

import networkx as nx
import pytest

import algorithms
from tests.algorithms.papers.p4_definitions import p4s
from tests.helpers import document, g6, marked, step_ends
from viz_app.graphs import samples
from viz_app.lessons import LESSONS
from viz_app.lessons.p4_comparability.components import p4_components

NAME = "p4-comparability"
ends = partial(step_ends, NAME)


@pytest.mark.parametrize(
    ("sample", "code"),
    {
        "pyramid": "E}Y_",
        "c5": "Dhc",
        "house": "DUw",
        "co-c7": "FUzro",
        "co-p8": "GUzvvw",
        "co-p11": "JUzvvz}~v~?",
    }.items(),
)
def test_the_samples_are_the_teaching_examples(sample, code):
    assert nx.utils.graphs_equal(nx.relabel_nodes(samples()[sample].graph, int), g6(code))


def test_the_karate_club_is_zacharys():
    edges = {frozenset((str(u + 1), str(v + 1))) for u, v in nx.karate_club_graph().edges}
    assert set(map(frozenset, samples()["karate"].graph.edges)) == edges


@pytest.mark.parametrize(("sample", "root"), [("pyramid", "1"), ("house", "3"), ("c5", "2")])
def test_the_tree_has_the_levels_and_p3s_of_the_picked_root(sample, root):
    graph, frames = samples()[sample].graph, ends(sample, "COMPUTE_P3s", root=root)
    depth = nx.single_source_shortest_path_length(nx.complement(graph), root)
    for k in (1, 2, 3):
        assert marked(frames[-1].side, f"level {k}") == {v for v in depth if depth[v] == k}
    p3s = {frozenset((a, c)) for a, b, c, _ in p4s(graph) if b == root}
    assert {frozenset(ends) for f in frames for ends in marked(f.side, "the ends")} == p3s
    told = re.findall(r"in a P4(?::|, the first in) (\S+)\.", " ".join(f.narration for f in frames))
    assert told and all(tuple(p4.split("–")) in set(p4s(graph)) for p4 in told)


def test_a_flip_shows_the_cycle_that_the_inversion_removes():
    assert "other twin of C₂ would close 0→1→2→0" in ends("pyramid", "TRO_ALL_P4C")[0].narration
    first, *_, last = ends("pyramid", "TRO_ALL_P4C", flip="0-2")
    assert marked(first.main, "directed cycle") == {("0", "1"), ("1", "2"), ("2", "0")}
    assert not marked(last.main, "directed cycle")
    assert marked(last.main, "just inverted") == {("2", "1"), ("3", "1"), ("2", "5")}
    assert "removes the cycle 0→1→2→0" in last.narration


def test_components_are_named_as_the_machine_sorts_them():
    graph = nx.disjoint_union_all([nx.path_graph(6), g6("E}Y_"), nx.path_graph(5)])
    G = LESSONS[NAME](document(graph), {}).G
    *_, last = algorithms.steps(NAME, graph)
    components = p4_components(G, last.memory["Ĉ"])
    assert [{last.memory["C"][a] for a in c.edges} for c in components] == [{i} for i in range(5)]


def test_each_new_arc_comes_with_its_path():
    frame = ends("house", "DDC_P4C", "2.3.2")[0]
    assert marked(frame.main, "just queued") == marked(frame.side, "just queued") == {("0", "4")}
    assert marked(frame.side, "fixed arc") == {("0", "2"), ("2", "4")}
    assert marked(ends("co-p8", "DDC_P4C", "2.4")[0].main, "just queued") == {("0", "7")}
    assert "0→10" in ends("co-p11", "DDC_P4C", "2.5")[1].narration


def test_the_last_frames_show_the_certificates():
    assert marked(ends("co-c7")[-1].main, "directed cycle") == {("0", "2"), ("2", "4"), ("4", "0")}
    assert marked(ends("c5")[-1].main, "an arc and its reverse") == {("0", "1"), ("1", "0")}
    order = ends("co-p11")[-1].side.things
    x = {t.id: t.x for t in order if hasattr(t, "id")}
    arcs = [t for t in order if hasattr(t, "source")]
    assert len(arcs) == 45 and all(x[t.source] < x[t.target] for t in arcs)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"root": "x"}, "no vertex 'x'"),
        ({"flip": "3-4"}, "no edge"),
        ({"flip": "1-4"}, "first edge"),
    ],
)
def test_bad_options_are_refused(options, message):
    with pytest.raises(algorithms.InputError, match=message):
        ends("pyramid", **options)
