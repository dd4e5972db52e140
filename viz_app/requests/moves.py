"""The tweens of a run, as `assets/player/pictures/motion.js` receives them."""

from collections.abc import Sequence
from typing import Any

from ..numbering import Numbering
from ..scene.model import Panel, Thing
from ..scene.motion import has_hints, tweens
from ..scene.scene import Scene
from ..scene.tweens import Way


class Moves:
    """For the moves by a round and by a step, named by the numbers of their two panels."""

    def __init__(self, things: Numbering[Thing]) -> None:
        self._things = things
        self._ways = Numbering[Way]()
        self._keyframes = Numbering[tuple[float, ...]]()
        self._moves: dict[str, list[list[int]]] = {}  # that are yet to be sent
        self._named: set[str] = set()
        self._step: list[dict[int, Panel]] = [{}, {}, {}]  # the panels since a step ended
        self._inset: tuple[int, Panel] | None = None
        self._strip: tuple[int, Panel] | None = None

    def add(self, scene: Scene, numbers: Sequence[int | None]) -> None:
        """`numbers` are those of the scene's three panels, and last of its inset."""
        for seen, number, panel in zip(self._step, numbers, scene.panels, strict=False):
            assert number is not None
            # A step may be taken from the middle of one, to either of its ends.
            known = list(seen)
            for start in known if scene.ends_step else known[:1] + known[-1:]:
                self._move(start, seen[start], number, panel)
            if scene.ends_step:
                seen.clear()
            seen[number] = panel
        # An inset is another picture in nearly every round, so only one with hints is worth it.
        inset, number, former, self._inset = scene.inset, numbers[-1], self._inset, None
        if inset and number is not None and has_hints(inset):
            self._inset = (number, inset)
            if former:
                self._move(*former, *self._inset)

    def add_strip(self, number: int, strip: Panel) -> None:
        """The next upright strip, which Present shows in the first picture's place."""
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
        """The next scene does not follow the last one."""
        self._inset = self._strip = None

    def restart(self) -> None:
        """Nor does it belong to the same step, or begin the next."""
        self.skip()
        self._step = [{}, {}, {}]

    def news(self) -> dict[str, Any]:
        moves, self._moves = self._moves, {}
        return {
            "moves": {name: move for name, move in moves.items() if move},
            "ways": [[swing, *self._things.each(stops)] for stops, swing in self._ways.news()],
            "keyframes": self._keyframes.news(),
        }
