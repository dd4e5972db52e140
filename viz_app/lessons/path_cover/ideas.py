"""The key lemma of each phase, drawn on G."""

from dataclasses import replace
from itertools import combinations, groupby, product

import numpy as np

from algorithms.comparability.decomposition import MERGED, PRIME, SERIES
from algorithms.path_cover.prime_nodes import IN_K, IN_S, IS_R
from algorithms.path_cover.tree import THICK, THIN, N, P, S
from algorithms.pram import NONE

from ...pictures.drawn_graph import DrawnGraph
from ...pictures.graph_view import EDGE, VERTEX
from ...pictures.tree_view import Inner
from ...scene.model import Edge, Node, Panel, Style, Thing
from ...teaching.lesson import Frame, Idea
from ...words import counted
from .bracket_ideas import pairs_idea, reading_idea, why_brackets
from .names import node_word
from .raking import rake_idea
from .shape_ideas import ALLOWED, CLASSES, FOUR_LEGS, THICK_EXAMPLE, THIN_EXAMPLE
from .sketches import ADDED, MOST_SKETCHED, in_rows, least_cover, sides_of, threaded
from .spiders import children_of, shown_prime, spider_view
from .trees import MARKS, blocks_of, forest_of


def idea_for(G: DrawnGraph, frame: Frame, picked: int | None) -> Idea | None:
    match frame.path[-1]:
        case "quotients":
            return _spider(G, frame, picked)
        case "verify":
            return ALLOWED
        case "class":
            return CLASSES
        case "rake" if frame.iteration > 1:
            return rake_idea(frame)
        case "binarise":
            return _comb(G, frame)
        case "leftist":
            return _leftist(G, frame)
        case "reduce":
            return _blocks(G, frame)
        case "formula":
            return _rules(G, frame)
        case "blocks":
            return why_brackets(G, frame)
        case "split":
            return pairs_idea(G, frame)
        case "5":
            return reading_idea(G, frame)
    return None


def _unexplained(panel: Panel, title: str) -> Panel:
    """Under a new title, and without entries in the legend."""
    things = (
        t._replace(style=t.style._replace(meaning="")) if isinstance(t, Node | Edge) else t
        for t in panel.things
    )
    return replace(panel, title=title, things=tuple(things))


def _two_sides(G: DrawnGraph, title: str, lower: list[int], upper: list[int]) -> Panel:
    """Two sets of vertices, with the edges between them."""
    things: list[Thing] = [
        G.vertex(v, (50 * (k - len(row) / 2), y), style, 28)
        for row, y, style in ((lower, 100, VERTEX), (upper, 20, ADDED._replace(width=2)))
        for k, v in enumerate(row)
    ]
    pairs = (pair for pair in product(lower, upper) if pair in G.arc)
    things += (
        Edge(f"v{u}", f"v{v}", Style("faint"), bend=side * 9 * (j - i) * (j > i + 1))
        for row, side in ((lower, 1), (upper, -1))
        for (i, u), (j, v) in combinations(enumerate(row), 2)
        if (u, v) in G.arc
    )
    return Panel(title, "", (*things, *(Edge(f"v{u}", f"v{v}", EDGE) for u, v in pairs)))


def parts_idea(G: DrawnGraph, frame: Frame) -> Idea:
    """Of the decomposition, as one step."""
    drawings = {}
    for m in np.argsort(frame["size"]).tolist():
        kind, inside = frame["kind"][m], np.flatnonzero(frame["spans"][m]).tolist()
        if kind not in (PRIME, MERGED) and len(inside) <= (MOST_SKETCHED if kind == SERIES else 6):
            below = np.flatnonzero(frame["father"] == G.n + m).tolist()
            parts = ([x] if x < G.n else np.flatnonzero(frame["spans"][x - G.n]) for x in below)
            upper = [int(v) for v in min(parts, key=len)]
            title = "Join: all edges" if kind == SERIES else "Union: no edge"
            lower = [v for v in inside if v not in upper]
            drawings[title] = _two_sides(G, f"{title} between the rows", lower, upper)
    return Idea(
        "A union has no edge between its sides, and a join has every edge. Each side is again "
        "such a node or a vertex; a part that splits neither way is a prime node.",
        tuple(drawings.values()),
    )


def _spider(G: DrawnGraph, frame: Frame, picked: int | None) -> Idea:
    """The node itself is drawn if its counts are those of a thin spider."""
    drawings, m = [THIN_EXAMPLE, THICK_EXAMPLE], shown_prime(frame, picked)
    children = [] if m is None else children_of(G, frame, m)
    sees, counts = frame["sees"], frame["quotient_degree"]
    mate = sees.argmax(axis=1).tolist()
    feet = [child.node for child in children if counts[child.node] == 1]
    body = {mate[x] for x in feet}
    rest = [child.node for child in children if child.node not in {*feet, *body}]
    fits = all(counts[k] == len(feet) + len(rest) for k in body)
    if 2 <= len(feet) == len(body) <= 4 and len(rest) <= 1 and fits:
        roles = dict.fromkeys(feet, IN_S) | dict.fromkeys(body, IN_K) | dict.fromkeys(rest, IS_R)
        children = [child._replace(role=roles[child.node]) for child in children]
        own = spider_view(G, frame, children, mate, THIN, EDGE)
        drawings[0] = _unexplained(own, "In G, looking ahead: a thin spider")
    return Idea(
        "A spider's body vertices are all adjacent, and its feet are not. Each foot is adjacent "
        "to one body vertex (thin), or all but one (thick). The head, if any, is adjacent to the "
        "whole body and no foot.",
        tuple(drawings),
    )


def _comb(G: DrawnGraph, frame: Frame) -> Idea:
    kind, first, drawings = frame["node_kind"], frame["first_child"], list[Panel]()
    sizes = np.diff(first)
    for t in np.flatnonzero(np.isin(kind, (P, S)) & (sizes > 2) & (sizes <= 5))[:1].tolist():
        children, new = frame["children"][first[t] : first[t + 1]].tolist(), len(kind)
        links = [children[0], *range(new, new + len(children) - 2), t]
        comb = {links[k]: [links[k - 1], children[k]] for k in range(1, len(children))}
        inner = {c: Inner("…", Style("muted")) for c in children if c >= G.n}
        inner |= dict.fromkeys(comb, Inner(node_word(G, kind, t), MARKS[kind[t]]))
        for title, lists in ((f"{len(children)} children", {t: children}), ("As a comb", comb)):
            things, _ = forest_of(G, lists).draw(inner, room=(220, 130))
            drawings.append(Panel(title, "", tuple(things)))
    return Idea(
        "Uniting or joining parts two at a time gives the same graph. The tree may get deep, but "
        "no step will climb it level by level.",
        tuple(drawings),
    )


def _leftist(G: DrawnGraph, frame: Frame) -> Idea:
    drawings, sides = [], sides_of(G, frame, S)
    for left, right in (sides[::-1], sides) if sides else ():
        paths, stranded = threaded(least_cover(G, left), right)
        outcome = f"no gap left for {G.vertices(stranded, 3)}" if stranded else "all fit"
        title = f"{len(right)} into {len(left)}: {outcome}"
        drawings.append(in_rows(G, title, paths, right, stranded))
    return Idea(
        "A join puts its right vertices (orange) between its left ones, and uses no edge among "
        "them, as there may be none. A row of k vertices has k + 1 gaps, so the larger side must "
        "be the row.",
        tuple(drawings),
    )


def _blocks(G: DrawnGraph, frame: Frame) -> Idea:
    drawings = []
    if sides := sides_of(G, frame, S):
        paths, block = least_cover(G, sides[0]), sides[1]
        title = f"With the block {G.set_name(block)}"
        drawings = [
            in_rows(G, f"The left side: {counted(len(paths), 'path')}", paths),
            in_rows(G, title, threaded(paths, block)[0], block),
        ]
    return Idea(
        "While there are two paths, a vertex of a join's block links them, as a bridge. Once one "
        "path is left, the others slip into it. So only the size of the block matters.",
        tuple(drawings),
    )


def _rules(G: DrawnGraph, frame: Frame) -> Idea:
    """A spider's rule is the hardest, so it gets the room if there is one."""
    if any(frame["type"][block] in (THIN, THICK) for block in blocks_of(frame).values()):
        return _spider_rule(G, frame)
    drawings = []
    if sides := sides_of(G, frame, P, most=6):
        left, right = (least_cover(G, side) for side in sides)
        title = f"Union: {len(left)} + {len(right)} = {len(left + right)}"
        drawings.append(in_rows(G, title, left + right, sides[1]))
    if sides := sides_of(G, frame, S):
        left, block = least_cover(G, sides[0]), sides[1]
        paths = threaded(left, block)[0]
        title = f"Join: max(1, {len(left)} − {len(block)}) = {len(paths)}"
        drawings.append(in_rows(G, title, paths, block))
    return Idea(
        "No path crosses a union. A join's block saves a path per vertex, down to 1.",
        tuple(drawings),
    )


def _spider_rule(G: DrawnGraph, frame: Frame) -> Idea:
    drawings = []
    if (sides := sides_of(G, frame, N)) and len(sides[1]) % 2 == 0:
        head, legs = sides
        paths, x = least_cover(G, head + legs), len(least_cover(G, head))
        rule = f"max({len(least_cover(G, legs))}, {x}) = {len(paths)}"
        title = f"In G: {len(legs) // 2} legs, x = {x}: {rule}"
        runs = ([at for at, _ in groupby(path, head.__contains__)].count(True) for path in paths)
        drawings += [in_rows(G, title, paths, head)] * (max(runs) <= 1)  # as the lemma has it
    return Idea(
        "A thin foot is a dead end, so a path holds at most two: k legs need k/2 paths, rounded "
        "up. Each can carry one of the head's x paths (orange), so λ = max(⌈k/2⌉,\xa0x). Thick "
        "legs form one path: max(1, x)."
        + " A doubled vertex can shift λ by 1."
        * bool((frame["twin_at"] != NONE).any()),
        (*drawings, FOUR_LEGS),
    )
