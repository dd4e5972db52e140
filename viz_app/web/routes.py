"""Serve the page's requests over HTTP, with their jobs in the pool of workers."""

from functools import partial

from flask import Blueprint, Response, jsonify, request
from werkzeug.exceptions import RequestEntityTooLarge

from algorithms import InputError

from .. import graphs
from ..jobs.job import line_of, refusal
from ..jobs.pool import Pool
from ..requests.request import Request
from ..requests.table import ROUTES, Route
from .plotly_script import plotly_script
from .streaming import answered, streamed


def player_routes(pool: Pool, max_vertices: int) -> Blueprint:
    routes = Blueprint("player", __name__, url_prefix="/_player")

    def reply(route: Route) -> Response:
        fields = (request.form if route.takes_form else request.args).to_dict(flat=False)
        job = route.make_job(Request(request.get_data(), fields, max_vertices))
        return streamed(pool, job) if route.is_streamed else answered(pool, job)

    for name, route in ROUTES.items():
        routes.add_url_rule(f"/{name}", name, partial(reply, route), methods=["POST"])
    routes.get("/plotly.min.js")(plotly_script)

    @routes.before_request
    def limit_size() -> None:
        request.max_content_length = request.max_form_memory_size = graphs.MAX_BYTES

    @routes.errorhandler(InputError)
    def refuse(error: InputError) -> tuple[Response, int]:
        # Browsers log any other status as a fault, and bad input is no fault of the request.
        return jsonify(refusal(str(error), line_of(error))), 200

    @routes.errorhandler(RequestEntityTooLarge)
    def refuse_size(_: RequestEntityTooLarge) -> tuple[Response, int]:
        return refuse(InputError(graphs.TOO_LARGE))

    return routes
