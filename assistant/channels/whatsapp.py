"""Meta's WhatsApp Cloud API."""

import hmac
import re
from collections.abc import Iterator
from typing import Any

from assistant.channels.channel import Channel, at, body_of, is_same, listed
from assistant.channels.fitting import length, parts, shortened
from assistant.channels.messages import Button, Call, Event, Incoming, Outgoing, Undelivered
from assistant.wording.catalogue import message as sentence
from knowledge.languages import Language

_LONGEST_TEXT = 4096
_LONGEST_WITH_BUTTONS = 1024
_MOST_BUTTONS, _LONGEST_BUTTON = 3, 20
_MOST_ROWS, _LONGEST_ROW, _LONGEST_DESCRIPTION = 10, 24, 72
_MEDIA = ("image", "sticker", "audio", "video", "document", "location", "contacts", "unsupported")
_TRANSIENT = (1, 2, 4, 80007, 130429, 131000, 131016, 131056)
_FINAL = (190, 131026, 131047)
_BY_COUNTRY: dict[str, Language] = {"972": "he", "39": "it", "886": "zh-Hant", "852": "zh-Hant", "86": "zh-Hans"}
# WhatsApp's markup has no escape, so its marks are swapped for characters that look the same.
_LOOK_ALIKES = str.maketrans("*~`", "∗∼ˋ")
_OPENING_UNDERSCORE = re.compile(r"(?<![^\W_])_")


class WhatsApp(Channel):
    name = "whatsapp"

    def accepts_handshake(self, mode: str, verify_token: str) -> bool:
        expected = self.secret_setting(self.settings, "verify_token")
        return is_same(verify_token, expected) and bool(expected) and mode == "subscribe"

    def compose(self, incoming: Incoming, reply: Outgoing) -> list[Call]:
        route = incoming.route
        place: dict[str, Any] = {name: route[name] for name in ("to", "recipient") if name in route}
        place |= {"messaging_product": "whatsapp", "recipient_type": "group" if incoming.in_group else "individual"}
        if incoming.in_group and incoming.message_id:
            place["context"] = {"message_id": incoming.message_id}
        # Groups take no interactive messages. The text lists the choices too.
        contents = _contents(reply, () if incoming.in_group else reply.buttons)
        return [Call(channel=self.name, method=f"{route['number_id']}/messages", body=place | c) for c in contents]

    async def send(self, call: Call) -> None:
        await self._graph("POST", call.method, call.body | {"biz_opaque_callback_data": call.key})

    async def diagnose(self) -> list[str]:
        await self._graph("GET", "me")
        return self._unset("secret", "verify_token")

    async def _graph(self, method: str, path: str, body: dict[str, Any] | None = None) -> None:
        url = f"{self.settings.whatsapp_api_url}/{self.settings.whatsapp_api_version}/{path}"
        response = await self._request(method, url, json=body, headers={"Authorization": f"Bearer {self._token}"})
        if not response.is_success:
            error = at(body_of(response), "error")
            code = at(error, "code")
            permanent = False if code in _TRANSIENT else True if code in _FINAL else None
            raise self._failure(response, error and _described(error), permanent=permanent)

    def _proof(self, body: bytes) -> tuple[str, str]:
        return "x-hub-signature-256", f"sha256={hmac.digest(self._secret.encode(), body, 'sha256').hex()}"

    def _items(self, payload: object) -> Iterator[object]:
        for entry in listed(payload, "entry"):
            for value in (at(change, "value") for change in listed(entry, "changes")):
                yield from ({"status": status} for status in listed(value, "statuses"))
                yield from ({"message": message, "batch": value} for message in listed(value, "messages"))

    async def _event(self, item: object) -> Event | None:
        match item:
            case {"status": {"status": "failed", "biz_opaque_callback_data": key} as status}:
                return Undelivered(key=key, error=f"whatsapp: {'; '.join(map(_described, listed(status, 'errors')))}")
            case {"message": dict(message), "batch": batch}:
                return self._incoming(message, batch)
        return None

    def _incoming(self, message: object, batch: object) -> Incoming | None:
        if (content := _content(message)) is None:
            return None
        phone, group = at(message, "from"), at(message, "group_id")
        user = at(message, "from_user_id") or _user_id(phone, listed(batch, "contacts"))
        if group and not _said_to_us(content, message, str(at(batch, "metadata", "display_phone_number"))):
            return None
        recipient = {"to": group or phone} if group or phone else {"recipient": user}
        hint = next((language for code, language in _BY_COUNTRY.items() if str(phone).startswith(code)), None)
        fields = {
            "event": at(message, "id"),
            "message_id": at(message, "id"),
            "chat": group or phone or user,
            **content,
        }
        route = {"number_id": at(batch, "metadata", "phone_number_id"), **recipient}
        return Incoming(
            channel=self.name, person=user or phone, in_group=bool(group), language=hint, route=route, **fields
        )


def _content(message: object) -> dict[str, Any] | None:
    match message:
        case {"type": "text", "text": {"body": str(text)}}:
            return {"text": text}
        case {"type": "interactive", "interactive": {"button_reply": {"id": data}} | {"list_reply": {"id": data}}}:
            return {"kind": "button", "text": str(data)}
        case {"type": "edit", "edit": {"original_message_id": original, "message": edited}}:
            content = _content(edited)
            return content | {"kind": "edit", "message_id": original} if content and content["text"] else None
        case {"type": str(kind)} if kind in _MEDIA:
            return {"text": str(at(message, kind, "caption") or ""), "has_media": True}
    return None


def _user_id(phone: object, contacts: list[Any]) -> Any:
    """A batch may hold several people's messages. Where it is unclear whose contact is whose, the phone serves."""
    theirs = [contact for contact in contacts if at(contact, "wa_id") == phone]
    return at(theirs[0], "user_id") if len(theirs) == 1 else None


def _said_to_us(content: dict[str, Any], message: object, our_number: str) -> bool:
    """Whether it names us, replies to us, or is a command. Our number is taken out, or it would be read as a figure."""
    text, mentions = re.subn(rf"@\+?{re.escape(our_number)}\b", "", content["text"])
    content["text"] = text.strip()
    return bool(mentions) or text.startswith("/") or at(message, "context", "from") == our_number


def _contents(reply: Outgoing, buttons: tuple[Button, ...]) -> Iterator[dict[str, Any]]:
    texts = parts(reply.body(_unmarked), _LONGEST_TEXT)
    choose = sentence("bots.choose", reply.language)
    lead = texts.pop() if buttons and length(texts[-1]) <= _LONGEST_WITH_BUTTONS else choose
    yield from ({"type": "text", "text": {"body": text, "preview_url": False}} for text in texts)
    if buttons:
        yield {"type": "interactive", "interactive": {"body": {"text": lead}, **_choices(buttons, choose)}}


def _choices(buttons: tuple[Button, ...], choose: str) -> dict[str, Any]:
    labels = {button.label for button in buttons}
    if len(labels) == len(buttons) <= _MOST_BUTTONS and max(map(length, labels)) <= _LONGEST_BUTTON:
        replies = [{"type": "reply", "reply": {"id": button.data, "title": button.label}} for button in buttons]
        return {"type": "button", "action": {"buttons": replies}}
    return {"type": "list", "action": {"button": choose, "sections": [{"rows": [*map(_row, buttons[:_MOST_ROWS])]}]}}


def _row(button: Button) -> dict[str, str]:
    row = {"id": button.data, "title": shortened(button.label, _LONGEST_ROW)}
    return row if row["title"] == button.label else row | {"description": shortened(button.label, _LONGEST_DESCRIPTION)}


def _unmarked(text: str) -> str:
    return _OPENING_UNDERSCORE.sub("ˍ", text.translate(_LOOK_ALIKES))


def _described(error: object) -> str:
    return f"#{at(error, 'code')} {at(error, 'message') or at(error, 'title')}"
