"""The messages of a run, which the page gets in pieces as they are made.

Round 0 comes first, with the outline and the terms. Then comes each step's end, with a stub (line,
counters and question) for each round inside the step. Last come those rounds, in order. The
algorithm runs once for the ends and again for the rest, since a large run's snapshots would take
gigabytes. A stub saves what its round inherits, so the order changes no frame.

A link's frame is made in the first pass, even inside a step. Links to one run share one job and one
entry of the cache, so the first link sets the order.
"""

import re
from collections.abc import Iterator, Mapping

from ..jobs.job import Message
from ..lessons import Lesson
from ..scene.scene import Scene
from ..teaching.composing import SceneStub
from ..teaching.director import preview_scenes, scenes, scenes_and_stubs, scenes_of_stubs
from ..teaching.lesson import Frame
from .encoding import Encoder

HINTS = ("round", "at")  # a link's parameters that change only the order of the frames
ROUNDS_A_PIECE = 16  # inside a step
_PLACE = re.compile(r"(.+)-i([0-9]{1,6})(?:-r([0-9]{1,6}))?$")


def in_one_piece(lesson: Lesson) -> Iterator[Message]:
    encoder = Encoder(lesson)
    for scene in scenes(lesson):
        encoder.add(scene)
        yield _progress(scene)
    yield {"run": encoder.piece()}


def in_pieces(lesson: Lesson, link: Mapping[str, str]) -> Iterator[Message]:
    """Send a run in pieces. In the first pass, each piece ends where a step does."""
    encoder, stubs = Encoder(lesson), dict[int, SceneStub]()
    error = lesson.stop_at_input()
    for each in scenes_and_stubs(lesson, _LinkMatcher(link)):
        if isinstance(each, SceneStub):
            stubs[each.round] = each
            encoder.add_stub(each)
            yield _progress(each)
        else:
            encoder.add(each)
            yield _progress(each) | ({"piece": encoder.piece()} if each.ends_step else {})
    if error:
        raise error
    for scene in scenes_of_stubs(lesson, stubs):
        if isinstance(scene, int):
            yield {"progress": f"Round {scene:,}"}
            continue
        encoder.fill(scene)
        is_due = scene.round + 1 not in stubs or scene.round % ROUNDS_A_PIECE == 0
        yield _progress(scene) | ({"piece": encoder.piece()} if is_due else {})
    yield {"whole": True}


def preview_messages(lesson: Lesson, link: Mapping[str, str]) -> Iterator[Message]:
    """Send a link's frame and its step's end, for the page to show until the run gets there. They
    have no cards for terms and Present may lay them out differently, so the run replaces them."""
    at = link.get("at", "")
    encoder = Encoder(lesson)
    for each in preview_scenes(
        lesson, _LinkMatcher({"at": at} if at == "end" or _PLACE.match(at) else link)
    ):
        if isinstance(each, SceneStub):
            encoder.add_stub(each)
        else:
            encoder.add(each)
        yield _progress(each)
    yield {"glimpse": encoder.piece()}


def _progress(each: Scene | SceneStub) -> Message:
    return {"progress": f"Round {each.round:,}: {' › '.join(each.path[:2]) or 'the input'}"}


class _LinkMatcher:
    """Tests whether a link names a frame. `assets/player/run/places.js` explains `at` and decides
    which frame is shown, so a frame that is missed here merely arrives later."""

    def __init__(self, link: Mapping[str, str]) -> None:
        self._round = link.get("round", "").lstrip("0")
        place = _PLACE.match(link.get("at", ""))
        self._start = place and f"{place[1]}."
        self._wanted_turn, self._within = (int(place[2]), int(place[3] or 0)) if place else (0, 0)
        self._turn, self._is_under = 1, False

    def __call__(self, frame: Frame) -> bool:
        if self._start and not self._is_under:
            names = (re.sub(r"[^\w.]+", "-", name) for name in frame.snapshot.path)
            self._is_under = f"{'.'.join(names)}.".startswith(self._start)
        is_in_step = self._is_under and self._turn == self._wanted_turn
        is_named = is_in_step and (frame.ends_step or frame.step.rounds == self._within)
        if frame.ends_step:
            self._turn, self._is_under = self._turn + self._is_under, False
        return is_named or str(frame.snapshot.round) == self._round
