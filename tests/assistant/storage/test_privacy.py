import pytest
from sqlalchemy import select

from assistant.operations.housekeeping import expire
from assistant.service import Service
from assistant.storage import privacy
from assistant.storage.queues import INBOX, OUTBOX, Entry
from assistant.storage.schema import answers, conversations, inbox

pytestmark = pytest.mark.anyio


async def fill(service, owner):
    await service.ask("Adit HI M12 torque?", owner=owner)
    for queue in (INBOX, OUTBOX):
        await service.database.write(queue.add, [Entry(owner, f"line:{owner}", owner, "words")])


def age(database, days):
    with database.transaction() as connection:
        for table in privacy.personal_tables():
            connection.execute(table.update().values(written=table.c.written - days * privacy.DAY))


def column(database, column):
    with database.transaction() as connection:
        return sorted(connection.scalars(select(column)), key=str)


async def test_erasing_takes_all_of_one_person_and_nothing_of_another(any_settings, any_database):
    service = Service(any_settings, any_database)
    for owner in ("leaving", "staying"):
        await fill(service, owner)
    erased = await any_database.write(privacy.erase, "leaving")
    assert {table for table, rows in erased.items() if rows} == {"answers", "conversations", "inbox", "outbox"}
    assert {owner for table in privacy.personal_tables() for owner in column(any_database, table.c.owner)} == {
        "staying"
    }


async def test_retention_takes_what_is_old_but_no_unanswered_message(any_settings, any_database, monkeypatch):
    monkeypatch.setattr(privacy, "BATCH", 1)
    service = Service(any_settings.model_copy(update={"retention_days": 30}), any_database)
    for owner in ("old", "older"):
        await fill(service, owner)
    age(any_database, 31)
    await fill(service, "recent")
    await expire(service)
    assert column(any_database, answers.c.owner) == column(any_database, conversations.c.owner) == ["recent"]
    assert column(any_database, inbox.c.payload) == ["words"] * 3


async def test_a_finished_job_loses_its_text_and_later_its_key(any_settings, any_database):
    service = Service(any_settings, any_database)
    await fill(service, "someone")
    await any_database.write(INBOX.finish, *await any_database.write(INBOX.claim, ["line"], 1, 60))
    for days, left in [(1, ["words"]), (7, [None]), (7, [])]:
        age(any_database, days)
        await expire(service)
        assert column(any_database, inbox.c.payload) == left
    assert column(any_database, answers.c.owner) == ["someone"]
