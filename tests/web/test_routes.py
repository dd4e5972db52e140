import json
import math
import re

import pytest

import algorithms
from tests.sample_runs import sample_scenes
from viz_app.lessons import LESSONS
from viz_app.requests.encoding import KEYFRAME_EVERY, OPTIONAL
from viz_app.resources import data_folder
from viz_app.scene.model import fields_of
from viz_app.web.app import create_app

PYRAMID = {"algorithm": "p4-comparability", "graph": "pyramid"}


@pytest.fixture
def client():
    return create_app(max_vertices=40).server.test_client()


def last_line(response):
    return json.loads(response.get_data().splitlines()[-1])


def test_keyframes_and_deltas_rebuild_every_panel(client):
    run = last_line(client.post("/_player/run", data=PYRAMID))["run"]

    def contents(version, depth=0):
        panel = run["panels"][version]
        assert depth <= KEYFRAME_EVERY
        base = set() if panel["base"] is None else contents(panel["base"], depth + 1)
        return base - set(panel["drop"]) | set(panel["add"])

    def plain(thing):
        fields = {k: v for k, v in thing.items() if k not in ("kind", "mark", "marks")}
        fields = {k: v for k, v in fields.items() if v or k not in OPTIONAL}
        if thing.get("kind") == "grid":
            fields.update({k: run["headings"][thing[k]] for k in ("rows", "columns")})
        return json.dumps(fields, sort_keys=True)

    expected = sample_scenes(LESSONS["p4-comparability"], "pyramid")
    for frame, scene in zip(run["frames"], expected, strict=True):
        panels = (*scene.panels, scene.processors, scene.idea, scene.inset)
        for version, panel in zip(frame["panels"], panels, strict=True):
            if panel is None:
                assert version is None
                continue
            sent = {plain(run["things"][k]) for k in contents(version)}
            assert sent == {plain(fields_of(thing)) for thing in panel.things}
    assert any(panel["base"] is not None for panel in run["panels"])


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"graph": __file__}, "no sample named"),
        ({"graph": "-"}, "no sample named"),
        ({"graph": "link7:abc"}, "newer pramviz"),
        ({"algorithm": "<b>"}, "no algorithm '<b>'"),
        ({"flip": "1-4"}, "first edge"),
    ],
)
def test_a_bad_link_gets_its_reason(client, change, cause):
    assert cause in last_line(client.post("/_player/run", data=PYRAMID | change))["error"]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("\n".join(f"v{k}" for k in range(41)), "too many vertices to run: the limit is 40"),
        ("a b\n" * 1_300_000, "5 MB"),
    ],
    ids=["vertices", "bytes"],
)
def test_pasted_text_has_limits(client, text, cause):
    assert cause in client.post("/_player/read", data=text).json["error"]


def test_the_page_and_the_player_name_no_algorithm():
    assets = data_folder("assets")
    files = [
        *assets.rglob("*.js"),
        *assets.rglob("*.css"),
        *assets.parent.glob("viz_app/web/**/*.py"),
        *assets.parent.glob("viz_app/export/**/*.py"),
        *assets.parent.glob("viz_app/growth/**/*.py"),
    ]
    assert len(files) > 20
    for file in files:
        text = file.read_text(encoding="utf-8").lower()
        quoted = re.findall(r"""(?<=["'`=])[a-z0-9-]+(?=["'`&])""", text)
        assert not set(quoted) & set(algorithms.names()), file


def draw(client, **request):
    return client.post("/_player/draw", json=request).json


def test_typed_text_keeps_the_known_positions_and_finds_room_for_the_rest(client):
    drawing = {"names": list("abc"), "edges": [[0, 1]], "at": [[0, 0], [100, 0], [50, 80]]}
    reply = draw(client, drawing=drawing, text="a b\nb c\nc d")["drawing"]
    assert (reply["at"][:3], reply["edges"]) == (drawing["at"], [[0, 1], [1, 2], [2, 3]])
    assert min(math.dist(reply["at"][3], known) for known in drawing["at"]) > 40


def test_vertices_drawn_on_top_of_each_other_are_run_apart(client):
    drawing = {"names": list("abc"), "edges": [[0, 1], [1, 2]], "at": [[0, 0], [0, 0], [300, 9]]}
    at = draw(client, graph=draw(client, drawing=drawing)["graph"])["drawing"]["at"]
    assert math.dist(at[0], at[1]) > 30


@pytest.mark.parametrize(
    "change", [{"names": ["a", "a"]}, {"edges": [[0, 2]]}, {"edges": [[1, 1]]}, {"at": [["x", 0]]}]
)
def test_a_bad_drawing_is_refused(client, change):
    drawing = {"names": ["a", "b"], "edges": [], "at": [], **change}
    assert "cannot use this drawing" in draw(client, drawing=drawing)["error"]
