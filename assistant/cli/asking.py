"""Asking from a terminal."""

import asyncio
import sys
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import Annotated

import typer

from assistant.cli.options import AsJson, InLanguage

commands = typer.Typer()


@commands.command(context_settings={"ignore_unknown_options": True})
def ask(
    question: Annotated[list[str], typer.Argument(help="The question, in any language; - reads standard input.")],
    as_json: AsJson = False,
    language: InLanguage = None,
    conversation: Annotated[str | None, typer.Option(help="Continue the conversation with this id.")] = None,
    sheet: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Also write the calculation sheet, as HTML.")
    ] = None,
) -> None:
    """Answer one question."""
    from assistant.service import open_service
    from assistant.settings import load_settings

    # A question may start with a minus, as in "-5 °C", but a mistyped option is no part of it.
    if unknown := [word for word in question if word.startswith("--") and word[2:].replace("-", "").isalpha()]:
        raise typer.BadParameter(f"no such option: {unknown[0]}")
    message = sys.stdin.buffer.read().decode("utf-8-sig", "replace") if question == ["-"] else " ".join(question)
    with open_service(load_settings()) as service:
        answer = asyncio.run(service.ask(message, conversation_id=conversation, language=language))
    print(answer.model_dump_json(indent=2) if as_json else answer.text)
    if sheet:
        from assistant.sheet.document import write_sheet

        write_sheet(answer, sheet)


@commands.command()
def chat(language: InLanguage = None) -> None:
    """Hold a conversation. /new starts afresh; /quit or Ctrl-D ends it."""
    from assistant.service import open_service
    from assistant.settings import load_settings

    conversation = None
    with open_service(load_settings()) as service, asyncio.Runner() as runner:
        for line in _typed_lines():
            if line == "/new":
                conversation = None
                continue
            answer = runner.run(service.ask(line, conversation_id=conversation, language=language))
            conversation = answer.conversation_id
            print(answer.text, end="\n\n", flush=True)


def _typed_lines() -> Iterator[str]:
    prompt = "> " if sys.stdin.isatty() else ""
    if prompt:
        with suppress(ImportError):
            import readline  # noqa: F401 - importing it gives input() editing and history
    with suppress(EOFError, KeyboardInterrupt):
        while (line := input(prompt).strip()) != "/quit":
            if line:
                yield line
