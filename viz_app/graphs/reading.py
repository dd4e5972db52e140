"""Choose the reader for a text, and refuse what is too large or in a foreign format."""

import re
from dataclasses import replace

from algorithms import InputError

from .decoding import clean_lines, decode
from .document import Document
from .edge_list import read_edge_list
from .graph6 import is_graph6, read_graph6

MAX_BYTES = 5_000_000
TOO_LARGE = f"The input is larger than the limit of {MAX_BYTES // 10**6} MB."
MAX_LINE = 100_000  # characters; the graph6 code of the largest graph is shorter
FORMATS = {"edgelist": read_edge_list, "graph6": read_graph6}

# Some of these would pass for an edge list, and give a wrong graph.
_FOREIGN = {
    "XML": r"\A\s*<(\?xml|!|graphml|gexf)",
    "JSON or a Python list": r"\A\s*[\[{]|\A\s*\(.*\)\s*,?\s*$",
    "Matrix Market": r"\A%%MatrixMarket",
    "DIMACS or PACE": r"^p +[a-z]+ +\d+ +\d+ *$",
    "Pajek": r"^\*vertices\b",
    "DOT": r"^[ \t]*(strict +)?(di)?graph\b[^\n{]{0,99}\s?\{",
    "GML": r"^[ \t]*graph\s{0,9}\[",
    "sparse6": r"\A(>>sparse6<<|:[?-~]+$)",
    "an adjacency list": r"\A\s*\w+ ?: ",
    "TGF": r"\A(\d+\b.*\n)+#\n\d+ \d",
}


def read_bytes(data: bytes, format: str | None = None) -> Document:
    _check_size(len(data))
    text, notes = decode(data)
    document = read_text(text, format)
    return replace(document, notes=notes + document.notes)


def read_text(text: str, format: str | None = None) -> Document:
    _check_size(len(text))
    lines = clean_lines(text)
    for number, line in enumerate(lines, 1):
        if len(line) > MAX_LINE:
            raise InputError(f"Line {number} is longer than the limit of {MAX_LINE:,} characters.")
    return FORMATS[format or _recognise(lines)](lines)


def _check_size(size: int) -> None:
    if size > MAX_BYTES:
        raise InputError(TOO_LARGE)


def _recognise(lines: list[str]) -> str:
    filled = [line.strip() for line in lines if line.strip()]
    if filled and all(map(is_graph6, filled)):
        return "graph6"
    start = "\n".join(filled[:500])
    for name, pattern in _FOREIGN.items():
        if re.search(pattern, start, re.IGNORECASE | re.MULTILINE):
            raise InputError(f"This looks like {name}. Give an edge list or graph6.")
    return "edgelist"
