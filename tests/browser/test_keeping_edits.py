"""Whatever the user does next, it acts on the graph that the editor shows, or says why not."""

import json
import re
from contextlib import contextmanager
from urllib.parse import parse_qs, urlsplit

import pytest
from playwright.sync_api import expect

from tests.browser.editor import Editor
from viz_app.graphs import open_in_page


def add_line(editor, line):
    editor.text.press("Control+End")
    editor.text.press_sequentially(line)


def graph_in(link):
    return open_in_page(parse_qs(urlsplit(link).query)["graph"][0]).graph


def wait_for_own_graph(page, *parameters):
    for parameter in ("graph=link1", *parameters):
        expect(page).to_have_url(re.compile(parameter))


@contextmanager
def next_run_held(page):
    """The next request for a run gets no answer. Leaving waits until it has been made."""
    page.route("**/_player/run", lambda route: None, times=1)
    with page.expect_request("**/_player/run"):
        yield


@pytest.mark.parametrize("is_read", [False, True])
def test_an_edit_survives_a_quick_change_of_algorithm_or_form(visit, is_read):
    """The change comes either before the server has read the text, or while the edit runs."""
    screen = visit("algorithm=components&graph=g6:Bg")
    editor, page = Editor(screen), screen.page
    changes = [("setting", "paper", "primitives=paper"), ("algorithm", "cograph", "=cograph")]
    for k, (menu, value, parameter) in enumerate(changes):
        if is_read:
            with next_run_held(page):
                add_line(editor, f"2 new{k}\n")
        else:
            add_line(editor, f"2 new{k}\n")
        page.select_option(f"#{menu}", value)
        wait_for_own_graph(page, parameter)
        editor.settle()
        assert graph_in(page.url).has_edge("2", f"new{k}")
    screen.click("Save")
    assert "new1" in screen.downloaded("Edge list")


@pytest.mark.slow
def test_a_link_and_an_array_algorithm_wait_for_the_latest_edit(visit):
    screen = visit("algorithm=cograph&graph=g6:Bg")
    editor, page = Editor(screen), screen.page
    add_line(editor, "2 x\n")
    assert graph_in(screen.copied_link()).has_edge("2", "x")
    add_line(editor, "x y\n")
    page.select_option("#algorithm", "reduction")
    screen.wait_for_notice("Back returns to yours")
    page.go_back()
    wait_for_own_graph(page)
    assert graph_in(page.url).has_edge("x", "y")


@pytest.mark.slow
def test_nothing_acts_on_the_previous_graph_while_the_editor_has_none(visit):
    screen = visit("algorithm=cograph&graph=g6:Bg")
    editor, page = Editor(screen), screen.page

    def assert_all_refuse(cause):
        for opener, action, name in [
            ("Save", "JSON", "save"),
            ("Classes", None, "classes"),
            ("Export", "Download", "export"),
        ]:
            screen.click(opener)
            if action:
                screen.click(action)
            expect(page.locator(f"#{name}-error")).to_contain_text(cause)
            assert page.locator(f"#{name} td a").count() == 0
            screen.press("Escape")
        screen.click("Copy link")
        expect(page.locator("#error")).to_contain_text(cause)

    add_line(editor, '1 "unfinished')
    assert_all_refuse("The editor's text cannot be used")
    page.select_option("#algorithm", "interval")
    expect(page).to_have_url(re.compile("algorithm=interval"))
    expect(editor.text).to_have_value(re.compile("unfinished$"))
    screen.click("Clear")
    assert_all_refuse("canvas is empty")
    screen.click("Done")
    screen.wait_for_notice("Your last edit has not run")


@pytest.mark.parametrize("is_closed", [False, True])
@pytest.mark.slow
def test_a_drawing_that_is_no_tree_goes_on_to_the_next_algorithm(visit, is_closed):
    screen = visit("algorithm=euler-tour")
    editor, page = Editor(screen), screen.page
    editor.text.fill("p q\nq r\nr p\n")
    expect(page.locator("#error")).to_contain_text("tree")
    screen.click("Save")
    assert len(json.loads(screen.downloaded("JSON"))["edges"]) == 3
    if is_closed:
        screen.click("Done")
    page.select_option("#algorithm", "components")
    wait_for_own_graph(page, "algorithm=components")
    assert sorted(graph_in(page.url)) == ["p", "q", "r"]


@pytest.mark.slow
def test_ones_own_graph_goes_on_to_an_algorithm_for_trees_if_it_is_one(visit):
    screen = visit("algorithm=cograph&graph=g6:Ch")
    screen.page.select_option("#algorithm", "euler-tour")
    expect(screen.page).to_have_url(re.compile("algorithm=euler-tour&graph=g6%3ACh"))
    screen.open("algorithm=cograph&graph=g6:Bw")
    screen.page.select_option("#algorithm", "euler-tour")
    screen.wait_for_notice("Back returns to yours")


@pytest.mark.slow
def test_the_array_dialog_keeps_a_faulty_text(visit):
    screen = visit("algorithm=reduction&graph=values:1,2")
    text = screen.page.locator("#values-text")
    screen.click("Edit")
    text.fill("5, 6, seven")
    screen.press("Enter")
    expect(screen.page.locator("#values-error")).to_contain_text("seven")
    screen.press("Escape")
    screen.click("Edit")
    expect(text).to_be_visible()
    expect(text).to_have_value("5, 6, seven")
    screen.click("Show the running input")
    expect(text).to_have_value("1,2")
