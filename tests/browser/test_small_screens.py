"""On phones, tablets and old projectors, what a user needs is in view and nothing overflows."""

import pytest
from playwright.sync_api import expect

from tests.browser.screen import Screen

PHONES = [(360, 640), (390, 844), (667, 375), (844, 390)]
LARGER = [(768, 1024), (960, 820), (1024, 768), (1180, 820), (1280, 720)]

# Whether a user sees the element at each of these points, given as shares of its width and height.
# An element that is clipped, off the screen or under another one fails.
IS_SEEN = """(element, points) => {
  const { left, top, width, height } = element.getBoundingClientRect();
  return points.every(([x, y]) =>
    element.contains(document.elementFromPoint(left + x * width, top + y * height)));
}"""
ALL_OVER = [(0.5, 0.5), (0.1, 0.1), (0.9, 0.1), (0.1, 0.9), (0.9, 0.9)]

# Whether a dialog is within the screen, and needs no scrolling sideways.
FITS = """dialog => {
  const { left, top, right, bottom } = dialog.getBoundingClientRect();
  const isWithin = left >= 0 && top >= 0 && right <= innerWidth && bottom <= innerHeight;
  return isWithin && dialog.scrollWidth <= dialog.clientWidth + 1;
}"""


@pytest.fixture
def touch_page(browser):
    context = browser.new_context(has_touch=True, reduced_motion="reduce")
    yield context.new_page()
    context.close()


def resize(page, size):
    page.set_viewport_size({"width": size[0], "height": size[1]})
    page.evaluate(
        "async () => { for (const _ of [1, 2]) await new Promise(requestAnimationFrame) }"
    )


def unseen(page, *selectors):
    return [one for one in selectors if not page.locator(one).evaluate(IS_SEEN, ALL_OVER)]


def choose_task(page, button):
    """Press a button of the header, which a phone keeps behind More."""
    if not page.is_visible(button):
        page.click("#open-tasks")
    page.click(button)


def test_the_picture_the_narration_and_the_buttons_are_in_view_together(visit):
    screen = visit("algorithm=cograph&graph=one-line&round=17")
    page, parts = screen.page, ("#main-picture", "#narration", "#first", "#last", "#track")
    for size in PHONES + LARGER:
        resize(page, size)
        assert unseen(page, *parts) == [], size
        assert page.locator("#main-picture").bounding_box()["height"] > 190, size

    screen.click("Edit")
    for size in LARGER:
        resize(page, size)
        assert unseen(page, "#editor-picture", *parts) == [], size
    for size in PHONES:
        resize(page, size)
        screen.click("Editor")
        assert unseen(page, "#editor-picture", "#editor-text", "#open-editor") == [], size
        screen.click("Picture 1")
        assert unseen(page, *parts) == [], size
    screen.click("Done")

    choose_task(page, "#present")
    for size in PHONES + LARGER:
        resize(page, size)
        assert unseen(page, "#main-picture", "#narration") == [], size
        for part in ("#step h2", "#step-work"):
            assert page.locator(part).evaluate(IS_SEEN, [(0.5, 0.5)]), size
    expect(page.locator("#step h2")).to_have_text("This step")


def test_a_program_and_its_run_are_in_view(visit):
    screen = visit("exercise=sum")
    page, run = screen.page, ("#main-picture", "#narration", "#last")
    for size in LARGER:
        resize(page, size)
        assert unseen(page, "#program-text", "#program-run", *run) == [], size
    for size in PHONES:
        resize(page, size)
        screen.click("Program")
        assert unseen(page, "#program-text", "#program-run") == [], size
        screen.click("Picture 1")
        assert unseen(page, *run) == [], size


def test_every_dialog_fits_a_phone(visit, thorough):
    page = visit("algorithm=cograph", size=PHONES[0]).page
    opened = set()

    def check(name):
        dialog = page.locator(f"#{name}")
        expect(dialog).to_be_visible()
        for size in PHONES if thorough else PHONES[::2]:
            resize(page, size)
            assert dialog.evaluate(FITS), (name, size)
            assert unseen(page, f"#{name}-close") == [], (name, size)
        page.keyboard.press("Escape")
        opened.add(name)

    for name in ("export", "classes", "random", "save", "help", "paste", "growth"):
        choose_task(page, f"#open-{name}")
        if name == "classes":
            expect(page.locator("#classes a")).to_have_count(page.locator("#classes tr").count())
        check(name)
    page.select_option("#algorithm", "reduction")
    expect(page.locator("#open-classes")).to_be_disabled()
    choose_task(page, "#open-editor")
    check("values")
    # The others appear only when copying is refused or a check has failed.
    for name in {d.get_attribute("id") for d in page.locator("dialog").all()} - opened:
        page.locator(f"#{name}").evaluate("dialog => dialog.showModal()")
        check(name)


def walk_the_tour(page):
    """The subjects of its stops, each of which must be seen along with the tour's own box."""
    choose_task(page, "#open-help")
    page.click("#help-tour")
    subjects = []
    while page.is_visible("#tour"):
        subject = page.locator(".toured")
        subjects.append(subject.get_attribute("id"))
        where = (subjects[-1], page.viewport_size)
        assert subject.evaluate(IS_SEEN, [(0.5, 0.5), (0.1, 0.1)]), where
        expect(page.locator("#tour")).to_be_in_viewport(ratio=1)
        count = page.inner_text("#tour-count")
        page.keyboard.press("Enter")
    assert count == f"{len(subjects)} of {len(subjects)}"
    return subjects


def test_every_stop_of_the_tour_points_at_something_in_view(visit, thorough):
    screen = visit("algorithm=cograph&enlarge=side")
    page = screen.page
    screen.click("Machine")
    assert len(walk_the_tour(page)) == 8
    screen.click("Edit")
    for size in (PHONES + LARGER)[:: 1 if thorough else 2]:
        resize(page, size)
        assert len(walk_the_tour(page)) == 8
    screen.open("exercise=sum")
    for size in (PHONES[0], (1024, 768)):
        resize(page, size)
        assert len(walk_the_tour(page)) == 7


def test_escape_ends_the_tour_wherever_the_focus_has_gone(visit):
    screen = visit("algorithm=reduction")
    screen.click("Help")
    screen.click("Take the tour of the screen")
    screen.click("Next")
    screen.press("Space", "Space")
    expect(screen.page.locator("#tour")).to_be_visible()
    screen.press("Escape")
    expect(screen.page.locator("#tour")).to_be_hidden()
    expect(screen.page.locator(".toured")).to_have_count(0)


def test_a_question_on_models_brings_up_its_table_on_a_phone(touch_page, address):
    page = touch_page
    resize(page, PHONES[0])
    Screen(page, address).open("algorithm=prefix-sums")
    page.tap("#open-tasks")
    page.tap("#predict")
    while not page.is_visible("#question"):
        page.tap("#next-step")
    expect(page.locator("#question-prompt")).to_contain_text("weakest model")
    for size in PHONES:
        resize(page, size)
        assert unseen(page, "#memory-title", "#question-candidates", "#question-check") == [], size
        page.wait_for_function("""() => {
          const cy = window["memory-cy"]._cyreg.cy, table = cy.elements().renderedBoundingBox();
          const panel = memory.getBoundingClientRect();
          const { left } = cy.container().getBoundingClientRect();
          const isWithin = left + table.x1 >= panel.left && left + table.x2 <= panel.right;
          return isWithin && cy.zoom() >= 0.6;
        }""")
    page.tap("#question-skip")
    assert unseen(page, "#main-picture") == []


@pytest.mark.every(2)
@pytest.mark.parametrize("layout", ["full", "present"])
def test_the_offline_player_can_be_read_at_every_size(touch_page, pramviz, tmp_path, layout):
    page, path = touch_page, tmp_path / "player.html"
    status, *_ = pramviz("export", "reduction", "values:3,1,4", "--layout", layout, "-o", str(path))
    assert status == 0
    page.goto(path.as_uri())
    expect(page.get_by_test_id("round")).to_have_text("0")
    page.keyboard.press("ArrowRight")
    for size in PHONES + LARGER:
        resize(page, size)
        assert unseen(page, "#slide", "#narration", "#first", "#last", "#speed") == [], size
        assert page.locator("#narration").bounding_box()["width"] > 240, size
        assert page.evaluate("document.documentElement.scrollWidth") == size[0]
    assert "This step" in page.text_content("#slide")

    resize(page, PHONES[0])
    lefts = []
    for tab in ("Picture 1", "Picture 2"):
        page.get_by_role("button", name=tab).tap()
        left, _, width, _ = map(float, page.get_attribute("#slide", "viewBox").split())
        assert page.locator("#slide").bounding_box()["width"] / width > 0.45
        lefts.append(left)
    assert lefts[1] >= lefts[0] + width
