import base64
import zlib

import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from algorithms import InputError
from viz_app.graphs import open_anywhere, open_in_page, read_text, to_link
from viz_app.graphs.reading import read_bytes


def edges(document):
    return {frozenset(edge) for edge in document.graph.edges}


PATH = {frozenset("ab"), frozenset("bc")}


@pytest.mark.parametrize(
    "text",
    [
        "a b\nb c",
        "  a   b \r\n\r\nb\tc\r\n",
        "a b\rb c\r",
        "a,b\nb, c,\n,,\n",
        "a;b\nb;c",
        "sep=;\na;b\nb;c",
        '"a","b"\n"b","c"',
        "'a' 'b'\n“b” “c”",
        "a-b\nb-c",
        "a-b, b-c",
        "a-b-c",
        "a -- b;\nb -- c;",
        "a->b\nb -> c",
        "# a comment\n% another\na b # why not\nb c",
        "Source,Target\na,b\nb,c",
        "My graph\nfrom,to\na,b\nb,c",
        "a b 0.5\nb c 2",
        "a b {'weight': 1}\nb c {}",
        "a\xa0b\nb c",
        "```text\na b\nb c\n```",
    ],
)
def test_ways_to_write_a_path(text):
    document = read_text(text)
    assert (list(document.graph), edges(document)) == (["a", "b", "c"], PATH)


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
def test_encodings(encoding):
    document = read_bytes("Zoë,Le Roux\nLe Roux,C#\n".encode(encoding))
    assert list(document.graph) == ["Zoë", "Le Roux", "C#"]
    assert bool(document.notes) == (encoding == "cp1252")


def test_mixed_encodings_are_refused():
    with pytest.raises(InputError, match="Line 2 is not UTF-8"):
        read_bytes("Zoë b\n".encode() + "Zoë c".encode("cp1252"))


def test_names_that_look_alike_get_a_note():
    assert read_text("Ann Bo\nBO Cy").notes == ("'Bo' and 'BO' are different vertices.",)


def test_what_is_dropped_is_counted():
    document = read_text("10 2\n2 10\n3 3\n7")
    assert list(document.graph) == ["2", "3", "7", "10"]
    assert document.notes == ("Dropped 1 loop.", "Dropped 1 repeated or reversed edge.")
    assert document.summary == "edge list, 4 vertices, 1 edge"


@pytest.mark.parametrize("text", ["5 2\n0 1\n1 2", "5\n2\n1 2\n2 3"])
def test_leading_counts_declare_the_vertices(text):
    document = read_text(text)
    assert (len(document.graph), document.graph.size()) == (5, 2)
    assert "numbers of vertices and edges" in document.notes[0]


def test_graph6():
    for text in ["Dhc", ">>graph6<<Dhc\n", "Dhc\nDUw\n"]:
        assert nx.is_isomorphic(read_text(text).graph, nx.cycle_graph(5))
    assert read_text("Dhc\nDUw").notes == ("Took the first of 2 graphs.",)
    assert list(read_text("Dhc", "edgelist").graph) == ["Dhc"]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "no graph here"),
        ("source,target", "no graph here"),
        ('a "b', "Line 1 .* not closed"),
        ("a b\nb c d", "Line 2 .* has 3 fields"),
        ("1 2 3\n2 3", "Line 1 .* has 3 fields"),
        ("a,b\nb,c\nc d", "Line 3 .* lacks the separator"),
        ("a,b\n,c", "Line 2 .* empty name"),
        ("3 2\n1 2\n1 3", "could be an edge, or"),
        ("2000000000 1\n0 1", "declares more"),
        ("0 1 1\n1 0 1\n1 1 0", "adjacency matrix"),
        ("a: b\nb: c", "adjacency list"),
        ("p edge 2 1\ne 1 2", "DIMACS"),
        ("graph {\na -- b\n}", "DOT"),
        ("[(0, 1)]", "Python list"),
        ("\x00\x01PNG", "binary"),
        (">>graph6<<Dh", "has 3 characters, but this one has 2"),
        (">>graph6<<~~~~~~~~", "limit is 1024"),
        pytest.param("a b\n" * 1_300_000, "5 MB", id="too large"),
    ],
)
def test_refusals_name_the_cause(text, cause):
    with pytest.raises(InputError, match=cause):
        read_text(text)


@settings(max_examples=400)
@given(st.one_of(st.binary(), st.text(alphabet="01ab ,;\t\n\"'#-~?{}>").map(str.encode)))
def test_any_bytes_give_a_simple_graph_or_a_refusal(data):
    try:
        graph = read_bytes(data).graph
    except InputError as error:
        assert str(error).endswith(".")
    else:
        assert "" not in graph and nx.number_of_selfloops(graph) == 0


@given(st.lists(st.text(min_size=1), min_size=1, max_size=9, unique=True), st.integers(0, 99))
def test_a_link_carries_names_order_and_edges(names, seed):
    graph = nx.relabel_nodes(nx.gnp_random_graph(len(names), 0.5, seed), dict(enumerate(names)))
    back = open_in_page(to_link(graph)).graph
    assert list(back) == names and nx.utils.graphs_equal(back, graph)


def test_a_stored_link_of_version_1_opens():
    document = open_in_page("link1:eNqLjlZKVNJRUEoCEclKsUDSKV0pFgA-kgU0")
    assert (list(document.graph), edges(document)) == (["a", "b", "c"], PATH)


def packed(data):
    return "link1:" + base64.urlsafe_b64encode(zlib.compress(data)).decode()


@pytest.mark.parametrize(
    "word",
    [
        to_link(nx.path_graph("abc"))[:-3],
        "link1:!!",
        packed(b'[["a", "a"], "A_"]'),
        packed(b'[[1, 2], "A_"]'),
        packed(b"[" * 100_000),
        packed(b" " * 50_000_000),
    ],
    ids=["cut", "not base64", "repeated name", "numbers", "deep", "bomb"],
)
def test_a_damaged_link_is_refused(word):
    with pytest.raises(InputError, match="damaged"):
        open_in_page(word)


def test_only_the_command_line_opens_files(tmp_path):
    path = tmp_path / "g.txt"
    path.write_text("a b\nb c")
    assert edges(open_anywhere(str(path))) == PATH
    with pytest.raises(InputError, match="no sample named"):
        open_in_page(str(path))
