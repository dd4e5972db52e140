"""The readers of typed text, which has no signature, so that its format must be guessed.

1. `annotated_lines.py` sets aside each line that is not part of the graph. `titles_and_totals.py`,
   `captions.py` and `counts.py` guess those lines' roles, and a user's choice overrules them.
2. `evidence.py` rates each format. A reader sees only the remaining lines and must use them all.
3. `detect_format.py` takes the best reading that `suspect_names.py` accepts, asks, or refuses.

A new kind of title or total needs no code, since the Open dialog lets the user give any line a
role. A new notation needs a case in `tests/graphs/pasted.py` and a writer in `styles.py` there, and
must not change how the plain lists of `test_ordinary_input.py` are read.
"""

from ..formats import STANDARD_FORMATS, Format
from .adjacency_list import read_adjacency_list
from .edge_list import read_counted, read_edge_list, read_table
from .matrix import read_matrix
from .nameless_lists import read_nameless_lists
from .typed_source import TypedSource

# Every format, since a typed text may also turn out to be METIS or TGF.
FORMATS: dict[str, Format[TypedSource]] = {
    "edgelist": Format("edge list", read_edge_list, (".edgelist", ".edges", ".el")),
    "counted": Format("edge list with counts", read_counted),
    "table": Format("table of edges", read_table),
    "adjlist": Format("adjacency list", read_adjacency_list, (".adjlist",)),
    "neighbours": Format("lists of neighbours in order", read_nameless_lists),
    "matrix": Format("adjacency matrix", read_matrix),
    **STANDARD_FORMATS,
}
