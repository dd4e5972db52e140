"""What the checks of certificates share: two counters that must meet, and the words on the cost."""

from dataclasses import replace

from ...scene.model import CANVAS, Node, Panel, Style, Thing
from ...scene.shapes import caption
from ...teaching.lesson import Frame
from ...words import counted

ROOM = 40  # the height that the counters take below a picture of the size CANVAS


def cost_of_check(pairs: str) -> str:
    return (
        f"Each edge is tested, and {pairs}, up to the first that is no edge: at most m + 1 pairs, "
        "so O(n + m)."
    )


def with_counters(panel: Panel, left: tuple[int, str], right: tuple[int, str]) -> Panel:
    """Add two counters, each a number and its noun, whose bars touch if the numbers agree."""
    (width, height), most = panel.size, max(left[0], right[0])
    zoom = max(width / CANVAS[0], height / CANVAS[1])
    half, y, agree = width / 2 - 24 * zoom, height + 10 * zoom, left[0] == right[0]
    sign = "=" if agree else "≠"
    things: list[Thing] = [
        caption("counters", width / 2, y, sign, "ink" if agree else "alert", 17 * zoom)
    ]
    for side, (count, noun), color in ((-1, left, "blue"), (1, right, "green")):
        x, text = width / 2 + side * half / 2, counted(count, noun)
        things.append(caption(f"counter{side}", round(x, 1), y, text, color, 15 * zoom))
        if count:  # a gap is drawn wide enough to be seen
            length = half * (1 if count == most else min(count / most, 0.92)) - 0.5
            at = round(width / 2 + side * (half - length / 2), 1), round(y + 18 * zoom, 1)
            style = Style(color, 0.7, 0)
            things.append(Node(f"meter{side}", *at, "", style, round(length, 1), 8 * zoom, "box"))
    size = width, round(height + ROOM * zoom)
    return replace(panel, things=(*panel.things, *things), size=size)


def with_edges_and(noun: str, panel: Panel, frame: Frame) -> Panel:
    """Add the counters of a certificate that has passed its check."""
    return with_counters(panel, (frame.about["edges"], "edge"), (frame.about["pairs"], noun))


def with_paths_and_triangles(panel: Panel, frame: Frame) -> Panel:
    paths, triangles = frame.about["paths"], frame.about["triangles"]
    return with_counters(panel, (paths, "path"), (triangles, "triangle"))
