"""Encode a run for the player. `assets/player/run/run.js` decodes it.

Every distinct thing is sent once and then named by its number. A panel lists numbers: all of them
in a keyframe, and otherwise those to add to and drop from the panel that it replaces.

A run may come in pieces. The first has what is known from the start, and each adds to the lists.
A round may be listed as a stub, which a later piece has among the `filled`. The piece that lists
the last round has the `edges` of the timeline. A run in one piece has no stubs.
"""

from typing import Any, NamedTuple

from ..lessons import Lesson, counterparts, lessons_on_steps
from ..numbering import Numbering
from ..scene.model import Choice, Grid, Heading, Key, Node, Panel, Style, Thing, fields_of
from ..scene.scene import HALO, Listing, Scene
from ..teaching.composing import SceneStub
from ..teaching.outline import Procedure
from ..teaching.quiz import may_ask, score_key
from .moves import Moves
from .terms import described

KEYFRAME_EVERY = 32  # bounds the work of a jump
OPTIONAL = {"label", "refs", "tip", "pick", "follows", "outlines", "lights"}  # not sent if empty


def _procedure(algorithm: str, procedure: Procedure) -> dict[str, Any]:
    keys = ("name", "heading", "paper_bound", "our_bound")
    lines = [
        {
            "number": line.number,
            "text": line.text,
            "path": line.path,
            "counterparts": counterparts(algorithm, line.path),
            "indent": line.indent,
            "remark": line.note,
        }
        for line in procedure.lines
    ]
    return {
        **{key: getattr(procedure, key) for key in keys},
        "lines": lines,
    }


def _stub_fields(each: Scene | SceneStub) -> dict[str, Any]:
    return {
        "line": each.line,
        "endsStep": each.ends_step,
        "path": each.path,
        "counters": each.counters._asdict(),
        "question": each.question and each.question.to_dict(),
    }


class _Sent(NamedTuple):
    """The panel that was last sent for one place on the screen."""

    panel: Panel
    number: int
    things: set[int]
    age: int  # the number of deltas since the last keyframe


class _Encoded(NamedTuple):
    scene: Scene
    frame: dict[str, Any]
    last: dict[int, _Sent]  # the panels last sent, once this scene was encoded


class Encoder:
    """Encodes a run. Add each round's scene or stub in order, then fill the stubs in order."""

    def __init__(self, lesson: Lesson) -> None:
        self._lesson = lesson
        self._things, self._marks = Numbering[Thing](), Numbering[Style]()
        self._choices = Numbering[Choice | None]()
        self._headings, self._code = Numbering[tuple[Heading, ...]](), Numbering[Listing | None]()
        self._sources: dict[object, int] = {}  # the number of the first listing with these lines
        self._moves = Moves(self._things)
        self._lines: list[int | None] = []  # the outline's line for each round
        self._last: dict[int, _Sent] = {}  # by place on the screen
        self._panel_count = 0
        self._kept: dict[int, _Encoded] = {}  # the scenes of steps with stubs, and their starts
        self._step: list[_Encoded] = []  # the end of the last step, and the scenes since
        self._step_has_stub = False
        self._next_to_fill = 0
        # The contents of the next piece:
        self._news: dict[str, Any] = {}
        self._panels: list[dict[str, Any]] = []
        self._frames: list[dict[str, Any]] = []
        self._filled: list[tuple[int, dict[str, Any]]] = []

    def add(self, scene: Scene) -> None:
        frame = self._frame(scene)
        self._frames.append(frame)
        self._lines.append(scene.line)
        self._step.append(_Encoded(scene, frame, dict(self._last)))
        if scene.ends_step:
            if self._step_has_stub:
                self._kept.update((each.scene.round, each) for each in self._step)
            self._step, self._step_has_stub = self._step[-1:], False
        if not scene.round:
            self._news |= self._head()
        if scene.verdict:
            self._news["edges"] = self._lesson.outline.timeline(self._lines)

    def add_stub(self, stub: SceneStub) -> None:
        self._frames.append(_stub_fields(stub))
        self._lines.append(stub.line)
        self._step_has_stub = True
        self._moves.skip()

    def fill(self, scene: Scene) -> None:
        """Replace a stub by its scene, with the deltas and moves that it would have had."""
        if scene.round != self._next_to_fill:
            self._moves.restart()
            start = scene.round - 1
            while not self._kept[start].scene.ends_step:
                start -= 1
            self._pass_over(start)
        self._filled.append((scene.round, self._frame(scene)))
        self._pass_over(scene.round + 1)

    def _pass_over(self, round: int) -> None:
        """Advance over the scenes that were already sent, from this round up to the next stub."""
        while kept := self._kept.get(round):
            self._add_moves(kept.scene, kept.frame)
            self._last, round = dict(kept.last), round + 1
        self._next_to_fill = round

    def piece(self) -> dict[str, Any]:
        """Return everything that is new since the last piece."""
        piece = {
            **self._news,
            "frames": self._frames,
            "filled": self._filled,
            "panels": self._panels,
            "motion": self._moves.news(),
            "things": [self._thing(thing) for thing in self._things.news()],
            "headings": self._headings.news(),
            "code": [self._listing(listing) for listing in self._code.news()],
            "marks": [style._asdict() for style in self._marks.news()],
            "choices": [
                choice and {"label": choice.label, "entries": [e._asdict() for e in choice.entries]}
                for choice in self._choices.news()
            ],
        }
        self._news, self._frames, self._filled, self._panels = {}, [], [], []
        return piece

    def _listing(self, listing: Listing | None) -> object:
        """Encode a listing. Lines that were sent before are replaced by that listing's number."""
        if not listing:
            return None
        own = self._code(listing)
        first = self._sources.setdefault(listing.lines, own)
        return listing if first == own else (listing.title, first, listing.lit)

    def _head(self) -> dict[str, Any]:
        lesson, document = self._lesson, self._lesson.document
        return {
            "title": f"{lesson.title}: {document.title}",
            "algorithm": lesson.algorithm,
            "paper": lesson.paper,
            "primitives": {
                step: {"query": {"algorithm": each.algorithm, **each.setting}, "title": each.title}
                for step, each in lessons_on_steps(lesson).items()
            },
            "graph": {"title": document.title, "size": document.size},
            "bounds": {
                "paper_bound": lesson.outline.paper_bound,
                "our_bound": lesson.outline.our_bound,
            },
            "paper_processors": lesson.paper_processors(),
            "paper_parts": lesson.outline.bound.parts,
            "on_paper_processors": lesson.outline.bound.on_paper_processors,
            "outline": [
                _procedure(lesson.algorithm, procedure) for procedure in lesson.outline.procedures
            ],
            "halo": self._key(HALO),
            "terms": [described(term) for term in lesson.terms],
            "mayAsk": may_ask(lesson),
            "scoreKey": score_key(lesson),
        }

    def _frame(self, scene: Scene) -> dict[str, Any]:
        panels = (*scene.panels, scene.processors, scene.idea, scene.inset)
        frame = {
            **_stub_fields(scene),
            "narration": scene.narration,
            "detail": scene.detail,
            "step": [scene.step.rounds, scene.step.peak, scene.step.work],
            "reasons": scene.reasons
            and list(zip(scene.headings, (scene.why, scene.fast), strict=True)),
            "standing": scene.standing(self._lesson.outline.summary),
            "terms": [term.name for term in scene.terms],
            "panels": [self._panel(k, panel) if panel else None for k, panel in enumerate(panels)],
            "staging": self._present_layout(scene),
            "showsMemory": scene.shows_memory,
            "code": self._code(scene.code),
            "links": [
                [link.narration, self._panel(0, link.main), self._panel(1, link.side)]
                for link in scene.links
            ],
            "isConflict": bool(scene.verdict and scene.verdict.is_conflict),
            "example": scene.example,
            "spotlight": scene.spotlight,
            "choice": self._choices(scene.choice),
            "verdict": scene.verdict and scene.verdict._asdict(),
        }
        self._add_moves(scene, frame)
        return frame

    def _add_moves(self, scene: Scene, frame: dict[str, Any]) -> None:
        self._moves.add(scene, frame["panels"])
        if (cover := scene.present_layout.main) and cover is scene.memory.upright:
            self._moves.add_strip(frame["staging"]["covers"][0], cover)

    def _present_layout(self, scene: Scene) -> dict[str, Any]:
        title, main, side, is_covered, unlisted = scene.present_layout
        # The inset has its place already, and with it its moves.
        idea = scene.idea and scene.idea.upright
        places = (
            (7 if main is idea else 6, main),
            (5 if side is scene.inset else 7, side),
            (7, idea),
        )
        *covers, upright = (self._panel(place, panel) if panel else None for place, panel in places)
        return {
            "title": title,
            "covers": covers,
            "isCovered": is_covered,
            "unlisted": unlisted,
            "idea": upright,
        }

    def _panel(self, place: int, panel: Panel) -> int:
        last, base, old, age = self._last.get(place, (None, None, set[int](), 0))
        if base is not None and (panel is last or panel == last):
            return base
        new = set(self._things.each(panel.things))
        is_keyframe = base is None or age >= KEYFRAME_EVERY or len(new ^ old) >= len(new)
        self._last[place] = _Sent(panel, self._panel_count, new, 0 if is_keyframe else age + 1)
        self._panel_count += 1
        self._panels.append(
            {
                "title": panel.title,
                "note": panel.note,
                "size": panel.size,
                "layout": panel.layout,
                "legend": [self._key(key) for key in panel.legend],
                "base": None if is_keyframe else base,
                "add": sorted(new if is_keyframe else new - old),
                "drop": [] if is_keyframe else sorted(old - new),
            }
        )
        return self._panel_count - 1

    def _key(self, key: Key) -> tuple[str, int]:
        return key.shape, self._marks(key.style)

    def _thing(self, thing: Thing) -> dict[str, Any]:
        if isinstance(thing, Grid):
            rows, columns = self._headings.each((thing.rows, thing.columns))
            numbered = {"marks": self._marks.each(thing.styles), "rows": rows, "columns": columns}
            return {**fields_of(thing), "kind": "grid", **numbered}
        kind = "node" if isinstance(thing, Node) else "edge"
        fields = {k: value for k, value in fields_of(thing).items() if value or k not in OPTIONAL}
        return {**fields, "kind": kind, "mark": self._marks(thing.style)}
