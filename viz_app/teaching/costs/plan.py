"""Choose the steps of a run that ask about cost."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from algorithms.pram import Model

from ..lesson import Frame, Lesson
from . import doubling, model, processors
from .offer import Offer

KINDS = (doubling.KIND, model.KIND, processors.KIND)
MOST_TRIALS = 3  # rounds of one program that are run again on weaker models


@dataclass
class SurveyedStep:
    """One execution of a step, with the questions that it offers.

    Its question is asked at the round `start`, just before the step, and is answered at `end`.
    """

    start: int
    after: int  # the line that ends at `start`; the first step has its own line here
    phase: int
    end: int = 0
    offers: list[Offer] = field(default_factory=list)


class Survey:
    """Add the frames of a run in order, then ask for its steps and what they offer."""

    def __init__(self, lesson: Lesson) -> None:
        self._lesson = lesson
        self._steps: list[SurveyedStep] = []
        self._calls: dict[int, tuple[doubling.Call, list[SurveyedStep]]] = {}
        self._trials = Counter[str]()
        self._line: int | None = None

    def add(self, frame: Frame) -> None:
        snapshot, outline = frame.snapshot, self._lesson.outline
        line = outline.find(snapshot.path)
        if frame.step.rounds == 1:
            after = line if self._line is None else self._line
            self._steps.append(SurveyedStep(snapshot.round - 1, after, outline.phases[line]))
        step, program, self._line = self._steps[-1], doubling.program_of(snapshot), line
        step.end = snapshot.round * frame.ends_step
        if snapshot.model is Model.RAM:
            return
        self._trials[program] += 1
        if self._trials[program] <= MOST_TRIALS:
            step.offers += model.offers(snapshot)
        if frame.ends_step and frame.widest:
            G, text = self._lesson.graph_at(frame), outline.lines[line].text
            step.offers += processors.offers(G, frame.widest, frame.step, text)
        for depth, entry in enumerate(snapshot.stack):
            if entry.name in doubling.PRIMITIVES:
                if entry.serial not in self._calls:
                    self._calls[entry.serial] = doubling.call_at(snapshot, depth), []
                call, steps = self._calls[entry.serial]
                call.programs.append(program)
                if not steps or steps[-1] is not step:
                    steps.append(step)

    def steps(self) -> list[SurveyedStep]:
        while self._calls:
            _, (call, steps) = self._calls.popitem()
            for step in steps:
                step.offers += doubling.offers(call, is_inside=len(steps) > 1)
        return [step for step in self._steps if step.end]


def spread(
    steps: Sequence[SurveyedStep], taken: Sequence[tuple[int, int]]
) -> list[tuple[SurveyedStep, Offer]]:
    """Choose one question of each kind, and then one for each phase that still has none.

    `taken` has the rounds at which each question about content is asked and answered.
    """
    starts, ends = {asked for asked, _ in taken}, {answered for _, answered in taken}
    answering = [step for step in steps if any(step.start < end <= step.end for end in ends)]
    starts |= {step.start for step in answering}
    served = {step.phase for step in answering}
    free = [(step, offer) for step in steps if step.start not in starts for offer in step.offers]
    chosen: list[tuple[SurveyedStep, Offer]] = []

    def rank(pair: tuple[SurveyedStep, Offer]) -> tuple[float, ...]:
        step, offer = pair
        alike = [other.topic for _, other in chosen if other.kind == offer.kind]
        interrupts = any(asked < step.start < answered for asked, answered in taken)
        merit = offer.merit - interrupts - (step.phase in served)
        return len(alike), alike.count(offer.topic), -merit

    def choose(pairs: Iterable[tuple[SurveyedStep, Offer]]) -> None:
        if left := [(step, offer) for step, offer in pairs if step.start not in starts]:
            step, offer = min(left, key=rank)
            chosen.append((step, offer))
            starts.add(step.start)
            served.add(step.phase)

    by_kind = ([pair for pair in free if pair[1].kind == kind] for kind in KINDS)
    for pairs in sorted(by_kind, key=lambda pairs: len({step.start for step, _ in pairs})):
        choose(pairs)
    for phase in sorted({step.phase for step in steps} - served):
        choose(pair for pair in free if pair[0].phase == phase)
    return chosen
