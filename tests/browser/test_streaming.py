"""The page while its run is still coming. A gate holds the pieces back, so nothing is timed."""

import re
from functools import cache

import pytest
from playwright.sync_api import expect

from tests.browser.holding import FAILURE, gate_before
from tests.chromium import wait_for_whole_run
from tests.sample_runs import sample_scenes
from viz_app.lessons import LESSONS

QUERY = "algorithm=cograph&graph=fork"


@cache
def whole():
    return sample_scenes(LESSONS["cograph"], "fork")


def ends():
    """Piece k brings the k-th of these."""
    return [scene.round for scene in whole() if scene.ends_step]


def inner():
    return next(scene.round for scene in whole() if not scene.ends_step)


@pytest.fixture(scope="module")
def gate(address):
    with gate_before(address) as opened:
        yield opened


@pytest.fixture
def held(visit, gate):
    def open_page(pieces, query=""):
        gate.allow(pieces)
        gate.asked.clear()
        return visit(f"{QUERY}&{query}", server=gate.address, is_eager=True)

    yield open_page
    gate.allow()
    gate.lets_previews_pass = False


def is_at(screen, round):
    expect(screen["round"]).to_have_text(str(round))
    expect(screen["narration"]).to_have_text(whole()[round].narration)


def is_waiting_at(screen, round):
    expect(screen.page.locator("#progress")).to_be_visible()
    is_at(screen, round)


def test_steps_are_taken_before_the_run_has_ended_and_early_presses_are_kept(held, gate):
    screen = held(3)
    page = screen.page
    screen.press("ArrowRight", "ArrowRight")
    is_at(screen, ends()[2])
    expect(page.locator("#rounds")).to_have_text("…")
    expect(page.locator("#progress")).to_be_hidden()
    screen.press("ArrowRight", "ArrowRight", "ArrowRight", "ArrowLeft")
    is_waiting_at(screen, ends()[2])
    gate.allow(6)
    is_at(screen, ends()[4])
    expect(page.locator("#progress")).to_be_hidden()

    screen.press("End")
    is_waiting_at(screen, ends()[4])
    gate.allow(len(ends()))
    is_at(screen, ends()[-1])
    expect(page.locator("#rounds")).to_have_text(str(ends()[-1]))

    # A wait for a round inside a step holds up no move beyond it.
    before, after = inner() - 1, next(end for end in ends() if end > inner())
    screen.press("Home", *["Shift+ArrowRight"] * inner())
    is_waiting_at(screen, before)
    screen.press("ArrowRight")
    is_at(screen, after)
    screen.press("ArrowLeft", "Shift+ArrowRight")
    is_waiting_at(screen, before)
    assert page.get_attribute("#timeline .coming", "d")
    gate.allow()
    is_at(screen, inner())
    wait_for_whole_run(page)
    assert not page.get_attribute("#timeline .coming", "d") and len(gate.asked) == 1


def test_a_link_opens_on_its_frame_and_keys_before_that_count(held, gate):
    screen = held(1)
    page = screen.page
    gate.allow(2)
    page.goto(f"{gate.address}?{QUERY}&round={ends()[3]}")
    expect(page.locator("#progress")).to_contain_text(f"Round {ends()[1]}")
    screen.press("ArrowRight")
    assert f"round={ends()[3]}" in gate.asked[-1] and not screen["narration"].inner_text()
    gate.allow(4)
    is_waiting_at(screen, ends()[3])
    gate.allow(5)
    is_at(screen, ends()[4])


def test_a_late_frame_is_shown_before_any_other_and_the_run_takes_over(held, gate):
    gate.lets_previews_pass = True
    screen = held(0, f"round={ends()[-3]}")
    is_at(screen, ends()[-3])
    expect(screen.page.locator("#track")).to_have_attribute("aria-busy", "true")
    screen.press("ArrowLeft")
    is_waiting_at(screen, ends()[-3])
    gate.allow()
    is_at(screen, ends()[-4])
    wait_for_whole_run(screen.page)
    screen.press("End")
    is_at(screen, ends()[-1])
    assert len(gate.asked) == 1


@pytest.mark.every(3)
@pytest.mark.parametrize("ending", ["cancelled", "fails", "cut"])
def test_a_run_that_ends_early_still_plays_and_a_move_beyond_asks_again(held, gate, ending):
    screen = held(3)
    page = screen.page
    screen.press(*["ArrowRight"] * 3)
    is_waiting_at(screen, ends()[2])
    if ending == "cancelled":
        screen.click("Cancel")
    else:
        gate.allow(3, ending)
        cause = FAILURE if ending == "fails" else "does not answer"
        expect(page.locator("#error")).to_contain_text(cause)
    expect(page.locator("#progress")).to_be_hidden()
    screen.press("ArrowLeft")
    is_at(screen, ends()[1])
    assert len(gate.asked) == 1
    gate.allow()
    screen.press(*["ArrowRight"] * 3)
    is_at(screen, ends()[4])
    expect(page.locator("#error")).to_be_hidden()
    assert len(gate.asked) == 2


def test_a_run_that_always_fails_is_asked_for_once_a_move(visit):
    """It stops where it finds that the edge to flip is not the first of its group."""
    screen = visit("graph=pyramid&flip=1-4")
    page = screen.page
    expect(page.locator("#error")).to_contain_text("first edge")
    page.click("#error-close")
    screen.press("End")
    expect(page.locator("#error")).to_be_visible()
    screen.press("Home")
    expect(page.locator("#progress")).to_be_hidden()
    assert screen.round == 0 and sum(url.endswith("/run") for url in screen.requests) == 2


def test_cancelling_a_run_that_has_shown_nothing_keeps_the_last_one(held, gate):
    screen = held(10**6, f"round={ends()[2]}")
    wait_for_whole_run(screen.page)
    before = screen.state()
    gate.allow(0)
    screen.page.select_option("#graph", "c5")
    is_waiting_at(screen, ends()[2])
    screen.click("Cancel")
    expect(screen.page.locator("#progress")).to_be_hidden()
    expect(screen.page.locator("#graph")).to_have_value("fork")
    assert screen.state() == before


def test_play_and_the_outline_wait_for_their_frames(held, gate):
    screen = held(2)
    page = screen.page
    page.select_option("#speed", "16")
    screen.press(" ")
    is_waiting_at(screen, ends()[1])
    gate.allow(4)
    is_waiting_at(screen, ends()[3])
    expect(page.locator("#play")).to_have_attribute("aria-pressed", "true")
    page.locator("#outline .line").nth(whole()[ends()[5]].line).dispatch_event("click")
    expect(page.locator("#play")).to_have_attribute("aria-pressed", "false")
    is_waiting_at(screen, ends()[3])
    gate.allow()
    is_at(screen, ends()[5])


def test_predict_passes_no_question_that_has_not_come(held, gate):
    screen = held(len(ends()) - 1)
    page = screen.page
    screen.click("Predict")
    screen.press(*["ArrowRight"] * len(ends()))
    is_waiting_at(screen, 0)
    expect(page.locator("#notice")).to_be_hidden()
    gate.allow()
    expect(page.locator("#question-score")).to_contain_text("Question 1 of")
    assert "Seen already" not in page.inner_text("#question-score")


def test_present_brent_and_export_do_with_half_a_run(held, gate):
    screen = held(2)
    page = screen.page
    screen.press("p", "ArrowRight")
    is_at(screen, ends()[1])
    expect(page.locator("#present-phase")).to_have_text(whole()[ends()[1]].present_layout.title[0])
    screen.press("p")
    screen.click("Machine")
    page.click("#tab-brent")
    expect(page.locator("#brent-about")).to_contain_text("not come yet")
    page.click("#open-export")
    phases = page.locator("#export optgroup[label='One phase'] option")
    expect(phases).to_have_count(1)
    gate.allow()
    expect(page.locator("#brent-about")).to_contain_text(re.compile(f"T = {ends()[-1]} rounds"))
    lesson = LESSONS["cograph"].outline
    expect(phases).to_have_count(len({lesson.phases[scene.line] for scene in whole()[1:]}))
