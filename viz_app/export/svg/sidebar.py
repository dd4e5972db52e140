"""The right edge of a slide: counters, the legend, and new terms or the inset."""

from ...scene.model import Style
from ...scene.scene import MODELS, Scene
from .. import fonts
from .margins import legend
from .pen import Box, Pen, wrapped
from .pictures import draw_panel
from .story import headed


def sidebar(pen: Pen, scene: Scene, box: Box) -> list[str]:
    c, step, right = scene.counters, scene.step, box.x + box.w
    parts = [pen.text("This step", box.x, box.y + 9, 14, bold=True)]
    own = {"Rounds": step.rounds, "Most processors": step.peak, "Work": step.work}
    for k, (name, count) in enumerate(own.items()):
        y, room = box.y + 29 + 20 * k, box.w - fonts.width(name, 14) - 6
        parts.append(pen.text(name, box.x, y, 14))
        parts.append(pen.text(f"{count:,}", right, y, 16, "accent", "end", True, room))
    now = {
        "This round's processors": f"{c.processors:,}",
        "Work so far": f"{c.work:,}",
        "Model": c.model,
    }
    for k, (name, value) in enumerate(now.items()):
        y, room = box.y + 95 + 16 * k, box.w - fonts.width(value, 12) - 6
        parts += [
            pen.text(name, box.x, y, 12, "muted", room=room),
            pen.text(value, right, y, 12, anchor="end"),
        ]
    parts.append(pen.text(MODELS[c.model.split("-")[0]], right, box.y + 142, 11, "muted", "end"))
    rule = pen.stroke(Style("rule", width=1))
    parts += (f'<path d="M{box.x} {box.y + y}h{box.w}"{rule}/>' for y in (83, 153))
    foot, height = _inset(pen, scene, box) if scene.inset else _terms(pen, scene, box)
    return [*parts, *legend(pen, scene.legend, box.inset(0, 160, 0, height + 4)), *foot]


def _framed(pen: Pen, box: Box, height: float, color: str) -> str:
    frame = box.inset(-4, box.h - height, -4, 0)
    return pen.rect(frame, "none", 5, pen.stroke(Style(color, width=1)))


def _inset(pen: Pen, scene: Scene, box: Box) -> tuple[list[str], float]:
    assert scene.inset
    title, height = wrapped(scene.inset.title, 11.5, box.w)[:2], 176
    return [
        _framed(pen, box, height, "faint"),
        *pen.lines(title, box.x, box.y + box.h - height + 3, 11.5),
        *draw_panel(pen, scene.inset, box.inset(0, box.h - height + 34, 0, 2)),
    ], height


def _terms(pen: Pen, scene: Scene, box: Box) -> tuple[list[str], float]:
    """Draw the new terms from the bottom up, with at most one picture, and return their height."""
    parts, y = list[str](), box.y + box.h - 2
    pictured = next((term for term in scene.terms if term.picture), None)
    for term in reversed(scene.terms):
        if term is pictured and term.picture:
            y -= 58
            parts += draw_panel(pen, term.picture, Box(box.x, y, box.w, 56))
        y -= headed(pen, term.name, term.meaning, box, 11.5, "accent")[1] + 4
        parts += headed(pen, term.name, term.meaning, box._replace(y=y), 11.5, "accent")[0]
    height = box.y + box.h - y + 3
    return ([_framed(pen, box, height, "accent"), *parts], height) if parts else ([], 0)
