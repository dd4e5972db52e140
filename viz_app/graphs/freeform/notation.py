"""Find the vertices, the edges and the counts among the statements of a text with brackets."""

import re

from ..formats.declarations import declare
from ..formats.numerals import is_number, is_whole
from ..formats.refusals import quoted, refusal
from ..formats.rows import Declared, Row, Table
from .bracket_rows import bare, is_flat, neighbours_of, table_of
from .brackets import Group, Item, name_of
from .captions import EDGES, VERTICES
from .neighbour_lines import plain_heads
from .statements import Statement, statements_in

_VERTICES = re.compile(rf"(?:.*[\W_])?(?:(?i:{VERTICES})|V)(?:_?\w|\(\w++\))?")
_EDGES = re.compile(
    rf"(?:.*[\W_])?(?:(?i:{EDGES}|connections|pairs)|E)(?:_?\w|\(\w++\))?(?:\[\d*+\])*+"
)
_ORDER = re.compile(r"(?:.* )?(?:[nNV]|num_?(?:[nN]odes|[vV]ertices|Courses))")
_SECOND_LIST = "starts a second list. Give one graph, in one list."


def bracketed_table(lines: list[str], declared: Declared) -> Table | None:
    """Read a text with brackets, or return None. What it declares is added to `declared`."""
    notes: list[str] = []
    found = statements_in("\n".join(map(str.rstrip, lines)))
    if found is None:
        return None
    groups = _groups(found, declared, notes)
    groups = _with_named_edges(groups)
    if table := _flat_lists(groups, declared):
        table.notes[:0] = notes
        return table
    parts = _without_vertices(groups, declared)
    named = [s for s in parts if s.name and not _EDGES.fullmatch(s.name)]
    if len(parts) > 1 and named:
        edges = [s for s in parts if _EDGES.fullmatch(s.name)]
        if len(edges) != 1:
            raise refusal(parts[1].line, _SECOND_LIST)
        notes += [f"Skipped {quoted(s.name)} on line {s.line}." for s in named[:3]]
        parts = edges
    if len({s.name for s in parts}) > 1 and all(s.name for s in parts):
        raise refusal(parts[1].line, _SECOND_LIST)
    declared.has_edges |= any(_EDGES.fullmatch(s.name) for s in parts)
    declared.has_lists = any(re.search("(?i)adj|neighb", s.name) for s in parts)
    table = table_of([s.value for s in parts], declared)
    table.notes[:0] = notes
    return table


def _groups(found: list[Statement], declared: Declared, notes: list[str]) -> list[Statement]:
    """Return the statements with brackets. Record `n = 4`, and skip other numbers with a note."""
    groups, skipped = [], []
    for statement in found:
        line, name, value = statement
        if isinstance(value, Group):
            is_pair_of_sets = [name_of(part) for part in value.items[:3]] == ["V", "E"]
            if value.call != "nothing" and not (is_pair_of_sets and name and len(found) > 1):
                groups.append(statement)
        elif _ORDER.fullmatch(name) and is_whole(value):
            declared.line, declared.n = line, int(value)
        else:
            skipped.append(statement)
    if skipped and not is_number(name_of(skipped[0].value)):
        raise refusal(skipped[0].line, f"gives {quoted(skipped[0].name)} no list in brackets.")
    notes += [f"Skipped {quoted(name)} on line {line}." for line, name, _ in skipped[:3]]
    return groups


def _with_named_edges(groups: list[Statement]) -> list[Statement]:
    """Replace the names in `E = {e1, e2}` by their definitions, such as `e1 = {a, b}`."""
    values = {name: value for _, name, value in groups if is_flat(value) and len(value.items) == 2}
    for line, name, value in groups:
        if not (_EDGES.fullmatch(name) and is_flat(value) and value.items):
            continue
        names = {*map(name_of, value.items)}
        if names <= values.keys() and all(re.fullmatch(r"e_?\d++", name) for name in names):
            edges = Statement(line, name, Group(line, "{", [values[str(e)] for e in value.items]))
            return [s for s in groups if s.name not in {name, *names}] + [edges]
    return groups


def _flat_lists(groups: list[Statement], declared: Declared) -> Table | None:
    """Read `N(a) = {b, c}` for each vertex, or two lists with the edges' first and second ends."""
    whole = groups[0].value if len(groups) == 1 else ""
    if isinstance(whole, Group) and len(whole.items) == 2 and not declared.has_edges:
        is_wide = all(is_flat(part) and len(part.items) > 3 for part in whole.items)
        groups = [Statement(whole.line, "ends", part) for part in whole.items if is_wide]
    if len(groups) < 2 or not all(s.name and is_flat(s.value) for s in groups):
        return None
    if all(_VERTICES.fullmatch(s.name) or _EDGES.fullmatch(s.name) for s in groups):
        return None
    rows = plain_heads([neighbours_of(name, value, set()) for _, name, value in groups])
    heads = {row.fields[0] for row in rows}
    if len(heads) == len(rows) and any(heads.intersection(row.fields[1:]) for row in rows):
        return Table(rows, explicit=True, headed=True)
    if len(rows) > 2 or len(rows[0].fields) != len(rows[1].fields) or len(rows[0].fields) < 4:
        raise refusal(rows[1].line, _SECOND_LIST)
    pairs = zip(rows[0].fields[1:], rows[1].fields[1:], strict=True)
    note = "Took the two lists for the first ends of the edges, and the second."
    return Table([Row(rows[0].line, list(pair)) for pair in pairs], [note], explicit=True)


def _without_vertices(groups: list[Statement], declared: Declared) -> list[Statement]:
    """Declare and remove the list of vertices, known by its name or as in `({a, b}, {{a, b}})`."""
    whole = groups[0].value if len(groups) == 1 else ""
    if isinstance(whole, Group) and not whole.values and _are_sets(whole.items):
        groups = [Statement(whole.line, "", part) for part in whole.items]
    is_told = any(s.name for s in groups[:1]) and any(_EDGES.fullmatch(s.name) for s in groups)
    if not is_told and _are_sets([s.value for s in groups]):
        groups = [groups[0]._replace(name="V"), groups[1]._replace(name="E")]
    rest = []
    for statement in groups:
        line, name, value = statement
        if _VERTICES.fullmatch(name) and isinstance(value, Group) and not value.values:
            declare(declared, [name_of(bare(vertex)) for vertex in value.items], line)
        else:
            rest.append(statement)
    declared.has_edges |= declared.vertices is not None and len(rest) < len(groups)
    return rest


def _are_sets(items: list[Item]) -> bool:
    if len(items) != 2 or not isinstance(items[0], Group) or not isinstance(items[1], Group):
        return False
    vertices, edges = items[0].items, items[1].items
    is_dashed = all(isinstance(e, Group) or (type(e) is str and "-" in e[1:]) for e in edges)
    return bool(vertices) and not items[0].is_link and is_flat(items[0]) and is_dashed
