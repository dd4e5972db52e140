"""The system's nginx on a free local port, configured as docs/lecturers/hosting.md says."""

import os
import re
import shutil
import socket
import subprocess
import sys
import time
from contextlib import contextmanager
from pathlib import Path
from urllib.parse import urlsplit

import pytest

DOC = Path(__file__).parents[1] / "docs/lecturers/hosting.md"
AROUND = """
daemon off;
master_process off;
pid nginx.pid;
events {}
http {
    log_format turns "$upstream_addr $request_method $request_uri";
    access_log access.log turns;
    client_body_temp_path body;
    proxy_temp_path proxy;
    fastcgi_temp_path fastcgi;
    uwsgi_temp_path uwsgi;
    scgi_temp_path scgi;
    %s
}
"""


@contextmanager
def nginx(folder, servers, changes=()):
    """Give its address, without a path. `changes` are pairs of old and new text."""
    program = shutil.which("nginx") or shutil.which("nginx", path="/usr/sbin")
    if not program:
        missing = "nginx was not found. Install it (apt-get install nginx)."
        (pytest.fail if os.environ.get("CI") else pytest.skip)(missing)
    text = re.search(r"```nginx\n(.*?)```", DOC.read_text(encoding="utf-8"), re.S)[1]
    with socket.socket() as held:
        held.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
        held.bind(("127.0.0.1", 0))
        address = f"127.0.0.1:{held.getsockname()[1]}"
        first, second = (urlsplit(server).netloc for server in servers)
        for old, new in [
            ("listen 8080;", f"listen {address};"),
            ("127.0.0.1:8050;", f"{first};"),
            ("127.0.0.1:8051;", f"{second};"),
            *changes,
        ]:
            assert text.count(old) == 1, old
            text = text.replace(old, new)
        (folder / "nginx.conf").write_text(AROUND % text)
        if sys.platform != "linux":  # which lets nginx share the port, and gives it to nobody else
            held.close()
        process = subprocess.Popen([program, "-p", folder, "-c", "nginx.conf", "-e", "stderr"])
        try:
            while not (folder / "nginx.pid").exists():  # it writes that once it listens
                assert process.poll() is None, "nginx did not start"
                time.sleep(0.01)
            yield f"http://{address}"
        finally:
            process.kill()
            process.wait()
