"""What predict mode asks about the primitives on arrays. The answers are read from memory."""

from collections.abc import Callable, Mapping

import numpy as np

from algorithms.pram import NONE
from algorithms.primitives.bracket_matching import CLOSE

from ...scene.question import Question
from ...teaching.asking import Candidates
from ...teaching.lesson import Frame, Lesson, QuestionSpec
from .base import changed
from .rows import MOST_COLUMNS


def one_of(
    prompt: str,
    rule: str,
    options: Candidates,
    right: int,
    why: str,
    why_not: Callable[[int], str],
    after: int | None = None,
) -> Question:
    """`why` works out the right answer, and `why_not` says what is wrong with another choice."""
    answer = options.answer([right], lambda _: why, why_not)
    return Question(prompt, rule, options.labels, (answer,), after, is_single=True)


def which_number(
    prompt: str, rule: str, right: int, why: str, slips: Mapping[int, str], after: int | None = None
) -> Question:
    """`slips` has the results of likely mistakes, each with the mistake."""
    options = Candidates("number", {int(k): str(k) for k in sorted({right, *slips})})
    return one_of(prompt, rule, options, right, why, lambda k: slips[k], after)


def _filled(lesson: Lesson, frame: Frame) -> Question | None:
    old, d, filled = frame.before("A"), 2 ** (frame.iteration - 1), changed(frame, "A")
    if d == 1 or not filled or len(old) > MOST_COLUMNS:
        return None
    empty = Candidates("i", {j: f"A[{j}]" for j in range(len(old)) if old[j] == NONE})
    answer = empty.answer(
        filled,
        lambda j: f"It looks at A[{j - d}], which has the value {old[j - d]}.",
        lambda j: (
            f"It looks at A[{j - d}], which is still empty."
            if j >= d
            else f"No cell lies {d} to its left."
        ),
    )
    rule = f"Each empty cell looks {d} to its left, and sees the array as it is now."
    return Question("Which cells get a value next?", rule, empty.labels, (answer,), None)


def _combined(lesson: Lesson, frame: Frame) -> Question | None:
    about, h = frame.snapshot.stack[0].about, frame.iteration
    below, name = frame[about["levels"][h - 1].name].tolist(), about["operation"].name
    if h == 1:
        return None
    right = int(frame[about["levels"][h].name].reshape(-1)[0])
    slips = {sum(below[:2]): "That is the sum of its children."}
    slips |= dict.fromkeys(below[:4], "That is just one node of the level below.")
    return which_number(
        f"What will the first node of level {h} hold?",
        f"A node takes the {name} of its two children.",
        right,
        f"The {name} of {below[0]} and {below[1]} is {right}.",
        slips,
    )


def _writers(lesson: Lesson, frame: Frame) -> Question:
    values, snapshot = frame["A"], frame.snapshot
    writes = (a for a in snapshot.replay(range(len(values))) if a.kind == "write")
    count, first = sum(len(access.cells) for access in writes), values[0]
    return which_number(
        f"How many processors will mark the first value, {first}, as beaten?",
        "A processor of its row writes if the other value is greater.",
        count,
        f"The number of values above {first} is {count}.",
        {
            1: "The writers do not know of each other.",
            int((values < first).sum()): "That counts the lesser values.",
            len(values): "Not the whole row writes.",
        },
    )


def _summed(lesson: Lesson, frame: Frame) -> Question | None:
    old, new, d = frame.before("S"), frame["S"], 2 ** (frame.iteration - 1)
    j = min(len(old), MOST_COLUMNS) - 1
    if not 1 < d <= j:
        return None
    return which_number(
        f"What will S[{j}] hold next?",
        f"Each cell adds the one {d} to its left, as that is now.",
        int(new[j]),
        f"S[{j}] + S[{j - d}] = {old[j]} + {old[j - d]} = {new[j]}.",
        {
            old[j] + old[j - 1]: "That adds its neighbour, whose stretch overlaps its own.",
            old[j] + new[j - d]: f"That adds the new S[{j - d}], which is not yet written.",
            old[j] + frame["A"][j - d]: "That adds a cell of A, not of S.",
        },
    )


def _handed_down(lesson: Lesson, frame: Frame) -> Question | None:
    about = frame.snapshot.stack[0].about
    height = len(about["offsets"]) - frame.iteration
    before, sums = (frame[about[name][height].name] for name in ("offsets", "levels"))
    j = len(before) // 2 * 2 - 1
    if j < 3:
        return None
    return which_number(
        f"What will be handed down to the last right child of level {height}?",
        "A node is told the sum of all cells to the left of its own.",
        int(before[j]),
        f"{before[j - 1]} lies before its parent, and its sibling holds {sums[j - 1]}.",
        {
            before[j - 1]: "That is what its sibling gets.",
            before[j - 1] + sums[j]: "That adds its own sum, not its sibling's.",
            before[j] + sums[j]: "That includes its own cells.",
        },
    )


def _place(lesson: Lesson, frame: Frame) -> Question | None:
    full = np.flatnonzero(frame["marked"][:MOST_COLUMNS]).tolist()
    if len(full) < 2:
        return None
    j = full[len(full) // 2]
    place = int(frame["place"][j])
    return which_number(
        f"Which place will the value {frame['A'][j]} in cell {j} get?",
        "Places count from 0, and the full cells keep their order.",
        place,
        f"The marks before cell {j} add up to {place}.",
        {
            j: "That is where it is now.",
            j - place: "That counts the empty cells before it.",
            place + 1: "That counts its own mark too.",
        },
        after=0,
    )


def _link(lesson: Lesson, frame: Frame) -> Question | None:
    old, new = frame.before("link"), frame["link"]
    if len(new) > MOST_COLUMNS or (new == NONE).all():
        return None
    i = int((new != NONE).argmax())
    return one_of(
        f"Which item will item {i} link to after the next jump?",
        "An item takes over the link of the item that it links to.",
        Candidates("i", {j: str(j) for j in range(len(new)) if j != i}),
        int(new[i]),
        f"Item {i} links to {old[i]}, and that links to {new[i]}.",
        lambda j: (
            f"Item {i} links to {j} now, before the jump."
            if j == old[i]
            else f"Item {j} is not two links ahead of item {i}."
        ),
    )


def _swaps(lesson: Lesson, frame: Frame) -> Question | None:
    mask, values = frame.snapshot.stack[1].about["mask"], frame["A"][frame.before("order")]
    moved = changed(frame, "order")
    pairs = {i: i ^ mask for i in range(len(values)) if i < i ^ mask < len(values)}
    is_tied = any(values[i] == values[j] for i, j in pairs.items())
    if len(values) > MOST_COLUMNS or is_tied or not moved:
        return None
    names = {i: f"{values[i]} and {values[j]} (slots {i}, {j})" for i, j in pairs.items()}
    options = Candidates("pair", names)
    answer = options.answer(
        moved,
        lambda i: f"{values[i]} comes first, but is the greater.",
        lambda i: f"The lesser, {values[i]}, comes first already.",
    )
    rule = "Each comparator sends the lesser of its two values to the earlier slot."
    return Question("Which pairs swap in the next stage?", rule, options.labels, (answer,), None)


def _mate(lesson: Lesson, frame: Frame) -> Question | None:
    met, sign = changed(frame, "mate"), frame["sign"]
    if frame.iteration == 1 or not met or len(sign) > MOST_COLUMNS:
        return None
    j, mate = met[0], int(frame["mate"][met[0]])
    return one_of(
        f"Which closer will this merge give to the opener at {j}?",
        "Unmatched brackets pair off from the border of the two halves outwards.",
        Candidates("i", {k: str(k) for k in range(j, len(sign)) if sign[k] == CLOSE}),
        mate,
        f"The closer at {mate} is the first with everything between it and {j} matched.",
        lambda k: (
            f"The closer at {k} still has no mate after this merge."
            if frame["mate"][k] == NONE
            else f"The closer at {k} belongs to the opener at {frame['mate'][k]}."
        ),
    )


FILLED = QuestionSpec("filled cells", ("copy",), _filled)
COMBINED = QuestionSpec("combined value", ("up",), _combined)
WRITERS = QuestionSpec("writers", ("compare",), _writers)
SUMMED = QuestionSpec("summed value", ("add",), _summed)
HANDED_DOWN = QuestionSpec("sum before", ("down",), _handed_down)
PLACE = QuestionSpec("place", ("prefix-sums",), _place)
LINK = QuestionSpec("link", ("jump",), _link)
SWAPS = QuestionSpec("swaps", ("stage",), _swaps)
MATE = QuestionSpec("mate", ("merge",), _mate)
