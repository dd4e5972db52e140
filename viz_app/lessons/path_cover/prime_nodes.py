"""The steps that recognise the prime nodes from the matrix of G, and put the tree in order."""

from dataclasses import replace
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np

from algorithms.comparability.decomposition import PRIME
from algorithms.path_cover.prime_nodes import IN_FIVE, IN_K, IN_S, IS_R
from algorithms.path_cover.tree import FIVE, THICK, THIN
from algorithms.pram import NONE

from ...pictures.bands import outline
from ...pictures.drawn_graph import DrawnGraph
from ...pictures.graph_view import EDGE, Drawing, plain_graph
from ...scene.model import Edge, Node, Panel, Style, Verdict
from ...scene.question import Question
from ...teaching.asking import vertex_choices
from ...teaching.lesson import Ending, Frame, Idea, Reason, Story, View
from ...teaching.outline import Procedure
from ...teaching.step import Step, asks
from ...words import agree, listing
from . import bounds
from .names import KINDS
from .spider_view import (
    DOUBLED_FOOT,
    THICK_EXAMPLE,
    THIN_EXAMPLE,
    Child,
    children_of,
    example,
    outlined_node,
    ring_view,
    roles_view,
    shown_prime,
    spider_view,
)
from .trees import decomposition_view, ordered_view

if TYPE_CHECKING:
    from .lesson import PathCoverLesson

CONFIRMED = Style("green", width=3.4, meaning="tested: these edges, and no others")
# What the step that pairs the legs says, in either form, if G has no prime node.
NO_LEGS = Story("With no prime node, there is no spider whose legs could be paired.", ("kind",))
WHY_NO_LEGS = "Legs belong to spiders, and a spider would show as a prime node."


class PrimeNodeStep(Step["PathCoverLesson"]):
    """A step that works on all prime nodes at once. Its pictures and words follow one of them."""

    @property
    def has_primes(self) -> bool:
        return bool((self.frame["kind"] == PRIME).any())

    @cached_property
    def m(self) -> int:
        """The multiplex of the prime node that is shown. G must have a prime node."""
        return shown_prime(self.frame, self.lesson.picked)

    @cached_property
    def children(self) -> list[Child]:
        return children_of(self.G, self.frame, self.m)

    @property
    def shape(self) -> int:
        return int(self.frame["shape"][self.G.n + self.m])

    def view(self) -> View:
        return self.node_view() if self.has_primes else self.tree_view()

    def tree_view(self) -> View:
        return View(plain_graph(self.G), decomposition_view(self.G, self.frame))

    def node_view(self) -> View:
        """Draw the two pictures for a graph that has a prime node."""
        return roles_view(self.G, self.frame, self.m)


def counts_view(G: DrawnGraph, frame: Frame, m: int) -> View:
    """Draw a prime node with the number of neighbours beside each child."""
    counts = {c.node: str(frame["quotient_degree"][c.node]) for c in children_of(G, frame, m)}
    return View(outlined_node(G, frame, m, {}), ring_view(G, frame, m, counts))


class CountNeighbours(PrimeNodeStep):
    path = ("prime-nodes", "quotients")
    title = "Each child counts its neighbours"
    stand_in = bounds.SPIDERS

    def node_view(self) -> View:
        return counts_view(self.G, self.frame, self.m) if self.frame.ends_step else self.tree_view()

    def narration(self) -> Story:
        if not self.has_primes:
            return Story("The tree has no prime node, so G is a cograph.", ("kind",))
        degrees = (str(self.frame["quotient_degree"][child.node]) for child in self.children)
        module = self.G.set_name(np.flatnonzero(self.frame["spans"][self.m]))
        return Story(
            f"Is the prime node {module} a spider? Each of its children counts the others "
            f"that it is adjacent to: {listing(degrees, 8)}.",
            ("quotient_degree", "child_count"),
        )

    def reason(self) -> Reason:
        return Reason(
            "In a spider, all feet have one count, all body vertices a larger one, and the head "
            "lies between. So the counts show each child's role."
            if self.has_primes
            else "Only a prime node needs a closer look. Unions and joins have rules of their own.",
            "One processor per pair of places in the tree's array, used or not, "
            f"{self.frame.step.peak:,} in all; the sums then halve their terms each round.",
        )

    def idea(self) -> Idea:
        return Idea(
            "A spider's body vertices are all adjacent, and its feet are not. Each foot is "
            "adjacent to one body vertex (thin), or all but one (thick). The head, if any, is "
            "adjacent to the whole body and no foot.",
            (self._own_spider() or THIN_EXAMPLE, THICK_EXAMPLE),
        )

    def _own_spider(self) -> Panel | None:
        """Draw the prime node itself, if its counts are those of a small thin spider."""
        frame, children = self.frame, self.children if self.has_primes else []
        sees, counts = frame["sees"], frame["quotient_degree"]
        mate = sees.argmax(axis=1).tolist()
        feet = [child.node for child in children if counts[child.node] == 1]
        body = {mate[x] for x in feet}
        rest = [child.node for child in children if child.node not in {*feet, *body}]
        fits = all(counts[k] == len(feet) + len(rest) for k in body)
        if not (2 <= len(feet) == len(body) <= 4 and len(rest) <= 1 and fits):
            return None
        roles = dict.fromkeys(feet, IN_S) | dict.fromkeys(body, IN_K) | dict.fromkeys(rest, IS_R)
        children = [child._replace(role=roles[child.node]) for child in children]
        own = spider_view(self.G, frame, children, mate, THIN, EDGE)
        without_legend = (
            t._replace(style=t.style._replace(meaning="")) if isinstance(t, Node | Edge) else t
            for t in own.things
        )
        return replace(own, title="In G, looking ahead: a thin spider", things=(*without_legend,))


class GuessRoles(PrimeNodeStep):
    path = ("prime-nodes", "legs")
    title = "Guess the feet, body and head"
    remark = (
        "The paper calls these S, K and R. Lemmas 2.2 and 2.5 find each "
        "spider's type on EREW. We also find its legs and verify it, on CRCW."
    )

    def narration(self) -> Story:
        return Story(self.guess(), ("role", "other_end", "shape")) if self.has_primes else NO_LEGS

    def guess(self) -> str:
        """Say which shape the children's roles allow."""
        shape, part = self.shape, self._part
        if shape == FIVE:
            return (
                f"The five children {part(IN_FIVE)} have the counts of a path, a cycle or a house. "
                "Those are allowed too, if each child is a single vertex."
            )
        roles = [child.role for child in self.children]
        legs, heads = roles.count(IN_S), roles.count(IS_R)
        if legs < 2 or roles.count(IN_K) != legs or heads > 1 or 2 * legs + heads != len(roles):
            return (
                "These counts fit no spider, whose children pair off into two or more legs, with "
                "at most one child left over."
            )
        head = f"the head {part(IS_R)}" if heads else "no head"
        return (
            f"By its children's degrees it can only be a {KINDS[shape]} spider with {legs} legs: "
            f"the feet {part(IN_S)}, the body {part(IN_K)} and {head}."
        )

    def _part(self, role: int) -> str:
        """Name the children with a role. A child with several vertices keeps its own braces."""
        G, members = self.G, [child.vertices for child in self.children if child.role == role]
        if all(len(member) == 1 for member in members):
            return G.set_name(member[0] for member in members)
        names = [
            G.set_name(member) if len(member) > 1 else G.vertices(member) for member in members
        ]
        return names[0] if role == IS_R else f"{{{', '.join(names[:5])}{', …' * (len(names) > 5)}}}"

    def reason(self) -> Reason:
        return Reason(
            "A spider is thin just if some child has a single neighbour, a foot. Knowing the legs "
            "matters, since the paths will follow them in a fixed pattern."
            if self.has_primes
            else WHY_NO_LEGS,
            "Each child picks its role from its own count, and all pairs look for legs at once, "
            "however large G is.",
        )

    @asks("feet")
    def feet(self) -> Question | None:
        G, frame = self.G, self.frame
        if not self.has_primes or frame["shape"][G.n + shown_prime(frame)] not in (THIN, THICK):
            return None
        children = children_of(G, frame, shown_prime(frame))
        role = {v: child.role for child in children for v in child.vertices}
        roles = [child.role for child in children]
        if NONE in roles or roles.count(IN_S) != roles.count(IN_K) or roles.count(IS_R) > 1:
            return None
        told = {IN_S: "a foot: it sees the fewest", IN_K: "in the body", IS_R: "in the head"}

        def why(v: int) -> str:
            return f"By its neighbours in the node, {G.labels[v]} is {told[role[v]]}."

        candidates = vertex_choices(G, sorted(role))
        return Question(
            f"If {G.set_name(role)} is a spider, which vertices are its feet?",
            "A spider's body is all adjacent. Its head sees the whole body and no foot, and its "
            "feet see only a part of the body.",
            candidates.labels,
            (candidates.answer([v for v in role if role[v] == IN_S], why, why),),
            self.lesson.outline.find(CountNeighbours.path) - 1,
        )


class VerifyGuess(PrimeNodeStep):
    """The run ends at this step if G is not P4-tidy."""

    path = ("prime-nodes", "verify")
    title = "Test the guess, or else stop"

    def node_view(self) -> View:
        return roles_view(self.G, self.frame, self.m, CONFIRMED if self.frame.ends_step else EDGE)

    def narration(self) -> Story:
        if not self.has_primes:
            return Story(
                "No prime node fails the test, since there is none. So G is P4-tidy.", ("kind",)
            )
        return Story(
            "Every pair of children of a prime node is tested against the guess, and none "
            "fails. So G is P4-tidy, and the algorithm applies.",
            ("offends", "role"),
        )

    def reason(self) -> Reason:
        if self.frame.result:
            why = (
                "The rules for counting and building paths cover only the prime nodes of P4-tidy "
                "graphs. G still has a least cover, but this algorithm cannot find it."
            )
        elif self.has_primes:
            why = (
                "Any prime node gets a guess, but the path patterns need the very edges of a "
                "spider. So the guess is checked, here pair by pair."
            )
        else:
            why = "The class P4-tidy restricts the prime nodes alone, so every cograph is in it."
        return Reason(
            why,
            f"Each pair of nodes has a processor of its own, {self.frame.step.peak:,} in all, and "
            "any that objects raises one shared flag.",
        )

    def idea(self) -> Idea:
        house = "p:45,0 q:0,45 r:90,45 s:0,100 t:90,100", "p-q p-r q-r q-s r-t s-t"
        return Idea(
            "Besides plain spiders, a few shapes pass the test: a spider with one leg vertex "
            "doubled, and the path, the cycle and the house on five vertices. Each has a fixed "
            "pattern of paths.",
            (
                example("Example: the foot x doubled", DOUBLED_FOOT, "x-p x′-p p-q q-y"),
                example("Example: the house", *house, is_spider=False),
            ),
        )


def refusal(G: DrawnGraph, frame: Frame) -> Ending:
    """Make the last frame for a graph that is not P4-tidy."""
    m = int(frame["offender"]) - G.n
    children, vertices = children_of(G, frame, m), np.flatnonzero(frame["spans"][m]).tolist()
    large = [G.set_name(child.vertices) for child in children if len(child.vertices) > 1]
    why = (
        f"Its {len(children)} children are no spider, nor a path, cycle or house of five."
        if not large
        else f"Among its children {agree(len(large), 'is', 'are')} {listing(large, 1)}. Only a "
        "spider may have large ones: its head, and one pair in a leg. This node does not fit."
    )
    text = f"The part {G.set_name(vertices)} is a prime node. {why} So G is not P4-tidy."
    drawing = Drawing(G, EDGE, extra=outline(G, vertices, "alert", "the offending prime node"))
    return Ending(
        View(drawing.panel(), ring_view(G, frame, m, {})),
        Story(text, ("offends", "role")),
        Verdict(False, "No: not P4-tidy"),
    )


class OrderChildren(PrimeNodeStep):
    path = ("prime-nodes", "order")
    title = "List children in order"

    def view(self) -> View:
        if self.frame.ends_step:
            return View(plain_graph(self.G), ordered_view(self.G, self.frame))
        return super().view()

    def narration(self) -> Story:
        then = " A prime node gets two: any head on the left, and all else on the right."
        return Story(
            "Every node lists its children in order." + then * self.has_primes,
            ("children", "node_kind"),
        )

    def reason(self) -> Reason:
        return Reason(
            "From here on the tree says all that matters, and no edge of G is read again. With the "
            "legs in order, a vertex's place in the list tells its role.",
            "All pairs of nodes are compared at once, and prefix sums give each list its room in "
            "O(log n) rounds.",
            "G is P4-tidy, and its tree has every prime node's children in order.",
        )


PRIME_NODES = Procedure(
    "Prime nodes",
    "Find the shape of each prime node",
    bounds.PRIME_NODES,
    (CountNeighbours.line(), GuessRoles.line(), VerifyGuess.line(), OrderChildren.line()),
    "Find the spiders",
)
