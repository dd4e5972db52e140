"""The last frame of a sequential "no" shows the result's witness, and its sentences are true."""

import re
from itertools import pairwise

import networkx as nx
import pytest

import algorithms
from tests.algorithms.papers.witnesses import (
    CHAIN,
    HOLE,
    NET,
    RULES_OUT,
    TRIPLE,
    check_witness,
    forced_by,
    host_of,
)
from tests.helpers import WITH_FORMS, atlas, document, g6, marked, shuffled
from tests.teaching.checks import all_panels, check_panel, check_reasons
from viz_app.graphs import samples
from viz_app.lessons import LESSONS, scenes
from viz_app.requests.classes import _class_messages

CLAW = samples()["long-claw"].graph
CASES = [
    ("interval", nx.house_graph(), (HOLE, "graph", False)),
    ("interval", CLAW, (TRIPLE, "graph", False)),
    ("cointerval", NET, (CHAIN, "graph", False)),
    ("cointerval", nx.path_graph(6), (HOLE, "complement", False)),
    ("chordal-comparability", nx.cycle_graph(6), (HOLE, "graph", False)),
    ("chordal-comparability", NET, (CHAIN, "graph", False)),
    ("permutation", nx.cycle_graph(6), (TRIPLE, "graph", False)),
    ("permutation", nx.cycle_graph(5), (CHAIN, "graph", False)),
    ("permutation", g6("FXAgg"), (CHAIN, "complement", False)),
    ("circular-permutation", nx.cycle_graph(5), (CHAIN, "graph", False)),
    ("circular-permutation", CLAW, (TRIPLE, "graph", True)),
    ("circular-permutation", g6("GXAgg?"), (CHAIN, "complement", True)),
]


def last_frame(lesson, graph):
    *_, last = scenes(lesson(document(graph), {}))
    for panel in all_panels(last):
        check_panel(panel)
    check_reasons([last])
    return last


def edges(pairs):
    return {*map(frozenset, pairs)}


def check_hole(last, witness, host):
    hole, is_own = witness["vertices"], witness["of"] == "graph"
    for panel in last.main, last.side:
        drawn = marked(panel, "edge of the hole" if is_own else "non-edge of G")
        assert edges(drawn) == edges(host.subgraph(hole).edges)
    for v, link in zip(hole, last.links[1:], strict=True):
        found = re.search(r"(\S+) (?:end first.* Then|sees only) (\S+) and (\w+)", link.narration)
        assert found[1] == v and {found[2], found[3]} == {*host[v]} & {*hole}


def check_triple(last, witness, host):
    paths = witness["paths"]
    for panel in last.main, last.side:
        assert marked(panel, "one of the triple") == {*witness["vertices"]}
        assert edges(marked(panel, "edge of a path")) == edges(
            e for p in paths for e in pairwise(p)
        )
    for path, link in zip(paths, last.links[-3:], strict=True):
        (third,) = {*witness["vertices"]} - {*path}
        assert link.narration.startswith(f"Could {third} lie") and "–".join(path) in link.narration
        assert edges(marked(link.main, "edge of a path")) == edges(pairwise(path))
        assert marked(link.main, "its neighbour") == {*host[third]}


def check_chain(last, witness, host):
    arcs, is_h = [*map(tuple, witness["arcs"])], "switched_at" in witness
    assert last.main.title == (
        "G" if witness["of"] == "graph" else "The complement" + " of H" * is_h
    )
    assert marked(last.main, "an arc and its reverse") == {arcs[0], arcs[-1]}
    assert marked(last.main, "arc of the chain") == {*arcs[1:-1]}
    for (cause, effect), link in zip(pairwise(arcs), last.links[1 - len(arcs) :], strict=True):
        assert marked(link.main, "the arc that forces") == {cause}
        assert effect in forced_by(host, *cause)
        assert f"{'→'.join(cause)} forces {'→'.join(effect)}" in link.narration


def check_ending(lesson, graph):
    """Gives the kind of the witness, if there is one."""
    result = algorithms.run(lesson.algorithm, graph, **lesson.setting).result
    if result["member"]:
        return None
    witness, last = result["witness"], last_frame(lesson, graph)
    check_witness(lesson.algorithm, graph, witness)
    check = {HOLE: check_hole, TRIPLE: check_triple, CHAIN: check_chain}[witness["kind"]]
    check(last, witness, host_of(graph, witness))
    failure, _, claim = last.narration.partition(" Off the clock")
    assert witness["kind"].replace("-", " ") in claim and len(last.narration) <= 235
    assert ("complement" in claim) == (witness["of"] == "complement")
    assert re.findall(r"switched at (\w+)", claim) == [*filter(None, [witness.get("switched_at")])]
    assert last.links[0].narration.startswith(failure)
    assert any(key.style.color == "alert" for key in last.links[0].main.legend)
    assert re.search("transitively|middle|ends first|one hole", last.why) and len(last.why) <= 190
    return witness["kind"], witness["of"], "switched_at" in witness


@pytest.mark.parametrize(("name", "graph", "kind"), CASES)
def test_each_kind_of_witness_is_drawn_and_stepped_through(name, graph, kind):
    assert check_ending(LESSONS[name], graph) == kind


@pytest.mark.slow
@pytest.mark.parametrize("form", [k for k, f in WITH_FORMS.items() if f.algorithm in RULES_OUT])
def test_small_graphs_under_each_rule(form):
    lesson = WITH_FORMS[form]
    graphs = [graph for name, graph, _ in CASES if name == lesson.algorithm] + atlas(7)[300::150]
    assert len({check_ending(lesson, shuffled(g, k)) for k, g in enumerate(graphs)} - {None}) >= 2


@pytest.mark.every(3)
@pytest.mark.parametrize("prefix", ["", "a very long name, number "])
@pytest.mark.parametrize("name", ["interval", "chordal-comparability", "permutation"])
def test_a_long_witness_is_drawn_with_a_gap(name, prefix):
    last = last_frame(LESSONS[name], nx.relabel_nodes(nx.cycle_graph(20), lambda v: f"{prefix}{v}"))
    labels = [thing.label for thing in last.side.things if hasattr(thing, "id")]
    if name == "permutation":
        assert " … " in labels
    else:
        assert f"{21 - len(labels)} more" in labels
        assert last.links[-1].narration.endswith("The same goes for 12 more vertices.")


def test_each_no_in_classes_leads_to_the_witness():
    source = samples()["c5"]
    answers = [m["piece"] for m in _class_messages("c5", {}, 256) if "piece" in m]
    own = [answer for answer in answers if answer["query"]["algorithm"] in RULES_OUT]
    assert len(own) == len(RULES_OUT)
    for answer in own:
        frames = list(scenes(LESSONS[answer["query"]["algorithm"]](source, answer["query"])))
        assert not answer["yes"] and "Off the clock we find" in frames[answer["round"]].narration
