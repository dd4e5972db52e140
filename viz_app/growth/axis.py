"""An axis, and round numbers to mark on it."""

from collections.abc import Iterable
from math import ceil, floor, log10
from typing import NamedTuple

_TICK_STEPS = ((1, 1.5, 2, 3, 4, 5, 7), (1, 2, 5), (1, 3), (1,))
MOST_TICKS = 8


class Axis(NamedTuple):
    low: float
    high: float
    start: float  # where `low` is drawn
    end: float

    def place(self, value: float) -> float:
        """Return where a value is drawn. The axis is logarithmic unless it starts at 0."""
        if not self.low:
            return self.start + value / self.high * (self.end - self.start)
        share = (
            log10(value / self.low) / log10(self.high / self.low) if self.low < self.high else 0.5
        )
        return self.start + share * (self.end - self.start)


def ticks(values: Iterable[float], most: int = MOST_TICKS) -> list[float]:
    """Return round numbers, from the last one under all the values to the first one over them.

    >>> ticks([155, 323]), ticks([1831, 647263])
    ([150, 200, 300, 400], [1000, 3000, 10000, 30000, 100000, 300000, 1000000])
    """
    given = list(values) or [1]
    low, high = min(given) / 1.02, max(given) * 1.02
    powers = range(floor(log10(low)), ceil(log10(high)) + 1)
    for steps in _TICK_STEPS:
        numbers = [step * 10**power for power in powers for step in steps]
        numbers = [int(tick) if tick >= 1 else tick for tick in numbers if tick != 1.5]
        first, last = max(r for r in numbers if r <= low), min(r for r in numbers if r >= high)
        found = [tick for tick in numbers if first <= tick <= last]
        if len(found) <= most:
            break
    return found


def even_ticks(values: Iterable[float]) -> list[float]:
    """Return ticks that cover the values in at most five equal steps from 0.

    >>> even_ticks([597, 1599]), even_ticks([0.31])
    ([0, 500, 1000, 1500, 2000], [0.0, 0.1, 0.2, 0.3, 0.4])
    """
    high = max(values, default=1) * 1.02
    power = 10 ** floor(log10(high / 5))
    step = next(k * power for k in (1, 2, 5, 10) if 5 * k * power >= high)
    return [round(k * step, 12) for k in range(ceil(high / step) + 1)]


def figure(ratio: float) -> str:
    """
    >>> [figure(ratio) for ratio in (0.01234, 10.82, 1599.4)]
    ['0.0123', '10.8', '1,599']
    """
    return f"{ratio:,.0f}" if ratio >= 100 else f"{ratio:.3g}"


def short(value: float) -> str:
    """
    >>> [short(value) for value in (700, 3000, 30_000, 1_500_000)]
    ['700', '3,000', '30k', '1.5M']
    """
    for least, unit, letter in ((1e9, 1e9, "G"), (1e6, 1e6, "M"), (1e4, 1e3, "k")):
        if (rounded := float(f"{value:.3g}")) >= least:
            return f"{rounded / unit:g}{letter}"
    return f"{value:,g}"
