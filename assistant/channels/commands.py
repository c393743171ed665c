"""The bots' commands. Each answers to its name in any of our languages."""

import re
from functools import cache
from typing import NamedTuple

from assistant.wording.catalogue import message
from knowledge.languages import LANGUAGES, Language

COMMANDS = ("help", "new", "language", "ask", "id")
_WRITTEN = re.compile(r"[\s\u200e\u200f]*[/／]([^\W\d]+)(?:@\w+)?(.*)", re.DOTALL)


class Command(NamedTuple):
    name: str
    """Empty for one that we do not have."""
    argument: str


def command_in(text: str) -> Command | None:
    written = _WRITTEN.match(text)
    return Command(_by_word().get(written[1].lower(), ""), written[2].strip()) if written else None


def word_for(command: str, language: Language) -> str:
    return message(f"bots.word.{command}", language)


def description_of(command: str, language: Language) -> str:
    return message(f"bots.does.{command}", language)


@cache
def _by_word() -> dict[str, str]:
    return {"start": "help"} | {word_for(name, language): name for name in COMMANDS for language in LANGUAGES}
