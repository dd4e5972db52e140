import gc
import io
import random
import sys

import pytest
from hypothesis import settings

from tests import sample_runs
from tests.helpers import atlas
from tests.selection import default_cases
from tests.wording import Wording
from viz_app import cli

# This gives the shared checks the same detailed messages as the tests have.
pytest.register_assert_rewrite("tests.algorithms", "tests.lessons", "tests.teaching")
settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=40, database=None)
settings.load_profile("seeded")


def pytest_addoption(parser):
    parser.addoption(
        "--thorough", action="store_true", help="take every case where a seeded part is the default"
    )


@pytest.hookimpl(tryfirst=True)  # so that -m sees the marks
def pytest_collection_modifyitems(config, items):
    """Mark the cases that need a browser and those that `--thorough` adds or extends. Without that
    flag, keep only the default cases."""
    default = default_cases(items)
    for item in items:
        fixtures = getattr(item, "fixturenames", ())
        if item not in default or "thorough" in fixtures:
            item.add_marker("sweep")
        if "browser" in fixtures:
            item.add_marker("browser")
    if not config.option.thorough:
        config.hook.pytest_deselected(items=[item for item in items if item not in default])
        items[:] = [item for item in items if item in default]


@pytest.hookimpl(wrapper=True)
def pytest_pyfunc_call(pyfuncitem):
    """Fail a test that has passed if a pattern of its `wording` has never matched."""
    result = yield
    if "wording" in pyfuncitem.funcargs:
        pyfuncitem.funcargs["wording"].check()
    return result


def pytest_collection_finish():
    """Collect garbage as rarely as the server's workers do, and never among the test items."""
    gc.freeze()
    gc.set_threshold(100_000)


@pytest.fixture(scope="session", autouse=True)
def folder_of_sample_runs(request, tmp_path_factory):
    """The temporary folders of xdist's workers lie in one that belongs to this run alone."""
    own = tmp_path_factory.getbasetemp()
    shared = own.parent if hasattr(request.config, "workerinput") else own
    sample_runs.folder = shared / "sample-runs"
    sample_runs.folder.mkdir(exist_ok=True)


@pytest.fixture
def wording():
    return Wording()


@pytest.fixture
def thorough(request):
    return request.config.getoption("--thorough")


@pytest.fixture
def sweep(thorough):
    """The graphs with n vertices, and whether they are all of them, so that counts can be
    checked."""

    def graphs(n):
        is_whole = thorough or n < 6
        return atlas(n) if is_whole else random.Random(7).sample(atlas(n), 40), is_whole

    return graphs


@pytest.fixture
def pramviz(monkeypatch, capsys):
    def call(*words, stdin=b""):
        monkeypatch.setattr(sys, "argv", ["pramviz", *words])
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(stdin)))
        try:
            cli.main()
            status = 0
        except SystemExit as end:
            status = end.code
        return status, *capsys.readouterr()

    return call
