"""List a program's rounds as its text has them, for listings and narration."""

import ast
from collections.abc import Iterator
from typing import NamedTuple

from .syntax import is_round, name_of, own_names, parts, step_name


class Round(NamedTuple):
    """A `parallel` loop."""

    line: int
    last_line: int
    steps: tuple[str, ...]  # the names of the steps around it, outermost first
    comment: str  # the comment right above the loop
    indices: tuple[str, ...]  # the names in `for i, j in`
    own: frozenset[str]  # the names that are private to each processor


def rounds_of(
    body: list[ast.stmt], comments: dict[int, str], steps: tuple[str, ...] = ()
) -> Iterator[tuple[ast.For, Round]]:
    for node in body:
        if is_round(node):
            first = line = node.lineno
            while first - 1 in comments:
                first -= 1
            comment = " ".join(comments[each] for each in range(first, line)).strip()
            names = tuple(map(name_of, parts(node.target))), frozenset(own_names(node))
            yield node, Round(line, node.end_lineno or line, steps, comment, *names)
        elif isinstance(node, ast.With):
            yield from rounds_of(node.body, comments, (*steps, step_name(node)))
        elif isinstance(node, ast.If | ast.For | ast.While):
            yield from rounds_of(node.body + node.orelse, comments, steps)
