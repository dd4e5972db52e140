"""The header at any width, and the layout of a phone."""

import pytest
from playwright.sync_api import expect

from tests.browser.checks import OVERFLOWS, PHONE, serious
from tests.selection import slow_except
from viz_app.lessons import LESSONS

# The pairs of a lesson and one of its samples whose titles are cut off, and the header's heights.
TITLES = """() => {
  const { algorithms, samples } = JSON.parse(document.getElementById("settings").textContent);
  const [algorithm, graph] = ["algorithm", "graph"].map(id => document.getElementById(id));
  const pen = document.createElement("canvas").getContext("2d"), cut = [], heights = new Set();
  pen.font = getComputedStyle(graph).font;
  for (const [name, own] of Object.entries(algorithms)) for (const sample of own) {
    algorithm.value = name;
    graph.replaceChildren(new Option(samples[sample]));
    for (const menu of [algorithm, graph]) {
      const needed = pen.measureText(menu.selectedOptions[0].text).width + 22;
      if (needed > menu.clientWidth || menu.getBoundingClientRect().right > innerWidth)
        cut.push(menu.selectedOptions[0].text);
    }
    heights.add(document.querySelector("#app > header").offsetHeight);
  }
  return [cut, [...heights]];
}"""


def test_no_title_is_cut_and_a_laptop_needs_one_row_for_them(visit):
    page = visit("algorithm=reduction").page
    for width, height in [(1366, 768), (1280, 720), (820, 1180), PHONE]:
        page.set_viewport_size({"width": width, "height": height})
        cut, heights = page.evaluate(TITLES)
        assert cut == [], width
        assert width < 1280 or max(heights) < 40, width


def swipe(page, box, dx):
    x, y = box["x"] + box["width"] / 2 - dx / 2, box["y"] + 6
    touch = page.context.new_cdp_session(page)
    for kind, share in [("Start", 0), ("Move", 0.3), ("Move", 1), ("End", None)]:
        points = [] if share is None else [{"x": x + share * dx, "y": y}]
        touch.send("Input.dispatchTouchEvent", {"type": f"touch{kind}", "touchPoints": points})
    touch.detach()


@pytest.mark.slow
def test_a_phone_has_one_screen_with_tabs_and_a_swipe_steps(visit):
    screen = visit("algorithm=cograph&graph=one-line", size=PHONE)
    page = screen.page
    for part in (screen["picture"], screen["narration"], page.locator("#transport")):
        box = part.bounding_box()
        assert box["y"] + box["height"] <= PHONE[1] and box["x"] + box["width"] <= PHONE[0]
    assert screen["picture"].bounding_box()["height"] > 250

    swipe(page, screen["narration"].bounding_box(), -120)
    expect(screen["round"]).to_have_text("1")
    swipe(page, screen["picture"].bounding_box(), -120)
    expect(screen["narration"]).to_contain_text("siblings")
    swipe(page, screen["picture"].bounding_box(), 120)
    expect(screen["round"]).to_have_text("1")
    assert serious(page) == []

    screen.press("ArrowRight")
    screen.click("Inside")
    expect(page.locator("#memory")).to_have_attribute("data-view", "idea")
    expect(page.locator("#memory-picture")).to_be_in_viewport(ratio=1)
    page.evaluate("window['open-machine'].click()")
    screen.click("Brent")
    for part in ("#brent-about", "#brent-plot", "#brent-paper"):
        expect(page.locator(part)).to_be_in_viewport(ratio=1)

    screen.click("Steps")
    expect(page.locator("#outline")).to_be_visible()
    expect(page.locator("#main")).to_be_hidden()
    screen.click("More")
    screen.click("Export")
    expect(page.locator("#export")).to_be_visible()


@pytest.mark.parametrize("algorithm", slow_except(LESSONS, "cograph"))
def test_every_step_fits_a_phone(visit, algorithm):
    page = visit(f"algorithm={algorithm}", size=PHONE).page
    scrolling = ("outline", "counters", "legend")  # tabs of their own
    assert [box for box in page.evaluate(OVERFLOWS) if not box.startswith(scrolling)] == []
