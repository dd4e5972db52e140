"""The readers of standard formats, one to a file, and the parts that all readers share."""

from collections.abc import Callable
from typing import Generic, NamedTuple, TypeVar

from .builder import Builder
from .dimacs import read_dimacs
from .dot import read_dot
from .gexf import read_gexf
from .gml import read_gml
from .graphml import read_graphml
from .igraph import read_igraph
from .json_graph import read_json
from .matrix_market import read_matrix_market
from .mermaid import read_mermaid
from .metis import read_metis
from .nauty import read_graph6, read_sparse6
from .pajek import read_pajek
from .source import Source
from .tgf import read_tgf

Text = TypeVar("Text", bound=Source, contravariant=True)


class Format(NamedTuple, Generic[Text]):
    title: str
    read: Callable[[Text], Builder]
    suffixes: tuple[str, ...] = ()


STANDARD_FORMATS = {
    "graph6": Format("graph6", read_graph6, (".g6", ".graph6")),
    "sparse6": Format("sparse6", read_sparse6, (".s6", ".sparse6")),
    "dimacs": Format("DIMACS", read_dimacs, (".col", ".clq", ".dimacs")),
    "pace": Format("PACE", read_dimacs, (".gr",)),
    "metis": Format("METIS", read_metis, (".graph", ".metis")),
    "gml": Format("GML", read_gml, (".gml",)),
    "graphml": Format("GraphML", read_graphml, (".graphml",)),
    "gexf": Format("GEXF", read_gexf, (".gexf",)),
    "pajek": Format("Pajek", read_pajek, (".net", ".paj", ".pajek")),
    "dot": Format("DOT", read_dot, (".dot", ".gv")),
    "mermaid": Format("Mermaid", read_mermaid, (".mmd", ".mermaid")),
    "igraph": Format("igraph printout", read_igraph),
    "mtx": Format("Matrix Market", read_matrix_market, (".mtx",)),
    "tgf": Format("TGF", read_tgf, (".tgf",)),
    "json": Format("JSON", read_json, (".json", ".cyjs")),
}
