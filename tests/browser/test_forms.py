"""The menu for an algorithm's setting, and what follows it."""

import json
from math import log2
from urllib.parse import parse_qsl, urlsplit

import pytest
from playwright.sync_api import expect

import algorithms
from tests.helpers import WITH_FORMS, form_name
from tests.selection import slow_except
from viz_app.graphs import samples
from viz_app.lessons import FORMS

PAPER = "primitives=paper"


def link(screen):
    screen.click("Copy link")
    screen.wait_for_notice("clipboard")
    return dict(parse_qsl(urlsplit(screen.page.evaluate("navigator.clipboard.readText()")).query))


def switch(screen, value):
    before = screen.last
    screen.page.get_by_label("Primitives", exact=True).select_option(value)
    expect(screen.page.locator("#rounds")).not_to_have_text(str(before))


@pytest.mark.slow
def test_switching_stays_on_the_step_and_the_setting_goes_along(visit):
    screen = visit("algorithm=comparability&graph=net&at=end")
    page = screen.page
    screen.press("ArrowLeft", "ArrowLeft")
    simple = link(screen)
    switch(screen, "paper")
    paper = link(screen)
    cost = algorithms.run("comparability", samples()["net"].graph, primitives="paper").cost
    assert screen.last == cost.rounds and paper["round"] != simple["round"]
    assert paper == {**simple, "primitives": "paper", "round": paper["round"]}
    switch(screen, "simple")
    assert link(screen) == simple

    page.go_back()
    expect(page.locator("#setting")).to_have_value("paper")
    page.select_option("#graph", "triangle")
    expect(page).to_have_title("Comparability: The triangle · pramviz")
    assert link(screen)["primitives"] == "paper"
    screen.click("Classes")
    answers = page.locator("#classes a[href*='algorithm=comparability&']")
    assert PAPER in answers.first.get_attribute("href")
    screen.press("Escape")
    page.select_option("#algorithm", "permutation")
    expect(page.get_by_label("Pivots", exact=True)).to_have_value("halving")
    assert "primitives" not in link(screen)
    page.select_option("#algorithm", "cograph")
    expect(page.locator("#setting")).to_be_hidden()


@pytest.mark.parametrize(
    "form", slow_except(FORMS, WITH_FORMS["interval pivots=p4-tree"]), ids=form_name
)
def test_a_form_opens_on_its_own_sample_under_a_header_of_one_row(visit, form):
    [(name, value)] = form.setting.items()
    screen = visit(f"algorithm={form.algorithm}&{name}={value}")
    menu = screen.page.locator("#setting")
    expect(screen.page.locator("#graph")).to_have_value(form.samples[0])
    expect(menu).to_have_value(value)
    assert screen.page.locator("#app > header").bounding_box()["height"] < 40
    screen.page.set_viewport_size({"width": 390, "height": 844})
    expect(menu).to_be_in_viewport(ratio=1)


@pytest.mark.slow
def test_one_click_plots_simple_against_optimal(visit):
    screen = visit("algorithm=bitonic-sort")
    page, plot = screen.page, screen.page.locator("#growth-plot")
    screen.click("Growth")
    screen.click("Simple against optimal")
    expect(page.locator("#growth-status")).to_contain_text("Measured on")
    expect(plot).to_contain_text("merge-sort overtakes bitonic-sort by n = 64")
    expect(plot).to_contain_text("Work over n log n")
    expect(plot.locator(".point")).to_have_count(4 * 10 + 2)  # with the two rings
    expect(plot.locator(".plot-grid")).to_be_in_viewport(ratio=0.98)
    with page.expect_download() as saved:
        screen.click("JSON")
    simple, optimal = json.loads(saved.value.path().read_text())["comparison"]["rivals"]
    rises = [r["work_over_bound"][-1] / r["work_over_bound"][0] for r in (simple, optimal)]
    assert rises[0] > 2 and rises[1] < 1.2
    page.select_option("#growth-first", "packing")
    expect(page.locator("#growth-compare")).to_be_hidden()
    expect(page.locator("#growth-sizes")).to_have_value("8, 16, 32, 64, 128")


@pytest.mark.slow
def test_brent_on_the_papers_processors(visit):
    screen = visit(f"algorithm=path-cover&graph=spider-and-join&{PAPER}")
    page, claim = screen.page, screen.page.locator("#brent-claim")
    screen.click("Machine")
    screen.click("Brent")
    graph = samples()["spider-and-join"].graph
    p, own = round(len(graph) / log2(len(graph))), page.input_value("#brent-part").split(" and ")
    parts = algorithms.run("path-cover", graph, primitives="paper").cost.parts
    time = sum(-(-k // p) for part in parts if part.name in own for k in part.processors)
    assert "path-cover" in own and "modular-decomposition" not in own
    expect(claim).to_contain_text(f"≈ {p}, this takes {time:,} steps")
    expect(claim).to_contain_text("n / log n processors suffice")
    page.select_option("#brent-part", "")
    expect(claim).to_be_empty()
    switch(screen, "simple")
    expect(claim).to_contain_text("our bounds are O(log n) and O(n log n)")
