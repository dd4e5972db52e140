"""Bracket matching with linear work: the depth profile, beside the stacks, counts and mailbox."""

from typing import Any, ClassVar

import numpy as np

from algorithms.pram import NONE

from ...pictures.insets.profile import Profile
from ...scene.model import Verdict
from ...teaching.lesson import Frame, Story, View
from ...teaching.outline import Line
from ...words import agree, counted
from . import bounds, mailbox
from .base import changed, numbers, outline_of
from .brackets import BracketsLesson
from .reasons.block_matching import BlockMatchingReasons, border_of


class BlockMatchingLesson(BlockMatchingReasons):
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
    outline = outline_of(
        "MATCH",
        "Give each bracket its mate's position",
        bounds.BLOCK_MATCHING,
        Line("1", "Each block matches what it can, on its own stack", (step, "scan")),
        Line(
            "2", "Segments of blocks merge in twos, and count the pairs that meet", (step, "merge")
        ),
        Line(
            "3",
            "Each block posts its leftover brackets in the mailbox",
            (step, "post"),
            remark="The source finds mates with concurrent reads. The mailbox needs only EREW.",
        ),
        Line("4", "Each of them reads its mate from the slot beside its own", (step, "collect")),
    )

    def task(self) -> str:
        return (
            "Every opener “(” is to find the closer “)” that belongs to it, its mate. Can that be "
            f"done for {counted(self.n, 'bracket')} in few rounds, with only O(n) work?"
        )

    def view(self, frame: Frame) -> View:
        profile = self.profile(frame)
        if profile.phase == "merge":
            side = mailbox.merges(profile, self.counts, border_of(profile).cell // profile.B)
        elif profile.phase == "post":
            side = mailbox.posting(profile, self.lookahead.last.memory["letter_at"])
        elif profile.phase == "collect":
            side = mailbox.collecting(profile)
        else:
            side = mailbox.stacks(profile)
        return View(profile.panel("The depth of the brackets"), side, shows_primitive=True)

    def story(self, frame: Frame) -> Story:
        profile = self.profile(frame)
        if profile.phase == "scan":
            return Story(self._scanned(frame, profile), ("sign", "stack", "closers", "openers"))
        if profile.phase == "merge":
            return Story(self._merged(profile), ("closers", "openers", "tag", "shift"))
        return Story(self._posted(frame, profile), ("stack", "tag", "shift", "mailbox"))

    def _scanned(self, frame: Frame, profile: Profile) -> str:
        met, text = changed(frame, "mate"), f"The blocks read bracket {profile.turn} of {profile.B}"
        if met:
            pops = counted(len(met) // 2, "closer") + agree(len(met) // 2, " pops", " pop")
            text += f", and {pops} an opener: the one at {met[1]:,} pops {met[0]:,}."
        else:
            text += ". No closer finds an opener on its stack, so all are pushed."
        if profile.turn == profile.B:
            left = int((frame["stack"] != NONE).sum())
            text += f" The stacks keep {left:,} of {self.n:,}."
        return text

    def _merged(self, profile: Profile) -> str:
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

    def _posted(self, frame: Frame, profile: Profile) -> str:
        place = f"place {profile.turn} of their stacks"
        if not profile.busy:
            return f"The blocks look at {place}, but none has a bracket there that met another."
        i = profile.busy[0]
        slot = mailbox.slot_name(mailbox.own_slot(profile, frame["letter_at"], i))
        return (
            f"From {place}, the blocks post {counted(len(profile.busy), 'bracket')}. The one at "
            f"position {i:,} writes that into slot {slot}, and its mate's slot is "
            f"{mailbox.slot_name(frame['letter_at'][i])}."
        )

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
