"""Each format, opened by a reader of its own."""

import base64
import gzip
import json
import re
from xml.etree import ElementTree
from zipfile import ZipFile

import av
import networkx as nx
import pypdfium2
import pytest
from PIL import Image, ImageChops, ImageSequence, ImageStat
from pptx import Presentation

import algorithms
import viz_app
from algorithms import InputError
from viz_app.export import export, fonts, writers

NAMES = ['<b>#x&"', "</script>", "é"]
GRAPH = nx.path_graph(NAMES)
FOUR = {"every": "round", "rounds": "0:3", "size": (640, 360)}


@pytest.fixture
def made(tmp_path):
    def make(name, **choices):
        export("cograph", GRAPH, tmp_path / name, **{**FOUR, **choices})
        return tmp_path / name

    return make


def distance(a, b):
    return max(ImageStat.Stat(ImageChops.difference(a.convert("RGB"), b.convert("RGB"))).mean)


def test_names_are_text_in_svg(made):
    texts = ElementTree.parse(made("a.svg")).iter("{http://www.w3.org/2000/svg}text")
    assert {*NAMES} <= {text.text for text in texts}


def test_a_pdf_has_a_page_of_text_for_each_frame(made):
    pages = [page.get_textpage().get_text_range() for page in pypdfium2.PdfDocument(made("a.pdf"))]
    assert len(pages) == 4
    for k, text in enumerate(pages):
        assert f"Round {k} of" in text
        assert NAMES[0] in text


def test_films_show_the_numbered_frames(made):
    with ZipFile(made("a.zip")) as archive:
        stills = [Image.open(archive.open(name)).copy() for name in archive.namelist()]
    with Image.open(made("a.gif")) as gif:
        frames = [(f.convert("RGB"), f.info["duration"]) for f in ImageSequence.Iterator(gif)]
    assert [duration for _, duration in frames] == [700, 700, 700, 3700]
    for k, (frame, _) in enumerate(frames):
        assert min(range(4), key=lambda j: distance(frame, stills[j])) == k
    with av.open(made("a.mp4")) as film:
        pictures = [frame.to_image() for frame in film.decode(video=0)]
    assert len(pictures) == 3 * 17 + 89
    assert distance(pictures[-1], stills[-1]) < distance(pictures[-1], stills[0])


def test_slide_notes_are_the_narration_of_the_trace(made):
    rounds = json.loads(made("a.json").read_text())["rounds"]
    slides = Presentation(made("a.pptx")).slides
    notes = [slide.notes_slide.notes_text_frame.text.split("\n")[0] for slide in slides]
    assert notes == [entry["narration"] for entry in rounds]
    assert len(notes) == 4


def test_the_trace_has_the_machines_counters(made):
    trace, cost = (
        json.loads(made("a.json", rounds=None).read_text()),
        algorithms.run("cograph", GRAPH).cost,
    )
    assert (trace["version"], trace["graph"]["vertices"]) == (1, NAMES)
    assert len(trace["rounds"]) == cost.rounds + 1
    assert sum(entry["processors"] for entry in trace["rounds"]) == cost.work


def test_a_notebook_gets_the_player_in_a_frame():
    html = viz_app.show("cograph", GRAPH)._repr_html_()
    assert html.startswith("<iframe")
    assert "scrubber" in html
    assert "</script>" not in html


@pytest.mark.parametrize(
    ("name", "choices", "cause"),
    [
        ("a.doc", {}, "Cannot tell a format"),
        ("a.pdf", {"rounds": "5:2"}, "no range"),
        ("a.pdf", {"rounds": "0:9999"}, "no round 9999"),
        ("a.pdf", {"phase": "none"}, "no phase"),
        ("missing/a.pdf", {}, "no folder"),
    ],
)
def test_refusals_name_the_cause_and_leave_nothing(made, tmp_path, name, choices, cause):
    with pytest.raises(InputError, match=cause):
        made(name, **choices)
    assert list(tmp_path.iterdir()) == []


def test_cancelling_leaves_the_older_file(made, tmp_path):
    def cancel(done, total):
        if total and done == 2:
            raise KeyboardInterrupt

    (older := tmp_path / "a.gif").write_text("older")
    with pytest.raises(KeyboardInterrupt):
        made("a.gif", progress=cancel)
    assert (list(tmp_path.iterdir()), older.read_text()) == ([older], "older")


def test_names_stay_text_in_slides_and_in_the_player(made):
    slide = Presentation(made("a.pptx", rounds="1:3")).slides[-1]
    trace = json.loads(made("a.json", rounds="1:3").read_text())
    assert slide.shapes[0].image.size == (640, 360)
    assert slide.notes_slide.notes_text_frame.text.startswith(trace["rounds"][-1]["narration"])
    page = made("a.html").read_text(encoding="utf-8")
    assert page.count("</script>") == page.count("<script")
    packed = re.search(r">(H4sI[\w+/=]+)<", page)[1]
    data = json.loads(gzip.decompress(base64.b64decode(packed)))
    pieces = [data["pieces"][k] for g in data["frames"][0]["groups"] for k in data["groups"][g]]
    texts = ElementTree.fromstring(f"<svg>{''.join(pieces)}</svg>").iter("text")
    assert {*NAMES} <= {text.text for text in texts}


def test_a_folder_of_frames_replaces_only_older_frames(made, tmp_path):
    made("frames", frames="svg")
    folder = made("frames", frames="png", rounds="1:2")
    assert sorted(file.name for file in folder.iterdir()) == ["frame-0001.png", "frame-0002.png"]
    assert Image.open(folder / "frame-0001.png").size == (640, 360)
    (folder / "notes.txt").write_text("mine")
    with pytest.raises(InputError, match=r"notes\.txt"):
        made("frames", frames="svg")
    assert len(list(folder.iterdir())) == 3


def test_print_has_only_greys_and_a_gif_keeps_its_white(made):
    picture = Image.open(made("a.gif", theme="print", rounds="3", panel="main")).convert("RGB")
    colors = picture.getcolors()
    assert all(r == g == b for _, (r, g, b) in colors)
    assert max(colors)[1] == (255, 255, 255)
    assert len(colors) > 2


def test_a_phase_has_its_own_rounds(made):
    rounds = json.loads(made("a.json", rounds=None, phase="rebuild").read_text())["rounds"]
    wanted = [s.round for s in algorithms.steps("cograph", GRAPH) if s.path[0] == "rebuild"]
    assert [entry["round"] for entry in rounds] == wanted != []


def test_a_missing_extra_says_what_to_install(made, monkeypatch, tmp_path):
    for module in (writers, fonts):
        monkeypatch.setattr(module, "find_spec", lambda name: None)
    with pytest.raises(InputError, match="pip install python-pptx"):
        made("a.pptx")
    with pytest.raises(InputError, match="pip install av"):
        made("a.mp4")
    with pytest.raises(InputError, match=r"\[cjk\]"):
        export("cograph", nx.path_graph(["東", "京"]), tmp_path / "a.png")
