"""Run a lesson's algorithm, and make a scene of every round.

The director finds each round's line of the outline from the snapshot's path. `composing.py` then
builds the scene from that line's step. The director adds what depends on earlier scenes: the
counters, what is known so far, a card for each term at its first use, and Present's layout.

Scenes can be built out of order: first the end of each step, then the rounds inside it. A
`SceneStub` saves the state that a skipped round needs, so the result equals building them in order.
"""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from itertools import islice

from algorithms import Conflict, Snapshot
from algorithms.pram import Model

from ..pictures.ideas import idea_view
from ..pictures.machine.code import listing_of
from ..scene.question import Question
from ..scene.scene import Counters, Scene
from .close_ups import with_close_ups
from .composing import SceneStub, counters_after, opening_scene, refused_scene, scene_of
from .glossary import terms_in
from .lesson import Frame, Lesson
from .present_layout import NO_HISTORY, with_present_layout
from .quiz import Quiz
from .rounds import first_round_and_frames, frames

LONGEST_NOTE = 80  # the number of letters that the two bounds may take beside an idea
MOST_TERMS = 2  # new terms at one step; a further term waits for its next use


def scenes(lesson: Lesson) -> Iterator[Scene]:
    """Yield the scene of round 0, which shows the input, and then the scene of every round."""
    return (each for each in scenes_and_stubs(lesson, lambda _: True) if isinstance(each, Scene))


def scenes_and_stubs(
    lesson: Lesson, is_wanted: Callable[[Frame], bool]
) -> Iterator[Scene | SceneStub]:
    """Yield what `scenes` does, but only a stub for a round inside a step unless it is wanted.

    Such a round affects later scenes only through its counters and questions. `is_wanted` sees
    every round, in order.
    """
    if not lesson.has_rounds:
        yield _only_scene(lesson)
        return
    first, rounds = first_round_and_frames(lesson)
    director = _Director(lesson, first)
    yield director.opening
    quiz = Quiz(lesson, first)
    for frame, following in rounds:
        if isinstance(following, Conflict):
            yield director.refused(following)
            continue
        stub = director.stub(frame, quiz.question(frame))
        is_drawn = is_wanted(frame) or frame.ends_step or frame.closes_phase
        yield director.scene(frame, stub) if is_drawn else stub


def scenes_of_stubs(lesson: Lesson, stubs: Mapping[int, SceneStub]) -> Iterator[Scene | int]:
    """Yield the scenes of the given stubs, and between them the numbers of the other rounds.

    A large run is computed again, since keeping its snapshots would take gigabytes.
    """
    for frame, _ in islice(frames(lesson), max(stubs, default=0)):
        if stub := stubs.get(frame.snapshot.round):
            yield with_present_layout(lesson, scene_of(lesson, frame, stub, frame), stub.history)
        else:
            yield frame.snapshot.round


def preview_scenes(
    lesson: Lesson, is_wanted: Callable[[Frame], bool]
) -> Iterator[Scene | SceneStub]:
    """Reach the first wanted round, or else the last round, as quickly as possible.

    This yields stubs up to that round, then its scene and the scene of its step's end. These lack
    what only the earlier scenes can tell: which terms are new, and what Present has shown. No round
    has a question.
    """
    if not lesson.has_rounds:
        yield _only_scene(lesson)
        return
    first, rounds = first_round_and_frames(lesson)
    director, is_found = _Director(lesson, first), False
    director.explained.update(term.name for term in lesson.terms)
    yield director.opening
    for frame, following in rounds:
        if isinstance(following, Conflict):
            yield director.refused(following)
            return
        stub = director.stub(frame, None)
        is_named = is_wanted(frame) or frame.result is not None
        is_found |= is_named
        if is_named or (is_found and frame.ends_step):
            yield director.scene(frame, stub)
        else:
            director.skip_scene(frame, stub)
            yield stub
        if is_found and frame.ends_step:
            return


def _only_scene(lesson: Lesson) -> Scene:
    return with_present_layout(
        lesson, lesson.postprocess_scene(opening_scene(lesson, Counters()), None), NO_HISTORY
    )


class _Director:
    """The state that one scene passes on to the next."""

    _widest: Frame  # the step's round with the most processors so far

    def __init__(self, lesson: Lesson, first: Snapshot) -> None:
        self._lesson = lesson
        self.explained: set[str] = set()  # the names of the terms that have had a card
        self._counters = Counters(first.model.value, part=first.part)
        opening = replace(opening_scene(lesson, self._counters), code=listing_of(first))
        # This is the latest scene that was built, before any close-up was added to it.
        self._last = self._with_terms(lesson.postprocess_scene(opening, None))
        self._undrawn: tuple[Frame, SceneStub] | None = None
        self._history = NO_HISTORY
        self.opening = self._with_present_layout(self._last)

    def stub(self, frame: Frame, question: Question | None) -> SceneStub:
        snapshot, last = frame.snapshot, self._last
        self._counters = counters_after(self._counters, snapshot)
        if frame.widest is snapshot:
            self._widest = frame
        # A RAM has no processors to show, so its phase's idea stays.
        keeps_idea = snapshot.model is Model.RAM and not frame.opens_phase
        stub = SceneStub(
            round=snapshot.round,
            line=self._lesson.outline.find(snapshot.path),
            path=snapshot.path,
            ends_step=frame.ends_step,
            counters=self._counters,
            question=question,
            known=last.known,
            idea=last.idea if keeps_idea else None,
            history=self._history,
        )
        self._undrawn = frame, stub
        return stub

    def scene(self, frame: Frame, stub: SceneStub) -> Scene:
        scene = scene_of(self._lesson, frame, stub, self._widest)
        self._last = self._with_idea(scene, frame) if frame.ends_step else scene
        self._undrawn = None
        return self._with_present_layout(with_close_ups(self._lesson, frame, self._last))

    def skip_scene(self, frame: Frame, stub: SceneStub) -> None:
        """Pass on what is known, and a RAM's idea, from a round whose scene is not built."""
        is_sequential, known = frame.snapshot.model is Model.RAM, ""
        if frame.closes_phase and (frame.ends_step or is_sequential):
            known = self._lesson.step_at(frame).reason().known
        last = replace(self._last, line=stub.line, known=known or stub.known, idea=stub.idea)
        self._last = self._with_idea(last, frame) if frame.ends_step and is_sequential else last
        if frame.ends_step:
            self._history = self._history._replace(before=self._last)

    def refused(self, conflict: Conflict) -> Scene:
        if self._undrawn:
            self.scene(*self._undrawn)
        scene = refused_scene(self._lesson, conflict, self._last)
        return self._with_present_layout(self._lesson.postprocess_scene(scene, conflict))

    def _with_present_layout(self, scene: Scene) -> Scene:
        scene = with_present_layout(self._lesson, scene, self._history)
        if scene.ends_step:
            self._history = self._history.after(scene)
        return scene

    def _with_idea(self, scene: Scene, frame: Frame) -> Scene:
        outline = self._lesson.outline
        if idea := None if self._lesson.evidence(frame) else self._lesson.step_at(frame).idea():
            procedure = outline.procedures[outline.phases[scene.line or 0]]
            goal = f"Goal: {procedure.purpose[0].lower()}{procedure.purpose[1:]}."
            note, paper = f"This phase: {procedure.our_bound}.", procedure.paper_bound
            aside = f" Published: {paper}." * (0 < len(paper) <= LONGEST_NOTE - len(note))
            scene = replace(scene, idea=idea_view(goal * frame.opens_phase, *idea, note, aside))
        return self._with_terms(scene, idea.lemma if idea else "")

    def _with_terms(self, scene: Scene, lemma: str = "") -> Scene:
        text = " ".join([scene.narration, scene.why, scene.fast, lemma])
        used = terms_in(text, self._lesson.terms)
        new = [term for term in used if term.name not in self.explained][:MOST_TERMS]
        self.explained.update(term.name for term in new)
        return replace(scene, terms=tuple(new))
