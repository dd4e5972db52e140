"""How workers start. On Linux they are copies of a process that has imported everything, so one
is ready in a few milliseconds. Elsewhere copying is unsafe or impossible, and they are spawned.

That process, the fork server, listens on a socket in the temporary folder. If the folder's path is
too long for a socket, or a cleaner has removed it, workers are spawned on Linux too.
"""

import multiprocessing
import multiprocessing.util
import os
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from importlib.machinery import ModuleSpec
from multiprocessing.process import BaseProcess
from pathlib import Path
from threading import RLock
from typing import Any

METHOD = "forkserver" if sys.platform == "linux" else "spawn"
PRELOAD = "viz_app.web.warm"

_lock = RLock()


def prepare() -> None:
    """Start the fork server, so that its imports run while this process does its own."""
    if METHOD == "forkserver":
        from multiprocessing import forkserver

        with _lock, _same_packages(), suppress(OSError):
            # multiprocessing prints a traceback at exit if a cleaner has removed its folder.
            Path(multiprocessing.util.get_temp_dir()).mkdir(0o700, exist_ok=True)
            forkserver.set_forkserver_preload([PRELOAD])
            forkserver.ensure_running()


def started(target: Callable[..., None], *arguments: Any) -> BaseProcess:
    def start(method: str) -> BaseProcess:
        context: Any = multiprocessing.get_context(method)
        process: BaseProcess = context.Process(target=target, args=arguments, name="pramviz worker")
        process.start()
        return process

    with _lock, _same_packages(), _no_main():
        if METHOD == "forkserver":
            prepare()
            with suppress(OSError):
                return start(METHOD)
        return start("spawn")


@contextmanager
def _same_packages() -> Iterator[None]:
    """Make new processes import from where this one does, and not from the current folder.

    multiprocessing starts workers, its fork server and its resource tracker with `python -c`,
    which looks for modules in the current folder first. That may hold students' submissions. The
    flag -P prevents it. PYTHONSAFEPATH would not do, since `python -E` ignores it, and the
    scripts that pipx installs have that flag.
    """
    util: Any = multiprocessing.util
    flags, path = util._args_from_interpreter_flags, os.environ.get("PYTHONPATH")
    os.environ["PYTHONPATH"] = os.pathsep.join(map(os.path.abspath, sys.path))
    util._args_from_interpreter_flags = lambda: [*flags(), "-P"]
    try:
        yield
    finally:
        util._args_from_interpreter_flags = flags
        if path is None:
            del os.environ["PYTHONPATH"]
        else:
            os.environ["PYTHONPATH"] = path


@contextmanager
def _no_main() -> Iterator[None]:
    """Keep a new process from running the main script again, which might start another server."""
    main = sys.modules["__main__"]
    before, main.__spec__ = getattr(main, "__spec__", None), ModuleSpec("__main__", None)
    try:
        yield
    finally:
        main.__spec__ = before
