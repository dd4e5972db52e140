"""Recognise unsupported formats, and tell the user how to convert them."""

import re
from pathlib import PurePath
from typing import NamedTuple

from algorithms import InputError

from .formats.numerals import is_number


class Foreign(NamedTuple):
    title: str
    advice: str
    mark: str = ""  # a pattern for the start of a line that no readable text matches
    suffixes: str = ""  # the suffixes and the hint are tried only after reading has failed
    hint: str = ""


_RETYPE = "Write its edges one to a line, such as `a b`."
_GEPHI = "Open it in Gephi, and export it as GraphML."
_CYTOSCAPE = "Import it into Cytoscape, and export the network as GraphML."
_XML = r"\A(?:<\?[^>]*+>\s*+|<!--(?:[^-]++|-(?!->))*+-->\s*+|<![^>]*+>\s*+)*+<(?:\w++:)?"

_LGL = Foreign(
    "LGL",
    'In Python: `igraph.Graph.Read_Lgl("FILE").write_graphml("graph.graphml")`.',
    suffixes=".lgl",
)
_SIF = Foreign("Cytoscape's SIF", _CYTOSCAPE)
FOREIGN = (
    Foreign("Rich text (RTF)", "Save it as plain text, or paste the text.", r"\A\{\\rtf"),
    Foreign(
        "TikZ",
        r"Write each edge on a line of its own: `a b` for `\draw (a) -- (b);`.",
        r"\\begin\{tikz|\\(?:tikz|draw|path|node|graph|coordinate|Vertex|Edges?)\b *+[\[({]",
        ".tikz .pgf",
    ),
    Foreign(
        "LaTeX",
        r"Of a matrix, keep the rows and take out `&` and `\\`. Or write one edge to a line.",
        suffixes=".tex",
        hint=r"[^\n\\%#]{0,40}+\\(?:begin|documentclass)[\[{]|[^\n&]{1,40}+&[^\n\\]*+\\\\",
    ),
    Foreign(
        "LEDA",
        'In Python: `networkx.write_graphml(networkx.read_leda("FILE"), "graph.graphml")`.',
        r"LEDA\.GRAPH *+$",
        ".gw .lgr .leda",
    ),
    _LGL,
    Foreign("UCINET's DL", _GEPHI, r"\A(?i:dl[\s,]++(?:n[rcm]?|format) *+=)", ".dl"),
    Foreign("GDF", _GEPHI, r"(?i:nodedef>)", ".gdf"),
    Foreign("Tulip's TLP", _GEPHI, r'\(tlp\s++"', ".tlp"),
    Foreign("Netdraw's VNA", _GEPHI, r"(?i:\*(?:node|tie) (?:data|properties)) *+$", ".vna"),
    Foreign("XGMML", _CYTOSCAPE, rf"{_XML}graph\b[^>]*?XGMML", ".xgmml"),
    Foreign("GXL", "Graphviz converts it: `gxl2gv FILE > graph.dot`.", rf"{_XML}gxl\b", ".gxl"),
    Foreign("A draw.io diagram", _RETYPE, rf"{_XML}mx(?:file|GraphModel)\b", ".drawio"),
    Foreign("An SVG picture", _RETYPE, rf"{_XML}svg\b"),
    Foreign("A JFLAP automaton", _RETYPE, rf"{_XML}structure>", ".jff"),
    Foreign(
        "A web page",
        "If it shows a graph's file, download the raw file, or paste the graph's text.",
        rf"{_XML}(?i:html)\b",
    ),
    Foreign("An Excalidraw drawing", _RETYPE, r'\A\{\s*+"type": *+"excalidraw'),
    Foreign(
        "A Jupyter notebook",
        'In it, save the graph: `networkx.write_graphml(G, "graph.graphml")`.',
        r'\A\{\s*+"cells": *+\[\s*+\{\s*+"(?:cell_type|attachments)"',
        ".ipynb",
    ),
    Foreign("PlantUML", _RETYPE, r"@startuml\b", ".puml"),
    Foreign(
        "Cypher",
        "Let the query return the two ends of each edge, and export the result as CSV.",
        r"(?i:create|merge|match) *+\(\w*+(?::\w|\)<?-[\[-])",
        ".cypher .cql",
    ),
    Foreign("RDF", _RETYPE, rf"@prefix \w*+: *+<|{_XML}RDF\b", ".ttl .nt .rdf .owl"),
    Foreign(
        "TSPLIB",
        "If it has an EDGE_DATA_SECTION, keep only the pairs in it. Otherwise it lists no edges.",
        r"(?:NODE_COORD|EDGE_WEIGHT|EDGE_DATA)_SECTION\b",
        ".tsp .hcp",
    ),
    Foreign(
        "SteinLib's STP",
        "Keep only the lines that start with `E `, and take that letter off.",
        r"\A33[dD]32945 ",
        ".stp",
    ),
    Foreign(
        "dreadnaut's input",
        "nauty converts it: `dretog FILE graph.g6`.",
        r"\A(?:\$ *+= *+\d *+)?n *+= *+\d++ ++(?:\$ *+= *+\d ++)?g\b",
        ".dre",
    ),
    Foreign(
        "A Newick tree",
        "Name its inner nodes, and write each parent and child on a line, such as `a b`.",
        suffixes=".nwk .newick .tre",
        hint=r"\A\([\w.:,()\s-]*?(?:\w, *+\(|\), *+\w|:\d|\)\w)[\w.:,()\s-]*+;\s*+\Z",
    ),
    Foreign(
        "Prolog",
        "Keep only the names: `a b` for `edge(a, b).`",
        hint=r"[a-z]\w*+\( *+\w++ *+, *+\w++[^()\n]*+\)\.(?:\s|$)",
    ),
    Foreign("A drawing in characters", _RETYPE, hint=r"[|/\\│╱╲][ |/\\│╱╲X]*+$"),
)

# Binary formats, by the first bytes of their files.
_BINARY = {
    (b"PK\x03\x04",): "a zip archive, a spreadsheet or a document. Unpack it, or save it as CSV.",
    (b"\xd0\xcf\x11\xe0",): "a spreadsheet or a document. Save it as CSV or as plain text.",
    (b"\x1f\x8b", b"BZh91AY", b"\xfd7zXZ"): "a compressed file. Unpack it.",
    (b"%PDF-",): f"a PDF. {_RETYPE}",
    (b"\x89PNG", b"\xff\xd8\xff"): f"a picture. {_RETYPE}",
    (b"\x93NUMPY",): "a NumPy array. Save the matrix with numpy.savetxt.",
    (b"MATLAB 5.0 MAT",): "a MAT-file. Save the matrix with writematrix.",
    (b"\x80\x04\x95", b"\x80\x05\x95"): "a pickle. Save the graph with networkx.write_graphml.",
    (b">>planar_code",): "planar_code. With -g, plantri writes graph6.",
}


def refuse_binary(data: bytes) -> None:
    for starts, words in _BINARY.items():
        if data.startswith(starts):
            raise InputError(f"This is binary data, not text: {words}")


def refuse_foreign(top: str, name: str, is_signed: bool) -> None:
    """Refuse an unsupported format before reading.

    If the text has a known signature (`is_signed`), a match after its start may be just a label.
    """
    for foreign in FOREIGN:
        found = _find(foreign.mark, top)
        if found and not (is_signed and found.start()):
            raise _refusal(foreign)
    suffix = PurePath(name).suffix.lower()
    if not is_signed and _is_lgl(top, suffix):
        raise _refusal(_LGL)
    if not is_signed and suffix == ".sif" and re.match(r"\s*+\S++[ \t]++\S++[ \t]++\S", top):
        raise _refusal(_SIF)


def as_foreign(top: str, name: str) -> InputError | None:
    """Return an error that names the likely format of an unreadable text, or None."""
    suffix = PurePath(name).suffix.lower()
    for foreign in FOREIGN:
        if suffix in foreign.suffixes.split() or _find(foreign.hint, top):
            return _refusal(foreign)
    return None


def _find(pattern: str, top: str) -> re.Match[str] | None:
    return re.search(rf"(?m)^[ \t]*+(?:{pattern})", top.lstrip()) if pattern else None


def _refusal(foreign: Foreign) -> InputError:
    return InputError(f"{foreign.title} is not read. {foreign.advice}")


def _is_lgl(top: str, suffix: str) -> bool:
    """Detect LGL: `# a`, then a line for each neighbour. An edge list would skip `# a`."""
    if not top.lstrip().startswith("# "):
        return False
    heads, listed, head = set(), set(), ""
    for words in filter(None, map(str.split, top.splitlines()[:2000])):
        if len(words) == 2 and words[0] == "#":
            heads.add(head := words[1])
        elif words[0] != head and len(words) < 3 and all(map(is_number, words[1:])):
            listed.add(words[0])
        else:
            return False
    are_numbers = len(heads) > 1 and all(map(is_number, heads)) and top.count(" ") == len(heads)
    return suffix == ".lgl" or are_numbers or not heads.isdisjoint(listed)
