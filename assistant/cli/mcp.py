"""Serving the tools to another assistant."""

import asyncio
import sys
from importlib.util import find_spec

import typer

commands = typer.Typer()


@commands.command()
def mcp() -> None:
    """Serve the calculators and the clause search over MCP, on standard input and output."""
    if not find_spec("mcp"):
        sys.exit("sitecalc: the MCP SDK is not installed: pip install 'sitecalc[mcp]'")
    from assistant.interop.mcp_server import serve_stdio

    asyncio.run(serve_stdio())
