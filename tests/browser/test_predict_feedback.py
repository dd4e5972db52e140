"""Predict keeps the score when a run is opened again, and its feedback names each choice."""

import pytest
from playwright.sync_api import expect

from tests.helpers import WITH_FORMS
from viz_app.graphs import samples
from viz_app.teaching.director import scenes_and_stubs

# The card is higher than the narration, so the pictures change size.
REFITTED = """["main", "side"].map(name => window[`${name}-cy`]._cyreg.cy)
  .every(cy => cy.height() === cy.container().clientHeight)"""


def start(visit, name, sample=None):
    """The page with Predict on, and the run's questions by their prompts, in order."""
    form = WITH_FORMS[name]
    sample = sample or form.samples[0]
    screen = visit(f"algorithm={name.replace(' ', '&')}&graph={sample}")
    screen.click("Predict")
    made = scenes_and_stubs(form(samples()[sample], {}), lambda _: False)
    return screen, [each.question for each in made if each.question]


def next_question(screen, questions):
    """Step forward to the next question, and take it from the list."""
    while not screen.page.is_visible("#question"):
        assert screen.round < screen.last
        screen.press("ArrowRight")
    prompt = screen.page.text_content("#question-prompt")
    return questions.pop([question.prompt for question in questions].index(prompt))


def answer(screen, refs):
    for ref in refs:
        screen.page.click(f'#question-candidates [value="{ref}"]')
    screen.page.click("#question-check" if refs else "#question-none")


def earn_a_point(screen, questions):
    answer(screen, next_question(screen, questions).answers[0].right)
    screen.click("Continue")


def reopen(screen, click):
    """Do something that opens a run, and wait until that run is whole."""
    before = screen.page.url.partition("&round")[0]
    click()
    screen.page.wait_for_url(lambda url: url.partition("&round")[0] != before)
    screen.whole()


@pytest.mark.parametrize(
    ("name", "sample", "keys", "vertex"),
    [
        ("cograph", "tips-and-chain", "End ArrowLeft", "v1"),
        ("p4-comparability", "pyramid", "End Home ArrowRight ArrowRight", "v2"),
    ],
)
def test_a_click_in_a_picture_or_on_a_model_keeps_the_score(visit, name, sample, keys, vertex):
    screen, questions = start(visit, name, sample)
    score, total = screen.page.locator("#predict"), len(questions)
    earn_a_point(screen, questions)
    expect(score).to_have_text(f"Predict 1/{total}")
    score.click()
    screen.press(*keys.split())
    score.click()

    screen.page.wait_for_function(REFITTED)
    reopen(screen, lambda: screen.page.mouse.click(*screen.point("main", vertex)))
    expect(score).to_have_text(f"Predict 1/{total}")
    screen.click("Machine")
    screen.click("Model")
    reopen(screen, screen.page.locator("#models [value=crcw-arbitrary]").click)
    expect(score).to_have_text(f"Predict 1/{total}")

    reopen(screen, lambda: screen.page.select_option("#graph", index=2))
    expect(score).to_contain_text("Predict 0/")
    reopen(screen, screen.page.go_back)
    expect(score).to_have_text(f"Predict 1/{total}")


# tests/teaching/test_feedback.py has the words of every question of every lesson.
@pytest.mark.parametrize("name", ["broadcast", "interval"])
@pytest.mark.slow
def test_a_wrong_choice_is_named_under_the_right_answer(visit, name):
    screen, questions = start(visit, name)
    rows = screen.page.locator("#question-reasons li")
    while questions:
        question = next_question(screen, questions)
        labels, answers = question.candidates, question.answers
        wrong = [ref for ref in labels if all(ref in each.wrong for each in answers)][:1]
        answer(screen, wrong or [*labels] * (len(answers) > 1))
        first, *faults = rows.all_text_contents()
        solutions = [", ".join(labels[ref] for ref in each.right) or "None" for each in answers]
        assert (
            first.startswith("Answer ") and rows.first.locator("strong").text_content() in solutions
        )
        expect(rows.first).to_be_in_viewport(ratio=0.9)
        for ref in wrong:
            assert {f"✗ Wrong {labels[ref]}: {each.wrong[ref]}" for each in answers} & {*faults}
        screen.click("Continue")
