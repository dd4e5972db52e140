"""The key lemmas of steps 3 to 5, drawn on G."""

from algorithms.path_cover.tree import S

from ...pictures.drawn_graph import DrawnGraph
from ...pictures.graph_view import VERTEX
from ...scene.model import Edge, Node, Panel, Style, Thing
from ...teaching.lesson import Frame, Idea
from ...words import shortened
from .forest import inorder, link_of, stack_match
from .sketches import ADDED, MOST_SKETCHED, in_rows, least_cover, sides_of
from .strip import ROUND, SQUARE


def why_brackets(G: DrawnGraph, frame: Frame) -> Idea:
    """A bridge over two paths, by name if G has one."""
    names = []
    if (sides := sides_of(G, frame, S)) and len(paths := least_cover(G, sides[0])) > 1:
        names = [G.walk(path, "–") for path in (*paths[:2], sides[1][:1])]
    is_own = 0 < max(map(len, names), default=0) <= 11
    names = names if is_own else ["one path", "another", "x"]
    blue = Style("blue", 0.12, 1.8)
    boxes = [
        Node(f"p{k}", x, y, name, style, 16 + 8 * len(name), 24, "box", 14)
        for k, (name, x, y, style) in enumerate(
            zip(names, (0, 130, 65), (80, 80, 10), (VERTEX, VERTEX, ADDED), strict=True)
        )
    ]
    links = [Edge("p2", f"p{k}", blue) for k in (0, 1)]
    row = [
        Node(f"b{k}", 48 * k, 40, glyph, ADDED if k > 1 else VERTEX, 26, 24, "box", 18)
        for k, glyph in enumerate("[[]][")
    ]
    pairs = [Edge("b0", "b3", blue, bend=-46), Edge("b1", "b2", blue, bend=-24)]
    return Idea(
        "A bridge needs two paths, but any two from its left side will do. So each path writes [, "
        "and the bridge ] ] and a new [. Matching finds all such partners at once.",
        (
            Panel(
                f"{'' if is_own else 'Example: '}The bridge {names[2]} and its paths",
                "",
                (*boxes, *links),
            ),
            Panel("The same in brackets", "", (*row, *pairs)),
        ),
    )


def pairs_idea(G: DrawnGraph, frame: Frame) -> Idea:
    """The first pair of each kind between two vertices, with the link that it makes."""
    strip, drawings = frame["strip"].tolist(), {}
    for i, j in reversed(stack_match(strip)[0]):
        if max(strip[i], strip[j]) // 12 < G.n:
            drawings[strip[i] % 4] = _pair(G, strip[i], strip[j])
    return Idea(
        "Before a block, its left side has a [ open for each path and a ( for each free place, so "
        "no closer reaches beyond its own node. An insert that lands beside a bridge is moved "
        "later.",
        tuple(drawings[kind] for kind in sorted(drawings)),
    )


def _pair(G: DrawnGraph, opener: int, closer: int) -> Panel:
    parent, side, child = link_of([opener, closer], 0, 1)
    glyphs, line = ("()", ROUND) if opener % 4 else ("[]", SQUARE)
    things: list[Thing] = [
        Node(f"b{k}", 65 * k, 55, f"{glyphs[k]} {name}", VERTEX, 40, 26, "box", 16)
        for k, name in enumerate(shortened(G.labels[c // 12], 2) for c in (opener, closer))
    ]
    things += [
        G.vertex(parent, (190, 15), VERTEX, 26),
        G.vertex(child, (155 + 70 * side, 85), VERTEX, 26),
        Edge("b0", "b1", line._replace(width=3), bend=30 if opener % 4 else -30),
        Edge(f"v{parent}", f"v{child}", line._replace(width=3)),
    ]
    where = f"{('left', 'right')[side]} of {G.labels[parent]}"
    kind = "Round" if opener % 4 else "Square"
    return Panel(f"{kind}: {G.labels[child]} hangs {where}", "", tuple(things))


def reading_idea(G: DrawnGraph, frame: Frame) -> Idea:
    paths = [[x for x, _ in tree if x < G.n] for tree in inorder(frame["strip"].tolist())]
    return Idea(
        "Read a node's left subtree, then the node, then its right subtree, and skip the dummies. "
        "Hanging a child into a free place changes the order at that one spot alone.",
        (in_rows(G, "The trees, read off", paths),) * (G.n <= MOST_SKETCHED + 2),
    )
