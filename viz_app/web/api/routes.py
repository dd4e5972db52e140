"""The requests that the player makes. They are private to the page."""

from flask import Blueprint, Response, jsonify, request
from werkzeug.exceptions import RequestEntityTooLarge

from algorithms import InputError

from ... import graphs
from ...jobs.job import line_of, refusal
from ...jobs.pool import Pool
from .classes import classes_job
from .export import export_job
from .graphs import graph_routes
from .growth import growth_routes
from .inspection import inspection_job
from .plotly_script import plotly_script
from .programs import program_routes
from .runs import preview_job, run_job
from .streaming import answered, streamed


def player_routes(pool: Pool, max_vertices: int) -> Blueprint:
    routes = Blueprint("player", __name__, url_prefix="/_player")

    routes.register_blueprint(graph_routes(pool, max_vertices))
    routes.register_blueprint(growth_routes(pool, max_vertices))
    routes.register_blueprint(program_routes(pool))
    routes.get("/plotly.min.js")(plotly_script)

    @routes.before_request
    def limit_size() -> None:
        request.max_content_length = request.max_form_memory_size = graphs.MAX_BYTES

    @routes.post("/run")
    def run() -> Response:
        """A link's parameters in; lines of JSON out: progress, and the run or an error."""
        return streamed(pool, run_job(request.form.to_dict(), max_vertices))

    @routes.post("/glimpse")
    def glimpse() -> Response:
        """The same in; only the frame that the link names out."""
        return streamed(pool, preview_job(request.form.to_dict(), max_vertices))

    @routes.post("/inspect")
    def inspect() -> Response:
        return answered(pool, inspection_job(request.get_data(), max_vertices))

    @routes.post("/export")
    def export() -> Response:
        """The dialog's choices in; progress out, then the file in pieces, and last its name."""
        return streamed(pool, export_job(request.get_data(), max_vertices))

    @routes.post("/classes")
    def classes() -> Response:
        return streamed(pool, classes_job(request.form.to_dict(), max_vertices))

    @routes.errorhandler(InputError)
    def refuse(error: InputError) -> tuple[Response, int]:
        # The request did its job in finding this out, and browsers log any other status as a fault.
        return jsonify(refusal(str(error), line_of(error))), 200

    @routes.errorhandler(RequestEntityTooLarge)
    def refuse_size(_: RequestEntityTooLarge) -> tuple[Response, int]:
        return refuse(InputError(graphs.TOO_LARGE))

    return routes
