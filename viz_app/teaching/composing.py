"""Build one scene from a lesson's step and the machine's measurements.

The step supplies the two pictures of every round, and the narration and the reason at its end. The
rest is the same for every algorithm:

- The counters, and the sentence that ends `fast`, are summed from the snapshots.
- The processors, the memory and the example processor come from replaying the round.
- A round inside a step is narrated by the docstring of its function, whose source is the code.
- Inside a primitive, the primitive's own picture is the inset, and the lesson's `purposes` say why
  it runs.
"""

from dataclasses import replace
from typing import NamedTuple

from algorithms import Conflict, Snapshot
from algorithms.pram import Model

from ..graphs import samples
from ..pictures.insets import narration_of, picture_of
from ..pictures.machine.activity import Activity, processors_in_focus
from ..pictures.machine.code import listing_of
from ..pictures.machine.conflicts import clash_of
from ..pictures.machine.memory_view import conflict_view, input_view, memory_view
from ..pictures.machine.processors import processor_grid, processors_view
from ..scene.model import Panel, Verdict
from ..scene.question import Question
from ..scene.scene import Counters, Link, Scene, StepCost
from ..words import counted
from .lesson import Frame, Lesson, Story
from .present_layout import PresentHistory
from .rounds import frame_of


class SceneStub(NamedTuple):
    """A round's place and cost, with all that its scene inherits from the rounds before it."""

    round: int
    line: int
    path: tuple[str, ...]
    ends_step: bool
    counters: Counters
    question: Question | None
    known: str
    idea: Panel | None
    history: PresentHistory


def scene_of(lesson: Lesson, frame: Frame, stub: SceneStub, widest: Frame) -> Scene:
    """Build the scene of a round. The end of a step shows the processors of its `widest` round."""
    snapshot, G = frame.snapshot, lesson.graph_at(frame)
    is_sequential = snapshot.model is Model.RAM
    verdict, story, links = None, None, tuple[Link, ...]()
    evidence = lesson.evidence(frame)
    if frame.result is None:
        step = lesson.step_at(frame)
        view = step.view()
        story = step.narration() if frame.ends_step or is_sequential else None
    else:
        view, story, verdict, links = (
            evidence[0] if evidence else lesson.ending(frame, frame.result)
        )

    activity, doing, inset = _at_work(lesson, frame)
    # The end of a step tells what the step achieved. Any other round follows one processor.
    detail = f"This round: {doing}" if story else activity.sentence(G)
    if is_sequential:
        detail = f"One processor, {counted(snapshot.work, 'operation')}. {doing}"
    narration, pinned, points_at_side = story or Story(doing)
    scene = Scene(
        round=stub.round,
        line=stub.line,
        ends_step=frame.ends_step,
        path=stub.path,
        narration=narration,
        detail=detail,
        counters=stub.counters,
        main=view.main,
        side=view.side,
        memory=view.strip or memory_view(G, activity, pinned, example=not story),
        processors=None if is_sequential else _processors(lesson, frame, activity, widest),
        idea=stub.idea,
        inset=None if frame.ends_step or view.shows_primitive else inset,
        shows_memory=bool(view.strip),
        code=listing_of(snapshot),
        step=frame.step,
        known=stub.known,
        spotlight=() if story else activity.spotlight(G),
        choice=view.choice or lesson.switch,
        verdict=verdict,
        links=links,
        example=activity.example,
        points_at_side=points_at_side,
        question=stub.question,
    )
    if story:
        scene = _explained(lesson, frame, scene)
    return lesson.postprocess_scene(replace(scene, why=evidence[1]) if evidence else scene, frame)


def _at_work(lesson: Lesson, frame: Frame) -> tuple[Activity, str, Panel | None]:
    """Return what a round's processors do, the same in words, and its primitive's picture."""
    snapshot, focus = frame.snapshot, lesson.focus(frame)
    if not lesson.is_program and (picture := picture_of(lesson.graph_at(frame), snapshot, focus)):
        doing = narration_of(picture, lesson.purposes)
        return Activity(snapshot, picture.processors), doing, picture.panel
    return Activity(snapshot, processors_in_focus(snapshot, focus)), snapshot.purpose, None


def _processors(lesson: Lesson, frame: Frame, activity: Activity, widest: Frame) -> Panel | None:
    if not frame.snapshot.processors:  # a user's algorithm may have such a round
        return None
    shown = widest if frame.ends_step else frame
    if shown is not frame:
        activity, _, _ = _at_work(lesson, shown)
    grid = processor_grid(lesson.graph_at(shown), activity)
    return processors_view(shown.snapshot, *grid, frame.step.works, is_widest=frame.ends_step)


def _explained(lesson: Lesson, frame: Frame, scene: Scene) -> Scene:
    why, fast, known = lesson.step_at(frame).reason()
    closes = bool(known) and frame.closes_phase
    return replace(
        scene,
        why=why,
        fast=f"{fast} {_measured(frame)}".strip(),
        known=known if closes else scene.known,
        closes_phase=closes,
    )


def _measured(frame: Frame) -> str:
    rounds, work = frame.step.rounds, frame.step.work
    if frame.snapshot.model is Model.RAM:
        took = "This step took" if frame.ends_step else "So far this step has taken"
        return f"{took} {counted(work, 'memory access')}."
    if work <= rounds:
        return f"This took {counted(rounds, 'round')}, on one processor."
    return f"This work would take one processor {work:,} rounds; it took {rounds:,}."


def counters_after(so_far: Counters, snapshot: Snapshot) -> Counters:
    """Add one round to the counters."""
    same_part = snapshot.part == so_far.part
    return Counters(
        snapshot.model.value,
        snapshot.processors,
        snapshot.reads,
        snapshot.writes,
        so_far.work + snapshot.work,
        max(so_far.peak, snapshot.processors),
        snapshot.part,
        so_far.part_rounds * same_part + 1,
        so_far.part_work * same_part + snapshot.work,
        so_far.host_cells + snapshot.host_cells,
    )


def opening_scene(lesson: Lesson, counters: Counters) -> Scene:
    (view, question), document = lesson.opening(), lesson.document
    own = next((name for name in lesson.samples if samples()[name] is document), None)
    obvious, plan = lesson.approach()
    return Scene(
        round=0,
        line=None,
        ends_step=True,
        path=(),
        narration=question,
        detail=lesson.watch.get(own, document.watch) if own else f"The input has {document.size}.",
        why=obvious,
        fast=plan,
        counters=counters,
        main=view.main,
        side=view.side,
        memory=view.strip
        or input_view(lesson.G, lesson.loads_lists, counters.model == Model.RAM.value),
        choice=view.choice or lesson.switch,
    )


def conflict_in_words(lesson: Lesson, conflict: Conflict) -> str:
    """Return an addition to a conflict's own message, with the page's names and the rule."""
    return clash_of(conflict).addition(lesson.graph_at(frame_of(lesson, conflict.attempt, None)))


def refused_scene(lesson: Lesson, conflict: Conflict, previous: Scene) -> Scene:
    """Build the scene of a refused round, which keeps the picture of G and adds no work."""
    attempt, clash = conflict.attempt, clash_of(conflict)
    G, model = lesson.graph_at(frame_of(lesson, attempt, conflict)), attempt.model.value
    return Scene(
        round=attempt.round,
        line=lesson.outline.find(attempt.path),
        ends_step=True,
        path=attempt.path,
        narration=f"{clash.sentence(G)} The machine refuses the round.",
        detail=f"This round: {attempt.purpose}",
        why="A model says what processors that meet at one cell may do. A program that breaks "
        "its rule has no defined result on it.",
        fast="A stronger model allows the meeting within one round. A weaker one has to copy or "
        "combine the values along a tree, which takes more rounds.",
        counters=previous.counters._replace(
            model=model, processors=attempt.processors, reads=0, writes=0
        ),
        step=StepCost() if previous.ends_step else previous.step,
        main=previous.main,
        side=clash.panel(G),
        memory=conflict_view(G, attempt, clash.array, clash.cell),
        code=listing_of(attempt),
        spotlight=clash.refs(G),
        choice=previous.choice,
        verdict=Verdict(False, f"A conflict on {model}", is_conflict=True),
        example=conflict.processors[0],
    )
