"""The lesson of one program. Every round is a step."""

import re
from collections.abc import Iterator
from contextlib import closing
from copy import copy
from dataclasses import replace
from functools import lru_cache
from itertools import islice
from typing import Any, ClassVar

import networkx as nx

from algorithms import Conflict, InputError, Run, Snapshot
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
from ...teaching.lesson import Approach, Ending, Frame, Lesson, Reason, Story, View
from ...words import counted, shortened
from . import telling
from .arrays import ANSWER, values_view
from .comparison import WRONG, Comparison, read_expected
from .facts import Facts
from .rehearsal import Rehearsal
from .source import CodeOutline, listing_of, outline_of, words_in
from .views import Views

SAMPLES = {
    "values": ("digits-of-pi", "sixteen-values"),
    "list": ("shuffled-list", "two-lists"),
    "graph": ("kite", "islands"),
}
WRONG_ANSWER = Verdict(False, "Wrong answer")


@lru_cache(maxsize=64)
def program_lesson(word: str) -> type[Lesson]:
    program, title = from_word(word), name_of(word)
    attributes = {
        "algorithm": word,
        "program": program,
        "title": title,
        "problem": program.about,
        "samples": SAMPLES[program.takes],
        "outline": outline_of(program, title),
    }
    return type("OwnProgram", (ProgramLesson,), attributes)


class ProgramLesson(DefaultLesson):
    program: ClassVar[Program]
    outline: CodeOutline
    paper = ""
    is_program = True
    loads_lists = True

    def set_up(self) -> None:
        given = checked_input(self.algorithm, self.document.input, self.max_vertices)
        self._views = Views(self.program, given)
        self._names = self.G.labels
        self.G = DrawnGraph(_numbered(self.document), self.max_vertices)
        self.G.is_literal = True
        for kind in (CELL, ITEM):
            self.G.namers[kind] = lambda i: (str(i), (f"i{i}",))
        self._rehearsal, self._stages = Rehearsal(), dict[tuple[str, ...], DrawnGraph]()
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
        """What has failed in the rehearsal is not tried again."""
        if not self._rehearsal.error:
            return (yield from super().steps())
        with closing(super().steps()) as rounds:
            yield from islice(rounds, self._rehearsal.shown)
        raise self._rehearsal.error

    def graph_at(self, frame: Frame) -> DrawnGraph:
        """One that calls the processors by the names in the round's `for`."""
        names = frame.snapshot.stack[-1].about["names"]
        if names not in self._stages:
            self._stages[names] = G = copy(self.G)
            G.indices = names
            if G.is_drawn:
                G.places = self.G.places
        return self._stages[names]

    def _facts_of(self, frame: Frame) -> Facts:
        if not self._facts or self._facts.snapshot is not frame.snapshot:
            self._facts = Facts(frame.snapshot)
        return self._facts

    # Round 0

    def opening(self) -> tuple[View, str]:
        about = telling.quotation(self.program.about, 180)
        return self._views.opening(self.G), about or f"{self.title} runs on {self.document.size}."

    def approach(self) -> Approach:
        given = telling.given(self._names, self.program.takes, self._views.numbers)
        return Approach(
            given, telling.warning(self.program) or telling.plan(self.program, self._model)
        )

    @property
    def _model(self) -> Model:
        return self.model or self.program.model

    # A round

    def view(self, frame: Frame) -> View:
        return self._views.of_round(self.graph_at(frame), self._facts_of(frame), self.rehearsal)

    def story(self, frame: Frame) -> Story:
        comment = telling.quotation(frame.snapshot.purpose, 100)
        facts = self._facts_of(frame)
        shown = facts.written if facts.activity.accesses else list(frame.snapshot.after)
        arrays = tuple(array.name for array in shown)
        return Story(f"{comment} {self._what_happened(frame)}".strip(), arrays)

    def _what_happened(self, frame: Frame) -> str:
        facts, (first, last) = self._facts_of(frame), _span(frame.snapshot)
        in_use = self.outline.names_around(self.outline.find(frame.snapshot.path))
        for line in self.program.source.split("\n")[first - 1 : last]:
            in_use.update(words_in(line))
        return f"{telling.place(facts, in_use)}: {telling.effect(facts)}."

    def reason(self, frame: Frame) -> Reason:
        G, facts = self.graph_at(frame), self._facts_of(frame)
        seed = self.algorithm_options.get("winner_seed")
        return Reason(telling.example(G, facts), telling.sharing(G, facts, seed))

    # The ways to end

    def ending(self, frame: Frame, result: dict[str, Any]) -> Ending:
        side, words, is_wrong = self._answer(result, frame.snapshot.after)
        story = self.story(frame)._replace(narration=f"{self._what_happened(frame)} {words}")
        verdict = WRONG_ANSWER if is_wrong else Verdict(True, "Finished")
        return Ending(self.view(frame)._replace(side=side), story, verdict)

    def _answer(self, result: dict[str, Any], memory: Contents) -> tuple[Panel, str, bool]:
        """The answer's picture, its sentences, and whether it differs from an expected one."""
        array, values = self._views.answer(result["answer"], memory)
        title = f"The answer: {shortened(self.program.answered, 30)}"
        words, is_wrong = telling.answer(self.G, array, values), False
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
        example, sharing, _ = self.reason(about)
        scene = replace(
            scene,
            detail=example,
            fast=sharing,
            own_headings=("For example", "The model"),
            code=listing_of(self.program, self.title, *_span(about.snapshot)),
        )
        if about.error:
            later = (self.rehearsal.rounds - scene.round) * (about.error is self.rehearsal.error)
            when = f"{counted(later, 'round')} later, which we skip," if later > 0 else "Then"
            return _stopped(scene, f"{self._what_happened(about)} {when}", about.error)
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
        side, words, is_wrong = self._answer(result, self._views.loaded)
        narration = f"On this input no parallel loop starts a processor. {words}"
        verdict = WRONG_ANSWER if is_wrong else Verdict(True, "0 rounds")
        return replace(scene, side=side, narration=narration, verdict=verdict)

    def _as_conflict(self, scene: Scene, conflict: Conflict) -> Scene:
        attempt, clash = conflict.attempt, clash_of(conflict)
        lines = lines_of(conflict) or _span(attempt)[:1]
        G = self.graph_at(Frame(attempt, attempt.path, ends_step=True))
        if self.program.takes == "values":  # the last round's arrows would be taken for this one's
            title = f"{shortened(clash.array.name, 20)} before round {attempt.round}"
            values = attempt.before[clash.array]
            main = values_view(G, title, clash.array, values, RESTING, clash.cell)
            scene = replace(scene, main=main, spotlight=())
        meeting = clash.meeting(G)
        return replace(
            scene,
            narration=f"{telling.lines(lines).capitalize()}: {meeting[0].lower()}{meeting[1:]} "
            "The machine refuses the round.",
            detail="",
            why=clash.rule,
            fast=telling.ways_out(conflict),
            own_headings=("Why", "Ways out"),
            code=listing_of(self.program, self.title, lines[0], lines[-1]),
        )


def _stopped(scene: Scene, when: str, error: ProgramError) -> Scene:
    line = f" at line {error.line}" * bool(error.line)
    return replace(
        scene,
        narration=f"{when} the program stops{line}.",
        why=telling.plain(error.message),
        fast="",
        own_headings=("The error", ""),
        verdict=Verdict(False, f"Stopped{line}"),
    )


def _numbered(document: Document) -> Document:
    """With the vertices named as a program knows them."""
    number = {name: str(v) for v, name in enumerate(document.graph)}
    positions = {number[name]: at for name, at in document.positions.items()}
    return replace(document, graph=nx.relabel_nodes(document.graph, number), positions=positions)


def _span(snapshot: Snapshot) -> tuple[int, int]:
    about = snapshot.stack[-1].about
    return about["line"], about["last_line"]
