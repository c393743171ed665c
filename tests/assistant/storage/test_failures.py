"""A full, locked or lost database gives a clear error, and what was acknowledged is still there afterwards."""

import asyncio
import sqlite3
import subprocess
import sys

import pytest
from sqlalchemy import event

from assistant.service import Service, open_service
from assistant.settings import Settings
from assistant.storage.database import FILE_NAME, Database
from assistant.storage.errors import StorageError
from tests.assistant import postgres
from tests.assistant.processes import ROOT, environment, share_derived_files

QUESTION = "Adit HI M12 torque?"


def test_a_full_disk(service, client):
    """SQLite reports its own page limit exactly as it reports a full disk."""

    def leave_no_room(connection, *_):
        connection.execute("PRAGMA max_page_count = 1")

    engine = service.database.engine
    kept = client.post("/v1/chat", json={"message": QUESTION}).json()
    event.listen(engine, "checkout", leave_no_room)
    refused = client.post("/v1/chat", json={"message": "מה המומנט? " * 180, "conversation_id": kept["conversation_id"]})
    assert (refused.status_code, refused.json()["code"]) == (503, "storage_full")
    assert "הדיסק" in refused.json()["message"]

    event.remove(engine, "checkout", leave_no_room)
    engine.dispose()
    after = client.post("/v1/chat", json={"message": "and M10?", "conversation_id": kept["conversation_id"]})
    assert after.json()["values"][0]["value"] == 40


def test_a_disk_with_no_room_to_open_the_database(settings):
    """To SQLite, a limit on the size of files looks like a full disk."""
    resource = pytest.importorskip("resource")
    Database(settings).close()
    share_derived_files(settings.home)
    ran = subprocess.run(
        [sys.executable, "-B", "-m", "assistant", "ask", QUESTION],
        cwd=ROOT,
        env=environment(settings.home),
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (1024, 1024)),
        capture_output=True,
        text=True,
    )
    assert (ran.returncode, ran.stdout) == (1, "")
    assert ran.stderr.startswith("sitecalc: The database's disk is full")


@pytest.mark.anyio
async def test_a_locked_database(any_settings, any_database):
    kept = await Service(any_settings, any_database).ask(QUESTION)
    with Database(any_settings, patience=0.2) as impatient:
        service = Service(any_settings, impatient)
        with any_database.transaction() as holder:
            if any_settings.database_url:
                holder.exec_driver_sql("LOCK TABLE answers IN EXCLUSIVE MODE")
            asks = (service.ask("and M8?", conversation_id=kept.conversation_id) for _ in range(20))
            errors = await asyncio.gather(*asks, return_exceptions=True)
    assert {error.trouble for error in errors} == {"locked"}
    conversation = await Service(any_settings, any_database).conversation("local", kept.conversation_id)
    assert conversation.head == kept.id


def test_a_sqlite_file_that_is_moved_away_takes_no_more_answers(settings, client):
    file = settings.home / FILE_NAME
    moved = file.rename(settings.home / "elsewhere")
    assert client.post("/v1/chat", json={"message": QUESTION}).json()["code"] == "storage_lost"
    assert [client.get(path).status_code for path in ("/readyz", "/healthz", "/metrics")] == [503, 200, 200]
    moved.rename(file)
    assert client.post("/v1/chat", json={"message": QUESTION}).status_code == 200


def test_a_damaged_file_is_named_and_left_as_it_is(settings):
    file = settings.home / FILE_NAME
    file.write_text("not a database " * 500)
    with pytest.raises(StorageError, match="damaged"):
        Database(settings)
    assert file.read_text() == "not a database " * 500


def test_the_integrity_check_finds_damage_that_opening_does_not(settings):
    Database(settings).close()
    file = settings.home / FILE_NAME
    reader = sqlite3.connect(file)
    (page,) = reader.execute("SELECT rootpage FROM sqlite_master WHERE name = 'answers'").fetchone()
    reader.close()
    with file.open("r+b") as content:
        content.seek((page - 1) * 4096)
        content.write(b"\xff" * 4096)
    with Database(settings) as database, pytest.raises(StorageError, match="damaged"):
        database.check_integrity()


@pytest.mark.anyio
@pytest.mark.skipif(not postgres.programs(), reason="no PostgreSQL programs to start and stop")
async def test_postgresql_crashes_and_comes_back():
    with postgres.running_cluster() as cluster, open_service(Settings(database_url=cluster.url)) as service:
        kept = await service.ask(QUESTION)
        cluster.crash()
        try:
            with pytest.raises(StorageError, match="cannot be reached"):
                await service.ask(QUESTION)
        finally:
            cluster.start()
        assert await service.answer(kept.id) == kept
