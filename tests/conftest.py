import asyncio
import os

import pytest
from hypothesis import HealthCheck, settings

settings.register_profile(
    "seeded", derandomize=True, deadline=None, max_examples=60, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


def pytest_configure(config):
    # No test may reach the developer's own model, bots or data. The derived index is kept between runs.
    for name in [name for name in os.environ if name.startswith("SITECALC_") and not name.startswith("SITECALC_TEST_")]:
        del os.environ[name]
    os.environ["SITECALC_HOME"] = str(config.rootpath / ".pytest_cache" / "home")


@pytest.fixture(scope="session")
def ask():
    """Sends messages as one conversation, with no storage, and returns the last answer."""
    from assistant.responder import Responder

    async def converse(messages, language):
        topic = None
        for message in messages:
            answer, topic = await Responder().respond(message, "test", topic, language)
        return answer

    return lambda *messages, language=None: asyncio.run(converse(messages, language))
