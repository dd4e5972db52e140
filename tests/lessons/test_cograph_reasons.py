"""What the lesson on cographs claims, against the definitions."""

import re
from itertools import combinations, pairwise

import networkx as nx
import pytest

import algorithms
from tests.helpers import atlas, document, marked, shuffled, step_ends, threshold_graph
from tests.teaching.checks import check_reasons, check_run
from tests.teaching.questions import asked, tellers
from viz_app.graphs import samples
from viz_app.graphs.generators import generate
from viz_app.lessons import LESSONS, scenes
from viz_app.lessons.cograph import hidden_cotree
from viz_app.pictures.drawn_graph import DrawnGraph

LESSON = LESSONS["cograph"]
TELLS = r"(v\d+) tells (v\d+) from (v\d+)"


def stretched(seed, n):
    """A cograph with both forks and long thin stretches."""
    graph = generate("cograph", n // 3, seed).graph
    graph = nx.convert_node_labels_to_integers(graph)
    for v in range(len(graph), n):
        twin = v - 1 if (v + seed) % 6 else seed % v
        graph.add_node(v)
        graph.add_edges_from((v, w) for w in [*graph[twin], *[twin] * (v % 2)])
    return shuffled(graph, seed)


def stages(graph, **options):
    """The graphs of the live vertices, as the machine numbers them."""
    *_, last = algorithms.steps("cograph", graph, **options)
    G, memory = nx.convert_node_labels_to_integers(graph), last.memory
    return [G.subgraph(memory[name].tolist()) for name in memory if name.startswith("ACT")]


def tree_of(graph, H):
    return hidden_cotree.cotree_of(DrawnGraph(document(graph), 256), tuple(sorted(H)))


def label_where_they_meet(tree, v, w):
    while w not in tree.forest.below[v]:
        v = tree.forest.parent[v]
    return tree.label[v]


def test_the_lemmas_hold_on_the_hidden_cotree(thorough, monkeypatch):
    monkeypatch.setattr(hidden_cotree, "MOST_LEAVES", 256)
    most_kept = 0
    for seed in range(120 if thorough else 16):
        graph = stretched(seed, 9 + seed % 24)
        for H, rest in pairwise(stages(graph)):
            tree = tree_of(graph, H)
            parent, children = tree.forest.parent, tree.forest.children
            lonely = {u for u in H if len(tree.leaves_of(parent[u])) == 1}
            for v, w in combinations(H, 2):
                assert label_where_they_meet(tree, v, w) == H.has_edge(v, w)
                told = tellers(H, v, w)
                assert (parent[v] == parent[w]) == (not told)
                if len(told) == 1 and told <= lonely:
                    (u,), (v, w) = told, sorted((v, w), key=tree.forest.depth.get, reverse=True)
                    assert {*children[parent[u]]} == {u, parent[v]}
                    assert parent[parent[u]] == parent[w]

            chains = tree.chains()
            bunches = [b for t in tree.label if len(b := tree.leaves_of(t)) > 1]
            kept = [sum(v in rest for t in chain for v in tree.leaves_of(t)) for chain in chains]
            assert sorted(t for chain in chains for t in chain) == sorted(tree.label)
            assert len(chains) < 2 * len(bunches) and max(kept) <= 4
            for chain in chains:
                inside = [u for t in chain if tree.leaves_of(t) for u in tree.leaves_of(t)[:1]][
                    1:-1
                ]
                alone = [tellers(H, v, w) for v, w in combinations(H, 2)] if inside else []
                assert all(u in lonely and {u} in alone for u in inside)
            assert all(len({*bunch} & {*rest}) == 1 for bunch in bunches)
            assert len(rest) < 8 * (len(H) - len(rest)) and len(rest) <= 0.9 * len(H)
            most_kept = max(most_kept, *kept)
    assert most_kept >= 3


def test_the_thinnest_cotree_needs_its_line():
    assert [len(H) for H in stages(threshold_graph(8), bunches_only=True)] == [*range(8, 0, -1)]
    assert len(stages(threshold_graph(8))[1]) == 8 - 5
    assert len(stages(threshold_graph(7))[1]) == 4  # the worst case of a chain


def check_sentences(graph, wording, **options):
    """The sentences that name vertices or figures, or that are shown on a condition."""
    source = document(shuffled(graph, 1, "v{}".format))
    G, frames = source.graph, list(scenes(LESSON(source, options)))
    order, is_yes = list(G), frames[-1].verdict.yes
    lives = [G.subgraph(order[v] for v in H) for H in stages(G, bunches_only=bool(options))]
    check_reasons(frames)
    for frame in (frame for frame in frames if frame.ends_step):
        assert len(frame.narration) <= 235 and len(frame.why) <= 190 and len(frame.fast) <= 205
        if frame.path[:1] != ("reduce",):
            continue
        k = int(re.search(r"Stage (\d+)", frame.narration)[1])
        H, why = lives[k - 1], frame.why
        lemma = [t.label for t in frame.idea.things if hasattr(t, "id")] if frame.idea else []
        note, drawn = frame.side.note, " ".join(lemma)
        text = f"{frame.narration} {note} {drawn}"
        # Each of the three places must show its sentence.
        for start, part in [("only", frame.narration), ("^Only", note), ("In G: only", drawn)]:
            for u, v, w in wording.findall(f"{start} {TELLS}", part):
                assert tellers(H, v, w) == {u}
        for u, v, w in wording.findall(TELLS, text):
            assert tellers(H, v, w) == {u}
        for u, v, x, w in wording.findall(r"(v\d+) meets (v\d+) at a (\d), but (v\d+)", text):
            assert G.has_edge(u, v) == int(x) != G.has_edge(u, w)
        for w, both, v, u in wording.findall(
            r"(v\d+) is adjacent to (\w+) (v\d+) \w+ (v\d+)", text
        ):
            assert G.has_edge(w, v) == G.has_edge(w, u) == (both == "both") != G.has_edge(v, u)
            assert f"{v}–{u} is {'an' if G.has_edge(v, u) else 'no'} edge" in text
        if pair := wording.search(r"(v\d+) and (v\d+) are siblings now", why):
            assert not tellers(H, *pair.groups()) and tellers(lives[k - 2], *pair.groups())
        if wording.search("in one bunch", why):
            assert not any(tellers(H, v, w) for v, w in combinations(H, 2))
        if wording.search("at least half", why):
            assert 2 * len(lives[k]) <= len(H)
        if share := wording.search(r"(\d+) of (\d+)", why):
            assert (int(share[1]), int(share[2])) == (len(H) - len(lives[k]), len(H))
        if wording.search("So G is not one", why):
            assert not is_yes
        if cube := wording.search(r"(\d+)³ = ([\d,]+)", frame.fast):
            assert (int(cube[1]), cube[2]) == (len(H), f"{len(H) ** 3:,}")


def test_the_sentences_hold_for_yes_and_no(thorough, wording):
    graphs = [nx.empty_graph(1), nx.empty_graph(4), samples()[LESSON.samples[0]].graph]
    graphs = [nx.convert_node_labels_to_integers(graph) for graph in graphs]
    graphs += [nx.disjoint_union(nx.path_graph(12), nx.path_graph(2))]
    graphs += [stretched(seed, 12) for seed in range(10 if thorough else 2)]
    graphs += atlas(7)[:: 12 if thorough else 300]
    for graph in graphs:
        check_sentences(graph, wording)
    check_sentences(threshold_graph(6), wording, bunches_only="1")


def test_a_search_in_vain_takes_as_many_rounds():
    rounds = [
        sum(s.path[:2] == ("reduce", "4") and "ACT2" not in s.memory for s in run)
        for run in (algorithms.steps("cograph", G) for G in (nx.empty_graph(8), threshold_graph(8)))
    ]
    assert rounds[0] == rounds[1] > 0


def test_bunches_only_claims_nothing_that_needs_lines():
    lesson = LESSON(samples()["one-line"], {"bunches_only": "1"})
    said = " ".join(f"{f.narration} {f.why} {f.fast}" for f in scenes(lesson))
    said += " ".join(line.text + line.note for line in lesson.outline.lines)
    assert not re.search("log²|tenth|contractible|O\\(log n\\) stages", said)
    assert "O(n log n) rounds" in said and "The published bound needs lines" in said
    assert lesson.outline.summary.endswith("processors, but it needs lines.")


def test_the_default_sample_has_both_bunches_and_a_line_in_g_and_in_its_cotree():
    frame = step_ends("cograph", LESSON.samples[0], "reduce", "4")[0]
    for panel in (frame.main, frame.side):
        for kind, members in {"1-bunch": "ab", "0-bunch": "cd", "1-line": "efg"}.items():
            assert {v for pair in marked(panel, kind) for v in pair} - {"0", "1"} == {*members}


def test_predict_asks_in_every_phase():
    lesson = LESSON(samples()[LESSON.samples[0]], {})
    assert {at.path[0] for *_, at in asked(lesson)} == {"start", "reduce", "rebuild", "check"}


def test_a_bar_does_not_pass_a_name_off_as_a_size():
    frames = scenes(LESSON(document(nx.empty_graph(20)), {}))
    frame = next(f for f in frames if f.ends_step and f.path == ("reduce", "2"))
    assert [t.label for t in frame.side.things if t.label] == ["0-bunch with vertex 0", "20"]


@pytest.mark.every(3)
@pytest.mark.parametrize("n", [5, 9, 14])
def test_long_names_fit_the_drawings(n):
    graph = nx.relabel_nodes(threshold_graph(n), "{} has a long name".format)
    frames = check_run("cograph", document(graph))
    assert max(len(frame.narration) for frame in frames) <= 235
