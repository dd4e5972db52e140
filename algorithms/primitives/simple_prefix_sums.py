"""Prefix sums by doubling, after Hillis and Steele (1986). Simple, but not work-optimal."""

from ..pram import Array, Pram, Processors, Rounds, Snapshot, ceil_log2


def simple_prefix_sums(pram: Pram, values: Array, into: Array) -> Rounds[None]:
    """Set each cell of `into` to the sum of the values up to and including its own.

    O(log n) rounds, O(n log n) work, EREW.
    """

    def start(p: Processors) -> None:
        """Each cell starts with its own value: a sum of one term."""
        p.write(into, p.id, p.read(values, p.id))

    with pram.step("simple-prefix-sums"):
        with pram.step("start"):
            yield pram.round(into.axes, start)
        for k in range(ceil_log2(len(into))):
            with pram.step("add", iteration=k + 1):
                yield _add_from(pram, into, 2**k)


def _add_from(pram: Pram, sums: Array, distance: int) -> Snapshot:
    def add(p: Processors) -> None:
        """Each cell adds the sum that ends just before its own begins."""
        on = p.id >= distance
        own, earlier = (p.read(sums, j, where=on) for j in (p.id, p.id - distance))
        p.write(sums, p.id, own + earlier, where=on)

    return pram.round(sums.axes, add)
