"""The human-readable output of the command line."""

from typing import Any

from algorithms import Run, names
from algorithms.primitives.standalone import PRIMITIVES
from algorithms.primitives.standalone.inputs import GAP, KINDS

from ..graphs import Document, samples
from ..graphs.generators import FAMILIES
from ..graphs.values import RANDOM_KINDS
from ..words import counted, listing, printable, shortened

MOST_ITEMS = 40


def catalogue() -> str:
    width = max(map(len, samples()))
    rows = [f"  {name:{width}}  {d.title} ({d.size})" for name, d in samples().items()]
    takes = {name: f"{name}:{kind.example}" for name, kind in KINDS.items()}
    return "\n".join(
        [
            "Algorithms:",
            *(f"  {name}" for name in names() if name not in PRIMITIVES),
            "Primitives, and what they take:",
            *(f"  {name:22}  {takes.get(p.kind, f'a {p.kind}')}" for name, p in PRIMITIVES.items()),
            "Samples:",
            *rows,
            "Families, for random:FAMILY:N[:SEED]:",
            *(f"  {name}" for name in (*FAMILIES, *RANDOM_KINDS)),
        ]
    )


def graph(document: Document) -> str:
    if document.items:
        text = shortened(" ".join(document.items.text.split()), 10 * MOST_ITEMS)
        return f"{document.summary}\n{document.items.kind}: {printable(text)}"
    lines = [
        document.summary,
        f"vertices: {listing(document.graph, MOST_ITEMS)}",
        f"edges: {listing((f'{u}–{v}' for u, v in document.graph.edges), MOST_ITEMS)}",
        *(f"note: {note}" for note in document.notes),
    ]
    return "\n".join(map(printable, lines))


def run(document: Document, finished: Run) -> str:
    cost = finished.cost
    lines = [
        f"{finished.algorithm} on {document.title} ({document.summary})",
        *(f"{key}: {_value(key, value)}" for key, value in finished.result.items()),
        f"cost: {counted(cost.rounds, 'round')} on {cost.model.value}, work {cost.work:,}, "
        f"at most {counted(cost.peak_processors, 'processor')}",
    ]
    for part in cost.parts if len(cost.parts) > 1 else ():
        rounds = counted(len(part.processors), "round")
        lines.append(f"  {part.name}: {rounds} on {part.model.value}, work {part.work:,}")
    if cost.host_cells:
        lines.append(f"host: read or loaded {counted(cost.host_cells, 'cell')} between rounds")
    return "\n".join(map(printable, lines))


def _value(key: str, value: Any) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if key in ("orientation", "arcs"):
        return listing(("→".join(arc) for arc in value), MOST_ITEMS)
    if key in ("p4_components", "blocks"):
        return listing((f"{{{listing(map('–'.join, edges), 8)}}}" for edges in value), 8)
    if key in ("paths", "forest"):
        return listing(("–".join(path) for path in value), MOST_ITEMS)
    if key == "witness":
        return _witness(value)
    if key in ("order", "elimination_order", "clique", "independent_set"):
        return ", ".join(value)
    if key in ("orders", "color_classes", "cliques", "components"):
        return " | ".join(", ".join(row) for row in value)
    if key in ("parent", "preorder", "size"):
        return listing((f"{key}[{v}] = {found}" for v, found in value.items()), MOST_ITEMS)
    if key in ("intervals", "chords"):
        return listing((f"{v} {ends}" for v, ends in value.items()), MOST_ITEMS)
    if key == "tree":
        return _tree(value)
    if isinstance(value, list):
        shown = ", ".join(GAP if item is None else str(item) for item in value[:MOST_ITEMS])
        more = f" and {len(value) - MOST_ITEMS:,} more" * (len(value) > MOST_ITEMS)
        return shown + more or "none"
    return str(value)


def _witness(witness: dict[str, Any]) -> str:
    """Describe a witness. The machine finds the first two kinds, and the host the others."""
    vertices = witness.get("vertices", [])
    match witness["kind"]:
        case "prime-module":
            return f"the prime module of {listing(vertices, MOST_ITEMS)} makes it not P4-tidy"
        case "broken-triple":
            return "{0}→{1}→{2} without {0}→{2}".format(*vertices)
        case "cycle":
            found = "cycle " + "→".join([*vertices, vertices[0]])
        case "p4":
            found = "the P4 " + "–".join(vertices)
        case "hole":
            found = "hole " + "–".join([*vertices, vertices[0]])
        case "asteroidal-triple":
            paths = _value("paths", witness["paths"])
            found = f"asteroidal triple {listing(vertices)}, with the paths {paths}"
        case _:
            found = f"forcing chain {_value('arcs', witness['arcs'])}"
    if "of" in witness:
        where = "the complement of " * (witness["of"] == "complement") + "the graph"
        if "switched_at" in witness:
            where += f" switched at {witness['switched_at']}"
        found = f"in {where}, the {found}"
    return f"{found} (found off the clock)"


def _tree(tree: dict[str, Any]) -> str:
    """Format a tree as in series(a, parallel(b, c)). It may be too deep for recursion."""
    parts: list[str] = []
    pending: list[Any] = [tree]
    while pending:
        item = pending.pop()
        if isinstance(item, str) or "vertex" in item:
            parts.append(item if isinstance(item, str) else item["vertex"])
        else:
            inside = [piece for child in item["children"] for piece in (", ", child)][1:]
            pending += [")", *reversed(inside), f"{item['type']}("]
    return "".join(parts)
