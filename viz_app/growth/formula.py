"""The value of a bound, read from the very text that labels its curve."""

import re
from math import log2, prod

_PLUS = re.compile(r" \+ (?![^(]*\))")  # outside brackets
_FACTOR = re.compile(r" ?(?:\((?P<sum>[^()]+)\)|(?P<base>log|[1nmδ])(?P<power>[²³]?))")
_LOG = re.compile(r"(log[²³]?) n")
_POWERS = {"": 1, "²": 2, "³": 3}


def evaluate(formula: str, n: int, m: int, degree: int) -> float:
    """A sum of products of n, m, the largest degree δ and log n, to the base 2.

    >>> evaluate("δm log² n", n=8, m=10, degree=4)
    360.0
    """
    values = {"1": 1, "n": n, "m": m, "δ": degree, "log": log2(n)}

    def product(term: str) -> float:
        factors = list(_FACTOR.finditer(term))
        if "".join(factor[0] for factor in factors) != term:
            raise ValueError(f"{term!r} is not a product of n, m, δ and log n.")
        return prod(
            total(f["sum"]) if f["sum"] else values[f["base"]] ** _POWERS[f["power"]]
            for f in factors
        )

    def total(terms: str) -> float:
        return sum(map(product, _PLUS.split(terms)))

    return float(total(_LOG.sub(r"\1", formula)))
