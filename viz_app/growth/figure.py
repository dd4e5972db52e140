"""A study as one SVG slide, for static files: a legend over the plots, and the notes."""

from collections.abc import Iterator
from math import ceil
from typing import NamedTuple

from ..export import fonts
from ..export.svg.pen import Box, Pen, escaped, wrapped
from ..words import listing
from .curves import plots
from .legend import heading, legend_rows
from .notes import notes
from .plot import TEXT, draw_plot
from .study import Study

SLIDE = (1280, 720)
MARGIN, ROW, NOTE = 24, 24, 14
PLOT_HEIGHT, STACKED_HEIGHT = 350, 258  # for a single row of plots, and for each of several
COLUMNS = 2


class Figure(NamedTuple):
    svg: str
    width: int
    height: int


def for_file(study: Study, theme: str, with_font: bool = False) -> Figure:
    """Draw a slide with a heading, the plots and the notes. Many notes make it taller."""
    pen, width = Pen(theme), SLIDE[0]
    room = width - 2 * MARGIN
    lines = [text for note in notes(study) for text in wrapped(note, NOTE, room)]
    legend, top = _legend(pen, study, Box(MARGIN, 58, room, 0))
    foot = 1.25 * NOTE * len(lines) + MARGIN
    height = max(SLIDE[1], ceil(top + _height(study) + 50 + foot))
    parts = [
        pen.rect(Box(0, 0, width, height), "panel"),
        pen.text(heading(study), MARGIN, 32, 23, bold=True, room=room),
        *legend,
        *_plots(pen, study, Box(MARGIN, top, room, height - foot - top - 12)),
        *pen.lines(lines, MARGIN, height - foot + 4, NOTE),
    ]
    body = "\n".join(parts)
    style = f"<style>{fonts.embedded(body)}</style>\n" if with_font else ""
    return _document(study, style + body, width, height)


def _height(study: Study) -> int:
    rows = ceil(len(plots(study)) / COLUMNS)
    return PLOT_HEIGHT if rows == 1 else rows * STACKED_HEIGHT


def _document(study: Study, body: str, width: int, height: int) -> Figure:
    name = f"Rounds and work of {listing(s.name for s in study.plan.subjects)}. {study.inputs}"
    svg = (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" '
        f'viewBox="0 0 {width} {height}" font-family="{fonts.FAMILIES}" role="img" '
        f'aria-label="{escaped(name)}">\n{body}\n</svg>\n'
    )
    return Figure(svg, width, height)


def _plots(pen: Pen, study: Study, box: Box) -> Iterator[str]:
    drawn = plots(study)
    w, h = (box.w + 16) / COLUMNS, (box.h + 8) / ceil(len(drawn) / COLUMNS)
    for k, plot in enumerate(drawn):
        place = Box(box.x + k % COLUMNS * w, box.y + k // COLUMNS * h, w - 16, h - 8)
        yield from draw_plot(pen, plot, study.plan.sizes, study.size_unit, place)


def _legend(pen: Pen, study: Study, box: Box) -> tuple[list[str], float]:
    """Draw a row for the algorithms and one for the kinds of curve, and return where they end."""
    parts, y = [], box.y - ROW / 2
    for entries in legend_rows(pen, study):
        x, y = box.x, y + ROW
        for _, words, draw in entries:
            width = 44 + fonts.width(words, TEXT)
            if x > box.x and x + width > box.x + box.w:
                x, y = box.x, y + ROW
            parts += [draw(x + 18, y), pen.text(words, x + 44, y, TEXT, room=box.w - 44)]
            x += width + 26
    return parts, y + ROW
