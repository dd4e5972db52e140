"""The rules that the tests themselves keep."""

import ast
from pathlib import Path

import pytest

from tests.selection import one_in
from tests.wording import Wording

ROOT = Path(__file__).parents[1]


def imported_tests(source):
    """Find the test files among the modules that some source code imports."""
    names = []
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Import | ast.ImportFrom):
            names += [getattr(node, "module", None) or "", *(alias.name for alias in node.names)]
    return [name for name in names if name.rpartition(".")[2].startswith("test_")]


def test_no_file_imports_a_test_file():
    """What several tests need belongs in a module whose name does not start with "test_"."""
    found = {
        path: imported_tests(path.read_text(encoding="utf-8"))
        for folder in ("tests", "benchmarks")
        for path in (ROOT / folder).rglob("*.py")
    }
    assert found and {path: names for path, names in found.items() if names} == {}


@pytest.mark.parametrize(
    "source",
    ["import tests.test_a", "from tests.test_a import b", "from . import test_a"],
)
def test_each_way_to_import_a_test_file_is_found(source):
    assert imported_tests(source)


def test_a_new_case_does_not_change_which_of_the_others_run():
    names = [f"test[{k}]" for k in range(400)]
    chosen = one_in(4, names)
    assert 80 <= len(chosen) <= 120
    assert one_in(4, ["test[new]", *reversed(names)]) - {"test[new]"} == chosen


def test_a_thinned_test_keeps_a_case():
    assert len(one_in(10**9, ["test[a]", "test[b]"])) == 1


def test_each_pattern_must_match_some_text():
    wording = Wording()
    with pytest.raises(AssertionError, match="searched no text"):
        wording.check()
    for text in ("a separates b", "c sees d"):
        wording.search("sees", text)
        wording.findall(r"(\w) tells", text)
    with pytest.raises(AssertionError, match="tells"):
        wording.check()
    assert wording.findall(r"(\w) tells", "a tells b") == ["a"]
    wording.check()
