"""Walk through the tokens of a format with brackets."""

import re

from algorithms import InputError

from .refusals import quoted, refusal


class Scanner:
    """A tokeniser whose pattern skips spaces and comments, and has a group for each token kind.

    The pattern must match anywhere, so it ends in the alternatives `mark`, any character, and
    `end`.
    """

    def __init__(self, text: str, pattern: re.Pattern[str], start: int = 0) -> None:
        self.text, self._pattern = text, pattern
        self.kind = self.token = ""
        self.line, self.start, self.end = 1, 0, start
        self.take()

    def take(self) -> str:
        """Return the current token and move to the next."""
        taken, match = self.token, self._pattern.match(self.text, self.end)
        assert match and match.lastgroup
        self.kind = match.lastgroup
        start, self.end = match.span(self.kind)
        if self.kind != "end":
            self.line += self.text.count("\n", self.start, start)
        self.token, self.start = match[self.kind], start
        return taken

    def skip(self, mark: str) -> bool:
        """Take this token if it is the current one."""
        return self.token == mark and bool(self.take())

    def expect(self, mark: str) -> None:
        if not self.skip(mark):
            raise self.unexpected(repr(mark))

    def unexpected(self, wanted: str) -> InputError:
        if self.kind == "end":
            return refusal(self.line, f"ends where {wanted} should follow. Is the file cut off?")
        if self.token == '"':
            return refusal(self.line, "has a quotation mark that is not closed.")
        return refusal(self.line, f"has {quoted(self.token)} where {wanted} belongs.")
