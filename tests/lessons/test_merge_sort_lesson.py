"""The pictures and words of Cole's merge sort, against the machine and the definitions."""

import re

import networkx as nx
import numpy as np
import pytest

import algorithms
from tests.algorithms.primitives.inputs import sorting
from tests.helpers import document, marked, step_ends
from tests.lessons.primitives import steps
from tests.teaching.checks import check_panel
from viz_app.graphs import samples
from viz_app.lessons import lesson_for, lessons_on_steps, scenes
from viz_app.lessons.primitives.merge_sort import merging_of
from viz_app.pictures.drawn_graph import DrawnGraph
from viz_app.pictures.insets import picture_of
from viz_app.pictures.insets.merge_state import Merging


def labels(panel, start):
    return [t.label for t in panel.things if re.match(start, getattr(t, "id", ""))]


def check_followed(lesson, frame):
    narration, side = lesson.step_at(frame).narration().narration, lesson.view(frame).side
    (followed,) = lesson.focus(frame).values()
    *reads, item, split = frame.snapshot.replay(followed)
    value = [*lesson.input, *"∞" * lesson.n][item.values[0]]
    assert marked(side, "the place") == {str(value)} and narration.endswith(f" {value}.")
    assert marked(side, "the split") == {str(split.values[0])}
    assert 1 <= len(labels(side, "cut")) <= 4
    keys = [str(read.values[0]) for read in reads if read.array.name == "A"]
    tests = re.findall(r"(-?\d+) ([≤>]) (-?\d+)", narration)
    assert [key for test in tests for key in test[::2]] == keys[: 2 * len(tests)]
    assert all((int(x) <= int(y)) == (sign == "≤") for x, sign, y in tests)
    assert len(keys) <= 6 and "as none" not in narration
    check_panel(side)


def test_the_place_that_is_followed_does_what_its_processor_did():
    for lesson, frame in steps("merge-sort", "stage", sizes=(2, 7, 16, 43, 300)):
        check_followed(lesson, frame)


def test_a_click_follows_any_place_of_a_new_list(thorough):
    for lesson, frame in steps("merge-sort", "stage", sizes=(11, 16, 27) if thorough else (11,)):
        view = lesson.view(frame)
        boxes = [t for t in view.main.things if t.pick]
        assert len(boxes) == frame.snapshot.processors
        assert [box.pick for box in boxes] == [entry.pick for entry in view.choice.entries]
        for box in boxes[:: 1 if thorough else 3]:
            other = type(lesson)(lesson.document, dict([box.pick]))
            check_followed(other, frame)
            things = other.view(frame).main.things
            assert [t.id for t in things if t.style.meaning.startswith("the place")] == [box.id]


def test_a_place_that_does_not_exist_is_passed_over_and_a_bad_word_is_refused():
    form, sample = lesson_for("merge-sort"), samples()["eleven-values"]
    told = [[f.narration for f in scenes(form(sample, o))] for o in ({}, {"place": "3-0-99"})]
    assert told[0] == told[1]
    with pytest.raises(algorithms.InputError, match="place=3-x is not a height"):
        form(sample, {"place": "3-x"})


def test_a_parent_merges_the_marked_samples_of_the_old_lists():
    main = step_ends("merge-sort", "sixteen-values", "sort", "stage")[5].main
    old = [t for t in main.things if getattr(t, "id", "").startswith("o3.")]
    assert len(old) == 8
    assert sorted(t.label for t in old if t.style.meaning) == labels(main, r"n4\.")


def test_the_tree_keeps_each_finished_list():
    for lesson, frame in steps("merge-sort", "stage", "finish", sizes=(8, 16)):
        for h in range(merging_of(frame).stage.t // 3 + 1):
            lists = np.sort(np.reshape(lesson.input, (-1, 2**h)))
            assert labels(lesson.view(frame).main, rf"n{h}\.") == [*map(str, lists.flat)]


def test_the_samples_show_what_they_promise():
    sixth = step_ends("merge-sort", "sixteen-values", "sort", "stage")[5]
    assert sixth.narration.startswith("Heights 3 and 4 merge at once, into lists of 8 and 2.")
    shifts = {
        merging.example_split - 2 * merging.example.old_split
        for snapshot in algorithms.steps("merge-sort", samples()["sixty-four-values"].input)
        if (merging := Merging(snapshot, snapshot.stack[0])).heights
    }
    assert -1 in shifts  # the rare case, which sixteen values cannot have


@pytest.mark.parametrize(
    ("shape", "first"), [((1,), None), ((11,), [0, 3, 11]), ((20, 3), None), ((70, 19), [0, 9, 70])]
)
def test_the_inset_of_each_round_is_tidy_and_its_signs_compare_the_words_above(shape, first):
    G, signs = DrawnGraph(document(nx.path_graph(2)), 2), 0
    for snapshot in sorting(np.random.default_rng(1).integers(0, 2, shape), first)[1]:
        picture = picture_of(G, snapshot, {})
        check_panel(picture.panel)
        assert picture.processors.stop <= snapshot.processors
        nodes = [t for t in picture.panel.things if hasattr(t, "id")]
        for sign in (node for node in nodes if re.match(r"s\d", node.id)):
            above = [node for node in nodes if abs(node.x - sign.x) < sign.w / 2]
            x, y = (
                [node.label for node in above if node.id.startswith(f"w{sign.id[1]}.{side}.")]
                for side in (0, 1)
            )
            assert x and sign.label == "=><"[(x > y) - (x < y)]
            signs += 1
    assert signs or shape == (1,)


@pytest.mark.parametrize(("primitives", "sort"), [("simple", "bitonic"), ("paper", "merge")])
def test_a_sort_links_to_the_lesson_on_the_one_that_runs(primitives, sort):
    options = {"primitives": primitives}
    lesson = lesson_for("p4-comparability", options)(samples()["pyramid"], options)
    assert lessons_on_steps(lesson)["sort"].algorithm == f"{sort}-sort"
