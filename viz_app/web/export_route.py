"""The request behind the Export dialog. The file goes back in the reply, so the server keeps
nothing."""

import base64
import json
from collections.abc import Iterator
from contextlib import closing
from math import isfinite
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from algorithms import InputError

from .. import graphs
from ..export.choices import Choices, Drag, read_rounds, read_size
from ..export.exporter import exporting
from ..export.writers import FORMATS
from ..lessons import Lesson, lesson_for

PIECE = 3 * 2**18  # bytes


def read_request(body: bytes, max_vertices: int) -> tuple[Lesson, Choices, str]:
    """The lesson, the choices, and a name for the file that is made of known words alone."""
    try:
        asked = json.loads(body)
        options = {str(name): str(value) for name, value in asked["query"].items()}
        algorithm, graph = options.pop("algorithm"), options.pop("graph")
        choices = Choices(
            every=asked["every"],
            rounds=read_rounds(asked.get("rounds")),
            phase=asked.get("phase") and str(asked["phase"]),
            panel=None if asked["panel"] == "all" else asked["panel"],
            size=read_size(asked["size"]),
            theme=asked["theme"],
            speed=float(asked["speed"]),
            frames=asked.get("frames"),
            dragged=[_drag(drag) for drag in asked["dragged"]],
        )
        suffix = next(known for known in FORMATS if known == asked["suffix"])
    except InputError:
        raise
    except (ValueError, TypeError, KeyError, AttributeError, StopIteration, RecursionError):
        raise InputError("The server does not understand this export. Reload the page.") from None
    lesson = lesson_for(algorithm)(graphs.open_in_page(graph), options, max_vertices)
    one_round = f"-round-{choices.rounds[0]}" * FORMATS[suffix].is_one_frame
    return (
        lesson,
        choices,
        f"{algorithm}-{graph if graph in graphs.samples() else 'graph'}{one_round}.{suffix}",
    )


def _drag(given: dict[str, Any]) -> Drag:
    x, y, to_x, to_y = map(float, [*given["home"], *given["to"]])
    if not all(isfinite(value) and abs(value) < 10**6 for value in (to_x, to_y)):
        raise ValueError
    return Drag(int(given["place"]), str(given["layout"]), (x, y), str(given["id"]), (to_x, to_y))


def export_messages(lesson: Lesson, choices: Choices, name: str) -> Iterator[dict[str, Any]]:
    with TemporaryDirectory(prefix="pramviz-") as folder:
        path = Path(folder, name)
        with closing(exporting(lesson, path, choices)) as steps:
            for step in steps:
                yield {"progress": str(step)}
        with path.open("rb") as file:
            while piece := file.read(PIECE):
                yield {"progress": "Receiving the file", "piece": base64.b64encode(piece).decode()}
    yield {"name": name}
