"""Pointing at the pictures, bringing a graph, and things going wrong."""

import re

import networkx as nx
import pytest
from playwright.sync_api import expect

from algorithms.running import input_kind
from tests.chromium import served
from tests.helpers import document, permutation_graph, step_ends
from viz_app.graphs import samples, to_link
from viz_app.lessons import LESSONS


def at(*path):
    return f"round={step_ends('p4-comparability', 'pyramid', *path)[-1].round}"


def test_clicking_a_vertex_picks_the_root(visit):
    screen = visit(at("COMPUTE_P3s", "2.2"))
    k = screen.round
    screen.page.mouse.click(*screen.point("main", "v3"))
    expect(screen["narration"]).to_contain_text("Level 2 of 3 falls into 2 classes")
    expect(screen.page).to_have_url(re.compile(f"root=3&round={k}"))
    screen.click("Root 5")
    expect(screen.page.locator("#side-title")).to_contain_text("from 5")


def test_hovering_over_an_edge_lights_its_two_vertices_in_g_hat(visit):
    screen = visit(at("COMPUTE_TRO_P4C", "2"))
    lit = "cy.nodes('.lit').map(n => n.data('label')).sort()"
    screen.page.mouse.move(*screen.point("main", "v1>v4"), steps=2)
    expect(screen.page.locator("#tip")).to_have_text("edge 1–4")
    assert screen.cy("side", lit) == ["1→4", "4→1"]
    screen.page.mouse.move(5, 5, steps=2)
    assert screen.cy("side", lit) == []


def test_flipping_a_component_shows_the_cycle(visit):
    screen = visit(at("TRO_ALL_P4C", "1"))
    screen.page.mouse.click(*screen.point("main", "v0>v2"))
    expect(screen["narration"]).to_contain_text("together make the cycle 0→1→2→0")
    screen.press(*["ArrowRight"] * 4)
    expect(screen["narration"]).to_contain_text("removes the cycle")
    screen.click("Flip C₂")
    expect(screen["narration"]).not_to_contain_text("removes the cycle")


@pytest.mark.slow
def test_hovering_over_a_tree_node_outlines_its_module(visit):
    screen = visit("algorithm=modular-decomposition&round=9999")
    before = screen.state()
    series = screen.cy("side", "cy.nodes().filter(n => n.data('label') === 'series').id()")
    screen.page.mouse.move(*screen.point("side", series), steps=2)
    expect(screen.page.locator("#tip")).to_contain_text("{0, 3}")
    ends = "cy.edges().filter(e => e.id().startsWith('outline')).connectedNodes().map(n => n.id())"
    assert sorted(screen.cy("main", ends)) == ["v0", "v3"]
    screen.page.mouse.move(5, 5, steps=2)
    assert screen.state() == before


@pytest.mark.slow
def test_hovering_over_a_bracket_lights_its_vertex_in_both_pictures(visit):
    k = step_ends("path-cover", "spider-and-join", "path-cover", "4", "link")[-1].round
    screen = visit(f"algorithm=path-cover&round={k}")
    screen.page.mouse.move(*screen.point("memory", "b15.0"), steps=2)
    expect(screen.page.locator("#tip")).to_have_text("]5↘")
    lit = "cy.nodes('.lit').map(n => n.data('label'))"
    assert (screen.cy("main", lit), screen.cy("side", lit)) == (["5"], ["5"])


@pytest.mark.slow
def test_bunches_only_keeps_the_place_and_costs_stages(visit):
    screen = visit("algorithm=cograph&graph=threshold&round=9999")
    expect(screen["narration"]).to_contain_text("took 3 stages")
    screen.click("Bunches only")
    expect(screen["narration"]).to_contain_text("took 13 stages")


def test_each_algorithm_offers_its_own_samples_first(visit, thorough):
    screen = visit()
    for name in LESSONS if thorough else ["cograph", "interval", "packing", "euler-tour"]:
        lesson, kind = LESSONS[name], input_kind(name)
        kinds = {"graph", "tree"} if kind == "graph" else {kind}
        screen.page.select_option("#algorithm", name)
        expect(screen.page).to_have_url(re.compile(f"={name}&graph={lesson.samples[0]}&"))
        offered = screen.page.eval_on_selector_all("#graph option", "all => all.map(o => o.value)")
        assert tuple(offered[: len(lesson.samples)]) == lesson.samples
        assert sorted(offered) == sorted(s for s, given in samples().items() if given.kind in kinds)


def test_a_dragged_vertex_stays_until_a_double_click(visit):
    screen = visit("graph=pyramid")
    mouse, (x, y) = screen.page.mouse, screen.point("main", "v3")
    mouse.move(x, y)
    mouse.down()
    mouse.move(x + 90, y + 10, steps=4)
    mouse.up()
    screen.press("End", "ArrowLeft")
    screen.click("Dark")
    assert screen.point("main", "v3") == pytest.approx((x + 90, y + 10), abs=2)
    mouse.dblclick(x - 150, y)
    assert screen.point("main", "v3") == pytest.approx((x, y), abs=1)


def test_a_pasted_graph_runs_and_its_names_stay_text(visit):
    screen = visit()
    names = ["<img src=x>", "constructor", "__proto__", "</script>", "λ"]
    screen.paste("\n".join(f"{u},{v}" for u, v in nx.cycle_graph(names).edges))
    screen.wait_for_notice("edge list, 5 vertices, 5 edges")
    screen.press("End")
    expect(screen["verdict"]).to_contain_text("No")
    expect(screen["narration"]).to_contain_text("<img src=")
    assert screen.page.locator("main img").count() == 0
    assert screen.cy("main", "[cy.nodes().length, cy.edges().length]") == [5, 6]
    expect(screen.page).to_have_url(re.compile(f"round={screen.round}"))
    assert visit(screen.page.url.split("?")[1]).state() == screen.state()


def test_bad_text_is_explained_and_nothing_is_lost(visit):
    screen = visit("round=20")
    before = screen.state()
    screen.paste("a b\nb c 4")
    expect(screen.page.locator("#paste-error")).to_contain_text("Line 2")
    expect(screen.page.locator("#paste-text")).to_have_value("a b\nb c 4")
    screen.press("Escape")
    assert screen.state() == before


def test_a_bad_link_is_explained_over_the_first_example(visit):
    screen = visit("graph=<b>piramid")
    expect(screen.page.locator("#error")).to_contain_text("no sample named '<b>piramid'")
    expect(screen.page.locator("#graph")).to_have_value(LESSONS["p4-comparability"].samples[0])


def test_a_bad_option_does_not_cost_the_rest_of_the_link(visit):
    screen = visit("graph=house&round=12&root=zz")
    expect(screen.page.locator("#error")).to_contain_text("no vertex 'zz'")
    assert (screen.round, screen.cy("main", "cy.edges().length")) == (12, 6)


@pytest.mark.slow
def test_a_large_graph_is_summarised(visit):
    link = to_link(document(permutation_graph(66, 1)))
    screen = visit(f"graph={link}&round=0")
    expect(screen.page.locator("#main-note")).to_contain_text("Too large to draw")
    expect(screen.page.locator("#main-grids")).to_be_visible()
    screen.press("End")
    expect(screen["verdict"]).to_contain_text("Yes")
    expect(screen.page.locator("#main-note")).to_contain_text("close-up")


@pytest.mark.slow
def test_the_run_still_plays_without_its_server(visit):
    with served() as (address, _):
        screen = visit("graph=pyramid", server=address)
    screen.page.select_option("#graph", "c5")
    expect(screen.page.locator("#error")).to_contain_text("server does not answer")
    expect(screen.page.locator("#graph")).to_have_value("pyramid")
    screen.press("End")
    expect(screen["verdict"]).to_contain_text("Yes")
    screen.errors[:] = [error for error in screen.errors if "ERR_CONNECTION" not in error]


def test_the_classes_of_a_graph_link_to_their_reasons(visit):
    screen = visit("algorithm=cograph&graph=c6")
    screen.click("Classes")
    expect(screen.page.locator("#classes-status")).to_contain_text("6 vertices")
    rows = screen.page.locator("#classes tr")
    members = rows.filter(has_text="Yes:").locator("th").all_inner_texts()
    assert {"Comparability", "P4-comparability", "Circular permutation", "Prime"} <= set(members)
    others = rows.filter(has_text="No:").locator("th").all_inner_texts()
    assert {"Cograph", "P4-sparse", "P4-tidy", "Permutation", "Interval"} <= set(others)
    assert len(members) + len(others) == rows.count()
    rows.filter(has_text="Circular permutation").get_by_role("link").click()
    expect(screen["verdict"]).to_have_text("Yes: a circular permutation graph")
    screen.page.mouse.move(*screen.point("main", "v2"), steps=2)
    assert screen.cy("side", "cy.edges('.lit').every(e => e.id().startsWith('c2.'))")
    assert screen.cy("side", "cy.edges('.lit').length") > 1
