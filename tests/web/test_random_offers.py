"""Every algorithm takes both ends of each range that the page's Random dialogs offer it."""

import pytest

from algorithms import InputError
from algorithms.running import input_kind, steps
from viz_app.graphs import open_in_page
from viz_app.lessons import LESSONS, scenes
from viz_app.web.layout.inputs import input_settings

LIMIT = 20  # vertices, as a server may be told
SETTINGS = input_settings(LIMIT)


def offers(algorithm):
    """Each family or kind of array, with its least and its greatest size."""
    kind, items = input_kind(algorithm), SETTINGS["randomItems"]
    if kind in SETTINGS["families"]:
        return [(f["name"], f["fewest"], f["most"]) for f in SETTINGS["families"][kind]]
    return [(kind, items["fewest"], items["ownLimits"].get(algorithm, items["most"]))]


def start(algorithm, family, n):
    """The first round, by which an algorithm has checked its input."""
    given = open_in_page(f"random:{family}:{n}").input
    return next(steps(algorithm, given, max_vertices=LIMIT), None)


@pytest.mark.parametrize(
    "algorithm",
    [
        name
        if name in ("components", "euler-tour", "constant-maximum")
        else pytest.param(name, marks=pytest.mark.slow)
        for name in LESSONS
    ],
)
def test_both_ends_of_each_range_are_taken_and_a_larger_size_is_not(algorithm):
    for family, fewest, most in offers(algorithm):
        assert list(scenes(LESSONS[algorithm](open_in_page(f"random:{family}:{fewest}"), {})))
        assert start(algorithm, family, most).round == 1
        with pytest.raises(InputError):
            start(algorithm, family, most + 1)


def test_a_family_that_needs_more_vertices_than_the_limit_is_not_offered():
    names = {family["name"] for family in input_settings(3)["families"]["graph"]}
    assert "cycle" in names and "thin-spider" not in names
