"""Step 3, in which the vertices write their brackets: its narration and its pictures."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from itertools import product

import numpy as np

from algorithms.path_cover.blocks import BASE, PATHS, SHAPE, START, M
from algorithms.path_cover.brackets import GLYPHS
from algorithms.path_cover.tree import FIVE, THIN, VERTEX, S
from algorithms.pram import NONE
from algorithms.pram.memory import Values

from ...pictures.drawn_graph import DrawnGraph
from ...pictures.graph_view import VERTEX as PLAIN
from ...scene.model import CANVAS, Edge, Node, Panel, Style, Thing
from ...scene.shapes import caption
from ...teaching.lesson import Frame
from ...words import agree, counted, listing, shortened
from .forest import forest_view, stack_match
from .matching import BLANK
from .names import item_name
from .strip import ROUND, SQUARE
from .trees import BLOCK

HOLE = "(head path)"
MOST_ROWS = 14  # of cells


def writing_story(G: DrawnGraph, frame: Frame) -> str:
    block, vertex = frame["block"], frame["vertex_at"]
    match frame.path[-1]:
        case "blocks":
            return (
                "The vertices line up like the tree's leaves. Each one in a block learns its "
                "number there, the block's size, and the λ of the subtree to the block's left."
            )
        case "vertices":
            lone = vertex[block[SHAPE] == VERTEX]
            if len(lone) == 0:
                return (
                    "A vertex in no block would start a path by itself. Here every vertex is "
                    "in a block."
                )
            return (
                f"{G.vertices(lone, 3)} {agree(len(lone), 'is', 'are')} in no block, and "
                f"{agree(len(lone), 'starts', 'each start')} a path by writing [ ( (: the root of "
                "a path tree, with a free place on either side."
            )
        case "N":
            return _n_block(G, frame)
        case "S":
            return _s_block(G, frame)
    return (
        f"Of the {9 * G.n:,} cells, {len(frame['strip']):,} hold a bracket. The blank ones "
        "are dropped, and the brackets close up into one row."
    )


def _last_block(frame: Frame, is_wanted: Values) -> tuple[range, int, int]:
    """For the block of the last wanted rank: its ranks, and the paths and the first rank of its
    node's left child."""
    fields = [BASE, M, PATHS, START]
    base, m, paths, start = frame["block"][fields, np.flatnonzero(is_wanted)[-1]].tolist()
    return range(base, base + m), paths, start


def _n_block(G: DrawnGraph, frame: Frame) -> str:
    in_body = frame["block"][SHAPE] >= THIN
    if not in_body.any():
        return "A prime node would now lay its block out in paths, but no block belongs to one."
    ranks, *_ = _last_block(frame, in_body)
    chains, word, starts = [], [], True
    for r in sorted(ranks, key=frame["position"].__getitem__):
        word += (
            [HOLE] * bool(starts and frame["fed"][r])
            + [G.labels[frame["vertex_at"][r]]]
            + [HOLE] * bool(frame["feeds"][r])
        )
        if starts := bool(frame["is_last"][r]):
            chains.append("–".join(word if len(word) <= 10 else [*word[:6], "…", *word[-2:]]))
            word = []
    return (
        f"A prime node's block asks for {listing(chains, 2)}. A vertex writes ] to take a "
        "root as its child, and ( for a place left free."
    )


def _s_block(G: DrawnGraph, frame: Frame) -> str:
    in_s = frame["block"][SHAPE] == S
    if not in_s.any():
        return "A join would now link paths with its block, but no block belongs to one."
    ranks, paths, _ = _last_block(frame, in_s)
    bridges, inserts = (
        frame["vertex_at"][list(part)] for part in (ranks[: paths - 1], ranks[paths - 1 :])
    )
    told = [f"A join has {counted(paths, 'path')} on its left."]
    for group, noun, does in (
        (bridges, "bridge", "] ] [ to link two"),
        (inserts, "insert", ") to fill a free place"),
    ):
        if count := len(group):
            nouns = agree(count, noun, f"{noun}s")
            told += [
                f"The {nouns} {G.vertices(group, 3)} {agree(count, 'writes', 'write')} {does}."
            ]
    return " ".join(
        told
        + ["Each bridge adds two dummies, which do the same. Each ( after that is a new place."]
        * (len(told) == 3)
    )


def writing_view(G: DrawnGraph, frame: Frame, styles: Mapping[int, Style]) -> Panel | None:
    """What the step's brackets mean, if there are any and they can be drawn."""
    step, shape = frame.path[-1], frame["block"][SHAPE]
    if step in ("blocks", "pack"):
        return _rows_view(G, frame) if G.n <= MOST_ROWS else None
    writes = {"vertices": shape == VERTEX, "N": shape >= THIN, "S": shape == S}[step]
    if not writes.any():
        return None
    if step == "vertices":
        return _lone_view(G, int(frame["vertex_at"][writes][0]))
    ranks, _, start = _last_block(frame, writes)
    if step == "N" and (shape[start : ranks.stop] == S).any():  # the head is not written yet
        return None
    strip = [cell for cell in frame["cells"][9 * start : 9 * ranks.stop].tolist() if cell != NONE]
    trees = forest_view(G, strip, dict.fromkeys(stack_match(strip)[0], False), styles)
    return replace(trees, title="What they ask for (a look ahead)")


def _lone_view(G: DrawnGraph, v: int) -> Panel:
    middle = CANVAS[0] / 2
    things: list[Thing] = [G.vertex(v, (middle, 155), PLAIN, 40)]
    for k, (glyph, x, y, style, words) in enumerate(
        (
            ("[", middle, 65, SQUARE, "a root, which may get a parent"),
            ("(", middle - 105, 235, ROUND, "a free place on its left"),
            ("(", middle + 105, 235, ROUND, "a free place on its right"),
        )
    ):
        things += [
            Node(f"end{k}", x, y, glyph, Style(style.color, 0.1, 1.5), 38, 38, "box", 24),
            Edge(f"v{v}", f"end{k}", style._replace(meaning="")),
            caption(f"words{k}", x, y + (36 if k else -36), words, style.color, 15),
        ]
    return Panel(
        "A path of one vertex",
        "A tree reads as a path: left child, vertex, right child.",
        tuple(things),
    )


def _rows_view(G: DrawnGraph, frame: Frame) -> Panel:
    """A row for each vertex: first the numbers that it learns, and later nine cells."""
    is_table = frame.path[-1] == "blocks"
    top = 26 * is_table
    pitch = min((CANVAS[1] - top - 6) / G.n, 34)
    rows = [round((CANVAS[1] + top) / 2 + pitch * (r - (G.n - 1) / 2), 1) for r in range(G.n)]
    things: list[Thing] = []
    for r, (v, y) in enumerate(zip(frame["vertex_at"].tolist(), rows, strict=True)):
        shape, base, m, paths = frame["block"][[SHAPE, BASE, M, PATHS], r].tolist()
        if is_table or shape == VERTEX:
            name = caption(f"row{r}", 30, y, shortened(G.labels[v], 4), "ink", 15)
            things.append(name._replace(refs=(f"v{v}",)))
        if r == base and shape != VERTEX:
            at = (CANVAS[0] / 2, (y + rows[r + m - 1]) / 2)
            things.append(Node(f"g{r}", *at, "", BLOCK, CANVAS[0] - 6, m * pitch - 2, "backdrop"))
            word = "join" if shape == S else "prime" if shape == FIVE else "spider"
            things += [caption(f"owner{r}", 32, at[1], word, "ink", 14)] * (not is_table)
        if is_table:
            texts = ("", "in no block", "") if shape == VERTEX else (r - base + 1, m, paths)
            things += _columns(f"n{r}", y, texts, "muted" if shape == VERTEX else "ink")
    if is_table:
        things += _columns(
            "head", rows[0] - 26, ("its number", "block's size", "λ on the left"), "accent"
        )
        return Panel("What each vertex learns", "", tuple(things))
    held = dict(zip(frame["origin"].tolist(), frame["strip"].tolist(), strict=True))
    for r, k in product(range(G.n), range(9)):
        text, style = "", BLANK
        if (cell := held.get(9 * r + k)) is not None:
            text = f"{GLYPHS[cell % 4]} {shortened(item_name(G, cell // 12), 3)}"
            style = Style((ROUND if cell % 4 >= 2 else SQUARE).color, 0.15, 1.2)
        things.append(
            Node(f"c{r}.{k}", 80 + 40 * k, rows[r], text, style, 37, pitch - 8, "box", 13)
        )
    note = "Read row by row. A block's cells are dealt out to its vertices."
    return Panel("The cells for brackets", note, tuple(things))


def _columns(id: str, y: float, texts: Iterable[object], color: str) -> list[Node]:
    return [
        caption(f"{id}.{k}", 125 + 120 * k, y, str(text), color, 15)
        for k, text in enumerate(texts)
        if text != ""
    ]
