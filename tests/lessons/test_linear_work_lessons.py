"""What the lessons of the broadcast by a tree and of matching by blocks show and claim."""

import re

import pytest

import algorithms
from tests.algorithms.primitives.inputs import by_stack
from tests.teaching.checks import check_panel, check_reasons, check_run
from tests.teaching.questions import asked, numbers
from viz_app.graphs import open_in_page, samples
from viz_app.lessons import lesson_for, scenes
from viz_app.pictures.drawn_graph import DrawnGraph
from viz_app.pictures.insets import picture_of
from viz_app.scene.model import Edge

KINDS = {"broadcast": "cells", "bracket-matching": "brackets"}
ODD = {
    "broadcast": ["cells:_,_", "cells:1,2,3", "cells:_,_,_,_,999999,_,0" + ",_,123456" * 9],
    "bracket-matching": [
        *(f"brackets:{text}" for text in ("(", ")(", "()" * 8, ")" * 9 + "(" * 12)),
        "brackets:" + "(" * 60 + ")" * 60,
    ],
}


def lessons(name, sizes=(5, 11, 16, 21, 32)):
    form = lesson_for(name, {"primitives": "paper"})
    yield form(samples()[form.samples[0]], {})
    yield from (form(open_in_page(f"random:{KINDS[name]}:{n}:{n}"), {}) for n in sizes)


@pytest.mark.parametrize("name", KINDS)
def test_every_size_and_odd_input_has_tidy_pictures_and_short_reasons(name, thorough):
    sizes = [*range(2, 36), 48, 49, 100, 257, 1000, 20_000] if thorough else [2, 70]
    for word in [*(f"random:{KINDS[name]}:{n}:{n}" for n in sizes), *ODD[name][: 9 * thorough + 2]]:
        frames = check_run(f"{name} primitives=paper", open_in_page(word))
        check_reasons(frames)
        assert max(len(frame.why) for frame in frames) <= 190, word
        assert max(len(frame.narration) for frame in frames) <= 200, word


def last_value(cells):
    return ["nothing", *(str(cell) for cell in cells if cell >= 0)][-1]


def test_a_node_has_the_last_value_below_it_and_then_the_last_before_it():
    for lesson in lessons("broadcast"):
        for frame in list(scenes(lesson))[1:-1]:
            first, last, verb, value = re.search(
                r"A\[(\d+)\.*(\d*)\] (keeps|gets) (\w+)", frame.narration
            ).groups()
            below, before = (
                lesson.input[int(first) : int(last or first) + 1],
                lesson.input[: int(first)],
            )
            assert value == last_value(below if verb == "keeps" else before)
            labels = {t.id: t.label for t in frame.main.things if hasattr(t, "id")}
            arrows = [t for t in frame.main.things if isinstance(t, Edge) and t.arrow]
            assert all(labels[arrow.source] == labels[arrow.target] != "·" for arrow in arrows)
            assert bool(arrows) == (value != "nothing")


def test_the_bands_join_the_mates_that_one_segment_holds():
    for lesson in lessons("bracket-matching"):
        mates, B = by_stack(lesson.input), lesson.lookahead.last.memory["stack"].shape[-1]
        for k, frame in enumerate((f for f in scenes(lesson) if f.path[-1:] == ("merge",)), 1):
            at = {t.id: t for t in frame.main.things if hasattr(t, "id")}
            bands = [t for t in frame.main.things if isinstance(t, Edge) and t.depth]

            def cell(end, at=at, n=lesson.n):
                return min(range(n), key=lambda c: abs(at[f"b{c}"].x - at[end].x))

            assert {(cell(band.source), cell(band.target)) for band in bands} == {
                (i, j)
                for i, j in enumerate(mates)
                if i // B < j // B and i // B >> k == j // B >> k
            }


def test_the_slots_are_those_of_the_idea():
    """U + 2d and U + 2d + 1, where U comes after both halves' slots."""
    lesson = next(lessons("bracket-matching"))
    mates, letter_at = by_stack(lesson.input), lesson.lookahead.last.memory["letter_at"]
    outermost = [i for i, j in enumerate(mates) if i < 16 <= j][::-1]
    U = 2 * sum(i < j and i // 16 == j // 16 for i, j in enumerate(mates))
    assert [(letter_at[mates[i]], letter_at[i]) for i in outermost] == [(U, U + 1), (U + 2, U + 3)]
    (idea,) = {f.idea for f in scenes(lesson) if f.idea and f.path[-1] == "post"}
    assert any(
        getattr(thing, "label", "").endswith(f"(16 − 2) + (16 − 2) = {U}") for thing in idea.things
    )


def test_ahead_of_a_block_lie_the_unmatched_brackets_up_to_the_border():
    seen = set()
    for lesson in lessons("bracket-matching"):
        B = lesson.lookahead.last.memory["stack"].shape[-1]
        for k, frame in enumerate(f for f in scenes(lesson) if f.path[-1:] == ("merge",)):
            for node in (t for t in frame.side.things if getattr(t, "id", "").startswith("ahead")):
                b = int(node.id.partition(".")[2])
                start, is_right = (b >> k << k) * B, b >> k & 1
                half = lesson.input[start : start + (B << k)]
                left = [i for i, j in enumerate(by_stack(half)) if j < 0]
                facing = [(start + i) // B for i in left if half[i] == (-1 if is_right else 1)]
                ahead = sum(c < b if is_right else c > b for c in facing)
                assert b in facing and node.label == f"{ahead} ahead"
                seen.add(ahead)
    assert seen >= {0, 1, 2}


def defined(lesson, question, frame):
    given, about = lesson.input, numbers(question.prompt)
    if lesson.algorithm == "broadcast":
        is_kept = frame.path[-1] == "up"
        return last_value(given[about[0] : about[-1] + 1] if is_kept else given[: about[0]])
    if frame.path[-1] == "scan":
        return by_stack(given[about[0] : about[1] + 1]).count(-1)
    half = lesson.lookahead.last.memory["stack"].shape[-1] << frame.iteration - 1
    return sum(j >= half for j in by_stack(given[about[0] - half : about[0] + half])[:half])


@pytest.mark.parametrize("name", KINDS)
def test_the_answers_are_those_of_the_definitions(name):
    default = next(lessons(name))
    assert {q.kind for q, *_ in asked(default)} == default.question_kinds
    for lesson in lessons(name):
        for question, frame, _ in asked(lesson):
            (right,) = question.answers[0].right
            assert question.candidates[right] == str(defined(lesson, question, frame))


@pytest.mark.parametrize("name", KINDS)
def test_the_simple_lesson_points_to_the_optimal_form(name):
    simple = lesson_for(name)
    *_, last = scenes(simple(samples()[simple.samples[0]], {}))
    assert "“paper”" in last.narration


@pytest.mark.parametrize(
    "sample", ["needs-repair", pytest.param("two-spiders", marks=pytest.mark.slow)]
)
def test_both_have_insets_in_the_path_cover(sample):
    document, titles = samples()[sample], set()
    G = DrawnGraph(document, 256)
    for snapshot in algorithms.steps("path-cover", document.input, primitives="paper"):
        if inside := KINDS.keys() & snapshot.path:
            picture = picture_of(G, snapshot, {})
            check_panel(picture.panel)
            assert 0 <= picture.processors.start < picture.processors.stop <= snapshot.processors
            titles |= inside
    assert titles == KINDS.keys()
