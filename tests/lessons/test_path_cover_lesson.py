"""The lesson on path covers shows what the machine found."""

from functools import partial
from itertools import pairwise

import networkx as nx
import pytest

import algorithms
from tests.helpers import g6, marked, step_ends
from viz_app.graphs import samples

ends = partial(step_ends, "path-cover")


@pytest.mark.parametrize(
    ("sample", "code"),
    [
        ("spider-and-join", "GhB~vo"),
        ("needs-repair", "Efz_"),
        ("doubled-leg", "FBnWW"),
        ("thin-spider-r", "GCSwww"),
    ],
)
def test_the_samples_are_the_teaching_examples(sample, code):
    assert nx.is_isomorphic(samples()[sample].graph, g6(code))


@pytest.mark.parametrize(
    ("sample", "title"), [("thin-spider-r", "A thin spider"), ("thick-spider-r", "A thick spider")]
)
def test_a_spider_has_its_parts_marked(sample, title):
    frame = ends(sample, "prime-nodes", "legs")[0]
    assert frame.side.title == title
    parts = [marked(frame.side, part) for part in ("foot", "body", "head")]
    assert parts == [{"0", "1", "2"}, {"3", "4", "5"}, {"6,7"}]


def test_each_pair_becomes_an_edge_in_the_round_in_which_it_matches():
    total = 0
    for frame in ends("spider-and-join", "path-cover", "4", "match", "bracket-matching", "merge"):
        arcs = [t for t in frame.memory.things if hasattr(t, "bend")]
        total += sum(arc.style.meaning == "just matched" for arc in arcs)
        assert len(arcs) == total == sum(hasattr(t, "bend") for t in frame.side.things)
        assert all((arc.bend > 0) == arc.tip.startswith("(") for arc in arcs)
    assert total == 9


@pytest.mark.parametrize("sample", ["bridge-and-spider", "needs-repair"])
def test_the_repair_removes_the_missing_edge(sample):
    found, mended = ends(sample, "path-cover", "4", "repair")
    ((u, v),) = marked(found.main, "side by side")
    assert not samples()[sample].graph.has_edge(u, v)
    assert marked(found.main, "misplaced") < {u, v}
    assert not marked(mended.main, "side by side") and len(marked(mended.side, "just exch")) == 2


def test_the_last_frame_has_the_paths():
    paths = algorithms.run("path-cover", samples()["two-spiders"].graph).result["paths"]
    expected = {edge for path in paths for edge in pairwise(path)}
    assert marked(ends("two-spiders")[-1].main, "a colour for each path") == expected


def test_a_refusal_outlines_the_module():
    frame = ends("p6")[-1]
    assert {v for pair in marked(frame.main, "the offending") for v in pair} == set("012345")
    assert not frame.verdict.yes


@pytest.mark.parametrize(
    ("sample", "words"), [("p6", "fit no spider"), ("doubled-leg", "feet {{0, 6}, 1, 2}")]
)
def test_a_spider_is_named_only_if_the_degrees_allow_it(sample, words):
    assert any(words in scene.narration for scene in ends(sample))
