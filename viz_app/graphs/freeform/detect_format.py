"""Detect the format of a typed text, which has no signature.

Each candidate format has some `Evidence` in the text. It survives if its reader accounts for every
line and the names do not look misread. If the survivors with the best evidence give one graph, that
is the answer; if they give several, the writer is asked. If none survives, the text is refused.
"""

import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

from algorithms import InputError

from ..ambiguity import Ambiguous, Reading
from ..document import Document
from ..formats.own_list import is_own_list
from ..formats.refusals import OtherFormat
from ..formats.source import Role
from . import FORMATS, evidence
from .evidence import NONE, STRONG, WEAK, Evidence
from .matrix import refuse_incidence
from .suspect_names import check_names
from .typed_source import TypedSource


class Candidate(NamedTuple):
    title: str
    evidence: Callable[[TypedSource, str | None], Evidence]


# If two candidates give the same graph, the earlier one is reported.
CANDIDATES = {
    "tgf": Candidate("vertices above the #, edges below (TGF)", evidence.for_tgf),
    "matrix": Candidate("an adjacency matrix", evidence.for_matrix),
    "metis": Candidate("counts, then each vertex's neighbours (METIS)", evidence.for_metis),
    "edgelist": Candidate("a list of edges", evidence.for_edges),
    "adjlist": Candidate("each vertex followed by its neighbours", evidence.for_adjacency),
    "counted": Candidate("counts followed by edges", evidence.for_counts),
    "table": Candidate("edges below a heading, or after row numbers", evidence.for_table),
    "neighbours": Candidate("the neighbours of each vertex in turn", evidence.for_nameless_lists),
}
_FREE_LABELS = ("tgf", "metis", "matrix")  # these formats allow any names


def detect_format(source: TypedSource, hint: str | None) -> Reading:
    """Return the best reading. `hint`, the format of the file's suffix, settles a tie."""
    try:
        reading = _best(source, hint)
    except Ambiguous:
        raise
    except InputError:
        for variant in _without_outliers(source):
            with suppress(InputError):
                return _best(variant, hint)
        raise
    line = source.annotated.doubtful if reading.format == "edgelist" else 0
    if line and line not in reading.document.roles:
        rival = _outcome("table", source)
        return _one_of([reading, rival], hint) if isinstance(rival, Reading) else reading
    return reading


def read_as(format: str, source: TypedSource) -> Document:
    """Read the text in a format that the user or a signature has named."""
    known = FORMATS[format]
    try:
        return known.read(source).document(known.title)
    except InputError:
        is_typed = format in CANDIDATES and not is_own_list(source.kept)
        for variant in _without_outliers(source) if is_typed else []:
            with suppress(InputError):
                return known.read(variant).document(known.title)
        raise


def _without_outliers(source: TypedSource) -> Iterator[TypedSource]:
    """Yield the text without a first or last line that shares no name with the other lines."""
    annotated = source.annotated
    for number, text in annotated.outliers:
        if re.search(r"[^\W\d]{3}", text):  # a line without a word is an error, not a title
            is_first = number == annotated.top(1)[0][0]
            yield source.with_roles({number: Role.HEADING if is_first else Role.SKIPPED})


def _best(source: TypedSource, hint: str | None) -> Reading:
    ratings = {format: _rating(format, source, hint) for format in CANDIDATES}
    faults: list[InputError] = []
    for level in sorted({*ratings.values()} - {NONE}, reverse=True):
        outcomes = [_outcome(format, source) for format, s in ratings.items() if s == level]
        if survivors := [outcome for outcome in outcomes if isinstance(outcome, Reading)]:
            rivals = [format for format, s in ratings.items() if s == WEAK < level]
            return _with_doubts(_one_of(survivors, hint), rivals, source)
        faults += (outcome for outcome in outcomes if isinstance(outcome, InputError))
        if level >= STRONG:
            raise _suggesting_edge_list(faults[0], source)
    raise faults[0]


def _rating(format: str, source: TypedSource, hint: str | None) -> Evidence:
    try:
        return CANDIDATES[format].evidence(source, hint)
    except InputError:  # the text cannot be cut into rows, as the edge list will report
        return NONE


def _outcome(format: str, source: TypedSource) -> Reading | InputError:
    try:
        builder = FORMATS[format].read(source)
        if format == "matrix":
            refuse_incidence(builder, source.table.rows)
        if format not in _FREE_LABELS:
            check_names(builder, source.table)
        return Reading(format, CANDIDATES[format].title, builder.document(FORMATS[format].title))
    except InputError as fault:
        return fault


def _one_of(survivors: list[Reading], hint: str | None) -> Reading:
    distinct: list[Reading] = []
    for reading in survivors:
        if reading.format == hint:
            return reading
        if not any(_is_same(reading, other) for other in distinct):
            distinct.append(reading)
    if len(distinct) > 1:
        raise Ambiguous(tuple(sorted(distinct, key=lambda reading: reading.format != "edgelist")))
    return distinct[0]


def _is_same(one: Reading, other: Reading) -> bool:
    graph, rival = one.document.graph, other.document.graph
    return {*graph} == {*rival} and all({*graph[v]} == {*rival[v]} for v in graph)


def _with_doubts(reading: Reading, rivals: list[str], source: TypedSource) -> Reading:
    """Add a note for each weakly supported format that does not give the same graph."""
    others = [
        format
        for format in rivals
        if isinstance(rival := _outcome(format, source), InputError) or not _is_same(reading, rival)
    ]
    notes = [f"The text may also be meant as {CANDIDATES[format].title}." for format in others]
    document = reading.document
    document = replace(document, notes=(*document.notes, *notes), other_formats=tuple(others))
    return reading._replace(document=document)


def _suggesting_edge_list(fault: InputError, source: TypedSource) -> InputError:
    if isinstance(_outcome("edgelist", source), Reading):
        return OtherFormat(f"{fault} Or is each line an edge?", "edgelist")
    return fault
