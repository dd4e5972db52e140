"""What the blocks of bracket matching keep: their stacks, their counts, and the mailbox."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from algorithms.pram import NONE
from algorithms.pram.memory import Values
from algorithms.primitives.bracket_matching import OPEN

from ...pictures.insets.picture import RESTING, WAITING, WRITTEN
from ...pictures.insets.profile import FLAT, STRAY, Profile, hue
from ...scene.model import CANVAS, Edge, Hint, Node, Panel, Style, Thing
from ...scene.shapes import caption, message
from ...words import counted
from .rows import Columns
from .segments import leaves_in_view, segment_tree

MOST_HEIGHTS = 8  # of a stack above the mailbox
PUSHED = WRITTEN._replace(meaning="read in this round")
POPPED = FLAT._replace(fill=0.14, width=1.5, dashed=True)
COPY = Style("ink", width=1.6)
OTHER_COPY = Style("faint", width=1.2)


def own_slot(profile: Profile, letter_at: Values, i: int) -> int:
    """Find the slot that bracket i writes. A closer's slot follows its opener's."""
    return int(letter_at[i] - profile.signs[i])


def slot_name(slot: int) -> str:
    """Name a slot with a letter in front, since a bare number means a position."""
    return f"s{slot}"


def _bracket(profile: Profile, i: int) -> str:
    return f"( {i}" if profile.signs[i] == OPEN else f"{i} )"


def _piles(
    profile: Profile, heights: range, floor: float, top: float
) -> dict[tuple[int, int], Node]:
    """Make an empty box for each block in view and each of these places of its stack."""
    blocks = [b for b in profile.close_blocks if b * profile.B < profile.n]
    pitch, rise = min((CANVAS[0] - 8) / len(blocks), 90), min((floor - top) / len(heights), 44)
    size = (round(pitch - 7, 1), round(min(rise - 2, 34), 1))
    boxes = {}
    for k, b in enumerate(blocks):
        for h in heights:
            x = CANVAS[0] / 2 + (k - (len(blocks) - 1) / 2) * pitch
            at = (round(x, 1), round(floor - (h - heights.start + 0.5) * rise, 1))
            font = 14 if rise > 20 else 11
            boxes[b, h] = Node(f"stack{b}.{h}", *at, "", WAITING, *size, "box", font)
    return boxes


def _note(profile: Profile) -> str:
    shown, used = len(profile.close_blocks), int(-(-profile.n // profile.B))
    return f"The first {shown} of {used:,} blocks. " * (shown < used)


def stacks(profile: Profile) -> Panel:
    """Draw the stacks while the blocks read their brackets."""
    stack = profile.values(profile.blocks.stack)
    old = profile.values(profile.blocks.stack, profile.snapshot.before)
    mate, things = profile.values(profile.blocks.mate), list[Thing]()
    for (b, h), box in _piles(profile, range(profile.B), 268, 16).items():
        i, was = int(stack[b, h]), int(old[b, h])
        if i != NONE:
            style = RESTING if i == was else PUSHED
            box = box._replace(label=_bracket(profile, i), style=style, refs=(f"i{i}",))
        elif was != NONE:
            font = 11 if box.w < 60 else box.font
            box = box._replace(label=f"({was} {mate[was]})", style=POPPED, font=font)
        things.append(box)
        things += [caption(f"block{b}", box.x, 284, f"block {b}", font=11)] * (h == 0)
    note = f"{_note(profile)}A number is a bracket's position."
    return Panel("A stack for each block", note, tuple(things))


def merges(profile: Profile, counts: Sequence[tuple[Values, Values]], around: int) -> Panel:
    """Draw the tree of segments around a block, with the pairs that meet in this round."""
    level, levels = profile.level, 4 if profile.P <= 8 else 3
    panel = segment_tree(counts, profile.P, level, levels, around, noun="blocks")
    met, things, note = profile.met, list[Thing](), panel.note
    ahead = {f"s0.{b}": count for b, count in profile.ahead.items() if level > 1}
    for thing in panel.things:
        if isinstance(thing, Node) and thing.id.startswith(f"s{level}."):
            pairs = int(met[int(thing.id.partition(".")[2]) >> level])
            text, color = counted(pairs, "pair"), hue(level) if pairs else "muted"
            things.append(caption(f"met{thing.id}", thing.x, thing.y - 24, text, color, 14))
            thing = thing._replace(style=Style(hue(level), 0.14, 2))
        elif isinstance(thing, Node) and thing.id in ahead:
            text = f"{ahead[thing.id]} ahead"
            things.append(caption(f"ahead{thing.id}", thing.x, thing.y + 24, text, "ink", 11))
            note = "Ahead: unmatched brackets between a block and the border."
        things.append(thing)
    note = panel.note if leaves_in_view(counts, level, levels) < profile.P else note
    return replace(panel, note=note, things=tuple(things))


def _slots(
    profile: Profile, letter_at: Values, gutter: float
) -> tuple[Columns, list[tuple[int, int]], str]:
    """Choose the brackets whose slots fit: first this round's, then those of the blocks in view.
    Return their columns, the brackets with their levels in the order of the slots, and a note."""
    pairs = profile.pairs[profile.pairs[:, 2] > 0]
    is_near = (pairs[:, :2] < profile.close_blocks.stop * profile.B).any(axis=1)
    is_busy = np.isin(pairs[:, :2], profile.busy).any(axis=1)
    chosen = pairs[np.lexsort((~is_busy, ~is_near))][:8]
    texts = [0, *chosen[:, :2].ravel(), *letter_at[chosen[:, 0]]]
    chosen = chosen[: Columns(2 * len(chosen) or 2, texts, gutter).count // 2]
    chosen = chosen[np.argsort(letter_at[chosen[:, 0]])]
    brackets = [(i, level) for *ends, level in chosen.tolist() for i in ends]
    note = f"{len(brackets)} of the {2 * len(pairs):,} used slots."
    note = note if len(chosen) < len(pairs) else "The slots in between are reserved, but not used."
    return Columns(len(brackets) or 2, texts, gutter), brackets, note


def _box(columns: Columns, id: str, k: int, y: float, text: str, style: Style, i: int) -> Node:
    """Make the box of column k. Mates stand closer together than pairs do."""
    w = round(min(columns.pitch - 3, max(columns.w, 30)), 1)
    x = round(columns.x(k // 2 * 2 + 0.5) + (k % 2 - 0.5) * w, 1)
    return Node(id, x, y, text, style, w, 26, "box", columns.font, (f"i{i}",))


def _mailbox(
    profile: Profile, letter_at: Values, columns: Columns, brackets: list[tuple[int, int]], y: float
) -> Iterator[tuple[int, int, Node]]:
    """Yield each bracket's position, its slot, and the slot's box."""
    mailbox = profile.values(profile.blocks.mailbox)
    for k, (i, level) in enumerate(brackets):
        slot = own_slot(profile, letter_at, i)
        text = "" if mailbox[slot] == NONE else str(mailbox[slot])
        style = Style(hue(level), 0.25 * bool(text), 1.5, dashed=not text)
        yield i, slot, _box(columns, f"slot{slot}", k, y, text, style, i)


def posting(profile: Profile, letter_at: Values) -> Panel:
    """Draw the stacks above the mailbox, sunk so that this round's place is lowest. `letter_at` is
    from the end of the run, so that the slots that are still empty can be shown too."""
    stack, now, busy = profile.values(profile.blocks.stack), profile.turn - 1, profile.busy
    heights = range(now, now + min(MOST_HEIGHTS, profile.B))
    levels = {i: level for *ends, level in profile.pairs.tolist() for i in ends}
    things, place = list[Thing](), dict[int, Node]()
    for (b, h), box in _piles(profile, heights, 160, 6).items():
        if (i := int(stack[b, h]) if h < profile.B else NONE) != NONE:
            style = Style(hue(levels[i]), 0.25, 2.8 if h == now else 1.2) if i in levels else STRAY
            box = place[i] = box._replace(label=_bracket(profile, i), style=style, refs=(f"i{i}",))
        things += [box] * (i != NONE or h == now)
    columns, brackets, note = _slots(profile, letter_at, 0)
    for i, slot, box in _mailbox(profile, letter_at, columns, brackets, 256):
        if i in place and i in busy:
            box = box._replace(style=box.style._replace(width=2.8), hint=Hint(origin=place[i].id))
            ends = (f"from{i}", place[i].x, 163), (f"to{i}", box.x, 239)  # clear of all boxes
            things += (Node(*end, "", Style(width=0), 1, 1) for end in ends)
            things.append(Edge(f"from{i}", f"to{i}", COPY if i == busy[0] else OTHER_COPY, True))
        things += [box, caption(f"number{slot}", box.x, 280, slot_name(slot), font=11)]
    things.append(caption("name", CANVAS[0] / 2, 299, "Each slot is to hold a position", font=12))
    note = note if brackets else "No slot is in use."
    return Panel("From the stacks to the mailbox", _note(profile) + note, tuple(things))


def collecting(profile: Profile) -> Panel:
    """Draw how the two brackets of each pair read each other's slots."""
    title = "Mates read each other's slots"
    letter_at, mate = profile.values(profile.blocks.letter_at), profile.values(profile.blocks.mate)
    columns, brackets, note = _slots(profile, letter_at, 50)
    if not brackets:
        return message(title, "The mailbox is empty.")
    rows = (("slot", 62), ("holds", 90), ("mate", 190), ("of", 220))
    things: list[Thing] = [caption(name, 26, y, name, font=12) for name, y in rows]
    for i, slot, box in _mailbox(profile, letter_at, columns, brackets, 90):
        source = f"slot{letter_at[i]}"
        if slot < letter_at[i]:  # the two slots of a pair share one caption
            text = f"{slot_name(slot)}–{slot + 1}"
            things.append(caption(f"number{slot}", box.x + box.w / 2, 62, text, font=11))
        found = box._replace(id=f"mate{i}", y=190, label=str(mate[i]), hint=Hint(origin=source))
        things += [
            box,
            found,
            Edge(source, found.id, COPY, arrow=True),
            caption(f"of{i}", box.x, 220, str(i), "ink", columns.font),
            caption(f"sign{i}", box.x, 242, "(" if profile.signs[i] == OPEN else ")", "ink", 17),
        ]
    return Panel(title, note, tuple(things))
