"""What a lesson has to supply."""

import re
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property, partial
from operator import itemgetter
from typing import TYPE_CHECKING, Any, ClassVar, NamedTuple, Protocol

import algorithms
from algorithms import Conflict, InputError, Run, Snapshot
from algorithms.indexed_graph import MAX_VERTICES
from algorithms.language import ProgramError
from algorithms.pram import Model, Rounds
from algorithms.pram.memory import Values
from algorithms.pram.ram import RamSnapshot

from ..graphs import Document
from ..pictures.drawn_graph import DrawnGraph
from ..pictures.insets import PURPOSES, ArrayPurpose
from ..scene.model import Choice, Panel, Verdict
from ..scene.question import Question
from ..scene.scene import Link, Scene, StepCost, Term
from .formula import evaluate
from .lookahead import KEPT_INPUT, Lookahead
from .outline import Outline

if TYPE_CHECKING:
    from .step import Step


@dataclass(frozen=True)
class Frame:
    """A round, and its place in the outline."""

    snapshot: Snapshot
    path: tuple[str, ...]  # of its line
    ends_step: bool
    step: StepCost = StepCost()  # noqa: RUF009 - of its step so far, with this round
    widest: Snapshot | None = None  # the first of those rounds with the most processors
    opens_phase: bool = False  # its step is the first of a procedure
    closes_phase: bool = False  # the next round belongs to another procedure
    result: dict[str, Any] | None = None  # in the last round
    error: ProgramError | None = None  # in the last round of a program that then fails

    def __getitem__(self, name: str) -> Values:
        return self.snapshot.memory[name]

    def get(self, name: str) -> Values | None:
        return self.snapshot.memory.get(name)

    def before(self, name: str) -> Values:
        before = self.snapshot.before
        return before[next(array for array in before if array.name == name)]

    @property
    def about(self) -> Mapping[str, Any]:
        """What a round of a RAM is about, such as its pivot."""
        return self.snapshot.about if isinstance(self.snapshot, RamSnapshot) else {}

    @property
    def iteration(self) -> int:
        """Of the loop that the line is in, or 0."""
        return int(self.snapshot.stack[len(self.path) - 1].about.get("iteration", 0))


class View(NamedTuple):
    main: Panel
    side: Panel
    choice: Choice | None = None
    shows_primitive: bool = False  # so the side panel stays, in place of the primitive's picture
    strip: Panel | None = None  # a picture of an array, to take the place of the memory's tables


class Story(NamedTuple):
    """What a step achieved, and the arrays that show it."""

    narration: str
    arrays: tuple[str, ...] = ()
    # Set this if the narration refers to the side picture, so that Present leaves it in view.
    points_at_side: bool = False


class Reason(NamedTuple):
    """Why a step is right or needed, and why it is fast."""

    why: str  # up to two sentences
    fast: str  # one: who works at once and what halves. The director adds the measured cost
    known: str = ""  # where a phase closes: what it has found


class Idea(NamedTuple):
    """The key lemma of a phase, and up to three drawings of it, each captioned by its title."""

    lemma: str
    drawings: tuple[Panel, ...] = ()


class Approach(NamedTuple):
    """For round 0."""

    obvious: str  # the sequential way, and why it is slow
    plan: str


class Ending(NamedTuple):
    view: View
    story: Story
    verdict: Verdict
    links: tuple[Link, ...] = ()  # of a witness that can be stepped through


class Chapter(Protocol):
    """The part of a lesson that covers one procedure."""

    def view(self, frame: Frame) -> View:
        """The two pictures, in any round."""

    def story(self, frame: Frame) -> Story:
        """Asked at the end of each step."""


class QuestionSpec(NamedTuple):
    """A kind of question, for predict mode."""

    name: str
    step: tuple[str, ...]  # the end of the path of the step that gives the answer
    ask: Callable[["Lesson", Frame], Question | None]  # None where it would be trivial

    def ends_at(self, frame: Frame) -> bool:
        """On a RAM, each round is a step of its own."""
        if frame.snapshot.model is Model.RAM:
            return frame.snapshot.path[-len(self.step) :] == self.step
        return frame.ends_step and frame.path[-len(self.step) :] == self.step


class Evidence(NamedTuple):
    """Another last frame, for a class whose answer the usual one does not explain."""

    word: str  # the value of the option `why` that asks for it
    ending: Callable[["Lesson", Frame, bool], Ending]  # given the last frame and the answer
    why_yes: str
    why_no: str


class GraphClass(NamedTuple):
    """A class of graphs that a lesson's algorithm decides."""

    name: str
    definition: str
    holds: Callable[[dict[str, Any]], bool] = itemgetter("member")  # given the result
    evidence: Evidence | None = None

    @property
    def options(self) -> dict[str, str]:
        """The options with which the lesson's last frame explains the answer for this class."""
        return {"why": self.evidence.word} if self.evidence else {}


class Lesson(ABC):
    """One algorithm on one graph. What it draws for a round must depend on that round alone."""

    algorithm: ClassVar[str]
    setting: ClassVar[Mapping[str, str]] = {}  # of a further form: the option that chooses it
    title: ClassVar[str]
    paper: ClassVar[str]
    group: ClassVar[str] = "Parallel graph algorithms"  # in the menu
    rank: ClassVar[int] = 9  # in the suggested order; equal ranks keep the order of the table
    problem: ClassVar[str]  # in two sentences
    step: ClassVar[str] = ""  # of a primitive: the step that it opens inside other algorithms
    samples: ClassVar[tuple[str, ...]]  # its own, the default first
    former_default: ClassVar[str] = ""  # which an address with a round and no graph still means
    watch: ClassVar[Mapping[str, str]] = {}  # what to see in a sample, in place of its own words
    outline: Outline  # with the bounds; `set_up` replaces it if an option changes them
    switch: Choice | None = None  # one that is offered in every frame
    purposes: ClassVar[
        Mapping[str, ArrayPurpose]
    ] = {}  # by the name of an array that a primitive runs on
    terms: tuple[Term, ...] = ()  # each is shown at the first step that uses it
    questions: tuple[QuestionSpec, ...] = ()
    classes: ClassVar[tuple[GraphClass, ...]] = ()
    # Of random graphs that all get a yes, the most telling first. Without any, every graph does.
    families: ClassVar[tuple[str, ...]] = ()
    loads_lists: ClassVar[bool] = True  # as well as the adjacency matrix
    # A student names its steps, so none is taken for a primitive; and it has no questions.
    is_program: ClassVar[bool] = False

    def __init__(
        self, document: Document, options: Mapping[str, str], max_vertices: int = MAX_VERTICES
    ) -> None:
        """`options` come from a link. A lesson ignores those that it does not know."""
        self.document = document
        self.options = options
        self.max_vertices = max_vertices
        try:
            self.model = Model.named(options["model"]) if options.get("model") else None
        except ValueError as error:
            raise InputError(str(error)) from None
        self.G = DrawnGraph(document, max_vertices)
        self.G.meanings = {
            name: purpose.meaning for name, purpose in {**PURPOSES, **self.purposes}.items()
        }
        self.algorithm_options: dict[str, Any] = dict(self.setting)
        explained = {c.evidence.word: c for c in self.classes if c.evidence}
        self._asked_class = None
        if explained and (why := options.get("why")):
            if why not in explained:
                raise InputError(f"why={why[:20]} is not {' or '.join(explained)}.")
            self._asked_class = explained[why]
        self.set_up()

    def set_up(self) -> None:  # noqa: B027 - a lesson need not have any
        """Read the options, before the algorithm starts."""

    def steps(self) -> Rounds[Run]:
        """Start the run that the lesson shows."""
        return self._start(self.model)

    @cached_property
    def shown_run(self) -> Lookahead:
        """The run that the lesson shows. On the model that a link names, it may end early."""
        return Lookahead(self.steps, not self.is_program and self.is_within(*KEPT_INPUT))

    @cached_property
    def lookahead(self) -> Lookahead:
        """The whole run, on the algorithm's own model, for pictures that show later rounds."""
        if self.model is None:
            return self.shown_run
        return Lookahead(partial(self._start, None), self.is_within(*KEPT_INPUT))

    def lookahead_with(self, **options: Any) -> Lookahead:
        """Make a run with other options of the algorithm, to compare with the lesson's own."""
        return Lookahead(partial(self._start, None, **options), may_keep=False)

    def _start(self, model: Model | None, **changes: Any) -> Rounds[Run]:
        given, options = self.document.input, self.algorithm_options | changes
        return algorithms.steps(
            self.algorithm, given, model, max_vertices=self.max_vertices, **options
        )

    def is_within(self, vertices: int, items: int) -> bool:
        """Tell whether the input is a graph or an array of at most the given size."""
        given = self.document.items
        return given.length <= items if given else self.G.n <= vertices

    def rehearsing(self) -> Iterator[int]:
        """The rounds of a first run, if its scenes need one. A job asks, so that it can pause."""
        return iter(())

    def stop_at_input(self) -> Exception | None:
        """The error of a run that fails before round 1. From now on its scenes are round 0 alone,
        and it is for the caller to raise the error."""
        return None

    @property
    def has_rounds(self) -> bool:
        return True

    @abstractmethod
    def opening(self) -> tuple[View, str]:
        """Round 0: the input, and the question."""

    def step_at(self, frame: Frame) -> "Step[Any]":
        """Make the step that describes a round, from the round's line of the outline."""
        line = self.outline.lines[self.outline.find(frame.snapshot.path)]
        if line.step is None:
            raise LookupError(f"The line {line.text!r} has no step class.")
        return line.step.at(self, frame)

    @property
    def question_kinds(self) -> set[str]:
        """The kinds of question that its steps can ask."""
        steps = (line.step for line in self.outline.lines if line.step)
        return {k for s in steps for k in s.question_methods()} | {k.name for k in self.questions}

    def chapter(self, frame: Frame) -> Chapter:
        raise NotImplementedError

    @abstractmethod
    def ending(self, frame: Frame, result: dict[str, Any]) -> Ending:
        """The last round: the verdict and its certificate."""

    @abstractmethod
    def approach(self) -> Approach:
        """Round 0: how one would solve the problem, and how this algorithm does."""

    def reason(self, frame: Frame) -> Reason:
        raise NotImplementedError

    def idea(self, frame: Frame) -> Idea | None:
        """Asked at the end of each step. One that opens a phase should have an idea."""
        return None

    def evidence(self, frame: Frame) -> tuple[Ending, str] | None:
        """If the option `why` names a class, the ending and the reason that replace the usual ones
        in the last frame."""
        asked = self._asked_class
        if frame.result is None or not (asked and asked.evidence):
            return None
        _, ending, why_yes, why_no = asked.evidence
        holds = asked.holds(frame.result)
        return ending(self, frame, holds), why_yes if holds else why_no

    def postprocess_scene(self, scene: Scene, about: Frame | Conflict | None) -> Scene:
        """The last word on the director's scene of a round, of a conflict, or of round 0."""
        return scene

    def graph_at(self, frame: Frame) -> DrawnGraph:
        """The graph whose arcs this round's arrays are about."""
        return self.G

    def paper_processors(self) -> tuple[str, int] | None:
        """The paper's number of processors, as a formula and for this input."""
        published = self.outline.bound.published
        if not (formula := published and published.processors):
            return None
        n = self.document.items.length if self.document.items else self.G.n
        degree = int(self.G.graph.adjacent.sum(axis=1).max())
        return formula, max(round(evaluate(formula, n, self.G.m, degree)), 1)

    def focus(self, frame: Frame) -> Mapping[str, range]:
        """For some kinds of axis, the part from which examples should be taken."""
        return {}


def number_option(options: Mapping[str, str], name: str) -> int | None:
    """An option that counts from 1 in a link, counted from 0."""
    if name in options and not re.fullmatch("[0-9]{1,6}", options[name]):
        raise InputError(f"{name}={options[name][:20]} is not a number.")
    return int(options[name]) - 1 if name in options else None
