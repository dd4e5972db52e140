"""Serve the app with waitress."""

import errno
import logging
import os
import socket
import threading
import webbrowser
from urllib.parse import quote, unquote

from algorithms import InputError

from ..graphs import MAX_BYTES
from ..jobs.pool import shared_pool
from ..jobs.queue import MOST_CLIENTS
from .app import create_app
from .connections import Connections, room_for_connections

THREADS = MOST_CLIENTS + 16  # each request that waits for a job holds one; 16 stay free


def serve(
    host: str,
    port: int,
    max_vertices: int,
    open_browser: bool,
    workers: int | None = None,
    prefix: str = "/",
) -> None:
    prefix = checked_prefix(prefix)
    listener = _listen(host, port)
    (pool := shared_pool(max_vertices, workers)).start()
    room = room_for_connections(len(pool.queue.slots))
    app = create_app(max_vertices, pool, prefix)
    name = {"0.0.0.0": "127.0.0.1", "::": "[::1]"}.get(host, f"[{host}]" if ":" in host else host)
    address = f"http://{name}:{listener.getsockname()[1]}{prefix}"
    print(f"pramviz is at {address} (Ctrl+C stops it)", flush=True)
    if open_browser:
        threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()
    logging.basicConfig()
    Connections(
        app.server,
        listener,
        room,
        threads=THREADS,
        max_request_body_size=4 * MAX_BYTES,
        # Waitress strips the prefix from paths that have it, so a proxy may keep it or strip it.
        url_prefix=unquote(prefix.rstrip("/"), "latin-1"),
    ).serve(pool.close)


def checked_prefix(text: str) -> str:
    """Return the prefix with a slash at each end, quoted so that it is safe in HTML and CSS."""
    folders = [unquote(folder) for folder in text.split("/") if folder]
    if "://" in text or {*"?#\\"} & {*text} or {".", ".."} & {*folders}:
        raise InputError(f"--prefix takes a plain path, such as /pramviz/, not {text!r}.")
    if folders and (folders[0] == "assets" or folders[0].startswith(("_player", "_dash"))):
        raise InputError(f"--prefix cannot start with /{folders[0]}: pramviz uses that path.")
    return "/" + "".join(quote(folder, "@+:,=", errors="replace") + "/" for folder in folders)


def _listen(host: str, port: int) -> socket.socket:
    """Take the port first, so that a refusal comes before a browser opens."""
    try:
        family, _, _, _, address = socket.getaddrinfo(host, port, type=socket.SOCK_STREAM)[0]
        return socket.create_server(address, family=family)
    except (socket.gaierror, UnicodeError):
        raise InputError(f"Cannot find the host {host!r}. Check --host.") from None
    except OSError as error:
        if error.errno == errno.EADDRINUSE:
            raise InputError(
                f"Port {port} is in use, perhaps by another pramviz. "
                "Choose another with: pramviz serve --port N (0 takes any free one)."
            ) from None
        reason = os.strerror(error.errno or 0)
        raise InputError(f"Cannot listen on {host}, port {port}: {reason}.") from None
