"""The page, as the tests handle it."""

from playwright.sync_api import expect

from tests.chromium import wait_for_whole_run

# All that a frame shows: the text and markup, each element as Cytoscape styles it, and the pixels
# of the tables.
STATE = """() => {
  const html = id =>
    document.getElementById(id).innerHTML.replace(/ aria-live="\\w+"/, "");
  const graph = id => {
    const cy = document.getElementById(id)._cyreg.cy;
    const look = e => JSON.stringify([e.id(), e.classes(), e.isNode() && e.position(),
      Object.entries(e.data()).sort(), e.style("z-index"), e.style("label")]);
    return [cy.zoom(), cy.pan(), cy.elements().map(look).sort()];
  };
  const panel = name => [html(name + "-title"), html(name + "-note"),
    document.getElementById(name + "-grids").toDataURL()];
  const lit = [...document.querySelectorAll("#outline [aria-current], #outline .current b")];
  const hasInset = !document.getElementById("inset").matches(".absent");
  const shown = ["main", "side", "memory", ...(hasInset ? ["inset"] : [])];
  return JSON.stringify([
    ["step", "now", "legend", "terms", "story", "choice", "remark", "scrubber"].map(html),
    lit.map(e => e.textContent), shown.map(panel), shown.map(name => graph(name + "-cy"))]);
}"""

PRESS = """(key, shiftKey) => document.body.dispatchEvent(
  new KeyboardEvent("keydown", {key, shiftKey, bubbles: true}))"""


def choose(page, menu, value):
    """Press a menu with the mouse, and choose. Its list is no part of the page, and a test cannot
    close it reliably, so this uses the right button, which leaves the list closed."""
    page.click(f"#{menu}", button="right")
    page.focus(f"#{menu}")
    page.select_option(f"#{menu}", value)


class Screen:
    """A run comes in pieces. Whatever acts on it or reads it here first waits for the whole run,
    unless the screen `is_eager`."""

    def __init__(self, page, server, is_eager=False):
        self.page, self.server, self.is_eager = page, server, is_eager
        self.errors, self.requests = [], []
        self.listeners = {
            "console": lambda m: m.type == "error" and self.errors.append(m.text),
            "pageerror": lambda error: self.errors.append(str(error)),
            "request": lambda request: self.requests.append(request.url),
        }
        for event, listener in self.listeners.items():
            page.on(event, listener)

    def leave(self):
        """Leave the tab as a first visit would find it."""
        self.page.mouse.up()
        self.page.mouse.move(0, 0)
        self.page.evaluate("localStorage.clear(), sessionStorage.clear()")
        for event, listener in self.listeners.items():
            self.page.remove_listener(event, listener)

    def open(self, query):
        self.page.goto(f"{self.server}?{query}")
        self.page.wait_for_selector("#timeline path", state="attached")
        return self.whole()

    def whole(self):
        """Wait until no more of the run on the screen is to come."""
        if not self.is_eager:
            wait_for_whole_run(self.page)
        return self

    def __getitem__(self, test_id):
        return self.whole().page.get_by_test_id(test_id)

    @property
    def round(self):
        return int(self["round"].inner_text())

    @property
    def last(self):
        return int(self.whole().page.inner_text("#rounds"))

    def click(self, name):
        self.whole().page.get_by_role("button", name=name, exact=True).click()

    def choose(self, menu, value):
        """Choose from a menu as the mouse does, which leaves the focus on the menu."""
        choose(self.page, menu, value)

    def copied_link(self):
        self.click("Copy link")
        self.wait_for_notice("on the clipboard")
        return self.page.evaluate("navigator.clipboard.readText()")

    def downloaded(self, button):
        """The text of the file that a button saves."""
        with self.page.expect_download() as download:
            self.page.get_by_role("button", name=button, exact=True).click()
        return download.value.path().read_text(encoding="utf-8")

    def press(self, *keys):
        self.whole()
        for key in keys:
            self.page.keyboard.press(key)

    def state(self):
        return self.whole().page.evaluate(STATE)

    def cy(self, panel, expression):
        return self.whole().page.evaluate(f"(cy => {expression})(window['{panel}-cy']._cyreg.cy)")

    def point(self, panel, element):
        """Where on the page a node's centre or an edge's middle is."""
        at = self.cy(
            panel,
            f"(e => e.isNode() ? e.renderedPosition() : e.renderedMidpoint())"
            f"(cy.getElementById({element!r}))",
        )
        box = self.page.locator(f"#{panel}-cy").bounding_box()
        return box["x"] + at["x"], box["y"] + at["y"]

    def paste(self, text):
        self.click("Open")
        self.page.fill("#paste-text", text)
        self.click("Run")

    def wait_for_notice(self, text):
        expect(self.page.locator("#notice")).to_contain_text(text)
