"""A program: read and checked once, and then run on any input.

`parse` takes the text through `source` (a guarded parser), `structure`, `syntax_check` and
`taint_check`. `Program.run` gives the tree to `host`, which hands `parallel` loops to `rounds`.
"""

import ast
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from ..pram import Model, Pram, Rounds
from .errors import of_program
from .evaluation import Intercept
from .host import Host
from .kinds import Kinds
from .limits import LIMITS, Budget, Limits
from .outline import Round, rounds_of
from .program_warnings import ProgramWarning, find_warnings
from .source import cleaned, comments_of, tree_of
from .structure import Structure, structure_of
from .syntax_check import check_syntax
from .taint_check import check_taint


@dataclass(frozen=True)
class Program:
    source: str
    name: str
    about: str  # its docstring
    takes: str  # "values", "list" or "graph"
    model: Model
    _structure: Structure = field(repr=False, compare=False)

    @property
    def rounds(self) -> tuple[Round, ...]:
        return tuple(self._loops.values())

    @property
    def statements(self) -> list[ast.stmt | ast.expr]:
        """The syntax trees of all that runs, with the call of `answer` last."""
        assert self._structure.answer
        return [*self._structure.body, self._structure.answer]

    @property
    def answered(self) -> str:
        """What `answer` is given, such as "a[0]"."""
        assert self._structure.answer
        return ast.unparse(self._structure.answer.args[0])

    @cached_property
    def warnings(self) -> tuple[ProgramWarning, ...]:
        """The places where the program may not do what it seems to say."""
        return find_warnings(self._structure, self._kinds, self.run)

    def run(
        self, pram: Pram, given: Any, limits: Limits = LIMITS, *, intercept: Intercept | None = None
    ) -> Rounds[dict[str, Any]]:
        """Run the program on a checked input: a list of numbers, or an `IndexedGraph`.

        Through `intercept`, the check of an exercise watches and lowers a program's fixed numbers.
        """
        pram.begin_part(self.name, self.model)
        host = Host(self.name, pram, self._loops, self._kinds, Budget(limits))
        host.intercept = intercept
        host.load(self.takes, given)
        with of_program(self.name), pram.step(self.name):
            yield from host.block(self._structure.body)
            assert self._structure.answer
            return {"answer": host.answer(self._structure.answer.args[0])}

    @cached_property
    def _loops(self) -> dict[ast.For, Round]:
        return dict(rounds_of(self._structure.body, comments_of(self.source)))

    @cached_property
    def _kinds(self) -> Kinds:
        return Kinds(self._structure)


def parse(source: str, name: str = "program") -> Program:
    """Parse and check a program. Raise `ProgramError` at the first thing that is not allowed.

    >>> text = 'takes("values")\\nfor i in parallel(n): a[i] *= 2\\nanswer(a)'
    >>> [snapshot.memory["a"].tolist() for snapshot in parse(text).run(Pram(), [3, 1, 4])]
    [[6, 2, 8]]
    """
    with of_program(name):
        source = cleaned(source)
        structure = structure_of(tree_of(source))
        check_syntax(structure)
        check_taint(structure)
    return Program(source, name, structure.about, structure.takes, structure.model, structure)
