"""Every step says why it is right and why it is fast, and every phase has its idea."""

import re
from itertools import groupby

import networkx as nx
import pytest

from algorithms.running import is_sequential
from tests.helpers import EVERY_FORM, ON_GRAPHS, PAPERS, WITH_FORMS, document
from tests.sample_runs import sample_scenes
from tests.teaching.checks import check_reasons
from viz_app.graphs import samples
from viz_app.lessons import LESSONS, scenes
from viz_app.teaching.glossary import terms_in
from viz_app.teaching.rounds import attempted_rounds

PARALLEL_PAPERS = [name for name in PAPERS if not is_sequential(name)]


def default_run(name):
    lesson = WITH_FORMS[name](samples()[WITH_FORMS[name].samples[0]], {})
    return lesson, sample_scenes(WITH_FORMS[name])


@pytest.mark.every(3)
@pytest.mark.parametrize("name", EVERY_FORM)
def test_the_default_run_explains_each_step_briefly_and_with_the_machines_figures(name):
    lesson, frames = default_run(name)
    check_reasons(frames)
    snapshots = list(attempted_rounds(lesson))
    start = 0
    for frame in (frame for frame in frames[1:] if frame.ends_step):
        own, start = snapshots[start : frame.round], frame.round
        work, peak = sum(s.work for s in own), max(s.processors for s in own)
        assert frame.step.to_dict() == {"rounds": len(own), "work": work, "peak_processors": peak}
        assert f"{work:,}" in frame.fast
    for frame in frames:
        assert len(frame.why) <= 190 and len(frame.fast) <= 200 and len(frame.known) <= 140, (
            frame.round
        )

    by_line = {frame.line: frame.why for frame in frames if frame.ends_step}
    texts = {
        (lesson.outline.lines[k].text if k is not None else "", why) for k, why in by_line.items()
    }
    assert len({why for _, why in texts}) == len(texts), "two lines share a reason"


@pytest.mark.parametrize("name", EVERY_FORM)
def test_a_term_is_explained_where_the_default_run_first_uses_it(name):
    lesson, frames = default_run(name)
    explained = set()
    for frame in (frame for frame in frames if frame.ends_step):
        explained.update(frame.terms)
        used = terms_in(f"{frame.narration} {frame.why} {frame.fast}", lesson.terms)
        assert [term.name for term in used if term not in explained] == [], frame.round
    titles = {frame.inset.title for frame in frames if frame.inset}
    assert not [title for title in titles if re.search(r"[_/(]", title)]


@pytest.mark.parametrize("name", PARALLEL_PAPERS)
def test_each_phase_opens_with_a_drawn_idea_and_closes_with_what_is_known(name):
    lesson, frames = default_run(name)
    steps, outline = [frame for frame in frames[1:] if frame.ends_step], lesson.outline
    for phase, group in groupby(steps, lambda frame: outline.phases[frame.line]):
        own = list(group)
        if phase or len(own) > 1:
            assert own[0].idea, outline.procedures[phase].name
            assert any(getattr(thing, "id", "").startswith("d0.") for thing in own[0].idea.things)
            assert own[-1].closes_phase or own[-1].verdict, outline.procedures[phase].name
    assert "log" in frames[0].fast


@pytest.mark.every(2)
@pytest.mark.parametrize("graph", [nx.empty_graph(1), nx.empty_graph(4), nx.cycle_graph(5)])
@pytest.mark.parametrize("name", ON_GRAPHS)
def test_one_vertex_no_edges_and_a_no(name, graph):
    check_reasons(scenes(LESSONS[name](document(graph), {})))
