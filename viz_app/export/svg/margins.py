"""The parts of a slide around its pictures: the pseudocode, the legend and the timeline."""

from collections.abc import Callable, Iterator, Sequence
from itertools import groupby
from math import log

from ...lessons import Lesson
from ...scene.model import Key, Style
from ...scene.scene import Scene
from ...scene.theme import mix
from .pen import Box, Pen, wrapped

CAPTION = "Work per round, on a log scale"

Layout = Callable[[float], tuple[list[str], float]]  # takes a font size; gives parts and bottom


def largest_that_fits(layout: Layout, size: float, bottom: float) -> list[str]:
    while (tried := layout(size))[1] > bottom and size > 4:
        size -= 0.5
    return tried[0]


def pseudocode(pen: Pen, lesson: Lesson, scene: Scene, box: Box) -> list[str]:
    """Draw every procedure's name, the current one's lines, and the current line's stand-in."""
    if lesson.outline.is_code:
        return _source(pen, lesson, scene, box)
    lines, credit = lesson.outline.lines, wrapped(f"After {lesson.paper}", 10.5, box.w)
    stand_in = "" if scene.line is None else str(lines[scene.line].stand_in or "")
    floor = box.y + box.h - 13.2 * len(credit)

    def layout(size: float, is_roomy: bool = False) -> tuple[list[str], float]:
        parts, y, number = [], box.y, 0
        for procedure in lesson.outline.procedures:
            is_current = number <= (scene.line or 0) < number + len(procedure.lines)
            parts.append(
                pen.text(
                    procedure.heading[0],
                    box.x,
                    y + size,
                    size,
                    "accent" if is_current else "ink",
                    bold=True,
                    room=box.w,
                )
            )
            purpose = (
                wrapped(procedure.heading[1], 0.88 * size, box.w) if is_current or is_roomy else []
            )
            parts += pen.lines(purpose, box.x, y + 1.65 * size, 0.88 * size, "muted")
            y += size * (1.8 + 1.1 * len(purpose))
            for k, line in enumerate(procedure.lines if is_current else (), number):
                indent = size * (2.9 if line.indent else 1.3)
                text, is_lit = wrapped(line.text, size, box.w - indent), k == scene.line
                height = size * (1.25 * len(text) + 0.4)
                parts += [pen.rect(Box(box.x - 4, y, box.w + 8, height), "accent", 5)] * is_lit
                parts.append(
                    pen.text(
                        line.number,
                        box.x,
                        y + 0.83 * size,
                        0.9 * size,
                        "panel" if is_lit else "muted",
                    )
                )
                parts += pen.lines(
                    text, box.x + indent, y + 0.2 * size, size, "panel" if is_lit else "ink"
                )
                y += height
            number += len(procedure.lines)
        text = wrapped(stand_in, 0.82 * size, box.w)
        height = 1.03 * size * len(text) + 6
        return [*parts, *pen.lines(text, box.x, floor - height, 0.82 * size, "muted")], y + height

    with_every_purpose, bottom = layout(13, is_roomy=True)
    parts = with_every_purpose if bottom <= floor else largest_that_fits(layout, 13, floor)
    return [*parts, *pen.lines(credit, box.x, floor, 10.5, "muted")]


def _source(pen: Pen, lesson: Lesson, scene: Scene, box: Box) -> list[str]:
    """Draw a program's source. A long one is cut to the lines around those that are running."""
    (title, purpose), lines, size = lesson.outline.procedures[0].heading, lesson.outline.lines, 12
    first, end = scene.code.lit if scene.code else (0, 0)
    about = wrapped(purpose, 11.5, box.w)
    parts = [
        pen.text(title, box.x, box.y + 13, 13, "accent", bold=True, room=box.w),
        *pen.lines(about, box.x, box.y + 22, 11.5, "muted"),
    ]
    rows = []  # each with its number, its indentation, its text, and whether it is lit
    for line in lines:
        indent = 23 + 9 * min(line.indent, 6)
        for k, text in enumerate(wrapped(line.text, size, box.w - indent - 6)):
            is_lit = first < int(line.number) <= end
            rows.append((line.number * (not k), indent + 6 * bool(k), text, is_lit))
    top, pitch = box.y + 28 + 14.4 * len(about), 18
    room = int((box.y + box.h - top) / pitch)
    lit = [k for k, row in enumerate(rows) if row[-1]] or [0]
    start = max(min(lit[0] - max(room - len(lit), 0) // 2, len(rows) - room), 0)
    tone = "alert" if scene.verdict and scene.verdict.is_conflict else "accent"
    for k, (number, indent, text, is_lit) in enumerate(rows[start : start + room]):
        y = top + pitch * (k + 0.5)
        parts += [
            pen.rect(Box(box.x - 4, y - pitch / 2, box.w + 8, pitch + 0.4), tone) * is_lit,
            pen.text(number, box.x, y, 10.5, "panel" if is_lit else "muted", room=21),
            pen.text(text, box.x + indent, y, size, "panel" if is_lit else "ink"),
        ]
    return parts


def legend(pen: Pen, keys: Sequence[Key], box: Box, columns: int = 1) -> list[str]:
    width = box.w / columns

    def layout(size: float) -> tuple[list[str], float]:
        parts, tops = [], [box.y] * columns
        for key in keys:
            column = tops.index(min(tops))
            x, y, text = (
                box.x + column * width,
                tops[column],
                wrapped(key.style.meaning, size, width - 34),
            )
            parts.append(swatch(pen, key, x, y + 0.62 * size * len(text), size))
            parts += pen.lines(text, x + 31, y, size)
            tops[column] += size * (1.25 * len(text) + 0.35)
        return parts, max(tops)

    return largest_that_fits(layout, 12, box.y + box.h)


def swatch(pen: Pen, key: Key, x: float, y: float, size: float) -> str:
    style = key.style._replace(width=min(key.style.width, 4))
    if key.shape == "halo":
        return pen.rect(Box(x + 6, y - 7, 14, 14), "halo", 7, ' opacity="0.6"')
    if key.shape in ("round", "box"):
        w = size if key.shape == "round" else 18
        radius = size / 2 * (key.shape == "round")
        return pen.rect(
            Box(x + 13 - w / 2, y - size / 2, w, size),
            pen.paint(style).fill,
            radius,
            pen.stroke(style, "4 2"),
        )
    head = f'<path d="M{x + 16:.1f} {y - 5:.1f}l10 5-10 5z" fill="{pen.colors[style.color]}"/>'
    is_arrow = key.shape == "arrow"
    return (
        f'<path d="M{x + 1:.1f} {y:.1f}h{17 if is_arrow else 24}"{pen.stroke(style, "4 2")}/>'
        + head * is_arrow
    )


def bands(names: Sequence[str], edges: Sequence[float]) -> Iterator[tuple[str, float, float]]:
    """Yield (name, start, end) for each stretch of consecutive rounds with the same name."""
    end = 0
    for name, rounds in groupby(names):
        start, end = end, end + len(list(rounds))
        yield name, edges[start], edges[end]


def timeline(
    pen: Pen,
    names: Sequence[str],
    works: Sequence[int],
    edges: Sequence[float],
    box: Box,
    has_words: bool = True,
) -> list[str]:
    """Draw the work of each round on a log scale, with a named band for each procedure."""
    xs, top, parts = [box.x + box.w * edge for edge in edges], log(2 * max(*works, 1)), []
    for k, (name, left, right) in enumerate(bands(names, xs)):
        band = Box(left, box.y, right - left, box.h)
        shade = mix(pen.colors["muted"], pen.colors["panel"], 0.15 if k % 2 else 0.05)
        parts.append(pen.rect(band, shade))
        if has_words and band.w > 30:
            parts.append(pen.text(name, band.x + 3, box.y + 7, 10.5, room=band.w - 6))
    floor = box.y + box.h
    heights = (floor - (box.h - 15) * log(2 * count) / top if count else floor for count in works)
    outline = "".join(f"V{y:.1f}H{xs[k + 1]:.1f}" for k, y in enumerate(heights))
    fill = pen.paint(Style("accent", 0.45)).fill
    parts.append(f'<path d="M{box.x:.1f} {floor:.1f}{outline}V{floor:.1f}z" fill="{fill}"/>')
    return parts + has_words * [
        pen.rect(Box(box.x + box.w / 2 - 80, floor - 12, 160, 12), "panel", 3),
        pen.text(CAPTION, box.x + box.w / 2, floor - 6, 9.5, anchor="middle"),
    ]
