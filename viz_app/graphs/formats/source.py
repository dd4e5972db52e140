"""The input, in the forms that readers ask for. Each form is made once."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property

from algorithms import InputError

from ..decoding import LINE_END, cleaned
from .builder import Builder
from .captions import take_captions
from .frame import Frame, Role, Roles
from .margins import take_margins
from .notation import bracketed_table
from .printouts import drop_ornaments, drop_prefixes
from .prompts import without_prompts
from .rows import Table
from .splitting import split_table

_PREFACE = re.compile(r"(?:\s*+(?:[#%]|//|```)[^\r\n]*+)++")


@dataclass
class Source:
    raw: str
    limit: int | None = None  # on vertices, for a format that is beyond doubt
    chosen: Roles = field(default_factory=dict)  # the roles that the user has given to lines
    guessed: Roles = field(default_factory=dict)  # the roles that one reading tries out
    _variants: dict[object, "Source"] = field(default_factory=dict, init=False)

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

    def with_roles(self, roles: Roles) -> "Source":
        """The same text with these further lines set aside."""
        key = tuple(roles.items())
        if key not in self._variants:
            self._variants[key] = replace(self, guessed={**self.guessed, **roles})
            self._variants[key]._pasted = self._pasted
        return self._variants[key]

    @cached_property
    def frame(self) -> Frame:
        """The lines of a typed text, with the roles of those that are not part of the graph."""
        frame = Frame(self.text.split("\n"), dict(self.chosen))
        originals = cleaned(self.raw).split("\n") if self.chosen else []
        for number, role in sorted(self.chosen.items()):
            if role is not Role.DATA and number <= min(len(originals), len(frame.lines)):
                frame.set_aside(number, role, originals[number - 1])
        drop_ornaments(frame)
        for number, role in self.guessed.items():
            frame.set_aside(number, role)
        take_captions(frame)
        take_margins(frame)
        return frame

    def builder(self) -> Builder:
        """An empty builder that knows what has been set aside, for a reader of the table."""
        builder = Builder()
        builder.notes += self.table.notes
        builder.roles |= self.frame.roles
        return builder

    @property
    def table(self) -> Table:
        if isinstance(self._table, InputError):
            raise self._table
        return self._table

    @cached_property
    def _table(self) -> Table | InputError:
        """A fault is kept too, since every candidate reading asks."""
        try:
            return self._as_table()
        except InputError as fault:
            return fault

    def _as_table(self) -> Table:
        lines, declared = [*self.frame.lines], replace(self.frame.declared)
        notes = [*self._pasted[1], *self.frame.notes()]
        drop_prefixes(lines, notes)
        table = bracketed_table(lines, declared) or split_table(lines)
        return replace(table, notes=notes + table.notes, declared=declared)


def _in_role(line: str, role: Role | None) -> str:
    """A comment that is made part of the graph loses its mark, unless that starts a name."""
    if role is not Role.DATA:
        return "" if role else line
    return re.sub(r"^\s*+([#%][^\s,;]++)", r'"\1"', re.sub(r"^\s*+(?:[#%]++\s|//)", "", line))
