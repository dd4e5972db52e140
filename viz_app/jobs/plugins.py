"""Carry registered algorithms to a worker, which has not run the file or cell that made them."""

import linecache
import pickle
import sys
from collections.abc import Callable, Iterable
from functools import lru_cache
from inspect import unwrap
from io import BytesIO
from threading import Lock
from types import CodeType
from typing import Any

import cloudpickle

from algorithms.registering import is_registered
from algorithms.running import ALGORITHMS

_packing = Lock()  # cloudpickle's list of modules is global


class NotTransferable(Exception):
    """The job cannot go to a worker, for instance because its algorithm holds an open file."""


class _Pickler(cloudpickle.Pickler):  # type: ignore[misc]
    """A pickler that keeps the file name of a function, which its listing and its errors need."""

    def reducer_override(self, thing: object) -> Any:
        if isinstance(thing, CodeType):
            return _code_in, (thing.co_filename, *self.dispatch_table[CodeType](thing))
        return super().reducer_override(thing)


def _code_in(file: str, make: Callable[..., CodeType], parts: tuple[Any, ...]) -> CodeType:
    return make(*parts).replace(co_filename=file)


def packed(names: Iterable[str]) -> tuple[bytes, ...]:
    """Pickle the current definitions of those named algorithms that a user has registered."""
    try:
        return tuple(_packed(name) for name in names if is_registered(name))
    except Exception as error:
        raise NotTransferable(error) from error


def _packed(name: str) -> bytes:
    """Pickle an algorithm with its module by value, since an import might start a second server."""
    module = sys.modules.get(getattr(unwrap(ALGORITHMS[name]), "__module__", ""))
    with _packing:
        is_ours = module and module.__name__ not in cloudpickle.list_registry_pickle_by_value()
        if is_ours:
            cloudpickle.register_pickle_by_value(module)
        try:
            _Pickler(function := BytesIO()).dump(ALGORITHMS[name])
        finally:
            if is_ours:
                cloudpickle.unregister_pickle_by_value(module)
    # A notebook's cells are in no file, and the page shows the code.
    cells = {file: e for file, e in linecache.cache.copy().items() if len(e) == 4 and e[1] is None}
    return pickle.dumps((name, function.getvalue(), sys.path, cells))


def install(plugin: bytes) -> None:
    try:
        ALGORITHMS.update(_unpacked(plugin))  # type: ignore[arg-type]
    except Exception as error:
        raise NotTransferable(error) from error


@lru_cache(maxsize=16)
def _unpacked(plugin: bytes) -> dict[str, object]:
    name, function, path, cells = pickle.loads(plugin)
    sys.path += [folder for folder in path if folder not in sys.path]
    linecache.cache.update(cells)
    return {name: pickle.loads(function)}
