"""The releases' data, and what it means to keep it."""

import json
from pathlib import Path

import pytest

RELEASES = sorted(file.parent for file in Path(__file__).parent.glob("*/defaults.json"))
assert RELEASES

# What we say about a run may be corrected. These keep their types and their fields.
WORDING = {"narration", "notes", "bound", "stand_ins", "bound_rounds", "bound_work", "detail"}
# A sequential run keeps its rounds, but may reach their results by other reads and writes.
ACCESSES = {"reads", "writes", "work", "compared_work"}
# The tables whose entries say all that their tests need.
SELF_CONTAINED = {"links", "rounds", "printed", "flags", "phases"}

each_release = pytest.mark.parametrize("release", RELEASES, ids=lambda folder: folder.name)


def stored(release, table):
    return json.loads((release / f"{table}.json").read_text(encoding="utf-8"))


def releases_with(table):
    """A case for each release that is new enough to have this table."""
    found = [release for release in RELEASES if (release / f"{table}.json").exists()]
    assert found
    return pytest.mark.parametrize("release", found, ids=lambda folder: folder.name)


def each_entry(table, names):
    """A case for each entry of each release's table: the release, the key and the value. An entry
    that several releases share is taken once, unless its meaning depends on their other files."""
    cases, seen = [], []
    for release in releases_with(table).args[1]:
        for key, value in stored(release, table).items():
            if (key, value) not in seen or table not in SELF_CONTAINED:
                cases.append(pytest.param(release, key, value, id=f"{release.name}-{key[:60]}"))
            seen.append((key, value))
    return pytest.mark.parametrize(f"release, {names}", cases)


def assert_kept(old, new, where="", is_wording=False, on_ram=False):
    """Every old field is there, with its type and its value. There may be new fields."""
    if is_wording and old is None:
        return
    assert type(new) is type(old), f"{where} was {old!r}, and is {new!r}"
    if isinstance(old, dict):
        on_ram = on_ram or old.get("model") == "RAM"
        for key in old:
            assert key in new, f"{where}/{key} is gone"
            is_free = is_wording or key in WORDING or (on_ram and key in ACCESSES)
            assert_kept(old[key], new[key], f"{where}/{key}", is_free, on_ram)
    elif isinstance(old, list):
        assert is_wording or len(new) == len(old), f"{where} had {len(old)} items, not {len(new)}"
        for k, (was, now) in enumerate(zip(old, new, strict=False)):
            assert_kept(was, now, f"{where}/{k}", is_wording, on_ram)
    else:
        assert is_wording or new == old, f"{where} was {old!r}, and is {new!r}"
