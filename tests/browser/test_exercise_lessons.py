"""Links that the exercises and the arrays' manual promise."""

from urllib.parse import parse_qsl, urlsplit

import pytest
from playwright.sync_api import expect

from tests.selection import slow_except
from viz_app.exercises import exercises

WITH_A_STEP = [name for name, exercise in exercises().items() if "at=" in exercise.lesson]


@pytest.mark.parametrize("name", slow_except(exercises(), WITH_A_STEP[0]))
def test_the_link_to_an_exercises_lesson_lands_on_its_step(visit, name):
    screen, wanted = visit(f"exercise={name}"), dict(parse_qsl(exercises()[name].lesson))
    page = screen.page
    page.get_by_role("link", name="Open its lesson").click()
    expect(page.locator("#algorithm")).to_have_value(wanted["algorithm"])
    reached = dict(parse_qsl(urlsplit(screen.whole().copied_link()).query))
    assert wanted.items() <= reached.items()
    if name == "bfs-levels":
        expect(screen["narration"]).to_contain_text("searched for level 2")
    else:
        assert screen.round == 0


def test_a_link_may_give_an_array_without_its_kind(visit):
    screen = visit("algorithm=list-ranking&graph=[2, −1, 1]")
    expect(screen.page.locator("#graph option:checked")).to_contain_text("3 items")
    screen.click("Edit")
    expect(screen.page.locator("#values-text")).to_have_value("[2, −1, 1]")
