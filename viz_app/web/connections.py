"""The loop over the server's connections, which closes idle ones to let newcomers in.

A tab keeps six connections open, and opens new ones when it finds them closed. Left alone,
waitress would stop accepting at its limit, and it looks at every connection for every event."""

import logging
import select
import socket
import sys
import time
from collections.abc import Callable
from contextlib import suppress
from typing import Any

from waitress import wasyncore
from waitress.server import create_server

HAS_POLL = hasattr(select, "poll")
# select() takes no descriptor above 1023, and on Windows no more than 512 sockets.
FILES, MOST = (4096, 1024) if HAS_POLL else (1024, 480)
IDLE = 32  # connections that may stay open for longer than PATIENCE with nothing to do
PATIENCE = 2.0  # seconds


def room_for_connections(workers: int) -> int:
    """Raise the limit on open files as far as is allowed and of use, and say how many connections
    fit. Each may need a file too: an asset, or a large body on its way."""
    return max(8, min(MOST, (_raised_limit() - 32 - 4 * workers) // 2))


def _raised_limit() -> int:
    if sys.platform == "win32":
        return FILES
    import resource

    limits = resource.getrlimit(resource.RLIMIT_NOFILE)
    soft, hard = (FILES if n == resource.RLIM_INFINITY else min(n, FILES) for n in limits)
    if soft < hard:
        with suppress(ValueError, OSError):
            resource.setrlimit(resource.RLIMIT_NOFILE, (hard, limits[1]))
            return hard
    return soft


class Connections:
    def __init__(self, app: Any, listener: socket.socket, most: int, **settings: Any) -> None:
        logging.getLogger("waitress.queue").setLevel(logging.ERROR)  # a page load queues its files
        self._sockets: dict[int, Any] = {}
        self._most, self._next_sweep = most, 0.0
        self._server: Any = create_server(
            app, self._sockets, sockets=[listener], connection_limit=most, **settings
        )

    def serve(self, end_replies: Callable[[], None]) -> None:
        """Serve until Ctrl+C. Closing waits for the replies under way, so they are ended first."""
        try:
            while True:
                self.turn()
        except (SystemExit, KeyboardInterrupt):
            end_replies()
            self.close()

    def turn(self, seconds: float = 1.0) -> None:
        """Handle events, waiting up to `seconds` for one, and close surplus idle sockets."""
        wasyncore.loop(seconds, HAS_POLL, self._sockets, count=1)
        now, lacking = time.time(), len(self._sockets) + 1 - self._most
        if lacking <= 0 and 0 < self._next_sweep - now <= PATIENCE:
            return
        self._next_sweep = now + PATIENCE / 2
        idle = [each for each in self._server.active_channels.values() if _is_idle(each, now)]
        idle.sort(key=lambda each: each.last_activity)
        stale = sum(now - each.last_activity > PATIENCE for each in idle)
        for channel in idle[: max(0, lacking, stale - IDLE)]:
            if not _has_news(channel.socket):
                channel.handle_close()

    def close(self) -> None:
        self._server.task_dispatcher.shutdown()
        wasyncore.close_all(self._sockets)


def _is_idle(channel: Any, now: float) -> bool:
    """Return whether a connection can be closed. A browser retries a request if a used connection
    closes, but not if a new one does, so a new one gets some time for its first request."""
    is_new = channel.last_activity == channel.creation_time > now - PATIENCE
    return not (is_new or channel.request or channel.requests or channel.total_outbufs_len)


def _has_news(connection: socket.socket) -> bool:
    try:
        return bool(connection.recv(1, socket.MSG_PEEK))
    except OSError:  # the socket is non-blocking, and has no data
        return False
