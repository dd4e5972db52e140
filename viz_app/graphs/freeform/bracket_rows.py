"""Turn groups in brackets into rows. They may be pairs, arrows, lists or a dictionary."""

import re
from itertools import pairwise
from typing import TypeGuard

from ...words import counted
from ..formats.numerals import is_number
from ..formats.refusals import quoted, refusal
from ..formats.rows import Declared, Quoted, Row, Table
from .brackets import Group, Item, name_of

_EDGE_CALLS = {"UndirectedEdge": "--", "DirectedEdge": "->", "Rule": "->", "TwoWayRule": "--"}
_WRAPPERS = {"Labeled", "Property", "Annotation", "Style", "Tooltip"}
_NO_LABEL = ("None", "null")


def is_flat(item: Item) -> TypeGuard[Group]:
    return isinstance(item, Group) and all(isinstance(part, str) for part in item.items)


def bare(item: Item) -> Item:
    """Strip the calls that Mathematica wraps around a vertex or an edge."""
    while isinstance(item, Group) and item.call in _WRAPPERS and item.items:
        item = item.items[0]
    if isinstance(item, Group) and item.call in _EDGE_CALLS:
        return Group(item.line, _EDGE_CALLS[item.call], item.items[:2])
    return item


def table_of(parts: list[Item], declared: Declared) -> Table:
    whole = Group(1, "(", parts)
    while len(whole.items) == 1 and isinstance(inner := bare(whole.items[0]), Group):
        if (
            declared.has_edges
            and inner.values
            and all(re.fullmatch(r"e_?\d++", name_of(key)) for key in inner.items)
        ):
            inner = Group(inner.line, "{", inner.values)
        if inner.values or _is_association(inner):
            return _dictionary(inner)
        is_outermost = whole.items is parts and inner.bracket != "("
        if inner.is_link or not _holds_rows(inner, declared if is_outermost else None):
            break
        whole = inner
    items = whole.items
    if declared.has_edges and len(parts) > 1:  # lists of edges, one after the other
        items = [x for p in parts for x in (p.items if _is_list(p, declared) else [p])]
    items = [bare(item) for item in items]
    rows = [row for item in items for row in _rows(item, whole.line, declared)]
    lists = [item for item in items if isinstance(item, Group) and not item.is_link]
    nested = len(lists) == len(items) and not declared.has_edges
    table = Table(rows, explicit=True, nested=nested and all(g.bracket in "[{" for g in lists))
    return (
        table
        if table.nested and len(rows[0].fields if rows else []) == len(rows)
        else _unlabelled(table)
    )


def _is_list(item: Item, declared: Declared) -> TypeGuard[Group]:
    return (
        isinstance(item, Group)
        and not item.is_link
        and _holds_rows(item, declared if item.bracket != "(" else None)
    )


def _holds_rows(group: Group, declared: Declared | None) -> bool:
    """Whether this is a list of edges, and not itself one. With `declared`, words may be edges."""
    words = [item for item in group.items if isinstance(item, str)]
    return (
        all(declared and _ends(word, declared) for word in words)
        or 2 * len(words) < len(group.items) > 3
    )


def _ends(word: str, declared: Declared) -> list[str]:
    """Split an edge written `a-b`, `1 2` or `ab` into its ends. Other words give an empty list."""
    known = declared.vertices or {}
    if len(word) > 100 or word in known:
        return []
    if len(ends := re.split("[-–—]", word)) == 2 and all(ends):
        return ends if known or declared.has_edges or max(map(len, ends)) < 3 else []
    if len(ends := word.split()) == 2 and (known or max(map(len, ends)) < 3):
        return ends
    if not known:
        return (
            list(word)
            if declared.has_edges
            and len(word) == 2
            and word.isalnum()
            and word[0].isalpha() == word[1].isalpha()
            else []
        )
    cuts = [[word[:k], word[k:]] for k in range(1, len(word))]
    fitting = [ends for ends in cuts if ends[0] in known and ends[1] in known]
    return fitting[0] if len(fitting) == 1 else []


def _rows(item: Item, line: int, declared: Declared) -> list[Row]:
    if isinstance(item, str):
        if not (ends := _ends(item, declared)):
            raise refusal(line, f"has {quoted(item)} where an edge belongs.")
        return [Row(line, ends)]
    if item.is_link:
        directed = bool(re.fullmatch(r"-++>|=>|→|\uf3d5|\\\[Dir.*", item.bracket))
        return [
            Row(item.line, list(e), directed=directed) for e in pairwise(map(name_of, item.items))
        ]
    if item.values or item.call:
        raise refusal(item.line, "has brackets that do not hold a pair of names.")
    items, weighted = item.items, False
    if item.bracket == "{" and len(items) > 2 and name_of(items[2]) in (declared.vertices or ()):
        raise refusal(item.line, "has a set of more than two vertices, which is no edge.")
    if len(items) == 2 and is_flat(items[0]) and isinstance(items[1], str) and declared.has_edges:
        items = [*items[0].items, items[1]]
    if len(items) == 1 and isinstance(items[0], str):
        items = [*_ends(items[0], declared)] or items
    if len(items) == 3 and isinstance(data := items[2], Group) and (data.values or not data.items):
        items, weighted = items[:2], "weight" in data.items
    return [Row(item.line, [name_of(part) for part in items] or [""], weighted=weighted)]


def _unlabelled(table: Table) -> Table:
    """Drop the third part that SageMath gives each edge: None, a weight or a label."""
    if not table.rows or any(len(row.fields) != 3 for row in table.rows):
        return table
    thirds = [row.fields[2] for row in table.rows]
    labels = [x for x in thirds if isinstance(x, Quoted) and not is_number(x)]
    is_named = not {*labels}.isdisjoint(v for row in table.rows for v in row.fields[:2])
    is_named |= len(thirds) == 1 and isinstance(table.rows[0].fields[0], Quoted)
    if not any(type(x) is str and x in _NO_LABEL for x in thirds) and (is_named or not labels):
        return table
    rows = [r._replace(fields=r.fields[:2], weighted=is_number(r.fields[2])) for r in table.rows]
    return Table(rows, [f"Dropped {counted(len(labels), 'edge label')}."] * bool(labels), True)


def _is_association(group: Group) -> bool:
    """Whether the group maps plain names to lists, as in `{1 -> {2, 3}, 2 -> {1}}`."""
    return bool(group.items) and all(
        isinstance(rule, Group)
        and rule.bracket in ("->", "=>", "→")
        and [isinstance(part, str) for part in rule.items] == [True, False]
        for rule in group.items
    )


def _dictionary(group: Group) -> Table:
    pairs = list(zip(group.items, group.values, strict=False))
    pairs = pairs or [(x.items[0], x.items[1]) for x in group.items if isinstance(x, Group)]
    edges = [key.items for key, value in pairs if is_flat(key) and _is_weight(value)]
    if len(edges) == len(pairs):
        rows = [Row(group.line, [*map(name_of, ends)], weighted=True) for ends in edges]
        return Table(rows, explicit=True)
    if any(isinstance(value, str) for _, value in pairs):
        raise refusal(group.line, "opens a dictionary whose values are not lists of vertices.")
    heads = {name_of(key) for key, _ in pairs}
    rows = [neighbours_of(name_of(key), value, heads) for key, value in pairs]
    return Table(rows, explicit=True, headed=True)


def _is_weight(value: Item) -> bool:
    return is_number(value) if isinstance(value, str) else "weight" in value.items


def neighbours_of(head: str, value: Item, heads: set[str]) -> Row:
    """Return a vertex's row. A neighbour may be paired with its weight, in either order."""
    assert isinstance(value, Group)
    names, weighted = [head], any(map(_is_weight, value.values))
    for item in value.items:
        if isinstance(item, Group) and name_of(item) not in heads:
            parts = [item.call, *item.items] if item.call else item.items
            if len(parts) == 2 and isinstance(parts[0], str) and not is_number(name_of(parts[1])):
                parts = parts[::-1]
            if len(parts) != 2 or item.values or item.is_link or not is_number(name_of(parts[1])):
                raise refusal(item.line, "has a neighbour in brackets. Give each as a plain name.")
            item, weighted = parts[0], True
        names.append(name_of(item))
    return Row(value.line, names, weighted=weighted)
