"""Drawing a graph, and what a link, a reload and Back make of it."""

import re
from math import cos, pi, sin

import pytest
from playwright.sync_api import expect

from tests.browser.editor import Editor
from tests.chromium import served


def test_a_c5_a_chord_undo_and_a_link(visit):
    screen = visit("algorithm=comparability&graph=kite")
    editor, verdict = Editor(screen), screen["verdict"]
    screen.click("Clear")
    box = screen.page.locator("#editor-picture").bounding_box()
    x, y = box["x"] + box["width"] / 2, box["y"] + box["height"] / 2
    ring = [(x + 140 * sin(2 * pi * k / 5), y - 140 * cos(2 * pi * k / 5)) for k in range(5)]
    for point in ring:
        screen.page.mouse.click(*point)
    for k in range(5):
        editor.drag(ring[k - 1], ring[k])
    expect(verdict).to_contain_text("No")
    editor.drag(ring[0], ring[2])
    expect(verdict).to_contain_text("Yes")
    expect(editor.text).to_have_value(re.compile("\n0 2\n"))
    screen.press("Control+z")
    expect(verdict).to_contain_text("No")
    assert editor.size() == [5, 5]

    screen.click("Done")
    screen.press("ArrowLeft")
    expect(screen.page).to_have_url(
        re.compile(f"round={screen.round}&at=")
    )  # or it comes in mid-drag
    editor.drag(start := screen.point("main", "v2"), (start[0] + 30, start[1] - 25))
    expect(screen.page).to_have_url(re.compile(f"moved=2.*round={screen.round}&at="))
    fresh = visit(screen.page.url.split("?")[1])
    assert fresh["narration"].inner_text() == screen["narration"].inner_text()
    for v in range(5):
        assert fresh.point("main", f"v{v}") == pytest.approx(screen.point("main", f"v{v}"), abs=1)
    assert fresh.point("main", "v0")[1] < fresh.point("main", "v1")[1]  # as it was drawn

    screen.page.go_back()
    expect(screen.page).to_have_url(re.compile("graph=kite"))
    screen.page.go_forward()
    expect(screen["round"]).to_have_text(str(fresh.round))


@pytest.mark.slow
def test_every_tool(visit):
    screen = visit("algorithm=cograph&graph=g6:Ch")  # the path 0-1-2-3
    editor, mouse = Editor(screen), screen.page.mouse
    mouse.dblclick(*editor.at("v0"))
    screen.page.keyboard.type("1")
    screen.press("Enter")  # that name is taken, so the box stays
    screen.page.keyboard.type("<b>")
    screen.press("Enter")
    expect(editor.text).to_have_value(re.compile("1<b> 1\n"))
    mouse.click(*editor.at("e1"))
    screen.press("Delete")
    expect(screen["verdict"]).to_contain_text("Yes")
    screen.click("Complement")
    assert editor.size() == [4, 4]
    mouse.click(*editor.at("v1"))
    screen.click("Delete")
    assert (editor.labels(), editor.size()) == (["1<b>", "2", "3"], [3, 2])
    screen.click("Undo")
    screen.click("Undo")
    screen.click("Redo")
    assert editor.size() == [4, 4]

    screen.click("Move")
    x, y = editor.at("v3")
    editor.drag((x, y), (x - 20, y + 80))
    assert editor.at("v3") == pytest.approx((x - 20, y + 80), abs=2)
    screen.click("Tidy")
    editor.settle()
    assert editor.at("v3") != pytest.approx((x - 20, y + 80), abs=2)
    assert editor.size() == [4, 4]


@pytest.mark.slow
def test_the_text_leads_and_a_reload_or_a_failed_run_loses_nothing(visit):
    with served() as (address, _):
        screen = visit("algorithm=cograph&graph=g6:Bg", server=address)
        editor = Editor(screen)
        place = editor.at("v1")
        editor.text.press("Control+End")
        editor.text.press_sequentially('2 "new one"\n')
        expect(screen["verdict"]).to_contain_text("No")
        assert editor.labels() == ["0", "1", "2", "new one"]
        editor.text.press_sequentially("x y z")
        expect(editor.status).to_contain_text("Line 5")
        screen.page.reload()
        expect(editor.status).to_contain_text("Line 5")
        expect(editor.text).to_have_value(re.compile("x y z$"))
        screen.click("Undo")
        editor.settle()
        screen.click("Undo")
        editor.settle()
        assert editor.size() == [3, 2] and editor.at("v1") == pytest.approx(place, abs=60)
    screen.click("Complement")
    expect(editor.status).to_contain_text("server does not answer")
    assert editor.size() == [3, 1]
    screen.errors[:] = [error for error in screen.errors if "ERR_CONNECTION" not in error]
