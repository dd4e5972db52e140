"""The contents of an array at one moment, without a copy for every round.

A small write changes the cells in place, and leaves the older version a note of what they held. If
anybody asks for that version after all, it is rebuilt from the notes. Cells that have been handed
out never change again: the next write copies them first. So only those who look pay for copies.
"""

from collections.abc import Callable, Iterator, Mapping
from threading import Lock
from typing import Any, Generic, NamedTuple, TypeVar

from .memory import Values, frozen

NOTE = 1024  # copying this many cells takes about as long as making or undoing a note

K = TypeVar("K")

_changing = Lock()  # one thread may look at a snapshot while another goes on with the run


class _Note(NamedTuple):
    """An undo record, which restores a version from the next one."""

    newer: "Version"
    cells: Values
    values: Values


class Version:
    __slots__ = ("_noted", "_state", "_view", "size")

    def __init__(self, values: Values, noted: int = 0) -> None:
        """The version takes ownership of `values`."""
        self.size = values.size
        self._state: Values | _Note = values
        self._view: Values | None = None
        self._noted = noted  # the weight of the notes that lead here

    @property
    def live(self) -> Values:
        """The cells of the newest version, for the machine to read before its next write."""
        assert not isinstance(self._state, _Note)
        return self._state

    def view(self) -> Values:
        """Return the cells as a read-only array that will never change."""
        if self._view is None:
            with _changing:
                if self._view is None:
                    self._state = values = self._rebuilt()
                    self._view = frozen(values)
        return self._view

    def patched(self, cells: Values, values: Values) -> "Version":
        """Return the next version. It is a copy once the notes outweigh the array, which bounds the
        memory that an old snapshot holds and the time to rebuild it."""
        noted = self._noted + NOTE + 3 * len(cells)
        with _changing:
            live = self.live
            if self._view is not None or noted > self.size:
                newer = Version(live.copy())
            else:
                newer = Version(live, noted)
                self._state = _Note(newer, cells, live.take(cells))
            newer.live.put(cells, values)
        return newer

    def _rebuilt(self) -> Values:
        notes, state = [], self._state
        while isinstance(state, _Note):
            notes.append(state)
            state = state.newer._state
        values = state.copy() if notes else state
        for note in reversed(notes):
            values.put(note.cells, note.values)
        return values


class OnDemand(Mapping[K, Values], Generic[K]):
    """Arrays that are fetched only when asked for. As a dictionary does, it can copy and merge."""

    __slots__ = ("_fetch", "_sources")

    def __init__(self, sources: dict[K, Any], fetch: Callable[[Any], Values]) -> None:
        self._sources, self._fetch = sources, fetch

    def __getitem__(self, key: K) -> Values:
        return self._fetch(self._sources[key])

    def __contains__(self, key: object) -> bool:
        return key in self._sources

    def __iter__(self) -> Iterator[K]:
        return iter(self._sources)

    def __reversed__(self) -> Iterator[K]:
        return reversed(self._sources)

    def __len__(self) -> int:
        return len(self._sources)

    def copy(self) -> dict[K, Values]:
        return dict(self)

    def __or__(self, other: Mapping[K, Values]) -> dict[K, Values]:
        return {**self, **other}

    def __ror__(self, other: Mapping[K, Values]) -> dict[K, Values]:
        return {**other, **self}

    def __repr__(self) -> str:
        return repr(self.copy())
