"""A cell steers the host, and gets no further."""

import pytest

from algorithms.language import LimitError, ProgramError
from algorithms.pram import Pram
from algorithms.running import finish
from tests.algorithms.language.running import answer_of, program

USE = "for i in parallel(n): a[i] = x"
LEAKS = [
    f"x = a[0]\n{USE}",
    f"x = 0\nx += a[0] > 1\n{USE}",
    f"x = 1 if a[0] else 0\n{USE}",
    f"for x in range(a[0]):\n  {USE}",
    f"for x in range(a[0]): pass\n{USE}",
    f"x = 0\nfor k in range(a[0]): x += 1\n{USE}",
    "for k in range(a[0], a[0] + 1):\n  ROUND",
    f"x = 0\nwhile x < a[0]: x += 1\n{USE}",
    f"x = 0\nwhile x < a[0]:\n  x += 1\n  if n < 0:\n    ROUND\n{USE}",
    f"x = 0\nif a[0] == 1: x = 1\n{USE}",
    f"x = 0\nif a[0] == 1:\n  x = 1\n  ROUND\n{USE}",
    f"x = 0\nif a[0]: pass\nelse:\n  with step('s'): x = 1\n{USE}",
    f"x = y = 0\nif a[0]: y = 1\nif y: x = 1\n{USE}",
    f"x = y = 0\nif a[0]: y = 1\nx, y = y, x\n{USE}",
    f"x = y = z = 0\nfor k in range(3):\n  {USE}\n  x = y\n  y = z\n  if a[0]: z = 1",
    f"for x in range(9):\n  if a[0] == x: break\n{USE}",
    f"x = 0\nwhile True:\n  ROUND\n  if a[0]:\n    x = 1\n    break\n  break\n{USE}",
    f"x = 0\nfor k in range(1):\n  if a[0]: break\n  x = 1\n{USE}",
    "b = array(1)\nif a[0]: b = array(1, fill=1)\nfor i in parallel(n): a[i] = b[0]",
    "b = array(a[0])\nROUND",
    "b = array(n, fill=a[0])\nROUND",
    "for i in parallel(a[0]): pass",
    "x = 1\nif a[0]: x = 2\nfor i in parallel(x): pass",
    "x = 1\nif a[0]: x = 2\nb = array(x)\nROUND",
]


@pytest.mark.parametrize("body", LEAKS)
def test_a_cell_reaches_no_processor_or_size_through_the_host(body):
    with pytest.raises(ProgramError, match=r"cell's value cannot|depends on the cell"):
        program(body)


@pytest.mark.parametrize("answer", ["a[x]", "a[a[0]]", "b", "b[0]"])
def test_nor_the_answer(answer):
    with pytest.raises(ProgramError, match="the answer"):
        program("x = 0\nb = array(1)\nif a[0]: x = 1; b = array(1, fill=1)\nROUND", answer)


DOWN = "for i in parallel(1): a[0], a[1] = a[0] - 1, x"


@pytest.mark.parametrize(
    ("body", "expected"),
    [
        (f"x = 0\nwhile a[0]:\n  x += 1\n  {DOWN}", 20),
        (f"x = 1\nwhile a[0]:\n  with step('s'):\n    {DOWN}\n  x *= 2\n{USE}", 2**20),
        (f"x = 0\nwhile True:\n  {DOWN}\n  if a[0]: x += 1\n  else: break", 19),
        (f"for x in range(99):\n  if not a[0]: break\n  {DOWN}\n{USE}", 20),
        (f"x = done = 0\nwhile not done:\n  x += 1\n  {DOWN}\n  if a[0] == 0: done = True", 20),
        (f"x = 0\nfor k in range(a[0]):\n  x += 1\n  {DOWN}", 20),
        (f"if a[0]:\n  for x in range(3):\n    {USE}", 2),
        (f"x = 0\nif a[0]: x = 1\nx = 5\n{USE}", 5),
    ],
)
def test_counters_of_rounds_and_flags_stay_usable(body, expected):
    assert answer_of(body, "a[1]", [20, 0]) == expected


@pytest.mark.parametrize(
    "scan",
    [
        "for k in range(n):\n  if a[k]:\n    ROUND\n    break",
        "for k in range(n):\n  for i in parallel(0): pass\n  if a[k]: break",
        f"x = 0\nwhile x < a[n - 1]:\n  x += 1\n  for i in parallel(0): pass\n{USE}",
        "for k in range(a[n - 1]): pass\nROUND",
    ],
)
def test_the_host_cannot_scan_between_two_rounds(scan):
    with pytest.raises(LimitError) as caught:
        answer_of(scan, given=[0] * 20 + [20])
    assert caught.value.limit == "looks"


def test_the_looks_between_rounds_are_in_the_cost():
    pram = Pram()
    finish(program("for k in range(4):\n  ROUND\n  if a[0] + a[1] < 0: break").run(pram, [1, 2]))
    assert pram.cost.host_cells == 2 * 3
