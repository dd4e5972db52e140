"""What a reader has to know to read the figures rightly."""

from ..words import agree, listing
from .bounds import StandIn
from .study import Series, Study


def notes(study: Study) -> list[str]:
    series = study.series
    found = [_scaling(series), _sequential(series)]
    for one in series:
        found += [_unbounded(one), _parts(one), _refusals(one)]
    users: dict[StandIn, list[str]] = {}
    for one in series:
        for stand_in in one.bound.stand_ins if one.bound else ():
            users.setdefault(stand_in, []).append(one.algorithm)
    for (ours, our_bound, cited, cited_bound), names in users.items():
        where = f" ({listing(names)})" * (len(names) < len(series))
        found.append(f"{ours}, {our_bound}, stands in for {cited}, {cited_bound}{where}.")
    return [note for note in found if note]


def _scaling(series: list[Series]) -> str:
    formulas = [one.bound.work for one in series if one.bound]
    letters = ["n", *["m"] * any("m" in f for f in formulas)]
    letters += ["largest degree δ"] * any("δ" in f for f in formulas)
    return (
        f"A bound is evaluated with each input's own {listing(letters)}, and scaled to meet the "
        "first measured point. Compare slopes only; fixed costs can hide a log factor."
    ) * bool(formulas)


def _sequential(series: list[Series]) -> str:
    names = [one.algorithm for one in series if one.is_sequential]
    mixed = " On a PRAM, a unit of work is one processor's round." * (len(names) < len(series))
    return (
        f"{listing(names)} {agree(len(names), 'is', 'are')} sequential: a round is a pivot or a "
        f"like step, and the time is the work, in reads and writes.{mixed}"
    ) * bool(names)


def _unbounded(series: Series) -> str:
    return "" if series.bound else f"No bound is on record for {series.algorithm}."


def _parts(series: Series) -> str:
    if not (series.bound and series.bound.parts):
        return ""
    own = series.bound.parts
    others = dict.fromkeys(name for p in series.points for name, _ in p.parts if name not in own)
    return (
        f"The bound of {series.algorithm} is about the {agree(len(own), 'part', 'parts')} "
        f"{listing(own)}." + f" The total adds {listing(others)}." * bool(others)
    )


def _refusals(series: Series) -> str:
    sizes = [str(point.n) for point in series.points if point.answer is False]
    return (
        f"{series.algorithm} answered “no” at n = {listing(sizes, 12)}. Such a run can end early, "
        "and cost far less than a “yes”."
    ) * bool(sizes)
