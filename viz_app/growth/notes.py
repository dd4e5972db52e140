"""The notes under a study's plots, which say how to read the figures."""

from ..teaching.bounds import StandIn
from ..words import agree, listing
from .comparison import Comparison, comparison_of
from .study import Series, Study


def notes(study: Study) -> list[str]:
    series = study.series
    if comparison := comparison_of(study):
        found = [*_given(comparison), *_outcome(comparison), *map(_no_answers, series)]
    else:
        found = [_scaling(series), _sequential(series)]
        for one in series:
            found += [_bounds(one), _parts(one), _no_answers(one)]
    users: dict[StandIn, list[str]] = {}
    for one in [comparison.target] if comparison else series:
        for stand_in in one.stand_ins:
            users.setdefault(stand_in, []).append(one.subject.name)
    for s, names in users.items():
        where = f" ({listing(names)})" * (len(names) < len(series))
        ours = s.ours[0].upper() + s.ours[1:]
        found.append(f"{ours}, {s.our_bound}, stands in for {s.cited}, {s.cited_bound}{where}.")
    return [note for note in found if note]


def _outcome(comparison: Comparison) -> list[str]:
    found = []
    for quantity in () if comparison.given else comparison.quantities:
        verdicts = (comparison.verdict(one, quantity) for one in comparison.series[1:])
        found.append(f"In {quantity}, {'; '.join(verdicts)}.")
    if published := comparison.bound.published:
        found += [
            "Where a bound is met, cost over bound levels off or falls in the end, though it may "
            "rise at first. On a linear scale, a spare factor of log n is a straight rise that "
            "never ends. Fixed costs, or an easy input, can hide that rise.",
            f"All are held to one bound, from {published.source}: "
            f"{published.cost._replace(proviso='')}.",
        ]
    for one in comparison.series:
        bound = one.bound
        is_alike = comparison.given or bound.parts == comparison.bound.parts
        if (ours := bound.ours_in_parts or bound.ours) and is_alike:
            how = f", {comparison.scope_label}," * bool(comparison.scope_label)
            found.append(f"Our bound for {one.subject.label}{how} is {ours}.")
    return found if comparison.given else [*found, _parts(comparison.target)]


def _given(comparison: Comparison) -> list[str]:
    """Say what the two plots count, which variant wins in each, and what neither counts."""
    if not comparison.given:
        return []
    leaders = (f"With the {each.scope_label}, {each.leader('work')}." for each in comparison.scopes)
    found, counted = [comparison.given.note, " ".join(leaders)], comparison.scopes[-1].parts
    apart: dict[str, dict[int, list[str]]] = {}
    for one in comparison.series:
        for name, counts in one.points[-1].parts:
            if name not in counted:
                apart.setdefault(name, {}).setdefault(counts.work, []).append(one.subject.label)
    for name, users in apart.items():
        figures = "; ".join(f"{work:,} with {listing(labels)}" for work, labels in users.items())
        n = comparison.sizes[-1]
        found.append(f"Neither plot counts the part {name}. Its work at n = {n:,} is {figures}.")
    return found


def _scaling(series: list[Series]) -> str:
    formulas = [formula for one in series if (formula := one.formula("work"))]
    letters = ["n", *["m"] * any("m" in f for f in formulas)]
    letters += ["largest degree δ"] * any("δ" in f for f in formulas)
    return (
        f"A bound is evaluated with each input's own {listing(letters)}, and scaled to meet the "
        "first measured point. Compare slopes only; fixed costs can hide a log factor."
    ) * bool(formulas)


def _sequential(series: list[Series]) -> str:
    names = [one.subject.name for one in series if one.is_sequential]
    mixed = " On a PRAM, a unit of work is one processor's round." * (len(names) < len(series))
    return (
        f"{listing(names)} {agree(len(names), 'is', 'are')} sequential: a round is a pivot or a "
        f"like step, and the time is the work, in reads and writes.{mixed}"
    ) * bool(names)


def _bounds(series: Series) -> str:
    """Say whose bound the dashed curve is, and what our own bound is."""
    published, ours, parts, ours_in_parts = series.bound
    name = series.subject.name
    if not published:
        return f"No bound is on record for {name}."
    here = f"{ours_in_parts} where it is compared; for the whole run, {ours}" if parts else ours
    return f"{name}: the published bound is from {published.source}. Ours is {here}."


def _parts(series: Series) -> str:
    if not series.has_parts:
        return ""
    own = series.bound.parts
    others = dict.fromkeys(name for p in series.points for name, _ in p.parts if name not in own)
    return (
        f"The published bound of {series.subject.name} is compared with the "
        f"{agree(len(own), 'part', 'parts')} {listing(own)}."
        + f" The total adds {listing(others)}."
        * bool(others)
    )


def _no_answers(series: Series) -> str:
    sizes = [str(point.n) for point in series.points if point.answer is False]
    return (
        f"{series.subject.name} answered “no” at n = {listing(sizes, 12)}. Such a run can end "
        "early, and cost far less than a “yes”."
    ) * bool(sizes)
