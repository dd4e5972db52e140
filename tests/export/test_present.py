"""Slides for the lecture hall: what they stage, and how large."""

from functools import partial
from itertools import pairwise
from xml.etree import ElementTree

import pytest
from click.testing import CliRunner
from pypdf import PdfReader

from algorithms import InputError
from tests.export.text_boxes import text_boxes
from tests.helpers import EVERY_FORM, WITH_FORMS
from tests.sample_runs import sample_scenes
from viz_app.cli import pramviz
from viz_app.export import export
from viz_app.export.choices import Choices
from viz_app.export.frame_plan import FramePlan
from viz_app.graphs import samples
from viz_app.lessons import LESSONS
from viz_app.scene.text import balanced, lines_of


@pytest.mark.every(8)
@pytest.mark.parametrize("name", EVERY_FORM)
def test_no_text_of_the_default_sample_is_under_16_pixels(name, tmp_path):
    lesson = WITH_FORMS[name]
    choices = {"frames": "svg", "layout": "present", "options": lesson.setting}
    export(lesson.algorithm, lesson.samples[0], tmp_path / "out", **choices)
    for path in sorted((tmp_path / "out").iterdir()):
        boxes = text_boxes(ElementTree.parse(path).getroot())
        sizes = [((bottom - top) / 0.7, text) for text, (_, top, _, bottom) in boxes]
        assert min(sizes)[0] > 15.99 and max(sizes)[0] > 23.99, (path.name, min(sizes))


@pytest.mark.parametrize("name", ["path-cover", "interval"])
def test_each_new_idea_is_presented_once_and_never_over_the_certificate(name):
    *steps, last = (scene for scene in sample_scenes(LESSONS[name]) if scene.ends_step)
    new = [b.idea for a, b in pairwise(steps) if b.idea not in (None, a.idea)]
    shown = [panel for scene in steps for panel in scene.presented if panel.title == "The idea"]
    assert shown == [idea.upright for idea in new] != []
    assert last.presented == (last.main, last.side)
    matching = [s for s in steps if s.shows_memory and s.path[-1] == "merge"]
    assert {s.presented[0].title for s in matching} == (
        {"One seam of each row, close up"} if name == "path-cover" else set()
    )
    parting = [s for s in steps if s.main.title == "The two rows"]
    assert [s.presented[0].title for s in parting] == (
        ["The brackets", "The two rows"] if name == "path-cover" else []
    )


def path_cover_steps():
    shown = sample_scenes(LESSONS["path-cover"], "bridge-and-spider")
    return [scene for scene in shown if scene.ends_step]


def test_the_legend_defines_a_word_once_and_does_not_repeat_a_label():
    steps = path_cover_steps()
    legends = [[key.style.meaning for key in scene.presented_legend] for scene in steps]
    assert [k for k, legend in enumerate(legends) if any("join: " in m for m in legend)] == [1]
    for scene, legend in zip(steps, legends, strict=True):
        is_tagged = any(getattr(t, "label", "") == "bridge" for t in scene.presented[0].things)
        if "bridge" in [key.style.meaning for key in scene.keys_of(scene.presented)]:
            assert ("bridge" in legend) != is_tagged


def test_slides_show_every_idea_and_every_picture_that_one_covers(tmp_path):
    choices = Choices(layout="present")
    plan = FramePlan(LESSONS["path-cover"](samples()["bridge-and-spider"], {}), choices)
    list(plan.choose_rounds(every_round=False))
    frames, steps = list(plan.frames()), path_cover_steps()
    for scene in (scene for scene in steps if scene.idea):
        so_far = [panel for f in frames if f.round <= scene.round for panel in f.presented]
        assert all(panel in so_far for panel in (scene.main, scene.side, scene.idea.upright))
    assert len(steps) < len(frames) < len(steps) + sum(bool(scene.idea) for scene in steps)
    assert frames[-1].presented == (steps[-1].main, steps[-1].side)

    last, where = steps[-1].round, tmp_path / "end"
    options = {"rounds": (last, last), "layout": "present", "frames": "svg"}
    assert export("path-cover", "bridge-and-spider", where, **options) == 2
    texts = [path.read_text(encoding="utf-8") for path in sorted(where.iterdir())]
    assert ["The idea" in text for text in texts] == [True, False]


def test_a_caption_leaves_no_word_alone():
    words = "This pair hangs b to the right of i"
    assert lines_of(words, 11, 205)[1:] == ["i"]
    assert balanced(partial(lines_of, words, 11), 205) == ["This pair hangs b", "to the right of i"]


def test_the_layout_keeps_the_frames_and_drops_the_cockpit(tmp_path):
    pages = {}
    for layout in ("full", "present"):
        path = tmp_path / f"{layout}.pdf"
        arguments = ["export", "reduction", LESSONS["reduction"].samples[0], "-o", str(path)]
        assert CliRunner().invoke(pramviz, [*arguments, "--layout", layout]).exit_code == 0
        pages[layout] = [page.extract_text() for page in PdfReader(path).pages]
    assert len(pages["full"]) == len(pages["present"])
    assert all("Model" in text for text in pages["full"])
    assert all("Model" not in text and "Rounds" in text for text in pages["present"])
    with pytest.raises(InputError, match="layout must be one of full, present"):
        export("cograph", "c5", tmp_path / "out.svg", layout="hall")
