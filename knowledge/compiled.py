"""Keeping what is slow to derive from the data files, so that a new process starts at once."""

import gc
import hashlib
import os
import pickle
import shutil
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from functools import cache, wraps
from pathlib import Path
from typing import TypeVar

import pydantic

from knowledge.datafiles import added_roots
from knowledge.home import home

T = TypeVar("T")

_PROJECT = Path(__file__).parent.parent
_SOURCES = ("knowledge", "assistant/wording/messages")
_EDITIONS_KEPT = 3


def compiled(derive: Callable[[], T]) -> Callable[[], T]:
    """Like `functools.cache`, but kept on disk until a data file, or the code that reads it, changes."""

    @cache
    @wraps(derive)
    def recall() -> T:
        path = compiled_folder() / f"{derive.__name__}.pickle"
        with _collector_paused():
            # Whatever is wrong with the copy, it can be made again.
            with suppress(Exception):
                kept: T = pickle.loads(_checked(path.read_bytes()))
                return kept
            derived = derive()
        with suppress(OSError):
            content = pickle.dumps(derived, pickle.HIGHEST_PROTOCOL)
            _keep(path, hashlib.sha256(content).digest() + content)
        return derived

    return recall


def _keep(path: Path, content: bytes) -> None:
    if not path.parent.exists():
        path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        for stale in sorted(path.parent.parent.iterdir(), key=os.path.getmtime)[:-_EDITIONS_KEPT]:
            shutil.rmtree(stale, ignore_errors=True)
    write_whole(path, content)


def write_whole(path: Path, content: bytes) -> None:
    """Write beside the file and then swap, so that no other process sees half of it."""
    draft = path.with_suffix(f".{os.getpid()}.draft")
    try:
        draft.write_bytes(content)
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)


@cache
def compiled_folder() -> Path:
    digest = hashlib.sha256(f"{sys.version} {pydantic.VERSION}".encode())
    for root in (*(_PROJECT / name for name in _SOURCES), *added_roots()):
        digest.update(repr(sorted(_stamps(root))).encode())
    return home() / "compiled" / digest.hexdigest()[:16]


def _stamps(root: Path) -> Iterator[tuple[str, int, int, int]]:
    for folder, _, names in os.walk(root, followlinks=True):
        for path in (f"{folder}/{name}" for name in names if name.endswith((".yaml", ".py"))):
            status = os.stat(path)  # noqa: PTH116 - pathlib would double the time
            yield path, status.st_size, status.st_mtime_ns, status.st_ctime_ns


def _checked(stored: bytes) -> bytes:
    """A flipped bit could unpickle as another figure."""
    digest, content = stored[:32], stored[32:]
    if hashlib.sha256(content).digest() != digest:
        raise ValueError("damaged")
    return content


@contextmanager
def _collector_paused() -> Iterator[None]:
    """Loading makes many objects and no garbage."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()
