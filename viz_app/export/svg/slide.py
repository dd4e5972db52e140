"""A scene as a finished slide, or one of its panels as a figure."""

from collections.abc import Sequence
from functools import cached_property

from ...scene.model import Panel
from ...scene.scene import Scene
from .. import fonts
from ..choices import PANELS
from ..frame_plan import FramePlan
from . import lecture, margins
from .code import draw_listing
from .pen import Box, Pen, escaped
from .pictures import draw_panel, note_of
from .sidebar import sidebar
from .story import story

WIDTH, HEIGHT = 1366, 768
OUTLINE, COUNTERS = Box(8, 46, 248, 552), Box(1150, 46, 208, 552)
PICTURES = (Box(262, 46, 438, 350), Box(706, 46, 438, 350), Box(262, 402, 882, 196))
STORY, TIMELINE = Box(8, 604, 1350, 116), Box(8, 726, 1350, 36)
FIGURES = {"main": (640, 360), "side": (640, 360), "memory": (900, 256)}
LOW_FIGURE = Box(9, 2, 882, 200)


class Slides:
    """Draws the scenes of one export. Without `story`, a slide ends above the narration."""

    def __init__(self, plan: FramePlan, story: bool = True) -> None:
        self.plan, self.choices, self.story = plan, plan.choices, story
        self.pen = Pen(self.choices.theme)
        self.is_lecture = self.choices.is_lecture
        self.view = FIGURES.get(self.choices.panel or "", (WIDTH, HEIGHT if story else STORY.y))
        if self.is_lecture:
            self.view = (lecture.WIDTH, lecture.HEIGHT if story else lecture.STORY.y)

    def svg(self, scene: Scene, with_font: bool = False) -> str:
        """Return a whole SVG document. Set `with_font` if it will be opened on another computer."""
        (width, height), (w, h) = self.choices.size, self.view
        zoom = min(width / w, height / h)
        page = Box((w - width / zoom) / 2, (h - height / zoom) / 2, width / zoom, height / zoom)
        body = "\n".join(filter(None, (part for group in self.groups(scene) for part in group)))
        self.plan.letters.update(body)
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" '
            f'viewBox="{" ".join(f"{v:.2f}" for v in page)}" '
            f'font-family="{fonts.FAMILIES}" xml:space="preserve">\n'
            f"<title>{escaped(self.title)}, round "
            f"{scene.round}</title><desc>{escaped(scene.narration)}</desc>\n"
            + (f"<style>{fonts.embedded(body)}</style>\n" if with_font else "")
            + self.pen.rect(page.inset(-1, -1, -1, -1), self.background)
            + f"\n{body}\n</svg>\n"
        )

    @property
    def title(self) -> str:
        return f"{self.plan.lesson.title}: {self.plan.lesson.document.title}"

    @property
    def background(self) -> str:
        return self.pen.colors["panel" if self.choices.panel or self.is_lecture else "page"]

    def groups(self, scene: Scene) -> list[Sequence[str]]:
        """Draw a scene as well-formed groups of SVG that tend to change independently."""
        if self.choices.panel:
            figure = self._figure(scene.panels[PANELS.index(self.choices.panel)])
            return [[*figure, *self._code(scene, LOW_FIGURE) * (self.choices.panel == "memory")]]
        if self.is_lecture:
            upper = lecture.upper_half(self.pen, scene, self.choices.theme == "print")
            progress = self.plan.edges[scene.round + 1]
            return [*upper, *(lecture.lower_half(self.pen, scene, progress) if self.story else ())]
        pen, spotlights = self.pen, (scene.spotlight, (), ())
        groups: list[Sequence[str]] = [
            self._heading(scene),
            [
                pen.card(OUTLINE),
                *margins.pseudocode(pen, self.plan.lesson, scene, OUTLINE.inset(11, 4, 11, 6)),
            ],
            *(
                [pen.card(box), *self._panel(panel, box, lit)]
                for panel, box, lit in zip(
                    (scene.main, scene.side, scene.bottom), PICTURES, spotlights, strict=True
                )
            ),
            [pen.card(COUNTERS), *sidebar(pen, scene, COUNTERS.inset(9, 6, 9, 6))],
        ]
        if code := self._code(scene, PICTURES[2]):
            groups.append(code)
        if self.story:
            x = TIMELINE.x + TIMELINE.w * sum(self.plan.edges[scene.round : scene.round + 2]) / 2
            playhead = Box(x - 1.5, TIMELINE.y + 14, 3, TIMELINE.h - 14)  # below the names
            groups.append(
                [pen.card(STORY), *story(pen, self.plan.lesson, scene, STORY.inset(14, 4, 10, 4))]
            )
            groups.append([*self.timeline, pen.rect(playhead, "alert")])
        return groups

    @cached_property
    def timeline(self) -> list[str]:
        plan = self.plan
        return margins.timeline(self.pen, plan.names, plan.works, plan.edges, TIMELINE)

    def _heading(self, scene: Scene) -> list[str]:
        pen, last = self.pen, len(self.plan.works) - 1
        parts = [
            pen.text(self.title, 14, 24, 21, bold=True, room=790),
            pen.text(f"Round {scene.round} of {last}", WIDTH - 14, 24, 17, anchor="end", room=185),
        ]
        if verdict := scene.verdict:
            tone = "green" if verdict.yes and self.choices.theme != "print" else "alert"
            parts.append(pen.rect(Box(828, 8, 330, 32), tone, 6))
            parts.append(
                pen.text(verdict.text, 993, 24, 15, "panel", "middle", bold=True, room=314)
            )
        return parts

    def _panel(self, panel: Panel, box: Box, lit: Sequence[str] = ()) -> list[str]:
        """Draw a panel with its title and note. A low, wide panel has both on one line."""
        pen, is_low = self.pen, box.w > 2 * box.h
        words = note_of(panel)
        title = pen.text(
            panel.title, box.x + 10, box.y + 14, 14, bold=True, room=170 if is_low else box.w - 20
        )
        if is_low:
            note = pen.text(
                words, box.x + box.w - 10, box.y + 14, 12, "muted", "end", room=box.w - 200
            )
        else:
            note = pen.text(words, box.x + 10, box.y + box.h - 11, 12, "muted", room=box.w - 20)
        room = box.inset(10, 26, 10, 3) if is_low else box.inset(5, 26, 5, 21)
        return [title, note, *draw_panel(pen, panel, room, lit)]

    def _code(self, scene: Scene, box: Box) -> list[str]:
        """Draw the source listing in the bottom panel, if the user has chosen the Code tab."""
        if self.choices.view.tab != "code" or not scene.code:
            return []
        return draw_listing(self.pen, scene.code, box.inset(10, 28, 10, 3))

    def _figure(self, panel: Panel) -> list[str]:
        (w, h), pen = self.view, self.pen
        if self.choices.panel == "memory":
            return [
                *self._panel(panel, LOW_FIGURE),
                *margins.legend(pen, panel.legend, Box(19, 208, 862, 46), 4),
            ]
        # In a sequence the picture keeps its place, whether or not it has a legend.
        is_centred = len(self.plan.rounds) == 1 and not panel.legend
        picture = Box((w - 438) / 2 * is_centred, 0, 438, h)
        return [
            *self._panel(panel, picture),
            *margins.legend(pen, panel.legend, Box(450, 34, 182, h - 50)),
        ]
