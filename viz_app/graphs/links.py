"""Encode a whole graph as one word of a link.

Version 1 is `link1:` and then, in URL-safe base64, the zlib-compressed JSON
`[names of the vertices, graph6 code, [x, y] of each vertex]`. The positions may be left out.
"""

import json
import re
from urllib.parse import parse_qs

import networkx as nx

from algorithms import InputError
from algorithms.packing import TooLarge, packed, unpacked

from .document import Document, checked_names, checked_point
from .graph6 import from_code, to_code
from .reading import MAX_BYTES

PREFIX = "link1:"
MAX_LENGTH = 200_000  # the server takes 256 kB of address and headers
_RUN = re.compile(r"[^\s?]*+\?((?=(?:\S*?[&;])?(?:algorithm|graph|exercise)=)[^\s#>]++)\S*+")


def is_link(word: str) -> bool:
    return bool(re.match(r"link\d+:", word))


def is_run_link(text: str) -> bool:
    """Whether the text is the address of a run, a program or an exercise on any pramviz server."""
    return bool(_RUN.fullmatch(text.strip()))


def graph_named_by(text: str) -> str | None:
    """Return the `graph` word of a pasted link, or None for other text. Nothing is fetched."""
    text = text.strip()
    if re.fullmatch(r"link\d++:[\w=-]++", text):
        return text
    if found := _RUN.fullmatch(text):
        for word in parse_qs(found[1].replace("&amp;", "&")).get("graph", []):
            return word
        raise InputError("This pramviz link names no graph. Open it in a browser.")
    if re.fullmatch(r"(?i)https?://[^\s,;|]++", text):  # two with a comma between are an edge
        raise InputError("This is a web address, not a graph. Download the file, and open that.")
    return None


def to_link(document: Document) -> str:
    graph, at = document.graph, document.positions
    parts: list[object] = [list(graph), to_code(graph)]
    parts += [[[round(c) for c in at[v]] for v in graph]] if at else []
    text = json.dumps(parts, separators=(",", ":")).encode()
    link = PREFIX + packed(text)
    if len(link) > MAX_LENGTH or len(text) > MAX_BYTES:
        raise InputError(f"The names are too long: a link holds {MAX_LENGTH:,} characters.")
    return link


def from_link(word: str) -> Document:
    if not word.startswith(PREFIX):
        raise InputError("This link comes from a newer pramviz. Upgrade to open it.")
    try:
        names, code, *points = json.loads(unpacked(word.removeprefix(PREFIX), MAX_BYTES))
        graph = from_code(code)
        graph = nx.relabel_nodes(graph, dict(zip(graph, checked_names(names), strict=True)))
        at = dict(zip(names, map(checked_point, points[0]), strict=True)) if points else {}
    except TooLarge:
        limit = f"{MAX_BYTES // 10**6} MB"
        raise InputError(f"This link unpacks to more than the limit of {limit}.") from None
    except (ValueError, TypeError, RecursionError):
        raise InputError("The graph in this link is damaged. Was the link cut short?") from None
    return Document(graph, "link", positions=at)


def extent(word: str) -> tuple[int, int]:
    """Return a link's vertex count and unpacked size cheaply, or zeros if it is damaged."""
    try:
        text = unpacked(word.removeprefix(PREFIX), MAX_BYTES)
        return len(json.loads(text)[0]), len(text)
    except (ValueError, TypeError, LookupError, RecursionError):
        return 0, 0
