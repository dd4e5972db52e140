"""The base class of lessons, and the values that a lesson and its steps return."""

import re
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property, partial
from operator import itemgetter
from typing import TYPE_CHECKING, Any, ClassVar, NamedTuple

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
from ..scene.scene import Link, Scene, StepCost, Term
from .formula import evaluate
from .lookahead import KEPT_INPUT, Lookahead
from .outline import Outline

if TYPE_CHECKING:
    from .step import Step


@dataclass(frozen=True)
class Frame:
    """A round of the run, with its place in the outline.

    `frame[name]` gives the array with that name as it is after the round.
    """

    snapshot: Snapshot
    path: tuple[str, ...]  # the path of the round's line in the outline
    ends_step: bool
    step: StepCost = StepCost()  # noqa: RUF009 - the step's cost up to and with this round
    widest: Snapshot | None = None  # the step's first round with the most processors so far
    opens_phase: bool = False  # the round's step is the first of a procedure
    closes_phase: bool = False  # the next round belongs to another procedure
    result: dict[str, Any] | None = None  # the algorithm's result; only the last round has it
    error: ProgramError | None = None  # set in the last round before a program fails

    def __getitem__(self, name: str) -> Values:
        return self.snapshot.memory[name]

    def get(self, name: str) -> Values | None:
        return self.snapshot.memory.get(name)

    def before(self, name: str) -> Values:
        """Return the array with this name as it was before the round."""
        before = self.snapshot.before
        return before[next(array for array in before if array.name == name)]

    @property
    def about(self) -> Mapping[str, Any]:
        """The details that a round of a RAM has recorded, such as its pivot."""
        return self.snapshot.about if isinstance(self.snapshot, RamSnapshot) else {}

    @property
    def iteration(self) -> int:
        """The current iteration of the enclosing loop, or 0 outside a loop."""
        return int(self.snapshot.stack[len(self.path) - 1].about.get("iteration", 0))


class View(NamedTuple):
    """The pictures of a round: `main` on the left, and `side` on the right."""

    main: Panel
    side: Panel
    choice: Choice | None = None
    shows_primitive: bool = False  # if true, no primitive's inset covers the side panel
    strip: Panel | None = None  # a picture of an array that replaces the memory's tables


class Story(NamedTuple):
    """The text that says what a step has achieved, and the names of the arrays that show it.

    The memory panel lists those arrays first.
    """

    narration: str
    arrays: tuple[str, ...] = ()
    # Set this if the narration refers to the side picture, so that Present leaves it in view.
    points_at_side: bool = False


class Reason(NamedTuple):
    """The explanation of why a step is correct or needed, and why it is fast."""

    why: str  # up to two sentences
    fast: str  # one sentence on what runs in parallel; the director adds the measured cost
    known: str = ""  # what the phase has found; this is shown only if the step closes the phase


class Idea(NamedTuple):
    """The key lemma of a phase, and up to three drawings of it, each captioned by its title."""

    lemma: str
    drawings: tuple[Panel, ...] = ()


class Approach(NamedTuple):
    """The two texts of round 0 that say how the problem can be solved."""

    obvious: str  # the obvious sequential method, and why it is slow
    plan: str


class Ending(NamedTuple):
    """The pictures, the text and the verdict of the last round."""

    view: View
    story: Story
    verdict: Verdict
    links: tuple[Link, ...] = ()  # the pieces of a witness that the user can step through


class Evidence(NamedTuple):
    """An alternative last frame, for a class whose answer the usual one does not explain."""

    word: str  # the value of the option `why` that asks for it
    ending: Callable[["Lesson", Frame, bool], Ending]  # it gets the last frame and the answer
    why_yes: str
    why_no: str


class GraphClass(NamedTuple):
    """A class of graphs that a lesson's algorithm decides."""

    name: str
    definition: str
    # Reads the answer from the result.
    holds: Callable[[dict[str, Any]], bool] = itemgetter("member")
    evidence: Evidence | None = None

    @property
    def options(self) -> dict[str, str]:
        """The options with which the lesson's last frame explains the answer for this class."""
        return {"why": self.evidence.word} if self.evidence else {}


class Lesson(ABC):
    """One algorithm on one input, with everything that the screen says about its run.

    A subclass sets the class attributes and implements `opening`, `approach` and `ending`. The
    `Step` classes in its `outline` describe the rounds. Scenes are built out of order, so what a
    lesson draws for a round must depend on that round alone.
    """

    algorithm: ClassVar[str]
    setting: ClassVar[Mapping[str, str]] = {}  # the option that selects a variant of a lesson
    title: ClassVar[str]
    paper: ClassVar[str]
    group: ClassVar[str] = "Parallel graph algorithms"  # the lesson's heading in the menu
    rank: ClassVar[int] = 9  # its place in the suggested order; ties keep the table's order
    problem: ClassVar[str]  # the problem, stated in two sentences
    step: ClassVar[str] = ""  # the `pram.step` that a primitive opens inside other algorithms
    samples: ClassVar[tuple[str, ...]]  # the names of its sample inputs, the default first
    former_default: ClassVar[str] = ""  # the sample meant by an old link with a round and no graph
    watch: ClassVar[Mapping[str, str]] = {}  # by sample: a hint that replaces the sample's own
    outline: Outline  # the steps and their bounds; `set_up` replaces it if an option changes them
    switch: Choice | None = None  # a row of switches that every frame offers
    # Why a primitive runs on an array, by the name of that array.
    purposes: ClassVar[Mapping[str, ArrayPurpose]] = {}
    terms: tuple[Term, ...] = ()  # each gets a card at the first step that uses it
    classes: ClassVar[tuple[GraphClass, ...]] = ()
    # Families of random graphs that get a yes, the best example first. If empty, all graphs do.
    families: ClassVar[tuple[str, ...]] = ()
    loads_lists: ClassVar[bool] = True  # the host loads adjacency lists besides the matrix
    # A program has no questions. A student names its steps, so none is taken for a primitive.
    is_program: ClassVar[bool] = False

    def __init__(
        self, document: Document, options: Mapping[str, str], max_vertices: int = MAX_VERTICES
    ) -> None:
        """Set the lesson up with the `options` of a link, ignoring those that it does not know."""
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
        """Do the trial run that the scenes need, if any, and yield the number of each round.

        A job calls this before it asks for scenes, so that it can pause between rounds.
        """
        return iter(())

    def stop_at_input(self) -> Exception | None:
        """Return the error of a run that fails before round 1, or None for any other run.

        If there is such an error, the lesson's only scene from now on is round 0, and the caller
        must raise the error.
        """
        return None

    @property
    def has_rounds(self) -> bool:
        """Whether the run has any scene after round 0."""
        return True

    @abstractmethod
    def opening(self) -> tuple[View, str]:
        """Return the pictures and the question of round 0, which shows the input."""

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
        return {kind for step in steps for kind in step.question_methods()}

    @abstractmethod
    def ending(self, frame: Frame, result: dict[str, Any]) -> Ending:
        """Describe the last round, with the verdict and its certificate."""

    @abstractmethod
    def approach(self) -> Approach:
        """Say, for round 0, how one would solve the problem, and how this algorithm does."""

    def evidence(self, frame: Frame) -> tuple[Ending, str] | None:
        """Return the last frame's alternative ending and reason, if the option `why` asks."""
        asked = self._asked_class
        if frame.result is None or not (asked and asked.evidence):
            return None
        _, ending, why_yes, why_no = asked.evidence
        holds = asked.holds(frame.result)
        return ending(self, frame, holds), why_yes if holds else why_no

    def postprocess_scene(self, scene: Scene, about: Frame | Conflict | None) -> Scene:
        """Adjust a finished scene before it is shown. `about` is None for round 0."""
        return scene

    def graph_at(self, frame: Frame) -> DrawnGraph:
        """Return the graph that this round's arrays refer to."""
        return self.G

    def paper_processors(self) -> tuple[str, int] | None:
        """Return the paper's number of processors, as a formula and as its value for this input."""
        published = self.outline.bound.published
        if not (formula := published and published.processors):
            return None
        n = self.document.items.length if self.document.items else self.G.n
        degree = int(self.G.graph.adjacent.sum(axis=1).max())
        return formula, max(round(evaluate(formula, n, self.G.m, degree)), 1)

    def focus(self, frame: Frame) -> Mapping[str, range]:
        """Return, for some kinds of axis, the range from which examples should be taken."""
        return {}


def number_option(options: Mapping[str, str], name: str) -> int | None:
    """Read an option that a link counts from 1, and return it counted from 0."""
    if name in options and not re.fullmatch("[0-9]{1,6}", options[name]):
        raise InputError(f"{name}={options[name][:20]} is not a number.")
    return int(options[name]) - 1 if name in options else None
