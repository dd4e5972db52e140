"""Every step of a form has a step to land on in each other form."""

from itertools import permutations

import pytest

from viz_app.lessons import LESSONS, counterparts, forms_of
from viz_app.lessons.counterparts import SAME_JOB

FORMS = {name: forms for name in LESSONS for forms in forms_of(name).values()}


def paths_of(form):
    return {line.path for line in form.outline.lines if line.path}


@pytest.mark.parametrize("algorithm", FORMS)
def test_each_step_has_a_counterpart_in_each_other_form(algorithm):
    for one, other in permutations(FORMS[algorithm].values(), 2):
        lost = [p for p in paths_of(one) if not {*counterparts(algorithm, p)} & paths_of(other)]
        assert lost == []


def test_the_table_names_only_steps_that_exist():
    paths = {path for forms in FORMS.values() for form in forms.values() for path in paths_of(form)}
    ends = {"/".join(path[k:]) for path in paths for k in range(len(path))}
    assert {step for groups in SAME_JOB.values() for group in groups for step in group} <= ends
