"""A server in front of the app, which lets the pieces of a run through as a test allows."""

import json
import math
from contextlib import contextmanager, suppress
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from threading import Condition, Thread
from urllib.request import urlopen

FAILURE = "The worker has died."


class Gate:
    def __init__(self):
        self.address, self.asked = "", []
        self.lets_previews_pass = False
        self._allowed, self._ending = 0, None
        self._changed = Condition()

    def allow(self, pieces=math.inf, ending=None):
        """So many of each run in all. Then it is held, or it "fails", or it is "cut" off."""
        with self._changed:
            self._allowed, self._ending = pieces, ending
            self._changed.notify_all()

    def passed(self, lines):
        for count, line in enumerate(line for line in lines if _is_more_than_progress(line)):
            with self._changed:
                self._changed.wait_for(lambda k=count: k < self._allowed or self._ending)
                ending = count >= self._allowed and self._ending
            if ending:
                yield json.dumps({"error": FAILURE}).encode() + b"\n" if ending == "fails" else b""
                return
            yield line


def _is_more_than_progress(line):
    return json.loads(line).keys() != {"progress"}


@contextmanager
def gate_before(address):
    gate = Gate()

    class Handler(BaseHTTPRequestHandler):
        def forward(self):
            body = self.rfile.read(int(self.headers.get("Content-Length", 0))) or None
            with suppress(ConnectionError), urlopen(address + self.path[1:], body) as reply:
                is_run = self.path.endswith("/_player/run")
                gate.asked += [body.decode()] if is_run else []
                self.send_response(reply.status)
                for name in ("Content-Type", "Cache-Control"):
                    self.send_header(name, reply.headers.get(name, ""))
                self.end_headers()
                if self.path.endswith("/_player/glimpse") and not gate.lets_previews_pass:
                    return
                for part in gate.passed(reply) if is_run else [reply.read()]:
                    self.wfile.write(part)

        do_GET = do_POST = forward

        def log_message(self, *_):
            pass

    class Server(ThreadingHTTPServer):
        request_queue_size = 128

    with Server(("127.0.0.1", 0), Handler) as server:
        gate.address = f"http://127.0.0.1:{server.server_port}/"
        Thread(target=server.serve_forever, args=(0.05,), daemon=True).start()
        try:
            yield gate
        finally:
            gate.allow(0, "cut")
            server.shutdown()
