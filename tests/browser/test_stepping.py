"""Moving through a run."""

import random
import re

import pytest
from playwright.sync_api import expect

import algorithms
from tests.browser.screen import PRESS, STATE
from tests.selection import slow_except
from viz_app.graphs import samples
from viz_app.lessons import LESSONS

SNAPSHOTS = list(algorithms.steps("p4-comparability", samples()["pyramid"].graph))


def test_buttons_and_keys_move_by_both_strides_without_a_request(visit):
    screen = visit("graph=pyramid")
    asked, last = len(screen.requests), len(SNAPSHOTS)
    prepared = sum(s.path[0] == "prepare" for s in SNAPSHOTS)
    moves = [
        ("Previous round", "Shift+ArrowLeft", 0),
        ("Previous step", "ArrowLeft", 0),
        ("Next round", "Shift+ArrowRight", 1),
        ("Next step", "ArrowRight", prepared),
        ("Next step", "ArrowRight", prepared + 1),
        ("Previous step", "ArrowLeft", prepared),
        ("Previous round", "Shift+ArrowLeft", prepared - 1),
        ("Last round", "End", last),
        ("Next step", "ArrowRight", last),
        ("Next round", "Shift+ArrowRight", last),
        ("First round", "Home", 0),
    ]
    for which, act in enumerate([screen.click, screen.press]):
        for *names, expected in moves:
            act(names[which])
            assert screen.round == expected, names
    assert len(screen.requests) == asked


def test_the_counters_on_the_page_are_the_machines(visit):
    screen = visit("graph=pyramid")
    shown = screen.page.evaluate(
        f"""n => Array.from({{length: n}}, () => (({PRESS})("ArrowRight", true),
          ["round", "processors", "work"].map(
            id => document.querySelector(`[data-testid=${{id}}]`).textContent)))""",
        len(SNAPSHOTS),
    )
    work = 0
    for snapshot, texts in zip(SNAPSHOTS, shown, strict=True):
        work += snapshot.processors
        assert texts == [str(snapshot.round), str(snapshot.processors), str(work)]
    expect(screen["verdict"]).to_contain_text("Yes")


@pytest.mark.parametrize("algorithm", slow_except(LESSONS, "cograph"))
def test_a_frame_is_the_same_whichever_way_it_is_reached(visit, algorithm):
    query = f"algorithm={algorithm}&graph={LESSONS[algorithm].samples[0]}"
    screen = visit(query)
    walk = f"""([key, shift, n]) => Array.from({{length: n}}, () => {{
      ({PRESS})(key, shift);
      return [Number(document.getElementById("round").textContent), ({STATE})()]; }})"""
    states = {
        0: screen.state(),
        **dict(screen.page.evaluate(walk, ["ArrowRight", True, screen.last])),
    }
    assert len(set(states.values())) == screen.last + 1
    for move in [
        ["ArrowLeft", True, screen.last],
        ["ArrowRight", False, 45],
        ["ArrowLeft", False, 45],
    ]:
        for k, state in screen.page.evaluate(walk, move):
            assert state == states[k], (move, k)

    # The rounds of a folded step have less room on the timeline than the others.
    is_folded = any(line.also for line in LESSONS[algorithm].outline.lines)
    rng, box = random.Random(1), screen.page.locator("#scrubber").bounding_box()
    for k in rng.sample(sorted(states), min(len(states), 12)):
        x = box["x"] + box["width"] * (k + 0.5) / len(states)
        screen.page.mouse.click(x, box["y"] + 20)
        assert screen.state() == states[screen.round]
        assert is_folded or abs(screen.round - k) <= 1
    for k in rng.sample(sorted(states), 2):
        assert screen.open(f"{query}&round={k}").state() == states[k]


def test_dragging_along_the_timeline_scrubs(visit):
    screen = visit("graph=pyramid")
    box, mouse, seen = screen.page.locator("#scrubber").bounding_box(), screen.page.mouse, []
    mouse.move(box["x"] + 2, box["y"] + 20)
    mouse.down()
    for share in (0.75, 0.25, 1.02):
        mouse.move(box["x"] + share * box["width"], box["y"] - 40, steps=3)
        seen.append(screen.round / screen.last)
    assert seen == pytest.approx([0.75, 0.25, 1], abs=0.01)


def test_play_runs_to_the_verdict_and_space_pauses(visit):
    screen = visit("graph=c5")
    asked, play = len(screen.requests), screen.page.get_by_role("button", name="Play", exact=True)
    screen.click("Next round")
    screen.press("Space")  # does not press the button that was just clicked
    expect(play).to_have_attribute("aria-pressed", "true")
    screen.press("Space")
    expect(play).to_have_attribute("aria-pressed", "false")
    screen.page.select_option("#speed", "16")
    screen.page.select_option("#stride", "round")
    play.click()
    expect(screen["verdict"]).to_contain_text("No")
    expect(play).to_have_attribute("aria-pressed", "false")
    assert (screen.round, len(screen.requests)) == (screen.last, asked)


def test_the_outline_jumps_and_cycles_through_a_loop(visit):
    screen = visit("graph=house")
    screen.page.get_by_role("button", name=re.compile("^DDC_P4C")).click()
    for k in (1, 2, 1):
        screen.page.get_by_role("button", name=re.compile("Fix the queued arcs")).click()
        expect(screen["narration"]).to_contain_text(f"Pass {k}:")
    expect(screen.page.locator("#outline [aria-current]")).to_contain_text("2.1")


def test_links_follow_the_frame_and_back_returns_to_it(visit):
    screen = visit("graph=pyramid")
    screen.press("ArrowRight", "ArrowRight")
    k = screen.round
    screen.click("Copy link")
    link = screen.page.evaluate("navigator.clipboard.readText()")
    assert (
        link
        == f"{screen.server}?algorithm=p4-comparability&graph=pyramid&round={k}&at=COMPUTE_P3s.1-i1"
    )
    screen.page.select_option("#graph", "c5")
    expect(screen.page).to_have_url(re.compile("graph=c5&round=0"))
    screen.page.go_back()
    expect(screen["round"]).to_have_text(str(k))
    expect(screen.page).to_have_url(link)


PLACES = """async () => {
  const { placeOf, roundAt } = await import("/assets/player/run/places.js");
  const { Run } = await import("/assets/player/run/run.js");
  const body = new URLSearchParams(location.search);
  const reply = await fetch("/_player/run", {method: "POST", body});
  const run = new Run(JSON.parse((await reply.text()).trim().split("\\n").at(-1)).run);
  return run.frames.map((_, round) => roundAt(run, placeOf(run, round)));
}"""


def test_at_names_every_frame_and_finds_it_under_another_option(visit):
    query = "algorithm=cograph&graph=threshold"
    screen = visit(f"{query}&round=3&at=check.matrix-i1")
    page, plain = screen.page, screen.round
    assert page.evaluate(PLACES) == list(range(screen.last + 1))
    screen.open(f"{query}&bunches_only=1&round={plain}&at=check.matrix-i1")
    assert screen.round > plain
    expect(page.locator("#outline [aria-current]")).to_contain_text("row")
    assert screen.open(f"{query}&round=3&at=nowhere-i1").round == 3
    screen.wait_for_notice("no step “nowhere-i1”")
