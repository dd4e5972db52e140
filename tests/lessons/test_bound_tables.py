"""The tables of bounds in the docs say what the lessons' data say."""

from pathlib import Path

import pytest

from algorithms.primitives.standalone import PRIMITIVES
from tests.lessons.costs import CASES, lesson_of
from viz_app.growth.inputs import default_family

DOCS = Path(__file__).parents[2] / "docs" / "students"


def outlines(of_primitives=False):
    for name, option in CASES:
        if (name in PRIMITIVES) == of_primitives:
            yield f"`{name}`" + f", `{option}`" * bool(option), lesson_of(name, option).outline


def cells(bound):
    published = bound.published
    source = ", ".join(filter(None, published[:2])) if published else ""
    return [source, bound.paper_bound, bound.our_bound]


def algorithms():
    """The lessons with another rule for the pivots share a row where they can."""
    rows = {}
    for name, outline in outlines():
        algorithm, _, rule = name.partition(", `pivots")
        key = (rule and f", `pivots{rule}") or name, *cells(outline.bound)
        rows.setdefault(key, []).append(algorithm)
    return [
        [", ".join(names) + rule * rule.startswith(","), *rest]
        for (rule, *rest), names in rows.items()
    ]


def primitives():
    return [[name, *cells(outline.bound)] for name, outline in outlines(of_primitives=True)]


def procedures():
    """One that several algorithms share is listed under the first."""
    rows = {}
    for name, outline in outlines():
        for p in outline.procedures:
            rows.setdefault((p.purpose, p.bound), [name, " ".join(p.name.split()), *cells(p.bound)])
    return list(rows.values())


def stand_ins():
    users = {}
    for name, option in CASES:
        for s in lesson_of(name, option).outline.stand_ins:
            users.setdefault(s, {})[f"`{name}`"] = None
    return [
        [s.ours[0].upper() + s.ours[1:], s.our_bound, s.cited, s.cited_bound, ", ".join(names)]
        for s, names in users.items()
    ]


def compared_parts():
    bounds = {name: lesson_of(name, option).outline.bound for name, option in CASES if not option}
    return [
        [
            f"`{name}`",
            ", ".join(f"`{p}`" for p in b.parts),
            str(b.ours_in_parts),
            f"`{default_family([name])}`",
        ]
        for name, b in bounds.items()
        if b.parts
    ]


def table_under(page, heading):
    section = (DOCS / page).read_text(encoding="utf-8").split(f"\n## {heading}\n")[1]
    lines = section[section.index("\n|") + 1 :].split("\n\n")[0].splitlines()[2:]
    return [[cell.strip() for cell in line.split("|")[1:-1]] for line in lines]


@pytest.mark.parametrize(
    ("page", "heading", "rows"),
    [
        ("algorithms.md", "Bounds", algorithms),
        ("algorithms.md", "Procedures", procedures),
        ("algorithms.md", "Stand-ins", stand_ins),
        ("primitives.md", "Bounds", primitives),
        ("growth.md", "The bounds", compared_parts),
    ],
)
def test_a_table_starts_with_the_columns_of_the_data(page, heading, rows):
    expected = rows()
    assert [row[: len(expected[0])] for row in table_under(page, heading)] == expected
