"""For each exercise: right programs, and wrong ones with the checks that they must fail."""

from algorithms.language import parse
from viz_app.exercises import checks, exercises

from . import components, constant, graphs, pointers, sums
from .parts import busy, changed, with_line

__all__ = ["RIGHT", "WRONG", "busy", "changed", "failed", "judged", "with_line"]

_GROUPS = (constant, sums, pointers, graphs, components)
RIGHT = {name: programs for group in _GROUPS for name, programs in group.RIGHT.items()}
WRONG = {name: programs for group in _GROUPS for name, programs in group.WRONG.items()}


def judged(exercise, source, theme=None):
    exercise = exercises()[exercise] if isinstance(exercise, str) else exercise
    news = checks(exercise, parse(source), theme)
    return {check.name: check for check in news if not isinstance(check, str)}


def failed(exercise, source):
    """The names of the failed checks. It is empty only if all four have passed."""
    found = judged(exercise, source).values()
    names = [check.name for check in found if check.status == "failed"]
    return " ".join(names or [f"{check.name}?" for check in found if not check.passed])
