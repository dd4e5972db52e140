"""No process of ours imports a file from the current folder, which may hold submissions."""

import os
import subprocess
import sys

import pytest

# Each of these files leaves a marker if it runs. The last three are imported only where they exist.
NAMES = "signal typing re socket pickle multiprocessing numpy algorithms typst msvcrt winreg scipy"
MARKING = "open(__file__ + '.ran', 'w').close()\n"
SCRIPT = """
from viz_app.cli import main
from viz_app.jobs import starting
starting.METHOD = {method!r}
main()
"""


@pytest.fixture
def folder(tmp_path):
    (folder := tmp_path / "submissions").mkdir()
    for name in NAMES.split():
        (folder / f"{name}.py").write_text(MARKING)
    return folder


def run_in(folder, *words):
    environment = {k: v for k, v in os.environ.items() if k not in ("PYTHONSAFEPATH", "PYTHONPATH")}
    done = subprocess.run(
        [sys.executable, *words], cwd=folder, env=environment, capture_output=True, text=True
    )
    assert [marker.name for marker in folder.glob("*.ran")] == []
    assert done.returncode == 0, done.stderr
    return done.stdout


def mark_in(folder, *program):
    run_in(folder, *program, "mark", "prefix-sums", ".", "-o", table := folder.parent / "marks.csv")
    rows = table.read_text().splitlines()[1:]
    assert len(rows) == len(NAMES.split()) and not any('"error"' in row for row in rows)


@pytest.mark.parametrize(
    ("method", "flags"),
    [
        ("spawn", ["-E"]),  # as pipx installs a script
        pytest.param("spawn", [], marks=pytest.mark.slow),
        pytest.param("forkserver", ["-E"], marks=pytest.mark.slow),
    ],
)
def test_the_script_and_its_workers(folder, method, flags):
    (script := folder.parent / "script.py").write_text(SCRIPT.format(method=method))
    mark_in(folder, *flags, script)


@pytest.mark.slow
def test_the_module_and_its_workers(folder):
    mark_in(folder, "-m", "viz_app")


@pytest.mark.slow
def test_the_process_that_draws_pictures(folder):
    words = "export", "reduction", "values:3,1,4", "--rounds", "0:0", "-o", "frame.png"
    run_in(folder, "-m", "viz_app", *words)
    assert (folder / "frame.png").read_bytes().startswith(b"\x89PNG")


def test_a_plugin_of_the_module_still_imports_its_neighbours(tmp_path):
    (tmp_path / "signal.py").write_text(MARKING)
    (tmp_path / "neighbour.py").write_text("print('The neighbour is imported.')")
    (tmp_path / "mine.py").write_text("import neighbour")
    assert "neighbour is" in run_in(tmp_path, "-m", "viz_app", "--plugin", "mine.py", "list")
