"""The answers of predict mode, against the definitions. Further kinds are tested by lesson."""

import json
import re
from collections import Counter
from itertools import combinations, permutations

import networkx as nx
import pytest

from tests.algorithms.papers.covers import Trees, fewest_paths, graph_of
from tests.algorithms.papers.p4_definitions import p4_components, p4s
from tests.helpers import document, g6, permutation_graph, shuffled, threshold_graph
from tests.teaching.questions import asked, forcing_graph, names, pairs, split, subject, tellers
from viz_app.graphs import samples
from viz_app.lessons import LESSONS
from viz_app.teaching.quiz import MOST_OF_A_KIND


def live_graph(G, frame):
    return G.subgraph(list(G)[v] for v in frame[f"ACT{frame.iteration}"])


def level(G, question, frame, earlier):
    k = int(re.search(r"level (\d)", question.prompt)[1])
    assert earlier["level"].max() < k
    on = nx.descendants_at_distance(nx.complement(G), *subject(question), k)
    return names(question), {frozenset(on)}


def p4_forcing(G, question, frame, earlier):
    edge, forced = frozenset(subject(question)), set()
    for path in permutations(G, 4):
        steps = [frozenset(path[k : k + 2]) for k in range(3)]
        if edge in steps[:2] and nx.is_path(G, path) and G.subgraph(path).size() == 3:
            forced |= {*steps[:2]} - {edge}
    return pairs(question), forced


def p3s_at_root(G, question, frame, earlier):
    x, root = subject(question)
    ends = ({a, c} for a, b, c, _ in p4s(G) if b == root and x in (a, c))
    return names(question), {frozenset(y for pair in ends for y in pair - {x})}


def inversion(G, question, frame, earlier):
    arcs = [(u, v) for u in G for v in G if G.has_edge(u, v)]
    head = {frozenset(a): a[1] for a, bit in zip(arcs, earlier["oriented"], strict=True) if bit}
    first = {edge: min(k for k, a in enumerate(arcs) if {*a} == edge) for edge in head}
    order = sorted(p4_components(G), key=lambda C: (len(set().union(*C)), min(map(first.get, C))))
    turned = set()
    for i, C in enumerate(order):
        before = [set().union(*B) for B in order[:i]]
        for V in [V for V in before if all(len(edge & V) == 1 for edge in C)][:1]:
            turned |= {edge for edge in C if head[edge] not in V}
    return pairs(question), turned


def ancestors(G, question, frame, earlier):
    arcs = [(u, v) for u in G for v in G if G.has_edge(u, v)]
    E = nx.DiGraph(arc for arc, bit in zip(arcs, earlier["E′"], strict=True) if bit)
    return names(question), {frozenset(nx.ancestors(E, *subject(question)))}


def short_cuts(G, question, frame, earlier):
    arcs = [(u, v) for u in G for v in G if G.has_edge(u, v)]
    E = nx.DiGraph(arc for arc, bit in zip(arcs, earlier["E′"], strict=True) if bit)
    near = nx.all_pairs_shortest_path_length(E, cutoff=3)
    cuts = {frozenset((u, v)) for u, reached in near for v in reached if G.has_edge(u, v)}
    return pairs(question), cuts - set(map(frozenset, E.edges))


def forcing(G, question, frame, earlier):
    return pairs(question), set(forcing_graph(G)[frozenset(subject(question))])


def colour_class(G, question, frame, earlier):
    return pairs(question), nx.descendants(forcing_graph(G), frozenset(subject(question)))


def bunch(G, question, frame, earlier):
    H = live_graph(G, frame)
    classes = {frozenset(w for w in H if not tellers(H, v, w)) for v in H}
    return names(question), {members for members in classes if len(members) > 1}


def contractible(G, question, frame, earlier):
    H = live_graph(G, frame)
    lone = {u for v, w in combinations(H, 2) if len(told := tellers(H, v, w)) == 1 for u in told}
    found = {u for u in lone if all(tellers(H, u, v) for v in H if v != u)}
    answers = {frozenset([u]) for u in found} if question.is_single else {frozenset(found)}
    return names(question), answers


def returning(G, question, frame, earlier):
    """A bunch needs a node of its own if it is a whole part, when G is split again and again."""

    def parts(H):
        split = [*nx.connected_components(H if not nx.is_connected(H) else nx.complement(H))]
        return [{*H}, *(p for part in split if len(part) > 1 for p in parts(H.subgraph(part)))]

    H = live_graph(G, frame)
    bunches = ([w for w in G if w in H and not tellers(H, v, w)] for v in H)
    return names(question), {frozenset(v for b in bunches if {*b} not in parts(H) for v in b[1:])}


def row(G, question, frame, earlier):
    return names(question), {frozenset(G[subject(question)[0]])}


def paths(G, question, frame, earlier):
    return names(question), {frozenset([str(fewest_paths(G))])}


def bracket(G, question, frame, earlier):
    (box,) = (t for t in question.memory.things if t.style.color == "orange")
    closer, stacks = int(box.refs[0][1:]), ([], [])
    assert (earlier["mate"][:, closer] == -1).all()
    for k, cell in enumerate(frame["strip"][: closer + 1]):
        stack = stacks[cell % 4 // 2]
        mate = stack.pop() if cell % 2 else stack.append(k)
    return [*question.answers[0].right], [f"b{mate}"]


def directed_edges(G, question, frame, earlier):
    (x,) = subject(question)
    rows = zip(G, earlier["class"], earlier["place"], strict=True)
    class_of = {v: c for v, c, place in rows if place >= 0}
    inside = [
        e for e in G.subgraph(class_of).edges if class_of[e[0]] == class_of[e[1]] != class_of[x]
    ]
    return pairs(question), {frozenset(e) for e in inside if x in tellers(G, *e)}


DEFINITIONS = {
    "level": level,
    "P4 forcing": p4_forcing,
    "P3s": p3s_at_root,
    "inversion": inversion,
    "short cuts": short_cuts,
    "ancestors": ancestors,
    "forcing": forcing,
    "colour class": colour_class,
    "bunch": bunch,
    "contractible": contractible,
    "returning": returning,
    "row": row,
    "paths": paths,
    "bracket": bracket,
    "split": split,
    "directed edges": directed_edges,
}
ANY = [nx.gnp_random_graph(7, 0.5, seed) for seed in range(5)]
ORDERED = [permutation_graph(9, seed) for seed in range(6)]
TIDY = [graph_of(Trees(seed).mixed(8)) for seed in range(6)]
CASES = [
    (
        "p4-comparability",
        {},
        [*ANY, *ORDERED, *(nx.complement(nx.path_graph(n)) for n in (7, 8, 9)), *[g6("E}Y_")] * 4],
    ),
    ("comparability", {}, ANY + ORDERED),
    ("modular-decomposition", {}, ANY[:3]),
    ("cograph", {}, [*ANY, *ORDERED, *TIDY, *map(threshold_graph, (5, 6, 9))]),
    ("path-cover", {}, TIDY),
    ("vertex-partitioning", {}, ANY + ORDERED),
    ("vertex-partitioning", {"complement": "1"}, ANY),
    ("permutation", {}, ANY + ORDERED),
]


@pytest.mark.parametrize(("algorithm", "options", "graphs"), CASES)
def test_the_answers_are_those_of_the_definitions(algorithm, options, graphs):
    kinds = Counter()
    for seed, graph in enumerate(graphs):
        loaded = document(shuffled(nx.convert_node_labels_to_integers(graph), seed, "v{}".format))
        found = asked(lesson := LESSONS[algorithm](loaded, options))
        for question, frame, earlier in found:
            if definition := DEFINITIONS.get(question.kind):
                given, defined = definition(loaded.graph, question, frame, earlier)
                assert given == defined, (seed, question.prompt)
            # Each candidate has its reason, and what is sent is plain data.
            explained = {ref for a in question.answers for ref in (*a.right, *a.wrong)}
            sent = json.loads(json.dumps(question.to_dict()))
            assert explained == dict(sent["candidates"]).keys()
        in_run = Counter(question.kind for question, *_ in found)
        assert max(in_run.values(), default=0) <= MOST_OF_A_KIND
        assert len({earlier and earlier.snapshot.round for *_, earlier in found}) == len(found)
        kinds += in_run
    wanted = {"split"} if options else lesson.question_kinds
    assert {kind for kind, count in kinds.items() if count >= 3} >= wanted & DEFINITIONS.keys()


@pytest.mark.parametrize(
    "algorithm",
    ["p4-comparability", "comparability", "cograph", "path-cover", "vertex-partitioning"],
)
def test_each_paper_asks_every_kind_on_some_sample(algorithm):
    lesson = LESSONS[algorithm]
    missing = lesson(samples()[lesson.samples[0]], {}).question_kinds
    for sample in lesson.samples:
        kinds = {question.kind for question, *_ in asked(lesson(samples()[sample], {}))}
        if not (missing := missing - kinds):
            break
    assert missing == set()


def test_a_lesson_asks_the_same_when_it_runs_again():
    lesson = LESSONS["vertex-partitioning"](samples()["prime-seven"], {})
    first, second = ([question for question, *_ in asked(lesson)] for _ in range(2))
    assert first == second != []


@pytest.mark.parametrize("graph", [nx.empty_graph(1), nx.complete_graph(5), nx.path_graph(25)])
def test_nothing_is_asked_of_a_trivial_or_a_large_graph(graph):
    found = asked(LESSONS["comparability"](document(graph), {}))
    assert [q.kind for q, *_ in found if q.kind in DEFINITIONS or len(graph) != 5] == []
