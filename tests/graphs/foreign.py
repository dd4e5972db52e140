"""Texts that are not graphs, which the readers must refuse."""

LEDA = "LEDA.GRAPH\nstring\nint\n-2\n3\n|{x}|\n|{y}|\n|{z}|\n2\n1 2 0 |{}|\n2 3 0 |{}|\n"
STP = "33D32945 STP File, STP Format Version 1.0\nSECTION Graph\nNodes 3\nE 1 2 7\nE 2 3 1\nEND"
TEXTS = {
    "Rich text (RTF)": ["{\\rtf1\\ansi\n\\f0 a b\\\nb c}"],
    "TikZ": [
        "\\begin{tikzpicture}\n  \\node (p) at (0,0) {p};\n\\end{tikzpicture}",
        "% a path\n\\draw[thick] (p) -- (q) -- (r);",
        "\\graph { p -- q };",
        "\\Edge(P)(Q)",
    ],
    "LaTeX": ["A = \\begin{pmatrix}\n0 & 1 \\\\\n1 & 0\n\\end{pmatrix}"],
    "LEDA": [LEDA, f"# made by hand\n{LEDA}"],
    "LGL": ["# p\nq\nr\n# q\nr\n", "# 1\n2 0.5\n3 1.5\n# 2\n3 2\n"],
    "UCINET's DL": ["DL n=3\nformat = edgelist1\ndata:\n1 2\n2 3"],
    "GDF": ["nodedef>name VARCHAR\np\nq\nedgedef>node1 VARCHAR,node2 VARCHAR\np,q"],
    "Tulip's TLP": ['(tlp "2.3"\n(nodes 0 1)\n(edge 0 0 1)\n)'],
    "Netdraw's VNA": ["*Node data\nID\np\nq\n*Tie data\nfrom to\np q"],
    "XGMML": ['<?xml version="1.0"?>\n<graph xmlns="http://www.cs.rpi.edu/XGMML"></graph>'],
    "GXL": ['<?xml version="1.0"?>\n<!DOCTYPE gxl SYSTEM "gxl.dtd">\n<gxl></gxl>'],
    "A draw.io diagram": ["  <mxfile><diagram/></mxfile>"],
    "An SVG picture": ["<!-- drawn -->\n<svg></svg>"],
    "A JFLAP automaton": ['<?xml version="1.0"?><!--made--><structure></structure>'],
    "A web page": ["<!DOCTYPE html>\n<html><body>a b</body></html>"],
    "An Excalidraw drawing": ['{\n "type": "excalidraw",\n "elements": [{"id": "p"}]}'],
    "A Jupyter notebook": ['{\n "cells": [\n {"cell_type": "code"}]}'],
    "PlantUML": ["@startuml\np -- q\n@enduml"],
    "Cypher": ["CREATE (p:Person)-[:KNOWS]->(q:Person)", "MERGE (p)-[:R]->(q)"],
    "RDF": ["@prefix : <urn:x> .\n:p :knows :q ."],
    "TSPLIB": ["NAME : three\nDIMENSION : 3\nEDGE_DATA_SECTION\n1 2\n2 3\n-1\nEOF"],
    "SteinLib's STP": [STP],
    "dreadnaut's input": ["n=4 g\n1 2;\n2 3;\n3."],
    "A Newick tree": ["((p:0.1,q:0.2):0.3,r:0.4);", "(p,(q,r));"],
    "Prolog": ["edge(p, q).\nedge(q, r)."],
    "A drawing in characters": ["p---q\n|   |\nr---s", "  p\n / \\\nq   r"],
}
