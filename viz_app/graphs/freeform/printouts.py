"""Remove the rules, bullets, indices and wrapping that programs and word processors add.

Each step rewrites the lines in place, so that they keep their numbers.
"""

import re
from itertools import pairwise

from ..formats.fields import masked
from ..formats.numerals import NUMBER, all_whole
from ..formats.rows import filled
from ..formats.source import Role
from .annotated_lines import AnnotatedLines

_RULE = re.compile(r"(?=.*?(?:---|===|___|───|━━━|--\||-:))[-=_+|:─━│┼├┤┌┐└┘┬┴ \t]++")
_COLUMN_TYPES = re.compile(r"(?:\s*+<(?:chr|int|dbl|fct|fctr|num|char|lgl)>)++")
_R_COLUMNS = re.compile(r"(?:\s*+\[,\d++\])++")
_BULLET = re.compile(r"[-*•·–][ \t]++(?![-*•·–][ \t])()")
_ORDINAL = re.compile(r"[(\[]?(\d{1,9})(?:[)\]][.:]?|\.)(?:[ \t]++|$)")
_EDGE_NAME = re.compile(r"(?:edge[ _#]*+|e_?)(\d{1,9}) *+[:=](?!>)[ \t]*+", re.IGNORECASE)
_INDEX = re.compile(  # `2 -1` is a vertex and a weight
    r"(\d{1,9}):?[ \t]++(?=\w++(?! -\d) ?(?:<?-++>?|[–→↔]) ?\w++$|\(\w++, ?\w++\)$)"
)
_PAIR = re.compile(rf"[(\[{{]([^()\[\]{{}},]++,[^()\[\]{{}},]++)[)\]}}][ \t:=]++({NUMBER})[,;]?")
_R_ELEMENT = re.compile(r"\[\[(\d++)\]\]|\$`?([^`]++)`?")
_R_VALUES = re.compile(r"\[\d++\] |\+ \d++/\d++ vert.*|(?:integer|numeric|character)\(0\)|NULL")
_HEAD = re.compile(r"head(?= *+->|$)")
_KEYWORD = re.compile(
    r"(?i)(edge|arc|link|kante|arête|arista|aresta|arco|ребро)(?::[ \t]*+|[ \t]++)"
    r"(?=(\w++)(?:[ \t]++|[ \t]*+[-–—=<>→↔,]++[ \t]*+)(\w++))"
)
_RELATION = re.compile(
    r"(?i)(?<=\w)[ \t]++(?:is )?(?:(?:adjacent|connected|linked|joined) (?:to|with)|connects to)"
    r"(?::|(?=\s|$))"
)


def drop_ornaments(annotated: AnnotatedLines) -> None:
    """Remove what is drawn around the lines, and bring each list onto one line."""
    _drop_rules(annotated)
    _narrow_marks(annotated.lines)
    _drop_borders(annotated.lines)
    _drop_r_indices(annotated.lines)
    _join_lists(annotated.lines)


def drop_prefixes(lines: list[str], notes: list[str]) -> None:
    """Remove what every line of the graph repeats, once titles and remarks are out of the way."""
    _drop_numbering(lines, notes)
    _enclose_weights(lines)
    _mark_relations(lines)
    _drop_keyword(lines, notes)


def _top(lines: list[str]) -> list[str]:
    return [line for _, line in filled(lines[:200])]


def _drop_rules(annotated: AnnotatedLines) -> None:
    above = 0
    for k, line in filled(annotated.lines):
        is_drawn = line[0] in "-=_+|:─━│├┌└<" and k not in annotated.roles
        if is_drawn and (_RULE.fullmatch(line) or _COLUMN_TYPES.fullmatch(line)):
            annotated.blank(k, Role.SKIPPED)
            annotated.underlined = annotated.underlined or above
        else:
            above = k
    for k, line in annotated.top(1):
        if re.fullmatch("(?i)sep=.?", line):  # a hint that Excel reads
            annotated.blank(k, Role.SKIPPED)


def _narrow_marks(lines: list[str]) -> None:
    """Replace the wide colons and commas of a Chinese or Japanese keyboard by plain ones."""
    top = _top(lines)
    is_wide = 2 * sum(bool(re.search("[：，、]", line)) for line in top) > len(top)
    if is_wide and not any(re.search('[:,;|\t"]', line) for line in top):
        lines[:] = [line.translate(str.maketrans("：，、；", ":,,;")) for line in lines]


def _drop_borders(lines: list[str]) -> None:
    top = _top(lines)
    if 2 * sum(line[0] in "|│" and line[-1] in "|│" for line in top) > len(top):
        lines[:] = [re.sub(r"^[|│]|[|│]$", "", line.strip()).replace("│", "|") for line in lines]


def _drop_r_indices(lines: list[str]) -> None:
    """Reduce R's row labels `[1,]` and column labels `[,1]` to plain numbers."""
    if any(_R_COLUMNS.fullmatch(line) or line.startswith("[1,]") for line in _top(lines)[:3]):
        lines[:] = [re.sub(r"\[,?(\d++),?\]", r"\1", line) for line in lines]


def _join_lists(lines: list[str]) -> None:
    """Bring a vertex's neighbours onto its line, from the lines below it."""
    top = _top(lines)
    if len(top) > 1 and _R_ELEMENT.fullmatch(top[0]) and _R_VALUES.match(top[1]):
        for k, line in filled(lines):
            name = _R_ELEMENT.fullmatch(line)
            lines[k - 1] = f"{name[1] or name[2]}:" if name else f" {_R_VALUES.sub('', line)}"
    elif len(top) > 1 and all(map(_HEAD.match, top[1::2])) and not _HEAD.match(top[0]):
        for k, line in filled(lines):
            lines[k - 1] = f" {line[4:]}" if _HEAD.match(line) else f"{line.rstrip(':')}:"
    if sum(":" in line for line in _top(lines)) < 2:
        return
    head, indent, above = 0, 0, ""
    parts: dict[int, list[str]] = {}
    for k, line in filled(lines):
        depth = len(lines[k - 1]) - len(lines[k - 1].lstrip())
        if ":" in masked(line):
            is_caption = re.match(r"(?i)(?:edges|vertices|nodes)\b.*:$|.*[\[{(]$", line)
            head, indent = 0 if is_caption else k, depth
        elif head and line[0] not in "]})" and _continues(line, depth - indent, above):
            parts.setdefault(head, []).append(_BULLET.sub("", line, 1) if line[0] == "-" else line)
            lines[k - 1] = ""
        else:
            head = 0
        above = line
    for k, rest in parts.items():
        lines[k - 1] = " ".join([lines[k - 1].rstrip(), *rest])


def _continues(line: str, deeper: int, above: str) -> bool:
    return deeper > 0 or above.endswith(",") or line.startswith("- ")


def _drop_numbering(lines: list[str], notes: list[str]) -> None:
    """Remove bullets, `1.`, `2)` or `Edge 3:`, if every line but a title starts with one."""
    top = _top(lines)
    for pattern in (_BULLET, _ORDINAL, _EDGE_NAME, _INDEX):
        if len(top) < 2 or not all(map(pattern.match, top[1:])):
            continue
        found = [(k, line, pattern.match(line)) for k, line in filled(lines)]
        items = [(k, start[1], line[start.end() :]) for k, line, start in found if start]
        numbers = [int(number) for _, number, _ in items if number]
        if len(items) < max(2, len(found) - 1) or any(b != a + 1 for a, b in pairwise(numbers)):
            continue
        if len(items) < len(found) and re.match(r"\d++:", top[0]):
            continue  # the first line is not a title, but a longer list of neighbours
        words = [re.findall(r"\w++", rest) for _, _, rest in items]
        if pattern is _ORDINAL and max(map(len, words)) < 2:
            continue
        if pattern is _EDGE_NAME and any(re.fullmatch(r"e_?\d++", w) for ws in words for w in ws):
            continue
        if pattern is _INDEX:
            if _are_vertices([*map(str, numbers)], words):
                continue
            notes.append("The first column was taken for the numbers of the rows.")
        are_lists = (
            pattern is _ORDINAL
            and len(set(map(len, words))) > 1
            and all(all_whole(ws) for ws in words)
            and not any(":" in rest for _, _, rest in items)
        )
        for k, number, rest in items:
            lines[k - 1] = f"{number}: {rest}" if are_lists else rest
        return


def _are_vertices(numbers: list[str], pairs: list[list[str]]) -> bool:
    """Whether the leading numbers are vertices, as in `1 2-5`, and not the numbers of edges."""
    firsts = {number: pair[0] for number, pair in zip(numbers, pairs, strict=True)}
    if all(v in firsts and u != v for u, v in firsts.items()):
        is_matching = all(firsts[v] == u for u, v in firsts.items())
        return is_matching or firsts.keys().isdisjoint(pair[-1] for pair in pairs)
    names, distinct = {v for pair in pairs for v in pair}, {*map(tuple, pairs)}
    is_wordy = any(name[1:].isalpha() for name in names) or len(distinct) < len(pairs)
    return is_wordy and len(names) == 2 * len(distinct)


def _drop_keyword(lines: list[str], notes: list[str]) -> None:
    """Remove a word that precedes each edge and occurs nowhere else, as in `Edge 1 => 2`."""
    if len(top := _top(lines)) < 2 or not (first := _KEYWORD.match(top[0])):
        return
    found = [(k, line, _KEYWORD.match(line)) for k, line in filled(lines)]
    ends = [(m[2], m[3]) for _, s, m in found if m and m[1] == first[1] and s.count(m[1]) == 1]
    are_alike = all(u.isdecimal() == v.isdecimal() for u, v in ends)
    if len(ends) == len(found) and are_alike:
        for k, line, _ in found:
            lines[k - 1] = _KEYWORD.sub("", line, 1)
        notes.append(f"Took the '{first[1]}' before each edge for no name. Quotes keep a name.")


def _mark_relations(lines: list[str]) -> None:
    """`a adjacent to b, c` becomes `a: b, c`."""
    top = _top(lines)
    if top and all(map(_RELATION.search, top)) and not any(line.endswith(".") for line in top):
        lines[:] = [_RELATION.sub(":", line, 1) for line in lines]


def _enclose_weights(lines: list[str]) -> None:
    """`(a, b): 4` becomes `(a, b, 4)`."""
    if (top := _top(lines)) and all(map(_PAIR.fullmatch, top)):
        pairs = (_PAIR.fullmatch(line.strip()) for line in lines)
        lines[:] = [f"({m[1]}, {m[2]})" if m else s for m, s in zip(pairs, lines, strict=True)]
