import asyncio
import json

import httpx
import pytest
import respx

from assistant.channels.bots import running_bots
from assistant.channels.worker import Pace
from assistant.settings import Settings
from assistant.storage.queues import QUEUES
from assistant.web.app import create_app
from knowledge.search.index import pack_index
from tests.assistant.channels.payloads import MESSAGE, TELEGRAM_TOKEN, bot_settings, signed, text_of

QUICK = Pace(poll=0.01, first_retry=0.001, grace=0.2)
SENDS = {
    "telegram": f"/bot{TELEGRAM_TOKEN}/sendMessage",
    "whatsapp": "/v26.0/1065/messages",
    "line": "/v2/bot/message/reply",
    "push": "/v2/bot/message/push",
}


@pytest.fixture
def changed():
    """Parametrize this to change settings."""
    return {}


@pytest.fixture
def settings(tmp_path, api_url, changed):
    return Settings(home=tmp_path, **bot_settings(api_url) | changed)


@pytest.fixture
def api(api_url):
    with respx.mock(base_url=api_url, assert_all_called=False) as api:
        for name, path in SENDS.items():
            api.post(path, name=name).respond(json={"ok": True})
        for method, result in {"getMe": {"id": 4242, "username": "calc_bot"}, "answerCallbackQuery": True}.items():
            api.post(f"/bot{TELEGRAM_TOKEN}/{method}", name=method).respond(json={"ok": True, "result": result})
        yield api


class Site:
    """The service and its bots, between a person's webhooks and the mocked messengers."""

    def __init__(self, service, bots, client, api):
        self.service, self.bots, self.client, self.api = service, bots, client, api

    async def post(self, channel, payload):
        assert (await self.client.post(**signed(channel, payload))).status_code == 200

    async def deliver(self, channel, *payloads):
        """Returns the bodies of the requests that the bot made in reply."""
        before = len(self.sent(channel))
        for payload in payloads:
            await self.post(channel, payload)
        await self.until(self.is_idle)
        return self.sent(channel)[before:]

    async def say(self, *texts, channel="telegram", **fields):
        """Returns the words of the replies."""
        return [*map(text_of, await self.deliver(channel, *(MESSAGE[channel](text, **fields) for text in texts)))]

    def sent(self, route):
        return [json.loads(call.request.content) for call in self.api[route].calls]

    def rows(self, query):
        with self.service.database.transaction(writing=False) as connection:
            return connection.exec_driver_sql(query).all()

    def is_idle(self):
        with self.service.database.transaction(writing=False) as connection:
            return not any(queue.backlog(connection).pending for queue in QUEUES)

    async def until(self, condition):
        async with asyncio.timeout(30):
            while not condition():
                await asyncio.sleep(0.005)


@pytest.fixture
async def site(service, api):
    pack_index()  # Built now, and not while a test waits for a reply.
    app = create_app(service)
    async with (
        running_bots(service, QUICK) as app.state.bots,
        httpx.AsyncClient(transport=httpx.ASGITransport(app), base_url="http://localhost") as client,
    ):
        yield Site(service, app.state.bots, client, api)
