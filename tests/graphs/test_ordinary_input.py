"""The plain reading wins, and the lines around a graph are recognised or reported."""

import random
import re
from collections import Counter

import networkx as nx
import pytest

from algorithms import InputError
from tests.graphs.graph_files import edges_of
from tests.graphs.pasted import ABC, ABCD, P3, P4, ZERO, graph_in
from viz_app.graphs import read_text
from viz_app.graphs.ambiguity import Ambiguous

FRIENDS = "Ann-Bob Bob-Cy"
# Each of these must be read, with no question. A slash stands for a line break.
READ = {
    "counts of edges that are listed both ways": [
        ("3 2/1 2/2 1/2 3/3 2", P3),
        ("5 3/0 1/1 2/2 3/1 0/2 1/3 2", f"{ZERO} 4"),
        ("3 2/a b/b a/b c/c b", ABC),
        ("4/3/1 2 7/2 1 7/2 3 1/3 2 1/3 4 5/4 3 5", P4),
        ("4 6/0 1/1 0/1 2/2 1/2 3/3 2", ZERO),
    ],
    "the number of edges first": [
        ("5 4/0 1/1 2/2 3/0 3/0 2", f"{ZERO} 0-3 0-2"),
        ("5 4 1/1 2 9/2 3 4/3 4 6/1 4 8/1 3 2", f"{P4} 1-4 1-3"),
        ("6 4/2 4/1 2/3 4/1 3/2 3/1 4", f"{P4} 1-4 1-3 2-4"),
        ("3 4/1 2 7/2 3 7/3 4 7", P4),
        ("2 3/a b/b c", ABC),
        ("5 4 1/2 1 9/3 4 4/3 2 6/1 4 8/3 1 2", f"{P4} 1-4 1-3"),
        ("3 4 0/0 1/1 2/2 3", ZERO),
    ],
    "a first edge apart from the rest": [
        ("p q/r s", "p-q r-s"),
        ("x y/a b/b c", f"x-y {ABC}"),
        ("u,v/w,x/x,y", "u-v w-x x-y"),
        ("i j/k l/l m", "i-j k-l l-m"),
        ("X Y/A B/B C", "X-Y A-B B-C"),
        ("v1 v2/v3 v4/v4 v5", "v1-v2 v3-v4 v4-v5"),
        ("8 10/0 1/2 3", "8-10 0-1 2-3"),
    ],
    "a first edge that could be counts of a part": [
        ("5 2/5 1/5 3/5 4", "5-2 5-1 5-3 5-4"),
        ("7 3/7 1/7 2/7 4/7 5/7 6", "7-3 7-1 7-2 7-4 7-5 7-6"),
        ("4 2/1 2/3 4/1 3", "4-2 1-2 3-4 1-3"),
        ("4,1/4,2/4,3", "4-1 4-2 4-3"),
    ],
    "lists whose neighbours have no line": [
        ("a b c/b d/c e f", "a-b a-c b-d c-e c-f"),
        ("P;Q;R;S/Q;R/S;T", "P-Q P-R P-S Q-R S-T"),
        ("A,B/B,C,D/D,E", "A-B B-C B-D D-E"),
        ("Ann,Bob,Cy/Bob,Di/Cy,Di,Ed", "Ann-Bob Ann-Cy Bob-Di Cy-Di Cy-Ed"),
        ("Ann Bob Cy/Bob Di/Cy Di Ed", "Ann-Bob Ann-Cy Bob-Di Cy-Di Cy-Ed"),
        ("1,2,3/2,4/3,4,5/4,5", "1-2 1-3 2-4 3-4 3-5 4-5"),
        ("A,B,C/B,D,/C,D,E", "A-B A-C B-D C-D C-E"),
    ],
    "a large number on the diagonal of a matrix": [
        ("999 4 999/4 999 2/999 2 999", "0-1 1-2"),
        ("a 100 4 100/b 4 100 2/c 100 2 100", ABC),
        ("3/a 1000000 4 1000000/b 4 1000000 2/c 1000000 2 1000000", ABC),
        (",a,b,c/a,99,4,99/b,4,99,2/c,99,2,99", ABC),
        ("4/500 1 500 500/1 500 2 500/500 2 500 3/500 500 3 500", ZERO),
    ],
    "a matrix in one pair of brackets": [
        ("[0 1 0 0/ 1 0 1 0/ 0 1 0 1/ 0 0 1 0]", ZERO),
        ("adj = [/0 1 0/1 0 1/0 1 0/];", "0-1 1-2"),
        ("M = [0, 4, 0/4, 0, 2/0, 2, 0]", "0-1 1-2"),
        ("[0, 1, 0,/ 1, 0, 1,/ 0, 1, 0]", "0-1 1-2"),
        ("A = (0 1 0/1 0 1/0 1 0)", "0-1 1-2"),
        ("E = [1 2/2 3/3 4]", P4),
    ],
    "numbered names in the first edge": [
        ("Person1,Person2/Person3,Person4", "Person1-Person2 Person3-Person4"),
        ("node1 node2/node3 node4/node4 node5", "node1-node2 node3-node4 node4-node5"),
        ("City 1,City 2/City 3,City 4/City 4,City 5", "City 1-City 2|City 3-City 4|City 4-City 5"),
        ("user_1;user_2/user_3;user_4", "user_1-user_2 user_3-user_4"),
        ("NodeA,NodeB/NodeC,NodeD/NodeD,NodeE", "NodeA-NodeB NodeC-NodeD NodeD-NodeE"),
    ],
    "the heading that pandas writes by default": [
        ("0;1/a;b/b;c", ABC),
        ("0,1,2/Ann,Bob,4/Bob,Cy,7", FRIENDS),
        ("0\t1/Ann\tBob/Bob\tCy", FRIENDS),
        ('"0","1"/"Ann","Bob"/"Bob","Cy"', FRIENDS),
        ("0,1/Ann,Bob", "Ann-Bob"),
    ],
    "a tree from its last vertex": [
        ("6 2/5 2/4 1/3 1/2 0/1 0", "6-2 5-2 4-1 3-1 2-0 1-0"),
        ("3 1/2 0/1 0", "3-1 2-0 1-0"),
        ("5 2/4 2/3 1/2 1", "5-2 4-2 3-1 2-1"),
        ("4 3/3 2/2 1/1 0/5 0", "4-3 3-2 2-1 1-0 5-0"),
    ],
    "a first line that lists the vertices": [
        ("a,b,c,d/a,b/b,c", f"{ABC} d"),
        ("1 2 3 4 5/1 2/2 3", f"{P3} 4 5"),
        ("a b c/a b 4/b c 2", ABC),
        ("a, b, c, d/a-b/b-c", f"{ABC} d"),
        ("Ann Bob Cy Di/Ann Bob/Bob Cy", f"{FRIENDS} Di"),
        ("a b c d/b c/a b", f"{ABC} d"),
    ],
    "a weighted tree whose first column counts": [
        ("1 0 5/2 1 3/3 2 1", ZERO),
        ("2,1,1/3,2,2/4,3,1", P4),
        ("1;0;2/2;0;4/3;1;1/4;1;3/5;2;2", "1-0 2-0 3-1 4-1 5-2"),
        ("0 1 2/1 2 3/2 3 1", ZERO),
    ],
    "an odd first name": [
        (f"{name} p/p q/q r", f"{name}-p p-q q-r")
        for name in ["<i>", "x=1", "a\\b", "f(x", "'tis", 'y"', "&amp;", "$5", "q&r", "a;", "<p>1"]
    ],
}
# Here the first or last line may also be asked about, or refused. The graph is without it.
SET_ASIDE = {
    "counts that are one short": [
        ("4 5/1 2/2 3/3 4/4 1", f"{P4} 1-4"),
        ("4 4/0 1/1 2/2 3", ZERO),
        ("4 4/a b/b c/c d", ABCD),
        ("5 4/1 2/2 3/3 4", P4),
        ("5 4/1 2 7/2 3 1/3 4 2", P4),
        ("4 5/0 1/1 2/2 3/0 3", f"{ZERO} 0-3"),
    ],
    "a heading of unknown words": [
        ("Module,Requires/M101,M102/M102,M103", "M101-M102 M102-M103"),
        ("Student,Friend/Ann,Bob/Bob,Cy", FRIENDS),
        ("Stadt;Nachbar/a;b/b;c", ABC),
        ("Departure,Arrival/JFK,LAX/LAX,SFO", "JFK-LAX LAX-SFO"),
        ("Employee,Boss/Ann,Bob/Bob,Cy", FRIENDS),
        ("Router Peer/1 2/2 3", P3),
        ("Origin,Goal,Km/Ann,Bob,3/Bob,Cy,4", FRIENDS),
    ],
    "a word for the kind of graph": [
        ("directed/1 2/2 3", P3),
        ("UNDIRECTED/Ann Bob/Bob Cy", FRIENDS),
        ("weighted/a b 3/b c 4", ABC),
        ("undirected graph/a,b/b,c", ABC),
        ("ungerichtet/a b/b c", ABC),
        ("simple/4 3/1 2/2 3/3 4", P4),
    ],
    "a title of two words": [
        ("Problem 2/1 2/2 3", P3),
        ("Figure 1/a-b/b-c", ABC),
        ("Blatt 7/a b/b c", ABC),
        ("Week 4/Ann Bob/Bob Cy", FRIENDS),
        ("Graph G/a b/b c", ABC),
        ("Test 1/1 2/2 3", P3),
    ],
    "a row of totals": [
        ("From,To,Cost/a,b,3/b,c,4/Sum,,7", ABC),
        ("a,b,3/b,c,4/TOTAL,,7", ABC),
        ("Von;Nach;Km/Ann;Bob;3/Bob;Cy;4/Gesamt;;7", FRIENDS),
        ("from,to,w/a,b,3/b,c,4/,Total,7", ABC),
        ("a b 3/b c 4/Total 7", ABC),
        ("From,To,Km/Ann,Bob,3/Bob,Cy,4/Grand Total,,7", FRIENDS),
    ],
}


def shape(document):
    return set(document.graph), edges_of(document.graph)


@pytest.mark.parametrize("kind", READ)
def test_an_ordinary_text_is_read_without_a_question(kind):
    for text, meant in READ[kind]:
        assert shape(read_text(text.replace("/", "\n"))) == graph_in(meant), text


@pytest.mark.parametrize("kind", SET_ASIDE)
def test_a_foreign_line_never_becomes_part_of_the_graph_unasked(kind):
    for text, meant in SET_ASIDE[kind]:
        try:
            document = read_text(text.replace("/", "\n"))
        except Ambiguous as choice:
            assert graph_in(meant) in [shape(reading.document) for reading in choice.readings], text
        except InputError as error:
            assert re.match(r"Line \d+ ", str(error)), text
        else:
            assert shape(document) == graph_in(meant), text
            assert re.match(r"Line \d+ .* was (skipped|taken for)", document.notes[0]), text


WORDS = "Oslo Rome Łódź Bern Kyiv Lima Baku Doha Riga Graz Pisa Köln"
NAMES = {
    "from 0": [str(k) for k in range(12)],
    "from 1": [str(k) for k in range(1, 13)],
    "letters": list("abcdefghijkl"),
    "capitals": list("ABCDEFGHIJKL"),
    "indexed": [f"Node{k}" for k in range(1, 13)],
    "words": WORDS.split(),
}
SEPARATORS = [" ", " ", " ", "\t", ",", ", ", ";", "-", " - ", " -- ", " -> "]


def plain_list(chance):
    """The edges of a tree or a random graph, shuffled or sorted either way, and their text."""
    n, seed = chance.randint(3, 12), chance.randrange(10**9)
    graph = nx.gnp_random_graph(n, chance.choice([0.2, 0.35, 0.6]), seed)
    if chance.random() < 0.3 or not graph.edges:
        graph = nx.Graph((v, chance.randrange(v)) for v in range(1, n))
    turn = chance.choice([sorted, lambda e: sorted(e)[::-1], lambda e: chance.sample(e, 2)])
    edges = chance.sample([turn(edge) for edge in graph.edges], graph.size())
    edges = chance.choice([list, list, sorted, lambda e: sorted(e)[::-1]])(edges)
    names = NAMES[chance.choice([*NAMES, "from 0", "from 0", "from 1", "from 1"])]
    pairs, separator = [(names[u], names[v]) for u, v in edges], chance.choice(SEPARATORS)
    return pairs, "".join(f"{u}{separator}{v}\n" for u, v in pairs)


def counts_the_rest(pairs):
    """Whether the first pair gives the numbers of vertices and of edges, in either order."""
    if not pairs[0][0].isdecimal():
        return False
    (n, m), rest = map(int, pairs[0]), {int(v) for pair in pairs[1:] for v in pair}
    is_usual = m == len(pairs) - 1 and max(rest, default=0) < n + (0 not in rest)
    return is_usual or (n, m) == (len(pairs) - 1, len(rest))


def outcome(pairs, text):
    if counts_the_rest(pairs):
        return "counts"
    try:
        document = read_text(text)
    except InputError as error:
        return f"{text!r}: {error}"
    is_same = shape(document) == ({v for pair in pairs for v in pair}, {*map(frozenset, pairs)})
    return "read" if is_same else f"{text!r} became {document.summary}."


def test_plain_lists_of_edges_come_back_without_a_question():
    chance = random.Random(25)
    outcomes = Counter(outcome(*plain_list(chance)) for _ in range(3000))
    assert outcomes.keys() == {"read", "counts"}
    assert outcomes["counts"] < 150
