"""A study as Plotly figures, for the page and for an HTML file.

Each plot is a figure of its own, so that the browser can lay them out for any screen. Lengths are
in pixels at a font size of `TEXT`; assets/player/plots/plots.js scales them and ticks_up the axes.

Plotly draws only these figures and Brent's, which the page builds itself. It never runs on a step,
because it is too slow. `figure.py` draws the same curves as a static slide.
"""

from collections.abc import Callable, Iterator
from html import escape
from math import log10
from textwrap import wrap
from typing import Any

import plotly.graph_objects as go

from ..export import fonts
from ..export.svg.pen import Pen
from .axis import Axis, short
from .comparison import comparison_of
from .curves import Curve, CurveKind, DataPoint, Plot, plots, plotted_series
from .legend import legend_rows, series_title
from .notes import notes
from .plot import TEXT, axis_title, label_heights, spaced, value_ticks
from .strokes import HUES
from .study import Counts, Point, Series, Study
from .table import tables

Obstacle = Callable[[Point], str]  # says why a run cannot be opened, or returns ""

_SYMBOLS, _SIGNS = ("circle", "square", "triangle-up", "diamond"), "●■▲◆"
_DASHES: dict[CurveKind, str] = {"measured": "solid", "total": "dot", "bound": "dash"}
_LEAST_WIDTH, _LEAST_HEIGHT = 280, 140  # the least area inside the axes; labels must fit in it


def results(study: Study, theme: str, obstacle: Obstacle | None = None) -> dict[str, Any]:
    """Return all that assets/player/growth/results.js shows, as plain data.

    A point's `customdata` is its place in `runs`, as [series, point]. Without `obstacle`, no point
    offers to open its run.
    """
    pen = Pen(theme)
    return {
        "legend": [
            {"group": group, "words": words, "sample": draw(0, 0)}
            for row in legend_rows(pen, study)
            for group, words, draw in row
        ],
        "plots": [
            {"title": plot.title, "remarks": plot.remarks, **_figure(pen, plot, study, obstacle)}
            for plot in plots(study)
        ],
        "runs": [
            [_run(study, series, point, obstacle(point)) for point in series.points]
            for series in plotted_series(study)
            if obstacle
        ],
        "notes": notes(study),
        "tables": [table._asdict() for table in tables(study)],
    }


def _run(study: Study, series: Series, point: Point, obstacle: str) -> dict[str, Any]:
    algorithm, options = point.subject
    about = f"Growth measured this run at n = {point.n:,}: {_counts(series, point.total)}."
    parts = comparison.parts if (comparison := comparison_of(study)) else series.bound.parts
    if point.within(parts) != point.total:
        about += f" The part that the bound is about has {_counts(series, point.within(parts))}."
    return {
        "name": series_title(series),
        "n": point.n,
        "query": {"algorithm": algorithm, "graph": point.word, **dict(options)},
        "rounds": point.total.rounds,
        "about": about,
        "obstacle": obstacle,
    }


def _counts(series: Series, counts: Counts) -> str:
    return f"{series.unit('rounds')} {counts.rounds:,}, work {counts.work:,}"


def _figure(pen: Pen, plot: Plot, study: Study, obstacle: Obstacle | None) -> dict[str, Any]:
    sizes, all_series = study.plan.sizes, plotted_series(study)
    low, high = log10(sizes[0]), log10(sizes[-1])
    padding = max(0.04 * (high - low), 0.002)
    marked = spaced(sizes, Axis(sizes[0], sizes[-1], 0, _LEAST_WIDTH))
    ticks_up = value_ticks(plot, _LEAST_HEIGHT)
    up = Axis(ticks_up[0], ticks_up[-1], _LEAST_HEIGHT, 0)
    widest = max((fonts.width(curve.label, TEXT, True) for curve in plot.curves), default=0)
    figure = go.Figure(
        [_trace(pen, curve, all_series[curve.series], obstacle) for curve in plot.curves],
        go.Layout(
            template={},
            margin={"r": round(max(widest, 70)) + 30},
            xaxis={
                "type": "log",
                "title": axis_title(plot, study.size_unit),
                "range": [low - padding, high + padding],
                "tickvals": marked,
                "ticktext": list(map(str, marked)),
            },
            yaxis={
                "type": "linear" if plot.from_zero else "log",
                "range": [_coordinate(plot, up.low), _coordinate(plot, up.high)],
                "tickvals": ticks_up,
                "ticktext": list(map(short, ticks_up)),
            },
            annotations=list(_end_labels(pen, plot, up)),
        ),
    )
    figure.add_traces([ring for curve in plot.curves for ring in _rings(pen, curve)])
    return dict(figure.to_dict())


def _coordinate(plot: Plot, value: float) -> float:
    """On a logarithmic axis, Plotly takes the logarithms of ranges and of labels' places."""
    return value if plot.from_zero else log10(value)


def _groups(curve: Curve) -> str:
    """Name the entries of the legend that hide a curve, with its ring and its label."""
    return f"{curve.series} {curve.kind}"


def _trace(pen: Pen, curve: Curve, series: Series, obstacle: Obstacle | None) -> go.Scatter:
    color, is_measured = pen.colors[HUES[curve.series]], curve.kind == "measured"
    sizes = [point.n for point in series.points]
    places = [sizes.index(datum.n) for datum in curve.data]
    return go.Scatter(
        name=_groups(curve),
        x=[datum.n for datum in curve.data],
        y=[datum.value for datum in curve.data],
        mode="lines" if curve.kind == "bound" else "lines+markers",
        line={"color": color, "width": 3 if is_measured else 2, "dash": _DASHES[curve.kind]},
        marker={
            "symbol": _SYMBOLS[curve.series],
            "size": 11 if is_measured else 7,
            "color": [pen.colors["panel"] if datum.said_no else color for datum in curve.data],
            "line": {"color": color, "width": 2},
        },
        cliponaxis=False,
        customdata=[[curve.series, place] for place in places],
        hoverinfo="text",
        hovertext=[
            _hover_text(curve, datum, series, series.points[place], obstacle)
            for datum, place in zip(curve.data, places, strict=True)
        ],
    )


def _hover_text(
    curve: Curve, datum: DataPoint, series: Series, point: Point, obstacle: Obstacle | None
) -> str:
    """Give the exact figures. Plotly reads some HTML tags, so a program's name is escaped."""
    is_whole = datum.value == round(datum.value) or datum.value >= 1000
    value = f"{f'{datum.value:,.0f}' if is_whole else f'{datum.value:.4g}'} {curve.unit}"
    edges = "" if point.m is None else f", m = {point.m:,}, δ = {point.degree}"
    lines = [
        f"{curve.label}, scaled: {value}" if curve.kind == "bound" else value,
        series_title(series),
        f"n = {point.n:,}{edges}" + ", answer “no”" * datum.said_no,
        f"Whole run: {_counts(series, point.total)}",
        f"Input: {point.word or point.input}",
    ]
    if obstacle:
        lines += wrap(obstacle(point) or "Click to open this run.", 40)
    first, *rest = (escape(line, quote=False) for line in lines)
    return "<br>".join([f"<b>{first}</b>", *rest])


def _rings(pen: Pen, curve: Curve) -> Iterator[go.Scatter]:
    """Ring the point at which a variant overtakes the default."""
    for datum in (datum for datum in curve.data[1:] if datum.n == curve.overtakes_at):
        color = pen.colors[HUES[curve.series]]
        yield go.Scatter(
            name=_groups(curve),
            x=[datum.n],
            y=[datum.value],
            mode="markers",
            marker={"symbol": "circle-open", "size": 26, "color": color, "line": {"width": 2.5}},
            hoverinfo="skip",
            cliponaxis=False,
        )


def _end_labels(pen: Pen, plot: Plot, up: Axis) -> Iterator[go.layout.Annotation]:
    """Label each curve's end. The labels are moved apart as far as the lowest plot needs."""
    is_shared = any(curve.series for curve in plot.curves)
    last = max((curve.data[-1].n for curve in plot.curves), default=1)
    for curve, height in label_heights(plot.curves, up):
        end, color = curve.data[-1].value, pen.colors[HUES[curve.series]]
        sign = f'<span style="color:{color}">{_SIGNS[curve.series]}</span> ' * is_shared
        yield go.layout.Annotation(
            name=_groups(curve),
            text=sign + escape(curve.label, quote=False),
            font={"weight": "bold" if curve.kind == "measured" else "normal"},
            x=log10(last),
            y=_coordinate(plot, end),
            xanchor="left",
            xshift=16,
            yshift=up.place(end) - height,
            showarrow=False,
        )
