"""A scene holds all that one frame shows: its pictures, its words and its counters."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import NamedTuple

from .model import Choice, Key, Panel, Style, Verdict
from .question import Question

MODELS = {  # in a few words
    "RAM": "one processor, in sequence",
    "EREW": "exclusive reads and writes",
    "CREW": "shared reads, exclusive writes",
    "CRCW": "shared reads, shared writes",
}


class Counters(NamedTuple):
    """The measurements of a round and of the run so far, copied or summed from the snapshots."""

    model: str = ""
    processors: int = 0
    reads: int = 0
    writes: int = 0
    work: int = 0
    peak: int = 0
    part: str = ""  # the algorithm that is running, and its own share of the rounds and the work
    part_rounds: int = 0
    part_work: int = 0
    host_cells: int = 0  # summed over the rounds so far


class StepCost(NamedTuple):
    """The cost of a step's rounds so far."""

    works: tuple[int, ...] = ()  # the work of each round
    peak: int = 0  # the most processors in any of those rounds

    @property
    def rounds(self) -> int:
        return len(self.works)

    @property
    def work(self) -> int:
        return sum(self.works)

    def to_dict(self) -> dict[str, int]:
        return {"rounds": self.rounds, "work": self.work, "peak_processors": self.peak}


class Term(NamedTuple):
    """A word that the screen explains."""

    name: str
    meaning: str
    pattern: str = ""  # a regular expression that JavaScript reads too, without groups
    picture: Panel | None = None  # a small example, of the size TERM_PICTURE

    @property
    def regex(self) -> str:
        return self.pattern or f"{self.name}s?"


class Listing(NamedTuple):
    """The source of a procedure. `lit` is the range of lines that the round's function takes."""

    title: str
    lines: tuple[tuple[tuple[str, str], ...], ...]  # each in pieces: a kind of token, and its text
    lit: tuple[int, int]


class Link(NamedTuple):
    """One piece of a witness that can be stepped through, with pictures of its own."""

    narration: str
    main: Panel
    side: Panel


class PresentLayout(NamedTuple):
    """Present has only two pictures. A cover is a panel that takes the place of one of them."""

    title: tuple[str, str] = ("", "")  # the phase, and the line of the outline
    main: Panel | None = None
    side: Panel | None = None
    is_covered: bool = True  # if false, the covers stay hidden until the user asks for them
    # The meanings that the legend leaves out: without the covers, and with them.
    unlisted: tuple[tuple[str, ...], tuple[str, ...]] = ((), ())


@dataclass(frozen=True)
class Scene:
    """One frame, complete in itself."""

    round: int
    line: int | None  # its line in the lesson's outline, counted through all procedures
    ends_step: bool
    path: tuple[str, ...]
    narration: str
    detail: str  # a sentence about one processor, or in round 0 about the input
    counters: Counters
    main: Panel
    side: Panel
    memory: Panel
    processors: Panel | None = None  # those of this round, or at a step's end of its widest
    idea: Panel | None = None  # the lemma behind a phase
    inset: Panel | None = None  # the picture of the primitive that is running
    shows_memory: bool = False  # `memory` is the lesson's own picture, so it is shown first
    code: Listing | None = None
    step: StepCost = StepCost()  # noqa: RUF009
    why: str = ""  # in round 0: the obvious way, and why that is slow
    fast: str = ""  # in round 0: the plan
    own_headings: tuple[str, str] | None = None  # replaces the usual headings of `why` and `fast`
    known: str = ""  # what the last finished phase has found
    closes_phase: bool = False
    terms: tuple[Term, ...] = ()  # the terms that this step is the first to use
    spotlight: tuple[str, ...] = ()  # the refs of what the processor in `detail` touched
    choice: Choice | None = None
    verdict: Verdict | None = None
    links: tuple[Link, ...] = ()
    example: int = 0  # the processor that `detail` follows
    points_at_side: bool = False  # the narration refers to the side picture; see `Story`
    question: Question | None = None  # the question that this frame answers
    present_layout: PresentLayout = PresentLayout()  # noqa: RUF009

    @property
    def panels(self) -> tuple[Panel, Panel, Panel]:
        return self.main, self.side, self.memory

    @property
    def bottom(self) -> Panel:
        """What the bottom panel shows, unless the user chooses."""
        return self.idea or (None if self.shows_memory else self.processors) or self.memory

    @property
    def presented(self) -> tuple[Panel, Panel]:
        """The two pictures that Present shows, unless the user chooses others."""
        _, main, side, is_covered, _ = self.present_layout
        return (main or self.main, side or self.side) if is_covered else (self.main, self.side)

    @property
    def presented_legend(self) -> tuple[Key, ...]:
        unlisted = self.present_layout.unlisted[self.present_layout.is_covered]
        return tuple(
            key for key in self.keys_of(self.presented) if key.style.meaning not in unlisted
        )

    def with_covers_toggled(self) -> "Scene":
        """Return the scene with Present's covers hidden if they are shown, and the reverse."""
        layout = self.present_layout
        return replace(self, present_layout=layout._replace(is_covered=not layout.is_covered))

    @property
    def presents_idea(self) -> bool:
        """Whether one of Present's covers is the idea."""
        layout = self.present_layout
        return bool(self.idea and self.idea.upright in (layout.main, layout.side))

    @property
    def headings(self) -> tuple[str, str]:
        """The headings of `why` and `fast`."""
        second = "Its cost" if self.counters.model == "RAM" else "Why fast"
        usual = ("Why", second) if self.round else ("The obvious way", "The plan")
        return self.own_headings or usual

    @property
    def reasons(self) -> list[tuple[str, str]]:
        return [pair for pair in zip(self.headings, (self.why, self.fast), strict=True) if pair[1]]

    def standing(self, bound: str) -> tuple[str, str]:
        """Return a heading and a text that say where the run stands.

        `bound` is the bound of the whole algorithm.
        """
        if not self.round:
            return "", self.detail
        if self.verdict:
            return ("", "") if self.verdict.is_conflict else ("In all", bound)
        return "Now known" if self.closes_phase else "Known so far", self.known * self.ends_step

    @property
    def legend(self) -> tuple[Key, ...]:
        return self.keys_of((self.main, self.side, self.bottom))

    def keys_of(self, panels: Iterable[Panel]) -> tuple[Key, ...]:
        keys: dict[str, Key] = {}
        for key in (key for panel in panels for key in panel.legend):
            keys.setdefault(key.style.meaning, key)
        return (*keys.values(), *[HALO] * bool(self.spotlight))


HALO = Key("halo", Style("halo", meaning="touched by the example processor"))
