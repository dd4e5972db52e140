"""What the lesson on path covers claims and asks, against the definitions."""

import re
from itertools import combinations, groupby, pairwise

import networkx as nx
import pytest

import algorithms
from algorithms import InputError
from algorithms.path_cover.tree import EMPTY, N, P, S
from tests.algorithms.papers.covers import Trees, check_cover, class_of, fewest_paths, graph_of
from tests.algorithms.papers.p4_definitions import p4s
from tests.helpers import atlas
from tests.lessons.path_covers import DEFAULT, Lesson, defined, named, sets_in, tidy
from tests.sample_runs import sample_scenes
from tests.teaching.checks import check_reasons, check_run
from tests.teaching.questions import asked, names
from viz_app.lessons import LESSONS, scenes
from viz_app.lessons.path_cover.classes import p4_with_partners
from viz_app.lessons.path_cover.small_covers import least_cover, threaded
from viz_app.lessons.path_cover.trees import leaves_under
from viz_app.teaching.rounds import attempted_rounds, frame_of, with_next


def default_run(mode):
    lesson = Lesson(DEFAULT, {"decomposition": mode})
    return lesson, sample_scenes(Lesson, decomposition=mode)


def step_frames(lesson):
    frames = (frame_of(lesson, *pair) for pair in with_next(attempted_rounds(lesson)))
    return {frame.path[-1]: frame for frame in frames if frame.ends_step}


def test_the_decomposition_is_one_step_that_opens_into_its_own_lesson():
    (_, folded), (_, opened) = default_run("folded"), default_run("open")
    own = list(scenes(LESSONS["modular-decomposition"](DEFAULT, {})))
    end = own[-1].round
    assert [f.round for f in folded[1 : end + 1] if f.ends_step] == [end]
    assert [f.path for f in folded] == [f.path for f in opened]

    def told(frames):
        return [(f.ends_step, f.narration, f.why, f.fast, f.side, f.idea) for f in frames]

    assert told(opened[1 : end + 1]) == told(own[1:])
    assert told(opened[end + 1 :]) == told(folded[end + 1 :])
    for frames, label in ((folded, "Folded"), (opened, "Open")):
        assert [e.label for e in frames[end].choice.entries if e.chosen] == [label]
    assert opened[-1].choice and not folded[-1].choice


def test_no_word_of_the_path_cover_is_explained_inside_the_decomposition():
    lesson, frames = default_run("open")
    theirs = {term.name for term in lesson.decomposition.terms}
    inside = (f for f in frames[1:] if f.counters.part == "modular-decomposition")
    assert {term.name for frame in inside for term in frame.terms} <= theirs


@pytest.mark.parametrize("option", ["decomposition", "why"])
def test_a_bad_option_is_named(option):
    with pytest.raises(InputError, match=f"{option}=ajar"):
        Lesson(DEFAULT, {option: "ajar"})


def test_every_phase_of_the_default_does_real_work_and_asks_a_question():
    lesson, frames = default_run("folded")
    text = " ".join(frame.narration for frame in frames if frame.ends_step)
    for words in (
        "the head {h}",
        "3 new nodes",
        "A join now has",
        "bridge a",
        "c with z₂",
        "c is misplaced",
    ):
        assert words in text
    assert frames[-1].verdict.text == "Covered by 2 paths"
    assert not re.search(r"\b[SPN]-node|sibling|α|\b[RK]\b", " ".join(f.narration for f in frames))
    phases = {lesson.outline.phases[frame.line] for frame in frames if frame.question}
    assert phases == set(range(len(lesson.outline.procedures)))


def test_the_rules_the_rakes_and_the_open_brackets(thorough):
    for source in tidy(thorough):
        lesson = Lesson(source, {})
        drawn, at = lesson.G, step_frames(lesson)
        G, frame = nx.empty_graph(drawn.n), at["expand"]
        G.add_edges_from(drawn.arcs)
        for t in range(drawn.n, len(frame["type"])):
            if not frame["active"][t] or frame["type"][t] == EMPTY:
                continue
            left, right = (leaves_under(drawn, frame["child"], c) for c in frame["child"][t])
            x, y, least = (fewest_paths(G.subgraph(part)) for part in (left, right, left + right))
            constant = frame["λ"][frame["child"][t, 1]]
            assert least == frame["λ"][t] == max(at["formula"]["α"][t], x + constant)
            assert len(least_cover(drawn, (left + right)[:7])) == fewest_paths(
                G.subgraph((left + right)[:7])
            )
            if frame["type"][t] == P:
                assert least == x + y
            if frame["type"][t] == S:
                paths, stranded = threaded(least_cover(drawn, left), right)
                check_cover(G.subgraph(left + right), [[*map(str, path)] for path in paths])
                assert not stranded and len(paths) == least == max(1, x - len(right))
                assert not any({u, v} <= {*right} for path in paths for u, v in pairwise(path))
                stranded = threaded(least_cover(drawn, right), left)[1]
                assert len(stranded) == max(len(left) - len(right) - 1, 0)
            if frame["type"][t] == N and len(right) % 2 == 0:
                feet = sum(d == 1 for _, d in G.subgraph(right).degree)
                assert least == max(x, (feet + 1) // 2, 1)

            # Its brackets close nothing outside, and leave its paths and their places open.
            start, depth = frame["rank"][t], [0, 0]
            for cell in at["S"]["cells"][9 * start : 9 * (start + len(left + right))]:
                if cell >= 0:
                    depth[cell % 4 // 2] += 1 - 2 * (cell % 2)
                    assert min(depth) >= 0
            assert depth == [least, least + len(left + right)]
        leaves = len(frame["leaves"])
        assert 2 ** (at["rake"].iteration - 1) < leaves <= 2 ** at["rake"].iteration


@pytest.mark.parametrize("shape", ["thin", "thick"])
@pytest.mark.parametrize("twin", [(0, "series"), (0, "parallel"), (1, "series"), (1, "parallel")])
def test_a_doubled_vertex_shifts_the_number_of_paths_by_at_most_one(shape, twin):
    def least(head, twin):
        trees = Trees()
        return fewest_paths(
            graph_of(trees.spider(shape, 3, head and trees.flat("parallel", head), twin))
        )

    assert all(abs(least(head, twin) - least(head, None)) <= 1 for head in (0, 2))


def test_the_answers_are_those_of_the_definitions(thorough):
    kinds = []
    for source in tidy(thorough):
        lesson = Lesson(source, {})
        for question, _, earlier in asked(lesson):
            if question.kind not in ("paths", "bracket"):
                assert names(question) == {frozenset(defined(lesson, question, earlier))}
                kinds.append(question.kind)
    assert [len([*same]) >= 2 for _, same in groupby(sorted(kinds))] == [True] * 5


def test_five_vertices_with_two_p4s_are_found_just_if_there_are_any(thorough):
    graphs = atlas(5) + atlas(6)[:: 1 if thorough else 3] + atlas(7)[:: 1 if thorough else 40]
    for seed, graph in enumerate(graphs):
        drawn = Lesson(named(graph, seed), {}).G
        G = nx.Graph(drawn.arcs)
        sets = {frozenset(p4) for p4 in p4s(G)}
        found = p4_with_partners(drawn, 1)
        assert bool(found) == any(len(a | b) == 5 for a, b in combinations(sets, 2))
        if found:
            assert len({*found[0], *found[1]}) == 5
            assert all(nx.is_path(G, list(p)) and G.subgraph(p).size() == 3 for p in found)


@pytest.mark.parametrize(
    "graph", [nx.empty_graph(1), nx.path_graph(4), nx.path_graph(5), nx.path_graph(6)]
)
def test_the_link_of_p4_sparse_ends_on_its_reason(graph):
    source, options = named(graph), dict(Lesson.classes[0].options)
    frames = check_run("path-cover", source, options)
    check_reasons(frames)
    last, is_sparse = frames[-1], class_of(graph) in ("cograph", "p4-sparse")
    assert last.verdict.yes == is_sparse
    assert last.round == algorithms.run("path-cover", source.graph).cost.rounds
    if not is_sparse:
        (five,) = sets_in(last.narration)
        assert len(five) == 5 and len({*map(frozenset, p4s(source.graph.subgraph(five)))}) >= 2


@pytest.mark.every(12)
@pytest.mark.parametrize("seed", range(12))
def test_reasons_and_pictures_on_random_graphs(seed):
    source = named(graph_of(Trees(seed).mixed(4 + 2 * seed)), seed)
    frames = check_run("path-cover", source, {"decomposition": "open"} if seed % 4 == 1 else {})
    check_reasons(frames)
    assert max(len(frame.why) for frame in frames) <= 190
