"""What the routes make of the pool: their estimates, and what a worker remembers."""

import json

import networkx as nx
import pytest

import algorithms
from viz_app import graphs
from viz_app.graphs.graph6 import to_code
from viz_app.growth.plan import read_plan
from viz_app.jobs.job import SMALL
from viz_app.requests import estimates, growth, replays
from viz_app.requests.inspection import inspection_job
from viz_app.requests.request import Request


def words_for(n):
    graph = nx.relabel_nodes(nx.path_graph(n), str)
    link = graphs.to_link(graphs.Document(graph, "drawing"))
    return [f"random:path:{n}", f"random:tree:{n}", f"g6:{to_code(graph)}", link]


def arrays_of(n):
    kinds = ("values", "cells", "list", "brackets", "expression")
    seeded = [f"random:{kind}:{n}" for kind in kinds]
    return [*seeded, *(graphs.open_in_page(word).input for word in seeded)]


def test_size_is_told_from_any_word_for_the_input():
    for word in [*words_for(46), *arrays_of(100), *graphs.samples(), "", "link1:x", "random:"]:
        assert estimates.of_run(word) <= SMALL, word
    long_names = graphs.to_link(graphs.Document(nx.path_graph(["a" * 10**6, "b"]), "drawing"))
    for word in [*words_for(50), *arrays_of(1000), long_names]:
        assert estimates.of_run(word) > SMALL, word[:40]
    assert estimates.of_reading(5_000) <= SMALL < estimates.of_reading(500_000)
    for algorithm, most in (("prefix-sums", "4096"), ("cograph", "256")):
        small, large = (read_plan([algorithm], sizes=sizes) for sizes in (None, most))
        assert estimates.of_growth(small) <= SMALL < estimates.of_growth(large)


def inspecting(round):
    query = {"algorithm": "p4-comparability", "graph": "pyramid"}
    job = inspection_job(
        Request(json.dumps({"query": query, "round": round, "processor": 0}).encode(), {}, 256)
    )
    return job.function(*job.arguments)


def inspected(round):
    """The rounds that it took, and the report."""
    *progress, report = inspecting(round)
    return len(progress), report


@pytest.fixture
def fresh():
    """The report of a worker that remembers nothing. It goes on remembering nothing."""

    def report(round):
        replays._replays.clear()
        found = inspected(round)[1]
        replays._replays.clear()
        return found

    replays._replays.clear()
    return report


def test_stepping_either_way_repeats_no_round(fresh):
    expected = {round: fresh(round) for round in (30, 60, 65)}
    assert inspected(60) == (60, expected[60])
    assert inspected(30) == (0, expected[30])
    left = inspecting(90)
    next(left), next(left), left.close()
    assert inspected(65) == (3, expected[65])


def test_without_room_only_the_latest_round_is_kept(fresh, monkeypatch):
    expected = {round: fresh(round) for round in (10, 20, 21)}
    monkeypatch.setattr(replays, "MOST_BYTES", 1)
    for round, taken in ((20, 20), (20, 0), (21, 1), (10, 10)):
        assert inspected(round) == (taken, expected[round])
    near = inspecting(20)
    next(near)
    assert inspected(21)[1] == expected[21]  # it overtakes the other
    assert list(near)[-1] == expected[20]


@pytest.mark.parametrize("round", [0, -1, 10**6])
def test_a_round_that_does_not_exist(round):
    with pytest.raises(algorithms.InputError, match=f"no round {round}"):
        inspected(round)


def test_saving_a_plot_repeats_no_run(monkeypatch):
    plan = read_plan(["cograph"], sizes="8,9")
    list(growth._plot_messages(plan, "light", wants_svg=False))
    monkeypatch.delattr(algorithms, "steps")
    assert list(growth._file_messages(plan, "light", "json"))[-1]["name"] == "growth-cograph.json"
