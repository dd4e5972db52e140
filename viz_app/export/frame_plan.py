"""Choose the rounds of an export, and make their frames."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from algorithms import Conflict, InputError, Run
from algorithms.running import finish, name_of

from ..lessons import Lesson, scenes
from ..scene.model import Panel
from ..scene.scene import Scene
from ..teaching.rounds import attempted_rounds, place_in_outline, with_next
from .choices import Choices
from .viewing import as_dragged, as_viewed


class FramePlan:
    """The rounds to export and their scenes.

    The algorithm runs twice: first to count its rounds, and then to make the scenes one at a time.
    """

    def __init__(self, lesson: Lesson, choices: Choices) -> None:
        self.lesson, self.choices = lesson, choices
        self._phases = _find_phases(lesson, choices.phase)
        self.works, self.procedures, self._ends_step = [0], [0], [True]  # indexed by round
        self.run: Run
        self.rounds: list[int]
        self.added = 0  # the number of extra frames so far; in Present, a round may have two
        self.edges: list[float]  # where each round starts on the timeline, from 0 to 1
        self.letters = set[str]()  # the characters that the slides have drawn so far

    def choose_rounds(self, every_round: bool) -> Iterator[int]:
        """Run the algorithm and choose the rounds to export, yielding each round's number."""
        outline, lines = self.lesson.outline, list[int | None]([None])
        for snapshot, following in with_next(attempted_rounds(self.lesson)):
            line, ends_step = place_in_outline(outline, snapshot, following)
            self.works.append(snapshot.work)
            self.procedures.append(outline.phases[line])
            lines.append(line)
            self._ends_step.append(ends_step)
            if isinstance(following, Conflict):
                self.run = Run(
                    name_of(self.lesson.algorithm), {"conflict": str(following)}, following.cost
                )
            elif isinstance(following, Run):
                self.run = following
            yield snapshot.round
        if len(lines) == 1:  # a program may have no round
            self.run = finish(self.lesson.steps())
        span, self.edges = self._span(), outline.timeline(lines)
        every_round |= self.choices.every == "round"
        self.rounds = [k for k in span if every_round or self._ends_step[k] or k == span[-1]]

    @property
    def names(self) -> list[str]:
        """The name of the procedure that each round belongs to."""
        return [self.lesson.outline.procedures[k].heading[0] for k in self.procedures]

    def _span(self) -> list[int]:
        (first, last), end = self.choices.rounds, len(self.works) - 1
        if max(first, last or 0) > end:
            raise InputError(
                f"This run has the rounds 0 to {end}, so it has no round {max(first, last or 0)}."
            )
        span = range(first, (end if last is None else last) + 1)
        chosen = [k for k in span if self.procedures[k] in self._phases]
        if not chosen:
            raise InputError(f"{self.choices.phase} has none of the chosen rounds on this graph.")
        return chosen

    def frames(self) -> Iterator[Scene]:
        """Yield the frames. Slides cannot swap pictures as Present does, so an idea gets a frame of
        its own, and another shows the picture that it covers, unless that is unchanged."""
        seen: dict[int, Panel] = {}  # the last picture shown on the left (0) and on the right (1)
        for scene in self.scenes():
            pictures, frames = dict(enumerate((scene.main, scene.side))), [scene]
            if self.choices.is_lecture and scene.presents_idea:
                covered = (k for k in pictures if scene.presented[k] is not pictures[k])
                if scene.round == self.rounds[-1] or any(
                    pictures[k] != seen.get(k) for k in covered
                ):
                    frames.insert(scene.present_layout.is_covered, scene.with_covers_toggled())
                    self.added += 1
            for frame in frames:
                seen.update({k: now for k, now in pictures.items() if frame.presented[k] is now})
                yield frame

    def scenes(self) -> Iterator[Scene]:
        wanted, drags = set(self.rounds), self.choices.dragged
        for scene in scenes(self.lesson):
            if scene.round in wanted:
                scene = as_viewed(scene, self.choices.view, self.choices.is_lecture)
                main, side, memory = (
                    as_dragged(panel, [d for d in drags if d.place == k])
                    for k, panel in enumerate(scene.panels)
                )
                yield replace(scene, main=main, side=side, memory=memory)
            if scene.round == self.rounds[-1]:
                return


def _find_phases(lesson: Lesson, name: str | None) -> Sequence[int]:
    procedures = lesson.outline.procedures
    names = [" ".join(procedure.name.split()) for procedure in procedures]
    if name is None:
        return range(len(names))
    wanted = " ".join(name.split()).lower()
    for k, known in enumerate(names):
        if wanted in (known.lower(), known.lower().lstrip("0123456789 ")):
            return [k]
    if parts := [k for k, p in enumerate(procedures) if p.part_of and p.part_of.lower() == wanted]:
        return parts
    raise InputError(
        f"{name_of(lesson.algorithm)} has no phase {name!r}. It has: {'; '.join(names)}."
    )
