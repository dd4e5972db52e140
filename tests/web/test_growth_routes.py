import base64
import gzip
import json

import pytest
from plotly.offline import get_plotlyjs

import algorithms
from algorithms.running import takes_tree
from tests.programs import word
from viz_app.growth.subjects import comparison_titles
from viz_app.requests.runs import lesson_of
from viz_app.web.app import create_app

ONE_BY_ONE = """\
takes("values")
for k in range(n):
    for i in parallel(1):
        a[k] = 0
answer(a)
"""


@pytest.fixture(scope="module")
def client():
    return create_app(max_vertices=20).server.test_client()


@pytest.fixture(scope="module")
def ask(client):
    def post(route, **form):
        reply = client.post(f"/_player/{route}", data={"algorithm": "cograph", **form})
        return [json.loads(line) for line in reply.get_data().splitlines()]

    return post


def test_points_come_one_by_one_and_are_saved(ask):
    pieces = [message["piece"] for message in ask("growth") if "piece" in message]
    sizes = [[row[0] for row in piece["tables"][0]["rows"][1:]] for piece in pieces]
    assert sizes == [["8"], ["8", "16"]]
    file = ask("growth/file", suffix="json")[-1]
    assert file["name"] == "growth-cograph.json"
    assert json.loads(base64.b64decode(file["data"]))["sizes"] == [8, 16]


@pytest.mark.parametrize(
    ("route", "form", "reason"),
    [
        ("growth", {"sizes": "8, 21"}, "limit of 20"),
        ("growth", {"algorithm": []}, "1 to 4 algorithms"),
        ("growth", {"algorithm": "packing", "compare": "1"}, "one way only"),
        ("growth", {"algorithm": ["interval", "cograph"], "compare": "1"}, "one algorithm"),
        (
            "growth",
            {"algorithm": "interval", "set": "pivots=slices", "compare": "1"},
            "every value",
        ),
        ("growth", {"theme": "pink"}, "theme"),
        ("growth/file", {"suffix": "gif"}, "not as '.gif'"),
    ],
)
def test_bad_requests_are_refused(ask, route, form, reason):
    [message] = ask(route, **form)
    assert reason in message["error"] and "--" not in message["error"]


def last_piece(messages):
    return [message["piece"] for message in messages if "piece" in message][-1]


@pytest.mark.every(3)
@pytest.mark.parametrize("name", algorithms.names())
def test_the_link_of_a_point_names_the_run_that_was_measured(ask, name):
    compare = "1" * (name in comparison_titles())
    family = "p4-sparse" * takes_tree(name)  # or its comparison would run on a cotree
    form = {"algorithm": name, "family": family, "sizes": "9", "seed": "5", "compare": compare}
    piece = last_piece(ask("growth", **form))
    assert len(piece["runs"]) > bool(compare)
    for [run] in piece["runs"]:
        works = [snapshot.work for snapshot in lesson_of(run["query"], 20).steps()]
        assert run["query"]["graph"].endswith(":9:5") and not run["obstacle"]
        assert run["rounds"] == len(works) and f", work {sum(works):,}." in run["about"]


def test_a_point_that_the_page_cannot_open_says_why(ask):
    piece = last_piece(ask("growth", algorithm=word(ONE_BY_ONE, "slow"), sizes="8,2100"))
    small, large = piece["plots"][0]["data"][0]["hovertext"]
    assert "Click to open" in small and "too large to open" in large and "Click" not in large
    assert [bool(run["obstacle"]) for run in piece["runs"][0]] == [False, True]
    piece = last_piece(ask("growth", algorithm="path-cover", family="balanced-cotree", sizes="4"))
    assert "cotree cannot be opened" in piece["runs"][0][0]["obstacle"]


def test_plotly_comes_from_its_package_compressed_and_cacheable(client):
    address, script = "/_player/plotly.min.js", get_plotlyjs().encode()
    packed = client.get(address, headers={"Accept-Encoding": "gzip"})
    assert gzip.decompress(packed.data) == script == client.get(address).data
    assert packed.cache_control.max_age > 0 and "Accept-Encoding" in packed.vary
    again = client.get(address, headers={"If-None-Match": packed.headers["ETag"]})
    assert (again.status_code, again.data) == (304, b"")
