"""A program's lesson says what its rounds did, whatever the program."""

import re

import networkx as nx
import numpy as np
import pytest

import algorithms
from algorithms.language import ProgramError
from tests.helpers import marked
from tests.programs import CLASH, FAULTY, LEVELS, NAMED, RANKS, SUMS, word
from tests.teaching.checks import all_panels, check_panel
from viz_app.graphs import open_in_page, samples
from viz_app.lessons import lesson_for, scenes

LONG = "x" * 60


def lesson(source, graph, name="mine", **options):
    return lesson_for(word(source, name))(open_in_page(graph), options)


def frames(source, graph, **options):
    return list(scenes(lesson(source, graph, **options)))


def lit(scene):
    return list(range(scene.code.lit[0] + 1, scene.code.lit[1] + 1))


def boxes(panel, row):
    return {int(id.split(".")[1]): n.label for id, n in panel.nodes.items() if f"{row}." in id}


def test_a_round_of_prefix_sums_in_words_and_pictures():
    _, _, second, last = frames(SUMS, "values:3,1,4,1,5")
    assert second.narration == (
        "“Add the cell 2**k places to the left.” Line 6, with k = 1: 5 processors run, and change "
        "3 cells of a."
    )
    assert (
        second.why == "The processor with i = 2 reads a[2] = 5 and a[0] = 3, and writes a[2] := 8."
    )
    assert second.fast.startswith("EREW is enough") and "2 of the 5 touch no cell" in second.fast
    assert lit(second) == [6, 7, 8]
    assert (
        second.present_layout.title[1]
        == "6 for i in parallel(n): if i >= 2**k: a[i] = a[i] + a[i - 2**k]"
    )
    assert list(boxes(second.main, "old a").values()) == ["3", "4", "5", "5", "6"]
    assert list(boxes(second.main, "new a").values()) == ["3", "4", "8", "9", "11"]
    assert {(e.source, e.target) for e in second.main.edges} == {
        (f"old a.{j}", f"new a.{i}") for i in (2, 3, 4) for j in (i, i - 2)
    }
    assert list(boxes(second.side, "past0").values()) == ["3", "1", "4", "1", "5"]
    assert last.narration.endswith("The answer is 3, 4, 8, 9, 14.")
    assert [n.label for n in last.side.nodes.values() if n.style.meaning] == [
        "3",
        "4",
        "8",
        "9",
        "14",
    ]
    assert last.verdict.text == "3 rounds, work 15"


def test_the_outline_and_the_listing_have_the_sources_own_numbers():
    source = "\n\n" + SUMS.replace("answer", "\nanswer")
    own, rows = lesson(source, "values:1,2"), source.split("\n")
    assert [line.number for line in own.outline.lines] == [*map(str, range(4, 11)), "12"]
    assert all(line.text == rows[int(line.number) - 1].strip() for line in own.outline.lines)
    assert [line.indent for line in own.outline.lines] == [0, 0, 0, 1, 1, 2, 3, 0]
    scene = list(scenes(own))[1]
    assert ["".join(text for _, text in line) for line in scene.code.lines] == rows[:-1]
    assert lit(scene) == [8, 9, 10] and own.outline.lines[scene.line].number == "8"


def test_a_list_shows_the_pointers_that_the_program_moves():
    shown = frames(RANKS, "list:2,_,3,1")
    arrows = [{(e.source[4:], e.target[4:]) for e in s.main.edges} for s in shown]
    assert arrows[0] == arrows[1] == {("0", "2"), ("2", "3"), ("3", "1")}
    assert arrows[2:] == [{("0", "3"), ("2", "1")}, set()]
    assert shown[-1].main.note == "Every link[i] is NONE."
    assert shown[-1].why.endswith(":= NONE.")
    assert boxes(shown[-1].main, "row rank") == {0: "3", 2: "2", 3: "1", 1: "0"}


def test_a_graph_shows_its_values_and_the_arcs_that_changed_them():
    graph, shown = samples()["kite"].graph, frames(LEVELS, "kite")
    levels = nx.single_source_shortest_path_length(graph, "0")
    assert {v: int(shown[-1].main.nodes[f"badge-v{v}"].label) for v in graph} == levels
    arcs = [(e.source[1:], e.target[1:]) for s in shown for e in s.main.edges if e.arrow]
    assert sorted(arcs) == sorted(
        (u, v) for u in graph for v in graph[u] if levels[v] == levels[u] + 1
    )
    assert "Line 12 in “expand”, with k = 1" in shown[5].narration
    assert "needs CREW" in shown[5].fast and "needs CRCW" in shown[7].fast


def test_vertices_have_the_numbers_that_the_program_sees():
    source = 'takes("graph")\nb = array(n)\nfor v in parallel(n): b[v] = v + 1\nanswer(b)'
    start, last = frames(source, "karate")
    assert "in the input's order: 1 is 0." in start.why
    assert last.why == "The processor with v = 0 writes b[0] := 1."
    assert last.main.nodes["v33"].label == "33"


def test_a_conflict_points_to_the_line_the_cell_and_two_processors():
    last = frames(CLASH, "values:3,1,4")[-1]
    assert last.narration.startswith(
        "Line 8: the processors for i = 0 and for i = 1 both read a[0]."
    )
    assert lit(last) == [8] and last.verdict.is_conflict
    assert len(marked(last.main, "the cell of the conflict")) == 1
    assert frames(CLASH, "values:3,1,4", model="crew")[-1].verdict.yes


@pytest.mark.parametrize("model", ["crew", "crcw-common"])
def test_a_round_with_a_fault_stops_there_before_its_writes_are_judged(model):
    source = CLASH.replace("b[i] = x - a[0]", "b[0] = x\n    a[i + 7] = 0")
    with pytest.raises(ProgramError, match=r"line 9: .* writes a\[7\]"):
        frames(source, "values:3,1,4", model=model)
    last = frames(source.replace("i + 7", "i"), "values:3,1,4", model=model)[-1]
    assert last.verdict.is_conflict and lit(last) == [8]


def test_the_rounds_before_an_error_are_shown():
    shown = []
    with pytest.raises(ProgramError, match=r"mine\.pram, line 4"):
        shown.extend(scenes(lesson(FAULTY, "values:3,1,4")))
    assert [s.round for s in shown] == [0, 1, 2]
    assert shown[-1].verdict[:2] == (False, "Stopped at line 4")
    assert shown[-1].narration.endswith("Then the program stops at line 4.")
    assert "reads a[3]" in shown[-1].why and "`" not in shown[-1].why


def test_a_run_without_a_round_has_its_answer_in_its_one_frame():
    (only,) = frames(SUMS, "values:7")
    assert only.narration.endswith("The answer is 7.") and only.verdict.text == "0 rounds"
    assert only.counters.model == "EREW"


def test_the_wrong_kind_of_input_is_refused_by_the_programs_name():
    for source, graph in ((SUMS, "house"), (RANKS, "digits-of-pi"), (LEVELS, "shuffled-list")):
        with pytest.raises(algorithms.InputError, match=r"^mine\.pram takes "):
            lesson(source, graph)


def test_numbers_are_shown_as_they_are():
    source = """takes("values")\nfor i in parallel(n):
    a[i] = -10**9 if i == 0 else INFINITY if i == 1 else NONE if i == 2 else -INFINITY\nanswer(a)"""
    assert frames(source, "values:0,0,0,0")[-1].narration.endswith("is -1000000000, ∞, -1, −∞.")


BODIES = {
    "nothing touched": "for i in parallel(n): pass\nanswer(b)",
    "reads alone": "for i in parallel(n): x = b[i]\nanswer(b[0])",
    "no change": "for i in parallel(n): b[i] = b[i]\nanswer(b)",
    "huge": "for i in parallel(n): b[i] = -(2**62) - i\nfor i in parallel(n): b[i] += 1\nanswer(b)",
    "blanks": "c = array(n, fill=NONE)\nfor i in parallel(n):\n if i % 2: c[i] = i\nanswer(c)",
    "loops": "for i in parallel(n): b[i] = i\nfor i in parallel(n): b[i] = b[n - 1 - i]\nanswer(b)",
    "pairs": "c = array(n, n)\nfor i, j in parallel(n, n): c[i, j] = b[i] - j\nanswer(c)",
    "from pairs": "c = array(n, 3)\nfor i, j in parallel(n, 3): b[i] = c[i, j] + 1\nanswer(b)",
    "cube": "c = array(3, n, 4)\nfor i, j, k in parallel(3, n, 4): c[i, j, k] = 2**60 + k\n"
    "for i in parallel(1): c[0, 0, 0] = c[2, n - 1, 3]\nanswer(c)",
    "four axes": "c = array(2, 2, 2, 2)\n"
    "for i, j, k, l in parallel(2, 2, 2, 2): c[i, j, k, l] = l\n"
    "answer(c[1, 1, 1, 1])",
    "empty": "c = array(0)\nd = array(0, 2)\nfor i in parallel(0): c[i] = 1\n"
    "for i in parallel(n): b[i] = 1\nanswer(d)",
    "many": "".join(f"c{k} = array(n + {k % 3})\n" for k in range(12))
    + "for i in parallel(n):\n"
    + "".join(f" c{k}[i] = c{k + 5}[i] + 1\n" for k in range(7))
    + "for i in parallel(n):\n"
    + "".join(f" c{k}[i] = 5\n" for k in range(12))
    + "answer(c0)",
    "long names": f"{LONG} = array(n)\nfor {LONG[1:]} in range(2):\n for {LONG[2:]} in parallel(n):"
    f"\n  {LONG}[{LONG[2:]}] = {LONG[1:]} + 2\nanswer({LONG})",
    "made anew": "for k in range(3):\n c = array(k + 1)\n for i in parallel(k): c[i] = 1\n"
    "c = array(5, fill=9)\nanswer(c)",
    "our own names": 'with step("sort"):\n with step("line 8"):\n  for i in parallel(n): b[i] = 1\n'
    'with step("list-ranking"):\n for i in parallel(n): b[i] = 2\nanswer(b)',
    "wide": "c = array(40000)\nfor i in parallel(40000):\n if i > 39000: c[i] = 1\nanswer(c)",
    "long run": "for k in range(30):\n for i in parallel(1): b[k % n] += 1\nanswer(b)",
    "writers": "for i in parallel(n + 1): b[n - 1] = i\nanswer(b)",
}
ON_ARCS = {
    "arcs": "w = array(2 * m)\nfor e in parallel(2 * m): w[e] = tail[e] + 1\nanswer(w)",
    "of arcs": "for e in parallel(2 * m):\n if e == 0: b[0] = e\nfor v in parallel(n): x = b[v]\n"
    "answer(b)",
    "input changed": "for u, v in parallel(n, n): adjacent[u, v] = u\n"
    "for e in parallel(2 * m): head[e] = 1000\nanswer(head)",
}
INPUTS = {
    "values": ("values:-999999,5,0", "values:7", "random:values:20", "random:values:300"),
    "list": ("two-lists", "list:_", "random:list:40"),
    "graph": ("house", "g6:@", "g6:B?", "karate", "random:gnp:70"),
}


def check_lesson(source, graph):
    """Against the snapshots of a run of its own."""
    shown, rounds = frames(source, graph), algorithms.steps(word(source), open_in_page(graph).input)
    assert [s.verdict is not None for s in shown] == [False] * (len(shown) - 1) + [True]
    for scene in shown:
        for panel in all_panels(scene):
            check_panel(panel)
        text = f"{scene.narration} {scene.why} {scene.fast}"
        assert scene.ends_step and len(scene.narration) < 235
        assert not re.search(r"\bNone\b|np\.|True|False|  |\b1 (cells|processors|rounds)", text), (
            text
        )
        if not scene.round or (scene.verdict and scene.verdict.is_conflict):
            continue
        snapshot = next(rounds)
        changed = sum(np.sum(snapshot.before[a] != snapshot.after[a]) for a in snapshot.after)
        line, count, told = re.search(
            r"Line (\d+).*: ([\d,]+) processors? runs?, and (.*?)\.", scene.narration
        ).groups()
        assert (f"line {line}", count) == (snapshot.path[-1], f"{snapshot.processors:,}")
        assert sum(int(k.replace(",", "")) for k in re.findall(r"([\d,]+) cell", told)) == changed
        assert told.endswith("nothing") == (not snapshot.writes)
    return shown


@pytest.mark.parametrize("takes", INPUTS)
def test_awkward_programs(takes, thorough):
    bodies = BODIES | (ON_ARCS if takes == "graph" else {})
    for k, (name, body) in enumerate(bodies.items()):
        model = "crew" if name == "writers" else "crcw-arbitrary"
        source, inputs = f'takes("{takes}")\nmodel("{model}")\nb = array(n)\n{body}', INPUTS[takes]
        for graph in inputs if thorough else [inputs[k % 3]]:
            try:
                assert check_lesson(source, graph)
            except Exception as error:
                error.add_note(f"{name} on {graph}")
                raise


def test_the_usual_programs(thorough):
    for source, takes in ((SUMS, "values"), (NAMED, "values"), (RANKS, "list"), (LEVELS, "graph")):
        for graph in INPUTS[takes][: None if thorough else 1]:
            assert check_lesson(source, graph)[-1].verdict.yes


UNCHANGED = 'takes("values")\nfor i in parallel(n): a[i] = a[i]\nanswer(a)'
TABLE = 'takes("values")\nb = array(2, n)\nfor i in parallel(n): b[1, i] = a[i]\nanswer(b)'
LONG_INPUT = [999_000 + k for k in range(200)]


@pytest.mark.parametrize(
    ("source", "given", "expected", "labels", "wrong", "sentence"),
    [
        (UNCHANGED, [3, 1, 4], [3, 1, 4], "", {}, "It is right on this input."),
        (UNCHANGED, [3, 1, 4], [3, 4, 8], "", {"1": "4", "2": "8"}, "4, and 1 other cell is wrong"),
        (UNCHANGED, [3, 1, 4], 8, "", {}, "It should be one number, 8."),
        (UNCHANGED, [7, 7, 4], [0, 0, 2], "1", {}, "It is right on this input."),
        (UNCHANGED, [7, 8, 7], [0, 0, 2], "1", {"1": "=0", "2": "≠0"}, "be equal to cell 0,"),
        (UNCHANGED.replace("(a)", "(a[0])"), [3, 1], 4, "", {"": "4"}, "It should be 4."),
        (UNCHANGED, LONG_INPUT, [*LONG_INPUT[:-1], 5], "", {"199": "5"}, "Cell 199 should be 5."),
        (TABLE, [3, 1], [[0, 0], [3, 2]], "", {"1, 1": "2"}, "Cell 1, 1 should be 2."),
        ('takes("values")\nanswer(a)', [3, 1], [3, 3], "", {"1": "3"}, "Cell 1 should be 3."),
    ],
    ids=lambda value: value if isinstance(value, str) and "\n" not in value else "",
)
def test_wrong_cells_have_a_cross_and_what_was_expected(
    source, given, expected, labels, wrong, sentence
):
    graph = "values:" + ",".join(map(str, given))
    last = frames(source, graph, expected=str(expected), labels=labels)[-1]
    assert sentence in last.narration
    assert (last.verdict.text == "Wrong answer") == ("right" not in sentence)
    nodes = last.side.nodes.values()
    crosses = [node for node in nodes if node.label.startswith("✗")]
    below = [node for node in nodes if node.style.meaning == "what was expected"]
    assert [node.x for node in crosses] == [node.x for node in below]
    assert {a.label[2:]: b.label for a, b in zip(crosses, below, strict=True)} == wrong
    check_panel(last.side)


@pytest.mark.parametrize(
    "options", [{"expected": "[1,2"}, {"expected": '[1,[2],"a"]'}, {"winner_seed": "two"}]
)
def test_a_damaged_failing_case_is_refused(options):
    with pytest.raises(algorithms.InputError, match=r"damaged|whole number"):
        lesson(SUMS, "values:3,1", **options)
