"""Questions on Algorithm 1, and which kinds each of the two lessons asks."""

from dataclasses import replace

import networkx as nx
import numpy as np

from ...scene.question import Question
from ...teaching.asking import edges_of, far_ends, graph_around, meet, other_edges, vertices
from ...teaching.lesson import Frame, Lesson, QuestionSpec
from ...words import listing
from . import phase_questions as phases
from .forcing import RULE, colour_classes
from .outline import FOUR, ONE, THREE, TWO
from .spans import splitter, telling


def forced_edges(lesson: Lesson, frame: Frame) -> Question | None:
    """It is about an arc that forces many and, if possible, lies in a triangle too."""
    G, pairs = lesson.graph_at(frame), frame["forcing"]
    if len(pairs) == 0:
        return None
    adjacent, count = G.graph.adjacent, np.bincount(pairs.ravel(), minlength=2 * G.m)
    in_triangle = (adjacent[G.graph.tails] & adjacent[G.graph.heads]).any(axis=1)
    arc = max(np.unique(pairs).tolist(), key=lambda a: (in_triangle[a], count[a]))
    forced = {int(b) for pair in pairs[(pairs == arc).any(axis=1)] for b in pair} - {arc}

    def why(a: int) -> str:
        b = a if a in forced else G.reverse[a]
        return (
            f"There is no edge {far_ends(G, arc, a)}, so {G.arc_name(arc)} forces {G.arc_name(b)}."
        )

    def why_not(a: int) -> str:
        if meet(G, arc, a):
            return (
                f"{far_ends(G, arc, a)} is an edge too, so {G.edge_name(a)} lies in a "
                f"triangle with {G.edge_name(arc)}, and is not forced directly."
            )
        return f"{G.edge_name(a)} shares no end with {G.arc_name(arc)}."

    others, name = other_edges(G, arc), G.name.replace("The", "the")
    return Question(
        f"Which edges of {name} does the arc {G.arc_name(arc)} force directly?",
        "Two edges force each other if they share an end and their other ends are not adjacent.",
        others.labels,
        (others.answer(edges_of(G, forced), why, why_not),),
        lesson.outline.find(
            (*frame.path[:-2], "build" if frame.path[0] == "complement" else "prepare")
        ),
        graph_around(G, arc, arrow=True),
        RULE,
    )


def colour_class(lesson: Lesson, frame: Frame) -> Question | None:
    """It is about the edge of the largest class that forces the fewest others directly."""
    G, colour, pairs = lesson.G, frame["colour"], frame["forcing"]
    if len(pairs) == 0:
        return None
    forcing = nx.from_edgelist(np.minimum(pairs, np.take(G.reverse, pairs)).tolist())
    largest = np.flatnonzero(colour == np.bincount(colour).argmax()).tolist()
    members = sorted(edges_of(G, largest))
    edge = min(members, key=lambda a: len(forcing[a]))

    def why(a: int) -> str:
        chain = nx.shortest_path(forcing, edge, a)
        through = listing(map(G.edge_name, chain[1:-1]), 3)
        return (
            f"{G.edge_name(a)} is forced by {G.edge_name(chain[-2])}, since "
            f"{far_ends(G, chain[-2], a)} is no edge."
            + f" The forcing gets there by way of {through}."
            * (len(chain) > 2)
        )

    def why_not(a: int) -> str:
        met = next((b for b in members if meet(G, a, b)), None)
        if met is None:
            return f"{G.edge_name(a)} shares no end with any edge of the class."
        return (
            f"{G.edge_name(a)} meets the class only in triangles: it meets "
            f"{G.edge_name(met)}, but {far_ends(G, a, met)} is an edge too."
        )

    others = other_edges(G, edge)
    return Question(
        f"Which edges will be in the colour class of {G.edge_name(edge)}?",
        "Follow the forcing as far as it goes: from an edge to any that it meets outside a "
        "triangle.",
        others.labels,
        (others.answer(members, why, why_not),),
        lesson.outline.find((*frame.path[:-1], "1")),
        graph_around(G, edge, arrow=False),
        RULE,
    )


def module(lesson: Lesson, frame: Frame) -> Question | None:
    """If it can, it is about a proper module that no drawing has given away."""
    G, classes = lesson.G, colour_classes(lesson.G, frame["colour"])
    shown = telling(G, classes)
    c = max(classes, key=lambda c: (2 < len(c.vertices) < G.n, len(c.vertices), c != shown))
    if len(c.vertices) == 2:
        return None
    edge, names = c.edges[0], G.labels
    grown, reasons = {*G.arcs[edge]}, {}
    while found := splitter(G, grown):
        x, seen, unseen = found
        reasons[x] = f"{names[x]} sees {names[seen]} but not {names[unseen]}, so it is pulled in."
        grown.add(x)

    def why_not(v: int) -> str:
        share = "all" if G.graph.adjacent[v, min(c.vertices)] else "none"
        return f"{names[v]} sees {share} of {G.set_name(c.vertices)}, so it stays outside."

    others = vertices(G, (v for v in range(G.n) if v not in G.arcs[edge]))
    return Question(
        f"Which further vertices will the colour class of {G.edge_name(edge)} span?",
        "Take in any vertex that sees some, but not all, of those that you have. Repeat.",
        others.labels,
        (others.answer(c.vertices, reasons.__getitem__, why_not),),
        lesson.outline.find((*frame.path[:-1], "1")),
        replace(graph_around(G, edge, arrow=False), note="Choose among the other vertices."),
        RULE,
    )


_BOTH = (
    QuestionSpec("largest degree", ("prepare",), phases.largest_degree),
    QuestionSpec("forcing", (ONE, "1"), forced_edges),
    QuestionSpec("multiplex", (THREE, "multiplexes"), phases.multiplex),
)
COMPARABILITY = (
    *_BOTH,
    QuestionSpec("colour class", (ONE, "3"), colour_class),
    QuestionSpec("orientation", (TWO, "2"), phases.orientation),
)
DECOMPOSITION = (
    QuestionSpec("forcing in the complement", ("complement", ONE, "1"), forced_edges),
    *_BOTH,
    QuestionSpec("module", ("G", ONE, "3"), module),
    QuestionSpec("complement", ("complement", "build"), phases.complement),
    QuestionSpec("kind of node", (FOUR, "1", "kinds"), phases.kind_of_node),
)
