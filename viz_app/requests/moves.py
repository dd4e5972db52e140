"""The tweens of a run, as `assets/player/pictures/motion.js` receives them."""

from collections.abc import Sequence
from typing import Any

from ..numbering import Numbering
from ..scene.model import Panel, Thing
from ..scene.motion import has_hints, tweens
from ..scene.scene import Scene
from ..scene.tweens import Way


class Moves:
    """Collects the tweens for moves by a round or a step, keyed by their two panels' numbers."""

    def __init__(self, things: Numbering[Thing]) -> None:
        self._things = things
        self._ways = Numbering[Way]()
        self._keyframes = Numbering[tuple[float, ...]]()
        self._moves: dict[str, list[list[int]]] = {}  # the moves that are yet to be sent
        self._named: set[str] = set()
        self._step: list[dict[int, Panel]] = [{}, {}, {}]  # the panels since a step ended
        self._inset: tuple[int, Panel] | None = None
        self._strip: tuple[int, Panel] | None = None

    def add(self, scene: Scene, numbers: Sequence[int | None]) -> None:
        """Add a scene's moves. `numbers` starts with its three panels and ends with its inset."""
        for seen, number, panel in zip(self._step, numbers, scene.panels, strict=False):
            assert number is not None
            # The user may step from the middle of a step to either of its ends.
            known = list(seen)
            for start in known if scene.ends_step else known[:1] + known[-1:]:
                self._move(start, seen[start], number, panel)
            if scene.ends_step:
                seen.clear()
            seen[number] = panel
        # An inset changes completely in nearly every round, so it is animated only if it has hints.
        inset, number, former, self._inset = scene.inset, numbers[-1], self._inset, None
        if inset and number is not None and has_hints(inset):
            self._inset = (number, inset)
            if former:
                self._move(*former, *self._inset)

    def add_strip(self, number: int, strip: Panel) -> None:
        """Add the move to the next upright strip, which Present shows as its first picture."""
        if self._strip:
            self._move(*self._strip, number, strip)
        self._strip = (number, strip)

    def _move(self, start: int, earlier: Panel, end: int, later: Panel) -> None:
        if start != end and (name := f"{start} {end}") not in self._named:
            self._named.add(name)
            self._moves[name] = [
                [
                    self._things(thing),
                    *self._keyframes.each((opacity, bend)),
                    *self._ways.each(ways),
                ]
                for thing, opacity, ways, bend in tweens(earlier, later)
            ]

    def skip(self) -> None:
        """Note that the next scene does not directly follow the last one."""
        self._inset = self._strip = None

    def restart(self) -> None:
        """Note that the next scene neither continues the last one's step nor begins the next."""
        self.skip()
        self._step = [{}, {}, {}]

    def news(self) -> dict[str, Any]:
        moves, self._moves = self._moves, {}
        return {
            "moves": {name: move for name, move in moves.items() if move},
            "ways": [[swing, *self._things.each(stops)] for stops, swing in self._ways.news()],
            "keyframes": self._keyframes.news(),
        }
