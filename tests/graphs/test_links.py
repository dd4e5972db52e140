import base64
import zlib

import networkx as nx
import pytest
from hypothesis import given

from algorithms import InputError
from tests.graphs.documents import documents, same
from tests.helpers import document
from viz_app.graphs import open_in_page, to_link


@given(documents())
def test_a_link_carries_names_order_edges_and_positions(original):
    back = open_in_page(to_link(original))
    assert same(back.graph, original.graph) and back.positions == original.positions


@pytest.mark.parametrize(
    ("word", "positions"),
    [
        ("link1:eNqLjlZKVNJRUEoCEclKsUDSKV0pFgA-kgU0", {}),
        (
            "link1:eNqLjlZKVNJRSgLiZKVYHSWndCWd6GgDHYNYnWhTAx1dIxDD0AAkEBsLAPXmCtE",
            {"a": (0, 0), "b": (50, -20), "c": (100, 0)},
        ),
    ],
)
def test_stored_links_of_version_1_open(word, positions):
    opened = open_in_page(word)
    assert same(opened.graph, nx.path_graph("abc")) and opened.positions == positions


def packed(data):
    return "link1:" + base64.urlsafe_b64encode(zlib.compress(data)).decode()


DAMAGED = {
    "cut": to_link(document(nx.path_graph("abc")))[:-3],
    "not base64": "link1:!!",
    "repeated name": packed(b'[["a", "a"], "A_"]'),
    "numbers": packed(b'[[1, 2], "A_"]'),
    "one position": packed(b'[["a", "b"], "A_", [[0, 0]]]'),
    "no number": packed(b'[["a", "b"], "A_", [[0, 0], [NaN, 1]]]'),
    "deep": packed(b"[" * 100_000),
}


@pytest.mark.parametrize("fault", DAMAGED)
def test_a_damaged_link_is_refused(fault):
    with pytest.raises(InputError, match="damaged"):
        open_in_page(DAMAGED[fault])


def test_a_link_that_unpacks_to_too_much_is_refused():
    with pytest.raises(InputError, match="unpacks to more than the limit of 5 MB"):
        open_in_page(packed(b" " * 50_000_000))
