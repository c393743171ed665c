"""Applying the retention setting, at start-up and every hour."""

import asyncio
import logging
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager

from assistant.service import Service
from assistant.storage.privacy import expire_some

log = logging.getLogger(__name__)

_EVERY_SECONDS = 3600


async def expire(service: Service) -> None:
    while rows := await service.database.write(expire_some, service.settings.retention_days):
        log.info("expired", extra={"rows": rows})


@asynccontextmanager
async def housekeeping(service: Service) -> AsyncIterator[None]:
    async def repeat() -> None:
        while True:
            try:
                await expire(service)
            except Exception:
                log.exception("housekeeping failed")
            await asyncio.sleep(_EVERY_SECONDS)

    task = asyncio.create_task(repeat())
    try:
        yield
    finally:
        task.cancel()
