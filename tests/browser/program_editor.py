"""What a user does in the program editor, and programs to type into it."""

from playwright.sync_api import expect

HEAD = 'takes("values")\nmodel("erew")\n'
SLOW = HEAD + "for k in range(1, n):\n    for i in parallel(1):\n        a[k] = a[0]\nanswer(a)\n"
DOUBLING = HEAD + (
    "for k in range(log2(n)):\n    for i in parallel(2**k):\n"
    "        if i + 2**k < n:\n            a[i + 2**k] = a[i]\nanswer(a)\n"
)


def write(page, text):
    page.click(".cm-content")
    page.keyboard.press("Control+a")
    page.keyboard.insert_text(text)


def shows(page, text):
    expect(page.locator(".cm-line")).to_have_text(text.split("\n"))


def verdicts(page, *states):
    expect(page.locator("#program-verdicts button:enabled")).to_have_class(list(states))


def open_file(page, name, text):
    with page.expect_file_chooser() as choosing:
        page.click("#program-open")
    choosing.value.set_files({"name": name, "mimeType": "", "buffer": text.encode()})


def restore(page, label):
    """Bring back the first version whose label starts like this."""
    page.click("#program-versions")
    page.locator("#versions-list option", has_text=label).first.click()
    page.click("#versions-run")
