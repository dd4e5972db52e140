"""Matching the brackets with linear work. The primitive's blocks are called segments here."""

from dataclasses import replace

import numpy as np

from algorithms.path_cover.brackets import GLYPHS

from ....pictures.drawn_graph import DrawnGraph
from ....pictures.insets.profile import Profile
from ....scene.model import Edge, Node, Thing
from ....scene.shapes import caption
from ....teaching.lesson import Frame, Story, View
from ....words import agree, counted, shortened
from ...primitives.mailbox import collecting
from ..bracketing import BracketChapter
from ..forest import forest_view, link_of
from ..matching import KINDS, matched_pairs
from ..names import item_id, item_name
from ..outline import MATCHING


def is_matching(frame: Frame) -> bool:
    return frame.path[: len(MATCHING)] == MATCHING


def profiles(frame: Frame) -> list[Profile]:
    """Of the square row and the round one."""
    return [Profile(frame.snapshot, frame.snapshot.stack[len(MATCHING) - 1], row) for row in (0, 1)]


def new_pairs(frame: Frame) -> list[tuple[int, int]]:
    """Those that this round matched, or in a merge, counted."""
    if frame.path[-1] != "merge":
        return [pair for pair, is_new in matched_pairs(frame).items() if is_new]
    pairs = np.concatenate([profile.pairs for profile in profiles(frame)]).tolist()
    return [(i, j) for i, j, level in pairs if level == frame.iteration]


def _busier_row(frame: Frame) -> int:
    """The square row, unless the round one has more new pairs, or has all that are posted."""
    rows = [frame["strip"][i] % 4 // 2 for i, _ in new_pairs(frame)]
    if frame.snapshot.path[-1] == "post":
        rows = [k for k, profile in enumerate(profiles(frame)) for _ in profile.busy]
    return int(rows.count(1) > rows.count(0))


class SegmentChapter(BracketChapter):
    def progress(self, frame: Frame) -> tuple[dict[tuple[int, int], bool], int]:
        rows = profiles(frame)
        if frame.path == MATCHING:
            return matched_pairs(frame), 0
        new, pairs = set(new_pairs(frame)), np.concatenate([row.pairs for row in rows]).tolist()
        return {(i, j): (i, j) in new for i, j, _ in pairs}, rows[0].B << rows[0].level

    def view(self, frame: Frame) -> View:
        G, styles, row = self.G, self.styles(frame), _busier_row(frame)
        profile, strip = profiles(frame)[row], frame["strip"].tolist()
        if profile.phase == "collect":
            main = collecting(profile)
            main = replace(main, title=f"The {KINDS[row][0]} row's mailbox")
        else:
            main = profile.panel(f"The depth of the {KINDS[row][0]} row", GLYPHS[2 * row :][:2])
        main = replace(main, things=tuple(_in_our_words(G, strip, t) for t in main.things))
        side = forest_view(G, strip, matched_pairs(frame), styles)
        side = (
            replace(side, note="Each vertex waits where the matching will hang it.")
            if profile.phase != "collect"
            else side
        )
        return View(
            main,
            side,
            shows_primitive=True,
            strip=self.strip(frame, styles) if frame.ends_step else None,
        )

    def story(self, frame: Frame) -> Story:
        profile, new = profiles(frame)[0], new_pairs(frame)
        if profile.phase == "merge":
            merged = f"Segments merge to {profile.B << profile.level:,} cells"
            if not new:
                return Story(f"{merged}. At no seam does a spare opener face a spare closer.")
            return Story(
                f"{merged}. Their counts show that {counted(len(new), 'pair')} "
                f"{agree(len(new), 'crosses', 'cross')} a seam, though no such bracket knows yet "
                "where its mate is."
            )
        if profile.phase == "collect":
            if not new:
                return Story("No pair crosses a seam, so nothing is posted.")
            return Story(
                f"The {2 * len(new):,} brackets with a mate across a seam post their positions, "
                f"and read their mates'. {self._example(frame, new)}"
            )
        read = (
            f"The rows are cut into segments of {counted(profile.B, 'cell')}, each with a "
            "processor and a stack. All read their first cell."
            if profile.turn == 1
            else f"Each segment reads cell {profile.turn} of its {profile.B}"
        )
        if profile.turn == 1:
            return Story(read)
        if not new:
            return Story(f"{read}. No closer there finds an opener on its stack.")
        return Story(
            f"{read}, and {counted(len(new), 'closer')} {agree(len(new), 'pops', 'each pop')} an "
            f"opener. {self._example(frame, new)}"
        )

    def _example(self, frame: Frame, new: list[tuple[int, int]]) -> str:
        """From the row in the picture."""
        strip, row = frame["strip"].tolist(), _busier_row(frame)
        parent, side, child = link_of(strip, *next(p for p in new if strip[p[0]] % 4 // 2 == row))
        return (
            f"A {KINDS[row][0]} pair makes {item_name(self.G, child)} the "
            f"{('left', 'right')[side]} child of {item_name(self.G, parent)}."
        )


def _in_our_words(G: DrawnGraph, strip: list[int], thing: Thing) -> Thing:
    """A bracket of the primitive's picture stands for its vertex."""
    if isinstance(thing, Node | Edge):
        meaning = thing.style.meaning.replace("block", "segment").replace("border", "seam")
        thing = thing._replace(style=thing.style._replace(meaning=meaning))
    if isinstance(thing, Node) and thing.refs:
        thing = thing._replace(refs=(item_id(G, strip[int(thing.refs[0][1:])] // 12),))
    if isinstance(thing, Node) and thing.id.startswith("sign"):
        cell = strip[int(thing.id.removeprefix("sign"))]
        name = shortened(item_name(G, cell // 12), 2)
        thing = caption(thing.id, thing.x, thing.y, GLYPHS[cell % 4] + name, "ink", 13)
    return thing
