"""The skeleton of the Growth dialog."""

from dash import html
from dash.development.base_component import Component

from algorithms import names

from ...graphs.cotrees import COTREES
from ...graphs.generators import FAMILIES
from ...growth.files import WRITERS
from ...growth.legend import title_of
from .parts import attributes, dialog, row


def growth_dialog() -> Component:
    titles = {name: title_of(name) for name in names()}
    families = {name: family.title for name, family in (FAMILIES | COTREES).items()}
    choices = [
        row("growth-first", "Algorithm", titles),
        html.Button(id="growth-compare", **attributes(aria_pressed="false")),
        row("growth-second", "Compare with", {"": "Nothing", **titles}),
        row("growth-third", "And with", {"": "Nothing", **titles}),
        row("growth-family", "Family", {"": "A suitable one", **families}),
        row("growth-sizes", "Sizes", None),
        row("growth-seed", "Seed", None),
    ]
    saving = [html.Button(suffix.upper(), value=suffix) for suffix in WRITERS]
    return dialog(
        "growth",
        "Growth",
        html.Div(choices, id="growth-choices"),
        html.Section(id="growth-results", tabIndex=0, **attributes(aria_label="Results")),
        html.Fieldset([html.Legend("Save as"), *saving], id="growth-save"),
        html.P(id="growth-status", role="status"),
        action="Measure",
    )
