"""MCP over streamable HTTP. The SDK is optional and slow to import, so the first call loads it."""

import asyncio
from importlib import import_module
from importlib.util import find_spec

from fastapi import APIRouter, Request, Response
from starlette.types import ASGIApp, Receive, Scope, Send

from assistant.web.problems import problem

router = APIRouter(include_in_schema=False)


class _HandedOver(Response):
    """Leaves the response to another application."""

    def __init__(self, app: ASGIApp) -> None:
        super().__init__()
        self._app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        await self._app(scope, receive, send)


@router.post("/mcp")
async def mcp(request: Request) -> Response:
    if not find_spec("mcp"):
        return problem(request, 501, "mcp_not_installed")
    server = await asyncio.to_thread(import_module, "assistant.interop.mcp_server")
    return _HandedOver(server.serve_request)
