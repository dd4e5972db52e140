"""Lines that speak about the graph below them: `n = 4`, `Vertices: a b c` or `Edges:`."""

import re

from ..formats.declarations import declare
from ..formats.fields import masked, split
from ..formats.rows import Declared, Lines
from ..formats.source import Role
from .annotated_lines import AnnotatedLines

VERTICES = r"vertices|vertexes|nodes|(?:vertex|node)[ _]?(?:set|list)"
EDGES = r"edges|arcs|links|edge[ _]?(?:set|list)"

_COUNT = re.compile(
    r"""(?:(?:(?:total\ )?number\ of|no\.\ of|num|total|n)[ _]?)?(?P<noun>vertices|nodes|edges|arcs)
        [ \t:=]++(?P<after>\d{1,9})
    | \|?(?P<letter>[nmve])(?:\(G\))?\|?\ *+[:=]\ *+(?P<value>\d{1,9})
    | (?P<before>\d{1,9})\ (?P<unit>vertex|vertices|nodes?|edges?|arcs?)""",
    re.IGNORECASE | re.VERBOSE,
)
_AROUND_COUNTS = re.compile(r"(?i)(?:input:|.{0,40}graph (?:with|on|has)|)(?:[ \t,;.:]|and)*+")
_LIST = re.compile(
    rf"(?i)(?:(?P<vertices>{VERTICES}|(?P<v>(?-i:V)))|{EDGES}|(?P<e>(?-i:E)))"
    r"(?: ?\(\w{1,9}\))?(?:[ \t]*+[:=][ \t]*+(?P<rest>.*)|$)"
)
_BOTH_SETS = re.compile(r"(?:Let )?\w ?= ?\(V, ?E\)(?:[ ,.:]|where|with)*+")


def take_captions(annotated: AnnotatedLines) -> None:
    lines, declared, top, others = annotated.lines, annotated.declared, annotated.top(2000), 0
    # A line such as `n: 4` may also be a vertex with its neighbours.
    heads = [re.split("[:=]", line)[0].strip() for _, line in top if re.search("[:=]", line)]
    letters_are_names = sum(len(head) < 3 and head not in "VEGnmNM" for head in heads) > 0
    for at, (k, line) in enumerate(top):
        if k in annotated.roles:
            continue
        found = _LIST.fullmatch(line)
        if _BOTH_SETS.fullmatch(line) or _take_counts(line, k, declared, letters_are_names):
            annotated.blank(k, Role.SKIPPED if _BOTH_SETS.fullmatch(line) else Role.COUNTS)
        elif not found or ((found["v"] or found["e"]) and (letters_are_names or len(line) == 1)):
            if (others := others + 1) > 2:
                break
        elif found["vertices"]:
            if not _take_vertices(annotated, k, found["rest"] or "", top[at + 1 :]):
                break
        elif not found["e"] or declared.vertices is not None or (found["rest"] or "")[:1] in "{[(":
            lines[k - 1], declared.has_edges = (found["rest"] or "").removeprefix("∅"), True
            if not lines[k - 1]:
                annotated.blank(k, Role.HEADING)
            break


def _take_counts(line: str, number: int, declared: Declared, letters_are_names: bool) -> bool:
    counts = list(_COUNT.finditer(line)) if len(line) < 200 else []
    if not counts or not _AROUND_COUNTS.fullmatch(_COUNT.sub("", line)):
        return False
    if letters_are_names and ":" in line and any(count["letter"] for count in counts):
        return False
    for count in counts:
        value = int(count["after"] or count["value"] or count["before"])
        if (count["noun"] or count["letter"] or count["unit"])[0].lower() in "nv":
            declared.n = value
        else:
            declared.m = value
    declared.line = declared.line or number
    return True


def _take_vertices(annotated: AnnotatedLines, k: int, rest: str, below: Lines) -> bool:
    """Declare the names from line k up to the caption of the edges, and say if that worked."""
    is_caption = (bool((m := _LIST.fullmatch(line)) and not m["vertices"]) for _, line in below)
    end = next((i for i, is_one in enumerate(is_caption) if is_one), None)
    if end is None and not (rest and annotated.lines[k - 1].strip()[1].isalpha()):
        return False
    parts = [(k, rest), *below[: end or 0]]
    text = " ".join(part for _, part in parts).strip(" ,;.")
    text = text[1:-1] if text[:1] + text[-1:] in ("{}", "[]", "()") else text
    if re.search(r"[][{}()=:\\]", re.sub(r"\"[^\"]*+\"|'[^']*+'", "", text)):
        return False
    if re.search("[,;]", masked(text)):
        names = split(text, k, "[,;]")
    elif not rest and len(parts) > 2:
        names = [split(line, number, "\n")[0] for number, line in parts[1:]]
    else:
        names = split(text, k, None)
    declare(annotated.declared, list(filter(None, names)), k)
    for number, _ in parts:
        annotated.blank(number, Role.VERTICES)
    return True
