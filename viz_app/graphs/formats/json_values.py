"""Parse JSON within the limits, and look into it without trusting its shape."""

import json
import re
from collections.abc import Sequence

from algorithms import InputError

from ..decoding import check_text
from .refusals import check_depth, quoted, refusal

Object = dict[str, object]

_ALL_BUT_BRACKETS = re.compile(r'"(?:[^"\\\n]++|\\.)*+"?|[^"\[\]{}\n]++')


def parse(raw: str) -> object:
    text, depth, line = check_text(raw), 0, 1
    for mark in _ALL_BUT_BRACKETS.sub("", text):
        if mark in "[{":
            depth += 1
            check_depth(depth, line)
        elif mark == "\n":
            line += 1
        elif (depth := depth - 1) < 0:
            break
    try:
        return json.loads(text, object_pairs_hook=_without_repeats)
    except json.JSONDecodeError as error:
        if error.pos >= len(text.rstrip()) or error.msg.startswith("Unterminated"):
            raise refusal(error.lineno, "ends inside the JSON. Is the file cut off?") from None
        cause = error.msg.removesuffix(" at")
        raise refusal(error.lineno, f"is not JSON at column {error.colno}: {cause}.") from None
    except InputError:
        raise
    except ValueError:
        raise InputError("The JSON holds a number with thousands of digits.") from None


def _without_repeats(pairs: list[tuple[str, object]]) -> Object:
    found: Object = {}
    for key, value in pairs:
        if (other := found.setdefault(key, value)) is not value and other != value:
            raise InputError(f"A JSON object gives two values for {quoted(key)}.")
    return found


def fields(value: object) -> Object:
    """Return an object's fields by lower-case key, with those of its `data` or `attributes`."""
    if not isinstance(value, dict):
        return {}
    own = {key.lower(): item for key, item in value.items()}
    for key in ("data", "attributes"):
        if isinstance(inner := own.get(key), dict):
            own = {name.lower(): item for name, item in inner.items()} | own
    return own


def first(record: Object, keys: Sequence[str]) -> object:
    return next((record[key] for key in keys if record.get(key) is not None), None)


def as_name(value: object) -> str:
    """Turn a value into a vertex name. A list reads as a tuple, and an object or null as ""."""
    if isinstance(value, list):
        return f"({', '.join(map(as_name, value))})"
    if isinstance(value, float) and value.is_integer():
        return f"{value:.0f}"
    return "" if value is None or isinstance(value, dict) else str(value)
