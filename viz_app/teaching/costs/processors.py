"""Ask how many processors the widest round of the next step has."""

from collections.abc import Iterator
from functools import partial
from math import prod

from algorithms import Snapshot
from algorithms.pram import Axis

from ...pictures.drawn_graph import DrawnGraph
from ...pictures.machine.cells import each_processor, kind_name
from ...scene.question import Question
from ...scene.scene import StepCost
from ...words import counted, listing
from .offer import Offer, a_number

KIND = "cost: processors"
_ALONE = (1, "One processor would have to do these jobs one after another.")


def offers(G: DrawnGraph, widest: Snapshot, step: StepCost, text: str) -> Iterator[Offer]:
    """Offer the question if there is something to work out. `text` is the step's line."""
    axes = [axis for axis in widest.axes if axis.size > 1]
    kinds = tuple(axis.kind for axis in axes)
    unseen = sum(axis not in _of_input(G) for axis in axes)
    which = "widest" if step.rounds > 1 else "only"
    prompt = f"How many processors does the {which} round of the next step have?"
    opening = f"The step is “{text}”. That round has one processor for each"
    if widest.path[-1:] == ("up",) and (levels := widest.stack[-2].about.get("levels")):
        below = levels[widest.stack[-1].about["iteration"] - 1]
        if prod(below.shape) == below.shape[-1] > 2:
            yield Offer(KIND, "pairs", 1, partial(_pairs, prompt, opening, below.shape[-1], step))
    elif axes and len(set(kinds)) == len(set(axes)) and (len(axes) > 1 or not unseen):
        merit = min(len(axes), 2) + ("arc" in kinds) / 2 - 1.2 * unseen + (step.rounds > 1) / 4
        yield Offer(KIND, kinds, merit, partial(_grid, prompt, opening, axes, step))


def _of_input(G: DrawnGraph) -> set[Axis]:
    if items := G.document.items:
        return {Axis("item", items.length), Axis("position", items.length)}
    arcs = (Axis(kind, 2 * G.m) for kind in ("arc", "tour arc"))
    return {Axis("vertex", G.n), Axis("edge", G.m), *arcs}


def _pairs(prompt: str, opening: str, cells: int, step: StepCost, _: DrawnGraph) -> Question:
    odd, peak = cells % 2, step.peak
    rule = f"{opening} pair of neighbours in a level of {cells} cells. Pairs do not overlap"
    reasons = [
        (peak, f"{cells} cells make {counted(cells // 2, 'pair')}{' and a last cell' * odd}."),
        (cells, "That is one for each cell, but a processor combines two."),
        (cells - 1, "That many combinations are left in all, over several rounds."),
        _ALONE,
        (cells * (cells - 1) // 2, "That counts all pairs, but only neighbours are combined."),
    ]
    return a_number(prompt, f"{rule}{', and the last cell gets one too' * odd}.", peak, reasons)


def _grid(prompt: str, opening: str, axes: list[Axis], step: StepCost, G: DrawnGraph) -> Question:
    sizes, peak = [axis.size for axis in axes], step.peak
    arcs = sum(axis.kind.endswith("arc") and axis in _of_input(G) for axis in axes)
    counts = [counted(axis.size, kind_name(axis.kind)) for axis in axes]
    facts = [count for axis, count in zip(axes, counts, strict=True) if axis not in _of_input(G)]
    rule = f"{opening} {each_processor(axes)}, busy or idle."
    repeats = len(set(axes)) < len(axes)
    rule += " Order matters, and repeats count." * repeats
    if len(facts) < len(axes) and not G.document.items:
        rule += f" {G.title} has {counted(G.n, 'vertex')} and {counted(G.m, 'edge')}."
    rule += f" There are {listing(dict.fromkeys(facts))}." * bool(facts)
    total = f"{' × '.join(counts)} = {peak:,}" if len(axes) > 1 else f"There are {counts[0]}"
    reasons = [(peak, f"{total}{', as each edge is two arcs' * bool(arcs)}.")]
    if arcs:
        reasons.append((peak >> arcs, "That counts edges, but each edge is two arcs."))
    if len(axes) > 1:
        reasons.append((sum(sizes), "That adds the counts, but each combination has a processor."))
        if sizes == [sizes[0]] * 2 and repeats:
            pairs = sizes[0] * (sizes[0] - 1) // 2
            reasons.append((pairs, "That leaves out the second order of a pair, and the repeats."))
    if step.rounds > 1:
        reasons.append((step.work, f"That is the work of all {step.rounds} rounds together."))
    name = kind_name(axes[0].kind)
    if len(axes) > 1:
        reasons.append((sizes[0], f"That is one for each {name} alone, which would need a loop."))
    else:
        reasons.append((peak**2, "That is one for each pair, which this round does not need."))
        reasons.append((peak // 2, f"That is one for every second {name}."))
    return a_number(prompt, rule, peak, [*reasons, _ALONE])
