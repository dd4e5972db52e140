"""Opening the page, against an empty Dash page; and choosing a sample."""

import sys
import time
from collections.abc import Iterator
from statistics import median
from typing import Any

from tests.chromium import chromium, served
from viz_app.lessons import LESSONS

from .figure import Figure

# Each page is open once its plot and its canvas have something in them, and that has been painted.
OPEN = """async () => {
  const drawn = () => document.querySelector(".scatterlayer path")
    && document.getElementById("main-cy")?._cyreg?.cy.nodes().length;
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
        page.goto(f"{ours}?graph=c5")
        page.evaluate(OPEN)
        page.goto(ours)
        page.evaluate(OPEN)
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


def _open(browser: Any, address: str) -> float:
    """Milliseconds, with nothing in the browser's cache."""
    with browser.new_context(viewport={"width": 1366, "height": 768}) as context:
        page = context.new_page()
        page.goto(address, wait_until="commit")
        return float(page.evaluate(OPEN))
