"""Prefixes, streams through nginx, and room for connections."""

import socket
import sys
from contextlib import ExitStack, closing, contextmanager
from http.client import HTTPConnection
from threading import Event, Thread
from types import SimpleNamespace
from urllib.parse import urlsplit
from urllib.request import urlopen

import pytest
from flask import Flask

from algorithms import InputError
from tests.chromium import limited_to, served
from tests.nginx import nginx
from viz_app.web import connections
from viz_app.web.server import checked_prefix
from viz_app.web.streaming import streamed

WAIT = 60  # seconds, for what must happen


@pytest.mark.parametrize(
    "text, prefix",
    [
        ("", "/"),
        ("a//b", "/a/b/"),
        ("/user/a@b.org/proxy/8050/", "/user/a@b.org/proxy/8050/"),
        ("/übung 1", "/%C3%BCbung%201/"),
        ("/%C3%BCbung%201/", "/%C3%BCbung%201/"),
        ("/\"'<b>&", "/%22%27%3Cb%3E%26/"),
    ],
)
def test_a_prefix_is_put_as_an_address_has_it(text, prefix):
    assert checked_prefix(text) == prefix


@pytest.mark.parametrize(
    "text", ["http://localhost/a", "/a?b", "/a#b", "/a/../b", "/%2e/", "\\a", "assets", "/_player/"]
)
def test_a_bad_prefix_is_refused(text):
    with pytest.raises(InputError, match="--prefix"):
        checked_prefix(text)


@contextmanager
def small_server(most):
    """`/stream` sends one line, and another once the gate is open. The rest say "ok"."""
    app, gate, stop = Flask(__name__), Event(), Event()

    def lines(_):
        yield b"first\n"
        gate.wait(2 * WAIT)
        yield b"last\n"

    pool = SimpleNamespace(known=lambda _: None, reply=lines)
    app.add_url_rule("/pramviz/stream", "stream", lambda: streamed(pool, None))
    app.add_url_rule("/", "ok", lambda: "ok", methods=["GET", "POST"])
    listener = socket.create_server(("127.0.0.1", 0))
    server = connections.Connections(app, listener, most, threads=3)

    def loop():
        while not stop.is_set():
            server.turn(0.02)

    (thread := Thread(target=loop)).start()
    try:
        yield f"http://127.0.0.1:{listener.getsockname()[1]}", gate
    finally:
        gate.set(), stop.set(), thread.join(), server.close()


@pytest.fixture
def connect():
    with ExitStack() as stack:

        def connected(address, path="/"):
            connection = HTTPConnection(urlsplit(address).netloc, timeout=WAIT)
            stack.enter_context(closing(connection)).connect()
            if path:
                connection.request("GET", path)
                assert connection.getresponse().read()
            return connection

        yield connected


def is_answered(connection):
    connection.request("GET", "/")
    return connection.getresponse().read() == b"ok"


def test_nginx_passes_a_line_on_before_the_next_exists(tmp_path):
    default = [("proxy_http_version 1.1;", "")]  # chunks would get through even a buffer
    with small_server(20) as (server, gate), nginx(tmp_path, [server] * 2, default) as proxy:
        reply = urlopen(f"{proxy}/pramviz/stream", timeout=WAIT)
        assert reply.readline() == b"first\n"
        gate.set()
        assert reply.read() == b"last\n"


def test_a_full_server_closes_the_longest_idle_and_spares_the_rest(connect, monkeypatch):
    monkeypatch.setattr(connections, "PATIENCE", 10 * WAIT)
    with small_server(12) as (server, gate):
        streaming = urlopen(f"{server}/pramviz/stream", timeout=WAIT)
        sending, new = connect(server), connect(server, None)
        sending.putrequest("POST", "/")
        sending.putheader("Content-Length", "2")
        sending.endheaders(b"a")
        idle = [connect(server) for _ in range(30)]
        assert idle[0].sock.recv(1) == b"" and is_answered(idle[-1])
        assert is_answered(new)
        sending.send(b"b")
        assert sending.getresponse().read() == b"ok"
        gate.set()
        assert streaming.read() == b"first\nlast\n"


def test_connections_that_never_ask_make_room_too(connect, monkeypatch):
    monkeypatch.setattr(connections, "PATIENCE", 0.2)
    with small_server(12) as (server, _):
        for _ in range(15):
            connect(server, None)
        assert is_answered(connect(server, None))


def test_with_room_to_spare_only_a_few_stay_idle(connect, monkeypatch):
    monkeypatch.setattr(connections, "PATIENCE", 0.1)
    monkeypatch.setattr(connections, "IDLE", 3)
    with small_server(100) as (server, _):
        idle = [connect(server) for _ in range(10)]
        assert [each.sock.recv(1) for each in idle[:4]] == [b""] * 4
        assert is_answered(idle[-1])


@pytest.mark.slow
@pytest.mark.skipif(sys.platform != "linux", reason="reads another process's limits")
@pytest.mark.parametrize("hard, prefix", [(256, "/"), (2000, "/übung 1")])
def test_150_idle_tabs_keep_nobody_out(connect, hard, prefix):
    import resource

    connections.room_for_connections(0)  # for this end of them
    flags = ("--prefix", prefix, "--workers", "2")
    with served(limited_to(256, hard), flags=flags) as (address, process):
        assert resource.prlimit(process.pid, resource.RLIMIT_NOFILE) == (hard, hard)
        for _ in range(150 * 6):
            connect(address, "/assets/icon.svg")
        assert b"<title>pramviz" in urlopen(address, timeout=WAIT).read()
        reply = urlopen(f"{address}_player/items", b'{"graph":"scattered"}', WAIT).read()
        assert b'"count":' in reply
        reply = urlopen(f"{address}_player/run", b"algorithm=cograph&graph=c5", WAIT).read()
        assert b'"run":' in reply and b'{"error":' not in reply


@pytest.mark.skipif(not connections.HAS_POLL, reason="select() alone")
def test_descriptors_above_1023_are_served(connect):
    if connections.room_for_connections(0) < 600:
        pytest.skip("the limit on open files is too low")
    with ExitStack() as stack:
        while stack.enter_context(socket.socket()).fileno() < 1024:
            pass
        with small_server(20) as (server, _):
            assert is_answered(connect(server))
