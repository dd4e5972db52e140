"""Every request that the page can make, by its route under `_player/`."""

from collections.abc import Callable
from typing import NamedTuple

from ..jobs.job import Job
from . import classes, export, graphs, growth, inspection, programs, runs
from .request import Request


class Route(NamedTuple):
    make_job: Callable[[Request], Job]  # it must be quick; the work is done when the job runs
    is_streamed: bool = False  # its reply has progress before the answer
    takes_form: bool = False  # its fields are in the body, and not in the address


ROUTES = {
    "run": Route(runs.run_job, is_streamed=True, takes_form=True),
    "glimpse": Route(runs.preview_job, is_streamed=True, takes_form=True),
    "inspect": Route(inspection.inspection_job),
    "export": Route(export.export_job, is_streamed=True),
    "classes": Route(classes.classes_job, is_streamed=True, takes_form=True),
    "read": Route(graphs.read_job),
    "lines": Route(graphs.lines_job),
    "draw": Route(graphs.draw_job),
    "items": Route(graphs.items_job),
    "save": Route(graphs.save_job),
    "growth": Route(growth.plot_job, is_streamed=True, takes_form=True),
    "growth/file": Route(growth.file_job, is_streamed=True, takes_form=True),
    "program/originals": Route(programs.originals_job),
    "program/read": Route(programs.read_job),
    "program/exercise": Route(programs.exercise_job),
    "program/file": Route(programs.file_job),
    "program/linked": Route(programs.linked_job),
    "program/check": Route(programs.check_job, is_streamed=True),
}
