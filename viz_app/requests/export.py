"""The request behind the Export dialog. The file goes back in the reply, so the server keeps
nothing."""

import base64
import json
from collections.abc import Mapping
from contextlib import closing
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from algorithms import InputError
from algorithms.running import name_of

from .. import graphs
from ..export.choices import Choices, read_rounds, read_size
from ..export.exporter import exporting
from ..export.viewing import Drag, View
from ..export.writers import FORMATS
from ..graphs.document import checked_point
from ..jobs.job import Job, Messages
from ..lessons import lesson_for
from ..words import in_file_name
from . import estimates
from .request import Request
from .runs import lesson_of

PIECE = 3 * 2**18  # bytes


def export_job(request: Request) -> Job:
    """Send progress, then the file in pieces, and last the file's name."""
    try:
        asked = json.loads(request.body)
        query = dict(sorted((str(name), str(value)) for name, value in asked["query"].items()))
        algorithm, graph = query["algorithm"], query["graph"]
        choices = Choices(
            every=asked["every"],
            rounds=read_rounds(asked.get("rounds")),
            phase=asked.get("phase") and str(asked["phase"]),
            panel=None if asked["panel"] == "all" else asked["panel"],
            size=read_size(asked["size"]),
            theme=asked["theme"],
            speed=float(asked["speed"]),
            frames=asked.get("frames"),
            motion={"on": True, "off": False, None: None}[asked.get("motion")],
            layout=asked.get("layout", "full"),
            dragged=[_drag(drag) for drag in asked["dragged"]],
            view=_view(asked.get("view", {})),
        )
        suffix = next(known for known in FORMATS if known == asked["suffix"])
    except InputError:
        raise
    except (ValueError, TypeError, KeyError, AttributeError, StopIteration, RecursionError):
        raise InputError("The server does not understand this export. Reload the page.") from None
    kind = lesson_for(algorithm, query)
    is_one_frame = FORMATS[suffix].is_one_frame
    one_round = f"-round-{choices.rounds[0]}" * is_one_frame
    stem = f"{in_file_name(name_of(algorithm))}-{graph if graph in graphs.samples() else 'graph'}"
    name = f"{stem}{one_round}.{suffix}"
    # Even one frame of a program is a large job, since its trial run cannot be paused.
    cost = estimates.of_export(graph, is_one_frame and not kind.is_program)
    arguments = (query, choices, name, request.max_vertices)
    return Job(_export_messages, arguments, cost, (algorithm,), is_cached=False)


def _drag(given: dict[str, Any]) -> Drag:
    home, to = checked_point(given["home"]), checked_point(given["to"])
    return Drag(int(given["place"]), str(given["layout"]), home, str(given["id"]), to)


def _view(given: dict[str, Any]) -> View:
    """Read the parameters that a link has for the same choices."""
    is_large, is_swapped = given.get("inset") == "large", given.get("swap") == "1"
    return View(str(given.get("tab", "")), is_large, is_swapped, int(given.get("piece") or 0))


def _export_messages(
    query: Mapping[str, str], choices: Choices, name: str, max_vertices: int
) -> Messages:
    lesson = lesson_of(query, max_vertices)
    with TemporaryDirectory(prefix="pramviz-") as folder:
        path = Path(folder, name)
        with closing(exporting(lesson, path, choices)) as steps:
            for step in steps:
                yield {"progress": str(step)}
        with path.open("rb") as file:
            while piece := file.read(PIECE):
                yield {"progress": "Receiving the file", "piece": base64.b64encode(piece).decode()}
    yield {"name": name, "warning": step.warning}
