"""Comparability graphs and modular decomposition in parallel.

M. Morvan and L. Viennot, "From parallel comparability graph recognition to parallel modular
decomposition", STACS 1996. Each of its Algorithms 1 to 4 has a file here; `programs` combines them.
"""

from .programs import comparability, modular_decomposition

__all__ = ["comparability", "modular_decomposition"]
