"""The readings of an ambiguous text, as the page gets them."""

from xml.etree import ElementTree

import networkx as nx

from viz_app.graphs import Document
from viz_app.graphs.ambiguity import Ambiguous, Reading
from viz_app.requests.readings import as_choice


def test_each_reading_is_drawn_unless_it_is_too_large():
    graphs = nx.Graph([("<b>", "&")]), nx.complete_graph([*map(str, range(40))]), nx.empty_graph(41)
    readings = (Reading("edgelist", "a list", Document(graph, "list")) for graph in graphs)
    small, dense, large = as_choice(Ambiguous(tuple(readings)), 40)["readings"]
    for svg in small["pictures"].values():
        assert list(ElementTree.fromstring(svg).itertext()) == ["<b>", "&"]
    assert len(ElementTree.fromstring(dense["pictures"]["dark"])[0]) > 0
    assert (large["pictures"], large["size"]) == ({}, "41 vertices, 0 edges: too large to run")
