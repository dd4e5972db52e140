"""Small questions about a syntax tree."""

import ast
from collections.abc import Iterator, Sequence
from typing import TypeGuard

from ..pram import INFINITY, NONE

CONSTANTS = {"NONE": NONE, "INFINITY": INFINITY}


def is_call(node: ast.AST, *names: str) -> TypeGuard[ast.Call]:
    return isinstance(node, ast.Call) and isinstance(node.func, ast.Name) and node.func.id in names


def is_round(node: ast.AST) -> TypeGuard[ast.For]:
    return isinstance(node, ast.For) and is_call(node.iter, "parallel")


def arguments(call: ast.expr) -> list[ast.expr]:
    assert isinstance(call, ast.Call)
    return call.args


def parts(node: ast.expr) -> list[ast.expr]:
    """Return the elements of a tuple such as `x, y`, or else the expression alone in a list."""
    return node.elts if isinstance(node, ast.Tuple) else [node]


def name_of(node: ast.expr) -> str:
    """Return the name in `x`, or the name of the array in `a[i]`."""
    name = node.value if isinstance(node, ast.Subscript) else node
    assert isinstance(name, ast.Name)
    return name.id


def fill_of(array: ast.Call) -> ast.expr | None:
    return array.keywords[0].value if array.keywords else None


def step_name(step: ast.With) -> str:
    (name,) = arguments(step.items[0].context_expr)
    assert isinstance(name, ast.Constant)
    return str(name.value)


def assignments(node: ast.Assign) -> list[tuple[ast.expr, ast.expr]]:
    """Pair each target with its value, also in `x, y = y, x` and `x = y = 0`."""
    return [pair for to in node.targets for pair in zip(parts(to), parts(node.value), strict=True)]


def in_order(*nodes: ast.AST, rounds: bool = True) -> Iterator[ast.AST]:
    """Yield the nodes and their descendants in source order; without `rounds`, only the host's."""
    stack = list(nodes[::-1])
    while stack:
        yield (node := stack.pop())
        below = [node.iter] if not rounds and is_round(node) else [*ast.iter_child_nodes(node)]
        stack += below[::-1]


def cells_in(*nodes: ast.AST) -> list[ast.Subscript]:
    return [node for node in in_order(*nodes) if isinstance(node, ast.Subscript)]


def names_in(*nodes: ast.AST) -> list[ast.Name]:
    """Return the names that are used, except as functions: `step` may also name a number."""
    called = {node.func for node in in_order(*nodes) if isinstance(node, ast.Call)}
    return [node for node in in_order(*nodes) if isinstance(node, ast.Name) and node not in called]


def assigned(nodes: Sequence[ast.AST], rounds: bool = True) -> list[ast.Name]:
    """Return the places at which a name gets a value."""
    return [
        node
        for node in in_order(*nodes, rounds=rounds)
        if isinstance(node, ast.Name) and isinstance(node.ctx, ast.Store)
    ]


def own_names(round: ast.For) -> set[str]:
    """Return the names that are private to each processor of this round."""
    return {name.id for name in assigned([round])}
