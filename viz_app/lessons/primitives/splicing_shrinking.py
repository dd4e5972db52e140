"""Steps 1 to 3 of Anderson and Miller's list ranking, which shrink the list."""

from abc import abstractmethod
from collections.abc import Sequence
from functools import cached_property
from itertools import islice, pairwise
from typing import Literal

from algorithms.pram import NONE
from algorithms.primitives.splicing import FEW, State

from ...pictures.insets.picture import RESTING
from ...pictures.insets.pointers import POINTER
from ...pictures.insets.queues import CROWN, CUT, GONE, HEAD, NEW_LINK, RULER, TIE, style_of
from ...pictures.insets.shrinking import Shrinking
from ...pictures.insets.tree import IDLE
from ...scene.model import Edge, Node, Panel, Style, Thing
from ...scene.question import Question
from ...scene.shapes import caption
from ...scene.text import text_width
from ...teaching.asking import Candidates
from ...teaching.lesson import Frame, Idea, Reason, Story, View
from ...teaching.step import asks
from ...words import counted
from .base import PrimitiveLesson, PrimitiveStep, numbers, which_number
from .rows import MOST_COLUMNS

MOST_QUEUES, MOST_BITS = 8, 6  # in a drawing


def run_of(frame: Frame) -> Shrinking:
    return Shrinking(frame.snapshot, frame.snapshot.stack[0])


def list_row(
    title: str,
    names: Sequence[object],
    styles: Sequence[Style],
    *edges: Edge,
    below: Sequence[str] = (),
) -> Panel:
    """Draw items from left to right. The id of an item is its place in the row."""
    things: list[Thing] = [
        Node(str(k), 70 * k, 30, str(name), style, max(26, 9 * len(str(name)) + 8), 26, font=14)
        for k, (name, style) in enumerate(zip(names, styles, strict=True))
    ]
    things += (caption(f"below{k}", 70 * k, 58, text, "ink") for k, text in enumerate(below))
    return Panel(title, "", (*things, *edges))


def row_arrow(a: int, b: int, style: Style = POINTER, label: object = "") -> Edge:
    return Edge(
        str(a), str(b), style._replace(meaning=""), True, str(label), bend=-30 * (b - a > 1)
    )


def items_with_verb(items: list[int], one: str, many: str) -> str:
    """Begin a sentence about some items, such as "Item 3 is" or "Items 3, 5 are"."""
    if len(items) > 4:
        return f"In all, {len(items):,} items {many}"
    return f"Item {items[0]} {one}" if len(items) == 1 else f"Items {numbers(items)} {many}"


def _passed_over(run: Shrinking) -> str:
    """Describe the first splice of the round, with its distances."""
    a, x, b = next((splice for splice in run.moved if splice.a != NONE), run.moved[0])
    if a == NONE:
        return f"No item links to {x}, so no link has to grow."
    return (
        f"Item {a} now links past {x} to {b}, at the distance {run.old_rank[a]} + {run.rank[x]} = "
        f"{run.rank[a]}."
    )


class SplicingStep(PrimitiveStep[PrimitiveLesson]):
    @cached_property
    def run(self) -> Shrinking:
        return run_of(self.frame)

    @abstractmethod
    def achieved(self) -> str:
        """Say what the step did, in the input's own numbers."""

    def narration(self) -> Story:
        return Story(self.achieved(), ("link", "rank"))


class MakeQueues(SplicingStep):
    path = ("list-ranking", "start")
    number = "1"
    title = "Link both ways; make queues of log n items"

    def achieved(self) -> str:
        return (
            f"Each processor gets a queue of up to {counted(self.run.B, 'item')}, and will deal "
            "with its head, from the top down. Every link has the length 1, which its item keeps "
            "as its rank so far."
        )

    def reason(self) -> Reason:
        return Reason(
            "The queues are cut from memory, since nobody knows the order of the list. "
            "With n / log n processors, log n rounds cost only n work.",
            "Every item has a processor for this one round.",
        )

    def idea(self) -> Idea:
        before = row_arrow(0, 1, label=2), row_arrow(1, 2, label=3)
        after = row_arrow(0, 2, NEW_LINK, 5), row_arrow(1, 2, GONE, 3)
        return Idea(
            "To splice x out, link past it and add the two lengths. The list gets shorter, yet no "
            "distance in it changes. And x keeps its own link, for the way back.",
            (
                list_row("Before", "axb", (RESTING, HEAD, RESTING), *before),
                list_row("After", "axb", (RESTING, GONE, RESTING), *after),
            ),
        )


class DecideRoles(SplicingStep):
    path = ("list-ranking", "decide")
    number = "2a"
    title = "Each head becomes alone, ruler or subject"
    indent = 1

    def achieved(self) -> str:
        run = self.run
        alone, said = run.having(State.ALONE), []
        subjects = run.having(State.OF_LEFT, State.OF_RIGHT)
        if run.cuts:
            v = run.cuts[0]
            said.append(
                f"Heads {run.prev[v]}, {v} and {run.link[v]} follow each other in the list, and "
                f"their codes cut the tie before {v}."
            )
        if fresh := [v for v in subjects if v in run.deciding]:
            ruler = run.ruler_of(fresh[0])
            own = [v for v in fresh if run.ruler_of(v) == ruler]
            ruled = numbers(own, 3)
            said.append(
                f"Item {ruler} rules {ruled}."
                if run.cuts
                else f"Free heads that are neighbours in the list are tied: item {ruler} becomes "
                f"the ruler of {ruled}."
            )
            idle = set(run.having(State.RULER)) - set(map(run.ruler_of, subjects))
            if idle and not run.cuts:
                said.append(f"Ruler {min(idle)} gets no subject, and tries again next time.")
        elif subjects:
            said.append(
                f"Ruler {run.ruler_of(subjects[0])} is still busy with subject {subjects[0]}."
            )
            busy = {*subjects, *run.having(State.RULER)} - run.deciding
            if near := [v for v in alone if {run.prev[v], run.link[v]} & busy]:
                said.append(
                    f"{items_with_verb(near, 'is', 'are')} next to a busy one, but only free heads "
                    "tie."
                )
        if alone:
            said.append(f"{items_with_verb(alone, 'has', 'have')} no tie, and can leave alone.")
        return " ".join(said) or "Each queue is empty or has an end as its head, and ends stay."

    def reason(self) -> Reason:
        why = (
            "Of two tied heads, the one further down its queue stays to rule, so the "
            "longer queue can move on. If they are level, the first in the list rules."
        )
        if self.run.cuts:
            why = (
                "A toss finds the lowest bit k in which a number differs from the next, and gives "
                "2k plus that bit. Two tosses give small codes, and neighbours' codes differ."
            )
        elif not self.run.deciding & self.run.ties:
            why = (
                "A tie stops two free heads from leaving together. Busy rulers and "
                "subjects stay put while lone heads leave, so they need none."
            )
        return Reason(why, "Each head looks at just a few items around it in the list.")

    def idea(self) -> Idea | None:
        """Draw the first cut of the round, with the two tosses that give its three codes."""
        run = self.run
        if not run.cuts:
            return None
        chain = [int(run.prev[run.cuts[0]])]
        while len(chain) < 5 and run.link[chain[-1]] != NONE:
            chain.append(int(run.link[chain[-1]]))
        once, bits = run.tossed(chain[:4], 1), max(chain).bit_length()
        rows = {
            "item": chain,
            "one toss": [*once.values()],
            "code": [run.colour[v] for v in chain[:3]],
        }
        u = max(chain[:3], key=once.__getitem__)
        w, things = max(text_width(str(max(chain)), 13) + 10, 23), list[Thing]()
        for row, (name, values) in enumerate(rows.items()):
            things.append(caption(name, -62, 42 * row, name, font=12))
            for k, value in enumerate(values):
                id, style = f"{row}.{k}", style_of(run, value) if not row else RESTING
                style = Style("halo", 0.35, 2.4) if (row, chain[k]) == (1, u) else style
                shape: Literal["box", "round"] = "box" if row else "round"
                things.append(Node(id, 66 * k, 42 * row, str(value), style, w, 23, shape, 13))
                if row:
                    above = range(k, min(k + 2, len(chain)))
                    things += (Edge(f"{row - 1}.{j}", id, IDLE) for j in above)
                elif bits <= MOST_BITS:
                    things.append(caption(f"bits{k}", 66 * k, -23, f"{value:0{bits}b}", font=12))
        things += [Edge("0.0", "0.1", CUT, True), Edge("0.1", "0.2", TIE, True)]
        k, b = divmod(once[u], 2)
        differ = f"{u} and {run.link[u]} first differ in bit {k}"
        title = f"{differ}, where {u} has {b}: 2·{k} + {b} = {once[u]}"
        return Idea(
            "A long chain would keep its ruler busy. So it is cut before each head whose code is "
            "below both its neighbours'. Small codes cannot rise or fall for long, so the pieces "
            "are short.",
            (Panel(title, "", tuple(things)),),
        )

    @asks("heads alone")
    def who_is_alone(self) -> Question | None:
        run = self.run
        alone = run.having(State.ALONE)
        if run.n > MOST_COLUMNS or run.cuts or not 0 < len(alone) < len(run.deciding):
            return None

        def tied(v: int) -> str:
            other = run.link[v] if v in run.ties else run.prev[v]
            return f"Its neighbour in the list, {other}, is a head too, so the two are tied."

        heads = Candidates("i", {v: str(v) for v in sorted(run.deciding)})
        answer = heads.answer(alone, lambda v: f"Neither neighbour of {v} is a blue head.", tied)
        rule = "A blue head is alone unless another is just before or after it in the list."
        return Question("Which heads will be alone?", rule, heads.labels, (answer,), None)


class AbsorbSubjects(SplicingStep):
    path = ("list-ranking", "absorb")
    number = "2b"
    title = "Each ruler splices out one subject"
    indent = 1

    def achieved(self) -> str:
        run = self.run
        is_forward = run.iteration % 2
        side = "after" if is_forward else "before"
        if not run.moved:
            others = run.having(State.OF_LEFT, State.OF_RIGHT)
            waits = " Those on the other side have to wait." * bool(others)
            return f"It is the turn of subjects just {side} their rulers, and there is none.{waits}"
        a, x, b = next((splice for splice in run.moved if splice.a != NONE), run.moved[0])
        more = f" In all, {len(run.moved):,} rulers do so." * (len(run.moved) > 1)
        ruler = a if is_forward else b
        return f"Ruler {ruler} splices out the subject {side} it, {x}. {_passed_over(run)}{more}"

    def reason(self) -> Reason:
        return Reason(
            "A ruler stays, so the subject beside it can go. All rulers take the same "
            "side, by turns, so no two neighbours go at once.",
            "All rulers act at once, and a subject's own processor need not wait for it.",
        )

    def idea(self) -> Idea | None:
        if self.run.iteration != 1 or not self.run.having(State.RULER):
            return None
        broken = row_arrow(0, 2, CUT), row_arrow(1, 3, GONE)
        ruled = row_arrow(0, 1), row_arrow(1, 3, NEW_LINK)
        return Idea(
            "Two neighbours must not leave at once: each would hand its link to an item that is "
            "going too. So one of them becomes the ruler. It stays, and splices the other out.",
            (
                list_row(
                    "Both leave: a links to a lost item",
                    "axyb",
                    (RESTING, GONE, GONE, RESTING),
                    *broken,
                ),
                list_row("x rules, and takes y", "axyb", (RESTING, RULER, GONE, RESTING), *ruled),
            ),
        )


class LeaveAlone(SplicingStep):
    path = ("list-ranking", "leave")
    number = "2c"
    title = "A head that is alone splices itself out"
    indent = 1

    def achieved(self) -> str:
        run = self.run
        gone = [splice.x for splice in run.moved]
        said = "No head is alone, so none leaves."
        if gone:
            who = items_with_verb(gone, "splices itself", "splice themselves")
            said = f"{who} out. {_passed_over(run)}"
        stayed = run.head[(run.head == run.before["queue_head"]) & (run.head != NONE)]
        if not len(stayed):
            return f"{said} The processors move on."
        return f"{said} The processors move on, but not from a ruler such as {stayed[0]}."

    def reason(self) -> Reason:
        return Reason(
            "No two heads that are alone are neighbours. So their splices write to "
            "different cells: no two processors use the same one (EREW).",
            "Only rulers hold up their queues: every other queue moves on by one item.",
        )

    @asks("length of a link")
    def which_length(self) -> Question | None:
        run = self.run
        splices = [s for s in run.moved if s.a != NONE and run.rank[s.x] > 1]
        if run.n > MOST_COLUMNS or not splices:
            return None
        a, x, b = splices[0]
        own, passed = int(run.old_rank[a]), int(run.rank[x])
        return which_number(
            f"Item {x} is about to be spliced out. What will the rank of item {a} be then?",
            "Until it is final, an item's rank is the length of its link.",
            int(run.rank[a]),
            f"Item {a} is {own} from {x}, which is {passed} from {b}.",
            {
                own + 1: f"The link of {x} is longer than 1.",
                own: "Its link gets longer.",
                own + passed + int(run.rank[b]): f"The new link ends at {b}.",
            },
        )


class CountSurvivors(SplicingStep):
    path = ("list-ranking", "count")
    number = "3"
    title = "Count the survivors; if too many, go to 2"

    def view(self) -> View:
        return super().view()._replace(shows_primitive=bool(self.frame.result))

    def achieved(self) -> str:
        left, few = int(self.run.alive.sum()), FEW * self.run.Q
        if not left:
            return (
                "Prefix sums count the survivors: there is none. Only ends are left, with the "
                "rank 0."
            )
        side, verdict = ("within", "the shrinking stops") if left <= few else ("over", "we go on")
        return (
            f"Prefix sums count the survivors: {left:,} of {self.run.n:,} items. That is "
            f"{side} the limit of {few:,}, or {FEW} for each processor, so {verdict}."
        )

    def reason(self) -> Reason:
        met = "Only rulers hold up a queue, so O(log n) iterations reach it."
        if self.run.n <= FEW * self.run.Q:
            met = "So short a list meets it from the start, but a long one has to shrink."
        return Reason(
            f"The limit is about {FEW}n / log n, since pointer jumping ranks so many with "
            f"O(n) work. {met}",
            "A count takes about 2 log n rounds, so it is made only once in log n iterations.",
        )

    def idea(self) -> Idea | None:
        """Draw how the heads of the queues move on, in the iterations before the first count."""
        if self.run.iteration != 1:
            return None
        moving = (MakeQueues.path, LeaveAlone.path)
        moves = (s for s in self.lesson.lookahead.rounds() if s.path in moving)
        heads = [s.memory["queue_head"] for s in islice(moves, self.run.B + 1)]
        count, things = min(len(heads[0]), MOST_QUEUES), list[Thing]()
        things += (caption(f"P{q}", -34, 26 * q, f"P{q}", font=12) for q in range(count))
        for i, (old, new) in enumerate(pairwise(heads)):
            things.append(caption(f"iteration{i}", 34 * i, -24, str(i + 1), font=12))
            for q in (q for q in range(count) if old[q] != NONE):
                text, style = (CROWN, RULER) if old[q] == new[q] else ("↓", HEAD)
                style = style._replace(meaning="", width=1.2)
                things.append(Node(f"{i}.{q}", 34 * i, 26 * q, text, style, 28, 22, "box", 14))
        return Idea(
            "Without rulers, log n iterations would empty every queue. A ruler has few subjects, "
            "and is the furthest down of its group, so the long queues keep draining. Anderson and "
            "Miller show that O(log n) iterations leave O(n / log n) items.",
            (Panel(f"In each iteration a queue moves on ↓ or waits {CROWN}", "", tuple(things)),),
        )
