"""The skeleton of the program editor, which takes the outline's place."""

from dash import html
from dash.development.base_component import Component

from algorithms.pram.models import PARALLEL_MODELS

from .parts import attributes, dialog

_CHECKS = ("answers", "model", "rounds", "work")
_UNJUDGED = "Rounds and work are not yet meaningful."
_ABOUT_VERSIONS = (
    "The editor keeps every text that has passed the exercise, the last ten that ran, and the last "
    "ten that Reset, Restore or another tab replaced."
)


def program_panel() -> Component:
    models = [html.Option(f"on {m.value}", value=m.value.lower()) for m in PARALLEL_MODELS]
    return html.Section(
        [
            _bar(
                html.Select(id="program-menu", **attributes(aria_label="Example or exercise")),
                _button("Open", "open", "Open a program or an exercise"),
                _button("Save", "save", "Save the program"),
                _button("Versions", "versions", "Versions of this program"),
                _button("Reset", "reset", "Reset the text to its start"),
                _button("Remove", "remove", "Remove this entry and its versions"),
            ),
            _statement(),
            html.Div(id="program-text"),
            html.Div(id="program-problems", role="status"),
            _results(),
            _bar(
                html.Button("Run", id="program-run", className="primary", title="Ctrl+Enter"),
                html.Select(
                    [html.Option("on its own model", value=""), *models],
                    id="program-model",
                    **attributes(aria_label="Model"),
                ),
                html.Button("Check", id="program-check", hidden=True),
                html.P(["Ctrl+Enter runs", html.Br(), "Esc leaves the text"], id="program-keys"),
            ),
        ],
        id="program",
        className="card",
        **attributes(aria_label="Program editor"),
    )


def program_dialogs() -> list[Component]:
    plot = [html.Div(id="verdict-plot-picture"), html.P(id="verdict-plot-detail")]
    versions = [
        html.Select(id="versions-list", size=5, **attributes(aria_label="Earlier texts")),
        html.Pre(id="versions-text", tabIndex=0),
    ]
    return [
        dialog("verdict-plot", "Measured growth", *plot),
        dialog(
            "versions",
            "Versions",
            html.P(_ABOUT_VERSIONS, className="hint"),
            html.Div(versions, id="versions-found"),
            html.P("This program has no earlier text yet.", id="versions-none"),
            action="Restore",
        ),
    ]


def _statement() -> Component:
    return html.Div(
        [
            _bar(
                html.H2(id="program-title"),
                html.Button("✓ Passed: see your solution", id="program-passed", hidden=True),
            ),
            html.P(id="program-statement"),
            html.P(id="program-demands"),
            html.Ol(id="program-hints", **attributes(aria_live="polite")),
            _bar(
                html.Button(id="program-hint"),
                html.A("Open its lesson", id="program-lesson", href="?"),
            ),
        ],
        id="program-brief",
        hidden=True,
    )


def _results() -> Component:
    verdicts = [html.Button(name.capitalize(), value=name) for name in _CHECKS]
    return html.Div(
        [
            html.Div(verdicts, id="program-verdicts", className="program-bar"),
            html.P(id="program-detail", role="status", tabIndex=0),
            _bar(
                html.Button("Run on this input", id="program-replay"),
                html.Button("Show the plot", id="program-plot"),
                html.Button("Next exercise", id="program-next"),
                html.P("The text has changed since.", id="program-outdated", className="hint"),
                html.P(_UNJUDGED, id="program-unjudged", className="hint"),
            ),
        ],
        id="program-results",
        hidden=True,
    )


def _bar(*parts: Component) -> Component:
    return html.Div(parts, className="program-bar")


def _button(label: str, name: str, meaning: str) -> Component:
    return html.Button(label, id=f"program-{name}", title=meaning, **attributes(aria_label=meaning))
