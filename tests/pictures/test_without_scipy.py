"""The product runs without SciPy, and what took its place gives equally good results."""

import inspect
import re
import subprocess
import sys
from pathlib import Path

import networkx as nx
import numpy as np
import pytest
from scipy.sparse.csgraph import minimum_spanning_tree

from viz_app.pictures import bands
from viz_app.scene import descent, springs

# The workers are started with this process's path, so they meet the refusing module too.
TOUR = """
import json
from viz_app import cli, graphs, show
from viz_app.lessons import LESSONS
from viz_app.teaching.director import scenes
from viz_app.web.app import create_app

for lesson in LESSONS.values():
    if EVERY or lesson.algorithm in ("cograph", "modular-decomposition"):
        assert list(scenes(lesson(graphs.samples()[lesson.samples[0]], {})))
client = create_app().server.test_client()
assert client.get("/").status_code == 200
market = "%%MatrixMarket matrix coordinate pattern symmetric\\n3 3 2\\n2 1\\n3 2\\n"
for route, data in (
    ("run", {"algorithm": "p4-comparability", "graph": "random:permutation:7"}),
    ("classes", {"algorithm": "cograph", "graph": "house"}),
    ("growth", {"algorithm": "prefix-sums", "sizes": "8,16"}),
    ("read", market),
):
    reply = client.post(f"/_player/{route}", data=data)
    assert reply.status_code == 200, route
    assert "error" not in json.loads(reply.text.splitlines()[-1]), route
assert show("components", "random:permutation:8").page
"""


@pytest.mark.parametrize("every", [False, pytest.param(True, marks=pytest.mark.slow)])
def test_nothing_imports_scipy(tmp_path, every):
    (tmp_path / "scipy.py").write_text("raise ImportError('SciPy is not installed.')")
    (tour := tmp_path / "tour.py").write_text(f"EVERY = {every}\n{TOUR}")
    done = subprocess.run([sys.executable, tour], capture_output=True, text=True)
    assert done.returncode == 0, done.stderr


def test_no_source_calls_what_networkx_needs_scipy_for():
    """networkx imports SciPy inside such functions, so a rare branch could hide one."""
    root, called = Path(__file__).parents[2], set()
    for file in (*root.glob("viz_app/**/*.py"), *root.glob("algorithms/**/*.py")):
        source = file.read_text(encoding="utf-8")
        assert not re.search(r"(import|from) scipy", source), file
        called.update(re.findall(r"\bnx\.([a-z_0-9]+)\(", source))
    assert "floyd_warshall_numpy" in called and needs_scipy("kamada_kawai_layout")
    assert list(filter(needs_scipy, called)) == []


def needs_scipy(name):
    """Look at the function, and at the functions of its module that it calls."""
    function = inspect.unwrap(getattr(nx, name))
    function = getattr(function, "orig_func", function)
    helpers = (function.__globals__.get(each) for each in function.__code__.co_names)
    codes = [each.__code__ for each in (function, *helpers) if inspect.isfunction(each)]
    return any("scipy" in name for code in codes for name in code.co_names)


def stress(distances, points):
    pairs = distances > 0
    ratios = np.linalg.norm(points[:, None] - points, axis=2)[pairs] / distances[pairs]
    return ((ratios * ratios.sum() / (ratios**2).sum() - 1) ** 2).mean()


def test_springs_are_as_relaxed_as_those_of_networkx(monkeypatch):
    starts, minimum, totals = [], descent.minimum, np.zeros(2)
    monkeypatch.setattr(
        descent, "minimum", lambda f, start: starts.append(start) or minimum(f, start)
    )
    for n in range(8, 40, 2):
        for graph in (nx.random_labeled_tree(n, seed=n), nx.barabasi_albert_graph(n, 2, seed=n)):
            nodes = sorted(graph)
            ours = springs._springs(graph, nodes)
            theirs = nx.kamada_kawai_layout(graph, pos=dict(enumerate(starts[-1].reshape(-1, 2))))
            distances = nx.floyd_warshall_numpy(graph, nodes)
            totals += [stress(distances, at) for at in (ours, np.array([theirs[v] for v in nodes]))]
    assert totals[0] <= 1.01 * totals[1]


@pytest.mark.parametrize("start", [(-1.2, 1), (30, -40), (1, 1)])
def test_the_descent_follows_rosenbrocks_valley(start):
    def valley(point):
        x, y = point
        rise = y - x * x
        return (1 - x) ** 2 + 100 * rise**2, np.array([2 * (x - 1) - 400 * x * rise, 200 * rise])

    assert descent.minimum(valley, np.array(start, float)) == pytest.approx([1, 1], abs=1e-3)


@pytest.mark.parametrize("seed", range(5))
def test_a_band_follows_a_shortest_tree(seed):
    cells = np.random.default_rng(seed).choice(64, 20, replace=False)
    points = np.column_stack(np.divmod(cells, 8)).astype(float)  # a grid has many ties
    lengths = np.linalg.norm(points[:, None] - points, axis=2)
    pairs = bands._shortest_tree(tuple(range(20)), tuple(map(tuple, points.tolist())))
    tree = nx.Graph((int(u[1:]), int(v[1:])) for u, v in pairs)
    assert len(tree) == 20 and nx.is_tree(tree)
    shortest = minimum_spanning_tree(lengths).sum()
    assert sum(lengths[edge] for edge in tree.edges) == pytest.approx(shortest)
