"""What `pivots=p4-tree` changes in a lesson."""

from typing import ClassVar

from ....pictures.drawn_graph import DrawnGraph
from ....pictures.vignettes import vignette
from ....scene.scene import Term
from ....teaching.glossary import shared
from ....teaching.lesson import Chapter, Frame, Idea, Reason
from ....teaching.outline import Outline
from ....words import subscript
from ..forms import RuleForm
from . import ideas, outline, questions
from .building import TreeChapter
from .passing import PassChapter
from .reading import KIND_NAMES

_TERMS = (
    Term(
        "local tree",
        "The record of splitting a graph by P4s. A union node has no edge between its children, "
        "and a join node all.",
    ),
    Term(
        "P4 tree",
        "The local tree, with each P4 node in the place of the dashed leaf that stands for it.",
    ),
    *shared("P4"),
    Term("representative", "The one vertex of a node that pivots for it."),
    Term(
        "splitter",
        "A vertex outside a node that sees some of its vertices, but not all.",
        picture=vignette("w:30,32 y:130,12* z:130,52*", "w-y"),
    ),
    Term(
        "fit",
        "A class fits if it is a node of the P4 tree, or some children of a union or join node.",
        "fits?(?= the tree| yet)",
    ),
)
_WATCH = {
    "two-twigs": "Watch nodes become split, and cycles of pivots make the classes fit the tree.",
    "p13": "In both passes a splitter shares the class that it should split, which survives.",
    "three-kinds": "Only the prime node gets a local tree. The other nodes take any order.",
    "net": "This is no comparability graph, yet the passes run as ever and give an order.",
}
_PLAN = (
    "Cut a row of the vertices ever finer, steered by a tree from McConnell and Spinrad's paper."
)


class P4Pivots(RuleForm):
    setting: ClassVar = {"pivots": "p4-tree"}

    def __init_subclass__(cls) -> None:
        if cls.algorithm == "vertex-partitioning":
            cls.watch, cls.plan = _WATCH, _PLAN
        cls.terms, cls.questions = (*cls.terms, *_TERMS), (*questions.KINDS, *cls.questions)
        super().__init_subclass__()

    @classmethod
    def revised(cls, of: Outline) -> Outline:
        return outline.revised(of)

    def _own_chapter(self, frame: Frame) -> TreeChapter | PassChapter | None:
        path = frame.snapshot.path
        if "local tree" in path:
            return TreeChapter(self.graph_at(frame), frame)
        if "pass 1" in path or "pass 2" in path:
            return PassChapter(self.graph_at(frame), frame)
        return None

    def chapter(self, frame: Frame) -> Chapter:
        return self._own_chapter(frame) or super().chapter(frame)

    def reason(self, frame: Frame) -> Reason:
        own = self._own_chapter(frame)
        return own.reason(frame) if own else super().reason(frame)

    def idea(self, frame: Frame) -> Idea | None:
        own = self._own_chapter(frame)
        if isinstance(own, TreeChapter):
            return ideas.sorting() if frame.opens_phase else None
        if own and own.progress.step in ("cycle", "splitter", "everyone"):
            if not own.is_first:
                return None
            if own.progress.left:
                return ideas.in_pass_1(own.progress)
        return super().idea(frame)

    def graph_at(self, frame: Frame) -> DrawnGraph:
        G = super().graph_at(frame)
        G.namers["local node"] = lambda t: (f"ℓ{subscript(t)}", (f"t{3 * G.n + t}",))
        G.namers["local_kind"] = lambda k: (KIND_NAMES[k], ())
        G.namers["mark"] = lambda k: (("unsplit", "split", "done")[k], ())
        return G
