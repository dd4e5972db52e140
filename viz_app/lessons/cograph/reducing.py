"""The chapter on the operation reduce."""

import numpy as np

from algorithms.pram import INFINITY

from ...pictures.drawn_graph import DrawnGraph, cached_until_changed
from ...pictures.matrices import matrix_view
from ...scene.model import CANVAS, Choice, Node, Panel, Style, Thing
from ...scene.shapes import caption
from ...teaching.lesson import Frame, Story, View
from ...words import agree, listing
from .foresight import chains_view, cotree_of, hidden_view
from .fragments import (
    absent_after,
    fragments_of,
    fragments_view,
    in_brief,
    live_graph,
    live_in,
    sibling_pairs,
    sizes_of,
    triples_of,
)

SIBLINGS = Style("blue", meaning="siblings")
HAS_SIBLING = Style("purple", 0.3, 3, meaning="has a sibling")
ONLY_ONE = Style("orange", meaning="told apart by just one")
CONTRACTIBLE = Style("orange", 0.3, 3, meaning="contractible")


class ReduceChapter:
    """Beside G stands the cotree that it hides, or else what the machine has in memory."""

    def __init__(self, G: DrawnGraph, choice: Choice, bunches_only: bool) -> None:
        self.G, self.choice, self.bunches_only = G, choice, bunches_only

    def view(self, frame: Frame) -> View:
        G, k = self.G, frame.iteration
        ended, tree = frame.path[1] * frame.ends_step, cotree_of(G, live_in(frame))
        if ended == "5":
            gone = absent_after(frame, k)
            main = live_graph(G, f"G, after stage {k}", gone, (), {}, frame["stands_in"])
            if tree and k == 1 and not self.bunches_only:
                return View(main, chains_view(tree, gone), self.choice)
            return View(main, _shrinking(G, sizes_of(frame)), self.choice)

        fragments, styles = fragments_of(G, frame, k), dict[int, Style]()
        if ended == "1":
            styles = {v: HAS_SIBLING for pair in sibling_pairs(frame) for v in pair}
        elif ended == "3":
            styles = dict.fromkeys(triples_of(frame), CONTRACTIBLE)
        gone = absent_after(frame, k - 1)
        main = live_graph(G, f"G, stage {k}", gone, fragments, styles, frame["stands_in"])
        if ended == "3" and not (tree and styles):
            side = _differences(G, frame)
        elif tree:
            side = hidden_view(G, tree, fragments, styles)
        else:
            side = fragments_view(G, fragments) if fragments else sibling_matrix(G, frame)
        return View(main, side, self.choice)

    def story(self, frame: Frame) -> Story:
        G, k = self.G, frame.iteration
        fragments = fragments_of(G, frame, k)
        match frame.path[1]:
            case "1":
                pairs = sibling_pairs(frame)
                named = listing(map(G.set_name, pairs), 2, len(pairs))
                return Story(
                    f"Stage {k}: each pair counts the live vertices that tell its two apart. The "
                    f"count is 0 for {named}: these are siblings.",
                    ("siblings", "differences"),
                )
            case "2":
                named = in_brief([f.name(G) for f in fragments], 110)
                which = agree(len(fragments), "Its first vertex", "The first vertex of each")
                return Story(
                    f"Stage {k}: the siblings form {named}. {which} will stay.",
                    ("least_sibling", "stands_in"),
                )
            case "3":
                return Story(
                    f"Stage {k}: {self._contractible(frame)}", ("leaf_above", "differences")
                )
            case "4":
                lines = [f.name(G) for f in fragments if f.is_line]
                which = agree(len(lines), "Its lowest vertex", "The lowest vertex of each")
                return Story(
                    f"Stage {k}: each contractible vertex links to the next one below, if any, "
                    f"in the cotree. This gives {in_brief(lines, 80)}. {which} will stay."
                    if lines
                    else f"Stage {k}: the search finds no three contractible vertices in a row, "
                    "so there is no line.",
                    ("position", "stands_in"),
                )
        gone, left = np.flatnonzero(frame["removed_in"] == k), frame[f"ACT{k + 1}"]
        return Story(
            f"Stage {k} removes the {agree(len(gone), 'vertex', 'vertices')} "
            f"{G.vertices(gone, 4)}. That leaves the {agree(len(left), 'vertex', 'vertices')} "
            f"{G.vertices(left, 4)}, renumbered in a list without gaps.",
            (f"ACT{k + 1}", "ALIVE"),
        )

    def _contractible(self, frame: Frame) -> str:
        labels, triples = self.G.labels, triples_of(frame)
        if not triples:
            return "the search finds no contractible vertex."
        facts = [
            f"only {labels[u]} tells {labels[v]} from {labels[w]}" for v, u, w in triples.values()
        ]
        found = f"{agree(len(facts), 'vertex', 'vertices')} {self.G.vertices(triples, 3)}"
        shown = "; ".join(facts[: 3 if len(facts[0]) < 30 else 1])
        return f"the {found} {agree(len(facts), 'is', 'are')} contractible: {shown}."


def sibling_matrix(G: DrawnGraph, frame: Frame) -> Panel:
    note = "A 1 marks two live vertices that no third one tells apart."
    live = frame[f"ACT{frame.iteration}"]
    return matrix_view(G, "The sibling matrix", note, frame["siblings"], SIBLINGS, live)


def _differences(G: DrawnGraph, frame: Frame) -> Panel:
    title, live = "How many vertices tell two apart", frame[f"ACT{frame.iteration}"]
    note = "No pair is told apart by just one vertex."
    for v, w in np.argwhere(frame["differences"] == 1)[:1].tolist():
        u = frame["teller"][v, w]
        low, middle, high = (G.labels[live[x]] for x in (v, u, w))
        note = f"Only {middle} tells {low} from {high}"
        note += "." if frame["least_sibling"][u] == INFINITY else f", but {middle} has a sibling."
    return matrix_view(G, title, note, frame["differences"], ONLY_ONE, live)


@cached_until_changed
def _shrinking(G: DrawnGraph, sizes: tuple[int, ...]) -> Panel:
    pitch, floor = min((CANVAS[0] - 40) / len(sizes), 64), CANVAS[1] - 44
    things: list[Thing] = [caption("axis", CANVAS[0] / 2, floor + 34, "stages done")]
    every = int(18 / pitch * len(str(max(G.n, len(sizes)))) / 2) + 1
    for k, size in enumerate(sizes):
        x, height = (
            round(CANVAS[0] / 2 + pitch * (k + 0.5 - len(sizes) / 2), 1),
            max(round((floor - 26) * size / G.n, 1), 1),
        )
        style = Style("blue", 0.8 if k == len(sizes) - 1 else 0.35, 0)
        things.append(
            Node(f"bar{k}", x, floor - height / 2, "", style, round(0.78 * pitch, 1), height, "box")
        )
        if (len(sizes) - 1 - k) % every == 0:
            things.append(caption(f"size{k}", x, floor - height - 11, str(size), "ink"))
            things.append(caption(f"stage{k}", x, floor + 13, str(k)))
    return Panel("Live vertices after each stage", "", tuple(things))
