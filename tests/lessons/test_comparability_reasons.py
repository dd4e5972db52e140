"""What the two lessons on Morvan and Viennot's paper say and ask, against the definitions."""

import random
import re
from itertools import combinations, permutations, product
from math import factorial, log2, prod

import networkx as nx
import pytest

import algorithms
from tests.helpers import atlas, document, marked, shuffled, step_ends
from tests.teaching.checks import check_reasons
from tests.teaching.questions import asked, forcing_graph, names, pairs, subject
from viz_app.graphs import samples
from viz_app.lessons import LESSONS, scenes
from viz_app.lessons.comparability.spans import fitting

BOTH = ("comparability", "modular-decomposition")


def nested(seed, n=7):
    """A random graph with twins, so that it has modules; its vertices are v0, v1, ... in order."""
    rng = random.Random(seed)
    graph = nx.gnp_random_graph(rng.choice([2, 4, 5]), 0.55, seed)
    for v in range(len(graph), n):
        twin = rng.randrange(v)
        graph.add_node(v)
        graph.add_edges_from((v, u) for u in [*graph[twin], *[twin] * rng.randrange(2)])
    return nx.relabel_nodes(nx.convert_node_labels_to_integers(shuffled(graph, seed)), "v{}".format)


def span(edges):
    return frozenset().union(*edges)


def overlap(a, b):
    return bool(a & b and a - b and b - a)


def vertex_sets(text):
    return [frozenset(found.split(", ")) for found in re.findall(r"\{(.*?)\}", text)]


class Defined:
    """Everything by brute force."""

    def __init__(self, G):
        self.G, self.rank = G, {v: k for k, v in enumerate(G)}.get
        subsets = [frozenset(s) for k in range(2, len(G) + 1) for s in combinations(G, k)]
        self.modules = [
            s for s in subsets if all(s <= {*G[x]} or not s & {*G[x]} for x in {*G} - s)
        ]
        self.nodes = {s for s in self.modules if not any(overlap(s, t) for t in self.modules)}
        forcing = forcing_graph(G)
        forcing.add_nodes_from(map(frozenset, G.edges))
        self.colours = list(map(frozenset, nx.connected_components(forcing)))
        self.colour = {e: c for c in self.colours for e in c}
        self.simplices = [
            s for s in subsets if len(self.colours_on(s)) == len(s) * (len(s) - 1) / 2
        ]
        maximal = [s for s in self.simplices if not any(s < t for t in self.simplices)]
        self.multiplexes = {span(self.colours_on(s)): len(s) for s in maximal}
        self.least = [min(map(self.forward, c), key=self.key) for c in self.colours]

    def forward(self, edge):
        return tuple(sorted(edge, key=self.rank))

    def key(self, arc):
        return list(map(self.rank, arc))

    def colours_on(self, s):
        return {self.colour.get(frozenset(e)) for e in combinations(s, 2)} - {None}

    def around(self, s, sets):
        return min((t for t in sets if s <= t), key=len)

    def kind(self, node):
        inside = self.G.subgraph(node)
        if not nx.is_connected(inside):
            return "parallel"
        return "prime" if nx.is_connected(nx.complement(inside)) else "series"

    def orientations(self):
        def along(order):
            return frozenset(e for e in combinations(order, 2) if self.G.has_edge(*e))

        return [
            arcs
            for arcs in set(map(along, permutations(self.G)))
            if all((x, z) in arcs for (x, y), (w, z) in product(arcs, arcs) if y == w)
        ]


@pytest.fixture
def graphs(thorough):
    found = [nested(seed, 6) for seed in range(120 if thorough else 12)]
    return found + [shuffled(g, 1, "v{}".format) for g in atlas(6)[:: 1 if thorough else 26]]


def test_the_lemmas_on_colours_simplices_and_multiplexes(graphs):
    for G in graphs:
        d = Defined(G)
        for c in d.colours:
            assert {d.around(e, d.modules) for e in c} == {span(c)}
        triangles = [d.colours_on(s) for s in d.simplices if len(s) == 3]
        for a, b in combinations(d.colours, 2):
            assert overlap(span(a), span(b)) == any({a, b} <= t for t in triangles)

        chosen = nx.Graph(d.least)
        blocks = list(map(frozenset, nx.biconnected_components(chosen)))
        assert all(block in d.simplices for block in blocks)
        assert {span(d.colours_on(b)): len(b) for b in blocks} == d.multiplexes
        assert len(blocks) == len(d.multiplexes)
        for m, corners in d.multiplexes.items():
            node = span(m)
            assert {x for x, _ in nx.edge_boundary(chosen, node)} <= {min(node, key=d.rank)}
            assert m == {e for e in d.colour if d.around(e, d.nodes) == node}
            assert corners == 2 or d.kind(node) == "series"
        if ways := d.orientations():
            assert len(ways) == prod(map(factorial, d.multiplexes.values()))
            (least,) = (arcs for arcs in ways if arcs >= {*d.least})
            assert least == set(map(tuple, algorithms.run(BOTH[0], G).result["orientation"]))


def test_a_corner_is_swapped_in_the_same_colours_and_least_arcs_join_first_vertices(graphs):
    swaps = 0
    for G in graphs:
        d = Defined(G)
        for x, y, z in (t for s in d.simplices if len(s) == 3 for t in permutations(s)):
            xy, xz, yz = (d.colour[frozenset(e)] for e in ((x, y), (x, z), (y, z)))
            for w in {*G[y]} - {*G[x], x}:
                assert d.colour[frozenset((w, z))] == xz
                swaps += 1
            parts = span(xy) & span(xz), span(xy) & span(yz)
            assert xy == set(map(frozenset, product(*parts)))
            assert d.forward(min(part, key=d.rank) for part in parts) in d.least
    assert swaps


def test_a_span_is_a_node_exactly_if_no_outsider_sees_it_in_two_colours(graphs):
    seen = set()
    for G in graphs:
        d = Defined(G)
        for s in map(span, [*d.colours, *d.multiplexes]):
            views = ({d.colour.get(frozenset((x, v))) for v in s} for x in {*G} - s)
            assert all(len(view) == 1 for view in views) == (s in d.nodes)
            seen.add(s in d.nodes)
    assert seen == {True, False}


def test_the_table_has_the_smallest_node_of_each_pair():
    d = Defined(samples()["nested-modules"].graph)
    half, full = (f for f in step_ends(BOTH[1], "nested-modules") if f.path[-1:] == ("enter",))
    assert sum(map(bool, half.side.things[0].texts)) == 2 * len(d.G.edges)
    (grid,) = full.side.things
    cells = dict(zip(product([row.label for row in grid.rows], repeat=2), grid.texts, strict=True))
    for x, y in permutations(d.G, 2):
        assert span(e for e in cells if cells[e] == cells[x, y]) == d.around({x, y}, d.nodes)


def test_the_lemmas_on_the_complement_and_the_tree(graphs):
    for G in graphs:
        d, co = Defined(G), Defined(nx.complement(G))
        assert {*d.modules} == {*co.modules}
        ours, theirs = ({*map(span, side.multiplexes)} for side in (d, co))
        assert ours | theirs == d.nodes
        kinds = {"series": ours - theirs, "parallel": theirs - ours, "prime": ours & theirs}
        assert all(node in kinds[d.kind(node)] for node in d.nodes)
        for module in {*d.modules} - d.nodes:
            assert d.kind(d.around(module, d.nodes)) != "prime"


def test_the_decomposition_names_true_modules_and_true_splitters(graphs, thorough, wording):
    for G in [
        *graphs[:: 3 if thorough else 6],
        nx.relabel_nodes(samples()["nested-modules"].graph, "v{}".format),
    ]:
        d = Defined(G)
        frames = [f for f in scenes(LESSONS[BOTH[1]](document(G), {})) if f.ends_step]
        check_reasons(frames)
        for f in frames[1:]:
            for x, y, z in wording.findall(r"(v\w) sees (v\w) but not (v\w)", f.why):
                assert G.has_edge(x, y) and not G.has_edge(x, z)
            if wording.search("no module yet", f.why):
                assert vertex_sets(f.why)[0] not in d.modules
            if wording.search("are the parallel nodes", f.why):
                new = vertex_sets(f.why) + [frozenset(G)] * ("all of G" in f.why)
                assert {*new} == {node for node in d.nodes if d.kind(node) == "parallel"}
            assert {*vertex_sets(f.known)} <= ({*d.modules} if "Modules" in f.known else d.nodes)
            for told, kind in wording.findall(r"(\{.*?\}), found in .*?, is (\w+)", f.narration):
                assert d.kind(*vertex_sets(told)) == kind


@pytest.mark.parametrize("name", BOTH)
def test_each_step_keeps_to_the_rounds_that_it_claims(name, thorough, wording):
    """A chain of forcing as long as the graph, and one colour for each edge."""
    n = 48 if thorough else 8
    for graph in (shuffled(nx.path_graph(n), 1), nx.complete_graph(n)):
        frames = [f for f in scenes(LESSONS[name](document(graph), {})) if f.ends_step][1:]
        for f in frames:
            if wording.search("^(After iteration|Iteration)", f.narration):
                assert f.step.rounds == 6
                assert int(re.search(r"teration (\d+)", f.narration)[1]) <= 2 * log2(n)
            elif "O(log² n)" in f.fast or " sort" in f.fast:
                assert f.step.rounds <= 3 * log2(n) ** 2 + 20 * log2(n)
            else:
                takes_log = re.search("log n|halves|double", f.fast)
                assert f.step.rounds <= (8 * log2(n) if takes_log else 2), f.path


def answer_by_definition(G, question, frame):
    d = Defined(nx.complement(G) if frame.path[0] == "complement" else G)
    about = frozenset(subject(question))
    match question.kind:
        case "largest degree":
            return {v for v in G if len(G[v]) == max(len(G[u]) for u in G)}
        case "forcing" | "forcing in the complement":
            return {*forcing_graph(d.G)[about]}
        case "colour class":
            return d.colour[about] - {about}
        case "module":
            return d.around(about, d.modules) - about
        case "orientation":
            (least,) = (arcs for arcs in d.orientations() if arcs >= {*d.least})
            return {x for x, y in least if y in about}
        case "multiplex":
            return next(m for m in d.multiplexes if about in m) - {about}
        case "complement":
            return {*d.G[min(about)]}
    return {d.kind(about)}


@pytest.mark.parametrize("name", BOTH)
def test_the_answers_are_those_of_the_definitions(name, graphs):
    kinds = set()
    for G in graphs:
        for question, frame, _ in asked(LESSONS[name](document(G), {})):
            on_edges = "–" in min(question.candidates.values())
            given = pairs(question) if on_edges else min(names(question))
            assert given == answer_by_definition(G, question, frame), question.prompt
            kinds.add(question.kind)
    assert kinds >= LESSONS[name](document(graphs[0]), {}).question_kinds


@pytest.mark.parametrize("name", BOTH)
def test_the_default_sample_asks_in_every_phase(name):
    lesson = LESSONS[name](samples()[LESSONS[name].samples[0]], {})
    outline = lesson.outline
    phases = {outline.phases[outline.find(frame.snapshot.path)] for _, frame, _ in asked(lesson)}
    assert phases == {*outline.phases}


def test_the_decomposition_shows_a_module_early_and_never_calls_the_complement_g():
    frames = step_ends(BOTH[1], "nested-modules")
    colours = next(f for f in frames if f.path == ("G", "Algorithm 1", "3"))
    assert marked(colours.main, "the module") == {"c", "e", "f"}
    keys = [key for f in frames if "complement" in f.path for p in f.panels for key in p.legend]
    assert keys and not [key for key in keys if re.search(r"\bG\b", key.style.meaning)]
    assert not [f.round for f in frames if re.search(r"\d more", f.narration + f.why + f.known)]


def test_a_list_is_cut_only_where_it_must_be():
    assert fitting("abcdef", 20) == "a, b, c, d, e and f"
    assert fitting("abcdefghij", 20) == "a, b, c and 7 more"
    assert fitting(map(str, range(100, 999)), 30, 899) == "100, 101 and 897 more"
