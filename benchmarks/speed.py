"""Each speed and memory target beside its yardstick: `python -m benchmarks.speed [NAME ...]`."""

import argparse
import asyncio
import itertools
import os
import re
import secrets
import sqlite3
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import closing
from dataclasses import dataclass
from pathlib import Path
from statistics import median

from assistant.evaluation.questions import read_questions
from benchmarks.servers import SITECALC, YARDSTICK, Server, environment, serving
from benchmarks.yardsticks import MODEL_QUESTION

ROOT = Path(__file__).parent.parent
_ROUNDS = 5
_QUESTIONS = 500
_SECTIONS = ("200", "220", "240", "260", "280", "300", "320")


@dataclass(frozen=True)
class Bench:
    folder: Path
    questions: list[str]
    peer_python: str | None

    @property
    def home(self) -> Path:
        return self.folder / "home"

    def fresh_questions(self, count: int) -> list[str]:
        """Each made unlike any before it, by spaces at its end, so that nothing remembered can serve."""
        cycle = zip(itertools.cycle(self.questions), range(count))
        return [question + "".join(secrets.choice(" \t") for _ in range(24)) for question, _ in cycle]

    def medians(self, *servers: Server) -> list[float]:
        """In alternating rounds, so that a passing load on the machine falls on all alike. The first warms up."""
        seconds: dict[Server, list[float]] = {server: [] for server in servers}
        for round_number, server in itertools.product(range(_ROUNDS + 1), servers):
            timed = asyncio.run(server.time_each(iter(self.fresh_questions(len(self.questions)))))
            seconds[server] += timed if round_number else []
        return [median(timed) for timed in seconds.values()]


def chat(bench: Bench) -> Iterator[str]:
    with serving(SITECALC, bench.home) as ours, serving(YARDSTICK, bench.folder / "bare") as bare:
        yield _times("POST /v1/chat", *bench.medians(ours, bare), at_most=3)
        rounds = [
            [asyncio.run(server.time_all(bench.fresh_questions(1000), 32)) / 1000 for server in (ours, bare)]
            for _ in range(_ROUNDS)
        ]
        yield _times("32 clients, per answer", *map(median, zip(*rounds, strict=True)), at_most=3)


def cold(bench: Bench) -> Iterator[str]:
    def seconds(*arguments: str) -> float:
        started = time.perf_counter()
        subprocess.run([sys.executable, *arguments], env=environment(bench.home), check=True, capture_output=True)
        return time.perf_counter() - started

    sample = bench.questions[:: len(bench.questions) // 20]
    seconds("-m", "assistant", "ask", "What is a sleeve anchor?")
    pairs = [(seconds("-m", "assistant", "ask", question), seconds("-c", "import fastapi")) for question in sample]
    yield _times("cold sitecalc ask", *map(median, zip(*pairs, strict=True)), at_most=3)


def bending(bench: Bench) -> Iterator[str]:
    from assistant.sheet.mathml import equation
    from tools.registry import registry

    def seconds(size: str) -> float:
        started = time.perf_counter()
        arguments = {"series": "HEB", "size": int(size), "grade": "S355", "moment": 100, "section_only": True}
        "".join(equation(step, step.unit, ".") for step in registry()["steel_member"](arguments).steps)
        return time.perf_counter() - started

    if not bench.peer_python:
        yield "bending check: not run, since blue-prints needs Python 3.12 or later (set PEER_PYTHON)"
        return
    seconds("100")
    peer = float(subprocess.check_output([bench.peer_python, ROOT / "benchmarks" / "peer.py", *_SECTIONS]))
    yield _times("bending check, beside blue-prints", median(map(seconds, _SECTIONS)), peer, at_most=0.01)


def waiting(bench: Bench) -> Iterator[str]:
    with serving(YARDSTICK, bench.folder / "bare") as model:
        address = f"http://127.0.0.1:{model.port}/v1"
        with serving(SITECALC, bench.home, model="openai:mock", model_url=address) as ours:

            def seconds(count: int) -> float:
                questions = [MODEL_QUESTION + " " * number for number in range(count)]
                return asyncio.run(ours.time_all(questions, count, expect=b'"planner":"model"'))

            seconds(1)
            yield _times("200 waiting on a model, beside one", seconds(200), seconds(1), at_most=2)


def stored(bench: Bench) -> Iterator[str]:
    full = bench.folder / "full"
    with serving(SITECALC, full) as ours:
        asyncio.run(ours.time_each(iter(bench.questions)))
    with closing(sqlite3.connect(full / "sitecalc.db")) as database, database:
        for table, kept in (("answers", "body"), ("conversations", "head, topic")):
            while (missing := 100_000 - database.execute(f"SELECT count(*) FROM {table}").fetchone()[0]) > 0:
                database.execute(
                    f"INSERT INTO {table} (id, owner, written, {kept}) "
                    f"SELECT hex(randomblob(12)), owner, written, {kept} FROM {table} LIMIT {missing}"
                )
    with serving(SITECALC, full) as ours, serving(SITECALC, bench.folder / "empty") as empty:
        yield _times("100,000 answers stored, beside none", *bench.medians(ours, empty), at_most=1.2)


def memory(bench: Bench) -> Iterator[str]:
    # Other figures each time, so that whatever is remembered by figure has to grow.
    varied = [
        re.sub(r"\b\d{3}\b", lambda _: str(100 + secrets.randbelow(900)), question)
        for question in bench.fresh_questions(50_000)
    ]
    with serving(SITECALC, bench.folder / "memory") as ours:
        asyncio.run(ours.time_all(varied, 8))
        yield _size("server after 50,000 questions", ours.megabytes())


def install(bench: Bench) -> Iterator[str]:
    target = bench.folder / "installed"
    pip = [sys.executable, "-m", "pip", "install", "--quiet", "--constraint", "constraints.txt"]
    subprocess.run([*pip, "--target", target, "."], check=True, cwd=ROOT, capture_output=True)
    yield _size("default install", sum(path.stat().st_size for path in target.rglob("*") if path.is_file()) / 1e6)


def _times(name: str, ours: float, theirs: float, *, at_most: float) -> str:
    figures = f"{ours * 1000:.4g} ms / {theirs * 1000:.4g} ms = {ours / theirs:.3g}×"
    return f"{name}: {figures} (at most {at_most:g}×: {'holds' if ours / theirs <= at_most else 'MISSED'})"


def _size(name: str, megabytes: float) -> str:
    return f"{name}: {megabytes:.0f} MB (under 200 MB: {'holds' if megabytes < 200 else 'MISSED'})"


MEASURES: dict[str, Callable[[Bench], Iterator[str]]] = {
    measure.__name__: measure for measure in (chat, cold, bending, waiting, stored, memory, install)
}


def main(arguments: Sequence[str] | None = None) -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", help=f"any of {', '.join(MEASURES)}; by default all")
    parser.add_argument("--peer-python", help="an interpreter that has blue-prints")
    options = parser.parse_args(arguments)
    questions = [q.turns[0] for path in sorted(ROOT.glob("questions/*.jsonl")) for q in read_questions(path)]
    # In the checkout, since a temporary folder is often in memory, where a commit costs nothing.
    with tempfile.TemporaryDirectory(prefix=".bench-", dir=ROOT) as folder:
        bench = Bench(Path(folder), questions[:: len(questions) // _QUESTIONS], options.peer_python)
        os.environ["SITECALC_HOME"] = str(bench.home)
        for name in options.names or MEASURES:
            for line in MEASURES[name](bench):
                print(line, flush=True)


if __name__ == "__main__":
    main()
