"""One queue for all heavy work, and the worker processes that do it. Start at `pool.py`.

`concurrent.futures`, loky and pebble give one result for each task and cannot pause one. Our jobs
stream their messages, and a worker holds several small jobs and resumes each for 20 ms in turn. So
a job should yield often. This package knows no route.
"""
