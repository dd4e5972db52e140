"""Bracket matching with linear work: the depth profile, beside the stacks, counts and mailbox."""

from collections.abc import Sequence
from functools import cached_property
from typing import Any, ClassVar, NamedTuple

import numpy as np

from algorithms.pram import NONE
from algorithms.pram.memory import Values
from algorithms.primitives.bracket_matching import OPEN

from ...pictures.insets.picture import RESTING
from ...pictures.insets.profile import FLAT, SLOPE, Profile, hue
from ...scene.model import Edge, Node, Panel, Style, Thing, Verdict
from ...scene.question import Question
from ...scene.scene import Term
from ...scene.shapes import caption
from ...teaching.lesson import Frame, Idea, Reason, Story, View
from ...teaching.step import asks
from ...words import agree, counted
from . import bounds, mailbox
from .base import (
    LastStep,
    PrimitiveLesson,
    PrimitiveStep,
    changed,
    numbers,
    outline_of,
    which_number,
)
from .bracket_matching import BracketsLesson
from .glossary import EREW, SLOT, WORK

MOST_NESTED = 4  # pairs in the drawing of their slots
BLOCK = Term("block", "A stretch of about log n brackets, which one processor has to itself.")
SEGMENT = Term(
    "segment", "Neighbouring blocks, 1, 2, 4, … of them, that have been merged into one."
)
MAILBOX = Term("mailbox", "An array in which two mates leave their positions side by side.")


def _profile(frame: Frame) -> Profile:
    return Profile(frame.snapshot, frame.snapshot.stack[0])


def _beside_profile(profile: Profile, side: Panel) -> View:
    return View(profile.panel("The depth of the brackets"), side, shows_primitive=True)


class BlockStep(PrimitiveStep["BlockMatchingLesson"]):
    @cached_property
    def profile(self) -> Profile:
        return _profile(self.frame)


class ScanBlocks(BlockStep):
    path = ("bracket-matching", "scan")
    number = "1"
    title = "Each block matches what it can, on its own stack"

    def narration(self) -> Story:
        frame, profile = self.frame, self.profile
        met, text = changed(frame, "mate"), f"The blocks read bracket {profile.turn} of {profile.B}"
        if met:
            pops = counted(len(met) // 2, "closer") + agree(len(met) // 2, " pops", " pop")
            text += f", and {pops} an opener: the one at {met[1]:,} pops {met[0]:,}."
        else:
            text += ". No closer finds an opener on its stack, so all are pushed."
        if profile.turn == profile.B:
            left = int((frame["stack"] != NONE).sum())
            text += f" The stacks keep {left:,} of {self.n:,}."
        return Story(text, ("sign", "stack", "closers", "openers"))

    def reason(self) -> Reason:
        profile = self.profile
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

    def idea(self) -> Idea | None:
        profile = self.profile
        if profile.turn != profile.B:
            return None
        lemma = (
            "Every hill within a block is matched there. Without the hills a block goes down and "
            "then up: one V, of closers and then openers. Two numbers describe it, however long it "
            "is."
        )
        b = best_block(profile)
        cells = slice(b * profile.B, (b + 1) * profile.B)
        signs, is_local = profile.signs[cells], profile.is_local[cells]
        if is_local.all() or not is_local.any() or profile.B > 8:
            return Idea(lemma)
        rest = signs[~is_local]
        closers, openers = int((rest < 0).sum()), int((rest > 0).sum())
        counts = f"{counted(closers, 'closer')}, {counted(openers, 'opener')}"
        drawings = (
            _slopes(f"Block {b}", signs, is_local),
            _slopes(counts, rest, is_local[~is_local]),
        )
        return Idea(lemma, drawings)

    @asks("leftover")
    def how_many_are_left(self) -> Question | None:
        profile = self.profile
        b, B = best_block(profile), profile.B
        left = int((self.frame["stack"][b] != NONE).sum())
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


def best_block(profile: Profile) -> int:
    """Choose the block in view that best shows a hill, a leftover closer and an opener."""
    closers, openers = (profile.values(a) for a in (profile.blocks.closers, profile.blocks.openers))

    def merit(b: int) -> int:
        has_hill = profile.is_local[b * profile.B : (b + 1) * profile.B].any()
        return 3 * int(has_hill) + int(closers[b] > 0) + int(openers[b] > 0)

    return max(profile.close_blocks, key=merit)


def _slopes(title: str, signs: Values, is_local: Values) -> Panel:
    depth = np.concatenate([[0], np.cumsum(signs)]).tolist()
    things: list[Thing] = [
        Node(f"p{k}", 36 * k, -36 * d, "", Style("muted", 1, 1), 5, 5) for k, d in enumerate(depth)
    ]
    for k, sign in enumerate(signs):
        style = FLAT if is_local[k] else SLOPE
        things.append(Edge(f"p{k}", f"p{k + 1}", style))
        text = "(" if sign == OPEN else ")"
        things.append(caption(f"b{k}", 36 * k + 18, 26 - 36 * min(depth), text, style.color, 17))
    return Panel(title, "", tuple(things))


class Border(NamedTuple):
    """The border between two segments that merge."""

    cell: int  # the first cell on its right
    openers: int  # how many were unmatched on its left
    closers: int
    pairs: int

    @property
    def facing(self) -> str:
        face = agree(self.openers, "faces", "face")
        return f"{counted(self.openers, 'opener')} {face} {counted(self.closers, 'closer')}"


def border_of(profile: Profile) -> Border:
    """Find the first border at which most pairs meet, among those in the picture of a merge."""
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


class MergeCounts(BlockStep):
    path = ("bracket-matching", "merge")
    number = "2"
    title = "Segments of blocks merge in twos, and count the pairs that meet"

    def view(self) -> View:
        profile = self.profile
        around = border_of(profile).cell // profile.B
        return _beside_profile(profile, mailbox.merges(profile, self.lesson.counts, around))

    def narration(self) -> Story:
        return Story(self._merged(), ("closers", "openers", "tag", "shift"))

    def _merged(self) -> str:
        profile = self.profile
        border, total = border_of(profile), int((profile.pairs[:, 2] == profile.level).sum())
        merged = f"Segments grow to {2**profile.level:,} blocks"
        if not total:
            return f"{merged}, but no opener on a left side faces a closer on the right."
        text = (
            f"{merged}. At the border before cell {border.cell:,}, {border.facing}, so "
            f"{counted(border.pairs, 'pair')} {agree(border.pairs, 'meets', 'meet')}."
        )
        first, half = border.cell // profile.B, 2 ** (profile.level - 1)
        for b in range(first - half, first + half):
            if 0 < (ahead := profile.ahead.get(b, 0)) < border.pairs:
                return (
                    f"{text} The block from cell {b * profile.B:,} has {ahead:,} ahead, which "
                    f"leaves it at most {border.pairs - ahead:,}."
                )
        return text + f" All borders together make {total:,}." * (total > border.pairs)

    def reason(self) -> Reason:
        if self.profile.level == 1:
            return Reason(
                "The rising slope left of a border faces the falling one right of it, and they "
                "pair off level by level. The shorter slope decides, so the counts are enough.",
                "No bracket is looked at, so a merge is one round, however many pairs meet.",
            )
        return Reason(
            "Each block keeps count of the brackets ahead of it on its slope: a merge takes off "
            "those that meet, and adds the other half's. Its own meet next, if pairs remain.",
            f"A segment has {2**self.profile.level:,} blocks, yet each reads only a few counts.",
        )

    @asks("pairs")
    def how_many_pairs(self) -> Question | None:
        cell, openers, closers, pairs = border = border_of(self.profile)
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


class PostLeftovers(BlockStep):
    path = ("bracket-matching", "post")
    number = "3"
    title = "Each block posts its leftover brackets in the mailbox"
    remark = "The source finds mates with concurrent reads. The mailbox needs only EREW."

    def view(self) -> View:
        letter_at = self.lesson.lookahead.last.memory["letter_at"]
        return _beside_profile(self.profile, mailbox.posting(self.profile, letter_at))

    def narration(self) -> Story:
        return Story(self._posted(), ("stack", "tag", "shift", "mailbox"))

    def _posted(self) -> str:
        profile = self.profile
        place = f"place {profile.turn} of their stacks"
        if not profile.busy:
            return f"The blocks look at {place}, but none has a bracket there that met another."
        i = profile.busy[0]
        slot = mailbox.slot_name(mailbox.own_slot(profile, self.frame["letter_at"], i))
        return (
            f"From {place}, the blocks post {counted(len(profile.busy), 'bracket')}. The one at "
            f"position {i:,} writes that into slot {slot}, and its mate's slot is "
            f"{mailbox.slot_name(self.frame['letter_at'][i])}."
        )

    def reason(self) -> Reason:
        if self.profile.turn == 1:
            return Reason(
                "The merges told each block which of its brackets have mates, but not where those "
                "are. So each pair has two slots in the mailbox, which both ends compute.",
                "A bracket is posted only once, and all blocks post their lowest together.",
            )
        return Reason(
            "The brackets that one merge took from a stack are nested, so their slots lie 2 apart. "
            "The merge noted only the slot of the lowest, and the block counts on from there.",
            f"All {self.profile.P:,} blocks look at this one place of their stacks at once.",
        )

    def idea(self) -> Idea | None:
        profile = self.profile
        if profile.turn != 1:
            return None
        letter_at, counts = self.lesson.lookahead.last.memory["letter_at"], self.lesson.counts
        lemma = (
            "All cells but the unmatched reserve a slot, even pairs within a block. A merge's "
            "pairs come after the U reserved slots: pair d from the border gets U+2d and U+2d+1. "
            "So both ends find them from counts alone."
        )
        pairs = profile.pairs[profile.pairs[:, 2] == profile.pairs[:, 2].max(initial=1)]
        level = int(pairs[0, 2]) if len(pairs) else 0
        pairs = pairs[pairs[:, 0] // profile.B >> level == pairs[:1, 0] // profile.B >> level]
        if not len(pairs):
            return Idea(lemma)
        style, things = Style(hue(level), 0.25, 2), list[Thing]()
        for d, (opener, closer, _) in enumerate(pairs[::-1][:MOST_NESTED].tolist()):
            for i, side in ((opener, -1), (closer, 1)):
                x, slot = side * (46 + 70 * d), mailbox.own_slot(profile, letter_at, i)
                things.append(
                    Node(f"b{i}", x, 60, "(" if side < 0 else ")", style, 23, 23, "box", 14)
                )
                things.append(caption(f"slot{i}", x, 90, mailbox.slot_name(slot), "ink"))
            things.append(
                Edge(f"b{opener}", f"b{closer}", style, label=f"d = {d}", bend=-22 - 26 * d)
            )
        things.append(
            Node("top", 0, 40 - 26 * min(len(pairs), MOST_NESTED), "", Style(width=0), 1, 1)
        )
        ends, U = pairs[-1, :2], mailbox.own_slot(profile, letter_at, pairs[-1, 0])
        unmatched = [int(sum(count[i // profile.B] for count in counts[level - 1])) for i in ends]
        reserved = _reserved(level, profile.B << level - 1, unmatched, U)
        return Idea(lemma, (reserved, Panel(f"The pairs of merge {level}", "", tuple(things))))


def _reserved(level: int, size: int, unmatched: Sequence[int], U: int) -> Panel:
    """Draw the mailbox up to a merge's first slot. Each half has `size` cells."""
    left, right = (size - count for count in unmatched)
    parts = {
        "left half": str(left),
        "right half": str(right),
        "new pairs": f"{mailbox.slot_name(U)}…",
    }
    terms = " + ".join(f"({size} − {count})" for count in unmatched)
    if earlier := U - left - right:
        parts, terms = {"earlier": str(earlier), **parts}, f"{earlier} + {terms}"
    things: list[Thing] = []
    for k, (name, text) in enumerate(parts.items()):
        style = Style(hue(level), 0.25, 2) if k == len(parts) - 1 else RESTING
        things.append(Node(name, 84 * k, 24, text, style, 80, 22, "box", 13))
        things.append(caption(f"name{k}", 84 * k, 0, name, font=12))
    return Panel(f"Cells less unmatched: U = {terms} = {U}", "", tuple(things))


class CollectMates(BlockStep, LastStep["BlockMatchingLesson"]):
    path = ("bracket-matching", "collect")
    number = "4"
    title = "Each of them reads its mate from the slot beside its own"

    def view(self) -> View:
        return _beside_profile(self.profile, mailbox.collecting(self.profile))

    def reason(self) -> Reason:
        ours = self.lesson.lookahead.works
        simple = self.lesson.lookahead_with(primitives="simple").works
        return Reason(
            "Only its mate reads a bracket's slot, so no cell is shared (EREW). In rounds × "
            f"processors, the run's work is {len(ours) - 1} × {self.profile.P:,} + {ours[-1]:,} = "
            f"{sum(ours):,}; without blocks it is {len(simple)} × {simple[0]:,} = {sum(simple):,}.",
            "For this last round, every bracket has a processor.",
        )


class BlockMatchingLesson(PrimitiveLesson):
    algorithm = step = "bracket-matching"
    setting: ClassVar = {"primitives": "paper"}
    title = "Bracket matching by blocks"
    paper = "Bar-On and Vishkin, Optimal parallel generation of a computation tree form"
    problem = (
        "Find the mate of every bracket in few rounds, with only linear work. Each processor "
        "matches a block of about log n brackets on a stack, and only the blocks' counts merge."
    )
    samples = ("eight-blocks", *BracketsLesson.samples)
    loaded = ("sign",)
    obvious = (
        "One stack needs only n work, but it goes one bracket at a time. Divide and conquer is "
        "fast, but it keeps a processor on every bracket for log n merges."
    )
    plan = (
        "Give each block of about log n brackets one processor and a stack. Then merge only the "
        "blocks' counts of what is left: {bound}."
    )
    terms = (WORK, BLOCK, SEGMENT, MAILBOX, SLOT, EREW)
    outline = outline_of(
        "MATCH",
        "Give each bracket its mate's position",
        bounds.BLOCK_MATCHING,
        ScanBlocks.line(),
        MergeCounts.line(),
        PostLeftovers.line(),
        CollectMates.line(),
    )

    def task(self) -> str:
        return (
            "Every opener “(” is to find the closer “)” that belongs to it, its mate. Can that be "
            f"done for {counted(self.n, 'bracket')} in few rounds, with only O(n) work?"
        )

    def view(self, frame: Frame) -> View:
        profile = _profile(frame)
        return _beside_profile(profile, mailbox.stacks(profile))

    def conclusion(self, frame: Frame, result: dict[str, Any]) -> tuple[Story, Verdict]:
        met, stray = changed(frame, "mate"), np.flatnonzero(frame["mate"] == NONE)
        text = "No pair crosses a border, so nothing was posted."
        if met:
            slot = mailbox.slot_name(frame["letter_at"][met[0]])
            text = (
                f"The bracket at {met[0]:,} reads slot {slot} and finds "
                f"its mate, {frame['mate'][met[0]]:,}; all {len(met):,} posted ones do so at once."
            )
        if result["balanced"]:
            text += f" The string is balanced, with {counted(self.n // 2, 'pair')}."
        else:
            ones = agree(len(stray), "one", "ones")
            text += f" There is no mate for the {ones} at {numbers(stray, 4)}."
        verdict = "Yes: balanced" if result["balanced"] else "No: not balanced"
        return Story(text, ("sign", "letter_at", "mate")), Verdict(result["balanced"], verdict)

    @cached_property
    def counts(self) -> list[tuple[Values, Values]]:
        """The unmatched closers and openers before the merges, and after each."""
        B = self.lookahead.last.memory["stack"].shape[-1]
        rounds = self.lookahead.rounds()
        return [(s.memory["closers"], s.memory["openers"]) for s in rounds][B - 1 : -B - 1]
