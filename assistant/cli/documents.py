"""A site's own documents."""

import codecs
import json
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from datetime import UTC, datetime
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from assistant.cli.options import AsJson, InLanguage

if TYPE_CHECKING:
    from assistant.documents.ingesting import Ingested
    from assistant.wording.phrases import Phrases

commands = typer.Typer()
documents = typer.Typer(help="List and remove ingested documents.", no_args_is_help=True)
commands.add_typer(documents, name="documents")


@commands.command()
def ingest(
    files: Annotated[list[Path], typer.Argument(help="PDF, DOCX, Markdown, HTML or text files, or folders of them.")],
    source: Annotated[str, typer.Option(help="The id that citations give them. They replace its earlier files.")],
    add: Annotated[bool, typer.Option("--add", help="Keep the source's other files.")] = False,
    encoding: Annotated[str | None, typer.Option(help="For text files, where it cannot be told.")] = None,
    language: InLanguage = None,
) -> None:
    """Make documents of your own searchable and citable. Exits with 1 if any file is refused."""
    from assistant.documents import ingesting
    from assistant.documents.shelf import Shelf
    from assistant.settings import load_settings
    from assistant.storage.database import Database
    from assistant.wording.phrases import Phrases
    from knowledge.ingestion.files import find_files

    say = Phrases(language or "en")
    if not ingesting.SOURCE_ID.fullmatch(source):
        raise typer.BadParameter(say.message("ingest.bad_source"), param_hint="--source")
    if encoding and not _is_text_encoding(encoding):
        raise typer.BadParameter(say.message("ingest.bad_encoding"), param_hint="--encoding")
    found = find_files(files)
    if skipped := [file.name for file in found if file.skipped]:
        print(say.message("ingest.skipped", files=say.listing(skipped)), file=sys.stderr)
    if not (wanted := [file for file in found if not file.skipped]):
        sys.exit(say.message("ingest.no_files"))
    settings = load_settings()
    with Database(settings) as database:
        with _progress(say.message("ingest.reading")) as advance:
            result = ingesting.ingest(database, source, wanted, adding=add, encoding=encoding, advance=advance)
        _report(result, say)
        with _progress(say.message("ingest.indexing")) as advance:
            Shelf(settings, database).update(advance)
    raise typer.Exit(1 if result.refused else 0)


@documents.command("list")
def list_them(as_json: AsJson = False, language: InLanguage = None) -> None:
    """Show each source's files."""
    from assistant.settings import load_settings
    from assistant.storage.database import Database
    from assistant.storage.documents import list_documents
    from assistant.wording.catalogue import message

    with Database(load_settings()) as database, database.transaction(writing=False) as connection:
        stored = list_documents(connection)
    rows = [
        {
            "source": source,
            "file": file,
            "passages": passages,
            "ingested": f"{datetime.fromtimestamp(written, UTC):%FT%TZ}",
        }
        for source, file, _, passages, written in stored
    ]
    if as_json:
        print(json.dumps(rows, ensure_ascii=False, indent=2))
    else:
        lines = [message("documents.listed", language or "en", **row) for row in rows]
        print("\n".join(lines) or message("documents.none", language or "en"))


@documents.command()
def remove(source: Annotated[str, typer.Argument(help="The source's id.")], language: InLanguage = None) -> None:
    """Remove a source's files. Stored answers keep what they quoted."""
    from assistant.documents.ingesting import SOURCE_ID
    from assistant.documents.shelf import Shelf
    from assistant.settings import load_settings
    from assistant.storage.database import Database
    from assistant.storage.documents import remove_source
    from assistant.wording.catalogue import message

    settings = load_settings()
    with Database(settings) as database:
        with database.transaction() as connection:
            removed = SOURCE_ID.fullmatch(source) and remove_source(connection, source)
        if not removed:
            sys.exit(message("documents.unknown", language or "en", source=source))
        Shelf(settings, database).index.update()
        database.empty_log()
    print(message("documents.removed", language or "en", source=source, count=removed))


def _is_text_encoding(name: str) -> bool:
    try:
        return isinstance(b"    ".decode(codecs.lookup(name).name, "replace"), str)
    except (LookupError, ValueError):
        return False


def _report(result: "Ingested", say: "Phrases") -> None:
    for name, contents in result.read.items():
        print("✓", say.message("ingest.read", file=name, count=len(contents.passages)))
        if pages := contents.textless_pages:
            print("⚠", say.message("ingest.textless", file=name, pages=say.listing(map(str, pages))), file=sys.stderr)
    for name, refusal in result.refused.items():
        print(f"✗ {name}:", say.message(f"unfit.{refusal.cause}", **refusal.details), file=sys.stderr)
    if result.dropped:
        print(say.message("ingest.dropped", files=say.listing(result.dropped)))


@contextmanager
def _progress(description: str) -> Iterator[Callable[[float], None]]:
    from rich.console import Console
    from rich.progress import Progress

    console = Console(stderr=True)
    with Progress(console=console, transient=True, disable=not console.is_terminal) as progress:
        task = progress.add_task(description, total=1)
        yield lambda share: progress.update(task, completed=share)
