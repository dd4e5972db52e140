"""What the pictures of the primitives share."""

from typing import NamedTuple

from ...scene.model import Panel, Style

READ = Style("blue", 0.14, 1.5, dashed=True, meaning="cell read")
WRITTEN = Style("orange", 0.3, 2, meaning="new value")
RESTING = Style("muted", width=1.2)
WAITING = Style("faint", width=1, dashed=True)


class Picture(NamedTuple):
    panel: Panel
    subject: str  # the name of the array that the primitive works on
    how: str  # what this round does
    processors: range  # the processors in the picture, one of which becomes the example
