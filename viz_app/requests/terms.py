"""A term as the page receives it."""

from functools import cache

from ..export.svg.pen import Box, Pen
from ..export.svg.pictures import draw_panel
from ..scene.model import TERM_PICTURE
from ..scene.scene import Term


@cache
def described(term: Term) -> tuple[str, str, str, dict[str, str]]:
    """Return a term's name, pattern and meaning, and its picture as SVG in each theme."""
    box = Box(0, 0, *TERM_PICTURE)
    pictures = {
        theme: f'<svg viewBox="0 0 {box.w:g} {box.h:g}" aria-hidden="true">'
        f"{''.join(draw_panel(Pen(theme), term.picture, box))}</svg>"
        for theme in ("light", "dark")
        if term.picture
    }
    return term.name, term.regex, term.meaning, pictures
