"""A link and an export of one frame show the pictures that the user has chosen."""

from html import unescape

import pytest
from playwright.sync_api import expect

from tests.helpers import step_ends
from viz_app.graphs import samples
from viz_app.lessons import LESSONS, scenes


def exported(screen):
    screen.click("Export")
    screen.page.select_option("#export-format", "svg")
    svg = unescape(screen.downloaded("Download"))
    screen.press("Escape")
    return svg


def assert_link_shows_the_same(screen, visit):
    other = visit(screen.copied_link().partition("?")[2])
    for part in ("main-title", "side-title", "narration", "link-place"):
        expect(other.page.locator(f"#{part}")).to_have_text(screen.page.text_content(f"#{part}"))
    assert other.page.get_attribute("#memory", "data-view") == screen.page.get_attribute(
        "#memory", "data-view"
    )


def test_the_bottom_tab_and_the_large_inset(visit):
    lesson = LESSONS["cograph"](samples()["kite"], {})
    scene = next(scene for scene in scenes(lesson) if scene.inset and scene.processors)
    screen = visit(f"algorithm=cograph&graph=kite&round={scene.round}")
    usual = exported(screen)
    assert usual.index(scene.side.title) < usual.index(scene.inset.title[:12])
    screen.click("Code")
    screen.page.click("#enlarge-inset")
    chosen = exported(screen)
    assert chosen.index(scene.side.title[:12]) > chosen.index(scene.inset.title)
    assert scene.code.title in chosen and ">def<" in chosen and ">def<" not in usual
    assert_link_shows_the_same(screen, visit)
    screen.click("Memory")
    assert f">{scene.memory.title}<" in exported(screen)
    assert f">{scene.memory.title}<" not in usual


@pytest.mark.slow
def test_a_piece_of_a_witness(visit):
    piece = step_ends("comparability", "c5")[-1].links[1]
    screen = visit("algorithm=comparability&graph=c5&at=end")
    screen.press("ArrowDown", "ArrowDown")
    expect(screen["narration"]).to_have_text(piece.narration)
    assert piece.narration in exported(screen)
    assert_link_shows_the_same(screen, visit)


@pytest.mark.slow
def test_the_swap_in_present(visit):
    scene = next(scene for scene in step_ends("cograph", "kite") if scene.presents_idea)
    [title] = {p.title for p in scene.with_covers_toggled().presented} - {
        p.title for p in scene.presented
    }
    screen = visit(f"algorithm=cograph&graph=kite&round={scene.round}&present=1")
    screen.press("s")
    screen.page.wait_for_url("**swap=1**")
    other = visit(screen.page.url.partition("?")[2])
    expect(other.page.get_by_text(title, exact=True)).to_be_visible()
    screen.press("Escape")
    assert f">{title}<" in exported(screen)
