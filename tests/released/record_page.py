"""What a release's page writes: its links, and the graph editor's drafts in the tab's storage."""

import re

from playwright.sync_api import expect

from tests.chromium import chromium, served, wait_for_whole_run
from viz_app.lessons import FORMS, LESSONS

PROGRAM_TEXT = ".cm-content"


def shown(page):
    """What a link must bring back."""
    wait_for_whole_run(page)
    counters = ("round", "processors", "work")
    return {name: page.get_by_test_id(name).text_content() for name in counters} | {
        "is_presenting": "presenting" in (page.get_attribute("#app", "class") or ""),
        "enlarged": page.get_attribute("#app", "data-enlarged"),
    }


def program_in(page):
    return "\n".join(page.locator(f"{PROGRAM_TEXT} .cm-line").all_text_contents())


def _link(page):
    page.wait_for_url(re.compile(f"round={shown(page)['round']}&at="))
    return page.url.partition("?")[2]


def _places(page, address):
    """For each lesson and form: the end of a step, and a round inside a later one."""
    for lesson in (*LESSONS.values(), *FORMS):
        setting = "".join(f"&{name}={value}" for name, value in lesson.setting.items())
        page.goto(f"{address}?algorithm={lesson.algorithm}{setting}")
        wait_for_whole_run(page)
        for keys in (["ArrowRight"] * 2, ["End", *["ArrowLeft"] * 2, "Shift+ArrowLeft"]):
            for key in keys:
                page.keyboard.press(key)
            yield _link(page), shown(page)
    page.goto(f"{address}?algorithm=cograph&graph=g6:Cx&present=1&enlarge=side&at=end")
    yield _link(page), shown(page)


def _programs(page, address, folder):
    """A program alone, an answer to one of our exercises, and an answer to a lecturer's."""
    for query, files in [
        ("algorithm=reduction", ["own.pram"]),
        ("exercise=prefix-sums", ["doubling.pram"]),
        ("exercise=sum", ["suffix-minima.toml", "minima.pram"]),
    ]:
        page.goto(f"{address}?{query}")
        for name in files:
            _link(page)
            before = re.search("algorithm=[^&]*", page.url)[0]
            page.evaluate(DROP, [name, (folder / name).read_text(encoding="utf-8")])
            page.wait_for_url(lambda url, before=before: before not in url)
        yield _link(page), shown(page) | {"program": program_in(page)}


DROP = """([name, text]) => {
  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(new File([text], name));
  document.dispatchEvent(new DragEvent("drop", {dataTransfer}));
}"""


def _graph_drafts(page, address):
    """Two edits that have run, and then a text with a fault."""
    page.goto(f"{address}?algorithm=cograph&graph=g6:Bg")
    page.click("#open-editor")
    box, texts = page.locator("#editor-text"), []
    expect(box).to_have_value(re.compile("1 2"))
    for line, status in [("2 Zoë\n", "4 vertices"), ('Zoë "a b"\n', "5 vertices"), ('"x', "Line")]:
        texts.append(box.input_value() + line)
        box.fill(texts[-1])
        expect(page.locator("#editor-status")).to_contain_text(status)
        if status != "Line":
            expect(page.locator("#graph option").first).to_contain_text(status)
    storage = page.evaluate("({...sessionStorage})")
    return {"address": _link(page), "storage": storage, "texts": texts}


def record_page(folder):
    """The tables, by name. The folder has the programs and the exercise already."""
    expect.set_options(timeout=120_000)
    with served() as (address, _), chromium() as browser:
        page = browser.new_page(viewport={"width": 1366, "height": 768})
        page.set_default_timeout(120_000)
        return {
            "program-links": dict(_programs(page, address, folder)),
            "graph-drafts": _graph_drafts(page, address),
            "places": dict(_places(page, address)),
        }
