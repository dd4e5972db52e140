"""The subject of a curve is an algorithm with its options. Variants compute the same result."""

from typing import NamedTuple

from algorithms import names
from algorithms.running import SETTINGS, name_of

from ..lessons import Lesson, forms_of, lesson_for
from ..lessons.settings import GIVEN, PAIR_CONTEST, PAIRS, WORDINGS, Given


class Subject(NamedTuple):
    algorithm: str
    options: tuple[tuple[str, str], ...] = ()  # as in a link

    @property
    def lesson(self) -> type[Lesson]:
        return lesson_for(self.algorithm, dict(self.options))

    @property
    def words(self) -> str:
        return " ".join(map("=".join, self.options))

    @property
    def bare_name(self) -> str:
        return name_of(self.algorithm)

    @property
    def name(self) -> str:
        return f"{self.bare_name} with {self.words}" if self.options else self.bare_name

    @property
    def label(self) -> str:
        """The short name that distinguishes this subject from its other variants."""
        return next((value for name, value in self.options if name in SETTINGS), self.bare_name)


class Variants(NamedTuple):
    title: str
    subjects: tuple[Subject, ...]  # the default is first; all are held to the last one's bound
    given: Given | None = None


def variants_of(subject: Subject) -> Variants | None:
    """Return the algorithm under each value of its setting, or else the pair that it is in."""
    for name, forms in forms_of(subject.algorithm).items():
        rest = tuple(option for option in subject.options if option[0] != name)
        each = (subject._replace(options=(*rest, (name, value))) for value in forms)
        return Variants(WORDINGS[name].contest, tuple(each), GIVEN.get(name))
    pairs = (pair for pair in PAIRS if subject.algorithm in pair and set(pair) <= set(names()))
    return next((Variants(PAIR_CONTEST, tuple(map(Subject, pair))) for pair in pairs), None)


def comparison_titles() -> dict[str, str]:
    """Map each algorithm that has variants to the title of their comparison."""
    return {name: variants.title for name in names() if (variants := variants_of(Subject(name)))}
