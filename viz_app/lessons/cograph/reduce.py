"""The procedure reduce, and its step 5. Steps 1 to 4 are in `bunches.py` and `lines.py`."""

from collections.abc import Sequence

import numpy as np

from ...pictures.drawn_graph import DrawnGraph, cached_until_changed
from ...pictures.tree_view import BRANCH
from ...scene.model import CANVAS, Edge, Node, Panel, Style, Thing
from ...scene.shapes import caption
from ...teaching.lesson import Idea, Reason, Story, View
from ...teaching.outline import Procedure
from ...words import agree, counted
from . import bounds
from .bunches import FindBunches, FindSiblings
from .fragments import STAYS, absent_after, live_graph, live_in, sizes_of
from .hidden_cotree import GONE, chains_view, cotree_of
from .lines import FindContractible, FindLines, why_lines_are_needed
from .spines import illustrated, spine_of
from .stage import StageStep


class KeepRepresentatives(StageStep):
    path = ("reduce", "5")
    number = "5"
    title = "Keep one vertex of each group, and repeat"
    remark = (
        "Packing follows Section 6. A cograph shrinks so fast that all stages take "
        f"O({bounds.ON_COGRAPHS.work}) work. Another graph can stay large for log n stages."
    )

    def view(self) -> View:
        frame = self.frame
        if not frame.ends_step:
            return super().view()
        k, gone = frame.iteration, absent_after(frame, frame.iteration)
        main = live_graph(self.G, f"G, after stage {k}", gone, (), {}, frame["stands_in"])
        return View(main, self.progress_picture(), self.lesson.choice)

    def progress_picture(self) -> Panel:
        if self.frame.iteration == 1 and (tree := cotree_of(self.G, live_in(self.frame))):
            return chains_view(tree, absent_after(self.frame, 1))
        return _sizes_chart(self.G, sizes_of(self.frame))

    def narration(self) -> Story:
        G, frame, k = self.G, self.frame, self.frame.iteration
        gone, left = np.flatnonzero(frame["removed_in"] == k), frame[f"ACT{k + 1}"]
        return Story(
            f"Stage {k} removes the {agree(len(gone), 'vertex', 'vertices')} "
            f"{G.vertices(gone, 4)}. That leaves the {agree(len(left), 'vertex', 'vertices')} "
            f"{G.vertices(left, 4)}, renumbered in a list without gaps.",
            (f"ACT{k + 1}", "ALIVE"),
        )

    def reason(self) -> Reason:
        frame = self.frame
        fast = (
            "To renumber, all survivors count those before them: add in pairs, then pairs of "
            "pairs, and hand the sums back down, O(log n) rounds."
        )
        if frame.result:
            return Reason(
                "A cograph loses at least a tenth in every stage, so it would be a single vertex "
                "by now. Unions and joins can never build a P4.",
                fast,
            )
        *_, before, after = sizes_of(frame)
        if after > 1:
            return Reason(self.why_it_shrinks(before, after), fast)
        stages = counted(frame.iteration, "stage")
        return Reason(
            "A single vertex is its own cotree, so the shrinking can stop. Each vertex that left "
            "was noted with its stage and its place, so every stage can be undone.",
            fast,
            f"G shrinks to one vertex in {stages}, and we have noted how to undo that.",
        )

    def why_it_shrinks(self, before: int, after: int) -> str:
        """Explain the pace of a stage, given the numbers of live vertices before and after it."""
        if 10 * (before - after) < before:
            return (
                f"Only {before - after} of {before} went, and a cograph always loses at least a "
                "tenth. So G is not one, though the machine goes on until it runs out of siblings "
                "or of stages."
            )
        if self.frame.iteration == 1:
            return (
                "A cotree's tips are bunches, and each fork adds a tip: B bunches, under 2B "
                "chains. So under 4 · 2B leaves stay and at least B go: over a ninth, which we "
                "round to a tenth."
            )
        if self.frame.iteration == 2:
            return (
                "At most nine tenths of a cograph stay, so seven stages at least halve it: "
                "O(log n) stages in all. Past the most that a cograph can need, the answer is no."
            )
        return (
            f"With the list packed, the next stage needs {after**3:,} processors in place of "
            f"{before**3:,}. On a cograph the work falls so fast that all stages take O(n³)."
        )

    def idea(self) -> Idea | None:
        if self.frame.iteration == 1:
            return self.first_idea()
        return self._packing() if self.frame.iteration == 2 else None

    def first_idea(self) -> Idea:
        notes = {0: "bottom", 2: "lowest", 5: "odd one", 6: "top"}
        styles = {k: STAYS if k in notes else GONE for k in range(7)}
        return illustrated(
            "Cut a cotree into chains. Apart from its bottom and its top, a chain's leaves are "
            "contractible, and go in pairs. So however long it is, at most 4 stay: one at the "
            "bottom, the top one, the lowest of its line, and an odd one out.",
            (spine_of("An example of the worst case: 4 stay", "tuvwxyz", 0, styles, notes=notes),),
        )

    def _packing(self) -> Idea | None:
        live = live_in(self.frame)
        if len(live) > 8:
            return None
        names = [self.G.labels[v] for v in live]
        flags = [int(not self.frame["removed_in"][v]) for v in live]
        return illustrated(
            "Each survivor writes a 1. Going up, neighbours are added, so each round has half as "
            "many sums. Going down, each sum learns how many 1s lie to its left. At a survivor, "
            "that is its place in the new list. These counts are called prefix sums.",
            (_pair_sums("Counting the survivors in pairs", names, flags),),
        )

    def rejection(self) -> tuple[str, Panel]:
        """Say why the run ends here with a no, and draw the evidence."""
        return "G shrinks too slowly.", self.view().side


class KeepWithoutLines(KeepRepresentatives):
    """Step 5 under the option `bunches_only`."""

    remark = ""

    def progress_picture(self) -> Panel:
        return _sizes_chart(self.G, sizes_of(self.frame))

    def why_it_shrinks(self, before: int, after: int) -> str:
        return (
            f"Each bunch keeps one vertex, so this stage removed {before - after} of {before}. A "
            "thin cotree may have just one bunch of two, so bunches alone can need n − 1 stages."
        )

    def first_idea(self) -> Idea:
        return why_lines_are_needed()


REDUCE = Procedure(
    "reduce",
    "Get down to one vertex, in few stages",
    bounds.REDUCE,
    (
        FindSiblings.line(),
        FindBunches.line(),
        FindContractible.line(),
        FindLines.line(),
        KeepRepresentatives.line(),
    ),
    "Shrink the graph",
)
REDUCE_WITHOUT_LINES = REDUCE._replace(
    purpose="Get down to one vertex, by bunches alone",
    bound=bounds.WITHOUT_LINES,
    lines=(FindSiblings.line(remark=""), FindBunches.line(), KeepWithoutLines.line()),
)


@cached_until_changed
def _sizes_chart(G: DrawnGraph, sizes: tuple[int, ...]) -> Panel:
    pitch, floor = min((CANVAS[0] - 40) / len(sizes), 64), CANVAS[1] - 44
    things: list[Thing] = [caption("axis", CANVAS[0] / 2, floor + 34, "stages done")]
    every = int(18 / pitch * len(str(max(G.n, len(sizes)))) / 2) + 1
    for k, size in enumerate(sizes):
        x, height = (
            round(CANVAS[0] / 2 + pitch * (k + 0.5 - len(sizes) / 2), 1),
            max(round((floor - 26) * size / G.n, 1), 1),
        )
        style = Style("blue", 0.8 if k == len(sizes) - 1 else 0.35, 0)
        things.append(
            Node(f"bar{k}", x, floor - height / 2, "", style, round(0.78 * pitch, 1), height, "box")
        )
        if (len(sizes) - 1 - k) % every == 0:
            things.append(caption(f"size{k}", x, floor - height - 11, str(size), "ink"))
            things.append(caption(f"stage{k}", x, floor + 13, str(k)))
    return Panel("Live vertices after each stage", "", tuple(things))


def _pair_sums(title: str, names: Sequence[str], flags: Sequence[int]) -> Panel:
    """Draw the flags, and above them the sums of two, of four, and so on."""
    things: list[Thing] = [
        caption(f"name{k}", 60 * k, 30, name, "ink", 15) for k, name in enumerate(names)
    ]
    for level in range((len(flags) - 1).bit_length() + 1):
        for k, start in enumerate(range(0, len(flags), 2**level)):
            part = flags[start : start + 2**level]
            x, style = 60 * start + 30 * (len(part) - 1), Style("ink" if level else "orange", 0.1)
            things.append(Node(f"s{level}.{k}", x, -45 * level, str(sum(part)), style, shape="box"))
            if len(part) < len(flags):
                things.append(Edge(f"s{level}.{k}", f"s{level + 1}.{k // 2}", BRANCH))
    return Panel(title, things=tuple(things))
