"""Checks of the page's layout and accessibility."""

from axe_playwright_python.sync_playwright import Axe

from tests.browser.screen import PRESS


def serious(page):
    violations = Axe().run(page).response["violations"]
    return [
        (v["id"], v["nodes"][0]["html"])
        for v in violations
        if v["impact"] in ("serious", "critical")
    ]


PHONE = (390, 844)
# Steps through the run, and lists the boxes whose contents are cut off or need scrolling.
OVERFLOWS = f"""() => {{
  const found = new Set();
  const boxes = "html, #outline, #legend, #story > div, .panel h2, .panel > .note, #counters";
  for (let round = null; round !== window.round.textContent; ({PRESS})("ArrowRight")) {{
    round = window.round.textContent;
    for (const box of document.querySelectorAll(boxes)) {{
      const scrolls = box.scrollHeight > box.clientHeight + 1 && (box.id || innerWidth > 1100);
      if (scrolls || box.scrollWidth > box.clientWidth + 1)
        found.add(`${{box.id || box.tagName}}, round ${{round}}: ${{box.innerText.slice(0, 60)}}`);
    }}
  }}
  return [...found];
}}"""
