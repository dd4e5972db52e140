"""Find the titles and headings above a typed graph, and the totals and remarks below it.

Only a line that shares no name with the graph can be one of these. It is set aside if its words or
its form give it away. Otherwise it stays in the graph, and the writer is told or asked.
"""

import re
from enum import Enum, auto
from itertools import takewhile

from ..formats.fields import rough_cells
from ..formats.numerals import is_count, is_number
from ..formats.rows import Lines, filled
from ..formats.source import Role
from .annotated_lines import AnnotatedLines
from .columns import end_columns

_MOST_ABOVE, _MOST_BELOW, _SAMPLE = 4, 100, 60  # lines

_WORD = re.compile(r"-?\d++(?!\w)|\w++")
_WORDY = re.compile(r"[^\W\d]{3}")
_PROGRAM = re.compile(r"=|^[\[{(]|\w[(\[]|[\[{(,]$")
_TITLE = re.compile(
    r"(?i)\b(?:(?:di)?graphs?|network|edges|edge ?list|adjacency|matrix|(?:un)?directed"
    r"|(?:un)?weighted|exercise|example|problem|question|task|figure|homework|input|aufgabe)\b"
    r"|^[\w ]*? (?:of|the|and|between|with) [\w ]*+:?$"
)
_NUMBERED_TITLE = re.compile(r"[A-Z][^\W\d]{2,}+ \d++")
_SECTION = re.compile(r"(?i)(?:graph|example|case) ?#?\d*+:?")
_REMARK = re.compile(
    r"(?i)^\W*+(?:(?:(?:grand )?totals?|sum|count|average)\b.*\d|(?:totals?|end|eof)\W*+$)"
    r"|^[^\W\d][\w ]*+[,;\t]{2}[\d.,]++$"
    r"|\b(?:diameter|radius|girth|genus|number|density|connectivity|order|size)\b[^:=]*+[:=]"
    r"|^[\w -]{3,}+[:=] *+(?:yes|no|true|false)$|^[\[(]?\d++ rows?\b|^\d++ x \d++ sparse Matrix"
)
_ENDING = re.compile(r"-1(?:[ ,\t]++-1)*+|0(?:[ ,\t]++0)++")
_COLUMN = re.compile(
    r"(?i)(?:node|vertex|name|id|person|user|friend|follower|followee|student|employee|manager"
    r"|course|prerequisite|city|station|airport|actor|sender|receiver|first|second|left|right"
    r"|neighbou?r|edge|ego|alter|von|nach|quelle|ziel|origen|destino|desde|hasta|origem|de|vers"
    r"|para|起点|终点|откуда|куда)s?[ _]?(?:id|name|[12ab])?"
)
_PAIRED = re.compile(r"(?i)[^\W\d],[^\W\d]|(\D{1,30}?)[ _]?(?:1,\1[ _]?2|a,\1[ _]?b)")


class _Verdict(Enum):
    PLAIN = auto()
    OUTLIER = auto()
    DOUBTFUL = auto()
    HEADING = auto()
    REMARK = auto()


_ASIDE = {_Verdict.HEADING: Role.HEADING, _Verdict.REMARK: Role.SKIPPED}


def take_titles_and_totals(annotated: AnnotatedLines) -> None:
    """Set aside what stands above and below the graph. A line that has a role keeps it."""
    lines = filled(annotated.lines)
    lines = lines[_take_margin(annotated, lines, is_top=True) :]
    if lines[1:]:
        _take_margin(annotated, lines[::-1], is_top=False)


def _take_margin(annotated: AnnotatedLines, lines: Lines, is_top: bool) -> int:
    """Set aside the longest run of non-graph lines that starts `lines`, and return its length."""
    texts = [text for _, text in lines]
    outer = lines[:-1][: _MOST_ABOVE if is_top else _MOST_BELOW]
    free = list(takewhile(lambda line: line[0] not in annotated.roles, outer))
    depth = sum(1 for _ in takewhile(lambda line: _may_be_outside(line[1], is_top), free))
    taken, verdict = 0, _Verdict.PLAIN
    for k in reversed(range(min(len(free), depth + 1))):
        (number, text), inner = lines[k], verdict
        body = [line for line in texts[k + 1 :] if not _SECTION.fullmatch(line)]
        if is_top:
            verdict = _judge_first(text, body, number == annotated.underlined)
        else:
            verdict = _judge_last(text, body, is_paragraph=number > lines[k + 1][0] + 1)
        below = (texts[i + 1 :] if is_top else body for i in range(k))
        if verdict in _ASIDE and not any(map(_recurs, (_names(t)[:1] for t in texts), below)):
            for other, _ in lines[:k]:
                annotated.set_aside(other, Role.SKIPPED)
            annotated.set_aside(number, _ASIDE[verdict])
            taken, verdict = k + 1, inner if verdict is _Verdict.REMARK else _Verdict.PLAIN
            break
    if verdict is not _Verdict.PLAIN:
        annotated.outliers.append(lines[taken])
    if verdict is _Verdict.DOUBTFUL:
        annotated.doubtful = lines[taken][0]
    return taken


def _may_be_outside(line: str, is_top: bool) -> bool:
    """Whether this line may stand above a title or below a total, and be skipped with it."""
    is_wordy = bool(_WORDY.search(line[:100])) and not line[0].isdecimal()
    if not is_top:
        return is_wordy and bool(re.search("[:=]", line))
    return is_wordy and not (_PROGRAM.search(line.rstrip(",")) or end_columns(rough_cells(line)))


def _judge_first(line: str, body: list[str], is_underlined: bool) -> _Verdict:
    if not body or len(line) > 2000 or _PROGRAM.search(line.rstrip(",")):
        return _Verdict.PLAIN
    cells, names = rough_cells(line), _names(line)
    if columns := end_columns(cells):
        names = [name for k in columns for name in _names(cells[k])[:1]]
    elif _numbers_columns(cells, body):
        return _Verdict.HEADING
    elif _is_remark(line, body, is_top=True):
        return _Verdict.REMARK
    is_numbered_title = bool(_NUMBERED_TITLE.fullmatch(line))  # its number may be a vertex too
    if not names or _recurs(names[:1] if is_numbered_title else names, body):
        return _Verdict.PLAIN
    usual = sum(bool(_COLUMN.fullmatch(cell)) for cell in cells[:3])
    if columns or usual > 1 or is_underlined or not cells[0]:
        return _Verdict.HEADING
    kinds = {kind_of(name) for other in body[:_SAMPLE] for name in _names(other)}
    is_unlike = kinds.isdisjoint(map(kind_of, names)) or (
        is_numbered_title and not kinds > {"number"}
    )
    if is_number(names[0]):
        return _Verdict.DOUBTFUL if is_unlike and cells[1:] else _Verdict.PLAIN
    if _lacks_marks(line, body) or (is_unlike and _PAIRED.fullmatch(",".join(cells[:2]))):
        return _Verdict.HEADING
    if body[1:] and kinds == {"number"} and not _recurs(names, body):
        return _Verdict.HEADING if _WORDY.search(line) or cells[1:] else _Verdict.OUTLIER
    if not body[1:] and len(body[0].split()) < 4:
        return _Verdict.PLAIN
    # `u v` may name the columns even above other letters, if those are far from u and v.
    near = {"u v": "stwx", "v u": "stwx", "i j": "ghkl"}.get(" ".join(names))
    if is_unlike or (usual and cells[1:]) or (near and not _recurs([*near], body)):
        return _Verdict.DOUBTFUL
    return _Verdict.OUTLIER if _WORDY.search(line) or names[0] in "ijpsuvx" else _Verdict.PLAIN


def _judge_last(line: str, body: list[str], is_paragraph: bool) -> _Verdict:
    if not body or len(line) > 2000 or line[0] in "\"'":
        return _Verdict.PLAIN
    names = _names(line)
    if _is_remark(line, body, is_top=False):
        return _Verdict.REMARK
    if not (_WORDY.match(line) or _ENDING.fullmatch(line)) or _recurs(names[:1], body):
        return _Verdict.PLAIN
    is_unlike = all(
        kind_of(v) != kind_of(names[0]) for other in body[:_SAMPLE] for v in _names(other)
    )
    if _ENDING.fullmatch(line) or (is_unlike and is_paragraph and ":" in line):
        return _Verdict.REMARK
    return _Verdict.OUTLIER if is_unlike and not re.search(r"[][{}]", line) else _Verdict.PLAIN


def _is_remark(line: str, body: list[str], is_top: bool) -> bool:
    """Whether the line has a word that titles or totals use, and few words of the graph."""
    is_row = any(mark in line and mark in body[0] for mark in ",;|\t-→")
    if not (_REMARK.search(line) or (is_top and not is_row and _TITLE.search(line))):
        return False
    words = [word for word in _WORD.findall(line)[:12] if not is_number(word)]
    return 2 * sum(_recurs([word], body) for word in words) < len(words)


def _numbers_columns(cells: list[str], body: list[str]) -> bool:
    """Whether these are the 0, 1, … that pandas writes above columns that have no names."""
    numbers = cells[1:] if cells[0] == "" else cells
    if len(numbers) < 2 or not is_count(numbers):
        return False
    rows = [rough_cells(line) for line in body[:_SAMPLE] if not _REMARK.search(line)]
    if all(len(row) == len(cells) and not any(map(is_number, row[:2])) for row in rows):
        return numbers[0] == "0"
    index = [row[0] for row in rows]
    is_indexed = is_count(index) and (index[0] == numbers[0] or not cells[0])
    return is_indexed and all(len(row) == len(numbers) + 1 for row in rows)


def _lacks_marks(line: str, body: list[str]) -> bool:
    """Whether the graph's lines have brackets, arrows or separators, and this line has none."""
    if re.search(r"[^\w\s.'’#]|\t", line.rstrip(":,;")):
        return False
    if " " not in line:
        return bool(_PROGRAM.search(body[0])) and body[0][-1] != ","
    return all(re.search(r"[,;:|>→–=(\[{]|- |--|\b\w-\w\b", other) for other in body[:3])


def _names(line: str) -> list[str]:
    """Return the first word of each of the first two fields, which in an edge are its ends."""
    line = line[:2000]
    if not re.search("[\t;,|]", line):
        return _WORD.findall(line)[:2]
    return [word[0] for cell in rough_cells(line) if (word := _WORD.search(cell))][:2]


def kind_of(name: str) -> str:
    """Classify a name as a number, letter, word or code. Most graphs use only one kind."""
    if is_number(name):
        return "number"
    case = "upper" if name.isupper() else "lower" if name[:1].islower() else "title"
    return f"{case} letter" if len(name) == 1 else f"{case} word" if name.isalpha() else "code"


def _recurs(names: list[str], body: list[str]) -> bool:
    """Whether one of the names occurs in the body. `Node1` also recurs as `Node3` or `NodeB`."""
    for name in names:
        stem = name if is_number(name) else re.sub(r"(?<!\d)\d++$|(?<=[a-z_])[A-Z]$", "", name)
        pattern = re.compile(rf"(?<!\w){re.escape(stem)}{'[0-9A-Z]++' * (stem != name)}(?!\w)")
        if any(stem in line and pattern.search(line) for line in body):
            return True
    return False
