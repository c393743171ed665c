"""Telegram's Bot API. Replies go with no parse mode, so nothing in them is ever markup."""

import re
from collections.abc import Iterable
from typing import Any

import httpx

from assistant.channels.channel import Channel, MessengerError, at, body_of
from assistant.channels.fitting import parts
from assistant.channels.messages import Button, Call, Incoming, Outgoing
from assistant.wording.language import language_of_tag

UPDATES = ("message", "edited_message", "callback_query")
SECRET_FORM = re.compile(r"[A-Za-z0-9_-]{1,256}")
_LONGEST_TEXT = 4096
_MOST_BUTTONS = 40
_SHORT_LABEL = 10
_MEDIA = ("photo", "sticker", "voice", "audio", "video", "video_note", "document", "location", "contact")


class Telegram(Channel):
    name = "telegram"
    _username = ""

    async def call(self, method: str, body: dict[str, Any] | None = None, wait: float = 0) -> Any:
        """The method's result. `wait` is how long Telegram has been asked to hold the request."""
        url = f"{self.settings.telegram_api_url}/bot{self._token}/{method}"
        response = await self._request("POST", url, json=body, timeout=wait + 20 if wait else httpx.USE_CLIENT_DEFAULT)
        reply = body_of(response)
        if response.is_success:
            return at(reply, "result")
        moved_to = at(reply, "parameters", "migrate_to_chat_id")
        if body and moved_to and moved_to != body.get("chat_id"):
            return await self.call(method, body | {"chat_id": moved_to})
        raise self._failure(response, at(reply, "description"), retry_after=at(reply, "parameters", "retry_after"))

    async def username(self) -> str:
        self._username = self._username or at(await self.call("getMe"), "username")
        if not self._username:
            raise MessengerError("telegram: getMe gave no username")
        return self._username

    def compose(self, incoming: Incoming, reply: Outgoing) -> list[Call]:
        route = incoming.route
        place: dict[str, Any] = {name: route[name] for name in ("chat_id", "message_thread_id") if name in route}
        if "quote" in route:
            place["reply_parameters"] = {"message_id": route["quote"], "allow_sending_without_reply": True}
        place["link_preview_options"] = {"is_disabled": True}
        bodies = [place | {"text": part} for part in parts(reply.body(), _LONGEST_TEXT)]
        if reply.buttons:
            bodies[-1]["reply_markup"] = {"inline_keyboard": _keyboard(reply.buttons[:_MOST_BUTTONS])}
        calls = [Call(channel=self.name, method="sendMessage", body=body) for body in bodies]
        if "press" in route:
            pressed = {"callback_query_id": route["press"]}
            calls.insert(0, Call(channel=self.name, method="answerCallbackQuery", body=pressed, courtesy=True))
        return calls

    async def send(self, call: Call) -> None:
        await self.call(call.method, call.body)

    async def diagnose(self) -> list[str]:
        await self.username()
        webhook = await self.call("getWebhookInfo")
        if not (url := at(webhook, "url")):
            return ["no webhook is registered: run `sitecalc telegram webhook`"] if self._secret else []
        problems = self._unset("secret")
        if self.webhook_url and url != self.webhook_url:
            problems.append(f"the webhook points at {url}: run `sitecalc telegram webhook`")
        if at(webhook, "pending_update_count") and (error := at(webhook, "last_error_message")):
            problems.append(f"Telegram cannot deliver to the webhook: {error}")
        return problems

    def _proof(self, body: bytes) -> tuple[str, str]:
        return "x-telegram-bot-api-secret-token", self._secret

    def _items(self, payload: object) -> Iterable[object]:
        return [payload]

    async def _event(self, item: object) -> Incoming | None:
        match item:
            case {"update_id": int(update), "message": dict(message)}:
                return await self._written(update, message, "message")
            case {"update_id": int(update), "edited_message": dict(message)}:
                return await self._written(update, message, "edit")
            case {"update_id": int(update), "callback_query": {"id": press, "data": data} as query}:
                sender, message = at(query, "from"), at(query, "message")
                return self._incoming(update, message, sender, {"press": press}, kind="button", text=data)
        return None

    async def _written(self, update: int, message: dict[str, Any], kind: str) -> Incoming | None:
        text = message.get("text") or message.get("caption") or ""
        has_media = any(name in message for name in _MEDIA)
        if not isinstance(text, str) or not (text or (has_media and kind == "message")):
            return None
        route = {}
        if _is_group(message):
            if (text := await self._said_to_us(message, text)) is None:
                return None
            route["quote"] = message.get("message_id")
        # An album arrives as one update for each photo, and needs only one reply.
        event = f"album{message['media_group_id']}" if "media_group_id" in message and not text else update
        sender = message.get("sender_chat") or message.get("from") or message.get("chat")
        fields = {"kind": kind, "text": text, "has_media": has_media, "message_id": str(message.get("message_id"))}
        return self._incoming(event, message, sender, route, **fields)

    async def _said_to_us(self, message: dict[str, Any], text: str) -> str | None:
        """The text without our name, if it names us, replies to us, or is a command for no other bot."""
        if "@" in text:
            unnamed, mentions = re.subn(rf"(?ai)@{re.escape(await self.username())}\b", "", text)
            if mentions:
                return unnamed.strip()
        replies_to_us = str(at(message, "reply_to_message", "from", "id")) == self._bot_id
        return text if replies_to_us or re.match(r"/\w+(\s|$)", text) else None

    def _incoming(
        self, event: int | str, message: object, sender: object, route: dict[str, Any], **fields: Any
    ) -> Incoming | None:
        chat, person = at(message, "chat", "id"), at(sender, "id")
        if chat is None or person is None:
            return None
        thread = at(message, "message_thread_id") if at(message, "is_topic_message") else None
        route = {"chat_id": chat, "message_thread_id": thread, **route}
        return Incoming(
            channel=self.name,
            event=f"{self._bot_id}:{event}",
            chat=str(chat),
            person=str(person),
            in_group=_is_group(message),
            language=language_of_tag(str(at(sender, "language_code"))),
            route={name: value for name, value in route.items() if value is not None},
            **fields,
        )

    @property
    def _bot_id(self) -> str:
        """The public part of the token."""
        return self._token.rpartition(":")[0]


def _is_group(message: object) -> bool:
    return at(message, "chat", "type") in ("group", "supergroup")


def _keyboard(buttons: tuple[Button, ...]) -> list[list[dict[str, str]]]:
    across = 3 if all(len(button.label) <= _SHORT_LABEL for button in buttons) else 1
    keys = [{"text": button.label, "callback_data": button.data} for button in buttons]
    return [keys[start : start + across] for start in range(0, len(keys), across)]
