"""Recognise the formats that have a signature, and bare graph6 or sparse6 codes."""

import re
from itertools import islice

from algorithms import InputError

from .formats import gml, igraph, mermaid, nauty
from .formats.source import Source
from .graph6 import is_graph6

_GAP = r"(?:\s++|//[^\n]*+|/\*[^*]{0,500}+\*/)*+"
_PROBLEM = r"^[ \t]*+p[ \t]++"
_SIZES = r"[ \t]++\d++[ \t]++\d"
_DOT_KEYWORD = r"(?:^|\*/)[ \t]*+(?:strict\s++)?(?:di)?graph\b"
_DOT_NAME = r'(?:"[^"]*+"|[\w.]++)?'
# If several signatures match, the earliest match in the text wins.
_SIGNATURES = {
    "mtx": r"^[ \t]*+%++[ ]?MatrixMarket\b",
    "graph6": r"^[ \t]*+>>graph6<<",
    "sparse6": r"^[ \t]*+>>sparse6<<|\A\s*+:[?-~]++$",
    "pajek": r"^[ \t]*+\*[ ]?(?:vertices|network)\b",
    "pace": rf"{_PROBLEM}(?:tw|td|tww|cep|ds|vc|ocr){_SIZES}",
    "dimacs": rf"{_PROBLEM}(?:[a-z]{{2,}}+{_SIZES}|edge[ \t]++\d)|\A\s*+(?:e{_SIZES}++\s*+){{2}}",
    "dot": rf"{_DOT_KEYWORD}{_GAP}{_DOT_NAME}{_GAP}\{{(?!'|\}}\s*+\S)",
    "gml": gml.START.pattern,
    "mermaid": mermaid.START.pattern,
    "igraph": igraph.START.pattern,
}
_XML = re.compile(r"\s*+<(?:\?xml|!|(?:\w++:)?(?:graphml|gexf|graph|html|svg)[\s>])", re.IGNORECASE)
_ROOT = re.compile(r"<!--(?:[^-]++|-(?!->))*+|<(?:\w++:)?(\w++)")
_JSON = re.compile(r'\s*+(?:\[\s*+\{\s*+"(?:[^"\\]++|\\.)*+"\s*+:|\{\s*+")')
_JSON_KEY = re.compile(
    r'"(?:nodes|vertices|edges|links|elements|graphs?|format)"\s*+:', re.IGNORECASE
)


def by_signature(source: Source) -> str | None:
    if _XML.match(source.verbatim):
        root = next((m[1].lower() for m in _ROOT.finditer(source.verbatim) if m[1]), "")
        return "gexf" if root == "gexf" else "graphml"
    if (start := _JSON.match(source.verbatim)) and (
        "[" in start[0] or _JSON_KEY.search(source.kept)
    ):
        return "json"
    top, flags = source.text[:200_000], re.IGNORECASE | re.MULTILINE
    found = {name: re.search(pattern, top, flags) for name, pattern in _SIGNATURES.items()}
    starts = {name: match.start() for name, match in found.items() if match}
    return min(starts, key=starts.__getitem__, default=None)


def as_codes(source: Source, hint: str | None) -> str | None:
    """Detect codes without a header. One that could be a name needs exactly the right length."""
    if any(" " in nauty.unquoted(line) for _, line in islice(source.lines(("#", "%")), 2)):
        return None
    codes = [code for _, code in nauty.codes(source)]
    if codes and re.fullmatch("&[?-~]+", codes[0]):
        raise InputError("This looks like digraph6, which is not read. Give graph6 or sparse6.")
    if not codes or not all(re.fullmatch(":?[?-~]+", code) for code in codes):
        return None
    if codes[0].startswith(":"):
        return "sparse6"
    is_call = re.fullmatch(r"\w{3,}+(?:\[.*\]|\{.*\})", codes[0])
    unlike_a_name = len(codes) == 1 and re.search(r"\A[?-Z~].*\W", codes[0]) and not is_call
    is_whole = all(map(is_graph6, codes[:-1] or codes)) and codes[-1][0] == codes[0][0]
    sure = hint == "graph6" or unlike_a_name or is_whole or all(map(is_graph6, codes))
    return "graph6" if sure else None
