"""The heading and the legend of a study, which the slide and the interactive plots share."""

from collections.abc import Callable
from typing import NamedTuple

from algorithms.running import name_of

from ..export.svg.pen import Pen
from ..lessons import LESSONS
from .curves import CurveKind, plots, plotted_series
from .strokes import HUES, line, marker
from .study import Series, Study

KINDS: dict[CurveKind, str] = {
    "measured": "measured",
    "total": "the whole run, where the bound is about a part",
    "bound": "the published bound, scaled to the first point",
}


class Entry(NamedTuple):
    group: str  # the curves that it stands for: the number of a series, a kind, or none
    words: str
    draw: Callable[[float, float], str]  # draws its sample as SVG, around this centre


def title_of(algorithm: str) -> str:
    return LESSONS[algorithm].title if algorithm in LESSONS else name_of(algorithm)


def series_title(series: Series) -> str:
    return ", ".join(filter(None, [title_of(series.subject.algorithm), series.subject.words]))


def heading(study: Study) -> str:
    names = study.plan.algorithms
    title = title_of(names[0]) if len(names) == 1 else "Growth"
    return f"{variants.title if (variants := study.plan.variants) else title}: {study.inputs}"


def legend_rows(pen: Pen, study: Study) -> tuple[list[Entry], list[Entry]]:
    """Return the entries for the algorithms, and those for the kinds of curve."""
    return [_algorithm(pen, *each) for each in enumerate(plotted_series(study))], _kinds(pen, study)


def _algorithm(pen: Pen, k: int, series: Series) -> Entry:
    words = f"{series_title(series)} ({series.points[0].model})"
    return Entry(
        str(k), words, lambda x, y: _sample(pen, HUES[k], "measured", x, y) + marker(pen, k, x, y)
    )


def _kinds(pen: Pen, study: Study) -> list[Entry]:
    def entry(kind: CurveKind) -> Entry:
        return Entry(kind, KINDS[kind], lambda x, y: _sample(pen, "muted", kind, x, y))

    curves = [curve for plot in plots(study) for curve in plot.curves]
    entries = [entry(kind) for kind in KINDS if any(curve.kind == kind for curve in curves)]
    if refused := [curve.series for curve in curves if any(s.said_no for s in curve.data)]:
        words = "hollow: ended with “no”"
        entries.append(Entry("", words, lambda x, y: marker(pen, refused[0], x, y, True)))
    return entries


def _sample(pen: Pen, color: str, kind: CurveKind, x: float, y: float) -> str:
    return line(pen, color, kind, [(x - 18, y), (x + 19, y)])
