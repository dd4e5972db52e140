import json
import socket

import pytest

import algorithms
from tests.helpers import g6
from viz_app.graphs import samples


def test_list(pramviz):
    listed = json.loads(pramviz("list", "--json")[1])
    assert {*listed["algorithms"], *listed["primitives"]} == {*algorithms.names()}
    assert listed["primitives"]["reduction"] == "values" and "pyramid" in listed["samples"]
    assert "Zachary's karate club (34 vertices, 78 edges)" in pramviz("list")[1]


def test_info_reads_standard_input(pramviz):
    assert json.loads(pramviz("info", "-", "--json", stdin=b"a b\nb a\nc")[1]) == {
        "vertices": ["a", "b", "c"],
        "edges": [["a", "b"]],
        "notes": ["Dropped 1 repeated or reversed edge."],
    }


def test_a_name_cannot_steer_the_terminal(pramviz):
    assert r"a\x9b" in pramviz("info", "-", stdin="a\x9b b".encode())[1]


@pytest.mark.parametrize("graph", ["pyramid", "g6:E}Y_"])
def test_run_prints_what_python_returns(pramviz, graph):
    status, out, err = pramviz("run", "p4-comparability", graph, "--json")
    assert (status, err) == (0, "")
    assert json.loads(out) == algorithms.run("p4-comparability", g6("E}Y_")).to_dict()


@pytest.mark.parametrize(
    ("algorithm", "word", "options"),
    [
        ("comparability", "primitives=paper", {"primitives": "paper"}),
        ("p4-comparability", "flip=0-1", {"flip": [(0, 1)]}),
        ("vertex-partitioning", "complement=1", {"complement": True}),
        ("vertex-partitioning", "complement=0", {}),
    ],
)
def test_set_takes_an_option_as_a_link_spells_it(pramviz, algorithm, word, options):
    printed = json.loads(pramviz("run", algorithm, "g6:Ch", "--set", word, "--json")[1])
    assert printed == algorithms.run(algorithm, g6("Ch"), **options).to_dict()
    assert (printed == algorithms.run(algorithm, g6("Ch")).to_dict()) == (not options)


def test_a_no_is_a_finished_run(pramviz):
    status, out, _ = pramviz("run", "p4-comparability", "co-c7")
    assert status == 0 and "member: no\nwitness: cycle 0→2→4→0" in out


@pytest.mark.parametrize(
    ("words", "line"),
    [
        ("comparability kite", "orientation_count: 12"),
        ("modular-decomposition three-kinds", "tree: prime(parallel(series(0, 3), 2), 1, 4, 5)"),
        ("path-cover spider-and-join", "paths: 0–1–2–7–3–5–4–6"),
        ("cograph fork", "witness: the P4 3–0–4–1 (found off the clock)"),
    ],
)
def test_results_are_printed_for_people(pramviz, words, line):
    assert line in pramviz("run", *words.split())[1].splitlines()


@pytest.mark.parametrize(
    ("words", "status", "cause"),
    [
        ("run p4-comparability piramid", 2, "Did you mean 'pyramid'?"),
        ("run p5 pyramid", 2, "no algorithm 'p5'"),
        ("run p4-comparability g6:E}", 2, "graph6 code for 6 vertices"),
        ("run p4-comparability g6:?", 2, "no vertices"),
        ("run p4-comparability karate --max-vertices 30", 2, "limit is 30"),
        ("run p4-comparability", 2, "Missing argument"),
        ("run comparability net --set primitives=best", 2, "one of: simple, paper; not 'best'"),
        ("run cograph fork --set flip=0-1", 2, "no option 'flip'. Choose from: bunches_only"),
        ("run cograph fork --set bunches_only=no", 2, "one of: 0, 1"),
        ("run packing random:cells:4 --set root=1", 2, "none to set"),
        ("run reduction values:1,2 --set operation=mean", 2, "sum"),
        ("run cograph fork --set paper", 2, "NAME=VALUE"),
        ("export packing random:cells:4 -o a.json --set primitives=paper", 2, "no option"),
        ("run comparability net --model erew --set primitives=paper", 3, "EREW conflict"),
        ("info .", 2, "Cannot read"),
        ("serve --port 70000", 2, "not in the range"),
        ("run p4-comparability pyramid --model erew", 3, "EREW conflict in round"),
    ],
)
def test_an_error_is_one_line(pramviz, words, status, cause):
    got, out, err = pramviz(*words.split())
    assert (got, out, err.count("\n")) == (status, "", 1) and cause in err


def test_a_busy_port_is_named(pramviz):
    with socket.create_server(("127.0.0.1", 0)) as busy:
        port = busy.getsockname()[1]
        status, _, err = pramviz("serve", "--port", str(port), "--no-browser")
    assert status == 2 and f"Port {port} is in use" in err


def test_no_command_serves_and_opens_a_browser(pramviz, monkeypatch):
    calls = []
    monkeypatch.setattr("viz_app.web.server.serve", lambda *a, **k: calls.append((a, k)))
    assert pramviz()[0] == 0
    assert calls == [
        (("127.0.0.1", 8050, 256), {"open_browser": True, "workers": None, "prefix": "/"})
    ]


def test_a_seed_chooses_the_winners(pramviz):
    def forest(*words):
        printed = pramviz("run", "shiloach-vishkin", "karate", "--json", *words)[1]
        return json.loads(printed)["result"]["forest"]

    seeded = algorithms.run("shiloach-vishkin", samples()["karate"].graph, winner_seed=3)
    assert forest("--winner-seed", "3") == seeded.result["forest"] != forest()
    assert pramviz("run", "cograph", "house", "--winner-seed", "x")[0] == 2


def test_the_hosts_cells_are_printed_unless_there_are_none(pramviz):
    assert "host: read or loaded 1 cell between" in pramviz("run", "packing", "cells:1,_,2")[1]
    assert "host" not in pramviz("run", "reduction", "values:1,2,3")[1]
