"""A typed text, cut into the annotated lines and the table that the freeform readers use."""

from dataclasses import dataclass, field, replace
from functools import cached_property

from algorithms import InputError

from ..decoding import cleaned
from ..formats.builder import Builder
from ..formats.rows import Table
from ..formats.source import Role, Roles, Source
from .annotated_lines import AnnotatedLines
from .captions import take_captions
from .notation import bracketed_table
from .printouts import drop_ornaments, drop_prefixes
from .splitting import split_table
from .titles_and_totals import take_titles_and_totals


@dataclass
class TypedSource(Source):
    guessed: Roles = field(default_factory=dict)  # the roles that one reading tries out
    _variants: dict[object, "TypedSource"] = field(default_factory=dict, init=False)

    def with_roles(self, roles: Roles) -> "TypedSource":
        """Return the same text with these further lines set aside."""
        key = tuple(roles.items())
        if key not in self._variants:
            self._variants[key] = replace(self, guessed={**self.guessed, **roles})
            self._variants[key]._pasted = self._pasted
        return self._variants[key]

    @cached_property
    def annotated(self) -> AnnotatedLines:
        """The lines of a typed text, with the roles of those that are not part of the graph."""
        annotated = AnnotatedLines(self.text.split("\n"), dict(self.chosen))
        originals = cleaned(self.raw).split("\n") if self.chosen else []
        for number, role in sorted(self.chosen.items()):
            if role is not Role.DATA and number <= min(len(originals), len(annotated.lines)):
                annotated.set_aside(number, role, originals[number - 1])
        drop_ornaments(annotated)
        for number, role in self.guessed.items():
            annotated.set_aside(number, role)
        take_captions(annotated)
        take_titles_and_totals(annotated)
        return annotated

    def builder(self) -> Builder:
        """Return an empty builder that has the notes and roles of the lines set aside."""
        builder = Builder()
        builder.notes += self.table.notes
        builder.roles |= self.annotated.roles
        return builder

    @property
    def table(self) -> Table:
        if isinstance(self._table, InputError):
            raise self._table
        return self._table

    @cached_property
    def _table(self) -> Table | InputError:
        """The table or its error, which is cached too, since every candidate format asks."""
        try:
            return self._as_table()
        except InputError as fault:
            return fault

    def _as_table(self) -> Table:
        lines, declared = [*self.annotated.lines], replace(self.annotated.declared)
        notes = [*self._pasted[1], *self.annotated.notes()]
        drop_prefixes(lines, notes)
        table = bracketed_table(lines, declared) or split_table(lines)
        return replace(table, notes=notes + table.notes, declared=declared)
