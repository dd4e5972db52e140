"""The bar that Present adds to the page. Everything else in Present is from the full layout."""

from dash import html
from dash.development.base_component import Component

from .parts import attributes


def present_bar() -> Component:
    tools = [
        html.Button("‹", id="present-back", **attributes(aria_label="Previous step")),
        html.Button("›", id="present-on", **attributes(aria_label="Next step")),
        html.Button("Swap", id="present-swap", title="The idea, or the picture under it (S)"),
        html.Button("Predict", id="present-predict", **attributes(aria_pressed="false")),
    ]
    leave = html.Button(
        "×", id="present-leave", title="Leave (Esc)", **attributes(aria_label="Leave Present")
    )
    title = html.H2([html.B(id="present-phase"), " ", html.Span(id="present-line")])
    return html.Div(
        [title, html.Div([html.Div(tools), leave], id="present-tools")], id="present-bar"
    )
