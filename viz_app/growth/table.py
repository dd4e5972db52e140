"""The figures of a study as rows of words, for the terminal and the page."""

from typing import NamedTuple

from ..words import listing
from .axis import figure
from .comparison import Comparison, comparison_of
from .study import QUANTITIES, Series, Study

_ANSWERS = {True: "yes", False: "no", None: "–"}

Column = tuple[str, list[str]]


class Table(NamedTuple):
    caption: str
    rows: list[list[str]]  # the headings first


def tables(study: Study) -> list[Table]:
    """Return a table for each algorithm, or one table for a comparison of variants."""
    if comparison := comparison_of(study):
        names = listing(one.subject.label for one in comparison.series)
        if len(study.plan.algorithms) == 1:
            names = f"{study.plan.algorithms[0]}, {names},"
        caption = _caption(names, comparison.target)
        if comparison.given:
            caption += f". Only “in full” counts the {comparison.given.noun}, also over the bound"
        return [Table(caption, _side_by_side(comparison))]
    return [Table(_caption(one.subject.name, one), rows(one)) for one in study.series]


def _caption(name: str, series: Series) -> str:
    bounds = [f"O({f}) {q}" for q in QUANTITIES if (f := series.formula(q))]
    claim = f"; the published bound is {' and '.join(bounds)}" * bool(bounds)
    return f"{name} on {series.points[0].input}{claim}"


def rows(series: Series) -> list[list[str]]:
    """Return the headings, followed by a row for each run."""
    points = series.points
    columns = _sizes(series)
    for q in QUANTITIES:
        columns.append((series.unit(q), [_number(p.compared.of(q)) for p in points]))
        if series.formula(q):
            columns.append(("bound", [_number(value) for value in series.scaled_bound(q)]))
    for q in QUANTITIES if series.has_parts else ():
        columns.append((f"total {series.unit(q)}", [_number(p.total.of(q)) for p in points]))
    if points[0].answer is not None:
        columns.append(("answer", [_ANSWERS[p.answer] for p in points]))
    return _transposed(columns)


def _side_by_side(comparison: Comparison) -> list[list[str]]:
    columns = _sizes(comparison.target)
    for q in comparison.quantities:
        for one in comparison.series:
            columns.append(
                (f"{one.subject.label} {q}", list(map(_number, comparison.counts(one, q))))
            )
            if comparison.target.formula(q):
                ratios = comparison.over_bound(one, q)
                columns.append(("/ bound", [figure(r) if r else "–" for r in ratios]))
            for wider in comparison.scopes[1:]:
                ratios = wider.over_bound(one, q)
                columns.append(("in full", [figure(r) if r else "–" for r in ratios]))
    return _transposed(columns)


def _sizes(series: Series) -> list[Column]:
    points = series.points
    columns = [("n", [_number(p.n) for p in points])]
    if points[0].m is not None:
        columns.append(("m", [_number(p.m) for p in points]))
        columns.append(("δ", [_number(p.degree) for p in points]))
    return columns


def _transposed(columns: list[Column]) -> list[list[str]]:
    return [list(row) for row in zip(*([name, *cells] for name, cells in columns), strict=True)]


def text_lines(table: Table) -> list[str]:
    """Format a table. The widths depend only on the headings, so rows can be printed early."""
    names = table.rows[0]
    widths = [
        max(len(name), 13 if "work" in name or (name, before) == ("bound", "work") else 6)
        for name, before in zip(names, ["", *names], strict=False)
    ]
    return [" ".join(map(str.rjust, row, widths)) for row in table.rows]


def _number(value: float | None) -> str:
    return "–" if value is None else f"{value:,.0f}"
