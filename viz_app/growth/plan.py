"""The plan of a study, which lists the runs to make. It is checked before any run starts."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from algorithms import InputError
from algorithms.indexed_graph import MAX_VERTICES
from algorithms.running import SETTINGS, input_kind, name_of, takes_tree

from ..graphs.cotrees import COTREES
from ..graphs.generators import MOST_VERTICES, family_named
from ..lessons.settings import TELLING
from ..options import checked_options, require_algorithm
from ..words import shortened
from .inputs import default_family
from .sizes import LONG_SIZES, LONGEST, SIZES, SPARSE_SIZES
from .subjects import Subject, Variants, comparison_titles, variants_of

MOST_ALGORITHMS, MOST_SIZES = 4, 12
_NUMBER = re.compile("[0-9]{1,18}")


@dataclass(frozen=True)
class Plan:
    subjects: tuple[Subject, ...]
    family: str
    sizes: tuple[int, ...]  # increasing
    seed: int
    max_vertices: int

    @property
    def algorithms(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(subject.algorithm for subject in self.subjects))

    @property
    def variants(self) -> Variants | None:
        """The variants that the plan compares, if its subjects are exactly such a set."""
        variants = variants_of(self.subjects[0])
        return variants if variants and set(variants.subjects) == set(self.subjects) else None


def read_plan(
    algorithms: Sequence[str],
    family: str | None = None,
    sizes: str | None = None,
    seed: str = "1",
    max_vertices: int = MAX_VERTICES,
    options: Mapping[str, str] | None = None,
    compare: bool = False,
) -> Plan:
    """Make a plan from the user's text. `compare` adds the algorithm's other variants."""
    chosen = tuple(dict.fromkeys(algorithms))
    for name in chosen:
        require_algorithm(name)
    if not 1 <= len(chosen) <= MOST_ALGORITHMS:
        raise InputError(f"One plot takes 1 to {MOST_ALGORITHMS} algorithms, not {len(chosen)}.")
    if not _NUMBER.fullmatch(seed.strip()):
        raise InputError(f"The seed is a whole number, such as 7, not {shortened(seed, 30)!r}.")
    own = checked_options(chosen, options or {})
    subjects = tuple(Subject(name, tuple(own[name].items())) for name in chosen)
    subjects = _with_variants(subjects) if compare else subjects
    telling = TELLING.get(chosen[0]) if compare else None
    family = (telling or default_family(chosen)) if family is None else _read_family(family, chosen)
    has_vertices = family not in COTREES and {"graph", "tree"} & set(map(input_kind, chosen))
    most = min(max_vertices, MOST_VERTICES) if has_vertices else LONGEST
    usual = SPARSE_SIZES if family == telling else SIZES
    if sizes is not None:
        numbers = _read_sizes(sizes)
    elif family in COTREES or (compare and not has_vertices):
        numbers = LONG_SIZES
    else:
        numbers = tuple(n for n in usual if n <= max_vertices) or (max_vertices,)
    _check_range(numbers, 2 if family in COTREES else family_named(family).fewest, most)
    return Plan(subjects, family, numbers, int(seed), max_vertices)


def _with_variants(subjects: tuple[Subject, ...]) -> tuple[Subject, ...]:
    first, variants = subjects[0], variants_of(subjects[0])
    if not variants:
        raise InputError(
            f"{first.bare_name} is done in one way only.",
            command_advice=f"--compare takes: {', '.join(comparison_titles())}.",
        )
    for name in (name for name, _ in first.options if name in SETTINGS):
        raise InputError(
            f"A comparison runs every value of {name}.",
            command_advice=f"With --compare, leave out --set {name}.",
        )
    if not {one.algorithm for one in subjects} <= {one.algorithm for one in variants.subjects}:
        raise InputError(f"A comparison takes one algorithm, not {len(subjects)}.")
    return variants.subjects


def _read_family(family: str, algorithms: Sequence[str]) -> str:
    if "graph" not in map(input_kind, algorithms):
        raise InputError(
            f"{name_of(algorithms[0])} runs on random input of its own kind. Choose no family."
        )
    if (family := family.lower()) in COTREES:
        for name in (name for name in algorithms if not takes_tree(name)):
            raise InputError(
                f"{name_of(name)} cannot be given a cotree. Choose a family of graphs."
            )
    return family


def _read_sizes(text: str) -> tuple[int, ...]:
    words = text.replace(",", " ").split()
    if not words or not all(map(_NUMBER.fullmatch, words)):
        raise InputError(f"Sizes are whole numbers, such as 8,16,32, not {shortened(text, 30)!r}.")
    sizes = tuple(sorted(set(map(int, words))))
    if len(sizes) > MOST_SIZES:
        raise InputError(f"One plot takes at most {MOST_SIZES} sizes, not {len(sizes):,}.")
    return sizes


def _check_range(sizes: tuple[int, ...], fewest: int, most: int) -> None:
    fewest = max(fewest, 2)  # log 1 is 0, to which no bound can be scaled
    if sizes[0] < fewest:
        raise InputError(f"These sizes must start at {fewest} or more, not {sizes[0]}.")
    if sizes[-1] > most:
        raise InputError(
            f"The size {sizes[-1]:,} is over the limit of {most:,}.",
            command_advice="--max-vertices raises it." * (most < MOST_VERTICES),
        )
