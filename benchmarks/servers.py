"""Servers on loopback, and a client light enough not to be what is measured."""

import asyncio
import json
import os
import re
import socket
import subprocess
import sys
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path

SITECALC = ("-m", "assistant", "serve")
YARDSTICK = ("-m", "uvicorn", "--factory", "benchmarks.yardsticks:application", "--no-access-log")
_HEAD = b"POST /v1/chat HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\nContent-Length: %d\r\n\r\n"


@dataclass(frozen=True)
class Server:
    port: int
    pid: int

    async def time_each(self, messages: Iterator[str], expect: bytes = b"") -> list[float]:
        """Send them in turn over one connection. Anything but a 200 that holds `expect` ends the run."""
        reader, writer = await asyncio.open_connection("127.0.0.1", self.port)
        seconds = []
        for message in messages:
            body = json.dumps({"message": message}).encode()
            started = time.perf_counter()
            writer.write(_HEAD % len(body) + body)
            headers = await reader.readuntil(b"\r\n\r\n")
            reply = await reader.readexactly(int(re.findall(rb"content-length: (\d+)", headers)[0]))
            seconds.append(time.perf_counter() - started)
            if not headers.startswith(b"HTTP/1.1 200") or expect not in reply:
                raise RuntimeError(f"{message}: {(headers + reply).decode()}")
        writer.close()
        return seconds

    async def time_all(self, messages: Sequence[str], clients: int, expect: bytes = b"") -> float:
        waiting, started = iter(messages), time.perf_counter()
        await asyncio.gather(*(self.time_each(waiting, expect) for _ in range(clients)))
        return time.perf_counter() - started

    def megabytes(self) -> float:
        return int(subprocess.check_output(["ps", "-o", "rss=", "-p", str(self.pid)])) * 1024 / 1e6


def environment(home: Path, **settings: str) -> dict[str, str]:
    """With none of the operator's own settings, so that nothing outside is called."""
    kept = {k: v for k, v in os.environ.items() if not k.startswith("SITECALC_") and not k.lower().endswith("_proxy")}
    return kept | {f"SITECALC_{name.upper()}": value for name, value in {"home": str(home), **settings}.items()}


@contextmanager
def serving(command: Sequence[str], home: Path, **settings: str) -> Iterator[Server]:
    home.mkdir(exist_ok=True)
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    arguments = [sys.executable, *command, "--port", str(port)]
    with (home / "log").open("ab") as log:
        process = subprocess.Popen(arguments, env=environment(home, **settings), stdout=log, stderr=log)
    try:
        while not _is_listening(port):
            if process.poll() is not None:
                raise RuntimeError((home / "log").read_text(encoding="utf-8"))
            time.sleep(0.1)
        yield Server(port, process.pid)
    finally:
        process.terminate()
        process.wait()


def _is_listening(port: int) -> bool:
    with suppress(OSError), socket.create_connection(("127.0.0.1", port)):
        return True
    return False
