from itertools import pairwise

import networkx as nx
import pytest

import algorithms
from tests.helpers import PAPERS, document, marked, shuffled, step_ends
from viz_app.graphs import samples
from viz_app.lessons import graph_classes, lesson_for, scenes
from viz_app.lessons.partitioning import SEQUENTIAL_LESSONS


def test_arcs_appear_as_their_ends_part_and_never_turn_back():
    frames = step_ends("vertex-partitioning", "prime-seven", "G", "pass 2")
    drawn = [marked(f.main, "just directed") | marked(f.main, "directed along") for f in frames]
    for frame, (old, new) in zip(frames[1:], pairwise(drawn), strict=True):
        assert old <= new and new - old == marked(frame.main, "just directed")
    graph = samples()["prime-seven"].graph
    place = algorithms.run("vertex-partitioning", graph).result["order"].index
    assert drawn[-1] == {tuple(sorted(edge, key=place)) for edge in graph.edges}


def test_a_no_shows_the_two_arcs_that_lack_their_shortcut():
    last = step_ends("vertex-partitioning", "net")[-1]
    a, b, c = algorithms.run("vertex-partitioning", samples()["net"].graph).result["witness"][
        "vertices"
    ]
    assert marked(last.main, "breaks transitivity") == {(a, b), (b, c)}
    assert marked(last.main, "the missing edge") == {(a, c)}


def test_each_decision_has_a_sample_for_yes_and_one_for_no():
    for lesson in (lesson for lesson in SEQUENTIAL_LESSONS if lesson.algorithm != "p4-tree"):
        results = [
            algorithms.run(lesson.algorithm, samples()[name].graph).result
            for name in lesson.samples
        ]
        answers = [result.get("member", result.get("solved")) for result in results]
        assert answers[0] and not answers[-1], lesson.algorithm


def test_the_classes_view_has_every_recognition_algorithm():
    results = {name: algorithms.run(name, samples()["triangle"].graph).result for name in PAPERS}
    deciding = {name for name, result in results.items() if "member" in result}
    assert deciding - set(dict(graph_classes())) == {"vertex-partitioning"}  # as comparability


def test_the_search_starts_from_one_class_and_not_from_what_the_passes_left():
    first = step_ends("chordal-comparability", "timetable", "search")[0].side.things
    assert [t.label for t in first if t.id[:3] == "s0." and t.refs] == list("abcdefg")
    assert sum(t.id.startswith("s0.box") for t in first) == 1


@pytest.mark.parametrize(("name", "sample"), [("interval", "timetable"), ("cointerval", "house")])
def test_the_intervals_are_tied_once_for_each_edge(name, sample):
    (last,) = step_ends(name, sample, "verify")
    tied = [t.refs for t in last.side.things if t.style.meaning.endswith("an edge")]
    assert len(tied) == len(set(tied)) == samples()[sample].graph.number_of_edges()


def test_without_the_test_of_transitivity_the_chords_themselves_can_fail():
    """H has a diagram, though G has no transitive orientation."""
    name, options = "circular-permutation", {"pivots": "slices"}
    graphs = (shuffled(nx.from_graph6_bytes(b"Eeho"), seed) for seed in range(200))
    graph = next(
        g for g in graphs if "chords failed" in algorithms.run(name, g, **options).result["reason"]
    )
    *_, last = scenes(lesson_for(name, options)(document(graph), options))
    assert last.path == ("verify",) and "but their chords" in last.narration


@pytest.mark.parametrize(
    ("name", "options", "sample", "nouns"),
    [
        ("permutation", {}, "prime-seven", ("edges", "crossings")),
        ("cointerval", {}, "house", ("edges", "gaps")),
        ("chordal-comparability", {"pivots": "slices"}, "timetable", ("paths", "triangles")),
    ],
)
def test_the_two_counters_meet(name, options, sample, nouns):
    source = samples()[sample]
    *_, last = scenes(lesson_for(name, options)(source, options))
    triangles = sum(nx.triangles(source.graph).values()) // 3
    count = triangles if "triangles" in nouns else source.graph.size()
    labels = [t.label for t in last.side.things if getattr(t, "id", "").startswith("counter")]
    assert labels == ["=", *(f"{count} {noun}" for noun in nouns)]
