"""Step 3: each vertex learns about its block, and writes brackets that ask for its neighbours."""

from abc import abstractmethod
from collections.abc import Iterable
from dataclasses import replace
from itertools import product
from typing import ClassVar

import numpy as np

from algorithms.path_cover.blocks import BASE, PATHS, SHAPE, START, M
from algorithms.path_cover.brackets import GLYPHS, SQUARE_CLOSE
from algorithms.path_cover.tree import FIVE, THIN, N, S
from algorithms.path_cover.tree import VERTEX as VERTEX_KIND
from algorithms.pram import NONE
from algorithms.pram.memory import Values

from ...pictures.drawn_graph import DrawnGraph
from ...pictures.graph_view import EDGE, VERTEX, Drawing
from ...scene.model import CANVAS, Edge, Node, Panel, Style, Thing
from ...scene.question import Question
from ...scene.shapes import caption
from ...teaching.asking import Candidates
from ...teaching.lesson import Idea, Lesson, Reason, Story, View
from ...teaching.outline import Procedure
from ...teaching.step import Step, asks
from ...words import agree, counted, listing, shortened
from ..primitives.bounds import COPYING
from . import bounds
from .forest import forest_view, stack_match
from .names import item_name
from .small_covers import ADDED, least_cover, sides_of
from .strip import BLANK, ROUND, SQUARE, brackets_of, strip_view
from .trees import BLOCK, as_main, blocks_on_graph, reduced_view

BRIDGE = Style("purple", 0.22, 2.4, meaning="bridge")
INSERT = Style("olive", 0.22, 2.4, meaning="insert")
ILLEGAL = Style("alert", 0.25, 3, meaning="misplaced insert")
_BADGES = {BRIDGE: "bridge", INSERT: "insert", ILLEGAL: "misplaced"}
RECONSTRUCTED = (
    "The paper only cites these rules, after Nakano, Olariu and Zomaya; they are reconstructed "
    "here."
)
HOLE = "(head path)"
MOST_ROWS = 14  # in a picture with a row for each vertex


class BracketStep(Step[Lesson]):
    """A step of steps 3 to 5, whose picture of G shows the bridges and the inserts."""

    def styles(self) -> dict[int, Style]:
        """Mark each vertex of a join's block as a bridge or an insert."""
        block, vertex = self.frame["block"], self.frame["vertex_at"]
        return {
            int(vertex[r]): BRIDGE if r < block[BASE, r] + block[PATHS, r] - 1 else INSERT
            for r in np.flatnonzero(block[SHAPE] == S)
        }

    def drawing(self) -> Drawing:
        """Start a drawing of G with those styles, which a small graph also gets as words."""
        G = self.G
        styles = {v: style for v, style in self.styles().items() if v < G.n}
        drawing = Drawing(G, EDGE, vertices=styles)
        if G.n <= 10:
            drawing.badges = {v: _BADGES[style] for v, style in styles.items() if style in _BADGES}
        return drawing


class WritingStep(BracketStep):
    """A step that ends with a picture of what has been written, and with the strip so far."""

    writer: ClassVar[int | None] = None  # the kind of node whose vertices write in this step

    @abstractmethod
    def result_view(self) -> Panel | None:
        """Draw what the step has written, or return None if there is nothing or too much."""

    def view(self) -> View:
        G, frame = self.G, self.frame
        main = blocks_on_graph(G, frame, self.drawing())
        if not frame.ends_step:
            return View(main, reduced_view(G, frame))
        strip = strip_view(G, brackets_of(G, frame, self.writer), {}, self.styles())
        return View(main, self.result_view() or reduced_view(G, frame), strip=strip)

    def last_block(self, is_wanted: Values) -> tuple[range, int, int]:
        """Find the block of the last wanted rank.

        Return its ranks, and the number of paths and the first rank of the subtree on its left.
        """
        frame = self.frame
        fields = [BASE, M, PATHS, START]
        base, m, paths, start = frame["block"][fields, np.flatnonzero(is_wanted)[-1]].tolist()
        return range(base, base + m), paths, start

    def trees_asked_for(self, start: int, stop: int) -> Panel:
        """Draw the path trees that the brackets of these ranks will make."""
        strip = [
            cell for cell in self.frame["cells"][9 * start : 9 * stop].tolist() if cell != NONE
        ]
        trees = forest_view(
            self.G, strip, dict.fromkeys(stack_match(strip)[0], False), self.styles()
        )
        return replace(trees, title="What they ask for (a look ahead)")


def _row_heights(n: int, top: int) -> tuple[list[float], float]:
    """Return the y of a row for each of n vertices, and the distance between two rows."""
    pitch = min((CANVAS[1] - top - 6) / n, 34)
    return [round((CANVAS[1] + top) / 2 + pitch * (r - (n - 1) / 2), 1) for r in range(n)], pitch


def _row_name(G: DrawnGraph, r: int, v: int, y: float) -> Node:
    return caption(f"row{r}", 30, y, shortened(G.labels[v], 4), "ink", 15)._replace(refs=(f"v{v}",))


def _block_backdrop(rows: list[float], pitch: float, base: int, m: int) -> Node:
    at = (CANVAS[0] / 2, (rows[base] + rows[base + m - 1]) / 2)
    return Node(f"g{base}", *at, "", BLOCK, CANVAS[0] - 6, m * pitch - 2, "backdrop")


class SpreadBlocks(Step[Lesson]):
    path = ("path-cover", "3", "blocks")
    title = "Tell each vertex its numbers"
    stand_in = COPYING

    def view(self) -> View:
        G, frame = self.G, self.frame
        if frame.ends_step and G.n <= MOST_ROWS:
            return View(as_main(reduced_view(G, frame)), self._table())
        return View(blocks_on_graph(G, frame), reduced_view(G, frame))

    def _table(self) -> Panel:
        frame, (rows, pitch) = self.frame, _row_heights(self.G.n, 26)
        things: list[Thing] = []
        for r, (v, y) in enumerate(zip(frame["vertex_at"].tolist(), rows, strict=True)):
            shape, base, m, paths = frame["block"][[SHAPE, BASE, M, PATHS], r].tolist()
            things.append(_row_name(self.G, r, v, y))
            if r == base and shape != VERTEX_KIND:
                things.append(_block_backdrop(rows, pitch, base, m))
            texts = ("", "in no block", "") if shape == VERTEX_KIND else (r - base + 1, m, paths)
            things += _columns(f"n{r}", y, texts, "muted" if shape == VERTEX_KIND else "ink")
        headings = ("its number", "block's size", "λ on the left")
        things += _columns("head", rows[0] - 26, headings, "accent")
        return Panel("What each vertex learns", "", tuple(things))

    def narration(self) -> Story:
        return Story(
            "The vertices line up like the tree's leaves. Each one in a block learns its "
            "number there, the block's size, and the λ of the subtree to the block's left.",
            ("vertex_at", "block"),
        )

    def reason(self) -> Reason:
        return Reason(
            "These numbers fix a vertex's job: at a join with λ paths on its left, numbers 1 to λ "
            "− 1 will be bridges. So no vertex has to wait for the paths below it.",
            "The first vertex of each block has its numbers, and all copy them on, twice as far "
            "each round: O(log n) rounds.",
        )

    def idea(self) -> Idea:
        """Draw a bridge over two paths, with the names of G if it has such a bridge."""
        G, frame = self.G, self.frame
        names = []
        if (sides := sides_of(G, frame, S)) and len(paths := least_cover(G, sides[0])) > 1:
            names = [G.walk(path, "–") for path in (*paths[:2], sides[1][:1])]
        is_own = 0 < max(map(len, names), default=0) <= 11
        names = names if is_own else ["one path", "another", "x"]
        blue = Style("blue", 0.12, 1.8)
        boxes = [
            Node(f"p{k}", x, y, name, style, 16 + 8 * len(name), 24, "box", 14)
            for k, (name, x, y, style) in enumerate(
                zip(names, (0, 130, 65), (80, 80, 10), (VERTEX, VERTEX, ADDED), strict=True)
            )
        ]
        links = [Edge("p2", f"p{k}", blue) for k in (0, 1)]
        row = [
            Node(f"b{k}", 48 * k, 40, glyph, ADDED if k > 1 else VERTEX, 26, 24, "box", 18)
            for k, glyph in enumerate("[[]][")
        ]
        pairs = [Edge("b0", "b3", blue, bend=-46), Edge("b1", "b2", blue, bend=-24)]
        return Idea(
            "A bridge needs two paths, but any two from its left side will do. So each path writes "
            "[, and the bridge ] ] and a new [. Matching finds all such partners at once.",
            (
                Panel(
                    f"{'' if is_own else 'Example: '}The bridge {names[2]} and its paths",
                    "",
                    (*boxes, *links),
                ),
                Panel("The same in brackets", "", (*row, *pairs)),
            ),
        )


class SpreadBlocksOptimally(SpreadBlocks):
    def reason(self) -> Reason:
        simple = super().reason()
        return simple._replace(
            fast="Each block's first vertex has its numbers; a sweep up and down a tree hands them "
            "on: O(log n) rounds, O(n) work."
        )


def _columns(id: str, y: float, texts: Iterable[object], color: str) -> list[Node]:
    return [
        caption(f"{id}.{k}", 125 + 120 * k, y, str(text), color, 15)
        for k, text in enumerate(texts)
        if text != ""
    ]


class WriteLoneVertices(WritingStep):
    path = ("path-cover", "3", "brackets", "vertices")
    title = "A lone vertex starts a path"
    writer = VERTEX_KIND

    @property
    def lone(self) -> list[int]:
        """The vertices that are in no block."""
        return [int(v) for v in self.frame["vertex_at"][self.frame["block"][SHAPE] == VERTEX_KIND]]

    def styles(self) -> dict[int, Style]:
        return {}  # The joins have not chosen their bridges yet.

    def result_view(self) -> Panel | None:
        if not self.lone:
            return None
        G, v, middle = self.G, self.lone[0], CANVAS[0] / 2
        things: list[Thing] = [G.vertex(v, (middle, 155), VERTEX, 40)]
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
        note = "A tree reads as a path: left child, vertex, right child."
        return Panel("A path of one vertex", note, tuple(things))

    def narration(self) -> Story:
        G, lone = self.G, self.lone
        if not lone:
            return Story(
                "A vertex in no block would start a path by itself. Here every vertex is "
                "in a block."
            )
        return Story(
            f"{G.vertices(lone, 3)} {agree(len(lone), 'is', 'are')} in no block, and "
            f"{agree(len(lone), 'starts', 'each start')} a path by writing [ ( (: the root of "
            "a path tree, with a free place on either side."
        )

    def reason(self) -> Reason:
        return Reason(
            "A path is kept as a tree so that it can grow anywhere by one new link. Open brackets "
            "are offers to later blocks: [ offers the whole path, and ( a place in it.",
            "Each vertex has its own processor, and cells set aside for it, so all write in the "
            "same round.",
        )


class WritePrimeBlocks(WritingStep):
    path = ("path-cover", "3", "brackets", "N")
    title = "Legs take in the head's paths"
    remark = (
        "We lay spiders out more simply than Eqs. (8) to (14), and an odd leg "
        "takes its path on the left."
    )
    writer = N

    def styles(self) -> dict[int, Style]:
        return {}  # The joins have not chosen their bridges yet.

    def result_view(self) -> Panel | None:
        shape = self.frame["block"][SHAPE]
        if not (shape >= THIN).any():
            return None
        ranks, _, start = self.last_block(shape >= THIN)
        if (shape[start : ranks.stop] == S).any():  # A join in the head has yet to write.
            return None
        return self.trees_asked_for(start, ranks.stop)

    def narration(self) -> Story:
        G, frame, in_body = self.G, self.frame, self.frame["block"][SHAPE] >= THIN
        if not in_body.any():
            return Story(
                "A prime node would now lay its block out in paths, but no block belongs to one."
            )
        ranks, *_ = self.last_block(in_body)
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
        return Story(
            f"A prime node's block asks for {listing(chains, 2)}. A vertex writes ] to take a "
            "root as its child, and ( for a place left free."
        )

    def reason(self) -> Reason:
        return Reason(
            "A spider's head is adjacent to the whole body, so any of its paths fits beside a body "
            "vertex. The head wrote just before, so the nearest open [ offers a path of it, "
            "if one is left.",
            "Each vertex works out its place in the pattern from its number in the block, all at "
            "once.",
        )


class WriteJoinBlocks(WritingStep):
    path = ("path-cover", "3", "brackets", "S")
    title = "A join's block links and fills paths"
    remark = RECONSTRUCTED
    writer = S

    def result_view(self) -> Panel | None:
        if not (in_join := self.frame["block"][SHAPE] == S).any():
            return None
        ranks, _, start = self.last_block(in_join)
        return self.trees_asked_for(start, ranks.stop)

    def narration(self) -> Story:
        G, frame = self.G, self.frame
        if not (in_join := frame["block"][SHAPE] == S).any():
            return Story("A join would now link paths with its block, but no block belongs to one.")
        ranks, paths, _ = self.last_block(in_join)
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
        if len(bridges) and len(inserts):
            told.append(
                "Each bridge adds two dummies, which do the same. Each ( after that is a new place."
            )
        return Story(" ".join(told))

    def reason(self) -> Reason:
        return Reason(
            "An insert fits anywhere but in the two places beside a bridge. With two dummies per "
            "bridge, each insert that lands there leaves a dummy in a good place, to swap with "
            "later.",
            "Each vertex compares its number in the block with the left side's λ, and so knows its "
            "job at once.",
        )

    @asks("bridges")
    def bridges(self) -> Question | None:
        """The answer is read from the machine, in which each bridge has written two ]."""
        G, frame, block = self.G, self.frame, self.frame["block"]
        ranks = np.flatnonzero((block[SHAPE] == S) & (block[PATHS] > 1))
        if len(ranks) == 0:
            return None
        base, m, paths = block[[BASE, M, PATHS], ranks[-1]].tolist()
        cells = frame["cells"][9 * base : 9 * (base + m)]
        count = int(np.sum((cells != NONE) & (cells % 4 == SQUARE_CLOSE))) // 2

        def why(k: int) -> str:
            if k > count:
                return f"{counted(paths, 'path')} have only {counted(paths - 1, 'gap')} to link."
            return f"{counted(k, 'bridge')} would leave {counted(paths - k, 'path')}" + (
                ", and a further vertex could link two." if k < count else "."
            )

        numbers = Candidates("k", {k: str(k) for k in range(m + 1)})
        return Question(
            f"How many vertices of the block {G.set_name(frame['vertex_at'][base : base + m])} "
            "become bridges?",
            "A bridge links two paths of its join's left side into one, for as long as there are "
            "two.",
            numbers.labels,
            (numbers.answer([count], why, why),),
            self.lesson.outline.find(WritePrimeBlocks.path),
            side=reduced_view(G, frame),
            is_single=True,
        )


class PackBrackets(WritingStep):
    path = ("path-cover", "3", "brackets", "pack")
    title = "Close up the blank cells"

    def result_view(self) -> Panel | None:
        """Draw the nine cells of each vertex as a row."""
        G, frame = self.G, self.frame
        if G.n > MOST_ROWS:
            return None
        rows, pitch = _row_heights(G.n, 0)
        things: list[Thing] = []
        for r, (v, y) in enumerate(zip(frame["vertex_at"].tolist(), rows, strict=True)):
            shape, base, m = frame["block"][[SHAPE, BASE, M], r].tolist()
            if shape == VERTEX_KIND:
                things.append(_row_name(G, r, v, y))
            elif r == base:
                box = _block_backdrop(rows, pitch, base, m)
                word = "join" if shape == S else "prime" if shape == FIVE else "spider"
                things += [box, caption(f"owner{r}", 32, box.y, word, "ink", 14)]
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

    def narration(self) -> Story:
        return Story(
            f"Of the {9 * self.G.n:,} cells, {len(self.frame['strip']):,} hold a bracket. The "
            "blank ones are dropped, and the brackets close up into one row."
        )

    def reason(self) -> Reason:
        return Reason(
            "Nine cells per vertex hold all that a block can write, so nobody had to ask for room. "
            "Only the order of the brackets matters, and closing up keeps it.",
            "One processor per cell; prefix sums count the brackets before each one in O(log n) "
            "rounds.",
            f"A row of {len(self.frame['strip']):,} brackets describes all the paths.",
        )


BRACKETS = Procedure(
    "3  Brackets",
    "Let each vertex ask for its neighbours",
    bounds.STEP,
    tuple(
        step.line()
        for step in (
            SpreadBlocks,
            WriteLoneVertices,
            WritePrimeBlocks,
            WriteJoinBlocks,
            PackBrackets,
        )
    ),
)
