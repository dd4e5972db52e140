import csv

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect


@pytest.mark.slow
def test_growth_measures_compares_saves_and_cancels(visit):
    screen = visit("algorithm=comparability")
    page = screen.page
    status, curves = page.locator("#growth-status"), page.locator("#growth-plot .js-line")

    def check_accessibility():
        expect(status).to_contain_text("Measured on: Comparability graph")
        violations = Axe().run(page, context="#growth").response["violations"]
        assert [(v["id"], v["nodes"][0]["html"]) for v in violations] == []

    def set_sizes(text):
        page.fill("#growth-sizes", text)
        screen.press("Enter")

    screen.click("Growth")
    expect(page.locator("#growth-first")).to_have_value("comparability")
    page.get_by_text("The numbers").click()
    check_accessibility()
    expect(page.locator("#growth-notes")).to_contain_text("stands in for Cole's merge sort")
    expect(curves).to_have_count(4)

    set_sizes("8, 999")
    expect(page.locator("#growth-error")).to_contain_text("limit of 256")
    expect(page.get_by_role("button", name="CSV")).to_be_disabled()
    set_sizes("8, 16")
    page.get_by_label("Compare with").select_option("vertex-partitioning")
    expect(curves).to_have_count(4 + 6)
    with page.expect_download() as saved:
        screen.click("CSV")
    rows = list(csv.DictReader(saved.value.path().read_text().splitlines()))
    assert [row["n"] for row in rows] == ["8", "16"] * 2
    expect(page.locator("#growth-tables")).to_contain_text(f"{int(rows[-1]['work']):,}")

    screen.press("Escape")
    screen.click("Dark")
    screen.click("Growth")
    check_accessibility()

    page.select_option("#growth-second", "modular-decomposition")
    set_sizes("8, 250, 252, 254, 256")
    expect(status).to_contain_text("n = 25")
    page.click("#growth-close")
    expect(status).to_have_text("Cancelled.")
    expect(page.locator("#growth-plot .point").first).to_be_visible()
