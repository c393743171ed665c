"""Real processes, killed with SIGKILL, between a stream of webhooks and a messenger that often refuses."""

import json
import random
import re
import threading
import time
from collections import Counter, defaultdict
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, suppress
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from itertools import count, groupby, pairwise
from typing import NamedTuple

import httpx
import pytest
from sqlalchemy import select

from assistant.settings import Settings
from assistant.storage.database import Database
from assistant.storage.queues import QUEUES
from assistant.storage.schema import answers
from tests.assistant.channels.payloads import MESSAGE, bot_settings, signed, text_of
from tests.assistant.processes import Server, wait_until

pytestmark = pytest.mark.slow

CHATS, MESSAGES, KILLS = 100, 20, 6
QUESTION = "Adit HI M12 torque"


class Delivery(NamedTuple):
    answer_id: str
    replica: int
    idempotent: bool


class Messenger(ThreadingHTTPServer):
    """All three services. A replica's address starts with its number, so each delivery can be traced to it."""

    request_queue_size = 256

    def __init__(self, fault_rate):
        super().__init__(("127.0.0.1", 0), Handler)
        self.chats = defaultdict(list)
        self.seen = Counter()
        self.open = threading.Event()
        self.open.set()
        self._fault_rate, self._chance = fault_rate, random.Random(1)
        self._spent, self._lock = set(), threading.Lock()
        threading.Thread(target=self.serve_forever, daemon=True).start()

    def __exit__(self, *_):
        self.shutdown()
        self.server_close()

    def handle_error(self, *_):
        """A killed replica drops its connections."""

    def settings_for(self, replica):
        return bot_settings(f"http://127.0.0.1:{self.server_port}/{replica}")

    def delivered(self):
        with self._lock:
            return len({delivery.answer_id for chat in self.chats.values() for delivery in chat})

    def take(self, path, retry_key, body):
        with self._lock:
            status = self._status(path, retry_key, body)
            self.seen[status] += 1
            return status

    def _status(self, path, retry_key, body):
        if not self.open.is_set():
            return 500
        if self._chance.random() < self._fault_rate:
            return self._chance.choice([429, 500])
        token = body.get("replyToken", "")
        if token in self._spent or token.endswith("expired"):
            return 400
        if retry_key in self._spent:
            return 409
        self._spent |= set(filter(None, [token, retry_key]))
        chat = str(body.get("chat_id") or body.get("to") or token.partition("-")[0])
        answer_id = re.search(r"/answers/(.+)/sheet", text_of(body))[1]
        self.chats[chat].append(Delivery(answer_id, int(path.split("/")[1]), bool(retry_key)))
        # Where a retry is safe, a delivery sometimes looks like a failure.
        return 500 if retry_key and self._chance.random() < self._fault_rate else 200


class Handler(BaseHTTPRequestHandler):
    def do_POST(self):
        body = json.loads(self.rfile.read(int(self.headers["Content-Length"])))
        status = self.server.take(self.path, self.headers["X-Line-Retry-Key"], body)
        reply = json.dumps({"ok": status == 200, "parameters": {"retry_after": 1} if status == 429 else {}}).encode()
        self.send_response(status)
        self.send_header("Content-Length", str(len(reply)))
        self.end_headers()
        self.wfile.write(reply)

    def log_message(self, *_):
        pass


def webhook(chat, number):
    """The question marks number the chat's messages."""
    channel, text = list(MESSAGE)[chat % 3], QUESTION + "?" * (number + 1)
    token = {"replyToken": f"{chat}-{number}-{'expired' if number % 2 else 'fresh'}"} if channel == "line" else {}
    return signed(channel, MESSAGE[channel](text, chat if channel == "telegram" else str(chat), **token))


def post_until_acknowledged(replicas, request, chance):
    def acknowledged():
        with suppress(httpx.TransportError):
            return chance.choice(replicas[:]).client.post(**request).status_code == 200

    wait_until(acknowledged)


def converse(replicas, chat):
    """Returns how many webhooks were sent again on purpose."""
    chance, requests, repeated = random.Random(chat), [webhook(chat, number) for number in range(MESSAGES)], 0
    for number, request in enumerate(requests):
        post_until_acknowledged(replicas, request, chance)
        if chance.random() < 0.1:
            post_until_acknowledged(replicas, chance.choice(requests[: number + 1]), chance)
            repeated += 1
    return repeated


def backlogs(database):
    with database.transaction(writing=False) as connection:
        return [queue.backlog(connection) for queue in QUEUES]


def test_two_replicas_lose_and_reorder_nothing(postgres_url, tmp_path, capsys):
    chance, numbers, killed, total = random.Random(2), count(), set(), CHATS * MESSAGES
    with Messenger(fault_rate=0.1) as messenger, ThreadPoolExecutor(12) as senders, ExitStack() as servers:

        def start():
            number = next(numbers)
            replica = Server(tmp_path / str(number), database_url=postgres_url, **messenger.settings_for(number))
            replica.number = number
            return servers.enter_context(replica)

        replicas = [start(), start()]
        wait_until(lambda: all(replica.is_ready() for replica in replicas))
        repeats = [senders.submit(converse, replicas, chat) for chat in range(1, CHATS + 1)]
        for moment in sorted(chance.sample(range(total * 3 // 4), KILLS)):
            wait_until(lambda moment=moment: messenger.delivered() >= moment)
            victim = chance.choice(replicas)
            victim.kill()
            killed.add(victim.number)
            replicas[:] = [replica for replica in replicas if replica is not victim]
            wait_until((successor := start()).is_ready)
            replicas.append(successor)
        repeated = sum(repeat.result() for repeat in repeats)
        database = servers.enter_context(Database(Settings(database_url=postgres_url)))
        wait_until(lambda: time.sleep(0.5) or not any(backlog.pending for backlog in backlogs(database)))
        assert [backlog.dead for backlog in backlogs(database)] == [0, 0]
        with database.transaction() as connection:
            stored = {
                row.id: json.loads(row.body)["question"].count("?") for row in connection.execute(select(answers))
            }

    assert (len(stored), len(messenger.chats)) == (total, CHATS)
    doubles = []
    for chat in messenger.chats.values():
        assert [stored[answer] for answer, _ in groupby(d.answer_id for d in chat)] == list(range(1, MESSAGES + 1))
        for place, (first, second) in enumerate(pairwise(chat)):
            if first.answer_id == second.answer_id:
                # It must be the last thing that a killed replica sent to this chat, by a call with no retry key.
                assert (first.replica in killed, first.idempotent) == (True, False)
                assert first.replica not in [later.replica for later in chat[place + 1 :]]
                doubles.append(first)
    assert min(messenger.seen[status] for status in (400, 409, 429, 500)) > 0
    with capsys.disabled():
        print(f"\n{total} messages, {repeated} repeated, {KILLS} kills, {dict(messenger.seen)}: {len(doubles)} doubles")


def test_on_sqlite_an_acknowledged_message_is_answered_after_a_kill(tmp_path):
    with Messenger(fault_rate=0) as messenger:
        messenger.open.clear()
        with Server(tmp_path, **messenger.settings_for(0)) as server:
            wait_until(server.is_ready)
            for number in range(MESSAGES):
                assert server.client.post(**webhook(3, number)).status_code == 200
        messenger.open.set()
        with Server(tmp_path, **messenger.settings_for(1)):
            wait_until(lambda: messenger.delivered() == MESSAGES)
    assert len(messenger.chats["3"]) == MESSAGES
    assert "t0ken" not in server.log.read_text()
