"""A program's word in the page's requests."""

import base64
import json

import pytest

import algorithms
from tests.programs import CLASH, ENDLESS, FAULTY, NAMED, SUMS, word
from tests.web.received import Received
from viz_app.jobs.job import SMALL
from viz_app.requests import estimates
from viz_app.requests.request import Request
from viz_app.requests.runs import preview_job, run_job
from viz_app.web.app import create_app


@pytest.fixture(scope="module")
def client():
    return create_app().server.test_client()


def messages(response):
    return [json.loads(line) for line in response.get_data().splitlines() if line.strip()]


def run(client, source, graph="values:3,1,4", **more):
    query = {"algorithm": word(source), "graph": graph, "pieces": "1", **more}
    found = messages(client.post("/_player/run", data=query))
    pieces = [each["piece"] for each in found if "piece" in each]
    return pieces and Received(pieces), found[-1]


def test_a_run_has_the_source_once_and_a_frame_for_each_round(client):
    received, last = run(client, CLASH)
    assert last == {"whole": True} and received.head["title"] == "mine.pram: Your input"
    frames = list(received.shown.values())
    assert [frame["code"][2] for frame in frames] == [[0, 0], [3, 5], [7, 8]]
    assert frames[0]["code"][1] == frames[2]["code"][1] and frames[2]["isConflict"]
    assert [type(lines) for _, lines, _ in received.lists["code"]] == [list, int, int]
    assert run(client, SUMS, "")[0].head["graph"]["size"] == "8 values"
    assert run(client, SUMS, "values:7")[0].head["edges"] == [0, 1]


def test_an_error_comes_with_its_line_after_the_rounds_before_it(client):
    received, last = run(client, FAULTY)
    assert last["line"] == 4 and last["error"].startswith("mine.pram, line 4: ")
    assert list(received.shown) == [0, 1, 2] and len(received.head["edges"]) == 4


def test_an_endless_program_sends_few_frames(client):
    received, last = run(client, ENDLESS)
    assert "limit on rounds: 1,000" in last["error"] or "limit on time" in last["error"]
    assert len(received.shown) == 51 and "which we skip" in received.shown[50]["narration"]


@pytest.mark.parametrize(
    ("lines", "limit"),
    [
        ("while 1: pass", "host statements"),
        ("b = array(2000, 2000)", "cells"),
        ("for i, j in parallel(2000, 2000): pass", "processors"),
    ],
)
def test_a_small_job_is_held_to_small_limits(client, lines, limit):
    received, last = run(client, SUMS.replace("for k", f"{lines}\nfor k"))
    assert list(received.shown) == [0] and last["line"] == 4
    assert received.shown[0]["verdict"]["text"] == "Stopped at line 4"
    assert f"limit on {limit}" in last["error"] and "command line" in last["error"]


def test_a_program_is_charged_the_most_that_its_limits_allow():
    for job in (run_job, preview_job):
        costs = {}
        for n in (2, 300):
            fields = {"algorithm": [word(SUMS)], "graph": [graph := f"random:values:{n}"]}
            costs[n] = job(Request(b"", fields, 256)).cost
            assert estimates.limits_on(graph).seconds < costs[n]
        assert costs[2] == SMALL < estimates.limits_on("random:values:300").seconds


def test_the_page_cannot_name_a_file_or_set_the_limits(client, tmp_path):
    (file := tmp_path / "mine.pram").write_text(SUMS)
    for route in ("run", "growth"):
        reply = client.post(f"/_player/{route}", data={"algorithm": str(file), "graph": "values:1"})
        assert "There is no algorithm" in messages(reply)[-1]["error"]
    source = SUMS.replace("for k", "b = array(2000, 2000)\nfor k")
    assert "limit on cells" in run(client, source, limits="")[1]["error"]


def test_inspect_calls_a_processor_by_the_programs_names(client):
    query = {"algorithm": word(SUMS), "graph": "values:3,1,4"}
    report = client.post("/_player/inspect", json={"query": query, "round": 2, "processor": 2}).json
    assert report["name"] == "i = 2"
    assert [(each["kind"], each["name"], each["value"]) for each in report["accesses"]] == [
        ("read", "a[2]", "5"),
        ("read", "a[0]", "3"),
        ("write", "a[2]", "8"),
    ]


def test_files_are_named_after_the_program_in_plain_letters(client):
    own = word(NAMED, '../"<b>"\\größe')
    choices = {"every": "step", "panel": "all", "size": "640x360", "theme": "light", "speed": 1}
    asked = {"query": {"algorithm": own, "graph": "values:3,1"}, "dragged": [], "suffix": "json"}
    *before, last = messages(client.post("/_player/export", json=asked | choices))
    trace = json.loads(base64.b64decode("".join(each.get("piece", "") for each in before)))
    assert last["name"] == "b-größe-graph.json" and trace["result"] == {"answer": [3, 1]}
    form = {"algorithm": own, "sizes": "4,8", "suffix": "csv"}
    assert (
        messages(client.post("/_player/growth/file", data=form))[-1]["name"] == "growth-b-größe.csv"
    )


def test_a_winner_seed_reaches_the_run_the_inspector_and_an_export(client):
    source = (
        'takes("values")\nmodel("crcw-arbitrary")\nb = array(1)\n'
        "for i in parallel(n): b[0] = a[i]\nanswer(b[0])"
    )
    values = [100, 200, 300, 400, 500]
    winner = algorithms.run(word(source), values, winner_seed=2).result["answer"]
    assert winner != values[-1]
    graph = "values:100,200,300,400,500"
    frame = run(client, source, graph, winner_seed="2")[0].shown[1]
    assert f"The answer is {winner}." in frame["narration"] and "seed 2" in str(frame)

    query = {"algorithm": word(source), "graph": graph, "winner_seed": "2"}
    cell = {"query": query, "round": 1, "array": "b", "cell": 0}
    assert messages(client.post("/_player/inspect", json=cell))[-1]["after"] == str(winner)
    choices = {"every": "round", "panel": "all", "size": "640x360", "theme": "light", "speed": 1}
    export = {"query": query, **choices, "dragged": [], "suffix": "json"}
    pieces = [
        m["piece"] for m in messages(client.post("/_player/export", json=export)) if "piece" in m
    ]
    assert json.loads(base64.b64decode(pieces[0]))["result"] == {"answer": winner}
