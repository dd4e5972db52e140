"""Shapes and text as SVG, in the colours of one theme. All text passes through `escaped`."""

import re
from html import escape
from typing import NamedTuple

from ...scene.model import Style
from ...scene.theme import COLORS, mix
from .. import fonts

_NOT_XML = re.compile("[\x00-\x1f\ud800-\udfff\ufffe\uffff]")


def plain(text: str) -> str:
    """Replace the characters that XML forbids with spaces."""
    return _NOT_XML.sub(" ", text)


def escaped(text: str) -> str:
    return escape(plain(text))


class Box(NamedTuple):
    x: float
    y: float
    w: float
    h: float

    def inset(self, left: float, top: float, right: float, bottom: float) -> "Box":
        return Box(self.x + left, self.y + top, self.w - left - right, self.h - top - bottom)


class Paint(NamedTuple):
    line: str
    fill: str
    text: str


class Pen:
    def __init__(self, theme: str) -> None:
        self.colors = COLORS[theme]

    def paint(self, style: Style) -> Paint:
        """Return a style's colours, by the same rule as assets/player/page/theme.js."""
        colors = self.colors
        line, lettering = colors[style.color], colors["muted" if style.color == "faint" else "ink"]
        text = colors["panel"] if style.fill > 0.7 else line if style.width == 0 else lettering
        return Paint(line, mix(line, colors["panel"], min(style.fill, 1)), text)

    def stroke(self, style: Style, dashes: str = "6 3") -> str:
        if style.width == 0:
            return ""
        return (
            f' stroke="{self.colors[style.color]}" stroke-width="{style.width:g}"'
            + f' stroke-dasharray="{dashes}"' * style.dashed
        )

    def rect(self, box: Box, fill: str, radius: float = 0, more: str = "") -> str:
        size = f'x="{box.x:.1f}" y="{box.y:.1f}" width="{box.w:.1f}" height="{box.h:.1f}"'
        return f'<rect {size} rx="{radius:g}" fill="{self.colors.get(fill, fill)}"{more}/>'

    def card(self, box: Box) -> str:
        return self.rect(box, "panel", 7, self.stroke(Style("rule", width=1)))

    def text(
        self,
        words: str,
        x: float,
        y: float,
        size: float,
        color: str = "ink",
        anchor: str = "start",
        bold: bool = False,
        room: float | None = None,
    ) -> str:
        """Draw a line of text, centred on y. To fit `room`, it is shrunk and then truncated."""
        if words and room is not None and (needed := fonts.width(words, size, bold)) > room:
            size = max(size * room / needed, 0.62 * size) - 0.05
            while len(words) > 1 and fonts.width(words, size, bold) > room:
                words = words[:-2] + "…"
        more = f' text-anchor="{anchor}"' * (anchor != "start") + ' font-weight="bold"' * bold
        place = f'x="{x:.1f}" y="{y + 0.35 * size:.1f}" font-size="{size:.1f}"'
        return (
            f'<text {place} fill="{self.colors.get(color, color)}"{more}>{escaped(words)}</text>'
            * bool(words)
        )

    def lines(
        self, lines: list[str], x: float, top: float, size: float, color: str = "ink"
    ) -> list[str]:
        return [
            self.text(line, x, top + 1.25 * size * (k + 0.5), size, color)
            for k, line in enumerate(lines)
        ]


def wrapped(text: str, size: float, room: float, indent: float = 0) -> list[str]:
    """Wrap text to the width `room`, with the first line indented. Long words are broken."""
    lines, line = list[str](), ""
    for word in re.sub(r"O\(.*?\)", lambda bound: bound[0].replace(" ", "\xa0"), text).split(" "):
        start = indent * (not lines)
        if (line or start) and start + fonts.width(f"{line} {word}", size) > room:
            lines, line = [*lines, line], ""
        line = f"{line} {word}" if line else word
        while fonts.width(line, size) > room:
            cut = next(
                k
                for k in range(len(line) - 1, 0, -1)
                if fonts.width(line[:k], size) <= room or k == 1
            )
            lines, line = [*lines, line[:cut]], line[cut:]
    return [*lines, line] if line else lines
