"""Growth and Brent as Plotly draws them, in the page and in Growth's HTML file."""

import re
from urllib.parse import parse_qsl, urlencode, urlsplit

from playwright.sync_api import expect

import algorithms
from tests.programs import SUMS, word
from viz_app.graphs import open_in_page

SCRIPT = "**/plotly.min.js"
# Plotly would draw this name as bold text, with a character in place of the entity.
NAME = "<b>&mu;"


def centre(locator):
    """Plotly may be drawing the element again, and then it has no box for a moment."""
    while not (box := locator.bounding_box()):
        locator.wait_for()
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


def hover(page, point):
    """Return the label that Plotly shows for a point."""
    page.mouse.move(*centre(point), steps=3)
    return page.locator(".hovertext")


def measure(screen, points, **fields):
    """Type into Growth's fields, and wait until the plots have this many points."""
    page = screen.page
    for name, text in fields.items():
        page.fill(f"#growth-{name}", text)
    screen.click("Measure")
    expect(page.locator("#growth-status")).to_contain_text("Measured on")
    expect(page.locator("#growth .point:visible")).to_have_count(points)


def test_a_point_gives_its_figures_and_opens_its_run(visit):
    screen = visit("algorithm=list-ranking&model=crew")
    page = screen.page
    assert not any("plotly" in url for url in screen.requests)
    screen.click("Growth")
    screen.click("Simple against optimal")
    measure(screen, 4 * 2 * 2, sizes="20, 300", seed="7")
    items = open_in_page("random:list:20:7").input
    cost = algorithms.run("list-ranking", items, primitives="paper").cost
    point = page.locator("#growth .plot").first.locator(".point").nth(2)
    expect(hover(page, point)).to_contain_text(f"rounds {cost.rounds}, work {cost.work:,}")

    page.mouse.click(*centre(point))
    screen.wait_for_notice("Growth measured this run at n = 20")
    query = dict(parse_qsl(urlsplit(page.url).query))
    assert (query["graph"], query["primitives"]) == ("random:list:20:7", "paper")
    assert (screen.round, screen["work"].inner_text()) == (cost.rounds, str(cost.work))

    screen.click("Growth")
    expect(page.locator("#growth-sizes")).to_have_value("20, 300")
    expect(page.locator("#growth-status")).to_contain_text("Measured on")
    page.get_by_text("The numbers").press("Enter")
    page.get_by_role("button", name="primitives=simple, n = 300").press("Enter")
    screen.wait_for_notice("at n = 300")
    assert "primitives=simple" in page.url


def test_one_lessons_sizes_are_not_kept_for_the_next(visit):
    screen = visit("algorithm=reduction")
    page, sizes = screen.page, screen.page.locator("#growth-sizes")
    screen.click("Growth")
    measure(screen, 4, sizes="4, 1000")
    screen.press("Escape")
    screen.click("Growth")
    expect(sizes).to_have_value("4, 1000")
    screen.press("Escape")
    page.select_option("#algorithm", "packing")
    expect(page).to_have_url(re.compile("packing"))
    screen.click("Growth")
    expect(sizes).to_have_value("8, 16, 32, 64, 128")
    measure(screen, 4, sizes="4, 1000")
    page.select_option("#growth-first", "euler-tour")  # no tree may have 1,000 vertices
    expect(sizes).to_have_value("8, 16, 32, 64, 128")


def test_the_saved_file_hovers_zooms_and_hides_curves_with_no_server(visit, browser, tmp_path):
    screen = visit(urlencode({"algorithm": word(SUMS, NAME)}), color_scheme="dark")
    screen.click("Growth")
    screen.page.select_option("#growth-second", "reduction")
    measure(screen, 2 * 2 * 3, sizes="8, 16, 32")
    with screen.page.expect_download() as saved:
        screen.click("HTML")
    saved.value.save_as(tmp_path / "growth.html")

    with browser.new_context(offline=True) as context:
        page, faults = context.new_page(), []
        page.on("pageerror", lambda error: faults.append(error))
        page.on("console", lambda line: line.type == "error" and faults.append(line.text))
        page.goto((tmp_path / "growth.html").as_uri())
        work = page.locator(".plot").last
        points, back = work.locator(".point:visible"), work.get_by_text("Reset zoom")
        expect(points).to_have_count(6)
        expect(work.locator(".main-svg").first).to_have_css("background-color", "rgb(23, 30, 41)")
        expect(hover(page, points.nth(2))).to_contain_text(f"160 work{NAME}.pram")
        expect(page.locator(".hovertext")).not_to_contain_text("Click")
        tools = [tool.get_attribute("aria-label") for tool in work.locator(".modebar-btn").all()]
        assert tools == ["Zoom", "Pan", "Zoom in", "Zoom out"]

        expect(back).to_be_hidden()
        x, y = centre(points.nth(1))
        page.mouse.move(x - 20, y - 20)
        page.mouse.down()
        page.mouse.move(x + 20, y + 20, steps=4)
        page.mouse.up()
        expect(points).to_have_count(1)
        back.click()
        expect(points).to_have_count(6)
        expect(back).to_be_hidden()

        key = page.get_by_role("button", name=f"{NAME}.pram")
        key.press("Space")
        expect(page.locator(".point")).to_have_count(6)
        expect(work.locator(".annotation")).to_have_count(2)
        key.click()
        expect(page.locator(".point")).to_have_count(12)
    assert faults == []


def test_a_first_tap_shows_the_figures_and_a_second_opens_the_run(browser, address):
    with browser.new_context(viewport={"width": 390, "height": 844}, has_touch=True) as context:
        page = context.new_page()
        page.goto(f"{address}?algorithm=reduction")
        page.wait_for_selector("#timeline path", state="attached")
        page.tap("#open-tasks")
        page.tap("#open-growth")
        expect(page.locator("#growth .point")).to_have_count(10)
        expect(page.locator("#growth .plot").first).to_be_in_viewport(ratio=1)
        at = centre(page.locator("#growth .point").nth(2))
        page.touchscreen.tap(*at)
        expect(page.locator(".hovertext")).to_contain_text("n = 32")
        expect(page.locator("#growth-status")).to_contain_text("Tap the point again")
        assert page.is_visible("#growth")
        page.touchscreen.tap(*at)
        expect(page.locator("#notice")).to_contain_text("at n = 32")


def test_a_click_on_brents_plot_chooses_p_and_stepping_leaves_the_plot_alone(visit):
    screen = visit("algorithm=bitonic-sort&graph=values:3,1,4,1,5,9,2,6")
    page, plot = screen.page, screen.page.locator("#brent-plot")
    screen.click("Machine")
    screen.click("Brent")
    expect(page.locator("#brent-paper")).to_contain_text("n ≈ 8")
    cost = algorithms.run("bitonic-sort", [3, 1, 4, 1, 5, 9, 2, 6]).cost
    paper = plot.locator(".point").first
    expect(hover(page, paper)).to_contain_text(f"p = 8: time {cost.brent_time(8)}")
    page.mouse.click(*centre(paper))
    expect(page.locator("#brent-p")).to_have_value("8")
    screen.click("W/p + T")
    expect(plot.locator(".js-line")).to_have_count(1)
    screen.click("Dark")
    expect(plot.locator(".main-svg").first).to_have_css("background-color", "rgb(23, 30, 41)")

    page.evaluate("""() => { window.redraws = 0;
      document.querySelector("#brent .plot-canvas").on("plotly_react", () => redraws++) }""")
    screen.press("ArrowRight", "End")
    expect(screen["round"]).to_have_text(str(cost.rounds))
    screen.click("W/p + T")
    expect(plot.locator(".js-line")).to_have_count(2)
    assert page.evaluate("redraws") == 1


def test_a_failed_load_is_told_and_can_be_repeated(visit):
    screen = visit("algorithm=reduction")
    page = screen.page
    page.route(SCRIPT, lambda route: route.fulfill(body=""))
    screen.click("Growth")
    expect(page.locator("#growth-status")).to_contain_text("Measured on")
    expect(page.locator("#growth-plot")).to_contain_text("could not be loaded")
    expect(page.locator("#growth-tables")).to_contain_text("128")
    page.unroute(SCRIPT)
    screen.click("Try again")
    expect(page.locator("#growth .point")).to_have_count(10)
