"""A role that the user gives to a line overrules every guess."""

import pytest

from algorithms import InputError
from tests.graphs.graph_files import edges_of
from tests.graphs.pasted import ABC, P3, graph_in
from viz_app.graphs import read_text
from viz_app.graphs.formats.source import Role


def read(text, **lines):
    """`heading=1` makes line 1 a heading."""
    return read_text(text, roles={number: Role(role) for role, number in lines.items()})


@pytest.mark.parametrize(
    ("text", "lines", "meant"),
    [
        ("Mentor,Pupil\nAnn,Bob\nBob,Cy", {"heading": 1}, "Ann-Bob Bob-Cy"),
        ("x,y,z\na,b,c\nb,c,a", {"heading": 1}, ABC),
        ("source target\na b", {"data": 1}, "source-target a-b"),
        ("a b\nb c\ntotal 3", {"data": 3}, f"{ABC} total-3"),
        ("5 2\n1 2\n2 3", {"data": 1}, f"{P3} 5-2"),
        ("4 3\n1 2\n1 3\n1 4", {"data": 1}, "4-3 1-2 1-3 1-4"),
        ("4 3\n1 2\n1 3\n1 4", {"counts": 1}, "1-2 1-3 1-4"),
        ("4 2\n1 2\n2 3\n3 1", {"counts": 1, "skipped": 4}, f"{P3} 4"),
        ("Size is 4 by 2\n1 2\n2 3", {"counts": 1}, f"{P3} 4"),
        ("{a, b, c, d}\na b\nb c", {"vertices": 1}, f"{ABC} d"),
        ("a b\nb c\nalone: d e", {"vertices": 3}, f"{ABC} d e"),
        ("a b c\n0 1 0\n1 0 1\n0 1 0", {"vertices": 1}, ABC),
        ("a b\n??? !!! ...\nb c", {"skipped": 2}, ABC),
        ("a b\r\n# b c\r\n", {"data": 2}, ABC),
        ("a b\n#1 c", {"data": 2}, "a-b #1-c"),
        ('My data\n{"edges": [["a", "b"], ["b", "c"]]}', {"skipped": 1}, ABC),
        ("graph {\na -- b -- c\nc -- d\n}", {"skipped": 3}, ABC),
        ("# pramviz edge list, version 1\na-b\nb-c", {"skipped": 1}, ABC),
        ("a b\nb c", {"skipped": 99}, ABC),
    ],
)
def test_a_chosen_role_holds(text, lines, meant):
    graph = read(text, **lines).graph
    assert (set(graph), edges_of(graph)) == graph_in(meant)


def test_chosen_counts_must_be_numbers_that_match():
    with pytest.raises(InputError, match="Line 1 should give counts"):
        read("a b\nb c", counts=1)
    with pytest.raises(InputError, match="Line 1 declares 7 edges, but there are 1"):
        read("3 7\n1 2", counts=1)
