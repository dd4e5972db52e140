import json
from itertools import combinations
from pathlib import Path

import networkx as nx
import pytest

import algorithms
from algorithms.language import parse
from algorithms.language.words import to_word
from algorithms.packing import packed
from viz_app import exercises as package
from viz_app.exercises import exercises
from viz_app.requests.programs import examples
from viz_app.web.app import create_app

SUM = (Path(package.__file__).parent / "files" / "03-sum.toml").read_text(encoding="utf-8")


@pytest.fixture(scope="module")
def post():
    client = create_app(max_vertices=40).server.test_client()

    def lines(route, body=b"", **fields):
        reply = client.post(f"/_player/{route}", data=json.dumps(fields) if fields else body)
        return [json.loads(line) for line in reply.get_data().splitlines()]

    return lines


def answer(name, given):
    program = parse(examples()[name], name)
    assert not program.warnings
    return algorithms.run(to_word(program), given).to_dict()["result"]["answer"]


def test_the_examples_do_what_they_say():
    assert len(examples()) == 5
    for values in ([4], [2, 1], [5, -3, 9, 0, 5, 1, 2], list(range(8, 0, -1))):
        assert answer("reverse", values) == values[::-1]
        assert answer("subtract-first", values) == [value - values[0] for value in values]
        assert answer("odd-even-sort", values) == sorted(values)
    assert answer("predecessors", [2, None, 3, 1]) == [-1, 3, 0, 2]
    for seed in range(8):
        graph = nx.gnp_random_graph(seed + 1, 0.4, seed)
        chosen = [v for v, bit in enumerate(answer("independent-set", graph)) if bit]
        assert nx.is_dominating_set(graph, chosen)
        assert not any(graph.has_edge(*pair) for pair in combinations(chosen, 2))


def test_every_entry_of_the_menu_opens_on_its_input(post):
    originals = post("program/originals")[-1]["originals"]
    assert len(originals) == 1 + len(examples()) + len(exercises())
    for each in originals:
        program = post("program/read", source=each["start"], name=each["name"])[-1]["program"]
        assert program["source"] == each["start"] and program["samples"]
        if each["exercise"]:
            linked = post("program/read", word="", exercise=each["exercise"])[-1]["program"]
            assert linked["word"] == program["word"] and linked["example"]


def test_a_file_from_windows_opens_with_its_errors(post):
    data = "takes(\r\n# é\r\n".encode("utf-16")
    original = post("program/file?name=Ada.PRAM", data)[-1]["original"]
    assert (original["name"], original["start"]) == ("Ada", "takes(\n# é\n")
    assert post("program/read", source=original["start"], name="Ada")[-1]["line"] == 1


def test_a_lecturers_exercise_travels_as_a_word_and_is_checked(post):
    original = post("program/file?name=mine.toml", SUM.encode())[-1]["original"]
    word = to_word(parse(original["start"]))
    assert original["exercise"].startswith("exercise1:")
    lines = post("program/check", word=word, exercise=original["exercise"])
    verdicts = [line["piece"] for line in lines if "piece" in line]
    assert [each["name"] for each in verdicts] == ["answers", "model", "rounds", "work"]
    assert not all(each["passed"] for each in verdicts) and lines[-1] == {"done": True}


@pytest.mark.parametrize(
    "route, body, cause",
    [
        ("read", b"[1", "does not understand"),
        ("read", b'{"word": "program1:AAAA"}', "damaged"),
        ("read", b'{"source": "\\ud800"}', "program.pram"),
        ("read", b'{"exercise": "nothing"}', "no exercise 'nothing'"),
        ("exercise", b'{"exercise": "exercise1:AAAA"}', "damaged"),
        ("exercise", b'{"exercise": "exercise2:AAAA"}', "newer pramviz"),
        ("exercise", f'{{"exercise": "exercise1:{packed(b"a" * 10**6)}"}}'.encode(), "damaged"),
        ("linked", b'{"word": "program1:AAAA"}', "damaged"),
        ("check", b'{"exercise": "sum", "word": "program1:AAAA"}', "damaged"),
        ("file?name=a.toml", b"title = ", "not TOML"),
        ("file?name=a.pram", b"a" * 500_000, "too large"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_bad_requests_are_refused_by_their_cause(post, route, body, cause):
    assert cause in post(f"program/{route}", body)[-1]["error"]
