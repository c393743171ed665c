"""Whatever happens to the index's file, a search gives what it gave before."""

import errno
import sqlite3
from contextlib import closing
from functools import cache
from pathlib import Path

import pytest

from knowledge.search import index
from knowledge.search.analysis import analyse
from knowledge.search.index import Index

build_once = cache(index._build)


def found(searched):
    return searched.search(analyse("cleaning the hole"))


@pytest.fixture
def builds(monkeypatch):
    counted = []
    monkeypatch.setattr(index, "_build", lambda: counted.append(1) or build_once())
    return counted


@pytest.mark.parametrize(
    "damage",
    [
        lambda content: b"",
        lambda content: content[: len(content) // 2],
        lambda content: content[:8192] + b"\xff" * 4096 + content[12288:],
        lambda content: content.replace(b"clean", b"clown"),
    ],
    ids=["emptied", "cut short", "a page overwritten", "words changed, which SQLite does not notice"],
)
def test_a_damaged_index_is_rebuilt_once(tmp_path, builds, damage):
    running = Index(tmp_path)
    before = found(running)
    [file] = tmp_path.iterdir()
    file.write_bytes(damage(file.read_bytes()))
    assert before
    assert [found(running), found(Index(tmp_path)), found(Index(tmp_path))] == [before] * 3
    assert len(builds) == 2
    with closing(sqlite3.connect(*tmp_path.iterdir())) as rebuilt:
        assert rebuilt.execute("SELECT count(*) FROM entries WHERE entries MATCH 'clown'").fetchone() == (0,)


def test_search_works_where_the_index_cannot_be_kept(tmp_path, builds, monkeypatch):
    def no_room(path, _):
        path.touch()
        raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(Path, "write_bytes", no_room)
    assert found(Index(tmp_path))
    assert list(tmp_path.iterdir()) == []
