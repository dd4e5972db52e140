"""The Export dialog, and the offline player."""

from playwright.sync_api import expect

import algorithms
from viz_app.export import export
from viz_app.graphs import samples


def test_the_dialog_downloads_the_frame_on_screen(visit):
    page = visit("algorithm=cograph&round=5").page
    page.click("#open-export")
    page.select_option("#export-format", "svg")
    with page.expect_download() as download:
        page.click("#export-run")
    assert "Round 5 of" in download.value.path().read_text(encoding="utf-8")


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
