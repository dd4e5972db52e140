"""What the close-ups and the lemmas of the lesson on path covers show."""

import re
from itertools import combinations

import networkx as nx
import pytest

from tests.algorithms.papers.covers import Trees, fewest_paths, graph_of
from tests.algorithms.papers.p4_definitions import p4s
from tests.lessons.path_covers import DEFAULT, Lesson, named, tidy
from viz_app.export.choices import Choices
from viz_app.export.frame_plan import FramePlan
from viz_app.lessons.path_cover.matching import MergeSegments
from viz_app.lessons.path_cover.path_count import RakeLeaves
from viz_app.teaching.rounds import attempted_rounds, frame_of, with_next


def step_ends(source):
    """Yield each step at its end, with its first round as the widest, as in a rake or a merge."""
    lesson, first = Lesson(source, {}), None
    for snapshot, following in with_next(attempted_rounds(lesson)):
        frame, first = frame_of(lesson, snapshot, following), first or snapshot
        if frame.ends_step:
            yield lesson.step_at(type(frame)(snapshot, frame.path, True, widest=first))
            first = None


def applied(panel, x):
    for rule in (thing.label for thing in panel.things if thing.label):
        floor = re.match(r"max\((-?\d+)", rule)
        x += int(re.sub(r".*x|[ )]", "", rule).replace("−", "-") or 0)
        x = max(int(floor[1]), x) if floor else x
    return x


def test_equal_numbers_at_a_seam_are_mates_and_three_rules_make_one(thorough):
    pairs = rakes = 0
    for source in [*tidy(thorough), named(graph_of(Trees(1).mixed(20)))]:
        for step in step_ends(source):
            for row in (0, 1) if isinstance(step, MergeSegments) else ():
                at, openers, closers = step.busiest_seam(row)
                assert [openers[k + 1] for k in range(len(openers))] == [*openers.values()][::-1]
                assert [closers[k + 1] for k in range(len(closers))] == [*closers.values()]
                across = {(i, j) for (i, j), new in step.pairs().items() if new and i < at <= j}
                across = {(i, j) for i, j in across if step.frame["mate"][row, i] == j}
                assert across == {(openers[k], closers[k]) for k in openers if k in closers}
                pairs += len(across)
            if isinstance(step, RakeLeaves) and (idea := step.idea()):
                several, one = idea.drawings
                assert all(applied(several, x) == applied(one, x) for x in range(1, 20))
                rakes += 1
    assert pairs > 20 and rakes > 2


def crowded(G):
    return any(len(a | b) == 5 for a, b in combinations({*map(frozenset, p4s(G))}, 2))


@pytest.mark.parametrize(("shape", "legs"), [("thin", 2), ("thin", 3), ("thin", 4), ("thick", 3)])
def test_a_spiders_rule_and_its_p4s(shape, legs):
    def spider(x, twin=None):
        trees = Trees()
        return graph_of(trees.spider(shape, legs, x and trees.flat("parallel", x), twin))

    for x in (0, 3):
        assert fewest_paths(spider(x)) == max((legs + 1) // 2 if shape == "thin" else 1, x)
    assert len({*map(frozenset, p4s(spider(2)))}) == legs * (legs - 1) // 2
    assert not crowded(spider(2))
    assert all(crowded(spider(0, (k, kind))) for k in (0, 1) for kind in ("series", "parallel"))


def test_the_shapes_of_five_have_two_p4s():
    assert all(map(crowded, (nx.path_graph(5), nx.cycle_graph(5), nx.house_graph())))


def test_the_open_decomposition_is_still_one_phase_to_export():
    def rounds(mode):
        plan = FramePlan(Lesson(DEFAULT, {"decomposition": mode}), Choices(phase="Decomposition"))
        assert len([*plan.choose_rounds(every_round=True)]) > len(plan.rounds)
        return plan.rounds

    assert rounds("open") == rounds("folded")
