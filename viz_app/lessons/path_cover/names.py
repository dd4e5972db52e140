"""Names for the nodes of the tree, the dummies, the brackets and the arrays."""

from collections.abc import Sequence

import numpy as np

from algorithms.path_cover.blocks import BASE, FIELDS, PATHS, SHAPE, M
from algorithms.path_cover.brackets import GLYPHS
from algorithms.path_cover.tree import EMPTY, FIVE, NODE, THICK, THIN, N, S
from algorithms.pram.memory import Values
from algorithms.primitives.tree_contraction import NO_FLOOR

from ...pictures.drawn_graph import DrawnGraph
from ...teaching.lesson import Frame
from ...words import subscript

KINDS = ("vertex", "union", "join", "prime", "no head", "thin", "thick", "five")
PARTS = ("foot", "body", "head", "one of five")  # the paper's S, K and R
LINKS = "↑↙↘"  # a bracket links to a parent, a left child or a right child


def node_word(G: DrawnGraph, kind: Values, t: int) -> str:
    """Name a node's kind in plain words. The node after a prime node holds that node's shape."""
    if t < G.n:
        return G.labels[t]
    if kind[t] == N and kind[t + 1] != FIVE:
        return "spider"
    return "legs" if kind[t] in (THIN, THICK) else KINDS[int(kind[t])]


def node_name(G: DrawnGraph, kind: Values, t: int) -> str:
    """Name a node by its kind and its number, for the memory's tables."""
    is_numbered = t >= G.n and kind[t] != EMPTY
    return node_word(G, kind, t) + subscript(t - G.n + 1) * bool(is_numbered)


def function_name(a: int, b: int) -> str:
    shifted = f"x {'−' if b < 0 else '+'} {abs(b)}" if b else "x"
    return shifted if a < NO_FLOOR // 2 else f"max({a}, {shifted})"


def item_name(G: DrawnGraph, x: int) -> str:
    return G.labels[x] if x < G.n else G.namers["item"](x)[0]


def _dummy_numbers(block: Values) -> list[int]:
    """Number the two dummies of every rank, starting with those that are in use."""
    shape, base, m, paths = block[[SHAPE, BASE, M, PATHS]]
    in_use = (shape == S) & (np.arange(len(base)) < base + paths - 1) & (paths <= m)
    numbers: list[int] = (np.argsort(~in_use.repeat(2), kind="stable").argsort() + 1).tolist()
    return numbers


def block_name(G: DrawnGraph, vertices: Sequence[int]) -> str:
    """Write a block as a set, with its vertices in the order of its list."""
    return f"{{{G.walk(vertices, ', ')}}}"


def item_id(G: DrawnGraph, x: int) -> str:
    return f"v{x}" if x < G.n else f"z{x}"


def bracket_name(G: DrawnGraph, cell: int) -> str:
    return f"{GLYPHS[cell % 4]}{item_name(G, cell // 12)}{LINKS[cell // 4 % 3]}"


def named_for(G: DrawnGraph, frame: Frame) -> DrawnGraph:
    """Tell G how to name the indices and values of this algorithm's arrays, and return it."""
    kind = frame["type"] if "type" in frame.snapshot.memory else frame.get("node_kind")
    if kind is not None:
        G.namers[NODE] = lambda t: (node_name(G, kind, t), (f"{'vt'[t >= G.n]}{t}",))
    G.namers["node kind"] = lambda k: (KINDS[k], ())
    G.namers["role"] = lambda k: (PARTS[k], ())
    G.namers["field"] = lambda k: (FIELDS[k], ())
    G.namers["kind of bracket"] = lambda k: (GLYPHS[2 * k : 2 * k + 2], ())
    if "vertex_at" in frame.snapshot.memory and (block := frame.get("block")) is not None:
        names = [*G.labels, *(f"z{subscript(k)}" for k in _dummy_numbers(block))]
        G.namers["item"] = lambda x: (names[x], (item_id(G, x),))
    G.namers["bracket"] = lambda cell: (bracket_name(G, cell), (item_id(G, cell // 12),))
    return G


def memory_before_step(frame: Frame) -> dict[str, Values]:
    """Return the arrays by name, as they were before a step whose rounds are all equally wide.

    In such a step, the frame's `widest` round is the first.
    """
    return {a.name: values for a, values in (frame.widest or frame.snapshot).before.items()}
