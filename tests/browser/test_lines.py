"""The Open dialog shows each line's role and lets the user change it. A pasted link opens."""

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from tests.browser.screen import choose

TEXT = "Mentor,Pupil\nAnn,Bob\nBob,Cy\nTotal,2"


def paste_on_page(page, text):
    page.evaluate("text => navigator.clipboard.writeText(text)", text)
    page.keyboard.press("ControlOrMeta+v")


def test_a_role_is_changed_with_the_mouse_and_with_keys(visit):
    screen = visit("algorithm=cograph")
    page, result = screen.page, screen.page.locator("#paste-result")
    screen.paste(TEXT)
    screen.wait_for_notice("5 vertices, 3 edges")
    screen.click("Show the lines")
    expect(page.get_by_label("Role of line 4")).to_have_value("skipped")
    choose(page, "paste-role-1", "heading")
    expect(result).to_contain_text("3 vertices, 2 edges")
    picture = page.locator("#paste-picture").get_by_role("img")
    expect(picture).to_have_attribute("alt", "Edges: Ann–Bob and Bob–Cy.")
    assert not Axe().run(page, context="#paste").response["violations"]
    screen.press("Tab", "Tab", "Tab", "Home")
    expect(result).to_contain_text("5 vertices, 3 edges")
    expect(page.get_by_label("Role of line 4")).to_be_focused()
    screen.click("Run")
    screen.wait_for_notice("5 vertices, 3 edges. Line 1 ('Mentor,Pupil') was taken for a heading.")


@pytest.mark.slow
def test_the_faulty_line_of_a_long_file_is_skipped_on_a_phone(visit, tmp_path):
    lines = [f"{k % 5} {k % 3 + 5}" for k in range(900)]
    lines[499] = "this line slipped in, somehow"
    (path := tmp_path / "long.txt").write_text("\n".join(lines))
    screen = visit("algorithm=cograph")
    page = screen.page
    screen.click("Open")
    page.set_viewport_size({"width": 360, "height": 640})
    with page.expect_file_chooser() as chooser:
        page.get_by_role("button", name="Choose a file…").click()
    chooser.value.set_files(path)
    expect(page.locator("#paste-error")).to_contain_text("Line 500")
    expect(page.get_by_label("Role of line 500")).to_be_in_viewport()
    assert page.locator("#paste").evaluate("dialog => dialog.scrollWidth <= dialog.clientWidth")
    page.get_by_role("button", name="Show 200 of 469 more lines").click()
    expect(page.get_by_label("Role of line 230")).to_be_attached()
    choose(page, "paste-role-500", "skipped")
    expect(page.locator("#paste-result")).to_contain_text("8 vertices, 15 edges")
    screen.click("Run")
    screen.wait_for_notice("Line 500 ('this line slipped in, somehow') was skipped.")


def test_a_pasted_link_opens_its_run_here(visit):
    screen = visit("algorithm=prefix-sums")
    page = screen.page
    paste_on_page(page, "https://school.example/viz/?algorithm=cograph&graph=house&round=3")
    expect(page.locator("#algorithm")).to_have_value("cograph")
    expect(screen["round"]).to_have_text("3")
    screen.paste("https://school.example/?algorithm=reduction&graph=values%3A3%2C1%2C4&round=1")
    expect(page.locator("#algorithm")).to_have_value("reduction")
    expect(page.locator("#paste")).to_be_hidden()
    paste_on_page(page, "http://localhost:9/?exercise=sum")
    expect(page.locator(".cm-editor")).to_be_visible()


@pytest.mark.slow
def test_after_clear_typed_edges_are_edges(visit):
    screen = visit("algorithm=cograph")
    text = screen.page.locator("#editor-text")
    screen.click("Edit")
    expect(text).not_to_be_empty()
    screen.click("Clear")
    expect(text).to_have_value("")
    text.click()
    screen.page.keyboard.type("a-b\nb-c")
    expect(screen.page.locator("#editor-status")).to_contain_text("3 vertices, 2 edges")
