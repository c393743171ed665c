"""Naming what is wrong with a set-up."""

import os
import shutil
from collections.abc import Iterator
from difflib import get_close_matches
from importlib.util import find_spec
from typing import NamedTuple

from assistant.channels.bots import open_channels
from assistant.channels.channel import Channel, MessengerError
from assistant.operations.logs import redactor
from assistant.settings import PREFIX, Settings, SettingsError, load_settings, variable_names
from assistant.storage.database import Database
from assistant.storage.errors import StorageError
from assistant.storage.queues import QUEUES
from knowledge.datafiles import DataError, added_roots
from knowledge.library import library
from knowledge.search.index import pack_index

_SHORTEST_KEY = 16
_LEAST_FREE_MB = 100
_STUCK_SECONDS = 300


class Finding(NamedTuple):
    subject: str
    problems: list[str]
    """Empty if all is well."""


async def examine() -> list[Finding]:
    try:
        settings = load_settings()
    except SettingsError as error:
        return [Finding("settings", [*str(error).splitlines(), *_misspelt()])]
    findings = [
        Finding("settings", [*_misspelt(), *_weaknesses(settings)]),
        Finding("sources", list(_sources(settings))),
        Finding("database", list(_database(settings))),
    ]
    if settings.model:
        findings.append(Finding("model", list(_model(settings.model, settings))))
    async with open_channels(settings) as channels:
        findings += [Finding(name, await _channel(channel)) for name, channel in channels.items()]
    redact = redactor(settings)
    return [Finding(subject, [*map(redact, problems)]) for subject, problems in findings]


def _misspelt() -> Iterator[str]:
    known = variable_names()
    for name in sorted(os.environ):
        if name.startswith(PREFIX) and name not in known and not name.startswith(f"{PREFIX}TEST_"):
            yield f"{name} is not a setting; the nearest is {get_close_matches(name, known, 1, 0)[0]}"


def _weaknesses(settings: Settings) -> Iterator[str]:
    if any(len(key) < _SHORTEST_KEY for key in settings.api_keys):
        yield f"SITECALC_API_KEYS has a key of under {_SHORTEST_KEY} characters, which could be guessed"
    if settings.public_url and not settings.public_url.startswith("https://"):
        yield "SITECALC_PUBLIC_URL is not https, which every messenger demands"


def _sources(settings: Settings) -> Iterator[str]:
    for root in added_roots():
        if not any(root.glob("*/pack.yaml")):
            yield f"SITECALC_PACKS lists {root}, but no folder in it has a pack.yaml"
    if settings.embedding_model and not find_spec("sentence_transformers"):
        yield "SITECALC_EMBEDDING_MODEL needs its library: pip install 'sitecalc[embeddings]'"
    try:
        library()
        pack_index()
    except (DataError, OSError) as error:
        yield str(error)


def _database(settings: Settings) -> Iterator[str]:
    try:
        with Database(settings) as database:
            with database.transaction() as connection:
                backlogs = {queue.name: queue.backlog(connection) for queue in QUEUES}
            database.check_integrity()
    except (StorageError, SettingsError) as error:
        yield str(error)
        return
    if not settings.database_url and (free := shutil.disk_usage(settings.home).free // 2**20) < _LEAST_FREE_MB:
        yield f"only {free} MB are free in {settings.home}"
    for name, backlog in backlogs.items():
        if backlog.dead:
            yield f"dead letters in the {name}: {backlog.dead}; see `sitecalc dead-letters list`"
        if backlog.oldest_seconds > _STUCK_SECONDS:
            yield f"a job has waited {backlog.oldest_seconds / 60:.0f} min in the {name}; is sitecalc running?"


def _model(model: str, settings: Settings) -> Iterator[str]:
    provider = model.partition(":")[0]
    if not find_spec(f"langchain_{provider}"):
        yield f"its client is not installed: pip install 'sitecalc[{provider}]'"
    if not (settings.model_key or settings.model_url):
        yield "set SITECALC_MODEL_KEY, or SITECALC_MODEL_URL for a server of your own"


async def _channel(channel: Channel) -> list[str]:
    try:
        problems = await channel.diagnose()
    except MessengerError as error:
        setting = f"{PREFIX}{channel.name.upper()}_{'TOKEN' if error.permanent else 'API_URL and the network'}"
        problems = [f"{error}; check {setting}"]
    if not any(chat == "*" or chat.startswith(f"{channel.name}:") for chat in channel.settings.allowed_chats):
        problems.append("nobody may use it yet: write to the bot, and add the id it gives to SITECALC_ALLOWED_CHATS")
    return problems
