"""The docs' links lead somewhere, and the tutorial works when it is followed."""

import json
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from viz_app.graphs import samples

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*/*.md"))]


def anchors(page):
    headings = re.findall(r"^#+ (.*)", page.read_text(encoding="utf-8"), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_each_link_leads_to_a_file_and_a_heading(page):
    prose = re.sub(r"```.*?```|`.*?`", "", page.read_text(encoding="utf-8"), flags=re.DOTALL)
    for path, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", prose):
        target = page.parent / path if path else page
        assert target.exists() and (not anchor or anchor in anchors(target)), (path, anchor)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_each_file_that_a_page_names_exists(page):
    files = [
        path.as_posix()
        for folder in ("algorithms", "viz_app", "assets", "tests", "benchmarks", "docs")
        for path in (ROOT / folder).rglob("*.*")
    ]
    named = re.findall(r"`([\w/-]+/[\w-]+\.(?:py|js|css))`", page.read_text(encoding="utf-8"))
    missing = {name for name in named if not any(file.endswith(f"/{name}") for file in files)}
    assert all("local_minima" in name for name in missing), missing


def test_the_tutorial_builds_a_lesson(tmp_path):
    for folder in ("algorithms", "viz_app", "assets", "sample_graphs", "sample_programs"):
        shutil.copytree(ROOT / folder, tmp_path / folder)
    text = (ROOT / "docs/developers/tutorial.md").read_text(encoding="utf-8")
    printed = []
    for block in re.finditer(r"```(\w+)\n(.*?)```", text, re.DOTALL):
        kind, code = block.groups()
        file = tmp_path / re.findall(r"(?:Write|In) `(\S+\.py)`", text[: block.start()])[-1]
        if kind == "python":
            file.write_text(code, encoding="utf-8")
        elif kind == "diff":
            lines, source = code.splitlines(keepends=True), file.read_text(encoding="utf-8")
            old = "".join(line[1:] for line in lines if line[0] == " ")
            assert source.count(old) == 1
            file.write_text(source.replace(old, "".join(line[1:] for line in lines)), "utf-8")
        else:
            words = [
                sys.executable,
                "-c",
                "from viz_app.cli import main; main()",
                *code.split()[2:],
            ]
            printed.append(subprocess.check_output(words, cwd=tmp_path, encoding="utf-8"))
    svg = (tmp_path / "minima.svg").read_text(encoding="utf-8")
    graph = samples()["house"].graph
    count = sum(min([v, *graph[v]], key=list(graph).index) == v for v in graph)
    assert "The vertices in order" in svg and f"Local minima: {count}" in svg
    asking = (
        "import json; from viz_app.graphs import samples;"
        "from viz_app.lessons import LESSONS, scenes;"
        "run = scenes(LESSONS['local-minima'](samples()['house'], {}));"
        "print(json.dumps([s.question.prompt for s in run if s.question]))"
    )
    prompts = json.loads(subprocess.check_output([sys.executable, "-c", asking], cwd=tmp_path))
    assert "Which candidates stay?" in prompts and "CRCW" in printed[0]
