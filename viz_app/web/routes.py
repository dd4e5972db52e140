"""The two requests that the player makes. They are private to the page."""

import json
import logging
import time
from collections.abc import Iterator
from threading import Lock
from typing import Any

from cachetools import LRUCache
from flask import Blueprint, Response, jsonify, request
from werkzeug.exceptions import RequestEntityTooLarge

from algorithms import InputError
from algorithms.indexed_graph import IndexedGraph

from .. import graphs
from ..lessons import Lesson, lesson_for, scenes
from .wire import Encoder

CACHE_BYTES = 64_000_000
PROGRESS_EVERY = 0.2  # seconds; a write to a closed connection is also what cancels a run

log = logging.getLogger(__name__)


def player_routes(max_vertices: int) -> Blueprint:
    routes = Blueprint("player", __name__, url_prefix="/_player")
    cache: LRUCache[str, bytes] = LRUCache(CACHE_BYTES, getsizeof=len)
    lock = Lock()

    @routes.post("/graph")
    def read_graph() -> Response:
        """Pasted text in; the word that stands for its graph in a link out."""
        request.max_content_length = graphs.MAX_BYTES
        document = graphs.read_text(request.get_data(as_text=True))
        IndexedGraph(document.graph, max_vertices)  # refuses a graph that cannot be run
        notes = " ".join([f"Read as {document.summary}.", *document.notes])
        return jsonify(graph=graphs.to_link(document.graph), notes=notes)

    @routes.post("/run")
    def run() -> Response:
        """A link's parameters in; lines of JSON out: progress, and last the run or an error."""
        request.max_content_length = request.max_form_memory_size = graphs.MAX_BYTES
        options = request.form.to_dict()
        key = json.dumps(options, sort_keys=True)
        with lock:
            if known := cache.get(key):
                return Response(known, mimetype="application/x-ndjson")
        kind = lesson_for(options.pop("algorithm", ""))
        lesson = kind(graphs.open_in_page(options.pop("graph", "")), options, max_vertices)

        def lines() -> Iterator[bytes]:
            for message in _messages(lesson):
                line = json.dumps(message, separators=(",", ":")).encode() + b"\n"
                if "run" in message and len(line) <= CACHE_BYTES:
                    with lock:
                        cache[key] = line
                yield line

        return Response(lines(), mimetype="application/x-ndjson")

    @routes.errorhandler(InputError)
    def refuse(error: InputError) -> tuple[Response, int]:
        # The request did its job in finding this out, and browsers log any other status as a fault.
        return jsonify(error=str(error)), 200

    @routes.errorhandler(RequestEntityTooLarge)
    def refuse_size(_: RequestEntityTooLarge) -> tuple[Response, int]:
        return refuse(InputError(graphs.TOO_LARGE))

    return routes


def _messages(lesson: Lesson) -> Iterator[dict[str, Any]]:
    encoder, told = Encoder(lesson), time.monotonic()
    try:
        for scene in scenes(lesson):
            encoder.add(scene)
            if time.monotonic() - told > PROGRESS_EVERY:
                told = time.monotonic()
                yield {"progress": f"Round {scene.round:,}: {' › '.join(scene.path[:2])}"}
        yield {"run": encoder.run()}
    except InputError as error:
        yield {"error": str(error)}
    except Exception as error:  # the reply has begun, so this is the only way to tell the user
        log.exception("A run failed")
        yield {"error": f"The run failed with {type(error).__name__}. The server's log has more."}
