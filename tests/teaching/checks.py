"""Checks that hold for the scenes of every lesson, and awkward graphs to try them on."""

import math
import re
from dataclasses import replace
from itertools import combinations, takewhile

import networkx as nx

import algorithms
from tests.algorithms.papers.covers import Trees, graph_of
from tests.helpers import (
    WITH_FORMS,
    permutation_graph,
    shuffled,
    threshold_graph,
)
from tests.sample_runs import sample_scenes
from viz_app.graphs import samples
from viz_app.lessons import scenes
from viz_app.pictures.machine.tables import title_width
from viz_app.scene.model import Edge, Grid, Node
from viz_app.scene.theme import COLORS

LONG = nx.relabel_nodes(nx.house_graph(), lambda v: f"a very long name, number {v}")
AWKWARD = {
    "one vertex": nx.empty_graph(1),
    "no edges": nx.empty_graph(5),
    "one edge": nx.path_graph(2),
    "complete": nx.complete_graph(13),
    "deep": threshold_graph(30),
    "star": nx.star_graph(24),
    "disconnected": nx.disjoint_union_all([nx.path_graph(4)] * 6 + [nx.empty_graph(2)]),
    "long names": LONG,
    "long odd cycle": nx.cycle_graph(31),
    "long strip": graph_of(Trees(3).nested_joins(2)),
    "dots": shuffled(nx.path_graph(70), 1),
    "too large to draw": permutation_graph(70, 1),
}


def check_panel(panel):
    nodes = [t for t in panel.things if isinstance(t, Node)]
    ids = {node.id for node in nodes}
    edges = [(t.source, t.target, t.bend, t.depth) for t in panel.things if isinstance(t, Edge)]
    assert panel.title and panel.things
    assert len(ids) == len(nodes) and len(set(edges)) == len(edges)
    assert all({u, v} <= ids and u != v for u, v, *_ in edges), panel.title
    width, height = panel.size
    for n in nodes:
        assert n.w / 2 - 3 <= n.x <= width - n.w / 2 + 3, (panel.title, n)
        assert n.h / 2 - 3 <= n.y <= height - n.h / 2 + 3, (panel.title, n)
    boxed = [n for n in nodes if n.label and n.style.width and n.shape != "backdrop"]
    for a, b in combinations(boxed, 2):
        overlap = min((a.w + b.w) / 2 - abs(a.x - b.x), (a.h + b.h) / 2 - abs(a.y - b.y))
        if a.shape == b.shape == "round" and (a.w, b.w) == (a.h, b.h):
            overlap = (a.h + b.h) / 2 - math.dist((a.x, a.y), (b.x, b.y))
        assert overlap < 1, (panel.title, a, b)
    for thing in panel.things:
        if isinstance(thing, Grid):
            assert len(thing.shades) == len(thing.rows) * len(thing.columns)
            assert len(thing.texts) in (0, len(thing.shades))
            assert thing.left + title_width(thing.title) <= width + 1, thing.title
            assert thing.x + thing.cell_w * len(thing.columns) <= width + 1
            assert thing.y + thing.cell_h * len(thing.rows) <= height + 1
        styles = thing.styles if isinstance(thing, Grid) else [thing.style]
        assert all(style.color in COLORS["dark"] for style in styles)


def all_panels(frame):
    linked = [panel for link in frame.links for panel in (link.main, link.side)]
    terms = [replace(term.picture, title=term.name) for term in frame.terms if term.picture]
    own = [*frame.panels, frame.processors, frame.idea, frame.inset]
    return filter(
        None, [*own, frame.present_layout.main, frame.present_layout.side, *linked, *terms]
    )


def check_run(name, source, options=None, frames=None):
    """Check a lesson's scenes, and return them. They are built unless `frames` has them."""
    lesson = WITH_FORMS[name](source, options or {})
    frames = frames or list(scenes(lesson))
    snapshots = list(algorithms.steps(lesson.algorithm, source.input, **lesson.algorithm_options))
    assert [(f.round, f.path, *f.counters[1:4]) for f in frames[1:]] == [
        (s.round, s.path, s.processors, s.reads, s.writes) for s in snapshots
    ]
    assert frames[-1].counters.work == sum(s.work for s in snapshots)
    own = [s.work for s in takewhile(lambda s: s.part == snapshots[-1].part, snapshots[::-1])]
    assert (frames[-1].counters.part_rounds, frames[-1].counters.part_work) == (len(own), sum(own))
    assert frames[-1].counters.peak == max(s.processors for s in snapshots)
    assert [f.verdict is not None for f in frames] == [False] * len(snapshots) + [True]
    assert frames[-1].ends_step
    for panel in {id(p): p for frame in frames for p in all_panels(frame)}.values():
        check_panel(panel)
    for frame in frames:
        text = f"{frame.narration} {frame.detail}"
        assert frame.narration.endswith((".", "?")) and frame.detail.endswith(".")
        assert not re.search(r"\bNone\b(?! of| has)|np\.|True|False|  |\b1 (edges|arcs)", text), (
            text
        )
    return frames


def check_sample(name, sample):
    frames = check_run(name, samples()[sample], frames=sample_scenes(WITH_FORMS[name], sample))
    result = algorithms.run(WITH_FORMS[name].algorithm, samples()[sample].input).result
    is_yes = all(result.get(key, True) for key in ("member", "solved", "balanced"))
    assert frames[-1].verdict.yes == is_yes
    assert max(len(frame.narration) for frame in frames) <= 235  # two lines on the screen
    vertices = (t for f in frames for t in f.main.things if isinstance(t, Node))
    places = {(t.id, t.x, t.y) for t in vertices if re.fullmatch(r"v\d+", t.id)}
    assert len(places) == (0 if samples()[sample].items else len(samples()[sample].graph))
    return frames


def sentences(text):
    return len(re.findall(r"(?:[.?]|[^\dV]!)(?: |$)", text))


def check_reasons(frames):
    for frame in (frame for frame in frames if frame.ends_step):
        assert 1 <= sentences(frame.why) <= 2, frame.why
        assert sentences(frame.fast) in ((2,) if frame.round else (1, 2)), frame.fast
        assert frame.why not in frame.narration
        text = f"{frame.why} {frame.fast} {frame.known}"
        slip = r"\bNone\b(?! of)|np\.|True|False|  "
        slip += r"|(?<![\w,.−-])1 (edges|arcs|vertices|processors|rounds)"
        assert not re.search(slip, text), text
