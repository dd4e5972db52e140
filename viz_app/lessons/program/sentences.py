"""The sentences of a program's lesson. Each says what was measured, or quotes the student."""

import re
from collections.abc import Collection, Mapping, Sequence

import numpy as np

from algorithms import Conflict
from algorithms.language import Program
from algorithms.pram import Array, Model
from algorithms.pram.memory import Values

from ...pictures.drawn_graph import DrawnGraph
from ...pictures.machine import cells
from ...words import agree, counted, listing, shortened
from .facts import Facts

MOST_NAMES = 3  # the most variables of the host that a sentence names
_GIVEN = {
    "values": "n = {n}, and the array a holds the values.",
    "list": "n = {n}, and successor[i] is the item after i, or NONE.",
    "graph": "n = {n} and m = {m}. The graph is in adjacent, and its arcs are in tail and head.",
}


def lines(numbers: Sequence[int]) -> str:
    return f"line{'s' * (len(numbers) > 1)} {listing(map(str, numbers))}"


def plain(message: str) -> str:
    """Replace the backticks around code with quotation marks."""
    return re.sub("`(.*?)`", r"“\1”", message)


def given(names: Sequence[str], takes: str, numbers: Mapping[str, int]) -> str:
    """Describe the input. `names` are the input's own names for the vertices."""
    text = _GIVEN[takes].format(**numbers)
    renamed = (f"{name} is {v}" for v, name in enumerate(names) if name != str(v))
    first = next(renamed, "")
    return text + f" Its vertices are numbered in the input's order: {first}." * bool(first)


def warning(program: Program) -> str:
    """Give the first warning in full, and the lines of the others."""
    if not program.warnings:
        return ""
    first, *others = program.warnings
    more = f" See also {lines([each.line for each in others])}." * bool(others)
    return f"Line {first.line}: {plain(first.message)}{more}"


def plan(program: Program, model: Model) -> str:
    return (
        f"On {model.value}. A round is one pass through a parallel loop "
        f"({lines([each.line for each in program.rounds])}), and all its processors see memory "
        "as it was before it."
    )


def place(facts: Facts, in_use: Collection[str]) -> str:
    """Say where the program is, such as "Line 5, with k = 1"."""
    _, *steps, last = facts.snapshot.stack
    numbers = [(name, value) for name, value in last.about["host"].items() if name in in_use]
    host = [f"{shortened(name, 16)} = {value}" for name, value in numbers[:MOST_NAMES]]
    step = f" in “{shortened(steps[-1].name, 30)}”" if steps else ""
    return f"Line {last.about['line']}{step}" + f", with {listing(host)}" * bool(host)


def effect(facts: Facts) -> str:
    """Say what the round did, such as "8 processors run, and change 6 cells of a"."""
    count = facts.snapshot.processors
    changed = [(a.name, len(facts.changed[a])) for a in facts.written if len(facts.changed[a])]
    crew, s = counted(count, "processor"), "s" * (count == 1)
    if not changed:
        return (
            f"{crew} run{s}, and {f'change{s} no cell' if facts.changed else f'write{s} nothing'}"
        )
    if len(changed) > 2:
        what = f"{sum(many for _, many in changed):,} cells in {len(changed)} arrays"
    else:
        what = listing(
            f"{counted(many, 'cell')} of {shortened(name, 16)}" for name, many in changed
        )
    return f"{crew} run{s}, and change{s} {what}"


def quotation(text: str, most: int) -> str:
    return f"“{shortened(' '.join(text.split()), most)}”" * bool(text.strip())


def example(G: DrawnGraph, facts: Facts) -> str:
    activity = facts.activity
    name = cells.processor_name(G, facts.snapshot.axes, activity.example)
    deeds = activity.deeds(G) if activity.touches else "touches no cell"
    return f"The processor with {name} {deeds.replace('= ·', '= NONE')}."


def sharing(G: DrawnGraph, facts: Facts, winner_seed: int | None = None) -> str:
    """Name the weakest model that runs this round, and count the idle processors."""
    snapshot = facts.snapshot
    if snapshot.processors == 1:
        return "One processor works alone, so every model runs this round."
    if not facts.is_whole:
        reads, writes = counted(snapshot.reads, "read"), counted(snapshot.writes, "write")
        return f"{snapshot.model.value} admits this round's {reads} and {writes}."
    idle = (
        f" {facts.idle:,} of the {snapshot.processors:,} "
        f"{agree(facts.idle, 'touches no cell, yet counts', 'touch no cell, yet count')} as work."
    ) * bool(facts.idle)
    if clash := facts.clash:
        needed = "CREW" if clash.conflict.model is Model.EREW else "CRCW"
        is_random = winner_seed is not None and snapshot.model is Model.CRCW_ARBITRARY
        winner = f" A random writer wins (seed {winner_seed})." * (is_random and needed == "CRCW")
        return f"This round needs {needed}. {clash.meeting(G)}{winner}{idle}"
    return f"EREW is enough: each read goes to separate cells, and so do the writes.{idle}"


def ways_out(conflict: Conflict) -> str:
    if conflict.kind == "read":
        return (
            "Give each reader its own copy: doubling makes p copies in log p rounds. Or use CREW, "
            "which lets processors share a read."
        )
    other = "CRCW-arbitrary" if conflict.model is Model.CRCW_COMMON else "a CRCW model"
    return f"Give each writer its own cell, and combine those along a tree. Or use {other}."


def answer(G: DrawnGraph, array: Array, values: Values) -> str:
    if not values.size:
        return "The answer is an array without cells."
    if values.ndim > 1:
        return f"The answer is an array of size {' × '.join(map(str, values.shape))}."
    return f"The answer is {_first(G, array, np.ravel(values)[:17].tolist(), values.size)}."


def _first(G: DrawnGraph, array: Array, values: Sequence[int], total: int) -> str:
    shown = list[str]()
    for value in values:
        text = cells.label(G, array.holds, value)
        if shown and len(", ".join([*shown, text])) > 48:
            break
        shown.append("NONE" if text == "·" else text)
    return ", ".join(shown) + f" and {total - len(shown):,} more" * (total > len(shown))
