"""What Predict is given for its feedback and its score."""

from dataclasses import replace

import pytest

from tests.helpers import EVERY_FORM, WITH_FORMS
from viz_app.graphs import samples
from viz_app.teaching.quiz import Quiz, score_key
from viz_app.teaching.rounds import first_round_and_frames


def questions_of(lesson):
    first, rounds = first_round_and_frames(lesson)
    quiz = Quiz(lesson, first)
    return [question for frame, _ in rounds if (question := quiz.question(frame))]


@pytest.mark.parametrize("name", EVERY_FORM)
def test_every_choice_has_a_name_and_a_reason_of_its_own(name, thorough):
    form = WITH_FORMS[name]
    for sample in form.samples if thorough else form.samples[:1]:
        for question in questions_of(form(samples()[sample], {})):
            labels = question.candidates
            assert len({*labels.values()}) == len(labels)
            for right, wrong in question.answers:
                assert question.is_single or {*right, *wrong} == {*labels}
                # The card gives the right answer's reason, so a wrong choice must not repeat it.
                assert not any(why in fault for why in right.values() for fault in wrong.values())
                for ref, reason in {**right, **wrong}.items():
                    assert reason.endswith(".") and not reason.startswith(f"{labels[ref]}:")


def key(name, sample, **options):
    return score_key(WITH_FORMS[name](samples()[sample], options))


@pytest.mark.parametrize(
    ("name", "sample", "options"),
    [
        ("cograph", "tips-and-chain", {"leaf": "a", "bunches_only": "0", "model": "crew"}),
        ("p4-comparability", "pyramid", {"root": "1", "flip": "0-1", "primitives": "simple"}),
        ("modular-decomposition", "two-primes", {"quotient": "2", "multiplex": "2"}),
        ("path-cover", "two-spiders", {"prime": "2", "decomposition": "open", "why": "p4-sparse"}),
        ("merge-sort", "sixteen-values", {"place": "3-1-5"}),
        ("euler-tour", "small-tree", {"root": "b"}),
        ("reduction", "digits-of-pi", {"operation": "sum"}),
    ],
)
def test_the_same_run_has_the_same_score(name, sample, options):
    assert key(name, sample, **options) == key(name, sample)


def test_another_problem_has_its_own_score_but_another_drawing_does_not():
    keys = [
        key("comparability", "net"),
        key("comparability", "house"),
        key("comparability primitives=paper", "net"),
        key("vertex-partitioning", "net"),
        key("vertex-partitioning", "net", complement="1"),
        key("reduction", "digits-of-pi"),
        key("reduction", "eleven-values"),
    ]
    assert len(set(keys)) == len(keys)
    redrawn = replace(samples()["net"], title="Your graph", positions={})
    assert score_key(WITH_FORMS["comparability"](redrawn, {})) == keys[0]
