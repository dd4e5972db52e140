"""A round of Cole's merge sort, read from memory: the lists, and one place to follow."""

from functools import cached_property
from typing import NamedTuple

import numpy as np

from algorithms import Snapshot
from algorithms.pram import Array, ceil_log2
from algorithms.pram.memory import Values
from algorithms.pram.snapshot import Step
from algorithms.primitives.merge_sort import Lists
from algorithms.primitives.merge_tree import MergeStage, merge_stages

OFFERS = {4: "every 4th", 2: "every 2nd", 1: "all"}


class Spot(NamedTuple):
    """Place k, counted from 1, in the list of a node. The nodes of one height count from 0."""

    height: int
    node: int
    k: int

    @property
    def word(self) -> str:
        """The spot as a link writes it, with nodes counted from 1."""
        return f"{self.height}-{self.node + 1}-{self.k}"


class Example(NamedTuple):
    """Place k of a node's new list, with what is known before the stage."""

    height: int
    node: int
    k: int
    old_split: int  # the split of the first (k - 1) // 2 old items
    left: list[int]  # the samples
    right: list[int]

    @property
    def window(self) -> range:
        return range(2 * self.old_split - 1, 2 * self.old_split + 3)

    @property
    def candidates(self) -> list[int]:
        """The splits in the window for which there are enough samples."""
        most = min(self.k, len(self.left))
        return [split for split in self.window if self.k - most <= split <= most]

    def rivals(self, x: int) -> tuple[int, int] | None:
        """Return the two samples that decide whether the split is at least x, if both exist."""
        exist = 0 < x <= len(self.left) and 0 <= self.k - x < len(self.right)
        return (self.left[x - 1], self.right[self.k - x]) if exist else None

    def compared(self, split: int) -> list[int]:
        """List the tests in which a binary search for this split compares two samples."""
        first = self.window[2]
        return [x for x in (first, first + (1 if split >= first else -1)) if self.rivals(x)]


class Merging:
    def __init__(
        self, snapshot: Snapshot, step: Step, focus: range | None = None, chosen: Spot | None = None
    ) -> None:
        """Read the round, and choose the example to follow.

        The example is `chosen` if the stage writes that place. Otherwise it is taken from the items
        in `focus`, if they have a good one.
        """
        self.snapshot, self.focus, self.chosen = snapshot, focus, chosen
        self.keys: Array = step.about["keys"]
        self.order: Array = step.about["order"]
        self.arrays: Lists = step.about["lists"]
        segments = step.about["segments"]
        self.owner = snapshot.after[segments.owner] if segments else None
        self.n = len(self.order)
        self.top = ceil_log2(self.n)
        self.inner = snapshot.stack[snapshot.stack.index(step) + 1 :]
        self.is_over = self.inner[0].name == "finish"
        self.stage = self.inner[0].about.get("stage") or MergeStage(
            self.top, 3 * self.top * self.is_over
        )
        # The heights that merge in this stage.
        self.heights = range(0) if self.is_over else self.stage.heights

    @property
    def progress(self) -> str:
        stages = merge_stages(self.top)
        return f"Stage {stages.index(self.stage) + 1} of {len(stages)}"

    def offered_to(self, height: int) -> int:
        """Return k, where the children of a node of this height offer every k-th item."""
        return min(4, 2**height // self.stage.length(height))

    def lists(self, height: int, old: bool = False) -> Values:
        """Return the list of each node as a row, after the stage or before it.

        If its parent's list has replaced a finished list in memory, it is recovered from that.
        """
        stage = self.stage._replace(t=self.stage.t - old)
        memory, band = self.snapshot.before if old else self.snapshot.after, stage.band(height)
        items = memory[self.arrays.item][band : 2 * band] if height else np.arange(band)
        if 0 < height < stage.t // 3:
            items = items[np.argsort(items >> height, kind="stable")]
        return items.reshape(2 ** (self.top - height), -1)

    def samples(self, height: int) -> Values:
        """Return the samples that each child of this height offers in this stage."""
        step = self.offered_to(height)
        return self.lists(height - 1, old=True)[:, step - 1 :: step]

    @cached_property
    def ranks(self) -> list[int]:
        """The final ranks of the items and the padding. They serve only for shading."""
        words = list(self.snapshot.after[self.keys].reshape(self.n, -1).T[::-1])
        order = np.lexsort(words if self.owner is None else [*words, self.owner])
        return [*np.argsort(order).tolist(), *range(self.n, 2**self.top)]

    def writes(self, spot: Spot) -> bool:
        height, node, k = spot
        is_node = height in self.heights and 0 <= node < 2 ** (self.top - height)
        return is_node and 0 < k <= self.stage.length(height)

    @cached_property
    def example(self) -> Example:
        chosen = self.chosen
        height, node, k = chosen if chosen and self.writes(chosen) else self._busiest()
        splits = self.snapshot.before[self.arrays.split]
        old_split = int(splits[self._cell(height, node, k) // 2 - 1]) if k > 2 else 0
        left, right = self.samples(height)[2 * node : 2 * node + 2].tolist()
        return Example(height, node, k, old_split, left, right)

    def _cell(self, height: int, node: int, k: int) -> int:
        return self.stage.band(height) + node * self.stage.length(height) + k - 1

    def _busiest(self) -> Spot:
        """Find a place with the most to compare, in the longest lists of the stage."""
        height = self.heights[0]
        samples, band = self.samples(height), self.stage.band(height)
        left, right, half = samples[::2], samples[1::2], samples.shape[1]
        node, before = np.divmod(np.arange(band), 2 * half)
        k, splits = before + 1, self.snapshot.before[self.arrays.split]
        a = np.where(k > 2, splits[(band + np.arange(band)) // 2 - 1], 0)
        merit = 4 * (k > 2) - abs(k - half - 1) / (2 * half)
        for x in (2 * a, 2 * a + 1, 2 * a + 2):
            u, v = left[node, np.clip(x - 1, 0, half - 1)], right[node, np.clip(k - x, 0, half - 1)]
            is_real = (x > 0) & (x <= half) & (x <= k) & (k - x < half) & (v < self.n)
            merit += 2 * is_real
            if self.owner is not None:
                is_real &= self.owner.take(u, mode="clip") == self.owner.take(v, mode="clip")
                focus = self.focus or range(0)
                merit += is_real * (2 + ((focus.start <= u) & (u < focus.stop)))
        best = int(merit.argmax())
        return Spot(height, int(node[best]), int(k[best]))

    @property
    def example_number(self) -> int:
        """The example's index among the stage's cells, which start with the greatest height."""
        height, node, k, *_ = self.example
        higher = sum(self.stage.band(h) for h in self.heights if h > height)
        return higher + node * self.stage.length(height) + k - 1

    @property
    def example_split(self) -> int:
        """The example's split at the end of the stage."""
        return int(self.snapshot.after[self.arrays.split][self._cell(*self.example[:3])])
