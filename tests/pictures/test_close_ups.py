"""Large graphs show what the step speaks of, and show it truly."""

import re
from itertools import combinations

import networkx as nx
import pytest

from tests.helpers import document, permutation_graph, shuffled
from tests.teaching.checks import check_panel
from viz_app.graphs import open_anywhere
from viz_app.lessons import LESSONS, scenes
from viz_app.pictures.close_ups import with_close_up
from viz_app.pictures.drawn_graph import DrawnGraph
from viz_app.pictures.mentions import Mentions, coded_labels, mentions_in
from viz_app.pictures.tree_view import KINDS, Forest
from viz_app.scene.model import CANVAS, Edge, Grid, Node, Panel, Style


def steps(name, source):
    return [scene for scene in scenes(LESSONS[name](source, {})) if scene.ends_step]


def readable(panel):
    zoom = min(CANVAS[0] / panel.size[0], CANVAS[1] / panel.size[1])
    return {t.label for t in panel.things if isinstance(t, Node) and t.font * zoom >= 10}


def test_a_count_is_no_vertex():
    G = DrawnGraph(document(nx.path_graph(12)), 256)

    def sentence():
        return f"Stage 3 turns {G.walk([10, 11])}, and 5 more, away from {G.labels[2]}."

    with coded_labels(G.labels):
        coded = sentence()
    assert mentions_in(coded, 12) == ((10, 11, 2), ((10, 11),))
    assert len(coded) == len(sentence()) and "10→11" in sentence()


@pytest.mark.parametrize("graph", [permutation_graph(40, 1), shuffled(nx.path_graph(70), 1)])
def test_a_matrix_or_dots_show_the_named_vertices_and_their_true_edges(graph):
    graph, checked = nx.relabel_nodes(graph, lambda v: f"x{v}"), 0
    for scene in steps("comparability", document(graph)):
        check_panel(scene.main)
        named = list(dict.fromkeys(re.findall(r"x\d+", scene.narration)))
        assert set(named[:6]) <= {label.removesuffix(" ▸") for label in readable(scene.main)}
        near = {t.id: t.label for t in scene.main.things if isinstance(t, Node) and "near" in t.id}
        edges = [t for t in scene.main.things if isinstance(t, Edge) and near]
        assert {frozenset((near[e.source], near[e.target])) for e in edges} == {
            frozenset(pair) for pair in combinations(near.values(), 2) if graph.has_edge(*pair)
        }
        checked += bool(named)
    assert checked > 3


def test_a_heat_maps_close_up_has_the_cells_of_its_vertices():
    source = open_anywhere("random:cograph:20")
    sides = (scene.side for scene in steps("cograph", source))
    side = next(side for side in sides if side.title == "The sibling matrix")
    (table,) = (t for t in side.things if isinstance(t, Grid) and t.texts)
    names, graph = [row.label for row in table.rows], source.graph
    twins = [u != v and {*graph[u]} - {v} == {*graph[v]} - {u} for u in names for v in names]
    assert table.texts == tuple(str(int(bit)) for bit in twins) and any(twins)


def test_a_deep_tree_gets_a_window_on_the_named_leaf_unless_it_must_stay_whole():
    G = DrawnGraph(document(nx.empty_graph(24)), 256)
    parent = {v: 24 + min(v, 22) for v in range(24)} | {t + 1: t for t in range(24, 46)}
    things, size = Forest(G, parent, range(24)).draw(dict.fromkeys(range(24, 47), KINDS[1]))
    tree = Panel("A comb", "", tuple(things), size)
    assert readable(tree) == set()
    for v in (0, 9, 23):
        window, whole = (with_close_up(G, tree, Mentions((v,)), keeps) for keeps in (False, True))
        check_panel(window)
        check_panel(whole)
        assert {str(v), "parallel"} <= readable(window)
        assert readable(whole) == {str(v)} and set(things) < set(whole.things)


def test_every_leaf_of_the_karate_clubs_tree_is_readable():
    G = DrawnGraph(source := open_anywhere("karate"), 256)
    parent = dict.fromkeys([*range(34), 35, 36], 34) | {17: 36, 21: 36}
    parent |= dict.fromkeys([14, 15, 18, 20, 22], 35)
    things, size = Forest(G, parent, range(34)).draw({34: KINDS[2], 35: KINDS[1], 36: KINDS[1]})
    check_panel(tree := Panel("The tree", "", tuple(things), size))
    assert set(source.graph) <= readable(tree) and tree.size == CANVAS


def test_a_vertex_that_was_first_drawn_in_code_gets_its_label_back():
    G = DrawnGraph(document(nx.path_graph(12)), 256)
    with coded_labels(G.labels):
        coded = G.vertex(3, (0, 0), Style()).label
    assert mentions_in(coded, G.n).vertices == (3,)
    assert G.vertex(3, (0, 0), Style()).label == "3"
