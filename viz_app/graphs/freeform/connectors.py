"""Edges drawn with a dash or an arrow: `a-b`, `a -- b`, `a -> b -> c`, any number to a line."""

import re
from collections.abc import Iterable
from itertools import pairwise

from ..formats.fields import masked, split
from ..formats.numerals import NUMBER, is_number
from ..formats.rows import Lines, Quoted, Row, Table

CONNECTOR = (
    r"<-++>?|(?<!-)-++>|(?<!-)--++|<?=>|[→↔←⟶⟷⇒⇔\uf3d4\uf3d5]|(?<=\s)[-–—−~](?=\s)"
    r"|\\\[(?:Und|D)irectedEdge\]"
)
_CONNECTOR = re.compile(CONNECTOR)
_SURE = re.compile(r"[-=]>|--|[→↔⟶⟷\uf3d4\uf3d5]|Edge\]")
_SHORT = r"(?:[0-9]++|[^\W\d])\b"
_PAIRS = [
    re.compile(rf"(?:{_SHORT} ++{_SHORT} *+(?:[,;] *+|$))++"),
    re.compile(rf"(?:{_SHORT},{_SHORT}(?:[ ;]++|$))++"),
]
_DASH = re.compile("[-–—−]")
_JOINED = re.compile(r"[\w'′]++(?:[-–—−][\w'′]++)++")
_AMOUNT = rf"(?:(?:w|weight|cost|label) ?[:=]? ?)?({NUMBER})"
_MEASURE = rf"({NUMBER}) ?(?:km|mi|miles|min|ms)"
_WEIGHT_AFTER = re.compile(
    rf"(?<=[\w\"'])(?: ?[(\[](?:{_AMOUNT}|{_MEASURE})[)\]]| ?(?::|==?) ?{_AMOUNT}"
    rf"|[:,]? (?:(?:with )?(?:weight|cost):? ({NUMBER})|{_MEASURE}))(?=[,;]|$)"
)
_WEIGHT_WITHIN = [  # each has the groups: one end, a label, the arrow, the other end
    re.compile(rf"(\w++) ?--? ?[(\[]({NUMBER})[)\]] ?(--?>?) ?(\w++)"),
    re.compile(rf"(\w++) ?--?({NUMBER})(--?>) ?(\w++)"),
    re.compile(rf"(\w++) --?({NUMBER})(--?) (\w++)"),
    re.compile(rf"(\w++) -- ({NUMBER}) (-->|---) (\w++)"),  # this and the rest as in Mermaid
    re.compile(r"(\w++) --(\w++)(-->|---) (\w++)"),
    re.compile(r"(\w++) ?(?=--[->]\|([^|]++)\|)(--[->])\|[^|]++\| ?(\w++)"),
]
_WEIGHT_APART = re.compile(rf"\w++ [-–—] \w++ *+\t\s*+{NUMBER}")


def connected_table(lines: Lines, sample: list[str], separator: str | None) -> Table | None:
    """Read edges with dashes or arrows, or return None. Beside a separator, `a-b` is a name."""
    if any(_DASH.search(line) or _CONNECTOR.search(line) for line in sample):
        plain = _with_plain_weights(lines)
        if plain != lines:
            lines, sample = plain, [masked(line[:2000]) for _, line in plain[:200]]
    crowded = len(sample) == 1 or any(len(_CONNECTOR.findall(line)) > 2 for line in sample)
    if separator and all(map(_WEIGHT_APART.fullmatch, sample[1:] or sample)):
        lines, separator = [(k, " ".join(line.split())) for k, line in lines], None
    pattern = _SURE if separator and not crowded else _CONNECTOR
    drawn = sum(bool(pattern.search(line)) for line in sample)
    several = sum(len(line.split()) > 1 or "," in line for line in sample)
    if drawn and 2 * drawn >= several + bool(separator):
        rows = [row for k, line in lines for row in _arrows(k, line)]
        return Table(_without_weights(rows), explicit=True, chains=_chains(lines))
    if table := _joined(lines):
        table.chains = _chains(lines, _DASH.pattern)
    return table or _several_pairs(lines)


def _with_plain_weights(lines: Lines) -> Lines:
    """Rewrite `a-b (4)`, `a-b: 4` and `a -(4)- b` as `a-b 4`, unless a first end looks so too."""
    plain = []
    for number, line in lines:
        if within := next(filter(None, (style.fullmatch(line) for style in _WEIGHT_WITHIN)), None):
            u, label, arrow, v = within.groups()
            line = f"{u} {'->' if '>' in arrow else '--'} {v} {label * is_number(label)}".strip()
        elif re.match(r"[\w ]++[(\[:]", line):
            return lines
        plain.append((number, _WEIGHT_AFTER.sub(lambda m: f" {m[m.lastindex or 0]}", line)))
    return plain


def _chains(lines: Lines, connector: str = CONNECTOR) -> list[Row]:
    """Read each line as a vertex and its neighbours, if no two start alike and some are long."""
    rows, heads = [], set[str]()
    for number, line in lines:
        names = [name for name in split(line.rstrip(",;"), number, connector) if name]
        if len(names) == 2 and re.fullmatch(rf"(?:{_SHORT} *+)++", names[1]):
            names[1:] = names[1].split()
        if not names or names[0] in heads:
            return []
        is_plain = len(names) == 1 and not re.search(connector, line)
        heads.update([] if is_plain else names[:1])
        rows.append(Row(number, names, unsplit=is_plain and " " in line, unmarked=is_plain))
    return rows if any(len(row.fields) > 2 for row in rows) else []


def _several_pairs(lines: Lines) -> Table | None:
    """Read `1 2, 2 3` or `a,b b,c` as several edges. Longer words are taken for parts of names."""
    if all(len(re.findall(r"\w+", line)) < 3 for _, line in lines[:200]):
        return None
    if not any(all(pairs.fullmatch(line) for _, line in lines) for pairs in _PAIRS):
        return None
    rows = []
    for number, line in lines:
        names = iter(re.findall(_SHORT, line))
        rows += [Row(number, [u, v]) for u, v in zip(names, names, strict=True)]
    note = "Some lines were read as several edges. If a pair is one name, use quotes."
    return Table(rows, [note], explicit=True) if len(rows) > len(lines) else None


def _arrows(number: int, line: str) -> list[Row]:
    line = line.rstrip(",;")
    mask = masked(line)
    if not _CONNECTOR.search(mask):
        return [Row(number, split(line, number, None) or [""], unmarked=True)]
    spans = [m.span() for m in re.finditer("[^,;]+", mask)]
    if not all(_CONNECTOR.search(mask, start, end) for start, end in spans):
        spans = [(0, len(line))]
    rows, is_tight = [], not re.search(rf"\s(?:{CONNECTOR})\s", mask)
    for start, end in spans:
        names = split(line[start:end], number, CONNECTOR)
        for ends, arrow in zip(
            _edges(names, is_tight), _CONNECTOR.findall(mask[start:end]), strict=False
        ):
            directed = (arrow[-1] in ">→←⟶⇒\uf3d5" or "[D" in arrow) != ("<" in arrow)
            rows.append(Row(number, list(ends), directed=directed))
    return rows


def _edges(names: list[str], is_tight: bool) -> Iterable[tuple[str, str]]:
    """Pair the names as a path, or as edges with only a space between them, as in `a--b b--c`."""
    inner = [[name] if isinstance(name, Quoted) else name.split() for name in names[1:-1]]
    if not inner or any(len(words) != 2 for words in inner) or " " in names[0] + names[-1]:
        return pairwise(names)
    ends = [names[0], *(word for words in inner for word in words), names[-1]]
    if len(inner) == 1 and len({*ends}) == 4 and max(map(len, inner[0])) > 2 and not is_tight:
        return pairwise(names)  # as in `Rome -- New York -- Oslo`
    return zip(ends[::2], ends[1::2], strict=True)


def _without_weights(rows: list[Row]) -> list[Row]:
    """Strip trailing weights. In `a -- b 3` the number is one; in `Room 1 -- Room 3` it is not."""
    edges = [row for row in rows if len(row.fields) == 2 and not row.unmarked]
    if not all(_weightless(r.fields[1]) and not _weightless(r.fields[0]) for r in edges):
        return rows
    for row in edges:
        row.fields[1] = _weightless(row.fields[1])
    return [row._replace(weighted=len(row.fields) == 2 and not row.unmarked) for row in rows]


def _weightless(name: str) -> str:
    """Return the name without its last word if that is a number, or else an empty string."""
    rest, _, last = name.rpartition(" ")
    return rest.rstrip(" :,") if is_number(last) and not isinstance(name, Quoted) else ""


def _joined(lines: Lines) -> Table | None:
    rows: list[Row] = []
    twos: list[list[str]] = []  # lines that could also be an edge with hyphenated names
    for number, line in lines:
        words = re.split(r"[\s,;:]+", line.strip(",;"))
        weighted = len(words) == 2 and is_number(words[1])
        if all(map(_JOINED.fullmatch, words[:1] if weighted else words)):
            for word in words[:1] if weighted else words:
                pairs = pairwise(_DASH.split(word))
                rows += [Row(number, list(pair), weighted=weighted) for pair in pairs]
            twos += [words[:1] if weighted else words] * (len(words) == 2)
        elif len(words) == 1 and words[0].isalnum():
            rows.append(Row(number, words, unmarked=True))
        else:
            return None
    if all(row.unmarked for row in rows):
        return None
    if len(twos) < len(lines):
        return Table(rows, explicit=True)
    if len({word for words in twos for word in words}) < sum(map(len, twos)):
        return None
    note = "Each dash was taken for an edge. If the dashes are part of names, use quotes."
    return Table(rows, [note], explicit=True)
