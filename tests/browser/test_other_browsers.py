"""What Safari and older browsers do differently, acted out in Chromium."""

import pytest
from playwright.sync_api import expect

from tests.browser.screen import Screen
from viz_app.export import export

# Chromium has these, and Safari 16.5 does not.
LIKE_SAFARI_16 = """
for (const [owner, ...names] of [
  [Element.prototype, "checkVisibility", "setHTMLUnsafe"],
  [HTMLElement.prototype, "showPopover", "hidePopover", "togglePopover"],
  [Promise, "withResolvers", "try"], [Object, "groupBy"], [Map, "groupBy"],
  [URL, "canParse", "parse"],
  [AbortSignal, "any"], [URLSearchParams.prototype, "size"], [Uint8Array, "fromBase64"],
  [Set.prototype, "union", "intersection", "difference", "isSubsetOf"],
  [Iterator.prototype, "map", "filter", "toArray", "some", "every", "find", "forEach", "flatMap"],
  [ReadableStream.prototype, "values", Symbol.asyncIterator], [window, "requestIdleCallback"],
]) for (const name of names) delete owner[name];
"""


@pytest.fixture
def page(browser):
    with browser.new_context(viewport={"width": 1366, "height": 768}) as context:
        yield context.new_page()


def test_the_page_needs_nothing_that_safari_16_lacks_and_resends_a_lost_request(page, address):
    page.add_init_script(LIKE_SAFARI_16)
    page.route("**/_player/run", lambda route: route.abort("connectionreset"), times=1)
    screen = Screen(page, address).open("algorithm=cograph&graph=g6:Bg")
    screen.press("ArrowRight", "p", "End")
    expect(screen["verdict"]).to_contain_text("Yes")
    screen.open("exercise=sum")
    page.click(".cm-content")
    with page.expect_request("**/_player/program/read"):
        screen.press("Control+End", "Enter", "#", "Control+Enter")
    assert [error for error in screen.errors if "ERR_CONNECTION_RESET" not in error] == []


def test_an_older_browser_is_told_so(page, address, tmp_path):
    page.add_init_script("delete window.DecompressionStream")
    export("reduction", "values:1,2", tmp_path / "run.html")
    for url in (address, (tmp_path / "run.html").as_uri()):
        page.goto(url)
        expect(page.get_by_text("too old for pramviz. Please use Safari 16.5")).to_be_visible()
