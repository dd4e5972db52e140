"""The chapter on the least arcs of the colour classes, and on the orientation that they give."""

from algorithms.pram.memory import Values

from ...pictures.drawn_graph import DrawnGraph, cached_until_changed
from ...pictures.edge_classes import class_drawing
from ...scene.model import Panel, Style
from ...teaching.lesson import Frame, Story, View
from .forcing import colour_classes, coloured_graph, forcing_view
from .spans import fitting

PASSED_OVER = Style("faint", width=1.3, dashed=True, meaning="edge that was not chosen")


class SimplicesChapter:
    def __init__(self, G: DrawnGraph) -> None:
        self.G = G

    def view(self, frame: Frame) -> View:
        G, step, colour = self.G, frame.path[-1], frame["colour"]
        if step == "2":
            note = "Whenever x→y→z, there is also x→z."
            oriented = class_drawing(G, colour_classes(G, colour), oriented=frame["marked"])
            return View(oriented.panel(note=note), forcing_view(G, frame, "twins"))
        if step == "first" and not frame.ends_step:
            return View(coloured_graph(G, colour), forcing_view(G, frame, "twins"))
        return View(coloured_graph(G, colour), _chosen(G, colour, directed=step == "first"))

    def story(self, frame: Frame) -> Story:
        G, classes = self.G, colour_classes(self.G, frame["colour"])
        least = [c.edges[0] for c in classes]
        whose = "of the complement " * (frame.path[0] == "complement")
        match frame.path[-1]:
            case "first":
                return Story(
                    f"The arcs {whose}are sorted by colour, and each colour picks its least arc: "
                    f"{fitting(map(G.arc_name, least), 80)}.",
                    ("first_arc", "colour"),
                )
            case "2":
                c = max(classes, key=lambda c: len(c.edges))
                rest = c.arcs(G, frame["marked"])[1:]
                text = (
                    "Each least arc brings its implication class along: "
                    f"{G.arc_name(c.edges[0])} forces {fitting(map(G.arc_name, rest), 60)}."
                    if rest
                    else "Each least arc is alone in its implication class, and is kept."
                )
                return Story(f"{text} Now every edge has a direction.", ("marked", "class"))
        return Story(
            f"The least arcs {whose}drop their directions and go into a list of chosen edges: "
            f"{fitting(map(G.edge_name, least), 80)}.",
            ("E", "chosen"),
        )


@cached_until_changed
def _chosen(G: DrawnGraph, colour: Values, directed: bool) -> Panel:
    classes = [c._replace(edges=c.edges[:1]) for c in colour_classes(G, colour)]
    forward = G.graph.tails < G.graph.heads
    drawing = class_drawing(G, classes, PASSED_OVER, forward if directed else None)
    return drawing.panel(
        "The least arcs" if directed else "The chosen edges", "The least of each colour."
    )
