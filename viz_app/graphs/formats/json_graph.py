"""Graphs in JSON: our own, node-link as networkx and D3 write it, and Cytoscape's elements."""

from algorithms import InputError

from ...words import counted
from .builder import Builder
from .json_values import Object, as_name, fields, first, parse
from .numerals import all_whole, is_whole, point
from .refusals import check_version, quoted, refusal
from .source import Source

_NODES, _EDGES = ("nodes", "vertices"), ("edges", "links", "arcs")
_SOURCE, _TARGET = ("source", "from", "src", "u"), ("target", "to", "dst", "v")
_COUNT = (
    *("n", "v", "order", "num_nodes", "num_vertices", "numnodes", "numvertices"),
    *("n_nodes", "n_vertices", "node_count", "vertex_count", "nodecount", "vertexcount"),
)
_ID, _LABEL = ("id", "key"), ("label", "name")


def read_json(source: Source) -> Builder:
    builder = Builder(source.limit)
    graph = _first_graph(parse(source.verbatim), builder)
    count = _count(graph)
    nodes = [_node(item) for item in _items(graph, _NODES)] if count is None else []
    edges = [_edge(item) for item in _items(graph, _EDGES)] + _adjacency(graph, nodes)
    if count is not None:
        _declare_counted(builder, count, edges, len(source.raw))
    builder.groups = {as_name(node.get("parent")) for node in nodes if "data" in node} - {""}
    keys = _keys(nodes, edges, builder)
    for k, (key, node) in enumerate(zip(keys, nodes, strict=True), 1):
        drawn = fields(node.get("position")) or node
        pos = node.get("pos")
        x, y = pos[:2] if isinstance(pos, list) and pos[1:] else (drawn.get("x"), drawn.get("y"))
        builder.declare(key, f"Node {k}", as_name(first(node, _LABEL)), point(x, y))
    directed = (
        graph.get("directed") is True or fields(graph.get("options")).get("type") == "directed"
    )
    add_both = "adjacency" in graph and not directed
    for k, edge in enumerate(edges, 1):
        u, v, place = *_ends(edge), f"Edge {k}"
        if count is None and not nodes and u and v:
            builder.mention(u, place)
            builder.mention(v, place)
        weighted = "weight" in edge or "value" in edge
        if add_both:
            builder.neighbour(u, v, place, weighted=weighted)
        else:
            builder.edge(u, v, place, directed=directed, weighted=weighted)
    return builder


def _first_graph(value: object, builder: Builder) -> Object:
    """Unwrap the object that holds the nodes and edges."""
    if isinstance(value, list):
        if value and first(fields(value[0]), (*_NODES, *_EDGES, "elements")) is not None:
            builder.first_of(len(value))
            return _first_graph(value[0], builder)
        return _sorted_elements(value)
    graph = fields(value)
    if graph.get("format") == "pramviz-graph":
        check_version(as_name(graph.get("version")))
    if any(key in graph for key in (*_EDGES, "adjacency")):
        return graph
    if any(key in graph for key in _NODES):
        builder.notes.append("The JSON has no `edges` or `links`, so no edges were read.")
        return graph
    inner = first(graph, ("elements", "graphs", "graph"))
    if inner is None:
        raise InputError("There is no graph here: the JSON has no `nodes`, `edges` or `elements`.")
    return {"directed": graph.get("directed")} | _first_graph(inner, builder)


def _count(graph: Object) -> int | None:
    """Return the number of vertices, if the JSON gives it in place of a list of them."""
    if any(isinstance(graph.get(key), list | dict) and graph[key] for key in _NODES):
        return None
    counts = (as_name(graph.get(key)) for key in (*_NODES, *_COUNT))
    return next(map(int, filter(is_whole, counts)), None)


def _declare_counted(builder: Builder, n: int, edges: list[Object], size: int) -> None:
    """Add n vertices, numbered from 1 unless an edge has a 0. Named ones must all have an edge."""
    ends = dict.fromkeys(end for edge in edges for end in _ends(edge) if end)
    if all_whole(ends) and max(map(int, ends), default=0) < n + ("0" not in ends):
        builder.numbered(n, "The JSON", size, first=int("0" not in ends))
        if n and "0" not in ends and str(n) not in ends:
            builder.notes.append("The vertices were numbered from 1, since no edge has a 0.")
        return
    if len(ends) != n:
        raise InputError(
            f"The JSON declares {counted(n, 'vertex')}, but its edges name {len(ends):,}, which "
            "are not numbered to fit. List the vertices as `nodes`."
        )
    for end in ends:
        builder.mention(end, "The JSON")


def _sorted_elements(elements: list[object]) -> Object:
    """Separate the nodes from the edges, which Cytoscape allows in one list."""
    nodes = [item for item in elements if not _is_edge(item)]
    return {"nodes": nodes, "edges": [item for item in elements if _is_edge(item)]}


def _is_edge(item: object) -> bool:
    record = fields(item)
    if record.get("group") in ("nodes", "edges"):
        return record["group"] == "edges"
    return isinstance(item, list) or all(
        first(record, end) is not None for end in (_SOURCE, _TARGET)
    )


def _items(graph: Object, keys: tuple[str, ...]) -> list[object]:
    items: list[object] = []
    for key in keys:
        value = graph.get(key)
        if isinstance(value, dict) and all(isinstance(item, dict) for item in value.values()):
            items += [item | {"id": name} for name, item in value.items()]
        elif isinstance(value, list):
            items += value
        elif value is not None:
            raise InputError(f"The JSON's {quoted(key)} should be a list.")
    return items


def _node(item: object) -> Object:
    return fields(item) if isinstance(item, dict) else {"id": item}


def _edge(item: object) -> Object:
    if isinstance(item, list) and len(item) in (2, 3):
        return dict(zip(("source", "target", "weight"), item, strict=False))
    return fields(item)


def _adjacency(graph: Object, nodes: list[Object]) -> list[Object]:
    """Return the edges of networkx's `adjacency`, which lists the neighbours of each node."""
    lists = _items(graph, ("adjacency",))
    if "adjacency" in graph and len(lists) != len(nodes):
        raise InputError("The JSON's `adjacency` should have one list for each node.")
    edges = []
    for k, (node, neighbours) in enumerate(zip(nodes, lists, strict=False), 1):
        if not isinstance(neighbours, list) or not all(isinstance(v, dict) for v in neighbours):
            raise refusal(f"Node {k}", "should have a list of objects in `adjacency`.")
        edges += [v | {"source": node.get("id"), "target": v.get("id")} for v in neighbours]
    return edges


def _ends(edge: Object) -> tuple[str, str]:
    """Return the keys of an edge's ends. D3 may have replaced a key by the whole node."""
    ends = first(edge, _SOURCE), first(edge, _TARGET)
    u, v = (first(fields(e), (*_ID, "index", *_LABEL)) if isinstance(e, dict) else e for e in ends)
    return as_name(u), as_name(v)


def _keys(nodes: list[Object], edges: list[Object], builder: Builder) -> list[str]:
    """Return the keys by which edges refer to the nodes: ids, list indices or labels."""
    used = {end for edge in edges for end in _ends(edge)}
    ids = [as_name(first(node, _ID)) for node in nodes]
    if not nodes or (all(ids) and used <= set(ids)):
        return ids
    places = [str(k) for k in range(len(nodes))]
    numbered = not any(isinstance(first(edge, _SOURCE), str) for edge in edges)
    if numbered and used <= set(places):
        if any(ids):
            builder.notes.append("The edges' ends are not all ids, so they were read as places.")
        for node, key in zip(nodes, ids, strict=True):
            node["label"] = first(node, _LABEL) or key
        return places
    labels = [as_name(first(node, _LABEL)) for node in nodes]
    if all(labels) and (used <= set(labels) or not (any(ids) or numbered)):
        return labels
    return ids if any(ids) else places
