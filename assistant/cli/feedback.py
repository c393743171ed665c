"""Reviewing the answers that people reported."""

import typer

commands = typer.Typer()


@commands.command()
def feedback() -> None:
    """Print the answers reported as wrong, as a question file for `eval`."""
    from assistant.evaluation.reported import reported_question
    from assistant.settings import load_settings
    from assistant.storage.database import Database
    from assistant.storage.feedback import reports

    with Database(load_settings()) as database, database.transaction(writing=False) as connection:
        for report in reports(connection):
            print(reported_question(*report).model_dump_json(exclude_defaults=True))
