import os
import secrets
import socket
from contextlib import nullcontext
from types import SimpleNamespace

import pytest
from fastapi.testclient import TestClient
from sqlalchemy import make_url

from assistant.service import open_service
from assistant.settings import Settings
from assistant.storage.database import Database
from assistant.storage.engines import postgres_engine
from assistant.web.app import create_app
from tests.assistant import postgres
from tests.assistant.processes import Server, wait_until


@pytest.fixture
def anyio_backend():
    return "asyncio"


@pytest.fixture
def settings(tmp_path):
    return Settings(home=tmp_path)


@pytest.fixture
def service(settings):
    with open_service(settings) as service:
        yield service


@pytest.fixture
def client(service):
    with TestClient(create_app(service)) as client:
        yield client


@pytest.fixture(scope="session")
def api_url():
    """A port of our own where nothing listens, so that a request which missed its mock goes nowhere."""
    with socket.socket() as held:
        held.bind(("127.0.0.1", 0))
        yield f"http://127.0.0.1:{held.getsockname()[1]}"


@pytest.fixture(scope="session")
def running(tmp_path_factory):
    """A real `sitecalc serve` that wants a key. Its `home`, `key` and `url` are set."""
    home, key = tmp_path_factory.mktemp("running"), secrets.token_hex(8)
    with Server(home, api_keys=key, requests_per_minute=100_000) as server:
        wait_until(server.is_ready)
        yield SimpleNamespace(home=home, key=key, url=str(server.client.base_url).rstrip("/"))


@pytest.fixture(scope="session")
def postgres_server():
    given = os.environ.get("SITECALC_TEST_DATABASE_URL")
    if not (given or postgres.programs()):
        stop = pytest.fail if os.environ.get("SITECALC_TEST_REQUIRE_POSTGRES") else pytest.skip
        stop("no PostgreSQL: install it, or set SITECALC_TEST_DATABASE_URL")
    with nullcontext(SimpleNamespace(url=given)) if given else postgres.running_cluster() as server:
        yield server


@pytest.fixture
def postgres_url(postgres_server):
    """An empty schema of this test's own."""
    schema, engine = f"test_{secrets.token_hex(6)}", postgres_engine(postgres_server.url, patience=30)
    with engine.begin() as connection:
        connection.exec_driver_sql(f"CREATE SCHEMA {schema}")
    url = make_url(postgres_server.url).update_query_dict({"options": f"-csearch_path={schema}"})
    yield url.render_as_string(hide_password=False)
    with engine.begin() as connection:
        connection.exec_driver_sql(f"DROP SCHEMA {schema} CASCADE")
    engine.dispose()


@pytest.fixture(params=["sqlite", "postgresql"])
def any_settings(request, tmp_path):
    url = request.getfixturevalue("postgres_url") if request.param == "postgresql" else None
    return Settings(home=tmp_path, database_url=url)


@pytest.fixture
def any_database(any_settings):
    with Database(any_settings) as database:
        yield database
