"""The Growth dialog and its requests."""

from dash.development.base_component import Component
from flask import Blueprint

from .parts import dialog


def growth_dialog() -> Component:
    return dialog("growth", "Growth")


def growth_routes(max_vertices: int) -> Blueprint:
    return Blueprint("growth", __name__)
