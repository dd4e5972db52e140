"""The skeleton of the screen. The player, in `assets/`, fills it: Dash has no callback here."""

from dash import html
from dash.development.base_component import Component

from .classes import classes_dialog
from .export import export_dialog, link_dialog
from .growth import growth_dialog
from .guide import help_dialog, tour, welcome
from .header import header, phone_tabs
from .machine import machine_panel
from .own_graph import editor, graph_dialogs
from .panels import panels
from .parts import attributes
from .predict import predict_card
from .present import present_bar
from .program import program_dialogs, program_panel
from .readout import counters, story

_PRIMER = (
    "In a round, all processors act at once. Work adds up the processors of all rounds. n counts "
    "the vertices or items, and m the edges. Press → for a step, Shift+→ for a round."
)
_STRIDES = [
    ("first", "First round", "Home"),
    ("previous-step", "Previous step", "←"),
    ("previous-round", "Previous round", "Shift+←"),
    ("play", "Play", "Space"),
    ("next-round", "Next round", "Shift+→"),
    ("next-step", "Next step", "→"),
    ("last", "Last round", "End"),
]


def page() -> Component:
    return html.Div(
        [
            header(),
            html.Main(
                [
                    present_bar(),
                    html.Nav(
                        [
                            html.Div(id="outline", tabIndex=-1),
                            welcome(),
                            html.P(_PRIMER, id="keys"),
                            html.Details(
                                [
                                    html.Summary("Where this differs from the paper"),
                                    html.P(id="remark"),
                                ],
                                id="departure",
                            ),
                            html.P(id="paper"),
                        ],
                        id="pseudocode",
                        className="card",
                        **attributes(aria_label="Outline"),
                    ),
                    phone_tabs(),
                    program_panel(),
                    machine_panel(),
                    editor(),
                    *panels(),
                    counters(),
                    story(),
                    predict_card(),
                    _transport(),
                ],
                id="stage",
            ),
            _notices(),
            tour(),
            html.Div(id="tip", hidden=True, **attributes(aria_hidden="true")),
        ],
        id="app",
    )


def dialogs() -> list[Component]:
    return [
        *graph_dialogs(),
        classes_dialog(),
        growth_dialog(),
        export_dialog(),
        link_dialog(),
        *program_dialogs(),
        help_dialog([*((key, label) for _, label, key in _STRIDES), ("P", "Present")]),
    ]


def _transport() -> Component:
    buttons = [
        html.Button(id=name, title=f"{label} ({key})", **attributes(aria_label=label))
        for name, label, key in _STRIDES
    ]
    strides = [html.Option("by step", value="step"), html.Option("by round", value="round")]
    speeds = [html.Option(f"{speed}×", value=speed) for speed in ("0.5", "1", "2", "4", "16")]
    plot = html.Div(id="timeline", **attributes(aria_hidden="true"))
    scrubber = html.Div(
        html.Div(id="cursor"),
        id="scrubber",
        role="slider",
        tabIndex=0,
        **attributes(aria_label="Round, over the processors of each round", aria_valuenow="0"),
    )
    return html.Section(
        [
            html.Div(buttons, id="strides"),
            html.Div(
                [
                    html.Select(
                        strides, id="stride", **attributes(aria_label="Stride when playing")
                    ),
                    html.Select(speeds, id="speed", **attributes(aria_label="Speed")),
                ],
                id="pace",
            ),
            html.Div([plot, scrubber], id="track"),
        ],
        id="transport",
        className="card",
    )


def _notices() -> Component:
    def bar(name: str, role: str, button: str) -> Component:
        parts = [html.Span(id=f"{name}-text", role=role), html.Button(button, id=f"{name}-close")]
        return html.Div(parts, id=name, hidden=True)

    bars = [
        bar("progress", "status", "Cancel"),
        bar("error", "alert", "Dismiss"),
        bar("notice", "status", "Dismiss"),
    ]
    return html.Aside(bars, id="notices")
