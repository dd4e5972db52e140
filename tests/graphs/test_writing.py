import io
import json

import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from algorithms import InputError
from tests.graphs.documents import documents, same
from tests.helpers import document
from viz_app.graphs import read_bytes
from viz_app.graphs.writing import WRITERS

XML_LETTERS = st.characters(exclude_categories=["Cc", "Cs", "Cn"], include_characters="\t\r\n")


def there_and_back(original, format, named):
    writer = WRITERS[format]
    return read_bytes(writer.write(original).encode(), name=f"g.{writer.suffix}" * named)


@settings(max_examples=120)
@given(documents(), st.booleans())
def test_json_and_edge_lists_read_back(original, named):
    for format, positions in [("json", original.positions), ("edgelist", {})]:
        back = there_and_back(original, format, named)
        assert same(back.graph, original.graph)
        assert (back.positions, back.notes) == (positions, ())


@settings(max_examples=120)
@given(documents(XML_LETTERS), st.booleans())
def test_graphml_reads_back(original, named):
    back = there_and_back(original, "graphml", named)
    assert same(back.graph, original.graph)
    assert (back.positions, back.notes) == (original.positions, ())


@given(documents(), st.booleans())
def test_graph6_keeps_all_but_the_names(original, named):
    numbered = nx.relabel_nodes(original.graph, {v: str(k) for k, v in enumerate(original.graph)})
    assert same(there_and_back(original, "graph6", named).graph, numbered)


def test_networkx_reads_what_is_saved():
    original = document(nx.path_graph("abcd"))
    text = {format: writer.write(original) for format, writer in WRITERS.items()}
    assert same(nx.node_link_graph(json.loads(text["json"])), original.graph)
    assert same(nx.parse_edgelist(text["edgelist"].splitlines()), original.graph)
    graphml = nx.read_graphml(io.BytesIO(text["graphml"].encode()))
    assert same(nx.relabel_nodes(graphml, dict(graphml.nodes("label"))), original.graph)


def test_a_name_that_xml_cannot_hold_is_refused():
    with pytest.raises(InputError, match="Save as JSON"):
        WRITERS["graphml"].write(document(nx.path_graph(["a", "\x07"])))
