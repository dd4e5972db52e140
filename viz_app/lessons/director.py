"""Run a lesson's algorithm, and make a scene of every round."""

from collections.abc import Iterator
from typing import Any

import algorithms
from algorithms import Run, Snapshot
from algorithms.pram import Model, Rounds

from ..graphs import samples
from ..scene.model import Counters, Scene
from ..words import counted
from .activity import Activity, processors_in_focus
from .lesson import Frame, Lesson, Story
from .memory_view import input_view, memory_view
from .outline import Outline
from .primitives import narration_of, picture_of
from .questions import question_at


def scenes(lesson: Lesson) -> Iterator[Scene]:
    """Round 0, the input, and then every round. No snapshot is kept past the next one."""
    counters = None
    for snapshot, following in with_next(start(lesson)):
        if counters is None:
            counters = Counters(snapshot.model.value, part=snapshot.part)
            yield _opening(lesson, counters)
        counters = _counted_on(counters, snapshot)
        yield _scene(lesson, snapshot, following, counters)


def start(lesson: Lesson) -> Rounds[Run]:
    graph, options = lesson.document.input, lesson.algorithm_options
    return algorithms.steps(lesson.algorithm, graph, max_vertices=lesson.max_vertices, **options)


def place_in_outline(outline: Outline, snapshot: Snapshot, following: object) -> tuple[int, bool]:
    """A round's line, and whether that line's step ends with it."""
    line = outline.find(snapshot.path)
    call = snapshot.stack[len(outline.lines[line].path) - 1].serial
    return line, not (
        isinstance(following, Snapshot) and any(s.serial == call for s in following.stack)
    )


def _counted_on(so_far: Counters, snapshot: Snapshot) -> Counters:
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
    )


def with_next(rounds: Rounds[Run]) -> Iterator[tuple[Snapshot, Snapshot | dict[str, Any]]]:
    """Each snapshot with the one after it, and the last one with the result."""
    current = next(rounds)
    while True:
        try:
            following = next(rounds)
        except StopIteration as end:
            yield current, end.value.result
            return
        yield current, following
        current = following


def _opening(lesson: Lesson, counters: Counters) -> Scene:
    (view, question), document = lesson.opening(), lesson.document
    own = next((name for name in lesson.samples if samples()[name] is document), None)
    return Scene(
        round=0,
        line=None,
        ends_step=True,
        path=(),
        narration=question,
        detail=lesson.watch.get(own, document.watch) if own else f"The input has {document.size}.",
        counters=counters,
        main=view.main,
        side=view.side,
        memory=view.strip
        or input_view(lesson.stage, lesson.loads_lists, counters.model == Model.RAM.value),
        choice=view.choice or lesson.switch,
    )


def _scene(
    lesson: Lesson, snapshot: Snapshot, following: Snapshot | dict[str, Any], counters: Counters
) -> Scene:
    line, ends_step = place_in_outline(lesson.outline, snapshot, following)
    frame = Frame(snapshot, lesson.outline.lines[line].path, ends_step)

    verdict, story, is_sequential = None, None, snapshot.model is Model.RAM
    if isinstance(following, Snapshot):
        chapter = lesson.chapter(frame)
        view = chapter.view(frame)
        story = chapter.story(frame) if frame.ends_step or is_sequential else None
    else:
        view, story, verdict = lesson.ending(frame, following)

    stage, focus, side = lesson.stage_for(frame), lesson.focus(frame), view.side
    preferred, doing = processors_in_focus(snapshot, focus), snapshot.purpose
    if picture := picture_of(stage, snapshot, focus):
        preferred, doing = picture.processors, narration_of(picture, lesson.aims)
        side = side if frame.ends_step or view.shows_primitive else picture.panel
    activity = Activity(snapshot, preferred)

    # The end of a step tells what the step achieved. Any other round follows one processor.
    detail = f"This round: {doing}" if story else activity.sentence(stage)
    if is_sequential:
        detail = f"One processor, {counted(snapshot.work, 'operation')}. {doing}"
    narration, pinned = story or Story(doing)
    return Scene(
        round=snapshot.round,
        line=line,
        ends_step=frame.ends_step,
        path=snapshot.path,
        narration=narration,
        detail=detail,
        counters=counters,
        main=view.main,
        side=side,
        memory=view.strip or memory_view(stage, activity, pinned, example=not story),
        spotlight=() if story else activity.spotlight(stage),
        choice=view.choice or lesson.switch,
        verdict=verdict,
        question=question_at(lesson, frame),
    )
