"""The peel, which parts the first vertex of a block from the rest of the block."""

from functools import cached_property

from ....pictures.bands import outline
from ....pictures.graph_view import EDGE, Drawing
from ....scene.model import Style
from ....scene.question import Question
from ....teaching.asking import vertex_choices
from ....teaching.lesson import Idea, Reason, Story
from ....teaching.step import asks
from ....words import agree
from .. import bounds
from ..arcs import Pair, join
from ..cast import Cast
from ..partition import PIVOT
from ..rows import Box, Shelf
from .blocks import PASSED, SOURCE, TITLE, BlockStep, PivotStep
from .reading import forest, tau
from .strip import Strip
from .styles import FIRST, FOREST, OWN, PAYS, READ, block_bars


class PeelStep(BlockStep):
    """A step of the peel. Its pictures mark the class of x."""

    def drawing(self) -> Drawing:
        drawing = super().drawing()
        self.add_forest(drawing)
        if len(self.own) < self.G.n:
            drawing.extra += outline(self.G, self.own, "blue", OWN.meaning)
        return drawing

    def add_forest(self, drawing: Drawing) -> None:
        """Draw the non-edges of F at which this round looks. Most rounds look at none."""

    def boxes(self, row: list[list[int]], before: list[list[int]]) -> list[Box]:
        name, boxes = f"class of {self.G.labels[self.x]}", super().boxes(row, before)
        return [Box(b.vertices, OWN, name) if self.x in b.vertices else b for b in boxes]


class TakeBlock(PeelStep):
    path = ("block", "take")
    title, indent = "Take the next block", 0
    remark = "It is tested, and not refereed."
    stand_in = bounds.SCHEDULE

    @cached_property
    def paying(self) -> list[Pair]:
        return list({v: (u, v) for u, v in reversed(self.nest.edges(self.x))}.values())

    def narration(self) -> Story:
        x, _ = self.names
        text = f"The block of {x} is {self.G.set_name(self.block)}. "
        if not self.inside:
            return self.story(
                f"{text}None of the others shares the class of {x}, so there is nothing to peel."
            )
        return self.story(
            f"{text}The peel must get {self.G.vertices(self.inside, 3)} out of the class of {x}. "
            "Whoever is out may pivot, to drive out more."
        )

    def reason(self) -> Reason:
        x, _ = self.names
        return Reason(
            f"A pivot cannot split its own class. So {x} must be apart from the rest of its block "
            "before it can tell the near vertices from the far ones.",
            f"One look at each vertex but {x}, and each has its own edge of this block "
            f"({self.count_paying()}): O(m) for all blocks.",
        )


class Restart(BlockStep):
    path = ("block", "restart")
    title = "Peel: restart in a module"

    def styles(self) -> dict[int, Style]:
        return super().styles() | {self.y: SOURCE}

    def drawing(self) -> Drawing:
        drawing = super().drawing()
        drawing.extra += outline(self.G, self.own_before, "sky", "a module")
        return drawing

    def strip(self) -> Strip:
        row = Shelf("the row of classes", self.boxes(self.after, self.before))
        return self.strip_with([self._tau(), row])

    def _tau(self) -> Shelf:
        return Shelf("the order τ", [Box(tau(self.frame), None)])

    def narration(self) -> Story:
        x, y = self.names
        stuck = (
            "The whole block is in one class, so we must choose a start."
            if len(self.inside) == len(self.block) - 1
            else "All that are out have been tried, so we must choose again."
        )
        text = (
            f"{stuck} Of the block's vertices in the class of {x}, {y} is last in τ, and goes in "
            "front."
        ) + (" That ends the peel." if self.x == self.y else "")
        return self.story(text)

    def reason(self) -> Reason:
        _, y = self.names
        return Reason(
            "The class is a module: it looks like one vertex from outside, and has no arc within "
            f"yet. If any choice leads to a transitive orientation, {y} in front does.",
            f"All restarts of this block go through its {len(self.block)} vertices just once, "
            "backwards along τ: O(m) for all blocks.",
        )

    def idea(self) -> Idea:
        G, complement = self.G, self.complement
        example, places = Cast(G, "vwxyz", None), "v:15,80 w:75,80 x:110,15{} y:145,80 z:205,80"
        other = "the graph itself" if complement else "the complement"
        return Idea(
            "No arc enters the vertex in front, and not every vertex can be such a source. If any "
            f"orientation is transitive, the vertex that a search of {other} visits last can. "
            "Within a module, τ is such a search too.",
            (
                example.draw(
                    "{x} first: {w}–{y} is stuck",
                    places.format("*"),
                    "x>w x>y v>w z>y w=y",
                    "alert",
                    complement,
                ),
                example.draw(
                    "{v} first: all fits",
                    places.format("").replace("15,80", "15,80*"),
                    "v»w x»w y»w y»x y»z",
                    dashed=complement,
                ),
            ),
        )

    @asks("source")
    def ask_source(self) -> Question | None:
        G = self.G
        among, names = [self.x, *self.inside], G.labels
        if len(among) < 3:
            return None
        candidates = vertex_choices(G, sorted(among))
        answer = candidates.answer(
            [self.y],
            lambda v: f"Of these, {names[v]} is last in τ.",
            lambda v: f"{names[v]} comes before {names[self.y]} in τ.",
        )
        return Question(
            f"Nothing is forced in {G.set_name(among)}, so the peel restarts. Which vertex goes in "
            "front?",
            "Of the block's vertices in that class, the one that is last in τ may go in front.",
            candidates.labels,
            (answer,),
            None,
            Drawing(G, EDGE, dict.fromkeys(among, OWN._replace(meaning=""))).panel(),
            self.strip_with([self._tau()], {self.x: FIRST}).panel(TITLE),
            is_single=True,
        )


class PeelingPivot(PeelStep, PivotStep):
    """A pivot that splits only the class of x."""

    def describe_leaving(self) -> str:
        x, _ = self.names
        leave = agree(len(self.left), "leaves", "leave")
        return f"{self.G.vertices(self.left)} {leave} the class of {x}"

    @asks("leaving")
    def ask_leaving(self) -> Question | None:
        G = self.G
        if not self.left:
            return None
        names, sees = G.labels, G.graph.adjacent[self.y]
        x, y = names[self.x], names[self.y]

        def reason(v: int) -> str:
            how = "sees" if sees[v] else "misses"
            if v in self.left:
                return (
                    f"{y} {how} {names[v]} but {'misses' if sees[v] else 'sees'} {x}, so they part."
                )
            return f"{y} {how} both {names[v]} and {x}, so they stay together."

        candidates = vertex_choices(G, sorted({*self.own_before} - {self.x}))
        styles = {**dict.fromkeys(self.own_before, OWN), self.x: FIRST, self.y: PIVOT}
        return Question(
            f"The peel pivots on {y}. Which vertices leave the class of {x}?",
            f"Those stay with {x} that the pivot treats as it treats {x}.",
            candidates.labels,
            (candidates.answer(self.left, reason, reason),),
            None,
            Drawing(G, EDGE, styles).panel(note=f"Choose among the vertices of the class of {x}."),
            self.strip_before_pivot(OWN),
        )


class TryNearVertex(PeelingPivot):
    path = ("block", "near")
    title = "Peel: try a near vertex"

    @cached_property
    def paying(self) -> list[Pair]:
        if self.frame.about["is_due"]:
            return self.edges_to({self.x, *self.inside})
        return self.edges_to({*self.inside} - {*self.nest.near(self.x)})

    @property
    def payment_style(self) -> Style:
        """The first near pivot is charged to the size of the block, and not to its edges."""
        return READ if self.frame.about["is_first"] else PAYS

    def styles(self) -> dict[int, Style]:
        return super().styles() | ({} if self.frame.about["is_due"] else {self.y: PASSED})

    def add_forest(self, drawing: Drawing) -> None:
        if not self.frame.about["is_first"]:
            for pair in (pair for pair in forest(self.frame, self.x) if self.y in pair):
                pair = pair[::-1] if pair[::-1] in self.arcs else pair
                join(drawing, pair, FOREST, arrow=pair in self.arcs)

    def missed(self) -> tuple[int, bool]:
        """Find the vertex in the class of x that has made y due, and whether F leads to it."""
        linked = {v for pair in forest(self.frame, self.x) if self.y in pair for v in pair}
        if found := linked & {*self.inside}:
            return min(found), True
        return min({*self.left} & {*self.inside} - {*self.nest.near(self.x)}), False

    def narration(self) -> Story:
        x, y = self.names
        if not self.frame.about["is_due"]:
            return self.story(
                f"The near vertex {y} is passed over. No non-edge of F leads from it into the "
                f"class of {x}, and it misses no far vertex of the block there."
            )
        if self.frame.about["is_first"]:
            text = f"The near vertex {y} is the first to be tried, so it pivots."
        else:
            z, is_linked = self.missed()
            how = "a non-edge of F leads from it to" if is_linked else "it misses the far vertex"
            text = (
                f"The near vertex {y} pivots, since {how} {self.G.labels[z]}, in the class of {x}."
            )
        if not self.left:
            return self.story(f"{text} It sees the whole class of {x}, so nothing splits.")
        leaving = self.describe_leaving()
        return self.story(f"{text} It sees {x}, so those that it misses must go: {leaving}.")

    def reason(self) -> Reason:
        x, y = self.names
        if not self.frame.about["is_due"]:
            return self.forced_or(
                f"If {y} does miss a near vertex of that class, F leads there from another vertex, "
                "which has yet to be tried. So no split is lost.",
                "It looks only at F and at edges that belong to this block; a pivot would read the "
                "edges of smaller blocks again and again.",
            )
        if self.frame.about["is_first"]:
            return self.forced_or(
                f"The class of {x} may hold vertices from outside the block, and no near vertex "
                "sees those. One near pivot is enough to drive them all out.",
                "At most one test for each vertex of the block, and a block has only one first "
                "near vertex: O(m) for all blocks.",
            )
        return self.forced_or(
            f"{y} tells {x} from some of its class, so that class is no module. We may choose "
            "freely only when no such vertex is left.",
            f"Each test drives a vertex out, or uses up an edge of {y} for good "
            f"({self.count_paying()}): O(m) for all blocks.",
        )

    def idea(self) -> Idea | None:
        if self.x != self.nest.firsts[0] or not self.frame.about["is_first"]:
            return None
        example, places = Cast(self.G, "xyzw", None), "y:20,50 x:150,10 w:150,50 z:150,90*"
        return Idea(
            "Whoever has left the class of x can split it. A near vertex drives out those that it "
            "misses, and a far one those that it sees. Each that leaves is tried in turn. If none "
            "is left to try, the class is a module.",
            (
                example.draw("{y} is near: {z} must go", places, "y-x y-w", "orange"),
                example.draw("{y} is far: {z} must go", places, "y-z", "orange"),
            ),
        )


class FarPivot(PeelingPivot):
    """A pivot from a far block, whose bar is stressed."""

    def strip(self) -> Strip:
        picture = super().strip()
        picture.stretches = block_bars(self.nest, self.x, self.child[0])
        return picture

    def describe_split(self) -> str:
        x, _ = self.names
        if not self.left:
            return f"It has no neighbour left in the class of {x}."
        return f"It misses {x}, so those that it sees must go: {self.describe_leaving()}."


class Climb(FarPivot):
    path = ("block", "climb")
    title = "Peel: walk back in a far block"

    @cached_property
    def paying(self) -> list[Pair]:
        return self.edges_to({*self.block})

    @property
    def payment_style(self) -> Style:
        """A climb is charged to the size of a block, and not to its edges."""
        return READ

    def narration(self) -> Story:
        _, y = self.names
        first, onward = self.child[0], self.nest.order[self.frame.about["onward"]]
        names = self.G.labels
        way = "the first of" if onward == first else "towards the first of"
        return self.story(
            f"The far vertex {y} pivots. {self.describe_split()} We walk back to {names[onward]}, "
            f"{way} the far block {self.G.set_name(self.child)}."
        )

    def reason(self) -> Reason:
        x, y = self.names
        return self.forced_or(
            f"A far block is connected, and none of it sees {x}. So once one of its vertices has "
            f"left the class of {x}, all of them must follow.",
            f"{y} reads {self.count_paying()}; a vertex of the far block that saw four stops of "
            "our shortest walk would shorten it, so few read it: O(m) for all blocks.",
        )

    def idea(self) -> Idea:
        example, places = Cast(self.G, "wxyz", None), "w:15,70{} x:75,70 y:135,70 z:195,70{}"
        return Idea(
            "Once z has left the class, all its far block must follow. Pivots are cheap in the "
            "order of the search, which starts at w. So we walk back to w, pivoting on the way, "
            "and then go through the block in order: z may pivot twice.",
            (
                example.draw("walk back to {w}", places.format("", "*"), "z»y y»x x»w", "orange"),
                example.draw("then go in order", places.format("*", ""), "w»x x»y y»z"),
            ),
        )


class Descend(FarPivot):
    path = ("block", "descend")
    title = "Peel: far vertices pivot in order"

    @cached_property
    def paying(self) -> list[Pair]:
        return self.edges_to({*self.block} - {*self.nest.part(self.child[0], self.y)})

    def narration(self) -> Story:
        _, y = self.names
        if len(self.child) == 1:
            return self.story(f"The far vertex {y} is out, and pivots. {self.describe_split()}")
        return self.story(
            f"The far block {self.G.set_name(self.child)} pivots in the order of the search, now "
            f"{y}. {self.describe_split()}"
        )

    def reason(self) -> Reason:
        x, y = self.names
        return self.forced_or(
            f"A far vertex misses {x}, so its neighbours cannot stay with {x}. In the order of the "
            "search, each has left before its own turn comes.",
            f"{y} reads {self.count_paying()}; an edge is read so only for its own block and the "
            "next larger one: O(m) for all blocks.",
        )
