"""What the user has changed about a frame in the page, so that its export shows the same."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from ..scene.model import Node, Panel
from ..scene.scene import Scene


class Drag(NamedTuple):
    """A node that the user moved. Outside a shared layout, it applies while `home` is unchanged."""

    place: int  # the panel: 0 is the left picture, 1 the right one, and 2 the bottom panel
    layout: str
    home: tuple[float, float]
    id: str
    to: tuple[float, float]


class View(NamedTuple):
    """The choices that `assets/player/pictures/views.js` offers for one frame."""

    tab: str = ""  # the bottom panel's tab: idea, processors, memory or code
    is_inset_large: bool = False  # the inset and the right picture have changed places
    is_swapped: bool = False  # the user has pressed S in Present
    piece: int = 0  # the piece of the witness that is shown, from 1; or 0 for the whole witness


def as_viewed(scene: Scene, view: View, is_lecture: bool) -> Scene:
    """Return the scene with the pictures that the page shows under these choices."""
    if 0 < view.piece <= len(scene.links):
        narration, main, side = scene.links[view.piece - 1]
        uncovered = scene.present_layout._replace(main=None, side=None, unlisted=((), ()))
        scene = replace(scene, narration=narration, main=main, side=side, present_layout=uncovered)
    if is_lecture:
        return scene.with_covers_toggled() if view.is_swapped else scene
    if view.is_inset_large and scene.inset:
        scene = replace(scene, side=scene.inset, inset=scene.side)
    tabs = {
        "idea": scene.idea,
        "processors": scene.processors,
        "memory": scene.memory,
        "code": scene.code and Panel("Code", scene.code.title),  # the slide adds the listing
    }
    bottom = tabs.get(view.tab)
    return replace(scene, memory=bottom, idea=None, shows_memory=True) if bottom else scene


def as_dragged(panel: Panel, drags: Sequence[Drag]) -> Panel:
    nodes = {thing.id: thing for thing in panel.things if isinstance(thing, Node)} if drags else {}
    shifts = {
        drag.id: (drag.to[0] - node.x, drag.to[1] - node.y)
        for drag in drags
        if (node := nodes.get(drag.id))
        and drag.layout == panel.layout
        and (panel.layout or drag.home == (node.x, node.y))
    }

    def moved(node: Node) -> Node:
        dx, dy = shifts.get(node.follows or node.id, (0, 0))
        return node._replace(x=node.x + dx, y=node.y + dy)

    things = (moved(t) if isinstance(t, Node) else t for t in panel.things)
    return replace(panel, things=tuple(things)) if shifts else panel
