"""The skeleton of the editor, and of the dialogs that generate, edit and save input."""

from dash import html
from dash.development.base_component import Component

from ...graphs.writing import WRITERS
from .opening import open_dialog, readings
from .parts import attributes, cytoscape, dialog, row

_TOOLS = [
    ("draw", "Draw", "Click for a vertex; drag from one to another for an edge"),
    ("move", "Move", "Drag vertices; or hold Shift while drawing"),
    ("rename", "Rename", "The selected vertex (F2, or double-click it)"),
    ("delete", "Delete", "The selected vertex or edge (Delete)"),
    ("undo", "Undo", "Ctrl+Z"),
    ("redo", "Redo", "Ctrl+Shift+Z"),
    ("complement", "Complement", "Exchange edges and non-edges"),
    ("tidy", "Tidy", "Lay the graph out afresh"),
    ("clear", "Clear", "Start from an empty canvas"),
]


def editor() -> Component:
    tools = [html.Button(label, id=f"editor-{name}", title=hint) for name, label, hint in _TOOLS]
    return html.Section(
        [
            html.Div(tools, id="editor-tools"),
            html.Label("The same graph as text", htmlFor="editor-text"),
            html.Textarea(id="editor-text", spellCheck="false", wrap="off"),
            readings("editor"),
            html.Div(
                cytoscape("editor"),
                id="editor-picture",
                role="img",
                **attributes(aria_label="The graph being edited. The text beside it says the same"),
            ),
            html.P(id="editor-status", role="status"),
        ],
        id="editor",
        className="card",
        **attributes(aria_label="Editor"),
    )


def graph_dialogs() -> list[Component]:
    saving = (
        html.Div([html.Button(w.title, value=name), html.Span(w.keeps)], className="row")
        for name, w in WRITERS.items()
    )
    return [
        open_dialog(),
        dialog(
            "random",
            "Generate a graph",
            row("random-family", "Family", {}),
            row("random-n", "Vertices", None),
            row("random-seed", "Seed", None),
            html.P(id="random-hint"),
            action="Generate",
        ),
        dialog("save", "Save the graph", *saving),
        dialog(
            "values",
            "Change the input",
            html.Label(id="values-hint", htmlFor="values-text"),
            html.Textarea(id="values-text", rows=4, spellCheck="false"),
            row("values-n", "Length", None),
            html.P(
                [
                    html.Button("Random", id="values-random"),
                    " makes an input of this length. ",
                    html.Span(id="values-range"),
                ]
            ),
            action="Run",
        ),
    ]
