"""What the page holds after it has received the pieces of a run."""

import json

from viz_app.requests.encoding import KEYFRAME_EVERY

LISTS = ("frames", "panels", "things", "headings", "code", "marks", "choices")


class Received:
    """As the page has it. Each frame is read as it comes, so it can use nothing later."""

    def __init__(self, pieces):
        self.lists = {name: [] for name in (*LISTS, "ways", "keyframes")}
        self.head, self.moves, self.shown, self.things = {}, {}, {}, []
        for piece in pieces:
            for name, items in self.lists.items():
                items += (piece | piece["motion"])[name]
            self.things += map(self.thing, piece["things"])
            self.moves |= piece["motion"]["moves"]
            self.head |= {k: v for k, v in piece.items() if k not in (*LISTS, "motion", "filled")}
            frames = self.lists["frames"]
            assert frames[-1]["endsStep"]
            for round, frame in piece["filled"]:
                assert "panels" not in frames[round] and frame | frames[round] == frame
                frames[round] = frame
            new = [*range(len(frames) - len(piece["frames"]), len(frames)), *dict(piece["filled"])]
            self.shown |= {k: self.frame(frames[k]) for k in new if "panels" in frames[k]}
        self.head["halo"][1] = self.lists["marks"][self.head["halo"][1]]

    def thing(self, thing):
        styles, headings = self.lists["marks"], self.lists["headings"]
        if thing["kind"] != "grid":
            return json.dumps(thing | {"mark": styles[thing["mark"]]})
        axes = {name: headings[thing[name]] for name in ("rows", "columns")}
        return json.dumps(thing | axes | {"marks": [styles[k] for k in thing["marks"]]})

    def contents(self, number, depth=0):
        panel = self.lists["panels"][number]
        assert depth <= KEYFRAME_EVERY
        base = set() if panel["base"] is None else self.contents(panel["base"], depth + 1)
        return base - set(panel["drop"]) | set(panel["add"])

    def panel(self, number):
        if number is None:
            return None
        panel = self.lists["panels"][number]
        legend = [(shape, self.lists["marks"][style]) for shape, style in panel["legend"]]
        things = {self.things[k] for k in self.contents(number)}
        return [panel[name] for name in ("title", "note", "size", "layout")], legend, things

    def listing(self, number):
        title, lines, lit = self.lists["code"][number] or (None,) * 3
        return title, self.lists["code"][lines][1] if isinstance(lines, int) else lines, lit

    def frame(self, frame):
        staging = frame["staging"]
        covers = [self.panel(k) for k in (*staging["covers"], staging["idea"])]
        return frame | {
            "panels": [self.panel(k) for k in frame["panels"]],
            "staging": staging | {"covers": covers, "idea": None},
            "links": [(text, self.panel(a), self.panel(b)) for text, a, b in frame["links"]],
            "code": self.listing(frame["code"]),
            "choice": self.lists["choices"][frame["choice"]],
        }

    def motion(self, start, end):
        """The tweens of each picture between two rounds."""
        ways, keyframes = self.lists["ways"], self.lists["keyframes"]
        frames = (self.lists["frames"][k] for k in (start, end))
        places = zip(*([*f["panels"], f["staging"]["covers"][0]] for f in frames), strict=True)
        return [
            [
                (
                    self.things[thing],
                    keyframes[opacity],
                    keyframes[bend],
                    [(ways[k][0], [self.things[stop] for stop in ways[k][1:]]) for k in theirs],
                )
                for thing, opacity, bend, *theirs in self.moves.get(f"{a} {b}", [])
            ]
            for a, b in places
        ]
