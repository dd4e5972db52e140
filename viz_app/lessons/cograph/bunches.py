"""Steps 1 and 2 of reduce, which find the siblings and group them into bunches."""

import numpy as np

from ...pictures.examples import STRESSED
from ...scene.model import Panel, Style
from ...scene.question import Answer, Question
from ...teaching.asking import vertex_choices
from ...teaching.lesson import Idea, Reason, Story, View
from ...teaching.step import asks
from ...words import agree, counted, listing
from .fragments import live_in, short_listing, sibling_pairs
from .spines import MORE, illustrated, spine_of
from .stage import FEWEST_LIVE, StageStep

HAS_SIBLING = Style("purple", 0.3, 3, meaning="has a sibling")


class FindSiblings(StageStep):
    path = ("reduce", "1")
    number = "1"
    title = "Find siblings; without any, G is not a cograph"
    remark = (
        "A cograph needs at most log n / log(10/9) stages. The paper prints "
        "9/10, which would reject every graph."
    )

    def view(self) -> View:
        pairs = sibling_pairs(self.frame) if self.frame.ends_step else []
        return self.highlighting({v: HAS_SIBLING for pair in pairs for v in pair})

    def narration(self) -> Story:
        pairs = sibling_pairs(self.frame)
        named = listing(map(self.G.set_name, pairs), 2, len(pairs))
        return Story(
            f"Stage {self.frame.iteration}: each pair counts the live vertices that tell its two "
            f"apart. The count is 0 for {named}: these are siblings.",
            ("siblings", "differences"),
        )

    def reason(self) -> Reason:
        return Reason(
            self._why(),
            f"All {len(live_in(self.frame))}³ = {self.frame.step.peak:,} triples answer at once; "
            "halving adds up each pair's answers, and halving again looks for a 0: O(log n) "
            "rounds.",
        )

    def _why(self) -> str:
        frame = self.frame
        if frame.result:
            return (
                "If G were a cograph, the live vertices would have a cotree, and the leaves of its "
                "deepest node would be siblings. Unions and joins can never build a P4."
            )
        if frame.iteration == 1:
            return (
                "In a cotree, siblings are exactly the leaves that share a parent. So G alone "
                "shows us the tips of the unknown tree; and if it has no siblings, it has no "
                "cotree."
            )
        if frame.iteration == 2:
            return (
                f"The vertices {self.G.vertices(sibling_pairs(frame)[0])} are siblings now because "
                "all that told them apart have gone. Cutting off a cotree's tips lays bare new "
                "ones."
            )
        return (
            "The deepest node of a cotree has only leaves below it, so a cograph with two or more "
            "vertices has siblings. Without any, the answer would be no."
        )

    def idea(self) -> Idea | None:
        G, frame = self.G, self.frame
        if frame.iteration != 1:
            return None
        names, adjacent, drawings = G.labels, G.graph.adjacent, []
        for v, w in sibling_pairs(frame)[-1:]:
            above = [z for z in range(G.n) if z not in (v, w) and adjacent[z, v] != adjacent[v, w]]
            title = f"Siblings: {names[v]} and {names[w]} share a parent"
            leaves = [names[x] for x in (v, w, *above[:1])]
            if above:
                title = f"One parent: {leaves[2]} meets {names[v]} and {names[w]} at the same node"
            drawings.append(spine_of(title, leaves, int(adjacent[v, w]), {2: STRESSED}))
        counts = frame["differences"]
        pairs = np.argwhere(counts == counts[counts > 0].min(initial=G.n))
        for v, w in pairs[len(pairs) // 2 :][:1].tolist():
            u = int(frame["differs"][v, w].argmax())
            v, w = (v, w) if adjacent[w, u] == adjacent[w, v] else (w, v)
            low, leaves = int(adjacent[u, v]), [names[x] for x in (v, u, w)]
            title = (
                f"Two parents: {leaves[1]} meets {leaves[0]} at a {low}, "
                f"but {leaves[2]} at a {1 - low}"
            )
            if frame["siblings"][u, v]:
                drawings.append(spine_of(title, leaves, low, {1: STRESSED}))
            else:
                drawings.append(spine_of(title, [MORE, *leaves], 1 - low, {2: STRESSED}))
        return illustrated(
            "Two leaves of one parent meet any third leaf at the same node, so it treats them "
            "alike. Two leaves of different parents have both a 0 and a 1 between them, and some "
            "third leaf tells them apart.",
            tuple(drawings),
        )

    def rejection(self) -> tuple[str, Panel]:
        """Say why the run ends here with a no, and draw the evidence."""
        left = counted(len(self.frame["siblings"]), "live vertex")
        why = f"Stage {self.frame.iteration}: no two of the {left} are siblings."
        return why, self.sibling_matrix()


class FindBunches(StageStep):
    path = ("reduce", "2")
    number = "2"
    title = "Group them: bunches"

    def narration(self) -> Story:
        k, fragments = self.frame.iteration, self.fragments
        named = short_listing([f.name(self.G) for f in fragments], 110)
        which = agree(len(fragments), "Its first vertex", "The first vertex of each")
        return Story(
            f"Stage {k}: the siblings form {named}. {which} will stay.",
            ("least_sibling", "stands_in"),
        )

    def reason(self) -> Reason:
        return Reason(
            self._why(),
            "All vertices seek their first sibling at once; comparing in pairs halves the "
            "candidates each round: O(log n) rounds.",
        )

    def _why(self) -> str:
        if self.is_one_bunch:
            return (
                "All live vertices are in one bunch, so their cotree has one inner node. That is a "
                "1 if they are adjacent, and a 0 if not."
            )
        if self.frame.iteration == 1:
            return (
                "Every other vertex treats the members of a bunch alike, so one can speak for all. "
                "Noting the members and the 0 or 1 is enough to put the rest back later."
            )
        return (
            "A sibling's sibling is a sibling too, so bunches never overlap. All of them can "
            "shrink in the same stage, and none waits for another."
        )

    @asks("bunch")
    def which_form_a_bunch(self) -> Question | None:
        G, names, k = self.G, self.G.labels, self.frame.iteration
        live, adjacent = self.frame[f"ACT{k}"].tolist(), G.graph.adjacent
        if len(live) < FEWEST_LIVE:
            return None
        candidates = vertex_choices(G, live)

        def answer(members: tuple[int, ...]) -> Answer:
            def why(v: int) -> str:
                w = next(w for w in members if w != v)
                return (
                    f"No third vertex tells {names[v]} from {names[w]}: both are in the bunch "
                    f"{G.set_name(members)}."
                )

            def why_not(v: int) -> str:
                w = members[0]
                u = next(u for u in live if u not in (v, w) and adjacent[u, v] != adjacent[u, w])
                return f"{names[v]} is no sibling of {names[w]}: {self.tells_apart(u, v, w)}."

            return candidates.answer(members, why, why_not)

        return Question(
            f"Which vertices form a bunch in stage {k}? If there are several bunches, choose one.",
            "A bunch is a largest group of two or more siblings: no other live vertex is adjacent "
            "to one of them but not to another.",
            candidates.labels,
            tuple(answer(fragment.vertices) for fragment in self.fragments),
            self.lesson.outline.find(("reduce", "5") if k > 1 else ("start",)),
            *self.question_pictures(),
        )
