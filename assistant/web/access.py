"""Who may call the API, and how often. With no keys set, only this machine may."""

import math
import re
import time
from ipaddress import ip_address

from starlette.requests import HTTPConnection
from starlette.responses import Response
from starlette.types import ASGIApp, Receive, Scope, Send

from assistant.service import LOCAL, owner_of_key
from assistant.settings import Settings
from assistant.web.problems import problem

# A sheet opens from a messenger with no key: its address is the secret. A webhook carries its own proof.
_GUARDED = re.compile(r"/(?!v1/answers/[^/]+/sheet\Z)(v1|mcp|metrics)\b")
_HOST = re.compile(r"\[(.*)\]|[^:]*")


def is_guarded(path: str) -> bool:
    return bool(_GUARDED.match(path))


def is_loopback(host: str) -> bool:
    try:
        return ip_address(host).is_loopback
    except ValueError:
        return f".{host.lower()}".endswith(".localhost")


class Allowance:
    """A token bucket that holds one minute's requests."""

    def __init__(self, per_minute: int) -> None:
        self._size = per_minute
        self._left = float(per_minute)
        self._counted = time.monotonic()

    def take(self) -> float:
        """Zero, or the seconds until a request will be allowed."""
        now = time.monotonic()
        self._left = min(self._size, self._left + (now - self._counted) * self._size / 60)
        self._counted = now
        if self._left < 1:
            return (1 - self._left) * 60 / self._size
        self._left -= 1
        return 0


class Access:
    def __init__(self, app: ASGIApp, settings: Settings) -> None:
        self._app = app
        # Keys are looked up by digest, so the time that it takes tells nothing about them.
        owners = (owner_of_key(key.get_secret_value()) for key in settings.api_keys)
        self._allowances = {owner: Allowance(settings.requests_per_minute) for owner in owners}

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        refusal = None
        if scope["type"] == "http" and is_guarded(scope["path"].removeprefix(scope.get("root_path", ""))):
            request = HTTPConnection(scope)
            refusal = self._admit_by_key(request) if self._allowances else _admit_if_local(request)
        await (refusal or self._app)(scope, receive, send)

    def _admit_by_key(self, request: HTTPConnection) -> Response | None:
        scheme, _, key = request.headers.get("authorization", "").partition(" ")
        owner = owner_of_key(key.strip())
        if scheme.lower() != "bearer" or owner not in self._allowances:
            return problem(request, 401, "key_needed", headers={"WWW-Authenticate": "Bearer"})
        if seconds := math.ceil(self._allowances[owner].take()):
            return problem(request, 429, "too_many_requests", headers={"Retry-After": str(seconds)}, seconds=seconds)
        request.state.owner = owner
        return None


def _admit_if_local(request: HTTPConnection) -> Response | None:
    """A tunnel for the webhooks, or a web page that points its own name at 127.0.0.1, must not open the API."""
    named = _HOST.match(request.headers.get("host", ""))
    hosts = [named[1] or named[0] if named else "", request.client.host if request.client else ""]
    from_outside = any(("." in host or ":" in host) and not is_loopback(host) for host in hosts)
    if from_outside or "x-forwarded-for" in request.headers or "forwarded" in request.headers:
        return problem(request, 403, "local_only")
    request.state.owner = LOCAL
    return None
