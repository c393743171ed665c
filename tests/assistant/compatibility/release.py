"""What this release promises. `make snapshots` runs this file, which writes it to `released/`."""

import asyncio
import gzip
import json
import tempfile
import tomllib
from pathlib import Path

import typer

from assistant.channels.bots import Bots, open_channels
from assistant.channels.messages import Call
from assistant.channels.worker import Pace
from assistant.cli import app
from assistant.service import open_service
from assistant.settings import Settings, variable_names
from assistant.storage.database import FILE_NAME
from assistant.storage.queues import OUTBOX, Entry
from assistant.web.app import create_app
from knowledge.library import library
from tests.assistant.channels.payloads import MESSAGE, bot_settings
from tests.assistant.compatibility.breaks import input_breaks, openapi_breaks
from tests.assistant.processes import ROOT
from tools.registry import registry

RELEASED = Path(__file__).parent / "released"
CONVERSATIONS = {
    "waiting": "Adit HI-CA torque?",
    "check": "WIT-PE 500 M12 8.8 fessurato, 2 barre interasse 150 mm, bordo 100 mm, trazione 60 kN",
    "steel": "IPE 200 S275 彎矩強度",
    "clause": "איך מנקים את הקדח ל-WIT-PE 500?",
    "declined": "Adit HI M12 in hollow brick, tension?",
}


def commands(group=None, name="sitecalc"):
    """Each command, as typed, with its options."""
    group = group or typer.main.get_command(app)
    if not hasattr(group, "commands"):
        return {name: [flag for option in group.params for flag in option.opts if flag.startswith("-")]}
    found = (commands(command, f"{name} {word}") for word, command in group.commands.items())
    return {typed: options for part in found for typed, options in part.items()}


def snapshots(service):
    tools = {name: tool.schema() for name, tool in registry().items()}
    document = create_app(service).openapi()
    for name in tools:
        del document["paths"][f"/v1/tools/{name}"]
    flags = [f"{command} {option}".strip() for command, options in commands().items() for option in ("", *options)]
    return {"tools": tools, "openapi": document, "names": sorted([*flags, *variable_names(), *library().entries])}


def released():
    return {path.stem: json.loads(path.read_text(encoding="utf-8")) for path in RELEASED.glob("*.json")}


def breaks(old, new):
    found = [f"{name}: removed" for part in ("names", "tools") for name in old[part] if name not in new[part]]
    for name in old["tools"].keys() & new["tools"].keys():
        found += input_breaks(old["tools"][name], new["tools"][name], name)
    return sorted({*found, *openapi_breaks(old["openapi"], new["openapi"])})


async def fill(service):
    """Answers of several kinds, an unanswered message from each messenger, and a reply not yet sent."""
    for conversation_id, question in CONVERSATIONS.items():
        await service.ask(question, conversation_id=conversation_id)
    async with open_channels(service.settings) as channels:
        for name, channel in channels.items():
            await Bots(service, channels, Pace()).receive(await channel.events(MESSAGE[name]("Adit HI M12 torque?")))
    call = Call(channel="telegram", method="sendMessage", body={"chat_id": 8, "text": "not yet sent"})
    await service.database.write(OUTBOX.add, [Entry(call.key, "telegram:8", "telegram:8", call.model_dump_json())])


def write():
    version = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]["version"]
    RELEASED.mkdir(exist_ok=True)
    with tempfile.TemporaryDirectory() as folder:
        unset = {name: field.get_default() for name, field in Settings.model_fields.items()}
        with open_service(Settings(**unset | bot_settings("http://localhost") | {"home": folder})) as service:
            asyncio.run(fill(service))
            current = snapshots(service)
        (RELEASED / f"{version}.db.gz").write_bytes(gzip.compress(Path(folder, FILE_NAME).read_bytes(), mtime=0))
    for broken in breaks(released(), current) if released() else ():
        print("breaks the last snapshot:", broken)
    for name, content in current.items():
        (RELEASED / f"{name}.json").write_text(json.dumps(content, indent=1, ensure_ascii=False) + "\n", "utf-8")


if __name__ == "__main__":
    write()
