"""What the primitives' reasons claim, on seeded random input, against the definitions."""

import re
from collections import Counter
from itertools import combinations, pairwise

import networkx as nx
import numpy as np
import pytest

from tests.lessons.primitives import lessons, steps
from tests.teaching.checks import check_panel, check_reasons
from viz_app.lessons import scenes
from viz_app.lessons.primitives import PRIMITIVE_LESSONS


@pytest.mark.parametrize("name", [lesson.algorithm for lesson in PRIMITIVE_LESSONS])
def test_every_step_has_short_reasons_and_tidy_ideas(name, thorough):
    for lesson in lessons(name, range(2, 34) if thorough else (5,)):
        frames = list(scenes(lesson))
        check_reasons(frames)
        assert max(len(frame.why) for frame in frames) <= 190
        for idea in filter(None, (frame.idea for frame in frames)):
            check_panel(idea)


def test_a_value_travels_twice_as_far(wording):
    for lesson, frame in steps("broadcast", "copy"):
        said = wording.search(r"travelled up to (\d+)", lesson.step_at(frame).reason().why)
        reach = int(said[1]) if said else 1
        for j, cell in enumerate(frame["A"]):
            near = [v for v in lesson.input[max(j - reach, 0) : j + 1] if v >= 0]
            assert cell == [-1, *near][-1]


def test_a_cell_sums_the_stretch_that_ends_at_it():
    for lesson, frame in steps("simple-prefix-sums", "add"):
        sums = [sum(lesson.input[: j + 1][-(2**frame.iteration) :]) for j in range(lesson.n)]
        assert frame["S"].tolist() == sums


def test_a_node_holds_the_cells_below_it_and_is_told_those_before():
    for lesson, frame in steps("prefix-sums", "up", "down"):
        is_up = frame.path[-1] == "up"
        height, _, values = lesson.level(frame) if is_up else lesson.step_at(frame).level()
        for j, value in enumerate(values):
            before, own = lesson.input[: j << height], lesson.input[j << height :][: 2**height]
            assert value == sum(own if is_up else before)


def test_a_rank_is_the_length_of_the_links_or_the_distance():
    for lesson, frame in steps("list-ranking", "jump"):
        chain = nx.DiGraph(enumerate(lesson.input))
        for i, rank in enumerate(frame["rank"]):
            assert rank == min(2**frame.iteration, nx.shortest_path_length(chain, i, -1) - 1)


def is_bitonic(values):
    signs = [a < b for a, b in pairwise([*values, *values[:1]]) if a != b]
    return sum(a != b for a, b in pairwise([*signs, *signs[:1]])) <= 2


def test_each_stage_splits_its_stretches_into_bitonic_halves():
    for lesson, frame in steps("bitonic-sort", "stage", sizes=range(2, 34, 3)):
        masks, values = lesson.masks[: frame.snapshot.round - 1], frame["A"][frame["order"]]
        run, half = max(masks) + 1, 2 ** (masks[-1].bit_length() - 1)
        parts = {j: values[j : j + half].tolist() for j in range(0, lesson.n, half)}
        assert all(map(is_bitonic, parts.values()))
        assert all(max(parts[j - half]) <= min(parts[j]) for j in parts if j % run)


def test_a_segment_leaves_closers_and_then_openers():
    for lesson, frame in steps("bracket-matching", "merge"):
        text, width = "".join(" ()"[sign] for sign in lesson.input), 2**frame.iteration
        for j in range(lesson.n):
            left = text[j - j % width :][:width]
            while "()" in left:
                left = left.replace("()", "")
            assert left == ")" * frame["closers"][j] + "(" * frame["openers"][j]


def test_a_subtree_is_a_stretch_of_the_tour():
    for lesson, frame in steps("euler-tour", "number"):
        tour = np.argsort(-frame["to_go"])
        heads, tree = frame["tails"][tour ^ 1].tolist(), nx.DiGraph(enumerate(frame["parent"]))
        assert sorted(frame["to_go"]) == list(range(2 * lesson.n - 2))
        for v, size in enumerate(frame["size"]):
            assert {*heads[heads.index(v) :][: 2 * size - 1]} == {v} | nx.ancestors(tree, v)


def test_rakes_do_not_touch_and_halve_the_leaves():
    for lesson, frame in steps("tree-contraction", "left", "right"):
        _, parents = lesson.step_at(frame).raked()
        assert len({*parents}) == len(parents)
        assert not {*parents} & {*frame.before("parent")[parents]}
        if frame.path[-1] == "right":
            left = lesson.n - (frame["heir"] >= 0).sum()
            assert f": {left} of " in lesson.step_at(frame).reason().fast
            assert left == -(-lesson.n // 2**frame.iteration)


def heights(pointers):
    """Of each tree, by its set of vertices."""
    forest = nx.empty_graph(len(pointers), nx.DiGraph)
    forest.add_edges_from((v, p) for v, p in enumerate(pointers.tolist()) if v != p)
    assert nx.is_directed_acyclic_graph(forest)
    trees = nx.weakly_connected_components(forest)
    return {frozenset(t): nx.dag_longest_path_length(forest.subgraph(t)) for t in trees}


def unfinished(lesson, pointers):
    return [t for t in heights(pointers) if any(u in t and v not in t for u, v in lesson.G.arcs)]


def test_hooking_halves_the_unfinished_trees():
    for lesson, frame in steps("components", "hook", sizes=range(2, 40, 7)):
        a, b = (len(unfinished(lesson, d)) for d in (frame.before("label"), frame["label"]))
        assert 2 * b <= a and f"{a} to {b}." in lesson.step_at(frame).reason().fast


def test_shiloach_vishkin_takes_a_third_off_the_total_height(thorough):
    names = ("start", "short-cut", "hook-smaller", "hook-stagnant", "short-cut-again")
    seen, sizes = Counter(), range(2, 120) if thorough else range(2, 32, 7)
    for lesson, frame in steps("shiloach-vishkin", *names, sizes=sizes):
        step, now = frame.path[-1], heights(frame["D"])
        seen[lesson.step_at(frame).reason()] += step != "start" and not frame.result
        if step.startswith("short-cut"):
            assert now == {t: (h + 1) // 2 for t, h in heights(frame.before("D")).items()}
        if step == "start":
            earlier = now
        if step == "hook-smaller":
            same = [t for t, h in now.items() if earlier.get(t) == h]
            assert all(now[t] <= 1 for t in same)
            for s, t in combinations(same, 2):
                assert not any(u in s and v in t for u, v in lesson.G.arcs)
        if step == "short-cut-again":
            for whole in nx.connected_components(nx.Graph(lesson.G.arcs)):
                a, b = (sum(max(d[t], 1) for t in d if t <= whole) for d in (earlier, now))
                assert 3 * b <= 2 * a or a == b == 1
            earlier = now
    assert len(+seen) >= 6  # of the eight reasons within an iteration


def test_the_joins_and_the_drawn_rules_stay_within_blocks():
    drawn = 0
    for lesson, frame in steps("biconnected-components", "join"):
        G, parent = lesson.G, frame["parent"].tolist()
        blocks = nx.biconnected_component_edges(nx.Graph(G.arcs))
        below = [
            {u if parent[u] == v else v for u, v in b if v == parent[u] or u == parent[v]}
            for b in blocks
        ]
        joins = nx.Graph(frame["joins"].tolist())
        joins.add_nodes_from(v for block in below for v in block)
        assert sorted(map(sorted, nx.connected_components(joins))) == sorted(map(sorted, below))
        for drawing in (d for d in lesson.step_at(frame).idea().drawings if "joins" in d.title):
            lower_ends = re.findall(r"–(\S+)", drawing.title)
            assert joins.has_edge(*map(G.labels.index, lower_ends))
            drawn += 1
    assert drawn >= 4
