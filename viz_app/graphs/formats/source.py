"""The input, in the forms that readers ask for. Each form is made once."""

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
    limit: int | None = None  # on vertices, for a format that is beyond doubt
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
        """For JSON and XML: untouched, except for comments above it and a fence around it."""
        preface = _PREFACE.match(self.kept)
        end = preface.end() if preface else 0
        return "\n" * self.kept.count("\n", 0, end) + self.kept[end:].rstrip().removesuffix("```")

    @cached_property
    def _pasted(self) -> tuple[str, list[str]]:
        return without_prompts(re.sub(r"(?m)^```\w*+ *+$", "", cleaned(self.kept)))

    @property
    def text(self) -> str:
        """With plain line ends, and without prompts or the fence of a Markdown code block."""
        return self._pasted[0]

    def lines(self, comments: tuple[str, ...] = ()) -> Iterator[tuple[int, str]]:
        """Each line that is neither blank nor a comment, trimmed, after its number."""
        for number, padded in enumerate(self.text.split("\n"), 1):
            if (line := padded.strip()) and not line.startswith(comments):
                yield number, line


def _in_role(line: str, role: Role | None) -> str:
    """A comment that is made part of the graph loses its mark, unless that starts a name."""
    if role is not Role.DATA:
        return "" if role else line
    return re.sub(r"^\s*+([#%][^\s,;]++)", r'"\1"', re.sub(r"^\s*+(?:[#%]++\s|//)", "", line))
