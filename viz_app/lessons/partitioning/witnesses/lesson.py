"""The lessons that decide a class of graphs, and the witness on which their "no" ends."""

from typing import Any, ClassVar, Literal

from algorithms.certificates.obstructions import CHAIN, HOLE, TRIPLE, switched

from ....pictures.drawn_graph import DrawnGraph, cached_until_changed
from ....scene.model import Verdict
from ....scene.scene import Link
from ....teaching.endings import forcing_pictures
from ....teaching.lesson import Ending, Frame, Idea, Reason, Story, View
from ....teaching.step import Step
from ....words import counted
from ..base import SequentialLesson
from ..steps import SequentialStep
from ..switching import as_h, switch_view
from .holes import hole_proof
from .proof import Proof
from .triples import triple_proof


class RecognitionLesson(SequentialLesson):
    # What stands for a vertex in the certificate of a "yes".
    shapes: ClassVar[Literal["intervals", "segments", "chords", ""]]
    noun: ClassVar[str]  # such as "an interval graph"

    def verdict(self, frame: Frame, result: dict[str, Any]) -> Verdict:
        member = result["member"]
        return Verdict(member, f"Yes: {self.noun}" if member else f"No: not {self.noun}")

    def step_at(self, frame: Frame) -> Step[Any]:
        step = super().step_at(frame)
        if frame.result is None or frame.result["member"]:
            return step
        assert isinstance(step, SequentialStep)
        return ShowWitness(self, step, frame.result["witness"])


class ShowWitness(SequentialStep):
    """The last round of a "no". It adds a witness to the step whose test has failed."""

    def __init__(
        self, lesson: RecognitionLesson, failed: SequentialStep, witness: dict[str, Any]
    ) -> None:
        super().__init__(lesson, failed.frame)
        self.failed, self.witness, self.shapes = failed, witness, lesson.shapes

    def view(self) -> View:
        return self.failed.view()

    def narration(self) -> Story:
        return self.failed.narration()

    def reason(self) -> Reason:
        return self.failed.reason()._replace(why=self._rules_out())

    def idea(self) -> Idea | None:
        return self.failed.idea()

    def ending(self, verdict: Verdict) -> Ending:
        """The failed test stays in the words, and its pictures are the first link."""
        tested = self.failed.ending(verdict)
        witness, (failure, arrays, _) = self.witness, tested.story
        host, place = self.lesson.G, ""
        links = [Link(f"{failure} {self.failed.reason().why}", tested.view.main, tested.view.side)]
        if "switched_at" in witness:
            v = host.graph.vertex(witness["switched_at"])
            host, place = _switched(host, v), f", in H (G switched at {host.labels[v]}),"
            links.append(_switching(self.lesson.G, host, v))
        view, claim, own = _proof(host, witness, self.shapes == "intervals")
        story = Story(f"{failure} Off the clock{place} we find {claim}.", arrays)
        return Ending(view, story, verdict, (*links, *own))

    def _rules_out(self) -> str:
        """Say why no member of the class can hold the witness."""
        witness = self.witness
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
    """Compute H from G, since the machine may have stopped before it had H."""
    return as_h(G, *switched(G.graph.adjacent, v).nonzero())


def _switching(g: DrawnGraph, h: DrawnGraph, v: int) -> Link:
    text = (
        f"The witness lies in H. Between the neighbours of {g.labels[v]} and all other vertices, "
        "H has just the edges that G lacks; elsewhere the two agree."
    )
    view = switch_view(g, h, v)
    return Link(text, view.main, view.side)
