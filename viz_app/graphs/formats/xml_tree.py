"""Parse XML into a tree with line numbers, ignoring namespaces and letter case.

It is built on expat directly, which can refuse entities and deep nesting as they appear.
"""

from collections.abc import Iterator
from typing import NamedTuple
from xml.parsers import expat

from ..decoding import check_text
from .builder import Builder
from .refusals import check_depth, quoted, refusal
from .source import Source


class Element(NamedTuple):
    tag: str
    line: int
    attributes: dict[str, str]
    children: list["Element"]
    pieces: list[str]

    @property
    def text(self) -> str:
        return "".join(self.pieces)

    def get(self, name: str, default: str = "") -> str:
        return self.attributes.get(name, default)

    def all(self, *tags: str) -> list["Element"]:
        return [child for child in self.children if child.tag in tags]

    def below(self, tag: str) -> Iterator["Element"]:
        """Yield the descendants with this tag, in the file's order."""
        waiting = self.children[::-1]
        while waiting:
            element = waiting.pop()
            if element.tag == tag:
                yield element
            waiting += reversed(element.children)


def graphs_in(source: Source, root: str) -> list[Element]:
    """Return the root element followed by its graphs, of which there is at least one."""
    top = _parse(source.verbatim, Builder(source.limit) if source.limit else None)
    if top.tag != root:
        raise refusal(top.line, f"opens XML of the kind {quoted(top.tag)}, not {root!r}.")
    if not top.all("graph"):
        raise refusal(top.line, "opens XML with no <graph> in it.")
    return [top, *top.all("graph")]


def _local(name: str) -> str:
    return name.rpartition(":")[2].lower()


def _count(path: list[Element], seen: Builder) -> None:
    """Add the vertices of the last node or edge to `seen`, to stop early at the vertex limit."""
    element = path[-1]
    if element.tag not in ("node", "edge") or len(path) < 4 or path[2].tag != "graph":
        return
    if any(outer.tag not in ("graph", "node", "nodes", "edges") for outer in path[3:-1]):
        return
    if element.tag == "edge":
        keys = [element.get("source"), element.get("target")]
    else:
        seen.groups.update(filter(None, [element.get("pid")]))
        keys = [] if element.all("graph", "nodes") else [element.get("id")]
    for key in filter(None, keys):
        seen.mention(key, element.line)


def _parse(padded: str, seen: Builder | None) -> Element:
    text = check_text(padded).lstrip()
    skipped = padded.count("\n", 0, len(padded) - len(padded.lstrip()))
    parser = expat.ParserCreate()
    path = [Element("", 0, {}, [], [])]

    def line() -> int:
        return skipped + parser.CurrentLineNumber

    def start(tag: str, attributes: dict[str, str]) -> None:
        check_depth(len(path), line())
        plain = {name.lower(): value for name, value in attributes.items()}
        path.append(Element(_local(tag), line(), plain, [], []))
        path[-2].children.append(path[-1])

    def end(_: str) -> None:
        nonlocal seen
        if seen:
            _count(path, seen)
        if path.pop().tag == "graph" and len(path) == 2:
            seen = None

    def refuse_entities(*_: object) -> None:
        raise refusal(line(), "uses XML entities or a DTD of its own, which are not read.")

    def doctype(name: str, system: str | None, public: str | None, has_subset: bool) -> None:
        if has_subset:
            refuse_entities()

    parser.buffer_text = True
    parser.StartElementHandler = start
    parser.EndElementHandler = end
    parser.CharacterDataHandler = lambda piece: path[-1].pieces.append(piece)
    parser.StartDoctypeDeclHandler = doctype
    parser.SkippedEntityHandler = refuse_entities
    try:
        parser.Parse(text, True)
    except expat.ExpatError as error:
        cause = expat.ErrorString(error.code)
        is_cut = cause.startswith(("no element", "unclosed"))
        fault = "ends inside the XML. Is the file cut off?" if is_cut else f"is not XML: {cause}."
        raise refusal(skipped + error.lineno, fault) from None
    return path[0].children[0]
