import asyncio

import pytest

from assistant.documents.ingesting import ingest
from knowledge.ingestion.files import find_files


@pytest.fixture
def shelve(service, tmp_path):
    """Ingests one file as another process would: the service is not told."""

    def take(content, name="procedure.txt", source="site", database=service.database):
        (path := tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
        assert not ingest(database, source, find_files([path])).refused

    return take


@pytest.fixture
def converse(service):
    def run(*messages):
        conversation = None
        for message in messages:
            answer = asyncio.run(service.ask(message, conversation_id=conversation))
            conversation = answer.conversation_id
        return answer

    return run
