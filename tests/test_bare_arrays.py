"""An algorithm on arrays takes bare numbers, or a file of them, wherever it takes an input."""

import json

import pytest

from viz_app.export import export
from viz_app.requests.runs import lesson_of


def result(pramviz, *words, **keywords):
    status, out, error = pramviz("run", *words, "--json", **keywords)
    assert status == 0, error
    return json.loads(out)["result"]


@pytest.mark.parametrize(
    ("algorithm", "word", "key", "expected"),
    [
        ("reduction", "3,1,4", "sum", 8),
        ("reduction", "[" + "1, " * 200 + "1]", "sum", 201),
        ("list-ranking", "2,-1,3,1", "ranks", [3, 0, 2, 1]),
        ("packing", "7,_,4", "packed", [7, 4]),
        ("bracket-matching", "(())", "mates", [3, 2, 1, 0]),
        ("tree-contraction", "max(9,1+2)+4", "value", 13),
    ],
    ids=range(6),
)
def test_a_bare_word_in_a_command_and_in_a_link(pramviz, algorithm, word, key, expected):
    assert result(pramviz, algorithm, word)[key] == expected
    assert lesson_of({"algorithm": algorithm, "graph": word}, 256).document.items.text == word


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
@pytest.mark.parametrize("text", ["3\r\n1\r\n4\r\n", "# π\nvalue\n3 1\n4", "values:3,1,4"])
def test_a_file_or_standard_input(pramviz, tmp_path, text, encoding):
    file, program = tmp_path / "numbers.txt", tmp_path / "same.pram"
    file.write_bytes(text.encode(encoding))
    program.write_text('takes("values")\nanswer(a)')
    assert result(pramviz, str(program), str(file)) == {"answer": [3, 1, 4]}
    assert result(pramviz, "reduction", "-", stdin=file.read_bytes()) == {"sum": 8}


def test_an_export_takes_a_bare_word(tmp_path):
    export("reduction", "3,1,4", tmp_path / "trace.json")
    assert json.loads((tmp_path / "trace.json").read_text())["input"] == "values:3,1,4"


def test_a_table_gets_a_note_and_a_missing_file_is_not_taken_for_numbers(pramviz):
    assert "rows were read one after" in pramviz("run", "reduction", "-", stdin=b"0 1\n1 2")[2]
    assert "Empty lines were" in pramviz("run", "reduction", "-", stdin=b"3\n\n4")[2]
    assert "'#N/A' is not a whole" in pramviz("run", "reduction", "-", stdin=b"3\n#N/A\n4")[2]
    for name in ("data1.txt", "digits-of-p", "1,2.csv"):
        assert "no file or sample" in pramviz("run", "reduction", name)[2]
    assert "no file or sample" in pramviz("run", "cograph", "3,1,4")[2]
