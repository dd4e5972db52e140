"""A step of a lesson: one line of the outline, with everything that the screen says about it."""

from abc import ABC, abstractmethod
from collections.abc import Callable
from functools import cached_property
from typing import Any, ClassVar, Generic, TypeVar

from ..pictures.drawn_graph import DrawnGraph
from ..scene.question import Question
from .bounds import StandIn
from .lesson import Frame, Idea, Lesson, Reason, Story, View
from .outline import Line

L = TypeVar("L", bound=Lesson, covariant=True)
Method = TypeVar("Method", bound=Callable[[Any], Question | None])


def asks(kind: str) -> Callable[[Method], Method]:
    """Mark a method of a step as a question for Predict. The step's last round gives the answer.

    The method returns None where the question would be trivial. A run asks at most two questions
    of one `kind`.
    """

    def marked(method: Method) -> Method:
        vars(method)["question_kind"] = kind
        return method

    return marked


class Step(ABC, Generic[L]):
    """A subclass describes one step of an algorithm, and an instance describes one of its rounds.

    The class attributes make the step's line of the outline. The methods give its pictures and its
    words, and their results must depend on the round alone, since rounds are drawn out of order.
    """

    path: ClassVar[tuple[str, ...]]  # the names of the nested `pram.step` blocks that it covers
    title: ClassVar[str]
    number: ClassVar[str] = ""  # as in the paper
    indent: ClassVar[int] = 0
    remark: ClassVar[str] = ""  # an erratum, or a departure from the printed text
    stand_in: ClassVar[StandIn | None] = None  # a simple primitive in place of the one cited

    def __init__(self, lesson: L, frame: Frame) -> None:
        self.lesson, self.frame = lesson, frame

    @classmethod
    def line(cls, **changes: Any) -> Line:
        """Make the step's line for an outline. `changes` replace fields of that line."""
        own = Line(cls.number, cls.title, cls.path, cls.indent, cls.remark, cls.stand_in, step=cls)
        return own._replace(**changes)

    @classmethod
    def at(cls, lesson: Any, frame: Frame) -> "Step[Any]":
        """Make the object that describes a round of this step."""
        return cls(lesson, frame)

    @classmethod
    def question_methods(cls) -> dict[str, str]:
        """The kinds of question that the step asks, each with the name of its method."""
        names = dict.fromkeys(name for base in cls.__mro__ for name in vars(base))
        kinds = {name: getattr(getattr(cls, name, None), "question_kind", "") for name in names}
        return {kind: name for name, kind in kinds.items() if kind}

    @cached_property
    def G(self) -> DrawnGraph:
        """The graph that this round works on."""
        return self.lesson.graph_at(self.frame)

    @abstractmethod
    def view(self) -> View:
        """Draw the two pictures. This is called for every round of the step."""

    @abstractmethod
    def narration(self) -> Story:
        """Say what the step has achieved. This is called at its end; on a RAM, in every round."""

    @abstractmethod
    def reason(self) -> Reason:
        """Say why the step is right and why it is fast. This is called when `narration` is."""

    def idea(self) -> Idea | None:
        """Give a lemma with drawings, at the step's end. A phase's first step should have one."""
        return None


class FinalStep(Step[L]):
    """A step that always ends the run, so that the lesson's ending is its narration."""

    def narration(self) -> Story:
        assert self.frame.result is not None, f"{self.title!r} has not ended the run."
        return self.lesson.ending(self.frame, self.frame.result).story


class StepGroup(Step[L]):
    """One line of the outline whose rounds are of several kinds, each with a step of its own.

    A round belongs to the first of the `parts` whose `path` is the end of the round's path.
    """

    parts: ClassVar[tuple[type[Step[Any]], ...]]

    @classmethod
    def at(cls, lesson: Any, frame: Frame) -> Step[Any]:
        path = frame.snapshot.path
        for part in cls.parts:
            if path[-len(part.path) :] == part.path:
                return part.at(lesson, frame)
        raise LookupError(f"{cls.__name__} has no part for the round {path}.")

    @classmethod
    def question_methods(cls) -> dict[str, str]:
        return {kind: name for p in cls.parts for kind, name in p.question_methods().items()}
