"""The command line, one module for each group of commands.

Each module's `commands` is listed below. A command imports what it needs when it runs, so that `ask` starts fast.
"""

import io
import sys
from collections.abc import Sequence

import typer

from assistant.cli import asking, bots, documents, evaluating, feedback, mcp, operations, serving, sources

app = typer.Typer(
    help="Site checks for anchors, steel and roofs, computed and cited.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
)
for group in (
    asking,
    bots,
    documents,
    operations,
    evaluating,
    feedback,
    mcp,
    serving,
    sources,
):
    app.add_typer(group.commands)


def main(arguments: Sequence[str] | None = None) -> None:
    _speak_utf8()
    try:
        app(arguments, prog_name="sitecalc")
    except _operators_errors() as error:
        sys.exit(f"sitecalc: {error}")


def _operators_errors() -> tuple[type[Exception], ...]:
    """Those that a message serves better than a traceback."""
    from assistant.settings import SettingsError
    from assistant.storage.errors import StorageError
    from knowledge.datafiles import DataError

    return SettingsError, StorageError, DataError, OSError


def _speak_utf8() -> None:
    """No legacy code page holds Hebrew and Chinese together."""
    for stream in (sys.stdin, sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper) and stream.encoding.lower() != "utf-8":
            stream.reconfigure(encoding="utf-8", errors="replace")
