"""What the lessons with `pivots=slices` say and ask, against the definitions and the machine."""

import random
import re
from collections import Counter
from itertools import combinations

import networkx as nx
import pytest

from tests.algorithms.papers.planted import numbered, with_modules
from tests.helpers import WITH_FORMS, document, marked
from tests.selection import slow_except
from tests.teaching.checks import AWKWARD, check_reasons, check_run, check_sample
from viz_app.lessons.partitioning.slices.reading import forest, row_with
from viz_app.teaching.rounds import attempted_rounds, frame_of, with_next

MAIN = "vertex-partitioning pivots=slices"
AWKWARD_KINDS = [kind for kind in AWKWARD if kind not in ("long strip", "deep")]
KINDS = {"block", "source", "leaving", "swept edges"}


def graph_for(seed):
    if seed % 3:
        return numbered(nx.gnp_random_graph(7 + seed % 5, 0.2 + seed % 7 / 10, seed), seed)
    return with_modules(random.Random(seed))


def frames_of(graph, complement):
    lesson = WITH_FORMS[MAIN](document(graph), {"complement": "1"} if complement else {})
    return lesson, (frame_of(lesson, *pair) for pair in with_next(attempted_rounds(lesson)))


def list_entries(frame):
    """The vertices that the round has read from the sorted lists."""
    logs = (log for _, array, log in frame.snapshot.logs if array.name == "sorted_head")
    return {int(frame["visited"][k]) for log in logs for k in log[1::2]}


def check_turn(graph, turn, found):
    x, y, frame, nest = turn.x, turn.y, turn.frame, turn.nest
    ends, block, near = {z for _, z in turn.paying}, set(turn.block), set(graph[x])
    assert all(graph.has_edge(*edge) for edge in turn.paying)
    if turn.path[-1] == "take":
        assert ends == block - {x} and len(turn.paying) == len(ends)
        assert set(turn.paying) <= set(nest.edges(x))
    if turn.path[-1] in ("climb", "descend", "sweep"):  # a scan stops at one entry from either end
        assert ends <= list_entries(frame) and len(list_entries(frame) - ends) <= 2
    if turn.path[-1] in ("climb", "descend"):
        assert y not in near and set(turn.left) == set(turn.own_before) & set(graph[y])
    if turn.path[-1] == "descend":
        owners = {nest.owner.get(edge, nest.owner.get(edge[::-1])) for edge in turn.paying}
        assert y not in turn.own_before and owners <= {x, turn.child[0]}
    if turn.path[-1] == "climb":
        onward, inner = nest.order[frame.about["onward"]], graph.subgraph(turn.child)
        way = nx.shortest_path_length(inner, turn.child[0])
        assert graph.has_edge(y, onward) and way[onward] == way[y] - 1
    if turn.path[-1] == "near" and frame.about["is_due"]:
        assert set(turn.left) == set(turn.own_before) - set(graph[y]) and set(turn.own) <= block
        if not frame.about["is_first"]:
            assert turn.missed()[0] in turn.left and not found & set(turn.paying)
            found.update(turn.paying)
    elif turn.path[-1] == "near":
        crossing = [e for e in forest(frame, x) if len({*e} & {*turn.inside}) == 1]
        missed = set(turn.inside) - set(graph[y])
        assert missed <= near and (crossing or not missed) and all(y not in e for e in crossing)
    if turn.path[-1] == "sweep":
        assert not turn.inside
        for members in map(set, turn.after if y == x else turn.before):
            one, other = (near & block, block - near) if y == x else (set(turn.child), ends)
            assert not (members & one and members & other)


@pytest.mark.every(10)
@pytest.mark.parametrize("seed", range(30))
def test_what_a_turn_claims(seed):
    graph = graph_for(seed)
    for complement in (False, True):
        (lesson, frames), found, start = frames_of(graph, complement), set(), None
        for frame in (frame for frame in frames if "block" in frame.snapshot.path):
            check_turn(graph, turn := lesson.step_at(frame), found)
            start = turn.before if turn.path[-1] == "take" else start
            assert [*map(set, row_with(frame, turn.block_facts["classes"]))] == [*map(set, start)]


def defined_answer(graph, kind, frame, turn):
    order = frame["visited"].tolist()
    stop = dict(zip(order, frame["slice_end"].tolist(), strict=True))
    slices = {x: order[k : stop[x]] for k, x in enumerate(order)}
    blocks = {x: nx.node_connected_component(graph.subgraph(slices[x]), x) for x in order}
    if kind == "block":
        x = next(x for x in order if 1 < len(blocks[x]) < len(slices[x]))
        return {str(v) for v in blocks[x] - {x}}
    own = set(turn.own_before)
    if kind == "source":
        return {str([v for v in frame["visited"][frame["tau"]] if v in own & blocks[turn.x]][-1])}
    if kind == "leaving":
        return {str(v) for v in own if graph.has_edge(turn.y, v) != graph.has_edge(turn.y, turn.x)}
    pairs = (pair for pair in combinations(sorted(graph), 2) if turn.y in pair)
    return {
        "{}–{}".format(*pair)
        for pair in pairs
        if graph.has_edge(*pair)
        and min((b for b in blocks.values() if b >= {*pair}), key=len) == blocks[turn.x]
    }


def test_the_answers_are_those_of_the_definitions(thorough):
    asked = Counter()
    for seed in (seed for seed in range(30 if thorough else 6) if seed % 3):
        lesson, frames = frames_of(graph := graph_for(seed), seed % 2)
        for frame in frames:
            turn = lesson.step_at(frame)
            for kind, method in turn.question_methods().items():
                if question := getattr(turn, method)():
                    right = {question.candidates[ref] for ref in question.answers[0].right}
                    assert right == defined_answer(graph, kind, frame, turn)
                    asked[kind] += 1
    assert asked.keys() == KINDS


def test_a_sweep_is_one_step_that_shows_what_its_pivots_split():
    steps = [frame for frame in check_sample(MAIN, "three-blocks") if frame.ends_step]
    sweeps = [frame for frame in steps if frame.path[-1:] in (("sweep",), ("queue",))]
    assert [re.search(r"That splits (.*?)\.", frame.narration)[1] for frame in sweeps] == [
        "a class into {c, g} and {e}",
        "a class into {g} and {c}",
        "no class",
    ]
    assert sum(len(marked(frame.main, "pays")) for frame in sweeps) == 10  # each edge once


def test_the_default_sample_shows_every_case(wording):
    frames = check_sample(MAIN, "three-blocks")
    told = " ".join(frame.narration for frame in frames)
    cases = (
        "is passed over",
        "a non-edge of F leads",
        "We walk back",
        "nothing to peel",
        "That splits a",
    )
    assert all(case in told for case in cases) and "tested and not refereed" in frames[0].fast
    assert {f.question.kind for f in frames if f.question} == KINDS
    for frame in frames:
        if count := wording.search(r"(\d+) green edge", frame.fast):
            for panel in (frame.main, frame.side):
                assert len(marked(panel, "pays") | marked(panel, "read")) == int(count[1])
    assert not any("prime" in frame.narration + frame.why for frame in frames)


@pytest.mark.parametrize("kind", slow_except(AWKWARD_KINDS, "one vertex", "long names"))
def test_awkward_graphs(kind):
    check_reasons(check_run(MAIN, document(AWKWARD[kind]), {"complement": "1" * (len(kind) % 2)}))


@pytest.mark.every(5)
@pytest.mark.parametrize("seed", [0, 1, 2, 4, 5])
def test_a_block_as_one_step(seed):
    name = ("circular-permutation", "permutation")[seed % 2]
    graph = graph_for(seed) if seed else nx.cycle_graph(6)
    check_reasons(check_run(f"{name} pivots=slices", document(graph)))
