"""Reasons, the step's counters, the processors, the code, the inset and a witness's arcs."""

import re

import pytest
from playwright.sync_api import expect

import algorithms
from tests.browser.screen import PRESS
from tests.sample_runs import sample_scenes
from viz_app.graphs import samples
from viz_app.lessons import LESSONS

PYRAMID = "algorithm=p4-comparability&graph=pyramid"
SNAPSHOTS = list(algorithms.steps("p4-comparability", samples()["pyramid"].graph))
IN_A_TREE = next(s for s in SNAPSHOTS if s.path[:3] == ("DDC_P4C", "2.4", "reduction"))

# The middle of the box whose tip starts with these words.
BOX = """words => { const canvas = document.getElementById("memory-grids");
  const box = canvas.getBoundingClientRect(), tip = document.getElementById("tip");
  for (let y = 0; y < box.height; y += 5) for (let x = 0; x < box.width; x += 5) {
    canvas.dispatchEvent(new MouseEvent("mousemove", {clientX: box.x + x, clientY: box.y + y}));
    if (!tip.hidden && tip.textContent.startsWith(words)) return [box.x + x + 3, box.y + y + 3];
  } }"""


def test_each_step_shows_its_reasons_and_its_own_cost(visit):
    screen = visit(PYRAMID)
    steps = [s for s in sample_scenes(LESSONS["p4-comparability"], "pyramid") if s.ends_step]
    shown = screen.page.evaluate(
        f"""n => Array.from({{length: n}}, () => (({PRESS})("ArrowRight"),
          ["why", "fast", "step-rounds", "step-processors", "step-work"].map(
            id => document.querySelector(`[data-testid=${{id}}]`).textContent)))""",
        len(steps) - 1,
    )
    assert shown == [
        [s.why, s.fast, *map(str, (s.step.rounds, s.step.peak, s.step.work))] for s in steps[1:]
    ]


def test_a_processor_of_the_widest_round_lights_its_arc_and_can_be_inspected(visit):
    screen = visit(f"{PYRAMID}&at=DDC_P4C.2.4-i1")
    page = screen.page
    screen.click("Processors")
    point = page.evaluate(BOX, "vertex 3, arc 1→4")
    page.mouse.move(*point)
    assert screen.cy("main", "cy.nodes('.lit').map(e => e.id())") == ["v3"]
    assert screen.cy("main", "cy.edges('.lit').length") == 1
    page.mouse.click(*point)
    expect(page.locator("#inspect-title")).to_contain_text("arc 1→4, vertex 3")
    assert screen.round == IN_A_TREE.round - 1


def test_the_code_follows_the_round_and_the_inset_leaves_the_picture(visit):
    screen = visit(f"{PYRAMID}&round={IN_A_TREE.round - 1}")
    page, asked = screen.page, len(screen.requests)
    screen.click("Code")
    expect(screen["code"]).to_contain_text("def short_cut_three_arcs")
    expect(page.locator("#code .running").first).to_contain_text("def test")
    expect(page.locator("#inset")).to_be_hidden()

    screen.press("Shift+ArrowRight")
    expect(page.locator("#code .running .function")).to_have_text("combine")
    own, inset = page.inner_text("#side-title"), page.inner_text("#inset-title")
    assert inset.startswith("Any") and not own.startswith("Any")
    screen.click("Enlarge the inset")
    assert (page.inner_text("#side-title"), page.inner_text("#inset-title")) == (inset, own)

    screen.click("Enlarge the bottom panel")
    expect(page).to_have_url(re.compile("enlarge=memory"))
    box = page.locator("#memory").bounding_box()
    assert box["width"] * box["height"] >= 1366 * 768 / 2
    assert len(screen.requests) == asked


@pytest.mark.every(2)
@pytest.mark.parametrize(
    ("name", "graph"), [("comparability", "c5"), ("circular-permutation", "long-claw")]
)
def test_a_witness_is_stepped_piece_by_piece(visit, name, graph):
    screen = visit(f"algorithm={name}&graph={graph}&at=end")
    whole, asked = screen.state(), len(screen.requests)
    *_, last = sample_scenes(LESSONS[name], graph)
    assert len(last.links) >= 5
    for link in last.links:
        screen.press("ArrowDown")
        expect(screen["narration"]).to_have_text(link.narration)
        expect(screen.page.locator("#side-title")).to_have_text(link.side.title)
    screen.click("Next piece of the witness")
    assert (screen.state(), len(screen.requests)) == (whole, asked)
