"""The fixed numbers that decide a program's costs, as dials that a check can turn down.

No input is large enough to show that `range(20)` is not `range(log2(n))`. But with the 20 turned
down to 8, the same program fails beyond n = 256. A number counts as fixed if it was seen to be the
same at all sizes, so it does not matter how the program spells or computes it.
"""

import ast
import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping
from typing import Literal, NamedTuple

from algorithms.language import Program
from algorithms.language.errors import quoted
from algorithms.language.syntax import (
    arguments,
    assigned,
    cells_in,
    in_order,
    is_call,
    is_round,
    names_in,
    own_names,
    parts,
)

LEAST = 3  # a smaller number leaves nothing to turn down
EVERY_STEP = 40  # up to here every setting is tried, and beyond it the powers of two


class Seen(NamedTuple):
    """What one run did with the expressions whose value is the same for all processors."""

    values: dict[ast.expr, int | None]  # None for an expression whose value varied
    uses: Counter[ast.expr]


class Dial(NamedTuple):
    """A fixed number, or a fixed count of alike rounds of which the first or last are kept."""

    kind: Literal["number", "first", "last"]
    places: Mapping[ast.expr, int]  # each expression, and by how much its value exceeds `value`
    value: int
    line: int
    text: str  # as the program has it
    check: str  # "rounds" or "work", whichever it decides
    is_cap: bool = False  # it bounds a loop that has a `break`

    @property
    def settings(self) -> list[int]:
        """The lower values to try, in rising order."""
        powers = (2**k for k in range(EVERY_STEP.bit_length(), self.value.bit_length()))
        return [x for x in (*range(EVERY_STEP + 1), *powers) if x < self.value]

    def turned(self, setting: int, node: ast.expr, value: int, seen: Seen) -> int:
        """Return the value that an expression has at this setting."""
        if node not in self.places:
            return value
        if self.kind == "number":
            most = max(setting + self.places[node], 0)
            return max(-most, min(value, most))
        earlier = sum(seen.uses[place] for place in self.places)
        is_kept = earlier < setting if self.kind == "first" else earlier >= self.value - setting
        return value if is_kept else 0  # a round without processors does not take place


def dials_of(program: Program, runs: list[Seen]) -> Iterator[list[Dial]]:
    """Yield the dials in groups. The first of a group turns all of them together, since the 20 of
    `range(20)` may belong with those of `array(21, n)` and `table[20, i]`."""
    values: dict[ast.expr, int | None] = {}
    for node, value in (pair for run in runs for pair in run.values.items()):
        values[node] = value if values.get(node, value) == value else None
    fixed = {node: abs(value) for node, value in values.items() if value and abs(value) >= LEAST}
    caps = {node for loop in in_order(*program.statements) for node in _cap_of(loop)}
    dials: dict[ast.expr, Dial] = {}
    for check in ("rounds", "work"):
        for node in _outermost(_deciding(program, check), fixed):
            dial = Dial("number", {node: 0}, fixed[node], node.lineno, quoted(node), check)
            dials.setdefault(node, dial._replace(is_cap=node in caps))
    indices = [index for cell in cells_in(*program.statements) for index in parts(cell.slice)]
    left = sorted(dials.values(), key=lambda dial: (dial.check, dial.line))
    while left:
        value = left[0].value
        alike = [dial for dial in left if abs(dial.value - value) <= 1]
        left = [dial for dial in left if dial not in alike]
        nodes = [node for node in (*dials, *indices) if abs(fixed.get(node, 0) - value) <= 1]
        places = {node: fixed[node] - value for node in nodes}
        together = alike[0]._replace(places=places, is_cap=any(dial.is_cap for dial in alike))
        yield [together, *alike] if len(places) > 1 else alike
    yield from ([dial] for dial in _repeats(program, runs))


def _deciding(program: Program, check: str) -> list[ast.expr]:
    """Find the expressions that decide the rounds or the work, directly or through names."""
    host = list(in_order(*program.statements, rounds=False))
    found: list[ast.expr] = []
    for node in host:
        if is_call(node, *(("range",) if check == "rounds" else ("parallel", "array"))):
            found += node.args
        elif check == "rounds" and isinstance(node, ast.If | ast.While):
            found.append(node.test)
        elif check == "work" and is_round(node):
            found += _guards(node)
    found = list(_free_of_cells(found))
    assignments = [node for node in host if isinstance(node, ast.Assign | ast.AugAssign)]
    for expression in found:  # the list grows while it is read
        names = {name.id for name in names_in(expression)}
        sources = [a for a in assignments if names & {name.id for name in assigned([a])}]
        assignments = [a for a in assignments if a not in sources]
        found += [a.value for a in sources]
    return found


def _guards(round: ast.For) -> list[ast.expr]:
    """Find a round's comparisons, such as `i < 1024`, that do not depend on memory."""
    from_memory = own_names(round) - {name.id for name in assigned([round.target])}
    return [
        node
        for node in in_order(*round.body)
        if isinstance(node, ast.Compare) and from_memory.isdisjoint(x.id for x in names_in(node))
    ]


def _free_of_cells(nodes: list[ast.expr]) -> Iterator[ast.expr]:
    """Yield the parts that read no cell. A number that is compared with a cell is data, such as
    a mark for "not reached", and is left out."""
    for node in nodes:
        if not cells_in(node):
            yield node
        elif not isinstance(node, ast.Compare | ast.Subscript):
            yield from _free_of_cells(_operands(node))


def _outermost(nodes: list[ast.expr], fixed: Mapping[ast.expr, int]) -> Iterator[ast.expr]:
    """Yield the largest parts that are fixed."""
    for node in nodes:
        yield from [node] if node in fixed else _outermost(_operands(node), fixed)


def _operands(node: ast.expr) -> list[ast.expr]:
    return [part for part in ast.iter_child_nodes(node) if isinstance(part, ast.expr)]


def _cap_of(loop: ast.AST) -> Iterator[ast.AST]:
    if isinstance(loop, ast.For | ast.While) and ast.Break in map(type, in_order(loop)):
        yield from in_order(loop.iter if isinstance(loop, ast.For) else loop.test)


def _repeats(program: Program, runs: list[Seen]) -> Iterator[Dial]:
    """Find the rounds that are started equally often at all sizes. Rounds that differ only in
    their numbers count as one, so a loop that is written out is found too."""
    alike = defaultdict(list)
    for round in filter(is_round, in_order(*program.statements)):
        alike[re.sub(r"\d+", "", ast.unparse(round))].append(arguments(round.iter)[0])
    for sizes in alike.values():
        counts = {sum(run.uses[size] for size in sizes) for run in runs}
        if len(counts) == 1 and (count := counts.pop()) > LEAST:
            dial = Dial("first", dict.fromkeys(sizes, 0), count, sizes[0].lineno, "", "rounds")
            yield from (dial, dial._replace(kind="last"))
