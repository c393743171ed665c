"""Limits on a request's body, applied before anything parses it."""

import asyncio
import re
from itertools import accumulate

from starlette.requests import ClientDisconnect, Request
from starlette.responses import Response
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from assistant.web.problems import problem

LARGEST_BODY = 1024 * 1024
LARGEST_WEBHOOK = 4 * 1024 * 1024
"""WhatsApp sends batches of up to 3 MB."""
DEEPEST_NESTING = 32
SLOWEST_BODY_SECONDS = 30

_ALL_BUT_BRACKETS = re.compile(rb'"(?:[^"\\]++|\\.)*+"?|[^"\[\]{}]++', re.DOTALL)


class BodyLimits:
    def __init__(self, app: ASGIApp) -> None:
        self._app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http" or scope["method"] in ("GET", "HEAD"):
            return await self._app(scope, receive, send)
        try:
            body = await _read(Request(scope, receive))
        except ClientDisconnect:
            return None
        if isinstance(body, Response):
            return await body(scope, receive, send)
        unread = [{"type": "http.request", "body": body}]

        async def replay() -> Message:
            return unread.pop() if unread else await receive()

        return await self._app(scope, replay, send)


async def _read(request: Request) -> bytes | Response:
    """The body, or the refusal."""
    limit = LARGEST_WEBHOOK if request.scope["path"].startswith("/webhooks/") else LARGEST_BODY
    body = bytearray()
    try:
        async with asyncio.timeout(SLOWEST_BODY_SECONDS):
            async for chunk in request.stream():
                body += chunk
                if len(body) > limit:
                    return problem(request, 413, "body_too_large", limit=limit // 1024**2)
    except TimeoutError:
        return problem(request, 408, "body_too_slow", limit=SLOWEST_BODY_SECONDS)
    if _too_deep(body):
        return problem(request, 400, "nested_too_deeply", limit=DEEPEST_NESTING)
    return bytes(body)


def _too_deep(body: bytearray) -> bool:
    if body.count(b"[") + body.count(b"{") <= DEEPEST_NESTING:
        return False
    depths = accumulate(1 if bracket in b"[{" else -1 for bracket in _ALL_BUT_BRACKETS.sub(b"", body))
    return any(depth > DEEPEST_NESTING for depth in depths)
