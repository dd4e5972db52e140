"""The program editor."""

import json
import re
from pathlib import Path
from urllib.parse import urlencode, urlsplit

import pytest
from playwright.sync_api import expect

from algorithms.language import parse
from algorithms.language.words import to_word
from algorithms.packing import packed
from tests.browser.checks import PHONE, serious
from tests.browser.program_editor import DOUBLING, HEAD, SLOW, open_file, shows, verdicts, write
from viz_app import exercises

CLASHING = HEAD + "for i in parallel(n):\n    a[i] = a[0]\nanswer(a)\n"


def test_a_student_meets_a_conflict_mends_it_and_passes(visit):
    screen = visit("algorithm=reduction", size=(1280, 720))
    page, problems = screen.page, screen.page.locator("#program-problems")
    assert not [url for url in screen.requests if "codemirror" in url or "_player/program" in url]
    page.select_option("#algorithm", "program")
    expect(page).to_have_title(re.compile("reverse"))
    page.select_option("#program-menu", "exercise:broadcast")
    expect(page).to_have_title(re.compile("broadcast"))
    page.click("#program-hint")
    expect(page.locator("#program-hints li")).to_have_count(1)

    write(page, CLASHING)
    page.keyboard.press("Control+Enter")
    expect(page.locator(".cm-line.clashing")).to_have_text("a[i] = a[0]")
    expect(problems).to_contain_text("Line 4")
    page.click("#program-check")
    verdicts(page, "passed", "failed", "passed", "passed")
    assert serious(page) == []
    page.click("#program-replay")
    expect(page.locator("#graph option:checked")).to_contain_text("2 values")

    write(page, "for p in")
    expect(problems).to_contain_text("Line 1 This cannot be read")
    for key in ("Home", "p", " "):  # the player's keys, were it not for the editor
        page.keyboard.press(key)
    shows(page, "p for p in")
    assert screen.round == 1 and "present" not in page.url

    write(page, SLOW.replace("a[0]", "a[2 * k]"))
    page.click("#program-run")
    expect(problems).to_contain_text(re.compile(r"Line 5 .*a\[2\]"))
    write(page, SLOW)
    page.click("#program-check")
    verdicts(page, "passed", "passed", "failed", "passed")
    page.click("#program-plot")
    expect(page.locator("#verdict-plot svg")).to_contain_text("O(log n)")
    page.keyboard.press("Escape")

    write(page, DOUBLING)
    page.click("#program-check")
    verdicts(page, "passed", "passed", "passed", "passed")
    expect(page.locator("#program-detail")).to_contain_text("measured, not proved")
    expect(page.locator("#program-menu option:checked")).to_contain_text("✓")
    expect(page.locator(".cm-line.running")).to_have_count(3)
    page.click("#open-growth")
    expect(page.locator("#growth-plot")).to_contain_text("broadcast.pram")


@pytest.mark.slow
def test_a_draft_outlasts_a_reload_an_example_and_another_link_and_back_works(visit):
    page = visit("exercise=broadcast", color_scheme="dark").page
    expect(page.locator("#program-demands")).to_contain_text("O(log n)")
    for text, rounds in ((SLOW, "7"), (DOUBLING, "3")):
        write(page, text)
        page.click("#program-run")
        expect(page.get_by_test_id("round")).to_have_text(rounds)
    link = urlsplit(page.url).query
    page.go_back()
    shows(page, SLOW)
    page.select_option("#program-menu", "exercise:broadcast")  # Back has left the draft alone
    expect(page.get_by_test_id("round")).to_have_text("0")
    shows(page, DOUBLING)
    assert serious(page) == []

    draft = DOUBLING + "half a thought ("
    write(page, draft)
    page.reload()
    shows(page, draft)
    page.select_option("#program-menu", "example:predecessors")
    expect(page).to_have_title(re.compile("predecessors"))
    page.go_back()
    shows(page, draft)

    name, theirs = "<img src=x>", SLOW.replace("a[0]", "a[2 * k]") + "# <img src=x>"
    query = {"algorithm": to_word(parse(theirs, name)), "exercise": "broadcast"}
    page.goto(f"{page.url.partition('?')[0]}?{urlencode(query)}")
    shows(page, theirs)
    expect(page.locator("#program-menu option:checked")).to_have_text(f"{name}.pram")
    expect(page.locator("#program-problems")).to_contain_text("Line 5")
    expect(page.locator("#error")).to_be_hidden()
    assert page.locator("img[src=x]").count() == 0
    write(page, SLOW)
    page.select_option("#program-menu", "exercise:broadcast")
    shows(page, draft)

    page.evaluate("localStorage.clear()")  # as on another's computer
    page.goto(f"{page.url.partition('?')[0]}?{link}")
    shows(page, DOUBLING)
    expect(page.locator("#program-statement")).to_contain_text("a[0]")


def test_a_link_without_a_first_round_opens_its_text_and_its_error(visit):
    screen = visit("algorithm=reduction")
    page, overrun = screen.page, CLASHING.replace("a[0]", "a[i + 1]")
    for text, error in ((HEAD + "for i in", "Line 3 This cannot"), (overrun, "reads a[3]")):
        word = "program1:" + packed(json.dumps(["ada", text]).encode())
        query = {"algorithm": word, "graph": "values:5,6,7", "exercise": "sum"}
        page.goto(f"{screen.server}?{urlencode(query)}")
        shows(page, text)
        expect(page.locator("#program-problems")).to_contain_text(error)
        expect(page.locator("#program-demands")).to_be_visible()
        expect(page.locator("#error")).to_be_hidden()
        expect(page.locator("#open-export")).to_be_visible(visible=text == overrun)
        write(page, SLOW)
        page.click("#program-run")
        expect(page.get_by_test_id("narration")).to_contain_text("The answer is")
        expect(page.locator("#open-export")).to_be_visible()
    expect(page.get_by_test_id("narration")).to_contain_text("5, 5, 5.")


@pytest.mark.slow
def test_the_menu_keeps_edited_files_and_the_last_five_others(visit):
    page = visit("exercise=broadcast").page
    guests = page.locator("#program-menu option[value^=guest]")
    expect(page.locator("#program-demands")).to_be_visible()
    for k in range(7):
        open_file(page, f"s{k}.pram", SLOW)
        expect(page).to_have_title(re.compile(f"s{k}"))
        if k == 0:
            write(page, DOUBLING)
            expect(page.locator("#program-remove")).to_be_hidden()
    expect(guests).to_have_text([f"s{k}.pram" for k in (0, 2, 3, 4, 5, 6)])
    page.click("#program-remove")
    expect(page).to_have_title(re.compile("broadcast"))
    expect(guests).to_have_count(5)

    page.select_option("#program-menu", label="s0.pram")
    expect(page).to_have_title(re.compile("s0"))
    shows(page, DOUBLING)
    page.click("#program-reset")
    page.click("#program-remove")
    expect(page).to_have_title(re.compile("broadcast"))
    page.reload()
    expect(page.locator("#program-demands")).to_be_visible()
    expect(guests).to_have_count(0)


def test_files_and_keys_on_a_phone_that_stores_nothing(visit, tmp_path):
    page = visit("exercise=or", size=PHONE).page
    expect(page.locator("#program-demands")).to_be_visible()
    page.evaluate("() => { Storage.prototype.setItem = () => { throw new Error('full'); }; }")
    ours = Path(exercises.__file__).parent / "files" / "02-broadcast.toml"
    text = ours.read_text(encoding="utf-8").replace('"Broadcast"', '"Week 2"')
    for name, content, title in (("a.toml", text, "Week 2"), ("ada.pram", DOUBLING, "ada.pram")):
        (tmp_path / name).write_text(content, encoding="utf-8")
        with page.expect_file_chooser() as choosing:
            page.click("#program-open")
        choosing.value.set_files(tmp_path / name)
        expect(page.locator("#program-menu option:checked")).to_have_text(title)
    expect(page).to_have_title(re.compile("ada"))
    assert "exercise=exercise1" in page.url

    page.focus("#program-lesson")
    for focused in (".cm-content", "#program-run"):  # Tab passes through
        page.keyboard.press("Tab")
        expect(page.locator(focused)).to_be_focused()
    write(page, DOUBLING + "# mine")
    page.keyboard.press("Tab")
    page.keyboard.press("Escape")
    expect(page.locator("#program-run")).to_be_focused()
    expect(page.locator("#program-problems")).to_contain_text("keeps no drafts")
    with page.expect_download() as download:
        page.click("#program-save")
    assert download.value.suggested_filename == "ada.pram"
    assert download.value.path().read_text(encoding="utf-8") == DOUBLING + "    # mine"

    page.click("#program-run")
    expect(page.locator("#main-picture")).to_be_visible()
    expect(page.get_by_test_id("verdict")).to_be_in_viewport()
