"""At the end of a step, show the vertices that it names in pictures too fine to read.

To find those vertices, the step writes its words a second time with coded labels (see
`pictures/mentions.py`). So writing them must have no side effects.
"""

from dataclasses import replace

from ..pictures.close_ups import is_too_fine, with_close_up
from ..pictures.mentions import coded_labels, mentions_in
from ..scene.model import Panel
from ..scene.scene import Link, Scene
from .lesson import Frame, Lesson


def with_close_ups(lesson: Lesson, frame: Frame, scene: Scene) -> Scene:
    """Add tags or a close-up to each picture of the scene that needs them."""
    if not (frame.ends_step and (is_too_fine(scene.main) or is_too_fine(scene.side))):
        return scene
    with coded_labels(lesson.G.labels):
        why, _, _ = lesson.step_at(frame).reason()
        if evidence := lesson.evidence(frame):
            (_, story, _, links), why = evidence
        elif frame.result is None:
            story, links = lesson.step_at(frame).narration(), tuple[Link, ...]()
        else:
            _, story, _, links = lesson.ending(frame, frame.result)
    G = lesson.graph_at(frame)

    def both(text: str, main: Panel, side: Panel) -> tuple[Panel, Panel]:
        named, is_last = mentions_in(text, G.n), frame.result is not None
        return with_close_up(G, main, named, is_last), with_close_up(G, side, named, is_last)

    main, side = both(f"{story.narration} {why}", scene.main, scene.side)
    links = tuple(
        Link(link.narration, *both(twin.narration, link.main, link.side))
        for link, twin in zip(scene.links, links, strict=True)
    )
    return replace(scene, main=main, side=side, links=links)
