"""The order of turns, on a queue without workers or a clock: each turn is charged a fixed time."""

from collections import Counter
from itertools import groupby

from tests.jobs.chores import LARGE, job, stamp
from viz_app.jobs import queue as queueing
from viz_app.jobs.job import SMALL
from viz_app.jobs.queue import Queue
from viz_app.jobs.worker import Report

TURN = 1 / 64  # seconds


def lesson(queue, k, cost=1):
    return queue.join(job(stamp, "lesson", cost=cost), f"lesson {k}".encode(), b"")


def check(queue, k, cost=SMALL):
    return queue.join(job(stamp, "check", cost=cost, cost_if_slow=40), f"check {k}".encode(), b"")


def turn(queue, check_needs=10):
    """Give one turn at the first slot, and return the kind of job that had it."""
    entry = queue.next_turn(slot := queue.slots[0], patience=0)
    entry.reply.add(b"{}\n")
    queue.charge(slot, entry, TURN)
    if entry.job.arguments == ("check",) and entry.spent >= check_needs * TURN:
        queue.finish(entry, Report("done"))
    return entry.job.arguments[0]


def test_a_lesson_under_way_waits_for_one_turn_of_sixty_checks_and_they_all_finish():
    queue = Queue(1)
    lesson(queue, 0)
    assert {turn(queue) for _ in range(100)} == {"lesson"}
    checks = [check(queue, k) for k in range(60)]
    turns = [turn(queue) for _ in range(3000)]
    assert {len(list(run)) for kind, run in groupby(turns) if kind == "check"} == {1}
    assert Counter(turns) == {"lesson": 2400, "check": 600}
    assert all(entry.reply.ending for entry in checks)


def test_a_new_lesson_has_the_next_turn_among_checks():
    queue = Queue(1)
    for k in range(60):
        check(queue, k)
    assert {turn(queue) for _ in range(30)} == {"check"}
    lesson(queue, 0)
    assert turn(queue) == "lesson"


def test_a_check_finishes_though_new_lessons_keep_coming():
    queue = Queue(1)
    entry = check(queue, 0)
    for k in range(50):
        lesson(queue, k)
        turn(queue)
    assert entry.reply.ending


def test_slow_checks_leave_a_large_lesson_a_worker_and_a_place_in_the_queue():
    queue = Queue(2)
    first, second = queue.slots[2:]
    for k in range(queueing.MOST_LARGE):
        check(queue, k, cost=40)
    assert queue.next_turn(first, 0) and not queue.next_turn(second, 0)
    large = lesson(queue, 0, LARGE)
    assert queue.next_turn(second, 0) is large


def test_slow_checks_use_the_only_worker_for_large_jobs():
    queue = Queue(1)
    slow = check(queue, 0, cost=40)
    assert queue.next_turn(queue.slots[1], 0) is slow
