"""Present shows little, shows it large, and moves as the full layout does."""

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from tests.browser.screen import PRESS
from tests.selection import slow_except
from viz_app.lessons import LESSONS

# Steps through the run, and lists what is cut off, scrolls, or is smaller than it may be.
FAULTS = f"""async ([leastNarration, leastLabel]) => {{
  // The canvases follow a new size of the window only when the browser next paints.
  for (const _ of [1, 2]) await new Promise(requestAnimationFrame);
  const found = new Set();
  const boxes = `#present-bar h2, #step, .panel h2, .panel > .note, #legend, #telling,
    #verdict:not(.pending)`;
  ({PRESS})("Home");
  for (let round = null; round !== window.round.textContent; ({PRESS})("ArrowRight")) {{
    round = window.round.textContent;
    const fault = text => found.add(`round ${{round}}: ${{text}}`);
    for (const box of [document.documentElement, ...document.querySelectorAll(boxes)]) {{
      const {{right, bottom}} = box.getBoundingClientRect();
      if (box.scrollHeight > box.clientHeight + 1 || box.scrollWidth > box.clientWidth + 1
          || right > innerWidth + 1 || bottom > innerHeight + 1)
        fault(`${{box.id || box.tagName}} is cut`);
    }}
    if (parseFloat(getComputedStyle(narration).fontSize) < leastNarration) fault("small narration");
    if (leastLabel && new Set([...legend.children].map(key => key.offsetTop)).size > 1)
      fault("the legend wraps");
    for (const name of leastLabel ? ["main", "side"] : []) {{
      const cy = window[name + "-cy"]._cyreg.cy;
      while (Math.abs(cy.height() - window[name + "-picture"].clientHeight) > 1)
        await new Promise(requestAnimationFrame);
      const sizes = cy.elements().filter(e => e.data("label"))
        .map(e => [e.numericStyle("font-size") * cy.zoom(), e.data("label")]);
      const [size, label] = sizes.sort((a, b) => a[0] - b[0])[0] ?? [];
      if (size < leastLabel) fault(`${{label}} in ${{name}} has ${{size}}px`);
    }}
  }}
  return [...found];
}}"""

STOPS = f"""key => {{
  const stops = [];
  while (stops.at(-1) !== window.round.textContent) {{
    stops.push(window.round.textContent);
    ({PRESS})(key);
  }}
  return stops;
}}"""


def area(locator):
    box = locator.bounding_box()
    return box["width"] * box["height"] if box else 0


def titles(screen):
    return [screen.page.inner_text(f"#{name}-title") for name in ("main", "side")]


@pytest.mark.parametrize("algorithm", slow_except(LESSONS, "cograph"))
def test_every_step_fits_and_is_large(visit, algorithm, thorough):
    screen = visit(f"algorithm={algorithm}&present=1", size=(1280, 720))
    assert screen.page.evaluate(FAULTS, [24, 16]) == []
    for width, height, narration in [(1024, 768, 24), *[(1920, 1080, 36)] * thorough]:
        screen.page.set_viewport_size({"width": width, "height": height})
        assert screen.page.evaluate(FAULTS, [narration, 0]) == [], width


def test_the_ways_in_and_out_and_the_same_stops(visit):
    screen = visit("algorithm=euler-tour", size=(1280, 720))
    page, header = screen.page, screen.page.locator("#app > header")
    stops, asked = page.evaluate(STOPS, "PageDown"), len(screen.requests)
    screen.click("Present")
    page.wait_for_url("**present=1**")
    assert page.evaluate(STOPS, "PageUp") == stops[::-1]
    assert page.evaluate(STOPS, "PageDown") == stops
    for name in ("narration", "why", "step-rounds", "step-processors", "step-work", "verdict"):
        expect(screen[name]).to_be_in_viewport(ratio=1)
    for name in ("round", "work", "code"):
        expect(screen[name]).to_be_hidden()
    for key, is_full in [("Escape", True), ("p", False), ("P", True), ("p", False)]:
        screen.press(key)
        assert header.is_visible() == is_full
    screen.click("Leave Present")
    page.wait_for_url(lambda url: "present" not in url)
    assert len(screen.requests) == asked
    screen.click("Open")
    page.locator("#paste-text").press("p")
    assert header.is_visible()


def test_an_idea_takes_a_pictures_place_and_gives_it_back(visit):
    screen = visit("algorithm=path-cover&present=1", size=(1280, 720))
    screen.press("ArrowRight")
    covered = titles(screen)
    screen.press("s")
    assert (covered[0], titles(screen)) == ("The idea", ["G", covered[1]])
    screen.press("ArrowLeft", "ArrowRight")
    assert titles(screen) == covered


@pytest.mark.every(2)
@pytest.mark.parametrize("layout", ["", "&present=1"])
def test_an_enlarged_panel_has_half_the_screen_and_the_largest_picture_is_named(visit, layout):
    screen = visit(f"algorithm=reduction&at=end&enlarge=side{layout}", size=(1280, 720))
    page, names = screen.page, ("side", "main", "memory")
    for name in names:
        if name != "side":
            page.evaluate(f"window['enlarge-{name}'].click()")
        expect(screen["picture"]).to_have_id(f"{name}-picture")
        assert area(screen["picture"]) >= 1280 * 720 / 2
        expect(screen["narration"]).to_be_in_viewport(ratio=1)
    screen.press("Escape")
    page.wait_for_url(lambda url: "enlarge" not in url)
    assert ("present=1" in page.url) == bool(layout)
    assert area(screen["picture"]) >= 0.99 * max(area(page.locator(f"#{n}-picture")) for n in names)


@pytest.mark.every(2)
@pytest.mark.parametrize("theme", ["dark", "light"])
def test_predict_works_and_the_accessibility_checker_finds_nothing_serious(visit, theme):
    screen = visit("algorithm=prefix-sums&present=1", size=(1280, 720), color_scheme=theme)
    page = screen.page

    def check():
        violations = Axe().run(page).response["violations"]
        serious = [v for v in violations if v["impact"] in ("serious", "critical")]
        assert [(v["id"], v["nodes"][0]["html"]) for v in serious] == []

    page.hover("#step")
    screen.click("Predict")
    page.evaluate(STOPS, "PageDown")
    expect(page.locator("#question")).to_be_in_viewport(ratio=1)
    check()
    asked = screen.round
    page.locator("#question-candidates button").first.click()
    screen.click("Check")
    screen.press("PageDown")
    assert screen.round > asked
    screen.press("End")
    check()


def test_a_questions_own_third_picture_has_the_stage_to_itself(visit):
    screen = visit("algorithm=path-cover&present=1", size=(1280, 720))
    page = screen.page
    page.evaluate("predict.click()")
    page.evaluate(f"""() => {{
      for (let k = 0; k < 99 && !question.innerText.includes("bracket matches"); k++)
        question.hidden ? ({PRESS})("PageDown") : window["question-skip"].click();
    }}""")
    for part in ("#memory-picture", "#question"):
        expect(page.locator(part)).to_be_in_viewport(ratio=1)
    expect(page.locator("#main")).to_be_hidden()
    page.wait_for_function("""() => {
      const cy = window["memory-cy"]._cyreg.cy, named = cy.nodes().filter(n => n.data("label"));
      return named.length && named.every(n => n.numericStyle("font-size") * cy.zoom() >= 16);
    }""")
    screen.click("Skip")
    expect(page.locator("#memory")).to_be_hidden()
    expect(page.locator("#main")).to_be_visible()


def test_the_dialog_exports_a_player_in_this_layout(visit, tmp_path):
    screen = visit("algorithm=cograph", size=(1280, 720))
    screen.click("Export")
    screen.page.select_option("#export-format", "html")
    screen.page.select_option("#export-layout", "present")
    with screen.page.expect_download() as download:
        screen.click("Download")
    download.value.save_as(path := tmp_path / "player.html")
    with screen.page.context.new_page() as page:
        page.set_viewport_size({"width": 1280, "height": 720})
        page.goto(path.as_uri())
        expect(page.get_by_test_id("round")).to_have_text("0")
        page.keyboard.press("PageDown")
        expect(page.get_by_test_id("round")).to_have_text("1")
        expect(page.get_by_test_id("narration")).to_have_css("font-size", "24px")
        assert page.evaluate("document.documentElement.scrollHeight") == 720
        page.keyboard.press("PageDown")
        for is_covered in (True, False, True):
            assert ("The idea" in page.text_content("#slide")) == is_covered
            page.keyboard.press("s")
