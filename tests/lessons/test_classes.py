"""Each "see why" of Classes opens a frame that gives the reason for that class and that answer."""

import re
from itertools import combinations, permutations

import networkx as nx
import pytest

from tests.algorithms.papers.p4_definitions import p4s
from tests.helpers import atlas, document, marked, shuffled
from tests.teaching.checks import LONG, all_panels, check_panel
from viz_app.graphs import open_in_page, samples
from viz_app.lessons import graph_classes, lesson_for
from viz_app.requests.classes import _class_messages
from viz_app.teaching.director import preview_scenes

CLASSES = {each.name: (algorithm, each) for algorithm, each in graph_classes()}


def last_scene(algorithm, source, options):
    *_, scene = preview_scenes(lesson_for(algorithm, options)(source, options), lambda _: False)
    return scene


@pytest.mark.parametrize(
    ("word", "setting"),
    [
        ("g6:Ch", {}),  # the P4 is in every class but one
        ("g6:FhCKG", {}),  # the C7 is in only one
        ("g6:Bw", {"primitives": "paper", "pivots": "slices"}),
    ],
)
def test_the_frame_of_each_link_names_its_class_and_gives_its_answer(word, setting):
    pieces = [m["piece"] for m in _class_messages(word, setting, 256) if "piece" in m]
    assert [piece["row"] for piece in pieces] == list(range(len(CLASSES)))
    for piece, name in zip(pieces, CLASSES, strict=True):
        scene = last_scene(piece["query"]["algorithm"], open_in_page(word), piece["query"])
        assert (scene.round, scene.verdict.yes) == (piece["round"], piece["yes"]), name
        assert name.lower() in scene.verdict.text.lower()


def partners(G, p4):
    return {v for v in G if len({*map(frozenset, p4s(G.subgraph([*p4, v])))}) > 1}


def check_tidy(G, scene):
    assert scene.verdict.yes == all(len(partners(G, p4)) < 2 for p4 in p4s(G))
    if not scene.verdict.yes:
        first, *others = (
            tuple(p.split("–")) for p in re.findall(r"\w+(?:–\w+){3}", scene.narration)
        )
        assert all({p, p[::-1]} & {*map(tuple, p4s(G))} for p in (first, *others))
        added = {v for path in others for v in path} - {*first}
        assert len(added) == 2 and added <= partners(G, first)
        assert marked(scene.main, "fifth vertex") == added


def check_prime(G, scene):
    def is_module(part):
        return all(len({*G[v]} & {*part}) in (0, len(part)) for v in {*G} - {*part})

    parts = (part for k in range(2, len(G)) for part in combinations(G, k))
    assert scene.verdict.yes == (len(G) > 3 and not any(map(is_module, parts)))
    if not scene.verdict.yes and len(G) > 2:
        module = re.match(r"\{(.*?)\} is a module", scene.narration)[1].split(", ")
        assert is_module(module) and 1 < len(module) < len(G)
        assert marked(scene.main, "adjacent to all") == {*G[module[0]]} - {*module}


def check_comparability(G, scene):
    if scene.verdict.yes:
        meanings = ("arc of a transitive", "two arcs in a row", "the arc that they")
        arcs = set().union(*(marked(scene.main, meaning) for meaning in meanings))
        assert {*map(frozenset, arcs)} == {*map(frozenset, G.edges)} and len(arcs) == G.size()
        in_a_row = [(x, y, z) for x, y, z in permutations(G, 3) if {(x, y), (y, z)} <= arcs]
        assert all((x, z) in arcs for x, _, z in in_a_row)
        assert bool(marked(scene.main, "two arcs in a row")) == bool(in_a_row)
    else:
        assert scene.side.title == "The forcing chain"


CHECKS = {"P4-tidy": check_tidy, "Prime": check_prime, "Comparability": check_comparability}


@pytest.mark.parametrize("name", CHECKS)
def test_the_evidence_meets_the_definition(name, thorough):
    algorithm, graph_class = CLASSES[name]
    graphs = [samples()[sample].graph for sample in ("doubled-leg", "net", "c5", "p6", "house")]
    graphs += [nx.empty_graph(1), nx.path_graph(2), nx.complete_graph(3)]
    graphs += [*atlas(4), *atlas(5), *atlas(6)[::8], *atlas(7)[::100]] * thorough
    answers = set()
    for seed, graph in enumerate(graphs):
        source = document(shuffled(graph, seed, lambda v: f"v{v}".replace("'", "_")))
        options = {**graph_class.options, "primitives": ("simple", "paper")[seed % 2]}
        scene = last_scene(algorithm, source, options)
        CHECKS[name](source.graph, scene)
        assert len(scene.narration) <= 235 and len(scene.why) <= 190
        answers.add(scene.verdict.yes)
    assert answers == {True, False}


@pytest.mark.slow
@pytest.mark.parametrize("name", [*CHECKS, "P4-sparse"])
@pytest.mark.parametrize(
    "graph",
    [LONG, nx.relabel_nodes(nx.path_graph(7), "a long name, number {}".format), nx.path_graph(70)],
)
def test_the_evidence_fits_its_panels(name, graph):
    algorithm, graph_class = CLASSES[name]
    for panel in all_panels(last_scene(algorithm, document(graph), graph_class.options)):
        check_panel(panel)
