"""The lessons on Morvan and Viennot's paper show what the machine found."""

import re

import networkx as nx
import pytest

import algorithms
from tests.helpers import document, g6, marked, step_ends
from viz_app.graphs import samples
from viz_app.lessons import LESSONS, scenes


def labels(panel):
    return [thing.label for thing in panel.things if hasattr(thing, "id")]


@pytest.mark.parametrize(
    ("sample", "code"),
    [("triangle", "Bw"), ("diamond", "C^"), ("triangle-and-edge", "DQg"), ("three-kinds", "ECRo")],
)
def test_the_samples_are_the_teaching_examples(sample, code):
    assert nx.utils.graphs_equal(nx.relabel_nodes(samples()[sample].graph, int), g6(code))


def test_the_diamond_is_a_triangle_of_supervertices():
    frame = step_ends("comparability", "diamond", "Algorithm 3", "classes")[0]
    assert marked(frame.side, "supervertex") == {"{0, 1}", "{2}", "{3}"}
    assert marked(frame.main, "supervertex") == {("0", "1")}
    chosen = step_ends("comparability", "diamond", "Algorithm 2", "first")[0].side
    assert marked(chosen, "a colour for each") == {("0", "2"), ("0", "3"), ("2", "3")}


def test_the_last_frame_has_the_orientation_and_the_product():
    frame = step_ends("comparability", "kite")[-1]
    result = algorithms.run("comparability", samples()["kite"].graph).result
    assert marked(frame.main, "a colour for each") == set(map(tuple, result["orientation"]))
    assert labels(frame.side)[-2:] == ["2! × 3!", "= 12"]


@pytest.mark.every(3)
@pytest.mark.parametrize(
    ("graph", "told"),
    [
        (nx.complete_graph(22), "22! = 1,124,000,727,777,607,680,000"),
        (nx.complete_graph(30), "30! ≈ 2.652 × 10³²"),
        (nx.disjoint_union_all([nx.path_graph(2)] * 6), "(2!)⁶ = 64"),
    ],
)
def test_large_counts(graph, told):
    *_, last = scenes(LESSONS["comparability"](document(graph), {}))
    assert told in last.narration


def test_a_multiplex_can_be_picked():
    frames = [
        step_ends("comparability", "kite", "Algorithm 3", "classes", multiplex=k)[0] for k in "12"
    ]
    assert [frame.side.title[:2] for frame in frames] == ["M₁", "M₂"]
    with pytest.raises(algorithms.InputError, match="not a number"):
        step_ends("comparability", "kite", multiplex="x")


def test_the_tree_grows_as_the_machine_finds_fathers():
    frames = step_ends("modular-decomposition", "three-kinds", "Algorithm 4")
    assert [frame.side.title for frame in frames[:2]] == [
        "The complement",
        "The decomposition tree",
    ]
    branches = [
        [t for t in f.side.things if getattr(t, "source", "").startswith("t")] for f in frames[1:]
    ]
    assert list(map(len, branches)) == [0, 2, 8]


@pytest.mark.parametrize(("number", "path"), [("1", "0123"), ("2", "3456")])
def test_each_prime_node_shows_its_quotient(number, path):
    things = step_ends("modular-decomposition", "two-primes", quotient=number)[-1].side.things
    edges = {(t.source, t.target) for t in things if getattr(t, "source", "").startswith("q")}
    assert edges == {(f"q{u}", f"q{v}") for u, v in nx.path_graph(path).edges}


def test_insets_say_what_they_work_on_and_show_a_swap_if_there_is_one():
    frames = list(scenes(LESSONS["comparability"](samples()["two-hubs"], {})))
    insets = [f for f in frames if f.inset]
    titles = {f.inset.title for f in insets}
    assert "Prefix sums: forcing pairs, all rows together" in titles
    assert not [title for title in titles if re.search(r":.*:|for \d", title)]
    assert not [f.detail for f in frames if re.search(r"“[^”]*:[^”]*:", f.detail)]
    tour = next(f.inset for f in insets if f.inset.title == "Pointer jumping: next in the tour")
    links = marked(tour, "pointer that jumped")
    assert links and all(a.split("→")[1] == b.split("→")[0] for a, b in links)
    swapping = [f for f in insets if re.search(r"pairs? had to swap", f.narration)]
    assert swapping and all(marked(f.inset, "item moves") for f in swapping)
