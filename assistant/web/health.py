"""Probes and metrics."""

from contextlib import suppress
from typing import Literal

from fastapi import APIRouter, Request, Response
from fastapi.responses import PlainTextResponse
from prometheus_client import CONTENT_TYPE_LATEST, generate_latest

from assistant.operations.metrics import OLDEST_SECONDS, QUEUED
from assistant.storage.errors import StorageError
from assistant.storage.queues import QUEUES
from assistant.versions import version
from assistant.web.context import service_of
from assistant.web.problems import declared
from knowledge.records import Record

router = APIRouter(tags=["operations"])


class Health(Record):
    status: Literal["ok"]
    version: str


@router.get("/healthz")
async def health() -> Health:
    """The process has loaded its sources and is serving."""
    return Health(status="ok", version=version())


@router.get("/readyz", responses=declared(503))
async def readiness(request: Request) -> Health:
    """The database can be reached too."""
    await service_of(request).answer("probe")
    return await health()


@router.get("/metrics", response_class=PlainTextResponse)
async def metrics(request: Request) -> Response:
    """This replica's counters and the shared queues' lengths, for Prometheus."""
    # The counters matter most when the database is down.
    with suppress(StorageError):
        for queue in QUEUES:
            backlog = await service_of(request).database.read(queue.backlog)
            QUEUED.labels(queue.name, "pending").set(backlog.pending)
            QUEUED.labels(queue.name, "dead").set(backlog.dead)
            OLDEST_SECONDS.labels(queue.name).set(backlog.oldest_seconds)
    return Response(generate_latest(), media_type=CONTENT_TYPE_LATEST)
