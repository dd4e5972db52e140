"""Questions on Asdre, Nikolopoulos and Papadopoulos's algorithm: one kind for each phase."""

import numpy as np

from algorithms.comparability.decomposition import PRIME
from algorithms.path_cover.prime_nodes import IN_K, IN_S, IS_R
from algorithms.path_cover.tree import THICK, THIN, P, S
from algorithms.pram import NONE

from ...pictures.graph_view import plain_graph
from ...scene.question import Question
from ...scene.shapes import message
from ...teaching.asking import Candidates, vertices
from ...teaching.lesson import Frame, Lesson, QuestionSpec
from ...words import counted
from .bracket_questions import bridges, matching_bracket, neighbours
from .names import node_word
from .outline import FIVE, FOLDED, ONE, PRIMES, TWO
from .spiders import children_of, shown_prime
from .trees import leaves_under, root_of, rule_of


def under_primes(lesson: Lesson, frame: Frame) -> Question | None:
    drawn = lesson.G
    inside = np.flatnonzero(frame["spans"][frame["kind"] == PRIME].any(axis=0)).tolist()
    if not 0 < len(inside) < drawn.n:
        return None
    candidates, G = vertices(drawn, range(drawn.n)), plain_graph(drawn)
    answer = candidates.answer(
        inside,
        lambda v: f"{drawn.labels[v]} is left in a part that splits neither way.",
        lambda v: f"Splitting goes on until {drawn.labels[v]} is alone.",
    )
    return Question(
        "Which vertices lie under a prime node?",
        "Split G where two sides have no edge between them, or every edge, and split the sides "
        "again. A part of several vertices that splits neither way is a prime node.",
        candidates.labels,
        (answer,),
        None,
        G,
        message("The tree of G", "Work it out from G."),
    )


def feet(lesson: Lesson, frame: Frame) -> Question | None:
    drawn, m = lesson.G, shown_prime(frame)
    if m is None or frame["shape"][drawn.n + m] not in (THIN, THICK):
        return None
    children = children_of(drawn, frame, m)
    role = {v: child.role for child in children for v in child.vertices}
    roles = [child.role for child in children]
    if NONE in roles or roles.count(IN_S) != roles.count(IN_K) or roles.count(IS_R) > 1:
        return None
    told = {IN_S: "a foot: it sees the fewest", IN_K: "in the body", IS_R: "in the head"}

    def why(v: int) -> str:
        return f"By its neighbours in the node, {drawn.labels[v]} is {told[role[v]]}."

    candidates = vertices(drawn, sorted(role))
    return Question(
        f"If {drawn.set_name(role)} is a spider, which vertices are its feet?",
        "A spider's body is all adjacent. Its head sees the whole body and no foot, and its feet "
        "see only a part of the body.",
        candidates.labels,
        (candidates.answer([v for v in role if role[v] == IN_S], why, why),),
        lesson.outline.find((PRIMES, "quotients")) - 1,
    )


def swaps(lesson: Lesson, frame: Frame) -> Question | None:
    drawn, kind, before = lesson.G, frame["type"], frame.before("child")
    swapped = np.flatnonzero((frame["child"] != before).any(axis=1)).tolist()
    if not swapped:
        return None

    def why(t: int) -> str:
        left, right = frame["L"][before[t]].tolist()
        return f"It has {counted(left, 'vertex')} on its left, and {right} on its right."

    names = {
        t: f"{node_word(drawn, kind, t)} of {drawn.set_name(leaves_under(drawn, before, t))}"
        for t in np.flatnonzero(np.isin(kind, (P, S))).tolist()
    }
    candidates = Candidates("t", names)
    return Question(
        "Which nodes swap their children?",
        "A union or a join swaps them if its right child has more vertices than its left.",
        candidates.labels,
        (candidates.answer(swapped, why, why),),
        lesson.outline.find((*ONE, "count")),
    )


def number_of_paths(lesson: Lesson, frame: Frame) -> Question | None:
    drawn, root = lesson.G, root_of(frame)
    if drawn.n < 4:
        return None
    least, (left, right) = int(frame["λ"][root]), frame["λ"][frame["child"][root]].tolist()
    formula = (
        f"The root adds its children's λ: {left} + {right} = {least}."
        if frame["type"][root] == P
        else f"The root's left child has x = {left}, so {rule_of(frame, root)} = {least}."
    )

    def why_not(k: int) -> str:
        fault = "cannot cover G" if k < least else "are more than G needs"
        return f"{counted(k, 'path')} {fault}."

    numbers = Candidates("λ", {k: str(k) for k in range(1, drawn.n + 1)})
    return Question(
        "How many paths does G need: what is λ at the root?",
        "Work up the tree, by the rule at each node. A vertex has λ = 1, and a missing head 0.",
        numbers.labels,
        (numbers.answer([least], lambda _: formula, why_not),),
        lesson.outline.find((*TWO, "λ", "formula")),
        is_single=True,
    )


KINDS = (
    QuestionSpec("under primes", FOLDED.lines[0].path, under_primes),
    QuestionSpec("feet", (PRIMES, "legs"), feet),
    QuestionSpec("swaps", (*ONE, "leftist"), swaps),
    QuestionSpec("paths", ("tree-contraction", "expand"), number_of_paths),
    QuestionSpec("bridges", ("brackets", "S"), bridges),
    QuestionSpec("bracket", ("bracket-matching", "merge"), matching_bracket),
    QuestionSpec("neighbours", FIVE, neighbours),
)
