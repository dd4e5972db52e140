"""Mermaid's flowcharts: `graph LR`, and then statements such as `A[Ann] --- B & C`."""

import re

from .builder import Builder
from .numerals import is_number
from .refusals import MAX_IMPLIED, quoted, refusal
from .source import Source

START = re.compile(
    r"^[ \t]*+(?:graph[ \t]++(?-i:TB|TD|BT|LR|RL)|flowchart(?:[ \t]++(?:TB|TD|BT|LR|RL))?)"
    r"[ \t]*+(?:;|$)(?!\s*+\{)",
    re.IGNORECASE | re.MULTILINE,
)
_TEXT = r'"[^"\n]*+"'
_STATEMENT = re.compile(rf"(?:{_TEXT}|\[[^\[\]\n]*+\]|\|[^|\n]*+\||(?!%%)[^;])++|%%.*")
_STYLING = re.compile(r"(?:style|classDef|class|linkStyle|click|direction) \w|acc\w++ ?:|%%|end$")
_NODE = re.compile(
    rf"""\s*+(?P<id>\w++(?:[-.]\w++)*+)
    (?:\ ?(?:[(\[{{]++|>)[/\\]?(?P<label>{_TEXT}|[^"()\[\]{{}}]*+)[/\\]?[)\]}}]++
      | @\{{(?:[^{{}}]*?label:\ *+(?P<named>{_TEXT}))?[^{{}}]*+\}})?
    (?::::[\w-]++)?\s*+""",
    re.VERBOSE,
)
_LINK = re.compile(
    rf"""(?P<back><|[ox](?=[-=]))?(?:
      (?:--|==|-\.)(?![-=.>ox])\s*+(?P<within>{_TEXT}|.{{1,200}}?)\s?(?:--(?=[->])-*+|==(?=[=>])=*+|\.++-)
      | --++ | ==++ | -\.++- | (?P<hidden>~~~++))
    (?P<tip>>|(?<=[^-]--)[ox]|(?<=[^=]==)[ox])?\s*+(?:\|(?P<beside>[^|]*+)\|)?""",
    re.VERBOSE,
)


def read_mermaid(source: Source) -> Builder:
    builder, start = Builder(source.limit), START.search(source.text)
    below = start.end() if start else 0
    first = source.text.count("\n", 0, below) + 1
    for number, line in enumerate(source.text[below:].split("\n"), first):
        for statement in filter(None, map(str.strip, _STATEMENT.findall(line))):
            if group := re.match(r"subgraph\b *+([\w-]*+)", statement):
                builder.groups.add(group[1])
            elif not _STYLING.match(statement):
                _chain(builder, statement, number)
    return builder


def _chain(builder: Builder, text: str, line: int) -> None:
    tails, at = _nodes(builder, text, 0, line)
    while at < len(text):
        if not (link := _LINK.match(text, at)):
            raise refusal(line, f"has {quoted(text[at:])} where a link such as --- belongs.")
        heads, at = _nodes(builder, text, link.end(), line)
        if len(builder.edges) + len(tails) * len(heads) > MAX_IMPLIED:
            raise refusal(line, f"stands for more than the limit of {MAX_IMPLIED:,} edges.")
        directed = bool(link["tip"]) != bool(link["back"])
        weighted = is_number((link["within"] or link["beside"] or "").strip('" '))
        for u in [] if link["hidden"] else tails:
            for v in heads:
                builder.edge(u, v, line, directed=directed, weighted=weighted)
        tails = heads


def _nodes(builder: Builder, text: str, at: int, line: int) -> tuple[list[str], int]:
    """Read the nodes that `&` joins from position `at` on. Return their keys and the end."""
    keys: dict[str, None] = {}
    while node := _NODE.match(text, at):
        label = (node["label"] or node["named"] or "").strip('"/\\ ')
        builder.describe(node["id"], label)
        keys[node["id"]], at = None, node.end() + 1
        if not text.startswith("&", node.end()):
            return list(keys), node.end()
    raise refusal(
        line, f"has {quoted(text[at:]) if text[at:] else 'nothing'} where a node belongs."
    )
