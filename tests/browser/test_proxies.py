"""The page under a prefix, behind a real nginx with two servers."""

import gzip
import json
import socket
from contextlib import ExitStack
from urllib.parse import urlsplit
from urllib.request import urlopen

import pytest
from playwright.sync_api import expect

from tests.chromium import served
from tests.nginx import nginx

STRIPPING = ("http://pramviz;", "http://pramviz/;")


@pytest.fixture(scope="module")
def servers(browser):
    flags = ("--prefix", "/pramviz/", "--workers", "1")
    with served(flags=flags) as (first, _), served(flags=flags) as (second, _):
        yield first, second


@pytest.fixture
def proxied(servers, tmp_path):
    """Ask for it before `visit`, so that the pages end before the proxy does."""
    with ExitStack() as stack:
        yield (
            lambda *changes, servers=servers: (
                stack.enter_context(nginx(tmp_path, servers, changes)) + "/pramviz/"
            )
        )


@pytest.fixture
def nobody():
    """An address of ours at which nothing listens."""
    with socket.socket() as held:
        held.bind(("127.0.0.1", 0))
        yield f"http://127.0.0.1:{held.getsockname()[1]}"


@pytest.mark.every(2)
@pytest.mark.parametrize("changes", [[], [STRIPPING]], ids=["kept", "stripped"])
def test_all_stays_under_the_prefix_while_two_servers_take_turns(
    proxied, visit, servers, tmp_path, changes
):
    address = proxied(*changes)
    screen = visit("algorithm=cograph&graph=c5&round=3", server=address)  # it checks each request
    page = screen.page
    assert screen.round == 3 and page.url.startswith(f"{address}?")
    assert page.evaluate("[...document.fonts].map(font => font.status)") == ["loaded"] * 2

    screen.click("Copy link")
    screen.wait_for_notice("on the clipboard")
    assert page.evaluate("navigator.clipboard.readText()").startswith(f"{address}?")

    screen.paste("a b\nb c")
    screen.wait_for_notice("3 vertices")
    page.click("#open-export")
    page.select_option("#export-format", "svg")
    with page.expect_download() as download:
        page.click("#export-run")
    assert "Round 0 of" in download.value.path().read_text(encoding="utf-8")

    page.keyboard.press("Escape")
    page.click("#open-classes")
    page.wait_for_selector("#classes a.yes")
    page.keyboard.press("Escape")
    screen.click("Machine")
    screen.click("Brent")
    page.wait_for_selector("#brent-plot .point")
    links = page.evaluate("[...document.links].map(a => a.href)")
    ours = [link for link in links if "algorithm=" in link]
    assert ours and [link for link in ours if not link.startswith(f"{address}?")] == []

    turns = [line.split() for line in (tmp_path / "access.log").read_text().splitlines()]
    assert {server for server, *_ in turns} == {urlsplit(server).netloc for server in servers}


def test_one_server_does_it_all_when_the_other_is_down_and_the_longest_link_passes(
    proxied, servers, nobody
):
    address = proxied(STRIPPING, servers=(nobody, servers[0]))
    assert b"<title>pramviz" in urlopen(f"{address}?graph={'a' * 200_000}").read()
    for _ in range(2):
        assert b'"count":' in urlopen(f"{address}_player/items", b'{"graph":"scattered"}').read()


@pytest.fixture
def page(browser):
    with browser.new_context() as context:
        yield context.new_page()


def ask(page, route, size=1):
    """The player's request with a body of that size: its answer, or the words of its refusal."""
    return page.evaluate(
        """async ([route, size]) => {
          const { ask } = await import("./player/page/server.js");
          return ask(route, "a".repeat(size)).catch(error => error.message);
        }""",
        [route, size],
    )


def test_a_refusal_names_whose_it_is(proxied, page, nobody):
    with socket.create_server(("127.0.0.1", 0)) as silent:
        faults = f"""
            location /pramviz/_player/down {{ proxy_pass {nobody}; }}
            location /pramviz/_player/mute {{
                proxy_pass http://127.0.0.1:{silent.getsockname()[1]};
                proxy_read_timeout 50ms;
            }}
            location /pramviz/ {{"""
        address = proxied(("client_max_body_size 5m;", ""), ("location /pramviz/ {", faults))
        page.goto(f"{address}assets/icon.svg")
        assert "A proxy in front of pramviz refuses 2.0 MB" in ask(page, "read", 2_000_000)
        assert ask(page, "read", 5_000_001) == "The input is larger than the limit of 5 MB."
        assert "proxy in front of pramviz gets no answer" in ask(page, "down")
        assert "proxy in front of pramviz gave up waiting" in ask(page, "mute")


def test_a_request_is_as_jupyter_streams_it_and_a_reply_may_lose_its_encoding(servers, page):
    def as_jupyter(route):
        line = json.dumps({"accept": route.request.headers["accept"]}) + "\n"
        route.fulfill(body=gzip.compress(line.encode()))

    page.route("**/_player/run", as_jupyter)
    page.goto(f"{servers[0]}assets/icon.svg")
    assert ask(page, "run") == {"accept": "text/event-stream"}


def test_the_documented_limit_lets_our_largest_body_through(proxied):
    reply = urlopen(f"{proxied()}_player/items", b"?" * 5_000_000).read()
    assert b"does not understand" in reply


def test_a_page_under_the_wrong_prefix_names_the_right_one(proxied, page):
    elsewhere = ("location /pramviz/ {", "location / { return 404; } location /course/ {")
    address = proxied(STRIPPING, elsewhere).replace("/pramviz/", "/course/")
    page.goto(address)
    expect(page.locator("body")).to_contain_text("start it with --prefix /course/")
