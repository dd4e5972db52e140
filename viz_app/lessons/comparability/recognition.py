"""The steps of Algorithm 1, which groups the arcs that force each other."""

from dataclasses import replace

import networkx as nx
import numpy as np

from algorithms.pram.memory import Values

from ...pictures.edge_classes import EdgeClass
from ...pictures.examples import draw_example
from ...pictures.graph_view import EDGE, Drawing, EdgeStyle, plain_graph
from ...scene.model import CANVAS, Edge, Panel, Style
from ...scene.question import Question
from ...scene.shapes import caption
from ...teaching.asking import edges_of, far_ends, graph_around, meet, other_edges
from ...teaching.lesson import Idea, Lesson, Reason, Story, View
from ...teaching.outline import Procedure
from ...teaching.step import Step, asks
from ...words import agree, counted, listing
from . import bounds
from .colours import colour_classes, coloured_graph, forcing_view, implication_ahead
from .small_drawings import BOLD, among, without_legend
from .spans import SMALL, fitting, graph_name

ONE = "Algorithm 1"

FORCED = Style("orange", width=3.6, meaning="two arcs that force each other")
LARGEST = Style("ink", width=3.6, meaning="largest group")
MISSING = Style("alert", width=2.2, dashed=True)
WRONG = EdgeStyle(Style("alert", width=3.6))

RULE = Panel(
    "When two arcs force each other",
    "An example.",
    (
        *draw_example("x:110,90 y:40,210 z:180,210", full_size=True).things,
        *draw_example("x2:320,90 y2:250,210 z2:390,210", full_size=True).things,
        *(Edge(f"x{u}", f"x{v}", FORCED, True) for u, v in ("xy", "xz")),
        *(Edge(f"x{u}2", f"x{v}2", FORCED, True) for u, v in ("yx", "zx")),
        caption("out", 110, 50, "both out of x", "ink", 15),
        caption("in", 320, 50, "or both into x", "ink", 15),
        caption("gap", CANVAS[0] / 2, 265, "and there is no edge y–z", "ink", 15),
    ),
)


class ListForcingPairs(Step[Lesson]):
    path = (ONE, "1")
    number, title = "1", "List the arcs that force each other"
    remark = (
        "The paper's m edges have to be arcs, in both directions. We look adjacency up in a table; "
        "the paper has none, and searches a list."
    )
    fast = (
        "One processor for each arc and neighbour tests one pair; sums over stretches that double "
        "each round then pack the hits into a list."
    )
    asked_after: tuple[str, ...] = ("prepare",)  # the step at whose end the question appears

    def view(self) -> View:
        G = self.G
        if not self.frame.ends_step:
            return View(plain_graph(G), RULE)
        first = self.frame["forcing"][:1].ravel().tolist()
        drawing = Drawing(G, EDGE, arcs=dict.fromkeys(first, EdgeStyle(FORCED)))
        return View(drawing.panel(note=G.document.size), forcing_view(G, self.frame, "edges"))

    def narration(self) -> Story:
        G, pairs = self.G, self.frame["forcing"]
        text = f"{G.name} has no two edges that meet outside a triangle, so no arc forces another."
        if len(pairs):
            x, y, z = self.first_pair()
            text = (
                f"{G.name} has no edge {G.walk((y, z), '–')}, so {G.walk((x, y))} and "
                f"{G.walk((x, z))} force each other. The forcing graph, on the right, links all "
                f"{len(pairs):,} such pairs of arcs."
            )
        return Story(text, ("forcing",), points_at_side=len(pairs) > 0)

    def reason(self) -> Reason:
        return Reason(
            "Directed one after the other, two such edges would need a third that is missing. So "
            "a transitive orientation has both arcs of a pair, or neither.",
            self.fast,
        )

    def idea(self) -> Idea:
        G, (u, v, w) = self.G, self.pair_names()
        lemma = (
            f"Without an edge {v}–{w}, the path {v}→{u}→{w} is not transitive, nor is its reverse. "
            f"So both edges point away from {u}, or both towards it. This spreads from edge to "
            "edge."
        )
        if not len(self.frame["forcing"]):
            example = draw_example("y:20,90 x:80,10 z:140,90", "x»y x»z")
            return Idea(lemma, (replace(example, title="An example: G has no such pair"),))
        x, y, z = self.first_pair()
        title = f"{G.walk((y, x, z))} would need {G.walk((y, z))}"
        path = ((y, x, WRONG), (x, z, WRONG), (y, z, EdgeStyle(MISSING)))
        wrong = among(G, title, (x, z, y), *path)
        if G.n > SMALL:
            return Idea(lemma, (wrong,))
        label = implication_ahead(G)
        forced = np.flatnonzero(label == label[G.arc[x, y]]).tolist()
        spread = Drawing(G, arcs=dict.fromkeys(forced, EdgeStyle(BOLD)))
        return Idea(lemma, (wrong, without_legend(spread, f"All that {G.walk((x, y))} will force")))

    @asks("forcing")
    def forced_edges(self) -> Question | None:
        """Ask about an arc that forces many others and, if possible, lies in a triangle too."""
        G, pairs = self.G, self.frame["forcing"]
        if len(pairs) == 0:
            return None
        adjacent, count = G.graph.adjacent, np.bincount(pairs.ravel(), minlength=2 * G.m)
        in_triangle = (adjacent[G.graph.tails] & adjacent[G.graph.heads]).any(axis=1)
        arc = max(np.unique(pairs).tolist(), key=lambda a: (in_triangle[a], count[a]))
        forced = {int(b) for pair in pairs[(pairs == arc).any(axis=1)] for b in pair} - {arc}

        def why(a: int) -> str:
            b = a if a in forced else G.reverse[a]
            missing = far_ends(G, arc, a)
            return f"There is no edge {missing}, so {G.arc_name(arc)} forces {G.arc_name(b)}."

        def why_not(a: int) -> str:
            if meet(G, arc, a):
                return (
                    f"{far_ends(G, arc, a)} is an edge too, so {G.edge_name(a)} lies in a "
                    f"triangle with {G.edge_name(arc)}, and is not forced directly."
                )
            return f"{G.edge_name(a)} shares no end with {G.arc_name(arc)}."

        others, name = other_edges(G, arc), graph_name(G)
        return Question(
            f"Which edges of {name} does the arc {G.arc_name(arc)} force directly?",
            "Two edges force each other if they share an end and their other ends are not "
            "adjacent.",
            others.labels,
            (others.answer(edges_of(G, forced), why, why_not),),
            self.lesson.outline.find(self.asked_after),
            graph_around(G, arc, arrow=True),
            RULE,
        )

    def first_pair(self) -> tuple[int, int, int]:
        """Return x, y and z such that x→y and x→z are the first arcs that force each other."""
        (x, y), (_, z) = (self.G.arcs[a] for a in self.frame["forcing"][0])
        return x, y, z

    def pair_names(self) -> list[str]:
        """Name the three vertices of the first pair, or give letters if there is no pair."""
        has_pair = len(self.frame["forcing"]) > 0
        return [self.G.labels[v] for v in self.first_pair()] if has_pair else ["x", "y", "z"]


class StartGroups(Step[Lesson]):
    path = (ONE, "2", "shiloach-vishkin", "start")
    number, title = "2", "Find the groups: each arc starts alone"
    remark = "The components are found after Shiloach and Vishkin."
    fast = "Every arc has a processor of its own, and none waits for another."

    def view(self) -> View:
        G = self.G
        arcs = Drawing(G, arcs=dict.fromkeys(range(2 * G.m), EdgeStyle(EDGE)))
        main = arcs.panel(note=f"{2 * G.m:,} arcs, each a group of its own.")
        return View(main, forcing_view(G, self.frame, "merging"))

    def narration(self) -> Story:
        return Story(
            "The components of the forcing graph are the implication classes. To find them, each "
            f"of the {2 * self.G.m:,} arcs starts as a group, with itself as its label.",
            ("class",),
        )

    def reason(self) -> Reason:
        return Reason(
            "Forcing passes from arc to arc, so a transitive orientation takes a component of the "
            "forcing graph whole or not at all. That leaves few choices, though not all of them "
            "fit together.",
            self.fast,
        )


class MergeGroups(Step[Lesson]):
    path = (ONE, "2", "shiloach-vishkin", "iteration")
    title, indent = "Merge groups until none changes", 1

    def view(self) -> View:
        G, frame = self.G, self.frame
        if not frame.ends_step:
            return View(plain_graph(G), forcing_view(G, frame, "merging"))
        main = self.group_drawing().panel(note="The arcs of the largest group so far.")
        return View(main, forcing_view(G, frame, "merged" if self.is_last else "merging"))

    def narration(self) -> Story:
        label, k, arrays = self.frame["class"], self.frame.iteration, ("class", "changed")
        groups = int((label == np.arange(len(label))).sum())
        if self.is_last:
            return Story(
                f"Iteration {k} changes no label; the arcs only note that they point at roots. So "
                f"the search ends with {counted(groups, 'implication class')}.",
                arrays,
            )
        deep = np.flatnonzero(label != label[label])
        flat = (
            f"The label of {self.G.arc_name(deep[0])} must still jump to the root, its leader."
            if len(deep)
            else "Every label now points straight at a root, its group's leader."
        )
        return Story(
            f"After iteration {k} of hooking and pointer jumping, the {len(label):,} arcs are in "
            f"{counted(groups, 'group')}. {flat}",
            arrays,
        )

    def reason(self) -> Reason:
        if self.is_last:
            return Reason(
                "If a forcing pair still linked two groups, one of them would have hooked. So each "
                "group is a whole implication class, named by its root.",
                "Whoever changes a label also sets one shared flag, so a single look ends the "
                f"loop, here after {counted(self.frame.iteration, 'iteration')}.",
            )
        if self.frame.iteration == 1:
            return Reason(
                "Groups hook only along a forcing pair, so a group never mixes two classes. "
                + self.pairs_apart(),
                "In every group at once, a jump halves the paths to the root, and a flat group "
                "hooks on without waiting: O(log n) iterations in all.",
            )
        return Reason(
            "One iteration can leave a class in pieces, or far from its root, so the same moves "
            f"are repeated on whole groups. {self.pairs_apart()}",
            "Many pairs may offer one root a hook in the same round; on CRCW any one wins, so "
            "nobody queues and all iterations are equally short.",
        )

    @property
    def is_last(self) -> bool:
        """Whether the iteration that has just ended changed nothing, and so ends the loop."""
        return bool(self.frame["last_change"] != self.frame.iteration)

    def roots(self) -> Values:
        """Find the root of each arc's group."""
        label = self.frame["class"]
        while (label != label[label]).any():
            label = label[label]
        return label

    def largest_group(self) -> list[int]:
        root = self.roots()
        return [int(a) for a in np.flatnonzero(root == np.bincount(root).argmax())]

    def group_drawing(self) -> Drawing:
        return Drawing(self.G, arcs=dict.fromkeys(self.largest_group(), EdgeStyle(LARGEST)))

    def pairs_apart(self) -> str:
        """Say how many forcing pairs still link two groups."""
        ends = self.roots()[self.frame["forcing"]]
        if not (count := int((ends[:, 0] != ends[:, 1]).sum())):
            return "Now no pair links two groups."
        return f"{counted(count, 'pair')} still {agree(count, 'links', 'link')} two groups."


class ColouringStep(Step[Lesson]):
    """The base of step 3, about which the two lessons say and ask different things."""

    path = (ONE, "3")
    number, title = "3", "A group and its reverse get one colour"
    fast = "Every arc has a processor, which compares just two labels: its own and its reverse's."
    arrays = ("colour", "class", "own_inverse")

    @property
    def classes(self) -> tuple[EdgeClass, ...]:
        return colour_classes(self.G, self.frame["colour"])

    def joining(self) -> str:
        count = counted(len(self.classes), "colour class")
        return f"Each implication class joins its reverse, which gives {count}."


class ColourEdges(ColouringStep):
    def view(self) -> View:
        G, frame = self.G, self.frame
        return View(coloured_graph(G, frame["colour"]), forcing_view(G, frame, "twins"))

    def narration(self) -> Story:
        c = max(self.classes, key=lambda c: len(c.edges))
        edges = fitting(map(self.G.edge_name, c.edges), 70)
        return Story(f"{self.joining()} {c.name} holds {edges}.", self.arrays)

    def reason(self) -> Reason:
        return Reason(
            "Reversing two arcs that force each other gives two that do so again. So each class "
            "has a mirror image, and directing one edge of a colour settles all its others.",
            self.fast,
        )

    @asks("colour class")
    def colour_class(self) -> Question | None:
        """Ask about the edge of the largest class that forces the fewest others directly."""
        G, colour, pairs = self.G, self.frame["colour"], self.frame["forcing"]
        if len(pairs) == 0:
            return None
        forcing = nx.from_edgelist(np.minimum(pairs, np.take(G.reverse, pairs)).tolist())
        largest = np.flatnonzero(colour == np.bincount(colour).argmax()).tolist()
        members = sorted(edges_of(G, largest))
        edge = min(members, key=lambda a: len(forcing[a]))

        def why(a: int) -> str:
            chain = nx.shortest_path(forcing, edge, a)
            through = listing(map(G.edge_name, chain[1:-1]), 3)
            return (
                f"{G.edge_name(a)} is forced by {G.edge_name(chain[-2])}, since "
                f"{far_ends(G, chain[-2], a)} is no edge."
                + f" The forcing gets there by way of {through}."
                * (len(chain) > 2)
            )

        def why_not(a: int) -> str:
            met = next((b for b in members if meet(G, a, b)), None)
            if met is None:
                return f"{G.edge_name(a)} shares no end with any edge of the class."
            return (
                f"{G.edge_name(a)} meets the class only in triangles: it meets "
                f"{G.edge_name(met)}, but {far_ends(G, a, met)} is an edge too."
            )

        others = other_edges(G, edge)
        return Question(
            f"Which edges will be in the colour class of {G.edge_name(edge)}?",
            "Follow the forcing as far as it goes: from an edge to any that it meets outside a "
            "triangle.",
            others.labels,
            (others.answer(members, why, why_not),),
            self.lesson.outline.find(ListForcingPairs.path),
            graph_around(G, edge, arrow=False),
            RULE,
        )


class LookForOwnReverse(Step[Lesson]):
    path = (ONE, "verdict")
    title = "If a group is its own reverse: no"

    def view(self) -> View:
        G, frame = self.G, self.frame
        return View(coloured_graph(G, frame["colour"]), forcing_view(G, frame, "verdict"))

    def narration(self) -> Story:
        return Story(
            "No arc is in the implication class of its own reverse. So G has a transitive "
            "orientation.",
            ("own_inverse",),
        )

    def reason(self) -> Reason:
        fast = (
            "All arcs have tested themselves at once; their answers are combined in pairs, so each "
            "round halves them."
        )
        if self.frame.result:  # the run ends here only with a no
            why = (
                "A transitive orientation with one arc of a class has them all. Here either "
                "direction of one edge brings the other along, and no edge can have both."
            )
            return Reason(why, fast)
        colours = counted(len(colour_classes(self.G, self.frame["colour"])), "colour")
        return Reason(
            "A class with both directions of an edge could be neither taken nor left. Without "
            "one, each colour has two ways to go, and the next two steps choose ways that always "
            "fit together.",
            fast,
            f"G is a comparability graph. It remains to choose a direction for {colours}.",
        )

    def idea(self) -> Idea | None:
        lemma = (
            "Around a cycle without chords, forcing makes the directions alternate. With four "
            "edges that works out. With five, v→w comes back as w→v: the class is its own reverse, "
            "and no choice can help."
        )
        even = draw_example("v:20,10 w:120,10 x:120,90 y:20,90", "v»w x»w x»y v»y")
        odd = draw_example(
            "v:35,10 w:125,10 x:150,65 y:80,100 z:10,65", "v»w/-9 x»w x»y z»y z»v w>v/-9"
        )
        titles = ("An example that passes", "An example that fails")
        drawings = (replace(d, title=t) for d, t in zip((even, odd), titles, strict=True))
        return None if self.frame.result else Idea(lemma, tuple(drawings))


RECOGNITION = Procedure(
    ONE,
    "Group the arcs that force each other",
    bounds.ONE,
    (
        ListForcingPairs.line(),
        StartGroups.line(),
        MergeGroups.line(),
        ColourEdges.line(),
        LookForOwnReverse.line(),
    ),
    "Forced directions",
)
