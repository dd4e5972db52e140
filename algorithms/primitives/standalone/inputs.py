"""The kinds of array that primitives take, each as a list or as text such as `values:3,1,4`."""

import re
from collections import Counter
from collections.abc import Callable, Sequence, Sized
from typing import Any, NamedTuple

import numpy as np

from ...indexed_graph import InputError
from ...pram import NONE
from ..bracket_matching import CLOSE, OPEN
from .formulas import Formula, read_formula
from .limits import check_count, whole_number
from .splitting import split_items

GAP = "_"
_GAPS = (None, GAP, "None", "NONE", "null", "nil")
Given = str | Sequence[Any]


def _items(given: Given, gap: str = "") -> Sequence[Any]:
    items = split_items(given, gap) if isinstance(given, str) else given
    check_count(len(items))
    return items


def _values(given: Given) -> list[int]:
    return [whole_number(item) for item in _items(given)]


def _cells(given: Given, gaps: tuple[object, ...] = _GAPS) -> list[int]:
    return [NONE if item in gaps else whole_number(item, 0) for item in _items(given, GAP)]


def _successors(given: Given) -> list[int]:
    successor = _cells(given, (*_GAPS, NONE, str(NONE)))
    pointed_at = Counter(item for item in successor if item != NONE)
    for item, times in pointed_at.items():
        if item >= len(successor):
            raise InputError(f"There is no item {item}: they are 0 to {len(successor) - 1}.")
        if times > 1:
            raise InputError(f"Item {item} is the successor of {times} items, so this is no list.")
    for item in sorted(set(range(len(successor))).difference(*chains(successor))):
        raise InputError(f"Item {item} lies on a cycle. A list ends in {GAP}.")
    return successor


def chains(successor: Sequence[int]) -> list[list[int]]:
    """Each list from its head to its end, to check the input or draw it, off the clock."""
    found = [[head] for head in sorted(set(range(len(successor))) - set(successor))]
    for chain in found:
        while successor[chain[-1]] != NONE:
            chain.append(successor[chain[-1]])
    return found


def _brackets(given: Given) -> list[int]:
    letters = _items(re.findall(r"[^\s,]", given) if isinstance(given, str) else given)
    for letter in (letter for letter in letters if letter not in ("(", ")")):
        raise InputError(f"{str(letter)[:20]!r} is neither ( nor ).")
    return [OPEN if letter == "(" else CLOSE for letter in letters]


def _formula(given: Given) -> Formula:
    if not isinstance(given, str):
        raise InputError("An expression must be given as text.")
    return read_formula(given)


class Kind(NamedTuple):
    read: Callable[[Given], Sized]
    what: str
    item: str
    example: str


KINDS = {
    "values": Kind(_values, "whole numbers", "value", "3,1,4,1,5"),
    "cells": Kind(_cells, f"numbers from 0 up, with {GAP} for an empty cell", "cell", "7,_,_,4,_"),
    "list": Kind(
        _successors, f"the successors of items 0, 1, …, with {GAP} at the end", "item", "2,_,3,1"
    ),
    "brackets": Kind(_brackets, "round brackets", "bracket", "(()())"),
    "expression": Kind(
        _formula, "an expression of + and max(NUMBER, SUM)", "leaf", "max(9,1+2)+(3+4)"
    ),
}


def kind_of(word: str) -> str | None:
    """The kind that a word such as `values:3,1,4` names."""
    kind, colon, _ = word.partition(":")
    return kind if colon and kind in KINDS else None


def read_items(kind: str, given: object, taker: str = "") -> Sized:
    """Check an input of this kind. A text may start with the kind's name and a colon."""
    read, what, _, example = KINDS[kind]
    given = given.tolist() if isinstance(given, np.ndarray) else given
    if not isinstance(given, Sequence) or (
        isinstance(given, str) and kind_of(given) not in (None, kind)
    ):
        raise InputError(f"{taker} takes {what}, such as {kind}:{example}")
    try:
        return read(given.removeprefix(f"{kind}:") if isinstance(given, str) else given)
    except InputError as error:
        raise InputError(f"{error} An example: {kind}:{example}") from None
