"""Handle a file that is not UTF-8: read it as Windows-1252, or explain why that fails."""

import re
from collections.abc import Iterable

from algorithms import InputError

NOTE = "The file is not UTF-8, so it was read as Windows-1252: check the accented names."
OTHER_ENCODING = (
    "The whole file is in another encoding than UTF-8, such as Windows-1251, GBK or Shift-JIS, "
    "and its names cannot be read. Save it as UTF-8: in Excel, as “CSV UTF-8”."
)
_WORD = re.compile(r"""[^\s,;"“”‘’«»–—]++""")
# Other alphabets look like this when decoded as Windows-1252, and western names do not.
_GARBLED = re.compile(r"[^\x00-\x7f]{3}|^[^\x00-\x7f]{2}$|[‚ƒ†‡ˆ‰‹›˜Ÿ¢¤¥¦¨¬¯¶¸]|[£¹³¼¾±][a-zà-ÿ]")


def as_western(data: bytes, bad: int) -> str:
    """Decode as Windows-1252, but refuse a file that is UTF-8 apart from a few bad bytes."""
    runs = set(re.findall(rb"[\x80-\xff]++", data[max(0, bad - 50_000) : bad + 50_000]))
    sound = {run for run in runs if run.decode(errors="ignore").encode() == run}
    # Two bytes of another encoding are often UTF-8 by chance, and longer runs seldom are.
    sound_bytes = sum(len(run.decode(errors="ignore").encode()) for run in runs)
    few = all(len(run) < 3 for run in runs - sound) and any(len(run) == 1 for run in runs)
    latin = any(run[0] in b"\xc3\xc4\xc5" or len(run) > 2 for run in sound)
    if (few and latin) or sound_bytes > 0.6 * sum(map(len, runs)):
        line = len(re.findall(rb"\r\n?|\n", data[:bad])) + 1
        raise InputError(f"Line {line} is not UTF-8, unlike other lines. Retype it.")
    return data.decode("cp1252", errors="replace")


def check_western(names: Iterable[str]) -> None:
    """Refuse names that show Windows-1252 to be the wrong guess."""
    words = {word for name in names for word in _WORD.findall(name) if not word.isascii()}
    letters = {ord(word) for word in words if len(word) == 1}
    is_alphabet = any({code + 1, code + 2} <= letters for code in letters)  # such as а, б, в
    garbled = sum(bool(_GARBLED.search(word)) for word in words)
    if is_alphabet or 3 * garbled >= len(words) > 0 or any("\ufffd" in word for word in words):
        raise InputError(OTHER_ENCODING)
