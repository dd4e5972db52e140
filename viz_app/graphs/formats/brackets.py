"""Rows written as in Python: a list of pairs, a list of lists, or a dictionary of neighbours.

`ast.literal_eval` would refuse the bare names of `[(a, b)]` and the missing commas of a printed
NumPy array, and it forgets the lines.
"""

import re
from typing import NamedTuple

from .refusals import check_depth, refusal
from .rows import Row, Table
from .scanner import Scanner

_CLOSING = {"(": ")", "[": "]", "{": "}"}
_TOKEN = re.compile(
    r"""(?:[\s,]++|\#[^\n]*+)*+(?:
      (?P<string>"(?:[^"\\\n]++|\\.)*+"|'(?:[^'\\\n]++|\\.)*+')
    | (?P<word>[^\s,:;"'()\[\]{}]++) | (?P<mark>.) | (?P<end>\Z))""",
    re.VERBOSE,
)
_PREFACE = re.compile(
    r"(?:\s++|[#%][^\n]*+)*+(?:\w++ *+= *+)?(?:(?:[\w.]*array|EdgeView)(?=\())?(?=[(\[{])"
)
_FLAT = r"[(\[{][^()\[\]{}\n]*+[)\]}]"
# Two flat brackets to a line, as in `(0, 0) (0, 1)`, are the names of an edge's ends instead.
_OPENING = re.compile(
    rf"""[(\[{{][^)\]}}\n]*+(?:\n|\Z) | [(\[{{]\s*+[(\[{{] | \{{[^{{}}:\n]*+:
    | {_FLAT}[ ,;]*+(?:\n|\Z) | {_FLAT},[ ]*+{_FLAT}(?:,|\s*+\Z) | (?:{_FLAT}[ ,]*+){{3}}(?<!\{{\}})
    """,
    re.VERBOSE,
)
_ESCAPE = re.compile(r"\\(x[0-9a-fA-F]{2}|u[0-9a-fA-F]{4}|.)")


class Group(NamedTuple):
    line: int
    items: list["Group | str"]  # the keys, if this is a dictionary
    values: list["Group | str"]


def bracketed_table(text: str) -> Table | None:
    """None if the text is not of this kind."""
    preface = _PREFACE.match(text)
    if not preface or not _OPENING.match(text, preface.end()):
        return None
    scanner, groups = Scanner(text, _TOKEN, preface.end()), list[Group | str]()
    while scanner.kind != "end":
        if scanner.token not in _CLOSING:
            raise scanner.unexpected("a pair in brackets")
        groups.append(_value(scanner, 1))
        scanner.skip(";")
    whole = Group(1, groups, [])
    while len(whole.items) == 1 and isinstance(inner := whole.items[0], Group):
        if inner.values:
            return _dictionary(inner)
        if not all(isinstance(item, Group) for item in inner.items):
            break
        whole = inner
    return Table([_row(item) for item in whole.items if isinstance(item, Group)], explicit=True)


def _value(scanner: Scanner, depth: int) -> Group | str:
    if scanner.kind == "word":
        return scanner.take()
    if scanner.kind == "string":
        # Joins the halves of a character that JSON writes as two escapes.
        halves = _ESCAPE.sub(_unescaped, scanner.take()[1:-1]).encode("utf-16", "surrogatepass")
        return halves.decode("utf-16", "surrogatepass")
    if scanner.token not in _CLOSING:
        raise scanner.unexpected("a name or a closing bracket")
    check_depth(depth, scanner.line)
    group, closing = Group(scanner.line, [], []), _CLOSING[scanner.take()]
    while not scanner.skip(closing):
        group.items.append(_value(scanner, depth + 1))
        if scanner.skip(":"):
            group.values.append(_value(scanner, depth + 1))
    if group.values and len(group.values) != len(group.items):
        raise refusal(group.line, "opens a dictionary in which a key has no value.")
    return group


def _unescaped(match: re.Match[str]) -> str:
    code = match[1]
    return chr(int(code[1:], 16)) if code[1:] else {"n": "\n", "t": "\t"}.get(code, code)


def _name(item: Group | str) -> str:
    return item if isinstance(item, str) else f"({', '.join(map(_name, item.items))})"


def _row(group: Group) -> Row:
    items, weighted = group.items, False
    if len(items) < 2 or group.values:
        raise refusal(group.line, "has brackets that do not hold a pair of names.")
    if len(items) == 3 and isinstance(attributes := items[2], Group):
        items, weighted = items[:2], "weight" in attributes.items
    return Row(group.line, [_name(item) for item in items], weighted=weighted)


def _dictionary(group: Group) -> Table:
    rows = []
    for key, value in zip(group.items, group.values, strict=True):
        if isinstance(value, str):
            raise refusal(group.line, "opens a dictionary whose values are not lists of vertices.")
        weighted = any(isinstance(v, str) or "weight" in v.items for v in value.values)
        rows.append(Row(value.line, [*map(_name, [key, *value.items])], weighted=weighted))
    heads = {row.fields[0] for row in rows}
    tuples = (item for v in group.values if isinstance(v, Group) for item in v.items)
    for item in tuples:
        if isinstance(item, Group) and _name(item) not in heads:
            raise refusal(item.line, "has a neighbour in brackets. Give each as a plain name.")
    return Table(rows, explicit=True, headed=True)
