"""Take a run into slides, notes or a course page, with no browser and no system library."""

from .exporter import export

__all__ = ["export"]
