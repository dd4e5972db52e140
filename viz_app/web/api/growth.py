"""The requests behind the Growth dialog."""

import base64
from collections.abc import Callable

from flask import Blueprint, Response, request

from algorithms import InputError
from algorithms.language.words import is_program
from algorithms.registering import is_registered
from algorithms.running import name_of

from ...growth.figure import for_file
from ...growth.files import writer_for
from ...growth.interactive import results
from ...growth.measuring import Archive, measuring
from ...growth.plan import Plan, read_plan
from ...growth.study import Point, Study
from ...jobs.job import Job, Messages
from ...jobs.pool import Pool
from ...options import read_pairs
from ...scene.theme import COLORS
from ...words import in_file_name
from . import costs
from .streaming import streamed

_archive = Archive()  # of a worker


def growth_routes(pool: Pool, max_vertices: int) -> Blueprint:
    routes = Blueprint("growth", __name__)

    def reply(messages: Callable[..., Messages], *details: object) -> Response:
        form = request.form
        if (theme := form.get("theme", "light")) not in COLORS:
            raise InputError("The server does not know this theme. Reload the page.")
        family, sizes = form.get("family") or None, form.get("sizes", "").strip() or None
        seed = form.get("seed", "").strip() or "1"
        names, options = form.getlist("algorithm"), read_pairs(form.getlist("set"))
        compare = bool(form.get("compare"))
        plan = read_plan(names, family, sizes, seed, max_vertices, options, compare)
        cost, topic = costs.of_growth(plan), f"growth {plan.family} {plan.seed}"
        return streamed(pool, Job(messages, (plan, theme, *details), cost, plan.algorithms, topic))

    @routes.post("/growth")
    def measure() -> Response:
        """The choices in; progress out, with the plot so far after each run."""
        return reply(_plot_messages, "interactive" not in request.form)

    @routes.post("/growth/file")
    def save() -> Response:
        """The same choices and a suffix in; last the file out."""
        return reply(_file_messages, request.form.get("suffix", ""))

    return routes


def _archive_for(plan: Plan) -> Archive | None:
    """None for a registered algorithm, which a notebook may replace under the same name."""
    return None if any(map(is_registered, plan.algorithms)) else _archive


def _obstacle(point: Point) -> str:
    """Say why the page cannot open this run, or return "" if it can."""
    if point.word is None:
        return "Lessons start from a graph, so a run on a given cotree cannot be opened."
    if is_program(point.subject.algorithm):
        limits = costs.limits_on(point.word)
        for quantity, limit in ("rounds", limits.rounds), ("work", limits.work):
            if getattr(point.total, quantity) > limit:
                return (
                    f"This run is too large to open: the page's limit on {quantity} is {limit:,}."
                )
    return ""


def _plot_messages(plan: Plan, theme: str, wants_svg: bool) -> Messages:
    """The page draws its own plots. Other programs that call the route also get an SVG."""
    study, runs = Study(plan), len(plan.subjects) * len(plan.sizes)
    for news in measuring(plan, _archive_for(plan)):
        if isinstance(news, str):
            yield {"progress": news}
            continue
        study = news
        piece = {**results(study, theme, _obstacle), "sizes": plan.sizes}
        if wants_svg:
            piece["svg"] = for_file(study, theme).svg
        yield {"progress": f"Finished run {len(study.points)} of {runs}", "piece": piece}
    yield {"inputs": study.inputs}


def _file_messages(plan: Plan, theme: str, suffix: str) -> Messages:
    write, study = writer_for(suffix), Study(plan)
    for news in measuring(plan, _archive_for(plan)):
        if isinstance(news, str):
            yield {"progress": news}
        else:
            study = news
    name = f"growth-{'-'.join(in_file_name(name_of(each)) for each in plan.algorithms)}.{suffix}"
    yield {"name": name, "data": base64.b64encode(write(study, theme)).decode()}
