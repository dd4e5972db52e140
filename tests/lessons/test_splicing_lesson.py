"""The lesson on Anderson and Miller's list ranking, and its inset."""

import re
from itertools import pairwise

import pytest

import algorithms
from algorithms.primitives.list_ranking import rank_lists
from algorithms.primitives.splicing import State
from tests.algorithms.primitives.lists import ORDERS, linked, ranked, started, walked
from tests.helpers import marked
from tests.teaching.checks import check_panel, check_reasons, check_run
from viz_app.graphs import open_in_page, samples
from viz_app.lessons import lesson_for, scenes
from viz_app.lessons.primitives.splicing import BREAK_EVEN
from viz_app.pictures.insets import narration_of, picture_of
from viz_app.pictures.insets.shrinking import Shrinking

PAPER = {"primitives": "paper"}


def frames_of(algorithm, given):
    return list(scenes(lesson_for(algorithm, PAPER)(given, PAPER)))


def word_of(successor):
    return "list:" + ",".join(map(str, successor)).replace("-1", "_")


@pytest.fixture(scope="module")
def default():
    return frames_of("list-ranking", samples()["rulers-list"])


def test_the_default_sample_shows_every_case(default):
    meanings = {key.style.meaning for frame in default for key in frame.main.legend}
    assert meanings >= {"head that is alone", "ruler", "subject", "tie cut by codes", "survivor"}
    told = " ".join(frame.narration for frame in default)
    for case in ("the subject after it", "the subject before it", r"rules \d+ and \d+"):
        assert re.search(case, told)
    assert sum(frame.path[-1:] == ("jump",) for frame in default) >= 2
    assert len({frame.idea for frame in default if frame.idea}) == 6
    kinds = {frame.question.kind for frame in default if frame.question}
    assert kinds >= {"heads alone", "length of a link", "restored rank"}


def test_the_film_runs_backwards_and_the_ranks_that_appear_are_true(default):
    def gone(*steps):
        shown = (frame.main for frame in default if frame.path[-1:] and frame.path[-1] in steps)
        return [marked(panel, "spliced out") for panel in shown]

    assert gone("restore") == gone("start", "absorb", "leave")[-2::-1]
    successor = [2, 0, 6, -1, 8, 13, 3, 5, 9, 1, 12, 14, 15, 4, 10, 7]
    true = {(f"item{v}.tag", f"={rank}") for v, rank in enumerate(walked(successor)[0]) if rank}
    nodes = (thing for frame in default for thing in frame.main.things if hasattr(thing, "id"))
    assert {(node.id, node.label) for node in nodes if node.label.startswith("=")} == true


def test_the_drawn_tosses_follow_the_rule_in_the_text(default):
    idea = next(frame.idea for frame in default if "codes cut" in frame.narration)
    labels = {getattr(thing, "id", ""): thing.label for thing in idea.things}
    rows = [[int(labels[f"d0.{row}.{k}"]) for k in range(5 - row)] for row in range(3)]
    for above, below in pairwise(rows):
        for (u, v), tossed in zip(pairwise(above), below, strict=True):
            k = next(k for k in range(32) if u >> k & 1 != v >> k & 1)
            assert tossed == 2 * k + (u >> k & 1)


def test_memory_names_the_states(default):
    texts = {text for f in default for t in f.memory.things for text in getattr(t, "texts", ())}
    assert texts >= {"waiting", "ruler", "of left"}


def test_splicing_wins_from_about_the_size_that_the_lesson_names():
    for n, wins in (
        (BREAK_EVEN // 2, False),
        (BREAK_EVEN * 11 // 10, True),
        (4 * BREAK_EVEN, True),
    ):
        successor = linked(ORDERS["random"](n))
        assert (ranked(successor)[1].work < ranked(successor, rank_lists)[1].work) == wins


@pytest.mark.parametrize("order", ["by depth", "by depth, each shuffled"])
def test_the_ties_that_are_drawn_explain_the_machines_roles(order):
    cuts = 0
    for snapshot in started(linked(ORDERS[order](300)))[1]:
        run = Shrinking(snapshot, snapshot.stack[0])
        cuts += len(run.cuts)
        for v in run.deciding:
            u, w = int(run.prev[v]), int(run.link[v])
            role = State.RULER if {u, v} & run.ties else State.ALONE
            if u in run.ties and u % run.B >= v % run.B:
                role = State.OF_LEFT
            elif v in run.ties and w % run.B > v % run.B:
                role = State.OF_RIGHT
            assert run.state[v] == role
    assert cuts


def test_awkward_and_large_lists(thorough, wording):
    words = ["list:_", "list:_,_,_", "list:1,_", word_of(linked(ORDERS["by depth"](21)))]
    if thorough:
        words += [f"random:list:{n}:{n}" for n in (*range(2, 26), 70, 256)]
        words += [word_of(linked(ORDERS["by depth, each shuffled"](n))) for n in (16, 64, 1024)]
    for word in words:
        frames = check_run("list-ranking primitives=paper", open_in_page(word))
        check_reasons(frames)
        assert max(len(frame.narration) for frame in frames) <= 235
        for a, b, total in wording.findall(
            r"(\d+) \+ (\d+) = (\d+)", " ".join(f.narration for f in frames)
        ):
            assert int(a) + int(b) == int(total)


@pytest.mark.parametrize("algorithm", ["euler-tour", "path-cover"])
def test_a_tour_shows_the_queues_while_it_is_ranked(algorithm):
    form = lesson_for(algorithm, PAPER)
    lesson, seen = form(samples()[form.samples[0]], PAPER), {}
    for snapshot in algorithms.steps(algorithm, lesson.document.input, **PAPER):
        is_own = snapshot.part == algorithm and "list-ranking" in snapshot.path
        if is_own and snapshot.path[-1] not in seen:
            picture = seen[snapshot.path[-1]] = picture_of(lesson.G, snapshot, {})
            check_panel(picture.panel)
            assert picture.panel.title.startswith("Splicing") == (
                "prefix-sums" not in snapshot.path
            )
            assert narration_of(picture, lesson.purposes) != picture.how  # it says why
    assert marked(seen["start"].panel, "head of a queue")
    assert marked(seen["leave"].panel, "spliced out")
    assert marked(seen["restore"].panel, "knows its rank")
