"""Key press to paint, against a bare `cy.batch` that makes the same changes to the canvases."""

from collections.abc import Iterator
from pathlib import Path

from algorithms.running import input_kind
from tests.chromium import chromium, served
from viz_app.lessons import LESSONS

from .figure import Figure

SCRIPT = Path(__file__).with_suffix(".js").read_text(encoding="utf-8")


def measure() -> Iterator[Figure]:
    with served() as (address, _), chromium() as browser:
        page = browser.new_page(viewport={"width": 1366, "height": 768}, reduced_motion="reduce")
        for algorithm, lesson in LESSONS.items():
            for sample in (lesson.samples[0], *["karate"] * (input_kind(algorithm) == "graph")):
                page.goto(f"{address}?algorithm={algorithm}&graph={sample}")
                page.wait_for_selector("#timeline .scatterlayer path")
                for stride in ("step", "round"):
                    ours, bare = page.evaluate(
                        f"{SCRIPT}; compare({str(stride == 'round').lower()})"
                    )
                    name = f"{algorithm}: a {stride} of {sample} / bare cy.batch"
                    yield Figure(name, ours / bare, "x", 1.25, f"{ours:.1f} / {bare:.1f} ms")
