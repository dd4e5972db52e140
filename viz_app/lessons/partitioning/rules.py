"""What the option `pivots` chooses in a lesson."""

from collections.abc import Mapping
from typing import ClassVar

from algorithms.partitioning.rules import LINEAR

from ...pictures.drawn_graph import DrawnGraph
from ...scene.scene import Term
from ...teaching.bounds import Bound
from ...teaching.lesson import Frame
from ...teaching.outline import Outline, Procedure
from . import bounds
from .decomposition import DECOMPOSE
from .orientation import halving_passes, orient_by_passes


class PivotRule:
    """The procedures and the words that depend on which vertices pivot.

    This class describes the default rule, by which a class pivots whenever it has halved. The
    packages `p4_pivots` and `slices` each have a subclass.
    """

    name = "halving"  # the value of the option
    setting: ClassVar[Mapping[str, str]] = {}
    # These replace the `watch` and the `plan` of some lessons, by the name of the algorithm.
    watch: ClassVar[Mapping[str, Mapping[str, str]]] = {}
    plans: ClassVar[Mapping[str, str]] = {}

    @property
    def is_linear(self) -> bool:
        """Whether it takes O(n + m), so that applications do without the test of transitivity."""
        return self.name in LINEAR

    def preparing(self, by_pivot: bool = False) -> tuple[Procedure, ...]:
        """The procedures that run before G is oriented. `by_pivot` asks for the finest steps."""
        return (DECOMPOSE,)

    def preparing_switched(self) -> tuple[Procedure, ...]:
        """The same procedures for the switched graph H of the lesson on circular permutations."""
        return (DECOMPOSE.under("H", "Decompose H"),)

    def orienting(self, complement: bool, by_pivot: bool = False) -> Procedure:
        """The procedure that orders the vertices. With `by_pivot`, each pivot is a step."""
        return orient_by_passes(
            complement, halving_passes(complement, by_pivot), bounds.HALVING.our_cost
        )

    def outline(self, procedures: tuple[Procedure, ...], bound: Bound) -> Outline:
        """Make a lesson's outline. `bound` is that of its whole run under the default rule."""
        return Outline(procedures, bound)

    def terms(self, usual: tuple[Term, ...]) -> tuple[Term, ...]:
        """Adapt the glossary that a lesson has under the default rule."""
        return usual

    def status(self, outline: Outline) -> str:
        """The words that follow our bound in round 0."""
        return f"published: {outline.paper_bound}"

    def name_values(self, G: DrawnGraph, frame: Frame) -> None:
        """Tell G how to write the values in the rule's own arrays."""
