"""Step 2: flatten right sides into blocks, and find λ, the least number of paths, for each node."""

from collections.abc import Collection, Mapping
from itertools import groupby

from algorithms.path_cover.tree import THICK, THIN, N, P, S
from algorithms.pram import NONE
from algorithms.pram.memory import Values
from algorithms.primitives.tree_contraction import NO_FLOOR

from ...pictures.tree_view import Inner
from ...scene.model import Edge, Node, Panel, Style
from ...scene.question import Question
from ...teaching.asking import Candidates
from ...teaching.lesson import Frame, Idea, Lesson, Reason, Story, View
from ...teaching.outline import Procedure
from ...teaching.step import Step, asks
from ...words import agree, counted, listing
from ..primitives.bounds import WYLLIE
from . import bounds
from .binary_tree import binary_view
from .names import KINDS, block_name, function_name, memory_before_step, node_word
from .small_covers import in_rows, least_cover, sides_of, threaded
from .spider_view import DOUBLED_FOOT, THREE_LEGS, example
from .trees import (
    BLOCK,
    LEFTIST,
    as_main,
    blocks_of,
    blocks_on_graph,
    forest_of,
    reduced_tree,
    reduced_view,
    root_of,
    rule_of,
    vertices_under,
)

RAKED = Style("orange", 0.25, 2.6, meaning="raked now: a leaf and its parent")
COMPOSED = Style("ink", width=2.4, meaning="edge with the rule of the nodes that are gone")
ANSWER = Inner("λ of G", Style("ink", 0.06, 1.2))
FOUR_LEGS = example(
    "Example: 4 legs, x = 3: max(2, 3) = 3",
    "p:0,90 q:0,45 u:30,0* r:60,45 s:60,90 t:120,90 v:120,45 w:150,0* y:180,45 z:180,90 o:235,0*",
    "p-q q=u u=r r-s t-v v=w w=y y-z",
    is_spider=False,
)


class ReduceTree(Step[Lesson]):
    path = ("path-cover", "2", "reduce")
    title = "Flatten right sides into blocks"
    stand_in = WYLLIE

    def view(self) -> View:
        G, frame = self.G, self.frame
        if not frame.ends_step:
            return binary_view(G, frame, LEFTIST, frame["L"])
        return View(blocks_on_graph(G, frame), reduced_view(G, frame))

    def narration(self) -> Story:
        G, frame, blocks = self.G, self.frame, blocks_of(self.frame)
        told = (
            f"{block_name(G, vertices_under(G, frame, c))} at a "
            + node_word(G, frame["type"], t)
            + " node" * (node_word(G, frame["type"], t) == "prime")
            for t, c in blocks.items()
        )
        return Story(
            "The right side of each join or prime node is flattened into a block: "
            f"{listing(told, 2, len(blocks))}."
            if blocks
            else "There is no join or prime node, so nothing is flattened into a block.",
            ("active", "rank"),
        )

    def reason(self) -> Reason:
        return Reason(
            "A join's right vertices are each adjacent to its whole left side, so no edge among "
            "them is needed. A spider's legs follow a fixed pattern.",
            "Prefix sums along an Euler tour tell all nodes at once whether they lie in a block, "
            "in O(log n) rounds.",
        )

    def idea(self) -> Idea:
        G, frame = self.G, self.frame
        drawings = []
        if sides := sides_of(G, frame, S):
            paths, block = least_cover(G, sides[0]), sides[1]
            title = f"With the block {G.set_name(block)}"
            drawings = [
                in_rows(G, f"The left side: {counted(len(paths), 'path')}", paths),
                in_rows(G, title, threaded(paths, block)[0], block),
            ]
        return Idea(
            "While there are two paths, a vertex of a join's block links them, as a bridge. Once "
            "one path is left, the others slip into it. So only the size of the block matters.",
            tuple(drawings),
        )


class FindClass(Step[Lesson]):
    path = ("path-cover", "2", "class")
    title = "Name the class of G"

    def view(self) -> View:
        G, frame = self.G, self.frame
        tree = self._classes_view() if frame.ends_step else reduced_view(G, frame)
        return View(blocks_on_graph(G, frame), tree)

    def _classes_view(self) -> Panel:
        """Label each prime node with the class that it calls for, and the root with the widest."""
        frame, names = self.frame, ("cograph", "P4-sparse", "P4-tidy")
        (forest, inner), needs = reduced_tree(self.G, frame, False), frame["least_class"]
        root = next(iter(forest.depth))
        for t, node in inner.items():
            if t == root or (needs[t] and node.style != BLOCK):
                name = names[frame["graph_class"] if t == root else needs[t]]
                inner[t] = node._replace(label=name)
        things, size = forest.draw(inner)
        note = "Prime nodes name their class, and the root gets the widest."
        return Panel("The tree, with blocks", note, tuple(things), size)

    def narration(self) -> Story:
        by_class = (
            "The tree has only unions and joins, so G is a cograph.",
            "The tree has a spider, so G is no cograph. All its prime nodes are spiders with no "
            "doubled vertex, so G is P4-sparse.",
            "A prime node has a doubled vertex, or is no spider. So G is P4-tidy, but not "
            "P4-sparse.",
        )
        return Story(by_class[self.frame["graph_class"]], ("least_class",))

    def reason(self) -> Reason:
        return Reason(
            "Besides the cover, the run reports the narrowest of three nested classes: cograph, "
            "P4-sparse, P4-tidy. Unions and joins make no new P4, so the prime nodes decide it.",
            "All nodes, those inside blocks too, rate themselves at once; keeping the wider of two "
            "ratings halves them each round.",
        )

    def idea(self) -> Idea:
        return Idea(
            "A P4 is a path of four with no other edge. In a plain spider it takes two whole legs, "
            "or lies in the head, so legs never put two P4s on five vertices. Every other shape "
            "does.",
            (
                example("Example: a P4 takes two legs", THREE_LEGS, "p-q q-r p=r p=x q-y r=z"),
                example("Example: x doubled, two P4s", DOUBLED_FOOT, "x=p x′=p p=q q=y"),
            ),
        )


def _paths_needed(frame: Frame) -> str:
    """Say what step 2 has found. If the tree is a single leaf, it ends without any rake."""
    least = int(frame["λ"][root_of(frame)])
    return f"G needs {counted(least, 'path')}. Which vertex goes where is still open."


class WriteRules(Step[Lesson]):
    path = ("path-cover", "2", "λ", "formula")
    title = "Give each node its rule"
    remark = (
        "In memory every rule is max(α, left + right), and a block's cell of "
        "λ holds what it adds to the left side's paths, which may be negative."
    )

    def view(self) -> View:
        G, frame = self.G, self.frame
        return View(blocks_on_graph(G, frame), reduced_view(G, frame, as_rules=frame.ends_step))

    def narration(self) -> Story:
        frame = self.frame
        kind, blocks = frame["type"], blocks_of(frame)
        told = ["A union adds."] * bool((kind[frame["active"] == 1] == P).any())
        for shape in (S, N):
            told += [
                f"{self._owner(t, c)} turns x paths into {rule_of(frame, t)}."
                for t, c in blocks.items()
                if kind[t] == shape
            ][:1]
        told = told or ["A single vertex has λ = 1."]
        return Story(" ".join(["Each node gets a rule for λ.", *told]), ("α",))

    def _owner(self, t: int, block: int) -> str:
        """Describe the node t by its block."""
        frame = self.frame
        word, size = node_word(self.G, frame["type"], t), int(frame["L"][block])
        if word == "spider":
            return f"A {KINDS[frame['type'][block]]} spider with {size // 2} legs"
        return f"A {'join' if word == 'join' else 'prime node'} with a block of {size}"

    def reason(self) -> Reason:
        why = "Deleting a vertex adds at most one path, so a join's block of k saves at most k."
        if self.frame["graph_class"] == 1:
            why += (
                " Deleting a spider's body leaves as many lone feet, so it saves none of the "
                "head's x paths."
            )
        return Reason(
            why,
            "Each node writes its own rule from the size and shape of its block, without waiting "
            "for its children.",
            _paths_needed(self.frame),
        )

    def idea(self) -> Idea:
        """A spider's rule is the hardest, so it is the one explained if the tree has a spider."""
        G, frame = self.G, self.frame
        if any(frame["type"][block] in (THIN, THICK) for block in blocks_of(frame).values()):
            return self._spider_idea()
        drawings = []
        if sides := sides_of(G, frame, P, most=6):
            left, right = (least_cover(G, side) for side in sides)
            title = f"Union: {len(left)} + {len(right)} = {len(left + right)}"
            drawings.append(in_rows(G, title, left + right, sides[1]))
        if sides := sides_of(G, frame, S):
            left, block = least_cover(G, sides[0]), sides[1]
            paths = threaded(left, block)[0]
            title = f"Join: max(1, {len(left)} − {len(block)}) = {len(paths)}"
            drawings.append(in_rows(G, title, paths, block))
        return Idea(
            "No path crosses a union. A join's block saves a path per vertex, down to 1.",
            tuple(drawings),
        )

    def _spider_idea(self) -> Idea:
        G, frame = self.G, self.frame
        drawings = []
        if (sides := sides_of(G, frame, N)) and len(sides[1]) % 2 == 0:
            head, legs = sides
            paths, x = least_cover(G, head + legs), len(least_cover(G, head))
            rule = f"max({len(least_cover(G, legs))}, {x}) = {len(paths)}"
            title = f"In G: {len(legs) // 2} legs, x = {x}: {rule}"
            runs = (
                [at for at, _ in groupby(path, head.__contains__)].count(True) for path in paths
            )
            drawings += [in_rows(G, title, paths, head)] * (max(runs) <= 1)  # as the lemma has it
        return Idea(
            "A thin foot is a dead end, so a path holds at most two: k legs need k/2 paths, "
            "rounded up. Each can carry one of the head's x paths (orange), so λ = "
            "max(⌈k/2⌉,\xa0x). Thick legs form one path: max(1, x)."
            + " A doubled vertex can shift λ by 1."
            * bool((frame["twin_at"] != NONE).any()),
            (*drawings, FOUR_LEGS),
        )


class RakeLeaves(Step[Lesson]):
    """One iteration of the tree contraction, drawn as the tree before it and the tree after it."""

    path = ("path-cover", "2", "λ", "tree-contraction", "rake")
    title = "Rake every other leaf"

    @property
    def leaves(self) -> list[int]:
        """The leaves that this iteration rakes."""
        stride = 2**self.frame.iteration
        return [int(t) for t in self.frame["leaves"][stride // 2 :: stride]]

    def view(self) -> View:
        frame, leaves = self.frame, self.leaves
        raked = {*leaves, *frame["parent"][leaves].tolist()} if frame.ends_step else {*leaves}
        old = self._tree(memory_before_step(frame), raked, "Before this rake")
        return View(as_main(old), self._tree(frame.snapshot.memory, (), "After it"))

    def _tree(self, memory: Mapping[str, Values], raked: Collection[int], title: str) -> Panel:
        """Draw what is left of the tree, under one more node that stands for the answer."""
        G, frame = self.G, self.frame
        root, top = int(frame["leaves"][0]), len(frame["type"])
        while memory["parent"][root] != NONE:
            root = int(memory["parent"][root])
        lists, pending = {top: [root]}, [root]
        for t in pending:
            if memory["operand"][t, 0] != NONE:
                lists[t] = memory["operand"][t].tolist()
                pending += lists[t]
        inner = {**reduced_tree(G, frame, as_rules=True)[1], top: ANSWER}
        inner.update({t: inner[t]._replace(style=RAKED) for t in raked if t in inner})
        forest, blocks = forest_of(G, lists), {*blocks_of(frame).values()}
        rules = {}
        for t in pending:
            a, b = int(memory["a"][t]), int(memory["b"][t])
            if (rule := function_name(a, b)) != "x":
                rules[forest.id(t)] = f"gives {max(a, frame['λ'][t] + b)}" if t in blocks else rule
        things, size = forest.draw(inner, dict.fromkeys(raked, RAKED))
        labelled = (
            thing._replace(style=COMPOSED, label=rules[thing.target] * (len(pending) <= 15))
            if isinstance(thing, Edge) and thing.target in rules
            else thing
            for thing in things
        )
        return Panel(
            title, "x is the λ from below; at a node, from its left child.", (*labelled,), size
        )

    def narration(self) -> Story:
        G, frame, leaves, blocks = self.G, self.frame, self.leaves, blocks_of(self.frame).values()
        names = (
            block_name(G, vertices_under(G, frame, t))
            if t in blocks
            else G.labels[t]
            if t < G.n
            else "an empty head"
            for t in leaves
        )
        word = node_word(G, frame["type"], int(frame["parent"][leaves[0]]))
        parents = agree(len(leaves), f"its parent, a {word} node", "their parents")
        return Story(
            f"Every other leaf is raked: {listing(names, 2, len(leaves))}, with {parents}. What "
            f"{agree(len(leaves), 'that', 'each')} does to λ is folded into one rule, for the edge "
            "that takes its place.",
            ("heir",),
        )

    def reason(self) -> Reason:
        frame = self.frame
        raked, left = len(self.leaves), len(frame["leaves"][:: 2**frame.iteration])
        why = (
            "A leaf's value is known, so its parent's λ depends on the other child alone. That "
            "rule can be noted now, long before its x is known."
            if frame.iteration == 1
            else "Two rules of the form max(p, x + q), one after the other, make one of the same "
            "form. So an edge holds just two numbers, however many nodes it replaces."
            if left > 1
            else "One leaf is left, and the rule above it stands for the whole tree. Putting in "
            "the leaf's value gives the λ of G."
        )
        return Reason(
            why,
            f"One processor per raked leaf; the leaves halve, here from {raked + left} to {left}, "
            "so about log n rakes do, however deep the tree.",
        )

    def idea(self) -> Idea | None:
        """Show rules that became one, at a leaf away from other rakes and from any block."""
        frame, leaves, before = self.frame, self.leaves, memory_before_step(self.frame)
        blocks, parent = blocks_of(frame).values(), before["parent"]
        if frame.iteration == 1:
            return None
        for leaf in leaves:
            t = parent[leaf]
            other = int(before["operand"][t].sum()) - leaf
            if other in blocks or {other, parent[t]} & {*parent[leaves]}:
                continue
            value = int(max(before["a"][leaf], frame["λ"][leaf] + before["b"][leaf]))
            below, above, whole = (
                function_name(int(memory["a"][at]), int(memory["b"][at]))
                for memory, at in ((before, other), (before, t), (frame.snapshot.memory, other))
            )
            own = function_name(NO_FLOOR if frame["type"][t] == P else int(frame["α"][t]), value)
            if len(rules := [rule for rule in (below, own, above) if rule != "x"]) > 1:
                return Idea(
                    f"With the raked leaf's value put in, its parent's rule is {own}. The rules on "
                    "the edges at that parent are folded in, each taking the result below it as "
                    "its x.",
                    (
                        _stacked(f"Before: {len(rules)} rules in turn", rules),
                        _stacked("After: one rule", [whole]),
                    ),
                )
        return None


def _stacked(title: str, rules: list[str]) -> Panel:
    """Draw rules as boxes, each with an arrow to the one above it."""
    boxes = (
        Node(f"r{k}", 0, -50 * k, rule, ANSWER.style, 140, 23, "box", 15)
        for k, rule in enumerate(rules)
    )
    arrows = (Edge(f"r{k - 1}", f"r{k}", Style(width=2), True) for k in range(1, len(rules)))
    return Panel(title, "", (*boxes, *arrows))


class ExpandTree(Step[Lesson]):
    path = ("path-cover", "2", "λ", "tree-contraction", "expand")
    title = "Put them back, with their values"

    def view(self) -> View:
        return View(blocks_on_graph(self.G, self.frame), reduced_view(self.G, self.frame))

    def narration(self) -> Story:
        least = int(self.frame["λ"][root_of(self.frame)])
        return Story(
            "The rakes are undone, last first, and each node that comes back gets its λ. The root "
            f"has λ = {least}: G needs {counted(least, 'path')}."
        )

    def reason(self) -> Reason:
        return Reason(
            "A raked node kept its rule, and the child that replaced it has its λ by now. Every "
            "node's λ is needed, since it tells a block how many paths it meets.",
            "All nodes of one rake return together, so the tree about doubles each time: O(log n) "
            "rounds.",
            _paths_needed(self.frame),
        )

    @asks("paths")
    def number_of_paths(self) -> Question | None:
        G, frame, root = self.G, self.frame, root_of(self.frame)
        if G.n < 4:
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

        numbers = Candidates("λ", {k: str(k) for k in range(1, G.n + 1)})
        return Question(
            "How many paths does G need: what is λ at the root?",
            "Work up the tree, by the rule at each node. A vertex has λ = 1, and a missing head 0.",
            numbers.labels,
            (numbers.answer([least], lambda _: formula, why_not),),
            self.lesson.outline.find(WriteRules.path),
            is_single=True,
        )


PATH_COUNT = Procedure(
    "2  Number of paths",
    "Count the paths of each node",
    bounds.STEP,
    tuple(step.line() for step in (ReduceTree, FindClass, WriteRules, RakeLeaves, ExpandTree)),
)
