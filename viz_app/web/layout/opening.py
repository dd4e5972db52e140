"""The skeleton of the Open dialog."""

from dash import html
from dash.development.base_component import Component

from ...graphs import FORMATS
from .parts import attributes, dialog, row


def readings(name: str) -> Component:
    label = attributes(aria_label="Readings to choose from")
    return html.Div(id=f"{name}-readings", className="readings", role="group", tabIndex=-1, **label)


def _lines() -> Component:
    """The lines of the text with their roles, and beside them the graph that results."""
    return html.Section(
        [
            html.H3("How each line is read", id="paste-lines-title"),
            html.Ol(id="paste-lines", **attributes(aria_labelledby="paste-lines-title")),
            html.Div(id="paste-picture"),
            html.P(id="paste-result", role="status", tabIndex=0),
        ],
        id="paste-roles",
    )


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
            "Or paste an edge list, a matrix, a pramviz link, or text in any format of the menu.",
            htmlFor="paste-text",
        ),
        html.Textarea(id="paste-text", rows=5, spellCheck="false", placeholder="a b\nb c\nc d"),
        row("paste-format", "Format", formats),
        html.P(id="paste-file"),
        _lines(),
        action="Run",
        below=readings("paste"),
    )
