"""What a worker imports before its first job. Importing it also fills the caches that every run
needs. It is for workers alone."""

import gc
import signal
from itertools import islice

_handler = signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C is for the server

from ..graphs import samples  # noqa: E402
from ..jobs import worker  # noqa: E402, F401
from ..lessons import LESSONS  # noqa: E402
from ..requests import table  # noqa: E402, F401
from ..requests.pieces import in_pieces  # noqa: E402

_first = next(iter(LESSONS.values()))
list(islice(in_pieces(_first(samples()[_first.samples[0]], {}), {}), 3))

# Scenes are many small tuples with no cycles, so looking for cycles less often saves time.
gc.freeze()
gc.set_threshold(100_000)
signal.signal(signal.SIGINT, _handler)
