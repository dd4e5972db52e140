"""The main loop of a worker process, which runs the turns that the server asks for."""

import os
import pickle
import shutil
import signal
import sys
import tempfile
import threading
import time
from contextlib import suppress
from importlib import import_module
from multiprocessing import parent_process
from multiprocessing.connection import Connection
from typing import Literal, NamedTuple

import psutil

from . import plugins
from .job import Lines, error_message, line_of, lines_of

NICENESS = 5  # lowers the priority of the workers for large jobs


class Turn(NamedTuple):
    """A request to run a job for a while. The worker answers with lines and then a `Report`."""

    number: int  # identifies the job
    seconds: float | None  # None ends the job
    payload: bytes = b""  # in its first turn: the plugins, the function and its arguments


class Report(NamedTuple):
    state: Literal["paused", "done", "failed", "not transferable"]
    text: str = ""  # the latest progress, or the error
    line: int | None = None  # the line of the user's program that the error is about
    may_be_whole: bool = False  # the job paused right after a line, which may prove its last


def work(server: Connection, folder: str, preload: str, is_low_priority: bool) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C is for the server
    if sys.platform != "win32":
        os.setpgid(0, 0)  # so that what a job starts can be killed with it
    threading.Thread(target=_end_with_server, args=(folder,), daemon=True).start()
    tempfile.tempdir = folder
    import_module(preload)
    if is_low_priority and sys.platform == "win32":
        psutil.Process().nice(psutil.BELOW_NORMAL_PRIORITY_CLASS)
    elif is_low_priority:
        os.nice(NICENESS)
    jobs: dict[int, Lines] = {}
    with suppress(EOFError, OSError):
        server.send(Report("done"))
        while True:
            server.send(_take(server.recv(), jobs, server))
    _end(folder)


def _take(turn: Turn, jobs: dict[int, Lines], server: Connection) -> Report:
    try:
        if turn.payload:
            packed, function, arguments = pickle.loads(turn.payload)
            for plugin in packed:
                plugins.install(plugin)
            jobs[turn.number] = lines_of(function, *arguments)
        lines, progress = jobs.pop(turn.number), ""
        if turn.seconds is None:
            lines.close()
            return Report("done")
        end = time.monotonic() + turn.seconds
        for line in lines:
            if isinstance(line, str):
                progress = line
            else:
                _send(server, line)
            if time.monotonic() > end:
                jobs[turn.number] = lines
                return Report("paused", progress, may_be_whole=isinstance(line, bytes))
    except plugins.NotTransferable as reason:
        return Report("not transferable", str(reason))
    except Exception as error:
        return Report("failed", error_message(error), line_of(error))
    return Report("done")


def _send(server: Connection, line: bytes) -> None:
    with suppress(OSError):  # the server has gone, so this process is about to end too
        server.send(line)


def _end_with_server(folder: str) -> None:
    if server := parent_process():
        server.join()
        _end(folder)


def _end(folder: str) -> None:
    with suppress(psutil.Error):
        for child in psutil.Process().children(recursive=True):
            child.kill()
    shutil.rmtree(folder, ignore_errors=True)
    os._exit(0)
