"""Find out which vertices a sentence names.

The text alone cannot tell, since "3" may be a vertex or a count. So the sentence is written once
more, with a code for each label. A code is as long as its label, because sentences are cut to fit.
"""

import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from typing import NamedTuple

# While this is set, `DrawnGraph.labels` gives the codes.
codes = ContextVar[Mapping[str, str] | None]("codes", default=None)
_FIRST, _FILLER = 0xF0000, "\ue000"  # both are private-use characters of Unicode
_CODE = "([\U000f0000-\U000ffffd])"
_NAME = re.compile(f"{_CODE}{_FILLER}*(?=(?:→{_CODE})?)")


class Mentions(NamedTuple):
    """The vertices and the arcs that a sentence names, in its order."""

    vertices: tuple[int, ...] = ()
    arcs: tuple[tuple[int, int], ...] = ()


@contextmanager
def coded_labels(labels: Sequence[str]) -> Iterator[None]:
    """Within this context, every `DrawnGraph` gives a code in place of each of these labels."""
    coded = {label: chr(_FIRST + v).ljust(len(label), _FILLER) for v, label in enumerate(labels)}
    token = codes.set(coded)
    try:
        yield
    finally:
        codes.reset(token)


def mentions_in(text: str, n: int) -> Mentions:
    found = [[ord(code) - _FIRST for code in pair if code] for pair in _NAME.findall(text)]
    vertices = (ends[0] for ends in found if ends[0] < n)
    arcs = ((ends[0], ends[1]) for ends in found if len(ends) == 2)
    return Mentions(tuple(dict.fromkeys(vertices)), tuple(dict.fromkeys(arcs)))
