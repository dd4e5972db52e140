"""Containers, and temporary folders that are awkward or disappear."""

import os
import subprocess
import sys
from types import SimpleNamespace

import psutil
import pytest

from viz_app.jobs import capacity

V1 = "5:memory:/docker/a\n3:cpu,cpuacct:/docker/a\n1:name=systemd:/\n"
NO_LIMIT = {"memory/memory.limit_in_bytes": 2**63 - 4096, "cpu/cpu.cfs_quota_us": -1}
PERIOD = {"cpu/cpu.cfs_period_us": 100000}


@pytest.mark.parametrize(
    ("groups", "files", "workers"),
    [
        (None, {}, 8),
        ("0::/\n", {"memory.max": "max", "cpu.max": "max 100000"}, 8),
        ("0::/\n", {"memory.max": 4 * 2**30}, 2),
        ("0::/\n", {"memory.max": 2**29}, 1),
        ("0::/\n", {"cpu.max": "250000 100000"}, 3),
        ("0::/a/b\n", {"a/b/memory.max": "max", "a/memory.max": 6 * 10**9, "c/memory.max": 1}, 3),
        (V1, NO_LIMIT | PERIOD, 8),
        (V1, {"memory/memory.limit_in_bytes": 4 * 10**9}, 2),
        (V1, NO_LIMIT | {"memory/docker/a/memory.limit_in_bytes": 8 * 10**9}, 4),
        (V1, PERIOD | {"cpu/cpu.cfs_quota_us": 50000}, 1),
        ("0::/\n", {"memory.max": "", "cpu.max": "0 0"}, 8),
    ],
)
def test_the_default_workers_fit_the_container(tmp_path, monkeypatch, groups, files, workers):
    monkeypatch.setattr(os, "sched_getaffinity", lambda _: range(64), raising=False)
    monkeypatch.setattr(psutil, "virtual_memory", lambda: SimpleNamespace(total=256e9))
    monkeypatch.setattr(capacity, "OWN_GROUPS", tmp_path / "own")
    monkeypatch.setattr(capacity, "GROUPS", tmp_path)
    for name, text in (files | ({"own": groups} if groups else {})).items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(str(text))
    assert capacity.default_workers() == workers


EXPORTING = """
import json, shutil, sys, tempfile
from viz_app.jobs import starting
from viz_app.jobs.pool import Pool
starting.prepare()
from viz_app.web.app import create_app

client = create_app(pool=Pool(1)).server.test_client()

def export():
    asked = {"query": {"algorithm": "cograph", "graph": "house"}, "suffix": "svg", "rounds": "0:0"}
    asked |= {"every": "step", "panel": "all", "size": "960x540", "theme": "light", "speed": 1}
    reply = client.post("/_player/export", json=asked | {"dragged": []}).text
    print(json.loads(reply.splitlines()[-1]).get("name"))

export()
if sys.argv[1] == "clean":
    shutil.rmtree(tempfile.gettempdir())
    export()
"""


@pytest.mark.slow
@pytest.mark.parametrize(("name", "action"), [("x" * 120, "keep"), ("t", "clean")])
def test_exports_survive_a_long_or_a_removed_temporary_folder(tmp_path_factory, name, action):
    (folder := tmp_path_factory.mktemp("t") / name).mkdir()
    command, environment = [sys.executable, "-c", EXPORTING, action], {"TMPDIR": str(folder)}
    done = subprocess.run(command, env=os.environ | environment, capture_output=True, text=True)
    assert (done.returncode, done.stderr) == (0, "")
    assert done.stdout.split() == ["cograph-house-round-0.svg"] * (1 + (action == "clean"))
    assert list(folder.iterdir()) == []
