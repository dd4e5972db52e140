"""Which questions a run asks: the lesson's own, and between them some on cost."""

from collections import defaultdict
from hashlib import sha256
from weakref import WeakKeyDictionary

from algorithms import Conflict, Snapshot
from algorithms.pram import Model

from ..scene.question import Question
from .asking import MOST_CANDIDATES
from .costs.offer import Offer
from .costs.plan import Survey, SurveyedStep, spread
from .lesson import Frame, Lesson
from .rounds import frames

MOST_VERTICES, MOST_EDGES, MOST_ITEMS = 24, 60, 64  # a larger picture is too fine to click
MOST_OF_A_KIND = 2  # in one run
# Questions on cost need no picture, but the algorithm runs ahead to place them.
COST_VERTICES, COST_ITEMS, COST_ROUNDS = 32, 256, 5000
# A click in a picture sets these options of an algorithm, and that must not cost the score.
CLICKED_OPTIONS = ("flip", "root")

# The rounds that have had a question, by kind.
_asked: WeakKeyDictionary[Lesson, defaultdict[str, set[int]]] = WeakKeyDictionary()


def question_at(lesson: Lesson, frame: Frame) -> Question | None:
    """The lesson's own question that this round answers."""
    is_answering = frame.ends_step or frame.snapshot.model is Model.RAM
    if not (is_answering and lesson.is_within(MOST_VERTICES, MOST_ITEMS)):
        return None
    step = lesson.step_at(frame)
    for kind, method in step.question_methods().items():
        rounds = _asked.setdefault(lesson, defaultdict(set))[kind]
        is_spent = len(rounds - {frame.snapshot.round}) >= MOST_OF_A_KIND
        if is_spent or step.G.m > MOST_EDGES:
            continue
        question: Question | None = getattr(step, method)()
        if question and 2 <= len(question.candidates) <= MOST_CANDIDATES:
            rounds.add(frame.snapshot.round)
            return question._replace(kind=kind)
    return None


class Quiz:
    """The questions of one run. Give it every frame in order."""

    def __init__(self, lesson: Lesson, first: Snapshot) -> None:
        self._lesson, self._content = lesson, _Content(lesson)
        asks = first.model is not Model.RAM and may_ask(lesson)
        self._costs = {step.end: (step, offer) for step, offer in self._plan()} if asks else {}

    def question(self, frame: Frame) -> Question | None:
        """The question that this round answers, if any."""
        question = self._content.question(frame)
        if question or frame.snapshot.round not in self._costs:
            return question
        step, offer = self._costs.pop(frame.snapshot.round)
        return offer.ask(self._lesson.graph_at(frame))._replace(after=step.after, kind=offer.kind)

    def _plan(self) -> list[tuple[SurveyedStep, Offer]]:
        """Place the questions on cost, by looking ahead without drawing any scene.

        A question about content may be asked long before the round that answers it, so only the
        whole run shows which rounds are free.
        """
        content, survey = _Content(self._lesson), Survey(self._lesson)
        for frame, following in frames(self._lesson):
            if isinstance(following, Conflict):
                break
            if frame.snapshot.round > COST_ROUNDS:
                return []
            content.question(frame)
            survey.add(frame)
        return spread(survey.steps(), list(content.answered.items()))


class _Content:
    """The lesson's own questions. Of two that would be asked at one round, the first is kept."""

    def __init__(self, lesson: Lesson) -> None:
        self._lesson = lesson
        self._ends: dict[int, int] = {}  # the last round that ended each line
        self.answered: dict[int, int] = {}  # by the round at which a question is asked

    def question(self, frame: Frame) -> Question | None:
        now, question = frame.snapshot.round, question_at(self._lesson, frame)
        if question:
            asked = now - 1 if question.after is None else self._ends.get(question.after, 0)
            question = question if self.answered.setdefault(asked, now) == now else None
        if frame.ends_step:
            self._ends[self._lesson.outline.find(frame.snapshot.path)] = now
        return question


def may_ask(lesson: Lesson) -> bool:
    """Tell whether the run may have questions at all."""
    return not lesson.is_program and lesson.is_within(COST_VERTICES, COST_ITEMS)


def score_key(lesson: Lesson) -> str:
    """Runs with the same key share one score: they apply one algorithm to one input. The key does
    not depend on the model, on what the pictures follow, or on how a link spells the input."""
    given = lesson.document.input
    if not isinstance(given, str):
        given = repr([(v, sorted(given[v])) for v in given])
    options = {k: v for k, v in lesson.algorithm_options.items() if k not in CLICKED_OPTIONS}
    return sha256(repr((lesson.algorithm, sorted(options.items()), given)).encode()).hexdigest()
