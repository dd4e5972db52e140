"""The published cost of an algorithm, and the cost of our implementation.

A bound is a formula that `formula.evaluate` reads, so the text on the screen is also what Growth
draws and what the tests measure.
"""

from typing import NamedTuple

from .formula import multiplied


def _joined(*words: str | None) -> str:
    return ", ".join(filter(None, words))


class Cost(NamedTuple):
    """Bounds on the rounds and the work.

    A sequential cost has no `rounds`; its work is its time.
    """

    rounds: str | None
    work: str
    proviso: str = ""

    def __str__(self) -> str:
        work = f"O({self.work}) {'work' if self.rounds else 'operations'}"
        return _joined(self.rounds and f"O({self.rounds}) rounds", work, self.proviso)


class Published(NamedTuple):
    """A cost as a paper states it, with the model that the paper assumes."""

    source: str
    model: str
    cost: Cost
    processors: str | None = None  # set if the source counts processors instead of work

    def __str__(self) -> str:
        rounds, work, proviso = self.cost
        size = f"O({self.processors}) processors" if self.processors else f"O({work}) work"
        return _joined(f"O({rounds or work}) time", rounds and size, proviso)


def on_processors(
    source: str, model: str, time: str, processors: str, proviso: str = ""
) -> Published:
    """Make a published bound from its time and its processors, whose product is the work."""
    return Published(source, model, Cost(time, multiplied(processors, time), proviso), processors)


class Bound(NamedTuple):
    """The published cost and our own, of a whole run or of all the rounds of one procedure."""

    published: Published | None
    ours: Cost | None
    parts: tuple[str, ...] = ()  # the parts of the run that the published bound covers, if not all
    ours_in_parts: Cost | None = None

    @property
    def paper_bound(self) -> str:
        return str(self.published or "")

    @property
    def our_bound(self) -> str:
        return str(self.ours or "see the counters")

    @property
    def on_paper_processors(self) -> str:
        """A sentence that applies Brent's theorem to our bounds and the source's processors."""
        published, ours = self.published, self.ours_in_parts or self.ours
        if not (published and published.processors and ours and ours.rounds):
            return ""
        time, work, _ = published.cost
        if (ours.rounds, ours.work) != (time, work):
            return (
                f"The published O({time}) time on that many needs O({time}) rounds and O({work}) "
                f"work; our bounds are O({ours.rounds}) and O({ours.work})."
            )
        return (
            f"Our bounds are W = O({work}) and T = O({time}), so W/p + T is O({time}): "
            f"{published.processors} processors suffice for that time."
        )


UNKNOWN = Bound(None, None)


class StandIn(NamedTuple):
    """A simple routine that runs in place of one that a paper cites."""

    ours: str
    our_cost: Cost
    cited: str
    cited_cost: Cost

    @property
    def our_bound(self) -> str:
        return " and ".join(f"O({ours}) {unit}" for ours, _, unit in self._differences())

    @property
    def cited_bound(self) -> str:
        return " and ".join(f"O({cited})" for _, cited, _ in self._differences())

    def __str__(self) -> str:
        return f"Stand-in: {self.ours}, {self.our_bound}, for {self.cited}, {self.cited_bound}."

    def _differences(self) -> list[tuple[str | None, str | None, str]]:
        """List the bounds that differ, or only the work if none does."""
        ours, cited = self.our_cost, self.cited_cost
        rounds = (ours.rounds, cited.rounds, "rounds")
        work = (ours.work, cited.work, "work" if ours.rounds else "operations")
        return [row for row in (rounds, work) if row[0] != row[1]] or [work]
