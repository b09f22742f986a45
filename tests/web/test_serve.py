import os
import re
import signal
import subprocess
import sys
import threading
import webbrowser
from types import SimpleNamespace

import httpx
import pytest

from kit import ROOT, nbc, write_pack
from nbcloads.cli import main
from nbcloads.web import server


def test_the_command_serves_until_it_is_interrupted():
    command = [sys.executable, "-m", "nbcloads", "serve", "--port", "0"]
    environment = os.environ | {"PYTHONPATH": str(ROOT / "engine")}
    with subprocess.Popen(command, env=environment, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True) as own:
        try:
            address = re.search(r"http://127\.0\.0\.1:\d+/", own.stdout.readline())[0]
            assert "<title>nbcloads</title>" in httpx.get(address, timeout=120, trust_env=False).text
            if os.name != "nt":
                own.send_signal(signal.SIGINT)
                assert (own.communicate(timeout=60)[1], own.returncode) == ("", 0)
        finally:
            own.kill()


def test_it_listens_on_loopback_and_says_when_the_port_is_busy():
    with server.listen(0) as taken:
        host, port = taken.getsockname()
        done = nbc("serve", "--port", port)
    assert (host, done.status) == ("127.0.0.1", 2)
    assert f"Port {port} is in use" in done.err


def test_a_port_out_of_range_is_refused():
    assert "70000 is not a port" in nbc("serve", "--port", 70000).err


def test_without_the_extra_it_says_what_to_install(monkeypatch):
    monkeypatch.delitem(sys.modules, "nbcloads.web.server")
    monkeypatch.setitem(sys.modules, "uvicorn", None)
    done = nbc("serve", "--port", 0)
    assert done.status == 2
    assert ".[web]" in done.err


def test_a_pack_that_cannot_be_offered_stops_the_start(tmp_path):
    assert "Unknown edition" in nbc("serve", "--port", 0, "--pack", tmp_path / "absent").err
    impostor = write_pack(tmp_path, "rules: {}", "nbc2020")
    assert "already has the id" in nbc("serve", "--port", 0, "--pack", impostor).err


@pytest.mark.parametrize(("terminal", "flags", "count"), [(True, [], 1), (False, [], 0), (True, ["--no-browser"], 0)])
def test_a_browser_opens_only_from_a_terminal(monkeypatch, terminal, flags, count):
    started = []
    monkeypatch.setattr(threading, "Thread", lambda target, **_: SimpleNamespace(start=lambda: started.append(target)))
    monkeypatch.setattr(server, "server_for", lambda app: SimpleNamespace(run=lambda sockets: None))
    monkeypatch.setattr(sys.stdout, "isatty", lambda: terminal)
    assert main(["serve", "--port", "0", *flags]) == 0
    assert started == [webbrowser.open] * count
