"""The options of an export, which are checked before any work is done."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from algorithms import InputError

from ..scene.theme import COLORS
from .viewing import Drag, View

PANELS = ("main", "side", "memory")
SMALLEST, LARGEST = 160, 4096  # pixels along a side


@dataclass(frozen=True)
class Choices:
    every: str = "step"
    rounds: tuple[int, int | None] = (0, None)  # both ends count; None is the last round
    phase: str | None = None
    panel: str | None = None
    size: tuple[int, int] = (1920, 1080)
    theme: str = "light"
    speed: float = 1
    frames: str | None = None  # the format of numbered files
    options: Mapping[str, str] = field(default_factory=dict)  # the lesson's, as in a link
    dragged: Sequence[Drag] = ()
    motion: bool | None = None  # whether a film animates changes; None uses the format's default
    layout: str = "full"
    view: View = View()  # noqa: RUF009

    def __post_init__(self) -> None:
        _one_of("every", self.every, ("step", "round"))
        _one_of("theme", self.theme, tuple(COLORS))
        _one_of("panel", self.panel or PANELS[0], PANELS)
        _one_of("layout", self.layout, ("full", "present"))
        _one_of("frames", self.frames or "png", ("png", "svg"))
        if not isinstance(self.motion, bool | None):
            raise InputError(f"motion must be True, False or None, not {self.motion!r}.")
        first, last = self.rounds
        if first < 0 or (last is not None and last < first):
            raise InputError(f"The rounds {first}:{last} are no range: it needs 0 ≤ A ≤ B.")
        if not all(SMALLEST <= side <= LARGEST for side in self.size):
            raise InputError(f"Each side of the size must be from {SMALLEST} to {LARGEST} pixels.")
        if not 0.1 <= self.speed <= 32:
            raise InputError("The speed must be from 0.1 to 32.")

    @property
    def is_lecture(self) -> bool:
        return self.layout == "present" and not self.panel

    @property
    def seconds(self) -> float:
        """How long a film shows each frame, which is as long as the page does when it plays."""
        return (2.4 if self.every == "step" else 0.7) / self.speed


def _one_of(name: str, value: str, allowed: tuple[str, ...]) -> None:
    if value not in allowed:
        raise InputError(f"{name} must be one of {', '.join(allowed)}, not {value!r}.")


def read_rounds(given: str | int | tuple[int, int] | None) -> tuple[int, int | None]:
    """Parse a range of rounds, given as "A:B", "A:", ":B", a single round or a pair."""
    text = (
        ":".join(map(str, given))
        if isinstance(given, tuple)
        else str(":" if given is None else given)
    )
    match = re.fullmatch(r"\s*(\d{0,9})\s*(:?)\s*(\d{0,9})\s*", text)
    if not match or not (match[2] or (match[1] and not match[3])):
        raise InputError(
            f"The rounds {text[:30]!r} are no range. Write A:B, such as 0:40, or one round."
        )
    last = match[3] if match[2] else match[1]
    return int(match[1] or 0), int(last) if last else None


def read_size(given: str | tuple[int, int]) -> tuple[int, int]:
    text = "x".join(map(str, given)) if isinstance(given, tuple) else given
    if not (match := re.fullmatch(r"\s*(\d{1,9})\s*[x×]\s*(\d{1,9})\s*", text.lower())):
        raise InputError(f"The size {text[:30]!r} is not a width and a height, such as 1280x720.")
    return int(match[1]), int(match[2])
