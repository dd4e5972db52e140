"""Recognise program text and prose, to explain why a text cannot be read as a graph."""

import re

from algorithms import InputError

from .formats.refusals import quoted

_PROGRAM = re.compile(
    r"""(?:>>>|sage:|In\ ?\[\d++\]:=?|\$|>)\ \w
    | (?:import|from|using|package|library|require|def|class|function|fn|func|public|private|static
        |return|typedef|struct|let|const|var|int|void|auto|bool|vector|print|echo|cout|cin)\b
        (?:.*?[(=<>;{:]|\ [\w.]++(?:\ (?:as|import)\ |$))
    | (?:for|while|if|elif|else|try|except|with|switch)\b.*(?:[:{;)]|\bdo|\bthen)$
    | [\w.$\[\], ]++(?:[-+*:]?=|<-)\ *+(?:new\ |[\w.:]++[(<]|[\w.\[\]]++\ *+[-+*/])
    | [A-Za-z_][\w\[\]]*+(?:(?:\.|::|->)\w++)*+\(.*\)[;:]?$
    | (?:SELECT|INSERT|CREATE|UPDATE)\ .*\b(?:FROM|INTO|TABLE|SET)\b
    | Traceback\ | File\ ".*",\ line\ | \w+Error:\ | </?\w++[^<>]*+>""",
    re.VERBOSE,
)
_FILLER = re.compile(
    r"[][{}();]++$|(?:end|done|fi|pass|break|continue);?$|#(?!include|define)|%|//"
)
_WORD = re.compile(r"[^\W\d_]{2,}+[.,;:!?]?")
_SMALL_WORDS = re.compile(
    r"\b(?:the|an?|is|are|of|to|and|with|that|this|has|have|in|it|be|not|my|you|me)\b"
)


def as_other_text(top: str, fault: str) -> InputError | None:
    """Return an error if half of the lines, or the line that `fault` names, are code or prose."""
    if "should follow. Is the file cut off?" in fault:  # brackets that were read up to the end
        return None
    lines = enumerate(map(str.strip, top.split("\n")[:400]), 1)
    told = {k: line for k, line in lines if line and not _FILLER.match(line)}
    kinds = {k: kind for k, line in told.items() if (kind := _kind(line[:400]))}
    if kinds and 2 * len(kinds) >= len(told) + (len(told) == 2):
        k = min(kinds)
        return InputError(
            f"This is not a graph: line {k} ({quoted(told[k])}) looks like {kinds[k]}. "
            "Give the edges, one to a line, such as `a b`."
        )
    named = re.match(r"Line (\d+) ", fault)
    if named and (k := int(named[1])) in kinds:
        return InputError(
            f"Line {k} ({quoted(told[k])}) is not a graph's: it looks like {kinds[k]}. "
            "Remove it, or put # before it."
        )
    return None


def _kind(line: str) -> str | None:
    if line.startswith("#") or _PROGRAM.match(line):
        return "program text"
    return "prose" if _is_prose(line) else None


def _is_prose(line: str) -> bool:
    """Tell prose from a row of names by its small words and its full stop."""
    if re.search(r"[^\W\d]{4}[。？！]", line):
        return True
    words = line.split()
    plain = [word for word in words if _WORD.fullmatch(word)]
    if len(plain) < 3 or 2 * len(plain) < len(words):
        return False
    return (
        line.endswith((".", "?", "!"))
        or len(set(_SMALL_WORDS.findall(line)) - {"a"}) > 1
        or (
            len(plain) > 7
            and sum(word.islower() for word in plain) > len(plain) / 2
            and ". " in line
        )
    )
