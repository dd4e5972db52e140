"""The program's own lines, as the outline and as the listing."""

import ast
import re
from functools import cached_property
from typing import Any

from algorithms import Snapshot
from algorithms.language import Program
from algorithms.language.source import tree_of

from ...pictures.machine.code import coloured
from ...scene.scene import Listing
from ...teaching.bounds import UNKNOWN
from ...teaching.outline import Line, Outline, Procedure
from ...teaching.step import Step
from ...words import shortened

LONGEST = 120  # the most letters of a line in the outline
LONGEST_TITLE = 90


class CodeOutline(Outline):
    """An outline of source lines. The first line of each `parallel` loop has the loop's path."""

    is_code = True

    @cached_property
    def summary(self) -> str:
        return ""

    def find(self, path: tuple[str, ...]) -> int:
        """Find a round's line by its whole path, since a step may have the name of a line."""
        return self._loops[path]

    @cached_property
    def _loops(self) -> dict[tuple[str, ...], int]:
        return {line.path: k for k, line in enumerate(self.lines)}

    def title_of(self, k: int) -> str:
        """Write a loop in one line, cut short where that could not show the end of a block."""
        loop = self.lines[k]
        text, depth = f"{loop.number} {_code(loop.text)}", loop.indent
        for line in (line for line in self.lines[k + 1 :] if _code(line.text)):
            if line.indent <= loop.indent:
                break
            if line.indent < depth or len(text + line.text) > LONGEST_TITLE:
                return f"{text} …"
            text, depth = (
                text + ("; " if line.indent == depth else " ") + _code(line.text),
                line.indent,
            )
        return text

    def names_around(self, k: int) -> set[str]:
        """Return the words in the headers of the host's loops that enclose line k."""
        depth, found = self.lines[k].indent, set[str]()
        for line in reversed(self.lines[:k]):
            if line.indent < depth and not line.text.startswith("#"):
                depth = line.indent
                found.update(words_in(line.text) if re.match(r"(for|while)\b", line.text) else ())
        return found


def _code(line: str) -> str:
    return line.partition("#")[0].rstrip()


def words_in(line: str) -> list[str]:
    return re.findall(r"\w+", _code(line))


def outline_of(program: Program, title: str, step: type[Step[Any]]) -> CodeOutline:
    """Make an outline of the lines that are not blank, headed by the start of the docstring."""
    paths = {r.line: (program.name, *r.steps, f"line {r.line}") for r in program.rounds}
    docstring, rows = _docstring(program.source), program.source.expandtabs(4).split("\n")
    shown = {k: row for k, row in enumerate(rows, 1) if row.strip() and k not in docstring}
    margins = {k: len(row) - len(row.lstrip()) for k, row in shown.items()}
    levels = sorted(set(margins.values()))
    lines = []
    for k, row in shown.items():
        line = Line(str(k), shortened(row.strip(), LONGEST), indent=levels.index(margins[k]))
        lines.append(line._replace(path=paths[k], step=step) if k in paths else line)
    purpose = shortened(" ".join(program.about.split("\n\n")[0].split()), 80)
    return CodeOutline((Procedure(title, purpose, UNKNOWN, tuple(lines)),), UNKNOWN)


def _docstring(source: str) -> range:
    """Return the lines of the docstring, or none if it shares a line with a statement."""
    tree = tree_of(source)
    first, second = tree.body[:2]
    end = (first.end_lineno or 0) + 1
    is_apart = ast.get_docstring(tree) is not None and second.lineno >= end
    return range(first.lineno, end * is_apart)


def lines_of_loop(snapshot: Snapshot) -> tuple[int, int]:
    """Return the first and the last line of the `parallel` loop that a round runs."""
    about = snapshot.stack[-1].about
    return about["line"], about["last_line"]


def listing_of(program: Program, title: str, first: int = 1, last: int = 0) -> Listing:
    """List all of the source, with the lines from `first` to `last` highlighted."""
    return Listing(title, coloured(program.source), (first - 1, last))
