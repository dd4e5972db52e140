"""The public `export` function, and the generator that does its work."""

import warnings
from collections.abc import Callable, Generator, Mapping, Sequence
from contextlib import closing
from os import PathLike
from pathlib import Path
from typing import Any, NamedTuple, TypeAlias

import networkx as nx

from algorithms import InputError
from algorithms.indexed_graph import MAX_VERTICES
from algorithms.primitives.standalone.inputs import GAP
from algorithms.running import checked_input, input_kind

from ..graphs import Document, open_anywhere
from ..lessons import Lesson, lesson_for
from ..options import read_algorithm
from . import fonts
from .choices import Choices, read_rounds, read_size
from .destination import replacing
from .frame_plan import FramePlan
from .writers import format_for

Source: TypeAlias = "nx.Graph[Any] | Document | Sequence[int | None] | str"


class Progress(NamedTuple):
    done: int
    total: int | None  # the number of frames, or None during the algorithm's first run
    warning: str = ""  # a warning about the finished file

    def __str__(self) -> str:
        return (
            f"Round {self.done:,}"
            if self.total is None
            else f"Frame {self.done:,} of {self.total:,}"
        )


def export(
    algorithm: str,
    graph: Source,
    path: str | PathLike[str],
    *,
    every: str = "step",
    rounds: str | int | tuple[int, int] | None = None,
    phase: str | None = None,
    panel: str | None = None,
    size: str | tuple[int, int] = (1920, 1080),
    theme: str = "light",
    speed: float = 1,
    frames: str | None = None,
    options: Mapping[str, object] | None = None,
    max_vertices: int = MAX_VERTICES,
    progress: Callable[[int, int | None], None] | None = None,
    motion: bool | None = None,
    layout: str = "full",
) -> int:
    """Write a run to `path`, in the format of its suffix, and return the number of frames.

    `algorithm` is a name, or the path of a `.pram` file.
    `graph` is a networkx graph, a list for a primitive, or what the command line takes as GRAPH.
    The other arguments are the options of `pramviz export`. `progress` gets the frames done and
    their total; an exception in it cancels the export and leaves `path` as it was. Letters
    that the fonts lack cause a `UserWarning`.
    """
    words = {name: str(value) for name, value in (options or {}).items()}
    choices = Choices(
        every,
        read_rounds(rounds),
        phase,
        panel,
        read_size(size),
        theme,
        speed,
        frames,
        words,
        motion=motion,
        layout=layout,
    )
    algorithm = read_algorithm(algorithm)
    kind = lesson_for(algorithm, words)
    lesson = kind(_document(algorithm, graph, max_vertices), words, max_vertices)
    with closing(exporting(lesson, Path(path), choices)) as steps:
        for step in steps:
            if step.warning:
                warnings.warn(step.warning, stacklevel=2)
            elif progress:
                progress(step.done, step.total)
    return step.done


def _document(algorithm: str, graph: Source, max_vertices: int) -> Document:
    if isinstance(graph, str):
        return open_anywhere(graph, max_vertices=max_vertices, kind=input_kind(algorithm))
    if isinstance(graph, Document):
        return graph
    checked_input(algorithm, graph, max_vertices)  # refuses what could not be named without loss
    if not isinstance(graph, nx.Graph):
        kind = input_kind(algorithm)
        items = (GAP if item is None else str(item) for item in graph)
        return open_anywhere(f"{kind}:{('' if kind == 'brackets' else ',').join(items)}")
    return Document(nx.relabel_nodes(graph, str), "networkx", title=str(graph.name) or "Your graph")


def exporting(lesson: Lesson, path: Path, choices: Choices) -> Generator[Progress, None, None]:
    """Write the export, yielding its progress. Closing the generator cancels the export."""
    format = format_for(path, choices)
    if format.draws_text:
        fonts.require_glyphs("".join([*lesson.G.labels, lesson.document.title]))
    plan = FramePlan(lesson, choices)
    try:
        with replacing(path, is_folder=format.is_folder) as draft:
            yield from (Progress(k, None) for k in plan.choose_rounds(format.has_every_round))
            if format.is_one_frame:
                del plan.rounds[:-1]
            with closing(format.write(plan, draft)) as written:
                for done, _ in enumerate(written, 1):
                    yield Progress(done, len(plan.rounds) + plan.added)
    except OSError as error:
        raise InputError(f"Cannot write {str(path)!r}: {error.strerror or error}.") from None
    if format.draws_text and (warning := fonts.glyph_warning("".join(plan.letters))):
        yield Progress(done, done, warning)
