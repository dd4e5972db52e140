"""Pieces that the page's skeleton repeats."""

from collections.abc import Mapping
from html import escape
from typing import Any

import dash_cytoscape
from dash import html
from dash.development.base_component import Component

_HTML_NAMES = {"className": "class", "htmlFor": "for"}


def as_html(part: Any) -> str:
    """Render static components as HTML, which a browser parses far faster than Dash mounts them."""
    if isinstance(part, list | tuple):
        return "".join(map(as_html, part))
    if not isinstance(part, Component):
        return escape(str(part or ""))
    described = part.to_plotly_json()  # type: ignore[no-untyped-call]
    tag, props = described["type"].lower(), described["props"]
    inside = as_html(props.pop("children", None))
    named = (
        f' {_HTML_NAMES.get(k, k)}="{escape(str(v))}"' for k, v in props.items() if v is not False
    )
    return f"<{tag}{''.join(named)}>{inside}</{tag}>"


def attributes(**named: str) -> dict[str, Any]:
    return {name.replace("_", "-"): value for name, value in named.items()}


def cytoscape(name: str) -> Component:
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


def row(id: str, label: str, options: Mapping[str, str] | None) -> Component:
    """Make a labelled menu, or a one-line text box if `options` is None."""
    control: Component = html.Textarea(id=id, rows=1, spellCheck="false")
    if options is not None:
        control = html.Select([html.Option(t, value=value) for value, t in options.items()], id=id)
    return html.Div([html.Label(label, htmlFor=id), control], id=f"{id}-row", className="row")


def dialog(
    name: str, title: str, *parts: Component, action: str = "", below: Component | None = None
) -> Component:
    """Make a dialog of these parts, an error line, `below`, and buttons for Close and `action`."""
    buttons = [html.Button("Close", id=f"{name}-close")]
    buttons += [html.Button(action, id=f"{name}-run", className="primary")] * bool(action)
    return html.Dialog(
        [
            html.H2(title, id=f"{name}-title"),
            *parts,
            html.P(id=f"{name}-error", role="alert", className="error"),
            *([] if below is None else [below]),
            html.Footer(buttons),
        ],
        id=name,
        **attributes(aria_labelledby=f"{name}-title"),
    )
