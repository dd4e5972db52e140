"""The requests that the player makes. They are private to the page."""

import json
from collections.abc import Iterator
from threading import Lock
from typing import Any

from cachetools import LRUCache
from flask import Blueprint, Response, jsonify, request
from werkzeug.exceptions import RequestEntityTooLarge

from algorithms import InputError

from .. import graphs
from ..lessons import Lesson, lesson_for, scenes
from .classes import class_messages
from .export_route import export_messages, read_request
from .graph_routes import graph_routes
from .growth import growth_routes
from .inspection import inspection_routes
from .streaming import streamed, told
from .wire import Encoder

CACHE_BYTES = 64_000_000


def player_routes(max_vertices: int) -> Blueprint:
    routes = Blueprint("player", __name__, url_prefix="/_player")
    cache: LRUCache[str, bytes] = LRUCache(CACHE_BYTES, getsizeof=len)
    lock = Lock()

    routes.register_blueprint(graph_routes(max_vertices))
    routes.register_blueprint(inspection_routes(max_vertices))
    routes.register_blueprint(growth_routes(max_vertices))

    @routes.before_request
    def limit_size() -> None:
        request.max_content_length = request.max_form_memory_size = graphs.MAX_BYTES

    @routes.post("/run")
    def run() -> Response:
        """A link's parameters in; lines of JSON out: progress, and last the run or an error."""
        options = request.form.to_dict()
        key = json.dumps(options, sort_keys=True)
        with lock:
            if known := cache.get(key):
                return Response(known, mimetype="application/x-ndjson")
        kind = lesson_for(options.pop("algorithm", ""))
        lesson = kind(graphs.open_in_page(options.pop("graph", "")), options, max_vertices)

        def lines() -> Iterator[bytes]:
            for message, line in told(_run_messages(lesson)):
                if "run" in message and len(line) <= CACHE_BYTES:
                    with lock:
                        cache[key] = line
                yield line

        return Response(lines(), mimetype="application/x-ndjson")

    @routes.post("/export")
    def export() -> Response:
        """The dialog's choices in; progress out, then the file in pieces, and last its name."""
        return streamed(export_messages(*read_request(request.get_data(), max_vertices)))

    @routes.post("/classes")
    def classes() -> Response:
        document = graphs.open_in_page(request.form.get("graph", ""))
        return streamed(class_messages(document, max_vertices))

    @routes.errorhandler(InputError)
    def refuse(error: InputError) -> tuple[Response, int]:
        # The request did its job in finding this out, and browsers log any other status as a fault.
        return jsonify(error=str(error)), 200

    @routes.errorhandler(RequestEntityTooLarge)
    def refuse_size(_: RequestEntityTooLarge) -> tuple[Response, int]:
        return refuse(InputError(graphs.TOO_LARGE))

    return routes


def _run_messages(lesson: Lesson) -> Iterator[dict[str, Any]]:
    encoder = Encoder(lesson)
    for scene in scenes(lesson):
        encoder.add(scene)
        yield {"progress": f"Round {scene.round:,}: {' › '.join(scene.path[:2])}"}
    yield {"run": encoder.run()}
