"""The chapter on finding the spiders from their children's counts alone."""

from collections import Counter
from dataclasses import replace

import numpy as np

from algorithms.path_cover.prime_nodes import IN_K, IN_S, IS_R
from algorithms.path_cover.tree import FIVE, THICK, THIN

from ....pictures.bands import outline
from ....pictures.graph_view import EDGE, Drawing
from ....scene.model import CANVAS, Edge, Node, Panel, Style, Thing
from ....scene.shapes import caption
from ....scene.text import text_width
from ....teaching.lesson import Frame, Idea, Story, View
from ....words import listing, shortened
from ..names import KINDS
from ..shape_ideas import THICK_EXAMPLE, THIN_EXAMPLE
from ..spiders import MARKS, Child, PrimeChapter, children_of, shown_prime

ASKED = Style("ink", 0.14, 3.4, meaning="read in this step")
CELL = Style("rule", width=1)
MOST_COLUMNS = 9
_ROWS = ("child", "count", "sees", "misses")
_PLURALS = {IN_S: "feet", IN_K: "body", IS_R: "head"}
_NO_PRIMES = {
    "lists": "Every node lists its children. No prime node is among them, so no more is needed.",
    "type": "No node is prime, so none has to ask whether it is thin or thick.",
    "roles": "With no prime node, no child has a role to take.",
}


def _with_counts(example: Panel, title: str) -> Panel:
    edges = (thing for thing in example.things if isinstance(thing, Edge))
    counts = Counter(end for edge in edges for end in (edge.source, edge.target))
    things = (
        t._replace(label=str(counts[t.id])) if isinstance(t, Node) else t for t in example.things
    )
    return replace(example, title=title, things=tuple(things))


ONE_COUNT = Idea(
    "With k legs, a thin spider counts 1 and k, and a thick one k\xa0−\xa01 and 2k\xa0−\xa02. A "
    "head adds 1 to the body's. From three legs on, one leg vertex's count tells the two apart.",
    (
        _with_counts(THIN_EXAMPLE, "Example: thin, counts 1 and 3"),
        _with_counts(THICK_EXAMPLE, "Example: thick, counts 2 and 4"),
    ),
)


class DegreeChapter(PrimeChapter):
    def view(self, frame: Frame) -> View:
        G, step, m = self.G, frame.path[1], shown_prime(frame, self.picked)
        if m is None or step in ("quotients", "order"):
            return super().view(frame)
        if step == "lists" and not frame.ends_step:
            return super().view(replace(frame, path=(frame.path[0], "quotients"), ends_step=True))
        whole, table = super().view(frame), self._table(frame, m)
        if step == "legs":
            return whole._replace(main=table)
        if step in ("roles", "verify"):
            return whole._replace(side=table)
        module = outline(G, np.flatnonzero(frame["spans"][m]), "purple", "the prime node")
        asked = {v: ASKED for child in self._asked(frame, m) for v in child.vertices}
        drawing = Drawing(G, EDGE, vertices=asked, extra=module)
        return whole._replace(main=drawing.panel(), side=table)

    def story(self, frame: Frame) -> Story:
        step, m = frame.path[1], shown_prime(frame, self.picked)
        if m is None and step in _NO_PRIMES:
            return Story(_NO_PRIMES[step], ("kind",))
        if m is None or step in ("quotients", "order"):
            return super().story(frame)
        children, shape = children_of(self.G, frame, m), frame["shape"][self.G.n + m]
        match step:
            case "lists":
                return Story(
                    "Every node lists its children. Beside its count, each child notes one other "
                    "that it sees, and one that it misses.",
                    ("listed", "a_neighbour", "a_stranger"),
                )
            case "type":
                return Story(self._type(frame, m, children), ("shape", "quotient_degree"))
            case "roles":
                return Story(self._guess(frame, m, children), ("role", "quotient_degree"))
            case "verify":
                found = (
                    "five single vertices"
                    if shape == FIVE
                    else f"{len(children) // 2} feet, as many body vertices and "
                    f"{('no', 'one')[len(children) % 2]} head"
                )
                return Story(
                    f"Each prime node adds up its children's roles; this one has {found}. No node "
                    "fails, so G is P4-tidy, and the algorithm applies.",
                    ("tally", "offends"),
                )
        return Story(self._legs(frame, shape, children), ("other_end", "role"))

    def _name(self, child: Child) -> str:
        vertices = child.vertices
        return self.G.set_name(vertices) if len(vertices) > 1 else self.G.vertices(vertices)

    def _asked(self, frame: Frame, m: int) -> list[Child]:
        """The children whose counts decide the type."""
        if frame.path[1] != "type":
            return []
        children = children_of(self.G, frame, m)
        q, first = len(children), frame["quotient_degree"][children[0].node]
        return children[: 5 if q == 5 else 2 if q % 2 and first == q // 2 else 1]

    def _type(self, frame: Frame, m: int, children: list[Child]) -> str:
        shape, asked = frame["shape"][self.G.n + m], self._asked(frame, m)
        counts = [int(frame["quotient_degree"][child.node]) for child in asked]
        legs, heads = divmod(len(children), 2)
        if len(asked) == 5:
            what = "a path, a cycle or a house" if shape == FIVE else "a thin spider with a head"
            return (
                f"A node with five children reads all five counts: {listing(map(str, counts), 5)}. "
                f"They are those of {what}."
            )
        skipped = "The first child's count is a head's, so the second decides. " * (len(asked) > 1)
        return (
            f"{skipped}With {len(children)} children, a thin spider's legs count 1 or "
            f"{legs + heads}. The child {self._name(asked[-1])} counts {counts[-1]}, so if this is "
            f"a spider, it is {KINDS[shape]}."
        )

    def _legs(self, frame: Frame, shape: int, children: list[Child]) -> str:
        if shape == FIVE:
            return "A path, cycle or house of five has no legs to pair."
        names = {child.node: self._name(child) for child in children}
        feet = [child.node for child in children if child.role == IN_S]
        legs = listing(
            (f"{names[s]} with {names[frame['other_end'][s]]}" for s in feet), 3, len(feet)
        )
        rule = (
            "foot takes the child it sees"
            if shape == THIN
            else "body vertex takes the child it misses"
        )
        return f"In a {KINDS[shape]} spider, each {rule}. That pairs {legs}."

    def _table(self, frame: Frame, m: int) -> Panel:
        """A column for each child, in the order of the node's list."""
        G, step = self.G, frame.path[1]
        children, shape = children_of(G, frame, m), frame["shape"][G.n + m]
        by_node, shown = {child.node: child for child in children}, children[:MOST_COLUMNS]
        read = {("count", child.node) for child in self._asked(frame, m)}
        if step == "legs" and shape in (THIN, THICK):
            row, role = ("sees", IN_S) if shape == THIN else ("misses", IN_K)
            read = {(row, child.node) for child in children if child.role == role}
        is_cut = len(shown) < len(children)
        pitch = min((CANVAS[0] - 70 - 18 * is_cut) / len(shown), 70)
        things: list[Thing] = []
        for r, row in enumerate(_ROWS):
            y = 40 + 52 * r + 10 * (r > 0)
            things.append(caption(f"row{r}", 32, y, row, "ink", 15))
            things += [caption(f"more{r}", CANVAS[0] - 10, y, "…", "ink")] * is_cut
            for k, child in enumerate(shown):
                style = ASKED if (row, child.node) in read else CELL
                box = Node(
                    f"{row}{child.node}",
                    round(68 + pitch * (k + 0.5)),
                    y,
                    "",
                    style,
                    round(pitch) - 4,
                    36,
                    "box",
                    17,
                )
                if row == "count":
                    things.append(box._replace(label=str(frame["quotient_degree"][child.node])))
                elif row == "child":
                    box = box._replace(id=f"c{child.node}", style=MARKS[child.role], shape="round")
                    things.append(self._named(box, child))
                else:
                    other = frame["a_neighbour" if row == "sees" else "a_stranger"][child.node]
                    things.append(self._named(box, by_node[other]))
        if step == "verify" and frame.ends_step and shape != FIVE:
            things += _totals(frame, G.n + m)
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


def _totals(frame: Frame, t: int) -> list[Node]:
    """The differences of the prefix sums at the two ends of the node's list."""
    sums, first = frame["before(tally)"], frame["list_start"][t]
    totals = sums[:, first + frame["child_count"][t]] - sums[:, first]
    return [
        caption(
            f"total{role}",
            CANVAS[0] / 2 + 120 * (role - 1),
            268,
            f"{word}: {totals[role]}",
            MARKS[role].color,
            19,
        )
        for role, word in _PLURALS.items()
    ]
