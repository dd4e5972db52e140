"""A bound such as O(n log n), and whether counts at doubling sizes outgrow it.

A bound is a base times logᵇ n. With n = 2ᵏ, a count within it, over the base, grows at most like a
polynomial in k of degree b. So its b-th differences stay bounded, whatever the constants and the
lower terms are. One more factor of log n makes them rise at every doubling.
"""

import re
from collections.abc import Sequence, Sized
from itertools import accumulate, pairwise
from math import log2
from typing import NamedTuple

from ..teaching.formula import evaluate

STEADY = 0.75  # a rise counts as kept up if it is this share of those before it
LEAST_RISE = 0.02  # in a doubling; less is rounding
STEEP = 1.15  # the rise of count over bound, in a third of the sizes

_SPELLINGS = {"^2": "²", "^3": "³", "sqrt n": "√n", "sqrt(n)": "√n"}
_WITH_LOG = re.compile(r"(?:(?P<base>\([^()]*\)|[^+/]*?|[^+/]*\([^()]*\)) )?log(?P<power>[²³]?) n")


class Point(NamedTuple):
    n: int
    m: int
    d: int  # the levels of a search from vertex 0
    counted: int


class Bound(NamedTuple):
    text: str
    base: str
    logs: int

    def base_at(self, point: Point) -> float:
        # `evaluate` has one letter for a further measure of a graph
        return max(evaluate(self.base.replace("d", "δ"), point.n, point.m, point.d), 1)

    def at(self, point: Point) -> float:
        return self.base_at(point) * log2(point.n) ** self.logs

    def over_base(self, points: Sequence[Point]) -> list[float]:
        return [point.counted / self.base_at(point) for point in points]

    def can_judge(self, sizes: Sized) -> bool:
        return len(sizes) >= max(self.logs + 3, 4)

    def is_outgrown(self, points: Sequence[Point]) -> bool:
        """Tell whether counts at n = 4, 8, 16, …, or near those sizes, outgrow this bound."""
        bases, rest = [self.base_at(point) for point in points], self.over_base(points)
        if not self.logs and len(set(bases)) == 1:
            return _sets_records(rest)
        forms = [rest]
        if all(after > 1.3 * before for before, after in pairwise(bases)):
            # The count for each further unit of the base has no additive constant.
            gains = _differences([point.counted for point in points])
            forms.append(
                [gain / step for gain, step in zip(gains, _differences(bases), strict=True)]
            )
        ratios = [value / log2(p.n) ** self.logs for value, p in zip(rest, points, strict=True)]
        judged = upper_part(points) + self.logs
        return any(_rises_steadily(form[-judged:], self.logs) for form in forms) or (
            _rises_steeply(ratios, 0) and _rises_steeply(rest, self.logs)
        )


def read_bound(text: str) -> Bound:
    """Parse a bound, or raise ValueError.

    >>> read_bound("O((n + m) log^2 n)")
    Bound(text='(n + m) log² n', base='(n + m)', logs=2)
    """
    text = " ".join(text.replace("+", " + ").split())
    text = text[2:-1] if text.startswith("O(") and text.endswith(")") else text
    for plain, sign in _SPELLINGS.items():
        text = text.replace(plain, sign)
    bound = Bound(text, text, 0)
    if parts := _WITH_LOG.fullmatch(text):
        bound = Bound(text, parts["base"] or "1", ("", "²", "³").index(parts["power"]) + 1)
    if re.search("[δλ]|/ ?m", text):
        raise ValueError(text)
    bound.base_at(Point(4, 1, 1, 0))
    return bound


def upper_part(points: Sequence[Point]) -> int:
    """How many of the last sizes are judged. log n more than doubles across them, so that a block
    size of about log n, rounded to a power of two, changes within them."""
    return min(len(points), (len(points) + 2) // 2 + 2)


def _differences(row: Sequence[float], order: int = 1, stride: int = 1) -> list[float]:
    for _ in range(order):
        row = [after - before for before, after in zip(row, row[stride:], strict=False)]
    return list(row)


def _sets_records(row: Sequence[float]) -> bool:
    """Test O(1): tell whether two sizes from 32 on set a record, one in the larger half."""
    records = [k for k in range(3, len(row)) if row[k] > max(row[:k])]
    return len(records) >= 2 and 2 * records[-1] >= len(row) - 1


def _rises_steadily(row: Sequence[float], logs: int) -> bool:
    """Detect a steady rise in exact counts, however small. Longer strides detect a loop that
    gains one iteration for every few doublings."""
    if any(_differences(row, order)[-1] < 0 for order in range(1, logs + 1)):
        return False
    row = _differences(row, logs)
    for stride in range(1, min((len(row) - 1) // 2, len(row) - 4, 4) + 1):
        rises = _differences(row, stride=stride)
        pairs = zip(rises, accumulate(rises, max), strict=True)
        if all(rise >= max(STEADY * most, LEAST_RISE * stride) for rise, most in pairs):
            return True
    return False


def _rises_steeply(row: Sequence[float], logs: int) -> bool:
    """Detect a steep rise in noisy counts, from their differences at three distant sizes."""
    stride = max((len(row) - 2) // (logs + 2), 1)
    first, second, third = _differences(row[::-stride][::-1], logs)[-3:]
    return second > 0 and second > STEEP * first and third > STEEP * second
