"""Recognising and orienting P4-comparability graphs in parallel.

S. D. Nikolopoulos and L. Palios, "Parallel algorithms for P4-comparability graphs".

A P4 is a path a-b-c-d without chords. A graph is a P4-comparability graph if its edges can be
directed without a cycle so that every P4 alternates: a→b←c→d, or the reverse. Each procedure of
the paper has a file here, and its steps keep the paper's numbers. Start at `rec_p4g`.
"""

from .rec_p4g import p4_comparability

__all__ = ["p4_comparability"]
