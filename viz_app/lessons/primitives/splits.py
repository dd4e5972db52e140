"""How one place of a merge finds its value: the old split, the candidates, and the tests."""

from ...pictures.drawn_graph import DrawnGraph
from ...pictures.insets.merge_state import Merging
from ...pictures.insets.merge_tree import FOLLOWED, FROM_LEFT, FROM_RIGHT, item_refs, key_text
from ...pictures.insets.picture import RESTING
from ...scene.model import CANVAS, Edge, Node, Panel, Style, Thing
from ...scene.shapes import caption
from ...scene.text import text_width

CANDIDATE = Style("muted", width=1.2, dashed=True, meaning="candidate split")
NO_SPLIT = Style("faint", width=1, meaning="too few samples for it")
SPLIT = Style("orange", 0.3, 3, meaning="the split")
MIDDLE, GUTTER = CANVAS[0] / 2, 58
OLD, CUTS, LEFT, RIGHT, NEW = 37, 98, 132, 198, 284  # the heights of the rows


def signed(number: int) -> str:
    return f"{number:,}".replace("-", "−")


def span_of(splits: list[int]) -> str:
    first, last = splits[0], splits[-1]
    return f"{first:,}" + f" {'or' if len(splits) == 2 else 'to'} {last:,}" * (first < last)


class SplitView:
    """The picture of how one place finds its split. The right samples run backwards below the left
    ones, so each test is a column, and a split is a cut between two columns."""

    def __init__(self, G: DrawnGraph, merging: Merging) -> None:
        self.G, self.merging, self.example = G, merging, merging.example
        self.split = merging.example_split
        values = merging.snapshot.after[merging.keys]
        self.w = max(text_width(str(v), 12) for v in (values.min(), values.max(), "00")) + 8

    def panel(self) -> Panel:
        height, node, k, old_split, *_ = self.example
        old, new = (self.merging.lists(height, old)[node].tolist() for old in (True, False))
        known = (k - 1) // 2
        before = f"Old list: {old_split:,} from the left, up to place {known:,}"
        hint = f"So the new split is from 2·{old_split:,} − 1 to 2·{old_split:,} + 2"
        if not known:
            before = "Split: how many values up to a place are from the left"
            hint = "Here 1 if the left has the least value, else 0"
            hint = (
                hint if k == 1 else f"Up to place 2 that can be {span_of(self.example.candidates)}"
            )
        after = f"New list: {self.split:,} from the left, up to place {k:,}"
        things = [
            caption("before", MIDDLE, OLD - 25, before, "ink"),
            *self._list("old", old if known else [], known, OLD),
            caption("hint", MIDDLE, CUTS - 25, hint, "ink"),
            *self._samples(new[k - 1]),
            caption("after", MIDDLE, NEW - 26, after, "ink"),
            *self._list("new", new, k, NEW),
        ]
        note = "The right samples run backwards."
        return Panel(f"How place {k:,} finds its value", note, tuple(things))

    def _box(self, row: str, item: int, x: float, y: float, style: Style) -> Node:
        text = key_text(self.G, self.merging, item)
        refs = item_refs(self.G, self.merging, item)
        return Node(f"{row}{item}", round(x, 1), y, text, style, self.w, 24, "box", 12, refs)

    def _list(self, row: str, items: list[int], first: int, y: float) -> list[Thing]:
        """Draw a list around the end of its `first` items, which are coloured by their side."""
        count = min(len(items), int((CANVAS[0] - 36) / self.w))
        start = min(max(first - count // 2, 0), len(items) - count)
        things: list[Thing] = []
        for j in range(start, start + count):
            is_right = items[j] >> self.example.height - 1 & 1
            style = RESTING if j >= first else FROM_RIGHT if is_right else FROM_LEFT
            style = FOLLOWED if row == "new" and j == first - 1 else style
            x = MIDDLE + self.w * (j - start - (count - 1) / 2)
            things.append(self._box(row, items[j], x, y, style))
        for side, is_cut in ((-1, start), (1, start + count < len(items))):
            if is_cut:
                x = MIDDLE + side * (self.w * count / 2 + 9)
                things.append(caption(f"{row}-more{side}", x, y, "…"))
        return things

    def _samples(self, taken: int) -> list[Thing]:
        _, _, k, _, left, right = example = self.example
        pitch = max(self.w + 12, text_width(f"{k:,}", 12) + 14, 36)
        cuts = example.window if k > 2 else example.candidates
        columns = range(min(1, k + 1 - len(right), cuts[0] + 1), max(len(left), k, cuts[-1]) + 1)
        count = min(len(columns), int((CANVAS[0] - GUTTER - 24) / pitch))
        start = min(max(example.window[2] - count // 2, columns[0]), columns.stop - count)

        def x_of(column: float) -> float:
            return round(MIDDLE + GUTTER / 2 + pitch * (column - start - (count - 1) / 2), 1)

        things: list[Thing] = [
            caption("left", GUTTER / 2 - 2, LEFT, "left →", "blue", 12),
            caption("right", GUTTER / 2 - 2, RIGHT, "← right", "green", 12),
        ]
        for row, y, samples, share, own in (
            ("left", LEFT, left, self.split, FROM_LEFT),
            ("right", RIGHT, right, k - self.split, FROM_RIGHT),
        ):
            for column in range(start - 1, start + count + 1):
                j = column if row == "left" else k + 1 - column
                if not 0 < j <= len(samples):
                    continue
                if start <= column < start + count:
                    item = samples[j - 1]
                    style = FOLLOWED if item == taken else own if j <= share else RESTING
                    things.append(self._box(row, item, x_of(column), y, style))
                else:
                    x = x_of(column + (0.4 if column < start else -0.4))
                    things.append(caption(f"{row}-more{column < start}", x, y, "…"))
        for split in cuts:
            x, style = x_of(split + 0.5), SPLIT if split == self.split else CANDIDATE
            w = max(text_width(signed(split), 12) + 8, 21)
            cut = Node(f"cut{split}", x, CUTS, signed(split), style, w, 21, font=12)
            if split in example.candidates:
                end = Node(f"end{split}", x, RIGHT + 26, "", Style(width=0), 1, 1)
                things += [cut, end, Edge(cut.id, end.id, style._replace(meaning=""))]
            else:
                cross = caption(f"cross{split}", x, CUTS + 17, "×", "alert", 15)
                things += [cut._replace(style=NO_SPLIT), cross]
        for turn, column in enumerate(example.compared(self.split)):
            sign, y = "≤" if column <= self.split else ">", (LEFT + RIGHT) // 2
            things += [
                caption(f"turn{turn}", x_of(column), y - 10, ("1st", "2nd")[turn], font=11),
                caption(f"sign{turn}", x_of(column), y + 7, sign, "ink", 19),
            ]
        return things
