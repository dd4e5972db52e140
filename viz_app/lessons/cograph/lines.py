"""Steps 3 and 4 of reduce, which find the contractible vertices and link them into lines."""

import numpy as np

from algorithms.pram import INFINITY

from ...pictures.examples import STRESSED
from ...pictures.graph_view import EDGE, VERTEX
from ...pictures.matrices import matrix_view
from ...scene.model import Edge, Panel, Style, Thing
from ...scene.question import Question
from ...teaching.asking import vertex_choices
from ...teaching.lesson import Idea, Reason, Story, View
from ...teaching.step import asks
from ...words import agree
from .bunches import FindBunches
from .fragments import STAYS, live_in, short_listing, triples_of
from .hidden_cotree import GONE, cotree_of
from .spines import MORE, illustrated, leaf_at, spine_of
from .stage import FEWEST_LIVE, StageStep

ONLY_ONE = Style("orange", meaning="told apart by just one")
CONTRACTIBLE = Style("orange", 0.3, 3, meaning="contractible")

MOST_TO_FIND = 3  # if more vertices are contractible, the question asks for any one of them


class FindContractible(StageStep):
    path = ("reduce", "3")
    number = "3"
    title = "Find vertices that alone tell two others apart"
    remark = (
        "Unlike the printed Z₀ and Z₁, we count neither v nor w as telling the "
        "two apart, and ask that u has no sibling."
    )

    def view(self) -> View:
        if not self.frame.ends_step:
            return super().view()
        styles = dict.fromkeys(triples_of(self.frame), CONTRACTIBLE)
        shows_tree = styles and cotree_of(self.G, live_in(self.frame))
        return self.highlighting(styles, None if shows_tree else self._difference_matrix())

    def _difference_matrix(self) -> Panel:
        frame = self.frame
        title, live = "How many vertices tell two apart", frame[f"ACT{frame.iteration}"]
        note = "No pair is told apart by just one vertex."
        for v, w in np.argwhere(frame["differences"] == 1)[:1].tolist():
            u = frame["teller"][v, w]
            low, middle, high = (self.G.labels[live[x]] for x in (v, u, w))
            note = f"Only {middle} tells {low} from {high}"
            note += (
                "." if frame["least_sibling"][u] == INFINITY else f", but {middle} has a sibling."
            )
        return matrix_view(self.G, title, note, frame["differences"], ONLY_ONE, live)

    def narration(self) -> Story:
        return Story(
            f"Stage {self.frame.iteration}: {self._finding()}", ("leaf_above", "differences")
        )

    def _finding(self) -> str:
        labels, triples = self.G.labels, triples_of(self.frame)
        if not triples:
            return "the search finds no contractible vertex."
        facts = [
            f"only {labels[u]} tells {labels[v]} from {labels[w]}" for v, u, w in triples.values()
        ]
        found = f"{agree(len(facts), 'vertex', 'vertices')} {self.G.vertices(triples, 3)}"
        shown = "; ".join(facts[: 3 if len(facts[0]) < 30 else 1])
        return f"the {found} {agree(len(facts), 'is', 'are')} contractible: {shown}."

    def reason(self) -> Reason:
        return Reason(
            self._why(),
            f"All pairs and third vertices, {self.frame.step.peak:,} processors, look for a count "
            "of 1 at once; halving collects their finds: O(log n) rounds.",
        )

    def _why(self) -> str:
        frame = self.frame
        if (frame["leaf_above"] != INFINITY).any():
            return (
                "A deep, thin cotree has few siblings, so we need pieces from its middle too. A "
                "contractible vertex is a leaf on such a thin stretch, and G alone gives it away."
            )
        if len(live_in(frame)) < 4:
            return (
                "In a cotree, a contractible leaf has a leaf above it and at least two below. That "
                f"takes four vertices, and only {len(live_in(frame))} are live."
            )
        if (frame["least_sibling"] != INFINITY).all():
            return (
                "A contractible vertex has no sibling, and here every live vertex has one. That is "
                "no loss: the bunches alone will remove at least half."
            )
        return (
            "A contractible leaf lies on a thin stretch of a cotree. A cotree without long thin "
            "stretches has many bunches, and those will shrink it."
        )

    def idea(self) -> Idea | None:
        G = self.G
        if self.frame.iteration != 1 or not (triples := triples_of(self.frame)):
            return None
        adjacent, (v, u, w) = G.graph.adjacent, next(iter(triples.values()))
        low, middle, high = (G.labels[x] for x in (v, u, w))
        places = {v: (0.0, 50.0), u: (100.0, 0.0), w: (200.0, 50.0)}
        common = np.flatnonzero(adjacent[v] & adjacent[w])[:1].tolist()
        places.update(dict.fromkeys(common, (100.0, 100.0)))
        things: list[Thing] = [
            leaf_at(f"l{x}", *at, G.labels[x], STRESSED if x == u else VERTEX)
            for x, at in places.items()
        ]
        things += (
            Edge(f"l{x}", f"l{y}", STRESSED if {x, y} in ({u, v}, {u, w}) else EDGE)
            for x in places
            for y in places
            if x < y and adjacent[x, y]
        )
        return illustrated(
            f"Only {middle} tells {low} from {high}. With more nodes between them in a cotree, or "
            f"more hanging beside {middle}, a second leaf would do so too. So the three hang from "
            "three nodes in a row: a thin stretch.",
            (
                Panel(f"In G: only {middle} tells {low} from {high}", things=tuple(things)),
                spine_of(
                    f"In a cotree: only {middle} between them",
                    [MORE, low, middle, high],
                    int(adjacent[v, w]),
                    {2: STRESSED},
                ),
            ),
        )

    @asks("contractible")
    def which_are_contractible(self) -> Question | None:
        frame = self.frame
        G, names, k = self.G, self.G.labels, frame.iteration
        live = frame[f"ACT{k}"].tolist()
        sibling = {
            v: live[c] for v, c in zip(live, frame["least_sibling"], strict=True) if c != INFINITY
        }
        found = {v for v, c in zip(live, frame["leaf_above"], strict=True) if c != INFINITY}
        pairs = np.argwhere(frame["differences"] == 1).tolist()
        told = {live[frame["teller"][v, w]]: (live[v], live[w]) for v, w in reversed(pairs)}
        # On a graph that is no cograph, the machine may pass over some that the rule would admit.
        if len(live) < FEWEST_LIVE or len(sibling) == len(live) or found != told.keys() - sibling:
            return None

        def why(u: int) -> str:
            return (
                f"{names[u]} has no sibling, and it alone tells {G.vertices(told[u])} apart: "
                f"{self.tells_apart(u, *told[u])}."
            )

        def why_not(u: int) -> str:
            if u in sibling:
                return f"{names[u]} has a sibling, {names[sibling[u]]}."
            adjacent = G.graph.adjacent
            apart = [
                (v, w) for v in live for w in live if w != u and adjacent[u, v] > adjacent[u, w]
            ]
            if not apart:
                return f"{names[u]} treats all other live vertices alike, so it tells no two apart."
            v, w = apart[0]
            x = next(x for x in live if x not in (u, v, w) and adjacent[x, v] != adjacent[x, w])
            return (
                f"{names[u]} is never alone in telling two vertices apart. It tells {names[v]} "
                f"from {names[w]}, say, but so does {names[x]}."
            )

        candidates, is_single = vertex_choices(G, live), len(found) > MOST_TO_FIND
        whole = candidates.answer(found, why, why_not)
        each = tuple(whole._replace(right={ref: reason}) for ref, reason in whole.right.items())
        return Question(
            f"Find one vertex that is contractible in stage {k}."
            if is_single
            else f"Which vertices are contractible in stage {k}?",
            "Such a vertex has no sibling, and is the only live vertex that tells some two others "
            "apart.",
            candidates.labels,
            each if is_single else (whole,),
            self.lesson.outline.find(FindBunches.path),
            *self.question_pictures(),
            is_single=is_single,
        )


class FindLines(StageStep):
    path = ("reduce", "4")
    number = "4"
    title = "Link those up: lines"
    remark = (
        "The paper leaves unsaid that a line needs odd length, and that its "
        "deepest leaf must be the one to stay."
    )

    def narration(self) -> Story:
        k = self.frame.iteration
        lines = [f.name(self.G) for f in self.fragments if f.is_line]
        which = agree(len(lines), "Its lowest vertex", "The lowest vertex of each")
        return Story(
            f"Stage {k}: each contractible vertex links to the next one below, if any, "
            f"in the cotree. This gives {short_listing(lines, 80)}. {which} will stay."
            if lines
            else f"Stage {k}: the search finds no three contractible vertices in a row, "
            "so there is no line.",
            ("position", "stands_in"),
        )

    def reason(self) -> Reason:
        return Reason(
            self._why(),
            "All vertices follow their links, if any, to the bottom at once; pointer jumping "
            "doubles their reach each round: O(log n) rounds.",
        )

    def _why(self) -> str:
        if any(f.is_line for f in self.fragments):
            return (
                "Taking out two nodes in a row keeps 0 and 1 alternating, so we still have a "
                "cotree. So all above the lowest leaf can go at once, in pairs; an odd one out at "
                "the top stays."
            )
        if (self.frame["leaf_above"] != INFINITY).any():
            return (
                "The lowest leaf of a line stays, and the others go in pairs, so that 0 and 1 "
                "still alternate. With fewer than three, nothing could go."
            )
        if self.is_one_bunch:
            return (
                "Every stage runs the same five steps, whatever it finds. A search in vain costs "
                "no more rounds than one that succeeds, so it does no harm to the bound."
            )
        return (
            "Lines are needed only where a cotree is deep and thin. In a cograph without a line, "
            "the bunches alone remove at least a tenth of the vertices."
        )

    def idea(self) -> Idea | None:
        if self.frame.iteration == 1:
            return self._which_end_is_up()
        return why_lines_are_needed() if self.frame.iteration == 2 else None

    def _which_end_is_up(self) -> Idea | None:
        line = next((f for f in self.fragments if f.is_line), None)
        if line is None:
            return None
        v, u, w = line.vertices[:3]
        adjacent = self.G.graph.adjacent
        if (
            self.frame["differs"][v, w].nonzero()[0].tolist() != [u]
            or adjacent[w, v] != adjacent[w, u]
        ):
            return None  # G has no cotree
        low, middle, high = (self.G.labels[x] for x in (v, u, w))
        alike = f"both {low} and {middle}" if line.label else f"neither {low} nor {middle}"
        title = "The line" if len(line.vertices) == 3 else "The lowest three of the line"
        return illustrated(
            f"Which end is up? A higher leaf treats those below it alike. In G, {high} is adjacent "
            f"to {alike}, but {low} tells the other two apart. So {high} is on top. And "
            f"{low}–{middle} is {'no' if line.label else 'an'} edge, so {middle} hangs from a "
            f"{1 - line.label}, and {low} from a {line.label}.",
            (
                spine_of(
                    title, [MORE, low, middle, high, MORE], line.label, {1: STAYS, 2: GONE, 3: GONE}
                ),
                spine_of(f"Without {middle} and {high}", [MORE, low, MORE], line.label, {1: STAYS}),
            ),
        )


def why_lines_are_needed() -> Idea:
    """Give the lemma that the lesson shows both with and without lines."""
    leaves, gone = "stuvwxyz", dict.fromkeys((1, 3, 4, 5, 6), GONE)
    return illustrated(
        "Why look for lines at all? The thinnest cotree has just one bunch, at its very bottom. "
        "Bunches alone would peel it one leaf at a time, in n − 1 stages. A line takes out nearly "
        "all of its middle in one.",
        (spine_of("Example: the bunch loses 1 leaf, the line 4", leaves, 0, gone),),
    )
