"""The foot of a slide: what happened, why, why it is fast, and what is known by now."""

from ...scene.model import Style
from ...scene.scene import Scene
from ...teaching.lesson import Lesson
from .. import fonts
from .margins import largest_that_fits
from .pen import Box, Pen, wrapped

STANDING = 232  # the width of the box that says what is known


def story(pen: Pen, lesson: Lesson, scene: Scene, whole: Box) -> list[str]:
    heading, known = scene.standing(lesson.outline.summary)
    box = whole.inset(0, 0, STANDING + 14, 0)
    reasons = scene.reasons or [("", scene.detail)]

    def telling(size: float) -> tuple[list[str], float]:
        lines, width = wrapped(scene.narration, size, box.w), box.w / len(reasons)
        top = box.y + 1.25 * size * max(len(lines), 2) + 5
        parts, bottom = (
            pen.lines(lines, box.x, (box.y + top - 5) / 2 - 0.625 * size * len(lines), size),
            top,
        )
        for k, (words, color) in enumerate(zip(reasons, ("accent", "green"), strict=False)):
            place = Box(box.x + k * width + 10, top, width - 22, 0)
            text, height = headed(pen, *words, place, 0.86 * size, color)
            parts += [
                pen.rect(Box(place.x - 10, top, 3, height), color if words[0] else "rule"),
                *text,
            ]
            bottom = max(bottom, top + height)
        return parts, bottom

    def standing(size: float) -> tuple[list[str], float]:
        place = whole.inset(whole.w - STANDING + 7, 0, 7, 0)
        height = headed(pen, heading, known, place, size)[1]
        place = place._replace(y=whole.y + (whole.h - height) / 2, h=height)
        frame = pen.rect(
            place.inset(-7, -4, -7, -4), "none", 5, pen.stroke(Style("green", width=2))
        )
        is_new = heading == "Now known"
        parts, _ = headed(pen, heading, known, place, size, "green" if is_new else "muted")
        return [frame * is_new, *parts], whole.y + height + 8

    floor = box.y + box.h
    return [*largest_that_fits(telling, 16.5, floor), *largest_that_fits(standing, 13, floor)]


def headed(
    pen: Pen, heading: str, text: str, box: Box, size: float, color: str = "ink"
) -> tuple[list[str], float]:
    """Draw a paragraph that starts with a bold heading, and return it with its height."""
    if not text:
        return [], 0
    indent = (fonts.width(heading, size, True) + 0.5 * size) * bool(heading)
    first, *rest = wrapped(text, size, box.w, indent)
    middle = box.y + 0.625 * size
    return [
        pen.text(heading, box.x, middle, size, color, bold=True),
        pen.text(first, box.x + indent, middle, size),
        *pen.lines(rest, box.x, box.y + 1.25 * size, size),
    ], 1.25 * size * (len(rest) + 1)
