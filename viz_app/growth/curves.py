"""Which curves a study has, and on which of its plots."""

from collections.abc import Callable, Sequence
from typing import Literal, NamedTuple

from .axis import figure, short
from .contest import Contest, contest_of
from .study import Quantity, Series, Study

QuestionSpec = Literal["measured", "total", "bound"]


class Spot(NamedTuple):
    n: int
    value: float
    said_no: bool


class Curve(NamedTuple):
    series: int  # its place in the plan, which gives it a colour and a shape
    kind: QuestionSpec
    label: str
    spots: list[Spot]
    overtakes_at: int | None = None
    unit: str = ""  # what follows a value, such as "rounds" or "× n log n"


class Plot(NamedTuple):
    title: str
    curves: list[Curve]
    remarks: tuple[str, ...] = ()  # shown under the title
    from_zero: bool = False  # if so, the vertical axis is linear


def plots(study: Study) -> tuple[Plot, ...]:
    """Return a study's plots. Beside parallel rounds, a sequential algorithm shows its work."""
    if contest := contest_of(study):
        if contest.given:
            return tuple(map(_account, contest.accounts))
        bounded = filter(contest.aim.formula, contest.quantities)
        races = (_race(contest, quantity) for quantity in contest.quantities)
        return (*races, *(_over_bound(contest, quantity) for quantity in bounded))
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
    return (contest_of(study) or study).series


def _race(contest: Contest, quantity: Quantity) -> Plot:
    last = len(contest.series) - 1
    bound = [curve for curve in _curves(last, contest.aim, quantity) if curve.kind == "bound"]
    curves = _rivals(contest, quantity, contest.counts, short, contest.aim.unit(quantity))
    verdicts = tuple(contest.verdict(one, quantity) for one in contest.series[1:])
    return Plot(quantity.capitalize(), bound + curves, verdicts)


def _over_bound(contest: Contest, quantity: Quantity) -> Plot:
    formula = contest.aim.formula(quantity)
    curves = _rivals(contest, quantity, contest.over_bound, figure, f"× ({formula})")
    title = f"{quantity.capitalize()} over {formula}"
    trends = ", ".join(filter(None, (contest.trend(one, quantity) for one in contest.series)))
    remarks = (f"first to last point: {trends}",) if trends else ()
    return Plot(title, curves, remarks, from_zero=True)


def _account(contest: Contest) -> Plot:
    """Plot work over the bound. The scale is logarithmic if the large given parts are counted."""
    plot = _over_bound(contest, "work")
    title, remarks = f"{plot.title}, {contest.account}", (contest.leader("work"),)
    return Plot(title, plot.curves, remarks, from_zero=not contest.counts_given)


def _rivals(
    contest: Contest,
    quantity: Quantity,
    values: Callable[[Series, Quantity], Sequence[float | None]],
    written: Callable[[float], str],
    unit: str,
) -> list[Curve]:
    return [
        Curve(
            k,
            "measured",
            written(spots[-1].value),
            spots,
            contest.overtakes_at(one, quantity),
            unit,
        )
        for k, one in enumerate(contest.series)
        if (spots := _spots(one, values(one, quantity)))
    ]


def _spots(series: Series, values: Sequence[float | None]) -> list[Spot]:
    return [
        Spot(p.n, v, p.answer is False) for p, v in zip(series.points, values, strict=True) if v
    ]


def _curves(k: int, series: Series, quantity: Quantity) -> list[Curve]:
    """Return a series' curves. Counts of 0 are left out, since the axis is logarithmic."""
    points, curves = series.points, []
    values: dict[QuestionSpec, list[float | None]] = {
        "bound": series.scaled_bound(quantity),
        "total": [p.total.of(quantity) if series.has_parts else None for p in points],
        "measured": [p.compared.of(quantity) for p in points],
    }
    for kind, row in values.items():
        if spots := _spots(series, row):
            last = short(spots[-1].value) + f" at {spots[-1].n}" * (spots[-1].n < points[-1].n)
            labels = {"bound": f"O({series.formula(quantity)})", "total": f"total {last}"}
            curves.append(Curve(k, kind, labels.get(kind, last), spots, unit=series.unit(quantity)))
    return curves
