"""Webhooks in each messenger's documented shape, signed as it signs them."""

import base64
import hashlib
import hmac
import json
from itertools import count

SECRET = "8c570fa6dd201bb328f1c1eac23a96d8"
TELEGRAM_TOKEN = "4242:telegram-t0ken"
BUSINESS_NUMBER = "15550783881"
_ids = count(1)


def bot_settings(api_url):
    return {
        **{f"{channel}_api_url": api_url for channel in ("telegram", "whatsapp", "line")},
        **{f"{channel}_secret": SECRET for channel in ("telegram", "whatsapp", "line")},
        "telegram_token": TELEGRAM_TOKEN,
        "whatsapp_token": "whatsapp-t0ken",
        "whatsapp_verify_token": "verify-me",
        "line_token": "line-t0ken",
        "allowed_chats": "*",
        "public_url": "https://calc.example",
    }


def signed(channel, payload, secret=SECRET):
    """The arguments of the POST."""
    body = payload if isinstance(payload, bytes) else json.dumps(payload).encode()
    digest = hmac.new(secret.encode(), body, hashlib.sha256)
    header = {
        "telegram": {"X-Telegram-Bot-Api-Secret-Token": secret},
        "whatsapp": {"X-Hub-Signature-256": f"sha256={digest.hexdigest()}"},
        "line": {"x-line-signature": base64.b64encode(digest.digest()).decode()},
    }
    return {"url": f"/webhooks/{channel}", "content": body, "headers": header[channel]}


def telegram(text=None, person=7, group=None, kind="message", language="en", **fields):
    chat = {"id": group, "type": "supergroup", "title": "Site"} if group else {"id": person, "type": "private"}
    sender = {"id": person, "is_bot": False, "first_name": "Test", "language_code": language}
    message = {"message_id": next(_ids), "from": sender, "chat": chat, "date": 1797850000, **fields}
    return {"update_id": next(_ids), kind: message | ({"text": text} if text else {})}


def telegram_press(data, person=7, group=None):
    message = telegram("the question", person, group)["message"]
    query = {"id": str(next(_ids)), "from": message["from"], "message": message, "chat_instance": "1", "data": data}
    return {"update_id": next(_ids), "callback_query": query}


def whatsapp_message(text=None, person="15550001", **fields):
    content = {"type": "text", "text": {"body": text}} if text else {}
    sender = {"from": person} if person else {}
    return {**sender, "id": f"wamid.{next(_ids)}=", "timestamp": "1797850000", **content, **fields}


def whatsapp_batch(*messages, **fields):
    phones = dict.fromkeys(message.get("from") for message in messages)
    contacts = [{"profile": {"name": "Test"}, "wa_id": phone, "user_id": f"US.9{phone}"} for phone in phones]
    metadata = {"display_phone_number": BUSINESS_NUMBER, "phone_number_id": "1065"}
    value = {
        "messaging_product": "whatsapp",
        "metadata": metadata,
        "contacts": contacts,
        "messages": list(messages),
        **fields,
    }
    entry = {"id": "1022", "changes": [{"value": value, "field": "messages"}]}
    return {"object": "whatsapp_business_account", "entry": [entry]}


def whatsapp(text=None, person="15550001", **fields):
    return whatsapp_batch(whatsapp_message(text, person, **fields))


def line_event(text=None, person="U7", group=None, **fields):
    source = {"type": "group", "groupId": group} if group else {"type": "user"}
    content = {"message": {"type": "text", "id": str(next(_ids)), "quoteToken": "q1", "text": text}} if text else {}
    return {
        "type": "message",
        "mode": "active",
        "timestamp": 1797850000000,
        "source": source | ({"userId": person} if person else {}),
        "webhookEventId": f"01H{next(_ids)}",
        "deliveryContext": {"isRedelivery": False},
        "replyToken": f"token{next(_ids)}",
        **content,
        **fields,
    }


def line_batch(*events):
    return {"destination": "U8e742f61d673b39c7fff3cecb7536ef0", "events": list(events)}


def line(text=None, person="U7", group=None, **fields):
    return line_batch(line_event(text, person, group, **fields))


MESSAGE = {"telegram": telegram, "whatsapp": whatsapp, "line": line}


def text_of(sent):
    """The words of a request to any of the three."""
    if "messages" in sent:
        return "\n".join(message["text"] for message in sent["messages"])
    if "interactive" in sent:
        return sent["interactive"]["body"]["text"]
    return sent["text"]["body"] if "messaging_product" in sent else sent["text"]
