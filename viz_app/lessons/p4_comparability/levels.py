"""The chapter on COMPUTE_P3s. All roots run at once; it follows one of them."""

import numpy as np

from algorithms.certificates.p4 import p4_through
from algorithms.pram.memory import Values

from ...pictures.drawn_graph import DrawnGraph, cached_until_changed
from ...pictures.graph_view import EDGE, FAINT, Drawing, EdgeStyle
from ...pictures.matrices import matrix_view
from ...scene.model import Choice, Entry, Panel
from ...teaching.lesson import Frame, Story, View
from ...words import agree, counted, listing
from .levels_tree import LEVELS, P3, classes, in_order, levels_tree, new_p3s
from .outline import P3S
from .sketches import MOST_SEARCHED

_ON_CLASSES = ("(v)", "(vi)", "(viii)", "(ix)", "2.3.2")


def telling_roots(G: DrawnGraph) -> tuple[int, int]:
    """One to show the levels, and one to show the classes: the same, unless it has too few."""
    adjacent = G.graph.adjacent
    degrees = adjacent.sum(axis=1)
    root = int(np.where((degrees > 1) & (degrees < G.n - 1), degrees, 0).argmax())

    def merit(v: int) -> tuple[bool, bool]:
        """Whether a P3 joins two classes, and whether a class has two vertices besides."""
        far = ~adjacent[v] & (np.arange(G.n) != v)
        level_2 = np.flatnonzero(adjacent[v] & ~adjacent[:, far].all(axis=1))
        string = {x: adjacent[x, far].tobytes() for x in level_2}
        joins = any(string[x] != string[y] and not adjacent[x, y] for x in string for y in string)
        return joins, joins and len({*string.values()}) < len(string)

    if G.n > MOST_SEARCHED or merit(root)[0]:
        return root, root
    return root, max([root, *range(G.n)], key=merit)


class LevelsChapter:
    def __init__(self, G: DrawnGraph, root: int, class_root: int) -> None:
        self.G, self.roots = G, (root, class_root)

    def root_of(self, frame: Frame) -> int:
        return self.roots[frame.path[0] == P3S and any(step in _ON_CLASSES for step in frame.path)]

    def view(self, frame: Frame) -> View:
        G, level, root = self.G, frame["level"], self.root_of(frame)
        strings = frame.get("words") if frame.ends_step else None
        order = frame.get("sorted") if frame.path[-1] in ("(vi)", "(viii)", "(ix)") else None
        if order is not None and not order.any():  # Cole's sort fills it in its last round
            order = None
        links = frame.get("H") if frame.path[-1] == "(viii)" and frame.ends_step else None
        p3s = self._new_p3s(frame) if frame.path[-1] in ("2.3.1", "2.3.2") else []
        is_sorted = frame.path[-1] == "(vi)" and frame.ends_step
        level_of = {"1": 0, "(i)": 1, "(ii)": 2, "(iii)": 3}
        searched = level_of.get(frame.path[-1], 4) - (not frame.ends_step)
        side = levels_tree(
            G, root, level, frame.get("S"), p3s, strings, order, links, is_sorted, searched
        )
        if frame.path[-1] == "1" and 1 < G.graph.adjacent[root].sum() <= 16:
            side = _table(G, root, frame["M"])
        return View(_graph(G, root, level, p3s), side, _choice(G, root))

    def story(self, frame: Frame) -> Story:
        G, root, step = self.G, self.root_of(frame), frame.path[-1]
        v, everyone = G.labels[root], "Every " + "remaining " * G.lacks_isolated + "vertex"
        on = [np.flatnonzero(frame["level"][root] == k).tolist() for k in range(4)]
        match step:
            case "1":
                return Story(
                    f"{everyone} v gets a table M of zeros, with a cell for any two neighbours x "
                    "and y. It will become 1 if x–v–y is a P3 that lies in a P4.",
                    ("M",),
                )
            case "(i)":
                return Story(
                    f"{everyone} starts its own BFS in the complement; we follow the root {v}. "
                    f"Level 1 holds its non-neighbours in {G.title}: "
                    f"{G.vertices(on[1], 6)}.",
                    ("level",),
                )
            case "(ii)" | "(iii)":
                return Story(self._new_level(on, len(step) - 2), ("level",))
            case "(v)" | "(vi)" | "(viii)" | "(ix)" if not on[2]:
                return Story(
                    f"Level 2 is being split into classes, for all roots at once. The root {v} has "
                    "no level 2, so this shows only in the tree of another root.",
                    ("level",),
                )
            case "(v)":
                x = max(on[2], key=lambda x: G.graph.adjacent[x, on[1]].any())
                met = [y for y in on[1] if G.graph.adjacent[x, y]]
                return Story(
                    f"We switch to the root {v}, which shows more here. "
                    * (root != self.roots[0])
                    + "Each vertex of level 2 spells in bits which of level 1 it sees in G: "
                    f"{G.labels[x]} sees "
                    f"{G.vertices(met) if met else 'none of them'}.",
                    ("N", "words"),
                )
            case "(vi)":
                order = in_order(G, root, frame["sorted"])
                return Story(
                    "Every root has sorted its neighbours by their strings, so equal strings stand "
                    f"side by side. Under the root {v}, level 2 now reads "
                    f"{G.vertices(x for x in order if x in on[2])}.",
                    ("sorted", "words"),
                )
            case "(viii)":
                distinct = len({frame["words"][G.arc[root, x]].tobytes() for x in on[2]})
                return Story(
                    "Each string that equals the one before it links to it. "
                    f"Under the root {v}, level 2 has "
                    f"{counted(len(on[2]), 'vertex')} and {counted(distinct, 'distinct string')}.",
                    ("sorted", "H"),
                )
            case "(ix)":
                groups = classes(frame["S"][root], in_order(G, root, frame["sorted"]))
                sets = listing((f"{{{G.walk(group, ', ')}}}" for group in groups), 3)
                return Story(
                    f"Each vertex follows the links to their end. Level 2 of {v} falls into "
                    f"{counted(len(groups), 'class')}: {sets}.",
                    ("S",),
                )
        return Story(self._finds(frame), ("M",))

    def _new_level(self, on: list[list[int]], k: int) -> str:
        G, v = self.G, self.G.labels[on[0][0]]
        if not on[k]:
            why = (
                f"every neighbour of {v} that is still unplaced is adjacent in G to all of level "
                f"{k - 1}"
            )
            if not on[k - 1] or sum(map(len, on)) == G.n:
                why = (
                    f"every vertex of {G.title} is on a level already"
                    if on[k - 1]
                    else f"level {k - 1} is empty too"
                )
            return (
                f"All roots have searched for level {k}. For the root {v} it is empty, since {why}."
            )
        x = on[k][0]
        y = next(y for y in on[k - 1] if not G.graph.adjacent[x, y])
        return (
            f"All roots have searched for level {k}. For the root {v} it holds "
            f"{G.vertices(on[k], 6)}. Vertex {G.labels[x]} is there because it is not "
            f"adjacent in G to {G.labels[y]} of level {k - 1}."
        )

    def _new_p3s(self, frame: Frame) -> list[tuple[int, int]]:
        """The ends of those around the root that this substep finds."""
        across = frame.path[-1] == "2.3.1"
        return new_p3s(self.G, self.root_of(frame), frame["level"], frame["M"], across)

    def _finds(self, frame: Frame) -> str:
        G, root = self.G, self.root_of(frame)
        across, new = frame.path[-1] == "2.3.1", self._new_p3s(frame)
        total = int(frame["M"].sum()) // 2
        ends = "on levels 2 and 3" if across else "in different classes of level 2"
        everyone = f"All roots together have found {counted(total, 'P3')}{' so far' * across}."
        if across and not total:
            everyone = "No other root has one either."
        if not new:
            return f"No P3 around {G.labels[root]} has its ends {ends}. {everyone}"
        x, y = new[0]
        p4 = p4_through(G.graph.adjacent, x, root, y) or []
        names = listing((G.walk((x, root, y), "–") for x, y in new), 2, len(new))
        back = f"Back at the root {G.labels[root]}: " * (len({*self.roots}) > 1)
        return (
            f"{back}{names} {agree(len(new), 'has its', 'have their')} ends {ends}, so "
            f"{agree(len(new), 'it lies in a P4:', 'each lies in a P4, the first in')} "
            f"{G.walk(p4, '–')}. {everyone}"
        )


@cached_until_changed
def _choice(G: DrawnGraph, root: int) -> Choice:
    named = enumerate(zip(G.labels, G.graph.names, strict=True))
    return Choice(
        "Root", tuple(Entry(text, ("root", name), v == root) for v, (text, name) in named)
    )


def _table(G: DrawnGraph, root: int, M: Values) -> Panel:
    around, v = np.flatnonzero(G.graph.adjacent[root]), G.labels[root]
    cells = M[[G.arc[root, x] for x in around.tolist()]][:, around]
    note = f"Row x, column y: is x–{v}–y a P3 that lies in a P4?"
    return matrix_view(G, f"The table M of {v}", note, cells, P3, around)


@cached_until_changed
def _graph(G: DrawnGraph, root: int, level: Values, p3s: list[tuple[int, int]]) -> Panel:
    drawing = Drawing(G, FAINT if p3s else EDGE)
    drawing.picks = {v: ("root", name) for v, name in enumerate(G.graph.names)}
    for v, k in enumerate(level[root].tolist()):
        if k >= 0:
            drawing.vertices[v] = LEVELS[k]
            drawing.badges[v] = f"L{k}" if k else "root"
    for x in {x for p3 in p3s for x in p3}:
        drawing.mark_arc(G.arc[min(root, x), max(root, x)], EdgeStyle(P3, arrow=False))
    return drawing.panel(note="Click a vertex to follow its search.")
