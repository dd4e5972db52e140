"""The plan, the reasons that fit a frame, and what each phase has found."""

from algorithms.pram import INFINITY

from ...pictures.drawn_graph import DrawnGraph
from ...teaching.bounds import Cost
from ...teaching.lesson import Approach, Frame, Reason
from ...words import counted, there_are
from .components import free_edges, p4_components
from .outline import ALL, DDC, P3S, TRO
from .step_reasons import REASONS

_LATER = {  # why, in a later turn of a loop
    (TRO, "look"): (
        "A component may still be split into several groups, since each hooked onto just one "
        "neighbour. Any edge of Ĝ between two labels shows such a split."
    ),
    (TRO, "hook"): (
        "A whole group moves with its leader, so the unfinished groups at least halve again. "
        "These log n iterations, each with a sort of log² n rounds, give the run its log³ n."
    ),
    (DDC, "2"): (
        "The last pass's short cuts may form new paths. Any long cycle has lost about a third of "
        "its arcs, and can do so only O(log n) times before it is seen."
    ),
    (DDC, "2.1"): (
        "A short cut follows a path that was there already. So fixing it makes no cycle where "
        "there was none, and only gives shorter ways round."
    ),
    (DDC, "2.2"): (
        "Paths may now run over short cuts, so two arcs can stand for many of the first ones. A "
        "cycle that was long may have shrunk to a triangle."
    ),
    (DDC, "2.3.1"): (
        "A shrinking cycle may arrive at four arcs instead of three. It would show as two-arc "
        "paths from x to z and back, so this test is repeated too."
    ),
}
_NO_ARCS = {
    "1": "Only arcs that a P4 forces could make a cycle that cannot be avoided.",
    "2": "Without arcs there is no cycle, so any order of the vertices will do.",
}
_OWN_TWIN = (
    "Each link of the chain is forced by a P4, and holds just as well backwards. So either "
    "direction of the first edge forces the other, and some P4 must fail to alternate."
)
_SHORT_CYCLE = (
    "Every short cut stands for a path, so the components' own arcs have a cycle too. After the "
    "inversions, that means that a single component has one, whichever way it is directed."
)


def approach(cost: Cost) -> Approach:
    return Approach(
        "Direct one edge, follow what it forces through the P4s, then search for a cycle. Each arc "
        "waits for the one before it, so more processors do not help.",
        "Find all forcing at once, group the arcs that stand or fall together, and shorten paths "
        f"until any cycle shows. For n vertices that takes O({cost.rounds}) rounds.",
    )


def filled(text: str, frame: Frame, root: str = "") -> str:
    return text.format(root=root, peak=counted(frame.step.peak, "processor"))


def reason(G: DrawnGraph, root: int, frame: Frame) -> Reason:
    why, fast = REASONS[frame.path[0], frame.path[-1]]
    why, fast = _special_why(G, frame) or why, special_fast(G, frame) or fast
    known = _known(G, frame) if frame.closes_phase and not frame.result else ""
    name = G.labels[root]
    return Reason(filled(why, frame, name), filled(fast, frame, name), known)


def _special_why(G: DrawnGraph, frame: Frame) -> str:
    """For an ending, for a step with nothing to do, and for a later turn of a loop."""
    phase, step, k = frame.path[0], frame.path[-1], frame.iteration
    if G.m == 0:
        return "Without edges there is no P4 and no cycle, so both rules hold."
    if frame.result and not frame.result["member"]:
        return _SHORT_CYCLE if phase == DDC else _OWN_TWIN
    if phase == ALL and not p4_components(G, frame["Ĉ"]):
        return "Only edges in P4s have a direction by now, so there is no cycle to remove."
    if step == "look" and (frame["offer"] == INFINITY).all():
        return (
            "No edge of Ĝ joins two groups, and groups only ever merged along edges. So the groups "
            "are exactly the components of Ĝ."
        )
    if phase == DDC and not p4_components(G, frame["Ĉ"]):
        return _NO_ARCS[step]
    if (phase, step) == (DDC, "2") and not frame["Q"].any():
        return (
            "A cycle of three or four arcs would have been seen, and a shortest longer "
            "one would have given a new short cut. So there is no cycle at all."
        )
    return _LATER.get((phase, step), "") if k > 1 else ""


def special_fast(G: DrawnGraph, frame: Frame) -> str:
    if G.m == 0:
        return "Each vertex has a processor; the degrees meet in pairs, so each round halves them."
    if frame.path[0] == ALL and not p4_components(G, frame["Ĉ"]):
        return "Each arc has a processor; the components are counted by adding in pairs."
    if frame.path[-1] == "hook" and frame.iteration > 1:
        return (
            "Members may not all write to their leader, so the labels seen are sorted by group, "
            "least first: log n merges of log n rounds."
        )
    return ""


def _known(G: DrawnGraph, frame: Frame) -> str:
    phase = frame.path[0]
    if phase == "prepare":
        size = f"{counted(G.n, 'vertex')} and {counted(G.m, 'edge')}"
        return f"{G.title} has {size} to direct."
    if phase == P3S:
        total = int(frame["M"].sum()) // 2
        return f"In all, {there_are(total, 'P3')} in P4s. They must not have two arcs in a row."
    count = counted(len(p4_components(G, frame["Ĉ"])), "P4-component")
    if phase == TRO:
        return f"G has {count}, and every P4 alternates. Cycles are not ruled out yet."
    if phase == ALL:
        return "Every P4 alternates. There is a cycle only if a single component has one."
    free = len(free_edges(G, frame["E′"]))
    left = f"{counted(free, 'edge')} still to direct" if free else "every edge directed"
    return f"The answer is yes: no cycle, and every P4 alternates, with {left}."
