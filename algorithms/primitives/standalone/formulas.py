"""Reading a formula such as max(9, 1+2) + (3+4) as a binary tree."""

import re
from dataclasses import dataclass, field

from ...indexed_graph import InputError
from ...pram import NONE
from ..tree_contraction import NO_FLOOR
from .limits import MAX_ITEMS, check_count, check_total, whole_number
from .splitting import PLAIN_MINUS

_NUMBER = "-?[0-9]+"
_TOKEN = re.compile(
    rf"\s*(?:max\s*\(\s*(?P<floor>{_NUMBER})\s*,|(?P<number>{_NUMBER})|(?P<sign>\S))"
)


@dataclass
class Formula:
    """Nodes are numbered as they are completed, so the root is the last."""

    leaves: list[int] = field(default_factory=list)  # from left to right
    parent: list[int] = field(default_factory=list)
    side: list[int] = field(default_factory=list)
    child: list[tuple[int, int]] = field(default_factory=list)
    alpha: list[int] = field(default_factory=list)
    value: list[int] = field(default_factory=list)

    def __len__(self) -> int:
        return len(self.leaves)

    def add(self, value: int = 0, left: int = NONE, right: int = NONE) -> int:
        node = len(self.value)
        self.parent.append(NONE)
        self.side.append(0)
        self.child.append((left, right))
        self.alpha.append(NO_FLOOR)
        self.value.append(value)
        if left == NONE:
            self.leaves.append(node)
        else:
            self.parent[left] = self.parent[right] = node
            self.side[right] = 1
        return node


@dataclass
class _Bracket:
    """One that is still open."""

    floor: int | None = None
    sum: int = NONE  # of its terms so far


def read_formula(text: str) -> Formula:
    """Sums group from the left. It uses no recursion, since a formula may be as deep as it is
    long."""
    formula, brackets, wants_term = Formula(), [_Bracket()], True
    for token in _TOKEN.finditer(text.translate(PLAIN_MINUS).strip()):
        term = NONE
        if wants_term and token["number"]:
            term = formula.add(whole_number(token["number"]))
        elif wants_term and (token["floor"] or token["sign"] == "("):
            brackets.append(_Bracket(whole_number(token["floor"]) if token["floor"] else None))
        elif not wants_term and token["sign"] == ")" and len(brackets) > 1:
            term = _close(formula, brackets.pop())
        elif not wants_term and token["sign"] == "+":
            wants_term = True
        else:
            wanted = "a number, ( or max(NUMBER," if wants_term else "+ (in a link, %2B)"
            found = token[0].strip()[:20]
            raise InputError(f"Expected {wanted} at character {token.end()}, not {found!r}.")
        if term != NONE:
            earlier, wants_term = brackets[-1].sum, False
            brackets[-1].sum = term if earlier == NONE else formula.add(0, earlier, term)
        if max(len(formula), len(brackets)) > MAX_ITEMS:
            raise InputError(f"The limit is {MAX_ITEMS:,} numbers, and as many open brackets.")
    if wants_term or len(brackets) > 1:
        raise InputError(f"The expression ends where it needs {'a number' if wants_term else ')'}.")
    check_count(len(formula), least=2)
    check_total([*formula.value, *(a for a in formula.alpha if a != NO_FLOOR)])
    return formula


def _close(formula: Formula, bracket: _Bracket) -> int:
    if bracket.floor is not None:
        if formula.child[bracket.sum][0] == NONE or formula.alpha[bracket.sum] != NO_FLOOR:
            raise InputError("max takes a number and then a sum, as in max(5, 1+2).")
        formula.alpha[bracket.sum] = bracket.floor
    return bracket.sum
