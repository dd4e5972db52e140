"""The pseudocode at the left of the screen, and how the machine's rounds map to its lines."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import accumulate
from typing import TYPE_CHECKING, Any, ClassVar, NamedTuple

from .bounds import Bound, Cost, StandIn

if TYPE_CHECKING:
    from .step import Step

FOLDED = 0.12  # the room of a folded step on the timeline, as a share of the rest


class Line(NamedTuple):
    """One line of the pseudocode, usually made by `Step.line`.

    A round belongs to the line if its path starts with `path`. A line without a path is a heading.
    """

    number: str
    text: str
    path: tuple[str, ...] = ()
    indent: int = 0
    remark: str = ""  # an erratum, or a departure from the printed text
    stand_in: StandIn | None = None
    also: tuple[tuple[str, ...], ...] = ()  # further paths whose rounds are folded into this step
    step: "type[Step[Any]] | None" = None  # it has the pictures and words; a heading has none

    @property
    def note(self) -> str:
        """The stand-in and the remark as one text."""
        return f"{self.stand_in or ''} {self.remark}".strip()

    def own_part(self, path: tuple[str, ...]) -> tuple[str, ...]:
        """Return the line's path with which a round's path starts, or () if there is none."""
        return next((own for own in (self.path, *self.also) if path[: len(own)] == own), ())


class Procedure(NamedTuple):
    """A named group of lines with its own bound. The screen calls it a phase."""

    name: str  # the name in the paper, which --phase also accepts
    purpose: str  # its goal, in the imperative: "Look for a directed cycle"
    bound: Bound
    lines: tuple[Line, ...]
    title: str = ""  # a few plain words to show if the name says nothing to a newcomer
    part_of: str = ""  # a name under which --phase selects it together with others

    @property
    def heading(self) -> tuple[str, str]:
        """The two lines that head the procedure in the outline. The first is bold."""
        return self.title or self.name, self.purpose

    @property
    def paper_bound(self) -> str:
        return self.bound.paper_bound

    @property
    def our_bound(self) -> str:
        return self.bound.our_bound

    def under(self, step: str, name: str, title: str = "") -> "Procedure":
        """Return the same procedure as it appears when called inside another `pram.step`."""
        lines = (line._replace(path=line.path and (step, *line.path)) for line in self.lines)
        return self._replace(name=name, title=title, lines=tuple(lines))


@dataclass(frozen=True)
class Outline:
    """The pseudocode of a whole algorithm. Its lines are numbered through all procedures."""

    procedures: tuple[Procedure, ...]
    bound: Bound  # the bound of the whole algorithm
    is_code: ClassVar[bool] = False  # if true, a slide highlights the lines that the listing does

    @property
    def paper_bound(self) -> str:
        return self.bound.paper_bound

    @property
    def our_bound(self) -> str:
        return self.bound.our_bound

    @cached_property
    def phases(self) -> list[int]:
        """For each line, the number of its procedure."""
        return [k for k, procedure in enumerate(self.procedures) for _ in procedure.lines]

    @cached_property
    def lines(self) -> list[Line]:
        return [line for procedure in self.procedures for line in procedure.lines]

    @cached_property
    def summary(self) -> str:
        return f"{self.our_bound}." + f" Published: {self.paper_bound}." * bool(self.paper_bound)

    @property
    def stand_ins(self) -> list[StandIn]:
        return list(dict.fromkeys(line.stand_in for line in self.lines if line.stand_in))

    def title_of(self, k: int) -> str:
        """Return the title that Present shows for line k."""
        return f"{self.lines[k].number} {self.lines[k].text}".strip()

    def find(self, path: tuple[str, ...]) -> int:
        """Return the number of the line that a round with this path belongs to."""
        if path not in self._found:
            owners = (k for k, line in enumerate(self.lines) if line.own_part(path))
            if (first := next(owners, None)) is None:
                raise LookupError(f"The outline has no line for the step {path}.")
            self._found[path] = first
        return self._found[path]

    @cached_property
    def _found(self) -> dict[tuple[str, ...], int]:
        return {}

    def timeline(self, lines: Sequence[int | None]) -> list[float]:
        """Place the rounds on a timeline from 0 to 1, given the line of each.

        The result has the start of each round, and then the end of the last. A folded step gets
        little room.
        """
        folded = {k for k, line in enumerate(self.lines) if line.also}
        count = sum(line in folded for line in lines)
        narrow = min(FOLDED * (len(lines) - count) / max(count, 1), 1)
        edges = [0, *accumulate(narrow if line in folded else 1 for line in lines)]
        return [round(edge / edges[-1], 5) for edge in edges]

    def costing(self, whole: Cost, procedures: Mapping[str, Cost] | None = None) -> "Outline":
        """Return a copy with other bounds of ours, for an option that changes them.

        `procedures` gives costs by name. Without it, each procedure costs what the whole does.
        """
        procedures = procedures or {p.name: whole for p in self.procedures}
        changed = (
            p._replace(bound=p.bound._replace(ours=procedures.get(p.name, p.bound.ours)))
            for p in self.procedures
        )
        return Outline(tuple(changed), self.bound._replace(ours=whole))

    def standing_in(self, others: Mapping[StandIn, StandIn | None]) -> "Outline":
        """Return a copy in which some stand-ins are replaced, or removed if they map to None."""
        return self._with_lines(
            lambda line: line._replace(
                stand_in=line.stand_in and others.get(line.stand_in, line.stand_in)
            )
        )

    def with_line(self, path: tuple[str, ...], **changes: Any) -> "Outline":
        """Return a copy in which some fields of the line with this path are changed."""
        old = self.lines[self.find(path)]
        return self._with_lines(lambda line: line._replace(**changes) if line == old else line)

    def _with_lines(self, change: Callable[[Line], Line]) -> "Outline":
        changed = (p._replace(lines=tuple(map(change, p.lines))) for p in self.procedures)
        return replace(self, procedures=tuple(changed))
