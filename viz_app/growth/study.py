"""The results of a study. Every count here was measured on the machine."""

from dataclasses import dataclass
from typing import Literal, NamedTuple

from ..graphs.cotrees import COTREES
from ..teaching.bounds import Bound, StandIn
from ..teaching.formula import evaluate
from ..teaching.outline import Outline
from .plan import Plan
from .subjects import Subject

Quantity = Literal["rounds", "work"]
QUANTITIES: tuple[Quantity, ...] = ("rounds", "work")


class Counts(NamedTuple):
    rounds: int
    work: int

    def of(self, quantity: Quantity) -> int:
        return self.rounds if quantity == "rounds" else self.work


@dataclass(frozen=True)
class Point:
    """The measurements of one run."""

    subject: Subject
    outline: Outline  # it has the bounds that hold under the subject's options
    input: str  # the input's title
    word: str | None  # the input as a link names it, or None for a given cotree
    n: int
    m: int | None  # None, like the degree, if the input is no graph
    degree: int | None
    model: str
    answer: bool | None  # None if the algorithm decides nothing
    parts: tuple[tuple[str, Counts], ...]

    @property
    def compared(self) -> Counts:
        """The rounds and work of the parts that the bound is about."""
        return self.within(self.outline.bound.parts)

    @property
    def total(self) -> Counts:
        return self.within(())

    def within(self, names: tuple[str, ...]) -> Counts:
        """Add up the counts of the named parts, or of the whole run if `names` is empty."""
        found = [counts for name, counts in self.parts if name in names or not names]
        return Counts(sum(c.rounds for c in found), sum(c.work for c in found))


@dataclass(frozen=True)
class Series:
    """The runs of one subject, by increasing size."""

    subject: Subject
    points: tuple[Point, ...]

    @property
    def bound(self) -> Bound:
        return self.points[0].outline.bound

    @property
    def stand_ins(self) -> list[StandIn]:
        return self.points[0].outline.stand_ins

    @property
    def is_sequential(self) -> bool:
        return self.points[0].model == "RAM"

    @property
    def has_parts(self) -> bool:
        """Whether the bound covers only part of the run. It covers all if the tree is given."""
        return bool(self.bound.parts) and self.points[0].m is not None

    def unit(self, quantity: Quantity) -> str:
        """Name what is counted. A sequential algorithm's rounds are its pivots."""
        return "pivots" if quantity == "rounds" and self.is_sequential else quantity

    def formula(self, quantity: Quantity) -> str | None:
        """Return the published bound's formula for a quantity, if there is one."""
        cost = self.bound.published and self.bound.published.cost
        return cost and (cost.rounds if quantity == "rounds" else cost.work)

    def bound_values(self, quantity: Quantity) -> list[float]:
        """Evaluate the published formula at each point. Without a formula, the values are 0."""
        formula = self.formula(quantity)
        return [
            evaluate(formula, p.n, p.m or 0, p.degree or 0) if formula else 0 for p in self.points
        ]

    def scaled_bound(self, quantity: Quantity) -> list[float | None]:
        """Return the bound at each point, scaled to meet the first point at which neither the bound
        nor the count is 0."""
        scale = 0.0
        curve: list[float | None] = []
        for point, value in zip(self.points, self.bound_values(quantity), strict=True):
            if value and not scale:
                scale = point.compared.of(quantity) / value
            curve.append(scale * value or None)
        return curve


@dataclass(frozen=True)
class Study:
    """A plan, and the runs of it that have finished."""

    plan: Plan
    points: tuple[Point, ...] = ()

    @property
    def series(self) -> list[Series]:
        return [
            Series(subject, points)
            for subject in self.plan.subjects
            if (points := tuple(p for p in self.points if p.subject == subject))
        ]

    @property
    def size_unit(self) -> str:
        """Name what n counts."""
        if self.plan.family in COTREES:
            return "leaves"
        return " or ".join(
            dict.fromkeys("items" if p.m is None else "vertices" for p in self.points)
        )

    @property
    def inputs(self) -> str:
        return "; ".join(dict.fromkeys(point.input for point in self.points))
