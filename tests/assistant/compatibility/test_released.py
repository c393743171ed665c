"""All that was released still works: the schemas, the names, and a database that each release wrote."""

import gzip
import json

import pytest
import respx
from fastapi.testclient import TestClient
from sqlalchemy import select

from assistant.settings import Settings
from assistant.storage.database import FILE_NAME
from assistant.storage.schema import answers
from assistant.web.app import create_app
from tests.assistant.channels.payloads import bot_settings, text_of
from tests.assistant.compatibility.release import CONVERSATIONS, RELEASED, breaks, released, snapshots
from tests.assistant.processes import wait_until

DATABASES = sorted(RELEASED.glob("*.db.gz"))


def test_nothing_is_removed_narrowed_or_newly_required(service):
    assert breaks(released(), snapshots(service)) == []
    assert DATABASES


@pytest.mark.parametrize("written", DATABASES, ids=lambda path: path.name)
class TestAnEarlierDatabase:
    @pytest.fixture
    def settings(self, tmp_path, api_url, written):
        (tmp_path / FILE_NAME).write_bytes(gzip.decompress(written.read_bytes()))
        return Settings(home=tmp_path, idle_minutes=1e9, **bot_settings(api_url))

    @pytest.fixture
    def messengers(self, api_url):
        with respx.mock(base_url=api_url, assert_all_called=False) as api:
            api.post().respond(json={"ok": True})
            yield api

    @pytest.fixture
    def client(self, service, messengers):
        with TestClient(create_app(service)) as client:
            yield client

    def test_its_answers_are_unchanged_and_their_sheets_open(self, service, client):
        with service.database.transaction(writing=False) as connection:
            bodies = connection.scalars(select(answers.c.body).where(answers.c.owner == "local")).all()
        assert len(bodies) == len(CONVERSATIONS)
        for stored in map(json.loads, bodies):
            loaded = client.portal.call(service.answer, stored["id"])
            assert loaded.model_dump(mode="json", exclude_unset=True) == stored
            assert client.get(f"/v1/answers/{stored['id']}/sheet").status_code == 200

    def test_its_conversation_goes_on(self, client):
        assert "40 Nm" in client.post("/v1/chat", json={"message": "M10", "conversation_id": "waiting"}).json()["text"]

    def test_its_queues_are_worked_off(self, client, messengers):
        wait_until(lambda: len(messengers.calls) == 4)
        texts = [text_of(json.loads(call.request.content)) for call in messengers.calls]
        assert (sum("65 Nm" in text for text in texts), "not yet sent" in texts) == (3, True)
