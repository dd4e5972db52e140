"""Why each step is right and why it is fast, in the usual case."""

from .outline import ALL, ATRO, DDC, P3S, TRO

# By phase and step: why, and why fast. {root} is the root in view; {peak} the step's processors.
REASONS = {
    ("prepare", "prepare"): (
        "Directing an edge means choosing one of its two arcs, so most steps give each arc its own "
        "processors. The largest degree says how long a list of neighbours can be.",
        "Every arc has a processor, on a CREW machine; degrees meet in pairs, so each round halves "
        "them: log n rounds.",
    ),
    (P3S, "1"): (
        "A P4 alternates exactly if neither of its two P3s has two arcs in a row. So we need only "
        "these P3s, and no list of all P4s, which could be far longer.",
        "{peak}, one for each arc and vertex, clear a cell each.",
    ),
    (P3S, "(i)"): (
        "We look for P4s whose second vertex is {root}. The last vertex of such a P4 is not "
        "adjacent to {root}, so it is on level 1.",
        "{peak}, one for each root and vertex, look up one edge each: all searches run together.",
    ),
    (P3S, "(ii)"): (
        "The first vertex of such a P4 is adjacent to {root} but not to the last vertex, which is "
        "on level 1. So the first vertex is always on level 2.",
        "Each vertex counts its neighbours on level 1 by adding in pairs, in log n rounds; too "
        "few means that it misses one.",
    ),
    (P3S, "(iii)"): (
        "The third vertex of such a P4 is not adjacent to the first, so it is on level 2 or 3. No "
        "deeper level is ever needed.",
        "All vertices count again, by adding in pairs, in log n rounds; a whole BFS could have n "
        "levels, but we stop at three.",
    ),
    (P3S, "(v)"): (
        "A P3 x–{root}–y extends beyond an end to a P4 exactly if some vertex of level 1 is "
        "adjacent to just one of x and y. Then their strings differ in that bit.",
        "{peak}, one for each bit of each string under each root, write at once.",
    ),
    (P3S, "(vi)"): (
        "Comparing every two strings would take too many processors. Once they are sorted, each "
        "has to be compared only with the one before it.",
        "All lists sort at once: sorted runs double log n times, and each merge takes log n "
        "rounds of swaps, a processor for each pair.",
    ),
    (P3S, "(viii)"): (
        "Equal strings now stand in one unbroken row. So the links lead from each of them to the "
        "first of its row, and never to a different string.",
        "Every string has its own processors, which compare its parts at once and merge the "
        "answers in pairs.",
    ),
    (P3S, "(ix)"): (
        "Each class is named after its first vertex. One comparison of names now tells whether two "
        "vertices differ on level 1, however long their strings are.",
        "Each string has a processor; pointer jumping doubles the reach of every link in a round, "
        "so log n rounds suffice.",
    ),
    (P3S, "2.3.1"): (
        "A vertex on level 3 is adjacent in G to all of level 1, while one on level 2 misses some "
        "vertex there. That vertex extends their P3 to a P4.",
        "{peak}, one for each arc from a root to x and each vertex y, compare the levels of x and "
        "y.",
    ),
    (P3S, "2.3.2"): (
        "Ends in different classes disagree on a vertex of level 1, which extends their P3 to a "
        "P4. For ends in one class there is no such vertex.",
        "{peak} compare two class names each; none has to search for the fourth vertex.",
    ),
    (TRO, "1"): (
        "Following forced arcs one by one is slow. In Ĝ it becomes a search for connected "
        "components, which many processors can do together.",
        "{peak}, one for each arc and vertex, clear the lists of neighbours in Ĝ.",
    ),
    (TRO, "2"): (
        "Two edges in a row of a P4 must both point at their shared vertex, or both away. So "
        "choosing one arc fixes its whole component of Ĝ.",
        "{peak}, one for each arc and vertex, add the edges for their own P3, if it is in M.",
    ),
    (TRO, "start"): (
        "Arcs in one component of Ĝ stand or fall together. Groups will merge along the edges of Ĝ "
        "until each component is one group with one label.",
        "{peak}, one for each vertex of Ĝ, write their own label.",
    ),
    (TRO, "look"): (
        "An edge of Ĝ between two labels shows two groups that belong to one component. Taking the "
        "least label is a rule that needs no discussion between processors.",
        "Up to {peak} look along all edges of Ĝ at once; the labels seen meet in pairs, in log n "
        "rounds.",
    ),
    (TRO, "hook"): (
        "Every group that has a neighbour merges with at least one other. So the number of "
        "unfinished groups at least halves, and about log n iterations are enough.",
        "Each group is still a single arc, so its leader already knows the least label: all hook "
        "at once, a processor each.",
    ),
    (TRO, "jump"): (
        "Hooking can leave long chains of pointers. Only when all members point straight at their "
        "leader do equal labels mean the same group.",
        "{peak}, one for each vertex of Ĝ, jump together; each round halves every chain: log n "
        "rounds.",
    ),
    (TRO, "4"): (
        "If one arc forces another, then its reverse forces the other's reverse. So the components "
        "of Ĝ mirror each other: twins are the two ways to direct the same edges.",
        "{peak}, one for each arc: a leader finds its twin by reading the label of its own "
        "reverse.",
    ),
    (TRO, "5"): (
        "A component that is its own twin would force an edge both ways, and the answer would be "
        "no. Without one, all P4s can alternate together.",
        "The leaders' answers merge in pairs, on up to {peak}; each round halves them: log n "
        "rounds.",
    ),
    (TRO, "6"): (
        "Every edge has one arc in each of two twins, so exactly one twin must be taken. No P4 "
        "spans two P4-components, so the P4s alternate whichever twins we take.",
        "{peak}, one for each arc: every leader compares its number with its twin's.",
    ),
    (TRO, "7"): (
        "With any arc, the selected twin holds all arcs that it forces. So every P4 alternates, "
        "though nothing has ruled out a directed cycle yet.",
        "{peak}, one for each arc, read their leader's choice; no chain has to be followed.",
    ),
    (TRO, "trivial"): (
        "No P4 cares about an edge that lies in none, so its direction was arbitrary. Keeping it "
        "could close a cycle that the other direction avoids.",
        "All arcs at once check their cells of the table M for a P3; the bits merge in pairs, in "
        "log n rounds.",
    ),
    (ALL, "1"): (
        "Where one component has to adapt its direction to another, all must agree on "
        "who adapts. The paper's Lemma 2.5 needs it to be the later one in this order of size.",
        "Each component adds up its vertices in pairs; then the sizes are sorted by log n merges, "
        "each of log n rounds of swaps.",
    ),
    (ALL, "2.1"): (
        "A component that it hangs on holds one end of each of its edges, so of the picked edge "
        "too. Only components at those two ends need testing, not all pairs.",
        "Picking takes one round; the rest sorts all arcs by component, for the tests: log n "
        "merges, each of log n rounds of swaps.",
    ),
    (ALL, "2.2"): (
        "An edge's direction forces all others of a hanging component, so all point in "
        "or all point out. By the paper's Lemma 2.5, proved elsewhere, turning these removes "
        "shared cycles.",
        "Each edge and vertex z test the component that joins z to the picked end; "
        "failures add up in pairs, in log n rounds.",
    ),
    (ALL, "2.3"): (
        "The component that it hangs on holds just one end of the picked edge, and we cannot know "
        "which. After both ends, none has been missed.",
        "Again each edge and vertex z test the component that joins z to that end; failures add "
        "up in pairs, in log n rounds.",
    ),
    (ALL, "2.4"): (
        "A cycle that leaves must come back, but edges that all point inwards lead one "
        "way only. By the paper's Lemma 2.5, a cycle now remains only if a single component "
        "has its own.",
        "Each component finds the earliest on its list by comparing in pairs, in log n rounds; "
        "then all arcs turn at once.",
    ),
    (DDC, "1"): (
        "A single component may still have a directed cycle, and then the answer is no. Walking "
        "round it could take n steps, so we shrink it until it is easy to see.",
        "{peak}, one for each arc, fill the queue together.",
    ),
    (DDC, "2"): (
        "New arcs can make new paths, so they need a pass. Each pass cuts about a third off every "
        "long path or cycle, so O(log n) passes are enough.",
        "The queue's bits merge in pairs, on up to {peak}; each round halves them: log n rounds.",
    ),
    (DDC, "2.1"): (
        "A pass reads only fixed arcs and writes its finds to the queue. So all processors see the "
        "same paths, and none waits for another.",
        "{peak}, one for each pair of vertices, move at most one arc each.",
    ),
    (DDC, "2.2"): (
        "A directed triangle is a path x→y→z and the arc z→x. Once such paths are in a table, each "
        "arc finds out with one look whether it closes one.",
        "Each arc and vertex has a processor that tries one path; the finds are added in pairs, in "
        "log n rounds.",
    ),
    (DDC, "2.3.1"): (
        "A cycle of four arcs is a two-arc path from x to z and another one back. So the same "
        "table shows it, as a pair marked in both directions.",
        "{peak}, one for each pair, read two cells; their answers merge in pairs, in log n rounds.",
    ),
    (DDC, "2.3.2"): (
        "An edge across x→y→z must become x→z, or it would close a triangle. Any cycle along that "
        "path can then skip y, and gets shorter.",
        "{peak}, one for each arc, read one cell of the table.",
    ),
    (DDC, "2.4"): (
        "Every P4 got its alternating arcs from a component, so three arcs in a row are no P4. An "
        "edge spans two or all three of them, and shrinks them to two or one.",
        "A processor for each edge x–z and vertex y checks the arc x→y and the cell (y, z) of R; "
        "finds merge in pairs, in log n rounds.",
    ),
    (DDC, "2.5"): (
        "An edge queued both ways would have a path from each end to the other. The two paths "
        "would make a cycle, and the answer would be no.",
        "{peak}, one for each arc, look at their reverse; the answers merge in pairs, in log n "
        "rounds.",
    ),
    (ATRO, "2"): (
        "No short cut is left to be directed, so no shortest path has three arcs. Every "
        "ancestor is thus at most two arcs away, and no long search is needed.",
        "Each arc and vertex has a processor that tries one two-arc path; sums in pairs take log n "
        "rounds.",
    ),
    (ATRO, "3"): (
        "Along an arc x→y, y inherits all ancestors of x and gains x itself. So the count grows "
        "along every fixed arc, and sorting by it puts them all forward.",
        "All vertices count at once, with up to {peak}; adding in pairs halves each list: log n "
        "rounds.",
    ),
    (ATRO, "4"): (
        "All arcs follow one order, by number of ancestors, so there is no cycle. No arc of a P4 "
        "has changed, so every P4 still alternates.",
        "{peak} compare two counts each; the run's log³ n comes from sorting, as in the log n "
        "iterations on Ĝ.",
    ),
}
