"""A graph that is too large to run is refused from its opening, and no other graph is."""

import json
import random
from itertools import combinations

import networkx as nx
import pytest
from click.testing import CliRunner

from tests.graphs.graph_files import WRITERS, edges_of
from tests.graphs.large_files import STYLES, large_text
from viz_app.cli import pramviz
from viz_app.graphs import oversize, read_text, reading
from viz_app.graphs.ambiguity import Ambiguous
from viz_app.graphs.formats import scanner, xml_tree
from viz_app.graphs.formats.refusals import TooManyVertices

LIMIT = 12


@pytest.fixture(autouse=True)
def short_openings(monkeypatch):
    monkeypatch.setattr(oversize, "FIRST_OPENING", 250)


@pytest.mark.parametrize("name", STYLES)
def test_a_small_part_of_a_large_file_is_read(name, monkeypatch):
    text, lengths, read = large_text(name, 60_000), [], reading._read_whole

    def counting(source, *rest):
        lengths.append(len(source.raw))
        return read(source, *rest)

    monkeypatch.setattr(reading, "_read_whole", counting)
    for format in None, STYLES[name][0]:
        lengths.clear()
        with pytest.raises(TooManyVertices, match=f"limit is {LIMIT}"):
            read_text(text, format, name, max_vertices=LIMIT)
        assert 0 < sum(lengths) < 22_000, format


@pytest.mark.parametrize("name", ["g.dot", "g.gml", "g.graphml", "g.gexf"])
def test_parsing_stops_at_the_first_vertex_too_many(name, monkeypatch):
    """Also beyond the openings: the work is the same whatever follows."""
    monkeypatch.setattr(oversize, "FIRST_OPENING", 10**9)
    work, take, element = [], scanner.Scanner.take, xml_tree.Element
    monkeypatch.setattr(scanner.Scanner, "take", lambda s: work.append(0) or take(s))
    monkeypatch.setattr(xml_tree, "Element", lambda *parts: work.append(0) or element(*parts))

    def steps(n):
        work.clear()
        with pytest.raises(TooManyVertices):
            read_text(WRITERS[name][1](nx.path_graph(n)), max_vertices=LIMIT)
        return len(work)

    assert steps(LIMIT + 1) == steps(300) > LIMIT


@pytest.mark.parametrize("name", STYLES)
def test_the_limit_is_exact(name):
    text = STYLES[name][1](nx.gnp_random_graph(30, 0.5, seed=1))
    whole = read_text(text, name=name)
    within = read_text(text, name=name, max_vertices=len(whole.graph))
    assert (within.summary, within.notes) == (whole.summary, whole.notes)
    assert edges_of(within.graph) == edges_of(whole.graph)
    with pytest.raises(TooManyVertices):
        read_text(text, name=name, max_vertices=len(whole.graph) - 1)


def lines(rows):
    return "".join(" ".join(map(str, row)) + "\n" for row in rows)


PAIRS = list(combinations(range(1, LIMIT + 1), 2))
LONG = [(v, v + 1) for v in range(1, 900)]
VALUES = random.Random(0).sample(range(1000, 9999), 5000)
MANY_WORDS_FEW_VERTICES = {
    "weights": lines((u, v, w) for (u, v), w in zip(PAIRS * 9, VALUES, strict=False)),
    "other columns": "id,time,source,target\n"
    + "".join(f"{k},{VALUES[k]},{u},{v}\n" for k, (u, v) in enumerate(PAIRS * 9)),
    "row numbers": "  from to\n" + lines((k, *pair) for k, pair in enumerate(PAIRS * 9, 1)),
    "weighted matrix": lines(
        [VALUES[u * v + u + v] * 10**9 * (u != v) for v in range(LIMIT)] for u in range(LIMIT)
    ),
    "comments": lines(("c", *VALUES[k : k + 2]) for k in range(300)) + "p edge 2 1\ne 1 2\n",
    "labels": lines((k, *VALUES[9 * k : 9 * k + 9]) for k in range(1, LIMIT)).replace(" ", " w")
    + "#\n1 2\n",
    "second graph": "graph { a -- b }\ngraph {\n" + lines((u, "--", v) for u, v in LONG) + "}",
    "second GML": "".join(WRITERS["g.gml"][1](nx.path_graph(n)) for n in (3, 99)),
    "second GraphML": "<graphml><graph><node id='a'/></graph><graph>"
    + "".join(f"<node id='{v}'/>" for v in range(99))
    + "</graph></graphml>",
    "groups in GraphML": "<graphml><graph>"
    + "".join(f"<node id='g{v}'><graph><node id='{v}'/></graph></node>" for v in range(LIMIT))
    + "</graph></graphml>",
    "groups in GEXF": "<gexf><graph><nodes>"
    + "".join(f"<node id='g{v}'/><node id='{v}' pid='g{v}'/>" for v in range(LIMIT))
    + "</nodes></graph></gexf>",
    "groups in GML": "graph [\n"
    + lines([f"node [ id {v} isGroup {int(v >= LIMIT)} ]"] for v in range(99))
    + "]",
    "groups in JSON": json.dumps(
        [{"data": {"id": f"g{v}"}} for v in range(LIMIT)]
        + [{"data": {"id": v, "parent": f"g{v}"}} for v in range(LIMIT)]
    ),
}


@pytest.mark.parametrize("kind", MANY_WORDS_FEW_VERTICES)
def test_a_limit_refuses_no_small_graph(kind):
    text = MANY_WORDS_FEW_VERTICES[kind]
    small = read_text(text).graph
    assert len(small) <= LIMIT
    assert nx.utils.graphs_equal(read_text(text, max_vertices=LIMIT).graph, small)


def test_run_and_export_stop_but_info_reads_on(tmp_path):
    path = tmp_path / "g.dot"
    path.write_text("graph { a -- b -- c -- d } and a fault")
    for words in ["run"], ["export", "-o", str(tmp_path / "g.svg")]:
        result = CliRunner().invoke(pramviz, [*words, "cograph", str(path), "--max-vertices", "3"])
        assert isinstance(result.exception, TooManyVertices)
    assert "closing brace" in str(CliRunner().invoke(pramviz, ["info", str(path)]).exception)


@pytest.mark.parametrize(
    "top", ["2\n3 2\n1 2\n2 3\n900 899\n", "3 2\n1 2\n2 3\n900 899\n", "3 2\n1 2\n2 3\n899\n"]
)
def test_a_small_graph_above_larger_cases_or_queries_is_still_offered(top):
    with pytest.raises(Ambiguous) as caught:
        read_text(top + lines(LONG), max_vertices=LIMIT)
    assert caught.value.readings[-1].document.size == "3 vertices, 2 edges"


def test_a_limit_does_not_choose_between_readings():
    text = "40\n1 2\n2 3\n"
    with pytest.raises(Ambiguous) as caught:
        read_text(text, max_vertices=LIMIT)
    assert sorted(len(reading.document.graph) for reading in caught.value.readings) == [4, 40]
    with pytest.raises(TooManyVertices):
        read_text(text, max_vertices=3)
