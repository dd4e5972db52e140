"""Replies as lines of JSON: progress, and last the answer or an error."""

import json
import logging
import time
from collections.abc import Iterator
from typing import Any

from flask import Response

from algorithms import InputError

PROGRESS_EVERY = 0.2  # seconds; a write to a closed connection is also what cancels a run

log = logging.getLogger(__name__)


def streamed(messages: Iterator[dict[str, Any]]) -> Response:
    return Response((line for _, line in told(messages)), mimetype="application/x-ndjson")


def told(messages: Iterator[dict[str, Any]]) -> Iterator[tuple[dict[str, Any], bytes]]:
    """Each message with its line. Mere progress is thinned out, and a failure ends in an error."""
    last = time.monotonic()
    try:
        for message in messages:
            if message.keys() != {"progress"} or time.monotonic() - last > PROGRESS_EVERY:
                last = time.monotonic()
                yield message, json.dumps(message, separators=(",", ":")).encode() + b"\n"
        return
    except InputError as error:
        failure = {"error": str(error)}
    except Exception as error:  # the reply has begun, so this is the only way to tell the user
        log.exception("A request failed")
        failure = {"error": f"That failed with {type(error).__name__}. The server's log has more."}
    yield failure, json.dumps(failure).encode() + b"\n"
