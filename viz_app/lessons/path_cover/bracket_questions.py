"""The questions on steps 3 to 5."""

from collections.abc import Collection
from dataclasses import replace

import numpy as np

from algorithms.path_cover.blocks import BASE, PATHS, SHAPE, M
from algorithms.path_cover.brackets import SQUARE_CLOSE
from algorithms.path_cover.tree import S
from algorithms.pram import NONE

from ...scene.model import STRIP, Node, Panel, Style, Thing
from ...scene.question import Question
from ...teaching.asking import MOST_CANDIDATES, SUBJECT, Candidates, vertices
from ...teaching.lesson import Frame, Lesson
from ...words import counted
from .bracketing import BracketChapter
from .matching import matched_pairs
from .names import bracket_name
from .outline import FOUR, THREE
from .trees import reduced_view

OPEN = Style("muted", 0.05, 1.2)


def bridges(lesson: Lesson, frame: Frame) -> Question | None:
    """The machine's bridges are the vertices of the block that wrote a ]."""
    G, block = lesson.G, frame["block"]
    ranks = np.flatnonzero((block[SHAPE] == S) & (block[PATHS] > 1))
    if len(ranks) == 0:
        return None
    base, m, paths = block[[BASE, M, PATHS], ranks[-1]].tolist()
    cells = frame["cells"][9 * base : 9 * (base + m)]
    count = int(np.sum((cells != NONE) & (cells % 4 == SQUARE_CLOSE))) // 2

    def why(k: int) -> str:
        if k > count:
            return f"{counted(paths, 'path')} have only {counted(paths - 1, 'gap')} to link."
        return f"{counted(k, 'bridge')} would leave {counted(paths - k, 'path')}" + (
            ", and a further vertex could link two." if k < count else "."
        )

    numbers = Candidates("k", {k: str(k) for k in range(m + 1)})
    return Question(
        f"How many vertices of the block {G.set_name(frame['vertex_at'][base : base + m])} "
        "become bridges?",
        "A bridge links two paths of its join's left side into one, for as long as there are two.",
        numbers.labels,
        (numbers.answer([count], why, why),),
        lesson.outline.find((*THREE, "brackets", "N")),
        side=reduced_view(G, frame),
        is_single=True,
    )


def neighbours(lesson: Lesson, frame: Frame) -> Question | None:
    """It is about the middle of the longest path."""
    G, path = lesson.G, frame["path"]
    longest = frame["order"][path == np.bincount(path).argmax()].tolist()
    if len(longest) < 4:
        return None
    k = len(longest) // 2
    name, candidates = (
        G.labels[longest[k]],
        vertices(G, sorted({*range(G.n)} - {longest[k]})),
    )

    def why(v: int) -> str:
        if v not in longest:
            return f"{G.labels[v]} is in another tree."
        gap = longest.index(v) - k
        side = "left" if gap < 0 else "right"
        return f"{G.labels[v]} is {counted(abs(gap), 'place')} to the {side} of {name}."

    return Question(
        f"Which two vertices are next to {name} in its path?",
        "Read its tree from left to right, and skip the dummies.",
        candidates.labels,
        (candidates.answer([longest[k - 1], longest[k + 1]], why, why),),
        lesson.outline.find((*FOUR, "repair", "exchange")),
    )


def matching_bracket(lesson: Lesson, frame: Frame) -> Question | None:
    """It is about the widest pair that this merge matches, unless that is a pair of neighbours."""
    G, strip, pairs = lesson.G, frame["strip"].tolist(), matched_pairs(frame)
    new = [pair for pair, is_new in pairs.items() if is_new]
    i, j = max(new, key=lambda pair: pair[1] - pair[0], default=(0, 0))
    if j - i < 3:
        return None
    row, names = strip[j] % 4 // 2, [bracket_name(G, cell) for cell in strip]
    shapes = ("square", "round")
    was_open = (frame.before("mate") == NONE).all(axis=0)
    openers = [k for k, cell in enumerate(strip) if cell % 2 == 0 and was_open[k]]
    nearest = sorted(sorted(openers, key=lambda k: abs(k - i))[:MOST_CANDIDATES])

    def why(k: int) -> str:
        return (
            f"{names[k]} is the nearest {shapes[row]} bracket to the left of {names[j]} that is "
            "still open there."
        )

    def why_not(k: int) -> str:
        if strip[k] % 4 // 2 != row:
            return f"{names[k]} is {shapes[1 - row]}, but {names[j]} is {shapes[row]}."
        if k > j:
            return f"{names[k]} opens only after {names[j]} has closed."
        if k > i:
            return f"{names[k]} is closed sooner, by {names[frame['mate'][row, k]]}."
        return f"{names[k]} lies further out: {names[i]} opens after it, and must close first."

    picture = _strip_before(lesson, frame, j, nearest)
    if picture is None:
        return None
    candidates = Candidates("b", {k: names[k] for k in nearest})
    return Question(
        f"Which bracket matches {names[j]}?",
        "Square and round brackets are matched apart, and each kind nests. The pairs found so far "
        "are joined.",
        candidates.labels,
        (candidates.answer([i], why, why_not),),
        lesson.outline.find(frame.path),
        side=reduced_view(G, frame),  # the path trees stand where they will end up
        memory=picture,
        is_single=True,
    )


def _strip_before(lesson: Lesson, frame: Frame, j: int, openers: Collection[int]) -> Panel | None:
    """The strip without this merge's pairs, with a box around j and around each opener."""
    earlier = replace(frame, snapshot=replace(frame.snapshot, after=frame.snapshot.before))
    strip = BracketChapter(lesson.G).strip(earlier, {})
    if strip is None:
        return None
    middles = {f"b{k}.1": k for k in (j, *openers)}
    things: list[Thing] = []
    for thing in strip.things:
        if isinstance(thing, Node):
            if (k := middles.get(thing.id)) is not None:
                style = SUBJECT._replace(width=3) if k == j else OPEN
                at, size = (thing.x, thing.y + 9), (thing.w - 2, 98 if strip.size == STRIP else 78)
                things.append(
                    Node(
                        f"box{k}", *at, "", style, *size, "backdrop", refs=(f"b{k}",), tip=thing.tip
                    )
                )
            if (thing.refs == () and thing.label) or thing.shape == "backdrop":  # the blocks
                continue
            thing = thing._replace(refs=(), tip="")  # so that a click reaches the box
        things.append(thing)
    note = "The bold box is the bracket in question. Choose among the other boxes."
    return replace(strip, note=note, things=tuple(things))
