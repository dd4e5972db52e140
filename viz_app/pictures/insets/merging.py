"""A round of Cole's merge sort: the tree, or the long keys that one place is comparing."""

from collections.abc import Mapping

from algorithms import Snapshot
from algorithms.pram.snapshot import Step
from algorithms.primitives.merge_sort import PLACE
from algorithms.primitives.sort import SHORT_KEY

from ...scene.model import CANVAS, Node, Panel, Style, Thing
from ...scene.shapes import caption
from ...scene.text import text_width
from ...words import agree, listing, shortened
from ..drawn_graph import DrawnGraph
from ..machine import cells
from .merge_state import Merging
from .merge_tree import item_refs, merge_tree
from .picture import WRITTEN, Picture

SAME = Style("muted", width=1)
DIFFERENT = Style("purple", 0.25, 1.2, meaning="words that differ")
SIGN = WRITTEN._replace(meaning="how the words above compare")
GUTTER = 74


def merging_picture(
    G: DrawnGraph, snapshot: Snapshot, step: Step, focus: Mapping[str, range]
) -> Picture:
    merging = Merging(snapshot, step, focus.get("position"))
    title = f"Sorting by {cells.array_name(G, merging.keys.name, True)}"
    how, processors = snapshot.purpose, range(snapshot.processors)
    if heights := merging.heights:
        each, i = snapshot.processors // merging.stage.cells, merging.example_number
        i = focus[PLACE].start if PLACE in focus else i
        processors = range(i * each, (i + 1) * each)
        how = (
            f"{merging.progress}: each node of {agree(len(heights), 'height', 'heights')} "
            f"{listing(map(str, heights))} merges samples of its children's lists."
        )
    if len(snapshot.axes) == 1:
        return Picture(merge_tree(G, merging, title), merging.keys.name, how, processors)
    how = f"{merging.progress}: each place of a new list compares up to three pairs of keys."
    if "reduction" in snapshot.path:
        how = "The keys are long, so a tree finds the first place in which each pair differs."
    note = f"The tests of place {merging.example.k:,}, in a list of height {heights[0]}."
    return Picture(Panel(title, note, _tests(G, merging)), merging.keys.name, how, processors)


def _tests(G: DrawnGraph, merging: Merging) -> tuple[Thing, ...]:
    """Draw the example's three pairs of keys, each above the signs that this round has written."""
    example, things = merging.example, list[Thing]()
    for test, x in enumerate(example.window[1:]):
        y, pair = 12 + 102 * test, example.rivals(x)
        text = f"At least {x:,} of the first {example.k:,} from the left?"
        answer = ""
        if pair is None:
            is_sure = x <= example.candidates[0]
            answer = "Yes, by counting alone." if is_sure else "No, by counting alone."
        elif pair[1] >= merging.n:
            answer = "Yes: the right sample is padding."
        elif merging.owner is not None and merging.owner[pair[0]] != merging.owner[pair[1]]:
            answer = "Yes: the left sample is in an earlier segment."
        is_drawn = pair is not None and pair[1] < merging.n
        if pair and is_drawn:
            things += _pair(G, merging, test, pair, y + 21, is_compared=not answer)
        things.append(caption(f"test{test}", CANVAS[0] / 2, y, text, "ink", 12))
        if answer:
            at = y + (65 if is_drawn else 26)
            things.append(caption(f"answer{test}", CANVAS[0] / 2, at, answer, font=12))
    return tuple(things)


def _pair(
    G: DrawnGraph, merging: Merging, test: int, pair: tuple[int, int], y: float, is_compared: bool
) -> list[Thing]:
    memory, keys, things = merging.snapshot.after, merging.keys, list[Thing]()
    rows = [memory[keys][item].reshape(-1).tolist() for item in pair]
    words = len(rows[0])
    pitch = min((CANVAS[0] - GUTTER - 4) / words, 60)
    left = (CANVAS[0] + GUTTER - pitch * words) / 2
    texts = [[cells.label(G, keys.holds, word) for word in row] for row in rows]
    has_room = all(text_width(text, 12) + 4 <= pitch for row in texts for text in row)

    def box(id: str, start: int, stop: int, y: float, text: str, style: Style) -> Node:
        x, w = left + pitch * (start + stop) / 2, max(pitch * (stop - start) - 2, 1)
        return Node(id, round(x, 1), y, text, style, round(w, 1), 18, "box", 12)

    for side, item in enumerate(pair):
        name = shortened(cells.label(G, merging.order.holds, item), 9)
        label = caption(f"item{test}.{side}", left - GUTTER / 2, y + 20 * side, name, "ink", 12)
        things.append(label._replace(refs=item_refs(G, merging, item)))
        for w, text in enumerate(texts[side]):
            style = DIFFERENT if is_compared and rows[0][w] != rows[1][w] else SAME
            things.append(box(f"w{test}.{side}.{w}", w, w + 1, label.y, text * has_room, style))
    if not is_compared:
        return things

    signs, span = merging.inner[0].about["signs"], SHORT_KEY
    if len(merging.inner) > 1:
        level = merging.inner[2].about["iteration"]
        signs, span = merging.inner[1].about["levels"][level], SHORT_KEY << level
    for j, sign in enumerate(memory[signs][merging.example_number, test].reshape(-1).tolist()):
        text = "=><"[sign] * (pitch * min(span, words - j * span) > 10)
        things.append(box(f"s{test}.{j}", j * span, min((j + 1) * span, words), y + 44, text, SIGN))
    return things
