"""A run in pieces has exactly the frames and the moves of a whole one."""

import json
from itertools import pairwise

import pytest

import algorithms
from algorithms.running import input_kind
from tests.web.received import Received
from viz_app.graphs import samples
from viz_app.lessons import FORMS, LESSONS, Lesson
from viz_app.requests.pieces import in_one_piece, in_pieces, preview_messages
from viz_app.web.app import create_app


def lesson(kind, sample=None, **options):
    return kind(samples()[sample or kind.samples[0]], options)


def pieces_of(kind, sample=None, **options):
    *before, last = in_pieces(lesson(kind, sample, **options), options)
    assert last == {"whole": True}
    return [json.loads(json.dumps(each["piece"])) for each in before if "piece" in each]


def order_of(pieces):
    """The rounds, as their frames come."""
    order, count = [], 0
    for piece in pieces:
        order += [count + k for k, frame in enumerate(piece["frames"]) if "panels" in frame]
        order += [round for round, _ in piece["filled"]]
        count += len(piece["frames"])
    return order


def assert_alike(kind, sample=None, **options):
    *_, last = in_one_piece(lesson(kind, sample, **options))
    whole = Received([json.loads(json.dumps(last["run"]))])
    pieces = pieces_of(kind, sample, **options)
    streamed = Received(pieces)
    assert streamed.head == whole.head and "edges" in whole.head
    assert sorted(order_of(pieces)) == list(whole.shown)
    for round, frame in whole.shown.items():
        assert streamed.shown[round] == frame, round
    ends = [round for round, frame in whole.shown.items() if frame["endsStep"]]
    for first, last in pairwise(ends):
        for k in range(first, last):
            for move in {(k, k + 1), (first, k + 1), (k, last)}:
                pairs = zip(streamed.motion(*move), whole.motion(*move), strict=True)
                assert all(ours == theirs for ours, theirs in pairs if theirs), move
    return whole, pieces


def test_the_ends_of_the_steps_come_first():
    whole, pieces = assert_alike(LESSONS["cograph"], "fork")
    ends = [round for round, frame in whole.shown.items() if frame["endsStep"]]
    assert order_of(pieces) == ends + sorted(whole.shown.keys() - ends) != list(whole.shown)
    assert order_of(pieces[:1]) == [0]
    assert whole.moves and any(frame["question"] for frame in whole.shown.values())


def test_a_sequential_run_hands_its_idea_on_to_the_rounds_inside_a_step():
    whole, _ = assert_alike(LESSONS["interval"])
    assert any(frame["panels"][4] and not frame["endsStep"] for frame in whole.shown.values())


def test_a_conflict_keeps_the_picture_of_a_round_inside_a_step():
    whole, _ = assert_alike(LESSONS["biconnected-components"], model="erew")
    *_, before, last = whole.shown.values()
    assert last["isConflict"] and not before["endsStep"]


def test_a_linked_round_waits_only_for_the_ends_before_it_and_its_own():
    whole, _ = assert_alike(LESSONS["cograph"], "c5", round="9")
    frames = whole.lists["frames"]
    round = max(k for k, frame in enumerate(frames) if not frame["endsStep"])
    start = max(k for k in range(round) if frames[k]["endsStep"])
    kind, name = LESSONS["cograph"], frames[round]["path"][0]
    turn = 1 + sum(frame["endsStep"] and frame["path"][:1] == [name] for frame in frames[:round])
    expected = [k for k in range(round) if frames[k]["endsStep"]] + [round]
    for link in ({"round": str(round)}, {"at": f"{name}-i{turn}-r{round - start}", "round": "0"}):
        assert order_of(pieces_of(kind, "c5", **link))[: len(expected)] == expected


def preview_of(kind, sample, link, **options):
    piece = list(preview_messages(lesson(kind, sample, **options), link))[-1]["glimpse"]
    return Received([json.loads(json.dumps(piece))]).shown


def without_history(frame):
    return {k: v for k, v in frame.items() if k not in ("terms", "staging", "question")}


@pytest.mark.parametrize(
    ("name", "sample", "options"),
    [("cograph", "c5", {}), ("comparability", "fork", {"model": "crew"}), ("interval", "fork", {})],
)
def test_a_preview_has_the_linked_frame_and_skips_those_before(name, sample, options):
    kind = LESSONS[name]
    whole = Received(pieces_of(kind, sample, **options)).shown
    last = max(whole)
    for round in (last // 2, last - 2, last - 1, last):
        shown = preview_of(kind, sample, {"round": str(round)}, **options)
        assert without_history(shown[round]) == without_history(whole[round])
        assert not shown[round]["terms"]
        assert not any(0 < k < round - 1 for k in shown)
    assert max(preview_of(kind, sample, {"at": "end", "round": "1"}, **options)) == last


def test_a_preview_follows_the_place_and_not_the_number():
    kind = LESSONS["cograph"]
    whole = Received(pieces_of(kind, "c5")).shown
    ends = [k for k, frame in sorted(whole.items()) if k and frame["endsStep"]]
    name = whole[ends[-2]]["path"][0]
    turn = sum(whole[k]["path"][0] == name for k in ends[:-1])
    assert list(preview_of(kind, "c5", {"at": f"{name}-i{turn}", "round": "1"})) == [0, ends[-2]]


def test_round_0_comes_before_the_algorithm_has_gone_on(monkeypatch):
    made, steps = [], algorithms.steps

    def counted(*arguments, **options):
        rounds = steps(*arguments, **options)
        while True:
            made.append(next(rounds))
            yield made[-1]

    monkeypatch.setattr(algorithms, "steps", counted)
    first = next(in_pieces(lesson(LESSONS["p4-comparability"]), {}))
    assert order_of([first["piece"]]) == [0] and len(made) <= 2


def test_links_to_two_frames_share_one_run():
    client = create_app().server.test_client()
    query = {"algorithm": "cograph", "graph": "random:cycle:7", "pieces": "1"}
    replies = [client.post("/_player/run", data=query | {"round": k}).get_data() for k in "53"]
    first, second = (
        order_of([each["piece"] for each in map(json.loads, lines) if "piece" in each])
        for lines in map(bytes.splitlines, replies)
    )
    assert first == second and first[:3] == [0, 1, 5]


@pytest.mark.slow
@pytest.mark.parametrize("kind", [*LESSONS.values(), *FORMS], ids=lambda kind: kind.__name__)
def test_every_lesson(kind):
    """A graph algorithm's own samples are long, so those take a small graph."""
    is_long = kind.group == Lesson.group and input_kind(kind.algorithm) == "graph"
    assert_alike(kind, "fork" if is_long else None, round="7")
