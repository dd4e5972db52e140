"""A study as data for other programs: JSON and CSV. docs/growth.md describes the fields."""

import csv
import io
from typing import Any

from .notes import notes
from .study import Series, Study

FORMAT, VERSION = "pramviz-growth", 1


def to_dict(study: Study) -> dict[str, Any]:
    plan = study.plan
    return {
        "format": FORMAT,
        "version": VERSION,
        "family": plan.family,
        "seed": plan.seed,
        "sizes": list(plan.sizes),
        "series": [_series(series) for series in study.series],
        "notes": notes(study),
    }


def to_csv(study: Study) -> str:
    rows = [
        {"algorithm": series.algorithm, "family": study.plan.family, "seed": study.plan.seed, **row}
        for series in study.series
        for row in _rows(series)
    ]
    text = io.StringIO()
    writer = csv.DictWriter(text, list(rows[0]), lineterminator="\n")
    writer.writeheader()
    writer.writerows(rows)
    return text.getvalue()


def _series(series: Series) -> dict[str, Any]:
    bound = series.bound
    return {
        "algorithm": series.algorithm,
        "sequential": series.is_sequential,
        "bound": bound and {"rounds": bound.rounds, "work": bound.work, "parts": list(bound.parts)},
        "stand_ins": [stand_in._asdict() for stand_in in bound.stand_ins] if bound else [],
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
