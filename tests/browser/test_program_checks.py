"""What the page makes of Check's verdicts."""

import re
from pathlib import Path

from playwright.sync_api import expect

from tests.browser.program_editor import DOUBLING, HEAD, open_file, shows, verdicts, write
from viz_app import exercises

BROADCAST = (Path(exercises.__file__).parent / "files" / "02-broadcast.toml").read_text("utf-8")
# It is right if the last writer wins, and if the first does, but not if one in between does.
LUCKY = """\
takes("values")
model("crcw-arbitrary")
winner = array(1)
for i in parallel(n):
    winner[0] = i
for i in parallel(n):
    a[i] = a[0] if winner[0] == 0 or winner[0] == n - 1 else 777
answer(a)
"""


def test_run_on_this_input_runs_the_current_text_with_the_failing_winners(visit):
    page = visit("exercise=broadcast").page
    expect(page.locator("#program-title")).to_have_text("Broadcast")
    arbitrary = BROADCAST.replace('model = "erew"', 'model = "crcw-arbitrary"')
    open_file(page, "week.toml", arbitrary.replace('"Broadcast"', '"Week <b>2</b>"'))
    expect(page.locator("#program-title")).to_have_text("Week <b>2</b>")
    write(page, LUCKY)
    page.click("#program-check")
    verdicts(page, "failed", "passed", "unjudged", "unjudged")
    expect(page.locator("#program-unjudged")).to_be_visible()
    page.click("#program-replay")
    expect(page.get_by_test_id("verdict")).to_contain_text("Wrong answer")
    expect(page.get_by_test_id("narration")).to_contain_text(re.compile("777.*Cell 0 should be"))
    expect(page.locator("#legend")).to_contain_text("✗ wrong cell")
    assert "winner_seed=" in page.url
    page.get_by_role("button", name="Rounds: not judged").click()
    expect(page.locator("#program-detail")).to_contain_text("Not yet meaningful")
    page.get_by_role("button", name="Answers: failed").click()

    write(page, DOUBLING)
    page.click("#program-run")
    expect(page.get_by_test_id("narration")).to_contain_text("It is right on this input.")
    almost = HEAD + "for i in parallel(1):\n    a[0] = a[0] + 1\nanswer(a)\n"
    write(page, almost)
    page.click("#program-replay")
    expect(page.get_by_test_id("narration")).to_contain_text("1 processor runs")
    expect(page.get_by_test_id("verdict")).to_contain_text("Wrong answer")
    shows(page, almost)

    page.click("#open-editor")  # the expected answer belongs to that input alone
    page.fill("#values-text", "5,6")
    page.click("#values-run")
    expect(page.get_by_test_id("narration")).to_contain_text("2 values")
    page.get_by_role("button", name="Last round").click()
    expect(page.get_by_test_id("narration")).to_contain_text(re.compile(r"answer is 6, 6\.$"))


def test_a_fault_of_the_reference_is_the_exercises(visit):
    page = visit("exercise=broadcast").page
    expect(page.locator("#program-title")).to_have_text("Broadcast")
    reference = HEAD + "for i in parallel(n):\n    a[i] = a[i + 1]\nanswer(a)\n"
    faulty = BROADCAST.replace('answer = "broadcast"', f"reference = '''{reference}'''")
    open_file(page, "week.toml", faulty.replace('"Broadcast"', '"Week 3"'))
    expect(page.locator("#program-title")).to_have_text("Week 3")
    write(page, DOUBLING)
    page.click("#program-check")
    expect(page.locator("#program-detail")).to_contain_text("The exercise is at fault")
    expect(page.locator("#program-verdicts button")).to_have_class(["unjudged"] * 4)
    expect(page.locator("#program-problems")).to_be_empty()
    expect(page.locator(".cm-lint-marker")).to_have_count(0)
