"""A minimum per label, without concurrent writes."""

from ..pram import Array, Pram, Processors, Rounds
from .sort import bitonic_sort


def minimum_per_label(pram: Pram, label: Array, value: Array, into: Array) -> Rounds[None]:
    """Set into[c] to the least value among the items with label c. Other cells stay as they are.

    One sort: O(log² n) rounds, O(n log² n) work, EREW.
    """
    with pram.step("minimum-per-label"):
        pairs = pram.scratch("pairs", (*label.axes, 2), holds=value.holds)
        order = pram.scratch("by_label", len(label), holds=label.axes[0].kind)

        def pair_up(p: Processors) -> None:
            """Each item forms the pair (label, value), to be sorted."""
            p.write(pairs, (p.id, 0), p.read(label, p.id))
            p.write(pairs, (p.id, 1), p.read(value, p.id))

        def report(p: Processors) -> None:
            """After the sort, the first pair of each label holds that label's least value."""
            item = p.read(order, p.id)
            previous = p.read(order, p.id - 1, where=p.id > 0)
            c = p.read(label, item)
            is_first = (p.id == 0) | (c != p.read(label, previous, where=p.id > 0))
            p.write(into, c, p.read(value, item), where=is_first)

        yield pram.round(label.axes, pair_up)
        yield from bitonic_sort(pram, pairs, into=order)
        yield pram.round(order.axes, report)
