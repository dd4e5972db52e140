"""A pasted text gives the graph that its writer means, a choice that holds it, or a refusal."""

import csv
import re
from pathlib import Path

import pytest

from algorithms import InputError
from tests.graphs.graph_files import edges_of
from tests.graphs.pasted import AMBIGUOUS, READ, REFUSED, graph_in
from viz_app.graphs import read_bytes, read_text
from viz_app.graphs.ambiguity import Ambiguous

FOLDER = Path(__file__).with_name("typed")
with (FOLDER / "manifest.tsv").open(encoding="utf-8") as file:
    MANIFEST = {row["file"]: row for row in csv.DictReader(file, delimiter="\t")}
CAUSES = {"legacy-encoding.csv": "UTF-8"}


def shape(document):
    return set(document.graph), edges_of(document.graph)


def saved(text):
    """As editors, shells and chat windows hand a text over."""
    yield text.encode()
    yield text.replace("\n", "\r\n").encode("utf-8-sig")
    yield text.replace("\n", " \t\r\n").encode("utf-16")
    yield f"\n\n{text}\n\n".encode()
    if "```" not in text:
        yield f"```\n{text}\n```\n".encode()


@pytest.mark.parametrize("name", MANIFEST)
def test_the_manifest_holds(name):
    row, data = MANIFEST[name], (FOLDER / name).read_bytes()
    if row["must"] == "refuse":
        with pytest.raises(InputError, match=CAUSES.get(name, row["cause"].split(" is not")[0])):
            read_bytes(data, name=name)
        return
    meant = graph_in(f"{row['vertices']} {row['edges']}")
    for copy in saved(data.decode()):
        for suffix in (name, ""):
            try:
                document = read_bytes(copy, name=suffix)
            except Ambiguous as choice:
                assert row["must"] == "read or refuse"
                assert meant in [shape(reading.document) for reading in choice.readings]
            else:
                assert shape(document) == meant
                assert document.notes or row["must"] == "read"


@pytest.mark.parametrize("kind", READ)
def test_each_kind_however_it_is_written_and_saved(kind):
    for text, meant in READ[kind]:
        for data in saved(text):
            document = read_bytes(data)
            assert shape(document) == graph_in(meant), data
            assert {type(name) for name in document.graph} == {str}


@pytest.mark.parametrize(("text", "formats", "meant"), AMBIGUOUS)
def test_two_fair_readings_are_offered_and_each_can_be_forced(text, formats, meant):
    with pytest.raises(Ambiguous) as caught:
        read_text(text)
    assert " or ".join(f"--format {f}" for f in formats) in caught.value.command_advice
    readings = caught.value.readings
    assert shape(readings[-1].document) == graph_in(meant) != shape(readings[0].document)
    for reading in readings:
        assert shape(read_text(text, reading.format)) == shape(reading.document)


@pytest.mark.parametrize(("text", "cause"), REFUSED)
def test_a_reading_with_a_mark_is_refused(text, cause):
    with pytest.raises(InputError, match=cause) as caught:
        read_text(text)
    assert not isinstance(caught.value, Ambiguous)


@pytest.mark.parametrize(
    ("text", "vertex"), [("4 3\na b\nb c\nc d", "4"), ("u=1 v=2", "u=1"), ("u v\na b\nb c", "u")]
)
def test_a_format_overrules_the_judgement(text, vertex):
    assert vertex in read_text(text, "edgelist").graph


@pytest.mark.parametrize(
    ("text", "note"),
    [
        ("4 3\n1 2 5\n2 3 1\n3 4 2\n1 4\n2 4\n1 3", "Line 5 .* skipped.*1 more line, from line 7"),
        ("1: 2\n2: 1\n\n1: 3\n3: 1", "Line 4 .* skipped"),
        ("1: 2\n2: 1\n\nPlanar: Yes\nRadius: 1", "Line 4 .* skipped. Line 5 .* skipped"),
        ("x y\na b\nb c", "Line 1 .* read as part of the graph"),
        ("a b\nb \\c", "read as the name of one vertex"),
        ("A: b c\nB: a\nC: a", "'B' and 'b' are different"),
        ("5 4\n2 5\n3 2\n1 2\n4 3\n1 4", "may also be meant as counts"),
        ("1: 2 0\n2: 1 0", "last 0 of each list"),
        ("0 4 -1\n4 0 2\n-1 2 0", "-1 for no edge"),
        ("1 a b\n2 b c", "numbers of the rows"),
        ("4 2\na b\nb c", "Added 1 vertex .* 'd'"),
        ("a -> c -> b\nb -> d -> e\nf -> a", "may also be meant as each vertex followed by"),
        ("Edge 1 2\nEdge 2 3", "'Edge' before each edge"),
        ("a b\nb c\nEND", "Line 3 .* was skipped"),
        ("a: b\nb: c\nStart: a", "Line 3 .* read as part of the graph"),
    ],
)
def test_what_is_assumed_or_set_aside_has_a_note(text, note):
    assert re.search(note, " ".join(read_text(text).notes))


@pytest.mark.parametrize(
    ("text", "order"),
    [
        ("3\n2: 1 3\n1: 2\n3: 2", "3 2 1"),
        ("3\n1: 0 2\n0: 1\n2: 1", "1 0 2"),
        ("1 Jean-Luc\n2 Anne-Marie", "1 Jean-Luc 2 Anne-Marie"),
    ],
)
def test_lists_give_their_vertices_in_the_order_of_the_lines(text, order):
    assert list(read_text(text).graph) == order.split()
