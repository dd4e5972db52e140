"""Credit goes where it is due: for proofs, and for the witnesses that the machine does not find."""

import pytest

from tests.helpers import WITH_FORMS
from viz_app.graphs import samples
from viz_app.teaching.rounds import frames


@pytest.mark.parametrize(
    ("name", "source"),
    [
        ("p4-comparability", "Lemma 2.5"),  # its proof is in another paper
        ("p4-tree", "without proof"),
        ("vertex-partitioning pivots=p4-tree", "without proof"),
    ],
)
def test_a_paper_is_not_said_to_prove_what_it_only_states(name, source):
    form = WITH_FORMS[name]
    lesson = form(samples()[form.samples[0]], {})
    told = (f for f, _ in frames(lesson) if f.ends_step or f.snapshot.model.value == "RAM")
    whys = " ".join(lesson.step_at(frame).reason().why for frame in told)
    assert source in whys
    assert not any(claim in whys for claim in ("paper proves", "Spinrad prove", "paper's proof"))


@pytest.mark.parametrize(
    ("words", "is_by_host"),
    [
        ("p4-comparability co-c7", True),
        ("p4-comparability c5", True),
        ("comparability c5", True),
        ("cograph fork", True),
        ("interval net", True),
        ("chordal-comparability c6", True),
        ("vertex-partitioning c5", False),
        ("path-cover p6", False),
    ],
)
def test_run_marks_each_witness_that_the_host_finds(pramviz, words, is_by_host):
    lines = pramviz("run", *words.split())[1].splitlines()
    (witness,) = (line for line in lines if line.startswith("witness: "))
    assert witness.endswith("(found off the clock)") == is_by_host
