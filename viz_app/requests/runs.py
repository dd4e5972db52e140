"""The job behind a run."""

from collections.abc import Generator, Mapping

from algorithms.running import input_kind

from .. import graphs
from ..jobs.job import Job, Message, Messages
from ..lessons import Lesson, lesson_for
from . import estimates
from .pieces import HINTS, in_one_piece, in_pieces, preview_messages
from .request import Request


def lesson_of(query: Mapping[str, str], max_vertices: int) -> Lesson:
    """Make the lesson that a link's parameters name."""
    options = dict(query)
    algorithm = options.pop("algorithm", "")
    kind = lesson_for(algorithm, options)
    word = options.pop("graph", "") or kind.samples[0] * kind.is_program
    lesson = kind(graphs.open_in_page(word, input_kind(algorithm)), options, max_vertices)
    if kind.is_program:
        lesson.algorithm_options["limits"] = estimates.limits_on(word)
    return lesson


def _rehearsed(query: Mapping[str, str], max_vertices: int) -> Generator[Message, None, Lesson]:
    lesson = lesson_of(query, max_vertices)
    for round in lesson.rehearsing():
        yield {"progress": f"Round {round:,}"}
    return lesson


def run_job(request: Request) -> Job:
    """Run the lesson that a link's parameters name, and send its scenes."""
    query = request.values
    options = {name: value for name, value in sorted(query.items()) if name not in HINTS}
    hints = {name: query[name] for name in HINTS if name in query}
    cost = estimates.with_program(estimates.of_run(query.get("graph", "")), query)
    algorithms = (query.get("algorithm", ""),)
    return Job(_run_messages, (options, request.max_vertices), cost, algorithms, hints=(hints,))


def preview_job(request: Request) -> Job:
    """Send only the frame that a link names, to be shown until the run has come that far."""
    run, query = run_job(request), request.values
    cost = estimates.with_program(estimates.of_replay(query.get("graph", "")), query)
    return Job(_preview_job_messages, (*run.arguments, *run.hints), cost, run.algorithms)


def _preview_job_messages(
    query: Mapping[str, str], max_vertices: int, link: Mapping[str, str]
) -> Messages:
    lesson = yield from _rehearsed(query, max_vertices)
    yield from preview_messages(lesson, link)


def _run_messages(query: Mapping[str, str], max_vertices: int, link: Mapping[str, str]) -> Messages:
    """Send the run in `pieces`, as the page asks, or else send progress and then the whole run."""
    lesson = yield from _rehearsed(query, max_vertices)
    yield from in_pieces(lesson, link) if query.get("pieces") else in_one_piece(lesson)
