"""What is not read is refused by its true cause."""

import gzip
import io
import pickle
import re
import zipfile

import networkx as nx
import numpy as np
import pytest

from algorithms import InputError
from tests.graphs.foreign import LEDA, TEXTS
from tests.graphs.graph_files import edges_of
from viz_app.graphs import read_bytes, read_text
from viz_app.graphs.foreign import FOREIGN


def refusal(text, name="", **limit):
    with pytest.raises(InputError) as caught:
        read_bytes(text if isinstance(text, bytes) else text.encode(), name=name, **limit)
    return str(caught.value)


@pytest.mark.parametrize("title", [foreign.title for foreign in FOREIGN])
def test_a_foreign_format_is_named(title):
    for text in TEXTS[title]:
        for saved in text.encode(), text.replace("\n", "\r\n").encode("utf-16"):
            assert refusal(saved).startswith(f"{title} is not read. ")


def test_a_suffix_names_a_format_only_if_the_text_agrees():
    assert "LGL is not read" in refusal("# p\nq\n", "g.lgl")
    assert "SIF is not read" in refusal("p pp q\nq pp r\n", "g.sif")
    for name in "g.lgl", "g.sif", "g.tex":
        assert read_text("p q\nq r\n", name=name).size == "3 vertices, 2 edges"


@pytest.mark.parametrize(
    "text",
    [
        "# 1\n1 2\n# 2\n2 3\n",
        '"\\draw (p)" q\nq r\n',
        "% \\draw (p) -- (q);\np q\nq r\n",
        'graph {\n p [texlbl="\n\\node{p}"]\n p -- q -- r }',
        "import export\nexport return\n",
    ],
)
def test_a_graph_may_look_like_something_else(text):
    assert read_text(text).size == "3 vertices, 2 edges"


def test_the_advice_for_leda_works(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "FILE").write_text(LEDA)
    exec(re.search("In Python: `(.*)`", refusal(LEDA))[1], {"networkx": nx})
    graph = read_bytes((tmp_path / "graph.graphml").read_bytes()).graph
    assert edges_of(graph) == {frozenset("xy"), frozenset("yz")}


def test_a_binary_file_is_named():
    archive, array = io.BytesIO(), io.BytesIO()
    with zipfile.ZipFile(archive, "w") as file:
        file.writestr("g.txt", "p q")
    np.save(array, np.eye(2))
    assert "zip archive" in refusal(archive.getvalue())
    assert "NumPy" in refusal(array.getvalue())
    assert "compressed" in refusal(gzip.compress(b"p q"))
    assert "pickle" in refusal(pickle.dumps(nx.path_graph(2)))


@pytest.mark.parametrize(
    ("text", "line", "kind"),
    [
        ("# mine\nimport networkx as nx\nG = nx.Graph()\nnx.draw(G)\n", 2, "program text"),
        ("#include <vector>\nint main() {\n  adj[0].push_back(1);\n}\n", 1, "program text"),
        ("g.addEdge(0, 1);\ng.addEdge(1, 2);\n", 1, "program text"),
        ("for i in range(5):\n    print(i, i + 1)\n", 1, "program text"),
        ("library(igraph)\ng <- make_ring(5)\nplot(g)\n", 1, "program text"),
        ("SELECT a, b FROM edges;", 1, "program text"),
        ("\nLet G be a cycle on five vertices.\nIs it a cograph?\n", 2, "prose"),
        ("Ann is a friend of Bob, and Bob is a friend of Cy", 1, "prose"),
        ("Дан граф из пяти вершин. Найдите все его модули.", 1, "prose"),
    ],
)
def test_other_text_is_not_a_graph(text, line, kind):
    assert re.match(rf"This is not a graph: line {line} \(.*\) looks like {kind}\.", refusal(text))


def test_long_prose_is_not_a_large_graph():
    text = "".join(f"Day{k} is the first of year{k}, and it ends.\n" for k in range(900))
    assert "not a graph" in refusal(text, max_vertices=9)


def test_one_stray_sentence_is_named():
    assert "Line 4 ('Is this a cograph?')" in refusal("1 2\n2 3\n3 4\nIs this a cograph?\n4 5\n")


def table(names):
    return "source,target\n" + "".join(f"{u},{v}\n" for u, v in nx.utils.pairwise(names.split()))


@pytest.mark.parametrize(
    ("names", "encodings"),
    [
        ("Москва Тверь Омск", "cp1251 koi8-r cp866"),
        ("а б в г", "cp1251"),
        ("Αθήνα Πάτρα Βόλος", "cp1253"),
        ("東京 大阪 京都", "shift_jis euc_jp iso2022_jp gbk big5"),
        ("アリス ボブ ポール", "shift_jis"),
        ("鲁迅 茅盾 巴金 老舍", "gbk"),
        ("甲 乙 丙", "gbk big5"),
        ("서울 부산 대구", "euc_kr"),
        ("Łódź Wrocław Kraków", "cp1250 iso8859_2"),
        ("Zoë Jürgen René", "cp850 mac_roman"),
    ],
)
def test_a_file_in_a_legacy_encoding_is_told_so(names, encodings):
    for encoding in encodings.split():
        assert "whole file is in another encoding" in refusal(table(names).encode(encoding))


@pytest.mark.parametrize("names", ["Zoë Jääskeläinen Conceição Å", "é b c", "O’Neil Œuvre 3°"])
def test_western_names_are_read_with_a_note(names):
    document = read_bytes(table(names).encode("cp1252"))
    assert list(document.graph) == names.split()
    assert "Windows-1252" in document.notes[0]


def test_garbled_names_are_refused_before_a_choice_is_offered():
    assert "another encoding" in refusal("Москва Тверь\na b\nb c\n".encode("cp1251"))


def test_comments_may_be_in_any_encoding():
    assert read_bytes("# Граф дорог\n1 2\n2 3\n".encode("cp1251")).size == "3 vertices, 2 edges"


@pytest.mark.parametrize("names", ["Москва Тверь Омск", "東京 大阪 京都", "Zoë Bo Cy"])
def test_one_bad_byte_is_found(names):
    assert refusal(table(names).encode() + b"Ren\xe9,x\n").startswith("Line 4 is not UTF-8")
