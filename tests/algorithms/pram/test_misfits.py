"""No value changes silently because it does not fit the type of an array."""

import numpy as np
import pytest

from algorithms.pram import INFINITY, NONE, MachineError, Pram, RegisterError
from algorithms.pram.ram import Ram
from algorithms.pram.register import MANY


@pytest.mark.parametrize("count", [3, 2 * MANY])
@pytest.mark.parametrize("otherwise", [NONE, 2, INFINITY, np.int64(300), -(2**40)])
@pytest.mark.parametrize("dtype", [bool, np.uint8, np.int32])
def test_a_read_that_is_switched_off_gives_exactly_its_default(dtype, otherwise, count):
    pram = Pram()
    a, got = pram.allocate("a", 1, 1, dtype=dtype), pram.allocate("got", count, dtype=np.int64)
    pram.round(
        count, lambda p: p.write(got, p.id, p.read(a, p.id, where=p.id < 1, otherwise=otherwise))
    )
    assert pram.decode(got).tolist() == [1] + [otherwise] * (count - 1)


def test_a_wide_default_is_watched_for_overflow():
    pram = Pram()
    a = pram.allocate("a", 2, holds="bit")

    def square(p):
        x = p.read(a, p.id, where=p.id < 1, otherwise=2**32)
        p.write(a, p.id, x * x)

    with pytest.raises(MachineError, match="processor 1 overflows"):
        pram.round(2, square)


def test_a_default_must_be_whole():
    pram = Pram()
    a = pram.allocate("a", 2)
    with pytest.raises(RegisterError, match="not float"):
        pram.round(2, lambda p: p.read(a, p.id, where=p.id < 1, otherwise=0.5))


@pytest.mark.parametrize(
    ("holds", "fill"),
    [
        ("bit", NONE),
        ("bit", 0.5),
        ("number", 1.5),
        ("number", [1, 2.5]),
        ("number", float("inf")),
        ("number", "7"),
        ("number", None),
        ("number", 2**31),
        ("number", 2**70),
    ],
)
def test_both_machines_refuse_a_fill_that_does_not_fit(holds, fill):
    for make in (Pram().allocate, Ram().cells):
        with pytest.raises(MachineError, match=r"cannot hold|holds whole numbers"):
            make("a", 2, fill=fill, holds=holds)


def test_a_whole_number_may_come_as_a_float():
    pram = Pram()
    assert pram.peek(pram.allocate("a", fill=1e9)) == 10**9


@pytest.mark.parametrize(("holds", "value"), [("bit", NONE), ("bit", 2), ("number", 2**31)])
def test_the_ram_refuses_a_write_that_does_not_fit(holds, value):
    ram = Ram()
    ram.cells("a", 2, holds, 0)[1] = value
    with pytest.raises(MachineError, match=f"cannot hold {value}"):
        ram.round("Write a cell.")
