"""The request behind the inspector. The algorithm runs again, up to the round in question."""

import json
from collections.abc import Mapping
from typing import Any

from algorithms import InputError

from ..jobs.job import Job, Messages
from ..pictures.machine import inspection
from ..teaching.rounds import frame_of
from . import estimates, replays
from .request import Request


def inspection_job(request: Request) -> Job:
    """Inspect a `processor`, or an `array`'s `cell`, in one `round` of a link's `query`."""
    try:
        asked: dict[str, Any] = json.loads(request.body)
        query = dict(sorted((str(name), str(value)) for name, value in asked["query"].items()))
        array = str(asked["array"]) if "array" in asked else None
        round, number = int(asked["round"]), int(asked["processor" if array is None else "cell"])
    except (ValueError, TypeError, KeyError, AttributeError, OverflowError, RecursionError):
        raise InputError("The server does not understand this request. Reload the page.") from None
    return Job(
        _report,
        (query, round, array, number, request.max_vertices),
        estimates.with_program(estimates.of_replay(query.get("graph", "")), query),
        (query.get("algorithm", ""),),
        topic=f"replay {hash(str(query))}",
    )


def _report(
    query: Mapping[str, str], round: int, array: str | None, number: int, max_vertices: int
) -> Messages:
    lesson, snapshot = yield from replays.up_to(query, round, max_vertices)
    G = lesson.graph_at(frame_of(lesson, snapshot, None))
    if array is None:
        report = inspection.processor_report(G, snapshot, number)
    else:
        report = inspection.cell_report(G, snapshot, array, number)
    yield {**report, "axes": inspection.axes_of(G, snapshot), "purpose": snapshot.purpose}
