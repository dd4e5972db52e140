"""Questions on M1resolve, and those on a pivot at the steps that this rule adds."""

from algorithms.partitioning.p4_pivots.local_tree import S_NODE
from algorithms.partitioning.p4_pivots.marks import PROCESSED, SPLIT

from ....pictures.graph_view import EDGE, Drawing
from ....scene.question import Question
from ....teaching.asking import vertices
from ....teaching.lesson import Frame, Lesson, QuestionSpec
from ..questions import directed_edges, split
from ..rows import Box, Shelf, classes_of
from .pictures import MOST_BESIDE, STATES, above_rows, in_classes
from .reading import local_tree


def next_node(lesson: Lesson, frame: Frame) -> Question | None:
    """Only where one node is the lowest, and is not the whole tree."""
    G, state, node = lesson.graph_at(frame), frame.before("mark"), frame.about["local"]
    tree = local_tree(G, frame)
    waiting = {t for t in tree.inner if state[t] == SPLIT and tree.kind[t] != S_NODE}
    above, t = set(), node
    while t in tree.below:
        above.add(t)
        t = tree.parent[t]
    inside, everyone = tree.below[node], tree.below[tree.root]
    if node not in waiting or waiting - above or inside == everyone or len(everyone) > MOST_BESIDE:
        return None

    classes = classes_of(*map(frame.before, ("row", "place", "class")))
    styles, name = in_classes(classes, frame.before("class")), tree.name(node)
    done = {
        t: STATES[PROCESSED] for t in tree.inner if state[t] == PROCESSED and tree.kind[t] != S_NODE
    }
    candidates = vertices(G, sorted(everyone))
    answer = candidates.answer(
        inside,
        lambda v: f"{G.labels[v]} is under the {name}, which meets several classes.",
        lambda v: f"{G.labels[v]} is not under the lowest node that waits, the {name}.",
    )
    return Question(
        "Which vertices are under the node whose representatives pivot next?",
        "A node is split if its leaves lie in several classes. Next comes the lowest split "
        "node that is not processed yet, as green ones are. S nodes get no turn.",
        candidates.labels,
        (answer,),
        None,
        Drawing(G, EDGE, styles).panel(),
        above_rows(tree, done, styles, [Shelf("now", list(map(Box, classes)))]),
    )


KINDS = (
    QuestionSpec("next node", ("cycle",), next_node),
    QuestionSpec("split", ("splitter",), split),
    QuestionSpec("directed edges", ("pass 2", "cycle"), directed_edges),
)
