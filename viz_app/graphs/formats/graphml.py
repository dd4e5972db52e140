"""GraphML, with the labels, geometry and groups of yEd, and the attributes of graphonline.

networkx finds no graph under another namespace, and it drops the members of most groups.
"""

from collections.abc import Iterator

from .builder import Builder, Point
from .numerals import point
from .refusals import refusal
from .source import Source
from .xml_tree import Element, graphs_in

_YES = ("true", "1")


def read_graphml(source: Source) -> Builder:
    root, graph, *others = graphs_in(source, "graphml")
    builder = Builder()
    builder.first_of(1 + len(others))
    keys = {key.get("id"): key.get("attr.name", key.get("id")).lower() for key in root.all("key")}
    parts = list(_parts(graph, directed=False))
    for node in (element for element, _ in parts if element.tag == "node"):
        data = _data(node, keys)
        label = data.get("label") or _drawn_label(node) or data.get("name") or node.get("label")
        label = label or node.get("maintext").strip()
        at = point(data.get("x"), data.get("y")) or _drawn_centre(node)
        at = at or point(node.get("positionx"), node.get("positiony"))
        builder.declare(node.get("id"), node.line, label, at)
        if node.all("graph"):
            builder.groups.add(node.get("id"))
    for edge, default in parts:
        if edge.tag == "hyperedge":
            raise refusal(edge.line, "has a hyperedge, which a graph cannot hold.")
        if edge.tag == "edge":
            directed = edge.get("directed", edge.get("isdirect", str(default))).lower() in _YES
            u, v = edge.get("source", edge.get("vertex1")), edge.get("target", edge.get("vertex2"))
            weighted = "weight" in _data(edge, keys) or edge.get("useweight").lower() in _YES
            builder.edge(u, v, edge.line, directed=directed, weighted=weighted)
    return builder


def _parts(graph: Element, directed: bool) -> Iterator[tuple[Element, bool]]:
    """Yield the nodes and edges at any depth, each with whether edges are directed there."""
    if default := graph.get("edgedefault"):
        directed = default.lower() == "directed"
    for element in graph.all("node", "edge", "hyperedge", "nodes", "edges"):
        if element.tag in ("nodes", "edges"):
            yield from _parts(element, directed)
            continue
        yield element, directed
        for inner in element.all("graph"):
            yield from _parts(inner, directed)


def _data(element: Element, keys: dict[str, str]) -> dict[str, str]:
    plain = (data for data in element.all("data") if not data.children)
    return {keys.get(data.get("key"), data.get("key").lower()): data.text for data in plain}


def _drawn(node: Element, *tags: str) -> Iterator[Element]:
    return (found for data in node.all("data") for tag in tags for found in data.below(tag))


def _drawn_label(node: Element) -> str:
    texts = (
        e.text.strip() or e.get("text") for e in _drawn(node, "nodelabel", "label.text", "label")
    )
    return next(filter(None, texts), "")


def _drawn_centre(node: Element) -> Point | None:
    for box in _drawn(node, "geometry", "rectd"):
        corner = point(box.get("x"), box.get("y"))
        width, height = point(box.get("width"), box.get("height")) or (0, 0)
        return corner and point(corner[0] + width / 2, corner[1] + height / 2)
    return None
