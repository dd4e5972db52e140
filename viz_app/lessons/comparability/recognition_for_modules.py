"""Algorithm 1 as the decomposition uses it: it grows modules in G, and then in the complement."""

from dataclasses import replace

from algorithms.pram.memory import Values

from ...pictures.drawn_graph import DrawnGraph, cached_until_changed
from ...pictures.edge_classes import class_drawing, ends_of
from ...pictures.graph_view import EDGE, Drawing, EdgeStyle
from ...scene.model import Panel, Style
from ...scene.question import Question
from ...teaching.asking import graph_around, vertex_choices
from ...teaching.lesson import Idea, Reason, Story, View
from ...teaching.outline import Procedure
from ...teaching.step import asks
from ...words import counted
from . import bounds
from .colours import colour_classes, colours_ahead, forcing_view
from .recognition import ONE, RULE, ColouringStep, ListForcingPairs, MergeGroups, StartGroups
from .simplices import overlap_drawings
from .small_drawings import BOLD, among, spanned
from .spans import SMALL, best_example, fitting, module_view, span_list, span_name, splitter

SPANNED = Style("ink", 0.2, 2.4, meaning="largest group's span")
NON_EDGE = EdgeStyle(BOLD._replace(dashed=True, width=2.6), arrow=False)


class TieEdges(ListForcingPairs):
    asked_after = ("G", "prepare")

    def reason(self) -> Reason:
        x, y, z = self.pair_names()
        return Reason(
            f"If {z} sees {x} but not {y}, a module with the edge {x}–{y} must take in {z}. "
            f"Forcing records just that: it ties {x}–{y} to {x}–{z}.",
            self.fast,
        )

    def idea(self) -> Idea:
        G = self.G
        lemma = (
            "A vertex that sees just one end of an edge is pulled in by forcing. When no such "
            "vertex is left, the edges collected span a module: the smallest one around the first "
            "edge."
        )
        drawings = []
        if len(self.frame["forcing"]):
            x, y, z = self.first_pair()
            title = f"{G.labels[z]} sees {G.labels[x]} but not {G.labels[y]}: pulled in"
            drawings.append(
                among(G, title, (x, z, y), (x, y, EdgeStyle(BOLD)), (x, z, EdgeStyle(BOLD)))
            )
        if G.n <= SMALL:
            c = best_example(G, colours_ahead(G))
            title = f"{G.edge_name(c.edges[0])} will grow to {span_name(G, c.vertices)}"
            drawings.append(spanned(G, [c], title))
        return Idea(lemma, tuple(drawings))


class StartModules(StartGroups):
    def reason(self) -> Reason:
        return Reason(
            "Each edge starts a module of its own, and must take in all that is tied to it. "
            "Components do this for all edges at once.",
            self.fast,
        )


class GrowModules(MergeGroups):
    group = "The largest group"
    why_done = (
        "No forcing pair links two groups any more. So no vertex outside a group's span sees just "
        "one end of one of its arcs: the growing is over."
    )
    why_again = "Groups must merge until every edge knows its whole module."

    def group_drawing(self) -> Drawing:
        drawing = super().group_drawing()
        drawing.vertices = dict.fromkeys(ends_of(self.G, self.largest_group()), SPANNED)
        return drawing

    def reason(self) -> Reason:
        return super().reason()._replace(why=self.why_done if self.is_last else self._progress())

    def _progress(self) -> str:
        G, span = self.lesson.G, ends_of(self.G, self.largest_group())
        start = f"{self.group} spans {span_name(G, span)}"
        if found := splitter(G, span):
            x, seen, unseen = (G.labels[v] for v in found)
            return f"{start}. That is no module yet: in G, {x} sees {seen} but not {unseen}."
        if self.frame.iteration == 1:
            return f"{start}: forcing has pulled in whoever saw only a part. {self.pairs_apart()}"
        return f"{self.why_again} {self.pairs_apart()}"


class SpanningStep(ColouringStep):
    """The base of step 3 on either graph. It shows the module that one colour spans."""

    def view(self) -> View:
        G, frame = self.G, self.frame
        return View(_module(G, frame["colour"]), forcing_view(G, frame, "twins"))

    def modules(self) -> str:
        return span_list(self.lesson.G, (c.vertices for c in self.classes), 85)


@cached_until_changed
def _module(G: DrawnGraph, colour: Values) -> Panel:
    classes = colour_classes(G, colour)
    return module_view(class_drawing(G, classes), best_example(G, classes))


class SpanModules(SpanningStep):
    def narration(self) -> Story:
        c = best_example(self.G, self.classes)
        example = f"{c.name} spans {span_name(self.G, c.vertices)}"
        return Story(f"{self.joining()} Each spans a module: {example}.", self.arrays)

    def reason(self) -> Reason:
        return Reason(
            "A vertex that saw only part of a colour's span would see just one end of one of its "
            "edges. Forcing would have pulled it in, so the span is a module.",
            self.fast,
            f"Modules from edges: {self.modules()}.",
        )

    def idea(self) -> Idea:
        lemma = (
            "Spans that partly overlap cannot be nodes. Who sees a part of one sees all of it, so "
            "the shared part and the two rests are all joined: a triangle of three colours. Such "
            "colours must be merged."
        )
        return Idea(lemma, overlap_drawings(self.G, self.frame["colour"]))

    @asks("module")
    def module(self) -> Question | None:
        """Ask about a proper module that no drawing has given away, if there is one."""
        G, classes = self.G, self.classes
        shown = best_example(G, classes)
        c = max(classes, key=lambda c: (2 < len(c.vertices) < G.n, len(c.vertices), c != shown))
        if len(c.vertices) == 2:
            return None
        edge, names = c.edges[0], G.labels
        grown, reasons = {*G.arcs[edge]}, {}
        while found := splitter(G, grown):
            x, seen, unseen = found
            reasons[x] = (
                f"{names[x]} sees {names[seen]} but not {names[unseen]}, so it is pulled in."
            )
            grown.add(x)

        def why_not(v: int) -> str:
            share = "all" if G.graph.adjacent[v, min(c.vertices)] else "none"
            return f"{names[v]} sees {share} of {G.set_name(c.vertices)}, so it stays outside."

        others = vertex_choices(G, (v for v in range(G.n) if v not in G.arcs[edge]))
        return Question(
            f"Which further vertices will the colour class of {G.edge_name(edge)} span?",
            "Take in any vertex that sees some, but not all, of those that you have. Repeat.",
            others.labels,
            (others.answer(c.vertices, reasons.__getitem__, why_not),),
            self.lesson.outline.find(("G", *TieEdges.path)),
            replace(graph_around(G, edge, arrow=False), note="Choose among the other vertices."),
            RULE,
        )


MODULES_FROM_EDGES = Procedure(
    ONE,
    "Grow a module from each edge",
    bounds.ONE,
    (TieEdges.line(), StartModules.line(), GrowModules.line(), SpanModules.line()),
).under("G", f"{ONE} on G", "Modules from edges")


# In the steps below, `self.G` is the complement and `self.lesson.G` is the input graph.


class TieNonEdges(ListForcingPairs):
    asked_after = ("complement", "build")

    def reason(self) -> Reason:
        x, y, z = self.pair_names()
        return Reason(
            f"Read it in G: if {z} sees {y} but not {x}, a module with the non-edge {x}–{y} must "
            f"take in {z}, just as one with an edge would.",
            "Up to n³ pairs of arcs are tested at once, even for a sparse G; sums over stretches "
            "that double pack the hits in O(log n) rounds.",
        )

    def idea(self) -> Idea:
        G = self.lesson.G
        lemma = (
            "Forcing in the complement grows a module from each non-edge of G, by the same rule: "
            "whoever sees just one of the two ends is pulled in."
        )
        drawings = []
        if len(self.frame["forcing"]):
            x, y, z = self.first_pair()
            title = f"In G, {G.labels[z]} sees {G.labels[y]} but not {G.labels[x]}"
            edges = ((x, y, NON_EDGE), (x, z, NON_EDGE), (y, z, EdgeStyle(EDGE, arrow=False)))
            drawings.append(among(G, title, (x, z, y), *edges))
        if G.n <= SMALL:
            c = best_example(G, colours_ahead(self.G))
            verb = "will grow to" if len(c.vertices) > 2 else "pulls in nobody:"
            title = f"{self.G.edge_name(c.edges[0])} {verb} {span_name(G, c.vertices)}"
            drawings.append(spanned(self.G, [c], title))
        return Idea(lemma, tuple(drawings))

    @asks("forcing in the complement")
    def forced_non_edges(self) -> Question | None:
        return self.forced_edges()


class StartComplementModules(StartGroups):
    def narration(self) -> Story:
        return Story(
            f"The search starts afresh: each of the complement's {2 * self.G.m:,} arcs is a group "
            "of its own, with itself as its label.",
            ("class",),
        )

    def reason(self) -> Reason:
        return Reason(
            "Every arc here is a non-edge of G, so no class from before can be reused. This time "
            "each non-edge starts a module.",
            "Every non-edge of G has two processors, one for each direction, and all start at "
            "once.",
        )


class GrowComplementModules(GrowModules):
    group = "The largest group of non-edges"
    why_done = (
        "Each group now spans a module of the complement. Who sees all of it there sees none of it "
        "in G, and the reverse, so it is a module of G too."
    )
    why_again = (
        "Later steps compare classes by their labels alone, so all arcs of a class must come to "
        "point at one root."
    )


class SpanComplementModules(SpanningStep):
    def narration(self) -> Story:
        count = counted(len(self.classes), "colour class")
        spans = (f"{c.name} spans {span_name(self.G, c.vertices)}" for c in self.classes)
        return Story(f"The complement has {count}: {fitting(spans, 120)}.", self.arrays)

    def reason(self) -> Reason:
        return Reason(
            "A colour here spans the smallest module around a non-edge of G. If G's own edges do "
            "not connect that module, the first search could not find it.",
            self.fast,
            f"Modules from non-edges: {self.modules()}.",
        )


MODULES_FROM_NON_EDGES = Procedure(
    ONE,
    "Find the missing modules",
    bounds.CO_ONE,
    (
        TieNonEdges.line(),
        StartComplementModules.line(),
        GrowComplementModules.line(),
        SpanComplementModules.line(),
    ),
).under("complement", f"{ONE}, complement", "Modules from non-edges")
