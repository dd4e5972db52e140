import os
import shutil
import signal
import time
from contextlib import closing
from pathlib import Path
from types import SimpleNamespace

import pytest

from tests.jobs import chores
from tests.jobs.chores import LARGE, SMALL, Client, is_gone, job, until
from viz_app.jobs import pool as pooling
from viz_app.jobs import queue, reply, starting, supervising
from viz_app.jobs.pool import Pool
from viz_app.jobs.supervising import Limits

BEGUN, DONE = {"begun": True}, {"done": True}


@pytest.fixture
def make_pool(monkeypatch):
    """Each must end with no client, no job and no process."""
    for module, name in ((pooling, "PULSE"), (supervising, "WEIGH_EVERY")):
        monkeypatch.setattr(module, name, 0.01)
    pools = []
    yield lambda workers=1, **limits: pools.append(Pool(workers, Limits(**limits))) or pools[-1]
    for pool in pools:
        left = pool.queue.clients, dict(pool.queue.entries)
        pids = [slot.pid for slot in pool.queue.slots if slot.pid]
        pool.close()
        assert left == (0, {}) and all(map(is_gone, pids))


@pytest.fixture
def gate(tmp_path):
    return tmp_path / "gate"


def works(pool, cost=SMALL):
    [answer] = Client(pool, job(chores.stamp, os.urandom(8), cost=cost))
    return answer["pid"]


def wait_for_no_trace(stubborn):
    until(lambda: is_gone(stubborn["pid"]) and is_gone(stubborn["child"]))
    until(lambda: not Path(stubborn["folder"]).parent.exists())


def test_equal_jobs_are_shared_and_then_kept(make_pool, gate):
    pool, same = make_pool(2), job(chores.gated, gate)
    first = Client(pool, same)
    start = next(first)
    late, later = Client(pool, same), Client(pool, same)
    first.leave()
    gate.touch()
    assert list(late) == list(later) == list(Client(pool, same)) == [start, BEGUN, DONE]
    assert start["pid"] != os.getpid()
    once = job(chores.stamp, is_cached=False)
    assert list(Client(pool, once)) != list(Client(pool, once))


def test_a_long_reply_comes_whole(make_pool):
    assert [line["k"] for line in Client(make_pool(), job(chores.lengthy, 20))] == [*range(20)]


def test_small_jobs_wait_for_no_other_and_large_ones_go_by_cost(make_pool, gate):
    pool = make_pool()
    blocking = [Client(pool, job(chores.patient, gate, cost, cost=cost)) for cost in (SMALL, LARGE)]
    assert [next(client) for client in blocking] == [BEGUN, BEGUN]
    waiting = {cost: Client(pool, job(chores.stamp, cost, cost=cost)) for cost in (1e4, 10, 300)}
    assert works(pool)
    gate.touch()
    times = {cost: list(client)[-1]["time"] for cost, client in waiting.items()}
    assert sorted(times, key=times.get) == [10, 300, 1e4]
    assert [list(client) for client in blocking] == [[DONE], [DONE]]


def test_jobs_on_trial_leave_room_and_a_slow_one_goes_on_as_large(make_pool, gate, monkeypatch):
    for module, name, value in (
        (queue, "MOST_SHARING", 2),
        (queue, "MOST_ON_TRIAL", 1),
        (supervising, "TRIAL", 1e6),
        (supervising, "TRIAL_TURN", 1e6),
    ):
        monkeypatch.setattr(module, name, value)
    pool = make_pool()
    slow = [Client(pool, job(chores.patient, gate, k, cost_if_slow=LARGE)) for k in range(3)]
    assert next(slow[0]) == BEGUN
    pid, (small, large) = works(pool), pool.queue.slots
    monkeypatch.setattr(supervising, "TRIAL", 0)
    until(lambda: all(entry.job.is_large for entry in pool.queue.entries.values()))
    until(lambda: large.entries)
    assert not small.entries and works(pool) == pid
    gate.touch()
    assert [list(client) for client in slow] == [[DONE], [BEGUN, DONE], [BEGUN, DONE]]


def test_a_job_on_trial_that_never_ends_its_turn_frees_the_desk(make_pool, gate, monkeypatch):
    monkeypatch.setattr(supervising, "TRIAL_TURN", 0.05)
    pool = make_pool()
    slow = Client(pool, job(chores.silent, gate, cost_if_slow=LARGE))
    until(lambda: pool.queue.slots[1].entries)
    assert works(pool)
    gate.touch()
    assert list(slow) == [DONE]


def test_a_job_that_nobody_waits_for_is_closed(make_pool, gate, monkeypatch):
    monkeypatch.setattr(supervising, "GRACE", 120)
    pool = make_pool()
    client = Client(pool, job(chores.gated, gate))
    pid = next(client)["pid"]
    until(lambda: "gate" in next(iter(pool.queue.entries.values())).reply.status)
    client.leave()
    until(gate.with_suffix(".closed").exists)
    assert works(pool) == pid
    gate.touch()
    assert list(Client(pool, job(chores.gated, gate)))[-1] == DONE  # no half of it was kept


@pytest.mark.parametrize("cost", [SMALL, LARGE])
def test_one_that_does_not_listen_is_killed_with_all_that_it_has(make_pool, cost):
    pool = make_pool()
    client = Client(pool, job(chores.stubborn, cost=cost))
    stubborn = chores.stuck(client)
    client.leave()
    wait_for_no_trace(stubborn)
    assert works(pool, cost) != stubborn["pid"]


def test_a_death_gives_one_error_and_the_other_jobs_go_on(make_pool, gate):
    pool = make_pool()
    bystander = Client(pool, job(chores.patient, gate))
    assert next(bystander) == BEGUN
    victim = Client(pool, job(chores.stubborn))
    stubborn = chores.stuck(victim)
    os.kill(stubborn["pid"], signal.SIGTERM)
    [last] = victim
    assert "has died" in last["error"]
    wait_for_no_trace(stubborn)
    gate.touch()
    assert list(bystander) == [DONE]


def test_an_idle_worker_that_dies_is_replaced(make_pool):
    pool = make_pool()
    os.kill(pid := works(pool), signal.SIGTERM)
    until(lambda: pool.queue.slots[0].pid not in (pid, None))
    assert works(pool) != pid


def test_a_job_that_was_taken_for_small_loses_its_company(make_pool, gate, monkeypatch):
    pool = make_pool(2)
    bystander = Client(pool, job(chores.patient, gate, topic="same"))
    assert next(bystander) == BEGUN
    monkeypatch.setattr(queue, "AFFINITY_WAIT", 120)
    monkeypatch.setattr(supervising, "HOGGING", 0.1)
    hog = Client(pool, job(chores.stubborn, topic="same"))
    next(hog)
    until(lambda: any(slot.is_hogged for slot in pool.queue.slots))
    monkeypatch.setattr(queue, "AFFINITY_WAIT", 0)
    gate.touch()
    assert list(bystander) == [DONE]
    hog.leave()


def test_jobs_on_one_topic_go_to_one_worker(make_pool, monkeypatch):
    monkeypatch.setattr(queue, "AFFINITY_WAIT", 120)
    pool = make_pool(2)
    pids = {list(Client(pool, job(chores.stamp, k, topic="a")))[-1]["pid"] for k in range(20)}
    assert len(pids) == 1


def test_the_limit_of_time(make_pool, gate):
    pool = make_pool(seconds=0.3)
    for slow in (job(chores.patient, gate), job(chores.stubborn)):
        assert "limit of 0.005 minutes" in list(Client(pool, slow))[-1]["error"]


def test_time_asleep_does_not_count(make_pool, gate, monkeypatch):
    looks = []  # each is an hour after the one before
    clock = SimpleNamespace(monotonic=lambda: looks.append(None) or 3600.0 * len(looks))
    pool = make_pool()
    assert works(pool)
    monkeypatch.setattr(supervising, "ASLEEP", 1e-3, raising=False)
    monkeypatch.setattr(supervising, "REST", float("inf"))
    monkeypatch.setattr(supervising, "time", clock)
    client = Client(pool, job(chores.patient, gate))
    until(lambda: len(looks) > 20)
    gate.touch()
    assert list(client) == [BEGUN, DONE]


def test_no_progress_follows_the_answer(make_pool, monkeypatch):
    """The job pauses after its answer, and its reply is slow to go into the cache."""
    monkeypatch.setattr(supervising, "SHARED_TURN", -1)
    monkeypatch.setattr(supervising, "LINGERING", 120, raising=False)
    monkeypatch.setattr(Pool, "_keep", lambda *_: time.sleep(20 * pooling.PULSE))
    pieces = list(make_pool().reply(job(chores.stamp)))
    assert [isinstance(piece, bytes) for piece in pieces].index(True) == len(pieces) - 1


def test_progress_goes_on_while_a_job_is_silent_after_a_line(make_pool, monkeypatch):
    """Only that tells the server that a client has left."""
    monkeypatch.setattr(supervising, "LINGERING", 0)
    monkeypatch.setattr(reply, "LONGEST_SILENCE", 1e6)
    with closing(make_pool().reply(job(chores.stubborn))) as pieces:
        next(piece for piece in pieces if isinstance(piece, bytes))
        assert [next(pieces), next(pieces)] == ["Working", "Working"]


def test_a_worker_whose_folder_is_removed_gives_way_to_one_with_a_folder(make_pool, gate):
    pool = make_pool()
    [first] = Client(pool, job(chores.littering, 1))
    bystander = Client(pool, job(chores.patient, gate))
    shutil.rmtree(Path(first["folder"]).parent)
    [second] = Client(pool, job(chores.littering, 2))
    assert Path(second["folder"]).is_dir()
    gate.touch()
    assert list(bystander) == [BEGUN, DONE]


def test_the_limit_of_memory(make_pool):
    pool = make_pool(memory=3e8)
    assert works(pool)
    assert "limit of 0.3 GB" in list(Client(pool, job(chores.greedy, 3 * 10**8)))[-1]["error"]
    assert works(pool)


def test_a_full_queue_says_so_at_once(make_pool, gate, monkeypatch):
    monkeypatch.setattr(queue, "MOST_LARGE", 2)
    monkeypatch.setattr(queue, "MOST_CLIENTS", 4)
    pool, full = make_pool(), b'{"error":"' + queue.FULL.encode() + b'"}\n'

    def large(k):
        return job(chores.patient, gate, k, cost=LARGE)

    clients = [Client(pool, large(k)) for k in (0, 1)]
    assert list(pool.reply(large(2))) == [full]
    assert works(pool)
    clients += [Client(pool, large(k)) for k in (0, 1)]
    assert list(pool.reply(job(chores.stamp))) == [full]
    gate.touch()
    assert [list(client) for client in clients] == [[BEGUN, DONE]] * 4
    assert list(Client(pool, large(2))) == [BEGUN, DONE]


def test_an_error_is_the_last_line_and_is_not_kept(make_pool):
    pool = make_pool()
    first, error = Client(pool, job(chores.failing, True))
    assert error == {"error": "No such graph."}
    assert list(Client(pool, job(chores.failing, True))) != [first, error]
    last, error = Client(pool, job(chores.failing, False))
    assert "KeyError" in error["error"] and "secret" not in error["error"]
    assert last["pid"] == first["pid"]


def test_closing_ends_every_job(make_pool):
    pool = make_pool()
    running = Client(pool, job(chores.stubborn, 0, cost=LARGE))
    stubborn = chores.stuck(running)
    waiting = Client(pool, job(chores.stubborn, 1, cost=LARGE))
    pool.close()
    for client in (running, waiting, Client(pool, job(chores.stamp))):
        assert list(client) == [{"error": queue.STOPPED}]
    wait_for_no_trace(stubborn)


def test_no_job_waits_for_workers_that_cannot_start(make_pool, monkeypatch):
    def refuse(*_):
        raise BlockingIOError

    monkeypatch.setattr(starting, "started", refuse)
    monkeypatch.setattr(supervising, "RETRY", 0.01)
    [answer] = Client(make_pool(), job(chores.stamp))
    assert "cannot start a process" in answer["error"]
