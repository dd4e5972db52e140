"""graph6, the compact format of nauty."""

import re

import networkx as nx

from algorithms import InputError

from ..words import counted, shortened

MOST_VERTICES = 1024  # a few megabytes of graph6 could stand for tens of millions of edges


def declared_size(code: str) -> tuple[int, int]:
    """Return the number of vertices that a code declares, and the length of that declaration."""
    skip, digits = (2, 6) if code.startswith("~~") else (1, 3) if code.startswith("~") else (0, 1)
    n = 0
    for letter in code[skip : skip + digits]:
        n = 64 * n + ord(letter) - 63
    return n, skip + digits


def _declared(code: str) -> tuple[int, int]:
    """Return the number of vertices that a code declares, and the length that it must have."""
    n, start = declared_size(code)
    return n, start + (n * (n - 1) // 2 + 5) // 6


def is_graph6(code: str) -> bool:
    return bool(re.fullmatch("[?-~]+", code)) and len(code) == _declared(code)[1]


def from_code(code: str) -> "nx.Graph[str]":
    if not re.fullmatch("[?-~]+", code):
        raise InputError(f"{shortened(code, 30)!r} is not graph6, which uses only ? to ~ of ASCII.")
    n, length = _declared(code)
    if n > MOST_VERTICES:
        raise InputError(f"This graph6 code declares {n:,} vertices; the limit is {MOST_VERTICES}.")
    if len(code) != length:
        raise InputError(
            f"A graph6 code for {counted(n, 'vertex')} has {counted(length, 'character')}, "
            f"but this one has {len(code):,}."
        )
    return nx.relabel_nodes(nx.from_graph6_bytes(code.encode()), str)


def to_code(graph: "nx.Graph[str]") -> str:
    code: bytes = nx.to_graph6_bytes(graph, header=False)
    return code.decode().strip()
