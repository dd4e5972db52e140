"""The screen fits, and can be used by everyone."""

import pytest
from axe_playwright_python.sync_playwright import Axe

from tests.browser.checks import OVERFLOWS
from tests.selection import slow_except
from viz_app.lessons import LESSONS


@pytest.mark.parametrize("algorithm", slow_except(LESSONS, "p4-comparability", "permutation"))
def test_every_step_fits_the_screen(visit, algorithm, thorough):
    first, *others = LESSONS[algorithm].samples
    screen = visit(f"algorithm={algorithm}&graph={first}")
    for width, height in [(1920, 1080), (820, 1180), (1024, 768), (1366, 768)]:
        screen.page.set_viewport_size({"width": width, "height": height})
        screen.press("Home")
        assert screen.page.evaluate(OVERFLOWS) == [], width
    for sample in others if thorough else ():
        screen.open(f"algorithm={algorithm}&graph={sample}")
        assert screen.page.evaluate(OVERFLOWS) == [], sample


@pytest.mark.every(2)
@pytest.mark.parametrize("theme", ["light", "dark"])
def test_the_accessibility_checker_finds_nothing_serious(visit, theme):
    screen = visit("round=39", color_scheme=theme)
    assert screen.page.get_attribute("html", "data-theme") == theme
    for act in [
        lambda: None,
        lambda: screen.press("End"),
        lambda: screen.click("Edit"),
        lambda: screen.click("Open"),
    ]:
        act()
        violations = Axe().run(screen.page).response["violations"]
        serious = [v for v in violations if v["impact"] in ("serious", "critical")]
        assert [(v["id"], v["nodes"][0]["html"]) for v in serious] == []


def test_the_theme_reaches_the_canvas_and_is_remembered(visit):
    screen = visit()
    fill = "cy.nodes()[0].style('background-color')"
    assert screen.cy("main", fill) == "rgb(255,255,255)"
    screen.click("Dark")
    assert screen.cy("main", fill) == screen.open("").cy("main", fill) == "rgb(23,30,41)"


def test_a_close_up_is_in_view_beside_its_matrix(visit):
    screen = visit("algorithm=cograph&graph=random:gnp:40&at=end")
    assert "close-up" in screen.page.inner_text("#main-note")
    assert screen.page.is_visible("#main-grids") and screen.page.is_visible("#main-cy")
