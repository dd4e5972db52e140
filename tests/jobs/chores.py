"""Jobs for the tests of the pool. A file is a gate: they go on once it exists."""

import json
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import psutil

from algorithms import InputError
from viz_app.jobs.job import Job

SMALL, LARGE = 0.1, 100


def job(function, *arguments, cost=SMALL, **more):
    return Job(function, arguments, cost, **more)


def until(condition, seconds=120):
    end = time.monotonic() + seconds
    while not (result := condition()):
        assert time.monotonic() < end, "It never happened."
        time.sleep(0.01)
    return result


def is_gone(pid):
    try:
        return psutil.Process(pid).status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True


class Client:
    """It joins the queue at once, and reads only when asked."""

    def __init__(self, pool, job):
        self._reply = pool.reply(job)
        first = next(self._reply)
        self._unread = first if isinstance(first, bytes) else b""

    def __iter__(self):
        return self

    def __next__(self):
        end = time.monotonic() + 120
        while b"\n" not in self._unread:
            assert time.monotonic() < end, "No line came."
            if isinstance(piece := next(self._reply), bytes):
                self._unread += piece
        line, self._unread = self._unread.split(b"\n", 1)
        return json.loads(line)

    def leave(self):
        self._reply.close()


def stamp(*_):
    yield {"pid": os.getpid(), "time": time.monotonic_ns()}


def gated(gate):
    yield from stamp()
    yield from patient(gate)


def patient(gate, *_):
    yield {"begun": True}
    try:
        while not gate.exists():
            time.sleep(0.002)
            yield {"progress": "At the gate"}
    finally:
        gate.with_suffix(".closed").touch()
    yield {"done": True}


def silent(gate):
    until(gate.exists)
    yield {"done": True}


def stubborn(*_):
    """It never yields again, and has a process and a file of its own."""
    child = subprocess.Popen([sys.executable, "-S", "-c", "import time; time.sleep(600)"])
    folder = tempfile.mkdtemp()
    yield {"pid": os.getpid(), "child": child.pid, "folder": folder}
    Path(folder, "stuck").touch()
    child.wait()


def stuck(client):
    """What a stubborn job says of itself, once it is in its last turn."""
    said = next(client)
    until(Path(said["folder"], "stuck").exists)
    return said


def littering(*_):
    yield {"folder": tempfile.mkdtemp()}


def greedy(size):
    hoard = b"x" * size
    yield {"pid": os.getpid()}
    time.sleep(600)
    yield {"size": len(hoard)}


def lengthy(count):
    for k in range(count):
        yield {"k": k, "text": "x" * 300_000}


def failing(is_bad_input):
    yield from stamp()
    raise InputError("No such graph.") if is_bad_input else KeyError("secret")
