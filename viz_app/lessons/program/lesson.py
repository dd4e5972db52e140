"""The lesson of one program, in which every round is a step.

The program travels as one word wherever an algorithm's name does, so a link holds it and the server
registers nothing. The lesson first rehearses the run without scenes. The director then makes the
scenes as usual, and `postprocess_scene` gives them the program's listing and headings. An error in
mid-run is raised after the last good frame.
"""

import re
from collections.abc import Iterator
from contextlib import closing
from copy import copy
from dataclasses import replace
from functools import lru_cache
from itertools import islice
from typing import Any, ClassVar

import networkx as nx

from algorithms import Conflict, InputError, Run
from algorithms.language import Program, ProgramError, lines_of
from algorithms.language.words import from_word
from algorithms.pram import Model, Rounds
from algorithms.pram.memory import Contents
from algorithms.primitives.standalone.arrays import CELL, ITEM
from algorithms.running import checked_input, name_of

from ...graphs import Document
from ...pictures.drawn_graph import DrawnGraph
from ...pictures.insets.picture import RESTING
from ...pictures.machine.conflicts import clash_of
from ...scene.model import Panel, Verdict
from ...scene.scene import Scene
from ...teaching.default import DefaultLesson
from ...teaching.lesson import Approach, Ending, Frame, Lesson, View
from ...words import counted, shortened
from . import sentences
from .arrays import ANSWER, values_view
from .comparison import WRONG, Comparison, read_expected
from .facts import Facts
from .parallel_loop import ParallelLoop
from .rehearsal import Rehearsal
from .source import CodeOutline, lines_of_loop, listing_of, outline_of
from .views import Views

SAMPLES = {
    "values": ("digits-of-pi", "sixteen-values"),
    "list": ("shuffled-list", "two-lists"),
    "graph": ("kite", "islands"),
}
WRONG_ANSWER = Verdict(False, "Wrong answer")


@lru_cache(maxsize=64)
def program_lesson(word: str) -> type[Lesson]:
    """Make the lesson of the program that a link's word holds."""

    class OwnProgram(ProgramLesson):
        algorithm = word
        program = from_word(word)
        title = name_of(word)
        problem = program.about
        samples = SAMPLES[program.takes]
        outline = outline_of(program, title, ParallelLoop)

    return OwnProgram


class ProgramLesson(DefaultLesson):
    program: ClassVar[Program]
    outline: CodeOutline
    paper = ""
    is_program = True
    loads_lists = True

    def set_up(self) -> None:
        given = checked_input(self.algorithm, self.document.input, self.max_vertices)
        self.views = Views(self.program, given)
        self._names = self.G.labels
        self.G = DrawnGraph(_numbered(self.document), self.max_vertices)
        self.G.is_literal = True
        for kind in (CELL, ITEM):
            self.G.namers[kind] = lambda i: (str(i), (f"i{i}",))
        self._rehearsal, self._graphs = Rehearsal(), dict[tuple[str, ...], DrawnGraph]()
        self._facts: Facts | None = None
        self._stops_at_input = False
        self._expected = read_expected(self.options)
        if seed := self.options.get("winner_seed"):
            if not re.fullmatch("-?[0-9]{1,18}", seed):
                raise InputError(f"winner_seed={shortened(seed, 20)} is not a whole number.")
            self.algorithm_options["winner_seed"] = int(seed)

    # The run

    def rehearsing(self) -> Iterator[int]:
        if not self._rehearsal.is_over:
            self._rehearsal = Rehearsal()
            yield from self._rehearsal.run(super().steps)
            if self._rehearsal.is_cut and "limits" in self.algorithm_options:
                assert self._rehearsal.error
                self._rehearsal.error.message += " The command line has wider limits."

    @property
    def rehearsal(self) -> Rehearsal:
        for _ in self.rehearsing():
            pass
        return self._rehearsal

    def stop_at_input(self) -> Exception | None:
        self._stops_at_input = not self.rehearsal.rounds
        return self.rehearsal.error if self._stops_at_input else None

    @property
    def has_rounds(self) -> bool:
        return not self._stops_at_input and bool(self.rehearsal.rounds or self.rehearsal.error)

    def steps(self) -> Rounds[Run]:
        """Start the run. If the rehearsal failed, stop before the failure and raise its error."""
        if not self._rehearsal.error:
            return (yield from super().steps())
        with closing(super().steps()) as rounds:
            yield from islice(rounds, self._rehearsal.shown)
        raise self._rehearsal.error

    def graph_at(self, frame: Frame) -> DrawnGraph:
        """Return a copy of G that calls the processors by the names in the round's `for`."""
        names = frame.snapshot.stack[-1].about["names"]
        if names not in self._graphs:
            self._graphs[names] = G = copy(self.G)
            G.indices = names
            if G.is_drawn:
                G.places = self.G.places
        return self._graphs[names]

    def facts_of(self, frame: Frame) -> Facts:
        """Return what a round did. The latest round is cached, since this replays it."""
        if not self._facts or self._facts.snapshot is not frame.snapshot:
            self._facts = Facts(frame.snapshot)
        return self._facts

    # Round 0

    def opening(self) -> tuple[View, str]:
        about = sentences.quotation(self.program.about, 180)
        return self.views.opening(self.G), about or f"{self.title} runs on {self.document.size}."

    def approach(self) -> Approach:
        given = sentences.given(self._names, self.program.takes, self.views.numbers)
        return Approach(
            given, sentences.warning(self.program) or sentences.plan(self.program, self._model)
        )

    @property
    def _model(self) -> Model:
        return self.model or self.program.model

    # The ways to end

    def ending(self, frame: Frame, result: dict[str, Any]) -> Ending:
        side, words, is_wrong = self._answer(result, frame.snapshot.after)
        step = ParallelLoop(self, frame)
        story = step.narration()._replace(narration=f"{step.summary()} {words}")
        verdict = WRONG_ANSWER if is_wrong else Verdict(True, "Finished")
        return Ending(step.view()._replace(side=side), story, verdict)

    def _answer(self, result: dict[str, Any], memory: Contents) -> tuple[Panel, str, bool]:
        """Return the answer's picture and sentences, and whether it is not the expected one."""
        array, values = self.views.answer(result["answer"], memory)
        title = f"The answer: {shortened(self.program.answered, 30)}"
        words, is_wrong = sentences.answer(self.G, array, values), False
        if self._expected:
            comparison = Comparison(values, self._expected)
            words, is_wrong = f"{words} {comparison.sentence()}", not comparison.is_right
            if comparison.wrong:
                return comparison.panel(title), words, True
        panel = values_view(self.G, title, array, values, WRONG if is_wrong else ANSWER)
        return panel, words, is_wrong

    def postprocess_scene(self, scene: Scene, about: Frame | Conflict | None) -> Scene:
        if about is None:
            return self._as_opening(scene)
        if isinstance(about, Conflict):
            return self._as_conflict(scene, about)
        step = ParallelLoop(self, about)
        example, sharing, _ = step.reason()
        scene = replace(
            scene,
            detail=example,
            fast=sharing,
            own_headings=("For example", "The model"),
            code=listing_of(self.program, self.title, *lines_of_loop(about.snapshot)),
        )
        if about.error:
            later = (self.rehearsal.rounds - scene.round) * (about.error is self.rehearsal.error)
            when = f"{counted(later, 'round')} later, which we skip," if later > 0 else "Then"
            return _stopped(scene, f"{step.summary()} {when}", about.error)
        if about.result is not None and scene.verdict != WRONG_ANSWER:
            cost = f"{counted(scene.round, 'round')}, work {scene.counters.work:,}"
            return replace(scene, verdict=Verdict(True, cost))
        return scene

    def _as_opening(self, scene: Scene) -> Scene:
        scene = replace(
            scene,
            detail="",
            own_headings=("The input", "Warning" if self.program.warnings else "The run"),
            code=listing_of(self.program, self.title),
            counters=scene.counters._replace(model=self._model.value),
        )
        result, error = self.rehearsal.result, self.rehearsal.error
        if error and not self.has_rounds:
            return _stopped(scene, "Before any round has ended,", error)
        if self.has_rounds or result is None:
            return scene
        side, words, is_wrong = self._answer(result, self.views.loaded)
        narration = f"On this input no parallel loop starts a processor. {words}"
        verdict = WRONG_ANSWER if is_wrong else Verdict(True, "0 rounds")
        return replace(scene, side=side, narration=narration, verdict=verdict)

    def _as_conflict(self, scene: Scene, conflict: Conflict) -> Scene:
        attempt, clash = conflict.attempt, clash_of(conflict)
        lines = lines_of(conflict) or lines_of_loop(attempt)[:1]
        G = self.graph_at(Frame(attempt, attempt.path, ends_step=True))
        if self.program.takes == "values":  # the last round's arrows would be taken for this one's
            title = f"{shortened(clash.array.name, 20)} before round {attempt.round}"
            values = attempt.before[clash.array]
            main = values_view(G, title, clash.array, values, RESTING, clash.cell)
            scene = replace(scene, main=main, spotlight=())
        meeting = clash.meeting(G)
        return replace(
            scene,
            narration=f"{sentences.lines(lines).capitalize()}: {meeting[0].lower()}{meeting[1:]} "
            "The machine refuses the round.",
            detail="",
            why=clash.rule,
            fast=sentences.ways_out(conflict),
            own_headings=("Why", "Ways out"),
            code=listing_of(self.program, self.title, lines[0], lines[-1]),
        )


def _stopped(scene: Scene, when: str, error: ProgramError) -> Scene:
    line = f" at line {error.line}" * bool(error.line)
    return replace(
        scene,
        narration=f"{when} the program stops{line}.",
        why=sentences.plain(error.message),
        fast="",
        own_headings=("The error", ""),
        verdict=Verdict(False, f"Stopped{line}"),
    )


def _numbered(document: Document) -> Document:
    """Rename the vertices to the numbers by which a program knows them."""
    number = {name: str(v) for v, name in enumerate(document.graph)}
    positions = {number[name]: at for name, at in document.positions.items()}
    return replace(document, graph=nx.relabel_nodes(document.graph, number), positions=positions)
