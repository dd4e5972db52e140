"""Set up .venv, with nothing but Python, and then start the app or the tests in it.

python3 dev.py              open the app; further words go to `pramviz`
python3 dev.py test         run the tests; further words go to pytest
python3 dev.py lint         run ruff, mypy and the check of the imports
python3 dev.py benchmark    run the benchmarks; further words choose among them
"""

import hashlib
import os
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
BIN = VENV / ("Scripts" if os.name == "nt" else "bin")

# For each task: the extra that it needs, and its commands.
TASKS = {
    "test": ("[test]", [["pytest", "-n", "auto", "--maxprocesses", "4", "--dist", "worksteal"]]),
    "lint": (
        "[lint]",
        [["ruff", "check"], ["ruff", "format", "--check"], ["mypy"], ["lint-imports"]],
    ),
    "benchmark": ("[test,peer]", [["python", "-m", "benchmarks"]]),
}


def install(extra: str) -> None:
    """Install the project, unless that was done for this very pyproject.toml."""
    stamp = VENV / f"installed{extra}"
    wanted = hashlib.sha256((ROOT / "pyproject.toml").read_bytes()).hexdigest()
    if stamp.exists() and stamp.read_text() == wanted:
        return
    print("Installing pramviz into .venv, which takes a minute the first time.", file=sys.stderr)
    if not any(BIN.glob("pip*")):
        venv.create(VENV, with_pip=True)
    pip = [str(BIN / "python"), "-m", "pip", "--quiet", "--disable-pip-version-check"]
    subprocess.run([*pip, "install", "--editable", f".{extra}"], cwd=ROOT, check=True)
    stamp.write_text(wanted)


def main(words: list[str]) -> int:
    if sys.version_info < (3, 11):  # noqa: UP036 - any Python may be running this file
        sys.exit("pramviz needs Python 3.11 or newer.")
    is_task = bool(words) and words[0] in TASKS
    extra, commands = TASKS[words.pop(0)] if is_task else ("", [["pramviz"]])
    try:
        install(extra)
        for program, *arguments in commands:
            command = [str(BIN / program), *arguments, *words]
            if status := subprocess.call(command, cwd=ROOT if is_task else None):
                return status
    except subprocess.CalledProcessError:
        sys.exit("The installation failed; the lines above say why.")
    except KeyboardInterrupt:
        return 130
    return 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
