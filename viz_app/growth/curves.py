"""Which curves a study has, and on which of its two plots."""

from typing import Literal, NamedTuple

from .axis import short
from .study import Quantity, Series, Study

Kind = Literal["measured", "total", "bound"]


class Spot(NamedTuple):
    n: int
    value: float
    said_no: bool


class Curve(NamedTuple):
    series: int  # its place in the plan, which gives it a colour and a shape
    kind: Kind
    label: str
    spots: list[Spot]


class Plot(NamedTuple):
    title: str
    curves: list[Curve]


def plots(study: Study) -> tuple[Plot, Plot]:
    """Beside a parallel algorithm's rounds, a sequential one shows its time, which is its work."""
    series = study.series
    sequential = [one.is_sequential for one in series]
    left: list[Quantity] = ["rounds"] * len(series)
    titles = "Rounds: the parallel time", "Work"
    if all(sequential):
        titles = "Pivots and like steps: not a time", "Work: the sequential time"
    elif any(sequential):
        titles = "Time: rounds, or the work if sequential", "Work"
        left = ["work" if is_sequential else "rounds" for is_sequential in sequential]
    return (
        Plot(titles[0], [c for k, one in enumerate(series) for c in _curves(k, one, left[k])]),
        Plot(titles[1], [c for k, one in enumerate(series) for c in _curves(k, one, "work")]),
    )


def _curves(k: int, series: Series, quantity: Quantity) -> list[Curve]:
    """A logarithmic axis has no place for 0, so such counts are left out."""
    points, curves = series.points, []
    values: dict[Kind, list[float | None]] = {
        "bound": series.scaled_bound(quantity),
        "total": [p.total.of(quantity) if series.has_parts else None for p in points],
        "measured": [p.compared.of(quantity) for p in points],
    }
    for kind, row in values.items():
        spots = [Spot(p.n, v, p.answer is False) for p, v in zip(points, row, strict=True) if v]
        if spots:
            last = short(spots[-1].value) + f" at {spots[-1].n}" * (spots[-1].n < points[-1].n)
            labels = {"bound": f"O({series.formula(quantity)})", "total": f"total {last}"}
            curves.append(Curve(k, kind, labels.get(kind, last), spots))
    return curves
