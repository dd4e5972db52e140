"""The terms that many lessons share, and the search for terms in a text."""

import re
from collections.abc import Sequence

from ..pictures.examples import draw_example
from ..scene.scene import Term

GLOSSARY = (  # where two match at the same place, the earlier wins
    Term(
        "P4",
        "Four vertices w–x–y–z with just these three edges among them.",
        "P4s?(?!-)",
        picture=draw_example("w:20,32 x:70,32 y:120,32 z:170,32", "w-x x-y y-z"),
    ),
    Term(
        "P3",
        "Three vertices x–y–z, where x and z are not adjacent.",
        picture=draw_example("x:45,32 y:95,32 z:145,32", "x-y y-z"),
    ),
    Term("arc", "An edge with a direction."),
    Term(
        "module",
        "A set of vertices that every other vertex sees whole or not at all.",
        picture=draw_example("x:25,32 u:95,12* v:95,52* y:165,32", "x-u x-v"),
    ),
    Term(
        "prime",
        "Its only modules are single vertices and the whole. A prime node has a prime quotient.",
    ),
    Term("quotient", "The graph on one vertex from each child of a node."),
    Term("complement", "The graph with the same vertices, whose edges are the missing ones."),
    Term(
        "transitive",
        "Wherever there are arcs x→y→z, there is also x→z.",
        "transitive(?:ly)?",
        picture=draw_example("x:35,50 y:95,14 z:155,50", "x>y y>z x»z"),
    ),
    Term("comparability graph", "A graph whose edges can be directed transitively."),
    Term(
        "cograph", "A graph with no P4. It can be built from single vertices by unions and joins."
    ),
    Term("clique", "Vertices that are all adjacent to each other."),
    Term(
        "independent set", "Vertices of which no two are adjacent.", "(?:independent|stable) sets?"
    ),
    Term(
        "work",
        "The processors of all rounds, added up: the time that a single processor would need.",
        "work",
    ),
    Term(
        "round",
        "One tick of the machine: all its processors make a few reads and writes.",
        "parallel rounds?",
    ),
    Term("slot", "A place in an array, whatever it holds at the moment."),
    Term(
        "stand-in", "A simple routine that runs in place of an intricate one which a paper cites."
    ),
    Term("off the clock", "Found afterwards by one ordinary processor, and not counted."),
    Term("prefix sums", "For each cell, the sum of all cells before it.", "prefix sums?"),
    Term(
        "pointer jumping",
        "Every pointer is replaced by its target's pointer, which doubles its reach in a round.",
    ),
    Term("EREW", "Exclusive read, exclusive write: no two processors use one cell at a time."),
    Term("CREW", "Concurrent read, exclusive write: processors may share a cell only to read it."),
    Term("CRCW", "Concurrent read, concurrent write: a rule says which of several writers wins."),
)


def shared(*names: str) -> tuple[Term, ...]:
    """Look up shared terms, for a lesson that gives them cards as it does its own terms."""
    terms = {term.name: term for term in GLOSSARY}
    return tuple(terms[name] for name in names)


def terms_in(text: str, terms: Sequence[Term]) -> list[Term]:
    """Find the terms that a text uses, by the same rule as assets/player/readout/terms.js."""
    pattern = "|".join(f"({term.regex})" for term in terms)
    found = re.finditer(rf"(?<![\w-])(?:{pattern})(?!\w)", text, re.IGNORECASE) if terms else ()
    return list(dict.fromkeys(terms[(match.lastindex or 1) - 1] for match in found))
