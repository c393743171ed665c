"""Where the messengers deliver: verify, store, acknowledge. The answering comes afterwards."""

import logging
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from typing import Annotated

from fastapi import APIRouter, FastAPI, Path, Query, Request, Response
from fastapi.responses import PlainTextResponse

from assistant.channels.bots import CHANNELS, Bots, running_bots
from assistant.channels.channel import MessengerError, parse_json
from assistant.channels.whatsapp import WhatsApp
from assistant.web.problems import declared, problem

log = logging.getLogger(__name__)

router = APIRouter(tags=["bots"], responses=declared(403, 404, 422))


@asynccontextmanager
async def lifespan(app: FastAPI) -> AsyncIterator[None]:
    async with running_bots(app.state.service) as app.state.bots:
        yield


@router.get("/webhooks/whatsapp", response_class=PlainTextResponse)
async def whatsapp_handshake(
    request: Request,
    mode: Annotated[str, Query(alias="hub.mode")] = "",
    verify_token: Annotated[str, Query(alias="hub.verify_token")] = "",
    challenge: Annotated[str, Query(alias="hub.challenge")] = "",
) -> Response:
    """Meta's check that this address is ours."""
    whatsapp = request.app.state.bots.channels.get(WhatsApp.name)
    if not isinstance(whatsapp, WhatsApp):
        return problem(request, 404, "not_found")
    if not whatsapp.accepts_handshake(mode, verify_token):
        return problem(request, 403, "bad_signature")
    return PlainTextResponse(challenge, headers={"X-Content-Type-Options": "nosniff"})


@router.post("/webhooks/{channel}", response_class=Response, responses=declared(503))
async def receive_webhook(
    name: Annotated[str, Path(alias="channel", json_schema_extra={"enum": [kind.name for kind in CHANNELS]})],
    request: Request,
) -> Response:
    """A messenger's events, in its own format and with its own signature. 200 means that they are on disk."""
    bots: Bots = request.app.state.bots
    if (channel := bots.channels.get(name)) is None:
        return problem(request, 404, "not_found")
    body = await request.body()
    if not channel.is_authentic(request.headers, body):
        log.warning("webhook refused: its secret is unset or differs", extra={"channel": name})
        return problem(request, 403, "bad_signature")
    try:
        payload = parse_json(body)
    except ValueError:
        return problem(request, 400, "bad_request")
    try:
        await bots.receive(await channel.events(payload))
    except MessengerError as error:
        log.warning("%s", error)
        return problem(request, 503, "messenger_unreachable")
    return Response()
