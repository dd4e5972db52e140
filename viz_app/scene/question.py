"""The questions of Predict. `assets/player/predict/question.d.ts` describes them to the page."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from .model import Panel, fields_of


class Answer(NamedTuple):
    """One right answer. Both parts map the refs of candidates to a reason."""

    right: Mapping[str, str]  # why each of these candidates belongs to the answer
    wrong: Mapping[str, str]  # why each of the others does not


class Question(NamedTuple):
    """A question that the user answers by choosing some candidates.

    It is attached to the round that answers it, and is asked at an earlier round.
    """

    prompt: str
    rule: str  # what one has to know to work it out
    candidates: Mapping[str, str]  # from ref to label; a click on a thing with that ref chooses it
    answers: tuple[Answer, ...]  # any one of these answers is accepted
    after: int | None  # it is asked where this line last ended; if None, one round earlier
    main: Panel | None = None  # these three replace the pictures of that earlier round
    side: Panel | None = None
    memory: Panel | None = None
    is_single: bool = False  # exactly one candidate is to be chosen
    kind: str = ""

    def to_dict(self) -> dict[str, Any]:
        return {
            "kind": self.kind,
            "prompt": self.prompt,
            "rule": self.rule,
            "candidates": list(self.candidates.items()),
            "answers": [answer._asdict() for answer in self.answers],
            "after": self.after,
            "pictures": [p and _picture(p) for p in (self.main, self.side, self.memory)],
            "isSingle": self.is_single,
        }


def _picture(panel: Panel) -> dict[str, Any]:
    """Encode a panel. A run has few questions, so each thing carries its own style."""
    things = [fields_of(thing) for thing in panel.things]
    for thing in things:
        if "marks" in thing:
            thing.update(kind="grid", marks=[style._asdict() for style in thing["marks"]])
        else:
            thing.update(kind="node" if "id" in thing else "edge", mark=thing["mark"]._asdict())
    head = {"title": panel.title, "note": panel.note, "size": panel.size, "layout": panel.layout}
    return {**head, "things": things}
