"""The chapter on counting the paths and triangles of a chordal graph."""

from math import comb

from algorithms.pram.memory import Values

from ...pictures.drawn_graph import DrawnGraph
from ...scene.model import Panel, Style
from ...teaching.lesson import Frame, Story, View
from ...words import counted
from .arcs import along, with_arcs
from .counters import with_paths_and_triangles
from .counts import count_story, count_view
from .rows import Box, Shelf, shelves_view
from .transitivity import TransitivityChapter

MOST_CLIQUES = 4
CLIQUE = Style("green", 0.08, 1.6, meaning="the clique that it leaves")


def _left_by(G: DrawnGraph, place: Values, v: int) -> list[int]:
    return [u for u in range(G.n) if G.graph.adjacent[v, u] and place[u] < place[v]]


class TrianglesChapter:
    def __init__(self, G: DrawnGraph) -> None:
        self.G = G

    def view(self, frame: Frame) -> View:
        G = self.G
        if frame.path == ("count",):
            return count_view(G, frame, "order")
        drawing = with_arcs(G, along(G, frame["position"], False))
        drawing.badges = {v: f"{frame['pred'][v]}×{frame['succ'][v]}" for v in range(G.n)}
        return View(
            drawing.panel(note="Beside each vertex: the paths through it, as arcs in × arcs out."),
            with_paths_and_triangles(self._triangles(frame), frame),
        )

    def _triangles(self, frame: Frame) -> Panel:
        """If they are few, the cliques that the vertices leave; and otherwise just the counts."""
        G, place, title = self.G, frame["place"], "The triangles, by the first vertex to go"
        left = {v: int(frame["left"][v]) for v in frame["row"][::-1].tolist()}
        firsts = [v for v, k in left.items() if k > 1]
        if not 0 < len(firsts) <= MOST_CLIQUES:
            boxes = [Box([v], None, str(comb(k, 2))) for v, k in left.items()]
            note = "The order of removal, with each vertex's triangles."
            return shelves_view(G, title, note, [Shelf("", boxes)])
        shelves = [
            Shelf(
                f"{G.labels[v]} leaves {left[v]}: {counted(comb(left[v], 2), 'triangle')}",
                [Box([v], None, ""), Box(_left_by(G, place, v), CLIQUE, "")],
            )
            for v in firsts
        ]
        return shelves_view(G, title, "No other vertex leaves two neighbours.", shelves)

    def story(self, frame: Frame) -> Story:
        if frame.path == ("count",):
            return count_story(self.G, frame)
        passed = TransitivityChapter(self.G, False).passed(frame)
        return Story(f"{passed} So the orientation is transitive.", ("pred", "succ", "left"))
