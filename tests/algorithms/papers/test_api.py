"""What holds for every algorithm of the papers."""

import json

import networkx as nx
import pytest

import algorithms
from algorithms.running import is_sequential
from tests.helpers import PAPERS, g6, threshold_graph

PARALLEL = [name for name in PAPERS if not is_sequential(name)]
each_parallel = pytest.mark.parametrize("name", PARALLEL)
each_algorithm = pytest.mark.parametrize("name", PAPERS)


@each_algorithm
def test_the_cost_is_the_sum_of_the_snapshots(name):
    snapshots = list(algorithms.steps(name, g6("E}Y_")))
    report = json.loads(json.dumps(algorithms.run(name, g6("E}Y_")).to_dict()))
    cost, counts = report["cost"], [s.processors for s in snapshots]
    assert [s.round for s in snapshots] == list(range(1, cost["rounds"] + 1))
    assert (cost["work"], cost["peak_processors"]) == (sum(s.work for s in snapshots), max(counts))
    assert sum(part["work"] for part in cost["parts"]) == cost["work"]
    assert report["algorithm"] == name
    if name in PARALLEL:
        assert (cost["parts"][-1]["name"], cost["work"]) == (name, sum(counts))
    else:
        assert (cost["model"], cost["peak_processors"]) == ("RAM", 1)
        assert cost["work"] == sum(s.reads + s.writes for s in snapshots)


@each_algorithm
def test_every_round_explains_itself_and_replays_later(name):
    for s in list(algorithms.steps(name, g6("E}Y_"))):
        accesses = s.replay(range(s.processors))
        assert s.purpose and s.processors > 0
        assert sum(len(a.ids) for a in accesses if a.kind == "read") == s.reads
        assert sum(len(a.ids) for a in accesses if a.kind == "write") == s.writes


@each_parallel
def test_a_weaker_model_is_refused_and_a_stronger_one_reported(name):
    with pytest.raises(algorithms.Conflict):
        algorithms.run(name, g6("E}Y_"), model="erew")
    run = algorithms.run(name, g6("E}Y_"), model="crcw-priority")
    assert run.to_dict()["cost"]["model"] == "CRCW-priority"


@pytest.mark.parametrize(
    ("graph", "message"),
    [
        (nx.Graph(), "no vertices"),
        (nx.DiGraph([(0, 1)]), "undirected"),
        (nx.MultiGraph([(0, 1)]), "simple"),
        (nx.Graph([(0, 0)]), "loop"),
        (nx.Graph([(1, "1")]), "written '1'"),
        (nx.empty_graph(257), "limit is 256"),
        ([(0, 1)], "not list"),
    ],
)
def test_bad_input_is_refused_before_the_first_round(graph, message):
    with pytest.raises(algorithms.InputError, match=message):
        algorithms.steps("p4-comparability", graph)


def test_the_limit_can_be_raised():
    run = algorithms.run("p4-comparability", nx.empty_graph(300), max_vertices=300)
    assert run.result["member"]


def test_unknown_names_are_refused():
    with pytest.raises(algorithms.InputError, match="p4-comparability"):
        algorithms.steps("p5", nx.path_graph(2))
    with pytest.raises(algorithms.InputError, match="no option 'flop'"):
        algorithms.steps("p4-comparability", nx.path_graph(2), flop=1)


@pytest.mark.every(3)
@each_parallel
@pytest.mark.parametrize("family", [nx.path_graph, threshold_graph])
def test_rounds_grow_polylogarithmically(name, family):
    """Eight times the vertices, and log² n grows about threefold."""
    small, large = (algorithms.run(name, family(n)).cost.rounds for n in (16, 128))
    assert large / small <= (7 / 4) ** 2
