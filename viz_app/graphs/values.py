"""Read or generate the inputs that are not general graphs, such as arrays and lists."""

import re
from collections.abc import Callable
from dataclasses import replace
from itertools import accumulate, pairwise
from random import Random

import networkx as nx

from algorithms import InputError
from algorithms.primitives.standalone.inputs import GAP, KINDS, kind_of, read_items
from algorithms.primitives.standalone.limits import MAX_ITEMS

from ..words import shortened
from .decoding import decode
from .document import Document, Items

RANDOM_KINDS = (*KINDS, "tree")
_COMMENT = re.compile(r"\s*#(?![A-Z]+[/!?])")  # but not a spreadsheet's error, such as #N/A
_HEADING = re.compile(r"""(?!None|NONE|null|nil)["']?[^\W\d_][^\d,;\t()\[{]*""")


def from_items(word: str) -> Document:
    """Read an input that starts with its kind, such as `values:3,1,4`."""
    kind, _, text = word.partition(":")
    items = Items(kind, text.strip(), len(read_items(kind, word)))
    return Document(nx.empty_graph(["0"]), kind, title="Your input", items=items)


def from_bare(word: str, kind: str) -> Document | None:
    """Read a word such as `3,1,4` for an algorithm that takes this kind of input.

    The result is None if that kind is no array, or if the word looks like a name.
    """
    is_name = re.search(r"[/\\]|\.[A-Za-z]\w*$|^[^,;()]*[^\W\d_][^,;()]*$", word[:300])
    return from_items(f"{kind}:{word}") if kind in KINDS and word and not is_name else None


def from_file(data: bytes, kind: str) -> Document | None:
    """Read a file as an array if it starts with a kind, or if the algorithm takes an array."""
    start = re.sub(rb"[^!-~]", b"", data[:1000]).decode()  # in any encoding
    if kind not in KINDS and not kind_of(start):
        return None
    text = decode(data)[0].strip()
    if kind_of(text):
        return from_items(text)
    if kind not in KINDS:
        return None
    lines, notes = [line for line in text.splitlines() if not _COMMENT.match(line)], []
    if len(lines) > 1 and _HEADING.fullmatch(lines[0]):
        notes.append(f"The first line, {shortened(lines.pop(0), 40)!r}, was taken as a heading.")
    if sum(bool(re.search(r"\d\D+\d", line)) for line in lines) > 1:
        notes.append("The rows were read one after another, as a single array.")
    if not all(map(str.strip, lines)):
        notes.append("Empty lines were skipped.")
    return replace(from_items(f"{kind}:" + "\n".join(lines)), notes=tuple(notes))


def from_seed(word: str) -> Document:
    """Generate the input that `random:KIND:N[:SEED]` names."""
    if not (parts := re.fullmatch("random:([a-z]+):([0-9]{1,9})(?::([0-9]{1,18}))?", word)):
        raise InputError(
            f"Write random:KIND:N[:SEED], such as random:values:8, not {shortened(word, 40)!r}."
        )
    return sample_input(parts[1], int(parts[2]), int(parts[3] or 1))


def sample_input(kind: str, n: int, seed: int) -> Document:
    """Generate an input of size n. Links rely on a seed to keep giving the same input."""
    if not 2 <= n <= MAX_ITEMS:
        raise InputError(f"A random input has from 2 to {MAX_ITEMS:,} items, not {n:,}.")
    rng, title = Random(seed), f"Random {kind}, seed {seed}"
    if kind != "tree":
        return replace(from_items(f"{kind}:{_TEXTS[kind](n, rng)}"), title=title)
    tree: nx.Graph[str] = nx.Graph((str(rng.randrange(v)), str(v)) for v in range(1, n))
    return Document(tree, "generated", title=title)


def _values(n: int, rng: Random) -> str:
    return ",".join(str(rng.randint(1, 9 if n <= 8 else 99)) for _ in range(n))


def _cells(n: int, rng: Random) -> str:
    return ",".join(GAP if i and rng.random() < 0.7 else str(rng.randint(1, 9)) for i in range(n))


def _list(n: int, rng: Random) -> str:
    successor = dict(pairwise(rng.sample(range(n), n)))
    return ",".join(str(successor.get(item, GAP)) for item in range(n))


def _brackets(n: int, rng: Random) -> str:
    """Shuffle brackets and rotate them to start at the least depth, which balances an even n."""
    letters = rng.sample("()" * n, n) if n % 2 else rng.sample("()" * (n // 2), n)
    depths = list(accumulate(1 if letter == "(" else -1 for letter in letters))
    start = depths.index(min(depths)) + 1
    return "".join(letters[start:] + letters[:start])


def _expression(n: int, rng: Random) -> str:
    if n == 1:
        return str(rng.randint(1, 9))
    left = rng.randint(1, n - 1)
    both = f"{_expression(left, rng)}+{_expression(n - left, rng)}"
    return (
        f"max({rng.randint(n, min(8 * n, n + 40))},{both})" if rng.random() < 0.3 else f"({both})"
    )


_TEXTS: dict[str, Callable[[int, Random], str]] = {
    "values": _values,
    "cells": _cells,
    "list": _list,
    "brackets": _brackets,
    "expression": _expression,
}
