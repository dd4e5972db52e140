"""Splitting a typed array into its items. A text that could mean two arrays is refused."""

import re

from ...indexed_graph import InputError

PLAIN_MINUS = str.maketrans(dict.fromkeys("−–‒‐‑﹣－", "-"))

_ENCLOSED = re.compile(r"\[(.*)\]|\{(.*)\}|\((.*)\)", re.DOTALL)
_QUOTES = re.compile("[\"'“”‘’]")
_THOUSANDS = "Write numbers without a separator for thousands"


def split_items(text: str, gap: str = "") -> list[str]:
    """Split a text at commas, semicolons and white space.

    `gap` is the sign for an empty item, if the array may have such items.

    >>> split_items("[3, −1; 4]")
    ['3', '-1', '4']
    """
    text = text.translate(PLAIN_MINUS).strip().rstrip(";")
    if enclosed := _ENCLOSED.fullmatch(text):
        text = enclosed[enclosed.lastindex or 0]
    if quoted := re.search(r'"[-+]?\d++,\d++"', text):
        raise InputError(f"{quoted[0][:20]} could be one number or two. {_THOUSANDS}.")
    text = "\n".join(_QUOTES.sub(" ", text).splitlines()).strip()
    _refuse_missing_items(text, gap)
    _refuse_split_numbers(text)
    return re.findall(r"[^\s,;]+", text)


def _refuse_missing_items(text: str, gap: str) -> None:
    holes = [r"(?:\A|[,;])\s*+[,;]"]
    if gap:  # A spreadsheet writes an empty cell as nothing between two tabs or two lines.
        holes += [r"\t *+\t", r"\n *+\n"] * (not re.search(r"[,;]|\b_\b", text))
    if hole := re.search("|".join(holes), text):
        before = re.findall(r"[^\s,;]+", text[: hole.start()])
        place = f"after {before[-1][:20]!r}" if before else "at the start"
        advice = f"Write {gap} in its place" if gap else "Write a number there"
        raise InputError(f"An item is missing {place}. {advice}, or delete the extra separator.")


def _refuse_split_numbers(text: str) -> None:
    """Refuse a comma or a space that may stand inside a number, as in 1,000 or 2,5."""
    if certain := re.search(r"(?<!\d)[1-9]\d{0,2}([, ]0\d\d|[\xa0\u202f\u2009]\d{3})(?!\d)", text):
        raise InputError(f"{certain[0]!r} could be one number or two. {_THOUSANDS}.")
    text = re.sub(r" ?([,;\n])", r"\1", re.sub(r"[^\S\n]+", " ", text))
    for mark, between in ((",", r",?\s+|;\s*"), (" ", r"[,;]\s*")):
        groups = re.split(between, text)
        marked = [group for group in groups if mark in group]
        is_grouped = re.compile(rf"[-+]?[1-9]\d{{0,2}}{mark}\d{{3}}").fullmatch
        if marked and len(groups) > 1 and all(map(is_grouped, marked)):
            raise InputError(
                f"{marked[0]!r} could be one number or two. {_THOUSANDS}, and put the same "
                "separator between all of them."
            )
    if ";" in text and (decimal := re.search(r"(?<!\d)\d++,\d+", text)):
        raise InputError(
            f"{decimal[0][:20]!r} could be a fraction or two numbers. Write whole numbers, with "
            "either commas or semicolons between them."
        )
