"""LINE's Messaging API. A reply is free but its token soon dies; a push always works and uses up the quota."""

import base64
import hmac
from collections.abc import Iterable
from typing import Any

import httpx

from assistant.channels.channel import Channel, at, body_of, listed
from assistant.channels.fitting import parts, shortened
from assistant.channels.messages import Button, Call, Incoming, Outgoing

_LONGEST_TEXT = 5000
_MOST_MESSAGES = 5
_MOST_BUTTONS, _LONGEST_LABEL, _LONGEST_ECHO = 13, 20, 300


class Line(Channel):
    name = "line"

    def compose(self, incoming: Incoming, reply: Outgoing) -> list[Call]:
        messages: list[dict[str, Any]] = [{"type": "text", "text": text} for text in parts(reply.body(), _LONGEST_TEXT)]
        if "quote" in incoming.route:
            messages[0]["quoteToken"] = incoming.route["quote"]
        if reply.buttons:
            messages[-1]["quickReply"] = {"items": [*map(_quick_reply, reply.buttons[:_MOST_BUTTONS])]}
        calls: list[Call] = []
        for start in range(0, len(messages), _MOST_MESSAGES):
            token = None if calls else incoming.route.get("reply_token")
            body = {"to": incoming.chat, "replyToken": token, "messages": messages[start : start + _MOST_MESSAGES]}
            calls.append(Call(channel=self.name, method="reply" if token else "push", body=body))
        return calls

    async def send(self, call: Call) -> None:
        if call.method == "reply":
            response = await self._api("POST", "message/reply", {k: call.body[k] for k in ("replyToken", "messages")})
            if response.status_code != httpx.codes.BAD_REQUEST:
                self._checked(response)
                return
        pushed = {name: call.body[name] for name in ("to", "messages")}
        response = await self._api("POST", "message/push", pushed, retry_key=call.key)
        # A conflict means that an earlier attempt with this key got through.
        if response.status_code != httpx.codes.CONFLICT:
            self._checked(response)

    async def diagnose(self) -> list[str]:
        self._checked(await self._api("GET", "info"))
        webhook = body_of(await self._api("GET", "channel/webhook/endpoint"))
        problems = self._unset("secret")
        if not at(webhook, "active"):
            problems.append("the webhook is off: set its URL and turn on “Use webhook” in the LINE Developers Console")
        elif self.webhook_url and at(webhook, "endpoint") != self.webhook_url:
            problems.append(f"the webhook points at {at(webhook, 'endpoint')}, not at {self.webhook_url}")
        return problems

    async def _api(self, method: str, path: str, body: object = None, retry_key: str | None = None) -> httpx.Response:
        headers = {"Authorization": f"Bearer {self._token}"} | ({"X-Line-Retry-Key": retry_key} if retry_key else {})
        return await self._request(method, f"{self.settings.line_api_url}/v2/bot/{path}", json=body, headers=headers)

    def _checked(self, response: httpx.Response) -> None:
        if not response.is_success:
            reason = at(body_of(response), "message")
            raise self._failure(response, reason, permanent=True if "monthly limit" in str(reason) else None)

    def _proof(self, body: bytes) -> tuple[str, str]:
        return "x-line-signature", base64.b64encode(hmac.digest(self._secret.encode(), body, "sha256")).decode()

    def _items(self, payload: object) -> Iterable[object]:
        return [event for event in listed(payload, "events") if at(event, "mode") != "standby"]

    async def _event(self, item: object) -> Incoming | None:
        event, user = at(item, "webhookEventId"), at(item, "source", "userId")
        group = at(item, "source", "groupId") or at(item, "source", "roomId")
        if (content := _content(item, in_group=bool(group))) is None:
            return None
        route = {"reply_token": at(item, "replyToken"), "quote": group and at(item, "message", "quoteToken")}
        return Incoming(
            channel=self.name,
            event=event,
            chat=group or user,
            # LINE does not name everyone in a group, and two unnamed people must not share a conversation.
            person=user or event,
            in_group=bool(group),
            route={name: value for name, value in route.items() if value},
            **content,
        )


def _content(event: object, *, in_group: bool) -> dict[str, Any] | None:
    match event:
        case {"type": "follow" | "join"}:
            return {"text": "/start"}
        case {"type": "postback", "postback": {"data": data}}:
            return {"kind": "button", "text": data}
        case {"type": "message" | "messageEdited" as kind, "message": {"text": str(text)} as message}:
            ours = [mention for mention in listed(message, "mention", "mentionees") if at(mention, "isSelf")]
            if ours or not in_group or text.startswith("/"):
                fields = {"text": _without(text, ours), "message_id": at(message, "id")}
                return fields | {"kind": "message" if kind == "message" else "edit"}
        case {"type": "message", "message": dict()} if not in_group:
            return {"has_media": True}
    return None


def _without(text: str, mentions: list[Any]) -> str:
    """The bot's display name may hold anything, figures included. Its place is given in UTF-16 units."""
    places = [(at(mention, "index"), at(mention, "length")) for mention in mentions]
    units = text.encode("utf-16-le")
    for start, size in sorted((place for place in places if all(isinstance(n, int) for n in place)), reverse=True):
        units = units[: 2 * start] + units[2 * (start + size) :]
    return units.decode("utf-16-le", "ignore").strip()


def _quick_reply(button: Button) -> dict[str, Any]:
    label, echo = shortened(button.label, _LONGEST_LABEL), shortened(button.label, _LONGEST_ECHO)
    return {"type": "action", "action": {"type": "postback", "label": label, "data": button.data, "displayText": echo}}
