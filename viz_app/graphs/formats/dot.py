"""DOT, the language of Graphviz.

We do not use pydot: it reads about 13 kB a second, and each nested brace doubles its time.
"""

import re

from algorithms import InputError

from .builder import Builder
from .numerals import point
from .refusals import MAX_IMPLIED, check_depth, refusal
from .scanner import Scanner
from .source import Source

_TOKEN = re.compile(
    r"""(?:\s++|(?://|\#)[^\n]*+|/\*(?:[^*]++|\*(?!/))*+(?:\*/)?)*+(?:
      (?P<string>"(?:[^"\\]++|\\.)*+")
    | (?P<word>-?[\w.\x80-\U0010ffff]++) | (?P<mark>--|->|.) | (?P<end>\Z))""",
    re.VERBOSE | re.DOTALL,
)
_ESCAPES = {'"': '"', "\n": "", "\\": "\\", "n": " ", "l": " ", "r": " "}
_ANGLE = re.compile("[<>]")


def read_dot(source: Source) -> Builder:
    scanner = Scanner(source.text, _TOKEN)
    first, graphs = _Graph(scanner, Builder(source.limit)), 0
    while scanner.kind != "end":
        line = scanner.line
        if _opens_graph(scanner):
            (_Graph(scanner, Builder(), first.implied) if graphs else first).body(1)
            graphs += 1
        elif graphs:
            raise refusal(line, "follows the graph's closing brace, but is not another graph.")
        elif not first.builder.notes:
            first.builder.notes.append(f"Line {line} was taken for a heading.")
        scanner.skip(";")
    if not graphs:
        raise InputError("There is no graph here: DOT holds one in `graph { … }`.")
    first.builder.first_of(graphs)
    return first.builder


def _opens_graph(scanner: Scanner) -> bool:
    """Consume at least one token, and return whether a header up to a graph's brace was found."""
    if scanner.token.lower() == "strict":
        scanner.take()
    if scanner.token == '"':
        raise scanner.unexpected("a graph")
    if scanner.take().lower() not in ("graph", "digraph"):
        return False
    if scanner.kind in ("word", "string") and scanner.token.lower() not in ("graph", "digraph"):
        scanner.take()
    return scanner.token == "{"


class _Graph:
    """A recursive descent parser, with a method for each rule of the grammar."""

    def __init__(
        self, scanner: Scanner, builder: Builder, implied: list[int] | None = None
    ) -> None:
        self.scanner, self.builder = scanner, builder
        self.mentions: list[str] = []  # a subgraph's members are a stretch of this list
        self.subgraphs: dict[str, list[range]] = {}
        self.implied = implied or [0]  # the edges that subgraphs imply, in the whole file

    def body(self, depth: int) -> None:
        check_depth(depth, self.scanner.line)
        self.scanner.expect("{")
        while not self.scanner.skip("}"):
            if not self.scanner.skip(";"):
                self.statement(depth)

    def statement(self, depth: int) -> None:
        scanner, line = self.scanner, self.scanner.line
        if scanner.token.lower() in ("graph", "node", "edge"):
            scanner.take()
            if scanner.token != "[":
                raise scanner.unexpected("'['")
            self.attributes()
            return
        is_subgraph = scanner.token.lower() in ("subgraph", "{")
        ends, arrows = [self.end(depth)], []
        while scanner.token in ("--", "->"):
            arrows.append(scanner.take())
            ends.append(self.end(depth))
        attributes = self.attributes()
        for arrow, tails, heads in zip(arrows, ends, ends[1:], strict=False):
            self.join(tails, heads, line, arrow == "->", "weight" in attributes)
        if attributes and not arrows and not is_subgraph:
            x, y, *_ = [*attributes.get("pos", "").rstrip("!").split(","), ""]
            label = attributes.get("label", "").strip()
            for key in self.members(ends[0]):
                own = "" if "\\N" in label else label
                self.builder.describe(key, own, point(x, y, upwards=True))

    def end(self, depth: int) -> list[range]:
        """Parse one end of an edge: a subgraph or a list of vertices. An assignment has none."""
        scanner, start = self.scanner, len(self.mentions)
        if scanner.token.lower() in ("subgraph", "{"):
            stretches: list[range] = []
            if scanner.token != "{" and scanner.take() and scanner.token != "{":
                stretches = self.subgraphs.setdefault(self.name(), [])
            if scanner.token == "{":
                self.body(depth + 1)
                stretches.append(range(start, len(self.mentions)))
            return stretches
        while True:
            line, key = scanner.line, self.name()
            if scanner.skip("="):
                self.name()
                scanner.skip(",")
                return []
            while scanner.skip(":"):  # a port
                self.name()
            self.builder.mention(key, line)
            self.mentions.append(key)
            if not scanner.skip(","):
                return [range(start, len(self.mentions))]

    def members(self, stretches: list[range]) -> list[str]:
        if len(stretches) == 1 and len(stretches[0]) == 1:
            return [self.mentions[stretches[0].start]]
        self.spend(len(stretches) + sum(map(len, stretches)))
        return list(dict.fromkeys(self.mentions[i] for stretch in stretches for i in stretch))

    def join(
        self, tails: list[range], heads: list[range], line: int, directed: bool, weighted: bool
    ) -> None:
        us, vs = self.members(tails), self.members(heads)
        self.spend(len(us) * len(vs) - 1 if us and vs else 0)
        for u in us:
            for v in vs:
                self.builder.edge(u, v, line, directed=directed, weighted=weighted)

    def spend(self, edges: int) -> None:
        self.implied[0] += edges
        if self.implied[0] > MAX_IMPLIED:
            fault = f"joins subgraphs by more than the limit of {MAX_IMPLIED:,} edges."
            raise refusal(self.scanner.line, fault)

    def attributes(self) -> dict[str, str]:
        scanner, found = self.scanner, {}
        while scanner.skip("["):
            while not scanner.skip("]"):
                key = self.name().lower()
                if scanner.skip("="):
                    is_markup, value = scanner.token == "<", self.name()
                    found[key] = "" if is_markup else value
                if scanner.token in (",", ";"):
                    scanner.take()
        return found

    def name(self) -> str:
        scanner = self.scanner
        if scanner.kind == "word":
            return scanner.take()
        if scanner.token == "<":
            return _markup(scanner)
        parts: list[str] = []
        while not parts or scanner.skip("+"):
            if scanner.kind != "string":
                raise scanner.unexpected("a name or a closing bracket")
            parts.append(scanner.take()[1:-1])
        return re.sub(r"(?s)\\(.)", lambda m: _ESCAPES.get(m[1], m[0]), "".join(parts))


def _markup(scanner: Scanner) -> str:
    """Consume and return the text between a < and its matching >."""
    depth = 0
    for angle in _ANGLE.finditer(scanner.text, scanner.start):
        depth += 1 if angle[0] == "<" else -1
        if depth == 0:
            text, scanner.end = scanner.text[scanner.start + 1 : angle.start()], angle.end()
            scanner.take()
            return text
    raise refusal(scanner.line, "has a < that is not closed. Is the file cut off?")
