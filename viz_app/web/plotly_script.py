"""Serve plotly.js from the copy that Plotly's Python package ships."""

import gzip
from functools import cache

from flask import Response, request
from plotly.offline import get_plotlyjs, get_plotlyjs_version

SECONDS_IN_CACHE = 24 * 60 * 60


def plotly_script() -> Response:
    """Send the script, compressed if the client accepts that. The browser may keep it for a day."""
    is_packed = bool(request.accept_encodings["gzip"])
    response = Response(_packed() if is_packed else get_plotlyjs(), mimetype="text/javascript")
    if is_packed:
        response.content_encoding = "gzip"
    response.vary.add("Accept-Encoding")
    response.cache_control.max_age = SECONDS_IN_CACHE
    response.set_etag(get_plotlyjs_version(), weak=True)
    response.make_conditional(request)
    return response


@cache
def _packed() -> bytes:
    return gzip.compress(get_plotlyjs().encode(), compresslevel=6)
