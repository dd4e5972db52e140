"""What the page can ask for. `table.py` lists a function for each route, which makes a job.

Nothing here imports Flask, Dash or the process pool, so a job can be run by any host: call its
function, and send on the messages that it yields.

A route's function only reads its request. The `Job` that it returns has a generator function, plain
arguments, and a cost that `estimates.py` works out without opening the input.
"""
