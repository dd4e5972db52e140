"""The source of a round's function, within its procedure, as coloured pieces."""

import ast
import inspect
from functools import cache, lru_cache
from pathlib import Path
from textwrap import dedent
from types import CodeType

from pygments.lexers.python import PythonLexer
from pygments.token import Token

from algorithms import Snapshot
from algorithms.pram.ram import RamSnapshot

from ...scene.scene import Listing

_KINDS = {
    Token.Keyword: "keyword",
    Token.Operator.Word: "keyword",
    Token.String: "string",
    Token.Comment: "comment",
    Token.Number: "number",
    Token.Name.Function: "function",
}


def listing_of(snapshot: Snapshot) -> Listing | None:
    """List a round's source, or return None if Python has kept none, as at its prompt."""
    if isinstance(snapshot, RamSnapshot):
        return _listing(snapshot.caller, snapshot.caller.co_filename)
    code = getattr(snapshot.program, "__code__", None)
    return code and _listing(code, code.co_filename)


@lru_cache(maxsize=512)
def _listing(code: CodeType, file: str) -> Listing | None:
    """Make and cache a listing.

    Code objects compare equal across files, so the key has the file.
    """
    try:
        lines, _ = inspect.findsource(code)
        spans = _functions("".join(lines))
    except (OSError, SyntaxError):
        return None
    around = [span for span in spans if span[0] <= code.co_firstlineno <= span[1]]
    if not around:
        return None
    (first, last), (start, end) = around[0], around[-1]
    parts = Path(file).parts
    place = "/".join(parts[-2:]) if "algorithms" in parts[-4:-1] else parts[-1]
    name = code.co_qualname.replace(".<locals>.", " › ")
    source = dedent("".join(lines[first - 1 : last]))
    return Listing(f"{place}: {name}", coloured(source), (start - first, end - first + 1))


@lru_cache(maxsize=64)
def _functions(source: str) -> list[tuple[int, int]]:
    """Return the first and last line of each function, an outer one before those inside it."""
    return sorted(
        (
            min(part.lineno for part in (node, *getattr(node, "decorator_list", ()))),
            node.end_lineno or node.lineno,
        )
        for node in ast.walk(ast.parse(source))
        if isinstance(node, ast.FunctionDef | ast.Lambda)
    )


@lru_cache(maxsize=256)
def coloured(source: str) -> tuple[tuple[tuple[str, str], ...], ...]:
    lines: list[list[tuple[str, str]]] = [[]]
    for token, text in PythonLexer(stripnl=False).get_tokens(source):
        kind = _kind_of(token)
        for k, piece in enumerate(text.split("\n")):
            lines += [[]] * (k > 0)
            line = lines[-1]
            before = line.pop()[1] if line and line[-1][0] == kind else ""
            line += [(kind, before + piece)] * bool(before + piece)
    return tuple(map(tuple, lines[:-1]))


@cache
def _kind_of(token: tuple[str, ...]) -> str:
    return next((kind for family, kind in _KINDS.items() if token in family), "")
