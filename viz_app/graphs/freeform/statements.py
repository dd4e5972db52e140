"""Take a text in brackets apart: `n = 4, edges = […]`, `V = {…}, E = {…}`, `Graph[{…}, {…}]`."""

import re
from typing import NamedTuple

from ..formats.refusals import quoted, refusal
from .brackets import CLOSING, Group, Item, item, name_of, scan
from .captions import EDGES, VERTICES

_SKIPPED = r"(?:\s++|[#%][^\n]*+|//[^\n]*+|(?:import|from) [\w. *,]++\n)*+"
_NAME = r"[^=:\n(){},;\"'#]{1,60}?(?:\(\w{1,30}\))?"
_CAPTION = rf"(?i:{VERTICES}|{EDGES})|[VE]"
_ASSIGNMENT = rf"(?:Input: *+)?(?:({_NAME}) *+(?::=|=(?!>)|<-(?![->]))|({_CAPTION}) *+:)\s*+"
_STATEMENT = re.compile(rf"(?:{_SKIPPED}[,;.]?)++(?:{_ASSIGNMENT})?")
_CALLS = re.compile(
    r"(?:\w++\.)*+(?:(?:Simple|Multi|(?:Weighted)?Adjacency)?(?:[dD]i)?[gG]raph|(?:as)?array"
    r"|[mM]atrix|\w{4,16}View|(?:default|Ordered)?[dD]ict|tensor|list|sorted"
    r"|add_\w++|from_(?:edgelist|numpy_\w++|dict_of_\w++)|dict_items|Association)(?=[(\[])"
)
_FLAT = r"[(\[{⟨][^()\[\]{}⟨⟩\n]*+[)\]}⟩]"
# Two flat brackets to a line, as in `(0, 0) (0, 1)`, are the names of an edge's ends instead.
_OPENING = re.compile(
    rf"""[(\[{{][^)\]}}\n]*+(?:\n|\Z) | [(\[{{]\s*+(?:[(\[{{⟨]|\w++[(\[]) | \{{[^{{}}:=\n]*+[:=]
    | \{{[^{{}}\n]*?(?:->|\\\[) | {_FLAT}[ ,;.]*+(?:\n|\Z) | {_FLAT},[ ]*+{_FLAT}(?:,|\s*+\Z)
    | (?:{_FLAT}[ ,;]*+){{3}}(?<!\{{\}})
    """,
    re.VERBOSE,
)
_SCALARS = re.compile(rf"(?:{_SKIPPED}(?:Input: *+)?\w++ *+= *+\d++[ ,;]*+)*+")
_LATEX = re.compile(r"\\(?:left|right|big|[,; ]|[()\[\]](?!\w))|\$|\\(?=[{}])")
_OPTIONS = {"=", "->", "→"}
_OPTION = re.compile(r"(?:Vertex|Edge|Graph|Image|Plot|Directed)[A-Z]\w++")
_PART = re.compile(rf"[nV]|{VERTICES}|{EDGES}|adj\w*+")  # as keys of a dictionary
_EDGE_KEYS = ("edges", "data", "incoming_graph_data")


class Statement(NamedTuple):
    line: int
    name: str  # what stands left of `=`; "" if nothing does
    value: Item


def statements_in(text: str) -> list[Statement] | None:
    """Parse the statements, or return None for other text. A call stands for its arguments."""
    if "\\{" in text[:2000]:
        text = re.sub(r"_\{(\w++)\}", r"_\1", _LATEX.sub("", text))
        text = re.sub(r"\\(?:emptyset|varnothing)", "∅", text)
    if text.lstrip().startswith("defaultdict("):
        text = re.sub(r"<class '\w++'>", "", text, count=1)
    if not _is_bracketed(text):
        return None
    found: list[Statement] = []
    scanner = scan(text, len(text))
    scanner.end = 0
    while start := _STATEMENT.match(text, scanner.start if found else 0):
        scanner.end = start.end()
        scanner.take()
        name = (start[1] or start[2] or "").strip()
        if scanner.kind == "end" and not name:
            break
        if not (name or scanner.token in CLOSING or _CALLS.match(text, scanner.start)):
            raise scanner.unexpected("a pair in brackets")
        found += _unwrapped(Statement(scanner.line, name, item(scanner)))
    return found


def _is_bracketed(text: str) -> bool:
    scalars = _SCALARS.match(text)
    start = _STATEMENT.match(text, scalars.end() if scalars else 0)
    if not start:
        return False
    is_assigned = bool(start[1] or start[2]) and text[start.end() : start.end() + 1] in CLOSING
    return is_assigned or any(p.match(text, start.end()) for p in (_CALLS, _OPENING))


def _unwrapped(statement: Statement) -> list[Statement]:
    line, name, value = statement
    if isinstance(value, Group) and len(value.values) > 1:
        keys = [*map(name_of, value.items)]
        if len(keys) == len(value.values) and all(map(_PART.fullmatch, keys)) and keys[1][1:]:
            return [Statement(line, *part) for part in zip(keys, value.values, strict=True)]
    if isinstance(value, str) or not value.call or value.call == "set":
        return [statement]
    if value.call == "Range" and len(value.items) == 1:
        return [Statement(line, "V", Group(line, "{", ["1", "…", *value.items]))]
    if not _CALLS.match(f"{value.call}("):
        raise refusal(line, f"calls {quoted(value.call)}, and pramviz runs no program.")
    if value.call.endswith(".add_edge"):
        ends = [end for end in value.items if isinstance(end, str) or not end.is_link]
        return [Statement(line, "", Group(line, "(", ends))]
    if value.call.endswith((".add_node", ".add_vertex")):
        return [Statement(line, "vertices", Group(line, "[", value.items[:1]))]
    if adds := re.search(r"add_(?:weighted_)?(edges|nodes|vertices)|(Edge)\w*View", value.call):
        name = (adds[1] or "edges").replace("nodes", "vertices")
    elif re.search("add_|NodeView", value.call):
        if not value.call.endswith("NodeView"):
            raise refusal(line, f"calls {quoted(value.call)}, and pramviz runs no program.")
        name = "vertices"
    elif value.call == "Graph" and value.bracket == "[":
        name = ""
    parts = [Statement(line, "", Group(line, "[", call="nothing"))]
    for argument in value.items:
        if isinstance(argument, Group) and argument.bracket in _OPTIONS:
            key, given = argument.items[0], argument.items[-1]
            if key == "format" and re.search("incidence|seidel|rule", str(given)):
                raise refusal(
                    line, f"gives {quoted(str(given))}, which is not read. List the edges."
                )
            if key in ("n", *_EDGE_KEYS):
                parts += _unwrapped(Statement(line, "" if key == "data" else str(key), given))
        elif isinstance(argument, Group) and not _are_options(argument):
            parts += _unwrapped(Statement(line, name, argument))
        elif isinstance(argument, str) and argument.isdecimal() and value.call.endswith("Graph"):
            parts.append(Statement(line, "n", argument))
    return parts[1:] or parts


def _are_options(group: Group) -> bool:
    """Whether the group holds Mathematica's options, such as `{VertexLabels -> "Name"}`."""
    rules = [rule for rule in group.items if isinstance(rule, Group) and rule.bracket in _OPTIONS]
    return bool(rules) and all(_OPTION.fullmatch(name_of(rule.items[0])) for rule in rules)
