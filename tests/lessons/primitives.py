"""Lessons of the primitives on given inputs, and the steps of their runs."""

import networkx as nx

from algorithms.running import input_kind
from tests.helpers import document, shuffled
from viz_app.graphs import open_in_page
from viz_app.lessons import LESSONS
from viz_app.teaching.rounds import attempted_rounds, frame_of, with_next


def lessons(name, sizes=(2, 3, 5, 8, 11, 13, 16)):
    for n in sizes:
        if (kind := input_kind(name)) == "graph":
            yield LESSONS[name](document(shuffled(nx.gnm_random_graph(n, n + n % 3, n), n)), {})
        else:
            yield LESSONS[name](open_in_page(f"random:{kind}:{n}:{n}"), {})


def steps(name, *last, sizes=(2, 3, 5, 8, 11, 13, 16)):
    """The frames that end a step of one of these names."""
    for lesson in lessons(name, sizes):
        for snapshot, following in with_next(attempted_rounds(lesson)):
            frame = frame_of(lesson, snapshot, following)
            if frame.ends_step and frame.path[-1] in last:
                yield lesson, frame
