"""Switching forms lands on the same step, or on the one that does its job."""

import pytest
from playwright.sync_api import expect

from viz_app.lessons import counterparts, forms_of

CURRENT = "#outline .line[aria-current]"


def switch(screen, value):
    before = screen.whole().page.url.partition("&round")[0]
    screen.page.select_option("#setting", value)
    screen.page.wait_for_url(lambda url: url.partition("&round")[0] != before)
    return screen.whole()


@pytest.mark.every(2)
@pytest.mark.parametrize(
    ("query", "there", "its_step", "back", "our_step"),
    [
        (
            "algorithm=path-cover&graph=thin-spider&at=prime-nodes.legs-i1",
            *("paper", "Guess the feet, body and head", "simple", "Guess the feet, body and head"),
        ),
        (
            "algorithm=vertex-partitioning&graph=prime-seven&complement=1"
            "&at=complement.pass-2.start-i1",
            *("slices", "restart in a module", "halving", "Put the last vertex of pass 1 in front"),
        ),
    ],
)
def test_there_and_back(visit, query, there, its_step, back, our_step):
    screen = visit(query)
    current, start = screen.page.locator(CURRENT), screen.round
    expect(current).to_contain_text(our_step)
    switch(screen, there)
    expect(current).to_contain_text(its_step)
    assert switch(screen, back).round == start


@pytest.mark.slow
@pytest.mark.parametrize(
    ("algorithm", "setting"), [("list-ranking", "primitives"), ("vertex-partitioning", "pivots")]
)
def test_every_step_in_both_directions(visit, algorithm, setting):
    """Each form is switched to the next, on the last form's own sample. The table of
    counterparts is tested for all lessons without a browser."""
    forms = forms_of(algorithm)[setting]
    values = list(forms)
    sample = forms[values[-1]].samples[0]
    for value, following in zip(values, [*values[1:], values[0]], strict=True):
        screen = visit(f"algorithm={algorithm}&graph={sample}&{setting}={value}")
        lines, others = forms[value].outline.lines, forms[following].outline.lines
        seen = set()

        def current(screen=screen):
            styles = screen.page.locator("#outline .line").evaluate_all(
                "lines => lines.map(line => line.ariaCurrent)"
            )
            return styles.index("step")

        screen.press("ArrowRight")
        while screen.round < screen.last:
            if (k := current()) not in seen:
                seen.add(k)
                here = screen.round
                switch(screen, following)
                landed = others[current()]
                assert landed.path in counterparts(algorithm, lines[k].path)
                if (lines[k].path, lines[k].text) in [(line.path, line.text) for line in others]:
                    assert landed.text == lines[k].text
                screen.page.go_back()
                expect(screen.page.locator("#setting")).to_have_value(value)
                assert screen.round == here
            screen.press("ArrowRight")
