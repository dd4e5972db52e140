"""The messages of a run: round 0, then each step's end, and then the rounds inside the steps."""

import re
from collections.abc import Iterator, Mapping

from ..jobs.job import Message
from ..lessons import Lesson
from ..scene.scene import Scene
from ..teaching.composing import SceneStub
from ..teaching.director import preview_scenes, scenes, scenes_and_stubs, scenes_of_stubs
from ..teaching.lesson import Frame
from .encoding import Encoder

HINTS = ("round", "at")  # of a link. They change the order of the frames, and nothing else
ROUNDS_A_PIECE = 16  # inside a step
_PLACE = re.compile(r"(.+)-i([0-9]{1,6})(?:-r([0-9]{1,6}))?$")


def in_one_piece(lesson: Lesson) -> Iterator[Message]:
    encoder = Encoder(lesson)
    for scene in scenes(lesson):
        encoder.add(scene)
        yield _progress(scene)
    yield {"run": encoder.run()}


def in_pieces(lesson: Lesson, link: Mapping[str, str]) -> Iterator[Message]:
    """A piece of the first pass ends with a step, so the page never knows half of one."""
    encoder, stubs = Encoder(lesson), dict[int, SceneStub]()
    error = lesson.stop_at_input()
    for each in scenes_and_stubs(lesson, _Linked(link)):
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
    """One piece with a link's frame, which the page shows until the run has come that far."""
    at = link.get("at", "")
    encoder = Encoder(lesson)
    for each in preview_scenes(
        lesson, _Linked({"at": at} if at == "end" or _PLACE.match(at) else link)
    ):
        if isinstance(each, SceneStub):
            encoder.add_stub(each)
        else:
            encoder.add(each)
        yield _progress(each)
    yield {"glimpse": encoder.piece()}


def _progress(each: Scene | SceneStub) -> Message:
    return {"progress": f"Round {each.round:,}: {' › '.join(each.path[:2]) or 'the input'}"}


class _Linked:
    """Whether a link names a round. `assets/player/run/places.js` explains `at`, and decides
    which frame is shown: one that is missed here only comes later."""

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
