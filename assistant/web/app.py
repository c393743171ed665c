"""The application. A new subject adds its router to `ROUTERS`, and any work of its own to `LIFESPANS`."""

from collections.abc import AsyncIterator, Callable
from contextlib import AbstractAsyncContextManager, AsyncExitStack, asynccontextmanager
from typing import Any

from fastapi import FastAPI

from assistant.interop import completions, mcp_route
from assistant.operations.housekeeping import housekeeping
from assistant.page import api_docs, shell
from assistant.service import Service
from assistant.sheet import routes as sheet
from assistant.versions import version
from assistant.web import chat, contents, feedback, health, sources, tools, webhooks
from assistant.web.access import Access
from assistant.web.limits import BodyLimits
from assistant.web.observing import Observe
from assistant.web.openapi import completed
from assistant.web.problems import handle_problems

ROUTERS = (
    chat.router,
    sheet.router,
    feedback.router,
    tools.router,
    sources.router,
    contents.router,
    completions.router,
    mcp_route.router,
    webhooks.router,
    health.router,
    shell.router,
    api_docs.router,
)

LIFESPANS: tuple[Callable[[FastAPI], AbstractAsyncContextManager[object]], ...] = (
    lambda app: housekeeping(app.state.service),
    webhooks.lifespan,
)
"""Entered in order before the first request, and left in reverse after the last. Each finds `app.state.service`."""


class Application(FastAPI):
    def openapi(self) -> dict[str, Any]:
        return completed(super().openapi(), keys_set=bool(self.state.service.settings.api_keys))


def create_app(service: Service) -> FastAPI:
    app = Application(
        title="sitecalc",
        summary="Site checks for anchors, steel and roofs, computed and cited.",
        version=version(),
        lifespan=_lifespan,
        docs_url=None,
        redoc_url=None,
        generate_unique_id_function=lambda route: route.name,
    )
    app.state.service = service
    for router in ROUTERS:
        app.include_router(router)
    handle_problems(app)
    # The last added runs first.
    app.add_middleware(BodyLimits)
    app.add_middleware(Access, settings=service.settings)
    app.add_middleware(Observe)
    return app


@asynccontextmanager
async def _lifespan(app: FastAPI) -> AsyncIterator[None]:
    async with AsyncExitStack() as stack:
        for lifespan in LIFESPANS:
            await stack.enter_async_context(lifespan(app))
        yield
