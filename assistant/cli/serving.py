"""Running the service."""

from typing import Annotated

import typer

commands = typer.Typer()


@commands.command()
def serve(
    host: Annotated[str, typer.Option(help="Any address but loopback needs SITECALC_API_KEYS.")] = "127.0.0.1",
    port: Annotated[int, typer.Option(min=0, max=65535)] = 8000,
) -> None:
    """Serve the chat page, the API and the bots' webhooks."""
    from assistant.settings import load_settings
    from assistant.web.server import run

    run(load_settings(), host, port)
