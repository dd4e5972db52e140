"""The start of step 4: split the brackets into two rows, and match them by merging segments."""

from collections.abc import Collection
from dataclasses import replace
from typing import ClassVar, NamedTuple

from algorithms.path_cover.brackets import GLYPHS
from algorithms.pram import NONE

from ...pictures.drawn_graph import DrawnGraph
from ...pictures.graph_view import VERTEX
from ...scene.model import CANVAS, STRIP, Edge, Node, Panel, Style, Thing
from ...scene.question import Question
from ...scene.shapes import caption
from ...scene.text import text_width
from ...teaching.asking import MOST_CANDIDATES, SUBJECT, Candidates
from ...teaching.lesson import Idea, Reason, Story, View
from ...teaching.step import asks
from ...words import agree, counted, shortened
from ..primitives.bounds import MERGING
from .brackets import BracketStep
from .forest import forest_view, link_of, matched_pairs, stack_match
from .names import bracket_name, item_id, item_name, memory_before_step
from .strip import BLANK, FRESH, ROUND, SQUARE, brackets_of, strip_view
from .trees import reduced_view

MATCHING = ("path-cover", "4", "match", "bracket-matching")
ROWS = (("square", SQUARE.color), ("round", ROUND.color))
SEAM = Style("ink", 1, 1)
CANDIDATE = Style("muted", 0.05, 1.2)
PER_LINE, MOST_LINES, MOST_FACING = 17, 3, 4
WAITING_NOTE = "Each vertex waits where the matching will hang it."
WHY_NONE_CROSSES = (
    "A pair may straddle any seam, so every seam is tried; the counts show at once "
    "that none crosses here."
)


def _cell(G: DrawnGraph, k: int, cell: int, x: float, y: float, w: float, h: float) -> Node:
    style, refs = Style(ROWS[cell % 4 // 2][1], 0.15, 1.4), (item_id(G, cell // 12),)
    return Node(f"cell{k}", x, y, GLYPHS[cell % 4], style, w, h, "box", round(0.7 * h), refs)


class ForestStep(BracketStep):
    """A step that shows the path trees, and the brackets split into square and round ones."""

    @property
    def segment(self) -> int:
        """The number of cells in a segment of the matching, or 0 if no segments are shown."""
        return 0

    def pairs(self) -> dict[tuple[int, int], bool]:
        """Return the pairs of positions that the strip joins, each with whether it is new."""
        return matched_pairs(self.frame)

    def forest_styles(self) -> dict[int, Style]:
        """Return the styles of the items in the path trees and in the strip."""
        return self.styles()

    def view(self) -> View:
        return View(self.main(), self.forest(), strip=self.strip())

    def main(self) -> Panel:
        return self.drawing().panel()

    def forest(self) -> Panel:
        strip = self.frame["strip"].tolist()
        return forest_view(self.G, strip, matched_pairs(self.frame), self.forest_styles())

    def strip(self) -> Panel | None:
        if not self.frame.ends_step:
            return None
        brackets = brackets_of(self.G, self.frame)
        return strip_view(self.G, brackets, self.pairs(), self.forest_styles(), self.segment, True)


class RowsStep(ForestStep):
    """A step that draws the square row above the round one, or G if the rows do not fit."""

    def forest(self) -> Panel:
        return replace(super().forest(), note=WAITING_NOTE)

    def main(self) -> Panel:
        G, strip = self.G, self.frame["strip"].tolist()
        lines = -(-len(strip) // PER_LINE)
        if lines > MOST_LINES:
            return super().main()
        things: list[Thing] = []
        for k, cell in enumerate(strip):
            line, x = k // PER_LINE, 66 + 22 * (k % PER_LINE)
            y = round(CANVAS[1] * (line + 0.5) / lines)
            for row, (word, color) in enumerate(ROWS):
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


class SplitRows(RowsStep):
    path = ("path-cover", "4", "match", "split")
    title = "Part square from round"

    def narration(self) -> Story:
        strip = self.frame["strip"].tolist()
        square = sum(cell % 4 < 2 for cell in strip)
        return Story(
            f"The {counted(square, 'square bracket')} and the {len(strip) - square} round "
            "ones go to two separate rows. Each leaves a blank in the other row."
        )

    def reason(self) -> Reason:
        return Reason(
            "Square pairs link whole paths, and round pairs fill places in them. The two kinds may "
            "cross each other, so each is matched by itself.",
            f"One processor per bracket, {self.frame.step.peak:,} in all, and both rows will be "
            "matched in the same rounds.",
        )

    def idea(self) -> Idea:
        """Draw the first pair of each kind between two vertices, with the link that it makes."""
        G, frame = self.G, self.frame
        strip, drawings = frame["strip"].tolist(), {}
        for i, j in reversed(stack_match(strip)[0]):
            if max(strip[i], strip[j]) // 12 < G.n:
                drawings[strip[i] % 4] = _pair(G, strip[i], strip[j])
        return Idea(
            "Before a block, its left side has a [ open for each path and a ( for each free place, "
            "so no closer reaches beyond its own node. An insert that lands beside a bridge is "
            "moved later.",
            tuple(drawings[kind] for kind in sorted(drawings)),
        )


def _pair(G: DrawnGraph, opener: int, closer: int) -> Panel:
    parent, side, child = link_of([opener, closer], 0, 1)
    glyphs, line = ("()", ROUND) if opener % 4 else ("[]", SQUARE)
    things: list[Thing] = [
        Node(f"b{k}", 65 * k, 55, f"{glyphs[k]} {name}", VERTEX, 40, 26, "box", 16)
        for k, name in enumerate(shortened(G.labels[c // 12], 2) for c in (opener, closer))
    ]
    things += [
        G.vertex(parent, (190, 15), VERTEX, 26),
        G.vertex(child, (155 + 70 * side, 85), VERTEX, 26),
        Edge("b0", "b1", line._replace(width=3), bend=30 if opener % 4 else -30),
        Edge(f"v{parent}", f"v{child}", line._replace(width=3)),
    ]
    where = f"{('left', 'right')[side]} of {G.labels[parent]}"
    kind = "Round" if opener % 4 else "Square"
    return Panel(f"{kind}: {G.labels[child]} hangs {where}", "", tuple(things))


class StartSegments(RowsStep):
    path = (*MATCHING, "start")
    title = "Start with segments of one cell"

    @property
    def segment(self) -> int:
        return 1

    def narration(self) -> Story:
        cells = self.frame["mate"].shape[1]
        return Story(
            f"Both rows are cut into segments of one cell, {cells:,} with the padding. "
            "Nothing is matched yet, so every bracket is spare."
        )

    def reason(self) -> Reason:
        return Reason(
            "A stack would match the brackets one by one. But a segment's spare brackets are "
            "always some closers and then some openers, so two counts describe it.",
            f"Every cell of both rows sets its two counts at once: {self.frame.step.peak:,} in "
            "all.",
        )


class FindMatesStep(ForestStep):
    """A step in which brackets find their mates across a seam, so that Predict can ask for one."""

    question_follows: ClassVar[tuple[str, ...]]  # the path of the step after which it is asked

    @asks("bracket")
    def matching_bracket(self) -> Question | None:
        """Ask about the widest new pair, unless its brackets are close together."""
        G, frame = self.G, self.frame
        strip, pairs = frame["strip"].tolist(), matched_pairs(frame)
        new = [pair for pair, is_new in pairs.items() if is_new]
        i, j = max(new, key=lambda pair: pair[1] - pair[0], default=(0, 0))
        if j - i < 3:
            return None
        row, names = strip[j] % 4 // 2, [bracket_name(G, cell) for cell in strip]
        shapes = ("square", "round")
        was_open = (frame.before("mate") == NONE).all(axis=0)
        openers = [k for k, cell in enumerate(strip) if cell % 2 == 0 and was_open[k]]
        nearest = sorted(sorted(openers, key=lambda k: abs(k - i))[:MOST_CANDIDATES])

        def why(k: int) -> str:
            return (
                f"{names[k]} is the nearest {shapes[row]} bracket to the left of {names[j]} that "
                "is still open there."
            )

        def why_not(k: int) -> str:
            if strip[k] % 4 // 2 != row:
                return f"{names[k]} is {shapes[1 - row]}, but {names[j]} is {shapes[row]}."
            if k > j:
                return f"{names[k]} opens only after {names[j]} has closed."
            if k > i:
                return f"{names[k]} is closed sooner, by {names[frame['mate'][row, k]]}."
            return f"{names[k]} lies further out: {names[i]} opens after it, and must close first."

        picture = self._strip_before(j, nearest)
        if picture is None:
            return None
        candidates = Candidates("b", {k: names[k] for k in nearest})
        return Question(
            f"Which bracket matches {names[j]}?",
            "Square and round brackets are matched apart, and each kind nests. The pairs found so "
            "far are joined.",
            candidates.labels,
            (candidates.answer([i], why, why_not),),
            self.lesson.outline.find(self.question_follows),
            side=reduced_view(G, frame),  # The path trees would give the answer away.
            memory=picture,
            is_single=True,
        )

    def _strip_before(self, j: int, openers: Collection[int]) -> Panel | None:
        """Draw the strip without the new pairs, with a box around j and around each opener."""
        old = {pair: False for pair, is_new in matched_pairs(self.frame).items() if not is_new}
        strip = strip_view(self.G, brackets_of(self.G, self.frame), old, {}, self.segment, True)
        if strip is None:
            return None
        middles = {f"b{k}.1": k for k in (j, *openers)}
        things: list[Thing] = []
        for thing in strip.things:
            if isinstance(thing, Node):
                if (k := middles.get(thing.id)) is not None:
                    style = SUBJECT._replace(width=3) if k == j else CANDIDATE
                    size = (thing.w - 2, 98 if strip.size == STRIP else 78)
                    box = Node(f"box{k}", thing.x, thing.y + 9, "", style, *size, "backdrop")
                    things.append(box._replace(refs=(f"b{k}",), tip=thing.tip))
                if (thing.refs == () and thing.label) or thing.shape == "backdrop":  # the blocks
                    continue
                thing = thing._replace(refs=(), tip="")  # so that a click reaches the box
            things.append(thing)
        note = "The bold box is the bracket in question. Choose among the other boxes."
        return replace(strip, note=note, things=tuple(things))


class Seam(NamedTuple):
    """The positions of the spare brackets that face a seam, by their numbers counted outwards."""

    at: int  # the first cell of the right half
    openers: dict[int, int]
    closers: dict[int, int]

    @property
    def pairs(self) -> int:
        return min(len(self.openers), len(self.closers))


class MergeSegments(FindMatesStep):
    path = question_follows = (*MATCHING, "merge")
    title = "Merge them in twos, matching"
    stand_in = MERGING

    @property
    def segment(self) -> int:
        return 1 << self.frame.iteration

    def busiest_seam(self, row: int) -> Seam:
        """Find the seam of a row at which this merge matches the most pairs."""
        before = memory_before_step(self.frame)
        half, strip = self.segment // 2, self.frame["strip"].tolist()
        seams = {at: Seam(at, {}, {}) for at in range(half, before["mate"].shape[1], 2 * half)}
        for k, cell in enumerate(strip):
            if cell % 4 == 2 * row + k // half % 2 and before["mate"][row, k] == NONE:
                seam = seams[k - k % (2 * half) + half]
                (seam.closers if cell % 2 else seam.openers)[int(before["depth"][row, k]) + 1] = k
        return max(seams.values(), key=lambda s: (s.pairs, len(s.closers), len(s.openers)))

    def forest(self) -> Panel:
        return replace(super().forest(), note=WAITING_NOTE)

    def main(self) -> Panel:
        G, strip = self.G, self.frame["strip"].tolist()
        middle, half = CANVAS[0] / 2, self.segment // 2
        things: list[Thing] = []
        for row, (word, color) in enumerate(ROWS):
            seam, y = self.busiest_seam(row), 88 + 155 * row
            facing = (
                f"{len(side)} spare {GLYPHS[2 * row + k]}" for k, side in enumerate(seam[1:3])
            )
            title = f"{word.capitalize()} row, cells {seam.at - half + 1} to {seam.at + half}: "
            things += [
                caption(
                    f"title{row}", middle, y - 76, title + counted(seam.pairs, "pair"), color, 15
                ),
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

    def narration(self) -> Story:
        G, strip, size = self.G, self.frame["strip"].tolist(), self.segment
        if not (new := sum(self.pairs().values())):
            return Story(
                f"Segments merge to {size} cells. Within none does a spare opener face a spare "
                "closer."
            )
        told = []
        for row, (word, _) in enumerate(ROWS):
            if (seam := self.busiest_seam(row)).pairs:
                parent, side, child = link_of(strip, seam.openers[1], seam.closers[1])
                told.append(
                    f"{word} pair makes {item_name(G, child)} the {('left', 'right')[side]} child "
                    f"of {item_name(G, parent)}"
                )
        return Story(
            f"Segments merge to {size} cells, which gives {counted(new, 'new pair')}. "
            f"A {', and a '.join(told)}."
        )

    def reason(self) -> Reason:
        frame, pairs = self.frame, self.pairs()
        waiting = int((frame["strip"] % 2).sum()) - len(pairs)
        if not any(pairs.values()):
            why = WHY_NONE_CROSSES
        elif frame.iteration == 1:
            why = (
                "A closer belongs to the nearest spare opener on its left, here its very neighbour."
            )
        else:
            why = (
                "Closer 1 takes the nearest spare opener, which is opener 1; that leaves opener 2 "
                "for closer 2, and so on."
            )
        rest = (
            f"{counted(waiting, 'closer')} still {agree(waiting, 'waits', 'wait')} for a mate "
            "further left."
            if waiting
            else "No closer is left waiting."
        )
        fast = (
            "No search: at every seam at once, the two brackets numbered k meet in a mailbox k; "
            "segments double, so O(log n) merges do."
            if any(pairs.values())
            else "Each cell has its own copy of the counts, and reads one partner's across the "
            "seam; segments double, so O(log n) merges do."
        )
        return Reason(f"{why} {rest}", fast)
