import asyncio
import logging

import httpx
import pytest

from assistant.channels.worker import Duty, Pace, Worker
from assistant.storage.errors import StorageError
from assistant.storage.queues import INBOX, OUTBOX, Entry
from tests.assistant.channels.payloads import TELEGRAM_TOKEN, telegram

pytestmark = pytest.mark.anyio

QUESTION = "Adit HI M12 torque?"
OK = httpx.Response(200, json={"ok": True})


def refusal(status, description, **parameters):
    body = {"ok": False, "error_code": status, "description": description, "parameters": parameters}
    return httpx.Response(status, json=body)


async def test_faults_are_retried_and_later_replies_wait_their_turn(site):
    site.api["telegram"].side_effect = [httpx.Response(502, text="<html>"), httpx.ConnectError("refused"), OK, OK]
    replies = await site.say(QUESTION, "and M10?")
    assert [reply.split()[1] for reply in replies] == ["65", "65", "65", "40"]


async def test_a_throttled_chat_waits_as_long_as_it_is_told_while_others_go_on(site):
    site.api["telegram"].side_effect = [refusal(429, "Too Many Requests: retry after 900", retry_after=900), OK]
    await site.post("telegram", telegram(QUESTION, person=1))
    await site.until(lambda: site.rows("SELECT * FROM outbox WHERE error IS NOT NULL"))
    await site.post("telegram", telegram(QUESTION, person=2))
    await site.until(lambda: site.rows("SELECT * FROM outbox WHERE state = 'done'"))
    assert [sent["chat_id"] for sent in site.sent("telegram")] == [1, 2]
    assert site.rows("SELECT owner FROM outbox WHERE due - written >= 900") == [("telegram:1",)]


async def test_a_permanent_error_is_a_dead_letter_with_no_token_and_can_be_retried(site, caplog):
    site.api["telegram"].side_effect = [refusal(403, f"Forbidden: /bot{TELEGRAM_TOKEN}/sendMessage"), OK, OK]
    assert len(await site.say(QUESTION, "and M10?")) == 2
    (letter,) = await site.service.database.read(OUTBOX.dead_letters)
    assert letter.error == "telegram: 403 Forbidden: /bot[secret]/sendMessage"
    assert [record.error for record in caplog.records if record.levelno == logging.ERROR] == [letter.error]
    await site.service.database.write(OUTBOX.revive)
    await site.until(site.is_idle)
    assert "65 Nm" in site.sent("telegram")[2]["text"]


async def test_a_message_that_breaks_the_planner_gets_an_apology_and_blocks_nothing(site, monkeypatch):
    respond = site.service.responder.respond

    async def brittle(message, *rest):
        if message == "poison":
            raise ZeroDivisionError
        return await respond(message, *rest)

    monkeypatch.setattr(site.service.responder, "respond", brittle)
    apology, answer = await site.say("poison", QUESTION)
    assert (apology.startswith("Sorry"), "65 Nm" in answer) == (True, True)
    assert site.rows("SELECT failures, error FROM inbox WHERE state = 'dead'") == [(5, "ZeroDivisionError: ")]


async def test_a_webhook_is_acknowledged_and_other_chats_are_answered_while_one_is_slow(site, monkeypatch):
    respond, release = site.service.responder.respond, asyncio.Event()

    async def slow(message, *rest):
        if message == "slow":
            await release.wait()
        return await respond(message, *rest)

    monkeypatch.setattr(site.service.responder, "respond", slow)
    await site.post("telegram", telegram("slow", person=1))
    await site.post("telegram", telegram(QUESTION, person=2))
    await site.until(lambda: site.sent("telegram"))
    release.set()
    await site.until(site.is_idle)
    assert [sent["chat_id"] for sent in site.sent("telegram")] == [2, 1]


@pytest.mark.parametrize("changed", [{"messages_per_minute": 2}])
async def test_a_chat_over_its_rate_is_made_to_wait_and_loses_nothing(site):
    for person in (1, 1, 1, 2):
        await site.post("telegram", telegram(QUESTION, person))
    waiting = "SELECT owner FROM inbox WHERE state = 'pending' AND failures = 0 AND claims > 0"
    await site.until(lambda: len(site.sent("telegram")) == 3 and site.rows(waiting))
    assert site.rows(waiting) == [("telegram:1",)]
    with site.service.database.transaction() as connection:
        connection.exec_driver_sql("UPDATE inbox SET due = due - 61")
    await site.until(site.is_idle)
    assert sorted(sent["chat_id"] for sent in site.sent("telegram")) == [1, 1, 1, 2]


async def test_a_reply_is_not_sent_twice_because_the_database_was_away(site, monkeypatch):
    database, outage = site.service.database, []
    write = database.write

    async def unsteady(work, *arguments):
        if site.sent("telegram") and len(outage) < 8:
            outage.append(work)
            raise StorageError("lost", "away")
        return await write(work, *arguments)

    monkeypatch.setattr(database, "write", unsteady)
    assert (len(await site.say(QUESTION)), len(outage)) == (1, 8)


class TestWorker:
    @pytest.fixture
    async def start(self, any_database):
        await any_database.write(INBOX.add, [Entry(key, "line:a", "owner", key) for key in ("first", "second")])

        def start(work, lease=60):
            worker = Worker(Duty(INBOX, work, 2), any_database, ["line"], Pace(lease=lease, poll=0.01), str)
            return worker, asyncio.create_task(worker.run())

        return start

    async def test_stopping_finishes_the_job_in_hand_and_takes_no_other(self, start, any_database):
        async def work(job):
            worker.stop()
            await asyncio.sleep(0.05)

        worker, task = start(work)
        await task
        assert [job.payload for job in await any_database.write(INBOX.claim, ["line"], 9, 60)] == ["second"]

    async def test_a_long_job_has_its_lease_renewed(self, start, any_database):
        def due(connection):
            return connection.exec_driver_sql("SELECT max(due) FROM inbox").scalar()

        leases = set()

        async def work(job):
            async with asyncio.timeout(30):
                while len(leases) < 3:
                    leases.add(await any_database.read(due))
            worker.stop()

        worker, task = start(work, lease=0.06)
        await asyncio.wait_for(task, 40)
        assert len(leases) == 3

    async def test_a_job_that_keeps_killing_its_process_is_given_up(self, start, any_database):
        for _ in range(2):
            await any_database.write(INBOX.claim, ["line"], 1, -1)
        worked = []

        async def work(job):
            worked.append(job.payload)
            worker.stop()

        worker, task = start(work)
        await task
        assert (worked, len(await any_database.read(INBOX.dead_letters))) == (["second"], 1)
