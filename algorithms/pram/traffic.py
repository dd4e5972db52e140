"""Count the cells that pass between the host and memory, since the host's computing is free."""

from collections.abc import Mapping
from types import MappingProxyType

from .memory import Array, Contents, Values
from .versions import OnDemand, Version


class Traffic:
    """A counter of the cells that the host reads or loads between two rounds."""

    def __init__(self) -> None:
        self.is_paused = False  # while a viewer, and not the program, looks at the snapshots
        self._cells = 0
        self._seen: set[Version] = set()

    def count(self, cells: int) -> None:
        if not self.is_paused:
            self._cells += cells

    def hand_out(self, version: Version) -> Values:
        """Return a whole array. Between two rounds it counts once, however often it is read."""
        if not self.is_paused and version not in self._seen:
            self._seen.add(version)
            self._cells += version.size
        return version.view()

    def shown(self, versions: Mapping[Array, Version]) -> Contents:
        """Return the current memory for a snapshot, which fetches its arrays on demand."""
        return MappingProxyType(OnDemand(dict(versions), self.hand_out))

    def close_gap(self) -> int:
        cells, self._cells = self._cells, 0
        self._seen.clear()
        return cells
