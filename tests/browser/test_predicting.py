"""Predict mode, by mouse and by keyboard."""

import re

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

# The card is higher than the narration, so the pictures change size.
REFITTED = "(cy => cy.height() === cy.container().clientHeight)(window['main-cy']._cyreg.cy)"


def step_to_question(screen):
    for _ in range(40):
        screen.press("ArrowRight")
        if screen.page.is_visible("#question"):
            return screen.page.inner_text("#question-prompt")
    raise AssertionError("No question came.")


def faults(screen):
    violations = Axe().run(screen.page, context="#question, #predict").response["violations"]
    return [(v["id"], v["nodes"][0]["html"]) for v in violations]


@pytest.mark.slow
def test_right_wrong_and_skipped_answers(visit):
    screen = visit("algorithm=p4-comparability&graph=pyramid&round=8")
    page, plain, requests = screen.page, screen.state(), len(screen.requests)
    outcome, score = page.locator("#question-outcome"), page.locator("#predict")
    screen.click("Predict")

    # Right, by clicks that would otherwise change the root. Another key press skips nothing.
    assert "level 2 under the root 0" in step_to_question(screen)
    screen.press("ArrowRight")
    assert screen.round == 8 and faults(screen) == []
    page.wait_for_function(REFITTED)
    for vertex in ("v3", "v0", "v5"):
        page.mouse.click(*screen.point("main", vertex))
    screen.click("Check")
    expect(outcome).to_have_text("Right: one point")
    screen.click("Continue")
    assert "it holds 3 and 5" in screen["narration"].inner_text()

    # Answering again earns nothing.
    screen.press("ArrowLeft", "ArrowRight", "Tab", "Tab", "Tab", "Space", "Tab", "Space")
    screen.press("Tab", "Enter")
    expect(outcome).to_have_text("Right, but no point")
    screen.press("Enter")

    # Wrong, by keyboard: level 3 holds 1 and 2.
    assert "level 3" in step_to_question(screen)
    screen.press("Tab", "Space", "Tab", "Tab", "Enter")
    expect(page.locator("#question-reasons")).to_contain_text("2 is not adjacent in G to 3")
    screen.click("Dark")
    assert screen.cy("main", "['v1 right', 'v2 missed'].map(id => cy.$id(id).data('label'))") == [
        "✓",
        "!",
    ]
    assert faults(screen) == []
    assert page.evaluate("document.documentElement.scrollHeight <= innerHeight")
    screen.click("Light")
    screen.click("Continue")

    # Playing stops at a question too. One that was skipped earns nothing afterwards.
    page.select_option("#speed", "16")
    screen.click("Play")
    expect(page.locator("#question-prompt")).to_contain_text("P3 that lies in a P4")
    asked = screen.round
    screen.click("Next step")
    screen.click("Skip")
    assert screen.round == asked + 1
    screen.press("ArrowLeft", "ArrowRight")
    expect(page.locator("#question-score")).to_contain_text("earns nothing")
    expect(score).to_have_text(re.compile(r"Predict 1/\d+"))

    # Switched off, it leaves no trace.
    score.click()
    screen.press("Home", "ArrowRight", "ArrowRight", "ArrowRight")
    page.wait_for_function(REFITTED)
    assert screen.state() == plain
    assert len(screen.requests) == requests

    screen.open("algorithm=reduction&graph=values:" + ",".join("1" * 300))
    score.click()
    screen.wait_for_notice("This run has no questions")


def test_questions_on_cost_hide_what_gives_them_away(visit):
    # This array is too long for questions on content.
    screen = visit("algorithm=reduction&graph=values:" + ",".join("1" * 70))
    page, seen = screen.page, set()
    screen.click("Predict")
    for _ in range(3):
        prompt = step_to_question(screen)
        if "model" in prompt:
            answer, telltale = "EREW", "#model"
            expect(page.locator("#memory-title")).to_be_visible()
        elif "processors" in prompt:
            answer, telltale = str(-(-70 // 2 ** (screen.round + 1))), "#timeline"
        else:
            answer, telltale = "1", "#narration"
        seen.add(telltale)
        expect(page.locator(telltale)).to_be_hidden()
        assert faults(screen) == []
        page.locator("#question-candidates").get_by_text(answer, exact=True).click()
        screen.click("Check")
        expect(page.locator("#question-outcome")).to_have_text("Right: one point")
        screen.click("Continue")
        expect(page.locator(telltale)).to_be_visible()
    assert len(seen) == 3
    expect(page.locator("#predict")).to_have_text("Predict 3/3")
