"""Warnings: what is allowed, but does not do what a reader of Python expects.

Whether two indices can meet is not decided from the text alone: `a[left]` and `a[right]` of a
down-sweep never do. So a doubt is settled by a short trial on a small input.
"""

import ast
from collections import defaultdict
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import cached_property
from typing import Any, NamedTuple

import networkx as nx

from ..indexed_graph import IndexedGraph
from ..pram import NONE, Model, Pram, Rounds
from .advice import ROUND
from .errors import Node, ProgramError, quoted
from .kinds import NUMBER, Kinds
from .limits import Limits
from .structure import Structure
from .syntax import assigned, cells_in, in_order, is_round, name_of, names_in
from .tracing import traced

Run = Callable[[Pram, Any, Limits], Rounds[Any]]

_TRIAL = Limits(statements=2_000, rounds=100, work=30_000, allocation=100_000, seconds=1)
_SAMPLES: dict[str, Callable[[], Any]] = {
    "values": lambda: [3, 1, 0, 4, 1, 5, 0, 2],
    "list": lambda: [3, 5, NONE, 1, 7, 6, 4, 2],
    "graph": lambda: IndexedGraph(nx.Graph([(0, 1), (1, 2), (2, 0), (2, 3), (3, 4), (5, 6)])),
}


class ProgramWarning(NamedTuple):
    line: int
    message: str


class _Written(NamedTuple):
    cell: ast.Subscript
    way: tuple[object, ...]  # the branches that lead to it
    names: frozenset[str]  # the names in its index
    is_current: bool = True  # no name in its index has changed since


def find_warnings(structure: Structure, kinds: Kinds, run: Run) -> tuple[ProgramWarning, ...]:
    trial = _Trial(run, structure.takes)
    found = [*_misreadings(structure, kinds)]
    loops = list(filter(is_round, in_order(*structure.body)))
    if structure.answer and not loops:
        found += [
            ProgramWarning(
                structure.answer.lineno, f"The program has no round. Write one: `{ROUND}`."
            )
        ]
    for loop in loops:
        found += _unused(loop)
        found += _lost_sums(loop, trial)
        _follow(loop.body, [], (), trial, found)
    return tuple(sorted({warning.line: warning for warning in found[::-1]}.values()))


class _Trial:
    def __init__(self, run: Run, takes: str) -> None:
        self._run, self._takes = run, takes

    @cached_property
    def _cells(self) -> dict[tuple[Node, str], dict[int, list[int]]]:
        """The cells that each place in the source read or wrote, by round."""
        cells: dict[tuple[Node, str], dict[int, list[int]]] = defaultdict(dict)
        with suppress(ProgramError):
            for snapshot in self._run(Pram(Model.CRCW_ARBITRARY), _SAMPLES[self._takes](), _TRIAL):
                for place, access in traced(snapshot, range(snapshot.processors)):
                    cells[place, access.kind][snapshot.round] = access.cells.tolist()
        return cells

    def meet(self, written: Node, read: Node) -> bool:
        reads, writes = self._cells[read, "read"], self._cells[written, "write"]
        return any(set(cells).intersection(reads.get(k, ())) for k, cells in writes.items())

    def is_shared(self, written: Node) -> bool:
        return any(len(set(each)) < len(each) for each in self._cells[written, "write"].values())


def _follow(
    body: list[ast.stmt],
    written: list[_Written],
    way: tuple[object, ...],
    trial: _Trial,
    found: list[ProgramWarning],
) -> list[_Written]:
    """Find the reads that come after a write. Returns the writes made up to the block's end."""
    for node in body:
        cells = cells_in(node.test if isinstance(node, ast.If) else node)
        stores = [cell for cell in cells if isinstance(cell.ctx, ast.Store)]
        for read in (c for c in cells if c not in stores or isinstance(node, ast.AugAssign)):
            found += (
                _stale(read, write.cell)
                for write in written
                if name_of(write.cell) == name_of(read)
                and (_is_same(write, read, way) or trial.meet(write.cell, read))
            )
        if isinstance(node, ast.If):
            then = _follow(node.body, written, (*way, (node, True)), trial, found)
            otherwise = _follow(node.orelse, written, (*way, (node, False)), trial, found)
            written = list(dict.fromkeys(then + otherwise))
            continue
        found += (
            _overwritten(write.cell, store)
            for store in stores
            for write in written
            if write.way == way and _is_same(write, store, way)
        )
        changed = {name.id for name in assigned([node])}
        made = [_Written(c, way, frozenset(name.id for name in names_in(c))) for c in stores]
        written = [
            write._replace(is_current=False) if changed & write.names else write
            for write in written + made
        ]
    return written


def _is_same(write: _Written, cell: ast.Subscript, way: tuple[object, ...]) -> bool:
    """Whether the text alone shows that one processor can reach both, with the same index."""
    is_on_the_way = all(a == b for a, b in zip(write.way, way, strict=False))
    return is_on_the_way and write.is_current and ast.unparse(write.cell) == ast.unparse(cell)


def _stale(read: ast.Subscript, write: ast.Subscript) -> ProgramWarning:
    return ProgramWarning(
        read.lineno,
        f"`{quoted(read)}` still has its value from before the round: the write in line "
        f"{write.lineno} takes effect when the round ends. For the new value, start another "
        "round; if you mean the old one, read it above the write.",
    )


def _overwritten(first: ast.Subscript, second: ast.Subscript) -> ProgramWarning:
    return ProgramWarning(
        first.lineno,
        f"This write never takes place: line {second.lineno} writes `{quoted(second)}` again, and "
        "only a processor's last write to a cell counts.",
    )


def _lost_sums(loop: ast.For, trial: _Trial) -> Iterator[ProgramWarning]:
    for node in in_order(*loop.body):
        match node:
            case ast.AugAssign(ast.Subscript() as cell, ast.Add() | ast.Sub() | ast.Mult()):
                is_sum = True
            case ast.Assign([ast.Subscript() as cell], ast.BinOp(x, ast.Add(), y)):
                is_sum = ast.unparse(cell) in (ast.unparse(x), ast.unparse(y))
            case _:
                continue
        if is_sum and trial.is_shared(cell):
            yield ProgramWarning(
                cell.lineno,
                f"Several processors can change `{quoted(cell)}` at once. That does not add up on "
                "any model: each starts from the old value, and at most one result stays.",
            )


def _unused(loop: ast.For) -> Iterator[ProgramWarning]:
    used = {name.id for name in names_in(*loop.body) if isinstance(name.ctx, ast.Load)}
    for name in assigned(loop.body):
        if name.id not in used and not name.id.startswith("_"):
            yield ProgramWarning(
                name.lineno,
                f"`{name.id}` is never used, and ends with the round. To keep a value, write it "
                "to a cell.",
            )


def _misreadings(structure: Structure, kinds: Kinds) -> Iterator[ProgramWarning]:
    for node in in_order(*structure.body):
        match node:
            case ast.BinOp(ast.Constant(2), ast.BitXor()):
                yield ProgramWarning(node.lineno, "`^` is exclusive or. A power is written `2**k`.")
            case (
                ast.If(test=ast.Subscript() as cell)
                | ast.IfExp(test=ast.Subscript() as cell)
                | ast.UnaryOp(ast.Not(), ast.Subscript() as cell)
            ) if kinds.holds(name_of(cell)) not in (NUMBER, "bit"):
                yield ProgramWarning(
                    cell.lineno,
                    f"NONE is -1, which counts as true, and 0 counts as false. Compare: "
                    f"`{quoted(cell)} != NONE`.",
                )
