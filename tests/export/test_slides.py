"""No text of a slide leaves the page or runs into other text."""

from itertools import combinations, product
from xml.etree import ElementTree

import networkx as nx
import pytest

from tests.export.text_boxes import text_boxes
from tests.helpers import PAPERS, WITH_FORMS, document, form_name
from viz_app.export.choices import Choices
from viz_app.export.frame_plan import FramePlan
from viz_app.export.svg import Slides
from viz_app.graphs import samples
from viz_app.lessons import LESSONS

NAMES = ["Ĝλ, a name that goes on and on", "é", "W" * 200, '<b>#x&"', "東京"]


def check(lesson):
    plan = FramePlan(lesson, Choices())
    list(plan.choose_rounds(False))
    layouts = [Slides(plan)]
    plan.choices = Choices(layout="present")
    layouts.append(Slides(plan))
    for scene, slides in product(plan.scenes(), layouts):
        boxes = list(text_boxes(ElementTree.fromstring(slides.svg(scene))))
        width, height = slides.view
        assert len(boxes) > (12 if slides.is_lecture else 20)
        for text, (left, top, right, bottom) in boxes:
            assert 0 <= left <= right <= width and 0 <= top <= bottom <= height, (scene.round, text)
        for (one, a), (other, b) in combinations(boxes, 2):
            apart = a[2] <= b[0] or b[2] <= a[0] or a[3] <= b[1] or b[3] <= a[1]
            assert apart, (scene.round, one, other)


@pytest.mark.every(10)
@pytest.mark.parametrize("lesson", WITH_FORMS.values(), ids=form_name)
def test_the_first_sample(lesson):
    check(lesson(samples()[lesson.samples[0]], {}))


@pytest.mark.every(6)
@pytest.mark.parametrize("name", [*PAPERS, "shiloach-vishkin"])
def test_long_names(name):
    graph = nx.relabel_nodes(nx.bull_graph(), dict(enumerate(NAMES)))
    check(LESSONS[name](document(graph), {}))


def test_heat_maps_have_no_headings_to_fit():
    plan = FramePlan(LESSONS["cograph"](samples()["karate"], {}), Choices(rounds=(0, 0)))
    list(plan.choose_rounds(False))
    assert "heat map" in Slides(plan).svg(next(plan.scenes()))
