"""What the three kinds of question on cost share."""

from collections.abc import Callable, Mapping
from typing import NamedTuple

from ...pictures.drawn_graph import DrawnGraph
from ...scene.question import Answer, Question


class Offer(NamedTuple):
    """A question that a step could ask. It is measured at once, and worded if it is chosen."""

    kind: str
    topic: object  # a run avoids asking twice about the same topic
    merit: float  # how good it is among those of its kind, from about 0 to 3
    ask: Callable[[DrawnGraph], Question]


def one_of(prompt: str, rule: str, right: str, reasons: Mapping[str, str]) -> Question:
    """Make a multiple-choice question. `reasons` maps each candidate's label to its reason."""
    refs = {label: f"answer {label}" for label in reasons}
    wrong = {refs[label]: reason for label, reason in reasons.items()}
    answer = Answer({refs[right]: wrong.pop(refs[right])}, wrong)
    candidates = {ref: label for label, ref in refs.items()}
    return Question(prompt, rule, candidates, (answer,), None, is_single=True)


def a_number(prompt: str, rule: str, right: int, reasons: list[tuple[int, str]]) -> Question:
    """Offer the first five distinct numbers, in increasing order, each with its first reason."""
    first: dict[int, str] = {}
    for number, reason in reasons:
        first.setdefault(number, reason)
    kept = sorted(list(first)[:5])
    return one_of(prompt, rule, f"{right:,}", {f"{number:,}": first[number] for number in kept})
