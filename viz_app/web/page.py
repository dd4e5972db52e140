"""The skeleton of the screen. The player, in `assets/`, fills it: Dash has no callback here."""

from typing import Any

import dash_cytoscape
from dash import dcc, html
from dash.development.base_component import Component

from ..lessons import LESSONS
from .export_dialog import export_fields

_STRIDES = [
    ("first", "First round", "Home"),
    ("previous-step", "Previous step", "←"),
    ("previous-round", "Previous round", "Shift+←"),
    ("play", "Play", "Space"),
    ("next-round", "Next round", "Shift+→"),
    ("next-step", "Next step", "→"),
    ("last", "Last round", "End"),
]
_COUNTERS = [
    ("processors", "Processors", "that ran in this round"),
    ("reads", "Reads", "of shared memory in this round"),
    ("writes", "Writes", "to shared memory in this round"),
    ("work", "Work so far", "the processors of all rounds so far, added up"),
    ("peak", "Peak so far", "the most processors in any round so far"),
    ("model", "Model", "C: concurrent, E: exclusive; R: read, W: write"),
]


def page() -> Component:
    return html.Div(
        [
            _header(),
            html.Main(
                [
                    html.Nav(
                        [
                            html.Div(id="outline", tabIndex=-1),
                            html.P(id="remark"),
                            html.P(id="paper"),
                        ],
                        id="pseudocode",
                        className="card",
                        **_attributes(aria_label="Outline"),
                    ),
                    _panel("main", html.Div(id="choice")),
                    _panel("side"),
                    _panel("memory"),
                    _counters(),
                    _narration(),
                    _transport(),
                ]
            ),
            _notices(),
            _paste_dialog(),
            html.Dialog(
                [html.H2("Export", id="export-title"), *export_fields()],
                id="export",
                **_attributes(aria_labelledby="export-title"),
            ),
            _help_dialog(),
            html.Div(id="tip", hidden=True, **_attributes(aria_hidden="true")),
        ],
        id="app",
    )


def _attributes(**named: str) -> dict[str, Any]:
    return {name.replace("_", "-"): value for name, value in named.items()}


def _header() -> Component:
    algorithms = [html.Option(lesson.title, value=name) for name, lesson in LESSONS.items()]
    return html.Header(
        [
            html.H1("pramviz"),
            html.Label(["Algorithm", html.Select(algorithms, id="algorithm")]),
            html.Label(["Graph", html.Select(id="graph")]),
            html.Button("Paste a graph", id="open-paste"),
            html.Button("Copy link", id="share"),
            html.Button("Export", id="open-export"),
            html.Span(className="spring"),
            html.Button("Dark", id="theme"),
            html.Button("Help", id="open-help"),
        ]
    )


def _cytoscape(name: str) -> Component:
    canvas: Component = dash_cytoscape.Cytoscape(
        id=f"{name}-cy",
        elements=[],
        layout={"name": "preset"},
        autoRefreshLayout=False,
        autounselectify=True,
        wheelSensitivity=0.2,
        minZoom=0.05,
        maxZoom=6,
        style={"position": "absolute", "inset": 0},
    )
    return canvas


def _panel(name: str, control: Component | None = None) -> Component:
    """The low, wide panel has its note beside its title."""
    title, note = html.H2(id=f"{name}-title"), html.P(id=f"{name}-note", className="note")
    picture = html.Div(
        [html.Canvas(id=f"{name}-grids"), _cytoscape(name)],
        id=f"{name}-picture",
        className="picture",
        role="img",
        **_attributes(aria_labelledby=f"{name}-title {name}-note"),
    )
    parts: list[Component] = [html.Header([title, control]), picture, note]
    if name == "memory":
        parts = [html.Header([title, note]), picture]
    return html.Section(parts, id=name, className="card panel")


def _counters() -> Component:
    rows = [
        html.Div([html.Dt(label), html.Dd(id=name, **_attributes(data_testid=name))], title=hint)
        for name, label, hint in _COUNTERS
    ]
    number = html.B(id="round", **_attributes(data_testid="round"))
    return html.Section(
        [
            html.P(["Round ", number, " of ", html.Span(id="rounds")], id="clock"),
            html.Dl(rows),
            html.P(id="part"),
            html.P(id="bound"),
            html.Ul(id="legend", tabIndex=0, **_attributes(aria_label="Legend")),
        ],
        id="counters",
        className="card",
        **_attributes(aria_label="Counters and legend"),
    )


def _narration() -> Component:
    text = html.P(id="narration", **_attributes(data_testid="narration", aria_live="polite"))
    verdict = html.P(id="verdict", **_attributes(data_testid="verdict", aria_live="polite"))
    return html.Section(
        [html.Div([text, html.P(id="detail")]), html.Div([verdict, html.P(id="path")])],
        id="story",
        className="card",
    )


def _transport() -> Component:
    buttons = [
        html.Button(id=name, title=f"{label} ({key})", **_attributes(aria_label=label))
        for name, label, key in _STRIDES
    ]
    strides = [html.Option("by step", value="step"), html.Option("by round", value="round")]
    speeds = [html.Option(f"{speed}×", value=speed) for speed in ("0.5", "1", "2", "4", "16")]
    plot = dcc.Graph(
        id="timeline",
        figure={
            "layout": {"template": {}, "xaxis": {"visible": False}, "yaxis": {"visible": False}}
        },
        config={"staticPlot": True, "displayModeBar": False},
        responsive=True,
        style={"height": "100%"},
    )
    scrubber = html.Div(
        html.Div(id="cursor"),
        id="scrubber",
        role="slider",
        tabIndex=0,
        **_attributes(aria_label="Round, over the processors of each round", aria_valuenow="0"),
    )
    return html.Section(
        [
            html.Div(buttons, id="strides"),
            html.Div(
                [
                    html.Select(
                        strides, id="stride", **_attributes(aria_label="Stride when playing")
                    ),
                    html.Select(speeds, id="speed", **_attributes(aria_label="Speed")),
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


def _paste_dialog() -> Component:
    return html.Dialog(
        [
            html.H2("Paste a graph", id="paste-title"),
            html.Label(
                "An edge list has two names on each line, or one for a vertex by itself. "
                "A graph6 code works too.",
                htmlFor="paste-text",
            ),
            html.Textarea(
                id="paste-text", rows=12, spellCheck="false", placeholder="a b\nb c\nc d"
            ),
            html.P(id="paste-error", role="alert"),
            html.Footer(
                [
                    html.Button("Close", id="paste-close"),
                    html.Button("Run", id="paste-run", className="primary"),
                ]
            ),
        ],
        id="paste",
        **_attributes(aria_labelledby="paste-title"),
    )


def _help_dialog() -> Component:
    rows = [html.Tr([html.Th(html.Kbd(key)), html.Td(label)]) for _, label, key in _STRIDES]
    return html.Dialog(
        [
            html.H2("Help", id="help-title"),
            html.P(
                "A PRAM is a machine whose processors share one memory and work in lockstep. In "
                "a round, each of them makes a few reads and writes. A step is a line of the "
                "outline, and may take many rounds. Every counter is measured on such a machine. "
                "What is marked “off the clock”, such as a witness, is found afterwards in the "
                "ordinary way, and is not counted."
            ),
            html.Table(html.Tbody(rows)),
            html.P(
                "Click a line of the outline, or drag along the timeline, to go there. Hover "
                "over a vertex, an edge or a cell to light it up in the other panels. Drag "
                "vertices to move them, scroll to zoom, and double-click a picture to reset it."
            ),
            html.Footer(html.Button("Close", id="help-close", className="primary")),
        ],
        id="help",
        **_attributes(aria_labelledby="help-title"),
    )
