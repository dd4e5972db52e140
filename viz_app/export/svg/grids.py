"""Tables and heat maps, as assets/player/pictures/grids.js draws them."""

import re

from ...scene.model import Grid, Style
from ...scene.theme import mix
from .pen import Box, Pen


def draw_grid(pen: Pen, grid: Grid) -> list[str]:
    w, h, columns = grid.cell_w, grid.cell_h, len(grid.columns)
    frame = Box(grid.x, grid.y, w * columns, h * len(grid.rows))
    size = min(15 if h > 24 else 12, h - 1.5) if grid.texts else 12
    headings = [
        *(
            pen.text(
                row.label,
                grid.x - 4,
                grid.y + (r + 0.5) * h,
                min(size, h - 1.5),
                anchor="end",
                room=grid.x - grid.left - 4,
            )
            for r, row in enumerate(grid.rows)
        ),
        *(
            pen.text(
                line, grid.x + (c + 0.5) * w, grid.y - 7 - 12 * k, size, anchor="middle", room=w - 1
            )
            for c, column in enumerate(grid.columns)
            for k, line in enumerate(reversed(column.label.split("\n")))
        ),
    ]
    return [
        pen.text(grid.title, grid.left, grid.top + 9, 12, bold=True),
        pen.rect(frame, "none", more=pen.stroke(Style("rule", width=1))) + "".join(headings),
        *_cells(pen, grid),
        _values(pen, grid, size),
    ]


def _cells(pen: Pen, grid: Grid) -> list[str]:
    """Draw one path for each style. In a heat map, equal neighbours in a row are merged."""
    w, h, columns = grid.cell_w, grid.cell_h, len(grid.columns)
    gap = bool(grid.texts or (grid.round and min(w, h) >= 6))
    paths = []
    for shade, style in enumerate(grid.styles):
        cells = [
            f"M{grid.x + run.start() * w + gap:.1f} {grid.y + r * h + gap:.1f}"
            f"h{len(run[0]) * w - 2 * gap:.1f}v{h - 2 * gap:.1f}h{2 * gap - len(run[0]) * w:.1f}z"
            for r in range(len(grid.rows))
            for run in re.finditer(
                re.escape(chr(ord("a") + shade)) + "+" * (not gap),
                grid.shades[r * columns : (r + 1) * columns],
            )
        ]
        if cells and (style.fill or style.width):
            look = f'fill="{pen.paint(style).fill}"{pen.stroke(style, "3 2")}'
            paths.append(f'<path d="{"".join(cells)}" {look}/>')
    return paths


def _values(pen: Pen, grid: Grid, size: float) -> str:
    pale, texts = mix(pen.colors["muted"], pen.colors["panel"], 0.69), []
    for k, text in enumerate(grid.texts):
        r, c = divmod(k, len(grid.columns))
        is_empty = grid.numeric[r] if text == "0" else text in ("·", "∞")
        x, y = grid.x + (c + 0.5) * grid.cell_w, grid.y + (r + 0.5) * grid.cell_h
        texts.append(
            pen.text(text, x, y, size, pale if is_empty else "ink", "middle", room=grid.cell_w - 5)
        )
    return "".join(texts)
