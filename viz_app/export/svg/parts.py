"""The parts of a slide that the offline player shows one at a time on a small screen."""

from . import lecture
from .pen import Box
from .slide import COUNTERS, OUTLINE, PICTURES, Slides


def parts_of(slides: Slides) -> dict[str, Box]:
    """Map the name of each tab to its part of the slide. A figure of one panel has no tabs."""
    if slides.choices.panel:
        return {}
    whole = Box(0, 0, *slides.view)
    if slides.is_lecture:
        return {"Picture 1": lecture.PICTURES[0], "Picture 2": lecture.PICTURES[1], "Slide": whole}
    pictures = dict(zip(("Picture 1", "Picture 2", "Inside"), PICTURES, strict=True))
    return {**pictures, "Steps": OUTLINE, "Figures": COUNTERS, "Slide": whole}
