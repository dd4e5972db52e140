"""From text to a syntax tree of bounded size. Python's parser sees only what has been measured."""

import ast
import io
import re
import tokenize
import unicodedata
import warnings
from collections.abc import Iterator
from contextlib import suppress
from threading import Lock

from .advice import for_syntax
from .errors import Node, ProgramError, limit_error, too_large
from .limits import MAX_BRACKETS, MAX_CHARACTERS, MAX_DEPTH, MAX_NAME, MAX_TOKENS

_parsing = Lock()  # the filters of warnings belong to all threads
_TOO_DEEP = f"{MAX_DEPTH} blocks and operators inside each other. Give a part a name of its own."


def cleaned(source: str) -> str:
    """Return the text with plain line ends. Refuse a long text, and invisible characters."""
    if len(source) > MAX_CHARACTERS:
        raise limit_error("source size", f"{MAX_CHARACTERS:,} characters.")
    source = re.sub(r"\r\n?", "\n", source.removeprefix("\ufeff"))
    for line, text in enumerate(source.split("\n"), 1):
        for column, letter in enumerate(text, 1):
            if letter != "\t" and unicodedata.category(letter) in ("Cc", "Cs", "Zl", "Zp"):
                message = f"Delete the invisible character U+{ord(letter):04X}."
                raise ProgramError(message, line, column)
    return source


def tree_of(source: str) -> ast.Module:
    """Parse the text. The tree's columns count characters, whereas Python's count bytes."""
    source = _plainly_spaced(source)
    _measure(source)
    lines = source.split("\n")
    try:
        with _parsing, warnings.catch_warnings(action="ignore"):
            tree = ast.parse(source, "")
    except SyntaxError as error:
        line = min(max(error.lineno or 1, 1), len(lines))
        column = min(max(error.offset or 1, 1), len(lines[line - 1]) + 1)
        raise ProgramError(for_syntax(error.msg, lines[line - 1]), line, column) from None
    except (RecursionError, MemoryError):
        raise limit_error("nesting", _TOO_DEEP) from None
    stack: list[tuple[ast.AST, int]] = [(tree, 0)]
    while stack:
        node, depth = stack.pop()
        if isinstance(node, Node):
            before = lines[node.lineno - 1].encode()[: node.col_offset]
            node.col_offset = len(before.decode(errors="ignore"))
            if depth > MAX_DEPTH:
                raise limit_error("nesting", _TOO_DEEP, node)
        stack += ((child, depth + 1) for child in ast.iter_child_nodes(node))
    return tree


def comments_of(source: str) -> dict[int, str]:
    """Return the comments that have a line to themselves, by line number."""
    return {
        token.start[0]: token.string.lstrip("#").strip()
        for token in _tokens(_plainly_spaced(source))
        if token.type == tokenize.COMMENT and token.line.lstrip().startswith("#")
    }


def _plainly_spaced(source: str) -> str:
    """Replace the no-break and other special spaces that slides and web pages put into code."""
    return re.sub(r"[^\S\n\t]", " ", source)


def _tokens(source: str) -> Iterator[tokenize.TokenInfo]:
    """Yield the tokens up to the first error, which the parser will report in better words."""
    with suppress(tokenize.TokenError, SyntaxError):
        yield from tokenize.generate_tokens(io.StringIO(source).readline)


def _measure(source: str) -> None:
    brackets = length = 0
    for kind, text, (line, column), _, _ in _tokens(source):
        if kind == tokenize.OP:
            brackets = max(brackets + (text in "([{") - (text in ")]}"), 0)
        if kind not in (tokenize.NL, tokenize.COMMENT):
            length = 0 if kind == tokenize.NEWLINE else length + 1
        if brackets > MAX_BRACKETS:
            raise limit_error("nesting", f"{MAX_BRACKETS} brackets inside each other.", line)
        if length > MAX_TOKENS and not brackets:
            raise limit_error("source size", f"{MAX_TOKENS} words and signs in a statement.", line)
        if kind == tokenize.NAME and len(text) > MAX_NAME:
            raise limit_error("source size", f"{MAX_NAME} characters in a name.", line)
        if kind == tokenize.NUMBER and len(text) > 100:
            raise too_large(line)
        if re.match("(?i)r?[ft]r?['\"]", text):  # it may hold a whole program, unmeasured
            message = 'Text is not formatted here. Write it plainly, as in step("jump").'
            raise ProgramError(message, line, column + 1)
