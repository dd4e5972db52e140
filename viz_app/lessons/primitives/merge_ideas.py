"""The drawn lemmas of Cole's merge sort, and its question."""

from collections.abc import Mapping

from algorithms.primitives.merge_tree import merge_stages

from ...pictures.drawn_graph import DrawnGraph
from ...pictures.graph_view import EDGE, VERTEX
from ...pictures.insets.merge_state import OFFERS, Merging, Spot
from ...pictures.insets.merge_tree import FROM_LEFT, FROM_RIGHT, IDLE, SAMPLE, SPENT, key_text
from ...pictures.vignettes import STRESSED
from ...scene.model import Edge, Node, Panel, Style, Thing
from ...scene.question import Question
from ...scene.shapes import caption
from ...scene.text import text_width
from ...teaching.asking import Candidates
from ...teaching.lesson import Frame, Idea, Lesson, QuestionSpec
from .splits import signed

LINK = Style("orange", width=2)


def merging_of(frame: Frame, chosen: Spot | None = None) -> Merging:
    return Merging(frame.snapshot, frame.snapshot.stack[0], chosen=chosen)


def schedule(top: int) -> Idea:
    """The length of the lists of each height, in the stages in which it works."""
    lemma = (
        "A node does not wait for its children. It starts on a few samples, and doubles its list "
        "in every stage. So it finishes at most three stages after they do."
    )
    if not 2 <= top <= 5:
        return Idea(lemma)
    things: list[Thing] = [
        caption(f"h{h}", -26, -27 * h, f"height {h}", font=12) for h in range(1, top + 1)
    ]
    for k, stage in enumerate(merge_stages(top), 1):
        style = STRESSED if len(stage.heights) > 1 else VERTEX
        things.append(caption(f"t{k}", 27 * k, 0, str(k), font=12))
        things += (
            Node(f"c{k}.{h}", 27 * k, -27 * h, str(stage.length(h)), style, 23, 21, "box", 13)
            for h in stage.heights
        )
    things.append(caption("stage", -26, 0, "stage", font=12))
    return Idea(lemma, (Panel("The length of a list, stage by stage", "", tuple(things)),))


def _row(
    G: DrawnGraph, merging: Merging, name: str, y: float, items: Mapping[int, tuple[int, Style]]
) -> list[Node]:
    """The items by their columns, from 1. Column k has the id `name.k`."""
    values = merging.snapshot.after[merging.keys]
    w = max(text_width(str(value), 13) for value in (values.min(), values.max(), "00"))
    w = round(1.2 * w + 4)
    nodes = [caption(name, -text_width(name, 12) / 2, y, name, font=12)]
    for k, (item, style) in items.items():
        text, style = key_text(G, merging, item), style._replace(meaning="")
        nodes.append(Node(f"{name}.{k}", round(1.2 * w) * k, y, text, style, w, 22, "box", 13))
    return nodes


def samples_double(G: DrawnGraph, merging: Merging) -> Idea:
    """For a stage in which the example's children have finished, and offer every second item."""
    height, node, *_ = merging.example
    drawings = []
    for side, (name, style) in enumerate((("left", FROM_LEFT), ("right", FROM_RIGHT))):
        items = list(enumerate(merging.lists(height - 1)[2 * node + side].tolist(), 1))
        things: list[Thing] = [*_row(G, merging, "list", 0, {k: (v, VERTEX) for k, v in items})]
        for row, y, step in (("old", -44, 4), ("new", 44, 2)):
            offered = {k: (item, style) for k, item in items[step - 1 :: step]}
            things += _row(G, merging, row, y, offered)
            things += (Edge(f"list.{k}", f"{row}.{k}", EDGE, arrow=True) for k in offered)
        drawings.append(Panel(f"Samples of the {name} child", "", tuple(things)))
    return Idea(
        "A child's new samples are twice as dense as its old ones: exactly 2j of them lie up to "
        "old sample j. Padding keeps this exact, since the length of every list is a power of 2.",
        tuple(drawings),
    )


def four_splits(G: DrawnGraph, merging: Merging) -> Idea:
    """The samples that each side can give to the example's first k."""
    _, _, k, a, left, right = merging.example
    b, things = (k - 1) // 2 - a, list[Thing]()
    sides = (("left", left, a, FROM_LEFT), ("right", right, b, FROM_RIGHT))
    for side, (name, samples, share, own) in enumerate(sides):
        styles = (
            [own] * 2 * share + [own._replace(fill=0, dashed=True)] * 2 + [SPENT] * len(samples)
        )
        row = _row(
            G, merging, name, 58 * side, dict(enumerate(zip(samples, styles, strict=False), 1))
        )
        text, last = f"at most 2·{share} + 2 = {2 * share + 2}", row[-1]
        things += [*row, caption(f"most{side}", last.x + last.w / 2 + 78, last.y, text, own.color)]
        things += (caption(f"{n.id}.old", n.x, n.y - 20, "old", font=12) for n in row[2::2])
    least = f"{k} − {2 * b + 2} = {signed(k - 2 * b - 2)}"
    return Idea(
        f"Why at most four? The new first {k} reach no further than the next old value. So a side "
        "gives at most twice its old share, and the 2 samples up to its next old one. What the "
        "right cannot give must come from the left.",
        (Panel(f"The left gives at least {least}, and at most {2 * a + 2}", "", tuple(things)),),
    )


def lists_double(G: DrawnGraph, merging: Merging) -> Idea:
    """For a stage in which the example's children have finished, so its old items all stay."""
    height, node, *_ = merging.example
    old, new = (merging.lists(height, old)[node].tolist() for old in (True, False))
    old, new, things = old[:5], new[:12], list[Thing]()  # old place 5 moves to 12 at most
    for name, items, y, pitch in (("old", old, 0, 2), ("new", new, 60, 1)):
        marked = {pitch * r: (v, VERTEX if r % 4 else SAMPLE) for r, v in enumerate(items, 1)}
        row = _row(G, merging, name, y, marked)
        things += row
        things += (
            caption(f"{n.id}.j", n.x, y + (22 if y else -22), f"sample {j}", SAMPLE.color, 12)
            for j, n in enumerate(row[4::4], 1)
        )
    for r, item in enumerate(old, 1):
        ends = f"old.{2 * r}", f"new.{new.index(item) + 1}"
        things.append(Edge(*ends, IDLE if r % 4 else LINK, arrow=True))
    return Idea(
        "Old place r moves to a place from 2r to 2r + 2. A parent samples only every 4th value, so "
        "that slip never reaches a further sample. Its samples double exactly too, and errors "
        "do not add up.",
        (Panel("Up to old sample 1 lie exactly 2 new samples", "", tuple(things)),),
    )


def _sampled(lesson: Lesson, frame: Frame) -> Question | None:
    merging = merging_of(frame)
    height = merging.heights[-1]
    left, right = merging.lists(height - 1, old=True)[:2].tolist()
    texts = {item: key_text(lesson.G, merging, item) for item in (*left, *right)}
    if merging.offered_to(height) < 4 or len({*texts.values()}) < len(texts):
        return None

    def place(item: int) -> str:
        k = (left if item in left else right).index(item) + 1
        return f"{texts[item]} is in place {k} of its list."

    options = Candidates("i", {item: text for item, text in texts.items() if item < merging.n})
    taken = merging.lists(height)[0].tolist()
    if max(taken) >= merging.n:
        return None
    who = "the root" if height == merging.top else f"the first node of height {height}"
    return Question(
        f"Which values will {who} hold after the next stage?",
        f"It merges {OFFERS[4]} value of its children's lists, as these are now.",
        options.labels,
        (options.answer(taken, place, place),),
        None,
    )


SAMPLED = QuestionSpec("sampled values", ("stage",), _sampled)
