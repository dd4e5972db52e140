"""The skeleton of the header, and of the tabs that a phone has below it."""

from dash import html
from dash.development.base_component import Component

from .guide import algorithm_menu
from .parts import attributes
from .predict import predict_button

_TABS = {
    "editor": "Editor",
    "main": "Picture 1",
    "side": "Picture 2",
    "memory": "Inside",
    "pseudocode": "Steps",
    "program": "Program",
    "counters": "Figures",
}


def header() -> Component:
    graph = html.Select(id="graph", **attributes(aria_label="Graph"))
    setting = html.Select(id="setting", hidden=True)
    tasks = [
        _group(
            "The graph",
            html.Button("Open", id="open-paste", title="A file, or pasted text"),
            html.Button("Random", id="open-random", title="Generate a graph"),
            html.Button("Edit", id="open-editor", title="Draw on this graph"),
            html.Button("Save", id="open-save", title="The graph, as a file"),
        ),
        _group(
            "Exploring",
            html.Button("Classes", id="open-classes", title="Which classes this graph is in"),
            html.Button(
                "Machine",
                id="open-machine",
                title="Inspect a processor, change the model, or try Brent's theorem",
            ),
            predict_button(),
            html.Button("Growth", id="open-growth", title="Rounds and work at growing sizes"),
        ),
        _group(
            "Sharing",
            html.Button("Present", id="present", title="For a lecture hall (P)"),
            _icon("Copy link", "share", "Copy a link to this frame"),
            _icon("Export", "open-export", "Export frames, slides or a film"),
        ),
        _icon("Dark", "theme", "Light or dark"),
        _icon("Help", "open-help", "Help"),
    ]
    return html.Header(
        [
            html.H1("pramviz"),
            html.Div([algorithm_menu(), setting, html.Span("on"), graph], id="menus"),
            html.Button("More", id="open-tasks", **attributes(aria_expanded="false")),
            html.Div(tasks, id="tasks"),
        ]
    )


def phone_tabs() -> Component:
    buttons = [html.Button(label, value=name) for name, label in _TABS.items()]
    return html.Div(buttons, id="phone-tabs", role="group", **attributes(aria_label="View"))


def _group(name: str, *buttons: Component) -> Component:
    return html.Div(buttons, role="group", **attributes(aria_label=name))


def _icon(label: str, id: str, hint: str) -> Component:
    """Make an icon button. Its label is visible on a phone, and screen readers always get it."""
    return html.Button(label, id=id, title=hint, className="icon")
