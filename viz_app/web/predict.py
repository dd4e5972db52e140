"""The skeleton of predict mode."""

from dash import html
from dash.development.base_component import Component


def predict_button() -> Component:
    return html.Button("Predict", id="predict")


def predict_card() -> Component:
    return html.Section(id="question", hidden=True)
