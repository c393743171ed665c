import time

import pytest

from assistant.settings import Settings
from assistant.web.access import Allowance, is_guarded


def bearer(key):
    return {"Authorization": f"Bearer {key}"}


class TestWithKeys:
    @pytest.fixture
    def settings(self, tmp_path):
        return Settings(home=tmp_path, api_keys="first,second", requests_per_minute=3)

    @pytest.mark.parametrize("headers", [{}, bearer("firs"), bearer(""), {"Authorization": "Basic first"}])
    def test_a_key_is_needed(self, client, headers):
        response = client.post("/v1/chat", json={"message": "hi"}, headers=headers)
        assert (response.status_code, response.headers["www-authenticate"]) == (401, "Bearer")

    def test_the_probes_need_none(self, client):
        assert [client.get(path).status_code for path in ("/healthz", "/readyz", "/metrics")] == [200, 200, 401]

    def test_one_key_cannot_continue_anothers_conversation(self, client):
        mine = client.post("/v1/chat", json={"message": "Adit HI M12 torque?"}, headers=bearer("first")).json()
        follow_up = {"message": "and M10?", "conversation_id": mine["conversation_id"]}
        assert "40 Nm" not in client.post("/v1/chat", json=follow_up, headers=bearer("second")).json()["text"]
        assert "40 Nm" in client.post("/v1/chat", json=follow_up, headers=bearer("first")).json()["text"]

    def test_each_key_has_its_own_rate_limit(self, client):
        responses = [client.get("/v1/errata", headers=bearer(key)) for key in ["first"] * 4 + ["second"]]
        assert [response.status_code for response in responses] == [200, 200, 200, 429, 200]
        assert 1 <= int(responses[3].headers["retry-after"]) <= 20


@pytest.mark.parametrize(
    ("headers", "status"),
    [
        ({"Host": "localhost:8000"}, 200),
        ({"Host": "127.0.0.1:8000"}, 200),
        ({"Host": "[::1]:8000"}, 200),
        ({"Host": "tunnel.example"}, 403),
        ({"Host": "localhost", "X-Forwarded-For": "unknown"}, 403),
    ],
)
def test_with_no_keys_a_request_that_came_through_a_tunnel_is_refused(client, headers, status):
    assert client.get("/v1/errata", headers=headers).status_code == status
    assert client.get("/healthz", headers=headers).status_code == 200


def test_of_the_api_only_a_sheet_opens_without_a_key():
    paths = ["/v1/answers/a1/sheet", "/v1/answers/a1", "/v1/answers/a1/sheet/x", "/v1/chat", "/mcp", "/webhooks/line"]
    assert [path for path in paths if not is_guarded(path)] == ["/v1/answers/a1/sheet", "/webhooks/line"]


def test_an_allowance_refills_at_its_rate_and_no_further(monkeypatch):
    clock = [0.0]
    monkeypatch.setattr(time, "monotonic", lambda: clock[0])
    allowance = Allowance(per_minute=2)
    clock[0] = 1000
    assert [allowance.take() for _ in range(3)] == [0, 0, 30]
    clock[0] += 30
    assert [allowance.take() for _ in range(2)] == [0, 30]
