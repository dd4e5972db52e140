"""Files, the clipboard, generators and saving."""

import re

import pytest
from playwright.sync_api import expect

SEND = """([kind, name, text]) => {
  const data = new DataTransfer();
  name ? data.items.add(new File([text], name)) : data.setData("text", text);
  document.body.dispatchEvent(kind === "drop"
    ? new DragEvent(kind, {dataTransfer: data, bubbles: true, cancelable: true})
    : new ClipboardEvent(kind, {clipboardData: data, bubbles: true}));
}"""


def test_a_file_is_chosen_dropped_or_pasted(visit):
    screen = visit("algorithm=cograph")
    page, pajek = screen.page, '*Vertices 3\n1 "Zoë"\n2 "b"\n3 "c"\n*Arcs\n1 2\n2 1\n'
    screen.click("Open")
    with page.expect_file_chooser() as chooser:
        screen.click("Choose a file…")
    chooser.value.set_files({"name": "g.net", "mimeType": "", "buffer": pajek.encode("utf-16")})
    screen.wait_for_notice("Pajek, 3 vertices, 1 edge")
    assert screen.cy("main", "cy.getElementById('v0').data('label')") == "Zoë"
    page.evaluate(SEND, ["paste", "", "graph { a -- b -- c -- d }"])
    screen.wait_for_notice("DOT, 4 vertices, 3 edges")

    before = screen.state()
    page.evaluate(SEND, ["drop", "g.txt", "3 2\n1 2\n1 3\n"])
    expect(page.locator("#paste-error")).to_contain_text("Which graph do you mean?")
    assert screen.state() == before


@pytest.mark.slow
def test_a_generated_graph_is_saved_and_read_back(visit):
    screen = visit("algorithm=cograph")
    page = screen.page
    screen.click("Random")
    page.select_option("#random-family", "cycle")
    page.fill("#random-n", "2")
    screen.click("Generate")
    expect(page.locator("#random-error")).to_contain_text("3 to")
    page.fill("#random-n", "7")
    screen.click("Generate")
    expect(page).to_have_url(re.compile("graph=random%3Acycle%3A7"))
    screen.click("Save")
    expect(page.locator("#save")).to_contain_text("Drops the names")
    with page.expect_download() as download:
        screen.click("GraphML")
    page.evaluate(SEND, ["drop", "graph.graphml", download.value.path().read_text()])
    screen.wait_for_notice("GraphML, 7 vertices, 7 edges")
