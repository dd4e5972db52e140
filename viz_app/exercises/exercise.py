"""An exercise, and its file. docs/lecturers/teaching.md describes the format."""

import re
import tomllib
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from difflib import get_close_matches
from functools import cache, lru_cache
from pathlib import Path
from types import MappingProxyType
from typing import Any, TypeVar

from algorithms import InputError
from algorithms.indexed_graph import one_of
from algorithms.language import Program, parse
from algorithms.pram.models import PARALLEL_MODELS, Model

from ..words import shortened
from .answers import ANSWERS
from .bounds import Bound, read_bound
from .cases import Case, from_word
from .inputs import INPUTS

T = TypeVar("T")

FORMAT, VERSION = "pramviz-exercise", 1
MOST_LETTERS, MOST_CASES = 100_000, 50
ANY = "any"

_NEEDED = ("name", "title", "statement", "inputs", "model", "rounds", "work", "example", "start")
_TYPES: dict[str, type] = {
    **dict.fromkeys(("format", *_NEEDED, "answer", "reference", "lesson"), str),
    **{"version": int, "labels": bool, "hints": list, "cases": list},
}
_TYPE_NAMES = {str: "a text", int: "a number", bool: "true or false", list: "a list of texts"}


class ExerciseError(InputError):
    """The exercise is at fault, and not the program that is being checked against it."""


@dataclass(frozen=True)
class Exercise:
    text: str  # its file
    name: str
    title: str
    task: str
    start: str
    hints: tuple[str, ...]
    lesson: str  # the query of a link
    example: str
    inputs: str
    cases: tuple[Case, ...]  # the example, and those that the file adds
    model: str
    rounds: Bound | None
    work: Bound | None
    answer: str | Program  # a name in ANSWERS, or a reference
    labels: bool

    @property
    def takes(self) -> str:
        return INPUTS[self.inputs].takes

    @property
    def demands(self) -> str:
        """The requirements in words, such as "EREW, O(log n) rounds, any work"."""
        rounds = f"O({self.rounds.text})" if self.rounds else "any number of"
        work = f"O({self.work.text})" if self.work else ANY
        return f"{Model.named(self.model).value}, {rounds} rounds, {work} work"

    @property
    def statement(self) -> str:
        return f"{self.task}\n\n{self.demands}."


@cache
def exercises() -> Mapping[str, Exercise]:
    """Return the built-in exercises by name, in the order of a course."""
    files = sorted(Path(__file__).with_name("files").glob("*.toml"))
    read = (read_exercise(file.read_text("utf-8")) for file in files)
    return MappingProxyType({exercise.name: exercise for exercise in read})


@lru_cache(32)
def read_exercise(text: str) -> Exercise:
    data = _table(text)

    def field(key: str, read: Callable[[Any], T]) -> T:
        try:
            return read(data.get(key, _TYPES[key]()))
        except InputError as error:
            raise ExerciseError(f"The exercise's `{key}` is wrong. {error}") from None

    inputs = field("inputs", lambda kind: one_of("It", kind, list(INPUTS)))
    models = [model.value.lower() for model in PARALLEL_MODELS]
    example = field("example", lambda word: _case(word, inputs))
    field("start", lambda source: _program(source, "start", inputs))
    return Exercise(
        text=text,
        name=field("name", _name),
        title=" ".join(data["title"].split()),
        task=_reflowed(data["statement"]),
        start=data["start"],
        hints=tuple(map(_reflowed, data.get("hints", ()))),
        lesson=field("lesson", _query),
        example=data["example"],
        inputs=inputs,
        cases=(example, *field("cases", lambda words: _cases(words, inputs))),
        model=field("model", lambda name: one_of("It", name.lower(), models)),
        rounds=field("rounds", lambda bound: _bound(bound, inputs)),
        work=field("work", lambda bound: _bound(bound, inputs)),
        answer=field("answer", lambda name: _named(name, inputs))
        if "answer" in data
        else field("reference", lambda source: _program(source, "reference", inputs)),
        labels=data.get("labels", False),
    )


def _table(text: str) -> dict[str, Any]:
    """Parse an exercise's TOML, and check its keys and their types."""
    if len(text) > MOST_LETTERS:
        raise ExerciseError(f"An exercise has at most {MOST_LETTERS:,} characters.")
    text = re.sub("\r\n?", "\n", text.removeprefix("\ufeff").replace("\xa0", " "))
    try:
        data = tomllib.loads(text)
    except (ValueError, RecursionError) as error:
        if line := _line_of_curly_quote(text, str(error)):
            raise ExerciseError(
                f"Line {line} of the exercise has a curly quotation mark where TOML needs a "
                'straight one ("). Retype it in a plain text editor.'
            ) from None
        raise ExerciseError(f"The exercise is not TOML: {shortened(str(error), 120)}.") from None
    if data.get("format") != FORMAT or "version" not in data:
        raise ExerciseError(f'An exercise starts with format = "{FORMAT}" and version = {VERSION}.')
    if isinstance(data["version"], int) and data["version"] > VERSION:
        raise ExerciseError("This exercise comes from a newer pramviz. Upgrade to open it.")
    for key, value in data.items():
        if key not in _TYPES:
            close = "".join(f" Did you mean `{k}`?" for k in get_close_matches(key[:40], _TYPES, 1))
            raise ExerciseError(f"An exercise has no key `{shortened(key, 40)}`.{close}")
        items = value if isinstance(value, list) else []
        if type(value) is not _TYPES[key] or not all(isinstance(item, str) for item in items):
            raise ExerciseError(f"The exercise's `{key}` must be {_TYPE_NAMES[_TYPES[key]]}.")
    if data["version"] != VERSION:
        raise ExerciseError(f"The exercise's `version` must be {VERSION}.")
    for key in (key for key in _NEEDED if not data.get(key, "").strip()):
        raise ExerciseError(f"The exercise lacks `{key}`.")
    if ("answer" in data) == ("reference" in data):
        raise ExerciseError("An exercise has either `answer` or `reference`.")
    return data


def _line_of_curly_quote(text: str, complaint: str) -> int:
    """Find the line where a curly quotation mark has caused TOML's complaint, or else return 0."""
    place = re.search(r"at line (\d+)", complaint)
    for number, line in enumerate(text.split("\n"), 1):
        is_named = place and number == int(place[1])
        if re.search("[“”„‘’«»]" if is_named else '[“”]["“”]{2}|""[“”]', line):
            return number
    return 0


def _reflowed(text: str) -> str:
    return "\n\n".join(" ".join(part.split()) for part in re.split(r"\n\s*\n", text.strip()))


def _name(name: str) -> str:
    if not re.fullmatch(r"\w[\w-]{0,39}", name):
        raise InputError("It has up to 40 letters, digits and hyphens, such as suffix-sums.")
    return name


def _query(query: str) -> str:
    if query and not re.fullmatch(r"algorithm=\S+", query):
        raise InputError("It is the part of a link after ?, such as algorithm=prefix-sums.")
    return query


def _case(word: str, inputs: str) -> Case:
    case, kind = from_word(word), INPUTS[inputs]
    if case.takes != kind.takes or not kind.admits(case):
        raise InputError(f"{shortened(word, 40)!r} is not {kind.what}.")
    return case


def _cases(words: list[str], inputs: str) -> list[Case]:
    if len(words) > MOST_CASES:
        raise InputError(f"There may be up to {MOST_CASES}.")
    return [_case(word, inputs) for word in words]


def _bound(text: str, inputs: str) -> Bound | None:
    if text == ANY:
        return None
    try:
        bound = read_bound(text)
    except (ValueError, RecursionError):
        known = f"{ANY}, 1, log n, log^2 n, sqrt n, n log n, n^2 or (n + m) log n"
        raise InputError(f"{shortened(text, 40)!r} is no bound like {known}.") from None
    if inputs != "graph" and re.search("[md]", bound.text):
        raise InputError("Only a graph has m and d.")
    return bound


def _named(name: str, inputs: str) -> str:
    fitting = [name for name, answer in ANSWERS.items() if inputs in answer.inputs]
    return one_of("For these inputs, it", name, fitting)


def _program(source: str, name: str, inputs: str) -> Program:
    program = parse(source, name)
    if program.takes != INPUTS[inputs].takes:
        raise InputError(f'For these inputs, it must say takes("{INPUTS[inputs].takes}").')
    return program
