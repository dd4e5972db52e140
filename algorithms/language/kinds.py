"""What axes and cells stand for, as far as the text proves it, so that pictures can label them."""

import ast
from collections import Counter, defaultdict
from collections.abc import Iterator

from .inputs import TAKES
from .structure import Structure
from .syntax import (
    arguments,
    assigned,
    assignments,
    fill_of,
    in_order,
    is_call,
    is_round,
    name_of,
    own_names,
    parts,
)

NUMBER, POSITION = "number", "position"
_BLANK = "blank"  # NONE, which goes with every kind
_ZERO = "zero"  # a new array's default fill. There is always a vertex 0, but not always an arc 0
_MAY_HOLD = {
    "bit": {"bit"},
    "vertex": {"vertex", _BLANK, _ZERO},
    "item": {"item", _BLANK, _ZERO},
    "arc": {"arc", _BLANK},
}

Holder = tuple[ast.For | None, str]  # an array, or a name of one round's processors


class Kinds:
    """An axis of size `n` has the input's kind, and one of size `2 * m` has arcs. An array holds
    vertices, say, if nothing but vertices and NONE is ever written to it."""

    def __init__(self, structure: Structure) -> None:
        takes = TAKES[structure.takes]
        self._axes: dict[ast.expr, str] = {}
        self._sizes = {"n": takes.kind}
        if "m" in takes.numbers:
            self._sizes |= dict.fromkeys(("2 * m", "m * 2", "m + m"), "arc")
        times = Counter(name.id for name in assigned(structure.body, rounds=False))
        self._found: defaultdict[Holder, set[str]] = defaultdict(set)
        self._flows: defaultdict[Holder, set[Holder]] = defaultdict(set)
        for name, given in takes.arrays.items():
            self._found[None, name].add(given.holds)
        for node in in_order(*structure.body, rounds=False):
            match node:
                case ast.Assign([ast.Name(name)], value) if is_call(value, "array"):
                    fill = ast.unparse(fill_of(value) or ast.Constant(0))
                    self._found[None, name].add({"NONE": _BLANK, "0": _ZERO}.get(fill, NUMBER))
                case ast.Assign([ast.Name(name)], value) if times[name] == 1:
                    self._sizes[name] = self.axis(value)
                case ast.For() if is_round(node):
                    self._follow(node)
        self._spread()

    def axis(self, size: ast.expr) -> str:
        if size not in self._axes:
            self._axes[size] = self._sizes.get(ast.unparse(size), POSITION)
        return self._axes[size]

    def holds(self, array: str) -> str:
        found = self._found.get((None, array), set())
        fitting = (kind for kind, may in _MAY_HOLD.items() if kind in found and found <= may)
        return next(fitting, NUMBER)

    def _follow(self, loop: ast.For) -> None:
        own = own_names(loop)
        for index, size in zip(parts(loop.target), arguments(loop.iter), strict=True):
            self._found[loop, name_of(index)].add(self.axis(size))

        def holder(node: ast.expr) -> Holder:
            return (None if isinstance(node, ast.Subscript) else loop), name_of(node)

        for node in in_order(*loop.body):
            if isinstance(node, ast.AugAssign):
                self._found[holder(node.target)].add(NUMBER)
            for target, value in assignments(node) if isinstance(node, ast.Assign) else ():
                for source in _choices(value):
                    is_own = isinstance(source, ast.Name) and source.id in own
                    if is_own or isinstance(source, ast.Subscript):
                        self._flows[holder(source)].add(holder(target))
                    else:
                        self._found[holder(target)].add(_BLANK if _is_none(source) else NUMBER)

    def _spread(self) -> None:
        waiting = list(self._found)
        while waiting:
            source = waiting.pop()
            for target in self._flows[source]:
                if not self._found[source] <= self._found[target]:
                    self._found[target] |= self._found[source]
                    waiting.append(target)


def _is_none(node: ast.expr) -> bool:
    return isinstance(node, ast.Name) and node.id == "NONE"


def _choices(node: ast.expr) -> Iterator[ast.expr]:
    """The expressions of which this one picks one."""
    if isinstance(node, ast.IfExp):
        among = [node.body, node.orelse]
    elif is_call(node, "min", "max"):
        among = node.args
    else:
        yield node
        return
    for each in among:
        yield from _choices(each)
