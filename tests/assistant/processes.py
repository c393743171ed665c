"""Real sitecalc processes, on loopback."""

import os
import re
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import httpx

from assistant.wording.catalogue import catalogue
from knowledge.compiled import compiled_folder
from knowledge.search.index import pack_index

ROOT = Path(__file__).parents[2]
_PATIENCE_SECONDS = 240
"""Only a hang takes this long, however loaded the machine."""


def share_derived_files(home):
    """Spares a new home the seconds that it takes to compile the packs."""
    pack_index()
    catalogue()
    home.mkdir(exist_ok=True)
    for name in ("compiled", "index"):
        if not (home / name).exists():
            (home / name).symlink_to(compiled_folder().parents[1] / name)


def environment(home, **settings):
    inherited = {name: value for name, value in os.environ.items() if not name.lower().endswith("_proxy")}
    return inherited | {f"SITECALC_{name.upper()}": str(value) for name, value in {"home": home, **settings}.items()}


def wait_until(condition):
    deadline = time.monotonic() + _PATIENCE_SECONDS
    while not condition():
        assert time.monotonic() < deadline, "gave up waiting"
        time.sleep(0.05)


class Server:
    """`sitecalc serve` on a port of its own choosing. `client` can be used once it is ready."""

    def __init__(self, home, **settings):
        share_derived_files(home)
        with tempfile.NamedTemporaryFile(dir=home, suffix=".log", delete=False) as output:
            command = [sys.executable, "-m", "assistant", "serve", "--port", "0"]
            variables = environment(home, **settings)
            self.process = subprocess.Popen(command, cwd=ROOT, env=variables, stdout=output, stderr=output)
        self.log = Path(output.name)
        self.client = httpx.Client(trust_env=False, timeout=60)

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.kill()
        self.client.close()

    def is_ready(self):
        logged = self.log.read_text()
        assert self.process.poll() is None, logged
        if not (address := re.search(r"running on (http://127\.0\.0\.1:\d+) ", logged)):
            return False
        self.client.base_url = address[1]
        return self.client.get("/readyz").is_success

    def kill(self):
        self.process.kill()
        self.process.wait()
