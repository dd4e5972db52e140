"""Parse the brackets of Python, Mathematica and mathematics into groups.

`ast.literal_eval` would refuse the bare names of `[(a, b)]` and the missing commas of a printed
NumPy array, and it forgets the lines.
"""

import re
from collections import Counter
from dataclasses import dataclass, field

from ..formats.refusals import check_depth, refusal
from ..formats.rows import Quoted
from ..formats.scanner import Scanner

CLOSING = {"(": ")", "[": "]", "{": "}", "⟨": "⟩"}
_ARROW = (
    r"•[—-]•|<-++>|-++>|--++|=>|\\\[(?:Und|D)irectedEdge\]|[→↔⟷\uf3d4\uf3d5]|(?<=\s)[-–—](?=\s)"
)
_TOKEN = re.compile(
    rf"""(?:\s++|\\\n|\#[^\n]*+|//\s[^\n]*+|\(\*[^*]{{0,500}}+\*\))*+(?:
      (?P<string>"(?:[^"\\\n]++|\\.)*+"|'(?:[^'\\\n]++|\\.)*+'|“[^“”\n]*+”|‘[^‘’\n]*+’)
    | (?P<arrow>{_ARROW})
    | (?P<word>(?!')(?:\w++|(?!{_ARROW})[^\s,:;="()\[\]{{}}⟨⟩])++) | (?P<mark>.) | (?P<end>\Z))""",
    re.VERBOSE,
)
_ESCAPE = re.compile(r"\\(x[0-9a-fA-F]{2}|u[0-9a-fA-F]{4}|.)")
_NUMPY_SCALAR = re.compile(r"(?:np|numpy)\.(?:u?int|float|str_)\d*+")


@dataclass(slots=True)
class Group:
    line: int
    bracket: str  # the opening bracket, or the arrow of `a -> b`
    items: list["Item"] = field(default_factory=list)  # the keys, if this is a dictionary
    values: list["Item"] = field(default_factory=list)
    call: str = ""  # the word before the bracket

    @property
    def is_link(self) -> bool:
        return self.bracket not in CLOSING


Item = Group | str


def scan(text: str, start: int) -> Scanner:
    return Scanner(text, _TOKEN, start)


def item(scanner: Scanner, depth: int = 1) -> Item:
    """Parse a name, a group in brackets, or several of these with arrows between them."""
    line, first = scanner.line, _operand(scanner, depth)
    if scanner.kind != "arrow":
        return first
    link = Group(line, scanner.token, [first])
    while scanner.kind == "arrow":
        scanner.take()
        link.items.append(_operand(scanner, depth))
    return link


def _operand(scanner: Scanner, depth: int) -> Item:
    if scanner.kind == "string":
        # Joins the halves of a character that JSON writes as two escapes.
        halves = _ESCAPE.sub(_unescaped, scanner.take()[1:-1]).encode("utf-16", "surrogatepass")
        return Quoted(halves.decode("utf-16", "surrogatepass"))
    call, end = "", scanner.end
    if scanner.kind == "word":
        call = scanner.take()
        if scanner.token not in ("(", "[") or scanner.start != end:
            return Group(scanner.line, "{") if call == "∅" else call
    if scanner.token not in CLOSING:
        raise scanner.unexpected("a name or a closing bracket")
    check_depth(depth, scanner.line)
    group = _inside(scanner, Group(scanner.line, scanner.take(), call=call), depth + 1)
    if len(group.items) == 1 and (call in ("set", "frozenset") or _NUMPY_SCALAR.fullmatch(call)):
        return group.items[0]
    return group


def _inside(scanner: Scanner, group: Group, depth: int) -> Group:
    """Parse up to the closing bracket. Semicolons and line ends separate rows, as in MATLAB."""
    rows: list[Item] = []
    cells: list[int] = []  # where the commas fell among the items
    widths = Counter[int]()  # the number of items on each line
    while not scanner.skip(CLOSING[group.bracket]):
        if scanner.skip(","):
            cells.append(len(group.items))
        elif scanner.skip(";"):
            rows += [Group(scanner.line, "[", group.items)] if group.items else []
            group.items = []
        else:
            widths[scanner.line] += 1
            group.items.append(item(scanner, depth))
            if group.call and scanner.skip("="):
                group.items[-1] = Group(scanner.line, "=", [group.items[-1], item(scanner, depth)])
            elif scanner.skip(":") or scanner.skip("="):
                group.values.append(item(scanner, depth))
    if group.values and (rows or len(group.values) != len(group.items)):
        raise refusal(group.line, "opens a dictionary in which a key has no value.")
    if rows:
        rows += [Group(scanner.line, "[", group.items)] if group.items else []
        group.items = [_alone(row) for row in rows]
    elif depth == 2 and _is_table(group, [*widths.values()], cells):
        width = len(group.items) // len(widths)
        lines = zip(widths, range(0, len(group.items), width), strict=True)
        group.items = [Group(line, "[", group.items[k : k + width]) for line, k in lines]
    elif cells and not group.values:
        group.items = _with_spaces(group.items, cells)
    return group


def _is_table(group: Group, widths: list[int], commas: list[int]) -> bool:
    """Whether the words on each line make a row, and are not one list that has been wrapped."""
    words = [word for word in group.items if isinstance(word, str)]
    if len(widths) < 2 or {*widths} != {len(words) / len(widths)} or widths[0] < 2 or group.values:
        return False
    return len({*words}) < len(words) and (widths[0] not in commas or widths[0] == len(widths))


def _alone(row: Item) -> Item:
    return row.items[0] if isinstance(row, Group) and len(row.items) == 1 else row


def _with_spaces(items: list[Item], cells: list[int]) -> list[Item]:
    """Join the words between two commas into one name, as in `(New York, Rome)`."""
    if len(cells) >= len(items) - 1 and cells[-1] < len(items):
        return items
    joined: list[Item] = []
    for start, end in zip([0, *cells], [*cells, len(items)], strict=True):
        words = [word for word in items[start:end] if type(word) is str]
        joined += [" ".join(words)] if len(words) == end - start > 1 else items[start:end]
    return joined


def _unescaped(match: re.Match[str]) -> str:
    code = match[1]
    return chr(int(code[1:], 16)) if code[1:] else {"n": "\n", "t": "\t"}.get(code, code)


def name_of(item: Item) -> str:
    if isinstance(item, str):
        return item
    if item.is_link:
        return item.bracket.join(map(name_of, item.items))
    return f"{item.call}({', '.join(map(name_of, item.items))})"
