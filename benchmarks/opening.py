"""Opening the page, against an empty Dash page; a new graph, against a cached run; and choosing a
sample."""

import sys
import time
from collections.abc import Iterator
from statistics import median
from typing import Any

from tests.chromium import chromium, served, wait_for_whole_run
from viz_app.lessons import LESSONS

from .figure import Figure

# Each page is open once its plot and its canvas have something in them, and that has been painted.
# Ours draws its timeline along with its first frame, in which a large graph is a table.
OPEN = """async () => {
  const drawn = () => document.querySelector("#timeline path") || (
    document.querySelector(".scatterlayer path")
    && document.getElementById("main-cy")?._cyreg?.cy.nodes().length);
  while (!drawn()) await new Promise(requestAnimationFrame);
  await new Promise(requestAnimationFrame);
  return performance.now();
}"""


def measure() -> Iterator[Figure]:
    empty = (sys.executable, "-m", "benchmarks.empty_page")
    with served() as (ours, _), served(empty) as (bare, _), chromium() as browser:
        pairs = [(_open(browser, ours), _open(browser, bare)) for _ in range(8)]
        a, b = map(median, zip(*pairs[1:], strict=True))
        yield Figure(
            "opening the page / an empty Dash page", a / b, "x", 1.3, f"{a:.0f} / {b:.0f} ms"
        )

        page = browser.new_page(viewport={"width": 1366, "height": 768})
        yield from _new_graphs(page, ours)
        yield _late_links(page, ours)
        _visit(page, ours)
        wait_for_whole_run(page)
        seconds = {}
        for name, lesson in list(LESSONS.items())[1:]:
            start = time.perf_counter()
            page.select_option("#algorithm", name)
            page.wait_for_function(
                "title => document.title.startsWith(title + ':')", arg=lesson.title
            )
            seconds[name] = time.perf_counter() - start
        slowest = max(seconds, key=seconds.__getitem__)
        yield Figure(
            "a lesson's first sample, to its first frame: median", median(seconds.values()), "s", 1
        )
        yield Figure(f"    the slowest, {slowest}", seconds[slowest], "s", 1.5)


def _new_graphs(page: Any, address: str) -> Iterator[Figure]:
    """From the address to the first frame, with the scripts in the browser's cache. Each run gets
    to its end before the next visit, so that none is timed beside another."""
    _visit(page, f"{address}?graph=random:permutation:128:0&algorithm=cograph")  # starts a worker
    times = []
    for seed in range(6):
        for graph in ("pyramid", f"random:permutation:128:{seed}"):
            times.append(_visit(page, f"{address}?graph={graph}"))
            wait_for_whole_run(page)
    cached, new = median(times[2::2]), median(times[3::2])
    name = "a new graph of 128 vertices, to its first frame / the cached pyramid"
    yield Figure(name, new / cached, "x", 1.25, f"{new:.0f} / {cached:.0f} ms")


def _late_links(page: Any, address: str) -> Figure:
    """Against the same link with its preview withheld, so that all steps' ends come before."""
    times = []
    for seed in range(8):
        if seed % 2:
            page.route("**/_player/glimpse", lambda route: route.abort())
        query = f"algorithm=p4-comparability&graph=random:permutation:64:{seed}&at=end"
        times.append(_visit(page, f"{address}?{query}"))
        wait_for_whole_run(page)
        page.unroute_all()
    first, in_turn = median(times[::2]), median(times[1::2])
    name = "a link to the last frame, at 64 vertices / the same without a preview"
    return Figure(name, first / in_turn, "x", 1, f"{first:.0f} / {in_turn:.0f} ms")


def _visit(page: Any, address: str) -> float:
    page.goto(address, wait_until="commit")
    return float(page.evaluate(OPEN))


def _open(browser: Any, address: str) -> float:
    """Milliseconds, with nothing in the browser's cache."""
    with browser.new_context(viewport={"width": 1366, "height": 768}) as context:
        return _visit(context.new_page(), address)
