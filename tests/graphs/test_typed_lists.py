"""Edge lists, adjacency lists and matrices: the formats with no signature."""

import json

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

from algorithms import InputError
from tests.graphs.graph_files import edges_of
from viz_app.graphs.reading import read_text

OWN = "# pramviz edge list, version 1\n"
PATHS = {
    "edge list": [
        "  a   b \r\n\r\nb\tc\r\n",
        "a,b\nb, c,\n,,\n",
        "sep=;\na;b;1,5\nb;c;2",
        "a|b\nb|c",
        '"a","b"\n"b","c"',
        "'a' 'b'\n“b” “c”",
        "a-b, b-c",
        "a-b-c",
        "a - b, b - c",
        "a b; b c",
        "a,b b,c",
        "a-b 3\nb-c 4",
        "a -- b 3;\nb -- c 4;",
        "a->b\nb <- c",
        "# a comment\n% another\na b # why not\nb c",
        "My graph\nfrom,to\na,b\nb,c",
        "The friends of Ann\na b\nb c",
        "Character1,Character2\na,b\nb,c",
        "id,Target,Source,Weight\n0,b,a,1\n1,c,b,",
        "a b 0,5\nb c 2,5",
        "a b {'weight': 1}\nb c {}",
        "a\xa0b\nb c",
        "```text\na b\nb c\n```",
        "edges = [('a', 'b'),\n  ('b', 'c', {'weight': 2})]",
        "{{a,b},{b,c}}",
        "(a,b), (b,c)",
        "(a,b)\n(b,c)",
        f'{OWN}a\n\n# c first?\n"a" b\nb c',
    ],
    "adjacency list": [
        "a: b\nb: a c\nc: b",
        "Graph:\na: b\nb: [a, c]\nc:",
        "a:b\nb:a,c",
        "a -> b\nb -> a, c",
        "a -> b\nb -> a c\nc -> b",
        "a b\nb a c\nc b",
        '{"a": ["b"], "b": ["c"]}',
    ],
    "adjacency matrix": [
        "  a b c\na 0 1 0\nb 1 0 1\nc 0 1 0",
        "My graph\nname;c;b;a\na;0;1;0\nb;1;0;1\nc;0;1;0",
        "a,b,c\n0,1,0\n1,0,1\n0,1,0",
        "a 0 2.5 0\nb 2.5 0 1\nc 0 1 0",
        "\ta\tb\tc\na\t\tx\t\nb\tx\t\tx\nc\t\tx\t",
    ],
}


@pytest.mark.parametrize(("title", "text"), [(t, text) for t in PATHS for text in PATHS[t]])
def test_ways_to_write_a_path(title, text):
    document = read_text(text)
    assert (document.format, list(document.graph)) == (title, ["a", "b", "c"])
    assert edges_of(document.graph) == edges_of(nx.path_graph("abc"))


@pytest.mark.parametrize(
    ("text", "names"),
    [
        ("(0, 0) (0, 1) {}\n(0, 1) (1, 1) {}", ["(0, 0)", "(0, 1)", "(1, 1)"]),
        ("Jean-Luc Mary-Ann\nMary-Ann Li", ["Jean-Luc", "Mary-Ann", "Li"]),
        ("New York\tSan José\nSan José\tRome", ["New York", "San José", "Rome"]),
        ("Room # 5,Hall\nHall,Room # 6", ["Room # 5", "Hall", "Room # 6"]),
        ("#1 a\nb #1", ["#1", "a", "b"]),
        ("node1 node2\nnode2 node3", ["node1", "node2", "node3"]),
        ("graph theory\ntheory x", ["graph", "theory", "x"]),
        ("10:30 a\n11:00 a", ["10:30", "a", "11:00"]),
        ("Ann Lee: Bo, Cy Z", ["Ann Lee", "Bo", "Cy Z"]),
        ("1 2\n#\n2 3", ["1", "2", "3"]),
        ("011\n100\n100", ["0", "1", "2"]),
        ("3\n0 1 1\n1 0 0\n1 0 0", ["0", "1", "2"]),
        ("[[0 1 1]\n [1 0 0]\n [1 0 0]]", ["0", "1", "2"]),
    ],
)
def test_names_and_two_edges(text, names):
    graph = read_text(text).graph
    assert (list(graph), graph.size()) == (names, 2)


def test_what_is_dropped_is_counted():
    document = read_text("10 -> 2 1\n2 -> 10 1\n3 -> 3 1\n7")
    assert document.summary == "edge list, 4 vertices, 1 edge"
    assert list(document.graph) == ["2", "3", "7", "10"]
    assert document.notes == (
        "Dropped 3 edge directions.",
        "Dropped 1 loop.",
        "Dropped 1 repeated or reversed edge.",
        "Dropped 3 weights.",
    )


def test_doubtful_names_get_a_note():
    assert read_text("Ann Bo\nBO Cy").notes == ("'Bo' and 'BO' are different vertices.",)
    assert read_text("a b\nb c\nc,d").notes == ("'c,d' was read as the name of one vertex.",)


@pytest.mark.parametrize("head", ["5 2", "5\n2", "# Nodes: 5 Edges: 2"])
def test_leading_counts_declare_the_vertices(head):
    document = read_text(f"{head}\n0 1\n1 2")
    assert document.size == "5 vertices, 2 edges" and document.notes


@pytest.mark.parametrize(
    ("text", "other"),
    [
        ("4 3\n1 2\n1 3\n1 4", "counted"),
        ("5\n0 1\n1 2", "counted"),
        ("5 5\n2 5\n1 3\n2 4\n3 5\n1 4", "metis"),
        ("1 2\n2 3\n3 1\n#\n1 3", "tgf"),
        ("0 1 5\n0 0 3\n0 2 0", "matrix"),
    ],
)
def test_an_ambiguous_text_names_the_flags_that_settle_it(text, other):
    with pytest.raises(InputError) as caught:
        read_text(text)
    assert f"Use --format edgelist or --format {other}" in caught.value.command_advice
    assert not nx.utils.graphs_equal(
        read_text(text, "edgelist").graph, read_text(text, other).graph
    )


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("source,target", "no graph here"),
        ('a "b', "Line 1 .* not closed"),
        ("Ann Bob\nBob New York", "Line 2 .* has 3 fields.* list of neighbours"),
        ("1 2 7\n2 3", "Line 1 .* has 3 fields"),
        ("a,b\nb,c\nc d", "Line 3 .* lacks the separator"),
        ("a,b\n,c", "Line 2 .* empty name"),
        ("from,to,weight\na,b,1\nc,,1\nb,d,2", "Line 3 .* empty name"),
        (",a,b,c\na,0,1,0\nb,1,0,2\nd,0,2,0", "same labels above as at the left"),
        ('a b\n{"nodes":["a"]}', "another format"),
        ("8 20\n0 1\n2 3", "20 edges, but there are 2"),
        ("# Nodes: 3 Edges: 2\n0 1", "Line 1 declares 2 edges"),
        ("0 1 1 0\n1 0 1 0\n1 1 0", "Line 3 .* 3 fields"),
        ("[(0, 1),\n(1,", "Line 2 .* cut off"),
        (f"{OWN}a b c", "Line 2 .* two to a line, or remove the first line"),
        (f'{OWN}a "b', "Line 2 .* quotation mark"),
        (f'{OWN}a ""', "Line 2 .* empty name"),
        (OWN.replace("1", "2") + "a b", "newer pramviz"),
    ],
)
def test_refusals_name_the_cause(text, cause):
    with pytest.raises(InputError, match=cause):
        read_text(text)


def test_our_own_list_guesses_nothing():
    document = read_text(f"{OWN}source target\n3 2\na-b\n1,2 %\n{{ [")
    assert list(document.graph) == ["source", "target", "3", "2", "a-b", "1,2", "%", "{", "["]
    assert (document.graph.size(), document.notes) == (4, ())


@given(st.lists(st.text(min_size=1), min_size=2, max_size=6, unique=True), st.booleans())
def test_our_own_list_keeps_any_name(names, escaped):
    words = [json.dumps(name, ensure_ascii=escaped) for name in names]
    document = read_text(OWN + "\n".join([*words, f"{words[0]} {words[1]}"]))
    assert (list(document.graph), document.notes) == (names, ())
    assert list(document.graph.edges) == [(names[0], names[1])]


def test_a_first_line_that_may_be_a_heading_gets_a_note():
    document = read_text("Mentor,Pupil\nAnn,Bob\nBob,Cy")
    assert document.graph.size() == 3 and "If it is a title, a heading" in document.notes[0]
