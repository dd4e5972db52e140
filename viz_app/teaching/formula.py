"""Evaluate a bound from the same text that states it on the screen."""

import re
from math import log2, prod

_PLUS = re.compile(r" \+ (?![^(]*\))")  # outside brackets
_FACTOR = re.compile(
    r"(?P<over> /)? ?(?:\((?P<sum>[^()]+)\)|(?P<base>√[nm]|[1nmδλ])(?P<power>[²³⁴]?))"
)
_LOG = re.compile(r"log([²³⁴]?) n")  # read as one letter, λ
_POWERS = {"": 1, "²": 2, "³": 3, "⁴": 4}
_LOGS = ("1", "log n", "log² n", "log³ n")


def evaluate(formula: str, n: int, m: int, degree: int) -> float:
    """Evaluate a sum of products of n, m, their roots, the largest degree δ, and max(log₂ n, 1).

    >>> evaluate("δm log² n", n=8, m=10, degree=4)
    360.0
    """
    values = {"1": 1, "n": n, "m": m, "δ": degree, "λ": max(log2(n), 1)}
    values |= {"√n": n**0.5, "√m": m**0.5}

    def factor(f: re.Match[str]) -> float:
        value = total(f["sum"]) if f["sum"] else values[f["base"]] ** _POWERS[f["power"]]
        return 1 / value if f["over"] else value

    def product(term: str) -> float:
        factors = list(_FACTOR.finditer(term))
        if not factors or "".join(f[0] for f in factors) != term:
            raise ValueError(f"{term!r} is not a product of n, m, δ and log n.")
        return prod(map(factor, factors))

    def total(terms: str) -> float:
        return sum(map(product, _PLUS.split(terms)))

    return float(total(_LOG.sub(r"λ\1", formula)))


def multiplied(formula: str, logs: str) -> str:
    """Multiply a formula by a power of log n.

    >>> multiplied("nm / log n", "log² n"), multiplied("n + m", "log n")
    ('nm log n', '(n + m) log n')
    """
    above, _, below = formula.partition(" / ")
    power = _LOGS.index(logs) - _LOGS.index(below or "1")
    if power < 0:
        return f"{above} / {_LOGS[-power]}"
    return f"{f'({above})' if _PLUS.search(above) else above} {_LOGS[power]}" if power else above
