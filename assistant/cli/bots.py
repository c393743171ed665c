"""Running and looking after the bots."""

import asyncio
import re
from datetime import UTC, datetime
from typing import Annotated

import typer

commands = typer.Typer()
telegram = typer.Typer(help="Connect the Telegram bot.", no_args_is_help=True)
dead_letters = typer.Typer(help="Messages that could not be answered or delivered.", no_args_is_help=True)
commands.add_typer(telegram, name="telegram")
commands.add_typer(dead_letters, name="dead-letters")


@telegram.command()
def poll() -> None:
    """Run the bot by long polling. It needs only the token: no public address."""
    from assistant.channels.telegram_setup import run_by_polling
    from assistant.operations.logs import configure_logs
    from assistant.service import open_service
    from assistant.settings import load_settings

    settings = load_settings()
    configure_logs(settings)
    with open_service(settings) as service:
        asyncio.run(run_by_polling(service))


@telegram.command()
def webhook(remove: Annotated[bool, typer.Option("--remove", help="Remove it, in order to poll.")] = False) -> None:
    """Tell Telegram to deliver to SITECALC_PUBLIC_URL."""
    from assistant.channels.telegram_setup import remove_webhook, set_webhook
    from assistant.settings import load_settings

    if remove:
        asyncio.run(remove_webhook(load_settings()))
        print("The webhook is removed.")
    else:
        print(f"Telegram now delivers to {asyncio.run(set_webhook(load_settings()))}")


@dead_letters.command("list")
def list_dead_letters() -> None:
    """Show each one's name, time, person and error."""
    from assistant.settings import load_settings
    from assistant.storage.database import Database
    from assistant.storage.queues import QUEUES

    with Database(load_settings()) as database, database.transaction(writing=False) as connection:
        letters = [letter for queue in QUEUES for letter in queue.dead_letters(connection)]
    for letter in letters:
        when = datetime.fromtimestamp(letter.written, UTC).isoformat(timespec="seconds")
        print(f"{letter.queue}:{letter.id}", when, letter.owner, repr(letter.error), sep="\t")
    if not letters:
        typer.echo("There are no dead letters.", err=True)


@dead_letters.command()
def retry(
    names: Annotated[list[str] | None, typer.Argument(help="As listed, such as outbox:12.")] = None,
    every: Annotated[bool, typer.Option("--all", help="Retry all of them.")] = False,
) -> None:
    """Put them back in their queue, for a running sitecalc to take."""
    from assistant.settings import load_settings
    from assistant.storage.database import Database
    from assistant.storage.queues import QUEUES

    wanted = set(names or ())
    if bool(wanted) == every or not all(re.fullmatch(r"(inbox|outbox):[0-9]{1,18}", name) for name in wanted):
        raise typer.BadParameter("give either names such as outbox:12, or --all")
    revived = 0
    with Database(load_settings()) as database, database.transaction() as connection:
        for queue in QUEUES:
            ids = [int(name.partition(":")[2]) for name in wanted if name.startswith(queue.name)]
            revived += queue.revive(connection, None if every else ids)
    print(f"Queued again: {revived}")
    if revived < len(wanted):
        raise SystemExit(f"sitecalc: not dead letters: {len(wanted) - revived}")
