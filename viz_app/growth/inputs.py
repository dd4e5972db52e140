"""The inputs of a study's runs, and the choice of a family on which they run to the end."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from algorithms.running import input_kind

from ..graphs import Document, open_in_page
from ..graphs.cotrees import COTREES
from ..graphs.generators import FAMILIES
from ..lessons import lesson_for


class Input(NamedTuple):
    data: Any  # for `algorithms.steps`
    title: str
    document: Document | None = None  # a cotree has none
    word: str | None = None  # how a link names the document


def make_input(algorithm: str, family: str, n: int, seed: int) -> Input:
    """Generate the input of one run. The family matters only to an algorithm on general graphs."""
    if family in COTREES:
        return Input(COTREES[family].make(n), COTREES[family].title)
    kind = input_kind(algorithm)
    word = f"random:{family if kind == 'graph' else kind}:{n}:{seed}"
    document = open_in_page(word)
    return Input(document.input, document.title, document, word)


def default_family(algorithms: Sequence[str]) -> str:
    """Return the first family that suits all the algorithms. Threshold graphs always do."""
    suitable = (lesson_for(name).families for name in algorithms)
    choices = [families for families in suitable if families] or [tuple(FAMILIES)]
    return next(family for family in choices[0] if all(family in others for others in choices))
