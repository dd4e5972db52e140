"""A whole graph as one word of a link.

Version 1 is `link1:` and then, in URL-safe base64, the zlib-compressed JSON
`[names of the vertices, graph6 code]`.
"""

import base64
import json
import re
import zlib

import networkx as nx

from algorithms import InputError

from .document import Document
from .graph6 import from_code, to_code
from .reading import MAX_BYTES

PREFIX = "link1:"
MAX_LENGTH = 200_000  # the server takes 256 kB of address and headers


def is_link(word: str) -> bool:
    return bool(re.match(r"link\d+:", word))


def to_link(graph: "nx.Graph[str]") -> str:
    packed = zlib.compress(json.dumps([list(graph), to_code(graph)]).encode(), 9)
    link = PREFIX + base64.urlsafe_b64encode(packed).decode().rstrip("=")
    if len(link) > MAX_LENGTH:
        raise InputError(f"The names are too long: a link holds {MAX_LENGTH:,} characters.")
    return link


def from_link(word: str) -> Document:
    if not word.startswith(PREFIX):
        raise InputError("This link comes from a newer pramviz. Upgrade to open it.")
    damaged = InputError("The graph in this link is damaged. Was the link cut short?")
    try:
        unpacker = zlib.decompressobj()
        text = unpacker.decompress(base64.urlsafe_b64decode(word[len(PREFIX) :] + "=="), MAX_BYTES)
        names, code = json.loads(text)
        graph = from_code(code)
        "".join(names).encode()  # every name is valid text
    except (ValueError, TypeError, RecursionError, zlib.error):
        raise damaged from None
    if not unpacker.eof or not len(graph) == len(names) == len(set(names)):
        raise damaged
    return Document(nx.relabel_nodes(graph, dict(zip(graph, names, strict=True))), "link")
