"""Why Cole's merge sort is right, and why its stages can overlap."""

from ....pictures.insets.merge_state import Spot
from ....scene.scene import Term
from ....teaching.lesson import Frame, Idea, Reason
from .. import merge_ideas
from ..base import PrimitiveLesson, step_of
from ..merge_ideas import SAMPLED, merging_of
from .terms import CREW, ROUND, WORK

SAMPLE = Term("sample", "A value that a child offers its parent: every 4th, every 2nd, or each.")
SPLIT = Term("split", "Of place k in a merged list: how many of the first k come from the left.")

# For a stage in which one height works, by its number t in the algorithm.
_WHY = {
    3: "A node's list is its children's samples, in order. A place's split counts the left ones up "
    "to it, and so tells which sample it takes; a tie goes to the left.",
    5: "A few evenly spaced samples are a sketch of a sorted list. Merging the sketches is cheap, "
    "and shows roughly how the full lists will interleave.",
    6: "Each side offers twice the samples, so an old split about doubles, which leaves four "
    "candidates. Those that need more samples than a side has drop out.",
    7: "The split says which samples fill the first k places, so place k takes the later of the "
    "last two. Places may read one sample at once, but each writes its own cell (CREW).",
    8: "The left row rises and the right one falls, so the columns say ≤ up to the split and > "
    "after it. Two tests thus pick one of four candidates.",
    10: "The children's lists have just doubled, so every 4th value gives twice the samples. The "
    "old splits guide the merge as before.",
    11: "A finished child has no finer list to come, so it offers twice as many of its values. "
    "Its parent's list doubles just as before.",
}


class MergeSortReasons(PrimitiveLesson):
    obvious = (
        "Merge one height after another, and let each value find its place by binary search. That "
        "is log n rounds at each of log n heights."
    )
    plan = (
        "Merge a few samples first, and let each merge guide one of twice as many, so that "
        "heights overlap and nobody searches far: {rounds}."
    )
    terms = (ROUND, WORK, CREW, SAMPLE, SPLIT)
    questions = (SAMPLED,)
    chosen: Spot | None = None  # the place to follow, in the stages that write it

    def reason(self, frame: Frame) -> Reason:
        if step_of(frame) == "start":
            return Reason(
                "One value alone is sorted. With a power of two as the number of leaves, all "
                "lists of one height will have the same length.",
                "Every leaf has its own processor, and all start at once.",
            )
        if step_of(frame) == "finish":
            return Reason(
                "Any padding sorts last, and is left behind. Each of the log n heights added at "
                "most three stages of O(n) processors: O(log n) rounds, and O(n log n) work.",
                "Every value has its own processor for the copy.",
            )
        merging = merging_of(frame)
        stage, heights = merging.stage, merging.heights
        if len(heights) > 1:
            why = (
                f"Height {heights[1]} samples the old lists of height {heights[0]}, from before "
                "this stage. They were unfinished, but sorted, and that is enough for a sketch."
            )
            if stage.t % 2 == 0:
                why = (
                    "Every 4th value of a list that has doubled gives twice the samples, evenly "
                    "spread. So old splits guide a node even while its children are growing."
                )
            return Reason(
                why,
                "Each working height has only an eighth of the places of the one below.",
            )
        fast = "Each place compares at most three pairs, however long its list."
        if stage.length(heights[0]) == 2:
            fast = "Every place of every new list has its own processor, and all merge at once."
        if stage.t == 3 * stage.top > 6:
            why = (
                "The samples are now all the values of two finished lists. So their merge is the "
                "whole input, in order."
            )
        else:
            why = _WHY.get(stage.t) or _WHY[11 if stage.t % 3 == 2 else 10]
        return Reason(why, fast)

    def idea(self, frame: Frame) -> Idea | None:
        merging = merging_of(frame, self.chosen)
        if step_of(frame) == "start":
            return merge_ideas.schedule(merging.top)
        if merging.heights and merging.stage.t == 8:
            return merge_ideas.samples_double(self.G, merging)
        if merging.heights and merging.stage.t == min(11, 3 * merging.top) > 8:
            return merge_ideas.four_splits(self.G, merging)
        if merging.heights and merging.stage.t == 12:
            return merge_ideas.lists_double(self.G, merging_of(frame))
        return None
