"""Every line of an outline that covers rounds has a complete step class."""

import inspect

import pytest

from tests.helpers import WITH_FORMS
from viz_app.graphs import samples
from viz_app.teaching.step import Step, StepGroup


def concrete_steps(step):
    """List the classes that describe a line's rounds: its step, or the parts of its group."""
    if issubclass(step, StepGroup):
        assert step.parts
        return [each for part in step.parts for each in concrete_steps(part)]
    return [step]


@pytest.mark.parametrize("name", WITH_FORMS)
def test_every_line_with_a_path_has_a_step_that_can_be_instantiated(name):
    form = WITH_FORMS[name]
    lesson = form(samples()[form.samples[0]], {})
    lines = [line for line in (*form.outline.lines, *lesson.outline.lines) if line.path]
    assert lines and [line.text for line in lines if line.step is None] == []
    for step in (step for line in lines for step in concrete_steps(line.step)):
        assert issubclass(step, Step) and not inspect.isabstract(step), step
