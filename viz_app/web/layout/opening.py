"""The skeleton of the Open dialog."""

from dash import html
from dash.development.base_component import Component

from ...graphs import FORMATS
from .parts import attributes, dialog, row


def readings(name: str) -> Component:
    label = attributes(aria_label="Readings to choose from")
    return html.Div(id=f"{name}-readings", className="readings", role="group", tabIndex=-1, **label)


def open_dialog() -> Component:
    formats = {"": "Recognise it", **{name: format.title for name, format in FORMATS.items()}}
    return dialog(
        "paste",
        "Open a graph",
        html.P(
            [
                html.Button("Choose a file…", id="paste-choose"),
                " or drop one anywhere on the page.",
            ]
        ),
        html.Label(
            "Or paste text: an edge list with two names on each line, a matrix, graph6, DOT, "
            "GraphML or another format of the menu.",
            htmlFor="paste-text",
        ),
        html.Textarea(id="paste-text", rows=9, spellCheck="false", placeholder="a b\nb c\nc d"),
        row("paste-format", "Format", formats),
        html.P(id="paste-file"),
        action="Run",
        below=readings("paste"),
    )
