"""Why Anderson and Miller's list ranking is right, and why its work is linear."""

from functools import cached_property
from itertools import islice

from algorithms.primitives.splicing import FEW, State

from ....pictures.vignettes import vignette
from ....scene.scene import Term
from ....teaching.lesson import Frame, Idea, Reason
from .. import splicing_ideas as ideas
from ..base import PrimitiveLesson
from ..splicing_ideas import QUESTIONS, run_of
from .terms import EREW, JUMPING, PREFIX_SUM, WORK

BREAK_EVEN = 600  # items in a random list, from about which this takes less work than jumping
TERMS = (
    Term(
        "head",
        "The item of its queue that a processor is dealing with. It is free until it takes a role.",
    ),
    Term("rank", "An item's distance from the end. Until it is final, the length of its link."),
    Term(
        "splice",
        "To take an item out of the list, by linking past it.",
        "splic(?:e[sd]?|ing)",
        vignette("a:35,48 x:95,48* b:155,48", "a»b/-30 x~b"),
    ),
    Term("tie", "A link between two heads that take their roles in the same round.", "tie[sd]?"),
    Term(
        "ruler",
        "A head that stays, to splice out its subjects: the heads that are tied to it, in a row.",
        "rulers?|subjects?",
    ),
    Term(
        "code",
        "A number below 12 that differs between neighbours, made by two tosses. Cole and Vishkin "
        "call it a colour.",
    ),
    Term("survivor", "An item that is still in its list, other than the end."),
)


class SplicingReasons(PrimitiveLesson):
    obvious = (
        "Pointer jumping doubles the reach of all n links in each of log n rounds. That is n log n "
        "work, where a walk along the list needs only n."
    )
    plan = (
        "Take items out until about n / log n are left, solve that short list, and put the others "
        "back in reverse order: {bound}."
    )
    terms = (WORK, EREW, PREFIX_SUM, JUMPING, *TERMS)
    questions = QUESTIONS

    @cached_property
    def runs(self) -> dict[str, list[int]]:
        return {
            "By pointer jumping": self.lookahead_with(primitives="simple").works,
            "By splicing": self.lookahead.works,
        }

    def reason(self, frame: Frame) -> Reason:
        run = run_of(frame)
        match run.doing:
            case "start":
                return Reason(
                    "The queues are cut from memory, since nobody knows the order of the list. "
                    "With n / log n processors, log n rounds cost only n work.",
                    "Every item has a processor for this one round.",
                )
            case "decide":
                why = (
                    "Of two tied heads, the one further down its queue stays to rule, so the "
                    "longer queue can move on. If they are level, the first in the list rules."
                )
                if run.cuts:
                    why = (
                        "A toss finds the lowest bit k in which a number differs from the next, "
                        "and gives 2k plus that bit. Two tosses give small codes, and neighbours' "
                        "codes differ."
                    )
                elif not run.deciding & run.ties:
                    why = (
                        "A tie stops two free heads from leaving together. Busy rulers and "
                        "subjects stay put while lone heads leave, so they need none."
                    )
                return Reason(why, "Each head looks at just a few items around it in the list.")
            case "absorb":
                return Reason(
                    "A ruler stays, so the subject beside it can go. All rulers take the same "
                    "side, by turns, so no two neighbours go at once.",
                    "All rulers act at once, and a subject's own processor need not wait for it.",
                )
            case "leave":
                return Reason(
                    "No two heads that are alone are neighbours. So their splices write to "
                    "different cells: no two processors use the same one (EREW).",
                    "Only rulers hold up their queues: every other queue moves on by one item.",
                )
            case "count":
                met = "Only rulers hold up a queue, so O(log n) iterations reach it."
                if run.n <= FEW * run.Q:
                    met = "So short a list meets it from the start, but a long one has to shrink."
                return Reason(
                    f"The limit is about {FEW}n / log n, since pointer jumping ranks so many with "
                    f"O(n) work. {met}",
                    "A count takes about 2 log n rounds, so it is made only once in log n "
                    "iterations.",
                )
            case "gather":
                return Reason(
                    "The survivors may crowd in a few queues. Numbering them shares them out "
                    "evenly, and no two get the same number.",
                    "The count has left each survivor its number, so all move at once.",
                )
            case "jump":
                return Reason(
                    "Each link's length counts all the steps that it stands for. So adding "
                    "lengths gives distances in the whole list, not in the short one.",
                    "This is pointer jumping, but only the survivors have processors.",
                )
        if frame.result:
            jumping, ours = map(sum, self.runs.values())
            return Reason(
                f"Here splicing took {ours:,} work and pointer jumping {jumping:,}. But an item's "
                "share stays bounded here and grows like log n there, so on random lists splicing "
                f"wins from about {BREAK_EVEN:,} items.",
                "The items that left together come back together.",
            )
        return Reason(
            "An item links to one that left later than itself, or never. In reverse order, that "
            "one has its rank already.",
            "Each processor has noted which item it took in that round, so none searches.",
        )

    def idea(self, frame: Frame) -> Idea | None:
        run = run_of(frame)
        match run.doing:
            case "start":
                return ideas.splice()
            case "decide" if run.cuts:
                return ideas.codes(run)
            case "absorb" if run.iteration == 1 and run.having(State.RULER):
                return ideas.neighbours()
            case "count" if run.iteration == 1:
                moves = (s for s in self.lookahead.rounds() if s.path[-1] in ("start", "leave"))
                return ideas.draining([s.memory["queue_head"] for s in islice(moves, run.B + 1)])
            case "gather":
                return ideas.few()
            case "restore" if run.iteration == 1:
                return ideas.backwards()
        return None
