"""Mutations of texts in every style, and what must hold of reading any of them.

For a long run: python3 -m tests.graphs.fuzzing FIRST_SEED COUNT
"""

import re
import sys
from functools import cache
from pathlib import Path
from random import Random

import networkx as nx

from algorithms import InputError
from tests.graphs.foreign import TEXTS as FOREIGN
from tests.graphs.graph_files import edges_of
from tests.graphs.large_files import STYLES
from tests.graphs.pasted import AMBIGUOUS, READ, REFUSED
from tests.graphs.typed import STYLES as TYPED
from tests.graphs.typed import random_graph
from viz_app.graphs import FORMATS, read_bytes
from viz_app.graphs.ambiguity import Ambiguous
from viz_app.graphs.formats.refusals import TooManyVertices

PIECES = [
    *"\n\r\t \"'#%*-,.:;<>[]{}()\\|&=$~?019aVE",
    *("--", "->", "<->", "-->", "-1", "null", "NA", "INF", "1e999", "9" * 12, "9" * 5000, "1.5"),
    *("é", "²", "٣", "“", "→", "∞", "\u0301", "\u2028", "\x0c", "\xa0", "\ufeff", "\\ud800", "```"),
    *("", "\n\n", "\n#\n", "graph", "source,target\n", "3 2\n", "Vertex ", "V = {", "[,1]"),
]
ENCODINGS = ["utf-8"] * 12 + ["utf-8-sig", "utf-16", "utf-16-be", "cp1252", "gbk"]
_TOKEN = re.compile(r"\w+|\s+|.")


@cache
def originals():
    """The name of a file, its format if that is known, and its text."""
    graphs = [nx.path_graph(2), nx.cycle_graph(4), nx.gnp_random_graph(7, 0.4, seed=1)]
    written = [(name, key, write(g)) for name, (key, write) in STYLES.items() for g in graphs]
    files = sorted(Path(__file__).parent.glob("typed/*"))
    typed = [(f.name, None, f.read_text("utf-8", "replace")) for f in files]
    pasted = [text for texts in READ.values() for text, _ in texts]
    pasted += [text for text, *_ in (*AMBIGUOUS, *REFUSED)]
    pasted += [write(random_graph(style, 0)) for style, write in TYPED.items()]
    pasted += [text for texts in FOREIGN.values() for text in texts]
    return 2 * written + typed + [("", None, text) for text in pasted]


def mutated(text, rng):
    """One change to its characters, its tokens or its lines."""
    parts = rng.choice([list, _TOKEN.findall, lambda t: t.splitlines(keepends=True)])(text) or [""]
    i, j = rng.randrange(len(parts)), rng.randrange(len(parts))
    match rng.randrange(9):
        case 0:
            del parts[i : i + rng.choice([1, 1, 3])]
        case 1:
            parts = rng.choice([parts[:i], parts[i:]])
        case 2:
            parts[i], parts[j] = parts[j], parts[i]
        case 3:
            parts[i] *= rng.choice([2, 2, 3, 120]) if len(parts[i]) < 200 else 2
        case 4:
            new = rng.choice(PIECES)[:12]
            parts = [new if part == parts[i] else part for part in parts]
        case 5:
            parts.insert(i, rng.choice(rng.choice(originals())[2].splitlines(keepends=True)))
        case 6:
            parts[i] = rng.choice(PIECES)
        case _:
            parts.insert(i, rng.choice(PIECES))
    return "".join(parts)


def case(seed):
    rng = Random(seed)
    name, format, text = rng.choice(originals())
    for _ in range(rng.choice([1, 1, 2, 3, 6])):
        text = mutated(text, rng)
    format = rng.choice([None, None, None, format, rng.choice(list(FORMATS))])
    name = rng.choice([name, "", rng.choice(originals())[0]])
    return text.encode(rng.choice(ENCODINGS), "replace"), format, name


def read_or_refuse(data, format=None, name=""):
    """The outcome is a simple graph, readings that can each be asked for, or a sentence.

    A limit changes a graph into a refusal if it is too large, and not otherwise.
    """
    try:
        document = read_bytes(data, format, name)
    except Ambiguous as ambiguity:
        assert format is None and len(ambiguity.readings) > 1
        for reading in ambiguity.readings:
            assert _same(read_bytes(data, reading.format, name), reading.document)
        return "ambiguous"
    except InputError as error:
        assert str(error).endswith((".", "?", "`")) and "\n" not in str(error)
        assert len(str(error).encode()) < 1000
        return "refused"
    graph = document.graph
    assert len(graph) and all(isinstance(v, str) and v for v in graph)
    assert nx.number_of_selfloops(graph) == 0
    assert set(document.positions) in (set(), set(graph))
    try:
        assert _same(read_bytes(data, format, name, max_vertices=7), document) and len(graph) <= 7
    except TooManyVertices:
        assert len(graph) > 7
    return "read"


def _same(one, other):
    return list(one.graph) == list(other.graph) and edges_of(one.graph) == edges_of(other.graph)


def fuzz(seeds):
    for seed in seeds:
        try:
            yield read_or_refuse(*case(seed))
        except Exception as error:
            error.add_note(f"Seed {seed}: {case(seed)!r:.600}")
            raise


if __name__ == "__main__":
    first, count = map(int, sys.argv[1:])
    print(sum(1 for _ in fuzz(range(first, first + count))), "texts were read or refused.")
