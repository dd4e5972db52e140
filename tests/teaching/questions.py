"""Collect the questions of a lesson, and read their answers."""

import re
from itertools import combinations

import networkx as nx

from viz_app.teaching.lesson import Frame
from viz_app.teaching.quiz import question_at
from viz_app.teaching.rounds import attempted_rounds, place_in_outline, with_next


def asked(lesson):
    """Each question with the frame that answers it, and the one at which it is asked, or None
    for round 0."""
    found, ends, last = [], {}, None
    for snapshot, following in with_next(attempted_rounds(lesson)):
        line, ends_step = place_in_outline(lesson.outline, snapshot, following)
        frame = Frame(snapshot, lesson.outline.lines[line].path, ends_step)
        if question := question_at(lesson, frame):
            earlier = last if question.after is None else ends.get(question.after)
            found.append((question, frame, earlier))
        last = frame
        if ends_step:
            ends[line] = frame
    return found


def names(question):
    """The right answers, each as a set of labels."""
    return {frozenset(map(question.candidates.get, answer.right)) for answer in question.answers}


def pairs(question):
    (answer,) = names(question)
    return {frozenset(label.split("–")) for label in answer}


def subject(question):
    return re.findall(r"v\d+", question.prompt)


def tellers(G, v, w):
    return ({*G[v]} ^ {*G[w]}) - {v, w}


def forcing_graph(G):
    edges = map(frozenset, G.edges)
    return nx.Graph((e, f) for e, f in combinations(edges, 2) if e & f and not G.has_edge(*e ^ f))


def split(G, question, frame, earlier):
    x, members = subject(question)[0], {*question.candidates.values()}
    place = dict(zip(G, earlier["place"], strict=True))
    goes_right = (place[x] < min(map(place.get, members))) != ("complement" in frame.snapshot.path)
    return names(question), {frozenset(v for v in members if G.has_edge(x, v) == goes_right)}


def numbers(text):
    return [int(word) for word in re.findall(r"-?\d+", text)]
