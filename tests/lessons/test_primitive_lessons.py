"""The primitives' lessons: on awkward input, and against what their pictures must show."""

import networkx as nx
import pytest

import algorithms
from algorithms.running import input_kind
from tests.helpers import PAPERS, document, marked, step_ends
from tests.teaching.checks import check_run
from viz_app.graphs import open_in_page, samples
from viz_app.lessons import LESSONS
from viz_app.lessons.primitives import PRIMITIVE_LESSONS
from viz_app.scene.model import Edge

AWKWARD = {
    "values": ["5", "2,2", "-999999,999999,0,7,-1,3,3,999999,12"],
    "cells": ["_,_", "0,1", "_,_,999999,_,5"],
    "list": ["_", "_,_,_", "1,_"],
    "brackets": ["(", ")(", "(" * 9 + ")" * 9],
    "expression": ["0+0", "max(-5,-999999+3)+max(999999,1+2)", "+".join("1" * 12)],
    "tree": [],
}


@pytest.mark.every(2)
@pytest.mark.parametrize("name", [name for name in LESSONS if input_kind(name) != "graph"])
def test_awkward_and_large_input(name, thorough):
    kind = input_kind(name)
    sizes = [*range(2, 26), 70, 256] if thorough else [2, 21]
    words = [
        *(f"{kind}:{text}" for text in AWKWARD[kind]),
        *(f"random:{kind}:{n}:{n}" for n in sizes),
    ]
    for word in words:
        assert max(len(frame.narration) for frame in check_run(name, open_in_page(word))) <= 235


def test_a_tour_of_long_names_from_a_chosen_root():
    star = nx.relabel_nodes(nx.star_graph(5), lambda v: f"a very long name, number {v}")
    last = check_run("euler-tour", document(star), {"root": "a very long name, number 3"})[-1]
    assert marked(last.main, "root") == {"a ver…#4"}
    assert ("a ver…#4", "a ver…#1") in marked(last.main, "arc that leads down")


def test_the_steps_are_those_that_the_papers_open():
    opened = {
        name
        for paper in PAPERS[:5]
        for snapshot in algorithms.steps(paper, samples()[LESSONS[paper].samples[0]].graph)
        for name in snapshot.path
    }
    assert {lesson.step for lesson in PRIMITIVE_LESSONS} - opened == {""}


def test_the_network_marks_the_pairs_that_swap():
    first_stage = step_ends("bitonic-sort", "digits-of-pi", "sort", "stage")[0]
    edges = [t for t in first_stage.main.things if isinstance(t, Edge)]
    swaps = {(e.source, e.target) for e in edges if e.style.meaning.endswith("swaps")}
    assert swaps == {("c0.0", "c0.1"), ("c0.2", "c0.3")}  # 3 > 1 and 4 > 1, but 5 < 9 and 2 < 6


def test_the_function_on_the_last_edge_gives_the_value():
    last_rake = step_ends("tree-contraction", "comb-expression", "tree-contraction", "rake")[-1]
    (edge,) = (t for t in last_rake.main.things if isinstance(t, Edge))
    assert edge.label == "+28 ≥35"  # max(12, x+1+4) + 1+5+9+2+6


def test_stray_brackets_and_cut_vertices_are_marked():
    last = step_ends("bracket-matching", "stray-brackets")[-1]
    assert [t.id for t in last.main.things if t.style.meaning == "has no mate"] == ["b.4", "b.5"]
    last = step_ends("biconnected-components", "four-blocks")[-1]
    assert marked(last.main, "cut vertex") == set(
        nx.articulation_points(samples()["four-blocks"].graph)
    )
