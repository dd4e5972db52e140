"""The trace: a run as JSON. docs/lecturers/export.md describes version 1."""

import json
from collections.abc import Generator
from pathlib import Path

from ..frame_plan import FramePlan

VERSION = 1


def write_json(plan: FramePlan, path: Path) -> Generator[None, None, None]:
    rounds, given = [], plan.lesson.document.input
    for scene in plan.scenes():
        counters = scene.counters
        rounds.append(
            {
                "round": scene.round,
                "path": scene.path,
                "ends_step": scene.ends_step,
                "part": counters.part,
                "model": counters.model,
                "processors": counters.processors,
                "reads": counters.reads,
                "writes": counters.writes,
                "work": counters.work,
                "narration": scene.narration,
                **(
                    {"why": scene.why, "fast": scene.fast, "step": scene.step.to_dict()}
                    if scene.ends_step
                    else {}
                ),
            }
        )
        yield
    trace = {
        "format": "pramviz-trace",
        "version": VERSION,
        "options": dict(plan.lesson.options),
        **(
            {"input": given}
            if isinstance(given, str)
            else {"graph": {"vertices": list(given), "edges": list(given.edges)}}
        ),
        **plan.run.to_dict(),
        "rounds": rounds,
    }
    path.write_text(json.dumps(trace) + "\n", encoding="utf-8")
