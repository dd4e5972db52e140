"""Let a release write the data that all later code is held to.

    git worktree add ../release COMMIT
    .venv/bin/python -m tests.released.record ../release COMMIT

This runs the code of that checkout, and writes the new folder tests/released/COMMIT. It needs
Chromium. The tests take every such folder. First add what is new in the release to the cases below,
to record_page.py or to inputs/. A folder is never written again or edited: if a test of it fails,
mend the code.
"""

import json
import os
import shutil
import subprocess
import sys
from contextlib import chdir
from pathlib import Path
from tempfile import TemporaryDirectory
from urllib.parse import urlencode

import networkx as nx

import algorithms
from tests.released import surface
from tests.released.observing import given, numbering, opened, output, post
from tests.released.record_page import record_page
from viz_app.graphs import Document, samples, to_link
from viz_app.graphs.generators import FAMILIES
from viz_app.graphs.values import RANDOM_KINDS
from viz_app.graphs.writing import WRITERS
from viz_app.lessons import FORMS, LESSONS

HERE = Path(__file__).resolve().parent

DRAWING = {  # a house and an isolated vertex, in an order that the edges do not give
    "names": ["Zoë", "a b", '<b>&"x"', "#1", "007", "東京"],
    "edges": [[0, 2], [0, 3], [0, 5], [1, 3], [1, 5], [2, 3]],
    "at": [[0, 0], [120, 140], [60, -90], [120, 0], [-130, 70], [0, 140]],
}
ADDRESSES = [
    "round=105",
    "graph=p6&round=30",
    "algorithm=cograph&round=40",
    "algorithm=interval&graph=g6%3ADhc&round=5",
    "algorithm=permutation&graph=random%3Apermutation%3A7%3A3&round=12",
    "algorithm=p4-tree&graph=house&moved=0.-40.25_3.210.180&round=4",
    "algorithm=p4-comparability&graph=g6%3ACh&flip=0-1&root=3&round=50",
    "algorithm=comparability&graph=g6%3ACx&multiplex=2&round=60",
    "algorithm=cograph&graph=g6%3ACx&bunches_only=1&leaf=0&round=20",
    "algorithm=vertex-partitioning&graph=house&complement=1&round=6",
    "algorithm=constant-maximum&graph=values%3A3%2C-1%2C4&round=1",
    "algorithm=shiloach-vishkin&graph=g6%3ACx&model=crew&round=2",
    "algorithm=reduction&graph=random%3Avalues%3A6%3A2&operation=minimum&round=2",
    "algorithm=euler-tour&graph=g6%3ACh&root=2&round=9",
    "algorithm=packing&graph=cells%3A7%2C_%2C_%2C4&round=3",
    "algorithm=list-ranking&graph=list%3A2%2C_%2C3%2C1&round=2",
    "algorithm=bracket-matching&graph=brackets%3A%28%28%29%28%29%29&round=4",
    "algorithm=tree-contraction&graph=expression%3Amax%289%2C1%2B2%29%2B4&round=3",
]
RUNS = [  # beside each algorithm on its default sample
    ("p4-comparability", "c5", {}),
    ("comparability", "c5", {}),
    ("cograph", "house", {}),
    ("cograph", "random:cograph:12:7", {}),
    ("cograph", "one-line", {"bunches_only": True}),
    ("path-cover", "c6", {}),
    ("interval", "c6", {}),
    ("permutation", "random:permutation:12:3", {}),
    ("vertex-partitioning", "house", {"complement": True}),
    *((form.algorithm, form.samples[0], dict(form.setting)) for form in FORMS),
]
FILES = {
    "list.json": "list --json",
    "trace-cograph.json": "export cograph g6:Cx -o a.json",
    "trace-rounds.json": "export p4-comparability c5 --rounds 10:20 -o a.json",
    "trace-sequential.json": "export vertex-partitioning house --set complement=1 -o a.json",
    "trace-array.json": "export prefix-sums values:3,1,4,1,5 -o a.json",
    "trace-conflict.json": "export constant-maximum values:3,1,4 --set model=erew -o a.json",
    "growth-parts.json": "growth cograph path-cover --sizes 4,8 -o a.json",
    "growth-sequential.json": "growth interval --family gnp --seed 3 --sizes 5,9 --json",
    "growth-array.json": "growth list-ranking --sizes 4,8 --json",
    "growth.csv": "growth p4-comparability comparability permutation --sizes 4,8 -o a.csv",
}
PRINTED = [
    "info house --json",
    "info cells:7,_,4 --json",
    "run components islands --model crcw-priority --json",
    *(f"run {name} {word} --json" for name, word, options in RUNS if not options),
]
PROGRAMS = [  # these commands run in the release's folder, which has a copy of inputs/
    "run own.pram house --json",
    "run doubling.pram values:3,1,4,1,5 --json",
    "run doubling.pram values:3,1,4,1,5 --model crew --json",
    "check prefix-sums doubling.pram --json",
    "check suffix-minima.toml minima.pram --json",
]
PLUGIN = {
    "plugin-run.json": "run distances house --json",
    "plugin-trace.json": "export distances house -o a.json",
}
FRAME = {"algorithm": "reduction", "graph": "values:3,1,4"}
STUDY = {"algorithm": "reduction", "sizes": "4,8", "seed": "1", "theme": "light"}
EXPORT = {"every": "step", "panel": "all", "size": "640x360", "theme": "light", "speed": 1}
REQUESTS = {  # for the routes that no address needs
    "read": "a b\nb c\n",
    "save": json.dumps({"format": "graph6", "drawing": DRAWING}),
    "classes": {"graph": "g6:Bw"},
    "inspect": json.dumps({"query": FRAME, "round": 1, "processor": 0}),
    "export": json.dumps({"query": FRAME, **EXPORT, "dragged": [], "suffix": "json"}),
    "growth": STUDY,
    "growth/file": {**STUDY, "suffix": "csv"},
    "glimpse": {**FRAME, "at": "end"},
    "program/originals": "",
    "program/read": json.dumps({"source": 'takes("values")\nanswer(a)', "name": "same"}),
    "program/exercise": json.dumps({"exercise": "sum"}),
}


def own_addresses():
    names = DRAWING["names"]
    graph = nx.empty_graph(names)
    graph.add_edges_from((names[u], names[v]) for u, v in DRAWING["edges"])
    bare = to_link(Document(graph, "drawing"))
    placed = post("draw", json.dumps({"drawing": DRAWING}))["graph"]
    yield urlencode({"algorithm": "cointerval", "graph": bare, "round": 7})
    yield urlencode({"algorithm": "components", "graph": placed, "moved": "4.-99.20", "round": 9})
    yield urlencode({"algorithm": "p4-comparability", "graph": placed, "root": "#1", "round": 11})


def phases(algorithm, sample, folder):
    """The refusal of a name lists the others. A name's leading number may be left out."""
    refusal = surface.refusal_of_phase(algorithm, sample, "?", folder / "a.json")
    names = refusal.partition("It has: ")[2].removesuffix(".").split("; ")
    return list(dict.fromkeys([*names, *(name.lstrip("0123456789 ") for name in names)]))


def record(folder):
    def text(name, content):
        (folder / name).write_text(content, encoding="utf-8", newline="")

    def table(name, rows):
        """A line for each entry."""
        lines = (json.dumps({k: v}, ensure_ascii=False)[1:-1] for k, v in rows.items())
        text(f"{name}.json", "{\n" + ",\n".join(lines) + "\n}\n")

    folder.mkdir(exist_ok=True)
    defaults = {name: lesson.samples[0] for name, lesson in LESSONS.items()}
    runs = [*((name, word, {}) for name, word in defaults.items()), *RUNS]
    printed = [*PRINTED, *(f"run {name} {word} --json" for name, word in defaults.items())]
    seeded = (
        f"random:{name}:9{seed}" for name in (*FAMILIES, *RANDOM_KINDS) for seed in ("", ":5")
    )
    # The samples that an address with a round and no graph means.
    meant = {name: LESSONS[name].former_default or word for name, word in defaults.items()}
    table("defaults", meant)
    table("links", {link: opened(link, meant) for link in (*ADDRESSES, *own_addresses())})
    table("inputs", {word: given(word) for word in (*samples(), *seeded)})
    table("rounds", {f"{a} {word} {json.dumps(o)}": numbering(a, word, o) for a, word, o in runs})
    table("printed", {command: json.loads(output(command)) for command in printed})
    table("signatures", surface.signatures())
    table("flags", surface.flags())
    table("phases", {name: phases(name, word, folder) for name, word in defaults.items()})
    table("routes", {"all": surface.routes()})
    table("requests", {r: [body, list(post(r, body))] for r, body in REQUESTS.items()})
    table("drawing", DRAWING)
    for format, writer in WRITERS.items():
        saved = post("save", json.dumps({"format": format, "drawing": DRAWING}))
        text(f"saved.{writer.suffix}", saved["text"])
    table("files", FILES)
    for name, command in FILES.items():
        text(name, output(command))
    # Not as a .py file, which the formatter would change and the search for doctests would run.
    plugin = shutil.copy("docs/distances.py", folder / "plugin.txt")
    table("plugin", PLUGIN)
    for name, command in PLUGIN.items():
        text(name, output(command, plugin))
    shutil.copytree(HERE / "inputs", folder, dirs_exist_ok=True)
    with chdir(folder):
        table("programs", {command: json.loads(output(command)) for command in PROGRAMS})
    for name, rows in record_page(folder).items():
        table(name, rows)


def main(checkout, name):
    if Path(algorithms.__file__).resolve().parent.parent == checkout == Path.cwd():
        print(f"Recording {Path(algorithms.__file__).parent.parent}")
        return record(HERE / name)
    if not (checkout / "algorithms" / "__init__.py").exists():
        sys.exit(f"{checkout} is no checkout of pramviz.")
    again = [sys.executable, __file__, str(checkout), name]
    with TemporaryDirectory() as first:  # today's tests must come before those of the checkout
        shutil.copytree(HERE.parent, Path(first, "tests"))
        path = os.pathsep.join([first, str(checkout)])
        sys.exit(subprocess.call(again, cwd=checkout, env={**os.environ, "PYTHONPATH": path}))


if __name__ == "__main__":
    if len(sys.argv) != 3 or (HERE / sys.argv[2] / "defaults.json").exists():
        sys.exit(__doc__)
    main(Path(sys.argv[1]).resolve(), sys.argv[2])
