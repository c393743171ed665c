"""Real sitecalc processes, on loopback."""

import os
import socket
import subprocess
import sys
import time
from pathlib import Path

import httpx

ROOT = Path(__file__).parents[2]


def environment(**settings):
    inherited = {name: value for name, value in os.environ.items() if not name.lower().endswith("_proxy")}
    return inherited | {f"SITECALC_{name.upper()}": str(value) for name, value in settings.items()}


def start(*arguments, log, **settings):
    with log.open("ab") as output:
        command = [sys.executable, "-m", "assistant", *map(str, arguments)]
        return subprocess.Popen(command, cwd=ROOT, env=environment(**settings), stdout=output, stderr=output)


def wait_until(condition, seconds=60):
    deadline = time.monotonic() + seconds
    while not (outcome := condition()):
        assert time.monotonic() < deadline, "gave up waiting"
        time.sleep(0.05)
    return outcome


class Server:
    """`sitecalc serve` on a free port."""

    def __init__(self, log, **settings):
        with socket.create_server(("127.0.0.1", 0)) as probe:
            self.port = probe.getsockname()[1]
        self.process = start("serve", "--port", self.port, log=log, **settings)
        self.client = httpx.Client(base_url=f"http://127.0.0.1:{self.port}", trust_env=False, verify=False, timeout=30)
        self._log = log

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.kill()
        self.client.close()

    def is_ready(self):
        assert self.process.poll() is None, self._log.read_text()
        try:
            return self.client.get("/readyz").is_success
        except httpx.TransportError:
            return False

    def kill(self):
        self.process.kill()
        self.process.wait()
