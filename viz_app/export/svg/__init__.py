"""The one SVG writer. Every other format is made from what it draws."""

from .slide import Slides

__all__ = ["Slides"]
