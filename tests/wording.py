"""Keep armed the checks that run only where a displayed text has certain words."""

import re


class Wording:
    """Searches texts for patterns, and remembers the patterns that have never matched.

    A test gets one from the fixture `wording`, and fails at its end if a pattern has matched none
    of its texts. So a reworded sentence cannot switch off the check of what it claims.
    """

    def __init__(self):
        self.has_matched = {}

    def _noted(self, pattern, found):
        self.has_matched[pattern] = self.has_matched.get(pattern, False) or bool(found)
        return found

    def search(self, pattern, text):
        return self._noted(pattern, re.search(pattern, text))

    def findall(self, pattern, text):
        return self._noted(pattern, re.findall(pattern, text))

    def check(self):
        assert self.has_matched, "The test has searched no text."
        unmatched = [pattern for pattern, found in self.has_matched.items() if not found]
        assert not unmatched, f"No text has matched {unmatched}, so their checks have not run."
