"""The inspector, the choice of model, Brent's figures, and the way in."""

import re
import sys
from pathlib import Path

import pytest
from playwright.sync_api import expect

import algorithms
from tests.browser.checks import serious
from tests.chromium import served
from viz_app.graphs import samples

CELL = """([array, c]) => { const canvas = document.getElementById("memory-grids");
  const box = canvas.getBoundingClientRect();
  for (let y = 0; y < box.height; y += 6) for (let x = 0; x < box.width; x += 6) {
    canvas.dispatchEvent(new MouseEvent("mousemove", {clientX: box.x + x, clientY: box.y + y}));
    const tip = document.getElementById("tip");
    if (!tip.hidden && tip.textContent.startsWith(`${array}, ${c}:`))
      return [box.x + x + 2, box.y + y + 2];
  } }"""


@pytest.mark.slow
def test_a_processor_a_cell_a_conflict_and_brent(visit):
    screen = visit("round=2", color_scheme="dark")  # each arc looks up its reverse
    page, title, accesses = (
        screen.page,
        *map(screen.page.locator, ("#inspect-title", "#inspect-list")),
    )
    screen.click("Machine")
    page.locator("#inspect-choice select").select_option(label="1→4")
    expect(title).to_contain_text("arc 1→4")
    expect(accesses).to_contain_text("writes reverse[1→4] := 4→1")
    accesses.get_by_role("button", name="arc[4, 1]").click()
    expect(accesses).to_have_text("arc 1→4 reads 4→1")
    screen.click("Memory")
    page.mouse.click(*page.evaluate(CELL, ["reverse", "2→5"]))
    expect(title).to_have_text("Cell reverse[2→5]")
    expect(page.locator("#inspect-about")).to_contain_text("now holds 5→2")
    assert serious(page) == []

    screen.click("Brent")
    cost = algorithms.run("p4-comparability", samples()["pyramid"].graph).cost
    page.fill("#brent-p", "7")
    expect(page.locator("#brent-time")).to_have_text(f"{cost.brent_time(7):,}")
    assert page.locator("#brent-plot .main-svg").first.bounding_box()["width"] > 700
    knee = cost.work / cost.rounds
    expect(page.locator("#brent-reading")).to_contain_text(f"W/T ≈ {round(knee, 1):g},")
    assert all(2 * cost.work >= p * cost.brent_time(p) for p in range(1, int(knee) + 1))
    assert cost.brent_time(int(knee) + 1) < 2 * cost.brent_time(cost.peak_processors)
    page.click("#brent-paper")
    expect(page.locator("#brent-p")).to_have_value("21")  # 6 · 9 / log 6
    screen.press("Shift+Tab", "Shift+Tab", "Home")  # on the slider
    expect(page.locator("#brent-efficiency")).to_have_text("100%")
    # By hand: rounds of 8, 4, 2 and 1 processors take 3 + 2 + 1 + 1 steps on 3.
    figures = page.evaluate(
        "import('/assets/player/machine/brent.js').then(m => m.brent([8, 4, 2, 1], 3))"
    )
    assert figures == {
        "work": 15,
        "time": 7,
        "bound": 9,
        "speedup": 15 / 7,
        "efficiency": 15 / 7 / 3,
    }
    assert serious(page) == []

    screen.click("Model")
    page.click("#models [value=erew]")
    expect(screen["verdict"]).to_have_text("A conflict on EREW")
    expect(screen["narration"]).to_contain_text("both read tail[0→1]")
    assert screen.cy("side", "cy.edges().length") == 6
    page.select_option("#graph", "house")
    expect(page).to_have_url(re.compile("graph=house&model=erew"))
    page.go_back()
    expect(page.locator("#graph")).to_have_value("pyramid")
    page.click("#models [value=crcw-priority]")
    expect(page.locator("#model")).to_have_text("CRCW-priority")
    assert screen.last == cost.rounds


def test_the_way_in(visit):
    screen = visit()
    page, stops = screen.page, []
    assert serious(page) == []
    screen.click("Take the tour")
    for _ in range(8):
        stops.append(page.locator(".toured").get_attribute("id"))
        screen.press("Enter")
    expect(page.locator("#tour")).to_be_hidden()
    assert stops[0] == "counters" and len(set(stops)) == 8
    expect(screen.open("").page.locator("#welcome")).to_be_hidden()

    page.locator("#narration dfn").first.focus()
    expect(page.locator("#tip")).to_contain_text("Four vertices w–x–y–z")
    screen.click("Help")
    page.get_by_text("Parallel graph algorithms", exact=True).last.click()
    assert serious(page) == []
    page.get_by_role("link", name="Cographs").click()
    expect(page).to_have_url(re.compile("algorithm=cograph"))
    screen.press(*["Shift+ArrowRight"] * 4)
    step, k = page.locator("#path a").last.inner_text(), screen.round
    page.locator("#path a").last.click()
    expect(page).to_have_url(re.compile(f"algorithm={step}"))
    page.go_back()
    expect(screen["round"]).to_have_text(str(k))


@pytest.mark.slow
def test_the_hosts_cells_stand_beside_the_work_only_if_it_does_more_than_steer(visit, tmp_path):
    example = (Path(__file__).parents[2] / "docs" / "distances.py").read_text()
    plugin = tmp_path / "mine.py"
    plugin.write_text(example.replace("pram.peek(farthest)", "max(pram.decode(distance))"))
    with served([sys.executable, "-m", "viz_app", "--plugin", str(plugin)]) as (address, _):
        screen = visit("algorithm=distances&graph=house&round=4", server=address)
        expect(screen["host-cells"]).to_have_text("10")
        expect(screen["host-cells"]).to_be_visible()
        screen.open("algorithm=packing&graph=cells:1,_,2&at=end")
        screen.page.click("#more summary")
        expect(screen["host-peeks"]).to_have_text("1")
        expect(screen.page.get_by_text("Host's cells").locator("visible=true")).to_have_count(1)
        screen.open("algorithm=reduction&at=end")
        screen.page.click("#more summary")
        expect(screen.page.get_by_text("Host's cells").locator("visible=true")).to_have_count(0)
