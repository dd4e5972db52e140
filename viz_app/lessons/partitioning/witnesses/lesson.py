"""A lesson whose "no" ends on a witness."""

from abc import abstractmethod
from typing import Any, ClassVar, Literal

from algorithms.certificates.obstructions import CHAIN, HOLE, TRIPLE, switched

from ....pictures.drawn_graph import DrawnGraph, cached_until_changed
from ....scene.scene import Link
from ....teaching.endings import forcing_pictures
from ....teaching.lesson import Ending, Frame, Reason, Story
from ....words import counted
from ..base import ApplicationLesson
from ..switching import as_h, switch_view
from .holes import hole_proof
from .proof import Proof
from .triples import triple_proof


class RecognitionLesson(ApplicationLesson):
    shapes: ClassVar[Literal["intervals", "segments", "chords", ""]]  # of a member's vertices

    @abstractmethod
    def last_test(self, frame: Frame, result: dict[str, Any]) -> Ending:
        """The ending as far as the machine knows it: a certificate, or the test that failed."""

    def ending(self, frame: Frame, result: dict[str, Any]) -> Ending:
        """The failed test stays in the words, and its pictures are the first link."""
        tested = self.last_test(frame, result)
        if result["member"]:
            return tested
        witness, (failure, arrays) = result["witness"], tested.story
        host, place = self.G, ""
        links = [Link(f"{failure} {super().reason(frame).why}", tested.view.main, tested.view.side)]
        if "switched_at" in witness:
            v = host.graph.vertex(witness["switched_at"])
            host, place = _switched(host, v), f", in H (G switched at {host.labels[v]}),"
            links.append(_switching(self.G, host, v))
        view, claim, own = _proof(host, witness, self.shapes == "intervals")
        story = Story(f"{failure} Off the clock{place} we find {claim}.", arrays)
        return Ending(view, story, tested.verdict, (*links, *own))

    def reason(self, frame: Frame) -> Reason:
        reason = super().reason(frame)
        if frame.result is None or frame.result["member"]:
            return reason
        return reason._replace(why=self._rules_out(frame.result["witness"]))

    def _rules_out(self, witness: dict[str, Any]) -> str:
        kind, in_complement = witness["kind"], bool(witness["of"] == "complement")
        is_switched = "switched_at" in witness
        cut = "A ring for G, cut open, would give segments for H. " * is_switched
        if kind == TRIPLE:
            apart = (
                "intervals that are apart"
                if self.shapes == "intervals"
                else "segments that do not cross"
            )
            return (
                f"{cut}Of three {apart}, one lies in the middle, and a path between the other two "
                "cannot get past it untouched."
            )
        if kind == CHAIN:
            pairs = "non-edges" if in_complement else "edges"
            order = {
                "intervals": "Intervals would direct the edges transitively, from left to right",
                "segments": f"The top line of a diagram would direct the {pairs} transitively",
                "chords": "In a ring, “overtakes clockwise” would direct the edges transitively",
                "": "A comparability graph directs its edges transitively",
            }["segments" if is_switched else self.shapes]
            return f"{cut}{order}, but the chain leaves one of them no direction."
        if self.shapes == "intervals":
            return "Here intervals meet along the non-edges. " * in_complement + (
                "Of a hole's intervals, one ends first; both of its neighbours on the hole cover "
                "that end, so they meet and make a chord."
            )
        return "The class asks for a chord in every cycle of four or more, so one hole rules G out."


def _proof(G: DrawnGraph, witness: dict[str, Any], has_bars: bool) -> Proof:
    vertex, in_complement = G.graph.vertex, witness["of"] == "complement"
    if witness["kind"] == HOLE:
        return hole_proof(G, [*map(vertex, witness["vertices"])], in_complement, has_bars)
    if witness["kind"] == TRIPLE:
        return triple_proof(G, [[*map(vertex, path)] for path in witness["paths"]], has_bars)
    G = G.complement if in_complement else G
    chain = [G.arc[vertex(x), vertex(y)] for x, y in witness["arcs"]]
    view, links = forcing_pictures(G, chain)
    claim = (
        f"a forcing chain{' in the complement' * in_complement}: in "
        f"{counted(len(chain) - 1, 'step')}, {G.arc_name(chain[0])} forces its own reverse"
    )
    return Proof(view, claim, links)


@cached_until_changed
def _switched(G: DrawnGraph, v: int) -> DrawnGraph:
    """The machine may have stopped before it had H."""
    return as_h(G, *switched(G.graph.adjacent, v).nonzero())


def _switching(g: DrawnGraph, h: DrawnGraph, v: int) -> Link:
    text = (
        f"The witness lies in H. Between the neighbours of {g.labels[v]} and all other vertices, "
        "H has just the edges that G lacks; elsewhere the two agree."
    )
    view = switch_view(g, h, v)
    return Link(text, view.main, view.side)
