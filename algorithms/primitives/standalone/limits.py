"""The limits on an array, and the numbers in it."""

import re
from numbers import Integral

from ...indexed_graph import InputError

MAX_ITEMS = 65_536
MAX_NUMBER = 999_999
MAX_TOTAL = 99_999_999  # of numbers that are added up, so that every partial sum fits a cell


def check_count(count: int, least: int = 1) -> None:
    if count < least:
        raise InputError(f"There must be at least {least} item{'s' * (least > 1)}.")
    if count > MAX_ITEMS:
        raise InputError(f"There are {count:,} items, and the limit is {MAX_ITEMS:,}.")


def check_total(numbers: list[int]) -> None:
    if (total := sum(map(abs, numbers))) > MAX_TOTAL:
        raise InputError(
            f"Without their signs the numbers add up to {total:,}, and the limit is {MAX_TOTAL:,}."
        )


def whole_number(item: object, least: int = -MAX_NUMBER) -> int:
    """From a number or its digits."""
    if isinstance(item, str) and re.fullmatch("[-+]?[0-9]{1,30}", item):
        item = int(item)
    if not isinstance(item, Integral):
        raise InputError(f"{str(item)[:20]!r} is not a whole number.")
    if not least <= int(item) <= MAX_NUMBER:
        raise InputError(f"Every number must lie between {least:,} and {MAX_NUMBER:,}.")
    return int(item)
