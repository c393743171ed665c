"""Looking at what the sources say."""

from typing import Annotated

import typer

from assistant.cli.options import AsJson, InLanguage

commands = typer.Typer()


@commands.command()
def errata(
    source: Annotated[str | None, typer.Argument(help="Only this source, by its id.")] = None,
    language: InLanguage = None,
    as_json: AsJson = False,
) -> None:
    """List the sources' misprints and conflicts, and the figure used for each."""
    from pydantic import TypeAdapter

    from assistant.entries import ErratumView, errata_of
    from knowledge.library import library

    if source and source not in library().sources:
        raise typer.BadParameter(f"expected one of {', '.join(library().sources)}", param_hint="SOURCE")
    found = errata_of(source, language or "en")
    if as_json:
        print(TypeAdapter(list[ErratumView]).dump_json(found, indent=2).decode())
        return
    for erratum in found:
        print(f"{'⚠ ' if erratum.unsafe else ''}{erratum.id} ({erratum.locator}): {erratum.printed} → {erratum.used}")
        print(f"  {erratum.text}\n")
