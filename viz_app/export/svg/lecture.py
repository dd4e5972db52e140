"""A slide for the lecture hall, laid out as assets/player/present/present.css lays out the page."""

from collections.abc import Sequence
from functools import partial

from ...scene.model import Key, Panel
from ...scene.scene import Scene
from ...scene.text import balanced
from ...teaching.present_layout import SWATCH
from .. import fonts
from .margins import largest_that_fits, swatch
from .pen import Box, Pen, wrapped
from .pictures import draw_panel, note_of
from .story import headed

WIDTH, HEIGHT, MARGIN = 1280, 720, 14
TITLE, KEYS = Box(0, 0, WIDTH, 37), Box(MARGIN, 545, WIDTH - 2 * MARGIN, 33)
PICTURES = (Box(5, 40, 630, 504), Box(645, 40, 630, 504))
STORY, PROGRESS = Box(0, 579, WIDTH, 135), Box(0, 714, WIDTH, 6)


def upper_half(pen: Pen, scene: Scene, is_grey: bool) -> list[Sequence[str]]:
    """Draw the title, the pictures and the legend, in groups as `Slides.groups` returns them."""
    panels, verdict, room = scene.presented, list[str](), KEYS
    if scene.verdict:
        width = min(fonts.width(scene.verdict.text, 20, True) + 28, KEYS.w / 2)
        box, room = KEYS.inset(KEYS.w - width, 2, 0, 2), KEYS.inset(0, 0, width + MARGIN, 0)
        middle = (box.x + width / 2, box.y + box.h / 2)
        verdict = [
            pen.rect(box, "green" if scene.verdict.yes and not is_grey else "alert", 6),
            pen.text(scene.verdict.text, *middle, 20, "panel", "middle", True, width - 20),
        ]
    lights = (scene.spotlight, ())
    return [
        _title(pen, scene),
        *(_picture(pen, *each) for each in zip(panels, PICTURES, lights, strict=True)),
        [*_legend(pen, scene.presented_legend, room), *verdict],
    ]


def lower_half(pen: Pen, scene: Scene, progress: float) -> list[Sequence[str]]:
    box, reasons = STORY.inset(MARGIN, 5, MARGIN, 2), scene.reasons or [("", scene.detail)]

    def telling(size: float) -> tuple[list[str], float]:
        lines = balanced(partial(wrapped, scene.narration, size), box.w)
        width = (box.w + 16) / len(reasons)
        height = 1.25 * size * len(lines)
        top = bottom = box.y + max(height, 60) + 4
        parts = pen.lines(lines, box.x, (box.y + top - 4 - height) / 2, size)
        for k, (words, color) in enumerate(zip(reasons, ("accent", "green"), strict=False)):
            place = Box(box.x + k * width + 12, top, width - 28, 0)
            text, height = headed(pen, *words, place, size * 2 / 3, color)
            bar = pen.rect(Box(place.x - 12, top, 3.5, height), color if words[0] else "rule")
            parts, bottom = [*parts, bar, *text], max(bottom, top + height)
        return parts, bottom

    return [
        [pen.rect(STORY, "page"), *largest_that_fits(telling, 24, box.y + box.h)],
        [pen.rect(PROGRESS, "rule"), pen.rect(PROGRESS._replace(w=WIDTH * progress), "accent")],
    ]


def _title(pen: Pen, scene: Scene) -> list[str]:
    parts, x, y, step = [pen.rect(TITLE, "page")], WIDTH - MARGIN + 0.0, TITLE.h / 2, scene.step
    for name, count in (
        ("Work", step.work),
        ("Most processors", step.peak),
        ("Rounds", step.rounds),
    ):
        parts.append(pen.text(f"{count:,}", x, y + 8.5, 18, "accent", "end", bold=True))
        x -= fonts.width(f"{count:,}", 18, True) + 6
        parts.append(pen.text(name, x, y + 9.2, 16, "muted", "end"))
        x -= fonts.width(name, 16) + 16
    parts.append(pen.text("This step", x + 16, y - 8.5, 16, bold=True))
    phase, line = scene.present_layout.title
    indent, room = fonts.width(phase, 18, True) + 11, x - MARGIN
    is_long = bool(line) and indent + fonts.width(line, 18) > room
    size, indent, apart = (16, 0, 8.5) if is_long else (18, indent, 0)
    return [
        *parts,
        pen.text(phase, MARGIN, y - apart, size, "accent", bold=True, room=room),
        pen.text(line, MARGIN + indent, y + apart, size, room=room),
    ]


def _picture(pen: Pen, panel: Panel, box: Box, lit: Sequence[str]) -> list[str]:
    x, room = box.x + 9, box.w - 9
    return [
        pen.rect(Box(box.x - 5.5, box.y + 8, 1, box.h - 16), "rule") * (box is PICTURES[1]),
        pen.text(panel.title, x, box.y + 13, 17.5, bold=True, room=room),
        pen.text(note_of(panel), x, box.y + box.h - 10, 16, "muted", room=room),
        *draw_panel(pen, panel, box.inset(0, 26, 0, 20), lit),
    ]


def _legend(pen: Pen, keys: Sequence[Key], box: Box) -> list[str]:
    """Draw the legend as one centred line."""

    def layout(size: float) -> tuple[list[str], float]:
        widths = [fonts.width(key.style.meaning, size) + SWATCH for key in keys]
        parts, x, y = [], box.x + (box.w + 16 - sum(widths)) / 2, box.y + box.h / 2
        for key, width in zip(keys, widths, strict=True):
            parts += [swatch(pen, key, x, y, 13), pen.text(key.style.meaning, x + 29, y, size)]
            x += width
        return parts, sum(widths) - 16

    return largest_that_fits(layout, 16, box.w)
