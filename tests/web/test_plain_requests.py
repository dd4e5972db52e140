"""The page's requests are answered in a process that has no server."""

import json
import subprocess
import sys

WITHOUT_A_SERVER = """
import json, sys
sys.modules.update(dict.fromkeys(["flask", "dash", "werkzeug", "multiprocessing"]))
from viz_app.requests.request import Request
from viz_app.requests.table import ROUTES

def answer(route, body=b"", **fields):
    job = ROUTES[route].make_job(Request(body, {k: [v] for k, v in fields.items()}, 256))
    return list(job.function(*job.arguments, *job.hints))[-1]

graph = answer("read", b"a b\\nb c")["graph"]
print(json.dumps(answer("run", algorithm="cograph", graph=graph)["run"]["frames"][-1]["verdict"]))
"""


def test_a_text_is_read_and_run_without_flask_dash_or_workers():
    verdict = json.loads(subprocess.check_output([sys.executable, "-c", WITHOUT_A_SERVER]))
    assert verdict["text"] == "Yes: a cograph"
