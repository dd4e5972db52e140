"""The questions on cost: their answers against definitions, and their places in a run."""

import json
import re
from collections import Counter, defaultdict
from functools import cache
from math import ceil, log2, prod

import networkx as nx
import pytest

from tests.helpers import document, permutation_graph, shuffled
from viz_app.graphs import open_in_page, samples
from viz_app.lessons import LESSONS, scenes
from viz_app.lessons.primitives import pack
from viz_app.lessons.primitives.base import with_steps
from viz_app.scene.question import Question
from viz_app.teaching import lookahead, quiz, rounds
from viz_app.teaching.costs import doubling
from viz_app.teaching.costs.plan import KINDS
from viz_app.teaching.step import asks

PAPERS = ["p4-comparability", "comparability", "modular-decomposition", "cograph", "path-cover"]
ON_OTHER_GRAPHS = [*PAPERS, "components", "biconnected-components"]
PRIMITIVES = [name for name, lesson in LESSONS.items() if lesson.group == "Primitives"]


def stops(lesson):
    """Each question, the round at which the page asks it, and the frames up to its answer."""
    frames = [frame for frame, _ in rounds.frames(lesson)]
    lines = [None, *(lesson.outline.find(frame.snapshot.path) for frame in frames)]
    examiner, found = quiz.Quiz(lesson, frames[0].snapshot), []
    for k, frame in enumerate(frames):
        if question := examiner.question(frame):
            ends = (j for j in range(k, 0, -1) if frames[j - 1].ends_step)
            after = question.after
            asked = k if after is None else next((j for j in ends if lines[j] == after), 0)
            found.append((question, asked, frames[asked : k + 1]))
    return found, lines


@cache
def default_run(name):
    lesson = LESSONS[name](samples()[LESSONS[name].samples[0]], {})
    return lesson, *stops(lesson)


def other_runs(name, thorough):
    graphs = [nx.empty_graph(1), nx.path_graph(2), nx.gnp_random_graph(5, 0.5, 1)]
    graphs += [permutation_graph(9, seed) for seed in range(6 * thorough)]
    for seed, graph in enumerate(graphs):
        yield stops(LESSONS[name](document(shuffled(graph, seed, "v{}".format)), {}))[0]


def right(question):
    ((ref,),) = (answer.right for answer in question.answers)
    return question.candidates[ref].replace(",", "")


def meetings(snapshot):
    """The arrays in which two processors read a cell in one instruction, and write one at all."""
    users = defaultdict(set)
    for k, (kind, array, ids, cells, _) in enumerate(snapshot.replay(range(snapshot.processors))):
        for processor, cell in zip(ids.tolist(), cells.tolist(), strict=True):
            users[kind, k * (kind == "read"), array, cell].add(processor)
    return {key[0] for key, processors in users.items() if len(processors) > 1}


def check_model(question, frames):
    named = [f.snapshot for f in frames if f"“{f.snapshot.purpose}”" in question.rule]
    weakest = {
        "CRCW" if "write" in met else "CREW" if met else "EREW" for met in map(meetings, named)
    }
    assert right(question) in weakest
    # The table alone is enough to tell.
    columns = defaultdict(list)
    for node in question.memory.things:
        columns[node.x].append(node.label)
    used = Counter(
        (verb, x * (verb == "reads"), array, cell)
        for x, (verb, array, *cells) in columns.items()
        for cell in cells
    )
    met = {key[0] for key, count in used.items() if count > 1}
    assert right(question) == ("CRCW" if "writes" in met else "CREW" if "reads" in met else "EREW")
    (reason,) = question.answers[0].right.values()
    clash = {"EREW": "No two", "CREW": "both read", "CRCW": "both write"}
    assert clash[right(question)] in reason


def check_processors(question, frames):
    assert int(right(question)) == max(frame.snapshot.processors for frame in frames)


def levels(n):
    return ceil(log2(n))


ROUNDS = {
    "reduction": levels,
    "prefix-sums": lambda n: 2 * levels(n),
    "simple-prefix-sums": lambda n: 1 + levels(n),
    "broadcast": levels,
    "list-ranking": lambda n: 1 + levels(n - 1),
    "sort": lambda n: 1 + sum(range(levels(n) + 1)),
    "bracket-matching": lambda n: 1 + 2 * levels(n),
    "constant-maximum": lambda n: 2,
    "tree-contraction": lambda n: 6 * levels(n),
}


def check_doubling(question, frames):
    twice, n = map(int, re.findall(r"\d+", question.prompt.replace(",", "")))
    (name,) = (k for k, primitive in doubling.PRIMITIVES.items() if primitive.how in question.rule)
    assert any(name in frame.snapshot.path for frame in frames)
    assert twice == 2 * n and f": {ROUNDS[name](n)} rounds for {n} " in question.rule
    assert int(right(question)) == ROUNDS[name](twice) - ROUNDS[name](n)


CHECKS = dict(zip(KINDS, (check_doubling, check_model, check_processors), strict=True))


def check(found):
    assert len({asked for _, asked, _ in found}) == len(found)
    for question, _, frames in found:
        if question.kind in KINDS:
            # It is asked just before one whole step.
            assert frames[-1].ends_step and frames[-1].step.rounds == len(frames)
            CHECKS[question.kind](question, frames)
            sent = json.loads(json.dumps(question.to_dict()))
            (answer,) = sent["answers"]
            assert {*answer["right"], *answer["wrong"]} == dict(sent["candidates"]).keys()
            assert question.is_single and len(question.candidates) >= 3


@pytest.mark.parametrize("name", PAPERS + PRIMITIVES)
def test_a_default_run_asks_about_cost_and_its_answers_hold(name):
    _, found, _ = default_run(name)
    check(found)
    kinds = Counter(question.kind for question, *_ in found if question.kind in KINDS)
    assert 1 <= max(kinds.values()) <= 3
    assert name in PRIMITIVES or kinds.keys() == {*KINDS}


def test_a_product_in_a_reason_is_the_number_of_processors(wording, thorough):
    runs = [default_run(name)[1] for name in PAPERS + PRIMITIVES]
    runs += [found for name in ON_OTHER_GRAPHS * thorough for found in other_runs(name, thorough)]
    for question in (q for found in runs for q, *_ in found if q.kind == KINDS[2]):
        (reason,) = question.answers[0].right.values()
        if product := wording.search("^(.* × .*) =", reason):
            factors = (int(part.split()[0].replace(",", "")) for part in product[1].split(" × "))
            assert prod(factors) == int(right(question))


@pytest.mark.parametrize("name", PAPERS)
def test_every_phase_of_a_default_run_has_a_question(name):
    lesson, found, lines = default_run(name)
    phases = lesson.outline.phases
    asking = {phases[lines[frames[-1].snapshot.round]] for *_, frames in found}
    assert asking == {phases[line] for line in lines[1:]}


@pytest.mark.parametrize("name", ON_OTHER_GRAPHS)
def test_the_answers_hold_on_other_graphs(name, thorough):
    for found in other_runs(name, thorough):
        check(found)


@pytest.mark.parametrize("name", ROUNDS)
def test_doubling_holds_at_any_length(name):
    for n in (3, 4, 5, 9, 17):
        call = doubling.Call(name, n, False, list(doubling._rounds(name, n)))
        (offer,) = doubling.offers(call, is_inside=False)
        assert int(right(offer.ask(None))) == ROUNDS[name](2 * n) - ROUNDS[name](n)
        assert not list(doubling.offers(call._replace(programs=["another"] * n), is_inside=False))


def test_content_wins_even_where_it_is_asked_long_before_its_answer():
    def after_marking(step):
        return Question("?", "", {"a": "a", "b": "b"}, (), step.lesson.outline.find(("mark",)))

    class Silent(pack.CountMarks):
        which_place = None

    class First(pack.WriteAtPlaces):
        @asks("first")
        def ask(self):
            return after_marking(self)

    class Second(pack.FetchValues):
        @asks("second")
        def ask(self):
            return after_marking(self)

    def kinds_by_round(*steps):
        lesson = pack.PackingLesson(samples()["scattered"], {})
        lesson.outline = with_steps(lesson.outline, Silent, *steps)
        return [(asked, question.kind) for question, asked, _ in stops(lesson)[0]]

    assert dict(kinds_by_round())[1] in KINDS
    found = kinds_by_round(First, Second)
    assert [kind for asked, kind in found if asked == 1] == ["first"]
    assert {kind for _, kind in found} & {*KINDS}


def test_a_refused_run_asks_only_about_the_steps_that_it_finishes():
    found, _ = stops(LESSONS["cograph"](samples()["one-line"], {"model": "erew"}))
    check(found)
    assert [asked for _, asked, _ in found] == [0]


@pytest.mark.parametrize(("n", "asks"), [(quiz.COST_ITEMS, True), (quiz.COST_ITEMS + 1, False)])
def test_a_long_array_is_asked_about_cost_alone_and_a_longer_one_nothing(n, asks):
    found, _ = stops(LESSONS["reduction"](open_in_page("values:" + ",".join("1" * n)), {}))
    check(found)
    assert {question.kind for question, *_ in found} == ({*KINDS} if asks else set())


def test_a_run_too_large_to_keep_is_made_again_with_the_same_scenes(monkeypatch):
    def shown():
        return list(scenes(LESSONS["prefix-sums"](samples()["digits-of-pi"], {})))

    kept = shown()
    assert any(scene.question for scene in kept)
    monkeypatch.setattr(lookahead, "KEPT_WORK", 20)
    assert shown() == kept
