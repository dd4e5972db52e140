"""The steps that find the spiders from their children's counts alone, with `primitives=paper`."""

from collections import Counter
from collections.abc import Collection
from dataclasses import replace

from algorithms.path_cover.prime_nodes import IN_K, IN_S, IS_R
from algorithms.path_cover.tree import FIVE, THICK, THIN

from ...scene.model import CANVAS, Edge, Node, Panel, Style, Thing
from ...scene.shapes import caption
from ...scene.text import text_width
from ...teaching.lesson import Idea, Reason, Story, View
from ...teaching.outline import Procedure
from ...words import listing, shortened
from . import bounds
from .names import KINDS
from .prime_nodes import (
    NO_LEGS,
    PRIME_NODES,
    WHY_NO_LEGS,
    CountNeighbours,
    GuessRoles,
    OrderChildren,
    PrimeNodeStep,
    VerifyGuess,
    counts_view,
)
from .spider_view import ROLE_STYLES, THICK_EXAMPLE, THIN_EXAMPLE, Child, outlined_node, roles_view

ASKED = Style("ink", 0.14, 3.4, meaning="read in this step")
CELL = Style("rule", width=1)
MOST_COLUMNS = 9
_ROWS = ("child", "count", "sees", "misses")


class ListStep(PrimeNodeStep):
    """A step that shows the prime node's list of children as a table."""

    def node_view(self) -> View:
        return roles_view(self.G, self.frame, self.m)._replace(side=self.table())

    def name(self, child: Child) -> str:
        vertices = child.vertices
        return self.G.set_name(vertices) if len(vertices) > 1 else self.G.vertices(vertices)

    def table(self, read: Collection[tuple[str, int]] = ()) -> Panel:
        """Draw a column for each child. `read` marks cells, by their row and their child."""
        frame, children = self.frame, self.children
        by_node, shown = {child.node: child for child in children}, children[:MOST_COLUMNS]
        is_cut = len(shown) < len(children)
        pitch = min((CANVAS[0] - 70 - 18 * is_cut) / len(shown), 70)
        things: list[Thing] = []
        for r, row in enumerate(_ROWS):
            y = 40 + 52 * r + 10 * (r > 0)
            things.append(caption(f"row{r}", 32, y, row, "ink", 15))
            things += [caption(f"more{r}", CANVAS[0] - 10, y, "…", "ink")] * is_cut
            for k, child in enumerate(shown):
                style = ASKED if (row, child.node) in read else CELL
                at, size = (round(68 + pitch * (k + 0.5)), y), (round(pitch) - 4, 36)
                box = Node(f"{row}{child.node}", *at, "", style, *size, "box", 17)
                if row == "count":
                    things.append(box._replace(label=str(frame["quotient_degree"][child.node])))
                elif row == "child":
                    box = box._replace(id=f"c{child.node}", style=ROLE_STYLES[child.role])
                    things.append(self._named(box._replace(shape="round"), child))
                else:
                    other = frame["a_neighbour" if row == "sees" else "a_stranger"][child.node]
                    things.append(self._named(box, by_node[other]))
        note = "Of the others: how many it sees, and one of each kind."
        return Panel("The prime node's list", note, tuple(things))

    def _named(self, box: Node, child: Child) -> Node:
        full = self.G.walk(child.vertices, ",")
        label = next(
            s
            for k in range(7, 0, -1)
            if text_width(s := shortened(full, k), 14) <= box.w - 4 or k == 1
        )
        refs = tuple(f"v{v}" for v in child.vertices)
        return box._replace(label=label, font=14 if len(label) > 1 else 19, refs=refs, tip=full)


class ListChildren(ListStep):
    path = ("prime-nodes", "lists")
    title = "List each node's children"

    def node_view(self) -> View:
        if not self.frame.ends_step:
            return counts_view(self.G, self.frame, self.m)
        return super().node_view()._replace(main=outlined_node(self.G, self.frame, self.m, {}))

    def narration(self) -> Story:
        if not self.has_primes:
            return Story(
                "Every node lists its children. No prime node is among them, so no more is needed.",
                ("kind",),
            )
        return Story(
            "Every node lists its children. Beside its count, each child notes one other "
            "that it sees, and one that it misses.",
            ("listed", "a_neighbour", "a_stranger"),
        )

    def reason(self) -> Reason:
        return Reason(
            "The paper reads the graph on a node's children as if it were given. Getting it from "
            "the matrix takes O(n²) work, so that is counted apart, like the tree.",
            "All pairs of nodes are compared at once; sums that halve their terms give each child "
            "its place in O(log n) rounds.",
            "Each node has its list of children, with their counts. From here on the work is O(n).",
        )


REPRESENTATIVE_GRAPHS = Procedure(
    "Representative graphs",
    "Make what the next phase takes as given",
    bounds.REPRESENTATIVES,
    (
        CountNeighbours.line(
            stand_in=None,
            remark="Lemma 2.5 reads the graph on each node's children as if it were given. We "
            "make it from the matrix of G, in O(n²) work that is counted apart.",
        ),
        ListChildren.line(),
    ),
    "Prepare the lists",
)


class FindType(ListStep):
    path = ("prime-nodes", "type")
    title = "Thin or thick, by one count"
    remark = (
        "Given here: each node's list of children, and for each child its count, one "
        "child that it sees and one that it misses."
    )

    @property
    def asked(self) -> list[Child]:
        """The children whose counts decide the type."""
        q, first = len(self.children), self.frame["quotient_degree"][self.children[0].node]
        return self.children[: 5 if q == 5 else 2 if q % 2 and first == q // 2 else 1]

    def node_view(self) -> View:
        G, frame = self.G, self.frame
        main = outlined_node(G, frame, self.m, {v: ASKED for c in self.asked for v in c.vertices})
        table = self.table({("count", child.node) for child in self.asked})
        return roles_view(G, frame, self.m)._replace(main=main, side=table)

    def narration(self) -> Story:
        if not self.has_primes:
            return Story(
                "No node is prime, so none has to ask whether it is thin or thick.", ("kind",)
            )
        shape, children, asked = self.shape, self.children, self.asked
        counts = [int(self.frame["quotient_degree"][child.node]) for child in asked]
        legs, heads = divmod(len(children), 2)
        if len(asked) == 5:
            what = "a path, a cycle or a house" if shape == FIVE else "a thin spider with a head"
            text = (
                f"A node with five children reads all five counts: {listing(map(str, counts), 5)}. "
                f"They are those of {what}."
            )
        else:
            skipped = "The first child's count is a head's, so the second decides. "
            text = (
                f"{skipped * (len(asked) > 1)}With {len(children)} children, a thin spider's legs "
                f"count 1 or {legs + heads}. The child {self.name(asked[-1])} counts {counts[-1]}, "
                f"so if this is a spider, it is {KINDS[shape]}."
            )
        return Story(text, ("shape", "quotient_degree"))

    def reason(self) -> Reason:
        return Reason(
            "All feet of a spider count alike, and so do all body vertices, so one speaks for all. "
            "Five children need a closer look, since a path, a cycle or a house is allowed too."
            if self.has_primes
            else "Thin and thick are shapes of a spider, and a spider would show as a prime node.",
            "Each node has one processor, which reads at most five counts, however many children "
            "it has.",
        )

    def idea(self) -> Idea:
        return Idea(
            "With k legs, a thin spider counts 1 and k, and a thick one k\xa0−\xa01 and "
            "2k\xa0−\xa02. A head adds 1 to the body's. From three legs on, one leg vertex's count "
            "tells the two apart.",
            (
                _with_counts(THIN_EXAMPLE, "Example: thin, counts 1 and 3"),
                _with_counts(THICK_EXAMPLE, "Example: thick, counts 2 and 4"),
            ),
        )


def _with_counts(example: Panel, title: str) -> Panel:
    """Label each vertex of an example with its degree."""
    edges = (thing for thing in example.things if isinstance(thing, Edge))
    counts = Counter(end for edge in edges for end in (edge.source, edge.target))
    things = (
        t._replace(label=str(counts[t.id])) if isinstance(t, Node) else t for t in example.things
    )
    return replace(example, title=title, things=tuple(things))


class TakeRoles(ListStep, GuessRoles):
    path = ("prime-nodes", "roles")
    title = "Guess the feet, body and head"
    remark = "The paper calls these S, K and R."

    def narration(self) -> Story:
        if not self.has_primes:
            return Story("With no prime node, no child has a role to take.", ("kind",))
        return Story(self.guess(), ("role", "quotient_degree"))

    def reason(self) -> Reason:
        return Reason(
            "Once the shape and the number of children are known, each role has one possible "
            "count. So a child need not look at any other."
            if self.has_primes
            else "The children of a union or a join are all treated alike.",
            "No two may read one cell, so the shape is handed along the list, up and down a tree: "
            "O(log n) rounds and O(n) work.",
        )


class AddUpRoles(ListStep, VerifyGuess):
    title = "Add up the roles, or else stop"
    remark = (
        "Lemmas 2.2 and 2.5 assume a spider and find only its type. We also verify it "
        "and find its legs, within the same bounds."
    )

    def table(self, read: Collection[tuple[str, int]] = ()) -> Panel:
        """Add the totals, which are differences of the prefix sums at the two ends of the list."""
        frame, table, t = self.frame, super().table(read), self.G.n + self.m
        if not frame.ends_step or self.shape == FIVE:
            return table
        sums, first = frame["before(tally)"], frame["list_start"][t]
        totals = sums[:, first + frame["child_count"][t]] - sums[:, first]
        captions = []
        for role, word in ((IN_S, "feet"), (IN_K, "body"), (IS_R, "head")):
            x, color = CANVAS[0] / 2 + 120 * (role - 1), ROLE_STYLES[role].color
            captions.append(caption(f"total{role}", x, 268, f"{word}: {totals[role]}", color, 19))
        return replace(table, things=(*table.things, *captions))

    def narration(self) -> Story:
        if not self.has_primes:
            return super().narration()
        legs, heads = divmod(len(self.children), 2)
        spider = f"{legs} feet, as many body vertices and {('no', 'one')[heads]} head"
        found = "five single vertices" if self.shape == FIVE else spider
        return Story(
            f"Each prime node adds up its children's roles; this one has {found}. No node "
            "fails, so G is P4-tidy, and the algorithm applies.",
            ("tally", "offends"),
        )

    def reason(self) -> Reason:
        why = (
            "If the roles add up, the body's counts exceed all others' by just what its own pairs "
            "supply. So the body is all adjacent, the rest not at all, and no pair needs a test."
        )
        return Reason(
            why if self.has_primes and not self.frame.result else super().reason().why,
            "Prefix sums along all lists at once add up the roles, in O(log n) rounds and O(n) "
            "work.",
        )


class PairLegs(ListStep):
    path = ("prime-nodes", "legs")
    title = "Pair the legs"

    def node_view(self) -> View:
        row, role = ("sees", IN_S) if self.shape == THIN else ("misses", IN_K)
        read = {(row, child.node) for child in self.children if child.role == role}
        table = self.table(read if self.shape in (THIN, THICK) else ())
        return roles_view(self.G, self.frame, self.m)._replace(main=table)

    def narration(self) -> Story:
        if not self.has_primes:
            return NO_LEGS
        frame, shape, children = self.frame, self.shape, self.children
        arrays = ("other_end", "role")
        if shape == FIVE:
            return Story("A path, cycle or house of five has no legs to pair.", arrays)
        names = {child.node: self.name(child) for child in children}
        feet = [child.node for child in children if child.role == IN_S]
        legs = listing(
            (f"{names[s]} with {names[frame['other_end'][s]]}" for s in feet), 3, len(feet)
        )
        rule = (
            "foot takes the child it sees"
            if shape == THIN
            else "body vertex takes the child it misses"
        )
        return Story(f"In a {KINDS[shape]} spider, each {rule}. That pairs {legs}.", arrays)

    def reason(self) -> Reason:
        return Reason(
            "A thin spider's foot sees only its own body vertex; a thick one's body vertex misses "
            "only its own foot. Either way, the one child noted is the right one."
            if self.has_primes
            else WHY_NO_LEGS,
            "One processor per child looks up one cell, and no two find the same partner.",
        )


class OrderChildrenOptimally(OrderChildren):
    def reason(self) -> Reason:
        simple = super().reason()
        return simple._replace(
            fast="Prefix sums number the feet and give each list its room, in O(log n) rounds and "
            "O(n) work."
        )


SPIDERS = PRIME_NODES._replace(
    lines=tuple(
        step.line() for step in (FindType, TakeRoles, AddUpRoles, PairLegs, OrderChildrenOptimally)
    )
)
