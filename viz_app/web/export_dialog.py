"""The skeleton of the Export dialog. `assets/player/export.js` runs it."""

from collections.abc import Mapping

from dash import html
from dash.development.base_component import Component

_FORMATS = {
    "pdf": "PDF: a page for each frame",
    "pptx": "PowerPoint: a slide for each frame",
    "png": "PNG: this frame",
    "svg": "SVG: this frame",
    "zip:png": "PNG: a zip of numbered frames",
    "zip:svg": "SVG: a zip of numbered frames",
    "gif": "GIF",
    "mp4": "MP4",
    "html": "HTML: a player that needs no server",
    "json": "JSON: the trace of the run",
}
_PANELS = {
    "all": "The whole slide",
    "main": "The left picture",
    "side": "The right picture",
    "memory": "The bottom panel",
}
_SIZES = ("640x360", "960x540", "1280x720", "1920x1080", "3840x2160", "1024x768")


def _row(name: str, label: str, options: Mapping[str, str] | None) -> Component:
    """Without options, a line of text."""
    control: Component = html.Textarea(id=f"export-{name}", rows=1, spellCheck="false")
    if options is not None:
        control = html.Select(
            [html.Option(text, value=value) for value, text in options.items()], id=f"export-{name}"
        )
    return html.Div(
        [html.Label(label, htmlFor=f"export-{name}"), control],
        id=f"export-{name}-row",
        className="row",
    )


def export_fields() -> list[Component]:
    return [
        _row("format", "Format", _FORMATS),
        _row("part", "Part", {}),
        _row("rounds", "Rounds, as A:B", None),
        _row("every", "A frame for", {"step": "Every step", "round": "Every round"}),
        _row("panel", "Show", _PANELS),
        _row("size", "Size", {size: size.replace("x", " × ") for size in _SIZES}),
        _row("theme", "Colours", {"light": "Light", "dark": "Dark", "print": "Greys, for print"}),
        _row("speed", "Speed", {speed: f"{speed}×" for speed in ("0.5", "1", "2", "4", "16")}),
        html.P(id="export-status", role="status"),
        html.P(id="export-error", role="alert"),
        html.Footer(
            [
                html.Button("Close", id="export-close"),
                html.Button("Download", id="export-run", className="primary"),
            ]
        ),
    ]
