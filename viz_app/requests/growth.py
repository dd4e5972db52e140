"""The requests behind the Growth dialog."""

import base64
from collections.abc import Callable

from algorithms import InputError
from algorithms.language.words import is_program
from algorithms.registering import is_registered
from algorithms.running import name_of

from ..growth.figure import for_file
from ..growth.files import writer_for
from ..growth.interactive import results
from ..growth.measuring import PointCache, measuring
from ..growth.plan import Plan, read_plan
from ..growth.study import Point, Study
from ..jobs.job import Job, Messages
from ..options import read_pairs
from ..scene.theme import COLORS
from ..words import in_file_name
from . import estimates
from .request import Request

_cache = PointCache()  # each worker has its own


def plot_job(request: Request) -> Job:
    """Measure the runs, and send the plot so far after each of them."""
    return _study_job(request, _plot_messages, "interactive" not in request.fields)


def file_job(request: Request) -> Job:
    """Measure the same runs, and answer with a file that has the given `suffix`."""
    return _study_job(request, _file_messages, request.values.get("suffix", ""))


def _study_job(request: Request, messages: Callable[..., Messages], detail: object) -> Job:
    form = request.values
    if (theme := form.get("theme", "light")) not in COLORS:
        raise InputError("The server does not know this theme. Reload the page.")
    family, sizes = form.get("family") or None, form.get("sizes", "").strip() or None
    seed = form.get("seed", "").strip() or "1"
    names, options = request.fields.get("algorithm", []), read_pairs(request.fields.get("set", []))
    compare = bool(form.get("compare"))
    plan = read_plan(names, family, sizes, seed, request.max_vertices, options, compare)
    cost, topic = estimates.of_growth(plan), f"growth {plan.family} {plan.seed}"
    return Job(messages, (plan, theme, detail), cost, plan.algorithms, topic)


def _cache_for(plan: Plan) -> PointCache | None:
    """Return the cache, or None for a registered algorithm, which a notebook may redefine."""
    return None if any(map(is_registered, plan.algorithms)) else _cache


def _obstacle(point: Point) -> str:
    """Say why the page cannot open this run, or return "" if it can."""
    if point.word is None:
        return "Lessons start from a graph, so a run on a given cotree cannot be opened."
    if is_program(point.subject.algorithm):
        limits = estimates.limits_on(point.word)
        for quantity, limit in ("rounds", limits.rounds), ("work", limits.work):
            if getattr(point.total, quantity) > limit:
                return (
                    f"This run is too large to open: the page's limit on {quantity} is {limit:,}."
                )
    return ""


def _plot_messages(plan: Plan, theme: str, wants_svg: bool) -> Messages:
    """Send the plot's data after each run. Callers other than the page also get an SVG."""
    study, runs = Study(plan), len(plan.subjects) * len(plan.sizes)
    for news in measuring(plan, _cache_for(plan)):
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
    for news in measuring(plan, _cache_for(plan)):
        if isinstance(news, str):
            yield {"progress": news}
        else:
            study = news
    name = f"growth-{'-'.join(in_file_name(name_of(each)) for each in plan.algorithms)}.{suffix}"
    yield {"name": name, "data": base64.b64encode(write(study, theme)).decode()}
