"""The one kind of step that a program has: a pass through a `parallel` loop."""

from typing import TYPE_CHECKING

from ...teaching.lesson import Reason, Story, View
from ...teaching.step import Step
from . import sentences
from .facts import Facts
from .source import lines_of_loop, words_in

if TYPE_CHECKING:
    from .lesson import ProgramLesson


class ParallelLoop(Step["ProgramLesson"]):
    """Every `parallel` loop of a program has this step, which tells what the round accessed."""

    @property
    def facts(self) -> Facts:
        return self.lesson.facts_of(self.frame)

    def view(self) -> View:
        return self.lesson.views.of_round(self.G, self.facts, self.lesson.rehearsal)

    def narration(self) -> Story:
        facts, snapshot = self.facts, self.frame.snapshot
        comment = sentences.quotation(snapshot.purpose, 100)
        shown = facts.written if facts.activity.accesses else list(snapshot.after)
        return Story(f"{comment} {self.summary()}".strip(), tuple(array.name for array in shown))

    def summary(self) -> str:
        """Say in one sentence where the program is, and what the round has changed."""
        outline, snapshot = self.lesson.outline, self.frame.snapshot
        first, last = lines_of_loop(snapshot)
        in_use = outline.names_around(outline.find(snapshot.path))
        for line in self.lesson.program.source.split("\n")[first - 1 : last]:
            in_use.update(words_in(line))
        return f"{sentences.place(self.facts, in_use)}: {sentences.effect(self.facts)}."

    def reason(self) -> Reason:
        G, facts, seed = self.G, self.facts, self.lesson.algorithm_options.get("winner_seed")
        return Reason(sentences.example(G, facts), sentences.sharing(G, facts, seed))
