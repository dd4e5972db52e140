"""Ask how many more rounds a primitive would take on twice the input. A scratch machine tells."""

from collections.abc import Callable, Iterator
from functools import lru_cache, partial
from math import prod
from typing import Any, NamedTuple

from algorithms import Snapshot
from algorithms.pram import NONE, Pram, Rounds
from algorithms.primitives.bracket_matching import BLANK
from algorithms.primitives.standalone import arrays
from algorithms.primitives.standalone.formulas import read_formula

from ...pictures.drawn_graph import DrawnGraph
from ...scene.question import Question
from ...words import counted
from .offer import Offer, a_number

KIND = "cost: doubling"
LONGEST = 1024


class Primitive(NamedTuple):
    """A primitive whose number of rounds depends only on the length of its input."""

    name: str
    unit: str
    how: str  # a description that suffices to work out the answer
    why: str
    run: Callable[[Pram, int], Rounds[Any]]


PRIMITIVES = {
    "reduction": Primitive(
        "a reduction",
        "cell",
        "Each round combines the cells in pairs, until one is left.",
        "One round halves the longer row to the old length.",
        lambda pram, n: arrays.reduction(pram, [0] * n),
    ),
    "prefix-sums": Primitive(
        "prefix sums",
        "cell",
        "They go up a balanced binary tree over the cells and down again, a level a round.",
        "The tree gains one level, which is passed on the way up and on the way down.",
        lambda pram, n: arrays.exclusive_sums(pram, [0] * n),
    ),
    "simple-prefix-sums": Primitive(
        "prefix sums",
        "cell",
        "After the first round, each one doubles the number of terms that a cell can hold.",
        "One more doubling covers twice the terms.",
        lambda pram, n: arrays.inclusive_sums(pram, [0] * n),
    ),
    "broadcast": Primitive(
        "a broadcast",
        "cell",
        "Each round copies over twice the distance of the one before.",
        "One more copy reaches twice as far.",
        lambda pram, n: arrays.broadcast(pram, [0] * n),
    ),
    "list-ranking": Primitive(
        "list ranking",
        "item",
        "One round sets links of length 1. Each further one doubles them, until they could reach "
        "from the first item to the last.",
        "Links double until their length is at least the number of items less one.",
        lambda pram, n: arrays.list_ranking(pram, [NONE] * n),
    ),
    "sort": Primitive(
        "a bitonic sort",
        "item",
        "After one round to start, it merges runs into runs of 2, 4, 8, … items. The k-th merge "
        "takes k rounds.",
        "There is one more merge, and it is a round longer than the one before.",
        lambda pram, n: arrays.sorting(pram, [0] * n),
    ),
    "bracket-matching": Primitive(
        "bracket matching",
        "cell",
        "After one round to start, segments merge in pairs. A level of merges takes two rounds.",
        "There is one more level of merges.",
        lambda pram, n: arrays.bracket_matching(pram, [BLANK] * n),
    ),
    "constant-maximum": Primitive(
        "the maximum by all pairs",
        "value",
        "Each pair has a processor that marks the smaller value, and an unmarked value wins.",
        "All pairs are still compared at once, by four times the processors.",
        lambda pram, n: arrays.maximum(pram, [0] * n),
    ),
    "tree-contraction": Primitive(
        "tree contraction",
        "leaf",
        "Four rounds rake every second leaf, and two undo that later.",
        "One more halving of the leaves is done and undone.",
        lambda pram, n: arrays.contraction(pram, read_formula("+".join("0" * n))),
    ),
}


class Call(NamedTuple):
    """One call of a primitive in the real run."""

    name: str
    length: int  # the length of a row of its input, or 0 if its rounds do not tell
    has_rows: bool  # its input has more than one row
    programs: list[str]  # the function of each of its rounds so far


def call_at(first: Snapshot, depth: int) -> Call:
    """Describe the call at this depth of the stack, given its first round."""
    step, shape = first.stack[depth], tuple(axis.size for axis in first.axes)
    if levels := step.about.get("levels"):
        shape = levels[0].shape
    elif step.name == "tree-contraction":
        shape = first.memory["leaves"].shape if first.part == step.name else ()
    elif step.name == "constant-maximum":
        shape = shape[-1:]
    length = shape[-1] if shape and not step.about.get("segments") else 0
    return Call(step.name, length, prod(shape[:-1]) > 1, [])


def offers(call: Call, is_inside: bool) -> Iterator[Offer]:
    """Offer the question, unless the call ran other rounds than the scratch machine does."""
    name, n, has_rows, programs = call
    if 2 < n <= LONGEST and _rounds(name, n) == tuple(programs):
        ask = partial(_question, name, n, has_rows, is_inside)
        yield Offer(KIND, name, 1 + (n > 4) + (name != "reduction") / 2, ask)


def program_of(snapshot: Snapshot) -> str:
    return getattr(snapshot.program, "__qualname__", "")


@lru_cache(256)
def _rounds(name: str, n: int) -> tuple[str, ...]:
    return tuple(map(program_of, PRIMITIVES[name].run(Pram(), n)))


def _question(name: str, n: int, has_rows: bool, is_inside: bool, _: DrawnGraph) -> Question:
    primitive, now, then = PRIMITIVES[name], len(_rounds(name, n)), len(_rounds(name, 2 * n))
    more, few, many = then - now, counted(n, primitive.unit), counted(2 * n, primitive.unit)

    def miss(k: int) -> tuple[int, str]:
        fault = "too few to finish" if k < more else "more than it needs"
        return k, f"That would make {counted(now + k, 'round')} in all, {fault}."

    reasons = [
        (more, f"{primitive.why} The machine takes {now} rounds on {few}, and {then} on {many}."),
        (0, "More processors alone are not enough: the rounds build on each other."),
        (now, "That would double the time, but the processors double with the input."),
        (n, f"That is a round for each new {primitive.unit}, as if they were taken in turn."),
        *map(miss, (1, 2, more + 1, more + 2)),
    ]
    if not more:
        reasons[2] = now, "That would double the time, but the processors grow instead."
    return a_number(
        f"How many more rounds would {primitive.name} take on {many} than on {n:,}?",
        f"The next step {'is part of' if is_inside else 'runs'} {primitive.name}: "
        f"{now} rounds for {few}{' in each row' * has_rows}. {primitive.how}",
        more,
        reasons,
    )
