"""Changing the input of a primitive."""

from playwright.sync_api import expect


def test_an_array_is_edited_in_a_dialog_and_kept_where_it_fits(visit):
    screen = visit()
    page = screen.page
    screen.click("Edit")
    page.select_option("#algorithm", "reduction")
    expect(page.locator("#open-classes")).to_be_disabled()
    expect(page.locator("#editor")).to_be_hidden()
    screen.press("Escape")
    screen.click("Last round")
    expect(screen["verdict"]).to_have_text("Sum: 31")

    screen.click("Edit")
    expect(page.locator("#values-text")).to_have_value("3,1,4,1,5,9,2,6")
    page.fill("#values-n", "20")
    page.click("#values-random")
    page.wait_for_function("window['values-text'].value.split(',').length === 20")
    page.fill("#values-text", "10, <b>")
    screen.click("Run")
    expect(page.locator("#values-error")).to_contain_text("'<b>' is not a whole number")
    page.fill("#values-text", "10, 20, 12")
    screen.click("Run")
    expect(page.locator("#rounds")).to_have_text("2")
    screen.click("Last round")
    expect(screen["verdict"]).to_have_text("Sum: 42")

    page.select_option("#algorithm", "prefix-sums")
    expect(page.locator("#rounds")).to_have_text("4")
    expect(page.locator("#graph")).to_have_value("values:10, 20, 12")
    page.select_option("#algorithm", "cograph")
    expect(page.locator("#open-classes")).to_be_enabled()
    assert "values" not in page.url
