"""Stream a job's reply as lines of JSON: progress, and last the answer or an error.

Only a write reveals that a client has left, so a waiting request keeps writing. Closing the
connection cancels the job.
"""

from collections.abc import Callable, Iterator
from contextlib import closing

from flask import Response, request

from ..jobs.job import Job, as_line
from ..jobs.pool import Pool

MIMETYPE = "application/x-ndjson"
_UNBUFFERED = {"X-Accel-Buffering": "no"}  # or nginx holds the lines back


def streamed(pool: Pool, job: Job) -> Response:
    return _response(pool, job, MIMETYPE, lambda text: as_line({"progress": text}))


def answered(pool: Pool, job: Job) -> Response:
    """Send a job's one message. Leading spaces, which JSON allows, detect a client that left."""
    return _response(pool, job, "application/json", lambda _: b" ")


def _response(pool: Pool, job: Job, mimetype: str, waiting: Callable[[str], bytes]) -> Response:
    if request.accept_encodings["gzip"] and (packed := pool.known(job)):
        return Response(packed, mimetype=mimetype, headers={"Content-Encoding": "gzip"})

    def body() -> Iterator[bytes]:
        with closing(pool.reply(job)) as reply:
            for piece in reply:
                yield waiting(piece) if isinstance(piece, str) else piece

    return Response(body(), mimetype=mimetype, headers=_UNBUFFERED)
