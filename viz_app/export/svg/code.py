"""The Code tab of the bottom panel: the source of the round's function."""

from ...scene.scene import Listing
from .. import fonts
from .pen import Box, Pen

SIZE, LEADING = 12, 15
_COLORS = {"keyword": "accent", "string": "green", "comment": "muted"}


def draw_listing(pen: Pen, listing: Listing, box: Box) -> list[str]:
    """Draw as many lines as fit, with the running function in the middle or from its first line."""
    (first, end), rows = listing.lit, int(box.h // LEADING)
    top = max(min(first - max(rows - (end - first), 0) // 2, len(listing.lines) - rows), 0)
    parts = []
    for row, pieces in enumerate(listing.lines[top : top + rows]):
        x, y = box.x + 10, box.y + row * LEADING
        if first <= top + row < end:
            parts.append(pen.rect(Box(box.x, y, box.w, LEADING), "page"))
            parts.append(pen.rect(Box(box.x, y, 4, LEADING), "accent"))
        for kind, text in pieces:
            words, is_bold = text.lstrip(), kind == "keyword"
            # The font is proportional, and its spaces are too narrow to show an indentation.
            x += (len(text) - len(words)) * (
                0.6 * SIZE if x == box.x + 10 else fonts.width(" ", SIZE)
            )
            if (room := box.x + box.w - x) > SIZE:
                color = _COLORS.get(kind, "ink")
                parts.append(
                    pen.text(words, x, y + LEADING / 2, SIZE, color, bold=is_bold, room=room)
                )
            x += fonts.width(words, SIZE, is_bold)
    return parts
