"""One HTML file that plays from disk. `assets/offline/` is its other half.

Each distinct piece of SVG is stored once, a group is a list of pieces, and a frame is a list of
groups.
"""

import base64
import gzip
import json
from collections.abc import Generator
from itertools import accumulate
from pathlib import Path
from string import Template

from ...numbering import Numbering
from ...resources import data_folder
from ...scene.scene import Scene
from .. import fonts
from ..frame_plan import FramePlan
from ..inlining import inlined
from ..svg import Slides, margins
from ..svg.parts import parts_of
from ..svg.pen import Box, Pen, escaped


def write_html(plan: FramePlan, path: Path) -> Generator[None, None, None]:
    slides, frames, letters = Slides(plan, story=False), [], set[str]()
    pieces, groups = Numbering[str](), Numbering[tuple[int, ...]]()

    def drawn(scene: Scene) -> list[int]:
        return [groups(tuple(pieces.each(group))) for group in slides.groups(scene)]

    for scene in plan.scenes():
        has_covers = slides.is_lecture and bool(
            scene.present_layout.main or scene.present_layout.side
        )
        standing = scene.standing(plan.lesson.outline.summary)
        frames.append(
            {
                "round": scene.round,
                "endsStep": scene.ends_step,
                "processors": scene.counters.processors,
                "work": scene.counters.work,
                "narration": scene.narration,
                "detail": "" if scene.reasons else scene.detail,
                "why": scene.why,
                "fast": scene.fast,
                "why-heading": scene.headings[0] * bool(scene.why),
                "fast-heading": scene.headings[1] * bool(scene.fast),
                "known": ": ".join(filter(None, standing)) * bool(standing[1]),
                "step-rounds": scene.step.rounds,
                "step-processors": scene.step.peak,
                "step-work": scene.step.work,
                "verdict": scene.verdict.text if scene.verdict else "Verdict pending",
                "groups": drawn(scene),
                "turned": drawn(scene.with_covers_toggled()) if has_covers else None,
            }
        )
        letters.update(scene.narration, scene.detail, scene.why, scene.fast, scene.known)
        yield

    edges, timeline = _timeline(plan, slides.pen)
    letters.update(*plan.names)
    data = {
        "frames": frames,
        "groups": list(groups.numbers),
        "pieces": list(pieces.numbers),
        "edges": edges,
    }
    folder = data_folder("assets") / "offline"
    sheets = ["player.css", "small.css", *["present.css"] * slides.is_lecture]
    page = Template((folder / "player.html").read_text(encoding="utf-8")).substitute(
        title=escaped(slides.title),
        fonts=fonts.embedded("".join(letters.union(*pieces.numbers))),
        families=fonts.FAMILIES,
        colors="".join(f"--{name}:{value};" for name, value in slides.pen.colors.items()),
        background=slides.background,
        style="".join((folder / sheet).read_text(encoding="utf-8") for sheet in sheets),
        view="0 0 {} {}".format(*slides.view),
        tabs="".join(
            '<button type="button" value="{} {} {} {}">{}</button>'.format(*box, name)
            for name, box in parts_of(slides).items()
        ),
        timeline=timeline,
        speed=plan.choices.speed,
        # In base64, no name can end the element that holds it.
        data=base64.b64encode(gzip.compress(json.dumps(data).encode(), mtime=0)).decode(),
        browser_check=inlined(folder.parent / "browser-check.js"),
        script=inlined(folder / "player.js"),
    )
    path.write_text(page, encoding="utf-8")


def _timeline(plan: FramePlan, pen: Pen) -> tuple[list[float], str]:
    """Return the chosen rounds' edges, from 0 to 1, and the timeline's markup. The SVG stretches to
    any width, so the labels are HTML, which is not distorted."""
    ends = [0, *accumulate(plan.edges[k + 1] - plan.edges[k] or 1e-5 for k in plan.rounds)]
    edges, all_names = [round(end / ends[-1], 6) for end in ends], plan.names
    names, works = [all_names[k] for k in plan.rounds], [plan.works[k] for k in plan.rounds]
    shapes = margins.timeline(pen, names, works, edges, Box(0, 0, 10_000, 36), has_words=False)
    words = (
        f'<span style="left:{left:.3%};width:{right - left:.3%}"><i>{escaped(name)}</i></span>'
        for name, left, right in margins.bands(names, edges)
    )
    return edges, (
        f'<svg viewBox="0 0 10000 36" preserveAspectRatio="none">{"".join(shapes)}</svg>'
        f"{''.join(words)}<small>{margins.CAPTION}</small>"
    )
