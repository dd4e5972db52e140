"""Choose what Present shows of a scene: a title, two pictures, and one line of legend.

The page and the exported slides both use this layout. A strip, an inset or an idea has no place of
its own there, so it covers one of the two pictures. A strip does so in its `upright` form.
"""

import re
from collections import Counter
from dataclasses import replace
from functools import lru_cache
from operator import attrgetter
from typing import NamedTuple

from ..scene.model import Edge, Grid, Node, Panel
from ..scene.scene import PresentLayout, Scene
from ..scene.text import text_width
from .lesson import Lesson

LEGEND_WIDTH, SWATCH = 1252, 45  # pixels at 1280x720; a swatch includes the gaps around it
_VISIBLE_FIELDS = {  # all fields of a thing except those for the mouse
    kind: attrgetter(*(name for name in kind._fields if name not in ("tip", "refs", "pick")))
    for kind in (Node, Edge, Grid)
}


class PresentHistory(NamedTuple):
    """What Present has shown at the ends of earlier steps. A scene's layout depends on it."""

    before: Scene | None  # the end of the previous step
    side_titles: frozenset[str]  # the titles of the side pictures so far
    listed: Counter[str]  # for each meaning, the number of legends that have listed it

    def after(self, end: Scene) -> "PresentHistory":
        meanings = Counter(key.style.meaning for key in end.presented_legend)
        return PresentHistory(end, self.side_titles | {end.side.title}, self.listed + meanings)


NO_HISTORY = PresentHistory(None, frozenset(), Counter())


def with_present_layout(lesson: Lesson, scene: Scene, history: PresentHistory) -> Scene:
    """Return the scene with its layout for Present.

    A strip covers the main picture, and an inset covers the side picture. A new idea covers the
    picture that the step has changed least, but spares a side picture that the narration refers to.
    The last frame starts uncovered, so that its certificate is seen.
    """
    before, side_titles, listed = history
    covers, is_covered = [scene.memory.upright, scene.inset], not _strip_waits(scene)
    if before and scene.idea and scene.idea != before.idea:
        covers[0], is_covered = None if _has_arcs(covers[0]) else covers[0], True
        main, side = (
            _changed_share(before.main, scene.main),
            _changed_share(before.side, scene.side),
        )
        side /= 2 if scene.side.title in side_titles else 1
        is_spare = side < main and not scene.points_at_side
        covers[bool(covers[0]) or is_spare] = scene.idea.upright
    is_covered &= scene.verdict is None
    bare = _unlisted(scene, (scene.main, scene.side), listed)
    over = (covers[0] or scene.main, covers[1] or scene.side)
    unlisted = (bare, _unlisted(scene, over, listed) if any(covers) else bare)
    layout = PresentLayout(_title(lesson, scene), covers[0], covers[1], is_covered, unlisted)
    return replace(scene, present_layout=layout)


def _unlisted(scene: Scene, shown: tuple[Panel, Panel], listed: Counter[str]) -> tuple[str, ...]:
    """Choose the meanings that the legend leaves out.

    An entry is dropped if a label in the pictures already shows its term, unless it adds a
    definition that has not been shown yet. If the line is still too long, the entries that have
    been shown most often are dropped.
    """
    labels = {
        _term_of(n.label) for panel in shown for n in panel.nodes.values() if len(n.label) > 3
    }
    meanings = [key.style.meaning for key in scene.keys_of(shown)]
    kept = [
        m for m in meanings if _term_of(m) not in labels or (m != _term_of(m) and not listed[m])
    ]
    room = LEGEND_WIDTH - (
        max(text_width(scene.verdict.text, 22) + 58, 270) if scene.verdict else 0
    )
    while kept and sum(text_width(meaning, 15) + SWATCH for meaning in kept) > room:
        kept.remove(max(kept, key=listed.__getitem__))
    return tuple(meaning for meaning in meanings if meaning not in kept)


@lru_cache(maxsize=4096)
def _term_of(meaning: str) -> str:
    """Return the term of a `Style.meaning`, which ends at its first colon or comma."""
    return re.split("[:,] ", meaning)[0]


def _strip_waits(scene: Scene) -> bool:
    """Tell whether the strip stays hidden until the user asks for it.

    It does if it would hide a picture other than G, or has arcs, which tangle when it is folded.
    """
    strip = scene.memory.upright
    return bool(strip and (scene.main.layout != "G" or _has_arcs(strip)))


def _has_arcs(strip: Panel | None) -> bool:
    return bool(strip and strip.edges)


def _title(lesson: Lesson, scene: Scene) -> tuple[str, str]:
    if scene.line is None:
        return lesson.title, ""
    outline = lesson.outline
    return outline.procedures[outline.phases[scene.line]].heading[0], outline.title_of(scene.line)


def _changed_share(before: Panel, now: Panel) -> float:
    """Return the share of a picture's things that look different from before."""
    old, new = ({_VISIBLE_FIELDS[type(t)](t) for t in panel.things} for panel in (before, now))
    return len(new - old) / max(len(new), 1)
