"""The rules of motion, judged by the pictures between two panels."""

from itertools import pairwise

import pytest

from tests.helpers import EVERY_FORM, WITH_FORMS
from tests.sample_runs import sample_scenes
from viz_app.scene.model import Edge, Grid, Hint, Node, Panel, Style
from viz_app.scene.motion import MOST_THINGS, TRACK, tweens
from viz_app.scene.tweens import between

AT = {"a": (0, 0), "b": (200, 0), "c": (200, 200), "d": (0, 200)}
A, B, C, D = NODES = tuple(Node(id, *at, id, refs=(id,)) for id, at in AT.items())
BLUE = Style("blue", 0.2, 3)


def panel(*things):
    """The four nodes, of which those given replace their namesakes."""
    given = {thing.id for thing in things if isinstance(thing, Node)}
    return Panel("", things=(*(node for node in NODES if node.id not in given), *things))


def seen(picture):
    """The labels, marks and places of what is at least half opaque."""
    at = {t.id: (round(t.x, 3), round(t.y, 3)) for t in picture.things if isinstance(t, Node)}
    return [
        (t.label, t.style, at[t.id])
        if isinstance(t, Node)
        else (t.arrow, t.style, at[t.source], at[t.target], round(t.bend, 3))
        for t in picture.things
        if not isinstance(t, Grid) and t.opacity >= 0.5
    ]


def halfway(earlier, later):
    return seen(between(earlier, later, tweens(earlier, later), 0.5))


def test_an_arc_turns_about_its_middle():
    moment = halfway(panel(Edge("a", "b", arrow=True)), panel(Edge("b", "a", arrow=True)))
    track, (_, _, tail, head, _) = moment[4:]
    assert track == (False, TRACK, AT["a"], AT["b"], 0)
    assert tail[0] == head[0] == 100 and tail[1] == -head[1] != 0


def test_a_colour_spreads_from_its_source_to_all_at_once():
    hint = Hint(source="a")
    later = panel(
        *(n._replace(style=BLUE, hint=hint) for n in (B, D)), Edge("b", "a", BLUE, hint=hint)
    )
    moment = halfway(panel(Edge("b", "a")), later)
    blue = [thing[2:4] for thing in moment if thing[1].color == "blue"]
    assert sorted(blue) == [((0, 100),), ((100, 0),), ((100, 0), (0, 0))]


def test_a_short_cut_runs_along_its_path():
    cut = Edge("a", "c", BLUE, True, hint=Hint(along=("a", "b", "c")))
    assert (True, BLUE, AT["a"], AT["b"], 0) in halfway(panel(Edge("a", "c")), panel(cut))


def test_a_node_takes_its_edges_along():
    moment = halfway(panel(Edge("a", "b")), panel(B._replace(y=100), Edge("a", "b")))
    assert {("b", Style(), (200, 50)), (False, Style(), AT["a"], (200, 50), 0)} <= {*moment}
    assert len(moment) == 5


def test_a_vertex_folds_into_another_and_out_again():
    whole = panel(Edge("b", "c"))
    folded = panel(B._replace(style=BLUE, hint=Hint(inside="a")))
    expected = {("b", Style(), (100, 0)), (False, Style(), (100, 0), AT["c"], 0)}
    assert expected <= {*halfway(whole, folded)} & {*halfway(folded, whole)}


def test_a_new_edge_reaches_along_its_own_curve():
    assert halfway(panel(), panel(Edge("a", "b", bend=-40)))[4:] == [
        (False, Style(), AT["a"], (100, -40), -10)
    ]


def test_a_pointer_slides_and_another_arc_does_not():
    def heads(hint):
        earlier, later = (panel(Edge("a", id, arrow=True, hint=hint)) for id in "bc")
        return [thing[3] for thing in halfway(earlier, later)[4:]]

    assert (heads(Hint(holder="a")), heads(None)) == ([(200, 100)], [(100, 100)])


def test_a_value_flies_from_its_origin():
    later = panel(C._replace(label="7", hint=Hint(origin="a")))
    assert {("7", Style(), (100, 100)), ("c", Style(), AT["c"])} <= {*halfway(panel(), later)}


def test_new_marks_other_things_and_large_pictures_jump():
    moved, crowd = B._replace(y=50), [Node(f"n{k}", k, 0) for k in range(MOST_THINGS)]
    assert tweens(panel(), panel(moved))
    assert not tweens(panel(), panel(B._replace(style=BLUE)))
    assert not tweens(panel(), panel(moved._replace(refs=("other",))))
    assert not tweens(panel(*crowd), panel(moved, *crowd))


def moves_of(algorithm):
    run = sample_scenes(WITH_FORMS[algorithm])
    for old, new in pairwise(scene for scene in run if scene.ends_step):
        for pair in zip(old.panels, new.panels, strict=True):
            if move := tweens(*pair):
                yield *pair, move


@pytest.mark.every(4)
@pytest.mark.parametrize("algorithm", EVERY_FORM)
def test_a_move_starts_and_ends_with_its_frames(algorithm):
    for earlier, later, move in moves_of(algorithm):
        for time, frame in enumerate((earlier, later)):
            picture = between(earlier, later, move, time)
            assert picture.size == pytest.approx(frame.size)
            drawn, wanted = ({*seen(p)} for p in (picture, frame))
            # A faint track may lie under an edge that is about to be drawn anew.
            extra = {thing for thing in drawn - wanted if time or thing[1] != TRACK}
            assert (extra, wanted - drawn) == (set(), set()), (later.title, time)


@pytest.mark.parametrize(
    ("algorithm", "hint"),
    [
        ("list-ranking", "holder"),
        ("packing", "origin"),
        ("bitonic-sort", "origin"),
        ("merge-sort", "origin"),
        ("components", "source"),
        ("cograph", "inside"),
        ("p4-comparability", "along"),
    ],
)
def test_a_default_sample_uses_each_hint(algorithm, hint):
    things = (tween.thing for _, _, move in moves_of(algorithm) for tween in move)
    assert any(thing.hint and getattr(thing.hint, hint) for thing in things)
