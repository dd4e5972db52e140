"""What `pivots=slices` changes in a lesson."""

from typing import ClassVar

from algorithms.pram import NONE

from ....pictures.drawn_graph import DrawnGraph
from ....teaching.lesson import Approach, Chapter, Frame, Idea, Reason
from ....teaching.outline import Outline
from .. import questions as halving_questions
from ..forms import RuleForm
from . import ideas, outline, questions, terms
from .passing import PassChapter
from .preparing import BlocksChapter, ForestsChapter, SearchChapter

_Own = SearchChapter | BlocksChapter | ForestsChapter | PassChapter
_PREPARING: dict[str, type[_Own]] = {
    "visit": SearchChapter,
    "blocks": BlocksChapter,
    "forests": ForestsChapter,
}

# For the lessons whose own words on their samples are about the tree or the two passes.
_WATCH = {
    "vertex-partitioning": {
        "three-blocks": "Watch the peel shrink one class, and the sweep use up the edges.",
        "three-kinds": "No tree of modules is built: the restarts find where there is a choice.",
        "net": "This is no comparability graph, yet the pass runs as ever and gives an order.",
    },
    "permutation": {
        "three-blocks": "The same blocks give two orders: for the edges, and for the non-edges.",
        "c6": "C6 is a comparability graph, but its complement is not, so a check must fail.",
    },
}
_PLAN = "Split a row of the vertices as a search directs, in O(n + m), and then test the order."


class Slices(RuleForm):
    setting: ClassVar = {"pivots": "slices"}

    def __init_subclass__(cls) -> None:
        own = _WATCH.get(cls.algorithm, {})
        is_main = cls.algorithm == "vertex-partitioning"
        cls.watch = own or cls.watch
        cls.plan = _PLAN if is_main else cls.plan
        cls.terms = (*(t for t in cls.terms if t.name not in terms.OF_THE_TREE), *terms.OWN)
        kept = (kind for kind in cls.questions if kind not in halving_questions.KINDS)
        cls.questions = (*questions.KINDS, *kept)
        super().__init_subclass__()

    @classmethod
    def revised(cls, of: Outline) -> Outline:
        return outline.revised(of, by_pivot=any(line.path[-1:] == ("pivot",) for line in of.lines))

    def approach(self) -> Approach:
        status = "the schedule is ours, tested and not refereed"
        return Approach(self.obvious, f"{self.plan} Here {self.outline.our_bound}; {status}.")

    def _own_chapter(self, frame: Frame) -> _Own | None:
        path = frame.snapshot.path
        if "slices" in path:
            return _PREPARING[path[-1]](self.graph_at(frame), frame)
        if "G" in path or "complement" in path:
            return PassChapter(self.graph_at(frame), frame)
        return None

    def shared_chapter(self, frame: Frame) -> Chapter | None:
        return self._own_chapter(frame) or super().shared_chapter(frame)

    def reason(self, frame: Frame) -> Reason:
        own = self._own_chapter(frame)
        return own.reason(frame) if own else super().reason(frame)

    def idea(self, frame: Frame) -> Idea | None:
        if self._own_chapter(frame):
            return ideas.idea(self.graph_at(frame), frame)
        return super().idea(frame)

    def graph_at(self, frame: Frame) -> DrawnGraph:
        """The arrays of the schedule go by the numbers of the search."""
        G, order = super().graph_at(frame), frame["visited"]
        G.namers["visit"] = lambda k: (
            ("·", ()) if order[k] == NONE else (G.labels[order[k]], (f"v{order[k]}",))
        )
        return G
