"""Section 6: the live vertices are kept packed, so that the work shrinks with the graph."""

from dataclasses import dataclass

from ..pram import Array, Axis, Pram, Processors, Register, Rounds
from ..primitives.prefix_sums import prefix_sums


@dataclass(frozen=True)
class Live:
    """The graph that a stage starts with. Its vertices are the columns 0..t-1 of ACT."""

    stage: int
    ACT: Array  # [column]: the vertex of the input
    matrix: Array  # of the input

    @property
    def axis(self) -> Axis:
        return self.ACT.axes[0]

    def __len__(self) -> int:
        return len(self.ACT)

    def adjacent(
        self, p: Processors, v: Register, w: Register, where: Register | None = None
    ) -> Register:
        ends = tuple(p.read(self.ACT, column, where=where) for column in (v, w))
        return p.read(self.matrix, ends, where=where)


def _allocate(pram: Pram, stage: int, size: int, matrix: Array) -> Live:
    return Live(
        stage, pram.allocate(f"ACT{stage}", Axis(f"live {stage}", size), holds="vertex"), matrix
    )


def all_live(pram: Pram, matrix: Array) -> Rounds[Live]:
    live = _allocate(pram, 1, len(matrix), matrix)

    def start(p: Processors) -> None:
        """Every vertex enters the list of live vertices."""
        p.write(live.ACT, p.id, p.id)

    with pram.step("start"):
        yield pram.round(live.axis, start)
    return live


def keep(pram: Pram, live: Live, ALIVE: Array) -> Rounds[Live]:
    """Pack the columns that stay alive. O(log n) rounds, O(n) work."""
    place, count = pram.scratch("place", live.axis), pram.scratch("count")
    yield from prefix_sums(pram, ALIVE, place, count)
    fewer = _allocate(pram, live.stage + 1, pram.peek(count), live.matrix)

    def move(p: Processors) -> None:
        """Each vertex that stays moves to its place in the next list of live vertices."""
        p.write(fewer.ACT, p.read(place, p.id), p.read(live.ACT, p.id), where=p.read(ALIVE, p.id))

    yield pram.round(live.axis, move)
    return fewer
