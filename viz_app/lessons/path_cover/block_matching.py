"""The steps that match the brackets in linear work, with `primitives=paper`.

The primitive's blocks are called segments here, since this lesson has blocks of its own.
"""

from dataclasses import replace
from functools import cached_property

from algorithms.path_cover.brackets import GLYPHS

from ...pictures.drawn_graph import DrawnGraph
from ...pictures.insets.profile import FLAT, Profile
from ...pictures.insets.profile import SEAM as PROFILE_SEAM
from ...scene.model import Edge, Node, Panel, Thing
from ...scene.shapes import caption
from ...teaching.lesson import Reason, Story, View
from ...words import agree, counted, shortened
from ..primitives.mailbox import collecting
from .forest import link_of, matched_pairs
from .matching import MATCHING, ROWS, WAITING_NOTE, WHY_NONE_CROSSES, FindMatesStep, ForestStep
from .names import item_id, item_name

_IN_OUR_WORDS = {
    FLAT: FLAT._replace(meaning="matched within its segment"),
    PROFILE_SEAM: PROFILE_SEAM._replace(meaning="seam of this merge"),
}


class SegmentStep(ForestStep):
    """A step that shows the depth profile of one of the two rows."""

    @cached_property
    def profiles(self) -> list[Profile]:
        """The profiles of the square row and of the round one."""
        snapshot = self.frame.snapshot
        return [Profile(snapshot, snapshot.stack[len(MATCHING) - 1], row) for row in (0, 1)]

    @property
    def segment(self) -> int:
        return int(self.profiles[0].B << self.profiles[0].level)

    def new_pairs(self) -> list[tuple[int, int]]:
        """List the pairs that this round has found."""
        return [pair for pair, is_new in matched_pairs(self.frame).items() if is_new]

    def pairs(self) -> dict[tuple[int, int], bool]:
        new = set(self.new_pairs())
        return {(i, j): (i, j) in new for row in self.profiles for i, j, _ in row.pairs.tolist()}

    def shown_row(self) -> int:
        """Choose the square row, unless the round one has more new pairs."""
        rows = [self.frame["strip"][i] % 4 // 2 for i, _ in self.new_pairs()]
        return int(rows.count(1) > rows.count(0))

    def view(self) -> View:
        view, strip = super().view(), self.frame["strip"].tolist()
        things = tuple(_with_our_names(self.G, strip, thing) for thing in view.main.things)
        return view._replace(main=replace(view.main, things=things), shows_primitive=True)

    def main(self) -> Panel:
        row = self.shown_row()
        return self.profiles[row].panel(
            f"The depth of the {ROWS[row][0]} row", GLYPHS[2 * row :][:2]
        )

    def forest(self) -> Panel:
        return replace(super().forest(), note=WAITING_NOTE)

    def example_link(self) -> str:
        """Say which link a new pair of the shown row makes."""
        strip, row, new = self.frame["strip"].tolist(), self.shown_row(), self.new_pairs()
        parent, side, child = link_of(strip, *next(p for p in new if strip[p[0]] % 4 // 2 == row))
        return (
            f"A {ROWS[row][0]} pair makes {item_name(self.G, child)} the "
            f"{('left', 'right')[side]} child of {item_name(self.G, parent)}."
        )


def _with_our_names(G: DrawnGraph, strip: list[int], thing: Thing) -> Thing:
    """Give a thing of the primitive's picture this lesson's legend, and a bracket its vertex."""
    if isinstance(thing, Edge):
        return thing._replace(style=_IN_OUR_WORDS.get(thing.style, thing.style))
    if isinstance(thing, Node) and thing.refs:
        thing = thing._replace(refs=(item_id(G, strip[int(thing.refs[0][1:])] // 12),))
    if isinstance(thing, Node) and thing.id.startswith("sign"):
        cell = strip[int(thing.id.removeprefix("sign"))]
        name = shortened(item_name(G, cell // 12), 2)
        thing = caption(thing.id, thing.x, thing.y, GLYPHS[cell % 4] + name, "ink", 13)
    return thing


class ScanSegments(SegmentStep):
    path = (*MATCHING, "scan")
    title = "Match short segments on stacks"
    remark = (
        "These segments are the blocks of Bar-On and Vishkin, of about log n cells. They "
        "have nothing to do with the blocks of the tree."
    )

    def narration(self) -> Story:
        profile, new = self.profiles[0], self.new_pairs()
        if profile.turn == 1:
            return Story(
                f"The rows are cut into segments of {counted(profile.B, 'cell')}, each with a "
                "processor and a stack. All read their first cell."
            )
        read = f"Each segment reads cell {profile.turn} of its {profile.B}"
        if not new:
            return Story(f"{read}. No closer there finds an opener on its stack.")
        return Story(
            f"{read}, and {counted(len(new), 'closer')} {agree(len(new), 'pops', 'each pop')} an "
            f"opener. {self.example_link()}"
        )

    def reason(self) -> Reason:
        profile = self.profiles[0]
        if profile.turn == 1:
            why = (
                "A pair within one segment depends on nothing outside it. So each can use the "
                "ordinary method with a stack, as if it were alone."
            )
        elif profile.turn == profile.B:
            why = (
                "What stays on a stack is some closers and then some openers, all spare. So two "
                "counts describe a segment from now on."
            )
        else:
            why = (
                "A closer belongs to the nearest spare opener on its left. If its segment has one, "
                "that is on top of the stack."
            )
        return Reason(
            why,
            f"One processor per segment, {profile.P:,} for a row of {profile.n:,} cells; a segment "
            "has O(log n) cells, and all go at once.",
        )


class MergeCounts(SegmentStep):
    path = (*MATCHING, "merge")
    title = "Merge their counts in twos"

    def new_pairs(self) -> list[tuple[int, int]]:
        """List the pairs that this merge has counted. Their brackets are not matched yet."""
        pairs = (pair for profile in self.profiles for pair in profile.pairs.tolist())
        return [(i, j) for i, j, level in pairs if level == self.frame.iteration]

    def narration(self) -> Story:
        merged, new = f"Segments merge to {self.segment:,} cells", self.new_pairs()
        if not new:
            return Story(f"{merged}. At no seam does a spare opener face a spare closer.")
        return Story(
            f"{merged}. Their counts show that {counted(len(new), 'pair')} "
            f"{agree(len(new), 'crosses', 'cross')} a seam, though no such bracket knows yet "
            "where its mate is."
        )

    def reason(self) -> Reason:
        profile = self.profiles[0]
        return Reason(
            "Spare openers left of a seam pair off with spare closers right of it, from the seam "
            "outwards. The smaller count is the number of pairs."
            if self.new_pairs()
            else WHY_NONE_CROSSES,
            f"No bracket is looked at, so {profile.P:,} processors a row are enough; segments "
            "double, so O(log n) merges do.",
        )


class DeliverMates(SegmentStep, FindMatesStep):
    """The brackets post their positions, and read those of their mates in the last round."""

    path = MATCHING
    title = "Mates meet in a mailbox"
    question_follows = ScanSegments.path  # The pictures of the merges give the answer away.

    @property
    def segment(self) -> int:
        return 0

    def pairs(self) -> dict[tuple[int, int], bool]:
        return matched_pairs(self.frame)

    def shown_row(self) -> int:
        """While the brackets are being posted, choose the row that posts more."""
        if self.frame.ends_step:
            return super().shown_row()
        return int(len(self.profiles[1].busy) > len(self.profiles[0].busy))

    def main(self) -> Panel:
        if not self.frame.ends_step:
            return super().main()
        row = self.shown_row()
        return replace(collecting(self.profiles[row]), title=f"The {ROWS[row][0]} row's mailbox")

    def forest(self) -> Panel:
        return ForestStep.forest(self) if self.frame.ends_step else super().forest()

    def narration(self) -> Story:
        if not (new := self.new_pairs()):
            return Story("No pair crosses a seam, so nothing is posted.")
        return Story(
            f"The {2 * len(new):,} brackets with a mate across a seam post their positions, "
            f"and read their mates'. {self.example_link()}"
        )

    def reason(self) -> Reason:
        return Reason(
            "The counts give each pair two slots side by side, which both its brackets compute "
            "alone. So each slot has one writer and one reader.",
            "Each segment posts its O(log n) brackets once, after all merges; then all cells "
            "read at once: O(n) work.",
        )
