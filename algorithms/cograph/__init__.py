"""Recognising cographs and building their cotrees in parallel.

D. G. Kirkpatrick and T. Przytycka, "Parallel recognition of complement reducible graphs and cotree
construction", Technical Report 88-1, 1988.

The leaves of a cotree are the vertices, and two are adjacent if their lowest common ancestor is
labelled 1. The algorithm contracts this tree before it is known, and then rebuilds it.
"""

from .construction import cograph

__all__ = ["cograph"]
