"""Compare variants on the same inputs: their costs over one bound, and which beat the default."""

from dataclasses import dataclass, replace

from ..lessons.settings import Given
from ..teaching.bounds import Bound
from ..words import listing
from .study import QUANTITIES, Quantity, Series, Study


@dataclass(frozen=True)
class Comparison:
    title: str
    series: list[Series]  # the default first. All are held to the bound of the last
    given: Given | None = None
    counts_given: bool = False

    @property
    def target(self) -> Series:
        return self.series[-1]

    @property
    def bound(self) -> Bound:
        return self.target.bound

    @property
    def sizes(self) -> list[int]:
        return [point.n for point in self.target.points]

    @property
    def quantities(self) -> tuple[Quantity, ...]:
        """The quantities to compare. A sequential algorithm's rounds are not a cost."""
        return ("work",) if self.target.is_sequential else QUANTITIES

    @property
    def scopes(self) -> list["Comparison"]:
        """This comparison and, if some parts count as given, the same with those included."""
        return [self, replace(self, counts_given=True)] if self.given else [self]

    @property
    def scope_label(self) -> str:
        """The words that say whether the given parts are counted."""
        how = "counted in" if self.counts_given else "left out"
        return f"{self.given.noun} {how}" if self.given else ""

    @property
    def parts(self) -> tuple[str, ...]:
        return self.bound.parts + (self.given.parts if self.given and self.counts_given else ())

    def counts(self, series: Series, quantity: Quantity) -> list[int]:
        return [point.within(self.parts).of(quantity) for point in series.points]

    def over_bound(self, series: Series, quantity: Quantity) -> list[float | None]:
        """Divide each count by the bound, with None where either of them is 0."""
        pairs = zip(self.counts(series, quantity), self.target.bound_values(quantity), strict=True)
        return [count / bound if count and bound else None for count, bound in pairs]

    def overtakes_at(self, series: Series, quantity: Quantity) -> int | None:
        """Return the first measured size from which the series stays cheaper than the default."""
        found = None
        for n, saving in self._savings(series, quantity).items():
            found = (found or n) if saving > 0 else None
        return found

    def verdict(self, series: Series, quantity: Quantity) -> str:
        ours, theirs = series.subject.label, self.series[0].subject.label
        savings, n = self._savings(series, quantity), self.overtakes_at(series, quantity)
        if not savings:
            return f"{ours} and {theirs} never reach the compared part"
        if not any(savings.values()):
            return f"{ours} and {theirs} are equal at these sizes"
        if n == min(savings):
            return f"{ours} is ahead of {theirs} from the start, n = {n:,}"
        if n:
            return f"{ours} overtakes {theirs} by n = {n:,}"
        if ahead := [size for size, saving in savings.items() if saving > 0]:
            return f"{ours} is ahead at n = {ahead[-1]:,}, but does not stay so"
        return f"{ours} does not overtake {theirs} at these sizes"

    def leader(self, quantity: Quantity) -> str:
        """Say which variant is cheapest at the largest size, and from which size on."""
        cheapest = self._cheapest(quantity)
        if not cheapest[-1]:
            return f"no run reaches the compared part at n = {self.sizes[-1]:,}"
        if len(cheapest[-1]) > 1:
            return f"{listing(cheapest[-1])} are equally cheap at n = {self.sizes[-1]:,}"
        best = [labels[0] if len(labels) == 1 else "" for labels in cheapest]
        since = max((k + 1 for k, label in enumerate(best) if label != best[-1]), default=0)
        if not since:
            return f"{best[-1]} is cheapest at all these sizes"
        before = f"; at {self.sizes[since - 1]:,} it is {best[since - 1]}" * bool(best[since - 1])
        return f"{best[-1]} is cheapest from n = {self.sizes[since]:,}{before}"

    def trend(self, series: Series, quantity: Quantity) -> str:
        """Say how a series' cost over the bound changes from its first point to its last."""
        ratios = [ratio for ratio in self.over_bound(series, quantity) if ratio]
        if len(ratios) < 2:
            return ""
        percent = round(100 * (ratios[-1] / ratios[0] - 1))
        change = f"{'up' if percent > 0 else 'down'} {abs(percent):,}%" if percent else "the same"
        return f"{series.subject.label} {change}"

    def _cheapest(self, quantity: Quantity) -> list[list[str]]:
        """List the cheapest variants at each size, among those that reached the compared parts."""
        counts = {one.subject.label: self.counts(one, quantity) for one in self.series}
        found = []
        for row in zip(*counts.values(), strict=True):
            least = min(filter(None, row), default=None)
            found.append([name for name, count in zip(counts, row, strict=True) if count == least])
        return found

    def _savings(self, series: Series, quantity: Quantity) -> dict[int, int]:
        """Map each size to the saving over the default, if both runs reached the compared parts."""
        rows = self.sizes, self.counts(self.series[0], quantity), self.counts(series, quantity)
        return {n: old - new for n, old, new in zip(*rows, strict=True) if old and new}


def comparison_of(study: Study) -> Comparison | None:
    if not (variants := study.plan.variants):
        return None
    series = {one.subject: one for one in study.series}
    return Comparison(
        variants.title, [series[subject] for subject in variants.subjects], variants.given
    )
