"""Substep 2.2 of COMPUTE_P3s, which splits level 2 into classes by sorting strings of bits."""

from abc import abstractmethod

from algorithms.pram.memory import Values

from ...scene.model import Panel
from ...teaching.lesson import Idea, Reason, Story
from ...words import counted, listing
from ..primitives.bounds import BITONIC
from .lemma_drawings import draw_lemma
from .levels_tree import classes, sorted_neighbours
from .root_step import P3S, RootStep


class ClassStep(RootStep):
    """A step of substep 2.2, which splits level 2 into classes. It may follow another root."""

    indent = 1

    @property
    def root(self) -> int:
        return self.lesson.class_root

    def sorted_order(self) -> Values | None:
        """Give the array `sorted` once it has content. Cole's sort fills it in its last round."""
        order = self.frame.get("sorted")
        return order if order is not None and order.any() else None

    def narration(self) -> Story:
        if level_2 := self.levels[2]:
            return self.narration_of(level_2)
        return Story(
            "Level 2 is being split into classes, for all roots at once. The root "
            f"{self.root_name} has no level 2, so this shows only in the tree of another root.",
            ("level",),
        )

    @abstractmethod
    def narration_of(self, level_2: list[int]) -> Story:
        """Say what the step has done to a level 2 that is not empty."""


class WriteStrings(ClassStep):
    path = (P3S, "2.2", "(v)")
    number = "2.2"
    title = "Give level 2 strings of bits"

    def narration_of(self, level_2: list[int]) -> Story:
        G, level_1 = self.G, self.levels[1]
        x = max(level_2, key=lambda x: G.graph.adjacent[x, level_1].any())
        met = [y for y in level_1 if G.graph.adjacent[x, y]]
        return Story(
            f"We switch to the root {self.root_name}, which shows more here. "
            * (self.root != self.lesson.root)
            + f"Each vertex of level 2 spells in bits which of level 1 it sees in G: {G.labels[x]} "
            f"sees {G.vertices(met) if met else 'none of them'}.",
            ("N", "words"),
        )

    def reason(self) -> Reason:
        return Reason(
            f"A P3 x–{self.root_name}–y extends beyond an end to a P4 exactly if some vertex of "
            "level 1 is adjacent to just one of x and y. Then their strings differ in that bit.",
            f"{self.processors}, one for each bit of each string under each root, write at once.",
        )


class SortStrings(ClassStep):
    path = (P3S, "2.2", "(vi)")
    title = "Sort these strings"
    stand_in = BITONIC

    def side_picture(self) -> Panel:
        return self.search_tree(self.sorted_order(), is_sorted=self.frame.ends_step)

    def narration_of(self, level_2: list[int]) -> Story:
        order = sorted_neighbours(self.G, self.root, self.frame["sorted"])
        return Story(
            "Every root has sorted its neighbours by their strings, so equal strings stand "
            f"side by side. Under the root {self.root_name}, level 2 now reads "
            f"{self.G.vertices(x for x in order if x in level_2)}.",
            ("sorted", "words"),
        )

    def reason(self) -> Reason:
        return Reason(
            "Comparing every two strings would take too many processors. Once they are sorted, "
            "each has to be compared only with the one before it.",
            "All lists sort at once: sorted runs double log n times, and each merge takes log n "
            "rounds of swaps, a processor for each pair.",
        )

    def idea(self) -> Idea | None:
        places = " ".join(f"{k}:{36 * k},40" for k in range(8))
        mirrored = " ".join(f"{k}={7 - k}/{-52 + 13 * k}" for k in range(4))
        return Idea(
            "To merge two sorted runs, compare them mirror-wise and swap where needed: the small "
            "half is now on the left. Swaps at half the distance, again and again, finish in log n "
            "rounds. With long strings, each comparison takes log n rounds too: hence log³ n.",
            (
                draw_lemma(
                    "An example: two sorted runs of four meet", places, mirrored, "14672358"
                ),
                draw_lemma(
                    "Next, distance 2 in each half; then distance 1",
                    places,
                    "0=2/-26 1=3/26 4=6/-26 5=7/26",
                    "14327658",
                ),
            ),
        )


class LinkEqualStrings(ClassStep):
    path = (P3S, "2.2", "(viii)")
    title = "Link equal strings"

    def side_picture(self) -> Panel:
        links = self.frame.get("H") if self.frame.ends_step else None
        return self.search_tree(self.sorted_order(), links)

    def narration_of(self, level_2: list[int]) -> Story:
        strings = {self.frame["words"][self.G.arc[self.root, x]].tobytes() for x in level_2}
        return Story(
            "Each string that equals the one before it links to it. "
            f"Under the root {self.root_name}, level 2 has "
            f"{counted(len(level_2), 'vertex')} and {counted(len(strings), 'distinct string')}.",
            ("sorted", "H"),
        )

    def reason(self) -> Reason:
        return Reason(
            "Equal strings now stand in one unbroken row. So the links lead from each of them to "
            "the first of its row, and never to a different string.",
            "Every string has its own processors, which compare its parts at once and merge the "
            "answers in pairs.",
        )


class NameClasses(ClassStep):
    path = (P3S, "2.2", "(ix)")
    title = "Name the classes of level 2"

    def side_picture(self) -> Panel:
        return self.search_tree(self.sorted_order())

    def narration_of(self, level_2: list[int]) -> Story:
        G, frame, root = self.G, self.frame, self.root
        groups = classes(frame["S"][root], sorted_neighbours(G, root, frame["sorted"]))
        sets = listing((f"{{{G.walk(group, ', ')}}}" for group in groups), 3)
        return Story(
            f"Each vertex follows the links to their end. Level 2 of {self.root_name} falls into "
            f"{counted(len(groups), 'class')}: {sets}.",
            ("S",),
        )

    def reason(self) -> Reason:
        return Reason(
            "Each class is named after its first vertex. One comparison of names now tells whether "
            "two vertices differ on level 1, however long their strings are.",
            "Each string has a processor; pointer jumping doubles the reach of every link in a "
            "round, so log n rounds suffice.",
        )
