"""Random says what it allows before it is asked, and runs whatever it allows."""

import re

import pytest
from playwright.sync_api import expect

from tests.chromium import served


@pytest.mark.slow
def test_the_dialog_states_the_range_of_the_family_the_server_and_the_algorithm(visit):
    with served(flags=("--max-vertices", "8")) as (address, _):
        screen = visit("algorithm=components&graph=random:path:4", server=address)
        page, hint = screen.page, screen.page.locator("#random-hint")
        screen.click("Random")
        expect(hint).to_contain_text("from 1 to 8 vertices")
        expect(page.locator("#random-n")).to_have_value("8")
        page.fill("#random-seed", "9" * 19)
        screen.click("Generate")
        expect(page.locator("#random-error")).to_contain_text("at most 18 digits")
        page.fill("#random-n", "1")
        page.select_option("#random-family", "thin-spider")
        expect(hint).to_contain_text("from 4 to 8 vertices")
        expect(page.locator("#random-n")).to_have_value("4")
        page.fill("#random-n", "9")
        screen.click("Generate")
        expect(page.locator("#random-error")).to_contain_text("from 4 to 8")
        page.fill("#random-n", "8")
        screen.click("Generate")
        expect(page).to_have_url(re.compile("random%3Athin-spider%3A8"))

        screen.open("algorithm=euler-tour&graph=random:tree:4")
        screen.click("Random")
        expect(page.locator("#random-family option")).to_have_text(["Tree", "Path"])
        page.fill("#random-seed", "9" * 18)
        screen.click("Generate")
        expect(page).to_have_url(re.compile(f"random%3Atree%3A8%3A{'9' * 18}"))
        expect(page.locator("#random-seed")).to_have_value("0")
        screen.whole()


def test_a_random_array_has_a_stated_range_and_runs_even_if_no_link_holds_its_items(visit):
    screen = visit("algorithm=constant-maximum")
    page = screen.page
    screen.click("Edit")
    expect(page.locator("#values")).to_contain_text("from 2 to 1,024")
    page.fill("#values-n", "1025")
    page.click("#values-random")
    expect(page.locator("#values-error")).to_contain_text("from 2 to 1,024")

    screen.open("algorithm=reduction")
    screen.click("Edit")
    page.fill("#values-n", "45,000")
    page.click("#values-random")
    page.wait_for_function("window['values-text'].value.split(',').length === 45000")
    screen.click("Run")
    expect(page).to_have_url(re.compile("graph=random%3Avalues%3A45000"))
