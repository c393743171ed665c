"""How well ingested documents are found, and what they cost: `python -m benchmarks.documents FOLDER [NAME ...]`.

FOLDER holds the five sources as text, under the names in document_questions.jsonl. The labels are places in them.
"""

import argparse
import asyncio
import json
import os
import re
import subprocess
import sys
import tempfile
import time
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, partial
from pathlib import Path
from statistics import median
from typing import NamedTuple

from assistant.documents import views
from assistant.evaluation.grading import Mark, grade
from assistant.evaluation.questions import Question, read_questions
from assistant.service import Service, open_service
from assistant.settings import Settings
from benchmarks.servers import environment
from knowledge.compiled import compiled_folder
from knowledge.languages import Language

ROOT = Path(__file__).parent.parent
_TOP = 5
_ROUNDS = 5


class Labelled(NamedTuple):
    question: str
    language: Language
    group: str
    document: str
    words: str
    """Those of the document that answer."""

    def is_answered_by(self, locator: str, text: str) -> bool:
        return locator.startswith(self.document) and _letters(self.words) in _letters(text)


@dataclass(frozen=True)
class Bench:
    texts: Path
    folder: Path
    embedding_model: str | None
    show: bool
    stride: int

    @cached_property
    def built_in(self) -> list[Question]:
        paths = sorted(ROOT.glob("questions/*.jsonl"))
        return [question for path in paths for question in read_questions(path)][:: self.stride]

    @cached_property
    def labelled(self) -> list[Labelled]:
        lines = (ROOT / "benchmarks" / "document_questions.jsonl").read_text(encoding="utf-8").splitlines()
        texts = {path.name: path.read_text(encoding="utf-8") for path in self.texts.glob("*.txt")}
        return [
            Labelled(
                row["question"],
                row["language"],
                f"{row['set']}, {'across languages' if row['across'] else 'same language'}",
                row["document"],
                texts[row["document"]][slice(*row["span"])],
            )
            for row in map(json.loads, lines)
        ]

    @cached_property
    def shelved(self) -> Settings:
        """Each text under an id of its own."""
        home = self.home("shelved")
        for path in sorted(self.texts.glob("*.txt")):
            _ingest(home, path, f"my-{path.stem}")
        return Settings(home=home, embedding_model=self.embedding_model)

    def home(self, name: str) -> Path:
        """With the packs compiled, which is no part of what is measured."""
        home = self.folder / name
        home.mkdir()
        (home / "compiled").symlink_to(self.folder / "compiled")
        return home


def search(bench: Bench) -> Iterator[str]:
    found: dict[str, Counter[str]] = defaultdict(Counter)
    with open_service(bench.shelved) as service:
        for item in bench.labelled:
            passages = [hit.passage for hit in service.shelf.index.search(item.question, _TOP)]
            alone = [item.is_answered_by(p.locator, f"{p.headings} {p.text}") for p in passages]
            served = asyncio.run(views.search(service, item.question, item.language, _TOP))
            mixed = [item.is_answered_by(hit.locator, f"{hit.title} {hit.text}") for hit in served]
            found[item.group].update(
                {"": 1, "first": any(alone[:1]), "top five": any(alone), "top five among the packs' too": any(mixed)}
            )
            if bench.show and not any(mixed):
                yield f"  missed{' among the packs' * any(alone)}: {item.question}"
    yield from _shares(found)


def quoted(bench: Bench) -> Iterator[str]:
    replies: dict[str, Counter[str]] = defaultdict(Counter)
    with open_service(bench.shelved) as service:
        for item in bench.labelled:
            answer = asyncio.run(service.ask(item.question))
            if any(item.is_answered_by(quote.locator, f"{quote.locator} {quote.text}") for quote in answer.quotations):
                kind = "the passage quoted"
            elif answer.quotations:
                kind = "another beside the packs' reply" if answer.calculations or answer.missing else "another alone"
            else:
                kind = "the packs' answer alone" if answer.status == "answered" else "no answer"
            replies[item.group].update(["", kind])
            if bench.show and kind != "the passage quoted":
                yield f"  {kind}: {item.question}"
    yield from _shares(replies)


def builtin(bench: Bench) -> Iterator[str]:
    questions = bench.built_in

    async def mark(service: Service, question: Question) -> Mark:
        conversation = None
        for message in question.turns:
            answer = await service.ask(message, conversation_id=conversation)
            conversation = answer.conversation_id
        return grade(question, answer).mark

    as_originals = bench.home("originals")
    for path in sorted(bench.texts.glob("*.txt")):
        _ingest(as_originals, path, path.stem)
    shelves = {
        "no documents": Settings(home=bench.home("bare")),
        "under ids of their own": bench.shelved,
        "under the packs' ids": Settings(home=as_originals),
    }
    before: list[Mark] = []
    for name, settings in shelves.items():
        with open_service(settings) as service:
            marks = [asyncio.run(mark(service, question)) for question in questions]
        before = before or marks
        changed = [f"{q.id} {was} → {now}" for q, was, now in zip(questions, before, marks, strict=True) if was != now]
        yield f"{name}: {dict(Counter(marks).most_common())}; changed: {', '.join(changed) or 'none'}"


def growth(bench: Bench) -> Iterator[str]:
    """Larger shelves are copies under other names, so every word of a question has ten times the passages."""
    _ingest(bench.home("compiling"), min(bench.texts.glob("*.txt")), "first")
    homes = {}
    for copies in (0, 1, 2, 5, 10):
        home = homes[copies] = bench.home(f"times-{copies}")
        (folder := home / "texts").mkdir()
        (folder / "note.txt").write_text("Start-up alone.", encoding="utf-8")
        for copy in range(copies):
            for path in bench.texts.glob("*.txt"):
                (folder / f"{copy}-{path.name}").write_bytes(path.read_bytes())
        seconds, megabytes = _ingest(home, folder, "copies")
        yield f"ingest {copies}×: {seconds:.1f} s of processor time, {megabytes:.0f} MB at most"
    timed: dict[int, list[float]] = {1: [], 10: []}
    with open_service(Settings(home=homes[1])) as small, open_service(Settings(home=homes[10])) as large:
        for item in bench.labelled * 2:
            for copies, service in ((1, small), (10, large)):
                timed[copies].append(_seconds(partial(service.shelf.index.search, item.question, _TOP)))
    one, ten = (1000 * median(seconds) for seconds in timed.values())
    yield f"search: {ten:.2f} ms at 10× / {one:.2f} ms at 1× = {ten / one:.2f}× (at most 3×)"


def cost(bench: Bench) -> Iterator[str]:
    """With no documents, all that is added is one query in each answer's transaction, and one at the start."""
    questions = [question.turns[0] for question in bench.built_in]
    bare = Settings(home=bench.home("idle"))
    with open_service(bare) as idle, open_service(bench.shelved) as shelved, asyncio.Runner() as runner:

        def answer(service: Service, question: str) -> float:
            return _seconds(lambda: runner.run(service.ask(question + " " * (service is idle))))

        without, among = map(median, zip(*((answer(idle, q), answer(shelved, q)) for q in questions), strict=True))
        with idle.database.transaction() as connection:
            looking = median(_seconds(lambda: idle.shelf.has_changed(connection, None)) for _ in questions)
    yield f"no documents: {1000 * looking:.3f} ms of an answer's {1000 * without:.1f} ms = {looking / without:.1%}"
    yield f"the five texts: {1000 * among:.1f} ms an answer"
    command = [sys.executable, "-X", "importtime", "-m", "assistant", "ask", questions[0]]
    shares = []
    for _ in range(_ROUNDS):
        log = subprocess.run(command, env=environment(bare.home), capture_output=True, text=True, check=True).stderr
        imports = [(int(own), name) for own, name in re.findall(r"(\d+) \| +\d+ \| +(\S+)", log)]
        ours = sum(own for own, name in imports if re.search(r"\.(documents|ingestion)", name))
        shares.append(ours / sum(own for own, _ in imports))
    yield f"no documents: {median(shares):.1%} of a cold start's imports"


def _seconds(work: Callable[[], object]) -> float:
    """Of processor time, which other work on the machine disturbs less."""
    started = time.process_time()
    work()
    return time.process_time() - started


def _ingest(home: Path, path: Path, source: str) -> tuple[float, float]:
    """The command's processor time and peak megabytes."""
    command = [sys.executable, "-m", "assistant", "ingest", str(path), "--source", source]
    with subprocess.Popen(command, env=environment(home), stdout=subprocess.DEVNULL) as process:
        _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"{path} was not ingested")
    return usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1000


def _letters(text: str) -> str:
    return "".join(filter(str.isalnum, text))


def _shares(groups: dict[str, Counter[str]]) -> Iterator[str]:
    for group, counts in sorted(groups.items()):
        total = counts.pop("")
        yield f"{group} ({total}): " + "; ".join(f"{name} {n} ({n / total:.0%})" for name, n in sorted(counts.items()))


MEASURES: dict[str, Callable[[Bench], Iterator[str]]] = {
    measure.__name__: measure for measure in (search, quoted, builtin, growth, cost)
}


def main(arguments: Sequence[str] | None = None) -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("texts", type=Path, metavar="FOLDER")
    parser.add_argument("names", nargs="*", help=f"any of {', '.join(MEASURES)}; by default all")
    parser.add_argument("--embedding-model", help="fuse this model with BM25")
    parser.add_argument("--show", action="store_true", help="print each question that is missed")
    parser.add_argument("--stride", type=int, default=1, metavar="N", help="ask every Nth built-in question")
    options = parser.parse_args(arguments)
    with tempfile.TemporaryDirectory() as folder:
        os.environ["SITECALC_HOME"] = folder
        bench = Bench(options.texts, Path(folder), options.embedding_model, options.show, options.stride)
        compiled_folder().mkdir(parents=True, exist_ok=True)
        for name in options.names or MEASURES:
            for line in MEASURES[name](bench):
                print(line, flush=True)


if __name__ == "__main__":
    main()
