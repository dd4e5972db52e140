"""The chapter on Algorithm 1."""

import numpy as np

from algorithms.pram.memory import Values

from ...pictures.arc_graph import ArcGraph, Phase, arc_graph_view
from ...pictures.drawn_graph import DrawnGraph, cached_until_changed
from ...pictures.edge_classes import EdgeClass, class_drawing, edge_class, ends_of, grouped_edges
from ...pictures.graph_view import EDGE, Drawing, EdgeStyle, plain_graph
from ...pictures.openings import sketch
from ...scene.model import CANVAS, Edge, Panel, Style
from ...scene.shapes import caption
from ...teaching.lesson import Frame, Story, View
from ...words import counted
from .outline import ONE
from .spans import fitting, module_view, span_name, telling

FORCED = Style("orange", width=3.6, meaning="two arcs that force each other")
LARGEST = Style("ink", width=3.6, meaning="largest group")
SPANNED = Style("ink", 0.2, 2.4, meaning="largest group's span")

RULE = Panel(
    "When two arcs force each other",
    "An example.",
    (
        *sketch({"x": (110, 90), "y": (40, 210), "z": (180, 210)}, ""),
        *sketch({"x2": (320, 90), "y2": (250, 210), "z2": (390, 210)}, ""),
        *(Edge(f"x{u}", f"x{v}", FORCED, True) for u, v in ("xy", "xz")),
        *(Edge(f"x{u}2", f"x{v}2", FORCED, True) for u, v in ("yx", "zx")),
        caption("out", 110, 50, "both out of x", "ink", 15),
        caption("in", 320, 50, "or both into x", "ink", 15),
        caption("gap", CANVAS[0] / 2, 265, "and there is no edge y–z", "ink", 15),
    ),
)


class ForcingChapter:
    """In the decomposition it also shows what the arcs span."""

    def __init__(self, G: DrawnGraph) -> None:
        self.G = G

    def view(self, frame: Frame) -> View:
        G, step, for_modules = self.G, frame.path[-1], frame.path[0] != ONE
        if step == "1" and not frame.ends_step:
            return View(plain_graph(G), RULE)
        if step in ("3", "verdict"):
            side = forcing_view(G, frame, "twins" if step == "3" else "verdict")
            return View((_module if for_modules else coloured_graph)(G, frame["colour"]), side)
        if step == "1":
            drawing = Drawing(G, EDGE)
            drawing.arcs = {
                a: EdgeStyle(FORCED) for pair in frame["forcing"][:1].tolist() for a in pair
            }
            side = forcing_view(G, frame, "edges")
            return View(drawing.panel(note=G.document.size), side)
        if step == "start":
            return _alone(G, forcing_view(G, frame, "merging"))
        if not frame.ends_step:
            return View(plain_graph(G), forcing_view(G, frame, "merging"))
        group = largest_group(frame["class"])
        drawing = Drawing(G, arcs=dict.fromkeys(group, EdgeStyle(LARGEST)))
        drawing.vertices = dict.fromkeys(ends_of(G, group) if for_modules else (), SPANNED)
        side = forcing_view(G, frame, "merged" if is_settled(frame) else "merging")
        return View(drawing.panel(note="The arcs of the largest group so far."), side)

    def story(self, frame: Frame) -> Story:
        G = self.G
        match frame.path[-1]:
            case "1":
                return Story(self._forcing(frame["forcing"]), ("forcing",))
            case "start":
                text = (
                    f"The search starts afresh: each of the complement's {2 * G.m:,} arcs is a "
                    "group of its own, with itself as its label."
                    if frame.path[0] == "complement"
                    else "The components of the forcing graph are the implication classes. To find "
                    f"them, each of the {2 * G.m:,} arcs starts as a group, with itself as its "
                    "label."
                )
                return Story(text, ("class",))
            case "iteration":
                return Story(self._iteration(frame), ("class", "changed"))
            case "verdict":
                return Story(
                    "No arc is in the implication class of its own reverse. So G has a transitive "
                    "orientation.",
                    ("own_inverse",),
                )
        return Story(self._colours(frame), ("colour", "class", "own_inverse"))

    def _forcing(self, pairs: Values) -> str:
        G = self.G
        if len(pairs) == 0:
            return (
                f"{G.name} has no two edges that meet outside a triangle, so no arc forces another."
            )
        x, y, z = first_pair(G, pairs)
        return (
            f"{G.name} has no edge {G.walk((y, z), '–')}, so {G.walk((x, y))} and "
            f"{G.walk((x, z))} force each other. The forcing graph, on the right, links all "
            f"{len(pairs):,} such pairs of arcs."
        )

    def _iteration(self, frame: Frame) -> str:
        label, k = frame["class"], frame.iteration
        groups = int((label == np.arange(len(label))).sum())
        if is_settled(frame):
            found = counted(groups, "implication class")
            return (
                f"Iteration {k} changes no label; the arcs only note that they point at roots. So "
                f"the search ends with {found}."
            )
        deep = np.flatnonzero(label != label[label])
        flat = (
            f"The label of {self.G.arc_name(deep[0])} must still jump to the root, its leader."
            if len(deep)
            else "Every label now points straight at a root, its group's leader."
        )
        return (
            f"After iteration {k} of hooking and pointer jumping, the {len(label):,} arcs are in "
            f"{counted(groups, 'group')}. {flat}"
        )

    def _colours(self, frame: Frame) -> str:
        G, classes = self.G, colour_classes(self.G, frame["colour"])
        count = counted(len(classes), "colour class")
        if frame.path[0] == "complement":
            spans = (f"{c.name} spans {span_name(G, c.vertices)}" for c in classes)
            return f"The complement has {count}: {fitting(spans, 120)}."
        start = f"Each implication class joins its reverse, which gives {count}."
        if frame.path[0] == "G":
            c = telling(G, classes)
            return f"{start} Each spans a module: {c.name} spans {span_name(G, c.vertices)}."
        c = max(classes, key=lambda c: len(c.edges))
        return f"{start} {c.name} holds {fitting(map(G.edge_name, c.edges), 70)}."


def _alone(G: DrawnGraph, forcing: Panel) -> View:
    """Every arc by itself, in G and in the forcing graph."""
    arcs = Drawing(G, arcs=dict.fromkeys(range(2 * G.m), EdgeStyle(EDGE)))
    return View(arcs.panel(note=f"{2 * G.m:,} arcs, each a group of its own."), forcing)


def first_pair(G: DrawnGraph, pairs: Values) -> tuple[int, int, int]:
    """x, y and z such that x→y and x→z force each other."""
    (x, y), (_, z) = (G.arcs[a] for a in pairs[0])
    return x, y, z


def pair_names(G: DrawnGraph, pairs: Values) -> list[str]:
    """Those of the first pair, or letters if there is none."""
    return [G.labels[v] for v in first_pair(G, pairs)] if len(pairs) else ["x", "y", "z"]


def is_settled(frame: Frame) -> bool:
    """At the end of an iteration: whether it was the last."""
    return bool(frame["last_change"] != frame.iteration)


def roots(label: Values) -> Values:
    while (label != label[label]).any():
        label = label[label]
    return label


def largest_group(label: Values) -> list[int]:
    root = roots(label)
    return [int(a) for a in np.flatnonzero(root == np.bincount(root).argmax())]


@cached_until_changed
def _module(G: DrawnGraph, colour: Values) -> Panel:
    classes = colour_classes(G, colour)
    return module_view(class_drawing(G, classes), telling(G, classes))


@cached_until_changed
def colour_classes(G: DrawnGraph, colour: Values) -> tuple[EdgeClass, ...]:
    groups = grouped_edges(G, colour).values()
    letter = "C" if G.name == "G" else "C′"
    return tuple(edge_class(G, letter, k, "colour class", edges) for k, edges in enumerate(groups))


@cached_until_changed
def coloured_graph(G: DrawnGraph, colour: Values) -> Panel:
    classes = colour_classes(G, colour)
    return class_drawing(G, classes).panel(note=f"{counted(len(classes), 'colour class')}.")


def forcing_view(G: DrawnGraph, frame: Frame, phase: Phase) -> Panel:
    classes = colour_classes(G, frame["colour"]) if phase in ("twins", "verdict") else ()
    graph = _forcing_graph(G, frame["forcing"])
    return arc_graph_view(G, graph, phase, frame["class"], classes, frame.get("marked"))


@cached_until_changed
def _forcing_graph(G: DrawnGraph, pairs: Values) -> ArcGraph:
    return ArcGraph(G, "Forcing graph", pairs)
