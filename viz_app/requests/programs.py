"""The requests behind the program editor. Whatever a user has written is parsed in a worker.

An original is what an entry of the editor's menu starts from: its `title`, the program's `name` and
`start`, and the word of its `exercise`, if it has one. That word is the name of one of our
exercises, or `exercise1:` and a lecturer's file, compressed with zlib, in URL-safe base64.
"""

import json
import re
from typing import Any

from algorithms import InputError
from algorithms.language import Program, parse
from algorithms.language.words import SUFFIX, from_word, name_and_source, tidy_name, to_word
from algorithms.packing import packed, unpacked

from ..exercises import Exercise, checks, exercises, read_exercise
from ..exercises.checking import Check
from ..exercises.exercise import MOST_LETTERS
from ..graphs.decoding import decode
from ..jobs.job import Job, Messages
from ..lessons import lesson_for
from ..resources import data_folder
from ..words import shortened
from . import estimates
from .request import Request, json_in

PREFIX = "exercise1:"
BLANK = '''"""Say what it does."""
takes("values")  # or "list", or "graph"
model("erew")

for i in parallel(n):
    a[i] = a[i] + 1

answer(a)
'''


def originals_job(_: Request) -> Job:
    """Answer with the originals of a blank program, the examples and our exercises."""
    return Job(_originals, (), 0)


def read_job(request: Request) -> Job:
    """Answer with what the page must know to run a program.

    The request has a `source` and its `name`, or a link's `word`, or a link's `exercise` alone.
    """
    return request.reading_job(_read)


def exercise_job(request: Request) -> Job:
    """Answer with the statement and the hints of an `exercise`."""
    return request.reading_job(_exercise)


def file_job(request: Request) -> Job:
    """Answer with the original of a program's or an exercise's file. A program may have errors."""
    return request.reading_job(_file, request.values.get("name", ""))


def linked_job(request: Request) -> Job:
    """Answer with the original of a link's `word`. The program may have errors."""
    return request.reading_job(_linked)


def check_job(request: Request) -> Job:
    """Check a program's `word` against an `exercise`, and send each verdict as it comes."""
    return Job(_check, (request.body,), estimates.OF_CHECK, cost_if_slow=estimates.OF_SLOW_CHECK)


def examples() -> dict[str, str]:
    """Map the example programs' names to their sources, in the order of the files' numbers."""
    files = sorted(data_folder("sample_programs").glob(f"*{SUFFIX}"))
    return {file.stem.partition("-")[2]: file.read_text(encoding="utf-8") for file in files}


def _originals() -> Messages:
    found = {"own:blank": _original("A new program", "program", BLANK)}
    for name, source in examples().items():
        found[f"example:{name}"] = _original(parse(source).about.rstrip("."), name, source)
    for k, (name, each) in enumerate(exercises().items(), 1):
        found[f"exercise:{name}"] = _original(f"{k}. {each.title}", name, each.start, name)
    yield {"originals": [{"key": key, **original} for key, original in found.items()]}


def _read(body: bytes) -> Messages:
    asked, extra = json_in(body), {}
    if "source" in asked:
        program = parse(str(asked["source"]), tidy_name(str(asked.get("name", ""))))
    elif asked.get("word"):
        program = from_word(str(asked["word"]))
    else:
        exercise = _exercise_of(asked)
        program, extra = parse(exercise.start, exercise.name), {"example": exercise.example}
    yield {"program": _described(program) | extra}


def _exercise(body: bytes) -> Messages:
    exercise = _exercise_of(json_in(body))
    fields = ("name", "title", "task", "demands", "hints", "lesson", "example")
    described = {name: getattr(exercise, name) for name in fields}
    yield {"exercise": described | {"start": _as_edited(exercise.start)}}


def _file(body: bytes, name: str) -> Messages:
    if len(body) > 4 * MOST_LETTERS:
        raise InputError("This file is too large to be a program or an exercise.")
    text, _ = decode(body)
    if name.lower().endswith(".toml"):
        exercise, word = read_exercise(text), PREFIX + packed(text.encode())
        yield {"original": _original(exercise.title, exercise.name, exercise.start, word)}
    else:
        stem = tidy_name(name.rpartition(".")[0] or name)
        yield {"original": _original(stem + SUFFIX, stem, text)}


def _linked(body: bytes) -> Messages:
    name, source = name_and_source(str(json_in(body).get("word")))
    yield {"original": _original(name + SUFFIX, name, source)}


def _check(body: bytes) -> Messages:
    asked = json_in(body)
    exercise, program = _exercise_of(asked), from_word(str(asked.get("word")))
    for news in checks(exercise, program, "dark" if asked.get("theme") == "dark" else "light"):
        if isinstance(news, str):
            yield {"progress": news}
        else:
            piece = news._asdict() | {"replay": _replay(news, exercise)}
            yield {"progress": f"Checked the {news.name}", "piece": piece}
    yield {"done": True}


def _replay(check: Check, exercise: Exercise) -> dict[str, str]:
    """Return the parameters of a link that runs a check's failing case, apart from its model."""
    parameters = {"graph": check.input}
    if check.winner_seed is not None:
        parameters["winner_seed"] = str(check.winner_seed)
    if check.expected is not None:
        parameters["expected"] = json.dumps(check.expected, separators=(",", ":"))
        parameters |= {"labels": "1"} if exercise.labels else {}
    return parameters


def _exercise_of(asked: dict[str, Any]) -> Exercise:
    word = str(asked.get("exercise", ""))
    if word in exercises():
        return exercises()[word]
    if not re.match(r"exercise\d+:", word):
        raise InputError(f"There is no exercise {shortened(word, 40)!r}.")
    if not word.startswith(PREFIX):
        raise InputError("This exercise's link comes from a newer pramviz. Upgrade to open it.")
    try:
        text = unpacked(word.removeprefix(PREFIX), 4 * MOST_LETTERS).decode()
    except ValueError:
        raise InputError("The exercise in this link is damaged. Was the link cut short?") from None
    return read_exercise(text)


def _original(title: str, name: str, start: str, exercise: str = "") -> dict[str, Any]:
    program = {"title": title, "name": name, "start": _as_edited(start)}
    return program | {"exercise": exercise, "isExercise": bool(exercise)}


def _described(program: Program) -> dict[str, Any]:
    word = to_word(program)
    return {
        "word": word,
        "name": program.name,
        "source": _as_edited(program.source),
        "takes": program.takes,
        "model": program.model.value.lower(),
        "samples": lesson_for(word, {}).samples,
        "warnings": [
            {"severity": "warning", "line": each.line, "message": each.message}
            for each in program.warnings
        ],
    }


def _as_edited(source: str) -> str:
    """Normalise line breaks as the editor does, since its text is compared with this one."""
    return re.sub("\r\n?", "\n", source)
