"""Who gets a key, after real clicks."""

import re

from playwright.sync_api import expect

from tests.browser.screen import choose
from viz_app.export import export


def test_a_menu_that_was_clicked_keeps_no_key(visit):
    screen = visit("algorithm=cograph&graph=g6:Bg")
    page, app = screen.page, screen.page.locator("#app")
    for menu, value in [("algorithm", "components"), ("setting", "paper")]:
        screen.choose(menu, value)
        expect(page).to_have_url(re.compile(f"={value}"))
        for key in ("c", "s", "ArrowDown", "ArrowUp"):
            page.focus(f"#{menu}")
            screen.press(key)
            assert page.input_value(f"#{menu}") == value, key
        page.focus(f"#{menu}")
        screen.press("p")
        expect(app).to_have_class(re.compile("presenting"))
        screen.press("Escape")
        expect(app).not_to_have_class(re.compile("presenting"))
        assert page.input_value(f"#{menu}") == value


def test_a_menu_that_was_reached_with_tab_keeps_its_keys(visit):
    screen = visit("algorithm=cograph&graph=g6:Bg")
    screen.choose("stride", "round")
    screen.press("Tab", "ArrowDown")
    assert (screen.page.input_value("#speed"), screen.round) == ("2", 0)


def test_the_offline_player_decides_in_the_same_way(browser, tmp_path):
    export("reduction", "values:1,2,3,4", tmp_path / "run.html")
    with browser.new_context() as context:
        page = context.new_page()
        page.goto((tmp_path / "run.html").as_uri())
        expect(page.locator("#round")).to_have_text("0")
        choose(page, "speed", "2")
        page.keyboard.press("ArrowRight")
        expect(page.locator("#round")).not_to_have_text("0")
        assert page.input_value("#speed") == "2"
