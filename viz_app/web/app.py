"""Put the page, the player and its routes together."""

import json
import mimetypes
import re
from urllib.parse import quote

from dash import Dash
from flask import Response

from algorithms.indexed_graph import MAX_VERTICES

from ..graphs import samples
from ..growth.subjects import comparison_titles
from ..jobs.pool import Pool, shared_pool
from ..lessons import LESSONS, adopt_registered, forms_of
from ..lessons.settings import WORDINGS
from ..requests.terms import described
from ..resources import data_folder
from ..scene.scene import MODELS
from ..scene.theme import COLORS
from ..teaching.glossary import GLOSSARY
from .layout.inputs import input_settings
from .layout.page import dialogs, page
from .layout.parts import as_html
from .routes import player_routes

_INDEX = """<!DOCTYPE html>
<html lang="en">
<head>{%metas%}<title>{%title%}</title>
<link rel="icon" href="ICON">{%css%}<style>STYLES</style></head>
<body>{%app_entry%}DIALOGS<script id="settings" type="application/json">SETTINGS</script>
{%config%}{%scripts%}{%renderer%}PRELOADS<script>BROWSER_CHECK</script>
<script type="module" src="PREFIXassets/player/main.js" onerror="LOST"></script></body>
</html>"""

_LOST = (
    "document.body.textContent = `pramviz cannot load ${this.src}. Reload the page. "
    "If a proxy serves it here, start it with --prefix ${location.pathname}`"
)

# Whatever a library might try, the browser lets the page reach this server alone.
_POLICY = "default-src 'self' 'unsafe-inline' 'unsafe-eval' data: blob:"


def create_app(
    max_vertices: int = MAX_VERTICES, pool: Pool | None = None, prefix: str = "/"
) -> Dash:
    """Create the app. The page makes its requests under `prefix`, which the routes do not have."""
    mimetypes.add_type("text/javascript", ".js")  # the registry of Windows may say otherwise
    adopt_registered()
    app = Dash(
        __name__,
        title="pramviz",
        update_title="",
        assets_folder=str(data_folder("assets")),
        include_assets_files=False,  # the index names what the page needs
        index_string=_index(prefix, max_vertices),
        requests_pathname_prefix=prefix,
        add_log_handler=False,
    )
    app.layout = page()
    app.server.register_blueprint(player_routes(pool or shared_pool(max_vertices), max_vertices))
    app.server.after_request(_with_policy)
    return app


def _index(prefix: str, max_vertices: int) -> str:
    # Inline, because a browser asks for an icon again whenever the address changes.
    icon = "data:image/svg+xml," + quote((data_folder("assets") / "icon.svg").read_bytes())
    parts = {
        "ICON": icon,
        "PREFIX": prefix,
        "LOST": _LOST,
        "BROWSER_CHECK": (data_folder("assets") / "browser-check.js").read_text(encoding="utf-8"),
        "STYLES": _style_sheets().replace('url("/', f'url("{prefix}') + _theme_css(),
        "SETTINGS": _settings(max_vertices),
        "PRELOADS": _preloads(prefix),
        "DIALOGS": as_html(dialogs()),
    }
    return re.sub("|".join(parts), lambda name: parts[name[0]], _INDEX)


def _preloads(prefix: str) -> str:
    """Preload the modules while Dash's scripts run. Fetched one by one, they would delay it."""
    assets = data_folder("assets")
    modules = sorted(path.relative_to(assets).as_posix() for path in assets.glob("player/**/*.js"))
    return "".join(f'<link rel="modulepreload" href="{prefix}assets/{name}">' for name in modules)


def _with_policy(response: Response) -> Response:
    response.headers["Content-Security-Policy"] = _POLICY
    return response


def _style_sheets() -> str:
    """Join the style sheets for inlining, with `page/` first so that features override it."""
    found = data_folder("assets").glob("player/*/*.css")
    sheets = sorted(found, key=lambda sheet: (sheet.parent.name != "page", sheet))
    return "".join(sheet.read_text(encoding="utf-8") for sheet in sheets)


def _theme_css() -> str:
    def variables(theme: str) -> str:
        return "".join(f"--{name}:{value};" for name, value in COLORS[theme].items())

    return (
        f":root{{{variables('light')}}}[data-theme=dark]{{color-scheme:dark;{variables('dark')}}}"
    )


def _settings(max_vertices: int) -> str:
    settings = {
        "colors": COLORS,
        "inputs": input_settings(max_vertices),
        "glossary": [described(term) for term in GLOSSARY],
        "models": MODELS,
        "samples": {name: document.title for name, document in samples().items()},
        "formerDefaults": {name: lesson.former_default for name, lesson in LESSONS.items()},
        "algorithms": {name: lesson.samples for name, lesson in LESSONS.items()},
        "forms": {
            algorithm: {
                "name": name,
                "label": WORDINGS[name].label,
                "about": WORDINGS[name].about,
                "values": [(value, form.samples) for value, form in forms.items()],
            }
            for algorithm in LESSONS
            for name, forms in forms_of(algorithm).items()
        },
        "contests": comparison_titles(),
    }
    return json.dumps(settings).replace("<", "\\u003c")
