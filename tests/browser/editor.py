"""The graph editor, as the tests handle it."""

import re

from playwright.sync_api import expect


class Editor:
    def __init__(self, screen):
        self.screen, self.page = screen, screen.page
        self.text, self.status = (self.page.locator(f"#editor-{x}") for x in ("text", "status"))
        screen.click("Edit")
        self.settle()

    def settle(self):
        expect(self.page.locator("#app")).not_to_have_class(re.compile("stale"))

    def at(self, element):
        return self.screen.point("editor", element)

    def drag(self, start, end):
        self.page.mouse.move(*start)
        self.page.mouse.down()
        self.page.mouse.move(*end, steps=3)
        self.page.mouse.up()

    def size(self):
        return self.screen.cy("editor", "[cy.nodes().length, cy.edges().length]")

    def labels(self):
        return self.screen.cy("editor", "cy.nodes().map(n => n.data('label'))")
