"""The style sheets use nothing that Safari 16.5, Chrome 112 or Firefox 121 lacks.

Such a browser silently drops the rule. Forms whose loss does no harm are allowed: `field-sizing`,
`text-wrap: balance`, `safe` alignment, and `align-content` on a block.
"""

import re

import pytest

from viz_app.resources import data_folder

TOO_NEW = re.compile(
    r"""light-dark\( | \b(rgb|hsl|oklch|oklab|color)\(from\b | \bsubgrid\b
    | \b(round|mod|rem|abs|sign|pow|sqrt|anchor|calc-size|linear|xywh)\(
    | @(scope|starting-style|property|position-try|view-transition)\b | @container[^{]*style\(
    | :(popover-open|open|user-valid|user-invalid|dir|state|details-content)\b
    | \b(scrollbar-(gutter|width|color)|content-visibility|anchor-name|position-(anchor|area)
        |transition-behavior|animation-timeline|white-space-collapse|text-wrap-mode|zoom):
    | \btext-decoration:[^;]*(dotted|dashed|wavy|double|solid|var\(|\d)
    | \d(cap|rcap|rch|rex|ric)\b""",
    re.VERBOSE,
)
NEED_PREFIX = re.compile(r"(mask(-[a-z]+)?|user-select|backdrop-filter|hyphens):")


def faults(sheet):
    sheet = re.sub(r'/\*.*?\*/|"[^"]*"', "", sheet, flags=re.DOTALL)
    found, blocks, previous = [match[0] for match in TOO_NEW.finditer(sheet)], [], ""
    for text, end in re.findall(r"\s*([^{};]*?)\s*([{};])", sheet):
        if end == "{":
            is_nested = any(not block.startswith("@") for block in blocks)
            if is_nested and re.match("[a-zA-Z]", text):
                found.append(text)
            blocks.append(text)
        elif end == "}":
            blocks.pop()
        elif NEED_PREFIX.match(text) and previous != f"-webkit-{text}":
            found.append(text)
        previous = text
    return found


def test_no_style_sheet_needs_a_newer_browser():
    sheets = list(data_folder("assets").glob("**/*.css"))
    assert {"base.css", "player.css"} <= {sheet.name for sheet in sheets}
    found = [(s.name, fault) for s in sheets for fault in faults(s.read_text(encoding="utf-8"))]
    assert found == []


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("#a { & main { top: 0; } }", "#a { main { top: 0; } }"),
        ("@media print { main { top: 0; } }", "#a { @media print { main { top: 0; } } }"),
        ("a { -webkit-mask: none; mask: none; }", "a { mask: none; }"),
        ("a { text-decoration: underline; }", "a { text-decoration: underline dotted; }"),
        ("a { color: red; }", "a { color: light-dark(red, blue); }"),
    ],
)
def test_the_scan_tells_a_newer_form_from_its_older_one(old, new):
    assert (len(faults(old)), len(faults(new))) == (0, 1)
