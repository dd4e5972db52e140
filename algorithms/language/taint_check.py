"""A cell may steer the host, but its value must not reach processors, sizes or the answer.

Otherwise the host would broadcast for free. So only a condition, or the end of a `range`, may look
at a cell. A name is *tainted* once it may betray what the host saw: after an `if` that looked and
set it, or a loop that looked and set it. A tainted name may steer, and do nothing else. A loop
that makes a round in every turn taints nothing, since its counters have been paid for in rounds.
"""

import ast
from dataclasses import dataclass, field
from functools import cache
from typing import TypeAlias

from .errors import error_at, quoted
from .structure import Structure
from .syntax import (
    arguments,
    assigned,
    assignments,
    cells_in,
    is_call,
    is_round,
    name_of,
    names_in,
    own_names,
)

Tainted: TypeAlias = dict[str, int]  # each name, with the line of the look that it depends on


def check_taint(structure: Structure) -> None:
    checker = _TaintChecker()
    tainted = checker.block(structure.body, {}, _Loop()) or {}
    assert structure.answer
    (answer,) = structure.answer.args
    checker.refuse_names(answer, tainted, "the answer")
    if isinstance(answer, ast.Subscript):
        checker.refuse(answer.slice, tainted, "the answer's index")


@dataclass
class _Loop:
    """What is known about a loop's taints. It only grows, so that nested loops converge quickly."""

    top: Tainted = field(default_factory=dict)
    exit: Tainted = field(default_factory=dict)
    look: int = 0  # the line of a look that may end it, if there is one
    breaks: int = 0


class _TaintChecker:
    def __init__(self) -> None:
        self._loops: dict[ast.stmt, _Loop] = {}
        # A loop is gone through again for each name that it taints.
        self._cells, self._names, self._own = cache(cells_in), cache(names_in), cache(own_names)
        self._assigned = cache(lambda node: {name.id for name in assigned([node], rounds=False)})

    def block(self, body: list[ast.stmt], tainted: Tainted, loop: _Loop) -> Tainted | None:
        """Return the tainted names after these statements, or None if they always `break`."""
        for node in body:
            if (after := self._statement(node, tainted, loop)) is None:
                return None
            tainted = after
        return tainted

    def _statement(self, node: ast.stmt, tainted: Tainted, loop: _Loop) -> Tainted | None:
        match node:
            case ast.Assign([ast.Name(name)], value) if is_call(value, "array"):
                self.refuse(value, tainted, "a new array")
                return _set(tainted, name, 0)
            case ast.Assign():
                before = tainted
                for target, value in assignments(node):
                    self.refuse(value, {}, "a name of the host")
                    tainted = _set(tainted, name_of(target), self._look(value, before))
            case ast.AugAssign(target, _, value):
                self.refuse(value, {}, "a name of the host")
                return _set(tainted, name_of(target), self._look(node, tainted))
            case ast.If():
                return self._if(node, tainted, loop)
            case ast.With(body=body):
                return self.block(body, tainted, loop)
            case ast.Break():
                loop.exit |= tainted
                loop.breaks += 1
                return None
            case ast.For() if is_round(node):
                self.refuse(node.iter, tainted, "the number of processors")
                own = self._own(node)
                shared = {name: line for name, line in tainted.items() if name not in own}
                self.refuse_names(node, shared, "processors")
            case ast.For() | ast.While():
                return self._loop(node, tainted)
        return tainted

    def _if(self, node: ast.If, tainted: Tainted, loop: _Loop) -> Tainted | None:
        look, breaks = self._look(node.test, tainted), loop.breaks
        ends = []
        for way in (node.body, node.orelse):
            before = loop.breaks
            if (end := self.block(way, tainted, loop)) is not None:
                ends.append(end)
            if look and loop.breaks > before:
                loop.exit |= self._all_set(way, look)
        if look and loop.breaks > breaks:
            loop.look = look
        if len(ends) < 2:
            return ends[0] if ends else None
        return ends[0] | ends[1] | self._all_set(node.body + node.orelse, look)

    def _loop(self, node: ast.For | ast.While, tainted: Tainted) -> Tainted:
        loop = self._loops.setdefault(node, _Loop())
        loop.top |= tainted
        while True:
            known, start = len(loop.top), dict(loop.top)
            if isinstance(node, ast.While):
                look = self._look(node.test, start)
            else:
                bounds = arguments(node.iter)
                for bound in bounds[::2] if len(bounds) > 1 else ():
                    self.refuse(bound, tainted, "the start or step of a `range`")
                look = self._look(node.iter, tainted)
                start = _set(start, name_of(node.target), look)
            loop.top |= self.block(node.body, start, loop) or {}
            loop.look = loop.look or look
            if len(loop.top) == known:
                break
        return (
            loop.top | loop.exit | self._all_set([node], 0 if _has_round(node.body) else loop.look)
        )

    def _look(self, node: ast.AST, tainted: Tainted) -> int:
        """Return the line of a look at a cell that this node depends on, or 0 if there is none."""
        lines = [cell.lineno for cell in self._cells(node)]
        lines += [tainted[name.id] for name in self._names(node) if name.id in tainted]
        return lines[0] if lines else 0

    def _all_set(self, body: list[ast.stmt], look: int) -> Tainted:
        return {name: look for node in body for name in self._assigned(node)} if look else {}

    def refuse(self, node: ast.expr, tainted: Tainted, goal: str) -> None:
        for cell in self._cells(node):
            raise error_at(
                cell,
                f"A cell's value cannot go into {goal}. The host may only test it, as in "
                f"`if {quoted(cell)} > 0:`. Processors that need it must read it in a round.",
            )
        self.refuse_names(node, tainted, goal)

    def refuse_names(self, node: ast.AST, tainted: Tainted, goal: str) -> None:
        for name in self._names(node):
            if name.id in tainted:
                raise error_at(
                    name,
                    f"`{name.id}` depends on the cell that the host looks at in line "
                    f"{tainted[name.id]}, so it cannot reach {goal}. Let processors read that "
                    "cell in a round, and work from there.",
                )


def _has_round(body: list[ast.stmt]) -> bool:
    """Whether every branch makes a round. If an inner loop is empty, the limit on looks strikes."""
    for node in body:
        if isinstance(node, ast.If):
            ways = [way for way in (node.body, node.orelse) if not _just_breaks(way)]
            if ways and all(map(_has_round, ways)):
                return True
        elif isinstance(node, ast.For | ast.While | ast.With) and (
            is_round(node) or _has_round(node.body)
        ):
            return True
    return False


def _just_breaks(way: list[ast.stmt]) -> bool:
    return bool(way) and isinstance(way[-1], ast.Break)


def _set(tainted: Tainted, name: str, look: int) -> Tainted:
    others = {other: line for other, line in tainted.items() if other != name}
    return others | {name: look} if look else others
