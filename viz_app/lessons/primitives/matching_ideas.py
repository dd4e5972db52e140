"""The two drawn ideas of bracket matching by blocks."""

from collections.abc import Sequence

import numpy as np

from algorithms.pram.memory import Values
from algorithms.primitives.bracket_matching import OPEN

from ...pictures.insets.picture import RESTING
from ...pictures.insets.profile import FLAT, SLOPE, Profile, hue
from ...scene.model import Edge, Node, Panel, Style, Thing
from ...scene.shapes import caption
from ...teaching.lesson import Idea
from ...words import counted
from .mailbox import own_slot, slot_name

MOST_NESTED = 4  # pairs in the drawing of their slots


def best_block(profile: Profile) -> int:
    """Of those in view, the first that has most of these: a hill, a closer and an opener."""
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


def one_v(profile: Profile) -> Idea:
    lemma = (
        "Every hill within a block is matched there. Without the hills a block goes down and then "
        "up: one V, of closers and then openers. Two numbers describe it, however long it is."
    )
    b = best_block(profile)
    cells = slice(b * profile.B, (b + 1) * profile.B)
    signs, is_local = profile.signs[cells], profile.is_local[cells]
    if is_local.all() or not is_local.any() or profile.B > 8:
        return Idea(lemma)
    rest = signs[~is_local]
    counts = (
        f"{counted(int((rest < 0).sum()), 'closer')}, {counted(int((rest > 0).sum()), 'opener')}"
    )
    drawings = (_slopes(f"Block {b}", signs, is_local), _slopes(counts, rest, is_local[~is_local]))
    return Idea(lemma, drawings)


def _reserved(level: int, size: int, unmatched: Sequence[int], U: int) -> Panel:
    """The mailbox up to a merge's first slot. Each half has `size` cells."""
    left, right = (size - count for count in unmatched)
    parts = {"left half": str(left), "right half": str(right), "new pairs": f"{slot_name(U)}…"}
    terms = " + ".join(f"({size} − {count})" for count in unmatched)
    if earlier := U - left - right:
        parts, terms = {"earlier": str(earlier), **parts}, f"{earlier} + {terms}"
    things: list[Thing] = []
    for k, (name, text) in enumerate(parts.items()):
        style = Style(hue(level), 0.25, 2) if k == len(parts) - 1 else RESTING
        things.append(Node(name, 84 * k, 24, text, style, 80, 22, "box", 13))
        things.append(caption(f"name{k}", 84 * k, 0, name, font=12))
    return Panel(f"Cells less unmatched: U = {terms} = {U}", "", tuple(things))


def addresses(profile: Profile, letter_at: Values, counts: Sequence[tuple[Values, Values]]) -> Idea:
    """`counts` has the blocks' unmatched closers and openers before each merge."""
    lemma = (
        "All cells but the unmatched reserve a slot, even pairs within a block. A merge's pairs "
        "come after the U reserved slots: pair d from the border gets U+2d and U+2d+1. So both "
        "ends find them from counts alone."
    )
    pairs = profile.pairs[profile.pairs[:, 2] == profile.pairs[:, 2].max(initial=1)]
    level = int(pairs[0, 2]) if len(pairs) else 0
    pairs = pairs[pairs[:, 0] // profile.B >> level == pairs[:1, 0] // profile.B >> level]
    if not len(pairs):
        return Idea(lemma)
    style, things = Style(hue(level), 0.25, 2), list[Thing]()
    for d, (opener, closer, _) in enumerate(pairs[::-1][:MOST_NESTED].tolist()):
        for i, side in ((opener, -1), (closer, 1)):
            x, slot = side * (46 + 70 * d), own_slot(profile, letter_at, i)
            things.append(Node(f"b{i}", x, 60, "(" if side < 0 else ")", style, 23, 23, "box", 14))
            things.append(caption(f"slot{i}", x, 90, slot_name(slot), "ink"))
        things.append(Edge(f"b{opener}", f"b{closer}", style, label=f"d = {d}", bend=-22 - 26 * d))
    things.append(Node("top", 0, 40 - 26 * min(len(pairs), MOST_NESTED), "", Style(width=0), 1, 1))
    ends, U = pairs[-1, :2], own_slot(profile, letter_at, pairs[-1, 0])
    unmatched = [int(sum(count[i // profile.B] for count in counts[level - 1])) for i in ends]
    reserved = _reserved(level, profile.B << level - 1, unmatched, U)
    return Idea(lemma, (reserved, Panel(f"The pairs of merge {level}", "", tuple(things))))
