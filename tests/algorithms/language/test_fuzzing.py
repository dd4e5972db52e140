"""Whatever the text, it runs or is refused in words, with a place that exists."""

import random
import re
from collections import Counter
from dataclasses import replace

import networkx as nx

from algorithms.language import LIMITS, ProgramError, lines_of, parse
from algorithms.pram import Conflict
from algorithms.pram.models import PARALLEL_MODELS
from tests.algorithms.language.manual import EXAMPLES
from tests.algorithms.language.random_programs import Writer
from tests.algorithms.language.running import run

SMALL = replace(LIMITS, statements=300, rounds=30, work=20_000, allocation=20_000)
INPUTS = {"values": [3, -1, 0, 4], "list": [2, -1, 1], "graph": nx.path_graph(4)}
NUMBERS = [
    "0",
    "1",
    "-1",
    "64",
    "n",
    "m",
    "i",
    "k",
    "a",
    "b",
    "NONE",
    "INFINITY",
    "True",
    "2**62",
    "9223372036854775807",
    "-9223372036854775807",
    "a[0]",
    "a[a[i]]",
    "a[-1]",
    "(i<k)",
    "log2(i)",
    "0x1f",
    "head[0]",
    "adjacent[0,i]",
    "successor[i]",
]
SIGNS = ["+", "-", "*", "//", "%", "**", "<<", ">>", "&", "|", "^", "<", "==", "and", "or"]
OTHERS = [
    *[
        "(",
        ")",
        "[",
        "]",
        "{",
        "}",
        ",",
        ":",
        ";",
        ".",
        "=",
        "+=",
        ":=",
        "*",
        "**",
        "@",
        "/",
        "~",
        "->",
        "...",
        "'",
        '"',
        "'''",
        "\\",
        "#",
        "if",
        "else",
        "for",
        "in",
        "while",
        "break",
        "not",
        "lambda",
        "with",
        "as",
        "def",
        "del",
        "is",
        "None",
        "array",
        "parallel",
        "range",
        "step",
        "answer",
        "takes",
        "min",
        "fill=",
        "()",
        "1e9",
        "1j",
        "é",
        "f'",
        "b''",
        "\u202e",
        "𝐧",
        "yield",
        "await",
        "match",
    ],
    *("\n", "\n    ", "\t", " ", "\0", "\r", "\f"),
]


def outcome(source, model=None):
    try:
        parsed = parse(source)
        assert all(warning.line >= 1 for warning in parsed.warnings)
        for snapshot in run(parsed, INPUTS[parsed.takes], model, SMALL)[1]:
            snapshot.replay(range(snapshot.processors))
    except ProgramError as error:
        assert error.line is None or 1 <= error.line <= len(re.split("\r\n?|\n", source))
        assert error.message.encode().endswith((b".", b"?"))
        return "refused"
    except Conflict as conflict:
        assert lines_of(conflict)
        return "conflict"
    return "ran"


def mutated(source, draw):
    """Half of the changes keep the text readable, so that they reach the interpreter."""
    for _ in range(draw.randint(1, 2)):
        tokens, lines = re.findall(r"\w+|\s+|.", source), source.split("\n")
        k, way = draw.randrange(len(tokens)), draw.randrange(6)
        if way == 0:
            line = lines.pop(draw.randrange(len(lines)))
            for _ in range(draw.randrange(3)):
                lines.insert(draw.randrange(len(lines)), line)
            tokens = ["\n".join(lines)]
        elif way < 3:
            tokens[k : k + draw.randrange(3)] = draw.choices(OTHERS + SIGNS, k=draw.randrange(3))
        else:
            k = draw.choice([k for k, t in enumerate(tokens) if t.isdigit() or t in "nik"] or [k])
            x, y = draw.choices([*NUMBERS, *[tokens[k]] * 9], k=2)
            tokens[k] = f"({x} {draw.choice(SIGNS)} {y})"
        source = "".join(tokens)
    return source


def test_damaged_programs(thorough):
    ends = Counter()
    for seed in range(2_000 if thorough else 200):
        draw = random.Random(seed)
        source = mutated(draw.choice([*EXAMPLES, Writer(draw).program()]), draw)
        try:
            ends[outcome(source, draw.choice(PARALLEL_MODELS))] += 1
        except BaseException as error:
            error.add_note(source)
            raise
    assert min(ends["ran"], ends["conflict"], ends["refused"]) >= 5


def test_any_text(thorough):
    for seed in range(3_000 if thorough else 200):
        draw = random.Random(seed)
        letters = [chr(draw.randrange(draw.choice([128, 128, 0x110000]))) for _ in range(40)]
        text = " ".join(draw.choices(NUMBERS + SIGNS + OTHERS + letters, k=draw.randrange(9)))
        assert outcome(text) == "refused"
        outcome(f'takes("values")\nfor i in parallel(n):\n    a[i] = {text}\nanswer(a)')
