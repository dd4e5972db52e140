"""Each model admits what it should and refuses the rest."""

from collections import defaultdict
from unittest.mock import patch

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from algorithms.pram import Conflict, Model, Pram, execution
from algorithms.pram.models import PARALLEL_MODELS
from algorithms.pram.processors import BATCH

CRCW = ["crcw-common", "crcw-arbitrary", "crcw-priority"]


def test_erew_refuses_a_shared_read_and_names_it():
    pram = Pram("erew")
    a, at = pram.allocate("a", (2, 3)), pram.load("at", [0, 2, 1, 2])
    pram.round(1, lambda p: p.read(a, (0, 0)))
    with pytest.raises(Conflict) as refusal:
        pram.round(4, lambda p: p.read(a, (1, p.read(at, p.id))))
    c = refusal.value
    assert (c.round, c.kind, c.array, c.index, c.processors) == (2, "read", "a", (1, 2), (1, 3))
    assert str(c) == "EREW conflict in round 2: processors 1 and 3 both read a[1, 2]."


def test_erew_checks_each_read_instruction_by_itself():
    pram = Pram("erew")
    a = pram.load("a", [1, 2, 4])
    after = pram.round(3, lambda p: p.write(a, p.id, p.read(a, p.id) + p.read(a, (p.id + 1) % 3)))
    assert after.memory["a"].tolist() == [3, 6, 5]


@pytest.mark.parametrize("model", ["crew", *CRCW])
def test_stronger_models_admit_a_shared_read(model):
    pram = Pram(model)
    a = pram.load("a", [7, 0, 0])
    assert pram.round(3, lambda p: p.write(a, p.id, p.read(a, 0))).memory["a"].tolist() == [7] * 3


@pytest.mark.parametrize("model", ["erew", "crew"])
def test_exclusive_writing_holds_across_instructions_and_equal_values(model):
    pram = Pram(model)
    a = pram.allocate("a", 3)

    def overlap(p):
        p.write(a, p.id, 1)
        p.write(a, p.id + 1, 1)

    with pytest.raises(Conflict, match=r"processors 0 and 1 both write a\[1\]"):
        pram.round(2, overlap)
    assert pram.decode(a).tolist() == [0, 0, 0]
    assert pram.cost.rounds == 0


@pytest.mark.parametrize("model", ["erew", "crew", "crcw-common"])
def test_a_conflict_is_found_between_batches(model):
    pram = Pram(model)
    a = pram.allocate("a", 2 * BATCH)
    with pytest.raises(Conflict) as refusal:
        pram.round(2 * BATCH + 1, lambda p: p.write(a, p.id % (2 * BATCH), p.id))
    assert (refusal.value.index, refusal.value.processors) == ((0,), (0, 2 * BATCH))


def test_a_shared_read_is_found_between_batches():
    pram = Pram("erew")
    a = pram.allocate("a", BATCH)
    with pytest.raises(Conflict, match=f"processors 0 and {BATCH} both read"):
        pram.round(BATCH + 1, lambda p: p.read(a, p.id % BATCH))


@pytest.mark.parametrize("model", PARALLEL_MODELS)
def test_a_large_round_in_descending_order_is_counted_once(model):
    pram, n = Pram(model), 2 * BATCH + 5
    a = pram.load("a", range(n))
    after = pram.round(n, lambda p: p.write(a, n - 1 - p.id, p.read(a, p.id)))
    assert after.memory["a"].tolist() == list(reversed(range(n)))
    assert (after.reads, after.writes) == (n, n)


def test_priority_holds_between_batches():
    pram = Pram("crcw-priority")
    a = pram.allocate("a")
    assert pram.round(3 * BATCH, lambda p: p.write(a, (), p.id, where=p.id > 4)).memory["a"] == 5


@settings(max_examples=300, deadline=None)
@given(st.sampled_from(PARALLEL_MODELS), st.sampled_from([1, 2, BATCH]), st.booleans(), st.data())
def test_writes_follow_the_definition_of_each_model(model, batch, is_vast, data):
    """Three instructions, each processor with its own switch, address and value in each."""
    n = data.draw(st.integers(1, 4))
    access = st.tuples(st.booleans(), st.integers(0, 3), st.integers(1, 2))
    plan = [data.draw(st.lists(access, min_size=n, max_size=n)) for _ in range(3)]
    last = defaultdict(dict)  # for each cell, the last value of each of its writers
    for instruction in plan:
        for i, (on, cell, value) in enumerate(instruction):
            if on:
                last[cell][i] = value

    pram = Pram(model)
    table, a = pram.load("plan", plan), pram.allocate("a", 2 * execution.VAST if is_vast else 4)

    def program(p):
        for k in range(3):
            on, cell, value = (p.read(table, (k, p.id, part)) for part in range(3))
            p.write(a, cell, value, where=on)

    if model in (Model.EREW, Model.CREW):
        illegal = {cell for cell, values in last.items() if len(values) > 1}
    elif model is Model.CRCW_COMMON:
        illegal = {cell for cell, values in last.items() if len(set(values.values())) > 1}
    else:
        illegal = set()
    with patch.object(execution, "BATCH", batch):
        if illegal:
            with pytest.raises(Conflict) as refusal:
                pram.round(n, program)
            (cell,), (i, j) = refusal.value.index, refusal.value.processors
            assert cell in illegal and i != j and {i, j} <= last[cell].keys()
            assert model is not Model.CRCW_COMMON or last[cell][i] != last[cell][j]
            return
        for cell, got in enumerate(pram.round(n, program).memory["a"][:4]):
            ids = sorted(last[cell])[: 1 if model is Model.CRCW_PRIORITY else None]
            assert got in ({last[cell][i] for i in ids} or {0})


@pytest.mark.parametrize("pair", [(0, 1), (1, 0), (0, BATCH), (BATCH, 0)])
@pytest.mark.parametrize("value", [1, 2])
def test_common_compares_the_last_value_of_a_writer_in_any_batch(pair, value):
    pram, (overwriter, other) = Pram("crcw-common"), pair
    a = pram.allocate("a")

    def program(p):
        p.write(a, (), 1, where=p.id == overwriter)
        p.write(a, (), 2, where=p.id == overwriter)
        p.write(a, (), value, where=p.id == other)

    if value == 2:
        assert pram.round(BATCH + 1, program).memory["a"] == 2
    else:
        with pytest.raises(Conflict, match=f"processors 0 and {max(pair)} both write different"):
            pram.round(BATCH + 1, program)


def test_an_unknown_model_lists_the_known_ones():
    with pytest.raises(ValueError, match="crcw-priority"):
        Pram("quantum")
