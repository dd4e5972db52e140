"""A study as data for other programs: JSON and CSV. docs/students/growth.md has the fields."""

import csv
import io
from typing import Any

from ..teaching.bounds import Bound, Cost
from .comparison import Comparison, comparison_of
from .notes import notes
from .study import QUANTITIES, Series, Study

FORMAT, VERSION = "pramviz-growth", 1
_STAND_IN = ("ours", "our_bound", "cited", "cited_bound")


def to_dict(study: Study) -> dict[str, Any]:
    plan, comparison = study.plan, comparison_of(study)
    return {
        "format": FORMAT,
        "version": VERSION,
        "family": plan.family,
        "seed": plan.seed,
        "sizes": list(plan.sizes),
        "series": [_series(series) for series in study.series],
        "comparison": comparison and _comparison(comparison),
        "notes": notes(study),
    }


def to_csv(study: Study) -> str:
    plan, comparison, rows = study.plan, comparison_of(study), []
    for series in study.series:
        algorithm, options = series.subject.bare_name, series.subject.words
        algorithm = "'" * (algorithm[0] in "=+-@") + algorithm  # or a spreadsheet sees a formula
        ratios = _ratios(comparison, series) if comparison else {}
        for k, row in enumerate(_rows(series)):
            more = {"options": options, **{name: values[k] for name, values in ratios.items()}}
            rows.append(
                {"algorithm": algorithm, "family": plan.family, "seed": plan.seed, **row, **more}
            )
    text = io.StringIO()
    writer = csv.DictWriter(text, list(rows[0]), lineterminator="\n")
    writer.writeheader()
    writer.writerows(rows)
    return text.getvalue()


def _formulas(cost: Cost | None) -> dict[str, Any] | None:
    return cost and {"rounds": cost.rounds, "work": cost.work}


def _published(bound: Bound) -> dict[str, Any] | None:
    published = bound.published
    return published and {
        "rounds": published.cost.rounds,
        "work": published.cost.work,
        "parts": list(bound.parts),
        "source": published.source,
    }


def _ratios(comparison: Comparison, series: Series) -> dict[str, list[float | None]]:
    return {
        f"{q}_over_bound": [r and float(f"{r:.6g}") for r in comparison.over_bound(series, q)]
        for q in QUANTITIES
    }


def _comparison(comparison: Comparison) -> dict[str, Any]:
    variants = [
        {
            "algorithm": series.subject.algorithm,
            "options": dict(series.subject.options),
            **_ratios(comparison, series),
            "overtakes_at": {q: comparison.overtakes_at(series, q) for q in comparison.quantities},
        }
        for series in comparison.series
    ]
    is_partial = comparison.given and not comparison.counts_given
    return {
        "bound": _published(comparison.bound),
        "parts": list(comparison.parts),
        "rivals": variants,
        "in_full": _comparison(comparison.scopes[-1]) if is_partial else None,
    }


def _series(series: Series) -> dict[str, Any]:
    _, ours, _, ours_in_parts = series.bound
    return {
        "algorithm": series.subject.bare_name,
        "options": dict(series.subject.options),
        "sequential": series.is_sequential,
        "bound": _published(series.bound),
        "our_bound": _formulas(ours),
        "our_compared_bound": _formulas(ours_in_parts or ours),
        "stand_ins": [{key: getattr(s, key) for key in _STAND_IN} for s in series.stand_ins],
        "points": [
            {**row, "parts": [{"name": name, **counts._asdict()} for name, counts in point.parts]}
            for row, point in zip(_rows(series), series.points, strict=True)
        ],
    }


def _rows(series: Series) -> list[dict[str, Any]]:
    bounds = series.scaled_bound("rounds"), series.scaled_bound("work")
    return [
        {
            "n": point.n,
            "m": point.m,
            "max_degree": point.degree,
            "model": point.model,
            "answer": {True: "yes", False: "no", None: None}[point.answer],
            "rounds": point.total.rounds,
            "work": point.total.work,
            "compared_rounds": point.compared.rounds,
            "compared_work": point.compared.work,
            "bound_rounds": rounds and round(rounds, 2),
            "bound_work": work and round(work, 2),
        }
        for point, rounds, work in zip(series.points, *bounds, strict=True)
    ]
