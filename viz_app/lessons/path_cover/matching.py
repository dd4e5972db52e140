"""Matching the brackets: the two rows, and what happens at the seams of a merge."""

from typing import NamedTuple

import numpy as np

from algorithms.path_cover.brackets import GLYPHS
from algorithms.pram import NONE

from ...pictures.drawn_graph import DrawnGraph
from ...scene.model import CANVAS, Edge, Node, Panel, Style, Thing
from ...scene.shapes import caption
from ...scene.text import text_width
from ...teaching.lesson import Frame, Reason
from ...words import agree, counted, shortened
from .forest import link_of
from .names import item_id, item_name
from .strip import FRESH, ROUND, SQUARE

KINDS = (("square", SQUARE.color), ("round", ROUND.color))
BLANK = Style("faint", width=1, dashed=True, meaning="blank cell")
SEAM = Style("ink", 1, 1)
PER_LINE, MOST_LINES, MOST_FACING = 17, 3, 4


class Seam(NamedTuple):
    """The spare brackets that face it, by their numbers in the machine."""

    at: int  # the first cell of the right half
    openers: dict[int, int]
    closers: dict[int, int]

    @property
    def pairs(self) -> int:
        return min(len(self.openers), len(self.closers))


def matched_pairs(frame: Frame) -> dict[tuple[int, int], bool]:
    """The pairs of positions that the machine has matched, and whether it did so in this round."""
    mate, before = frame["mate"], frame.before("mate")
    places = np.argwhere(mate > np.arange(mate.shape[1])).tolist()
    return {(i, int(mate[row, i])): bool(before[row, i] == NONE) for row, i in places}


def busiest_seam(frame: Frame, row: int) -> Seam:
    """Both rounds of a merge are equally wide, so the widest is its first."""
    before = {a.name: values for a, values in (frame.widest or frame.snapshot).before.items()}
    half, strip = 2 ** (frame.iteration - 1), frame["strip"].tolist()
    seams = {at: Seam(at, {}, {}) for at in range(half, before["mate"].shape[1], 2 * half)}
    for k, cell in enumerate(strip):
        if cell % 4 == 2 * row + k // half % 2 and before["mate"][row, k] == NONE:
            seam = seams[k - k % (2 * half) + half]
            (seam.closers if cell % 2 else seam.openers)[int(before["depth"][row, k]) + 1] = k
    return max(seams.values(), key=lambda s: (s.pairs, len(s.closers), len(s.openers)))


def _cell(G: DrawnGraph, k: int, cell: int, x: float, y: float, w: float, h: float) -> Node:
    style, refs = Style(KINDS[cell % 4 // 2][1], 0.15, 1.4), (item_id(G, cell // 12),)
    return Node(f"cell{k}", x, y, GLYPHS[cell % 4], style, w, h, "box", round(0.7 * h), refs)


def rows_view(G: DrawnGraph, frame: Frame) -> Panel | None:
    """The square row above the round one, if they fit."""
    strip = frame["strip"].tolist()
    lines = -(-len(strip) // PER_LINE)
    if lines > MOST_LINES:
        return None
    things: list[Thing] = []
    for k, cell in enumerate(strip):
        line, x = k // PER_LINE, 66 + 22 * (k % PER_LINE)
        y = round(CANVAS[1] * (line + 0.5) / lines)
        for row, (word, color) in enumerate(KINDS):
            at = y - 26 + 52 * row
            if k % PER_LINE == 0:
                things.append(caption(f"row{line}.{row}", 27, at, word, color, 14))
            is_own = row == cell % 4 // 2
            blank = Node(f"blank{k}", x, at, "", BLANK, 19, 30, "box")
            things.append(_cell(G, k, cell, x, at, 19, 30) if is_own else blank)
        name = shortened(item_name(G, cell // 12), 2)
        name = name if text_width(name, 13) <= 22 else name[0]
        things.append(caption(f"owner{k}", x, y, name, "ink", 13))
    note = "Each bracket keeps its position." + " The rows run on below." * (lines > 1)
    return Panel("The two rows", note, tuple(things))


def seams_view(G: DrawnGraph, frame: Frame) -> Panel:
    strip, middle, half = frame["strip"].tolist(), CANVAS[0] / 2, 2 ** (frame.iteration - 1)
    things: list[Thing] = []
    for row, (word, color) in enumerate(KINDS):
        seam, y = busiest_seam(frame, row), 88 + 155 * row
        facing = (f"{len(side)} spare {GLYPHS[2 * row + k]}" for k, side in enumerate(seam[1:3]))
        title = f"{word.capitalize()} row, cells {seam.at - half + 1} to {seam.at + half}: "
        things += [
            caption(f"title{row}", middle, y - 76, title + counted(seam.pairs, "pair"), color, 15),
            Node(f"seam{row}", middle, y + 8, "", SEAM, 1, 76, "box"),
            *(
                caption(f"count{row}.{k}", middle + 300 * k - 150, y - 48, text, "ink", 14)
                for k, text in enumerate(facing)
            ),
        ]
        for sign, side in ((-1, seam.openers), (1, seam.closers)):
            for number, k in side.items():
                if number <= MOST_FACING:
                    x = middle + sign * (46 * number - 14)
                    name = shortened(item_name(G, strip[k] // 12), 2)
                    cell = _cell(G, k, strip[k], x, y, 40, 32)
                    things += [
                        cell._replace(label=f"{cell.label} {name}", font=18),
                        caption(f"number{k}", x, y + 32, str(number), "accent", 17),
                    ]
            if len(side) > MOST_FACING:
                things.append(caption(f"more{row}.{sign}", middle + sign * 203, y, "…", "ink"))
        for number in range(1, min(seam.pairs, MOST_FACING) + 1):
            ends = (f"cell{side[number]}" for side in (seam.openers, seam.closers))
            style = FRESH._replace(dashed=bool(row))
            things.append(Edge(next(ends), next(ends), style, bend=-26 - 11 * number))
    note = "Numbered outwards from the seam. Equal numbers are mates."
    return Panel("One seam of each row, close up", note, tuple(things))


def merge_story(G: DrawnGraph, frame: Frame) -> str:
    strip, size = frame["strip"].tolist(), 2**frame.iteration
    new = sum(matched_pairs(frame).values())
    if not new:
        return (
            f"Segments merge to {size} cells. Within none does a spare opener face a spare closer."
        )
    told = []
    for row, (word, _) in enumerate(KINDS):
        if (seam := busiest_seam(frame, row)).pairs:
            parent, side, child = link_of(strip, seam.openers[1], seam.closers[1])
            told.append(
                f"{word} pair makes {item_name(G, child)} the {('left', 'right')[side]} child "
                f"of {item_name(G, parent)}"
            )
    return (
        f"Segments merge to {size} cells, which gives {counted(new, 'new pair')}. "
        f"A {', and a '.join(told)}."
    )


def merge_reason(frame: Frame) -> Reason:
    pairs = matched_pairs(frame)
    waiting = int((frame["strip"] % 2).sum()) - len(pairs)
    if not any(pairs.values()):
        why = (
            "A pair may straddle any seam, so every seam is tried; the counts show at once "
            "that none crosses here."
        )
    elif frame.iteration == 1:
        why = "A closer belongs to the nearest spare opener on its left, here its very neighbour."
    else:
        why = (
            "Closer 1 takes the nearest spare opener, which is opener 1; that leaves opener 2 for "
            "closer 2, and so on."
        )
    rest = (
        f"{counted(waiting, 'closer')} still {agree(waiting, 'waits', 'wait')} for a mate further "
        "left."
        if waiting
        else "No closer is left waiting."
    )
    fast = (
        "No search: at every seam at once, the two brackets numbered k meet in a mailbox k; "
        "segments double, so O(log n) merges do."
        if any(pairs.values())
        else "Each cell has its own copy of the counts, and reads one partner's across the "
        "seam; segments "
        "double, so O(log n) merges do."
    )
    return Reason(f"{why} {rest}", fast)
