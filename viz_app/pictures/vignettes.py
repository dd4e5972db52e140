"""The former names of `examples.py`, until every lesson imports that."""

from .examples import STRESSED
from .examples import draw_example as vignette

__all__ = ["STRESSED", "vignette"]
