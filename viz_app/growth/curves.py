"""Which curves a study has, and on which of its plots."""

from collections.abc import Callable, Sequence
from typing import Literal, NamedTuple

from .axis import figure, short
from .comparison import Comparison, comparison_of
from .study import Quantity, Series, Study

CurveKind = Literal["measured", "total", "bound"]


class DataPoint(NamedTuple):
    n: int
    value: float
    said_no: bool


class Curve(NamedTuple):
    series: int  # its place in the plan, which gives it a colour and a shape
    kind: CurveKind
    label: str
    data: list[DataPoint]
    overtakes_at: int | None = None
    unit: str = ""  # what follows a value, such as "rounds" or "× n log n"


class Plot(NamedTuple):
    title: str
    curves: list[Curve]
    remarks: tuple[str, ...] = ()  # shown under the title
    from_zero: bool = False  # if so, the vertical axis is linear


def plots(study: Study) -> tuple[Plot, ...]:
    """Return a study's plots. Beside parallel rounds, a sequential algorithm shows its work."""
    if comparison := comparison_of(study):
        if comparison.given:
            return tuple(map(_scope_plot, comparison.scopes))
        bounded = filter(comparison.target.formula, comparison.quantities)
        races = (_counts_plot(comparison, quantity) for quantity in comparison.quantities)
        return (*races, *(_over_bound(comparison, quantity) for quantity in bounded))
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


def plotted_series(study: Study) -> list[Series]:
    """Return the series in the order by which `Curve.series` numbers them."""
    return (comparison_of(study) or study).series


def _counts_plot(comparison: Comparison, quantity: Quantity) -> Plot:
    last = len(comparison.series) - 1
    bound = [curve for curve in _curves(last, comparison.target, quantity) if curve.kind == "bound"]
    curves = _variant_curves(
        comparison, quantity, comparison.counts, short, comparison.target.unit(quantity)
    )
    verdicts = tuple(comparison.verdict(one, quantity) for one in comparison.series[1:])
    return Plot(quantity.capitalize(), bound + curves, verdicts)


def _over_bound(comparison: Comparison, quantity: Quantity) -> Plot:
    formula = comparison.target.formula(quantity)
    curves = _variant_curves(comparison, quantity, comparison.over_bound, figure, f"× ({formula})")
    title = f"{quantity.capitalize()} over {formula}"
    trends = ", ".join(filter(None, (comparison.trend(one, quantity) for one in comparison.series)))
    remarks = (f"first to last point: {trends}",) if trends else ()
    return Plot(title, curves, remarks, from_zero=True)


def _scope_plot(comparison: Comparison) -> Plot:
    """Plot work over the bound. The scale is logarithmic if the large given parts are counted."""
    plot = _over_bound(comparison, "work")
    title, remarks = f"{plot.title}, {comparison.scope_label}", (comparison.leader("work"),)
    return Plot(title, plot.curves, remarks, from_zero=not comparison.counts_given)


def _variant_curves(
    comparison: Comparison,
    quantity: Quantity,
    values: Callable[[Series, Quantity], Sequence[float | None]],
    written: Callable[[float], str],
    unit: str,
) -> list[Curve]:
    return [
        Curve(
            k,
            "measured",
            written(data[-1].value),
            data,
            comparison.overtakes_at(one, quantity),
            unit,
        )
        for k, one in enumerate(comparison.series)
        if (data := _data_points(one, values(one, quantity)))
    ]


def _data_points(series: Series, values: Sequence[float | None]) -> list[DataPoint]:
    return [
        DataPoint(p.n, v, p.answer is False)
        for p, v in zip(series.points, values, strict=True)
        if v
    ]


def _curves(k: int, series: Series, quantity: Quantity) -> list[Curve]:
    """Return a series' curves. Counts of 0 are left out, since the axis is logarithmic."""
    points, curves = series.points, []
    values: dict[CurveKind, list[float | None]] = {
        "bound": series.scaled_bound(quantity),
        "total": [p.total.of(quantity) if series.has_parts else None for p in points],
        "measured": [p.compared.of(quantity) for p in points],
    }
    for kind, row in values.items():
        if data := _data_points(series, row):
            last = short(data[-1].value) + f" at {data[-1].n}" * (data[-1].n < points[-1].n)
            labels = {"bound": f"O({series.formula(quantity)})", "total": f"total {last}"}
            curves.append(Curve(k, kind, labels.get(kind, last), data, unit=series.unit(quantity)))
    return curves
