"""The Export dialog, and the offline player."""

import re

import networkx as nx
import pytest
from PIL import Image
from playwright.sync_api import expect

import algorithms
from viz_app.export import export
from viz_app.export.choices import Choices
from viz_app.export.frame_plan import FramePlan
from viz_app.graphs import Document, open_anywhere, samples
from viz_app.graphs.links import to_link
from viz_app.lessons import lesson_for


def test_the_dialog_downloads_the_frame_on_screen(visit):
    page = visit("algorithm=cograph&round=5").page
    page.click("#open-export")
    page.select_option("#export-format", "svg")
    with page.expect_download() as download:
        page.click("#export-run")
    assert "Round 5 of" in download.value.path().read_text(encoding="utf-8")


@pytest.mark.slow
def test_the_dialog_offers_motion_for_films(visit):
    page = visit("algorithm=packing&graph=scattered&round=10").page
    page.click("#open-export")
    expect(page.locator("#export-motion")).to_be_hidden()
    for format, usual in (("mp4", "on"), ("gif", "off")):
        page.select_option("#export-format", format)
        expect(page.locator("#export-motion")).to_have_value(usual)
    for name, value in (("motion", "on"), ("part", "range"), ("size", "640x360")):
        page.select_option(f"#export-{name}", value)
    with page.expect_download() as download:
        page.click("#export-run")
    with Image.open(download.value.path()) as gif:
        assert gif.n_frames == 2 + 16


def test_the_player_runs_from_disk(browser, tmp_path):
    cost = algorithms.run("cograph", samples()["one-line"].graph).cost
    export("cograph", "one-line", tmp_path / "a.html")
    with browser.new_context(offline=True) as context:
        page = context.new_page()
        page.goto((tmp_path / "a.html").as_uri())
        expect(page.locator("#round")).to_have_text("0")
        page.keyboard.press("Shift+ArrowRight")
        expect(page.locator("#round")).to_have_text("1")
        page.select_option("#speed", "16")
        page.click("#play")
        expect(page.locator("#round")).to_have_text(str(cost.rounds))
        expect(page.locator("#work")).to_have_text(str(cost.work))
        expect(page.locator("#slide")).to_contain_text("The cotree")


@pytest.mark.slow
def test_an_export_keeps_the_dragged_vertex_and_the_picked_root(visit):
    screen = visit("algorithm=p4-comparability&round=8")
    page = screen.page
    screen.click("Root 3")
    expect(page.locator("#side-title")).to_contain_text("from 3")
    x, y = screen.point("main", "v0")
    page.mouse.move(x, y)
    page.mouse.down()
    page.mouse.move(x - 60, y - 70, steps=4)
    page.mouse.up()
    at = screen.cy("main", "cy.getElementById('v0').position()")
    page.click("#open-export")
    page.select_option("#export-format", "svg")
    with page.expect_download() as download:
        page.click("#export-run")
    svg = download.value.path().read_text(encoding="utf-8")
    assert "from 3<" in svg
    assert re.search(rf'<text x="{at["x"]:.1f}"[^>]*>0<', svg)


@pytest.mark.slow
def test_an_export_shows_progress_and_can_be_cancelled(visit):
    page = visit("algorithm=cograph").page
    page.click("#open-export")
    page.select_option("#export-part", "range")
    page.fill("#export-rounds", "9:2")
    page.click("#export-run")
    expect(page.locator("#export-error")).to_contain_text("no range")
    page.select_option("#export-part", "all")
    page.select_option("#export-format", "mp4")
    page.select_option("#export-every", "round")
    page.click("#export-run")
    expect(page.locator("#export-status")).to_contain_text(re.compile(r"Frame \d+ of"))
    page.get_by_role("dialog").get_by_role("button", name="Cancel").click()
    expect(page.locator("#export-status")).to_have_text("Cancelled.")


@pytest.mark.slow
def test_the_dialog_warns_of_a_missing_glyph(visit):
    graph = to_link(Document(nx.path_graph(["ก", "b"]), "networkx"))
    page = visit(f"algorithm=cograph&graph={graph}").page
    page.click("#open-export")
    page.select_option("#export-format", "png")
    page.click("#export-run")
    expect(page.locator("#export-status")).to_contain_text(re.compile("Saved .* lack 'ก'"))


def test_the_players_timeline_narrows_a_folded_step_and_stretches_no_word(browser, tmp_path):
    plan = FramePlan(lesson_for("path-cover")(open_anywhere("g6:Bg"), {}, 256), Choices())
    list(plan.choose_rounds(True))
    export("path-cover", "g6:Bg", tmp_path / "a.html", panel="main")
    with browser.new_context(offline=True) as context:
        page = context.new_page()
        page.goto((tmp_path / "a.html").as_uri())
        expect(page.locator("#round")).to_have_text("0")
        box, k = page.locator("#timeline").bounding_box(), len(plan.rounds) * 9 // 10
        share = (plan.edges[k] + plan.edges[k + 1]) / 2
        assert share < 0.88  # on an even scale it would be 0.9
        page.mouse.click(x := box["x"] + share * box["width"], box["y"] + 20)
        expect(page.locator("#round")).to_have_text(str(k))
        assert abs(page.locator("#playhead").bounding_box()["x"] - x) < 3
        expect(page.locator("#timeline span").last).to_have_text(plan.names[-1])
        expect(page.locator("#timeline svg text")).to_have_count(0)
