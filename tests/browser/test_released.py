"""Whole addresses of the releases, on the screen."""

import re
from urllib.parse import parse_qsl

import pytest
from playwright.sync_api import expect

from tests.released.observing import opened
from tests.released.record_page import program_in, shown
from tests.released.stored import RELEASES, releases_with, stored
from viz_app.lessons import LESSONS

VERTICES = "cy.nodes().filter(v => /^v\\d+$/.test(v.id()))"


def addresses(release, thorough):
    """Those that the page itself must complete or apply, each with its frame."""
    defaults = stored(release, "defaults")
    for address, frame in stored(release, "links").items():
        query = dict(parse_qsl(address))
        if thorough or "moved" in query or not {"algorithm", "graph"} <= query.keys():
            yield address, frame
    for algorithm, sample in defaults.items():
        if LESSONS[algorithm].samples[0] != sample:
            yield (address := f"algorithm={algorithm}&round=1"), opened(address, defaults)


def test_an_address_opens_its_graph_at_its_round(visit, thorough):
    """With a round and no graph, it means the sample that was the default in the first
    release. The later releases wrote the same addresses."""
    release = RELEASES[0]
    screen, defaults = None, stored(release, "defaults")
    for address, frame in addresses(release, thorough):
        screen = screen.open(address) if screen else visit(address)
        query = {"algorithm": next(iter(defaults)), **dict(parse_qsl(address))}
        query.setdefault("graph", defaults[query["algorithm"]])
        for menu in ("algorithm", "graph"):
            assert screen.page.input_value(f"#{menu}") == query[menu], address
        assert (screen.round, screen.last) == (frame["round"], frame["last"]), address
        for counter in ("processors", "work"):
            assert int(screen[counter].inner_text().replace(",", "")) == frame[counter], address
        if "moved" in query:
            labels = screen.cy("main", f"{VERTICES}.map(v => [v.id(), v.data('label')])")
            assert dict(labels) == {f"v{v}": name for v, name in enumerate(frame["names"])}
            for v, x, y in (map(int, drag.split(".")) for drag in query["moved"].split("_")):
                at = screen.cy("main", f"cy.getElementById('v{v}').position()")
                assert at == pytest.approx({"x": x, "y": y})


@releases_with("places")
def test_a_link_finds_its_frame_by_its_step(visit, release, thorough):
    """The link's round is made wrong, so that only its `at` can lead to the frame."""
    screen = visit("algorithm=reduction")
    for address, frame in list(stored(release, "places").items())[:: -3 if thorough else -37]:
        screen.open(re.sub(r"round=\d+", "round=0", address))
        assert shown(screen.page) == frame, address


@releases_with("program-links")
def test_a_link_opens_its_program_and_its_exercise(visit, release):
    screen = visit("algorithm=reduction")
    for address, frame in stored(release, "program-links").items():
        page = screen.open(address).page
        expect(page.locator(".cm-content")).to_contain_text(frame["program"].split()[-1])
        assert shown(page) | {"program": program_in(page)} == frame
        if "exercise=exercise1" in address:
            expect(page.locator("#program-brief")).to_contain_text("holds the least of")


@releases_with("graph-drafts")
def test_the_graph_editor_finds_its_drafts(visit, release):
    left, screen = stored(release, "graph-drafts"), visit("algorithm=reduction")
    screen.page.evaluate("items => Object.assign(sessionStorage, items)", left["storage"])
    screen.open(left["address"])
    for text in reversed(left["texts"]):
        expect(screen.page.locator("#editor-text")).to_have_value(text)
        screen.click("Undo")
