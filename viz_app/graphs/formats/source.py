"""The text to read, in the forms that readers ask for. Each form is computed once."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from enum import StrEnum
from functools import cached_property

from ..decoding import LINE_END, cleaned
from .prompts import without_prompts

_PREFACE = re.compile(r"(?:\s*+(?:[#%]|//|```)[^\r\n]*+)++")


class Role(StrEnum):
    DATA = "data"  # part of the graph itself: an edge, a list of neighbours or a row of a matrix
    VERTICES = "vertices"
    COUNTS = "counts"
    HEADING = "heading"
    SKIPPED = "skipped"


Roles = Mapping[int, Role]  # by the number of the line


@dataclass
class Source:
    raw: str
    limit: int | None = (
        None  # the most vertices allowed; only readers of standard formats stop at it
    )
    chosen: Roles = field(default_factory=dict)  # the roles that the user has given to lines

    @cached_property
    def kept(self) -> str:
        """The text without the lines that the user has set aside."""
        if not self.chosen:
            return self.raw
        lines = enumerate(LINE_END.split(self.raw), 1)
        return "\n".join(_in_role(line, self.chosen.get(k)) for k, line in lines)

    @cached_property
    def verbatim(self) -> str:
        """The text for JSON and XML, with only leading comments and a code fence removed."""
        preface = _PREFACE.match(self.kept)
        end = preface.end() if preface else 0
        return "\n" * self.kept.count("\n", 0, end) + self.kept[end:].rstrip().removesuffix("```")

    @cached_property
    def _pasted(self) -> tuple[str, list[str]]:
        return without_prompts(re.sub(r"(?m)^```\w*+ *+$", "", cleaned(self.kept)))

    @property
    def text(self) -> str:
        """The text with plain line ends, and without prompts or a Markdown code fence."""
        return self._pasted[0]

    def lines(self, comments: tuple[str, ...] = ()) -> Iterator[tuple[int, str]]:
        """Yield each line that is neither blank nor a comment, trimmed and with its number."""
        for number, padded in enumerate(self.text.split("\n"), 1):
            if (line := padded.strip()) and not line.startswith(comments):
                yield number, line


def _in_role(line: str, role: Role | None) -> str:
    """Blank a line that is set aside. Uncomment a data line, or quote a name such as `#1`."""
    if role is not Role.DATA:
        return "" if role else line
    return re.sub(r"^\s*+([#%][^\s,;]++)", r'"\1"', re.sub(r"^\s*+(?:[#%]++\s|//)", "", line))
