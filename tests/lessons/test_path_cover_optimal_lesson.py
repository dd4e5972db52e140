"""The lesson on path covers with `primitives=paper`."""

import re

import networkx as nx
import pytest

from tests.algorithms.papers.covers import Trees, graph_of
from tests.helpers import WITH_FORMS, document
from tests.lessons.path_covers import DEFAULT, defined, named
from tests.teaching.checks import check_reasons, check_run
from tests.teaching.questions import asked, names
from viz_app.lessons.path_cover.block_matching import MergeCounts, SegmentStep
from viz_app.lessons.path_cover.forest import stack_match
from viz_app.teaching.rounds import attempted_rounds, frame_of, with_next

FORM = "path-cover primitives=paper"
Lesson = WITH_FORMS[FORM]


def ends_of_steps(lesson):
    frames = (frame_of(lesson, *pair) for pair in with_next(attempted_rounds(lesson)))
    return (frame for frame in frames if frame.ends_step)


def test_it_has_no_stand_in_even_with_the_decomposition_open():
    lesson = Lesson(DEFAULT, {"decomposition": "open"})
    assert lesson.outline.stand_ins == []
    assert str(lesson.outline.bound.ours_in_parts) == "O(log n) rounds, O(n) work"


def test_no_step_credits_a_primitive_that_does_not_run():
    lesson = Lesson(DEFAULT, {})
    frames = [f for f in ends_of_steps(lesson) if f.path[0] in ("prime-nodes", "path-cover")]
    texts = [" ".join(lesson.step_at(frame).reason()) for frame in frames]
    assert len(texts) > 25
    assert not [t for t in texts if re.search("doubling|Wyllie|jumping|twice as far", t)]


def test_scans_and_merges_count_just_the_pairs_that_a_stack_finds():
    lesson = Lesson(DEFAULT, {})
    steps = map(lesson.step_at, ends_of_steps(lesson))
    *counting, delivery = (step for step in steps if isinstance(step, SegmentStep))
    merged = [pair for s in counting if isinstance(s, MergeCounts) for pair in s.new_pairs()]
    assert merged and sorted(merged) == sorted(delivery.new_pairs())
    found = [pair for step in counting for pair in step.new_pairs()]
    assert sorted(found) == sorted(stack_match(delivery.frame["strip"].tolist())[0])


@pytest.mark.parametrize("shape", ["thin", "thick"])
def test_the_type_is_told_from_the_second_child_if_the_first_is_the_head(shape):
    graph = nx.empty_graph(["r"])
    graph.update(graph_of(Trees().spider(shape, 3, {"vertex": "r"})))
    lesson = Lesson(document(nx.convert_node_labels_to_integers(graph)), {})
    frame = next(f for f in ends_of_steps(lesson) if f.path[-1] == "type")
    told = lesson.step_at(frame).narration().narration
    assert "the second decides" in told and told.endswith(f"it is {shape}.")
    assert f"1 counts {graph.degree['0']}" in told


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(6))
def test_reasons_and_pictures_on_random_graphs(seed):
    trees = Trees(seed)
    tree = trees.spider("thick", 6, trees.mixed(3)) if seed == 0 else trees.mixed(4 + 3 * seed)
    options = {"decomposition": "open"} if seed == 1 else {}
    frames = check_run(FORM, named(graph_of(tree), seed), options)
    check_reasons(frames)


@pytest.mark.slow
def test_the_feet_are_asked_for_before_any_count_is_shown():
    lesson = Lesson(DEFAULT, {})
    questions = {q.kind: (q, earlier) for q, _, earlier in asked(lesson)}
    assert lesson.question_kinds <= set(questions)
    question, earlier = questions["feet"]
    assert "quotient_degree" not in earlier.snapshot.memory
    assert names(question) == {frozenset(defined(lesson, question, earlier))}
