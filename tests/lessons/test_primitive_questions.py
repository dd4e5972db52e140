"""The answers of the primitives' questions, against the definitions."""

import json
import re

import networkx as nx
import pytest

from tests.lessons.primitives import lessons
from tests.teaching.questions import asked, numbers
from viz_app.graphs import samples
from viz_app.lessons.primitives import PRIMITIVE_LESSONS


def filled(lesson, question, frame, earlier):
    full = [j for j, cell in enumerate(lesson.input) if cell >= 0]
    gaps = {j: min((j - i for i in full if i <= j), default=0) for j in range(lesson.n)}
    return [f"A[{j}]" for j, gap in gaps.items() if gap.bit_length() == frame.iteration]


def combined(lesson, question, frame, earlier):
    return [sum(lesson.input[: 2 ** numbers(question.prompt)[0]])]


def writers(lesson, question, frame, earlier):
    return [sum(value > lesson.input[0] for value in lesson.input)]


def summed(lesson, question, frame, earlier):
    return [sum(lesson.input[: numbers(question.prompt)[0] + 1][-(2**frame.iteration) :])]


def handed_down(lesson, question, frame, earlier):
    width = 2 ** numbers(question.prompt)[0]
    return [sum(lesson.input[: range(width, lesson.n, 2 * width)[-1]])]


def place(lesson, question, frame, earlier):
    assert not earlier["place"].any()
    return [sum(cell >= 0 for cell in lesson.input[: numbers(question.prompt)[1]])]


def link(lesson, question, frame, earlier):
    (i,) = numbers(question.prompt)
    return nx.descendants_at_distance(nx.DiGraph(enumerate(lesson.input)), i, 2**frame.iteration)


def swaps(lesson, question, frame, earlier):
    values = [lesson.input[item] for item in earlier["order"]]
    slots = {label: numbers(label)[2:] for label in question.candidates.values()}
    return [label for label, (i, j) in slots.items() if values[i] > values[j]]


def sampled(lesson, question, frame, earlier):
    """Every 4th of the two children's lists, as the frame before draws them."""
    height = [*numbers(question.prompt), (lesson.n - 1).bit_length()][0]
    drawn = [t for t in lesson.view(earlier).main.things if getattr(t, "label", "")]
    row = [t.label for t in drawn if t.id.startswith(f"n{height - 1}.")]
    return row[: len(row) >> (lesson.n - 1).bit_length() - height][3::4]


def mate(lesson, question, frame, earlier):
    (j,) = numbers(question.prompt)
    assert earlier["mate"][j] == -1
    return [next(k for k in range(j, lesson.n) if sum(lesson.input[j : k + 1]) == 0)]


def next_arc(lesson, question, frame, earlier):
    u, v = re.search(r"(\S+)→(\S+)", question.prompt).groups()
    G = lesson.document.graph
    around = [w for w in G if G.has_edge(v, w)]
    return [f"{v}→{around[(around.index(u) + 1) % len(around)]}"]


def added(lesson, question, frame, earlier):
    """Give the sibling a huge value, and evaluate the part of the tree that its edge replaces."""
    tree, huge = lesson.input, 10**7
    leaves, parents = lesson.step_at(frame).raked()
    assert numbers(question.prompt) == [tree.value[leaves[0]]]
    top = sibling = frame["heir"][parents[0]]
    while tree.parent[top] != frame["parent"][sibling]:
        top = tree.parent[top]

    def value(x):
        if x == sibling or x in tree.leaves:
            return huge if x == sibling else tree.value[x]
        return max(tree.alpha[x], sum(map(value, tree.child[x])))

    return [value(top) - huge]


def roots(lesson, question, frame, earlier):
    label, choice = earlier["label"].tolist(), {}
    for u, v in lesson.G.arcs:
        if label[u] != label[v]:
            choice[label[u]] = min(choice.get(label[u], label[v]), label[v])
    stay = (r for r in {*label} if r not in choice or choice[choice[r]] == r < choice[r])
    return [lesson.G.labels[r] for r in stay]


def jump(lesson, question, frame, earlier):
    names, D = lesson.G.labels, earlier["D"]
    return [names[D[D[names.index(question.prompt.split()[2])]]]]


def unjoined(lesson, question, frame, earlier):
    drawn = lesson.G
    return [drawn.edge_name(drawn.arc[edge]) for edge in nx.bridges(nx.Graph(drawn.arcs))]


DEFINITIONS = {
    "broadcast": filled,
    "reduction": combined,
    "constant-maximum": writers,
    "simple-prefix-sums": summed,
    "prefix-sums": handed_down,
    "packing": place,
    "list-ranking": link,
    "bitonic-sort": swaps,
    "merge-sort": sampled,
    "euler-tour": next_arc,
    "tree-contraction": added,
    "bracket-matching": mate,
    "components": roots,
    "shiloach-vishkin": jump,
    "biconnected-components": unjoined,
}


@pytest.mark.parametrize("kind", PRIMITIVE_LESSONS, ids=lambda kind: kind.algorithm)
def test_the_default_sample_asks_and_the_answers_are_those_of_the_definitions(kind, thorough):
    default, count = kind(samples()[kind.samples[0]], {}), 0
    assert asked(default)
    for lesson in (default, *lessons(kind.algorithm, range(2, 17, 1 if thorough else 3))):
        for question, frame, earlier in asked(lesson):
            (answer,) = question.answers
            defined = DEFINITIONS[kind.algorithm](lesson, question, frame, earlier)
            assert {question.candidates[ref] for ref in answer.right} == {*map(str, defined)}
            sent = json.loads(json.dumps(question.to_dict()))
            assert {*answer.right, *answer.wrong} == dict(sent["candidates"]).keys()
            count += 1
    assert count >= 3
