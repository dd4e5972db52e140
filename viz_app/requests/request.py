"""A request from the page, independent of how it was sent."""

import json
from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple

from algorithms import InputError

from ..jobs.job import Job, Messages
from . import estimates


class Request(NamedTuple):
    body: bytes
    fields: Mapping[str, Sequence[str]]  # from the form or the query string; a name may repeat
    max_vertices: int

    @property
    def values(self) -> dict[str, str]:
        """The first value of each field."""
        return {name: values[0] for name, values in self.fields.items()}

    def reading_job(self, messages: Callable[..., Messages], *details: object) -> Job:
        """Make a job that reads the body. Its cost follows that size, and it is not cached."""
        cost = estimates.of_reading(len(self.body))
        return Job(messages, (self.body, *details), cost, is_cached=False)


def json_in(body: bytes) -> dict[str, Any]:
    """Read a body that holds a JSON object."""
    try:
        return dict(json.loads(body))
    except (ValueError, TypeError, RecursionError):
        raise InputError("The server does not understand this request. Reload the page.") from None
