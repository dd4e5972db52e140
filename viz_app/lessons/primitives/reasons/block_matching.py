"""Why bracket matching by blocks is right and fast, and what predict mode asks about it."""

from functools import cached_property
from typing import NamedTuple

from algorithms.pram import NONE
from algorithms.pram.memory import Values

from ....pictures.insets.profile import Profile
from ....scene.question import Question
from ....scene.scene import Term
from ....teaching.lesson import Frame, Idea, Lesson, QuestionSpec, Reason
from ....words import agree, counted
from ..base import PrimitiveLesson
from ..matching_ideas import addresses, best_block, one_v
from ..questions import which_number
from .terms import EREW, SLOT, WORK

BLOCK = Term("block", "A stretch of about log n brackets, which one processor has to itself.")
SEGMENT = Term(
    "segment", "Neighbouring blocks, 1, 2, 4, … of them, that have been merged into one."
)
MAILBOX = Term("mailbox", "An array in which two mates leave their positions side by side.")


class Border(NamedTuple):
    """Between two segments that merge."""

    cell: int  # the first on its right
    openers: int  # that were unmatched on its left
    closers: int
    pairs: int

    @property
    def facing(self) -> str:
        face = agree(self.openers, "faces", "face")
        return f"{counted(self.openers, 'opener')} {face} {counted(self.closers, 'closer')}"


def border_of(profile: Profile) -> Border:
    """In the picture of a merge, the first at which most pairs meet."""
    level, window, before = profile.level, profile.window, profile.snapshot.before
    left = window.start + (
        int(profile.met[window.start >> level : window.stop >> level].argmax()) << level
    )
    right = left + 2 ** (level - 1)
    return Border(
        right * profile.B,
        int(profile.values(profile.blocks.openers, before)[left]),
        int(profile.values(profile.blocks.closers, before)[right]),
        int(profile.met[left >> level]),
    )


def _pairs(lesson: Lesson, frame: Frame) -> Question | None:
    cell, openers, closers, pairs = border = border_of(_profile(frame))
    if not pairs:
        return None
    return which_number(
        f"How many pairs will meet at the border before cell {cell}?",
        "The two segments beside it merge. Each has only its unmatched brackets left.",
        pairs,
        f"There {border.facing}, and a pair needs one of each.",
        {
            0: "Some openers and closers do face each other.",
            openers + closers: "That counts brackets, not pairs.",
            max(openers, closers): "The other side has too few for that.",
        },
    )


def _leftover(lesson: Lesson, frame: Frame) -> Question | None:
    profile = _profile(frame)
    b, B = best_block(profile), profile.B
    left = int((frame["stack"][b] != NONE).sum())
    if profile.turn < B or left == B or (b + 1) * B > profile.n:
        return None
    cells = f"cells {b * B} to {(b + 1) * B - 1}"
    return which_number(
        f"How many brackets will the block of {cells} have on its stack in the end?",
        "A closer pops an opener from the top of the stack. Any other bracket is pushed.",
        left,
        f"Of its {B} brackets, {B - left} find their mates within it.",
        {
            0: "Not every bracket has its mate in the block.",
            B: "A pair within the block leaves the stack.",
            (B + left) // 2: "Both brackets of a pair are gone, not just one.",
        },
        after=0,
    )


def _profile(frame: Frame) -> Profile:
    return Profile(frame.snapshot, frame.snapshot.stack[0])


class BlockMatchingReasons(PrimitiveLesson):
    obvious = (
        "One stack needs only n work, but it goes one bracket at a time. Divide and conquer is "
        "fast, but it keeps a processor on every bracket for log n merges."
    )
    plan = (
        "Give each block of about log n brackets one processor and a stack. Then merge only the "
        "blocks' counts of what is left: {bound}."
    )
    terms = (WORK, BLOCK, SEGMENT, MAILBOX, SLOT, EREW)
    questions = (
        QuestionSpec("leftover", ("scan",), _leftover),
        QuestionSpec("pairs", ("merge",), _pairs),
    )

    @cached_property
    def counts(self) -> list[tuple[Values, Values]]:
        """The unmatched closers and openers before the merges, and after each."""
        B = self.lookahead.last.memory["stack"].shape[-1]
        return [(s.memory["closers"], s.memory["openers"]) for s in self.lookahead.rounds()][
            B - 1 : -B - 1
        ]

    def profile(self, frame: Frame) -> Profile:
        return _profile(frame)

    def reason(self, frame: Frame) -> Reason:
        profile = self.profile(frame)
        return {
            "scan": self._scanning,
            "merge": self._merging,
            "post": self._posting,
            "collect": self._collecting,
        }[profile.phase](profile)

    def _scanning(self, profile: Profile) -> Reason:
        if profile.turn == profile.B:
            return Reason(
                "A closer is pushed only if its stack has no opener. So a stack has closers at "
                "the bottom and openers on top, and their mates can only be in other blocks.",
                "All blocks read their last bracket at once.",
            )
        if profile.turn == 1:
            return Reason(
                "A pair within one block depends on nothing outside it. So each block can use the "
                "ordinary method with a stack, as if it were alone.",
                f"There is a processor for each block and not for each bracket: {profile.P:,} for "
                f"{profile.n:,}.",
            )
        return Reason(
            "A closer belongs to the nearest unmatched opener before it, which is on top of the "
            "stack if the block has one. The pair is a hill, and can be taken out.",
            "All blocks read their next bracket at once, and each has only about log n.",
        )

    def _merging(self, profile: Profile) -> Reason:
        if profile.level == 1:
            return Reason(
                "The rising slope left of a border faces the falling one right of it, and they "
                "pair off level by level. The shorter slope decides, so the counts are enough.",
                "No bracket is looked at, so a merge is one round, however many pairs meet.",
            )
        return Reason(
            "Each block keeps count of the brackets ahead of it on its slope: a merge takes off "
            "those that meet, and adds the other half's. Its own meet next, if pairs remain.",
            f"A segment has {2**profile.level:,} blocks, yet each reads only a few counts.",
        )

    def _posting(self, profile: Profile) -> Reason:
        if profile.turn == 1:
            return Reason(
                "The merges told each block which of its brackets have mates, but not where those "
                "are. So each pair has two slots in the mailbox, which both ends compute.",
                "A bracket is posted only once, and all blocks post their lowest together.",
            )
        return Reason(
            "The brackets that one merge took from a stack are nested, so their slots lie 2 apart. "
            "The merge noted only the slot of the lowest, and the block counts on from there.",
            f"All {profile.P:,} blocks look at this one place of their stacks at once.",
        )

    def _collecting(self, profile: Profile) -> Reason:
        ours, simple = self.lookahead.works, self.lookahead_with(primitives="simple").works
        return Reason(
            "Only its mate reads a bracket's slot, so no cell is shared (EREW). In rounds × "
            f"processors, the run's work is {len(ours) - 1} × {profile.P:,} + {ours[-1]:,} = "
            f"{sum(ours):,}; without blocks it is {len(simple)} × {simple[0]:,} = {sum(simple):,}.",
            "For this last round, every bracket has a processor.",
        )

    def idea(self, frame: Frame) -> Idea | None:
        profile = self.profile(frame)
        if profile.phase == "scan" and profile.turn == profile.B:
            return one_v(profile)
        if profile.phase == "post" and profile.turn == 1:
            return addresses(profile, self.lookahead.last.memory["letter_at"], self.counts)
        return None
