"""What the lessons under `pivots=p4-tree` draw and say, against the definitions."""

import re
from itertools import combinations, groupby, product

import networkx as nx
import pytest

from tests.algorithms.papers.pivot_inputs import Trees, any_graph, random_primes
from tests.helpers import WITH_FORMS, document, marked, permutation_graph, shuffled
from tests.sample_runs import sample_scenes
from tests.teaching.checks import AWKWARD, check_reasons, check_run
from viz_app.graphs import samples
from viz_app.lessons import scenes
from viz_app.scene.model import Node

NAME = "vertex-partitioning pivots=p4-tree"


def steps_of(source):
    return [frame for frame in scenes(WITH_FORMS[NAME](source, {})) if frame.ends_step]


def boxes(frame, row):
    """The classes that are drawn in the row 0, after, or 1, before, with their meanings."""
    nodes = [t for t in frame.side.things if isinstance(t, Node) and t.id.startswith(f"r{row}.")]
    vertices = sorted((v for v in nodes if v.shape == "round"), key=lambda v: v.x)
    around = [b for b in nodes if b.shape == "backdrop"]
    grouped = groupby(vertices, lambda v: next((b for b in around if abs(v.x - b.x) < b.w / 2), v))
    return [([v.label for v in members], box.style.meaning) for box, members in grouped]


def test_the_default_sample_shows_every_case():
    steps = steps_of(samples()["two-twigs"])
    text = " ".join(frame.narration for frame in steps)
    for words in (
        *("split union node", "split P4 node", "does not fit yet", "Every class fits"),
        *("Its pivot parts", "is in their class", "split already", "is still left"),
        *("the smaller half of each split", "It is a P4", "An S node", "from a union node"),
    ):
        assert words in text
    start = next(frame for frame in steps if frame.path[-1:] == ("start",))
    assert marked(start.side, "split") == {"P4", "union"}


def test_on_the_path_of_13_a_class_survives_its_splitter_in_both_passes():
    steps = steps_of(samples()["p13"])
    for words in ("is in their class", "is still left"):
        assert {frame.path[1] for frame in steps if words in frame.narration} == {
            "pass 1",
            "pass 2",
        }


def test_the_rows_and_the_words_on_fitting_are_true(thorough, wording):
    p13 = nx.convert_node_labels_to_integers(samples()["p13"].graph)
    for graph in (p13, *random_primes(any_graph, 6 if thorough else 1)):
        trees, earlier = Trees(graph), None
        for frame in (
            frame for frame in steps_of(document(graph)) if frame.path[1:2] == ("pass 1",)
        ):
            after = boxes(frame, 0)
            assert sorted(int(v) for members, _ in after for v in members) == sorted(graph)
            if earlier:
                assert [members for members, _ in boxes(frame, 1)] == earlier
            earlier = [members for members, _ in after]
            fits = [trees.fits(frozenset(map(int, members))) for members in earlier]
            if frame.path[-1] in ("cycle", "splitter"):
                assert [meaning != "does not fit" for _, meaning in after] == fits
            if wording.search("Every class fits", frame.narration):
                assert all(fits)
            if said := wording.search(r"splitter (\d+) sees (\d+) but not (\d+)", frame.narration):
                w, y, z = map(int, said.groups())
                assert graph.has_edge(w, y) and not graph.has_edge(w, z)
                if wording.search("is in their class", frame.narration):
                    assert any({*said.groups()} <= {*members} for members in earlier)


def test_the_tree_grows_by_p4s_and_by_parts_that_are_as_told(thorough, wording):
    for graph in (samples()["two-twigs"].graph, *random_primes(any_graph, 6 if thorough else 1)):
        named = nx.relabel_nodes(graph, str)
        for text in (frame.narration for frame in steps_of(document(graph))):
            if said := wording.search(r"finds (\S+)\. It is a P4", text):
                p4 = said[1].split("–")
                assert nx.is_path(named, p4) and named.subgraph(p4).number_of_edges() == 3
            if wording.search("Such parts", text):
                parts = [{*s.split(", ")} - {"…"} for s in re.findall(r"{(.*?)}", text)]
                pairs = (pair for two in combinations(parts, 2) for pair in product(*two))
                assert {named.has_edge(*pair) for pair in pairs} == {"join node" in text}


def test_the_question_asks_for_the_node_whose_representatives_pivot_next():
    frames = sample_scenes(WITH_FORMS[NAME], "two-twigs")
    asked = [f for f in frames if f.question and f.question.kind == "next node"]
    answers = [{f.question.candidates[ref] for ref in f.question.answers[0].right} for f in asked]
    assert answers == [{*"afjkl"}, {*"fj"}]
    for frame, answer in zip(asked, answers, strict=True):
        assert marked(frame.main, "filled: pivot") < answer
        assert not marked(frame.question.side, "split") | marked(frame.question.side, "its turn")


@pytest.mark.parametrize("name", [name for name in WITH_FORMS if name.endswith("=p4-tree")])
def test_no_lesson_claims_a_linear_bound(name):
    outline = WITH_FORMS[name].outline
    notes = " ".join(line.note for line in outline.lines)
    assert "O(n³)" in outline.our_bound
    assert "omitted M2resolve on the M2 tree" in notes and "splitters" in notes


@pytest.mark.every(6)
@pytest.mark.parametrize(
    "graph",
    [
        nx.path_graph(4),
        *(AWKWARD[kind] for kind in ("one vertex", "disconnected", "long names", "long odd cycle")),
        nx.complement(nx.path_graph(9)),
        nx.lexicographic_product(nx.path_graph(4), nx.path_graph(4)),
        shuffled(nx.path_graph(20), 1),
        permutation_graph(66, 1),
    ],
)
def test_awkward_graphs(graph):
    given = document(nx.convert_node_labels_to_integers(graph) if len(graph) == 16 else graph)
    check_reasons(check_run(NAME, given, {"complement": "1" * (len(graph) % 2)}))
