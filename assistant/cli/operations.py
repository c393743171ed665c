"""Looking after an installation."""

import asyncio
import sys
from typing import Annotated

import typer

commands = typer.Typer()


@commands.command()
def doctor() -> None:
    """Check the settings, sources, database and bots, and name what is wrong."""
    from assistant.operations.doctor import examine

    findings = asyncio.run(examine())
    for subject, problems in findings:
        print("\n".join(f"✗ {subject}: {problem}" for problem in problems) or f"✓ {subject}")
    raise typer.Exit(any(problems for _, problems in findings))


@commands.command()
def erase(
    person: Annotated[str, typer.Argument(help="As the bot's /id gives it; `local`; or `key` to be asked for one.")],
    yes: Annotated[bool, typer.Option("--yes", help="Do not ask first.")] = False,
) -> None:
    """Erase one person's conversations, answers and queued messages."""
    from assistant.service import owner_of_key
    from assistant.settings import load_settings
    from assistant.storage import privacy
    from assistant.storage.database import Database

    # A key on the command line would stay in the shell's history.
    owner = owner_of_key(typer.prompt("API key", hide_input=True).strip()) if person == "key" else person
    if not yes:
        typer.confirm(f"Erase everything of {owner}? Links to their sheets will stop working", abort=True)
    with Database(load_settings()) as database:
        with database.transaction() as connection:
            counts = privacy.erase(connection, owner)
        database.empty_log()
    if not any(counts.values()):
        sys.exit(f"sitecalc: nothing is stored for {owner}")
    print("Erased:", ", ".join(f"{table} {count}" for table, count in counts.items() if count))
