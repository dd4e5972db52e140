"""No tab, link, file or full storage loses a program's text, and a link holds the editor's."""

import json
import re
from pathlib import Path
from urllib.parse import parse_qs, urlsplit

import pytest
from playwright.sync_api import expect

from algorithms.language.words import name_and_source
from tests.browser.program_editor import DOUBLING, SLOW, open_file, restore, shows, verdicts, write
from viz_app.exercises import exercises

START = exercises()["broadcast"].start
RELEASED = Path(__file__).parents[1] / "released" / "7c6889a" / "program-drafts.json"
FILL_STORAGE = """() => {
  for (let size = 2 ** 22, k = 0; size >= 1; )
    try { localStorage.setItem(`x${k++}`, "x".repeat(size)); } catch { size /= 2; }
}"""


@pytest.fixture
def second(context):
    """Another tab. It is closed afterwards, or it would follow the drafts of later tests."""
    if not context.pages:
        context.new_page()  # this one is for `visit`
    with context.new_page() as page:
        yield page


def exercise_page(visit):
    page = visit("exercise=broadcast").page
    expect(page.locator("#program-title")).to_have_text("Broadcast")
    return page


def passes(page):
    page.click("#program-check")
    verdicts(page, "passed", "passed", "passed", "passed")


def entry(page, key="exercise:broadcast"):
    return page.locator(f"#program-menu option[value='{key}']")


def text_in(link):
    return name_and_source(parse_qs(urlsplit(link).query)["algorithm"][0])[1]


def address_holds(page, text):
    """Playwright's `wait_for_url` checks the present address first."""
    page.wait_for_url(lambda url: "algorithm=program" in url and text_in(url) == text)
    return page.url


def copied_link(page):
    page.click("#share")
    expect(page.locator("#notice")).to_contain_text("clipboard")
    page.click("#notice-close")
    return page.evaluate("navigator.clipboard.readText()")


def test_two_tabs_follow_each_other_and_a_solution_can_always_be_restored(visit, second):
    first = exercise_page(visit)
    second.goto(first.url)
    shows(second, START)
    write(first, DOUBLING)
    passes(first)
    shows(second, DOUBLING)
    expect(entry(second)).to_contain_text("✓")
    second.click(".cm-content")
    for key in ("Control+z", "Control+End", "#"):  # undo must not bring back this tab's old text
        second.keyboard.press(key)
    shows(first, DOUBLING + "#")

    second.select_option("#graph", "sixteen-values")  # this runs the tab's old program again
    expect(second).to_have_title(re.compile("ixteen"))
    shows(second, DOUBLING + "#")
    second.click("#program-reset")
    shows(first, START)
    write(first, "# second thoughts")
    first.reload()
    shows(first, "# second thoughts")
    first.click("#program-passed")
    expect(first.locator("#versions-text")).to_have_text(DOUBLING)
    first.click("#versions-run")
    shows(second, DOUBLING)
    restore(second, "Replaced")
    shows(first, "# second thoughts")

    for page in (first, second):  # an entry that neither tab has stored yet
        open_file(page, "ada.pram", SLOW)
        shows(page, SLOW)
    write(first, SLOW + "# mine")
    shows(second, SLOW + "# mine")
    first.evaluate("localStorage.clear()")  # as the browser's settings can
    second.click(".cm-content")
    second.keyboard.press("Control+End")
    second.keyboard.press("!")
    shows(first, SLOW + "# mine!")


def test_a_link_and_the_address_hold_what_the_editor_shows(visit):
    page = exercise_page(visit)
    write(page, DOUBLING)
    page.click("#program-run")
    expect(page.get_by_test_id("round")).to_have_text("3")
    solution = copied_link(page)
    assert text_in(solution) == DOUBLING and "round=3" in solution
    page.click("#program-reset")
    assert text_in(copied_link(page)) == START
    address_holds(page, START)

    broken = "for é in (  # 東京"
    write(page, broken)
    link = copied_link(page)
    assert text_in(link) == broken and "exercise=broadcast" in link
    assert address_holds(page, broken) == link

    page.goto(solution)  # a link shows its own text, though that is the draft's last run
    shows(page, DOUBLING)
    expect(page.locator("#notice")).to_contain_text("under “2. Broadcast”")
    page.select_option("#program-menu", "exercise:broadcast")
    shows(page, broken)
    expect(page.get_by_test_id("round")).to_have_text("0")
    address_holds(page, broken)
    page.go_back()
    shows(page, DOUBLING)
    page.go_forward()
    shows(page, broken)
    expect(page.locator("#program-problems")).to_contain_text("Line 1")

    page.evaluate("localStorage.clear(), sessionStorage.clear()")  # as on another's computer
    page.goto(link)
    shows(page, broken)


def test_a_saved_file_opens_as_it_was_saved_and_its_pass_ticks_the_exercise(visit):
    page = exercise_page(visit)
    write(page, DOUBLING)
    page.click("#program-run")
    expect(page.get_by_test_id("round")).to_have_text("3")
    write(page, "# spoiled")
    open_file(page, "broadcast.pram", DOUBLING)
    shows(page, DOUBLING)
    passes(page)
    expect(entry(page)).to_contain_text("✓")
    expect(page.locator("#program-next")).to_be_visible()
    page.click("#program-remove")
    shows(page, "# spoiled")
    restore(page, "✓ Passed in broadcast.pram")
    shows(page, DOUBLING)


@pytest.mark.slow
def test_a_solution_outlasts_a_reset_and_a_reload_when_the_storage_is_full(visit):
    page = exercise_page(visit)
    page.on("dialog", accept := lambda dialog: dialog.accept())
    write(page, DOUBLING)
    page.evaluate(FILL_STORAGE)
    passes(page)
    expect(page.locator("#program-problems")).to_contain_text("storage is full")
    page.click("#program-reset")
    write(page, SLOW)
    address_holds(page, SLOW)
    page.reload()
    shows(page, SLOW)
    restore(page, "✓ Passed")
    shows(page, DOUBLING)
    page.evaluate("localStorage.clear()")
    page.keyboard.press("#")
    expect(page.locator("#program-problems")).not_to_contain_text("storage is full")
    page.remove_listener("dialog", accept)


def test_the_drafts_that_7c6889a_stored_open_whole(visit):
    stored = json.loads(RELEASED.read_text(encoding="utf-8"))
    drafts = [json.loads(value) for key, value in stored.items() if "last-program" not in key]
    page = visit("algorithm=reduction").page
    page.evaluate("stored => Object.assign(localStorage, stored) && null", stored)
    page.select_option("#algorithm", "program")
    expect(page.locator("#program-menu")).to_have_value(stored["pramviz-last-program-1"])
    expect(page.locator("#program-title")).to_have_text("Week 2")
    expect(page).to_have_title(re.compile("week-2"))
    page.reload()  # the drafts now come from what the migration wrote
    expect(entry(page)).to_contain_text("✓")  # it was passed from a file
    assert len(drafts) == 6
    for draft in drafts:
        expect(entry(page, draft["key"])).to_have_text(
            draft["title"] + " ✓" * bool(draft["passed"])
        )
        page.select_option("#program-menu", draft["key"])
        shows(page, draft["source"])
        page.click("#program-versions")
        assert page.text_content("#versions-text") == (draft["passed"] or draft["ran"])
        page.keyboard.press("Escape")
